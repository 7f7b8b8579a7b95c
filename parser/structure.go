package parser

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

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
	p.descend()
	c.Item.Type = p.requireType("OF needs a type after it")
	p.ascend()
	c.Item.Span = p.since(itemStart)
	c.Span = p.since(start)
	return c
}

func (p *parser) structure(start int32, kind ast.StructureKind, list lex.Token) *ast.Structure {
	s := &ast.Structure{Kind: kind}
	p.list(list, "a comma must come between two components", func() {
		inAdditions := s.Extension != nil && s.Extension.End == stillOpen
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
		case p.startsSingleBrackets():
			p.refuse(p.peek(), `version brackets are double: write "[[" and "]]"`)
		case kind == ast.Choice && s.Extension != nil && !inAdditions:
			p.refuse(p.peek(), "no alternative can follow the second extension marker of a CHOICE")
		default:
			s.Components = append(s.Components, p.component(kind))
		}
	})
	if s.Extension != nil && s.Extension.End == stillOpen {
		s.Extension.End = len(s.Components)
	}
	if kind == ast.Choice && (len(s.Components) == 0 || (s.Extension != nil && s.Extension.First == 0)) {
		p.refuse(list, `CHOICE needs at least one alternative, before any "..."`)
	}
	s.Span = p.since(start)
	return s
}

// startsSingleBrackets tells "[ name Type" and "[ 2 :" from a tag.
func (p *parser) startsSingleBrackets() bool {
	isComponent := p.ahead(1).Kind == lex.Lower && p.ahead(2).Text != "]" && p.ahead(2).Text != "."
	return p.is("[") && (isComponent || (p.ahead(1).Kind == lex.Number && p.ahead(2).Text == ":"))
}

func (p *parser) versionGroup(s *ast.Structure) {
	if s.Kind == ast.Choice {
		addVersionGroup[grammar.Alternative](p, s)
	} else {
		addVersionGroup[grammar.Component](p, s)
	}
}

func addVersionGroup[Member ast.Node](p *parser, s *ast.Structure) {
	group := &ast.VersionGroup{Span: p.doubleBracket(p.at)}
	parsed := match[grammar.VersionGroup[Member]](p, p.itemEnd(),
		`a comma or "]]" must follow a component in version brackets`,
		after{"[", needsComponentName}, after{":", needsComponentName})
	if isPresent(parsed.Version) {
		group.Version = parsed.Version.Value
		if digits := strings.TrimLeft(group.Version, "0"); digits == "" || digits == "1" {
			p.refuse(grammar.Captured(parsed.Version), "a version number is at least 2, since the root is version 1")
		}
	}
	for _, member := range parsed.Members {
		c := ast.Node(member).(*ast.Component)
		c.Group = group
		s.Components = append(s.Components, c)
	}
	p.trailingComma(parsed.Comma)
	p.doubleBracket(p.at - 2)
}

// doubleBracket gives the span of the two brackets at an index, which should have no space between them.
func (p *parser) doubleBracket(at int) ast.Span {
	span := ast.Span{Start: p.tokens[at].Start, End: p.tokens[at+1].Extent().End}
	if span.End-span.Start > int32(len("[[")) {
		p.habit(span, diagcode.SplitBrackets)
	}
	return span
}

const needsComponentName = "a component must start with its name"

func (p *parser) component(in ast.StructureKind) *ast.Component {
	if p.salvages && p.peek().Kind == lex.Lower && p.ahead(1).Text != "<" && !p.continuesName(p.at+1) {
		return p.salvageComponent(in)
	}
	c := &ast.Component{}
	start := p.peek().Start
	switch {
	case in != ast.Choice && p.is("COMPONENTS"):
		parsed := match[grammar.ComponentsOf](p, p.at+3, "COMPONENTS needs OF", after{
			"OF", "COMPONENTS OF needs a type",
		})
		return &ast.Component{Span: p.since(start), ComponentsOf: true, Type: parsed.Type}
	case p.peek().Kind == lex.Lower && p.ahead(1).Text != "<":
		c.Name = p.next().Name()
		c.Type = p.requireType("a component needs a type after its name")
	default:
		first := p.peek()
		c.Type = p.requireType(needsComponentName)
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
