// Package ast declares the syntax tree of ASN.1 (X.680 to X.683) and of its
// encoding instructions. The tree records what was written and where, not
// what it means. The nodes in asnx.go come only from ASN.X documents.
package ast

import (
	"strings"
	"unicode/utf8"
)

// Span is a range of bytes of File.Text.
type Span struct{ Start, End int32 }

// Extent returns the span itself, which makes each struct that embeds one a Node.
func (s Span) Extent() Span { return s }

// Node is any piece of notation.
type Node interface{ Extent() Span }

// Name is a word. Text is empty where an optional name is absent.
type Name struct {
	Span
	Text string
}

// File is one parsed file.
type File struct {
	Name    string
	Text    string // decoded to UTF-8, with LF line ends
	Modules []*Module
}

// Position gives the line and the column of an offset, such as the Start or End of a Span.
// Both count from 1, and columns count characters, as in findings. It reads the text up to the offset.
func (f *File) Position(offset int32) (line, column int) {
	before := f.Text[:min(max(int(offset), 0), len(f.Text))]
	lineStart := strings.LastIndexByte(before, '\n') + 1
	return 1 + strings.Count(before, "\n"), 1 + utf8.RuneCountInString(before[lineStart:])
}

// Tagging is the tag default of a module, or the keyword after a tag.
type Tagging uint8

// The kinds of tagging.
const (
	NoTagging Tagging = iota
	Explicit
	Implicit
	Automatic
)

// Module is a ModuleDefinition.
type Module struct {
	Span
	Name                 Name
	Identifier           *ObjectIdentifier
	IRI                  *Literal
	Instructions         string // the default encoding reference, such as "RXER"
	Tagging              Tagging
	ExtensibilityImplied bool
	Exports              *Exports // nil when everything is exported
	Imports              []*Import
	Assignments          []*Assignment
	RXER                 *RXERSection
	Sections             []Section // the encoding control sections but that of RXER
	Annotation           string    // from ASN.X
	// Provisional stands in place of Identifier where an arc is still to be assigned, as in "id-mod-draft(TBD)".
	// Its text has no comments, and single spaces.
	Provisional *Braces
	// Incomplete is set when a syntax error may have hidden definitions or imports.
	Incomplete bool
	// Skipped lists the text outside assignments that syntax errors have made the parser pass over.
	Skipped []Span
	// Omissions lists, from ASN.X, the faulty parts that nothing stands in for.
	Omissions []*Omission
}

// Exports is an EXPORTS list.
type Exports struct {
	Span
	Symbols []Name
}

// Import is a SymbolsFromModule, or an import element of ASN.X.
type Import struct {
	Span
	Symbols    []Name
	Module     Name
	Identifier Value // nil, *Braces, *Reference or *ObjectIdentifier
	Selection  ImportSelection
	Document   *ImportedDocument // from ASN.X
}

// ImportSelection widens the identifier of an import (X.680 clause 13.16).
type ImportSelection uint8

// The selection options.
const (
	Exactly ImportSelection = iota
	WithSuccessors
	WithDescendants
)

// Assignment is any assignment. What it assigns follows from the case of its
// name and from whether its governor turns out to be a type or a class.
type Assignment struct {
	Span
	Name       Name
	Parameters []*Parameter
	Governor   Type
	// Body is a Type, a Value, a *Class or a *Macro. It is nil after a
	// syntax error; the Span is then that of all the text that was passed over.
	Body       Node
	Annotation string // from ASN.X
}

// Parameter is a dummy reference with its governor, if it has one.
type Parameter struct {
	Governor Type
	Name     Name
}

// Macro is a MACRO definition of X.208, whose body is not kept.
type Macro struct{ Span }
