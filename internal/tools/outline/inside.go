package outline

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// Inside is what a type, a set, an object or a class has within it.
type Inside struct {
	// Role is that of all its parts.
	Role Role
	// Structure is nil but for members.
	Structure *model.Structure
	// IsExtensible says that a structure or a set has a marker, or counts as having one.
	IsExtensible bool
	// IsPartial says that there may be more parts, in a module that is missing.
	IsPartial bool

	parts []*Part
	list  func() []*Part
}

// Parts lists them in the order of the text.
func (in *Inside) Parts() []*Part {
	if in.list != nil {
		in.parts = in.list()
		in.list = nil
		nameApart(in.parts)
	}
	return in.parts
}

// nameApart numbers the parts that have the name of an earlier one.
func nameApart(parts []*Part) {
	count := map[string]int{}
	for _, p := range parts {
		count[p.Name]++
		if count[p.Name] > 1 {
			p.Name += "#" + strconv.Itoa(count[p.Name])
		}
	}
}

type insideKey struct {
	// of is a structure, a list, a contents constraint, an open type, an object or a class.
	of model.Node
	// objects and columns tell the rows of tables and sets.
	objects *model.ObjectList
	columns string
	// narrowing has the constraints on a holder that bear on its parts, or the types that it may hold.
	narrowing  *subtype.Identity
	isExternal bool
}

func (o *Outline) inside(key insideKey, role Role, list func() []*Part) *Inside {
	if o.insides[key] == nil {
		o.insides[key] = &Inside{Role: role, list: list}
	}
	return o.insides[key]
}

// Inside gives nil for a simple type.
func (t *Type) Inside() *Inside {
	if !t.isEntered {
		t.isEntered = true
		t.inside = t.enter()
	}
	return t.inside
}

func (t *Type) enter() *Inside {
	if s := model.StructureOf(t.Base); s != nil {
		in := t.outline.inside(t.keyOf(s, s.Members()), Member, t.members)
		in.Structure = s
		in.IsExtensible = s.Extensible()
		in.IsPartial = s.LacksMembers()
		return in
	}
	if list, isList := t.Base.(*model.Collection); isList {
		return t.outline.inside(t.keyOf(list, []model.Member{{Component: list.Item}}), Item, t.item)
	}
	if model.IsOpen(t.Base) {
		return t.insideOfOpen()
	}
	if possible := subtype.PossibleContents(t.Model); len(possible) > 1 {
		return t.outline.insideOfTypes(possible)
	}
	contents := cmp.Or(subtype.ContentsOf(t.Model))
	if contents == nil || contents.Type == nil {
		return nil
	}
	return t.outline.inside(insideKey{of: contents}, Contents, func() []*Part {
		p := &Part{Role: Contents, At: contents.Type.Where(), outline: t.outline}
		p.setType(contents.Type)
		p.Name = cmp.Or(p.Type.Name(), "contents")
		return []*Part{p}
	})
}

func (t *Type) keyOf(base model.Type, members []model.Member) insideKey {
	key := insideKey{of: base, isExternal: t.isExternal()}
	narrowing := t.outline.account.Narrowing(t.Model)
	isTouched := func(m model.Member) bool {
		return t.typeOf(m.Component, subtype.Inherit(t.Model, m.Component, m.Type)) != m.Type ||
			subtype.Forbids(t.Model, m.Component) || subtype.Demands(t.Model, m.Component)
	}
	if narrowing != nil && (model.SpecialOf(base) == model.InstanceParts || slices.ContainsFunc(members, isTouched)) {
		key.narrowing = narrowing
	}
	return key
}

// isExternal is also true of each part of an EXTERNAL.
func (t *Type) isExternal() bool { return t.inExternal || model.KindOf(t.Base) == ast.External }

// bars reports whether a built-in type rules out a part of the structure that X.680 describes it by.
func (t *Type) bars(c *model.Component) bool {
	if t.inExternal {
		return model.IsChoice(t.Base) && subtype.IsBarred(ast.External, c.Identifier)
	}
	return subtype.IsBarred(model.KindOf(t.Base), c.Identifier)
}

func (t *Type) typeOf(c *model.Component, own model.Type) model.Type {
	return subtype.Narrowed(t.Model, c, own)
}

func (t *Type) members() (parts []*Part) {
	s := model.StructureOf(t.Base)
	types := subtype.MemberTypes(t.Model)
	for i, tags := range t.outline.account.MemberTags(s) {
		m := &s.Members()[i]
		p := &Part{
			Name: m.Label(), Role: Member, At: m.Loc, Member: m, Presence: t.presenceOf(m.Component), Value: m.Default,
			outline: t.outline, extent: extentOf(m.Component),
		}
		p.setType(t.typeOf(m.Component, types[i]))
		p.Tags = tags
		p.Type.inExternal = t.isExternal()
		// A message has an EXTERNAL in another form, and automatic tags count the members that are missing.
		if t.isExternal() || (s.IsAutomatic() && t.Inside().IsPartial) {
			p.Tags = nil
		}
		parts = append(parts, p)
	}
	return parts
}

func (t *Type) presenceOf(c *model.Component) Presence {
	switch {
	case subtype.Forbids(t.Model, c) || t.bars(c):
		return Absent
	case subtype.Demands(t.Model, c) && c.Default == nil:
		return Mandatory
	case model.StructureOf(t.Base).Kind == ast.Choice:
		return Alternative
	case c.Default != nil:
		return ByDefault
	case c.MayBeAbsent():
		return Optional
	}
	return Mandatory
}

func (t *Type) item() []*Part {
	item := t.Base.(*model.Collection).Item
	p := &Part{Name: item.Label(), Role: Item, At: item.Type.Where(), outline: t.outline}
	p.setType(t.typeOf(item, subtype.Inherit(t.Model, item, item.Type)))
	return []*Part{p}
}
