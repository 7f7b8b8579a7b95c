// Package kept is the format of the annotations that hold notation which has no ASN.X form.
// Stored documents depend on it, so it may be added to but not changed.
package kept

import (
	"iter"

	"github.com/asnx/asnx/internal/xmltree"
)

// Namespace is that of the notation element, and Prefix is how it is written.
const (
	Namespace = "https://github.com/asnx/asnx/notation/1"
	Prefix    = "asn1"
	Element   = "notation"
)

// Kind is the value of the "kind" attribute: what the text stands for.
type Kind string

// The kinds.
const (
	// Type replaces the annotated type.
	Type Kind = "type"
	// TypePrefix stands before the annotated type or reference component.
	TypePrefix Kind = "prefix"
	// Constraint replaces the includes element around the annotated type.
	Constraint Kind = "constraint"
	// Value replaces a literal within the annotated element; the "literal" attribute numbers it from 1.
	Value Kind = "value"
	// IRI is that of the annotated module.
	IRI Kind = "iri"
	// Section is an encoding control section of the annotated module.
	Section Kind = "section"
)

// Literals yields, in document order, each element within root that is a literalValue or has that attribute.
func Literals(root *xmltree.Node) iter.Seq[*xmltree.Node] {
	return func(yield func(*xmltree.Node) bool) { literals(root, yield) }
}

func literals(e *xmltree.Node, yield func(*xmltree.Node) bool) bool {
	if (e.Local == "literalValue" || e.Attr("", "literalValue") != nil) && !yield(e) {
		return false
	}
	for child := range e.Elements() {
		if child.Local != "annotation" && !literals(child, yield) {
			return false
		}
	}
	return true
}
