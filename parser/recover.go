package parser

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/lex"
)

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

// skipAssignment moves from a faulty assignment to the next.
// The name stays defined, so that its uses cause no further errors.
func (p *parser) skipAssignment(m *ast.Module) {
	first := p.at
	faulty := p.faultyAssignment(m)
	p.at++
	for ; !p.endOfBody(); p.at++ {
		if p.is("IMPORTS") || p.is("EXPORTS") {
			break
		}
		if start := p.namedStart(); start > first {
			p.at = start
			break
		}
	}
	if n := len(m.Assignments); n > 1 && faulty != nil && p.closesEarlierBrace(first, faulty) {
		m.Assignments = m.Assignments[:n-1]
		faulty = m.Assignments[n-2]
	}
	m.Incomplete = m.Incomplete || p.atEnd() || p.startsModule() || p.hidesName(first, faulty)
	if faulty == nil {
		m.Skipped = append(m.Skipped, p.since(p.tokens[first].Start))
	} else {
		*faulty = ast.Assignment{Span: p.since(faulty.Start), Name: faulty.Name}
	}
}

// closesEarlierBrace recognises the rest of an assignment that a stray "}" has ended early, in the tokens from an
// index to the next one. They may start like an assignment of their own, but have a "}" too many and no "::=".
func (p *parser) closesEarlierBrace(first int, faulty *ast.Assignment) bool {
	has := func(text string) bool {
		return slices.ContainsFunc(p.tokens[first:p.at], func(t lex.Token) bool { return t.Text == text })
	}
	return faulty.Start == p.tokens[first].Start && has("}") && !has("::=")
}

// namedStart is the index of the name that the next token defines, if that is "::=" and has one, and otherwise 0.
func (p *parser) namedStart() int {
	if !p.is("::=") {
		return 0
	}
	start := p.assignmentStart(p.at)
	t := p.tokens[start]
	isNamed := t.IsName() || (t.Kind == lex.Keyword && start == p.at-1)
	if !isNamed || p.isRestOfName(start) || (!p.startsLine(start) && p.isOnLaterLine(t, *p.peek())) {
		return 0
	}
	return start
}

// isRestOfName recognises the end of a name such as "3GPP-Cause", which is not to be defined as "GPP-Cause".
func (p *parser) isRestOfName(i int) bool { return i > 0 && p.continuesName(i) }

// hidesName reports whether the tokens from an index to the next one have the "::=" of an assignment whose name is
// not known. The first may be the name of the faulty assignment.
func (p *parser) hidesName(first int, faulty *ast.Assignment) bool {
	signs := 0
	for _, t := range p.tokens[first:p.at] {
		if t.Text == "::=" {
			signs++
		}
	}
	if faulty != nil && faulty.Start == p.tokens[first].Start {
		signs--
	}
	return signs > 0
}

// faultyAssignment gives the assignment that the next token belongs to, or nil. What does not
// start a line with a name is the rest of the last one, which was then not read in full.
func (p *parser) faultyAssignment(m *ast.Module) *ast.Assignment {
	t := p.peek()
	isFirst := len(m.Assignments) == 0
	if t.IsName() && (isFirst || p.startsLine(p.at) || p.ahead(1).Text == "::=") {
		m.Assignments = append(m.Assignments, &ast.Assignment{Span: t.Extent(), Name: t.Name()})
	} else if isFirst || p.startsWithBadName() {
		return nil
	}
	return m.Assignments[len(m.Assignments)-1]
}

// startsWithBadName recognises an assignment to a reserved word, or to a name that starts with a digit.
func (p *parser) startsWithBadName() bool {
	if p.peek().Kind == lex.Keyword {
		return p.ahead(1).Text == "::="
	}
	return p.startsLine(p.at) && p.ahead(1).IsName() && p.ahead(2).Text == "::=" && p.continuesName(p.at+1)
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
	return i == 0 || p.isOnLaterLine(p.tokens[i-1], p.tokens[i])
}
