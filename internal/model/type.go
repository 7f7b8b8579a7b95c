package model

import (
	"strings"
	"sync"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/lex"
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

// Extensible reports whether the type is an ENUMERATED that is so, explicitly or by default (X.680 clause 13.4).
func (b *Builtin) Extensible() bool {
	isImplied := b.Kind == ast.Enumerated && b.Module != nil && b.Module.ExtensibilityImplied
	return b.Extension != nil || isImplied
}

// RootItems counts the items before any extension marker.
func (b *Builtin) RootItems() int {
	if b.Extension == nil {
		return len(b.Items)
	}
	return b.Extension.First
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
	respelled := strings.Contains(identifier, "_") || lex.IsUpper(identifier)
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

// NamesItem reports whether a name, of ASN.1 or of ASN.X, is that of the items.
func (c *Collection) NamesItem(name ast.ComponentName) bool {
	if name.Expanded != nil {
		return name.Text == c.Item.Name.Local
	}
	return lex.Respell(name.Text) == c.Item.Identifier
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
	// Default is the tag default of the module that it is written in.
	Default ast.Tagging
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
func (*Omission) isType()    {}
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
