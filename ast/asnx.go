package ast

// ImportedDocument is how an ASN.X import identifies a module besides by its name.
type ImportedDocument struct {
	Namespace, SchemaIdentity, Location string
	// Implied marks a module that an expansion or an annotation names but no import element does.
	Implied bool
}

// QualifiedName is the rest of the name in an ASN.X reference.
type QualifiedName struct {
	Namespace, Context string
	Category           Category
}

// Category is the sort of thing that an ASN.X reference names. Each has its own names.
type Category uint8

// The categories.
const (
	TypeCategory Category = iota
	ValueCategory
	ClassCategory
	ObjectCategory
	ObjectSetCategory
	ElementCategory
	AttributeCategory
)

// ExpandedName is the rest of the name of a component in ASN.X.
type ExpandedName struct {
	Namespace string
	Attribute bool
}

// Expansion is a type, value, class, object or set that ASN.X gives in line
// for a parameterized or a dummy reference (RFC 4912 section 13).
type Expansion struct {
	Span
	Name   string
	Module *Import // nil when the module stays the same
	Dummy  bool
	IsSet  bool // it is an object set, where an object could stand too
	Body   Node
}

// Ancestor refers back to an enclosing type.
type Ancestor struct {
	Span
	Target *Expansion
}

// FromObjects takes a field from a class, object or set that is given in line.
type FromObjects struct {
	Span
	Source  Node
	OfClass bool
	Fields  []Name
}

// Components is a notational value of a combining type.
type Components struct {
	Span
	Values []*NamedValue
}

// Encoded is a literal value, which can be decoded only once its type is known.
type Encoded struct {
	Span
	Simple bool // it is character data alone
}

// Implied is the type of a reference component, which ASN.X leaves out.
type Implied struct{ Span }

func (*Implied) typeNode() {}

func (*Expansion) typeNode()    {}
func (*Ancestor) typeNode()     {}
func (*FromObjects) typeNode()  {}
func (*Class) typeNode()        {}
func (*Expansion) valueNode()   {}
func (*FromObjects) valueNode() {}
func (*Components) valueNode()  {}
func (*Encoded) valueNode()     {}
func (*Object) valueNode()      {}
func (*ElementSet) valueNode()  {}

// Omission stands for faulty notation that a partial translation left out, and kept as text in an annotation.
type Omission struct {
	Span
	Part   OmittedPart
	Text   string
	Reason string
	// Uses lists the imported names in the text, each as "Module.name".
	Uses []string
}

// OmittedPart is what an Omission stands for.
type OmittedPart uint8

// The parts that can be left out.
const (
	OmittedType OmittedPart = iota
	OmittedConstraint
	OmittedDefault
	OmittedMember // of a set
	OmittedAssignment
	OmittedText // anything else
)

// String gives the part in one word.
func (p OmittedPart) String() string {
	return [...]string{"type", "constraint", "default", "member", "assignment", "text"}[p]
}

func (*Omission) typeNode()  {}
func (*Omission) valueNode() {}
