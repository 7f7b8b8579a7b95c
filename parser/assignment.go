package parser

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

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
			p.findings.Errorf(p.file.At(macro), diagcode.MacroUse,
				"%s is used as a macro, and macros have no ASN.X form", macro.Text).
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
	case !t.IsName():
		p.fail("an assignment must start with a name")
	}
	a := &ast.Assignment{Name: p.next().Name()}
	if !p.accept("::=") {
		p.assignmentHead(a)
	}
	sign := p.previous()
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

func (p *parser) assignmentHead(a *ast.Assignment) {
	head := match[grammar.AssignmentHead](p, p.until("::=", "END")+1,
		`an assignment needs "::=" after its name and any type`)
	a.Governor = head.Governor
	if isPresent(head.Parameters) {
		a.Parameters = p.parameters(grammar.Captured(head.Parameters))
	}
}

func (p *parser) parameters(list lex.Token) (parameters []*ast.Parameter) {
	p.list(list, "commas must separate parameters", func() {
		complaint := "a parameter needs a name"
		if p.startsType() {
			complaint = `a parameter needs ":" between its governor and its name`
		}
		parsed := match[grammar.Parameter](p, p.itemEnd(), complaint, after{":", "a parameter needs a name"})
		parameters = append(parameters, &ast.Parameter{Governor: parsed.Governor, Name: nameOf(parsed.Dummy)})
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
	if t := p.peek(); t.IsName() && p.startsLine(first) {
		m.Assignments = append(m.Assignments, &ast.Assignment{Span: t.Extent(), Name: t.Name()})
	} else if n := len(m.Assignments); n > 0 {
		// What does not start a line is the rest of the last assignment, which was then not read in full.
		m.Assignments[n-1].Body = nil
	}
	p.at++
	for ; !p.endOfBody(); p.at++ {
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
		if p.tokens[i].IsName() && p.startsLine(i) {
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
		// A macro that stands for a type has been read as the whole right side of the last assignment.
		isMidAssignment := i < p.at && p.tokens[i-1].Text != "::="
		if i+2 >= len(p.tokens) || isMidAssignment {
			continue
		}
		macro := p.tokens[i]
		hasClause := isWord(p.tokens[i+1]) && p.tokens[i+1].Text != "FROM" && p.tokens[i+2].Text != "::="
		if macro.Kind != lex.Upper || !isWord(macro) || !hasClause {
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
