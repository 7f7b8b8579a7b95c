package subtype

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// MemberTypes gives the type of each member of a structure, with what the constraints on the whole say is within it:
// the table of an INSTANCE OF, and any CONTAINING.
func MemberTypes(t model.Type) []model.Type {
	s := model.StructureOf(model.Base(t))
	types := make([]model.Type, len(s.Members()))
	for i, m := range s.Members() {
		types[i] = Inherit(t, m.Component, m.Type)
	}
	add := func(position int, c model.Constraint) {
		types[position] = &model.Constrained{Loc: c.Loc, Type: types[position], Constraint: c}
	}
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		table, isTable := soleElement(at.Constraint.Spec).(*model.Table)
		if isTable && s.Special == model.InstanceParts { // X.682 annex A
			related := &model.Table{Loc: table.Loc, Set: table.Set, Paths: []*model.AtPath{{Steps: s.Components[:1]}}}
			add(0, at.Constraint)
			add(1, model.Constraint{Loc: at.Constraint.Loc, Spec: related})
		}
	}
	return types
}

// Forbids reports whether the constraints on a structure leave no value that has one of its components.
func Forbids(holder model.Type, c *model.Component) (forbids bool) {
	w := elementWalk{present: c}
	w.visit = func(element model.Node, isCertain bool) { forbids = forbids || (isCertain && w.isRuledOut(element)) }
	w.ofType(holder, true)
	return forbids
}

// Demands reports whether they leave no value that lacks it.
func Demands(holder model.Type, c *model.Component) (demands bool) {
	isPresent := func(named model.NamedConstraint) bool {
		return named.Component.Identifier == c.Identifier && named.Presence == ast.Present
	}
	var w elementWalk
	w.visit = func(element model.Node, isCertain bool) {
		inner, isInner := element.(*model.WithComponents)
		demands = demands || (isCertain && isInner && slices.ContainsFunc(inner.Components, isPresent))
	}
	w.ofType(holder, true)
	return demands
}

// Narrowed gives the type of a component with the constraints on it that every value of its holder meets. They say
// which values can occur, and nothing of how those are encoded.
func Narrowed(holder model.Type, c *model.Component, t model.Type) model.Type {
	w := elementWalk{present: c}
	w.visit = func(element model.Node, isCertain bool) {
		for _, inner := range innerConstraints(element, c) {
			if _, isSubtype := inner.Spec.(*model.Set); isSubtype && isCertain {
				t = &model.Constrained{Loc: inner.Loc, Type: t, Constraint: *inner}
			}
		}
	}
	w.ofType(holder, true)
	return t
}
