package grammar

import (
	"fmt"
	"reflect"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// Token is a token as participle captures it. An absent one has no Value.
type Token = lexer.Token

// Captured turns a captured token back into one of package lex.
func Captured(t Token) lex.Token {
	return lex.Token{Text: t.Value, Start: int32(t.Pos.Offset), Kind: lex.Kind(t.Type)}
}

// Besides ast.Type, ast.Value and ast.Node (a type or a value), these productions are read by the Host.
// participle tells them apart by their Go types, which must be interfaces.
type (
	// Constraint is an *ast.Constraint, with its parentheses.
	Constraint interface{ ast.Node }
	// Element is one element of a set.
	Element interface{ ast.Node }
	// Reference is an *ast.Reference whose name starts with a capital.
	Reference interface{ ast.Node }
	// Component is an *ast.Component of a SEQUENCE or SET.
	Component interface{ ast.Node }
	// Alternative is an *ast.Component of a CHOICE.
	Alternative interface{ ast.Node }
)

// Hook is a production that the Host reads by hand.
type Hook uint8

// The hooks, each named after the type that stands for it in a production.
const (
	TypeHook Hook = iota
	ValueHook
	TypeOrValueHook
	ConstraintHook
	ElementHook
	ReferenceHook
	ComponentHook
	AlternativeHook
)

// Host is the parser that productions are matched for.
type Host interface {
	// Read reads a production at a token, and gives the index of the token after it.
	// The node is nil if no such production starts there.
	Read(hook Hook, at int) (node ast.Node, next int)
}

// Matcher holds participle's parsers, each built on first use. It serves one Host at a time.
type Matcher struct {
	host    Host
	first   int // the index in the host of the first token of the innermost match
	parsers map[reflect.Type]fmt.Stringer
	streams []*stream // those that no match is using
}

var matchers = sync.Pool{New: func() any { return &Matcher{parsers: map[reflect.Type]fmt.Stringer{}} }}

// Acquire gives a Matcher for a host. Building parsers takes time, so it should be released.
func Acquire(host Host) *Matcher {
	m := matchers.Get().(*Matcher)
	m.host = host
	return m
}

// Release lets another host use the Matcher.
func (m *Matcher) Release() {
	m.host = nil
	matchers.Put(m)
}

// Match reads a production from the start of tokens[first:end]. It gives the index of the token after it or,
// with a nil production, that of the token which does not fit. A hook at the end of a production may read past end.
// A list of tokens in the production holds only until the next match.
func Match[Production any](m *Matcher, tokens []lex.Token, first, end int) (*Production, int) {
	defer func(outer int) { m.first = outer }(m.first)
	m.first = first
	s := m.takeStream()
	defer m.releaseStream(s)
	s.load(tokens[first:min(end, len(tokens))])
	production, err := parserOf[Production](m).ParseFromLexer(s.lexer, participle.AllowTrailing(true))
	if err != nil {
		production = nil
	}
	return production, first + s.lexer.Cursor()
}

func (m *Matcher) takeStream() *stream {
	last := len(m.streams) - 1
	if last < 0 {
		return new(stream)
	}
	s := m.streams[last]
	m.streams = m.streams[:last]
	return s
}

func (m *Matcher) releaseStream(s *stream) { m.streams = append(m.streams, s) }

func parserOf[Production any](m *Matcher) *participle.Parser[Production] {
	key := reflect.TypeFor[Production]()
	if m.parsers[key] == nil {
		m.parsers[key] = participle.MustBuild[Production](
			participle.Lexer(definition{}),
			participle.UseLookahead(0),
			hooked[ast.Type](m, TypeHook),
			hooked[ast.Value](m, ValueHook),
			hooked[ast.Node](m, TypeOrValueHook),
			hooked[Constraint](m, ConstraintHook),
			hooked[Element](m, ElementHook),
			hooked[Reference](m, ReferenceHook),
			hooked[Component](m, ComponentHook),
			hooked[Alternative](m, AlternativeHook),
		)
	}
	return m.parsers[key].(*participle.Parser[Production])
}

// hooked has the host read a production, and then brings participle's cursor up to the host's.
func hooked[Node ast.Node](m *Matcher, hook Hook) participle.Option {
	return participle.ParseTypeWith(func(stream *lexer.PeekingLexer) (result Node, err error) {
		node, next := m.host.Read(hook, m.first+stream.Cursor())
		if node == nil {
			return result, participle.NextMatch
		}
		stream.FastForward(lexer.RawCursor(next - m.first - 1))
		return node.(Node), nil
	})
}
