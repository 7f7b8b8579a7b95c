package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// A translation that only names a definition of another module is the same whatever is wrong with that definition.
// So where the place of the name tells its kind, a faulty one is taken on trust, as that of a missing module is.

// reference resolves a name without fields, at a place that needs a definition of one kind.
func (r *resolver) reference(s *scope, n *ast.Reference, want model.Kind) (*model.Ref, bool) {
	if e := r.onTrust(s, n, want); e != nil {
		return &model.Ref{Loc: s.at(n), Def: &e.Definition}, true
	}
	return r.refer(s, n, r.target(s, n), want)
}

// onTrust gives a definition without a body in place of a faulty one, or nil if the name needs none or can have none.
func (r *resolver) onTrust(s *scope, n *ast.Reference, want model.Kind) *entity {
	isOwn := n.Module.Text == "" && s.module == s.owner() && s.module.defined[n.Name.Text] != nil
	if r.Complete || isOwn || n.Arguments != nil || !startsAs(want, n.Name.Text) {
		return nil
	}
	if n.Module.Text == "" && s.dummy(n.Name.Text) != nil {
		return nil
	}
	e := r.lookup(s.onTrial(), n)
	isPlain := e != nil && e.Origin == model.Assigned && e.Syntax != nil && e.parameters() == nil && !e.isMacro()
	if !isPlain || e.omission != nil || e.Module == &s.owner().Module {
		return nil
	}
	kind := r.kind(e)
	isInDoubt := kind == model.Unknown || (e.twin != nil && category(kind) == want)
	if !isInDoubt {
		return nil
	}
	if e.trusted == nil {
		e.trusted = r.register(&entity{
			Definition: model.Definition{Loc: e.Loc, Syntax: e.Syntax, Name: e.Name, Module: e.Module, Kind: want},
			twin:       e.twin, kindState: done, headState: done, bodyState: done,
		})
	}
	if e.trusted.Kind != want {
		return nil
	}
	if kind == model.Unknown {
		// The kind decides which other names this one must be told from.
		e.Module.Names[e.Name] = &e.trusted.Definition
	}
	r.trusting[&s.owner().Module] = true
	return e.trusted
}

// startsAs reports whether the first letter of a name suits a kind.
func startsAs(kind model.Kind, name string) bool {
	return lex.IsUpper(name) == (kind != model.ValueKind && kind != model.ObjectKind)
}
