package ber

import (
	"errors"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/octets"
	"github.com/asnx/asnx/internal/codec/tlv"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

type decoder struct {
	wire.Reading
	codec *Codec
	data  []byte
	start int // the bits of the message before the data
	at    int // the next octet
}

// element is an encoding whose header has been read.
type element struct {
	tlv.Header
	offset int
	// end is that of its contents or, where those are indefinite or cut short, of what is around it.
	end int
}

func (e *element) isCutShort() bool { return int64(e.end-e.offset-e.Size) < e.Length }

func (c *Codec) newDecoder(m *wire.Message, in wire.Input) *decoder {
	return &decoder{Reading: wire.NewReading(m, in), codec: c, data: in.Octets[:in.Length/8], start: in.Start}
}

// Decode implements wire.Codec.
func (c *Codec) Decode(m *wire.Message, t model.Type, in wire.Input) wire.Decoded {
	d := c.newDecoder(m, in)
	var v model.Value
	d.Run(func() { v = d.value(c.slotOf(t), new(d.header(len(d.data)))) })
	return wire.Decoded{Outcome: d.Outcome, Value: v, Used: 8 * d.at}
}

// since locates the octets from an offset up to the next one.
func (d *decoder) since(offset int) model.Loc { return wire.At(d.start+8*offset, d.start+8*d.at) }

func (d *decoder) fail(offset int, format string, args ...any) {
	d.Fail(d.since(offset), diagcode.BadEncoding, format, args...)
}

// bend reports what BER forbids or, where DER was asked for, what that does.
func (d *decoder) bend(offset int, b octets.Bend) {
	switch {
	case b.Text == "":
	case !b.IsLawful:
		d.Note(d.since(offset), diagcode.Bent, b.Text)
	case d.codec.rules == model.DER:
		d.Note(d.since(offset), diagcode.Bent, "not DER: "+b.Text)
	}
}

func (d *decoder) notDER(offset int, text string) {
	d.bend(offset, octets.Bend{Text: text, IsLawful: true})
}

// header reads the next tag and length, which stand before a limit. The length is checked when the contents are read,
// so that a fault names the component.
func (d *decoder) header(limit int) element {
	h, err := tlv.Read(d.data[d.at:limit])
	e := element{Header: h, offset: d.at, end: limit}
	switch {
	case d.at == limit:
		d.fail(d.at, "the bytes end where a tag must stand")
	case err != nil:
		d.fail(d.at, "%v", err)
	case h.Tag == tlv.Tag{}:
		d.fail(d.at, "the mark that ends an indefinite length stands where a tag must")
	}
	d.at += h.Size
	if h.Length != tlv.Indefinite && h.Length <= int64(limit-d.at) {
		e.end = d.at + int(h.Length)
	}
	return e
}

func (d *decoder) failForLength(e *element) {
	d.fail(e.offset, "its length says %s, but only %d follow%s", source.Count(int(e.Length), "octet"),
		e.end-e.offset-e.Size, when(e.end < len(d.data), " within the value around it"))
}

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

// accept checks the form of a header. Constructed contents that the input cuts short are read as far as they go, since
// the place where they end says more than the outermost length.
func (d *decoder) accept(e *element) {
	if e.isCutShort() && (!e.IsConstructed || e.end < len(d.data)) {
		d.failForLength(e)
	}
	if e.IsLongTag {
		d.bend(e.offset, octets.Bend{Text: "a tag has more octets than it needs (X.690 clause 8.1.2)"})
	}
	if e.IsLongLength || e.Length == tlv.Indefinite {
		d.notDER(e.offset, "a length is indefinite, or has more octets than it needs (X.690 clause 10.1)")
	}
}

// open starts on constructed contents, and close ends them.
func (d *decoder) open(e *element, what string) {
	if !e.IsConstructed {
		d.fail(e.offset, "the encoding is primitive, but that of %s is constructed", what)
	}
	d.accept(e)
	d.Descend(d.since(e.offset))
}

func (d *decoder) close(e *element) {
	if d.hasMore(e) {
		extra := d.header(e.end)
		d.fail(extra.offset, "%s stands where the value must end", describe(extra.Tag))
	}
	if e.Length == tlv.Indefinite {
		d.at += 2
	}
	d.Ascend()
}

// hasMore reports whether another encoding comes within constructed contents.
func (d *decoder) hasMore(e *element) bool {
	if e.Length == tlv.Indefinite {
		if d.at+2 > e.end {
			d.fail(d.at, "the two zero octets that end its indefinite length are missing")
		}
		return !tlv.IsEnd(d.data[d.at:e.end])
	}
	if d.at == e.end && e.isCutShort() {
		d.failForLength(e)
	}
	return d.at < e.end
}

// whole passes an encoding, and gives all its octets.
func (d *decoder) whole(e *element) []byte {
	if e.isCutShort() {
		d.failForLength(e)
	}
	size, err := tlv.Extent(d.data[e.offset:e.end])
	if errors.Is(err, tlv.ErrDeep) {
		d.Fail(d.since(e.offset), diagcode.TooDeep, "%v", err)
	}
	if err != nil {
		d.fail(e.offset, "the end of its indefinite length is not found: %v", err)
	}
	d.at = e.offset + int(size)
	return d.data[e.offset:d.at]
}

func (d *decoder) value(s *slot, e *element) model.Value {
	d.Count(d.since(e.offset))
	if !s.isFilled {
		d.codec.fill(s.plan)
	}
	if s.form == unknownForm {
		d.Fail(d.since(e.offset), diagcode.NoEncoding, wire.UnknownType)
	}
	return d.tagged(s, s.tags, e)
}

func (d *decoder) tagged(s *slot, tags []tlv.Tag, e *element) model.Value {
	if len(tags) > 0 && e.Tag != tags[0] {
		d.fail(e.offset, "the tag is %s, but must be %s", describe(e.Tag), describe(tags[0]))
	}
	if len(tags) > 1 || (len(tags) == 1 && !s.hasOwnTag()) {
		d.open(e, "an explicit tag")
		if !d.hasMore(e) {
			d.fail(e.offset, "the explicit tag %s has no value in it", e.Tag)
		}
		inner := d.header(e.end)
		v := d.tagged(s, tags[1:], &inner)
		d.close(e)
		return v
	}
	switch s.form {
	case scalarForm:
		return d.scalar(s.plan, e)
	case sequenceForm:
		return d.sequence(s.plan, e)
	case setForm:
		return d.set(s.plan, e)
	case choiceForm:
		return d.choice(s.plan, e)
	case listForm:
		return d.list(s.plan, e)
	}
	encoding := d.whole(e)
	return &model.Encoding{Loc: d.since(e.offset), Rules: d.codec.rules, Octets: encoding}
}

func (d *decoder) scalar(p *plan, e *element) model.Value {
	contents := d.contents(p.builtin.Kind, e)
	v, bend, err := octets.Read(d.Message, d.since(e.offset), p.builtin, contents)
	if err != nil {
		d.Fail(d.since(e.offset), octets.CodeOf(err), "%v", err)
	}
	d.bend(e.offset, bend)
	if p.builtin.Kind != ast.Enumerated {
		return v
	}
	if identifier, isKnown := p.identifiers[v.Text]; isKnown {
		v.Text = identifier
		return v
	}
	if !p.builtin.Extensible() {
		d.fail(e.offset, "the ENUMERATED has no item with the number %s", source.Excerpt(v.Text))
	}
	kept := &model.UnknownBinary{Rules: d.codec.rules, Octets: octets.AppendInteger(nil, v.Text)}
	return &model.Unrecognized{Loc: v.Loc, Name: "the item number " + source.Excerpt(v.Text), Binary: kept}
}

// contents gives those of a built-in type, with any segments joined.
func (d *decoder) contents(kind ast.BuiltinKind, e *element) []byte {
	if !e.IsConstructed {
		d.accept(e)
		d.at = e.end
		return d.data[e.offset+e.Size : e.end]
	}
	if kind != ast.BitString && kind != ast.OctetString && !kinds.IsText(kind) {
		d.fail(e.offset, "the encoding is constructed, but that of %s is primitive", kind)
	}
	d.notDER(e.offset, "a string is in segments (X.690 clause 10.2)")
	if kind == ast.BitString {
		return d.segments([]byte{0}, ast.BitString, e)
	}
	return d.segments(nil, ast.OctetString, e)
}

// segments appends those of a string. For bits, the first octet counts the unused ones of the latest segment.
func (d *decoder) segments(joined []byte, kind ast.BuiltinKind, e *element) []byte {
	tag := universal(kind)
	d.open(e, "a string in segments")
	for d.hasMore(e) {
		segment := d.header(e.end)
		if segment.Tag != tag {
			d.fail(segment.offset, "the tag of a segment is %s, but must be %s", describe(segment.Tag), kind)
		}
		if segment.IsConstructed {
			joined = d.segments(joined, kind, &segment)
			continue
		}
		contents := d.contents(kind, &segment)
		if kind == ast.BitString {
			if joined[0] != 0 || len(contents) == 0 || (len(contents) == 1 && contents[0] != 0) {
				d.fail(segment.offset, "each segment of bits counts its unused ones, and only the last can have any")
			}
			joined[0] = contents[0]
			contents = contents[1:]
		}
		joined = append(joined, contents...)
	}
	d.close(e)
	return joined
}
