package source

import (
	"slices"
	"sort"

	"github.com/asnx/asnx/diag"
)

// Origin is a line of a file.
type Origin struct {
	File string
	Line int
}

// Stretch says that the lines of a text from one on are those of a file from one on.
type Stretch struct {
	From int
	Origin
}

// Origins describes a text that is put together from several files, or that lacks some lines of one. The stretches
// are in order, and the first is from line 1.
type Origins []Stretch

// Of gives the origin of a line of the text.
func (o Origins) Of(line int) Origin {
	s := o[max(0, sort.Search(len(o), func(i int) bool { return o[i].From > line })-1)]
	return Origin{s.File, s.Line + line - s.From}
}

// Collages has the origins of texts, by the names that findings have for those texts.
type Collages map[string]Origins

// Relocate gives a finding the files and the lines that its places are from.
func (c Collages) Relocate(d diag.Diagnostic) diag.Diagnostic {
	if len(c) == 0 {
		return d
	}
	d.Place = c.Place(d.Place)
	d.Notes = slices.Clone(d.Notes)
	for i := range d.Notes {
		d.Notes[i].Place = c.Place(d.Notes[i].Place)
	}
	return d
}

// RelocateAll is Relocate for a list, which it leaves as it is.
func (c Collages) RelocateAll(findings []diag.Diagnostic) []diag.Diagnostic {
	relocated := slices.Clone(findings)
	for i, d := range findings {
		relocated[i] = c.Relocate(d)
	}
	return relocated
}

// Place gives the file and the line that a place is from.
func (c Collages) Place(p diag.Place) diag.Place {
	if origins := c[p.File]; origins != nil && p.Line > 0 {
		origin := origins.Of(p.Line)
		p.File = origin.File
		p.Line = origin.Line
	}
	return p
}
