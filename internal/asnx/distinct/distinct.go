// Package distinct finds the names that several modules define, and the schema
// identities that RFC 4912 section 5.1 then has a translator invent.
package distinct

import (
	"cmp"
	"slices"

	"github.com/asnx/asnx/internal/meaning/model"
)

// Name is an expanded name within the category in which it must be distinct.
type Name struct {
	model.ExpandedName
	Kind      model.Kind // Unknown for a top-level component
	Attribute bool
}

// OfDefinition names an assignment. Types and value sets are one category.
func OfDefinition(d *model.Definition) Name {
	n := Name{ExpandedName: model.ExpandedName{Space: d.Module.Namespace, Local: d.Name}, Kind: d.Kind}
	if d.Kind.IsType() || d.Kind == model.Unknown {
		n.Kind = model.TypeKind
	}
	return n
}

// OfComponent names a top-level component.
func OfComponent(c *model.Component) Name {
	return Name{ExpandedName: c.Name, Attribute: c.Form == model.Attribute}
}

// Names is the result of a survey.
type Names struct {
	definers map[Name][]*model.Module
	invented map[*model.Module]string
}

// Definers lists the modules that define a name, if several of one specification do.
func (n *Names) Definers(name Name) []*model.Module { return n.definers[name] }

// Invented is the identity that a module gets if it has none of its own, or empty if it needs none.
func (n *Names) Invented(m *model.Module) string { return n.invented[m] }

// Identity is the schema identity of a module, if it has or needs one.
func (n *Names) Identity(m *model.Module) string { return cmp.Or(m.SchemaIdentity, n.invented[m]) }

// Survey looks at the names of all the modules.
func Survey(modules []*model.Module) *Names {
	n := &Names{definers: map[Name][]*model.Module{}, invented: map[*model.Module]string{}}
	for _, group := range Specifications(modules) {
		if len(group) > 1 {
			n.survey(group)
		}
	}
	return n
}

// Specifications groups the modules that share a folder or are linked by imports, so that
// unrelated parts of a repository have no effect on each other. Built-in modules stand alone.
func Specifications(modules []*model.Module) (groups [][]*model.Module) {
	leader := map[*model.Module]*model.Module{}
	var find func(*model.Module) *model.Module
	find = func(m *model.Module) *model.Module {
		if leader[m] == nil {
			return m
		}
		leader[m] = find(leader[m])
		return leader[m]
	}
	join := func(a, b *model.Module) {
		a = find(a)
		b = find(b)
		if a != b && !a.Basic && !b.Basic {
			leader[a] = b
		}
	}
	byHome := map[string]*model.Module{}
	for _, m := range modules {
		if first := byHome[m.Home]; first != nil {
			join(m, first)
		} else if !m.Basic {
			byHome[m.Home] = m
		}
		for _, used := range m.Uses {
			join(used, m)
		}
	}
	position := map[*model.Module]int{}
	for _, m := range modules {
		if _, known := position[find(m)]; !known {
			position[find(m)] = len(groups)
			groups = append(groups, nil)
		}
		groups[position[find(m)]] = append(groups[position[find(m)]], m)
	}
	return groups
}

func (n *Names) survey(group []*model.Module) {
	size := 0
	for _, m := range group {
		size += len(m.Names)
	}
	first := make(map[Name]*model.Module, size)
	shared := map[Name][]*model.Module{}
	record := func(name Name, m *model.Module) {
		if earlier := first[name]; earlier == nil {
			first[name] = m
		} else if shared[name] == nil {
			shared[name] = []*model.Module{earlier, m}
		} else {
			shared[name] = append(shared[name], m)
		}
	}
	// claimants gives the name of the module that an identity would identify, or "" if that is contested.
	claimants := map[string]string{}
	for _, m := range group {
		for _, d := range m.Names {
			record(OfDefinition(d), m)
		}
		for _, c := range m.Components {
			record(OfComponent(c), m)
		}
		for _, identity := range []string{m.SchemaIdentity, "urn:oid:" + m.Identifier} {
			if earlier, claimed := claimants[identity]; claimed && earlier != m.Name {
				claimants[identity] = ""
			} else {
				claimants[identity] = m.Name
			}
		}
	}
	for name, modules := range shared {
		// Releases of one module, kept side by side, never meet in a document.
		if !slices.ContainsFunc(modules, func(m *model.Module) bool { return m.Name != modules[0].Name }) {
			continue
		}
		n.definers[name] = append(n.definers[name], modules...)
		for _, m := range modules {
			if n.invented[m] != "" {
				continue
			}
			n.invented[m] = "urn:oid:" + m.Identifier
			if m.Identifier == "" || claimants[n.invented[m]] == "" {
				n.invented[m] = "urn:x-asn1-module:" + m.Name
			}
		}
	}
}
