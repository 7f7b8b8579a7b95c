package extract

import (
	"bytes"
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
	var (
		out        []byte
		lost       []int
		strategy   int  // 0 where no note holds
		isInFigure bool // the note is indented, so a line that is not may be a heading
	)
	fold := -1 // the offset of the backslash that the latest line ends in, or -1
	for l := range linesOf(text) {
		rest := strings.TrimLeft(l.text, " ")
		note := foldingNoteOn(l.text)
		switch {
		case note > 0:
			strategy = note
			isInFigure = strings.HasPrefix(l.text, " ")
			out = append(out, '\n')
		case fold >= 0 && rest == "" && !blockEnds[l.number]:
			// A page break may come between the two.
			out = append(out, '\n')
			continue
		case fold >= 0 && (strategy == 1 || strings.HasPrefix(rest, `\`)):
			for skipped := len(out) - fold - len("\\\n"); skipped >= 0; skipped-- {
				lost = append(lost, l.number-skipped)
			}
			out = append(append(out[:fold], rest[strategy-1:]...), '\n')
		default:
			out = append(append(out, l.text...), '\n')
			if strategy > 0 && endsFigure(l.text, isInFigure) {
				strategy = 0
			}
		}
		if blockEnds[l.number] {
			strategy = 0
		}
		fold = -1
		if strategy > 0 && bytes.HasSuffix(out, []byte("\\\n")) {
			fold = len(out) - len("\\\n")
		}
	}
	c.forget(lost)
	return string(out[:len(out)-1])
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

func endsFigure(text string, isIndented bool) bool {
	isHeading := isIndented && !strings.Contains(text, "::=") && heading().MatchString(text)
	return isHeading || figureEnd().MatchString(text)
}
