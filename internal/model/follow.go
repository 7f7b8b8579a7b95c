package model

import (
	"iter"

	"cmp"
	"slices"

	"github.com/asnx/asnx/ast"
)

// Inner is the type that t prefixes, constrains, references or denotes. It is
// t itself for a base type and nil for an unknown one.
func Inner(t Type) Type {
	switch t := t.(type) {
	case *Ref:
		inner, _ := t.Def.Body.(Type)
		return inner
	case *Prefixed:
		return t.Type
	case *Constrained:
		return t.Type
	case *Embedded:
		return t.Type
	case *Selection:
		if t.Alternative != nil {
			return t.Alternative.Type
		}
	case *FieldType:
		if f := t.Field(); f != nil {
			if fixed, ok := f.Governor.(Type); ok {
				return fixed
			}
			return t
		}
	case *FromObjects:
		inner, _ := t.Target.(Type)
		return inner
	case *Invalid, *Omission:
	default:
		return t
	}
	return nil
}

// References yields those on the way from a type to its base.
func References(t Type) iter.Seq[*Ref] {
	return func(yield func(*Ref) bool) {
		for at := t; at != nil && Inner(at) != at; at = Inner(at) {
			if ref, isReference := at.(*Ref); isReference && !yield(ref) {
				return
			}
		}
	}
}

// Base is the base type of RFC 4911 section 3, or nil when it is unknown.
func Base(t Type) Type {
	for {
		if ref, ok := t.(*Ref); ok {
			return ref.Def.Base
		}
		inner := Inner(t)
		if inner == t || inner == nil {
			return inner
		}
		t = inner
	}
}

// Outermost is the first constraint on the way from a type to its base, or nil.
// The next one is Outermost(c.Type).
func Outermost(t Type) *Constrained {
	for {
		switch t := t.(type) {
		case *Ref:
			return t.Def.Constraint
		case *Constrained:
			return t
		}
		inner := Inner(t)
		if inner == t || inner == nil {
			return nil
		}
		t = inner
	}
}

// LexicalOf tells whether a type is, directly or not, NCName, Name or AnyURI.
func LexicalOf(t Type) Lexical {
	for {
		if ref, ok := t.(*Ref); ok {
			return ref.Def.Lexical
		}
		inner := Inner(t)
		if inner == t || inner == nil {
			return AnyText
		}
		t = inner
	}
}

// Bare strips the prefixes and constraints that are written around a type.
func Bare(t Type) Type {
	for {
		switch t.(type) {
		case *Prefixed, *Constrained:
			t = Inner(t)
		default:
			return t
		}
	}
}

// IsOpen reports whether a base type is an open type.
func IsOpen(base Type) bool {
	switch base.(type) {
	case *Any, *FieldType:
		return true
	}
	return false
}

// KindOf is the kind of a built-in base type, and 0 for any other.
func KindOf(base Type) ast.BuiltinKind {
	if b, ok := base.(*Builtin); ok {
		return b.Kind
	}
	return 0
}

// StructureOf is the SEQUENCE, SET or CHOICE that the values of a base type are written as, or nil.
func StructureOf(base Type) *Structure {
	switch t := base.(type) {
	case *Structure:
		return t
	case *Builtin:
		return t.Associated
	case *InstanceOf:
		return t.Associated
	}
	return nil
}

// Describe names a base type for a message.
func Describe(base Type) string {
	switch t := base.(type) {
	case *Builtin:
		return t.Kind.String()
	case *Structure:
		return t.Kind.String()
	case *Collection:
		return t.Kind.String() + " OF"
	case *InstanceOf:
		return "INSTANCE OF"
	}
	return "an open type"
}

// IsChoice reports whether a base type is a CHOICE.
func IsChoice(base Type) bool {
	s, ok := base.(*Structure)
	return ok && s.Kind == ast.Choice
}

// IsUnion reports whether a base type is a CHOICE under the UNION instruction.
func IsUnion(base Type) bool {
	s, ok := base.(*Structure)
	return ok && s.Union
}

// WrittenTag is the tag that is written before a type, or nil. Its number is empty if that is unknown.
func WrittenTag(t Type) *Tag {
	for {
		switch n := t.(type) {
		case *Omission:
			return n.Tag
		case *Prefixed:
			if tag, isTag := n.Prefix.(*Tag); isTag {
				return tag
			}
			t = n.Type
		default:
			return nil
		}
	}
}

// IsAutomatic reports whether automatic tagging applies (X.680 clause 25.3).
func (s *Structure) IsAutomatic() bool {
	isTagged := func(c *Component) bool { return !c.Syntax.ComponentsOf && WrittenTag(c.Type) != nil }
	return s.Module.Tagging == ast.Automatic && !slices.ContainsFunc(s.Components, isTagged)
}

// Head strips the constraints and the encoding instructions that are written around a type, up to any tag.
func Head(t Type) Type {
	for {
		switch n := t.(type) {
		case *Constrained:
			t = n.Type
		case *Prefixed:
			if _, isTag := n.Prefix.(*Tag); isTag {
				return t
			}
			t = n.Type
		default:
			return t
		}
	}
}

// IsImplicit reports whether a tag replaces that of a type which has one, and is no dummy reference.
func (t *Tag) IsImplicit() bool { return cmp.Or(t.Tagging, t.Default) != ast.Explicit }

// IsOmitted reports whether a type is unknown because a partial translation has left it out.
func IsOmitted(t Type) bool {
	for t != nil && Inner(t) != t {
		if _, isOmission := t.(*Omission); isOmission {
			return true
		}
		t = Inner(t)
	}
	return false
}
