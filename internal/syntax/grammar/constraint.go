package grammar

import "github.com/asnx/asnx/ast"

// GeneralConstraint is one of the constraints of X.682. A table constraint without paths looks like a single value,
// so it is not among them.
type GeneralConstraint struct {
	Parameters Token     `parser:"  'CONSTRAINED' 'BY' @Braces"`
	ObjectSet  Token     `parser:"| @Braces"`
	Paths      Token     `parser:"  @Braces"`
	Containing ast.Type  `parser:"| ('CONTAINING' @@)?"`
	EncodedBy  ast.Value `parser:"  ('ENCODED' 'BY' @@)?"`
}

// UserParameter is one parameter of CONSTRAINED BY (X.682 clause 9.3).
type UserParameter struct {
	Governor ast.Type  `parser:"@@"`
	Value    ast.Value `parser:"(':' @@)?"`
}

// AtNotation is a path to a component (X.682 clause 10.7).
type AtNotation struct {
	Dots  string       `parser:"'@' @('.' | '..' | '...')*"`
	Steps []Identifier `parser:"@@ ('.' @@)*"`
}

// KeywordElement is a subtype element that starts with a keyword other than SIZE (X.680 clause 51.1).
type KeywordElement struct {
	Alphabet   Constraint `parser:"  'FROM' @@"`
	EachItem   Constraint `parser:"| 'WITH' ( 'COMPONENT' @@"`
	Components Token      `parser:"         | 'COMPONENTS' @Braces )"`
	Includes   ast.Type   `parser:"| 'INCLUDES' @@"`
	Pattern    ast.Value  `parser:"| 'PATTERN' @@"`
	Settings   Token      `parser:"| 'SETTINGS' @String"`
}

// NamedConstraint is one item of WITH COMPONENTS (X.680 clause 51.8).
type NamedConstraint struct {
	Name       Token      `parser:"@Lower"`
	Constraint Constraint `parser:"@@?"`
	Presence   string     `parser:"@('PRESENT' | 'ABSENT' | 'OPTIONAL')?"`
}

// AllExcept is every value or object but some (X.680 clause 50.1).
type AllExcept struct {
	Excluded Element `parser:"'ALL' 'EXCEPT' @@"`
}

// ExceptionSpec is that of X.680 clause 53.4. The value may be "Type : value".
type ExceptionSpec struct {
	Value ast.Value `parser:"'!' @@"`
}
