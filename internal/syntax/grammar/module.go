package grammar

import "github.com/asnx/asnx/ast"

// ModuleHeader is a ModuleDefinition up to its body (X.680 clause 13.1).
type ModuleHeader struct {
	Name         Token  `parser:"@(Upper | Lower)"`
	Identifier   Token  `parser:"@Braces?"`
	IRI          Token  `parser:"@String? 'DEFINITIONS'"`
	Instructions string `parser:"((?= Upper 'INSTRUCTIONS') @Upper 'INSTRUCTIONS')?"`
	Tagging      string `parser:"(@('EXPLICIT' | 'IMPLICIT' | 'AUTOMATIC') 'TAGS')?"`
	Extensible   bool   `parser:"(@'EXTENSIBILITY' 'IMPLIED')? '::=' 'BEGIN'"`
}

// Exports is an EXPORTS clause.
type Exports struct {
	All     bool     `parser:"'EXPORTS' ( @'ALL'"`
	Symbols []Symbol `parser:"          | @@ ((?! ',' ';') ',' @@)*"`
	Comma   Token    `parser:"            @','? )? ';'"`
}

// SymbolsFromModule is one list of an IMPORTS clause. It takes a value reference after the module's name as its
// identifier unless that starts the next list (X.680 clause 13.16).
type SymbolsFromModule struct {
	Symbols   []Symbol  `parser:"@@ ((?! ',' 'FROM') ',' @@)*"`
	Comma     Token     `parser:"@','? 'FROM'"`
	Module    Token     `parser:"@(Upper | Lower)"`
	Braces    Token     `parser:"( @Braces"`
	Reference ast.Value `parser:"| (?= Lower (?! ',' | 'FROM' | Braces) | Upper '.') @@ )?"`
	Selection string    `parser:"('WITH' @('SUCCESSORS' | 'DESCENDANTS'))?"`
}

// Symbol is a name that is imported or exported. That of a parameterized definition may have "{}" after it.
type Symbol struct {
	Name Token `parser:"@(Upper | Lower) Braces?"`
}

// AssignmentHead is what follows the name of an assignment that has a governor, up to its right side.
type AssignmentHead struct {
	Governor ast.Type `parser:"@@ '::='"`
}

// ParameterizedHead is the same for a parameterized assignment of any kind (X.683 clause 8.1).
type ParameterizedHead struct {
	Parameters Token    `parser:"@Braces"`
	Governor   ast.Type `parser:"@@? '::='"`
}

// Parameter is one item of a ParameterList (X.683 clause 8.3).
type Parameter struct {
	Governor ast.Type `parser:"((?! (Upper | Lower) (',' | EOF)) @@ ':')?"`
	Dummy    Token    `parser:"@(Upper | Lower)"`
}
