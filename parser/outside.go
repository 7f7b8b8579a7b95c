package parser

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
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
	case p.holdsValues():
		p.findings.Errorf(p.file.At(p.peek()), diagcode.NoModule, "this file holds values, and no ASN.1 module").
			Hint("leave it out with --exclude")
	case p.holdsAssignments():
		p.reportWithoutHeader()
	default:
		f := p.findings.Errorf(p.file.At(p.peek()), diagcode.NoModule, "this file holds no ASN.1 module").
			Hint(`a module has the form "Name DEFINITIONS ::= BEGIN ... END"`)
		if strings.Contains(p.file.Text, "urn:ietf:params:xml:ns:asnx") {
			f.Hint(`this looks like ASN.X, which "asnx validate" checks and "asnx asn1" turns into ASN.1`)
		}
	}
}

// closeStrayQuote keeps a lone quotation mark in the text before a module from making a string of its header.
func (p *parser) closeStrayQuote() {
	const mostClosed = 100 // each has the rest of the file read again
	for i := p.at; p.closedQuotes < mostClosed && p.tokens[i].Kind != lex.End && !p.isHeaderKeyword(i); i++ {
		t := p.tokens[i]
		line, rest, _ := strings.Cut(t.Text, "\n")
		if t.Kind != lex.String || !strings.Contains(rest, "DEFINITIONS") {
			continue
		}
		p.closedQuotes++
		next := t.Start + int32(len(line))
		p.findings = slices.DeleteFunc(p.findings, func(d diag.Diagnostic) bool {
			return d.Severity == diag.Warning && p.file.Locate(d.Place).Start >= t.Start
		})
		p.tokens[i] = lex.Token{Text: line, Start: t.Start, Kind: lex.Invalid, Problem: lex.OpenString}
		p.tokens = p.scanner(p.file.Text[next:], next).Append(p.tokens[:i+1])
	}
}

// headerKeyword is the index of the next DEFINITIONS or, in a header that lacks it, of the "::=" before BEGIN.
// It is that of the end if no module follows.
func (p *parser) headerKeyword() int {
	keywords := []string{"DEFINITIONS", "::="}
	at := p.until(keywords...)
	for p.tokens[at].Kind != lex.End && !p.isHeaderKeyword(at) {
		at = p.find(at+1, keywords)
	}
	return at
}

func (p *parser) isHeaderKeyword(at int) bool {
	if p.tokens[at].Text == "::=" {
		opensModule := p.tokens[at+1].Text == "BEGIN" && at > 0 && p.tokens[at-1].Text != "MACRO"
		return opensModule && !p.isInProse(at)
	}
	return p.tokens[at].Text == "DEFINITIONS" && !p.isInProse(at)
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

// holdsValues recognises the value notation that tools print, of types that are defined elsewhere: "Type ::= { ... }",
// "name Type ::= { ... }" or mere braces.
func (p *parser) holdsValues() bool {
	hasValue := p.peek().Kind == lex.Braces
	for at := p.until("::="); p.tokens[at].Kind != lex.End; at = p.find(at+1, []string{"::="}) {
		if !p.followsTypeName(at) || !p.startsPlainValue(at+1) {
			return false
		}
		hasValue = true
	}
	return hasValue
}

// followsTypeName tells the sign of a value from that of a set, which has two names with capitals.
func (p *parser) followsTypeName(sign int) bool {
	if sign == 0 || p.tokens[sign-1].Kind != lex.Upper || ast.BuiltinNamed(p.tokens[sign-1].Text) != 0 {
		return false
	}
	return p.startsLine(sign-1) || p.tokens[sign-2].Kind == lex.Lower
}

func (p *parser) startsPlainValue(at int) bool {
	switch t := p.tokens[at]; t.Kind {
	case lex.Braces, lex.Number, lex.Real, lex.String, lex.Binary, lex.Hex:
		return true
	case lex.Lower:
		return p.tokens[at+1].Text != "<"
	default:
		return t.Text == "TRUE" || t.Text == "FALSE"
	}
}

// holdsAssignments tells those from a sentence that has their sign in it.
func (p *parser) holdsAssignments() bool {
	for at := p.until("::="); p.tokens[at].Kind != lex.End; at = p.find(at+1, []string{"::="}) {
		if p.smallWordsBefore(at) < 2 {
			return true
		}
	}
	return false
}

// reportWithoutHeader names no tag default, since that decides every encoding.
func (p *parser) reportWithoutHeader() {
	f := p.findings.Errorf(p.file.At(p.peek()), diagcode.NoModule, "these assignments have no module around them")
	before := p.file.Text[:p.tokens[p.until("::=")].Start]
	if at := strings.LastIndex(before, "DEFINITIONS"); at >= 0 && at < int(p.peek().Start) {
		f.Also(p.file.Between(at, at+len("DEFINITIONS")),
			"this header is in a comment; take it and its END out of that")
		return
	}
	f.Hint(`put "Name DEFINITIONS ::= BEGIN" before them and "END" after them`).
		Hint("take any tag default from their specification, since it changes the encoding")
}
