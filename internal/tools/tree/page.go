package tree

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/asnx/asnx/internal/command/report"
)

// page is the text of a tree.
type page struct {
	Options
	text []byte
}

// colours has the parameters of the SGR escape sequence for each style.
var colours = [...]string{label: "1", typeName: "36", presence: "33", remark: "2"}

func (p *page) write(style style, text string) {
	if p.Colour && style != plain && text != "" {
		text = "\x1b[" + colours[style] + "m" + text + "\x1b[0m"
	}
	p.text = append(p.text, text...)
}

// line writes one. What does not fit goes on below, set off from the labels of its children.
func (p *page) line(l *line, note, branch, margin string) {
	const usualWidth, narrowest = 100, 50
	pieces := slices.Concat([]piece{{l.label, label}}, l.pieces, []piece{{note, remark}, {l.comment, remark}})
	width := p.Width
	if width == 0 && slices.ContainsFunc(pieces, func(piece piece) bool { return len(piece.text) > usualWidth }) {
		width = usualWidth
	}
	margin += "    "
	if width > 0 {
		width = max(width, utf8.RuneCountInString(margin)+narrowest)
	}
	p.write(remark, branch)
	column := utf8.RuneCountInString(branch)
	gap := ""
	for _, piece := range pieces {
		for _, word := range unbroken(report.Printable(piece.text)) {
			length := utf8.RuneCountInString(word)
			if width > 0 && gap != "" && column+len(gap)+length > width {
				p.write(plain, "\n")
				p.write(remark, margin)
				column = utf8.RuneCountInString(margin)
				gap = ""
			}
			p.write(plain, gap)
			p.write(piece.style, word)
			column += len(gap) + length
			gap = " "
		}
		if piece.style == label && piece.text != "" {
			gap = "  "
		}
	}
	p.write(plain, "\n")
}

// unbroken splits a long piece at its spaces, and keeps a short one whole.
func unbroken(text string) []string {
	const longestWhole = 48
	if text != "" && len(text) <= longestWhole {
		return []string{text}
	}
	return strings.Fields(text)
}
