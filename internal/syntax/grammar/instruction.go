package grammar

import "github.com/asnx/asnx/ast"

// RXERInstruction is that of RFC 4911, without its brackets.
type RXERInstruction struct {
	Keyword    string        `parser:"( @('ATTRIBUTE-REF' | 'ELEMENT-REF' | 'TYPE-REF')"`
	RefAs      string        `parser:"| @('REF-AS-ELEMENT' | 'REF-AS-TYPE') | @'NAME' 'AS'? )"`
	Name       ast.Value     `parser:"    @@"`
	Namespace  ast.Value     `parser:"    ('NAMESPACE' @@)?"`
	Context    ast.Value     `parser:"    ('CONTEXT' @@)?"`
	Component  *ComponentRef `parser:"| 'COMPONENT-REF' @@"`
	Union      bool          `parser:"| @'UNION'"`
	Precedence []Identifier  `parser:"    ('PRECEDENCE' @@+)?"`
	Values     bool          `parser:"| @'VALUES'"`
	Conversion string        `parser:"    ('ALL' @('CAPITALIZED' | 'UPPERCASED'))?"`
	Mappings   []Mapping     `parser:"    (','? @@)*"`
	Form       string        `parser:"| @('ATTRIBUTE' | 'GROUP' | 'LIST' | 'SIMPLE-CONTENT')"`
	Version    string        `parser:"| @('TYPE-AS-VERSION' | 'VERSION-INDICATOR')"`
	Insertions string        `parser:"| @('NO-INSERTIONS' | 'HOLLOW-INSERTIONS' | 'SINGULAR-INSERTIONS')"`
	Repeated   string        `parser:"| @('UNIFORM-INSERTIONS' | 'MULTIFORM-INSERTIONS')"`
}

// ComponentRef is the operand of COMPONENT-REF (RFC 4911 section 10).
type ComponentRef struct {
	Qualifier  Token     `parser:"(@Upper '.')?"`
	Name       Token     `parser:"@Lower"`
	From       Token     `parser:"('FROM' @Upper"`
	Identifier ast.Value `parser:"  @@?)?"`
}

// Mapping gives an item its name in XML (RFC 4911 section 22).
type Mapping struct {
	Identifier Token     `parser:"@Lower 'AS'"`
	Name       ast.Value `parser:"@@"`
}

// RXERSection is what follows ENCODING-CONTROL for RXER (RFC 4911 section 4).
type RXERSection struct {
	SchemaIdentity  ast.Value           `parser:"'RXER' ('SCHEMA-IDENTITY' @@)?"`
	TargetNamespace ast.Value           `parser:"('TARGET-NAMESPACE' @@"`
	Prefix          ast.Value           `parser:"  ('PREFIX' @@)?)?"`
	Components      []TopLevelComponent `parser:"@@*"`
}

// TopLevelComponent is one of an RXER section.
type TopLevelComponent struct {
	Name Token    `parser:"'COMPONENT' @Lower"`
	Type ast.Type `parser:"@@"`
}

// GSERInstruction is that of RFC 4792, without its brackets.
type GSERInstruction struct {
	Keyword    bool         `parser:"@'CHOICE-OF-STRINGS'"`
	Precedence []Identifier `parser:"('PRECEDENCE' @@+)?"`
}

// XERInstruction (X.693) takes any operands after any keyword; the parser decides which of them fit.
type XERInstruction struct {
	Negated     bool          `parser:"@'NOT'?"`
	Keyword     Token         `parser:"@Upper"`
	Defaults    string        `parser:"( @'MODIFIED-ENCODINGS' | @'CONTROL-NAMESPACE'"`
	Control     ast.Value     `parser:"  @@"`
	Targets     []Target      `parser:"| (?! 'AS' | 'REPLACE' | 'COLLAPSE') @@ ((?! ',' EOF) ',' @@)* )?"`
	Conversion  string        `parser:"( 'AS' ( @('CAPITALIZED' | 'UNCAPITALIZED' | 'UPPERCASED' | 'LOWERCASED')"`
	Value       ast.Value     `parser:"       | @@ )"`
	Restriction string        `parser:"| @('FROM' | 'EXCEPT')"`
	Namespaces  []URIOrAbsent `parser:"  @@+ )?"`
	Prefix      ast.Value     `parser:"('PREFIX' @@)?"`
	Position    string        `parser:"( @('BEFORE-TAG' | 'BEFORE-VALUE' | 'AFTER-VALUE' | 'AFTER-TAG')"`
	Whitespace  string        `parser:"| @('REPLACE' | 'COLLAPSE') )?"`
}

// URIOrAbsent is a namespace after FROM or EXCEPT.
type URIOrAbsent struct {
	Token Token `parser:"@(String | 'ABSENT')"`
}

// TargetList is what follows an XER instruction in brackets, in a control section.
type TargetList struct {
	Targets []Target `parser:"@@ ((?! ',' EOF) ',' @@)*"`
}

// Target is one entry of a target list (RFC 4914 section 6).
type Target struct {
	Tokens  []Token
	Imports Token        `parser:"  (?= 'ALL' 'IMPORTS') 'ALL' 'IMPORTS' 'FROM' @Upper"`
	Listed  []Identifier `parser:"| ( @@ (',' @@)* 'IN'"`
	Context string       `parser:"  | (?= ('ALL' | 'COMPONENTS') 'IN') @('ALL' | 'COMPONENTS') 'IN' )?"`
	Builtin *TypeWords   `parser:"  ( @@"`
	Module  Token        `parser:"  | ((?= Upper '.' Upper) @Upper '.')?"`
	Type    Token        `parser:"    @Upper"`
	Path    []PathStep   `parser:"    ('.' @@)* )"`
	After   Token        `parser:"  ((?= ':' (Lower | 'ALL')) ':' @(Lower | 'ALL'))?"`
}

// TypeWords is a target that is made of reserved words.
type TypeWords struct {
	Pair   []string `parser:"  @('BIT' | 'OCTET' | 'CHARACTER') @'STRING' | @'OBJECT' @'IDENTIFIER'"`
	Rare   []string `parser:"| @'EMBEDDED' @'PDV' | @'INSTANCE' @'OF'"`
	Lists  []string `parser:"| @('SEQUENCE' | 'SET') @'OF'?"`
	Simple []string `parser:"| @('BOOLEAN' | 'ENUMERATED' | 'INTEGER' | 'NULL' | 'REAL' | 'RELATIVE-OID')"`
	Other  []string `parser:"| @('ALL' | 'CHOICE' | 'EXTERNAL')"`
}

// PathStep is a component, the item of a list, or all components.
type PathStep struct {
	Token Token `parser:"@(Lower | '*' | 'ALL')"`
}

// Identifier is a production of its own so that a list of them keeps their places.
type Identifier struct {
	Token Token `parser:"@Lower"`
}
