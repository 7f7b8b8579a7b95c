package resolve

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/meaning/model"
)

// HasTarget reports whether a target has the name.
func (s *Spec) HasTarget(name string) bool {
	return slices.ContainsFunc(s.Targets, func(m *model.Module) bool { return m.Name == name })
}

// Defines reports whether any target defines the name.
func (s *Spec) Defines(name string) bool {
	return slices.ContainsFunc(s.Targets, func(m *model.Module) bool { return m.Names[name] != nil })
}

// Definition finds what a user calls "name" or "Module.name" in the targets. It gives nil after reporting why not.
func (s *Spec) Definition(name string, kind model.Kind, findings *source.Findings) *model.Definition {
	return find(s, name, kind.String(), findings, func(m *model.Module, offer func(string, *model.Definition)) {
		for _, d := range slices.Concat(m.Definitions, m.Templates) {
			if category(d.Kind) == kind || d.Kind == model.Unknown {
				offer(d.Name, d)
			}
		}
	})
}

// Component finds a top-level component by its identifier, likewise.
func (s *Spec) Component(name string, findings *source.Findings) *model.Component {
	return find(s, name,
		"a top-level component", findings, func(m *model.Module, offer func(string, *model.Component)) {
			for _, c := range m.Components {
				offer(c.Identifier, c)
			}
		})
}

func find[T model.Node](
	s *Spec, name, what string, findings *source.Findings, list func(*model.Module, func(string, T)),
) (result T) {
	module, local, qualified := strings.Cut(name, ".")
	if !qualified {
		local = name
	}
	var found []T
	var names, homes []string
	for _, m := range s.Targets {
		if qualified && m.Name != module {
			continue
		}
		list(m, func(own string, candidate T) {
			names = append(names, own)
			if own == local {
				found = append(found, candidate)
				homes = append(homes, m.Name)
			}
		})
	}
	switch len(found) {
	case 0:
		findings.Errorf(model.Loc{}, diagcode.Undefined, "%s is not the name of %s in these modules", name, what).
			Suggest(local, names)
	case 1:
		return found[0]
	default:
		f := findings.Errorf(model.Loc{}, diagcode.Ambiguous, "%s is defined more than once", name)
		for i, candidate := range found {
			f.Also(candidate.Where(), "this one is %s.%s", homes[i], local)
		}
	}
	return result
}

// Holders gives the targets that a finding is in or, for one within an expansion, that hold the reference.
func (s *Spec) Holders(d diag.Diagnostic) (holders []*model.Module) {
	if s.byFile == nil {
		s.byFile = map[string][]*module{}
		for _, m := range s.targets {
			s.byFile[m.File.Name] = append(s.byFile[m.File.Name], m)
		}
	}
	places := []diag.Place{d.Place}
	for _, note := range d.Notes {
		if strings.HasPrefix(note.Message, inExpansion) {
			places = append(places, note.Place)
		}
	}
	for _, place := range places {
		for _, m := range s.byFile[place.File] {
			if m.holds(place) {
				holders = append(holders, &m.Module)
			}
		}
	}
	return holders
}
