package subtype

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// SameType reports whether two types have the same values and the same RXER encodings, their constraints aside.
// A type that is unknown is the same as any.
func SameType(a, b model.Type) bool { return comparison{}.same(a, b) }

// comparison holds the pairs of base types that are being compared, so that recursion ends.
type comparison map[[2]model.Type]bool

func (seen comparison) same(a, b model.Type) bool {
	x := model.Base(a)
	y := model.Base(b)
	pair := [2]model.Type{x, y}
	if x == nil || y == nil || x == y || seen[pair] {
		return true
	}
	if model.Describe(x) != model.Describe(y) {
		return false
	}
	seen[pair] = true
	switch x := x.(type) {
	case *model.Builtin:
		sameItem := func(i, j model.Item) bool { return i.Identifier == j.Identifier && i.Name == j.Name }
		return x.Kind != ast.Enumerated || slices.EqualFunc(x.Items, y.(*model.Builtin).Items, sameItem)
	case *model.Collection:
		other := y.(*model.Collection)
		return x.List == other.List && seen.sameComponent(x.Item, other.Item)
	case *model.Structure:
		other := y.(*model.Structure)
		sameMember := func(m, n model.Member) bool {
			return m.MayBeAbsent() == n.MayBeAbsent() && seen.sameComponent(m.Component, n.Component)
		}
		return x.Union == other.Union && slices.EqualFunc(x.Members(), other.Members(), sameMember)
	}
	return true
}

func (seen comparison) sameComponent(a, b *model.Component) bool {
	return a.Identifier == b.Identifier && a.Name == b.Name && a.Form == b.Form && seen.same(a.Type, b.Type)
}
