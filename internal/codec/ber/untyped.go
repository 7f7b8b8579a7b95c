package ber

import (
	"bytes"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/codec/tlv"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// Guess reads an encoding by its universal tags alone. The value is a *model.OpenValue, or nil where the outermost tag
// says nothing, or the contents are not what it says. Any part of which the same holds stays a *model.Encoding.
func (c *Codec) Guess(m *wire.Message, in wire.Input) wire.Decoded {
	d := c.newDecoder(m, in)
	var result wire.Decoded
	d.Run(func() {
		if v, isGuessed := d.guess(new(d.header(len(d.data)))).(*model.OpenValue); isGuessed {
			result.Value = v
		}
	})
	result.Outcome = d.Outcome
	result.Used = 8 * d.at
	return result
}

func (d *decoder) guess(e *element) model.Value {
	d.Count(d.since(e.offset))
	if e.Length == 0 {
		d.CountEmpty(d.since(e.offset), 1)
	}
	body := d.at
	encoding := d.whole(e)
	at := d.since(e.offset)
	if t := universals()[e.Tag]; t != nil {
		if v := d.guessScalar(t, e.offset, encoding); v != nil {
			return &model.OpenValue{Loc: at, Type: t, Value: v}
		}
	}
	// A SET would be sorted as a SET OF is, so it must be in that order already.
	isSet := e.Tag == setTag && isSorted(encoding)
	if !e.IsConstructed || (e.Tag != sequenceTag && !isSet) {
		d.checkCanonical(e.offset, encoding)
		return &model.Encoding{Loc: at, Rules: d.codec.rules, Octets: encoding}
	}
	list := model.ListOfAny(ast.Sequence)
	if isSet {
		list = model.ListOfAny(ast.Set)
	}
	d.at = body
	d.open(e, "a list")
	begun := d.Begin()
	for i := 0; d.hasMore(e); i++ {
		d.EnterItem(i)
		d.Add(list.Item, d.guess(new(d.header(e.end))))
		d.Leave()
	}
	d.close(e)
	return &model.OpenValue{Loc: at, Type: list, Value: d.End(begun, at, list)}
}

// guessScalar gives nil unless the encoding is that of a sound value, which text can hold.
func (d *decoder) guessScalar(t *model.Builtin, offset int, encoding []byte) *model.Scalar {
	in := wire.Input{Bits: wire.Whole(encoding), Start: d.start + 8*offset}
	trial := &decoder{Reading: wire.Reading{Message: d.Message}, codec: d.codec, data: encoding, start: in.Start}
	var v *model.Scalar
	trial.Run(func() { v, _ = trial.scalar(d.codec.planOf(t), new(trial.header(len(encoding)))).(*model.Scalar) })
	if v == nil || scalar.CheckAlphabet(t.Kind, v.Text) != nil || scalar.ForXML(v.Text) != v.Text {
		return nil
	}
	for _, w := range trial.Warnings {
		d.Note(w.At, w.Code, w.Text)
	}
	return v
}

// isSorted reports whether the encodings within a constructed one are in the order of their octets.
func isSorted(encoding []byte) bool {
	parts, isSound := partsOf(encoding)
	return isSound && slices.IsSortedFunc(parts, bytes.Compare)
}

// partsOf splits the contents of a whole, constructed encoding.
func partsOf(encoding []byte) (parts [][]byte, isSound bool) {
	h, _ := tlv.Read(encoding)
	contents := encoding[h.Size:]
	if h.Length == tlv.Indefinite {
		contents = contents[:len(contents)-2]
	}
	for len(contents) > 0 {
		size, err := tlv.Extent(contents)
		if err != nil || tlv.IsEnd(contents) {
			return nil, false
		}
		parts = append(parts, contents[:size])
		contents = contents[size:]
	}
	return parts, true
}

func (d *decoder) checkCanonical(offset int, encoding []byte) {
	if d.codec.rules == model.DER && !bytes.Equal(d.codec.appendCanonical(nil, encoding, 0), encoding) {
		d.notDER(offset, "a value of no known type has a length or a string in a form of BER (X.690 clause 10)")
	}
}

// appendCanonical brings a whole encoding of no known type as near to DER as its tags allow: each length gets its
// shortest form, and the segments of a string with a universal tag are joined.
func (c *Codec) appendCanonical(out, encoding []byte, depth int) []byte {
	h, _ := tlv.Read(encoding)
	if !h.IsConstructed {
		return appendPrimitive(out, h.Tag, encoding[h.Size:])
	}
	if t := universals()[h.Tag]; t != nil {
		d := &decoder{codec: c, data: encoding}
		var joined []byte
		d.Run(func() { joined = d.contents(t.Kind, new(d.header(len(encoding)))) })
		if d.Fault == nil {
			return appendPrimitive(out, h.Tag, joined)
		}
	}
	parts, isSound := partsOf(encoding)
	if !isSound || depth > limit.Nesting {
		return append(out, encoding...)
	}
	out = tlv.Begin(out, h.Tag, true)
	start := len(out)
	for _, part := range parts {
		out = c.appendCanonical(out, part, depth+1)
	}
	return tlv.End(out, start)
}

func appendPrimitive(out []byte, tag tlv.Tag, contents []byte) []byte {
	out = tlv.Begin(out, tag, false)
	return tlv.End(append(out, contents...), len(out))
}
