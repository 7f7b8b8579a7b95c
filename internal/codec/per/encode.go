package per

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/codec/bitstream"
	"github.com/asnx/asnx/internal/codec/octets"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

type encoder struct {
	wire.Trail
	codec *Codec
	out   bitstream.Writer
}

// Encode implements wire.Codec.
func (c *Codec) Encode(t model.Type, v model.Value, from wire.Position) wire.Encoded {
	x := &encoder{Trail: wire.NewTrail(from), codec: c}
	x.Run(func() { x.value(c.planOf(t), v) })
	return wire.Encoded{Outcome: x.Outcome, Bits: x.complete()}
}

func (x *encoder) value(p *plan, v model.Value) {
	if p.form == unplannedForm {
		x.codec.fill(p)
	}
	switch p.form {
	case refusedForm:
		x.Fail(v.Where(), diagcode.NoEncoding, "%s", p.refusal)
	case enumeratedForm:
		x.enumerated(p, v)
	case sequenceForm:
		x.sequence(p.shape, x.AsComposite(v, p.base))
	case dataForm:
		known, _ := x.Members(p.shape.structure, x.AsComposite(v, p.base))
		x.member(&p.shape.root.members[1], known[len(known)-1])
	case choiceForm:
		x.choice(p.shape, x.AsComposite(v, p.base))
	case listForm:
		x.list(p, x.AsComposite(v, p.base))
	case openForm:
		x.open(v, p.base)
	default:
		x.scalar(p, x.AsScalar(v, p.builtin))
	}
}

func (x *encoder) scalar(p *plan, v *model.Scalar) {
	switch p.form {
	case booleanForm:
		x.out.Bit(v.Text == "true")
	case integerForm:
		x.integer(&p.bounds, v)
	case bitsForm:
		text := v.Text
		if p.builtin.Items != nil {
			text = cmp.Or(v.Spelling, strings.TrimRight(text, "0"))
			text += strings.Repeat("0", p.size.paddedTo(len(text))-len(text))
		}
		x.units(&p.size, 1, octets.PackBits(text), v)
	case octetsForm:
		x.units(&p.size, 8, wire.Whole(x.contents(p, v)), v)
	case charactersForm:
		x.characters(p, v)
	case contentsForm:
		x.octets(x.contents(p, v))
	case timeForm:
		x.time(p, v)
	}
}

func (x *encoder) contents(p *plan, v *model.Scalar) []byte {
	if p.builtin.Kind == ast.Real {
		v = octets.InBaseOf(x.codec.checker, p.typ, v)
	}
	contents, err := octets.Append(nil, p.builtin.Kind, v)
	if err != nil {
		x.Fail(v.Loc, diagcode.NoEncoding, "%v", err)
	}
	return contents
}

// integer follows X.691 clause 13.
func (x *encoder) integer(b *bounds, v *model.Scalar) {
	if b.isSmall {
		if n, err := strconv.ParseInt(v.Text, 10, 64); err == nil && n >= b.first && uint64(n-b.first) <= b.span {
			x.extension(b.isExtensible, false, v)
			x.constrained(uint64(n-b.first), b.span)
			return
		}
	}
	n := octets.Number(v.Text)
	x.extension(b.isExtensible, !b.has(n), v)
	switch {
	case !b.has(n) || b.low == nil:
		x.octets(octets.AppendInteger(nil, v.Text))
	case b.high == nil:
		x.semiConstrained(n.Sub(n, b.low))
	default:
		x.wideConstrained(n.Sub(n, b.low), new(big.Int).Sub(b.high, b.low))
	}
}

func (x *encoder) enumerated(p *plan, v model.Value) {
	items := &p.items
	var index int
	if u, isUnknown := v.(*model.Unrecognized); isUnknown {
		index = items.roots + u.Binary.Index
	} else if own, isKnown := items.indexes[x.AsScalar(v, p.builtin).Text]; isKnown {
		index = own
	} else {
		x.Mismatch(v, p.base)
	}
	x.extension(p.builtin.Extensible(), index >= items.roots, v)
	if index >= items.roots {
		x.small(index - items.roots)
	} else {
		x.constrained(uint64(index), uint64(items.roots-1))
	}
}

