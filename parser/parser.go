// Package parser reads ASN.1 (X.680 to X.683) into the tree of package ast.
//
// The grammar is participle's struct tags, in package internal/syntax/grammar. The few productions that hold
// nearly all the text of a specification are written by hand here, and plugged into it.
package parser

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// Parse reads the modules of one file, in UTF-8, UTF-16 or Windows-1252. After
// a syntax error it goes on at the next assignment, so the tree is never nil.
//
// Braces that hold a value, an object, a set or actual parameters are not read yet, because their syntax depends
// on definitions that may be in other modules. They are [ast.Braces] in the tree, and an error within them is not
// among the findings. [Deferred] reads them, as package check and package translate do.
func Parse(name string, data []byte) (*ast.File, []diag.Diagnostic) {
	return ParseString(name, string(data))
}

// ParseString is [Parse] for the bytes of a file in a string, which the tree shares if it is UTF-8 with LF line ends.
func ParseString(name, data string) (*ast.File, []diag.Diagnostic) {
	if format := source.BinaryFormat(data); format != "" {
		var found source.Findings
		found.Errorf((&source.File{Name: name}).Between(0, 0), diagcode.NotText, "this is %s, not ASN.1 text", format).
			Hint("packages translate and check read a .docx; save any other document as plain text first")
		return &ast.File{Name: name}, found
	}
	p := newParser(name, data)
	defer p.releaseMatcher()
	return &ast.File{Name: name, Text: p.file.Text, Modules: p.modules()}, p.findings
}

// ParseValues reads a file that holds nothing but values, one after another, as the command decode prints them. It
// stops at the first syntax error. The file has no modules, and braces are left for [Deferred], as [Parse] leaves them.
func ParseValues(name, data string) (*ast.File, []ast.Value, []diag.Diagnostic) {
	p := newParser(name, data)
	defer p.releaseMatcher()
	var values []ast.Value
	p.attempt(func() {
		for !p.atEnd() {
			values = append(values, p.value())
		}
	})
	return &ast.File{Name: name, Text: p.file.Text}, values, p.findings
}

func newParser(name, data string) *parser {
	file := &source.File{Name: name, Text: lex.PlainHyphens(source.Decode(data))}
	p := &parser{file: file}
	if source.IsLegacy(data) {
		p.doubtCodePage()
	}
	if source.IsDamaged(data) {
		p.refuseDamagedStrings()
	}
	p.tokens = p.scanner(file.Text, 0).Append(make([]lex.Token, 0, likelyTokens(file.Text)))
	return p
}

// likelyTokens is a little more than most files have outside braces. The bound is for a text of little but "::=".
func likelyTokens(text string) int {
	const perAssignment = 6
	return min(perAssignment*strings.Count(text, "::="), len(text)/len("::="))
}

// parser reads one file, or the deferred braces of one module.
type parser struct {
	file         *source.File
	instructions string // the default encoding reference
	findings     source.Findings
	matcher      *grammar.Matcher
	explained    int  // how many errors it has sought the cause of
	closedQuotes int  // how many stray ones it has closed
	salvages     bool // it goes on after an error within a component

	cursor
	inner []lex.Token // a stack that holds the tokens of the braces being read
}

// cursor is a place among the tokens of one level of braces.
type cursor struct {
	tokens []lex.Token // ends with an End token
	at     int
	depth  int
}

// bailout unwinds the parser after it has reported a syntax error.
type bailout struct{}

// attempt runs a production and reports whether it ended without an error.
func (p *parser) attempt(production func()) (ok bool) {
	start := p.cursor
	stacked := len(p.inner)
	defer func() {
		if ok {
			return
		}
		if r := recover(); r != (bailout{}) {
			panic(r)
		}
		p.cursor = start
		p.inner = p.inner[:stacked]
	}()
	production()
	return true
}

func (p *parser) scanner(text string, base int32) *lex.Scanner {
	return &lex.Scanner{Text: text, Base: base, Habit: p.habit}
}

func (p *parser) peek() *lex.Token { return &p.tokens[p.at] }

func (p *parser) ahead(n int) *lex.Token { return &p.tokens[min(p.at+n, len(p.tokens)-1)] }

func (p *parser) previous() *lex.Token { return &p.tokens[p.at-1] }

func (p *parser) next() lex.Token {
	t := p.tokens[p.at]
	if t.Kind != lex.End {
		p.at++
	}
	return t
}

func (p *parser) is(text string) bool { return p.tokens[p.at].Text == text }

func (p *parser) accept(text string) bool {
	if !p.is(text) {
		return false
	}
	p.at++
	return true
}

func (p *parser) expect(text, complaint string) {
	if !p.accept(text) {
		p.fail(complaint)
	}
}

func (p *parser) expectKind(kind lex.Kind, complaint string) lex.Token {
	if p.peek().Kind != kind {
		p.fail(complaint)
	}
	return p.next()
}

// since is the span from start to the end of the last token read.
func (p *parser) since(start int32) ast.Span {
	return ast.Span{Start: start, End: p.previous().Extent().End}
}

// descend counts one level of nesting, and ascend undoes that.
func (p *parser) descend() {
	p.depth++
	p.bound(p.depth)
}

func (p *parser) ascend() { p.depth-- }

func (p *parser) bound(levels int) {
	if levels > limit.Nesting {
		p.findings.Errorf(p.file.At(p.peek()), diagcode.TooDeep,
			"this is nested more than %d levels deep", limit.Nesting)
		panic(bailout{})
	}
}

// inside runs a production on what stands between the braces, all of which it must read.
func (p *parser) inside(braces lex.Token, complaint string, production func()) {
	outer := p.cursor
	stacked := len(p.inner)
	p.inner = p.scanner(braces.Text[1:len(braces.Text)-1], braces.Start+1).Append(p.inner)
	p.tokens = p.inner[stacked:]
	p.at = 0
	p.tokens[len(p.tokens)-1].Text = "}" // so that a message can show where the braces end
	p.descend()
	production()
	if !p.atEnd() {
		p.fail(complaint)
	}
	p.cursor = outer
	p.inner = p.inner[:stacked]
}

func (p *parser) atEnd() bool { return p.peek().Kind == lex.End }

// comma passes the comma between two items and reports whether another follows.
func (p *parser) comma() bool {
	if !p.accept(",") {
		return false
	}
	if p.atEnd() || p.is("]") || p.is(")") {
		p.habit(p.previous().Extent(), diagcode.TrailingComma)
		return false
	}
	return true
}

// list reads the items, perhaps none, that commas separate between braces.
func (p *parser) list(braces lex.Token, complaint string, item func()) {
	p.inside(braces, complaint, func() {
		for more := !p.atEnd(); more; more = p.comma() {
			item()
		}
	})
}

// keyword finds the constant, from first to last, whose String is the word. It gives 0 for none.
func keyword[K interface {
	~uint8
	String() string
}](word string, first, last K) K {
	for k := first; k <= last; k++ {
		if k.String() == word {
			return k
		}
	}
	return 0
}
