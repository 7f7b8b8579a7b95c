package xerei

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/targetlist"
)

// isAttribute reports whether ATTRIBUTE is among the final instructions of a component of a structure. A prefix
// overrides a control section, and both override what a type inherits by its reference (X.693 clause 15).
func isAttribute(s Scope, c *model.Component, holder *model.Structure) bool {
	place := targetlist.Place{Type: c.Type, Component: c, Holder: holder}
	module := c.Module
	for {
		if i := prefixAttribute(place.Type); i != nil {
			return !i.Negated
		}
		if module.Missing {
			return false
		}
		if i := s.ControlOf(module).attribute(s.Quietly(module), place); i != nil {
			return !i.Negated
		}
		ref, isReference := model.Bare(place.Type).(*model.Ref)
		if !isReference || model.Inner(ref) == nil {
			return false
		}
		place = targetlist.Place{Type: model.Inner(ref), Definition: ref.Def}
		module = ref.Def.Module
	}
}

// prefixAttribute finds the outermost ATTRIBUTE or NOT ATTRIBUTE before a type, or gives nil.
func prefixAttribute(t model.Type) *ast.XERInstruction {
	for p, ok := t.(*model.Prefixed); ok; p, ok = p.Type.(*model.Prefixed) {
		if i, isXER := p.Prefix.(*model.XERInstruction); isXER && i.Syntax.Kind == ast.XERAttribute {
			return i.Syntax
		}
	}
	return nil
}

// attribute finds the last ATTRIBUTE or NOT ATTRIBUTE whose targets identify a place, or gives nil.
func (c *Control) attribute(s Scope, place targetlist.Place) (last *ast.XERInstruction) {
	identifies := func(t *ast.Target) bool { return targetlist.Identifies(s, t, place) }
	for i := range instructions(c.module) {
		if i.Kind == ast.XERAttribute && slices.ContainsFunc(i.Targets, identifies) {
			last = i
		}
	}
	return last
}
