package extract

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
)

// A layer is the text of a document with some of it blanked out, and so with the same offsets. A module may run
// through several blocks of one layer, whatever stands between them in another.

// only gives the layer of some spans.
func (d *document) only(spans []ast.Span) *source.File {
	text := []byte(d.file.Text)
	erase(text)
	for _, s := range spans {
		copy(text[s.Start:s.End], d.file.Text[s.Start:s.End])
	}
	return &source.File{Name: d.file.Name, Text: string(text)}
}

// without gives the layer of all but some spans.
func (d *document) without(spans []ast.Span) *source.File {
	text := []byte(d.file.Text)
	for _, s := range spans {
		erase(text[s.Start:s.End])
	}
	return &source.File{Name: d.file.Name, Text: string(text)}
}

func erase(text []byte) {
	for i, b := range text {
		if b != '\n' {
			text[i] = ' '
		}
	}
}

// codeSpans gives the blocks that stand among prose.
func (d *document) codeSpans() (spans []ast.Span) {
	for _, b := range d.blocks {
		if b.isCode {
			first := d.file.Locate(diag.Place{Line: b.first})
			last := d.file.Locate(diag.Place{Line: b.last}).Line()
			spans = append(spans, ast.Span{Start: first.Start, End: last.End})
		}
	}
	return spans
}
