package build

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model"
)

// Spec is a finished specification.
type Spec struct {
	Targets []*model.Module
	Modules []*model.Module // the targets and all that they use
	// Findings holds the faults and the warnings, and Breaches the errors that translation can live with.
	Findings, Breaches []diag.Diagnostic
	// Withheld lists the targets that have no faithful translation.
	Withheld []Withheld
	// Omissions counts, for each target, the parts that Options.Partial has left out.
	Omissions map[*model.Module]int
	// FirstFaults gives each of those the first finding that has cost it a part.
	FirstFaults map[*model.Module]diag.Diagnostic

	pass   *pass
	subset *subset // nil if all is kept
}

func (p *pass) newSpec(targets, modules []*model.Module) *Spec {
	spec := &Spec{Targets: targets, Modules: modules, Omissions: map[*model.Module]int{}, pass: p}
	if !p.builder.Partial {
		return spec
	}
	spec.FirstFaults = spec.firstFaults()
	hasOmissions := map[*model.Module]bool{}
	for _, o := range p.Omitted {
		hasOmissions[o.Owner] = true
	}
	for _, m := range targets {
		spec.Omissions[m] = len(m.Omissions)
		if hasOmissions[m] {
			spec.Omissions[m] += countOmissions(m.Roots())
		}
	}
	return spec
}

// firstFaults prefers an error to what follows from one.
func (s *Spec) firstFaults() map[*model.Module]diag.Diagnostic {
	first := map[*model.Module]diag.Diagnostic{}
	for _, list := range [][]diag.Diagnostic{s.pass.settled.errors, s.pass.settled.consequences} {
		for _, d := range source.Finish(slices.Clone(list)) {
			for _, m := range s.Holders(d) {
				if _, isKnown := first[m]; !isKnown {
					first[m] = d
				}
			}
		}
	}
	return first
}

func countOmissions(roots []model.Node) (count int) {
	model.Expanded(roots, func(n model.Node) {
		if _, isOmitted := n.(*model.Omission); isOmitted {
			count++
		}
	})
	return count
}

// Holders gives the targets that a finding is in or, for one within an expansion, that hold the reference.
func (s *Spec) Holders(d diag.Diagnostic) (holders []*model.Module) {
	parsed, _ := s.pass.locate(d.Place)
	for _, holder := range append([]*load.Module{parsed}, s.pass.settled.owners[keyOf(&d)]...) {
		if m := s.pass.models[holder]; m != nil && m.Target {
			holders = append(holders, m)
		}
	}
	return holders
}

// ForUsers gives the findings without those that concern only the style of a specification, or its ASN.X.
func (s *Spec) ForUsers() []diag.Diagnostic {
	return slices.DeleteFunc(slices.Clone(s.Findings), IsForAuthors)
}

// IsForAuthors recognises those.
func IsForAuthors(d diag.Diagnostic) bool {
	return d.Severity == diag.Warning && d.Code != diagcode.MissingModule && d.Code != diagcode.Ambiguous
}

// Relocated gives final findings the files and lines that they are from, where a document has several.
func (s *Spec) Relocated(findings []diag.Diagnostic) []diag.Diagnostic {
	return s.pass.builder.set.Collages().RelocateAll(findings)
}

// Places gives a function that does the same for any location.
func (s *Spec) Places() func(model.Loc) diag.Place {
	collages := s.pass.builder.set.Collages()
	return func(at model.Loc) diag.Place { return collages.Place(at.Place()) }
}

// Values gives a reader for the values of a file that is no module, as resolve.Result.Values does.
func (s *Spec) Values(file *ast.File, home *model.Module) resolve.ValueReader {
	return s.pass.Values(file, home)
}

// Needs reports whether a place bears on what the specification has kept of its files.
func (s *Spec) Needs(place diag.Place) bool { return s.subset == nil || s.subset.isNeededAt(place) }

// OpenReferences lists the reference instructions in a part of a specification, whose targets the part may lack.
func (s *Spec) OpenReferences() []*model.ExternalName {
	if s.subset == nil {
		return nil
	}
	return s.subset.references
}
