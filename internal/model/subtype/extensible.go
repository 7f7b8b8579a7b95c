package subtype

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// IsExtensible reports whether a later version may give a type other values: by the marker of a SEQUENCE, SET, CHOICE
// or ENUMERATED, by EXTENSIBILITY IMPLIED, or by that of a constraint.
func (c *Checker) IsExtensible(t model.Type) bool {
	switch base := model.Base(t).(type) {
	case *model.Structure:
		return base.Extensible()
	case *model.Builtin:
		// A constraint lists the items that are meant.
		if base.Extensible() && model.Outermost(t) == nil {
			return true
		}
	}
	return c.HasExtensibleConstraint(t)
}

// HasExtensibleConstraint looks at the last subtype or table constraint, which alone decides (X.680 clause 50.8).
func (c *Checker) HasExtensibleConstraint(t model.Type) bool {
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		switch spec := at.Constraint.Spec.(type) {
		case *model.Set:
			return HasMarker(spec)
		case *model.Table:
			return c.Sets.Of(spec.Set).Open
		}
	}
	return false
}

// HasMarker reports whether a set is extensible. A contained subtype and an exclusion do not make it so
// (X.680 clauses 50.4 and 50.9).
func HasMarker(n model.Node) bool {
	switch n := n.(type) {
	case *model.Set:
		return n.Extensible || HasMarker(n.Root)
	case *model.SetOperation:
		if n.Operator == ast.Except {
			return HasMarker(n.Operands[0])
		}
		return slices.ContainsFunc(n.Operands, HasMarker)
	case *model.Nested:
		return HasMarker(n.Constraint.Spec)
	case *model.WithComponents:
		return slices.ContainsFunc(n.Components, func(named model.NamedConstraint) bool {
			return named.Constraint != nil && HasMarker(named.Constraint.Spec)
		})
	}
	return false
}

// RootOf gives a set without its markers and additions, as a further constraint sees it.
func RootOf(set *model.Set) *model.Set {
	return &model.Set{Loc: set.Loc, Root: withoutAdditions(set.Root)}
}

func withoutAdditions(n model.Node) model.Node {
	switch n := n.(type) {
	case *model.Set:
		return RootOf(n)
	case *model.SetOperation:
		root := *n
		root.Operands = nil
		for _, operand := range n.Operands {
			root.Operands = append(root.Operands, withoutAdditions(operand))
		}
		return &root
	case *model.Nested:
		root := *n
		root.Constraint.Spec = withoutAdditions(n.Constraint.Spec)
		return &root
	}
	return n
}
