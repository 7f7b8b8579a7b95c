package parser

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// Deferred reads the braces of one module once their governor is known. Each
// method reports false after a syntax error, which Findings then gives.
// A Deferred is not safe for concurrent use.
type Deferred struct{ p parser }

// NewDeferred prepares to read braces from a module of a file.
func NewDeferred(file *ast.File, module *ast.Module) *Deferred {
	return &Deferred{parser{file: &source.File{Name: file.Name, Text: file.Text}, instructions: module.Instructions}}
}

// Findings returns what has been reported since the last call.
func (d *Deferred) Findings() []diag.Diagnostic {
	found := d.p.findings
	d.p.findings = nil
	return found
}

func read[T any](d *Deferred, b *ast.Braces, production func(*parser, lex.Token) T) (result T, ok bool) {
	defer d.p.releaseMatcher()
	ok = d.p.attempt(func() { result = production(&d.p, lex.Token{Text: b.Text, Start: b.Start, Kind: lex.Braces}) })
	if !ok {
		d.p.explain(b.Span, func(trial *parser) {
			production(trial, trial.expectKind(lex.Braces, "braces must stand here"))
		})
	}
	return result, ok
}

// ObjectIdentifier reads the braces as arcs.
func (d *Deferred) ObjectIdentifier(b *ast.Braces) (*ast.ObjectIdentifier, bool) {
	return read(d, b, (*parser).objectIdentifier)
}

// Values reads the braces as values, each with or without a name. isName
// decides whether "word {...}" is a named value or a parameterized one.
func (d *Deferred) Values(b *ast.Braces, isName func(word string) bool) ([]*ast.NamedValue, bool) {
	return read(d, b, func(p *parser, list lex.Token) []*ast.NamedValue { return p.namedValues(list, isName) })
}

// Set reads the braces as a value set or an object set.
func (d *Deferred) Set(b *ast.Braces) (*ast.ElementSet, bool) {
	return read(d, b, func(p *parser, list lex.Token) (set *ast.ElementSet) {
		p.inside(list, `"|" must come between the elements of a set`, func() { set = p.elementSet() })
		set.Span = list.Extent()
		return set
	})
}

// Object reads the braces as an object of a class with this syntax, or with none.
func (d *Deferred) Object(b *ast.Braces, syntax []ast.SyntaxItem) (*ast.Object, bool) {
	return read(d, b, func(p *parser, list lex.Token) *ast.Object { return p.object(list, syntax) })
}

// Arguments reads the braces as actual parameters, each an ast.Type or an ast.Value.
func (d *Deferred) Arguments(b *ast.Braces) ([]ast.Node, bool) {
	return read(d, b, func(p *parser, list lex.Token) (arguments []ast.Node) {
		p.list(list, "commas must separate actual parameters", func() {
			arguments = append(arguments, p.typeOrValue())
		})
		return arguments
	})
}
