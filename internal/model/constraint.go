package model

import "github.com/asnx/asnx/ast"

// Constraint is a resolved constraint.
type Constraint struct {
	Loc
	Spec      Node // *Set, *UserDefined, *Table, *Contents or *Omission; nil after an error
	Exception *Exception
}

// Exception is an exception specification.
type Exception struct {
	Type  Type
	Value Value
}

// Set is a set of values or of objects. Its elements are values, objects,
// object sets, *SetOperation and the subtype elements below.
type Set struct {
	Loc
	Root       Node
	Extensible bool
	Additions  Node
}

// SetOperation is as in package ast.
type SetOperation struct {
	Loc
	Operator ast.Operator
	Operands []Node
}

// Range is a value range. A nil end is MIN or MAX.
type Range struct {
	Loc
	Low, High         Value
	LowOpen, HighOpen bool
	// Parent is the type whose least and greatest values MIN and MAX are.
	Parent Type
}

// Column is the values that the objects of a set give a field (X.681 clause 15). Nobody writes it as such: it is the
// constraint of the type that "Set.&field" denotes.
type Column struct {
	Loc
	From *FromObjects
}

// Nested is SIZE, FROM or WITH COMPONENT.
type Nested struct {
	Loc
	Aspect     ast.Aspect
	Constraint Constraint
}

// Includes is a contained subtype or, on an open type, a type constraint.
type Includes struct {
	Loc
	Type Type
	Open bool
}

// WithComponents constrains the components of a structure.
type WithComponents struct {
	Loc
	Of         *Structure
	Partial    bool
	Components []NamedConstraint
}

// NamedConstraint constrains one component.
type NamedConstraint struct {
	Loc
	Component  *Component
	Constraint *Constraint
	Presence   ast.Presence
}

// Pattern is a pattern constraint.
type Pattern struct {
	Loc
	Value Value
}

// Settings is a property settings constraint.
type Settings struct {
	Loc
	Text string
}

// UserDefined is CONSTRAINED BY.
type UserDefined struct {
	Loc
	Comment    string
	Parameters []UserParameter
}

// UserParameter is one of its parameters. A type or a class is just its Governor.
type UserParameter struct {
	Kind     Kind
	Governor Node
	Setting  Node
}

// Table is a table constraint.
type Table struct {
	Loc
	Set   Node
	Paths []*AtPath
}

// AtPath leads from an enclosing structure to a component.
type AtPath struct {
	Loc
	Level  int
	Anchor *Structure
	// Depth counts the structures and collections between the path and its anchor, where it is written.
	Depth int
	Steps []*Component
}

// Contents is a contents constraint.
type Contents struct {
	Loc
	Type      Type
	EncodedBy Value
}

// SizeRange gives the bounds of "SIZE (a..b)" where both are literal numbers, or
// empty for MIN or MAX: a simple range in the sense of RFC 4912 section 6.13.
func (c *Constraint) SizeRange() (low, high string, ok bool) {
	size, ok := c.only().(*Nested)
	if !ok || size.Aspect != ast.Size {
		return "", "", false
	}
	r, ok := size.Constraint.only().(*Range)
	if !ok || r.LowOpen || r.HighOpen {
		return "", "", false
	}
	bound := func(v Value) string {
		if decoded, isDecoded := v.(*Decoded); isDecoded {
			v = decoded.Value
		}
		s, isLiteral := v.(*Scalar)
		ok = ok && (v == nil || (isLiteral && s.Text[0] != '-'))
		if isLiteral {
			return s.Text
		}
		return ""
	}
	low = bound(r.Low)
	high = bound(r.High)
	return low, high, ok
}

func (c *Constraint) only() Node {
	if s, ok := c.Spec.(*Set); ok && !s.Extensible && c.Exception == nil {
		return s.Root
	}
	return nil
}

// Dotted gives the names of its steps, as in "header.id".
func (p *AtPath) Dotted() (text string) {
	for i, step := range p.Steps {
		if i > 0 {
			text += "."
		}
		text += step.Identifier
	}
	return text
}
