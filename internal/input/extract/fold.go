package extract

import (
	"strings"
)

// foldingNumber is quick to search for.
const foldingNumber = "8792"

var (
	// foldingNote captures the backslashes, whose number gives the strategy (RFC 8792 sections 7.1.1 and 8.1.1).
	foldingNote = lazily(`^\W*NOTE:\W+?(\\\\?)\W+line\W+wrapping\W+per\W+RFC\W*8792\W*$`)
	figureEnd   = lazily(`^\s*(<CODE ENDS>|Figure \d)`)
)

// unfold joins the lines that are folded as RFC 8792 says. A note covers the rest of its block or, in plain text, of
// its figure or section: beyond that, a backslash may end a comment.
func (c *collage) unfold(text string) string {
	if !hasFoldingNote(text) {
		return text
	}
	blockEnds := map[int]bool{}
	for _, b := range c.blocks {
		blockEnds[b.last] = true
	}
	u := &unfolder{fold: -1}
	for l := range linesOf(text) {
		u.take(l, text[l.start:])
		if blockEnds[l.number] {
			u.strategy = 0
			u.fold = -1
		}
	}
	c.forget(u.lost)
	return string(u.out[:len(u.out)-1])
}

type unfolder struct {
	out  []byte
	lost []int // the lines that have become part of another

	strategy   int  // 0 where no note holds
	isInFigure bool // the note is indented, so a line that is not may be a heading
	followsEnd bool // a module has ended since the note, and no other has begun
	fold       int  // the offset in out of a backslash that waits for its continuation, or -1
}

// pageBreak is what is left of one: more blank lines than a fold has.
var pageBreak = lazily(`^(?: *\n){3}`)

// take is also given the text from the line on.
func (u *unfolder) take(l line, onwards string) {
	rest := strings.TrimLeft(l.text, " ")
	isFolded := u.fold >= 0
	isInBreak := isFolded && rest == "" && (len(u.out) > u.fold+len("\\\n") || pageBreak().MatchString(onwards))
	switch note := foldingNoteOn(l.text); {
	case note > 0:
		*u = unfolder{out: append(u.out, '\n'), lost: u.lost, strategy: note, isInFigure: rest != l.text, fold: -1}
		return
	case isInBreak:
		u.out = append(u.out, '\n')
		return
	case isFolded && (u.strategy == 1 || strings.HasPrefix(rest, `\`)):
		for skipped := len(u.out) - u.fold - len("\\\n"); skipped >= 0; skipped-- {
			u.lost = append(u.lost, l.number-skipped)
		}
		rest = rest[u.strategy-1:]
		u.out = append(u.out[:u.fold], rest...)
	default:
		u.out = append(u.out, l.text...)
		u.noteScope(l.text)
	}
	u.fold = -1
	if u.strategy > 0 && strings.HasSuffix(rest, `\`) {
		u.fold = len(u.out) - 1
	}
	u.out = append(u.out, '\n')
}

func (u *unfolder) noteScope(text string) {
	if u.strategy == 0 {
		return
	}
	hasSign := strings.Contains(text, "::=")
	isHeading := u.isInFigure && !hasSign && heading().MatchString(text)
	if isHeading || figureEnd().MatchString(text) || (u.followsEnd && isProse(text)) {
		u.strategy = 0
	}
	u.followsEnd = strings.HasSuffix(strings.TrimSpace(text), "END") || (u.followsEnd && !hasSign)
}

func hasFoldingNote(text string) bool {
	if !strings.Contains(text, foldingNumber) {
		return false
	}
	for l := range linesOf(text) {
		if foldingNoteOn(l.text) > 0 {
			return true
		}
	}
	return false
}

// foldingNoteOn gives the strategy that a line announces, or 0.
func foldingNoteOn(text string) int {
	if !strings.Contains(text, foldingNumber) {
		return 0
	}
	parts := foldingNote().FindStringSubmatch(text)
	if parts == nil {
		return 0
	}
	return len(parts[1])
}
