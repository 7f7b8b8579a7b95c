package parser

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

func (p *parser) header(m *ast.Module) {
	first := p.at
	h := matchOr[grammar.ModuleHeader](p, p.at+16, func() string { return p.headerComplaint(first) })
	m.Name = p.moduleName(h.Name)
	m.Instructions = h.Instructions
	m.Tagging = taggings[h.Tagging]
	m.ExtensibilityImplied = h.Extensible
	if identifier := grammar.Captured(h.Identifier); isPresent(h.Identifier) && !p.isEmptyIdentifier(identifier) {
		p.identifier(m, identifier)
	}
	if iri := grammar.Captured(h.IRI); iri.Text != "" {
		m.IRI = stringLiteral(iri)
	}
}

func (p *parser) identifier(m *ast.Module, braces lex.Token) {
	m.Provisional = p.provisionalIdentifier(braces)
	if m.Provisional == nil {
		m.Identifier = p.objectIdentifier(braces)
	}
}

func (p *parser) moduleName(t grammar.Token) ast.Name {
	name := nameOf(t)
	if !lex.IsUpper(name.Text) {
		p.findings.Warnf(p.file.At(name), diagcode.LetterCase,
			"the name of a module starts with a capital; this is read as %s", lex.Capitalize(name.Text))
	}
	return name
}

func (p *parser) isEmptyIdentifier(braces lex.Token) bool {
	isEmpty := lex.IsBlank(braces.Text[1 : len(braces.Text)-1])
	if isEmpty {
		p.habit(braces.Extent(), diagcode.EmptyIdentifier)
	}
	return isEmpty
}

// headerComplaint says what a header that starts at an index needs at the next token.
func (p *parser) headerComplaint(first int) string {
	if p.at == first {
		return "a module must start with its name"
	}
	before := p.previous().Text
	found := p.peek().Text
	isDefault := taggings[found] != 0 || found == "EXTENSIBILITY" || p.ahead(1).Text == "INSTRUCTIONS"
	hasKeyword := p.find(first, []string{"DEFINITIONS"}) < p.at
	switch {
	case !hasKeyword && p.peek().Kind == lex.Braces && p.previous().Kind == lex.Braces:
		return "a module has one object identifier"
	case !hasKeyword && p.tokens[p.headerKeyword()].Text == "DEFINITIONS" && p.peek().IsName():
		return "only comments can come before a module, and its name is one word; DEFINITIONS must follow " + before
	case !hasKeyword:
		return "DEFINITIONS must follow the name of a module and its identifier"
	case taggings[before] != 0:
		return before + " needs TAGS after it"
	case before == "EXTENSIBILITY":
		return "EXTENSIBILITY needs IMPLIED after it"
	case before == "::=" && isDefault:
		return `BEGIN must follow "::=", and the defaults of a module come before that`
	case before == "::=":
		return `BEGIN must follow the "::=" of a module`
	case p.peek().Kind == lex.Upper && p.ahead(1).Kind == lex.Upper:
		return "INSTRUCTIONS must follow the name of encoding rules"
	case found == "TAGS":
		return "TAGS needs EXPLICIT, IMPLICIT or AUTOMATIC before it"
	case found == "INSTRUCTIONS":
		return "INSTRUCTIONS needs the name of encoding rules, such as RXER, before it"
	case isDefault:
		return "the defaults of a module come once each, in the order INSTRUCTIONS, TAGS, EXTENSIBILITY IMPLIED"
	case p.peek().Kind == lex.Braces:
		return "the object identifier of a module comes before DEFINITIONS"
	}
	return `"::=" and BEGIN must end the header of a module`
}
