package build

import (
	"maps"
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
)

// foldLacks leaves one finding for each name that a module lacks, with the other uses as its notes.
func (p *pass) foldLacks(findings []diag.Diagnostic) []diag.Diagnostic {
	type lackIn struct {
		resolve.Lack
		user *load.Module
	}
	lacks := map[findingKey]resolve.Lack{}
	for _, g := range p.Gaps {
		if g.Lack.Name != "" {
			lacks[keyOf(g.Err)] = g.Lack
		}
	}
	maps.Copy(lacks, p.settled.lacks)
	uses := map[lackIn][]diag.Diagnostic{}
	var others []diag.Diagnostic
	for _, d := range findings {
		lack, isLack := lacks[keyOf(&d)]
		if !isLack {
			others = append(others, d)
			continue
		}
		user, _ := p.locate(d.Place)
		uses[lackIn{lack, user}] = append(uses[lackIn{lack, user}], d)
	}
	for _, all := range uses {
		all = source.Finish(all)
		others = append(others, fold(all))
		p.settled.share(all)
	}
	return others
}

func fold(uses []diag.Diagnostic) diag.Diagnostic {
	const mostShown = 3
	first := uses[0]
	first.Notes = slices.Clip(first.Notes)
	for _, d := range uses[1:min(len(uses), 1+mostShown)] {
		first.Notes = append(first.Notes, diag.Note{Place: d.Place, Message: "it is used here too"})
	}
	if rest := len(uses) - 1 - mostShown; rest > 0 {
		first.Notes = append(first.Notes, diag.Note{Message: "it is used in " + source.Count(rest, "more place")})
	}
	return first
}
