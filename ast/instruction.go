package ast

// Prefix is a *Tag, *RXERInstruction, *XERInstruction, *GSERInstruction or *Foreign.
type Prefix interface {
	Node
	prefixNode()
}

// Section is an *XERSection, *GSERSection or *Foreign.
type Section interface {
	Node
	sectionNode()
}

// TagClass is the class of a tag.
type TagClass uint8

// The tag classes.
const (
	ContextSpecific TagClass = iota
	Universal
	Application
	Private
)

// String gives the keyword.
func (c TagClass) String() string { return [...]string{"", "UNIVERSAL", "APPLICATION", "PRIVATE"}[c] }

// Tag is a tag with any IMPLICIT or EXPLICIT after it.
type Tag struct {
	Span
	Class   TagClass
	Number  Value
	Tagging Tagging
}

// Foreign is a prefix or a control section for encoding rules that have no ASN.X form, such as PER.
type Foreign struct {
	Span
	Reference string
	Text      string
}

// RXERKind is an encoding instruction of RFC 4911.
type RXERKind uint8

// The RXER instructions: first the component instructions (section 5), last the insertion instructions.
const (
	Attribute RXERKind = iota + 1
	AttributeRef
	ComponentRef
	ElementRef
	RefAsElement
	Group
	SimpleContent
	TypeAsVersion
	NameAs
	VersionIndicator
	RefAsType
	TypeRef
	List
	AsUnion
	Values
	NoInsertions
	HollowInsertions
	SingularInsertions
	UniformInsertions
	MultiformInsertions
)

// String gives the keyword.
func (k RXERKind) String() string {
	return [...]string{
		"", "ATTRIBUTE", "ATTRIBUTE-REF", "COMPONENT-REF", "ELEMENT-REF", "REF-AS-ELEMENT", "GROUP",
		"SIMPLE-CONTENT", "TYPE-AS-VERSION", "NAME", "VERSION-INDICATOR", "REF-AS-TYPE", "TYPE-REF",
		"LIST", "UNION", "VALUES", "NO-INSERTIONS", "HOLLOW-INSERTIONS", "SINGULAR-INSERTIONS",
		"UNIFORM-INSERTIONS", "MULTIFORM-INSERTIONS",
	}[k]
}

// Conversion is a change of letter case.
type Conversion uint8

// The conversions.
const (
	NoConversion Conversion = iota
	Capitalized
	Uncapitalized
	Uppercased
	Lowercased
)

// String gives the keyword.
func (c Conversion) String() string {
	return [...]string{"", "CAPITALIZED", "UNCAPITALIZED", "UPPERCASED", "LOWERCASED"}[c]
}

// RXERInstruction is an RXER type prefix. Only the operands of its kind are set.
type RXERInstruction struct {
	Span
	Kind       RXERKind
	Name       Value // the NCName, Name or QName operand
	Namespace  Value
	Context    Value
	Component  *Reference // of COMPONENT-REF
	Identifier Value      // of the module in COMPONENT-REF
	Precedence []ComponentName
	Conversion Conversion
	Mappings   []NamedValue
}

// RXERSection is "ENCODING-CONTROL RXER".
type RXERSection struct {
	Span
	SchemaIdentity  Value
	TargetNamespace Value
	Prefix          Value
	Components      []*Component
}

// GSERInstruction is CHOICE-OF-STRINGS (RFC 4792).
type GSERInstruction struct {
	Span
	Precedence []ComponentName
}

// GSERSection is "ENCODING-CONTROL GSER", which is always empty.
type GSERSection struct{ Span }

func (*Tag) prefixNode()             {}
func (*RXERInstruction) prefixNode() {}
func (*XERInstruction) prefixNode()  {}
func (*GSERInstruction) prefixNode() {}
func (*Foreign) prefixNode()         {}
func (*XERSection) sectionNode()     {}
func (*GSERSection) sectionNode()    {}
func (*Foreign) sectionNode()        {}
