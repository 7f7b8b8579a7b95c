package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/internal/syntax/words"
)

func (r *resolver) structure(s *scope, n *ast.Structure) model.Type {
	t := &model.Structure{
		Loc: s.at(n), Kind: n.Kind, Module: &s.context.Module, Components: make([]*model.Component, len(n.Components)),
	}
	inner := s.within(t)
	includes := false
	t.Extension = r.extension(s, n.Extension)
	names := lex.Spellings(len(n.Components), func(i int) (string, bool) {
		c := n.Components[i]
		if c.Name.Text == "" && !c.ComponentsOf {
			return words.Identifier(c.Type), false
		}
		return c.Name.Text, true
	})
	components := make([]model.Component, len(n.Components))
	for i, written := range n.Components {
		c := &components[i]
		t.Components[i] = c
		includes = includes || written.ComponentsOf
		r.fillComponent(inner, c, written, names(i))
		if written.Name.Text == "" && !written.ComponentsOf {
			r.warnf(s, written, diagcode.Unnamed, "this component has no identifier; it is called %s", c.Identifier)
		}
		if n.Kind == ast.Choice && c.Form == model.SimpleContent {
			r.errorf(s, c.Span, diagcode.Placement,
				"SIMPLE-CONTENT is for a component of a SEQUENCE or SET, not for an alternative")
		}
	}
	if includes {
		r.later(&t.Loc, func() { r.include(s, t) })
	}
	return t
}

func (r *resolver) fillComponent(s *scope, c *model.Component, n *ast.Component, identifier string) {
	c.Loc = s.at(n.Name)
	c.Syntax = n
	c.Identifier = identifier
	c.Name.Local = identifier
	c.Module = &s.context.Module
	if n.Name.Text == "" {
		c.Loc = s.at(n)
	}
	if o := r.omission(s, n.Type, ast.OmittedType); o != nil {
		c.Syntax = new(*n)
		c.Syntax.Type = o
	}
	if identifier == "" {
		c.Name.Local = "item"
		c.Type = r.typ(s, c.Syntax.Type)
		return
	}
	r.componentInstructions(s, c)
	c.Type = r.layers(s, c.Syntax.Type, nil, c)
	if n.Default != nil {
		r.later(nil, func() { c.Default = r.value(s, r.orOmission(s, n.Default, ast.OmittedDefault), c.Type) })
	}
}

// include links each COMPONENTS OF to its structure.
func (r *resolver) include(s *scope, t *model.Structure) {
	total := 0
	for _, c := range t.Components {
		total++
		if !c.Syntax.ComponentsOf {
			continue
		}
		before := r.cycles
		base := r.base(c.Type)
		included := model.StructureOf(base)
		switch {
		case base == nil:
		case included == nil || included.Kind != t.Kind:
			r.errorf(s, c.Syntax.Type, diagcode.WrongKind,
				"COMPONENTS OF in a %s needs a %s, and this is %s", t.Kind, t.Kind, model.Describe(base))
		case !r.settle(&included.Loc) || r.cycles != before:
		case total+r.memberCount[included] > limit.Nodes/nodesPerType:
			r.errorf(s, c.Syntax, diagcode.TooManyNodes, "COMPONENTS OF expands to more than 5 million nodes here")
			r.cycles++ // fails the types that include this one
		default:
			c.Included = included
			total += max(r.memberCount[included], len(included.Components))
		}
	}
	r.memberCount[t] = total
}

// members makes a structure ready to list its members.
func (r *resolver) members(t *model.Structure) *model.Structure {
	if !r.settle(&t.Loc) {
		return &model.Structure{
			Loc: t.Loc, Kind: t.Kind, Module: t.Module, Components: t.Components, Extension: t.Extension,
		}
	}
	return t
}

// unknownPart is a COMPONENTS OF within the structure whose type is unknown, or nil.
func unknownPart(t *model.Structure) *model.Component {
	for _, c := range t.Components {
		if c.Syntax.ComponentsOf && c.Included == nil {
			return c
		}
		if c.Included != nil {
			if inner := unknownPart(c.Included); inner != nil {
				return inner
			}
		}
	}
	return nil
}

// indexOf finds a member by name, or gives -1.
func (r *resolver) indexOf(t *model.Structure, name ast.ComponentName) int {
	return r.members(t).Find(name)
}

// component finds a member by name, or reports that there is none.
func (r *resolver) component(s *scope, t *model.Structure, name ast.ComponentName, c diag.Code) *model.Component {
	if i := r.indexOf(t, name); i >= 0 {
		return r.members(t).Members()[i].Component
	}
	if unknown := unknownPart(t); unknown != nil {
		r.blocked(s, name, unknown.Type, "to know its components")
		return nil
	}
	what := "component"
	if t.Kind == ast.Choice {
		what = "alternative"
	}
	f := r.errorf(s, name, c, "the %s has no %s %s", t.Kind, what, name.Text)
	if c == diagcode.Undefined && !s.isTrial() {
		r.latestGap().Lack = Lack{name.Text, t.Loc}
	}
	f.Also(t.Loc, "the type is here").
		Suggest(name.Text, r.nearMisses(func() (names []string) {
			for _, m := range r.members(t).Members() {
				names = append(names, m.Identifier)
			}
			return names
		}))
	return nil
}

func (r *resolver) collection(s *scope, n *ast.Collection) model.Type {
	t := &model.Collection{Loc: s.at(n), Kind: n.Kind, Item: &model.Component{}}
	r.fillComponent(s.within(t), t.Item, n.Item, lex.Respell(n.Item.Name.Text))
	if form := t.Item.Form; form == model.Attribute || form == model.SimpleContent {
		r.errorf(s, n.Item.Name, diagcode.Placement,
			"the items of a %s OF cannot be attributes or simple content", n.Kind)
	}
	if n.Constraint == nil {
		return t
	}
	constrained := &model.Constrained{Loc: t.Loc, Type: t, BeforeOf: true}
	r.deferConstraint(s, n.Constraint, constrained)
	return constrained
}
