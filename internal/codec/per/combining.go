package per

import (
	"fmt"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/bitstream"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
)

func (d *decoder) member(m *member) {
	d.Enter(m.Component)
	d.Add(m.Component, d.value(m.plan))
	d.Leave()
}

// sequence reads a SEQUENCE or a SET (X.691 clause 19).
func (d *decoder) sequence(sh *shape) model.Value {
	offset := d.in.At()
	d.Descend(d.since(offset))
	begun := d.Begin()
	isExtended := d.isExtended(sh.structure.Extensible())
	d.group(&sh.root)
	if isExtended {
		d.additions(sh)
	}
	if sh.isReordered {
		wire.SortFields(sh.structure, d.Fields(begun))
	}
	d.Ascend()
	return d.End(begun, d.since(offset), sh.structure)
}

func (d *decoder) group(g *group) {
	d.need(g.optionals, "the bitmap of the optional components")
	preamble := d.in
	d.in.Skip(g.optionals)
	for i := range g.members {
		if m := &g.members[i]; !m.hasBit || preamble.Uint(1) == 1 {
			d.member(m)
		}
	}
}

// additions takes a bitmap of any length, since the sender may have another version.
func (d *decoder) additions(sh *shape) {
	const what = "the bitmap of the additions"
	var bitmap wire.Bits
	if d.bit(what) {
		bitmap = d.units(&anySize, 1, what)
	} else {
		bitmap.Length = 1 + int(d.bits(6, what))
		d.need(bitmap.Length, what)
		bitmap.Octets = d.in.Octets(bitmap.Length)
	}
	present := bitstream.NewReader(bitmap.Octets, bitmap.Length)
	for index := range bitmap.Length {
		switch {
		case present.Uint(1) == 0:
		case index < len(sh.additions):
			d.addition(&sh.additions[index])
		default:
			d.unknown("addition", model.UnknownBinary{Index: index, Additions: bitmap.Length})
		}
	}
}

// addition reads a group that is wrapped as an open type is.
func (d *decoder) addition(g *group) {
	d.Enter(g.members[0].Component)
	contents := d.octets("the addition")
	d.Leave()
	outer, start := d.in, d.start
	d.start += outer.At() - 8*len(contents)
	d.in = bitstream.NewReader(contents, 8*len(contents))
	d.group(g)
	d.Enter(g.members[len(g.members)-1].Component)
	d.finish()
	if left := d.in.Left(); left > 0 {
		d.Warn(d.since(d.in.At()), diagcode.Trailing, "the addition has %s after its end, left out here",
			source.Count(left/8, "octet"))
	}
	d.Leave()
	d.in = outer
	d.start = start
}

func (d *decoder) unknown(noun string, kept model.UnknownBinary) {
	offset := d.in.At()
	d.Count(d.since(offset))
	kept.Rules = d.codec.rules
	// An item has none, so the octets are never nil.
	kept.Octets = append([]byte{}, d.octets("an unknown "+noun)...)
	d.Add(model.UnknownComponent, &model.Unrecognized{
		Loc: d.since(offset), Name: fmt.Sprintf("the %s number %d", noun, kept.Index+1), Binary: &kept,
	})
}

// choice follows X.691 clause 23.
func (d *decoder) choice(sh *shape) model.Value {
	offset := d.in.At()
	d.Descend(d.since(offset))
	begun := d.Begin()
	if !d.isExtended(sh.structure.Extensible()) {
		d.member(&sh.root.members[d.index(len(sh.root.members), "alternative")])
	} else if index := d.small("the index of the alternative"); index < len(sh.additions) {
		d.addition(&sh.additions[index])
	} else {
		d.unknown("added alternative", model.UnknownBinary{Index: index})
	}
	d.Ascend()
	return d.End(begun, d.since(offset), sh.structure)
}

func (d *decoder) data(p *plan) model.Value {
	offset := d.in.At()
	begun := d.Begin()
	members := p.shape.root.members
	d.Add(members[0].Component, p.identification)
	d.member(&members[1])
	return d.End(begun, d.since(offset), p.shape.structure)
}

func (d *decoder) list(p *plan) model.Value {
	offset := d.in.At()
	d.Descend(d.since(offset))
	begun := d.Begin()
	d.sized(&p.size, false, func(n int) {
		for range n {
			d.EnterItem(len(d.Fields(begun)))
			d.Add(p.list.Item, d.item(p.item))
			d.Leave()
		}
	})
	d.Ascend()
	return d.End(begun, d.since(offset), p.list)
}

func (d *decoder) item(p *plan) model.Value {
	mark := d.Mark()
	in := d.in
	v := d.value(p)
	if !d.Forget(mark, p.typ, v, d.in.At()-in.At()) {
		return v
	}
	return d.codec.postponed(p, in, d.start, d.since(in.At()))
}

func (c *Codec) postponed(p *plan, in bitstream.Reader, start int, at model.Loc) *model.Postponed {
	return &model.Postponed{Loc: at, Read: func() model.Value {
		d := &decoder{Reading: wire.Reading{Message: new(wire.Message)}, codec: c, in: in, start: start}
		return d.value(p)
	}}
}
