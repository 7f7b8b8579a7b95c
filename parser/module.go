package parser

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

var taggings = map[string]ast.Tagging{"EXPLICIT": ast.Explicit, "IMPLICIT": ast.Implicit, "AUTOMATIC": ast.Automatic}

func (p *parser) modules() (modules []*ast.Module) {
	for !p.atEnd() {
		p.closeStrayQuote()
		keyword := p.headerKeyword()
		if p.tokens[keyword].Kind == lex.End {
			p.outsideModule(p.at > 0)
			return modules
		}
		if !p.skipEncodingDefinitions(keyword) {
			modules = append(modules, p.module(keyword))
		}
	}
	if p.at == 0 {
		p.outsideModule(false)
	}
	return modules
}

func (p *parser) module(keyword int) *ast.Module {
	m := &ast.Module{}
	m.Start = p.peek().Start
	if !p.attempt(func() { p.header(m) }) {
		p.salvageHeader(m, keyword)
		m.Skipped = append(m.Skipped, p.since(m.Start))
	}
	p.instructions = m.Instructions
	p.clauses(m)
	p.assignments(m)
	for p.is("ENCODING-CONTROL") {
		if !p.attempt(func() { p.section(m) }) {
			p.skipTo(m, p.untilAfter("ENCODING-CONTROL", "END"))
		}
	}
	if p.accept("END") {
		m.Span = p.since(m.Start)
		p.semicolon()
		return m
	}
	if !m.Incomplete {
		p.report(*p.peek(), "the module "+m.Name.Text+" needs END")
	}
	// The errors of a module lie within its span, and the last can be in the header of the next.
	m.End = p.tokens[p.headerKeyword()].Start
	return m
}

// skipTo passes over faulty text, which may have held definitions or imports, up to an index.
func (p *parser) skipTo(m *ast.Module, end int) {
	start := p.peek().Start
	p.at = max(end, p.at+1)
	m.Skipped = append(m.Skipped, p.since(start))
	m.Incomplete = true
}

func (p *parser) trailingComma(comma grammar.Token) {
	if isPresent(comma) {
		p.habit(grammar.Captured(comma).Extent(), diagcode.TrailingComma)
	}
}

func (p *parser) section(m *ast.Module) {
	start := p.next().Start
	reference := p.expectKind(lex.Upper, "ENCODING-CONTROL needs the name of encoding rules, such as RXER")
	end := p.until("ENCODING-CONTROL", "END")
	switch reference.Text {
	case "RXER":
		if m.RXER != nil {
			p.refuse(reference, "a module has only one RXER encoding control section")
		}
		m.RXER = p.rxerSection(start, end)
	case "XER":
		m.Sections = append(m.Sections, p.xerSection(start, end))
	case "GSER":
		if p.at != end {
			p.fail("a GSER encoding control section must be empty")
		}
		m.Sections = append(m.Sections, &ast.GSERSection{Span: p.since(start)})
	default:
		p.at = end
		span := p.since(start)
		text := strings.TrimSpace(p.file.Text[reference.Extent().End:span.End])
		m.Sections = append(m.Sections, &ast.Foreign{Span: span, Reference: reference.Text, Text: text})
	}
}
