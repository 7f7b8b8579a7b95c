// Package model is what a specification means: every name is bound and every
// pair of braces is read. Package resolve builds it; after that it is only read.
package model

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/source"
)

// Namespace is that of ASN.X and of the built-in types.
const Namespace = "urn:ietf:params:xml:ns:asnx"

// Loc is where something was written.
type Loc = source.Loc

// Node is any part of the model.
type Node interface{ Where() Loc }

// Module is a resolved module.
type Module struct {
	Loc                  // of its name
	Syntax               *ast.Module
	Name                 string
	Identifier           string // dotted; empty when absent
	SchemaIdentity       string
	Namespace            string
	Prefix               string
	Tagging              ast.Tagging // never NoTagging
	ExtensibilityImplied bool

	Definitions []*Definition // the assignments without parameters
	Templates   []*Definition // the others, with their parameters unknown; only in a complete model
	Components  []*Component  // top-level
	Sections    []Node        // *XERSection, *GSERSection or *Foreign
	Omissions   []*Omission   // the faulty parts that nothing stands in for
	// Expanses gives about how many XML nodes some of its Roots expand to: those with very many.
	Expanses map[Node]int
	HasXER   bool // it has an XER section that RFC 4914 section 3 does not empty
	// SectionWords holds the words of its sections for other encodings, such as PER and JER. It is nil for none.
	SectionWords map[string]bool

	// Names gives the kind of each name that is defined here and has an ASN.X form.
	Names    map[string]*Definition
	Uses     []*Module // the modules that it imports or refers to
	Target   bool      // it was asked for, not merely imported
	Folder   string    // where its output goes, below the output directory
	FileName string    // that of its output, without an extension
	Home     string    // the folder that it was read from
	Basic    bool      // AdditionalBasicDefinitions or the built-in classes, which need no import
	Prelude  bool      // the built-in classes, which ASN.1 does not import either
	Missing  bool      // it was not found, so only the imported names are known
}

// Assigned gives the definition of an assignment, or nil if that is not among the Names.
func (m *Module) Assigned(a *ast.Assignment) *Definition {
	if d := m.Names[a.Name.Text]; d != nil && d.Syntax == a {
		return d
	}
	if !strings.Contains(a.Name.Text, "_") {
		return nil
	}
	for _, respelled := range m.Names {
		if respelled.Syntax == a {
			return respelled
		}
	}
	return nil
}

// Kind is what a definition or a field holds.
type Kind uint8

// The kinds.
const (
	Unknown Kind = iota
	TypeKind
	ValueKind
	ValueSetKind
	ClassKind
	ObjectKind
	ObjectSetKind
)

func (k Kind) String() string {
	return [...]string{"unknown", "a type", "a value", "a value set", "a class", "an object", "an object set"}[k]
}

// IsType reports whether something of this kind can stand for a type.
func (k Kind) IsType() bool { return k == TypeKind || k == ValueSetKind }

// IsInformation reports whether the kind is one of X.681: a class, an object or an object set.
func (k Kind) IsInformation() bool { return k == ClassKind || k == ObjectKind || k == ObjectSetKind }

// Origin is how a definition came to be.
type Origin uint8

// The origins.
const (
	Assigned Origin = iota
	Instance        // a parameterized assignment with actual parameters
	Argument        // an actual parameter; Module is where it was written
)

// Definition is anything that a reference can lead to.
type Definition struct {
	Loc    // of its name
	Syntax *ast.Assignment
	Name   string
	Module *Module
	Kind   Kind
	Origin Origin
	Serial int32 // distinct within one model
	// Arguments are those of an instance, and Owner is the instance of an argument. ASN.X has neither.
	Arguments []*Definition
	Owner     *Definition
	// Instantiation is nil but for an instance that a reference in ASN.1 has made, and a generic one.
	Instantiation *Instantiation

	Governor Node // the type of a value or value set, the class of an object or object set
	// Body is nil where the definition was not needed. That of a value set is a *Constrained.
	Body Node

	// What following Body would find, kept so that long chains of references cost nothing.
	Base       Type
	Constraint *Constrained // the outermost
	Final      Node         // the value, class or object behind any references
	Lexical    Lexical
}

// Instantiation is one use of a parameterized assignment.
type Instantiation struct {
	Template *Definition
	// Site is the reference. It is the name of the template for a generic instance, whose parameters are unknown.
	Site Loc
	// Caller is the use in whose body the reference stands, and Root the Site of the outermost.
	Caller *Instantiation
	Root   Loc
	// IsGeneric is set in a generic instance and in all within it. None of these is written.
	IsGeneric bool
	// Lender is the earlier instance whose Body this one shares, or nil.
	Lender *Definition
}

// Lexical marks the string types of AdditionalBasicDefinitions, which have a syntax and no white space.
type Lexical uint8

// The lexical forms.
const (
	AnyText Lexical = iota
	NCName
	XMLName
	AnyURI
)

// Ref is a reference of any kind.
type Ref struct {
	Loc
	Def *Definition
	// Shadowed marks a value whose bare name would mean an item of the governing type.
	Shadowed bool
	// As, if not nil, is the referenced value as one of the type of this place, where that differs from its own.
	As Value
}

// Invalid stands for notation that had an error, or that cannot be read without a missing definition.
type Invalid struct {
	Loc
	// Cyclic is a type or an element of a constraint that leads back to itself. It is for printing, and no walk follows
	// it.
	Cyclic Node
}

// Omission is a faulty part that a partial translation leaves out. It is an unknown type, an unknown value
// or member of a set, or the Spec of a constraint.
type Omission struct {
	Loc
	Syntax *ast.Omission
	// Tag is the one that the text of a type starts with, or nil. If its number is known, the open type keeps it.
	Tag *Tag
}

// ExpandedName is an XML name with its namespace.
type ExpandedName struct{ Space, Local string }

func (n ExpandedName) String() string {
	if n.Space == "" {
		return n.Local
	}
	return "{" + n.Space + "}" + n.Local
}
