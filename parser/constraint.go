package parser

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// constraintOrSize also takes a SIZE that has no parentheses around it.
func (p *parser) constraintOrSize() *ast.Constraint {
	if !p.is("SIZE") {
		return p.constraint()
	}
	return constraintOf(p.element())
}

func constraintOf(element ast.Node) *ast.Constraint {
	return &ast.Constraint{Span: element.Extent(), Spec: &ast.ElementSet{Span: element.Extent(), Root: element}}
}

func (p *parser) constraint() *ast.Constraint {
	start := p.peek().Start
	p.expect("(", needsConstraint)
	p.descend()
	c := &ast.Constraint{}
	isTable := p.peek().Kind == lex.Braces && p.ahead(1).Kind == lex.Braces
	switch {
	case isTable || p.is("CONSTRAINED") || p.is("CONTAINING") || p.is("ENCODED"):
		c.Spec = p.generalConstraint()
	case p.is("..."):
		p.fail(`a constraint needs something before its "..."`)
	default:
		c.Spec = p.elementSet()
	}
	c.Exception = p.exception()
	p.expect(")", `the constraint needs ")"`)
	p.ascend()
	c.Span = p.since(start)
	return c
}

const needsConstraint = "a constraint in parentheses must stand here"

// exception gives nil if none is next.
func (p *parser) exception() *ast.Exception {
	if !p.is("!") {
		return nil
	}
	start := p.peek().Start
	parsed := match[grammar.ExceptionSpec](p, p.at+2, `"!" needs a number, a value reference or "Type : value"`)
	e := &ast.Exception{Span: p.since(start), Value: parsed.Value}
	if typed, ok := e.Value.(*ast.OpenValue); ok {
		e.Type = typed.Type
		e.Value = typed.Value
	}
	return e
}

func (p *parser) generalConstraint() ast.Node {
	first := p.peek()
	afterBy := "ENCODED BY needs an object identifier"
	if first.Text == "CONSTRAINED" {
		afterBy = "CONSTRAINED BY needs braces, even if they are empty"
	}
	parsed := match[grammar.GeneralConstraint](p, p.itemEnd(), afterBy,
		after{"CONSTRAINED", "CONSTRAINED needs BY"},
		after{"CONTAINING", "CONTAINING needs a type"},
		after{"ENCODED", "ENCODED needs BY"})
	span := p.since(first.Start)
	switch {
	case isPresent(parsed.Parameters):
		return p.userDefined(span, grammar.Captured(parsed.Parameters))
	case isPresent(parsed.Paths):
		return p.table(span, grammar.Captured(parsed.ObjectSet), grammar.Captured(parsed.Paths))
	}
	return &ast.Contents{Span: span, Type: parsed.Containing, EncodedBy: parsed.EncodedBy}
}

func (p *parser) userDefined(span ast.Span, list lex.Token) *ast.UserDefined {
	u := &ast.UserDefined{Span: span, Comment: lex.AllComments(list.Text)}
	p.list(list, "commas must separate the parameters of CONSTRAINED BY", func() {
		parsed := match[grammar.UserParameter](p, p.itemEnd(),
			"a parameter of CONSTRAINED BY starts with a type or a class",
			after{":", `a value, an object or a set must follow ":"`})
		u.Parameters = append(u.Parameters, ast.UserParameter{Governor: parsed.Governor, Value: parsed.Value})
	})
	return u
}

func (p *parser) table(span ast.Span, set, paths lex.Token) *ast.Table {
	t := &ast.Table{Span: span, Set: braces(set)}
	p.list(paths, "commas must separate @ paths", func() {
		start := p.peek().Start
		complaint := `a path to a component must start with "@"`
		if p.is("@") {
			complaint = "an @ path needs the name of a component"
		}
		parsed := match[grammar.AtNotation](p, p.itemEnd(), complaint)
		path := &ast.AtPath{Span: p.since(start), Level: len(parsed.Dots), Steps: componentNames(parsed.Steps)}
		t.Paths = append(t.Paths, path)
	})
	return t
}

