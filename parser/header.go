package parser

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// headerKeyword is the index of the next DEFINITIONS or, in a header that lacks it, of the "::=" before BEGIN.
// It is that of the end if no module follows.
func (p *parser) headerKeyword() int {
	at := p.until("DEFINITIONS", "::=")
	for p.tokens[at].Text == "::=" && (p.tokens[at+1].Text != "BEGIN" || at == 0 || p.tokens[at-1].Text == "MACRO") {
		at = p.find(at+1, []string{"DEFINITIONS", "::="})
	}
	return at
}

// skipEncodingDefinitions reports whether the header at an index is that of an ECN module, and passes that module.
func (p *parser) skipEncodingDefinitions(keyword int) bool {
	word := p.tokens[max(0, keyword-1)]
	if word.Text != "ENCODING-DEFINITIONS" && word.Text != "LINK-DEFINITIONS" {
		return false
	}
	p.findings.Errorf(p.file.At(word), diagcode.ECN,
		"this module is in the Encoding Control Notation (ECN) of X.692, which is not ASN.1 and has no ASN.X form").
		Hint("leave its file out with --exclude; the ASN.1 modules that it refers to do not need it")
	p.at = p.until("END")
	p.accept("END")
	return true
}

func (p *parser) header(m *ast.Module) {
	first := p.at
	h := matchOr[grammar.ModuleHeader](p, p.at+16, func() string { return p.headerComplaint(first) })
	m.Name = p.moduleName(h.Name)
	m.Instructions = h.Instructions
	m.Tagging = taggings[h.Tagging]
	m.ExtensibilityImplied = h.Extensible
	if identifier := grammar.Captured(h.Identifier); isPresent(h.Identifier) && !p.isEmptyIdentifier(identifier) {
		m.Identifier = p.objectIdentifier(identifier)
	}
	if iri := grammar.Captured(h.IRI); iri.Text != "" {
		m.IRI = stringLiteral(iri)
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
	m.IRI = nil
	braces := *p.ahead(1)
	if braces.Kind != lex.Braces || p.at+1 >= keyword || p.ahead(2).Kind == lex.Braces {
		return
	}
	reported := len(p.findings)
	isEmpty := lex.IsBlank(braces.Text[1 : len(braces.Text)-1])
	if !isEmpty && p.attempt(func() { m.Identifier = p.objectIdentifier(braces) }) {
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
