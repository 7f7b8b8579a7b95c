package parser

import (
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
	keyword := p.at + 1
	if p.ahead(1).Kind == lex.Braces {
		keyword++
	}
	return keyword < len(p.tokens) && p.tokens[keyword].Text == "DEFINITIONS" && !p.isInProse(keyword)
}

func (p *parser) startsMacro() bool { return p.ahead(1).Text == "MACRO" && p.ahead(2).Text == "::=" }

func (p *parser) assignments(m *ast.Module) {
	usesMacros := false
	shares := p.readShares()
	for !p.endOfBody() {
		if s := shares[p.at]; s != nil {
			p.adopt(m, s)
			continue
		}
		if p.startsMacro() {
			m.Assignments = append(m.Assignments, p.macro())
			continue
		}
		if p.is("IMPORTS") || p.is("EXPORTS") {
			p.clauses(m)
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
			p.skipAssignment(m)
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

// afterAssignment has advice for what is written after an assignment as if that were a component.
var afterAssignment = map[string]string{
	"DEFAULT":  "a type has no DEFAULT; write that after each component of a SEQUENCE or SET that has the type",
	"OPTIONAL": "a type cannot be OPTIONAL; write that after each component of a SEQUENCE or SET that has the type",
	"UNIQUE":   "a type cannot be UNIQUE; only a field of a class can",
	",":        `commas stand between components, and not between assignments; a "}" before this may be one too many`,
}

func (p *parser) assignment() *ast.Assignment {
	switch t := p.peek(); {
	case t.Kind == lex.Keyword && p.ahead(1).Text == "::=":
		p.refuse(t, t.Text+" is a reserved word and cannot be defined")
	case !t.IsName():
		p.failWithAdvice("an assignment must start with a name", afterAssignment[t.Text])
	}
	a := &ast.Assignment{Name: p.next().Name()}
	if !p.accept("::=") {
		p.assignmentHead(a)
	}
	sign := p.previous()
	switch {
	case a.Governor != nil:
		a.Body = p.valueOrOldChoice()
		if p.startsWithStrayWord(a) {
			p.refuse(a.Body, "a value, or a set in braces, must stand here")
		}
	case p.peek().Kind == lex.XML:
		t := p.next()
		a.Body = &ast.XMLValue{Span: t.Extent(), Text: t.Text}
	case !lex.IsUpper(a.Name.Text) && isObjectIdentifier(p.peek()):
		p.findings.Warnf(p.file.At(a.Name), diagcode.UntypedValue,
			`a value needs its type before "::="; this one is read as an OBJECT IDENTIFIER`)
		a.Governor = &ast.Builtin{Span: a.Name.Span, Kind: ast.OID}
		a.Body = braces(p.next())
	case !lex.IsUpper(a.Name.Text):
		p.refuse(a.Name, `a value needs its type before "::=", and the name of a type starts with a capital`)
	case p.is("CLASS"):
		a.Body = p.class()
	default:
		a.Body = p.requireType(`a type assignment needs a type after "::="`)
	}
	if p.is("::=") {
		p.refuseSecondSign(sign)
	}
	a.Span = p.since(a.Name.Start)
	p.semicolon()
	return a
}

// startsWithStrayWord recognises a type assignment that a word on the line before has made look like that of a value.
func (p *parser) startsWithStrayWord(a *ast.Assignment) bool {
	governor, isName := a.Governor.(*ast.Reference)
	if !isName || a.Parameters != nil || !strings.Contains(p.file.Text[a.Name.End:governor.Start], "\n") {
		return false
	}
	if ref, isReference := a.Body.(*ast.Reference); isReference {
		return lex.IsUpper(ref.Name.Text) && ref.Fields == nil && !lex.IsAllCaps(governor.Name.Text)
	}
	_, isLiteral := a.Body.(*ast.Literal)
	return isLiteral && lex.IsUpper(a.Name.Text)
}

// refuseSecondSign reports a "::=" that directly follows an assignment, which has the first.
func (p *parser) refuseSecondSign(first *lex.Token) {
	if p.startsLine(p.at) && !p.startsLine(p.at-1) {
		p.refuse(p.peek(), `this "::=" needs the name of what it defines before it`)
	}
	p.refuse(first, `nothing follows this "::=" before the next assignment`)
}

func (p *parser) semicolon() {
	if p.is(";") {
		p.habit(p.next().Extent(), diagcode.Semicolon)
	}
}

func (p *parser) assignmentHead(a *ast.Assignment) {
	const complaint = `an assignment needs "::=" after its name and any type`
	if p.peek().Kind != lex.Braces {
		a.Governor = p.requireType(complaint)
		p.expect("::=", complaint)
		return
	}
	head := match[grammar.ParameterizedHead](p, p.until("::=", "END")+1, complaint)
	a.Governor = head.Governor
	a.Parameters = p.parameters(grammar.Captured(head.Parameters))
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
