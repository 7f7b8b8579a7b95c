package extract

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// flow is the text of the body of a Word file, or of its text boxes.
type flow struct {
	text    strings.Builder
	lines   int // that are complete
	remarks []remark

	// Of the line that is being written: what a reader sees, the same with hidden text, and what is left out of its
	// notation.
	seen, withHidden, unseen []byte
	isInComment, isInString  bool
	counted                  int // how much of seen has been searched for comments
	level                    level
	changesNumber            bool // the text at that level would be read as more digits, or more of a name
}

func (f *flow) size() int { return f.text.Len() + len(f.withHidden) + len(f.unseen) }

func (f *flow) remark(r remark) {
	r.line = f.lines + 1
	f.remarks = append(f.remarks, r)
}

func (f *flow) write(text string, as look) {
	isStruck := as.isStruck && strings.TrimSpace(text) != ""
	if isStruck || as.isHidden {
		if !f.endsInComment() {
			f.unseen = append(f.unseen, text...)
		}
		if !isStruck {
			f.withHidden = append(f.withHidden, text...)
		}
		return
	}
	if n := len(f.unseen); n > 0 && f.unseen[n-1] != '\n' {
		f.unseen = append(f.unseen, '\n') // a comment in it ends here
	}
	if as.level != f.level {
		f.level = as.level
		f.changesNumber = as.level != baseline && f.endsInBase(as.level)
	}
	if f.changesNumber && f.joinsLetters(text) {
		f.remark(remark{
			code: diagcode.RaisedText, needsModule: true,
			message: fmt.Sprintf("%q is set above or below the line, but is read as plain text", source.Excerpt(text)),
			advice:  "if it is a footnote or an exponent, take it out of the notation",
		})
	}
	if f.changesNumber {
		text = inScript(text, as.level)
	}
	f.seen = append(f.seen, text...)
	f.withHidden = append(f.withHidden, text...)
}

// joinsLetters reports whether a text would add letters to the name or the number that the line ends in.
func (f *flow) joinsLetters(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	if !unicode.IsLetter(first) {
		return false
	}
	isInComment := f.endsInComment() // which brings isInString up to date
	return !isInComment && !f.isInString
}

func (f *flow) endsInComment() bool {
	for ; f.counted < len(f.seen); f.counted++ {
		switch rest := f.seen[f.counted:]; {
		case rest[0] == '"' && !f.isInComment:
			f.isInString = !f.isInString
		case len(rest) == 1:
			return f.isInComment // it may be the first of two hyphens
		case rest[0] == '-' && rest[1] == '-' && !f.isInString:
			f.isInComment = !f.isInComment
			f.counted++
		}
	}
	return f.isInComment
}

// endsInBase reports whether text at a level would be an exponent, an index or a footnote of what the line ends in.
func (f *flow) endsInBase(at level) bool {
	last, _ := utf8.DecodeLastRune(f.seen)
	return unicode.IsDigit(last) || (at == superscript && (unicode.IsLetter(last) || last == ')'))
}

// inScript gives digits the characters of their level, which no notation can hold outside comments and strings.
func inScript(text string, at level) string {
	const plain = "0123456789+-"
	script := []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")
	if at == subscript || at == lowered {
		script = []rune("₀₁₂₃₄₅₆₇₈₉₊₋")
	}
	return strings.Map(func(r rune) rune {
		if i := strings.IndexRune(plain, r); i >= 0 {
			return script[i]
		}
		return r
	}, text)
}

func (f *flow) endLine() {
	f.flush()
	f.text.WriteByte('\n')
	f.lines++
}

func (f *flow) flush() {
	unseen := string(f.unseen)
	switch {
	case len(f.withHidden) > len(f.seen) && isForTools(string(f.withHidden)):
		f.seen = append(f.seen[:0], f.withHidden...)
	case !lex.IsBlank(unseen):
		f.remark(remark{
			code: diagcode.UnseenText, needsModule: !strings.Contains(unseen, "DEFINITIONS"),
			message: fmt.Sprintf("%q is struck out or hidden, so it is left out", source.Excerpt(unseen)),
			advice:  "delete it in the document, or clear its format if it is meant",
		})
	}
	f.text.Write(f.seen)
	f.seen = f.seen[:0]
	f.withHidden = f.withHidden[:0]
	f.unseen = f.unseen[:0]
	f.isInComment = false
	f.isInString = false
	f.counted = 0
	f.level = unsetLevel
}

// isForTools recognises the lines that 3GPP hides from readers, but not from programs that extract its modules.
func isForTools(line string) bool {
	m, _ := markerOn(line)
	return m != noMarker || dollarMark().MatchString(line)
}
