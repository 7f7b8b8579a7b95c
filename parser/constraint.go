package parser

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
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
	p.expect("(", "a constraint in parentheses must stand here")
	p.descend()
	c := &ast.Constraint{}
	switch {
	case p.is("CONSTRAINED"):
		c.Spec = p.userDefined()
	case p.is("CONTAINING") || p.is("ENCODED"):
		c.Spec = p.contents()
	case p.peek().Kind == lex.Braces && p.ahead(1).Kind == lex.Braces:
		c.Spec = p.table()
	case p.is("..."):
		p.fail(`a constraint needs something before its "..."`)
	default:
		c.Spec = p.elementSet()
	}
	c.Exception = p.exception()
	p.expect(")", `the constraint needs ")"`)
	p.depth--
	c.Span = p.since(start)
	return c
}

func (p *parser) exception() *ast.Exception {
	start := p.peek().Start
	if !p.accept("!") {
		return nil
	}
	e := &ast.Exception{Value: p.requireValue(`"!" needs a number, a value reference or "Type : value"`)}
	if typed, ok := e.Value.(*ast.OpenValue); ok {
		e.Type = typed.Type
		e.Value = typed.Value
	}
	e.Span = p.since(start)
	return e
}

func (p *parser) userDefined() *ast.UserDefined {
	start := p.next().Start
	p.expect("BY", "CONSTRAINED needs BY")
	list := p.expectKind(lex.Braces, "CONSTRAINED BY needs braces, even if they are empty")
	u := &ast.UserDefined{Span: p.since(start), Comment: lex.AllComments(list.Text)}
	p.list(list, "commas must separate the parameters of CONSTRAINED BY", func() {
		parameter := ast.UserParameter{Governor: p.requireType("a parameter of CONSTRAINED BY starts with a type or a class")}
		if p.accept(":") {
			parameter.Value = p.requireValue(`a value, an object or a set must follow ":"`)
		}
		u.Parameters = append(u.Parameters, parameter)
	})
	return u
}

func (p *parser) contents() *ast.Contents {
	c := &ast.Contents{}
	start := p.peek().Start
	if p.accept("CONTAINING") {
		c.Type = p.requireType("CONTAINING needs a type")
	}
	if p.accept("ENCODED") {
		p.expect("BY", "ENCODED needs BY")
		c.EncodedBy = p.requireValue("ENCODED BY needs an object identifier")
	}
	c.Span = p.since(start)
	return c
}

func (p *parser) table() *ast.Table {
	set := p.next()
	paths := p.next()
	t := &ast.Table{Span: p.since(set.Start), Set: braces(set)}
	p.list(paths, "commas must separate @ paths", func() {
		path := &ast.AtPath{}
		start := p.peek().Start
		p.expect("@", `a path to a component must start with "@"`)
		for p.is(".") || p.is("..") || p.is("...") {
			path.Level += len(p.next().Text)
		}
		for more := true; more; more = p.accept(".") {
			step := p.expectKind(lex.Lower, "an @ path needs the name of a component")
			path.Steps = append(path.Steps, ast.ComponentName{Name: step.Name()})
		}
		path.Span = p.since(start)
		t.Paths = append(t.Paths, path)
	})
	return t
}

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
	start := p.peek().Start
	if p.accept("ALL") {
		p.expect("EXCEPT", "ALL needs EXCEPT")
		excluded := p.element()
		return &ast.SetOperation{Span: p.since(start), Operator: ast.Except, Operands: []ast.Node{nil, excluded}}
	}
	return p.operation(ast.Union, (*parser).unionMark, (*parser).intersection)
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
	return p.operation(ast.Intersection, func(p *parser) bool { return p.accept("^") || p.accept("INTERSECTION") }, (*parser).exclusion)
}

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

func (p *parser) element() ast.Node {
	start := p.peek().Start
	switch {
	case p.accept("("):
		p.descend()
		inner := p.union()
		p.expect(")", `the parenthesis needs its ")"`)
		p.depth--
		return inner
	case p.is("SIZE") && p.ahead(1).Kind == lex.Number:
		p.habit(p.next().Extent(), diagcode.BareSize)
		size := p.element()
		return &ast.Nested{Span: p.since(start), Aspect: ast.Size, Constraint: constraintOf(size)}
	case p.accept("SIZE"):
		return p.nested(start, ast.Size)
	case p.accept("FROM"):
		return p.nested(start, ast.Alphabet)
	case p.accept("WITH"):
		if p.accept("COMPONENT") {
			return p.nested(start, ast.EachItem)
		}
		p.expect("COMPONENTS", "WITH needs COMPONENT or COMPONENTS")
		return p.withComponents(start)
	case p.accept("INCLUDES"):
		included := p.requireType("INCLUDES needs a type")
		return &ast.Includes{Span: p.since(start), Type: included}
	case p.accept("PATTERN"):
		pattern := p.requireValue("PATTERN needs a string")
		return &ast.Pattern{Span: p.since(start), Value: pattern}
	case p.is("SETTINGS") && p.ahead(1).Kind == lex.String:
		p.at++
		text := lex.Unquote(p.next().Text)
		return &ast.Settings{Span: p.since(start), Text: text}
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

func (p *parser) nested(start int32, aspect ast.Aspect) *ast.Nested {
	c := p.constraint()
	return &ast.Nested{Span: p.since(start), Aspect: aspect, Constraint: c}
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

func (p *parser) withComponents(start int32) *ast.WithComponents {
	list := p.expectKind(lex.Braces, "WITH COMPONENTS needs braces")
	w := &ast.WithComponents{Span: p.since(start)}
	p.list(list, "a comma must come between the constraints on two components", func() {
		if p.at == 0 && p.accept("...") {
			w.Partial = true
			return
		}
		c := &ast.NamedConstraint{}
		c.Name.Name = p.expectKind(lex.Lower, "WITH COMPONENTS needs the name of a component").Name()
		if p.is("(") {
			c.Constraint = p.constraint()
		}
		c.Presence = keyword(p.peek().Text, ast.Present, ast.Optional)
		if c.Presence != ast.AnyPresence {
			p.at++
		}
		w.Components = append(w.Components, c)
	})
	if w.Components == nil {
		p.refuse(list, "WITH COMPONENTS needs at least one component")
	}
	return w
}
