package ast

// XERKind is an encoding instruction of X.693.
type XERKind uint8

// The XER instructions.
const (
	XERAnyAttributes XERKind = iota + 1
	XERAnyElement
	XERAttribute
	XERBase64
	XERDecimal
	XERDefaultForEmpty
	XERElement
	XEREmbedValues
	XERGlobalDefaults
	XERList
	XERName
	XERNamespace
	XERPIOrComment
	XERText
	XERUntagged
	XERUseNil
	XERUseNumber
	XERUseOrder
	XERUseQName
	XERUseType
	XERUseUnion
	XERWhitespace
)

// String gives the keyword.
func (k XERKind) String() string {
	return [...]string{
		"", "ANY-ATTRIBUTES", "ANY-ELEMENT", "ATTRIBUTE", "BASE64", "DECIMAL", "DEFAULT-FOR-EMPTY",
		"ELEMENT", "EMBED-VALUES", "GLOBAL-DEFAULTS", "LIST", "NAME", "NAMESPACE", "PI-OR-COMMENT", "TEXT",
		"UNTAGGED", "USE-NIL", "USE-NUMBER", "USE-ORDER", "USE-QNAME", "USE-TYPE", "USE-UNION", "WHITESPACE",
	}[k]
}

// XEROption is the keyword that completes some XER instructions.
type XEROption uint8

// The options.
const (
	NoOption XEROption = iota
	FromNamespaces
	ExceptNamespaces
	ModifiedEncodings
	ControlNamespace
	BeforeTag
	BeforeValue
	AfterValue
	AfterTag
	Replace
	Collapse
)

// String gives the keyword.
func (o XEROption) String() string {
	return [...]string{
		"", "FROM", "EXCEPT", "MODIFIED-ENCODINGS", "CONTROL-NAMESPACE",
		"BEFORE-TAG", "BEFORE-VALUE", "AFTER-VALUE", "AFTER-TAG", "REPLACE", "COLLAPSE",
	}[o]
}

// XERInstruction is an XER type prefix, or one instruction of a control section.
type XERInstruction struct {
	Span
	Kind       XERKind
	Negated    bool
	Option     XEROption
	Conversion Conversion
	Value      Value // the default, the new name, the text or the URI
	Prefix     Value
	Namespaces []Value // nil stands for ABSENT
	Targets    []*Target
}

// XERSection is "ENCODING-CONTROL XER".
type XERSection struct {
	Span
	Instructions []*XERInstruction
}

// TargetKind is what a target starts from.
type TargetKind uint8

// The kinds of target.
const (
	TargetType    TargetKind = iota // a defined type
	TargetBuiltin                   // a type that has a BuiltinKind
	TargetImports                   // ALL IMPORTS FROM
	TargetAll
	TargetChoice
	TargetInstanceOf
	TargetSequence
	TargetSequenceOf
	TargetSet
	TargetSetOf
)

// String gives the keywords of the kinds that consist of nothing else.
func (k TargetKind) String() string {
	return [...]string{"", "", "", "ALL", "CHOICE", "INSTANCE OF", "SEQUENCE", "SEQUENCE OF", "SET", "SET OF"}[k]
}

// TargetContext is what stands before IN.
type TargetContext uint8

// The forms before IN.
const (
	NoContext    TargetContext = iota
	ListedIn                   // identifiers
	AllIn                      // ALL
	ComponentsIn               // COMPONENTS
)

// Target is one entry of a target list.
type Target struct {
	Span
	Kind           TargetKind
	Builtin        BuiltinKind
	Type           *Reference
	Module         Name            // of ALL IMPORTS FROM
	Path           []ComponentName // "*" is the item of a list
	AllComponents  bool            // the path ends in ALL
	Identifier     ComponentName   // after the colon
	AllIdentifiers bool
	Context        TargetContext
	Listed         []ComponentName
}
