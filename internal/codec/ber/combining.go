package ber

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/codec/tlv"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
)

func (d *decoder) member(m *member, e *element) {
	d.Enter(m.Component)
	if m.rival != nil && slices.Contains(m.rival.starts, e.Tag) {
		d.Warn(d.since(e.offset), diagcode.TagClash, "the schema gives %s the tag %s too, so this may be that",
			m.rival.Label(), describe(e.Tag))
	}
	d.Add(m.Component, d.value(&m.slot, e))
	d.Leave()
}

func (d *decoder) unknown(e *element, what string) {
	d.Count(d.since(e.offset))
	if e.Length == 0 {
		d.CountEmpty(d.since(e.offset), 1)
	}
	encoding := d.whole(e)
	d.checkCanonical(e.offset, encoding)
	d.Add(model.UnknownComponent, &model.Unrecognized{
		Loc: d.since(e.offset), Name: what + " with the tag " + describe(e.Tag),
		Binary: &model.UnknownBinary{Rules: d.codec.rules, Octets: encoding},
	})
}

func (d *decoder) sequence(p *plan, e *element) model.Value {
	d.open(e, "a SEQUENCE")
	begun := d.Begin()
	next := 0
	hasAdditions := false
	for d.hasMore(e) {
		inner := d.header(e.end)
		position := p.memberFrom(next, inner.Tag)
		switch {
		case position >= 0:
			d.member(&p.members[position], &inner)
			hasAdditions = hasAdditions || p.members[position].Addition > 0
			next = position + 1
		case p.takesAddition(next, inner.Tag):
			d.unknown(&inner, "an addition")
			next = p.insertion
		default:
			d.misplaced(p, next, &inner)
		}
	}
	if hasAdditions || p.mandatoryFrom(next) < len(p.members) {
		d.requireMembers(p, begun)
	}
	d.close(e)
	return d.End(begun, d.since(e.offset), p.structure)
}

// mandatoryFrom is the position of the next member that cannot be left out, or else the end.
func (p *plan) mandatoryFrom(next int) int {
	for next < len(p.members) && p.members[next].isOptional {
		next++
	}
	return next
}

// memberFrom finds the member of a SEQUENCE that a tag starts, or gives -1.
func (p *plan) memberFrom(next int, tag tlv.Tag) int {
	for i := next; i < len(p.members); i++ {
		if slices.Contains(p.members[i].starts, tag) {
			return i
		}
		if !p.members[i].isOptional {
			break
		}
	}
	mandatory := p.mandatoryFrom(next)
	// An unknown alternative is likelier in a CHOICE that must be there than in one that may.
	if mandatory < len(p.members) && (p.members[mandatory].takesAny || p.members[mandatory].takesLater) {
		return mandatory
	}
	if open := takerAmong(p.members[next:mandatory], !p.reachesInsertion(next)); open >= 0 {
		return next + open
	}
	return -1
}

// takerAmong finds a member that can start with a tag that the schema does not give it, or gives -1.
func takerAmong(members []member, withChoices bool) int {
	return slices.IndexFunc(members, func(m member) bool { return m.takesAny || (withChoices && m.takesLater) })
}

// reachesInsertion reports whether a later addition could come next.
func (p *plan) reachesInsertion(next int) bool {
	return p.structure.Extensible() && next <= p.insertion && p.mandatoryFrom(next) >= p.insertion
}

// takesAddition reports whether a tag can be that of a later addition to a SEQUENCE. It cannot be an automatic one that
// is in use, nor that of an optional member just before the additions (X.680 clause 52.7).
func (p *plan) takesAddition(next int, tag tlv.Tag) bool {
	if !p.reachesInsertion(next) {
		return false
	}
	if _, isUsed := p.byTag[tag]; !isUsed {
		return true
	}
	for _, m := range slices.Backward(p.members[:p.insertion]) {
		if !m.MayBeAbsent() && !p.structure.IsAutomatic() {
			return true
		}
		if slices.Contains(m.starts, tag) {
			return false
		}
	}
	return false
}

