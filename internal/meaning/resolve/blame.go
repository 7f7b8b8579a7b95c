package resolve

import (
	"cmp"
	"maps"
	"slices"
	"sort"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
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
	byFile map[*source.File][]*gap // in order
	causes map[dependency]*diag.Diagnostic
}

func (r *resolver) newBlame() *blame {
	b := &blame{byFile: map[*source.File][]*gap{}, causes: map[dependency]*diag.Diagnostic{}}
	for _, g := range r.gaps {
		b.byFile[g.at.File] = append(b.byFile[g.at.File], g)
		// A gap within an expansion also spoils the definition that holds the reference.
		if g.instance != nil {
			outer := *g
			outer.at = g.instance.rootSite
			b.byFile[outer.at.File] = append(b.byFile[outer.at.File], &outer)
		}
	}
	for _, gaps := range b.byFile {
		slices.SortStableFunc(gaps, func(x, y *gap) int { return cmp.Compare(x.at.Start, y.at.Start) })
	}
	return b
}

// cause gives nil if no error is known to be behind the gap.
func (b *blame) cause(g *gap) *diag.Diagnostic {
	if g.err != nil || g.needs.at.File == nil {
		return g.err
	}
	if cause, known := b.causes[g.needs]; known {
		return cause
	}
	b.causes[g.needs] = nil // for gaps that need each other
	gaps := b.byFile[g.needs.at.File]
	first := sort.Search(len(gaps), func(i int) bool { return gaps[i].at.Start >= g.needs.at.Start })
	end := sort.Search(len(gaps), func(i int) bool { return gaps[i].at.Start > g.needs.at.End })
	_, cause := b.first(gaps[first:end])
	b.causes[g.needs] = cause
	return cause
}

// first picks the gap that explains most: one with an error of its own, or else one whose cause is known.
func (b *blame) first(gaps []*gap) (*gap, *diag.Diagnostic) {
	if i := slices.IndexFunc(gaps, func(g *gap) bool { return g.err != nil }); i >= 0 {
		return gaps[i], gaps[i].err
	}
	for _, g := range gaps {
		if cause := b.cause(g); cause != nil {
			return g, cause
		}
	}
	return nil, nil
}

func (r *resolver) withheld(b *blame) (list []Withheld) {
	owned := map[*module][]*gap{}
	for _, g := range r.gaps {
		owned[g.owner] = append(owned[g.owner], g)
	}
	for _, m := range r.targets {
		if owned[m] == nil {
			continue
		}
		g, cause := b.first(owned[m])
		w := Withheld{Module: &m.Module}
		if g == nil || (g.err == nil && !m.holds(cause.Place)) {
			w.Explanation = new(cmp.Or(g, owned[m][0]).explanation(cause))
		}
		w.Cause = *cmp.Or(cause, w.Explanation)
		list = append(list, w)
	}
	return list
}

func (m *module) holds(p diag.Place) bool {
	return p.File == m.File.Name && nearestModule(m.parsed.File, m.File.Locate(p)) == m.parsed
}

// explanation is an error in the module that owns a gap, for a cause elsewhere. The cause may be nil.
func (g *gap) explanation(cause *diag.Diagnostic) diag.Diagnostic {
	at := g.at
	if g.instance != nil {
		at = g.instance.rootSite
	}
	var findings source.Findings
	findings.Errorf(at, diagcode.NeedsFaulty, "this needs %s", cmp.Or(g.needs.what, "a definition that has an error"))
	if cause != nil {
		findings[0].Notes = []diag.Note{{Place: cause.Place, Message: cause.Message}}
	}
	return findings[0]
}

// sameFinding is equal for two reports of one thing.
type sameFinding struct {
	file         string
	line, column int
	message      string
}

func keyOf(d *diag.Diagnostic) sameFinding {
	return sameFinding{d.Place.File, d.Place.Line, d.Place.Column, d.Message}
}

// isReached tells the gaps that come from resolving something from those of syntax errors and repeated names, which
// a module has whether anything needs them or not.
func (g *gap) isReached() bool {
	return g.err == nil || (g.finding != noFinding && !g.owner.isRepeated(g.at))
}

// collect gives all that is found in the targets, and the errors in other modules that the targets depend on.
// The other errors of an imported module are one warning for each importer.
func (r *resolver) collect(b *blame) []diag.Diagnostic {
	needed := map[sameFinding]bool{}
	for _, g := range r.gaps {
		isReached := r.Complete && g.isReached()
		if cause := b.cause(g); cause != nil && (g.owner.Target || isReached) {
			needed[keyOf(cause)] = true
		}
	}
	files := r.filesInUse()
	for _, f := range r.set.Files {
		files[load.DisplayName(f.Path)] = f
	}
	all := slices.Concat(r.set.Failures, r.findings)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		all = append(all, files[name].Findings...)
	}
	cutIn := r.targets
	if r.cutting != nil {
		cutIn = r.used
	}
	all = r.partial.settle(all, needed, cutIn)
	var kept []diag.Diagnostic
	unneeded := map[*model.Module][]diag.Diagnostic{}
	for _, d := range all {
		f := files[d.Place.File]
		if f == nil || len(f.Modules) == 0 {
			kept = append(kept, d)
			continue
		}
		at := f.Source.Locate(d.Place)
		parsed := nearestModule(f, at)
		switch m := r.modules[parsed]; {
		case needed[keyOf(&d)] || (m != nil && m.Target):
			kept = append(kept, d)
		case r.cutting != nil && m != nil && m.inUse && d.Severity == diag.Warning:
			kept = append(kept, d)
		case !f.Source.At(parsed.Syntax).Contains(at):
			if f.Named && r.cutting == nil {
				kept = append(kept, d)
			}
		case m != nil && m.inUse && (d.Severity == diag.Error || r.partial.hasSettled(&d)):
			unneeded[&m.Module] = append(unneeded[&m.Module], d)
		}
	}
	return append(kept, r.faultyImports(unneeded)...)
}

func (r *resolver) faultyImports(errors map[*model.Module][]diag.Diagnostic) (warnings source.Findings) {
	for m := range errors {
		errors[m] = source.Finish(errors[m])
	}
	for _, m := range r.targets {
		warned := map[*module]bool{}
		for _, i := range m.Syntax.Imports {
			from := m.links[i]
			found := errors[&from.Module]
			if found == nil || warned[from] {
				continue
			}
			warned[from] = true
			warnings.Warnf(m.scope.at(i.Module), diagcode.FaultyImport,
				"%s has %s elsewhere than in what this module needs",
				from.Name, count(len(found), "error"))
			warnings[len(warnings)-1].Notes = []diag.Note{{Place: found[0].Place, Message: found[0].Message}}
		}
	}
	return warnings
}
