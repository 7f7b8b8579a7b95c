package parser

import (
	"fmt"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/code"
	"github.com/asnx/asnx/internal/lex"
	"github.com/asnx/asnx/internal/limit"
	"github.com/asnx/asnx/internal/source"
)

// fail reports that the next token is not what the complaint asks for, and unwinds.
func (p *parser) fail(complaint string) {
	p.report(*p.peek(), complaint)
	panic(bailout{})
}

// refuse reports notation that was read but is not allowed, and unwinds.
func (p *parser) refuse(at ast.Node, message string) {
	p.findings.Errorf(p.file.At(at), code.Unexpected, "%s", message)
	panic(bailout{})
}

func (p *parser) report(t lex.Token, complaint string) {
	at := p.file.At(t)
	switch {
	case t.Kind == lex.Invalid:
		p.reportInvalid(t)
	case t.Text == "":
		p.findings.Errorf(at, code.Unexpected, "%s, but the text ends here", complaint)
	case t.Kind == lex.Braces:
		p.findings.Errorf(at, code.Unexpected, `%s, but found "{"`, complaint)
	case t.Kind == lex.String:
		p.findings.Errorf(at, code.Unexpected, "%s, but found the string %s", complaint, source.Excerpt(t.Text))
	default:
		p.findings.Errorf(at, code.Unexpected, `%s, but found "%s"`, complaint, source.Excerpt(t.Text))
	}
}

func (p *parser) reportInvalid(t lex.Token) {
	at := p.file.At(t)
	switch t.Problem {
	case lex.DeepBraces:
		p.findings.Errorf(at, code.TooDeep, "these braces nest more than %d levels deep", limit.Nesting)
	case lex.LongNumber:
		p.findings.Errorf(at, code.TooLong, "this number has more than %d digits", limit.Digits)
	case lex.OpenBrace:
		p.findings.Errorf(at, code.Unexpected, `this "{" is never closed`).
			Hint(`a "}" is missing, or a comment or an unclosed string hides it`)
	case lex.OpenComment:
		p.findings.Errorf(at, code.Lexical, `this comment is never closed with "*/"`).Hint("comments of this form nest")
	case lex.OpenString:
		p.findings.Errorf(at, code.Lexical, "this string is never closed")
	case lex.OpenXML:
		p.findings.Errorf(at, code.Lexical, "this XML value is never closed")
	case lex.BadDigits:
		p.findings.Errorf(at, code.Lexical, "single quotes must hold binary digits, as in '01'B, or hexadecimal ones, as in 'A5'H")
	case lex.StrayCharacter:
		f := p.findings.Errorf(at, code.Lexical, "the character %#U is not ASN.1", []rune(t.Text)[0])
		switch {
		case strings.ContainsAny(t.Text, "–—"):
			f.Hint(`a word processor may have made it from "-" or "--"`)
		case t.Text == "…":
			f.Hint(`a word processor may have made it from "..."`)
		}
	}
}

// doubtCodePage warns of strings that Windows-1252 gives no sense to, as happens to Cyrillic or Japanese in their own code pages.
func (p *parser) doubtCodePage() {
	for t := range lex.Tokens(p.file.Text) {
		if t.Kind == lex.String && source.LooksMisread(t.Text) {
			p.findings.Warnf(p.file.At(t), code.CodePage, "the file is not UTF-8, and this string makes little sense as Windows-1252").
				Hint("if it is in another code page, save the file as UTF-8")
		}
	}
}

var habits = map[diag.Code]string{
	code.CurlyQuotes:    "curly quotes are read as straight ones",
	code.TrailingComma:  "nothing follows this comma; it is ignored",
	code.StrayHyphen:    "this hyphen is left over after the comment ends; it is ignored",
	code.SplitBrackets:  "version brackets are written without a space between them",
	code.BareSize:       "this SIZE is read as if it had its parentheses",
	code.Underscore:     `ASN.1 names have no "_"; it is written as "-"`,
	code.SetPunctuation: `"|" joins the elements of a set and "," sets off its "..."; this is read as meant`,
	code.BareChoice:     `a CHOICE value is read as if ":" followed the name of the alternative`,
	code.Macro:          "this MACRO definition is skipped: ASN.X has no macros",
}

func (p *parser) habit(at ast.Span, c diag.Code) {
	p.findings.Warnf(p.file.At(at), c, "%s", habits[c])
}

func needs(subject fmt.Stringer, what string) string { return subject.String() + " needs " + what }
