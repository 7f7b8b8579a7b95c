package grammar

import "github.com/asnx/asnx/ast"

// SelectionType is the type of an alternative (X.680 clause 30).
type SelectionType struct {
	Alternative Token    `parser:"@Lower '<'"`
	Type        ast.Type `parser:"@@"`
}

// InstanceOfType is that of X.681 annex C.
type InstanceOfType struct {
	Class Reference `parser:"'INSTANCE' 'OF' @@"`
}

// AnyType is the open type of 1988 (X.208 clause 27).
type AnyType struct {
	Any       bool  `parser:"@'ANY'"`
	DefinedBy Token `parser:"((?= 'DEFINED' 'BY') 'DEFINED' 'BY' @Lower)?"`
}

// ComponentsOf takes in the components of another type (X.680 clause 25.1).
type ComponentsOf struct {
	Type ast.Type `parser:"'COMPONENTS' 'OF' @@"`
}

// VersionGroup is an ExtensionAdditionGroup of components or of alternatives (X.680 clauses 25.1 and 29.1).
type VersionGroup[Member ast.Node] struct {
	Version Token    `parser:"'[' '[' ((?= Number ':') @Number ':')?"`
	Members []Member `parser:"@@ ((?! ',' ']') ',' @@)*"`
	Comma   Token    `parser:"@','? (?= ']' ']') ']' ']'"`
}
