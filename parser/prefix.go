package parser

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/lex"
)

type rxerInstruction struct {
	Keyword    string        `parser:"( @('ATTRIBUTE-REF' | 'ELEMENT-REF' | 'TYPE-REF' | 'REF-AS-ELEMENT' | 'REF-AS-TYPE') | @'NAME' 'AS'? )"`
	Name       ast.Value     `parser:"    @@"`
	Namespace  ast.Value     `parser:"    ('NAMESPACE' @@)?"`
	Context    ast.Value     `parser:"    ('CONTEXT' @@)?"`
	Component  *componentRef `parser:"| 'COMPONENT-REF' @@"`
	Union      bool          `parser:"| @'UNION'"`
	Precedence []identifier  `parser:"    ('PRECEDENCE' @@+)?"`
	Values     bool          `parser:"| @'VALUES'"`
	Conversion string        `parser:"    ('ALL' @('CAPITALIZED' | 'UPPERCASED'))?"`
	Mappings   []mapping     `parser:"    (','? @@)*"`
	Plain      string        `parser:"| @('ATTRIBUTE' | 'GROUP' | 'LIST' | 'SIMPLE-CONTENT' | 'TYPE-AS-VERSION' | 'VERSION-INDICATOR' | 'NO-INSERTIONS' | 'HOLLOW-INSERTIONS' | 'SINGULAR-INSERTIONS' | 'UNIFORM-INSERTIONS' | 'MULTIFORM-INSERTIONS')"`
}

type componentRef struct {
	Qualifier  lexer.Token `parser:"(@Upper '.')?"`
	Name       lexer.Token `parser:"@Lower"`
	From       lexer.Token `parser:"('FROM' @Upper"`
	Identifier ast.Value   `parser:"@@?)?"`
}

type mapping struct {
	Identifier lexer.Token `parser:"@Lower 'AS'"`
	Name       ast.Value   `parser:"@@"`
}

type rxerSection struct {
	SchemaIdentity  ast.Value           `parser:"'RXER' ('SCHEMA-IDENTITY' @@)?"`
	TargetNamespace ast.Value           `parser:"('TARGET-NAMESPACE' @@"`
	Prefix          ast.Value           `parser:"('PREFIX' @@)?)?"`
	Components      []topLevelComponent `parser:"@@*"`
}

type topLevelComponent struct {
	Name lexer.Token `parser:"'COMPONENT' @Lower"`
	Type ast.Type    `parser:"@@"`
}

type gserInstruction struct {
	Keyword    bool         `parser:"@'CHOICE-OF-STRINGS'"`
	Precedence []identifier `parser:"('PRECEDENCE' @@+)?"`
}

// prefix reads a tag or an encoding instruction. What can only be a tag is one under any default encoding reference.
func (p *parser) prefix() ast.Prefix {
	start := p.next().Start
	reference := p.instructions
	switch t := p.peek(); {
	case t.Kind == lex.Upper && p.ahead(1).Text == ":":
		reference = t.Text
		p.at += 2
	case t.Kind == lex.Number || t.Kind == lex.Lower || keyword(t.Text, ast.Universal, ast.Private) != 0:
		reference = "TAG"
	}
	switch reference {
	case "", "TAG":
		return p.tag(start)
	case "RXER":
		return p.rxerInstruction(start)
	case "XER":
		instruction := p.xerInstruction(p.until("]"))
		if instruction.Targets != nil || instruction.Kind == ast.XERGlobalDefaults {
			p.refuse(instruction, "a target list and GLOBAL-DEFAULTS belong in the ENCODING-CONTROL XER section")
		}
		instruction.Span = p.closePrefix(start)
		return instruction
	case "GSER":
		parsed := match(p, &p.rules().gser, p.until("]"), "the one GSER instruction is CHOICE-OF-STRINGS, with or without PRECEDENCE and identifiers")
		return &ast.GSERInstruction{Span: p.closePrefix(start), Precedence: componentNames(parsed.Precedence)}
	}
	from := p.peek().Start
	p.at = p.until("]", "::=")
	span := p.closePrefix(start)
	return &ast.Foreign{Span: span, Reference: reference, Text: strings.Trim(p.file.Between(int(from), int(span.End-1)).Written(), " \t")}
}

