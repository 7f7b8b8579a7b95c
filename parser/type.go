package parser

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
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
		p.at += 2
		from := p.innerType(`a selection needs a CHOICE type after "<"`)
		return &ast.Selection{Span: p.since(t.Start), Alternative: ast.ComponentName{Name: t.Name()}, Type: from}
	case t.Text == "ANY" && p.ahead(1).Text != "." && p.ahead(1).Kind != lex.Braces:
		p.at++
		var definedBy ast.Name
		if p.is("DEFINED") && p.ahead(1).Text == "BY" {
			p.at += 2
			definedBy = p.expectKind(lex.Lower, "ANY DEFINED BY needs the name of a component").Name()
		}
		return &ast.Any{Span: p.since(t.Start), DefinedBy: definedBy}
	case t.Kind != lex.Keyword:
		if kind := ast.BuiltinNamed(t.Text); kind != 0 && p.ahead(1).Text != "." && (kind < ast.Time || p.ahead(1).Kind != lex.Braces) {
			return &ast.Builtin{Span: p.next().Extent(), Kind: kind}
		}
		return p.reference()
	}
	p.at++
	switch t.Text {
	case "SEQUENCE":
		return p.structureOrCollection(t.Start, ast.Sequence)
	case "SET":
		return p.structureOrCollection(t.Start, ast.Set)
	case "CHOICE":
		return p.structure(t.Start, ast.Choice, p.expectKind(lex.Braces, "CHOICE needs its alternatives in braces"))
	case "INSTANCE":
		p.expect("OF", "INSTANCE needs OF")
		if p.peek().Kind != lex.Upper {
			p.fail("INSTANCE OF needs the name of a class")
		}
		class := p.reference()
		return &ast.InstanceOf{Span: p.since(t.Start), Class: class}
	}
	return p.builtin(t)
}

func (p *parser) innerType(complaint string) ast.Type {
	p.descend()
	t := p.requireType(complaint)
	p.depth--
	return t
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
	if b.Kind == ast.Enumerated || ((b.Kind == ast.Integer || b.Kind == ast.BitString) && p.peek().Kind == lex.Braces) {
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
		item := ast.NamedNumber{Name: p.expectKind(lex.Lower, "an item needs a name that starts with a small letter").Name()}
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

func (p *parser) numberInParentheses() ast.Value {
	p.at++
	number := p.requireValue("a number or the name of one must stand in the parentheses")
	p.expect(")", `the number needs ")" after it`)
	return number
}

func (p *parser) extension(first int) *ast.Extension {
	return &ast.Extension{Span: p.next().Extent(), Exception: p.exception(), First: first, End: -1}
}

func (p *parser) structureOrCollection(start int32, kind ast.StructureKind) ast.Type {
	if p.peek().Kind == lex.Braces {
		return p.structure(start, kind, p.next())
	}
	c := &ast.Collection{Kind: kind, Item: &ast.Component{}}
	if p.is("(") || p.is("SIZE") {
		c.Constraint = p.constraintOrSize()
	}
	if !p.accept("OF") {
		p.fail(needs(kind, "its components in braces, or OF and a type"))
	}
	itemStart := p.peek().Start
	if p.peek().Kind == lex.Lower && !p.startsType() {
		c.Item.Name = p.next().Name()
	}
	c.Item.Type = p.innerType("OF needs a type after it")
	c.Item.Span = p.since(itemStart)
	c.Span = p.since(start)
	return c
}

func (p *parser) structure(start int32, kind ast.StructureKind, list lex.Token) *ast.Structure {
	s := &ast.Structure{Kind: kind}
	p.list(list, "a comma must come between two components", func() {
		inAdditions := s.Extension != nil && s.Extension.End < 0
		switch {
		case p.is("...") && s.Extension == nil:
			s.Extension = p.extension(len(s.Components))
		case p.is("...") && inAdditions:
			p.at++
			s.Extension.End = len(s.Components)
		case p.is("..."):
			p.refuse(p.peek(), "a type has at most two extension markers")
		case p.is("[") && p.ahead(1).Text == "[":
			if !inAdditions {
				p.refuse(p.peek(), `version brackets must stand among the extension additions, after "..."`)
			}
			p.versionGroup(s)
		case kind == ast.Choice && s.Extension != nil && !inAdditions:
			p.refuse(p.peek(), "no alternative can follow the second extension marker of a CHOICE")
		default:
			s.Components = append(s.Components, p.component(kind))
		}
	})
	if s.Extension != nil && s.Extension.End < 0 {
		s.Extension.End = len(s.Components)
	}
	if kind == ast.Choice && (len(s.Components) == 0 || (s.Extension != nil && s.Extension.First == 0)) {
		p.refuse(list, `CHOICE needs at least one alternative, before any "..."`)
	}
	s.Span = p.since(start)
	return s
}

func (p *parser) versionGroup(s *ast.Structure) {
	group := &ast.VersionGroup{Span: p.doubleBracket()}
	if p.peek().Kind == lex.Number && p.ahead(1).Text == ":" {
		if digits := strings.TrimLeft(p.peek().Text, "0"); digits == "" || digits == "1" {
			p.refuse(p.peek(), "a version number is at least 2, since the root is version 1")
		}
		group.Version = p.next().Text
		p.at++
	}
	for more := true; more; more = p.comma() {
		c := p.component(s.Kind)
		c.Group = group
		s.Components = append(s.Components, c)
	}
	if !p.is("]") || p.ahead(1).Text != "]" {
		p.fail(`a comma or "]]" must follow a component in version brackets`)
	}
	p.doubleBracket()
}

func (p *parser) doubleBracket() ast.Span {
	first := p.next()
	second := p.next()
	span := p.since(first.Start)
	if second.Start != first.Start+1 {
		p.habit(span, diagcode.SplitBrackets)
	}
	return span
}

func (p *parser) component(in ast.StructureKind) *ast.Component {
	c := &ast.Component{}
	start := p.peek().Start
	switch {
	case in != ast.Choice && p.accept("COMPONENTS"):
		p.expect("OF", "COMPONENTS needs OF")
		c.ComponentsOf = true
		c.Type = p.requireType("COMPONENTS OF needs a type")
		c.Span = p.since(start)
		return c
	case p.peek().Kind == lex.Lower && p.ahead(1).Text != "<":
		c.Name = p.next().Name()
		c.Type = p.requireType("a component needs a type after its name")
	default:
		first := p.peek()
		c.Type = p.requireType("a component must start with its name")
		if first.Kind == lex.Upper && p.since(start) == first.Extent() && p.startsType() {
			p.refuse(first, "the name of a component must start with a small letter")
		}
	}
	switch {
	case in == ast.Choice && (p.is("OPTIONAL") || p.is("DEFAULT")):
		p.refuse(p.peek(), "an alternative of a CHOICE cannot be OPTIONAL or have a DEFAULT")
	case p.accept("OPTIONAL"):
		c.Optional = true
	case p.accept("DEFAULT"):
		c.Default = p.valueOrOldChoice()
	}
	c.Span = p.since(start)
	return c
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
		r.Fields = append(r.Fields, p.expectKind(lex.Field, `the name of a field, with its "&", must follow "."`).Name())
	}
	r.Span = p.since(first.Start)
	return r
}
