package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// untypedOpenValue reads the value of an open type that is written without "Type :", if its constraint gives just
// one type.
func (r *resolver) untypedOpenValue(s *scope, n ast.Node, t model.Type) model.Value {
	if specific := r.onlyType(s, t); specific != nil && !r.readsASNX() {
		r.warnf(s, n, diagcode.UntypedValue,
			`a value of an open type needs "Type :" before it; this one is read as of %s`,
			source.Excerpt(specific.Where().Written()))
		return &model.OpenValue{Loc: s.at(n), Type: r.borrowed(s, specific), Value: r.value(s, n, specific)}
	}
	if literal, ok := n.(*ast.Literal); ok && literal.Kind == ast.KeywordLiteral && literal.Text == "NULL" {
		r.tolerate(s, n, diagcode.BadValue, `a value of an open type needs its type; this is read as "NULL : NULL"`)
		null := &model.Builtin{Loc: s.at(n), Kind: ast.Null}
		return &model.OpenValue{Loc: s.at(n), Type: null, Value: r.value(s, n, null)}
	}
	r.errorf(s, n, diagcode.BadValue, `a value of an open type is written "Type : value"`)
	return r.invalid(s, n)
}

// borrowed gives a type that was written elsewhere for use in a scope.
func (r *resolver) borrowed(s *scope, t model.Type) model.Type {
	for _, m := range r.used {
		if m.parsed != nil && m != s.context && m.scope.at(m.Syntax).Contains(t.Where()) {
			return r.inContextOf(&m.Module, t)
		}
	}
	return t
}

// onlyType gives nil unless the constraints on an open type, with the components that are read already, leave one type.
func (r *resolver) onlyType(s *scope, t model.Type) model.Type {
	if types, isOpen := r.permittedTypes(s, t); len(types) == 1 && !isOpen {
		return types[0]
	}
	return nil
}

func (r *resolver) permittedTypes(s *scope, t model.Type) (types []model.Type, isOpen bool) {
	seen := map[model.Node]bool{}
	for c := model.Outermost(t); c != nil; c = model.Outermost(c.Type) {
		r.settleIfIdle(&c.Constraint.Loc)
		r.resolveWithin(c.Constraint.Spec, seen)
	}
	var path *subtype.Path
	for _, holder := range s.holders {
		r.resolveWithin(holder, seen)
		path = path.Within(holder)
	}
	return subtype.NewChecker().SpecificTypes(path, t)
}

// resolveWithin resolves the objects and values that a node leads to, ahead of their turn.
func (r *resolver) resolveWithin(n model.Node, seen map[model.Node]bool) {
	if n == nil || seen[n] {
		return
	}
	seen[n] = true
	switch n := n.(type) {
	case *model.Ref:
		if e := r.entity(n.Def); !e.Kind.IsType() && e.bodyState != working && r.force(e) {
			r.resolveWithin(e.Body, seen)
		}
	case *model.Setting:
		r.settleIfIdle(&n.Loc)
		if n.Field.Kind != model.TypeKind {
			r.resolveWithin(n.Node, seen)
		}
	default:
		model.Children(n, func(child model.Node) { r.resolveWithin(child, seen) })
	}
}
