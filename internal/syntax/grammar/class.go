package grammar

import "github.com/asnx/asnx/ast"

// ObjectClassDefn is a class (X.681 clause 9.3).
type ObjectClassDefn struct {
	Fields Token `parser:"'CLASS' @Braces"`
	Syntax Token `parser:"('WITH' 'SYNTAX' @Braces)?"`
}

// FieldSpec is a field of any kind (X.681 clause 9.4).
type FieldSpec struct {
	Name      Token       `parser:"@Field"`
	TypeField []FieldName `parser:"( @@ ('.' @@)*"`
	Governor  ast.Type    `parser:"| @@ )?"`
	Unique    bool        `parser:"@'UNIQUE'?"`
	Optional  bool        `parser:"( @'OPTIONAL'"`
	Default   ast.Node    `parser:"| 'DEFAULT' @@ )?"`
}

// FieldName is a production of its own so that a list of them keeps their places.
type FieldName struct {
	Token Token `parser:"@Field"`
}

// SyntaxList is what stands in the braces of WITH SYNTAX (X.681 clause 10.5).
type SyntaxList struct {
	Items []SyntaxItem `parser:"@@+"`
}

// SyntaxItem is a word, a comma, a field or an optional group.
type SyntaxItem struct {
	Token Token        `parser:"  @(Upper | Keyword | Field | ',')"`
	Group []SyntaxItem `parser:"| '[' @@+ ']'"`
}

// FieldSetting is one item of an object in the default syntax (X.681 clause 11.5).
type FieldSetting struct {
	Name    Token    `parser:"@Field"`
	Setting ast.Node `parser:"@@"`
}