func (p *parser) closePrefix(start int32) ast.Span {
	p.expect("]", `the tag or encoding instruction needs "]"`)
	return p.since(start)
}

func (p *parser) tag(start int32) *ast.Tag {
	t := &ast.Tag{Class: keyword(p.peek().Text, ast.Universal, ast.Private)}
	if t.Class != ast.ContextSpecific {
		p.at++
	}
	if p.peek().Kind == lex.Upper && p.ahead(1).Text != "." {
		p.fail(`a tag needs a number, and an encoding instruction needs "RXER:" or "XER:" before it or INSTRUCTIONS in the module header`)
	}
	t.Number = p.requireValue("a tag needs a number")
	t.Span = p.closePrefix(start)
	if p.is("IMPLICIT") || p.is("EXPLICIT") {
		t.Tagging = taggings[p.next().Text]
		t.Span = p.since(start)
	}
	return t
}

func (p *parser) rxerInstruction(start int32) *ast.RXERInstruction {
	parsed := match(p, &p.rules().rxer, p.until("]"), `an RXER instruction of RFC 4911, such as ATTRIBUTE or NAME AS "x", must stand here`)
	i := &ast.RXERInstruction{
		Span: p.closePrefix(start), Kind: keyword(parsed.Keyword+parsed.Plain, ast.Attribute, ast.MultiformInsertions),
		Name: parsed.Name, Namespace: parsed.Namespace, Context: parsed.Context,
		Precedence: componentNames(parsed.Precedence), Conversion: keyword(parsed.Conversion, ast.Capitalized, ast.Lowercased),
	}
	switch ref := parsed.Component; {
	case ref != nil:
		i.Kind = ast.ComponentRef
		i.Identifier = ref.Identifier
		i.Component = &ast.Reference{Span: i.Span, Module: captured(ref.Qualifier).Name(), Name: captured(ref.Name).Name()}
		if ref.From.Value != "" {
			i.Component.Module = captured(ref.From).Name()
		}
	case parsed.Union:
		i.Kind = ast.AsUnion
	case parsed.Values:
		i.Kind = ast.Values
		for _, m := range parsed.Mappings {
			name := captured(m.Identifier).Name()
			i.Mappings = append(i.Mappings, ast.NamedValue{Span: name.Span, Name: ast.ComponentName{Name: name}, Value: m.Name})
		}
	case i.Namespace != nil && i.Kind != ast.RefAsElement:
		p.refuse(i.Namespace, "only REF-AS-ELEMENT takes a NAMESPACE")
	case i.Context != nil && i.Kind == ast.NameAs:
		p.refuse(i.Context, "NAME takes no CONTEXT")
	}
	return i
}

func (p *parser) rxerSection(start int32, end int) *ast.RXERSection {
	const complaint = `an RXER section holds SCHEMA-IDENTITY, TARGET-NAMESPACE and "COMPONENT name Type", in that order`
	p.at--
	parsed := match(p, &p.rules().rxerSection, end, complaint)
	if p.at != end {
		p.fail(complaint)
	}
	s := &ast.RXERSection{Span: p.since(start), SchemaIdentity: parsed.SchemaIdentity, TargetNamespace: parsed.TargetNamespace, Prefix: parsed.Prefix}
	for _, c := range parsed.Components {
		name := captured(c.Name).Name()
		s.Components = append(s.Components, &ast.Component{Span: ast.Span{Start: name.Start, End: c.Type.Extent().End}, Name: name, Type: c.Type})
	}
	return s
}
