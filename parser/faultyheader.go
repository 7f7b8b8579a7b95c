package parser

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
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
	*m = ast.Module{Span: m.Span}
	if at := p.likeliestName(keyword); at >= 0 {
		first, last := p.wholeName(at, keyword)
		m.Name = p.joinedName(first, last)
		if first > p.at && p.startsLine(first) {
			source.Finding{&p.findings[len(p.findings)-1]}.Also(p.file.At(m.Name),
				"the module seems to start here; make any text before it a comment")
		}
		p.at = last
		p.salvageIdentifier(m, keyword)
	}
	for ; p.at < end; p.at++ {
		t := p.peek()
		if p.at > keyword || t.Kind == lex.Keyword {
			salvageDefault(m, *t)
		}
		if t.Text == "RXER" || t.Text == "XER" || (p.ahead(1).Text == "INSTRUCTIONS" && t.Kind == lex.Upper) {
			m.Instructions = t.Text
		}
	}
}

// likeliestName is the index of a word of the module's name, or -1. Stray text may precede it, so it is the last word
// before DEFINITIONS that is neither in the identifier nor after it.
func (p *parser) likeliestName(keyword int) int {
	hasKeyword := p.tokens[keyword].Text == "DEFINITIONS"
	name := -1
	for i := p.at; i < keyword; i++ {
		t := p.tokens[i]
		next := p.tokens[i+1].Text
		if !t.IsName() {
			continue
		}
		isLast := i+1 == keyword || (i+2 == keyword && p.tokens[i+1].Kind == lex.Braces)
		isAlone := isLast && p.startsLine(i)
		isArc := next == "(" || next == ")"
		isDefault := next == "TAGS" || next == "INSTRUCTIONS"
		followsIdentifier := name >= 0 && name == i-2 && p.tokens[i-1].Kind == lex.Braces && p.startsLine(name) &&
			p.tokens[i+1].Kind != lex.Braces
		mayBeName := (t.Kind == lex.Upper || isAlone) && !isArc && !isDefault && !followsIdentifier
		// The defaults follow the name where DEFINITIONS is missing.
		mayBeDefault := lex.IsAllCaps(t.Text) && name >= 0 && p.tokens[name].Kind == lex.Upper
		isRival := hasKeyword || (p.startsLine(i) && !mayBeDefault)
		if name < 0 || (mayBeName && isRival) {
			name = i
		}
	}
	return name
}

// wholeName widens a word to all that was meant as the name of a module, such as "Z39.50-search" or "My Module".
func (p *parser) wholeName(at, keyword int) (first, last int) {
	first, last = at, at
	for first > p.at && p.continuesName(first) {
		first--
	}
	for last+1 < keyword && p.continuesName(last+1) {
		last++
	}
	const mostWords = 4
	start := first
	for start > max(p.at, first-mostWords+1) && p.tokens[start-1].Kind == lex.Upper && !p.startsLine(start) {
		start--
	}
	if p.startsLine(start) {
		first = start
	}
	return first, last
}

// continuesName reports whether a token belongs to the same name as the one before it, although no name may be so.
func (p *parser) continuesName(i int) bool {
	before, t := p.tokens[i-1], p.tokens[i]
	isHyphenated := before.Text == "-" && i > 1 && p.tokens[i-2].IsName()
	isHyphenated = isHyphenated || (t.Text == "-" && before.IsName() && !p.startsLine(i))
	return mayBeInName(before) && mayBeInName(t) && (before.Extent().End == t.Start || isHyphenated)
}

func mayBeInName(t lex.Token) bool {
	switch t.Kind {
	case lex.Upper, lex.Lower, lex.Number, lex.Real, lex.Field:
		return true
	case lex.Invalid:
		return t.Problem == lex.StrayCharacter && !strings.ContainsAny(t.Text, "#$`\x00")
	}
	return t.Text == "." || t.Text == "-" || t.Text == "/" || t.Text == "+"
}

func (p *parser) joinedName(first, last int) ast.Name {
	isWord := func(t lex.Token) bool { return t.IsName() || t.Kind == lex.Number || t.Kind == lex.Real }
	for first < last && !isWord(p.tokens[first]) {
		first++
	}
	if first == last {
		return p.tokens[first].Name()
	}
	span := ast.Span{Start: p.tokens[first].Start, End: p.tokens[last].Extent().End}
	return ast.Name{Span: span, Text: lex.JoinedName(p.file.At(span).Written())}
}

// salvageIdentifier reads the identifier and the IRI after the name of a module, if they are sound.
func (p *parser) salvageIdentifier(m *ast.Module, keyword int) {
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
	others := slices.DeleteFunc(p.findings[reported:], func(d diag.Diagnostic) bool {
		return d.Code != diagcode.Placeholder
	})
	p.findings = p.findings[:reported+len(others)]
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

// longestTail bounds the tokens from DEFINITIONS to BEGIN, slips included.
const longestTail = 12

// headerEnd is the index after the BEGIN that follows a keyword closely, or else after its "::=".
func (p *parser) headerEnd(keyword int) int {
	end := keyword + 1
	hasSign := false
	for at := keyword; at < keyword+longestTail && p.tokens[at].Kind != lex.End; at++ {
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
