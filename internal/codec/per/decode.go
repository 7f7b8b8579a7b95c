package per

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/bitstream"
	"github.com/asnx/asnx/internal/codec/octets"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

type decoder struct {
	wire.Reading
	codec *Codec
	in    bitstream.Reader
	start int // the bits of the message before those of the reader
}

// Decode implements wire.Codec.
func (c *Codec) Decode(m *wire.Message, t model.Type, in wire.Input) wire.Decoded {
	reader := bitstream.NewReader(in.Octets, in.Length)
	d := &decoder{Reading: wire.NewReading(m, in), codec: c, in: reader, start: in.Start}
	var v model.Value
	d.Run(func() {
		v = d.value(c.planOf(t))
		d.finish()
	})
	return wire.Decoded{Outcome: d.Outcome, Value: v, Used: d.in.At()}
}

// finish passes the padding of a complete encoding, which is a whole octet after an empty one (X.691 clause 11.1).
func (d *decoder) finish() {
	if d.in.At() == 0 && d.in.Left() > 0 && d.in.Uint(1) != 0 {
		d.Note(d.since(0), diagcode.Bent, "the bits that pad an octet are not zero")
	}
	d.pad()
}

func (d *decoder) value(p *plan) model.Value {
	offset := d.in.At()
	d.Count(d.since(offset))
	if p.form == unplannedForm {
		d.codec.fill(p)
	}
	v := d.planned(p, offset)
	if d.in.At() == offset {
		d.CountEmpty(d.since(offset), 1)
	}
	return v
}

func (d *decoder) planned(p *plan, offset int) model.Value {
	var text string
	switch p.form {
	case refusedForm:
		d.Fail(d.since(offset), diagcode.NoEncoding, "%s", p.refusal)
	case booleanForm:
		text = strconv.FormatBool(d.bit("a BOOLEAN"))
	case integerForm:
		text = d.integer(&p.bounds)
	case enumeratedForm:
		return d.enumerated(p)
	case bitsForm:
		return d.bitString(p)
	case octetsForm:
		text = octets.Hex(d.Message, d.units(&p.size, 8, "the OCTET STRING").Octets)
	case charactersForm:
		return d.characters(p)
	case contentsForm:
		return d.contents(p.builtin)
	case timeForm:
		text = d.time(p)
	case sequenceForm:
		return d.sequence(p.shape)
	case dataForm:
		return d.data(p)
	case choiceForm:
		return d.choice(p.shape)
	case listForm:
		return d.list(p)
	case openForm:
		contents := d.octets("the open type")
		return &model.Encoding{Loc: d.since(d.in.At() - 8*len(contents)), Rules: d.codec.rules, Octets: contents}
	}
	return d.Scalar(d.since(offset), p.builtin, text)
}

var integerType = &model.Builtin{Kind: ast.Integer}

// integer follows X.691 clause 13.
func (d *decoder) integer(b *bounds) string {
	offset := d.in.At()
	if d.isExtended(b.isExtensible) || b.low == nil {
		return d.contents(integerType).Text
	}
	var n *big.Int
	switch {
	case b.isSmall:
		above := d.constrained(b.span, "the number")
		if above <= b.span {
			return d.Number(b.first + int64(above))
		}
		n = new(big.Int).SetUint64(above)
	case b.high == nil:
		n = d.semiConstrained()
	default:
		n = d.wideConstrained(new(big.Int).Sub(b.high, b.low))
	}
	text, err := octets.Decimal(n.Add(n, b.low))
	if err != nil {
		d.Fail(d.since(offset), diagcode.TooLong, "%v", err)
	}
	// The check of constraints would take this for an extension.
	if b.isExtensible && !b.has(n) {
		d.fail(offset, "%s is not in the root of its constraint, and is not marked as an extension", text)
	}
	return text
}

func (d *decoder) enumerated(p *plan) model.Value {
	offset := d.in.At()
	items := &p.items
	if !d.isExtended(p.builtin.Extensible()) {
		index := d.index(items.roots, "item")
		return d.Scalar(d.since(offset), p.builtin, items.identifiers[index])
	}
	index := d.small("the index of the item")
	if items.roots+index < len(items.identifiers) {
		return d.Scalar(d.since(offset), p.builtin, items.identifiers[items.roots+index])
	}
	return &model.Unrecognized{
		Loc: d.since(offset), Name: fmt.Sprintf("the added item number %d", index+1),
		Binary: &model.UnknownBinary{Rules: d.codec.rules, Index: index},
	}
}

// index reads that of an item or an alternative in the root.
func (d *decoder) index(count int, noun string) int {
	offset := d.in.At()
	index := int(d.constrained(uint64(max(count-1, 0)), "the index"))
	if index >= count {
		d.fail(offset, "the index is %d, counting from 0, but the root of the type has %s", index,
			source.Count(count, noun))
	}
	return index
}

// bitString keeps the zeros at the end of named bits. They mean nothing, but some protocols count them.
func (d *decoder) bitString(p *plan) model.Value {
	offset := d.in.At()
	sent := d.units(&p.size, 1, "the BIT STRING")
	// The check of constraints does not count the zeros at the end of named bits.
	if p.builtin.Items != nil && !p.size.isExtensible && sent.Length > p.size.high {
		d.fail(offset, "the length is %d, but the type has at most %s", sent.Length, source.Count(p.size.high, "bit"))
	}
	v := d.Scalar(d.since(offset), p.builtin, octets.BitText(p.builtin, sent))
	if zeros := sent.Length - len(v.Text); zeros > 0 {
		v.Spelling = v.Text + strings.Repeat("0", zeros)
	}
	return v
}

func (d *decoder) characters(p *plan) model.Value {
	offset := d.in.At()
	a := &p.alphabet
	text := make([]byte, 0, 64)
	d.sized(&p.size, p.size.alignsCharacters(a.width), func(n int) {
		d.need(n*a.width, "the string")
		if a.width == 0 {
			d.CountEmpty(d.since(offset), n)
		}
		for range n {
			code := d.in.Uint(a.width)
			switch c, isKnown := a.character(code); {
			case !isKnown:
				d.fail(d.in.At()-a.width, "the alphabet has no character with the code %d", code)
			case c < utf8.RuneSelf:
				text = append(text, byte(c))
			default:
				text = append(text, scalar.Character(c)...)
			}
		}
	})
	if !kinds.IsOlderTime(p.builtin.Kind) {
		return d.Scalar(d.since(offset), p.builtin, d.Text(text))
	}
	v, _, err := octets.ReadTime(d.Message, d.since(offset), p.builtin, d.Text(text))
	if err != nil {
		d.Fail(d.since(offset), octets.CodeOf(err), "%v", err)
	}
	return v
}

func (d *decoder) contents(t *model.Builtin) *model.Scalar {
	offset := d.in.At()
	contents := d.octets("the value")
	v, bend, err := octets.Read(d.Message, d.since(offset), t, contents)
	if err != nil {
		d.Fail(d.since(offset), octets.CodeOf(err), "%v", err)
	}
	if bend.Text != "" {
		d.Note(v.Loc, diagcode.Bent, bend.Text)
	}
	return v
}
