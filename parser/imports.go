package parser

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// clauseEnd is the index of the ";" of the EXPORTS or IMPORTS that is next or, without one, of whatever follows.
func (p *parser) clauseEnd() int {
	end := p.untilAfter(";", "::=", "EXPORTS", "IMPORTS", "END")
	if p.tokens[end].Text == "::=" {
		return max(p.at+1, p.assignmentStart(end))
	}
	return end
}

func (p *parser) exports(m *ast.Module) {
	start := p.peek().Start
	end := p.clauseEnd()
	sound := p.attempt(func() {
		list := match[grammar.Exports](p, end+1, `EXPORTS needs ALL or names that commas separate, and then ";"`)
		if !list.All {
			m.Exports = &ast.Exports{Span: p.since(start), Symbols: p.symbolNames(list.Symbols, list.Comma)}
		}
	})
	if !sound {
		p.skipTo(m, end)
		p.accept(";")
	}
}

// imports reads list by list, so that a slip in one does not hide the names of the others.
func (p *parser) imports(m *ast.Module) {
	end := p.clauseEnd()
	p.at++
	for p.at < end {
		listEnd := p.importListEnd(end)
		// The tokens after a list decide whether a name after that of the module is its identifier.
		const lookahead = 4
		if !p.attempt(func() { m.Imports = append(m.Imports, p.importList(min(end, listEnd+lookahead))) }) {
			p.skipTo(m, listEnd)
		}
	}
	if !p.accept(";") {
		p.report(*p.peek(), `IMPORTS needs ";" after its last list`)
	}
}

// importListEnd is the index after the next "FROM Module { identifier }", or at most end.
func (p *parser) importListEnd(end int) int {
	at := p.at
	for at < end && p.tokens[at].Text != "FROM" {
		at++
	}
	at += 2
	if at < end && p.tokens[at].Kind == lex.Braces {
		at++
	}
	if at < end && p.tokens[at].Text == "WITH" {
		at += 2
	}
	return min(at, end)
}

func (p *parser) importList(end int) *ast.Import {
	from := match[grammar.SymbolsFromModule](p, end,
		`IMPORTS needs lists of the form "name, name FROM Module", and then ";"`)
	i := &ast.Import{
		Symbols: p.symbolNames(from.Symbols, from.Comma), Module: nameOf(from.Module), Identifier: from.Reference,
	}
	i.Span = ast.Span{Start: i.Symbols[0].Start, End: i.Module.End}
	if isPresent(from.Braces) {
		i.Identifier = braces(grammar.Captured(from.Braces))
	}
	switch from.Selection {
	case "SUCCESSORS":
		i.Selection = ast.WithSuccessors
	case "DESCENDANTS":
		i.Selection = ast.WithDescendants
	}
	return i
}

func (p *parser) symbolNames(symbols []grammar.Symbol, comma grammar.Token) []ast.Name {
	p.trailingComma(comma)
	names := make([]ast.Name, len(symbols))
	for i, s := range symbols {
		names[i] = nameOf(s.Name)
	}
	return names
}
