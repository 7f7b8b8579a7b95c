package transcode

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/isotime"
	"github.com/asnx/asnx/internal/model/subtype"
)

// plan is what examining and packing need to know of a type. What is within it is planned when the first value comes.
type plan struct {
	typ, base model.Type
	screen    *subtype.Screen
	// contents is the constraint that every value meets, and possibleContents one that only some need to.
	contents, possibleContents *model.Contents
	// needsPlace says that a value cannot be judged by itself, or may hold another.
	needsPlace bool
	isSpecial  bool // a QName or Markup
	// settings, unless it is nil, has alternatives of which each value of a TIME meets one.
	settings       []isotime.Settings
	twins          map[string]twin
	blankAdditions []*model.Component
	// mayHaveGap says that a value can lack a mandatory addition and have a later one.
	mayHaveGap bool

	item        *plan
	members     []*plan
	memberTypes []model.Type
}

func (x *Transcoder) planOf(t model.Type) *plan {
	if p := x.plans[t]; p != nil {
		return p
	}
	p := &plan{typ: t, base: model.Base(t), screen: x.checker.ScreenOf(t)}
	p.contents, p.possibleContents = subtype.ContentsOf(t)
	p.isSpecial = model.SpecialOf(p.base) == model.QName || model.SpecialOf(p.base) == model.Markup
	mayHoldAnother := p.contents != nil || p.possibleContents != nil || model.IsOpen(p.base)
	p.needsPlace = mayHoldAnother || p.isSpecial || subtype.FieldTypeOf(t) != nil || model.KindOf(p.base) == ast.Real
	if model.KindOf(p.base) == ast.Time {
		p.settings = x.checker.VisibleSettings(t)
	}
	p.twins = twinsOf(p.base)
	p.blankAdditions = x.blankAdditions(p.base)
	p.mayHaveGap = mayHaveGap(p.base)
	x.plans[t] = p
	return p
}

// fieldPlans finds the plan of each field of a value in turn.
type fieldPlans struct {
	*Transcoder
	of        *plan
	structure *model.Structure // nil for a list, and for a value that is of another type than its place
	next      int
}

func (x *Transcoder) fieldsOf(p *plan, v *model.Composite) fieldPlans {
	fields := fieldPlans{Transcoder: x, of: p}
	if s := model.StructureOf(p.base); s != nil && v.Type == model.Type(s) {
		fields.structure = s
		if p.members == nil {
			p.members = make([]*plan, len(s.Members()))
			p.memberTypes = subtype.MemberTypes(p.typ)
		}
	} else if list, isList := p.base.(*model.Collection); isList && p.item == nil {
		p.item = x.planOf(subtype.Inherit(p.typ, list.Item, list.Item.Type))
	}
	return fields
}

func (f *fieldPlans) planFor(c *model.Component) *plan {
	if f.of.item != nil {
		return f.of.item
	}
	position := -1
	if f.structure != nil {
		position = f.structure.PositionOf(c, f.next)
	}
	if position < 0 {
		return f.planOf(c.Type)
	}
	f.next = position + 1
	if f.of.members[position] == nil {
		f.of.members[position] = f.planOf(f.of.memberTypes[position])
	}
	return f.of.members[position]
}
