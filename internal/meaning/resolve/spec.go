package resolve

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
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
	var offers []offer[*model.Definition]
	for _, m := range s.Targets {
		for _, d := range slices.Concat(m.Definitions, m.Templates) {
			if category(d.Kind) == kind || d.Kind == model.Unknown {
				offers = append(offers, offer[*model.Definition]{m.Name, d.Name, d})
			}
		}
	}
	return find(offers, name, kind.String(), findings)
}

// Component finds a top-level component by its identifier, likewise.
func (s *Spec) Component(name string, findings *source.Findings) *model.Component {
	var offers []offer[*model.Component]
	for _, m := range s.Targets {
		for _, c := range m.Components {
			offers = append(offers, offer[*model.Component]{m.Name, c.Identifier, c})
		}
	}
	return find(offers, name, "a top-level component", findings)
}

// offer is something that a user can name.
type offer[T model.Node] struct {
	module, name string
	node         T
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

func find[T model.Node](offers []offer[T], name, what string, findings *source.Findings) (result T) {
	module, local, isQualified := strings.Cut(name, ".")
	if !isQualified {
		local = name
	}
	var found []offer[T]
	var names []string
	for _, o := range offers {
		if isQualified && o.module != module {
			continue
		}
		names = append(names, o.name)
		if o.name == local {
			found = append(found, o)
		}
	}
	switch len(found) {
	case 0:
		findings.Errorf(model.Loc{}, diagcode.Undefined, "%s is not the name of %s in these modules", name, what).
			SuggestAll(local, names)
	case 1:
		return found[0].node
	default:
		f := findings.Errorf(model.Loc{}, diagcode.Ambiguous, "%s is defined more than once", name)
		for _, o := range found {
			f.Also(o.node.Where(), "this one is %s.%s", o.module, local)
		}
	}
	return result
}

// ForUsers gives the findings without those that concern only the style of a specification, or its ASN.X.
func (s *Spec) ForUsers() []diag.Diagnostic {
	return slices.DeleteFunc(slices.Clone(s.Findings), IsForAuthors)
}

// IsForAuthors recognises those.
func IsForAuthors(d diag.Diagnostic) bool {
	return d.Severity == diag.Warning && d.Code != diagcode.MissingModule && d.Code != diagcode.Ambiguous
}
