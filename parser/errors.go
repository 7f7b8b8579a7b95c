package parser

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// fail reports that the next token is not what the complaint asks for, and unwinds.
func (p *parser) fail(complaint string) { p.failWithAdvice(complaint, "") }

func (p *parser) failWithAdvice(complaint, advice string) {
	p.report(*p.peek(), complaint)
	if advice != "" {
		source.Finding{&p.findings[len(p.findings)-1]}.Hint("%s", advice)
	}
	// What is missing belongs after the last token, which comments may have left far behind.
	if p.at > 0 && p.peek().Kind != lex.Invalid {
		if last := p.file.At(p.previous()); strings.Count(p.file.Text[last.End:p.peek().Start], "\n") > 1 {
			source.Finding{&p.findings[len(p.findings)-1]}.Also(p.file.Between(int(last.End)-1, int(last.End)),
				"it follows this")
		}
	}
	panic(bailout{})
}

// refuse reports notation that was read but is not allowed, and unwinds.
func (p *parser) refuse(at ast.Node, message string) {
	p.findings.Errorf(p.file.At(at), diagcode.Unexpected, "%s", message)
	panic(bailout{})
}

func (p *parser) report(t lex.Token, complaint string) {
	at := p.file.At(t)
	switch {
	case t.Kind == lex.Invalid:
		p.reportInvalid(t)
	case t.Text == "":
		p.findings.Errorf(at, diagcode.Unexpected, "%s, but the text ends here", complaint)
	case t.Kind == lex.Braces:
		p.findings.Errorf(at, diagcode.Unexpected, `%s, but found "{"`, complaint)
	case t.Kind == lex.String:
		p.findings.Errorf(at, diagcode.Unexpected, "%s, but found the string %s", complaint, source.Excerpt(t.Text))
	default:
		p.findings.Errorf(at, diagcode.Unexpected, `%s, but found "%s"`, complaint, source.Excerpt(t.Text))
	}
}

func (p *parser) reportInvalid(t lex.Token) {
	at := p.file.At(t)
	switch t.Problem {
	case lex.DeepBraces:
		p.findings.Errorf(at, diagcode.TooDeep, "these braces nest more than %d levels deep", limit.Nesting)
	case lex.LongNumber:
		p.findings.Errorf(at, diagcode.TooLong, "this number has more than %d digits", limit.Digits)
	case lex.OpenBrace:
		p.reportOpenBrace(t)
	case lex.OpenComment:
		p.findings.Errorf(at, diagcode.Lexical, `this comment is never closed with "*/"`).
			Hint("comments of this form nest")
	case lex.OpenString:
		p.findings.Errorf(at, diagcode.Lexical, "this string is never closed")
	case lex.OpenXML:
		p.findings.Errorf(at, diagcode.Lexical, "this XML value is never closed")
	case lex.BadDigits:
		p.findings.Errorf(at, diagcode.Lexical,
			"single quotes must hold binary digits, as in '01'B, or hexadecimal ones, as in 'A5'H")
	case lex.StrayCharacter:
		f := p.findings.Errorf(at, diagcode.Lexical, "the character %#U is not ASN.1", []rune(t.Text)[0])
		if strings.ContainsAny(t.Text, "–—") {
			f.Hint(`a word processor may have made it from "-" or "--"`)
		}
		if strings.ContainsAny(t.Text, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉") {
			f.Hint("ASN.1 has no powers, indices or footnotes; write the number out")
		}
	}
}

// doubtCodePage warns of strings that Windows-1252 gives no sense to, as happens to Cyrillic or Japanese in their
// own code pages.
func (p *parser) doubtCodePage() {
	for t := range lex.Tokens(p.file.Text) {
		if t.Kind == lex.String && source.LooksMisread(t.Text) {
			p.findings.Warnf(p.file.At(t), diagcode.CodePage,
				"the file is not UTF-8, and this string makes little sense as Windows-1252").
				Hint("if it is in another code page, save the file as UTF-8")
		}
	}
}

func (p *parser) refuseDamagedStrings() {
	for t := range lex.Tokens(p.file.Text) {
		if t.Kind == lex.String && strings.ContainsRune(t.Text, utf8.RuneError) {
			p.findings.Errorf(p.file.At(t), diagcode.Lexical, "this string holds half of a surrogate pair")
		}
	}
}

var habits = map[diag.Code]string{
	diagcode.CurlyQuotes:     "curly quotes are read as straight ones",
	diagcode.TrailingComma:   "nothing follows this comma; it is ignored",
	diagcode.StrayHyphen:     "this hyphen is left over after the comment ends; it is ignored",
	diagcode.SplitBrackets:   "version brackets are written without a space between them",
	diagcode.BareSize:        "this SIZE is read as if it had its parentheses",
	diagcode.Underscore:      `ASN.1 names have no "_"; it is written as "-", or dropped at either end`,
	diagcode.SetPunctuation:  `"|" joins the elements of a set and "," sets off its "..."; this is read as meant`,
	diagcode.BareChoice:      `a CHOICE value is read as if ":" followed the name of the alternative`,
	diagcode.EmptyIdentifier: "these empty braces are read as no identifier",
	diagcode.PlusSign:        "a number has no plus sign; it is ignored",
	diagcode.LeadingZero:     "a number does not start with a zero; this one is read as decimal",
	diagcode.SmallHex:        "the letters of a hexadecimal or binary string are capitals; these are read as such",
	diagcode.ArcPunctuation:  "only spaces separate the arcs of an object identifier; this is read as one",
	diagcode.Ellipsis:        `this one character is read as "..."`,
	diagcode.Semicolon:       `no ";" ends an assignment; it is ignored`,
	diagcode.Macro:           "this MACRO definition is skipped: ASN.X has no macros",
}

func (p *parser) habit(at ast.Span, c diag.Code) {
	p.findings.Warnf(p.file.At(at), c, "%s", habits[c])
}

func needs(subject fmt.Stringer, what string) string { return subject.String() + " needs " + what }
