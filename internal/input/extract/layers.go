package extract

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/syntax/lex"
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
			spans = append(spans, d.locate(b).Span)
		}
	}
	return spans
}

func (d *document) locate(b block) source.Loc {
	at := d.file.Locate(diag.Place{Line: b.first})
	at.End = d.file.Locate(diag.Place{Line: b.last}).Line().End
	return at
}

// reportSkippedBlocks warns of each block that is amid a module of the other layer.
func (d *document) reportSkippedBlocks(code *source.File) {
	for _, b := range d.blocks {
		at := d.locate(b)
		m, isAmid := d.moduleAt(at.Line())
		isSkipped := isAmid && (m.At.File == code) != b.isCode
		if isSkipped && !b.isOther && !lex.IsBlank(at.Written()) {
			d.findings.Warnf(at, diagcode.FragmentLeftOut,
				"this block is amid %s, but is not read as a part of it", m.Name).
				Hint("fence all parts of a module alike, with the label asn.1, and give any other block its own label")
		}
	}
}
