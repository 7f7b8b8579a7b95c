package parser

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// clauseEnd is the index of the ";" of the EXPORTS or IMPORTS that is being read or, without one, of whatever follows.
func (p *parser) clauseEnd(from int) int {
	end := p.find(from, []string{";", "::=", "EXPORTS", "IMPORTS", "END"})
	if p.tokens[end].Text == "::=" {
		return max(from, p.assignmentStart(end))
	}
	return end
}

func (p *parser) exports(m *ast.Module, isFirst bool) {
	start := p.peek().Start
	end := p.clauseEnd(p.at + 1)
	sound := p.attempt(func() {
		symbols, isAll := p.exportList(end + 1)
		switch {
		case isAll:
			m.Exports = nil
		case isFirst:
			m.Exports = &ast.Exports{Span: p.since(start), Symbols: symbols}
		case m.Exports != nil:
			m.Exports.Symbols = append(m.Exports.Symbols, symbols...)
		}
	})
	if !sound {
		text := ast.Span{Start: start, End: p.tokens[end].Extent().End}
		p.explain(text, func(trial *parser) { trial.exportList(len(trial.tokens)) })
		p.skipTo(m, end)
		p.accept(";")
	}
}

func (p *parser) exportList(end int) (symbols []ast.Name, isAll bool) {
	if !p.accept("EXPORTS") {
		p.fail(p.exportsComplaint())
	}
	isAll = p.accept("ALL")
	if !isAll {
		symbols = p.symbols(end)
	}
	if len(symbols) == 0 && p.is(",") {
		p.fail(p.exportsComplaint())
	}
	p.trailingComma(matchOr[grammar.ExportsEnd](p, end, p.exportsComplaint).Comma)
	return symbols, isAll
}

func (p *parser) exportsComplaint() string {
	if p.at == 0 {
		return "EXPORTS must stand here"
	}
	before := p.previous().Text
	isAtEnd := p.tokens[p.clauseEnd(p.at)] == *p.peek()
	switch {
	case before == "ALL":
		return `";" must follow EXPORTS ALL`
	case before == "EXPORTS" || before == ",":
		return `the name of a definition, or ";", must follow "` + before + `"`
	case isAtEnd:
		return `EXPORTS needs ";" after its last name`
	}
	return `a comma or ";" must follow each name in EXPORTS`
}

// importLists reads list by list, so that a slip in one does not hide the names of the others.
func (p *parser) importLists(m *ast.Module) {
	end := p.clauseEnd(p.at)
	isSound := true
	for p.at < end {
		listEnd := p.importListEnd(end)
		// The tokens after a list decide whether a name after that of the module is its identifier.
		const lookahead = 4
		reported := len(p.findings)
		followsFault := !isSound
		isSound = p.attempt(func() { m.Imports = append(m.Imports, p.importList(min(end, listEnd+lookahead))) })
		if isSound {
			continue
		}
		if followsFault && p.tokens[listEnd-1].Text != "FROM" && p.until("FROM") >= listEnd {
			p.findings = p.findings[:reported] // the rest of the faulty list
		} else {
			text := ast.Span{Start: p.previous().Extent().End, End: p.tokens[listEnd].Start}
			p.explain(text, func(trial *parser) { trial.importList(len(trial.tokens)) })
		}
		p.skipTo(m, listEnd)
	}
	if !p.accept(";") && isSound && !p.is("IMPORTS") {
		p.report(*p.peek(), `IMPORTS needs ";" after its last list`)
	}
}

// importListEnd is the index after the next "FROM Module { identifier }", or at most end.
func (p *parser) importListEnd(end int) int {
	at := p.at
	for at < end && p.tokens[at].Text != "FROM" {
		at++
	}
	for at < end && p.tokens[at].Text == "FROM" {
		at++
	}
	at++
	for at < end && p.continuesName(at) {
		at++
	}
	if at < end && p.tokens[at].Kind == lex.Braces {
		at++
	}
	if at < end && p.tokens[at].Text == "WITH" {
		at += 2
	}
	return min(at, end)
}

func (p *parser) importList(end int) *ast.Import {
	first := p.at
	symbols := p.symbols(end)
	if len(symbols) == 0 {
		p.fail(p.importComplaint(first))
	}
	from := matchOr[grammar.FromModule](p, end, func() string { return p.importComplaint(first) })
	p.trailingComma(from.Comma)
	i := &ast.Import{Symbols: symbols, Module: p.moduleName(from.Module), Identifier: from.Reference}
	if p.previous().Extent() == i.Module.Span && p.continuesName(p.at) {
		p.fail("a name has only letters, digits and single hyphens")
	}
	i.Span = ast.Span{Start: i.Symbols[0].Start, End: i.Module.End}
	if identifier := grammar.Captured(from.Braces); isPresent(from.Braces) && !p.isEmptyIdentifier(identifier) {
		i.Identifier = braces(identifier)
	}
	switch from.Selection {
	case "SUCCESSORS":
		i.Selection = ast.WithSuccessors
	case "DESCENDANTS":
		i.Selection = ast.WithDescendants
	}
	return i
}

