package parser

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/kinds"
	"github.com/asnx/asnx/internal/syntax/lex"
)

func (p *parser) startsType() bool {
	switch t := p.peek(); t.Kind {
	case lex.Upper:
		return true
	case lex.Lower:
		after := p.ahead(1)
		return after.Text == "<" || after.Text == "." || (after.Kind == lex.Braces && p.ahead(2).Text == ".")
	case lex.Keyword:
		switch t.Text {
		case "SEQUENCE", "SET", "CHOICE", "INSTANCE":
			return true
		}
		return secondWord(t.Text) != "" || ast.BuiltinNamed(t.Text) != 0
	}
	return p.is("[")
}

// secondWord completes the names of built-in types that have two.
func secondWord(first string) string {
	switch first {
	case "BIT", "OCTET", "CHARACTER":
		return "STRING"
	case "OBJECT":
		return "IDENTIFIER"
	case "EMBEDDED":
		return "PDV"
	}
	return ""
}

func (p *parser) requireType(complaint string) ast.Type {
	if !p.startsType() {
		p.fail(complaint)
	}
	return p.typ()
}

// typ reads a Type. A constraint binds tighter than a prefix (RFC 4912 section 6).
func (p *parser) typ() ast.Type {
	var prefixes []ast.Prefix
	for p.is("[") {
		prefixes = append(prefixes, p.prefix())
		p.bound(len(prefixes))
		if !p.startsType() {
			p.fail("a type must follow a tag or an encoding instruction")
		}
	}
	start := p.peek().Start
	t := p.plainType()
	for n := 1; p.is("(") || (p.is("SIZE") && p.ahead(1).Text == "("); n++ {
		p.bound(n)
		if p.is("SIZE") {
			p.habit(p.peek().Extent(), diagcode.BareSize)
		}
		constraint := p.constraintOrSize()
		t = &ast.Constrained{Span: p.since(start), Type: t, Constraint: constraint}
	}
	for i := len(prefixes) - 1; i >= 0; i-- {
		t = &ast.Prefixed{Span: p.since(prefixes[i].Extent().Start), Prefix: prefixes[i], Type: t}
	}
	return t
}

func (p *parser) plainType() ast.Type {
	t := *p.peek()
	switch {
	case t.Kind == lex.Lower && p.ahead(1).Text == "<":
		return p.selection()
	case t.Text == "ANY" && p.ahead(1).Text != "." && p.ahead(1).Kind != lex.Braces:
		parsed := match[grammar.AnyType](p, p.at+4, "ANY DEFINED BY needs the name of a component")
		return &ast.Any{Span: p.since(t.Start), DefinedBy: nameOf(parsed.DefinedBy)}
	case t.Kind != lex.Keyword:
		return p.namedType()
	case t.Text == "INSTANCE":
		parsed := match[grammar.InstanceOfType](p, p.at+3, "INSTANCE needs OF",
			after{"OF", "INSTANCE OF needs the name of a class"})
		return &ast.InstanceOf{Span: p.since(t.Start), Class: parsed.Class.(*ast.Reference)}
	}
	p.at++
	switch t.Text {
	case "SEQUENCE":
		return p.structureOrCollection(t.Start, ast.Sequence)
	case "SET":
		return p.structureOrCollection(t.Start, ast.Set)
	case "CHOICE":
		return p.structure(t.Start, ast.Choice, p.expectKind(lex.Braces, "CHOICE needs its alternatives in braces"))
	}
	return p.builtin(t)
}

// namedType reads a reference, or a built-in type whose name is not reserved.
func (p *parser) namedType() ast.Type {
	kind := ast.BuiltinNamed(p.peek().Text)
	// Older modules use the names of the newer types for parameterized types of their own.
	hasParameters := kinds.IsNewerType(kind) && p.ahead(1).Kind == lex.Braces
	if kind == 0 || p.ahead(1).Text == "." || hasParameters {
		return p.reference()
	}
	return &ast.Builtin{Span: p.next().Extent(), Kind: kind}
}

func (p *parser) selection() *ast.Selection {
	p.descend()
	parsed := match[grammar.SelectionType](p, p.at+3, `a selection needs a CHOICE type after "<"`)
	p.ascend()
	alternative := ast.ComponentName{Name: nameOf(parsed.Alternative)}
	return &ast.Selection{Span: p.since(alternative.Start), Alternative: alternative, Type: parsed.Type}
}

func (p *parser) builtin(first lex.Token) *ast.Builtin {
	name := first.Text
	if second := secondWord(name); second != "" {
		if !p.accept(second) {
			p.fail(name + " needs " + second + " after it")
		}
		name += " " + second
	}
	b := &ast.Builtin{Kind: ast.BuiltinNamed(name)}
	mayHaveNames := b.Kind == ast.Integer || b.Kind == ast.BitString
	if b.Kind == ast.Enumerated || (mayHaveNames && p.peek().Kind == lex.Braces) {
		p.namedNumbers(b, p.expectKind(lex.Braces, "ENUMERATED needs its items in braces"))
	}
	b.Span = p.since(first.Start)
	return b
}

func (p *parser) namedNumbers(b *ast.Builtin, list lex.Token) {
	b.Items = make([]ast.NamedNumber, 0, strings.Count(list.Text, ",")+1)
	p.list(list, "commas must separate the items", func() {
		if b.Kind == ast.Enumerated && b.Extension == nil && p.is("...") {
			b.Extension = p.extension(len(b.Items))
			return
		}
		item := ast.NamedNumber{Name: p.itemName()}
		if p.is("(") {
			item.Number = p.numberInParentheses()
		} else if b.Kind != ast.Enumerated {
			p.fail("this item needs its number in parentheses")
		}
		b.Items = append(b.Items, item)
	})
	if len(b.Items) == 0 || (b.Extension != nil && b.Extension.First == 0) {
		p.refuse(list, needs(b.Kind, `at least one item in its braces, before any "..."`))
	}
	if b.Extension != nil {
		b.Extension.End = len(b.Items)
	}
}

func (p *parser) itemName() ast.Name {
	if p.peek().Kind != lex.Upper {
		return p.expectKind(lex.Lower, "an item needs a name that starts with a small letter").Name()
	}
	name := p.next().Name()
	p.findings.Warnf(p.file.At(name), diagcode.LetterCase,
		"the name of an item starts with a small letter; this is read as %s", lex.Uncapitalize(name.Text))
	return name
}

func (p *parser) numberInParentheses() ast.Value {
	p.at++
	number := p.requireValue("a number or the name of one must stand in the parentheses")
	p.expect(")", `the number needs ")" after it`)
	return number
}

// stillOpen is the End of the additions until a second marker or the closing brace is met.
const stillOpen = -1

func (p *parser) extension(first int) *ast.Extension {
	return &ast.Extension{Span: p.next().Extent(), Exception: p.exception(), First: first, End: stillOpen}
}

func (p *parser) reference() *ast.Reference {
	first := p.next()
	r := &ast.Reference{Name: first.Name()}
	if after := p.ahead(1).Kind; first.Kind == lex.Upper && p.is(".") && (after == lex.Upper || after == lex.Lower) {
		p.at++
		r.Module = r.Name
		r.Name = p.next().Name()
	}
	if p.peek().Kind == lex.Braces {
		r.Arguments = braces(p.next())
	}
	for p.accept(".") {
		r.Fields = append(r.Fields, p.expectKind(lex.Field, `the name of a field, with its "&", must follow "."`).
			Name())
	}
	r.Span = p.since(first.Start)
	return r
}
