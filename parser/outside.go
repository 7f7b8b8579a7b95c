package parser

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/lex"
)

func (p *parser) outsideModule(afterOne bool) {
	switch last := p.tokens[max(0, len(p.tokens)-2)]; {
	case afterOne:
		p.report(*p.peek(), "only another module can follow END")
		text := ast.Span{Start: p.previous().Extent().End, End: int32(len(p.file.Text))}
		p.explain(text, func(trial *parser) { trial.expectKind(lex.End, "nothing must stand here") })
	case last.Kind == lex.Invalid && last.Problem == lex.OpenComment:
		p.reportInvalid(last)
	case p.tokens[p.until("::=")].Kind != lex.End:
		p.findings.Errorf(p.file.At(p.peek()), diagcode.NoModule, "these assignments have no module around them").
			Hint(`put "MyModule DEFINITIONS AUTOMATIC TAGS ::= BEGIN" before them and "END" after them`)
	default:
		p.findings.Errorf(p.file.At(p.peek()), diagcode.NoModule, "this file holds no ASN.1 module").
			Hint(`a module has the form "Name DEFINITIONS ::= BEGIN ... END"`)
	}
}

// headerKeyword is the index of the next DEFINITIONS or, in a header that lacks it, of the "::=" before BEGIN.
// It is that of the end if no module follows.
func (p *parser) headerKeyword() int {
	at := p.until("DEFINITIONS", "::=")
	for p.tokens[at].Text == "::=" && (p.tokens[at+1].Text != "BEGIN" || at == 0 || p.tokens[at-1].Text == "MACRO") {
		at = p.find(at+1, []string{"DEFINITIONS", "::="})
	}
	return at
}

// skipEncodingDefinitions reports whether the header at an index is that of an ECN module, and passes that module.
func (p *parser) skipEncodingDefinitions(keyword int) bool {
	word := p.tokens[max(0, keyword-1)]
	if word.Text != "ENCODING-DEFINITIONS" && word.Text != "LINK-DEFINITIONS" {
		return false
	}
	p.findings.Errorf(p.file.At(word), diagcode.ECN,
		"this module is in the Encoding Control Notation (ECN) of X.692, which is not ASN.1 and has no ASN.X form").
		Hint("leave its file out with --exclude; the ASN.1 modules that it refers to do not need it")
	p.at = p.until("END")
	p.accept("END")
	return true
}
