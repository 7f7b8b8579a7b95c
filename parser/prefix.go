package parser

import (
	"cmp"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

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
		parsed := match[grammar.GSERInstruction](p, p.until("]"),
			"the one GSER instruction is CHOICE-OF-STRINGS, with or without PRECEDENCE and identifiers")
		return &ast.GSERInstruction{Span: p.closePrefix(start), Precedence: componentNames(parsed.Precedence)}
	}
	from := p.peek().Start
	p.at = p.until("]", "::=")
	span := p.closePrefix(start)
	return &ast.Foreign{
		Span: span, Reference: reference,
		Text: strings.Trim(p.file.Between(int(from), int(span.End-1)).Written(), " \t"),
	}
}

const needsClosingBracket = `the tag or encoding instruction needs "]"`

func (p *parser) closePrefix(start int32) ast.Span {
	p.expect("]", needsClosingBracket)
	return p.since(start)
}

// tag reads one after its "[" and any "TAG:" (X.680 clause 31.2).
func (p *parser) tag(start int32) *ast.Tag {
	const needsNumber = "a tag needs a number"
	t := &ast.Tag{Class: keyword(p.peek().Text, ast.Universal, ast.Private)}
	if t.Class != ast.ContextSpecific {
		p.next()
	}
	isTypeName := p.peek().Kind == lex.Upper && p.ahead(1).Text != "."
	switch {
	case isTypeName && t.Class == ast.ContextSpecific:
		p.fail(needsNumber + `, and an encoding instruction needs "RXER:" or "XER:" before it ` +
			`or INSTRUCTIONS in the module header`)
	case isTypeName || !p.startsValue():
		p.fail(needsNumber)
	}
	t.Number = p.value()
	p.expect("]", needsClosingBracket)
	if p.is("IMPLICIT") || p.is("EXPLICIT") {
		t.Tagging = taggings[p.next().Text]
	}
	t.Span = p.since(start)
	return t
}

func (p *parser) rxerInstruction(start int32) *ast.RXERInstruction {
	parsed := match[grammar.RXERInstruction](p, p.until("]"),
		`an RXER instruction of RFC 4911, such as ATTRIBUTE or NAME AS "x", must stand here`)
	word := cmp.Or(parsed.Keyword, parsed.RefAs, parsed.Form, parsed.Version, parsed.Insertions, parsed.Repeated)
	i := &ast.RXERInstruction{
		Span: p.closePrefix(start), Kind: keyword(word, ast.Attribute, ast.MultiformInsertions),
		Name: parsed.Name, Namespace: parsed.Namespace, Context: parsed.Context,
		Precedence: componentNames(parsed.Precedence),
		Conversion: keyword(parsed.Conversion, ast.Capitalized, ast.Lowercased),
	}
	switch ref := parsed.Component; {
	case ref != nil:
		i.Kind = ast.ComponentRef
		i.Identifier = ref.Identifier
		i.Component = &ast.Reference{Span: i.Span, Module: nameOf(ref.Qualifier), Name: nameOf(ref.Name)}
		if isPresent(ref.From) {
			i.Component.Module = nameOf(ref.From)
		}
	case parsed.Union:
		i.Kind = ast.AsUnion
	case parsed.Values:
		i.Kind = ast.Values
		for _, m := range parsed.Mappings {
			name := nameOf(m.Identifier)
			i.Mappings = append(i.Mappings, ast.NamedValue{
				Span: name.Span, Name: ast.ComponentName{Name: name}, Value: m.Name,
			})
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
	parsed := match[grammar.RXERSection](p, end, complaint)
	if p.at != end {
		p.fail(complaint)
	}
	s := &ast.RXERSection{
		Span: p.since(start), SchemaIdentity: parsed.SchemaIdentity, TargetNamespace: parsed.TargetNamespace,
		Prefix: parsed.Prefix,
	}
	for _, c := range parsed.Components {
		name := nameOf(c.Name)
		s.Components = append(s.Components, &ast.Component{
			Span: ast.Span{Start: name.Start, End: c.Type.Extent().End}, Name: name, Type: c.Type,
		})
	}
	return s
}
