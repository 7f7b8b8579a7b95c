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

// FromModule is what follows the names of one list of an IMPORTS clause. It takes a value reference after the
// module's name as its identifier unless that starts the next list (X.680 clause 13.16).
type FromModule struct {
	Comma     Token     `parser:"@','? 'FROM'"`
	Module    Token     `parser:"@(Upper | Lower)"`
	Braces    Token     `parser:"( @Braces"`
	Reference ast.Value `parser:"| (?= Lower (?! ',' | 'FROM' | Braces) | Upper '.') @@ )?"`
	Selection string    `parser:"('WITH' @('SUCCESSORS' | 'DESCENDANTS'))?"`
}

// ExportsEnd is what follows the names of an EXPORTS clause.
type ExportsEnd struct {
	Comma Token `parser:"@','? ';'"`
}

// ParameterizedHead is what follows the name of a parameterized assignment, up to its right side (X.683 clause 8.1).
type ParameterizedHead struct {
	Parameters Token    `parser:"@Braces"`
	Governor   ast.Type `parser:"@@? '::='"`
}

// Parameter is one item of a ParameterList (X.683 clause 8.3).
type Parameter struct {
	Governor ast.Type `parser:"((?! (Upper | Lower) (',' | EOF)) @@ ':')?"`
	Dummy    Token    `parser:"@(Upper | Lower)"`
}
