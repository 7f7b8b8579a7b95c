package ast

// Constraint is what stands between a constraint's parentheses.
type Constraint struct {
	Span
	Spec      Node // *ElementSet, *UserDefined, *Table or *Contents
	Exception *Exception
}

// Exception is an exception specification. Type is nil for a bare number or reference.
type Exception struct {
	Span
	Type  Type
	Value Value
}

// ElementSet is an ElementSetSpecs or an ObjectSetSpec. An element is a Type,
// a Value, or a *SetOperation, *Range, *Nested, *Includes, *WithComponents,
// *Pattern or *Settings.
type ElementSet struct {
	Span
	Root       Node
	Extensible bool
	Additions  Node
}

// Operator combines sets.
type Operator uint8

// The set operators.
const (
	Union Operator = iota
	Intersection
	Except // two operands, of which the first is nil in ALL EXCEPT
)

// SetOperation is a union, an intersection or an exclusion.
type SetOperation struct {
	Span
	Operator Operator
	Operands []Node
}

// Range is a value range. A nil end is MIN or MAX.
type Range struct {
	Span
	Low, High         Value
	LowOpen, HighOpen bool
}

// Aspect is the part of a value that a Nested constraint applies to.
type Aspect uint8

// The aspects.
const (
	Size     Aspect = iota // SIZE
	Alphabet               // FROM
	EachItem               // WITH COMPONENT
)

// String gives the keywords.
func (a Aspect) String() string { return [...]string{"SIZE", "FROM", "WITH COMPONENT"}[a] }

// Nested is a constraint on the size, the characters or the items of a value.
type Nested struct {
	Span
	Aspect     Aspect
	Constraint *Constraint
}

// Includes is "INCLUDES Type".
type Includes struct {
	Span
	Type Type
	Open bool // from ASN.X: a type constraint on an open type
}

// WithComponents is a MultipleTypeConstraints.
type WithComponents struct {
	Span
	Partial    bool
	Components []*NamedConstraint
}

// Presence is a presence constraint.
type Presence uint8

// The presence constraints.
const (
	AnyPresence Presence = iota
	Present
	Absent
	Optional
)

// String gives the keyword.
func (p Presence) String() string { return [...]string{"", "PRESENT", "ABSENT", "OPTIONAL"}[p] }

// NamedConstraint constrains one component.
type NamedConstraint struct {
	Name       ComponentName
	Constraint *Constraint
	Presence   Presence
}

// Pattern is "PATTERN Value".
type Pattern struct {
	Span
	Value Value
}

// Settings is a property settings constraint on a time type.
type Settings struct {
	Span
	Text string
}

// UserDefined is "CONSTRAINED BY { ... }".
type UserDefined struct {
	Span
	Comment    string
	Parameters []UserParameter
}

// UserParameter is a type or class, alone or as the governor of a value, object or set.
type UserParameter struct {
	Governor Type
	Value    Value
	IsSet    bool // from ASN.X, which says so; ASN.1 leaves it to the notation
}

// Table is a component relation constraint. In ASN.1, a simple table
// constraint looks like a single value and is parsed as one.
type Table struct {
	Span
	Set   Value
	Paths []*AtPath
}

// AtPath is an AtNotation. Level counts the dots after the @.
type AtPath struct {
	Span
	Level int
	Steps []ComponentName
}

// Contents is a contents constraint.
type Contents struct {
	Span
	Type      Type
	EncodedBy Value
}
