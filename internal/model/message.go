package model

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
)

// The values here occur in messages, and never in a specification. Where a message is binary, the Loc of each of its
// values has no file, and its span counts bits.

// Rules is a set of binary encoding rules. It is 0 where they are not known.
type Rules uint8

// The rules.
const (
	BER Rules = iota + 1
	DER
	PER
	UPER
)

func (r Rules) String() string { return [...]string{"", "ber", "der", "per", "uper"}[r] }

// RulesNamed is the inverse of String. It gives 0 for any other word.
func RulesNamed(name string) Rules {
	for r := BER; r <= UPER; r++ {
		if r.String() == name {
			return r
		}
	}
	return 0
}

// IsPacked reports whether the rules are a variant of PER.
func (r Rules) IsPacked() bool { return r == PER || r == UPER }

// Reads reports whether a decoder for these rules reads what the others have written.
func (r Rules) Reads(other Rules) bool { return r.Family() == other.Family() }

// Family is BER for DER, and otherwise the rules themselves.
func (r Rules) Family() Rules {
	if r == DER {
		return BER
	}
	return r
}

// Encoding is the value of an open type that is known only by its bytes.
type Encoding struct {
	Loc
	Rules  Rules
	Octets []byte
	// Guess, if not nil, is what the universal tags among the octets say.
	Guess *OpenValue
}

// Postponed is an item of a list in a large message. It is read again whenever it is needed, since a value takes some
// twenty times the memory of its bytes. Final reads it. It has been found to be valid, to hold no other encoding, and
// to be nothing but elements and text of XML 1.0.
type Postponed struct {
	Loc
	Read func() Value
}

// Unrecognized is a part of a message that the schema does not know: an addition, an alternative, an item of an
// ENUMERATED or, in XML, the value of an open type. It keeps what the rules that it came in need to write it again.
type Unrecognized struct {
	Loc
	Name   string
	XML    *UnknownXML
	Binary *UnknownBinary
}

// UnknownXML is an element, an attribute, or else what is in the element or the attribute of a known component.
type UnknownXML struct {
	// Element is a self-contained copy (RFC 4910 section 6.8.8.1).
	Element *xmltree.Node
	// IsContent says that the name of the element is that of a known component.
	IsContent  bool
	Attributes []xmltree.Attr
	Text       string
	// Namespaces declares the prefixes that the attributes and the text may use.
	Namespaces []xmltree.Attr
}

// UnknownBinary is an extension in BER or in PER.
type UnknownBinary struct {
	Rules Rules
	// Octets is a whole encoding. For an item it is the contents in BER, and nil in PER.
	Octets []byte
	// Index counts from 0 among the additions in PER, and Additions is how many the sender's SEQUENCE or SET has.
	Index, Additions int
}

// UnknownComponent is that of a field whose value is an Unrecognized addition or alternative.
var UnknownComponent = &Component{Form: Group}

// ListOfAny is the type of a SEQUENCE or a SET of which nothing is known but its tag.
func ListOfAny(kind ast.StructureKind) *Collection {
	if kind == ast.Set {
		return setOfAny
	}
	return sequenceOfAny
}

var (
	anyItem       = &Component{Syntax: &ast.Component{}, Name: ExpandedName{Local: "item"}, Type: &Any{}}
	sequenceOfAny = &Collection{Kind: ast.Sequence, Item: anyItem}
	setOfAny      = &Collection{Kind: ast.Set, Item: anyItem}
)
