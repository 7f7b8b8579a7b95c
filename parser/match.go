package parser

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// after is the complaint for a production that fails just after a token.
type after struct{ token, complaint string }

// match reads a production of package grammar, whose tags may look at the tokens before end.
// If it fails, the first specific complaint that applies is made, or else the general one.
func match[Production any](p *parser, end int, general string, specific ...after) *Production {
	return matchOr[Production](p, end, func() string {
		for _, s := range specific {
			if p.at > 0 && p.previous().Text == s.token {
				return s.complaint
			}
		}
		return general
	})
}

// matchOr is match with a complaint that is made up at the token which does not fit.
func matchOr[Production any](p *parser, end int, complaint func() string) *Production {
	if p.matcher == nil {
		p.matcher = grammar.Acquire((*host)(p))
	}
	production, next := grammar.Match[Production](p.matcher, p.tokens, p.at, end)
	p.at = max(p.at, next)
	if production == nil {
		p.fail(complaint())
	}
	return production
}

func (p *parser) releaseMatcher() {
	if p.matcher != nil {
		p.matcher.Release()
		p.matcher = nil
	}
}

// host is the parser as package grammar sees it.
type host parser

// Read implements grammar.Host with the productions that are written by hand.
func (h *host) Read(hook grammar.Hook, at int) (node ast.Node, next int) {
	p := (*parser)(h)
	p.at = at
	switch {
	case hook == grammar.TypeHook && p.startsType():
		node = p.typ()
	case hook == grammar.ValueHook && p.startsValue():
		node = p.value()
	case hook == grammar.TypeOrValueHook && p.startsValue():
		node = p.typeOrValue()
	case hook == grammar.ConstraintHook && p.is("("):
		node = p.constraint()
	case hook == grammar.ElementHook:
		node = p.element()
	case hook == grammar.ReferenceHook && p.peek().Kind == lex.Upper:
		node = p.reference()
	case hook == grammar.ComponentHook && !p.atEnd():
		node = p.component(ast.Sequence)
	case hook == grammar.AlternativeHook && !p.atEnd():
		node = p.component(ast.Choice)
	}
	return node, p.at
}

// until is the index of the next token that is one of the texts, or of the end.
func (p *parser) until(texts ...string) int { return p.find(p.at, texts) }

// untilAfter is until for the tokens after the next one.
func (p *parser) untilAfter(texts ...string) int { return p.find(min(p.at+1, len(p.tokens)-1), texts) }

func (p *parser) find(from int, texts []string) int {
	for i := from; ; i++ {
		if p.tokens[i].Kind == lex.End || slices.Contains(texts, p.tokens[i].Text) {
			return i
		}
	}
}

// itemEnd bounds a match within one item of a list: it is the index just past the comma or closing bracket after it.
func (p *parser) itemEnd() int {
	depth := 0
	for i := p.at; ; i++ {
		switch p.tokens[i].Text {
		case "(", "[":
			depth++
		case ")", "]":
			depth--
		}
		endsItem := depth < 0 || (depth == 0 && p.tokens[i].Text == ",")
		if endsItem || p.tokens[i].Kind == lex.End || p.tokens[i].Text == "::=" {
			return i + 1
		}
	}
}

func nameOf(t grammar.Token) ast.Name { return grammar.Captured(t).Name() }

func isPresent(t grammar.Token) bool { return t.Value != "" }

func componentNames(list []grammar.Identifier) (names []ast.ComponentName) {
	for _, id := range list {
		names = append(names, ast.ComponentName{Name: nameOf(id.Token)})
	}
	return names
}
