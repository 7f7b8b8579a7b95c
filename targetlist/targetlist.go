// Package targetlist says what the targets of XER encoding instructions identify, and translates them into ASN.X
// (RFC 4914 section 6).
//
// It serves package xerei. Its functions take internal types, so other programs cannot call them.
package targetlist

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// Scope is the module that a target list stands in.
type Scope interface {
	// Knows reports whether the module defines or imports a name.
	Knows(name string) bool
	// At locates notation of the module.
	At(n ast.Node) model.Loc
	// Type finds the definition that a target names. The type is nil if nothing is known about its structure.
	Type(name *ast.Reference) (*model.Definition, model.Type)
	// Builtin gives the built-in type of a kind.
	Builtin(kind ast.BuiltinKind) model.Type
	// Base gives the base type, ready to have its members listed, or nil if that is unknown.
	Base(t model.Type) model.Type
	// Warnf warns that a target identifies nothing.
	Warnf(at ast.Node, format string, args ...any)
}

// IsImports reports whether a target is ALL IMPORTS FROM, which ASN.X has no form for.
func IsImports(t *ast.Target) bool { return t.Kind == ast.TargetImports }

// IsVoid reports whether the type of a target does not exist. Such a target has no effect, and ASN.X could
// not refer to it.
func IsVoid(t *ast.Target, knows func(name string) bool) bool {
	isBareName := t.Type != nil && t.Type.Qualified == nil && t.Type.Module.Text == ""
	return isBareName && !knows(t.Type.Name.Text)
}

// Resolve binds the names of a target that is neither of those. It also gives a type that the target identifies:
// the first, if there are several, and nil if none is known.
func Resolve(s Scope, n *ast.Target) (*model.Target, model.Type) {
	target := &model.Target{Loc: s.At(n), Syntax: n}
	var t model.Type
	switch {
	case n.Kind == ast.TargetBuiltin && n.Builtin != ast.Enumerated:
		t = s.Builtin(n.Builtin)
	case n.Kind == ast.TargetType:
		target.Type, t = s.Type(n.Type)
	}
	for _, name := range n.Path {
		step := component(s, t, name)
		target.Path = append(target.Path, step)
		t = step.Type
	}
	if n.Identifier.Text != "" {
		target.Identifier = item(s, t, n)
	}
	for _, name := range n.Listed {
		target.Listed = append(target.Listed, component(s, t, name))
	}
	if n.Context != ast.NoContext || n.AllComponents {
		return target, firstComponentType(s, t, target.Listed)
	}
	return target, t
}

// firstComponentType is the type of the first listed component that has one or, without a list, of the first of all.
func firstComponentType(s Scope, t model.Type, listed []*model.Component) model.Type {
	if structure, ok := s.Base(t).(*model.Structure); ok && listed == nil {
		listed = structure.Components
	}
	for _, c := range listed {
		if c.Type != nil {
			return c.Type
		}
	}
	return nil
}

// component gives a component without a type where the name identifies nothing (section 6.1).
func component(s Scope, t model.Type, name ast.ComponentName) *model.Component {
	base := s.Base(t)
	if structure := model.StructureOf(base); structure != nil {
		if i := structure.Find(name); i >= 0 {
			return structure.Members()[i].Component
		}
	}
	if list, ok := base.(*model.Collection); ok && (name.Text == anyItem || list.NamesItem(name)) {
		return list.Item
	}
	if base != nil {
		s.Warnf(name, "the %s has no component %s, so this target identifies nothing", model.Describe(base), name.Text)
	}
	if name.Text == anyItem {
		return &model.Component{Name: model.ExpandedName{Local: "item"}}
	}
	return &model.Component{Identifier: identifierOf(name), Name: model.ExpandedName{Local: lex.Respell(name.Text)}}
}

// anyItem is the step to the item of a list, whatever that is called.
const anyItem = "*"

// item finds what follows the colon of a target, or makes it up where the type does not give it.
func item(s Scope, t model.Type, n *ast.Target) *model.Item {
	name := n.Identifier
	// A BOOLEAN has "true" and "false" without listing them.
	if b, ok := s.Base(t).(*model.Builtin); ok && n.Kind == ast.TargetType && b.Kind != ast.Boolean {
		find := b.Item
		if name.Expanded != nil {
			find = b.ItemNamed
		}
		if found := find(name.Text); found != nil {
			return found
		}
		s.Warnf(name, "the type has no item %s, so this target identifies nothing", name.Text)
	}
	return &model.Item{Identifier: identifierOf(name), Name: name.Text}
}

// identifierOf gives an identifier for a name that has no component or item to take one from.
func identifierOf(name ast.ComponentName) string {
	if name.Expanded != nil {
		return model.Reduce(name.Text)
	}
	return lex.Respell(name.Text)
}
