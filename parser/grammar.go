package parser

import (
	"errors"
	"io"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// grammar holds participle's parsers, each built on first use. Their custom
// productions need the state of one parse, so a grammar serves one at a time.
type grammar struct {
	user *parser

	header      *participle.Parser[moduleHeader]
	exports     *participle.Parser[exportList]
	imports     *participle.Parser[importList]
	assignment  *participle.Parser[assignment]
	field       *participle.Parser[fieldSpec]
	syntax      *participle.Parser[syntaxList]
	rxer        *participle.Parser[rxerInstruction]
	rxerSection *participle.Parser[rxerSection]
	gser        *participle.Parser[gserInstruction]
	xer         *participle.Parser[xerInstruction]
	targets     *participle.Parser[targetList]
}

var grammars = sync.Pool{New: func() any { return new(grammar) }}

func (p *parser) rules() *grammar {
	if p.grammar == nil {
		p.grammar = grammars.Get().(*grammar)
		p.grammar.user = p
	}
	return p.grammar
}

func (p *parser) releaseGrammar() {
	if p.grammar != nil {
		p.grammar.user = nil
		grammars.Put(p.grammar)
		p.grammar = nil
	}
}

// match reads one production of the tag grammar, whose tags may look at the tokens before end.
func match[T any](p *parser, rule **participle.Parser[T], end int, complaint string) *T {
	if *rule == nil {
		g := p.grammar
		*rule = participle.MustBuild[T](participle.Lexer(definition{}), participle.UseLookahead(2),
			participle.ParseTypeWith(custom(g, (*parser).startsType, (*parser).typ)),
			participle.ParseTypeWith(custom(g, (*parser).startsValue, (*parser).value)),
			participle.ParseTypeWith(custom(g, (*parser).startsValue, (*parser).typeOrValue)))
	}
	outer := p.window
	first := p.at
	p.window = first
	stream, _ := lexer.Upgrade(&window{p.tokens[first:min(end, len(p.tokens))]}) // a window cannot fail
	result, err := (*rule).ParseFromLexer(stream, participle.AllowTrailing(true))
	p.window = outer
	p.at = max(p.at, first+stream.Cursor())
	if err != nil {
		var placed participle.Error
		if errors.As(err, &placed) {
			for p.at = first; !p.atEnd() && p.at < end && int(p.peek().Start) != placed.Position().Offset; {
				p.at++
			}
		}
		p.fail(complaint)
	}
	return result
}

// custom plugs a hand-written production into the tag grammar, keeping the two cursors in step.
func custom[T any](g *grammar, starts func(*parser) bool, production func(*parser) T) func(*lexer.PeekingLexer) (T, error) {
	return func(stream *lexer.PeekingLexer) (result T, err error) {
		p := g.user
		first := p.window
		p.at = first + stream.Cursor()
		if !starts(p) {
			return result, participle.NextMatch
		}
		result = production(p)
		stream.FastForward(lexer.RawCursor(p.at - first - 1))
		return result, nil
	}
}

// until is the index of the next token that is one of the texts, or of the end.
func (p *parser) until(texts ...string) int {
	for i := p.at; ; i++ {
		for _, text := range texts {
			if p.tokens[i].Text == text || p.tokens[i].Kind == lex.End {
				return i
			}
		}
	}
}

// definition presents package lex to participle.
type definition struct{}

var symbols = map[string]lexer.TokenType{
	"EOF": lexer.EOF, "Upper": lexer.TokenType(lex.Upper), "Lower": lexer.TokenType(lex.Lower),
	"Keyword": lexer.TokenType(lex.Keyword), "Field": lexer.TokenType(lex.Field),
	"String": lexer.TokenType(lex.String), "Braces": lexer.TokenType(lex.Braces), "XML": lexer.TokenType(lex.XML),
}

func (definition) Symbols() map[string]lexer.TokenType { return symbols }

func (definition) Lex(_ string, r io.Reader) (lexer.Lexer, error) {
	text, err := io.ReadAll(r)
	return &window{(&lex.Scanner{Text: string(text)}).Append(nil)}, err
}

// window feeds participle a run of tokens.
type window struct{ tokens []lex.Token }

func (w *window) Next() (lexer.Token, error) {
	if len(w.tokens) == 0 || w.tokens[0].Kind == lex.End {
		return lexer.EOFToken(lexer.Position{Offset: -1}), nil
	}
	t := w.tokens[0]
	w.tokens = w.tokens[1:]
	return lexer.Token{Type: lexer.TokenType(t.Kind), Value: t.Text, Pos: lexer.Position{Offset: int(t.Start)}}, nil
}

// captured turns a token that participle captured back into ours; an absent one has no text.
func captured(t lexer.Token) lex.Token {
	return lex.Token{Text: t.Value, Start: int32(t.Pos.Offset), Kind: lex.Kind(t.Type)}
}

// identifier is a production of its own so that a list of them keeps their places.
type identifier struct {
	Token lexer.Token `parser:"@Lower"`
}

func componentNames(list []identifier) (names []ast.ComponentName) {
	for _, id := range list {
		names = append(names, ast.ComponentName{Name: captured(id.Token).Name()})
	}
	return names
}
