package grammar

import (
	"errors"
	"io"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/asnx/asnx/internal/syntax/lex"
)

// definition presents package lex to participle.
type definition struct{}

var symbols = map[string]lexer.TokenType{
	"EOF":     lexer.EOF,
	"Upper":   lexer.TokenType(lex.Upper),
	"Lower":   lexer.TokenType(lex.Lower),
	"Keyword": lexer.TokenType(lex.Keyword),
	"Field":   lexer.TokenType(lex.Field),
	"Number":  lexer.TokenType(lex.Number),
	"String":  lexer.TokenType(lex.String),
	"Braces":  lexer.TokenType(lex.Braces),
}

func (definition) Symbols() map[string]lexer.TokenType { return symbols }

func (definition) Lex(string, io.Reader) (lexer.Lexer, error) {
	return nil, errors.New("productions are matched on tokens, not on text")
}

// stream holds the tokens of one match after another. A new lexer for each would cost more than the matching.
type stream struct {
	lexer *lexer.PeekingLexer
	slots []Token // the lexer's own list of tokens
}

var endOfTokens = lexer.EOFToken(lexer.Position{Offset: -1})

// load puts the stream at the start of a run of tokens.
func (s *stream) load(tokens []lex.Token) {
	if len(tokens) >= len(s.slots) {
		s.grow(len(tokens))
	}
	for i, t := range tokens {
		s.slots[i] = presented(t)
	}
	s.slots[len(tokens)] = endOfTokens
	s.lexer.LoadCheckpoint(lexer.Checkpoint{})
}

func (s *stream) grow(tokens int) {
	size := max(tokens, 2*len(s.slots))
	s.lexer, _ = lexer.Upgrade(&blanks{left: size}) // blanks cannot fail
	s.slots = s.lexer.Range(0, lexer.RawCursor(size+1))
}

func presented(t lex.Token) Token {
	if t.Kind == lex.End {
		return endOfTokens
	}
	return Token{Type: lexer.TokenType(t.Kind), Value: t.Text, Pos: lexer.Position{Offset: int(t.Start)}}
}

// blanks gives a number of empty tokens.
type blanks struct{ left int }

func (b *blanks) Next() (Token, error) {
	if b.left == 0 {
		return endOfTokens, nil
	}
	b.left--
	return Token{}, nil
}