func (d *decoder) misplaced(p *plan, next int, e *element) {
	wanted := expected(p.members[next:min(p.mandatoryFrom(next)+1, len(p.members))])
	var remark string
	if position, isUsed := p.byTag[e.Tag]; isUsed && position < next {
		remark = "; " + p.members[position].Label() + " has that tag, but may be repeated or out of order here"
	}
	d.fail(e.offset, "%s stands where %s must%s", describe(e.Tag), cmp.Or(wanted, "the end of the SEQUENCE"), remark)
}

// requireMembers takes fields that are in the order of the type.
func (d *decoder) requireMembers(p *plan, begun int) {
	isPresent := make([]bool, len(p.members))
	next := 0
	for _, f := range d.Fields(begun) {
		if position := p.structure.PositionOf(f.Component, next); position >= 0 {
			isPresent[position] = true
			next = position + 1
		}
	}
	if lacking := wire.LacksMember(p.structure, func(i int) bool { return isPresent[i] }); lacking != nil {
		position := p.structure.PositionOf(lacking, 0)
		d.fail(d.at, "the %s ends without its component %s", p.structure.Kind, expected(p.members[position:position+1]))
	}
}

func (d *decoder) set(p *plan, e *element) model.Value {
	d.open(e, "a SET")
	begun := d.Begin()
	isPresent := make([]bool, len(p.members))
	var previous tlv.Tag
	for d.hasMore(e) {
		inner := d.header(e.end)
		if inner.Compare(previous) < 0 {
			d.notDER(inner.offset, "the components of a SET are not in the order of their tags (X.690 clause 10.3)")
		}
		previous = inner.Tag
		position, isKnown := p.byTag[inner.Tag]
		if !isKnown {
			position = takerAmong(p.members, !p.structure.Extensible())
		}
		switch {
		case position < 0 && p.structure.Extensible():
			d.unknown(&inner, "an addition")
		case position < 0:
			d.fail(inner.offset, "%s stands where %s must", describe(inner.Tag),
				cmp.Or(expected(p.members), "the end of the SET"))
		case isPresent[position]:
			d.fail(inner.offset, "the component %s comes twice", p.members[position].Label())
		default:
			isPresent[position] = true
			d.member(&p.members[position], &inner)
		}
	}
	wire.SortFields(p.structure, d.Fields(begun))
	d.requireMembers(p, begun)
	d.close(e)
	return d.End(begun, d.since(e.offset), p.structure)
}

func (d *decoder) choice(p *plan, e *element) model.Value {
	d.Descend(d.since(e.offset))
	begun := d.Begin()
	position, isKnown := p.byTag[e.Tag]
	if !isKnown {
		position = takerAmong(p.members, !p.structure.Extensible())
	}
	switch {
	case position >= 0:
		d.member(&p.members[position], e)
	case p.structure.Extensible():
		d.unknown(e, "an alternative")
	default:
		d.fail(e.offset, "%s stands where %s must", describe(e.Tag), expected(p.members))
	}
	d.Ascend()
	return d.End(begun, d.since(e.offset), p.structure)
}

func (d *decoder) list(p *plan, e *element) model.Value {
	d.open(e, "a list")
	begun := d.Begin()
	var previous []byte
	for i := 0; d.hasMore(e); i++ {
		start := d.at
		d.EnterItem(i)
		d.Add(p.list.Item, d.item(p.item, e.end))
		if p.list.Kind == ast.Set && bytes.Compare(previous, d.data[start:d.at]) > 0 {
			d.notDER(start, "the items of a SET OF are not in the order of their encodings (X.690 clause 11.6)")
		}
		previous = d.data[start:d.at]
		d.Leave()
	}
	d.close(e)
	return d.End(begun, d.since(e.offset), p.list)
}

func (d *decoder) item(s *slot, limit int) model.Value {
	mark := d.Mark()
	e := d.header(limit)
	if e.Length == 0 {
		d.CountEmpty(d.since(e.offset), 1)
	}
	v := d.value(s, &e)
	if !d.Forget(mark, s.typ, v, 8*(d.at-e.offset)) {
		return v
	}
	return d.codec.postponed(s, d.data[e.offset:d.at], d.since(e.offset))
}

func (c *Codec) postponed(s *slot, encoding []byte, at model.Loc) *model.Postponed {
	return &model.Postponed{Loc: at, Read: func() model.Value {
		in := wire.Input{Bits: wire.Whole(encoding), Start: int(at.Start)}
		return c.Decode(new(wire.Message), s.typ, in).Value
	}}
}
