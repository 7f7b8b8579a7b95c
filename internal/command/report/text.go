package report

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/asnx/asnx/diag"
)

// The colours, as parameters of the SGR escape sequence.
const (
	bold   = "1"
	red    = "1;31"
	yellow = "1;33"
	cyan   = "36"
)

type textWriter struct {
	*bufio.Writer
	colour bool
}

// Printable keeps users' text from acting on a terminal or starting a line of its own.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		breaksLine := unicode.In(r, unicode.Zl, unicode.Zp)
		if r != '\t' && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) || breaksLine) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

func (w textWriter) paint(colour, text string) string {
	if !w.colour {
		return text
	}
	return "\x1b[" + colour + "m" + text + "\x1b[0m"
}

func (w textWriter) printf(format string, args ...any) { _, _ = fmt.Fprintf(w, format, args...) }

func (w textWriter) finding(d diag.Diagnostic) {
	colour := red
	where := d.Place.String()
	if d.Severity == diag.Warning {
		colour = yellow
	}
	if where == "" {
		where = "asnx"
	}
	w.printf("%s %s %s [%s]\n", w.paint(bold, Printable(where)+":"), w.paint(colour, d.Severity.String()+":"),
		Printable(d.Message), d.Code)
	w.excerpt(d.Place, colour)
	for _, note := range d.Notes {
		if note.Place.File == "" {
			lines := strings.Split(note.Message, "\n")
			w.printf("  %s %s\n", w.paint(cyan, "note:"), Printable(lines[0]))
			for _, line := range lines[1:] {
				w.printf("    | %s\n", Printable(line))
			}
			continue
		}
		w.printf("  %s %s: %s\n", w.paint(cyan, "note:"), Printable(note.Place.String()), Printable(note.Message))
		w.excerpt(note.Place, cyan)
	}
}

// excerpt shows the line, or the part of a long one around the place, with the place marked.
func (w textWriter) excerpt(p diag.Place, colour string) {
	// Finding a column takes as long as the line is, which adds up when a whole specification is on one.
	const before, most, farthest = 80, 160, 10_000
	if p.Line == 0 || p.Text == "" || p.Column > farthest {
		return
	}
	var line, marks strings.Builder
	first := max(1, p.Column-before)
	column := 0
	if first > 1 {
		line.WriteString("...")
		marks.WriteString("   ")
	}
	for _, r := range p.Text {
		column++
		if column < first {
			continue
		}
		if column >= first+most {
			line.WriteString("...")
			break
		}
		line.WriteRune(r)
		cells := 1
		if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			cells = 2
		}
		switch {
		case column < p.Column && r == '\t':
			marks.WriteByte('\t')
		case column < p.Column:
			marks.WriteString("  "[:cells])
		case column < p.EndColumn:
			marks.WriteString("^^"[:cells])
		}
	}
	if column < p.Column {
		marks.WriteByte('^')
	}
	number := strconv.Itoa(p.Line)
	w.printf("%5s | %s\n%*s | %s\n", number, Printable(line.String()), max(5, len(number)), "",
		w.paint(colour, marks.String()))
}
