package build

import (
	"cmp"
	"slices"
	"sort"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model"
)

// Withheld is a target that has no faithful translation.
type Withheld struct {
	Module *model.Module
	// Cause is the first error in it or, if it has none, the error in another module that it depends on.
	Cause diag.Diagnostic
	// Explanation, if not nil, is an error that leads from the module to a Cause elsewhere.
	Explanation *diag.Diagnostic
}

// blame traces gaps to the errors that cause them.
type blame struct {
	byFile map[*source.File][]*resolve.Gap // in order
	causes map[model.Loc]*diag.Diagnostic
}

func newBlame(gaps []*resolve.Gap) *blame {
	b := &blame{byFile: map[*source.File][]*resolve.Gap{}, causes: map[model.Loc]*diag.Diagnostic{}}
	for _, g := range gaps {
		b.byFile[g.At.File] = append(b.byFile[g.At.File], g)
		// A gap within an expansion also spoils the definition that holds the reference.
		if g.Within != nil {
			outer := *g
			outer.At = g.Site()
			b.byFile[outer.At.File] = append(b.byFile[outer.At.File], &outer)
		}
	}
	for _, gaps := range b.byFile {
		slices.SortStableFunc(gaps, func(x, y *resolve.Gap) int { return cmp.Compare(x.At.Start, y.At.Start) })
	}
	return b
}

// cause gives nil if no error is known to be behind the gap.
func (b *blame) cause(g *resolve.Gap) *diag.Diagnostic {
	if g.Err != nil || g.Needs.At.File == nil {
		return g.Err
	}
	if cause, known := b.causes[g.Needs.At]; known {
		return cause
	}
	b.causes[g.Needs.At] = nil // for gaps that need each other
	gaps := b.byFile[g.Needs.At.File]
	first := sort.Search(len(gaps), func(i int) bool { return gaps[i].At.Start >= g.Needs.At.Start })
	end := sort.Search(len(gaps), func(i int) bool { return gaps[i].At.Start > g.Needs.At.End })
	_, cause := b.first(gaps[first:end])
	b.causes[g.Needs.At] = cause
	return cause
}

// first picks the gap that explains most: one with an error of its own, or else one whose cause is known.
func (b *blame) first(gaps []*resolve.Gap) (*resolve.Gap, *diag.Diagnostic) {
	if i := slices.IndexFunc(gaps, func(g *resolve.Gap) bool { return g.Err != nil }); i >= 0 {
		return gaps[i], gaps[i].Err
	}
	for _, g := range gaps {
		if cause := b.cause(g); cause != nil {
			return g, cause
		}
	}
	return nil, nil
}

func (p *pass) withheld(b *blame) (list []Withheld) {
	owned := map[*model.Module][]*resolve.Gap{}
	for _, g := range p.Gaps {
		parsed := p.Parsed[g.Owner]
		isOutsideModule := g.IsLatent && parsed != nil && parsed.IsStray(g.At)
		if !isOutsideModule {
			owned[g.Owner] = append(owned[g.Owner], g)
		}
	}
	for _, m := range p.Targets {
		if owned[m] == nil {
			continue
		}
		g, cause := b.first(owned[m])
		w := Withheld{Module: m}
		if g == nil || (g.Err == nil && !p.holds(m, cause.Place)) {
			w.Explanation = new(explanation(cmp.Or(g, owned[m][0]), cause))
		}
		w.Cause = *cmp.Or(cause, w.Explanation)
		list = append(list, w)
	}
	return list
}

func (p *pass) holds(m *model.Module, place diag.Place) bool {
	holder, _ := p.locate(place)
	return holder == p.Parsed[m]
}

// explanation is an error in the module that owns a gap, for a cause elsewhere. The cause may be nil.
func explanation(g *resolve.Gap, cause *diag.Diagnostic) diag.Diagnostic {
	what := cmp.Or(g.Needs.What, "a definition that has an error")
	var findings source.Findings
	findings.Errorf(g.Site(), diagcode.NeedsFaulty, "this needs %s", what)
	if cause != nil {
		findings[0].Notes = []diag.Note{{Place: cause.Place, Message: cause.Message}}
	}
	return findings[0]
}
