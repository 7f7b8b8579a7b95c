package ast

// Class is an ObjectClassDefn.
type Class struct {
	Span
	Fields []*FieldSpec
	Syntax []SyntaxItem // nil without WITH SYNTAX
}

// FieldSpec is one field of a class.
type FieldSpec struct {
	Span
	Name       Name   // without the ampersand
	Governor   Type   // a type or a class; nil for a type field and for a field of variable type
	TypeField  []Name // the field that gives a variable type
	Unique     bool
	Optional   bool
	Default    Node   // a Type or a Value
	Annotation string // from ASN.X
}

// SyntaxItem is a literal, a field or an optional group of a WITH SYNTAX list.
type SyntaxItem struct {
	Span
	Literal string
	Field   string
	Group   []SyntaxItem
}

// Object is an ObjectDefn in either syntax.
type Object struct {
	Span
	Settings []FieldSetting
}

// FieldSetting gives one field of an object a Type or a Value.
type FieldSetting struct {
	Name    Name
	Setting Node
}
