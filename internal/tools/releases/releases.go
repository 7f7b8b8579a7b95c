// Package releases is the entry point of the command diff.
package releases

import (
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/parallel"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/compare"
	"github.com/asnx/asnx/internal/tools/notation"
	"github.com/asnx/asnx/internal/tools/witness"
)

// Options says what to compare.
type Options struct {
	// Types names those to start from. Without any, they are the ones that nothing uses in the old release.
	Types []string
	Rules compare.Rules
	// Partial leaves the faulty parts of either side out, with warnings.
	Partial bool
	// Revision, unless it is empty, stands before the name of each file of the old side.
	Revision string
}

// Result is what has changed.
type Result struct {
	// Findings has the breaks and the warnings, with any faults of either side.
	Findings []diag.Diagnostic
	// Notes has a line for each type or set that has harmless changes.
	Notes []string
	// Starts, Breaks and Harmless count types and changes. All are 0 if a fault has stopped the comparison.
	Starts, Breaks, Harmless int
}

// Diff compares two releases.
func Diff(configs compare.Pair[load.Config], options Options) (result Result) {
	var sides compare.Pair[*side]
	parallel.Each(len(sides), func(i int) { sides[i] = loadSide(configs[i], options) })
	sides[compare.Old].revision = options.Revision
	for _, s := range sides {
		result.Findings = append(result.Findings, s.relocated(s.findings)...)
	}
	if diag.HasErrors(result.Findings) {
		result.Findings = source.Finish(result.Findings)
		return result
	}
	p := &pairing{sides: sides}
	if options.Types == nil {
		p.pairUnused()
	}
	for _, name := range slices.Compact(slices.Clone(options.Types)) {
		p.pairNamed(name)
	}
	modules := compare.Pair[[]*model.Module]{sides[compare.Old].spec.Modules, sides[compare.New].spec.Modules}
	comparison := compare.Compare(modules, p.starts, options.Rules)
	r := reporter{sides, witness.NewFinder(comparison, modules)}
	harmless := p.added
	for _, change := range comparison.Changes {
		if change.Breaks.Rules() != 0 {
			result.Breaks++
		}
		if change.Breaks.Rules() == 0 && change.Warning == "" {
			harmless = append(harmless, change)
		} else {
			result.Findings = append(result.Findings, r.finding(change))
		}
	}
	result.Findings = source.Finish(append(result.Findings, p.findings...))
	result.Notes = notesOf(harmless)
	result.Starts = len(p.starts)
	result.Harmless = len(harmless)
	return result
}

// side is one release.
type side struct {
	spec    *build.Spec
	placeOf func(model.Loc) diag.Place
	// path is the first that was named.
	path     string
	revision string
	findings []diag.Diagnostic
}

// loadSide builds all of a release or, if that has faults, what the named types need.
func loadSide(config load.Config, options Options) *side {
	files := notation.Load(config)
	sideOf := func(spec *build.Spec) *side {
		path := load.DisplayName(config.Paths[0])
		return &side{spec: spec, placeOf: spec.Places(), path: path, findings: files.Findings(spec)}
	}
	whole := sideOf(build.Build(files.Set, build.Options{Complete: true, Decode: files.Decoder()}))
	if !diag.HasErrors(whole.findings) {
		return whole
	}
	if options.Partial {
		spec := build.Build(files.Set, build.Options{Complete: true, Partial: true, Decode: files.Decoder()})
		partial := sideOf(spec)
		partial.findings = append(partial.findings, slices.DeleteFunc(slices.Clone(spec.Findings), isOfStyle)...)
		return partial
	}
	isUndefined := func(name string) bool {
		var findings source.Findings
		whole.spec.Type(name, &findings)
		return slices.ContainsFunc(findings, func(d diag.Diagnostic) bool { return d.Code == diagcode.Undefined })
	}
	// A name may be missing just because of a fault.
	if options.Types == nil || slices.ContainsFunc(options.Types, isUndefined) {
		return whole
	}
	return sideOf(build.ForNames(files.Set, build.Names{Types: options.Types}, files.Decoder()))
}

func isOfStyle(d diag.Diagnostic) bool {
	return diagcode.IsHabit(d.Code) || d.Code == diagcode.UnusedImport
}

// place gives a location as users know it.
func (s *side) place(at model.Loc) diag.Place {
	place := s.placeOf(at)
	s.mark(&place)
	return place
}

// mark puts any revision before the name of a file.
func (s *side) mark(p *diag.Place) {
	if p.File != "" && s.revision != "" {
		p.File = s.revision + ":" + p.File
	}
}

func (s *side) relocated(findings []diag.Diagnostic) []diag.Diagnostic {
	findings = slices.Clone(s.spec.Relocated(findings))
	for i := range findings {
		s.mark(&findings[i].Place)
		findings[i].Notes = slices.Clone(findings[i].Notes)
		for k := range findings[i].Notes {
			s.mark(&findings[i].Notes[k].Place)
		}
	}
	return findings
}
