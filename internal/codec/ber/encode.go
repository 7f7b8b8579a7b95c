package ber

import (
	"bytes"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/codec/octets"
	"github.com/asnx/asnx/internal/codec/tlv"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
)

type encoder struct {
	wire.Trail
	codec *Codec
	out   []byte
}

// Encode implements wire.Codec. It writes DER, whichever rules the codec reads.
func (c *Codec) Encode(t model.Type, v model.Value, from wire.Position) wire.Encoded {
	x := &encoder{Trail: wire.NewTrail(from), codec: c}
	x.Run(func() { x.value(c.slotOf(t), v) })
	return wire.Encoded{Outcome: x.Outcome, Bits: wire.Whole(x.out)}
}

func (x *encoder) value(s *slot, v model.Value) {
	if !s.isFilled {
		x.codec.fill(s.plan)
	}
	if s.form == unknownForm {
		x.Fail(v.Where(), diagcode.NoEncoding, wire.UnknownType)
	}
	x.tagged(s, s.tags, v)
}

func (x *encoder) tagged(s *slot, tags []tlv.Tag, v model.Value) {
	if len(tags) == 0 {
		x.contents(s, v)
		return
	}
	isOwn := len(tags) == 1 && s.hasOwnTag()
	x.out = tlv.Begin(x.out, tags[0], !isOwn || s.form != scalarForm)
	start := len(x.out)
	if isOwn {
		x.contents(s, v)
	} else {
		x.tagged(s, tags[1:], v)
	}
	x.out = tlv.End(x.out, start)
}

func (x *encoder) contents(s *slot, v model.Value) {
	switch s.form {
	case scalarForm:
		x.scalar(s, v)
	case openForm:
		x.open(v, s.base)
	case choiceForm:
		x.choice(s.plan, x.AsComposite(v, s.base))
	case listForm:
		x.list(s.plan, x.AsComposite(v, s.base))
	default:
		x.members(s.plan, x.AsComposite(v, s.base))
	}
}

func (x *encoder) scalar(s *slot, v model.Value) {
	if u, isUnknown := v.(*model.Unrecognized); isUnknown {
		x.out = append(x.out, u.Binary.Octets...)
		return
	}
	value := x.AsScalar(v, s.builtin)
	switch kind := s.builtin.Kind; {
	case kind == ast.Enumerated:
		number, isKnown := s.numbers[value.Text]
		if !isKnown {
			x.Mismatch(v, s.base)
		}
		x.out = octets.AppendInteger(x.out, number)
		return
	case kind == ast.Real:
		value = octets.InBaseOf(x.codec.checker, s.typ, value)
	case kind == ast.BitString && s.builtin.Items != nil:
		value = &model.Scalar{Type: s.builtin, Text: strings.TrimRight(value.Text, "0")}
	case octets.IsLocalTime(value):
		x.Warn(v.Where(), diagcode.Bent, "DER has no form for a local time, so this one is written as BER has it")
	}
	var err error
	x.out, err = octets.Append(x.out, s.builtin.Kind, value)
	if err != nil {
		x.Fail(v.Where(), diagcode.NoEncoding, "%v", err)
	}
}

func (x *encoder) open(v model.Value, base model.Type) {
	switch final := model.Final(v).(type) {
	case *model.OpenValue:
		x.value(x.codec.slotOf(final.Type), final.Value)
	case *model.Encoding:
		if size, err := tlv.Extent(final.Octets); err != nil || size != int64(len(final.Octets)) {
			x.Fail(v.Where(), diagcode.NoEncoding, "these bytes are not one value in BER, with its tag and its length")
		}
		x.out = x.codec.appendCanonical(x.out, final.Octets, 0)
	case *model.Scalar: // a reference to a value needs no type before it
		x.value(x.codec.slotOf(wire.TypeOf(v, final.Type)), final)
	case *model.Composite:
		x.value(x.codec.slotOf(wire.TypeOf(v, final.Type)), final)
	default:
		x.Mismatch(v, base)
	}
}

func (x *encoder) member(m *member, v model.Value) {
	x.Enter(m.Component)
	if m.rival != nil {
		x.Warn(v.Where(), diagcode.TagClash, "the schema gives %s its tag too, so a decoder may take it for that",
			m.rival.Label())
	}
	x.value(&m.slot, v)
	x.Leave()
}

func (x *encoder) choice(p *plan, v *model.Composite) {
	position, chosen := x.Alternative(p.structure, v)
	if position < 0 {
		x.out = x.codec.appendCanonical(x.out, chosen.(*model.Unrecognized).Binary.Octets, 0)
		return
	}
	x.member(&p.members[position], chosen)
}

func (x *encoder) members(p *plan, v *model.Composite) {
	known, unknown := x.Members(p.structure, v)
	start := len(x.out)
	write := func(from, to int) {
		for i := from; i < to; i++ {
			if known[i] != nil {
				x.member(&p.members[i], known[i])
			}
		}
	}
	write(0, p.insertion)
	for _, u := range unknown {
		x.out = x.codec.appendCanonical(x.out, u.Octets, 0)
	}
	write(p.insertion, len(known))
	if p.form == setForm {
		x.sort(start, byTags)
	}
}

func (x *encoder) list(p *plan, v *model.Composite) {
	start := len(x.out)
	for i, f := range v.Fields {
		x.EnterItem(i)
		x.value(p.item, f.Value)
		x.Leave()
	}
	if p.list.Kind == ast.Set && len(v.Fields) > 1 {
		x.sort(start, bytes.Compare)
	}
}

func byTags(a, b []byte) int {
	first, _ := tlv.Read(a)
	second, _ := tlv.Read(b)
	return first.Compare(second.Tag)
}

// sort orders the encodings that have been written since a start (X.690 clauses 10.3 and 11.6).
func (x *encoder) sort(start int, order func(a, b []byte) int) {
	var parts [][]byte
	for rest := slices.Clone(x.out[start:]); len(rest) > 0; {
		size, _ := tlv.Extent(rest)
		parts = append(parts, rest[:size])
		rest = rest[size:]
	}
	slices.SortStableFunc(parts, order)
	x.out = x.out[:start]
	for _, part := range parts {
		x.out = append(x.out, part...)
	}
}
