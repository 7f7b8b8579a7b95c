package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// kind tells a type from a class, and a value from an object, by following names alone.
func (r *resolver) kind(e *entity) model.Kind {
	switch e.kindState {
	case done:
		return e.Kind
	case working:
		r.cycle(e)
		return model.Unknown
	}
	if r.push(e) {
		e.kindState = working
		e.Kind = r.classify(e)
		r.pop()
	}
	e.kindState = done
	return e.Kind
}

func (r *resolver) classify(e *entity) model.Kind {
	upper := lex.IsUpper(e.Name)
	if e.governor == nil {
		switch e.body.(type) {
		case nil:
			return model.Unknown
		case *ast.XMLValue:
			return model.ValueKind
		}
		if !upper {
			return model.ValueKind
		}
		return r.typeOrClass(e.scope, e.body, !lex.IsAllCaps(e.Name))
	}
	kind := governedKind(r.typeOrClass(e.governorScope, e.governor, false), upper)
	if kind == model.ValueSetKind && e.Origin == model.Argument && isPlainValue(e.body) {
		return model.ValueKind
	}
	return kind
}

// governedKind follows from the kind of a governor, and from whether the name starts with a capital.
func governedKind(governor model.Kind, upper bool) model.Kind {
	switch {
	case governor == model.Unknown:
		return model.Unknown
	case governor == model.ClassKind && upper:
		return model.ObjectSetKind
	case governor == model.ClassKind:
		return model.ObjectKind
	case upper:
		return model.ValueSetKind
	}
	return model.ValueKind
}

// isPlainValue recognises an actual parameter that is a value although its dummy starts with a capital.
func isPlainValue(n ast.Node) bool {
	ref, isReference := n.(*ast.Reference)
	_, isLiteral := n.(*ast.Literal)
	return isLiteral || (isReference && !lex.IsUpper(ref.Name.Text) && ref.Fields == nil)
}

// typeOrClass gives TypeKind, ClassKind or Unknown for notation that may be either.
func (r *resolver) typeOrClass(s *scope, n ast.Node, surelyType bool) model.Kind {
	switch n := n.(type) {
	case *ast.Class:
		return model.ClassKind
	case *ast.Expansion:
		return r.typeOrClass(s, n.Body, surelyType)
	case *ast.Reference:
		if n.Fields != nil {
			break
		}
		if n.Qualified != nil && n.Qualified.Category == ast.ClassCategory {
			return model.ClassKind
		}
		isSpeltAsType := surelyType || !lex.IsAllCaps(n.Name.Text)
		if n.Qualified != nil || (isSpeltAsType && r.onTrust(s, n, model.TypeKind) != nil) {
			break
		}
		e := r.target(s, n)
		switch kind := r.kind(e); {
		case e.Module.Missing && !surelyType && lex.IsAllCaps(e.Name):
			r.need(s, n, e, "to tell whether it is a type or a class")
			return model.Unknown
		case kind == model.Unknown && !e.Module.Missing:
			r.giveUp(s, n, e.asNeed())
			return kind
		case kind == model.ClassKind:
			return kind
		}
	}
	return model.TypeKind
}
