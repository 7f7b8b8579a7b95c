// Package diagcode lists every diagnostic code. docs/codes.md gives each a clause and an example.
package diagcode

import (
	"maps"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
)

var summaries = map[diag.Code]string{}

func define(c diag.Code, summary string) diag.Code {
	summaries[c] = summary
	return c
}

// All gives the codes in alphabetical order.
func All() []diag.Code { return slices.Sorted(maps.Keys(summaries)) }

// Summary describes a code in one sentence. It is empty for an unknown code.
func Summary(c diag.Code) string { return summaries[c] }

// IsHabit reports whether repeats of a warning in one file are reported once, with a count.
func IsHabit(c diag.Code) bool {
	switch c {
	case LeftOut, FragmentLeftOut, Marker: // each of these may lose something of its own
		return false
	case NewerType, NoForm, Character, UnknownExtension:
		return true
	}
	return strings.HasPrefix(string(c), "nonstandard/")
}

// The codes.
var (
	Unexpected = define("syntax/unexpected", "The notation cannot continue this way.")
	Lexical    = define("syntax/lexical", "A character, string or comment is malformed.")
	NoModule   = define("syntax/no-module", "The file holds no module definition.")
	NotText    = define("syntax/not-text", "The file is in a format that is not read, or is damaged.")
	ECN        = define("syntax/ecn", "A module is in the Encoding Control Notation of X.692.")
	MacroUse   = define("syntax/macro-use", "A macro is used, as in an SNMP MIB.")

	Undefined       = define("asn1/undefined", "A name is neither defined nor imported.")
	Ambiguous       = define("asn1/ambiguous", "A name or an import has more than one meaning.")
	Duplicate       = define("asn1/duplicate-name", "A name is given twice.")
	DuplicateModule = define("asn1/duplicate-module", "Two modules have one name or one object identifier.")
	DuplicateNumber = define("asn1/duplicate-number", "Two named numbers, bits or enumeration items share a number.")
	NumberOrder     = define("asn1/number-order", "Enumeration additions or version numbers do not ascend.")
	MissingModule   = define("asn1/missing-module", "An imported module was not found.")
	StaleImport     = define("asn1/stale-import", "An import gives another identifier or name than the module has.")
	NotExported     = define("asn1/not-exported", "An imported symbol is not exported.")
	RepeatedImport  = define("asn1/repeated-import", "Two lists of IMPORTS name one module.")
	UnusedImport    = define("asn1/unused-import", "An imported symbol is not used.")
	NeedsFaulty     = define("asn1/needs-faulty", "A definition that has an error is needed.")
	FaultyImport    = define("asn1/faulty-import", "An imported module has errors, but not in what is needed from it.")
	WrongKind       = define("asn1/wrong-kind", "A construct is of the wrong kind for its place.")
	Cycle           = define("asn1/cycle", "A definition is given only in terms of itself.")
	Infinite        = define("asn1/no-finite-value", "A recursive type has no finite value.")
	BadValue        = define("asn1/bad-value", "A value is not one that its type can hold.")
	Violation       = define("asn1/constraint-violated", "A value is outside a constraint of its type.")
	BadConstraint   = define("asn1/bad-constraint", "A constraint does not apply to its type, or is empty.")
	TagClash        = define("asn1/tag-clash", "Components that a decoder must tell apart share a tag.")
	BadTag          = define("asn1/bad-tag", "A tag is IMPLICIT or present where it may not be.")
	MissingField    = define("asn1/missing-field", "An object does not set a mandatory field.")
	BadClass        = define("asn1/bad-class", "A class has a field or a syntax that X.681 forbids.")
	NotUnique       = define("asn1/not-unique", "Two objects of a set share the value of a UNIQUE field.")
	Parameters      = define("asn1/parameters", "Actual parameters do not match the definition.")
	NoSample        = define("asn1/no-sample", "No value is found that meets a constraint.")
	AtPath          = define("asn1/at-path", "An @ path does not lead to a suitable component.")

	Placement        = define("instruction/placement", "An encoding instruction stands where it has no meaning.")
	Conflict         = define("instruction/conflict", "Encoding instructions repeat or exclude each other.")
	InstructionValue = define("instruction/value", "An operand of an encoding instruction is not allowed.")
	InstructionType  = define("instruction/type", "An encoding instruction does not suit its type.")
	InstructionName  = define("instruction/unknown-name",
		"An encoding instruction names something that is not there.")
	NameClash     = define("instruction/name-clash", "Expanded names or replacement names are not distinct.")
	SimpleContent = define("instruction/simple-content",
		"Simple content stands beside elements, or can be mistaken for absence.")
	RecursiveGroup = define("instruction/recursive-group",
		"A GROUP component is a visible component of its own type.")
	SharedIdentity = define("instruction/schema-identity", "Two modules have one schema identity.")
	Target         = define("instruction/target", "An XER target identifies nothing.")

	ElementClash   = define("attribution/element", "Two components produce child elements of one name.")
	AttributeClash = define("attribution/attribute", "Two components produce attributes of one name.")
	Repeated       = define("attribution/repeated-attribute",
		"An attribute component can be reached in more than one way.")

	Choice    = define("determinism/choice", "A decoder cannot choose between two readings.")
	Extension = define("determinism/extension", "An element of an extension can also follow it.")

	CodePage        = define("nonstandard/code-page", "A string seems to be in another code page than Windows-1252.")
	CurlyQuotes     = define("nonstandard/curly-quotes", "Curly quotes delimit a string.")
	TrailingComma   = define("nonstandard/trailing-comma", "A comma ends a list.")
	StrayHyphen     = define("nonstandard/stray-hyphen", "A rule of hyphens leaves one outside the comment.")
	SplitBrackets   = define("nonstandard/split-brackets", "Version brackets are written with a space.")
	BareSize        = define("nonstandard/bare-size", "A SIZE constraint lacks its parentheses.")
	Underscore      = define("nonstandard/underscore", "A name holds an underscore.")
	SetPunctuation  = define("nonstandard/set-punctuation", "A set has a comma for a bar, or a bar for a comma.")
	Any             = define("nonstandard/any", "The ANY type of 1988 is used.")
	Redefined       = define("nonstandard/redefined-type", "A built-in string type is redefined or imported.")
	Unnamed         = define("nonstandard/unnamed-component", "A component has no identifier.")
	BareChoice      = define("nonstandard/choice-without-colon", "A CHOICE value lacks its colon.")
	EmptyIdentifier = define("nonstandard/empty-identifier", "The identifier of a module is a pair of empty braces.")
	Placeholder     = define("nonstandard/placeholder", "The identifier of a module has an arc that is unassigned.")
	LetterCase      = define("nonstandard/letter-case", "The name of a module or an item is in the wrong letter case.")
	PlusSign        = define("nonstandard/plus-sign", "A number has a plus sign.")
	LeadingZero     = define("nonstandard/leading-zero", "A number starts with a zero.")
	SmallHex        = define("nonstandard/small-hex", "A hexadecimal or binary string has small letters.")
	ArcPunctuation  = define("nonstandard/arc-punctuation", "Commas or dots separate the arcs of an object identifier.")
	UntypedValue    = define("nonstandard/untyped-value", "A value lacks its type, or the colon after that.")
	Ellipsis        = define("nonstandard/ellipsis", "One character stands for the three dots of an extension marker.")
	Semicolon       = define("nonstandard/semicolon", "A semicolon ends an assignment.")
	UnseenText      = define("nonstandard/unseen-text", "Text in a module of a Word file is struck out or hidden.")
	RaisedText      = define("nonstandard/raised-text", "Raised or lowered letters in Word join a name or a number.")
	Marker          = define("nonstandard/marker", "A marker of 3GPP is mistyped or missing.")
	FragmentLeftOut = define("nonstandard/fragment-left-out",
		"What may be ASN.1 in a document is in no module, or is not read.")
	Macro   = define("nonstandard/macro", "A MACRO definition is skipped.")
	LeftOut = define("nonstandard/module-left-out",
		"A module in a document is a fragment, or a lesser copy of another.")

	NewerType = define("asnx/newer-type", "A built-in type is newer than ASN.X.")
	NoForm    = define("asnx/no-form", "Notation has no ASN.X form and is kept in an annotation.")
	Character = define("asnx/character", "A value holds a character that XML cannot.")
	Omission  = define("asnx/fault", "A partial translation has left a faulty part out.")
	Structure = define("asnx/structure", "A document does not have the structure of ASN.X.")

	Malformed     = define("rxer/malformed-xml", "A document is not well-formed XML.")
	Content       = define("rxer/content", "The elements or attributes are not those of the type.")
	CharacterData = define("rxer/character-data", "Character data is not a value of the type.")
	Constraint    = define("rxer/constraint", "A decoded value is outside a constraint.")
	Unchecked     = define("rxer/unchecked",
		"Markup is bound to a definition in another schema language, and is not checked.")
	UnknownExtension = define("rxer/unknown-extension",
		"A document holds an extension that the schema does not know.")

	BadEncoding = define("wire/malformed", "The bytes are not an encoding of the type.")
	BadInput    = define("wire/input", "The input is not messages in the form that was named or found.")
	Outside     = define("wire/constraint", "A value in a message is outside a constraint.")
	OtherRow    = define("wire/row", "A field differs from the row of its table.")
	Bent        = define("wire/not-canonical", "An encoding bends a rule, but has one plain meaning.")
	Trailing    = define("wire/trailing", "Octets follow the end of a value.")
	Undecoded   = define("wire/undecoded", "Bytes that should decode do not, and stay bytes.")
	NotCarried  = define("wire/not-carried", "The output cannot carry a part of a message as it came.")
	NoEncoding  = define("wire/no-encoding", "The encoding rules cannot be applied to a type or a value.")
	Unlisted    = define("wire/more", "There are more findings than are listed.")

	DiffType       = define("diff/type", "A type has become one of another kind.")
	DiffTag        = define("diff/tag", "A tag has changed.")
	DiffConstraint = define("diff/constraint", "A constraint permits other values, or gives PER another encoding.")
	DiffConstant   = define("diff/constant", "A constant that a message depends on has another value.")
	DiffComponent  = define("diff/component", "A component, an alternative or an item is added or removed.")
	DiffPresence   = define("diff/presence", "A component has become mandatory or optional, or has another DEFAULT.")
	DiffOrder      = define("diff/order", "Components, items, named numbers or named bits have other places.")
	DiffMarker     = define("diff/marker", "An extension marker is added or removed.")
	DiffName       = define("diff/name", "RXER has another name or form for a part.")
	DiffRow        = define("diff/row", "A row of a table is refused or misread.")
	DiffReserved   = define("diff/reserved", "A reserved place is filled in mid-message, or is reserved again.")
	DiffGone       = define("diff/gone", "A type that the comparison starts from is gone.")
	DiffWithdrawn  = define("diff/withdrawn", "Something that an extension marker permits to be unknown is removed.")
	DiffRemovedRow = define("diff/removed-row", "A row of an extensible table is removed, or has another key.")
	DiffRowSetting = define("diff/row-setting", "A row is newly mandatory, or has another criticality or presence.")
	DiffUndecided  = define("diff/undecided", "Something may have changed that cannot be compared.")

	TooLarge      = define("limit/size", "A file, a value or the ASN.X of one assignment is larger than 64 MiB.")
	TooDeep       = define("limit/nesting", "Nesting is deeper than 256 levels.")
	TooLong       = define("limit/digits", "A number has more than 10,000 digits.")
	TooManyValues = define("limit/values", "A message has more than 10 million values, or a million that are empty.")
	TooManyPaths  = define("limit/paths", "A search has more than 10,000 paths, and lists only the shortest.")
	TooManyNodes  = define("limit/expansion", "An assignment expands to more than 5 million nodes.")

	Unreadable = define("io/read", "A path cannot be read.")
	Unwritable = define("io/write", "Output cannot be written.")
	FolderName = define("io/folder-name", "The output folder is named like a file.")
	BrokenLink = define("io/broken-link", "A symbolic link among the inputs leads nowhere, and may stand for a folder.")
	NotPruned  = define("io/not-pruned", "Nothing is pruned, since some input may hold modules that were not read.")
	Unportable = define("io/unportable-name", "The name of a document cannot be checked out on every system.")
	Outdated   = define("io/outdated", "A stored document is missing, different or left over.")
)
