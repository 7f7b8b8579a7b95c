package parser

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// provisionalIdentifier gives the identifier of a module if it has a placeholder for an arc, and otherwise nil.
func (p *parser) provisionalIdentifier(identifier lex.Token) *ast.Braces {
	tokens := slices.Collect(lex.Tokens(identifier.Text))
	depth := 0
	hasPlaceholder := false
	for i := 1; i+1 < len(tokens) && depth >= 0; i++ {
		t, next := tokens[i], tokens[i+1]
		switch {
		case t.Text == "(":
			depth++
			hasPlaceholder = hasPlaceholder || next.Text == ")"
		case t.Text == ")":
			depth--
		case depth > 0 && t.IsName() && next.IsName() && tokens[i+2].Text != "(":
			hasPlaceholder = true // words such as "to be assigned"
		case tokens[i-1].Kind == lex.Number && tokens[i-1].Extent().End == t.Start && t.IsName():
			hasPlaceholder = hasPlaceholder || strings.Trim(t.Text, "xX") == "" // "1xx", but not the slip "84O"
		case next.Text != "(" && next.Text != ".":
			hasPlaceholder = hasPlaceholder || p.isPlaceholder(t, depth > 0)
		}
	}
	if !hasPlaceholder || depth != 0 {
		return nil
	}
	p.findings.Warnf(p.file.At(identifier), diagcode.Placeholder,
		"this identifier has a placeholder, so the module has none yet; its text is kept in an annotation")
	return &ast.Braces{Span: identifier.Extent(), Text: onOneLine(tokens)}
}

var placeholderWord = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)(^|[-_])(tb[acd]|todo|to-be-|unassigned|placeholder)|` +
		`^(xx+|yy+|zz+|nn+)\d*$|^[xyzn]\d?$|[-_](xx+|nn+)$`)
})

// isPlaceholder tells what a draft writes for a number to come from a name that is misspelt or not imported.
func (p *parser) isPlaceholder(t lex.Token, isInParentheses bool) bool {
	switch t.Kind {
	case lex.Upper:
		return isInParentheses || placeholderWord().MatchString(t.Text)
	case lex.Lower:
		// A single letter is an arc below "recommendation".
		mayBeArc := len(t.Text) == 1 && !isInParentheses
		return !mayBeArc && placeholderWord().MatchString(t.Text) && !p.hasWordInBody(t.Text)
	}
	isSign := slices.Contains([]string{"<", "[", "*", "#", "_"}, t.Text)
	return t.Text == "?" || t.Text == "..." || (isInParentheses && isSign)
}

// hasWordInBody reports whether the module whose header is being read may define or import a name.
func (p *parser) hasWordInBody(word string) bool {
	return p.tokens[p.until(word, "END")].Text == word
}

func onOneLine(tokens []lex.Token) string {
	var text strings.Builder
	for i, t := range tokens {
		if i > 0 && t.Start > tokens[i-1].Extent().End {
			text.WriteByte(' ')
		}
		text.WriteString(t.Text)
	}
	return text.String()
}
