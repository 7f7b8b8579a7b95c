package vocab

import (
	"iter"

	"github.com/asnx/asnx/internal/base/xmltree"
)

// The element of an annotation that holds notation which has no ASN.X form.
// Stored documents depend on its format, so that may be added to but not changed.
const (
	NotationNamespace = "https://github.com/asnx/asnx/notation/1"
	NotationPrefix    = "asn1"
	NotationElement   = "notation"
)

// KeptKind is the value of the "kind" attribute: what the text stands for.
type KeptKind string

// The kinds.
const (
	// KeptType replaces the annotated type.
	KeptType KeptKind = "type"
	// KeptPrefix stands before the annotated type or reference component.
	KeptPrefix KeptKind = "prefix"
	// KeptConstraint replaces the includes element around the annotated type.
	KeptConstraint KeptKind = "constraint"
	// KeptValue replaces a literal within the annotated element; the "literal" attribute numbers it from 1.
	KeptValue KeptKind = "value"
	// KeptIdentifier is that of the annotated module, where it has a placeholder.
	KeptIdentifier KeptKind = "identifier"
	// KeptIRI is that of the annotated module.
	KeptIRI KeptKind = "iri"
	// KeptSection is an encoding control section of the annotated module.
	KeptSection KeptKind = "section"
	// KeptFault is a faulty part that is left out. The attributes below describe it.
	KeptFault KeptKind = "fault"
)

// The attributes of a KeptFault.
const (
	FaultPart   = "part" // an ast.OmittedPart
	FaultReason = "reason"
	FaultUses   = "uses"
	// FaultPosition counts from 1 among the members of the root of a set or, with FaultInAdditions, of its additions.
	FaultPosition    = "position"
	FaultInAdditions = "addition"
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
