package targetlist

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// Place is a type as it is written: that of a component in its holder, or else the right side of a definition.
type Place struct {
	Type       model.Type
	Component  *model.Component
	Holder     *model.Structure
	Definition *model.Definition
}

// Identifies reports whether a target of the module that a place is in identifies that place as a whole.
func Identifies(s Scope, n *ast.Target, place Place) bool {
	if IsImports(n) || IsVoid(n, s.Knows) || n.Identifier.Text != "" || n.AllIdentifiers {
		return false
	}
	isForComponents := n.Context != ast.NoContext || n.AllComponents
	switch {
	case n.Kind == ast.TargetBuiltin:
		return model.KindOf(model.Bare(place.Type)) == n.Builtin
	case isForComponents == (place.Component == nil) && n.Path == nil:
		return false
	case n.Kind == ast.TargetAll && n.Context == ast.ListedIn:
		return slices.ContainsFunc(n.Listed, func(name ast.ComponentName) bool { return isNamed(place, name) })
	case n.Kind != ast.TargetType:
		return n.Kind == ast.TargetAll
	}
	definition, t := s.Type(n.Type)
	var last *model.Component
	for _, name := range n.Path {
		last = component(s, t, name)
		t = last.Type
	}
	switch {
	case !isForComponents && last == nil:
		return place.Definition.Loc == definition.Loc
	case !isForComponents:
		return place.Component != nil && last.Syntax == place.Component.Syntax
	case place.Component == nil:
		return false
	case n.Context == ast.ListedIn:
		isListed := slices.ContainsFunc(n.Listed, func(name ast.ComponentName) bool { return isNamed(place, name) })
		return isListed && isHolder(s.Base(t), place)
	case n.Context == ast.ComponentsIn:
		return isHolder(s.Base(t), place)
	}
	return holds(s.Base(t), place.Component)
}

func isNamed(place Place, name ast.ComponentName) bool {
	i := place.Holder.Find(name)
	return i >= 0 && place.Holder.Members()[i].Component == place.Component
}

func isHolder(base model.Type, place Place) bool {
	return base != nil && base.Where() == place.Holder.Loc
}

// holds reports whether a component is textually present in a node.
func holds(n model.Node, c *model.Component) (found bool) {
	if own, ok := n.(*model.Component); ok && own.Syntax == c.Syntax {
		return true
	}
	model.Children(n, func(child model.Node) { found = found || holds(child, c) })
	return found
}
