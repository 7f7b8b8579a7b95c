package parser

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/syntax/lex"
)

func (p *parser) objectIdentifier(list lex.Token) *ast.ObjectIdentifier {
	oid := &ast.ObjectIdentifier{Span: list.Extent()}
	p.inside(list, needsArc, func() {
		oid.Arcs = slices.Grow(oid.Arcs, p.likelyArcs())
		for !p.atEnd() {
			oid.Arcs = p.appendArcs(oid.Arcs)
			if (p.is(",") || p.is(".")) && p.ahead(1).Kind != lex.End {
				p.habit(p.next().Extent(), diagcode.ArcPunctuation)
			}
		}
	})
	return oid
}

const needsArc = `an object identifier is a run of numbers, names and "name(number)"`

// appendArcs reads one arc, or two that a dot has made one token.
func (p *parser) appendArcs(arcs []ast.NamedNumber) []ast.NamedNumber {
	t := *p.peek()
	var arc ast.NamedNumber
	isDotted := p.ahead(1).Text == "." && p.ahead(2).Kind != lex.Field
	switch {
	case t.IsName() && p.ahead(1).Text == "(":
		arc.Name = p.next().Name()
		arc.Number = p.numberInParentheses()
	case t.Kind == lex.Lower && isDotted:
		arc.Number = &ast.Reference{Span: t.Extent(), Name: p.next().Name()}
	case t.IsName():
		arc.Number = p.reference()
	case t.Kind == lex.Number:
		arc.Number = p.literal()
	case t.Kind == lex.Real && !strings.ContainsAny(t.Text, "eE"):
		return append(arcs, p.dottedArcs()...)
	default:
		p.fail(needsArc)
	}
	return append(arcs, arc)
}

func (p *parser) dottedArcs() (arcs []ast.NamedNumber) {
	t := p.next()
	p.habit(t.Extent(), diagcode.ArcPunctuation)
	for digits := range strings.SplitSeq(strings.TrimSuffix(t.Text, "."), ".") {
		arcs = append(arcs, ast.NamedNumber{Number: &ast.Literal{Span: t.Extent(), Text: digits}})
	}
	return arcs
}

// isObjectIdentifier recognises braces that hold two arcs or more, of which the last has a number.
func isObjectIdentifier(t *lex.Token) bool {
	if t.Kind != lex.Braces {
		return false
	}
	trial := &parser{file: &source.File{Text: t.Text}}
	isComma := func(inner lex.Token) bool { return inner.Text == "," }
	var oid *ast.ObjectIdentifier
	isRead := trial.attempt(func() { oid = trial.objectIdentifier(lex.Token{Text: t.Text}) })
	if !isRead || len(oid.Arcs) < 2 || slices.ContainsFunc(slices.Collect(lex.Tokens(t.Text)), isComma) {
		return false
	}
	_, endsInNumber := oid.Arcs[len(oid.Arcs)-1].Number.(*ast.Literal)
	return endsInNumber
}

// likelyArcs counts a name with a number in parentheses as one.
func (p *parser) likelyArcs() int {
	count := len(p.tokens) - 1
	for _, t := range p.tokens {
		if t.Text == "(" {
			count -= 3
		}
	}
	return max(0, count)
}
