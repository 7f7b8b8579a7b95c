package parser

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// startsLiteral reports whether the next token is a whole value, or its sign.
func (p *parser) startsLiteral() bool {
	switch t := p.peek(); t.Kind {
	case lex.Number, lex.Real, lex.String, lex.Binary, lex.Hex:
		return true
	case lex.Keyword:
		switch t.Text {
		case "TRUE", "FALSE", "PLUS-INFINITY", "MINUS-INFINITY", "NOT-A-NUMBER":
			return true
		case "NULL":
			return p.ahead(1).Text != ":"
		}
	}
	return p.is("-") || p.is("+")
}

func (p *parser) startsValue() bool {
	kind := p.peek().Kind
	return kind == lex.Lower || kind == lex.Braces || p.startsLiteral() || p.is("CONTAINING") || p.startsType()
}

func (p *parser) requireValue(complaint string) ast.Value {
	if !p.startsValue() {
		p.fail(complaint)
	}
	return p.value()
}

func (p *parser) value() ast.Value { return p.asValue(p.typeOrValue()) }

func (p *parser) asValue(n ast.Node) ast.Value {
	v, ok := n.(ast.Value)
	if !ok {
		p.refuse(n, "a value must stand here, but this is a type")
	}
	return v
}

// valueOrOldChoice also takes the CHOICE value of 1988, "name 5", where nothing else could follow a name.
func (p *parser) valueOrOldChoice() ast.Value {
	if p.peek().Kind == lex.Lower {
		name := p.next().Name()
		// Outside braces, a second name starts the next assignment.
		endsItem := p.ahead(1).Text == "," || p.ahead(1).Kind == lex.End
		isLastName := p.depth > 0 && p.peek().Kind == lex.Lower && endsItem
		if p.startsLiteral() || isLastName {
			p.habit(name.Span, diagcode.BareChoice)
			chosen := p.value()
			return &ast.NamedValue{Span: p.since(name.Start), Name: ast.ComponentName{Name: name}, Value: chosen}
		}
		p.at--
	}
	if !p.startsType() || p.startsLiteral() {
		return p.requireValue("a value must stand here")
	}
	return p.valueAfterType()
}

// valueAfterType also takes the value of an open type of 1988, which has no colon after its type.
func (p *parser) valueAfterType() ast.Value {
	n := p.typeOrValue()
	t, isType := n.(ast.Type)
	endsItem := p.ahead(1).Text == "," || p.ahead(1).Kind == lex.End
	isLastName := p.depth > 0 && p.peek().Kind == lex.Lower && endsItem
	if isType && (p.startsLiteral() || p.peek().Kind == lex.Braces || isLastName) {
		p.findings.Warnf(p.file.At(t), diagcode.UntypedValue, `this is read as if ":" followed the type`)
		held := p.innerValue()
		return &ast.OpenValue{Span: p.since(t.Extent().Start), Type: t, Value: held}
	}
	return p.asValue(n)
}

// typeOrValue reads a Type or a Value. A reference, and NULL, could be either.
func (p *parser) typeOrValue() ast.Node {
	t := *p.peek()
	switch {
	case t.Kind == lex.Braces:
		return braces(p.next())
	case p.startsLiteral():
		return p.literal()
	case p.accept("CONTAINING"):
		contained := p.innerValue()
		return &ast.Containing{Span: p.since(t.Start), Value: contained}
	case t.Kind == lex.Lower && p.ahead(1).Text == ":":
		p.at += 2
		chosen := p.innerValue()
		return &ast.NamedValue{Span: p.since(t.Start), Name: ast.ComponentName{Name: t.Name()}, Value: chosen}
	case t.Kind == lex.Lower && (!p.startsType() || p.ahead(2).Text == ".."):
		return p.reference()
	}
	typ := p.requireType("a type or a value must stand here")
	if !p.accept(":") {
		return typ
	}
	held := p.innerValue()
	return &ast.OpenValue{Span: p.since(t.Start), Type: typ, Value: held}
}

func (p *parser) innerValue() ast.Value {
	p.descend()
	v := p.requireValue("a value must stand here")
	p.ascend()
	return v
}

func (p *parser) literal() *ast.Literal {
	start := p.peek().Start
	sign := ""
	if p.is("-") || p.is("+") {
		written := p.next()
		if p.peek().Kind != lex.Number && p.peek().Kind != lex.Real {
			p.fail(`a number must follow "` + written.Text + `"`)
		}
		sign = strings.TrimPrefix(written.Text, "+")
		if sign == "" {
			p.habit(written.Extent(), diagcode.PlusSign)
		}
	}
	t := p.next()
	l := &ast.Literal{Span: p.since(start), Kind: ast.KeywordLiteral, Text: sign + t.Text}
	switch t.Kind {
	case lex.Number:
		l.Kind = ast.NumberLiteral
	case lex.Real:
		l.Kind = ast.RealLiteral
	case lex.String:
		return stringLiteral(t)
	case lex.Binary:
		l.Kind = ast.BinaryLiteral
		l.Text = lex.Digits(t.Text)
	case lex.Hex:
		l.Kind = ast.HexLiteral
		l.Text = lex.Digits(t.Text)
	}
	return l
}

func stringLiteral(t lex.Token) *ast.Literal {
	return &ast.Literal{Span: t.Extent(), Kind: ast.StringLiteral, Text: lex.Unquote(t.Text)}
}

func braces(t lex.Token) *ast.Braces { return &ast.Braces{Span: t.Extent(), Text: t.Text} }

func (p *parser) namedValues(list lex.Token, isName func(string) bool) (values []*ast.NamedValue) {
	p.list(list, "a comma must come between two values", func() {
		v := &ast.NamedValue{}
		first := p.next()
		if first.Kind == lex.Lower && p.startsValue() && (p.peek().Kind != lex.Braces || isName(first.Text)) {
			v.Name.Name = first.Name()
		} else if first.Kind != lex.End {
			p.at--
		}
		v.Value = p.valueOrOldChoice()
		v.Span = p.since(first.Start)
		values = append(values, v)
	})
	return values
}
