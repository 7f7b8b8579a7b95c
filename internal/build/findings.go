package build

import (
	"maps"
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
)

// findingKey is equal for two reports of one thing.
type findingKey struct {
	file         string
	line, column int
	message      string
}

func keyOf(d *diag.Diagnostic) findingKey {
	return findingKey{d.Place.File, d.Place.Line, d.Place.Column, d.Message}
}

// everyFinding gives all that has been found in any file, with the errors that have been settled as warnings.
func (p *pass) everyFinding() []diag.Diagnostic {
	all := slices.Concat(p.builder.set.Failures, p.Findings, p.staleImports())
	for _, name := range slices.Sorted(maps.Keys(p.files)) {
		all = append(all, p.files[name].Findings...)
	}
	all = slices.DeleteFunc(all, p.settled.has)
	return slices.Concat(all, p.settled.consequences, p.settled.errors)
}

// collect gives all that is found in the targets, and the errors in other modules that the targets depend on.
// The other errors of an imported module are one warning for each importer.
func (p *pass) collect(b *blame) []diag.Diagnostic {
	needed := p.neededErrors(b)
	var kept []diag.Diagnostic
	unneeded := map[*model.Module][]diag.Diagnostic{}
	for _, d := range p.everyFinding() {
		parsed, at := p.locate(d.Place)
		switch m := p.models[parsed]; {
		case parsed == nil || needed[keyOf(&d)] || (m != nil && m.Target):
			kept = append(kept, d)
		case !parsed.File.Source.At(parsed.Syntax).Contains(at):
			if parsed.File.Named {
				kept = append(kept, d)
			}
		case m != nil && (d.Severity == diag.Error || p.settled.has(d)):
			unneeded[m] = append(unneeded[m], d)
		}
	}
	return append(kept, p.faultyImports(unneeded)...)
}

func (p *pass) neededErrors(b *blame) map[findingKey]bool {
	needed := map[findingKey]bool{}
	for _, g := range p.Gaps {
		isReached := p.builder.Complete && !g.IsLatent
		if cause := b.cause(g); cause != nil && (g.Owner.Target || isReached) {
			needed[keyOf(cause)] = true
		}
	}
	isTarget := func(m *load.Module) bool { return p.models[m] != nil && p.models[m].Target }
	for key, owners := range p.settled.owners {
		needed[key] = needed[key] || slices.ContainsFunc(owners, isTarget)
	}
	return needed
}

func (p *pass) faultyImports(errors map[*model.Module][]diag.Diagnostic) (warnings source.Findings) {
	for m := range errors {
		errors[m] = source.Finish(errors[m])
	}
	warned := map[[2]*model.Module]bool{}
	for _, i := range p.Imports {
		found := errors[i.To]
		pair := [2]*model.Module{i.From, i.To}
		if found == nil || warned[pair] {
			continue
		}
		warned[pair] = true
		warnings.Warnf(i.From.File.At(i.Syntax.Module), diagcode.FaultyImport,
			"%s has %s elsewhere than in what this module needs", i.To.Name, source.Count(len(found), "error"))
		warnings[len(warnings)-1].Notes = []diag.Note{{Place: found[0].Place, Message: found[0].Message}}
	}
	return warnings
}

// staleImports warns of each import whose module has another identifier than it asks for.
func (p *pass) staleImports() (warnings source.Findings) {
	for _, i := range p.Imports {
		bothHaveOne := i.Identifier != "" && i.To.Identifier != "" && !i.To.Missing
		if !bothHaveOne || satisfies(i.To.Identifier, i.Identifier, i.Syntax.Selection) {
			continue
		}
		f := warnings.Warnf(i.From.File.At(i.Syntax.Identifier), diagcode.StaleImport,
			"%s is imported as %s but has the identifier %s; it is used all the same",
			i.To.Name, i.Identifier, i.To.Identifier)
		f.Also(i.To.Loc, "the module is here")
		if exact := p.builder.importer.withIdentifier(p.Parsed[i.From], i.Syntax, i.Identifier); exact != nil {
			f.Also(nameOf(exact), "this one has that identifier; --prefer chooses it, if it has the names")
		}
	}
	return warnings
}
