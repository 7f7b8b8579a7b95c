// Package distinct finds the names that several modules define, and the schema
// identities that RFC 4912 section 5.1 then has a translator invent.
package distinct

import (
	"cmp"
	"maps"
	"slices"

	"github.com/asnx/asnx/internal/model"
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

// Adopt gives a module the identity that it needs in the company of modules that are not part of this survey.
func (n *Names) Adopt(m *model.Module, identity string) { n.invented[m] = identity }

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
	identities := identitiesOf(group)
	for name, modules := range sharedNames(group) {
		// Editions of one module, kept side by side, are no rivals unless they meet in a document.
		if slices.ContainsFunc(modules, func(m *model.Module) bool { return m.Name != modules[0].Name }) {
			n.markShared(name, modules, identities)
		}
	}
	n.surveyEditions(group, identities)
}

func (n *Names) markShared(name Name, modules []*model.Module, identities map[*model.Module]string) {
	n.definers[name] = append(n.definers[name], modules...)
	for _, m := range modules {
		n.invented[m] = cmp.Or(n.invented[m], identities[m])
	}
}

// sharedNames gives the names that several of the modules define, with those modules.
func sharedNames(modules []*model.Module) map[Name][]*model.Module {
	// One module often has nearly all the names, and those that no other has need no entry.
	largest := slices.MaxFunc(modules, func(a, b *model.Module) int { return cmp.Compare(len(a.Names), len(b.Names)) })
	inOthers := map[string]*model.Definition{}
	for _, m := range modules {
		if m != largest {
			maps.Copy(inOthers, m.Names)
		}
	}
	first := make(map[Name]*model.Module, len(inOthers))
	shared := map[Name][]*model.Module{}
	record := func(name Name, m *model.Module) {
		switch earlier := first[name]; {
		case earlier == nil:
			first[name] = m
		case shared[name] == nil:
			shared[name] = []*model.Module{earlier, m}
		default:
			shared[name] = append(shared[name], m)
		}
	}
	for _, m := range modules {
		for name, d := range m.Names {
			if inOthers[name] != nil {
				record(OfDefinition(d), m)
			}
		}
		for _, c := range m.Components {
			record(OfComponent(c), m)
		}
	}
	return shared
}

const (
	byIdentifier = "urn:oid:"
	byName       = "urn:x-asn1-module:"
)

// identitiesOf gives the identity that each module would get: its object identifier, unless it has none or
// a module of another name claims that too, and otherwise its name.
func identitiesOf(modules []*model.Module) map[*model.Module]string {
	claimants := map[string]string{}
	contested := map[string]bool{byIdentifier: true}
	for _, m := range modules {
		for _, identity := range []string{m.SchemaIdentity, byIdentifier + m.Identifier} {
			if earlier, claimed := claimants[identity]; claimed && earlier != m.Name {
				contested[identity] = true
			}
			claimants[identity] = m.Name
		}
	}
	identities := make(map[*model.Module]string, len(modules))
	for _, m := range modules {
		identities[m] = byIdentifier + m.Identifier
		if contested[identities[m]] {
			identities[m] = byName + m.Name
		}
	}
	return identities
}
