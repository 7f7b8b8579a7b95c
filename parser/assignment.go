package parser

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

func (p *parser) endOfBody() bool {
	return p.atEnd() || p.is("END") || p.is("ENCODING-CONTROL") || p.startsModule()
}

func (p *parser) startsModule() bool {
	return p.ahead(1).Text == "DEFINITIONS" || (p.ahead(2).Text == "DEFINITIONS" && p.ahead(1).Kind == lex.Braces)
}

// aroundError gives the text of the faulty assignment that is next, and of a sound one before it: that may have been
// taken to end too soon.
func (p *parser) aroundError(m *ast.Module) ast.Span {
	span := ast.Span{Start: p.previous().Extent().End}
	if n := len(m.Assignments); n > 0 {
		before := m.Assignments[n-1]
		if _, isMacro := before.Body.(*ast.Macro); !isMacro && before.Body != nil && before.End == span.Start {
			span.Start = before.Start
		}
	}
	failure := p.file.Locate(p.findings[len(p.findings)-1].Place).Start
	defer func(at int) { p.at = at }(p.at)
	for p.at++; !p.endOfBody(); p.at++ {
		if p.is("::=") && p.tokens[p.assignmentStart(p.at)].Start > failure {
			p.at = p.assignmentStart(p.at)
			break
		}
	}
	span.End = p.peek().Start
	return span
}

// soundAssignments reads assignments, and fails at the first error.
func (p *parser) soundAssignments() {
	for !p.endOfBody() {
		p.assignment()
	}
}

func (p *parser) assignments(m *ast.Module) {
	usesMacros := false
	for !p.endOfBody() {
		if p.ahead(1).Text == "MACRO" && p.ahead(2).Text == "::=" {
			m.Assignments = append(m.Assignments, p.macro())
			continue
		}
		var a *ast.Assignment
		reported := len(p.findings)
		if p.attempt(func() { a = p.assignment() }) {
			m.Assignments = append(m.Assignments, a)
			continue
		}
		isExplained := p.explain(p.aroundError(m), (*parser).soundAssignments)
		macro, isMacroUse := p.macroInUse(m)
		if isExplained || !isMacroUse {
			p.skipAssignment(m, p.assignmentStart)
			continue
		}
		p.findings = p.findings[:reported]
		if !usesMacros {
			p.reportMacroUse(macro)
		}
		usesMacros = true
		p.skipMacroUse(m, macro)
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

// skipAssignment moves from a faulty assignment to the next, whose start it is told from the index of a "::=".
// The name stays defined, so that its uses cause no further errors.
func (p *parser) skipAssignment(m *ast.Module, startOf func(sign int) int) {
	first := p.at
	faulty := p.faultyAssignment(m)
	p.at++
	for ; !p.endOfBody(); p.at++ {
		if p.is("::=") && startOf(p.at) > first {
			p.at = startOf(p.at)
			break
		}
	}
	m.Incomplete = m.Incomplete || p.atEnd() || p.startsModule()
	if faulty == nil {
		m.Skipped = append(m.Skipped, p.since(p.tokens[first].Start))
	} else {
		*faulty = ast.Assignment{Span: p.since(faulty.Start), Name: faulty.Name}
	}
}

// faultyAssignment gives the assignment that the next token belongs to, or nil. What does not
// start a line with a name is the rest of the last one, which was then not read in full.
func (p *parser) faultyAssignment(m *ast.Module) *ast.Assignment {
	t := p.peek()
	isFirst := len(m.Assignments) == 0
	if t.IsName() && (isFirst || p.startsLine(p.at) || p.ahead(1).Text == "::=") {
		m.Assignments = append(m.Assignments, &ast.Assignment{Span: t.Extent(), Name: t.Name()})
	} else if isFirst || (t.Kind == lex.Keyword && p.ahead(1).Text == "::=") {
		return nil
	}
	return m.Assignments[len(m.Assignments)-1]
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
