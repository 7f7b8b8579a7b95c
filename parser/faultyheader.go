package parser

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// salvageHeader takes what it can from a faulty header, so that the body is still read as meant.
func (p *parser) salvageHeader(m *ast.Module, keyword int) {
	start := p.tokens[max(0, p.at-1)].Extent().End
	if p.at == 0 {
		start = 0
	}
	end := p.headerEnd(keyword)
	p.explain(ast.Span{Start: start, End: p.tokens[end].Start}, func(trial *parser) { trial.header(new(ast.Module)) })
	hasKeyword := p.tokens[keyword].Text == "DEFINITIONS"
	for ; p.at < end; p.at++ {
		t := p.peek()
		// Before DEFINITIONS the name is the last word, since stray text may precede it.
		isLaterName := hasKeyword && t.Kind == lex.Upper
		if p.at < keyword && t.IsName() && (m.Name.Text == "" || isLaterName) {
			m.Name = t.Name()
			p.salvageIdentifier(m, keyword)
		}
		if p.at > keyword || t.Kind == lex.Keyword {
			salvageDefault(m, *t)
		}
		if t.Text == "RXER" || t.Text == "XER" || (p.ahead(1).Text == "INSTRUCTIONS" && t.Kind == lex.Upper) {
			m.Instructions = t.Text
		}
	}
}

// salvageIdentifier reads the identifier and the IRI after the name of a module, if they are sound.
func (p *parser) salvageIdentifier(m *ast.Module, keyword int) {
	m.Identifier = nil
	m.Provisional = nil
	m.IRI = nil
	braces := *p.ahead(1)
	if braces.Kind != lex.Braces || p.at+1 >= keyword || p.ahead(2).Kind == lex.Braces {
		return
	}
	reported := len(p.findings)
	isEmpty := lex.IsBlank(braces.Text[1 : len(braces.Text)-1])
	if !isEmpty && p.attempt(func() { p.identifier(m, braces) }) {
		if iri := *p.ahead(2); iri.Kind == lex.String {
			m.IRI = stringLiteral(iri)
		}
	}
	p.findings = p.findings[:reported]
}

// salvageDefault takes a word of a faulty header for the default that it is, or that it is a plain slip for.
// To read none would be a guess too, and one that changes every encoding.
func salvageDefault(m *ast.Module, t lex.Token) {
	word := t.Text
	if like := keywordsLike(t); len(like) > 0 {
		word = like[0]
	}
	if tagging, isTagging := taggings[word]; isTagging {
		m.Tagging = tagging
	}
	m.ExtensibilityImplied = m.ExtensibilityImplied || word == "EXTENSIBILITY" || word == "IMPLIED"
}

// headerEnd is the index after the BEGIN that follows a keyword closely, or else after its "::=".
func (p *parser) headerEnd(keyword int) int {
	const longest = 12
	end := keyword + 1
	hasSign := false
	for at := keyword; at < keyword+longest && p.tokens[at].Kind != lex.End; at++ {
		switch t := p.tokens[at]; {
		case t.Text == "BEGIN":
			return at + 1
		case t.Text == "::=" && hasSign && at > end:
			return end
		case t.Text == "::=":
			hasSign = true
			end = at + 1
		case hasSign && at == end && strings.Contains(strings.Join(keywordsLike(t), " "), "BEGIN"):
			return at + 1
		}
	}
	return end
}
