package asn1write

import (
	"slices"
	"strings"
	"unicode"

	"github.com/asnx/asnx/internal/syntax/lex"
)

// comment writes text as comments, each with its line end. Two hyphens would end one, so they are set apart.
func comment(text string) string {
	var b strings.Builder
	for line := range strings.Lines(text) {
		line = strings.Map(func(r rune) rune {
			if r == '\u2011' {
				return '-'
			}
			if unicode.IsControl(r) || r == 0x2028 {
				return ' '
			}
			return r
		}, line)
		for strings.Contains(line, "--") {
			line = strings.ReplaceAll(line, "--", "- -")
		}
		b.WriteString("-- " + strings.TrimSpace(line) + "\n")
	}
	return b.String()
}

// besideMark starts the comments that follow an entry of a list, after its comma.
const besideMark = "\x03"

// commented puts a short comment, and the codes of 3GPP, beside the text of a component, and any other before it.
func commented(text, annotation string) string {
	lines := strings.SplitAfter(annotation, "\n")
	first := slices.IndexFunc(lines, lex.IsPresenceCode)
	isShort := len(lines) == 1 && len(annotation) <= widestLine && !strings.Contains(text, "\n")
	if isShort {
		first = 0
	}
	if annotation == "" || first < 0 {
		return comment(annotation) + text
	}
	beside := strings.TrimSuffix(comment(strings.Join(lines[first:], "")), "\n")
	return comment(strings.Join(lines[:first], "")) + text + besideMark +
		strings.ReplaceAll(beside, "\n", "\n"+indent+indent)
}

// joinCommented puts entries on lines of their own, with commas between them.
func joinCommented(entries []string) string {
	lines := make([]string, len(entries))
	for i, entry := range entries {
		text, beside, _ := strings.Cut(entry, besideMark)
		lines[i] = words(text+when(i < len(entries)-1, ","), beside)
	}
	return strings.Join(lines, "\n")
}