func (p *parser) element() ast.Node {
	start := p.peek().Start
	switch {
	case p.accept("("):
		p.descend()
		inner := p.union()
		p.expect(")", `the parenthesis needs its ")"`)
		p.ascend()
		return inner
	case p.is("SIZE"):
		return p.size()
	case p.startsKeywordElement():
		return p.keywordElement()
	case p.accept("MIN"):
		return p.valueRange(start, nil)
	case !p.startsValue():
		p.fail("a value, a range, a type or a constraint such as SIZE must stand here")
	}
	n := p.typeOrValue()
	if low, ok := n.(ast.Value); ok && (p.is("..") || p.is("<")) {
		return p.valueRange(start, low)
	}
	return n
}

func (p *parser) size() *ast.Nested {
	keyword := p.next()
	size := &ast.Nested{Aspect: ast.Size}
	if p.peek().Kind == lex.Number {
		p.habit(keyword.Extent(), diagcode.BareSize)
		size.Constraint = constraintOf(p.element())
	} else {
		size.Constraint = p.constraint()
	}
	size.Span = p.since(keyword.Start)
	return size
}

func (p *parser) startsKeywordElement() bool {
	switch p.peek().Text {
	case "FROM", "WITH", "INCLUDES", "PATTERN":
		return true
	case "SETTINGS": // it is not reserved, so it may be the name of a type
		return p.ahead(1).Kind == lex.String
	}
	return false
}

func (p *parser) keywordElement() ast.Node {
	start := p.peek().Start
	parsed := match[grammar.KeywordElement](p, p.at+3, needsConstraint,
		after{"WITH", "WITH needs COMPONENT or COMPONENTS"},
		after{"COMPONENTS", "WITH COMPONENTS needs braces"},
		after{"INCLUDES", "INCLUDES needs a type"},
		after{"PATTERN", "PATTERN needs a string"})
	span := p.since(start)
	switch {
	case parsed.Alphabet != nil:
		return &ast.Nested{Span: span, Aspect: ast.Alphabet, Constraint: parsed.Alphabet.(*ast.Constraint)}
	case parsed.EachItem != nil:
		return &ast.Nested{Span: span, Aspect: ast.EachItem, Constraint: parsed.EachItem.(*ast.Constraint)}
	case parsed.Includes != nil:
		return &ast.Includes{Span: span, Type: parsed.Includes}
	case parsed.Pattern != nil:
		return &ast.Pattern{Span: span, Value: parsed.Pattern}
	case isPresent(parsed.Settings):
		return &ast.Settings{Span: span, Text: lex.UnquoteSimple(parsed.Settings.Value)}
	}
	return p.withComponents(span, grammar.Captured(parsed.Components))
}

func (p *parser) valueRange(start int32, low ast.Value) *ast.Range {
	r := &ast.Range{Low: low, LowOpen: p.accept("<")}
	p.expect("..", `a range needs ".."`)
	r.HighOpen = p.accept("<")
	if !p.accept("MAX") {
		r.High = p.requireValue(`a range needs a value or MAX after ".."`)
	}
	r.Span = p.since(start)
	return r
}

func (p *parser) withComponents(span ast.Span, list lex.Token) *ast.WithComponents {
	w := &ast.WithComponents{Span: span}
	p.list(list, "a comma must come between the constraints on two components", func() {
		if p.at == 0 && p.accept("...") {
			w.Partial = true
			return
		}
		parsed := match[grammar.NamedConstraint](p, p.itemEnd(), "WITH COMPONENTS needs the name of a component")
		c := &ast.NamedConstraint{
			Name:     ast.ComponentName{Name: nameOf(parsed.Name)},
			Presence: keyword(parsed.Presence, ast.Present, ast.Optional),
		}
		c.Constraint, _ = parsed.Constraint.(*ast.Constraint)
		w.Components = append(w.Components, c)
	})
	if w.Components == nil {
		p.refuse(list, "WITH COMPONENTS needs at least one component")
	}
	return w
}
