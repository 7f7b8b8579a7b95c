package parser

import (
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// assignment is the left side of any assignment.
type assignment struct {
	Name       lexer.Token `parser:"@(Upper | Lower)"`
	Parameters lexer.Token `parser:"@Braces?"`
	Governor   ast.Type    `parser:"@@? '::='"`
}

func (p *parser) endOfBody() bool {
	return p.atEnd() || p.is("END") || p.is("ENCODING-CONTROL") || p.startsModule()
}

func (p *parser) startsModule() bool {
	return p.ahead(1).Text == "DEFINITIONS" || (p.ahead(2).Text == "DEFINITIONS" && p.ahead(1).Kind == lex.Braces)
}

func (p *parser) assignments(m *ast.Module) {
	for !p.endOfBody() {
		if p.ahead(1).Text == "MACRO" && p.ahead(2).Text == "::=" {
			m.Assignments = append(m.Assignments, p.macro())
			continue
		}
		var a *ast.Assignment
		reported := len(p.findings)
		if p.attempt(func() { a = p.assignment() }) {
			m.Assignments = append(m.Assignments, a)
		} else if macro, ok := p.macroInUse(m); ok {
			p.findings = p.findings[:reported]
			p.findings.Errorf(p.file.At(macro), diagcode.MacroUse, "%s is used as a macro, and macros have no ASN.X form", macro.Text).
				Hint("an SNMP MIB needs a MIB compiler; any other module needs its macros rewritten as classes (X.681)")
			m.Incomplete = true
			p.at = p.until("END")
		} else {
			p.skipAssignment(m)
		}
	}
}

func (p *parser) assignment() *ast.Assignment {
	switch t := p.peek(); {
	case t.Kind == lex.Keyword && p.ahead(1).Text == "::=":
		p.refuse(t, t.Text+" is a reserved word and cannot be defined")
	case t.Kind != lex.Upper && t.Kind != lex.Lower:
		p.fail("an assignment must start with a name")
	}
	left := match(p, &p.rules().assignment, p.until("::=", "END")+1, `an assignment needs "::=" after its name and any type`)
	a := &ast.Assignment{Name: captured(left.Name).Name(), Governor: left.Governor}
	if left.Parameters.Value != "" {
		a.Parameters = p.parameters(captured(left.Parameters))
	}
	sign := p.tokens[p.at-1]
	switch {
	case a.Governor != nil:
		a.Body = p.valueOrOldChoice()
	case p.peek().Kind == lex.XML:
		t := p.next()
		a.Body = &ast.XMLValue{Span: t.Extent(), Text: t.Text}
	case !lex.IsUpper(a.Name.Text):
		p.refuse(a.Name, `a value needs its type before "::=", and the name of a type starts with a capital`)
	case p.is("CLASS"):
		a.Body = p.class()
	default:
		a.Body = p.requireType(`a type assignment needs a type after "::="`)
	}
	if p.is("::=") {
		p.refuse(sign, `nothing follows this "::=" before the next assignment`)
	}
	a.Span = p.since(a.Name.Start)
	return a
}

func (p *parser) parameters(list lex.Token) (parameters []*ast.Parameter) {
	p.list(list, "commas must separate parameters", func() {
		parameter := &ast.Parameter{}
		if after := p.ahead(1); after.Text != "," && after.Kind != lex.End {
			parameter.Governor = p.requireType("a parameter needs a name")
			p.expect(":", `a parameter needs ":" between its governor and its name`)
		}
		if kind := p.peek().Kind; kind != lex.Upper && kind != lex.Lower {
			p.fail("a parameter needs a name")
		}
		parameter.Name = p.next().Name()
		parameters = append(parameters, parameter)
	})
	if parameters == nil {
		p.refuse(list, "a parameterized assignment needs at least one parameter")
	}
	return parameters
}

// skipAssignment moves from a faulty assignment to the next. The name stays
// defined, so that its uses cause no further errors.
func (p *parser) skipAssignment(m *ast.Module) {
	first := p.at
	if t := p.peek(); (t.Kind == lex.Upper || t.Kind == lex.Lower) && p.startsLine(first) {
		m.Assignments = append(m.Assignments, &ast.Assignment{Span: t.Extent(), Name: t.Name()})
	} else if n := len(m.Assignments); n > 0 {
		m.Assignments[n-1].Body = nil
	}
	for p.at++; !p.endOfBody(); p.at++ {
		if p.is("::=") {
			if start := p.assignmentStart(p.at); start > first {
				p.at = start
				return
			}
		}
	}
	m.Incomplete = m.Incomplete || p.atEnd()
}

// assignmentStart guesses where the assignment with this "::=" starts: at the name that begins its line.
func (p *parser) assignmentStart(sign int) int {
	i := sign - 1
	for i > 0 && p.tokens[i-1].Text != "::=" && p.tokens[i-1].Text != "BEGIN" {
		if kind := p.tokens[i].Kind; (kind == lex.Upper || kind == lex.Lower) && p.startsLine(i) {
			return i
		}
		i--
	}
	if p.startsLine(i) || p.tokens[i-1].Text == "BEGIN" {
		return i
	}
	// Several assignments share a line.
	i = sign - 1
	if i > 0 && p.tokens[i].Kind != lex.Lower && p.tokens[i-1].Kind == lex.Lower {
		i--
	}
	return i
}

func (p *parser) startsLine(i int) bool {
	return i == 0 || strings.Contains(p.file.Text[p.tokens[i-1].Extent().End:p.tokens[i].Start], "\n")
}

func (p *parser) macro() *ast.Assignment {
	name := p.next().Name()
	p.habit(name.Span, diagcode.Macro)
	p.at += 2
	if p.is("BEGIN") {
		p.at = p.until("END")
	}
	p.next()
	span := p.since(name.Start)
	return &ast.Assignment{Span: span, Name: name, Body: &ast.Macro{Span: span}}
}

// macroInUse explains a syntax error as "name MACRO WORD ..." or "Name ::= MACRO WORD ...".
func (p *parser) macroInUse(m *ast.Module) (lex.Token, bool) {
	isWord := func(t lex.Token) bool { return (t.Kind == lex.Upper || t.Kind == lex.Keyword) && lex.IsAllCaps(t.Text) }
	for _, i := range []int{p.at + 1, p.at - 1} {
		if i+2 >= len(p.tokens) || (i < p.at && p.tokens[i-1].Text != "::=") {
			continue
		}
		macro := p.tokens[i]
		if macro.Kind != lex.Upper || !isWord(macro) || !isWord(p.tokens[i+1]) || p.tokens[i+1].Text == "FROM" || p.tokens[i+2].Text == "::=" {
			continue
		}
		defines := func(a *ast.Assignment) bool {
			_, isMacro := a.Body.(*ast.Macro)
			return a.Name.Text == macro.Text && !isMacro
		}
		if !slices.ContainsFunc(m.Assignments, defines) {
			return macro, true
		}
	}
	return lex.Token{}, false
}
