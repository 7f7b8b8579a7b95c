package ast

// Value is the notation for a value. *Braces and *Reference in its place may also be an object or a set.
type Value interface {
	Node
	valueNode()
}

// LiteralKind is the lexical form of a Literal.
type LiteralKind uint8

// The forms of literal.
const (
	NumberLiteral  LiteralKind = iota // decimal digits, with any sign
	RealLiteral                       // a number with a fraction or an exponent
	StringLiteral                     // the characters, without quotes or folding
	BinaryLiteral                     // the digits of a bstring
	HexLiteral                        // the digits of an hstring, in upper case
	KeywordLiteral                    // TRUE, FALSE, NULL or a special REAL
)

// Literal is a value of one token.
type Literal struct {
	Span
	Kind LiteralKind
	Text string
}

// Braces is a balanced run of notation, braces included. What it is depends
// on a governor, perhaps in another module; parser.Deferred reads it once that is known.
type Braces struct {
	Span
	Text string
}

// NamedValue is a CHOICE value, or one component of a larger value.
type NamedValue struct {
	Span
	Name  ComponentName // empty when the value stands alone
	Value Value
}

// OpenValue is "Type : Value".
type OpenValue struct {
	Span
	Type  Type
	Value Value
}

// Containing is the value "CONTAINING Value".
type Containing struct {
	Span
	Value Value
}

// ObjectIdentifier is a list of arcs. An arc that is a bare name has only a Number, a *Reference.
type ObjectIdentifier struct {
	Span
	Arcs []NamedNumber
}

// XMLValue is the right side of an XML value assignment.
type XMLValue struct {
	Span
	Text string
}

func (*Literal) valueNode()          {}
func (*Braces) valueNode()           {}
func (*NamedValue) valueNode()       {}
func (*OpenValue) valueNode()        {}
func (*Containing) valueNode()       {}
func (*ObjectIdentifier) valueNode() {}
func (*XMLValue) valueNode()         {}
func (*Reference) valueNode()        {}
