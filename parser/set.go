package parser

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

func (p *parser) elementSet() *ast.ElementSet {
	s := &ast.ElementSet{}
	start := p.peek().Start
	if !p.is("...") {
		s.Root = p.union()
		if p.is("|") { // before "..."
			p.habit(p.next().Extent(), diagcode.SetPunctuation)
		} else if !p.comma() {
			s.Span = p.since(start)
			return s
		}
	}
	p.expect("...", `"..." must follow a comma in a set`)
	s.Extensible = true
	if p.is("|") {
		p.habit(p.next().Extent(), diagcode.SetPunctuation)
		s.Additions = p.union()
	} else if p.comma() {
		s.Additions = p.union()
		p.comma()
	}
	s.Span = p.since(start)
	return s
}

func (p *parser) union() ast.Node {
	if !p.is("ALL") {
		return p.operation(ast.Union, (*parser).unionMark, (*parser).intersection)
	}
	start := p.peek().Start
	parsed := match[grammar.AllExcept](p, p.at+3, "ALL needs EXCEPT")
	return &ast.SetOperation{Span: p.since(start), Operator: ast.Except, Operands: []ast.Node{nil, parsed.Excluded}}
}

// unionMark also takes a comma that is not followed by an extension marker, since it can mean nothing else.
func (p *parser) unionMark() bool {
	after := p.ahead(1)
	if after.Text == "..." {
		return false
	}
	if p.is(",") && after.Kind != lex.End && after.Text != ")" {
		p.habit(p.next().Extent(), diagcode.SetPunctuation)
		return true
	}
	return p.accept("|") || p.accept("UNION")
}

func (p *parser) intersection() ast.Node {
	return p.operation(ast.Intersection, (*parser).intersectionMark, (*parser).exclusion)
}

func (p *parser) intersectionMark() bool { return p.accept("^") || p.accept("INTERSECTION") }

func (p *parser) operation(operator ast.Operator, mark func(*parser) bool, operand func(*parser) ast.Node) ast.Node {
	start := p.peek().Start
	first := operand(p)
	if !mark(p) {
		return first
	}
	operands := []ast.Node{first, operand(p)}
	for mark(p) {
		operands = append(operands, operand(p))
	}
	return &ast.SetOperation{Span: p.since(start), Operator: operator, Operands: operands}
}

func (p *parser) exclusion() ast.Node {
	start := p.peek().Start
	kept := p.element()
	if !p.accept("EXCEPT") {
		return kept
	}
	excluded := p.element()
	return &ast.SetOperation{Span: p.since(start), Operator: ast.Except, Operands: []ast.Node{kept, excluded}}
}
