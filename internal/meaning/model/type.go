package model

import (
	"cmp"
	"strings"
	"sync"

	"github.com/asnx/asnx/ast"
)

// Type is a resolved type.
type Type interface {
	Node
	isType()
}

// Builtin is a built-in type without components of its own.
type Builtin struct {
	Loc
	Kind      ast.BuiltinKind
	Items     []Item
	Extension *Extension
	Module    *Module
	// Associated is the SEQUENCE that the values of EXTERNAL, EMBEDDED PDV and CHARACTER STRING are written as.
	Associated *Structure

	index *itemIndex
}

// Item is a named number, a named bit or an enumeration item.
type Item struct {
	Loc
	Identifier string
	Name       string // after any VALUES instruction
	Number     string // empty for an enumeration item that gives none
}

type itemIndex struct {
	once                 sync.Once
	byIdentifier, byName map[string]*Item
}

// shortList is the length up to which searching is cheaper than an index.
const shortList = 16

// SetItems gives the type its items.
func (b *Builtin) SetItems(items []Item) {
	b.Items = items
	if len(items) > shortList {
		b.index = new(itemIndex)
	}
}

// Item finds an item by its identifier.
func (b *Builtin) Item(identifier string) *Item {
	respelled := strings.Contains(identifier, "_")
	if b.index != nil && !respelled {
		return b.indexed().byIdentifier[identifier]
	}
	for i := range b.Items {
		if item := &b.Items[i]; item.Identifier == identifier || (respelled && item.Written() == identifier) {
			return item
		}
	}
	return nil
}

// ItemNamed finds an item by its name in XML.
func (b *Builtin) ItemNamed(name string) *Item {
	if b.index != nil {
		return b.indexed().byName[name]
	}
	for i := range b.Items {
		if b.Items[i].Name == name {
			return &b.Items[i]
		}
	}
	return nil
}

func (b *Builtin) indexed() *itemIndex {
	x := b.index
	x.once.Do(func() {
		x.byIdentifier = map[string]*Item{}
		x.byName = map[string]*Item{}
		for i := len(b.Items) - 1; i >= 0; i-- {
			item := &b.Items[i]
			x.byIdentifier[item.Identifier] = item
			x.byName[item.Name] = item
		}
	})
	return x
}

// Extension locates the extension additions in a list: they are those from First up to End.
type Extension struct {
	Loc
	Exception  *Exception
	First, End int
}

// Collection is a SEQUENCE OF or SET OF.
type Collection struct {
	Loc
	Kind ast.StructureKind
	Item *Component
	List bool
}

// Prefixed is a type after a *Tag, *XERInstruction, *GSERInstruction or *Foreign.
// RXER instructions do not appear: their effects are in the types and components.
type Prefixed struct {
	Loc
	Prefix Node
	Type   Type
}

// Tag is a tag.
type Tag struct {
	Loc
	Class   ast.TagClass
	Number  string
	Tagging ast.Tagging
}

// Constrained is a type with a constraint.
type Constrained struct {
	Loc
	Type       Type
	Constraint Constraint
	BeforeOf   bool // the constraint was written between SEQUENCE or SET and OF
}

// Selection is the type of one alternative of a CHOICE.
type Selection struct {
	Loc
	From        Type
	Alternative *Component
}

// FieldType is "Class.&field".
type FieldType struct {
	Loc
	Class  Node
	Fields []*Field
}

// Field is the last field of the path; nil after an error.
func (f *FieldType) Field() *Field {
	if len(f.Fields) == 0 {
		return nil
	}
	return f.Fields[len(f.Fields)-1]
}

// InstanceOf is "INSTANCE OF Class".
type InstanceOf struct {
	Loc
	Class      Node
	Associated *Structure
}

// Any is the open type of 1988.
type Any struct {
	Loc
	DefinedBy string
}

// Embedded is Markup under TYPE-REF or REF-AS-TYPE.
type Embedded struct {
	Loc
	Reference *ExternalName
	Type      Type
}

// ExternalName is the operand of a reference instruction (RFC 4911 section 6).
type ExternalName struct {
	Loc
	Kind        ast.RXERKind
	Name        ExpandedName
	ElementType string // as written in REF-AS-ELEMENT or REF-AS-TYPE
	Context     string
	Component   *Component // of COMPONENT-REF
}

func (*Ref) isType()         {}
func (*Invalid) isType()     {}
func (*Builtin) isType()     {}
func (*Structure) isType()   {}
func (*Collection) isType()  {}
func (*Prefixed) isType()    {}
func (*Constrained) isType() {}
func (*Selection) isType()   {}
func (*FieldType) isType()   {}
func (*FromObjects) isType() {}
func (*InstanceOf) isType()  {}
func (*Any) isType()         {}
func (*Embedded) isType()    {}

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
	case *Invalid:
	default:
		return t
	}
	return nil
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

// BuiltinName is the local name of a built-in type in the ASN.X namespace (RFC 4910 section 5).
func BuiltinName(k ast.BuiltinKind) string { return strings.ReplaceAll(k.String(), " ", "-") }

// BuiltinWithName is the inverse of BuiltinName. It gives 0 for any other name.
func BuiltinWithName(local string) ast.BuiltinKind {
	kind := cmp.Or(ast.BuiltinNamed(local), ast.BuiltinNamed(strings.ReplaceAll(local, "-", " ")))
	if kind == ast.Enumerated {
		return 0
	}
	return kind
}

// QualifiedName is the expanded name of a namespace-qualified reference (RFC 4910 section 5).
func QualifiedName(t Type) (ExpandedName, bool) {
	switch t := t.(type) {
	case *Prefixed:
		return QualifiedName(t.Type)
	case *Builtin:
		return ExpandedName{Namespace, BuiltinName(t.Kind)}, t.Items == nil
	case *Ref:
		d := t.Def
		return ExpandedName{d.Module.Namespace, d.Name},
			d.Origin == Assigned && d.Module.Namespace != "" && !IsOpen(d.Base) && SpecialOf(d.Base) != Markup
	}
	return ExpandedName{}, false
}
