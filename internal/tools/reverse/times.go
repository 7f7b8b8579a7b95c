package reverse

import (
	"slices"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// spellTimes chooses how each time is written, since ASN.X has only its moment, and warns where that cannot make a
// value fit its constraints.
func spellTimes(spec *build.Spec, findings *source.Findings) {
	checker := subtype.NewChecker()
	speller := subtype.NewSpeller(checker)
	var roots []model.Node
	for _, m := range spec.Modules {
		roots = append(roots, m.Roots()...)
	}
	model.Expanded(roots, func(n model.Node) { checker.EachValue(n, speller.Add) })
	demanding, unmet := speller.Spell()

	written := map[string]bool{}
	for _, m := range spec.Targets {
		written[m.File.Name] = true
	}
	isWritten := func(at source.Loc) bool {
		return at.File != nil && written[at.File.Name]
	}
	for _, sight := range demanding {
		at := sight.Value.Where()
		elsewhere := slices.IndexFunc(sight.Times, func(t *model.Scalar) bool {
			return t.Original != "" && !isWritten(t.Loc)
		})
		switch {
		case !isWritten(at):
		case slices.Contains(unmet, sight):
			findings.Warnf(at, diagcode.Violation,
				"no spelling of its times was found with which this value fits its constraints")
		case elsewhere >= 0:
			moment := sight.Times[elsewhere]
			findings.Warnf(at, diagcode.Violation,
				"this value fits its constraints only if a time is spelt %s", moment.Original).
				Also(moment.Loc, "that time is here; name this document too, and it is written so")
		}
	}
}