// importComplaint says what a list of IMPORTS that starts at an index needs at the next token.
func (p *parser) importComplaint(first int) string {
	found := p.peek()
	isFirst := p.at == first
	switch {
	case isFirst && found.Text == ",":
		return "no comma comes between two lists of IMPORTS; the name of a definition must stand here"
	case isFirst && found.Text == "FROM":
		return "FROM needs the names that are imported before it"
	case isFirst || p.previous().Text == ",":
		if found.Kind == lex.Keyword {
			return "a reserved word needs no import; the name of a definition must stand here"
		}
		return "the name of a definition must stand here"
	case p.previous().Text == "FROM":
		return "FROM needs the name of a module"
	case p.previous().Text == "WITH":
		return "WITH needs SUCCESSORS or DESCENDANTS"
	case !found.IsName():
		return "FROM and the name of a module must follow the names that are imported"
	case p.ahead(1).Text == "," || p.ahead(1).Text == "FROM":
		return "a comma must come between two names that are imported"
	}
	return "FROM must come before the name of a module"
}

// symbols reads the names of a list, perhaps none, from the tokens before end. That of a parameterized definition may
// have "{}" after it. A comma that no name follows is left unread.
func (p *parser) symbols(end int) []ast.Name {
	names := []ast.Name{}
	for next := p.at; next < end && p.tokens[next].IsName(); next = p.at + 1 {
		p.at = next
		names = append(names, p.next().Name())
		if p.at < end && p.peek().Kind == lex.Braces {
			p.next()
		}
		if !p.is(",") {
			break
		}
	}
	return names
}

// clauses reads EXPORTS and IMPORTS, also where they are out of order or repeated, so that their names are known.
func (p *parser) clauses(m *ast.Module) {
	var exports, imports *lex.Token
	for {
		t := p.peek()
		switch {
		case t.Text == "EXPORTS" && exports != nil:
			p.outOfOrder(m, t, exports, "a module has only one EXPORTS; put all the names into the first")
		case t.Text == "EXPORTS" && imports != nil:
			p.outOfOrder(m, t, imports, "EXPORTS must come before IMPORTS")
		case t.Text == "IMPORTS" && imports != nil:
			p.outOfOrder(m, t, imports, `a module has only one IMPORTS; put all the lists into the first, with one ";"`)
		case t.Text == "EXPORTS" || t.Text == "IMPORTS":
			if m.Assignments != nil && m.Skipped == nil {
				p.findings.Errorf(p.file.At(t), diagcode.Unexpected, "%s must come before the first assignment", t.Text)
			}
		case !p.startsImportList():
			return
		case imports != nil && p.previous().Text == ";":
			p.misplaced(p.previous(), t, `this ";" ends IMPORTS, but another list follows; only the last one has ";"`)
			p.importLists(m)
			continue
		default:
			p.importsWithoutKeyword(m)
			imports = t
			continue
		}
		if t.Text == "EXPORTS" {
			p.exports(m, exports == nil)
			exports = t
		} else {
			imports = t
			p.at++
			p.importLists(m)
		}
	}
}

// outOfOrder reports a clause whose meaning is plain. Among the assignments it may be that of another module.
func (p *parser) outOfOrder(m *ast.Module, t, other *lex.Token, message string) {
	p.misplaced(t, other, message)
	if m.Assignments == nil {
		p.findings[len(p.findings)-1].Severity = diag.Warning
	}
}

func (p *parser) misplaced(t, other *lex.Token, message string) {
	p.findings.Errorf(p.file.At(t), diagcode.Unexpected, "%s", message).Also(p.file.At(other), "that is here")
}

// startsImportList looks for names, and then "FROM Module".
func (p *parser) startsImportList() bool {
	at := p.at
	for p.tokens[at].IsName() || p.tokens[at].Text == "," || p.tokens[at].Kind == lex.Braces {
		at++
	}
	hasSource := at > p.at && p.tokens[at].Text == "FROM" && p.tokens[at+1].IsName()
	// With a "::=" on the same line, the first name starts a faulty assignment.
	return hasSource && p.clauseEnd(p.at) > p.at
}

func (p *parser) importsWithoutKeyword(m *ast.Module) {
	first := *p.peek()
	p.report(first, "IMPORTS must come before the names that are imported")
	if p.ahead(1).IsName() {
		p.at++ // it stands for the keyword
	}
	p.importLists(m)
}
