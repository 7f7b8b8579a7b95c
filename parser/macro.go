package parser

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/lex"
)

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
		isMidAssignment := i < p.at && !p.followsLoneRightSide(m)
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

// followsLoneRightSide reports whether the last token is all that the last assignment has after its "::=".
// A faulty header and skipped text can have that sign too.
func (p *parser) followsLoneRightSide(m *ast.Module) bool {
	n := len(m.Assignments)
	return n > 0 && m.Assignments[n-1].End == p.previous().Extent().End && p.tokens[p.at-2].Text == "::="
}

func (p *parser) reportMacroUse(macro lex.Token) {
	p.findings.Errorf(p.file.At(macro), diagcode.MacroUse,
		"%s is used as a macro, and macros have no ASN.X form", macro.Text).
		Hint("an SNMP MIB needs a MIB compiler; any other module needs its macros rewritten as classes (X.681)")
}

// skipMacroUse goes by the layout, since the clauses of a macro can look like anything:
// the next assignment is the next line with a name that is not indented further than this one.
func (p *parser) skipMacroUse(m *ast.Module, macro lex.Token) {
	faulty := &ast.Assignment{Span: p.peek().Extent(), Name: p.peek().Name()}
	if macro.Start < p.peek().Start {
		faulty = m.Assignments[len(m.Assignments)-1]
	} else {
		m.Assignments = append(m.Assignments, faulty)
	}
	margin := p.column(faulty.Start)
	p.at++
	for !p.endOfBody() && !p.startsAssignmentAt(margin) {
		p.at++
	}
	m.Incomplete = m.Incomplete || p.atEnd()
	*faulty = ast.Assignment{Span: p.since(faulty.Start), Name: faulty.Name}
}

func (p *parser) startsAssignmentAt(margin int) bool {
	t := p.peek()
	// In text without indentation, a word in capitals is a clause unless it is being defined.
	isClause := lex.IsAllCaps(t.Text) && p.ahead(1).Text != "::=" && p.ahead(1).Text != "MACRO"
	return t.IsName() && !isClause && p.startsLine(p.at) && p.column(t.Start) <= margin
}

// column counts the bytes before an offset on its line.
func (p *parser) column(offset int32) int {
	return int(offset) - 1 - strings.LastIndexByte(p.file.Text[:offset], '\n')
}
