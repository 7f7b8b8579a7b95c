package releases

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/usage"
	"github.com/asnx/asnx/internal/tools/compare"
)

// pairing finds the types to start from.
type pairing struct {
	sides    compare.Pair[*side]
	starts   []*compare.Start
	findings []diag.Diagnostic
	// added has the ones that only the new side has.
	added []*compare.Change
}

func (p *pairing) pairNamed(name string) {
	var types compare.Pair[model.Type]
	var findings compare.Pair[source.Findings]
	for i, s := range p.sides {
		types[i] = s.spec.Type(name, &findings[i])
	}
	lacks := func(side compare.Side) bool {
		return types[side.Other()] != nil && len(findings[side]) == 1 && findings[side][0].Code == diagcode.Undefined
	}
	switch {
	case lacks(compare.New):
		p.reportGone(diag.Error, name, types[compare.Old].Where(), nil)
	case lacks(compare.Old):
		p.addNew(name)
	case types[compare.Old] != nil && types[compare.New] != nil:
		p.starts = append(p.starts, &compare.Start{Name: name, Types: types})
	default:
		for i, s := range p.sides {
			p.findings = append(p.findings, s.relocated(findings[i])...)
		}
	}
}

func (p *pairing) addNew(name string) {
	p.added = append(p.added, &compare.Change{Subject: "New types", What: name})
}

// reportGone takes the module that the type was in, or nil.
func (p *pairing) reportGone(severity diag.Severity, name string, was model.Loc, home *model.Module) {
	after := p.sides[compare.New]
	d := diag.Diagnostic{
		Place: diag.Place{File: after.path}, Severity: severity, Code: diagcode.DiffGone,
		Message: name + " is gone, so its messages are not compared",
		Notes:   []diag.Note{{Place: p.sides[compare.Old].place(was), Message: "the old release has it here"}},
	}
	if len(after.spec.Targets) > 0 {
		d.Place = after.place(slices.MaxFunc(after.spec.Targets, byLikeness(home)).Loc)
	}
	p.findings = append(p.findings, d)
}

// byLikeness orders modules by how likely they are to be a release of another, which may be nil.
func byLikeness(home *model.Module) func(a, b *model.Module) int {
	likeness := func(m *model.Module) (score int) {
		if home == nil {
			return 0
		}
		for _, isSame := range []bool{
			m.Name == home.Name, m.Folder == home.Folder, m.FileName == home.FileName, m.Identifier == home.Identifier,
			editionOf(m) == editionOf(home),
		} {
			score *= 2
			if isSame {
				score++
			}
		}
		return score
	}
	return func(a, b *model.Module) int { return cmp.Compare(likeness(a), likeness(b)) }
}

// editionOf gives what tells the document of a module from others of its name, for ASN.1 and for that document alike.
func editionOf(m *model.Module) string { return m.FileName[strings.LastIndex(m.FileName, "@")+1:] }

func (p *pairing) pairUnused() {
	before, after := p.sides[compare.Old].spec, p.sides[compare.New].spec
	known := typesByName(before.Targets)
	// A type may have moved to a module that is only imported.
	candidates := typesByName(slices.Concat(after.Targets, after.Modules))
	for _, d := range usage.Entries(before.Targets) {
		if candidates[d.Name] == nil {
			p.reportGone(diag.Warning, d.Name, d.Loc, d.Module)
			continue
		}
		isLikelier := byLikeness(d.Module)
		other := slices.MaxFunc(candidates[d.Name], func(a, b *model.Definition) int {
			return isLikelier(a.Module, b.Module)
		})
		wasThere := func(twin *model.Definition) bool { return twin.Module.Name == other.Module.Name }
		if other.Module.Name != d.Module.Name && slices.ContainsFunc(known[d.Name], wasThere) {
			p.reportGone(diag.Warning, d.Module.Name+"."+d.Name, d.Loc, d.Module)
			continue
		}
		start := &compare.Start{Name: d.Name, Types: compare.Pair[model.Type]{referenceTo(d), referenceTo(other)}}
		if len(known[d.Name]) > 1 || len(candidates[d.Name]) > 1 {
			start.Name = other.Module.Name + "." + d.Name
		}
		p.starts = append(p.starts, start)
	}
	for _, d := range usage.Entries(after.Targets) {
		if known[d.Name] == nil {
			p.addNew(d.Name)
		}
	}
	p.pairComponents()
}

func referenceTo(d *model.Definition) model.Type { return &model.Ref{Loc: d.Loc, Def: d} }

func typesByName(modules []*model.Module) map[string][]*model.Definition {
	types := map[string][]*model.Definition{}
	for _, m := range modules {
		for _, d := range m.Definitions {
			if d.Kind.IsType() && d.Body != nil && !m.Basic && !slices.Contains(types[d.Name], d) {
				types[d.Name] = append(types[d.Name], d)
			}
		}
	}
	return types
}

// pairComponents adds the top-level components of RXER, which nothing uses by their nature.
func (p *pairing) pairComponents() {
	candidates := map[string][]*model.Component{}
	for _, m := range p.sides[compare.New].spec.Targets {
		for _, c := range m.Components {
			candidates[c.Identifier] = append(candidates[c.Identifier], c)
		}
	}
	for _, m := range p.sides[compare.Old].spec.Targets {
		isLikelier := byLikeness(m)
		for _, c := range m.Components {
			if candidates[c.Identifier] == nil {
				p.reportGone(diag.Warning, c.Identifier, c.Loc, m)
				continue
			}
			other := slices.MaxFunc(candidates[c.Identifier], func(a, b *model.Component) int {
				return isLikelier(a.Module, b.Module)
			})
			p.starts = append(p.starts, &compare.Start{
				Name: c.Identifier, Types: compare.Pair[model.Type]{c.Type, other.Type},
				Components: compare.Pair[*model.Component]{c, other},
			})
		}
	}
}
