package parser

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// reportOpenBrace looks for the cause between a brace that is never closed and the next assignment.
func (p *parser) reportOpenBrace(brace lex.Token) {
	tokens, comments := p.afterOpenBrace(brace)
	for _, t := range tokens {
		runsOn := t.Kind == lex.String && strings.Contains(t.Text, "\n") && strings.Contains(t.Text, "}")
		switch {
		case runsOn:
			p.findings.Errorf(p.file.At(t), diagcode.Lexical,
				`this string runs on over a "}": its closing quote is missing`)
			return
		case t.Kind == lex.Invalid && (t.Problem == lex.OpenString || t.Problem == lex.OpenComment):
			p.reportInvalid(t)
			return
		}
	}
	for _, comment := range comments {
		text := p.file.At(comment).Written()
		if strings.HasPrefix(text, "--") && strings.Count(text, "}") > strings.Count(text, "{") {
			at := int(comment.Start) + strings.LastIndexByte(text, '}')
			reportHidden(&p.findings, p.file.Between(at, at+1)).Also(p.file.At(brace), `so this "{" is never closed`)
			return
		}
	}
	unclosed, last := p.unclosedBrace(tokens)
	p.findings.Errorf(p.file.At(unclosed), diagcode.Unexpected, `this "{" is never closed`).
		Also(p.file.At(last), `by the layout, the "}" belongs after this`)
}

// afterOpenBrace lists the tokens from a brace to the end of its assignment, with the comments among them.
func (p *parser) afterOpenBrace(brace lex.Token) (tokens []lex.Token, comments []ast.Span) {
	s := lex.Scanner{
		Text: p.file.Text[brace.Start:], Base: brace.Start, Flat: true,
		Comment: func(comment ast.Span) { comments = append(comments, comment) },
	}
	lineStart := 0 // the index of the first token on the latest line
	for t := s.Next(); t.Kind != lex.End && t.Text != "END" && t.Text != "ENCODING-CONTROL"; t = s.Next() {
		if n := len(tokens); n > 0 && p.isOnLaterLine(tokens[n-1], t) {
			lineStart = n
		}
		if t.Text == "::=" && lineStart > 0 {
			return tokens[:lineStart], comments
		}
		if t.Text == "::=" {
			break
		}
		tokens = append(tokens, t)
	}
	return tokens, comments
}

func (p *parser) isOnLaterLine(before, t lex.Token) bool {
	return strings.Contains(p.file.Text[before.Extent().End:t.Start], "\n")
}

// openBrace is a brace whose content is being read.
type openBrace struct {
	lex.Token
	margin int // of its line
	// isIndented is set if its content starts further right than that.
	isIndented bool
}

// unclosedBrace finds the first brace whose content falls back to the margin of its line without a "}".
func (p *parser) unclosedBrace(tokens []lex.Token) (brace, last lex.Token) {
	var open []openBrace
	margin := p.margin(tokens[0])
	for i, t := range tokens {
		if i > 0 && p.isOnLaterLine(tokens[i-1], t) {
			margin = p.margin(t)
			inner := &open[len(open)-1]
			if tokens[i-1] == inner.Token {
				inner.isIndented = margin > inner.margin
			}
			fallsBack := margin < inner.margin || (margin == inner.margin && t.Text != "}")
			if inner.isIndented && fallsBack && len(open) > 1 {
				return inner.Token, tokens[i-1]
			}
		}
		switch {
		case t.Text == "{":
			open = append(open, openBrace{t, margin, true})
		case t.Text == "}" && len(open) > 1:
			open = open[:len(open)-1]
		}
	}
	return open[len(open)-1].Token, tokens[len(tokens)-1]
}

// margin is the width of the white space that starts the line of a token.
func (p *parser) margin(t lex.Token) int {
	line := p.file.At(t).Line().Written()
	return lex.Width(line[:len(line)-len(strings.TrimLeft(line, " \t"))], lex.WideTab)
}
