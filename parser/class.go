package parser

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/lex"
)

type fieldSpec struct {
	Name      lexer.Token `parser:"@Field"`
	TypeField []fieldName `parser:"( @@ ('.' @@)*"`
	Governor  ast.Type    `parser:"| @@ )?"`
	Unique    bool        `parser:"@'UNIQUE'?"`
	Optional  bool        `parser:"( @'OPTIONAL'"`
	Default   ast.Node    `parser:"| 'DEFAULT' @@ )?"`
}

type fieldName struct {
	Token lexer.Token `parser:"@Field"`
}

type syntaxList struct {
	Items []syntaxItem `parser:"@@+"`
}

type syntaxItem struct {
	Token lexer.Token  `parser:"  @(Upper | Keyword | Field | ',')"`
	Group []syntaxItem `parser:"| '[' @@+ ']'"`
}

func (p *parser) class() *ast.Class {
	c := &ast.Class{}
	start := p.next().Start
	fields := p.expectKind(lex.Braces, "CLASS needs its fields in braces")
	p.list(fields, "a comma must come between two fields", func() {
		spec := match(p, &p.rules().field, p.nextField(),
			`a field has the form "&name Type UNIQUE OPTIONAL", where only the name is required`)
		f := &ast.FieldSpec{
			Name: captured(spec.Name).Name(), Governor: spec.Governor,
			Unique: spec.Unique, Optional: spec.Optional, Default: spec.Default,
		}
		for _, step := range spec.TypeField {
			f.TypeField = append(f.TypeField, captured(step.Token).Name())
		}

		f.Span = p.since(f.Name.Start)
		c.Fields = append(c.Fields, f)
	})
	if c.Fields == nil {
		p.refuse(fields, "CLASS needs at least one field")
	}
	if p.accept("WITH") {
		const complaint = "WITH SYNTAX holds words in capitals, fields, commas, and optional groups in square brackets"
		p.expect("SYNTAX", "WITH needs SYNTAX after a class")
		p.inside(p.expectKind(lex.Braces, "WITH SYNTAX needs braces"), complaint, func() {
			p.boundBrackets()
			c.Syntax = syntaxItems(match(p, &p.rules().syntax, len(p.tokens), complaint).Items)
		})
	}
	c.Span = p.since(start)
	return c
}

// nextField is the index of the next field's name; a comma alone may be part of a constraint.
func (p *parser) nextField() int {
	i := p.at + 1
	for i < len(p.tokens) && (p.tokens[i].Kind != lex.Field || p.tokens[i-1].Text != ",") {
		i++
	}
	return i
}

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

func syntaxItems(parsed []syntaxItem) []ast.SyntaxItem {
	items := make([]ast.SyntaxItem, len(parsed))
	for i, item := range parsed {
		switch t := captured(item.Token); {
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
			p.setting(o, p.expectKind(lex.Field, `an object of this class lists "&field setting"`).Name())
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
