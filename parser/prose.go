package parser

import (
	"slices"

	"github.com/asnx/asnx/internal/syntax/lex"
)

// isInProse tells a sentence or a heading that has the keyword of a header from a header with slips.
func (p *parser) isInProse(keyword int) bool {
	const leastWords = 2
	end, words := p.headerTail(keyword)
	switch {
	case words >= leastWords:
		return true
	case p.smallWordsBefore(keyword) >= leastWords:
		return p.tokens[end].Text != "BEGIN" || !p.hasBody(end+1)
	case p.tokens[end].Text == "BEGIN":
		isEmpty := p.tokens[end+1].Text == "END" || p.tokens[end+1].Kind == lex.End
		return !isEmpty && !p.hasBody(end+1) && !p.hasShapeOfHeader(keyword, end)
	}
	// Without BEGIN, it takes "::=" straight after the defaults, or else the END of a module.
	hasSign := p.tokens[end].Text == "::=" && !p.tokens[end-1].IsName()
	hasEnd := p.tokens[p.find(keyword+1, []string{"END", "DEFINITIONS"})].Text == "END"
	isCutOff := keyword == 1 && p.tokens[end].Kind == lex.End
	return !hasSign && !hasEnd && !isCutOff
}

// headerTail gives the index of the BEGIN that follows a keyword closely or else of what must be in the body, and
// counts the words with a small initial on the way.
func (p *parser) headerTail(keyword int) (end, words int) {
	for end = keyword; end < keyword+longestTail && p.tokens[end].Kind != lex.End; end++ {
		switch t := p.tokens[end]; {
		case t.Text == "BEGIN" || t.Text == "IMPORTS" || t.Text == "EXPORTS":
			return end, words
		case t.Text == "::=" && p.tokens[end+1].Text != "BEGIN":
			return end, words
		case t.Kind == lex.Lower && len(keywordsLike(t)) == 0:
			words++
		}
	}
	return end, words
}

// smallWordsBefore counts the words with a small initial before a token on its line, but not the arcs of an identifier
// that lacks a brace.
func (p *parser) smallWordsBefore(at int) (words int) {
	for i := at - 1; i >= max(0, at-longestTail) && !p.startsLine(i+1) && p.tokens[i].Text != "END"; i-- {
		if p.tokens[i].Kind == lex.Lower && p.tokens[i+1].Text != "(" {
			words++
		}
	}
	return words
}

// hasShapeOfHeader reports whether a name comes before a keyword, and only capitals between that and BEGIN.
func (p *parser) hasShapeOfHeader(keyword, begin int) bool {
	isOdd := func(t lex.Token) bool { return t.Text != "::=" && (!lex.IsUpper(t.Text) || !lex.IsAllCaps(t.Text)) }
	if keyword == 0 || slices.ContainsFunc(p.tokens[keyword:begin], isOdd) {
		return false
	}
	before := p.tokens[keyword-1]
	endsDefaults := before.Text == "TAGS" || before.Text == "IMPLIED"
	return before.Kind == lex.Upper || before.Kind == lex.Braces || before.Kind == lex.String || endsDefaults
}

// hasBody reports whether an assignment, a clause or a section stands between an index and the next END
// or header.
func (p *parser) hasBody(from int) bool {
	found := p.tokens[p.find(from, []string{"END", "DEFINITIONS", "::=", "IMPORTS", "EXPORTS", "ENCODING-CONTROL"})]
	return found.Kind != lex.End && found.Text != "END" && found.Text != "DEFINITIONS"
}
