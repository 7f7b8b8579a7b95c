package xerei

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// ResolveOperands evaluates the operands of an instruction for a type, which is nil if its targets give none.
func ResolveOperands(s Scope, i *model.XERInstruction, t model.Type) {
	n := i.Syntax
	text := func(operand ast.Value) *string {
		if operand == nil {
			return nil
		}
		return new(s.Text(operand, model.AnyText))
	}
	switch {
	case n.Negated:
	case n.Kind == ast.XERDefaultForEmpty:
		i.Default = s.Value(n.Value, defaultGovernor(s, n.Value, t))
	default:
		i.Text = text(n.Value)
		if n.Prefix != nil {
			i.Prefix = s.Text(n.Prefix, model.NCName)
		}
		for _, uri := range n.Namespaces {
			i.Namespaces = append(i.Namespaces, text(uri))
		}
	}
}

// defaultGovernor is the type of a DEFAULT-FOR-EMPTY value. On a SEQUENCE, that
// is the type of the component that supplies the character data (X.693 clause 23).
func defaultGovernor(s Scope, v ast.Value, t model.Type) model.Type {
	if t == nil {
		return governorByForm(s, v)
	}
	sequence, ok := s.Base(t).(*model.Structure)
	if !ok || sequence.Kind != ast.Sequence || hasComponents(v) {
		return t
	}
	for _, m := range slices.Backward(sequence.Members()) {
		switch base := s.Base(m.Type).(type) {
		case *model.Builtin:
			if !isAttribute(s, m.Component, sequence) {
				return m.Type
			}
		case *model.Collection:
			// Under EMBED-VALUES, a first component that is a list of strings holds the text.
			if m.Component == sequence.Components[0] && model.KindOf(s.Base(base.Item.Type)) == ast.UTF8String {
				return base.Item.Type
			}
		}
	}
	return t
}

// governorByForm gives a type to a value that shows its own, for targets such as ALL.
func governorByForm(s Scope, v ast.Value) model.Type {
	switch v := v.(type) {
	case *ast.Encoded:
		return s.Builtin(ast.UTF8String)
	case *ast.Literal:
		switch {
		case v.Kind == ast.StringLiteral:
			return s.Builtin(ast.UTF8String)
		case v.Kind == ast.NumberLiteral:
			return s.Builtin(ast.Integer)
		case v.Text == "TRUE" || v.Text == "FALSE":
			return s.Builtin(ast.Boolean)
		}
	}
	s.Errorf(v, "the targets of DEFAULT-FOR-EMPTY give no type to read this value with")
	return nil
}

// hasComponents reports whether a value is written as that of a whole SEQUENCE.
func hasComponents(v ast.Value) bool {
	switch v := v.(type) {
	case *ast.Braces, *ast.Components:
		return true
	case *ast.Encoded:
		return !v.Simple
	}
	return false
}
