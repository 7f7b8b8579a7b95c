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
func Forbids(holder model.Type, c *model.Component) bool {
	w := elementWalk{present: c}
	forbids := func(inner *model.WithComponents) bool { return w.isRuledOut(inner) }
	return (&certainty{holdsFor: forbids}).ofType(holder)
}

// Demands reports whether they leave no value that lacks it.
func Demands(holder model.Type, c *model.Component) bool {
	isPresent := func(named model.NamedConstraint) bool {
		return named.Component.Identifier == c.Identifier && named.Presence == ast.Present
	}
	demands := func(inner *model.WithComponents) bool { return slices.ContainsFunc(inner.Components, isPresent) }
	return (&certainty{holdsFor: demands}).ofType(holder)
}

// certainty decides whether every value meets some inner subtyping of a kind.
type certainty struct {
	holdsFor func(*model.WithComponents) bool
	known    map[*model.Includes]bool
}

func (c *certainty) ofType(t model.Type) bool {
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		if c.of(at.Constraint.Spec) {
			return true
		}
	}
	return false
}

func (c *certainty) of(n model.Node) bool {
	switch n := n.(type) {
	case *inherited:
		return n.isCertain && c.of(n.spec)
	case *model.Set:
		return !n.Extensible && c.of(n.Root)
	case *model.SetOperation:
		return c.ofOperation(n)
	case *model.Includes:
		if _, isKnown := c.known[n]; !isKnown && !n.Open {
			if c.known == nil {
				c.known = map[*model.Includes]bool{}
			}
			c.known[n] = false // for a type that includes itself
			c.known[n] = c.ofType(n.Type)
		}
		return c.known[n]
	case *model.WithComponents:
		return c.holdsFor(n)
	}
	return false
}

func (c *certainty) ofOperation(n *model.SetOperation) bool {
	switch n.Operator {
	case ast.Union:
		return !slices.ContainsFunc(n.Operands, func(operand model.Node) bool { return !c.of(operand) })
	case ast.Intersection:
		return slices.ContainsFunc(n.Operands, c.of)
	}
	return c.of(n.Operands[0])
}
