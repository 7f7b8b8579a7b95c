package rules

import (
	"maps"
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/distinct"
)

func topLevelComponents(modules []*model.Module) map[model.ExpandedName][]*model.Component {
	all := map[model.ExpandedName][]*model.Component{}
	for _, m := range modules {
		for _, c := range m.Components {
			all[c.Name] = append(all[c.Name], c)
		}
	}
	return all
}

// topLevelNames follows RFC 4911 sections 4 and 7.
func (c *checker) topLevelNames(m *model.Module) {
	identifiers := map[string]*model.Component{}
	names := map[distinct.Name]*model.Component{}
	for _, top := range m.Components {
		if first := identifiers[top.Identifier]; first != nil {
			c.Errorf(top.Loc, diagcode.NameClash, "two top-level components have the identifier %s", top.Identifier).
				Also(first.Loc, "the first is here")
		} else if first := names[distinct.OfComponent(top)]; first != nil {
			c.Errorf(top.Loc, diagcode.NameClash, "two top-level %ss have the name %s", top.Form, top.Name).
				Also(first.Loc, "the first is here")
		}
		identifiers[top.Identifier] = top
		names[distinct.OfComponent(top)] = top
	}
}

// acrossModules follows RFC 4911 sections 16 and 18 within each specification.
func acrossModules(modules []*model.Module) []diag.Diagnostic {
	var findings source.Findings
	basic := slices.DeleteFunc(slices.Clone(modules), func(m *model.Module) bool { return !m.Basic || m.Prelude })
	for _, group := range distinct.Specifications(modules) {
		if group[0].Basic {
			continue
		}
		// Targets come last, so that a clash is reported where it can be mended.
		group = slices.Concat(basic, group)
		slices.SortStableFunc(group, func(a, b *model.Module) int { return rank(a) - rank(b) })
		identities := map[string]*model.Module{}
		names := map[distinct.Name]definer{}
		identifiers := map[string]*model.Module{}
		for _, m := range group {
			if m.Missing {
				continue
			}
			if first := identifiers[m.Identifier]; first != nil && first.Name != m.Name && m.Target {
				findings.Warnf(m.Loc, diagcode.DuplicateModule, "%s has the same object identifier as %s", m.Name,
					first.Name).Also(first.Loc, "that module is here")
			} else if m.Identifier != "" {
				identifiers[m.Identifier] = m
			}
			if first := identities[m.SchemaIdentity]; first != nil && !areReleases(first, m) {
				findings.Errorf(m.File.At(m.Syntax.RXER.SchemaIdentity), diagcode.SharedIdentity,
					"%s has the same schema identity as %s", m.Name, first.Name).Also(first.Loc, "that module is here")
			} else if m.SchemaIdentity != "" {
				identities[m.SchemaIdentity] = m
			}
			if m.Namespace != "" {
				sharedNamespace(&findings, names, m)
			}
		}
	}
	return findings
}

func rank(m *model.Module) int {
	if m.Target {
		return 1
	}
	return 0
}

// areReleases recognises editions of one module that are kept side by side in files of their own.
func areReleases(a, b *model.Module) bool { return a.Name == b.Name && a.File != b.File }

type definer struct {
	module *model.Module
	at     model.Loc
}

func sharedNamespace(findings *source.Findings, names map[distinct.Name]definer, m *model.Module) {
	claim := func(name distinct.Name, at model.Loc) {
		if first, taken := names[name]; !taken {
			names[name] = definer{m, at}
		} else if first.module != m && !areReleases(first.module, m) {
			findings.Errorf(at, diagcode.NameClash, "%s and %s share a target namespace, so they cannot both define %s",
				first.module.Name, m.Name, name.Local).
				Also(first.at, "the other definition is here")
		}
	}
	for _, name := range slices.Sorted(maps.Keys(m.Names)) {
		claim(distinct.OfDefinition(m.Names[name]), m.Names[name].Loc)
	}
	for _, top := range m.Components {
		claim(distinct.OfComponent(top), top.Loc)
	}
}