func (x *encoder) characters(p *plan, v *model.Scalar) {
	text := v.Text
	if kinds.IsOlderTime(p.builtin.Kind) {
		text = scalar.TimeNotation(text)
	}
	a := &p.alphabet
	characters := slices.Collect(scalar.Characters(text))
	x.sized(&p.size, p.size.alignsCharacters(a.width), len(characters), v, func(from, to int) {
		for _, c := range characters[from:to] {
			code, isKnown := a.code(c)
			if !isKnown {
				x.Fail(v.Loc, diagcode.NoEncoding, "PER has no encoding for %#U, which is outside the alphabet", c)
			}
			x.out.Uint(code, a.width)
		}
	})
}

func (x *encoder) open(v model.Value, base model.Type) {
	switch final := model.Final(v).(type) {
	case *model.OpenValue:
		x.wrapped(func() { x.value(x.codec.planOf(final.Type), final.Value) })
	case *model.Encoding:
		x.wrapped(func() { x.out.Octets(final.Octets, 8*len(final.Octets)) })
	case *model.Scalar: // a reference to a value needs no type before it
		x.wrapped(func() { x.value(x.codec.planOf(wire.TypeOf(v, final.Type)), final) })
	case *model.Composite:
		x.wrapped(func() { x.value(x.codec.planOf(wire.TypeOf(v, final.Type)), final) })
	default:
		x.Mismatch(v, base)
	}
}

func (x *encoder) member(m *member, v model.Value) {
	x.Enter(m.Component)
	x.value(m.plan, v)
	x.Leave()
}

// sequence writes a SEQUENCE or a SET (X.691 clause 19).
func (x *encoder) sequence(sh *shape, v *model.Composite) {
	known, unknown := x.Members(sh.structure, v)
	isPresent := func(g group) bool {
		return slices.ContainsFunc(g.members, func(m member) bool { return known[m.position] != nil })
	}
	isExtended := unknown != nil || slices.ContainsFunc(sh.additions, isPresent)
	x.extension(sh.structure.Extensible(), isExtended, v)
	x.group(&sh.root, known)
	if !isExtended {
		return
	}
	var bitmap bitstream.Writer
	for _, g := range sh.additions {
		bitmap.Bit(isPresent(g))
	}
	// With unknown additions, the bitmap is as long as the sender's was.
	for i := 0; unknown != nil && bitmap.Length < unknown[0].Additions; {
		isNext := i < len(unknown) && unknown[i].Index == bitmap.Length
		bitmap.Bit(isNext)
		if isNext {
			i++
		}
	}
	x.bitmap(bitmap)
	for i := range sh.additions {
		if g := &sh.additions[i]; isPresent(*g) {
			x.wrapped(func() { x.group(g, known) })
		}
	}
	for _, u := range unknown {
		x.octets(u.Octets)
	}
}

// bitmap has a normally small length (X.691 clause 11.9.3.4).
func (x *encoder) bitmap(bitmap bitstream.Writer) {
	if bitmap.Length-1 <= mostSmall {
		x.small(bitmap.Length - 1)
		x.out.Octets(bitmap.Data, bitmap.Length)
		return
	}
	x.out.Bit(true)
	x.units(&anySize, 1, wire.Bits{Octets: bitmap.Data, Length: bitmap.Length}, nil)
}

func (x *encoder) group(g *group, known []model.Value) {
	for _, m := range g.members {
		if m.hasBit {
			x.out.Bit(known[m.position] != nil)
		}
	}
	for i := range g.members {
		if m := &g.members[i]; known[m.position] != nil {
			x.member(m, known[m.position])
		}
	}
}

// choice follows X.691 clause 23.
func (x *encoder) choice(sh *shape, v *model.Composite) {
	position, chosen := x.Alternative(sh.structure, v)
	if position < 0 {
		kept := chosen.(*model.Unrecognized).Binary
		x.out.Bit(true)
		x.small(kept.Index)
		x.octets(kept.Octets)
		return
	}
	place := sh.places[position]
	x.extension(sh.structure.Extensible(), place.isAddition, v)
	if place.isAddition {
		x.small(place.index)
		x.wrapped(func() { x.member(&sh.additions[place.index].members[0], chosen) })
		return
	}
	x.constrained(uint64(place.index), uint64(len(sh.root.members)-1))
	x.member(&sh.root.members[place.index], chosen)
}

func (x *encoder) list(p *plan, v *model.Composite) {
	x.sized(&p.size, false, len(v.Fields), v, func(from, to int) {
		for i := from; i < to; i++ {
			x.EnterItem(i)
			x.value(p.item, v.Fields[i].Value)
			x.Leave()
		}
	})
}
