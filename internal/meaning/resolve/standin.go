package resolve

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// omittedType gives a type that is left out, with the tag that its text starts with: the tags of its neighbours
// may depend on that. The text need not parse, so only its first tokens are read.
func (r *resolver) omittedType(s *scope, n *ast.Omission) *model.Omission {
	o := r.omitted(s, n)
	tokens := (&lex.Scanner{Text: n.Text}).Append(nil)
	if n.Part == ast.OmittedAssignment {
		if len(tokens) < 2 || tokens[1].Text != "::=" {
			return o
		}
		tokens = tokens[2:]
	}
	for tokens[0].Text == "[" {
		end := slices.IndexFunc(tokens, func(t lex.Token) bool { return t.Text == "]" })
		if end < 0 || !isInstruction(s, tokens[1:end]) {
			o.Tag = r.tagOf(s, n, tokens[1:max(end, 1)])
			return o
		}
		tokens = tokens[end+1:]
	}
	// A tag may have lost its "[", or stand after a stray word.
	at := slices.IndexFunc(tokens, func(t lex.Token) bool { return t.Text == "]" || t.Text == "OF" || t.Text == "(" })
	if at >= 0 && tokens[at].Text == "]" {
		o.Tag = &model.Tag{Loc: o.Loc}
	}
	return o
}

// isInstruction tells an encoding instruction from a tag, by the words between the brackets.
func isInstruction(s *scope, words []lex.Token) bool {
	switch {
	case len(words) == 0 || words[0].Kind != lex.Upper || words[0].Text == "TAG":
		return false
	case len(words) > 1 && words[1].Text == ":":
		return true
	}
	hasNumber := words[len(words)-1].Kind == lex.Number
	return s.module.Syntax.Instructions != "" && !hasNumber
}

// tagOf reads the words between the brackets of a tag. The number is empty if they have an error.
func (r *resolver) tagOf(s *scope, n *ast.Omission, words []lex.Token) *model.Tag {
	tag := &model.Tag{Loc: s.at(n)}
	if len(words) > 2 && words[0].Text == "TAG" {
		words = words[2:]
	}
	for class := ast.Universal; class <= ast.Private && len(words) == 2; class++ {
		if words[0].Text == class.String() {
			tag.Class = class
			words = words[1:]
		}
	}
	if len(words) != 1 {
		return tag
	}
	var number ast.Value = &ast.Reference{Span: n.Span, Name: ast.Name{Span: n.Span, Text: words[0].Text}}
	if words[0].Kind == lex.Number {
		number = &ast.Literal{Span: n.Span, Kind: ast.NumberLiteral, Text: words[0].Text}
	}
	// A task, since the constant may be what is being resolved.
	r.later(nil, func() {
		attempt := s.onTrial()
		if digits, ok := r.integer(attempt, number); ok && !attempt.trial.failed && !strings.HasPrefix(digits, "-") {
			tag.Number = digits
		}
	})
	return tag
}
