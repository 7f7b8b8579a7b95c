package ast

// Type is the notation for a type. A *Reference in its place may also name a class or an object set.
type Type interface {
	Node
	typeNode()
}

// BuiltinKind is a built-in type that has no components.
type BuiltinKind uint8

// The built-in types. Those from Time on are newer than ASN.X.
const (
	Boolean BuiltinKind = iota + 1
	Integer
	Enumerated
	Real
	BitString
	OctetString
	Null
	OID
	RelativeOID
	External
	EmbeddedPDV
	CharacterString
	GeneralizedTime
	UTCTime
	ObjectDescriptor
	BMPString
	GeneralString
	GraphicString
	IA5String
	ISO646String
	NumericString
	PrintableString
	TeletexString
	T61String
	UniversalString
	UTF8String
	VideotexString
	VisibleString
	Time
	Date
	TimeOfDay
	DateTime
	Duration
	OIDIRI
	RelativeOIDIRI
)

var builtinNames = [...]string{
	"", "BOOLEAN", "INTEGER", "ENUMERATED", "REAL", "BIT STRING", "OCTET STRING", "NULL",
	"OBJECT IDENTIFIER", "RELATIVE-OID", "EXTERNAL", "EMBEDDED PDV", "CHARACTER STRING",
	"GeneralizedTime", "UTCTime", "ObjectDescriptor", "BMPString", "GeneralString", "GraphicString",
	"IA5String", "ISO646String", "NumericString", "PrintableString", "TeletexString", "T61String",
	"UniversalString", "UTF8String", "VideotexString", "VisibleString",
	"TIME", "DATE", "TIME-OF-DAY", "DATE-TIME", "DURATION", "OID-IRI", "RELATIVE-OID-IRI",
}

// String gives the type as ASN.1 spells it.
func (k BuiltinKind) String() string { return builtinNames[k] }

var builtinKinds = func() map[string]BuiltinKind {
	kinds := make(map[string]BuiltinKind, len(builtinNames))
	for k, name := range builtinNames {
		kinds[name] = BuiltinKind(k)
	}
	return kinds
}()

// BuiltinNamed is the inverse of BuiltinKind.String. It gives 0 for any other name.
func BuiltinNamed(name string) BuiltinKind { return builtinKinds[name] }

// Builtin is a built-in type, with its named numbers, named bits or enumeration items.
type Builtin struct {
	Span
	Kind      BuiltinKind
	Items     []NamedNumber
	Extension *Extension // of an ENUMERATED
}

// NamedNumber is a named number, a named bit, an enumeration item or an arc of an object identifier.
type NamedNumber struct {
	Name   Name
	Number Value // nil when only the name is given
}

// Extension locates the extension additions in a list: they are the items from First up to End.
type Extension struct {
	Span       // the first marker
	Exception  *Exception
	First, End int
}

// StructureKind tells SEQUENCE, SET and CHOICE apart.
type StructureKind uint8

// The kinds of structure.
const (
	Sequence StructureKind = iota
	Set
	Choice
)

// String gives the keyword.
func (k StructureKind) String() string { return [...]string{"SEQUENCE", "SET", "CHOICE"}[k] }

// Structure is a SEQUENCE, SET or CHOICE type.
type Structure struct {
	Span
	Kind       StructureKind
	Components []*Component
	Extension  *Extension
}

// Component is a NamedType with what follows it, or a COMPONENTS OF.
type Component struct {
	Span
	Name         Name // empty in the notation of 1988, and in "SEQUENCE OF Type"
	Type         Type
	Default      Value
	Group        *VersionGroup // shared by the components of one pair of version brackets
	Optional     bool
	ComponentsOf bool
	Annotation   string // from ASN.X
}

// VersionGroup is a pair of version brackets.
type VersionGroup struct {
	Span
	Version string
}

// Collection is a SEQUENCE OF or SET OF type.
type Collection struct {
	Span
	Kind       StructureKind
	Constraint *Constraint // the one before OF
	Item       *Component
}

// Prefixed is a type after a tag or an encoding instruction.
type Prefixed struct {
	Span
	Prefix Prefix
	Type   Type
}

// Constrained is a type followed by a constraint.
type Constrained struct {
	Span
	Type       Type
	Constraint *Constraint
}

// Selection is "alternative < Type".
type Selection struct {
	Span
	Alternative ComponentName
	Type        Type
}

// InstanceOf is "INSTANCE OF Class".
type InstanceOf struct {
	Span
	Class Type
}

// Any is the ANY type of 1988.
type Any struct {
	Span
	DefinedBy Name
}

// Reference is "Module.name{arguments}.&field.&field" with all but the name
// optional. It may denote a type, value, class, object or set.
type Reference struct {
	Span
	Module    Name
	Name      Name
	Arguments *Braces
	Fields    []Name         // without their ampersands
	Qualified *QualifiedName // from ASN.X
}

// ComponentName names a component by its identifier or, in ASN.X, by its expanded name.
type ComponentName struct {
	Name
	Expanded *ExpandedName
}

func (*Builtin) typeNode()     {}
func (*Structure) typeNode()   {}
func (*Collection) typeNode()  {}
func (*Prefixed) typeNode()    {}
func (*Constrained) typeNode() {}
func (*Selection) typeNode()   {}
func (*InstanceOf) typeNode()  {}
func (*Any) typeNode()         {}
func (*Reference) typeNode()   {}
