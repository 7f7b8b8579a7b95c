package parser

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

func (p *parser) class() *ast.Class {
	start := p.peek().Start
	parsed := match[grammar.ObjectClassDefn](p, p.at+5, "CLASS needs its fields in braces",
		after{"WITH", "WITH needs SYNTAX after a class"},
		after{"SYNTAX", "WITH SYNTAX needs braces"})
	c := &ast.Class{Span: p.since(start)}
	fields := grammar.Captured(parsed.Fields)
	p.list(fields, "a comma must come between two fields", func() { c.Fields = append(c.Fields, p.fieldSpec()) })
	if c.Fields == nil {
		p.refuse(fields, "CLASS needs at least one field")
	}
	if isPresent(parsed.Syntax) {
		const complaint = "WITH SYNTAX holds words in capitals, fields, commas, and optional groups in square brackets"
		p.inside(grammar.Captured(parsed.Syntax), complaint, func() {
			p.boundBrackets()
			c.Syntax = syntaxItems(match[grammar.SyntaxList](p, len(p.tokens), complaint).Items)
		})
	}
	return c
}

func (p *parser) fieldSpec() *ast.FieldSpec {
	spec := match[grammar.FieldSpec](p, p.itemEnd(),
		`a field has the form "&name Type UNIQUE OPTIONAL", where only the name is required`)
	f := &ast.FieldSpec{
		Name: nameOf(spec.Name), Governor: spec.Governor,
		Unique: spec.Unique, Optional: spec.Optional, Default: spec.Default,
	}
	for _, step := range spec.TypeField {
		f.TypeField = append(f.TypeField, nameOf(step.Token))
	}
	f.Span = p.since(f.Name.Start)
	return f
}

// boundBrackets limits the nesting of optional groups, which participle reads by recursion.
func (p *parser) boundBrackets() {
	depth := 0
	for _, t := range p.tokens {
		switch t.Text {
		case "[":
			depth++
			p.bound(depth)
		case "]":
			depth--
		}
	}
}

func syntaxItems(parsed []grammar.SyntaxItem) []ast.SyntaxItem {
	items := make([]ast.SyntaxItem, len(parsed))
	for i, item := range parsed {
		switch t := grammar.Captured(item.Token); {
		case item.Group != nil:
			items[i].Group = syntaxItems(item.Group)
			items[i].Span = items[i].Group[0].Span
		case t.Kind == lex.Field:
			items[i] = ast.SyntaxItem{Span: t.Extent(), Field: t.Name().Text}
		default:
			items[i] = ast.SyntaxItem{Span: t.Extent(), Literal: t.Text}
		}
	}
	return items
}

// object reads an ObjectDefn in the default syntax, or in the syntax of its class.
func (p *parser) object(list lex.Token, syntax []ast.SyntaxItem) *ast.Object {
	o := &ast.Object{Span: list.Extent()}
	p.inside(list, "the syntax of the class allows nothing more here", func() {
		if syntax != nil && p.peek().Kind != lex.Field {
			p.definedSyntax(o, syntax)
			return
		}
		for more := !p.atEnd(); more; more = p.comma() {
			field := p.peek().Text
			parsed := match[grammar.FieldSetting](p, p.at+2, `an object of this class lists "&field setting"`,
				after{field, "the field " + field + " needs its setting"})
			o.Settings = append(o.Settings, ast.FieldSetting{Name: nameOf(parsed.Name), Setting: parsed.Setting})
		}
		if !p.atEnd() {
			p.fail("a comma must come between two settings")
		}
	})
	return o
}

func (p *parser) definedSyntax(o *ast.Object, syntax []ast.SyntaxItem) {
	for i, item := range syntax {
		switch {
		case item.Group != nil:
			if p.startsGroup(item.Group, syntax[i+1:]) {
				p.definedSyntax(o, item.Group)
			}
		case item.Field != "":
			p.setting(o, ast.Name{Span: p.peek().Extent(), Text: item.Field})
		case !p.accept(item.Literal):
			p.fail(`the syntax of the class needs "` + item.Literal + `" here`)
		}
	}
}

// startsGroup decides by the next token whether an optional group is present (X.681 clause 10.12).
func (p *parser) startsGroup(group, following []ast.SyntaxItem) bool {
	for i, item := range group {
		switch {
		case item.Group == nil && item.Field == "":
			return p.is(item.Literal)
		case item.Group == nil:
			return p.startsValue() && !p.startsWithLiteral(following)
		case p.startsGroup(item.Group, group[i+1:]):
			return true
		}
	}
	return false
}

func (p *parser) startsWithLiteral(items []ast.SyntaxItem) bool {
	for _, item := range items {
		if item.Group == nil {
			return item.Field == "" && p.is(item.Literal)
		}
		if p.startsWithLiteral(item.Group) {
			return true
		}
	}
	return false
}

func (p *parser) setting(o *ast.Object, field ast.Name) {
	if !p.startsValue() {
		p.fail("the field &" + field.Text + " needs its setting")
	}
	o.Settings = append(o.Settings, ast.FieldSetting{Name: field, Setting: p.typeOrValue()})
}
