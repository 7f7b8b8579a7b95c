// Package rules checks a complete model against the rules of X.680 to X.683, RFC 4911
// and RFC 4792 that do not stand in the way of translation.
package rules

import (
	"maps"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/parallel"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// Breaches gives every breach of a rule in the targets among some modules. Those that the resolver has noticed
// must be given, and are included.
func Breaches(modules []*model.Module, noticed []diag.Diagnostic) []diag.Diagnostic {
	targets := slices.DeleteFunc(slices.Clone(modules), func(m *model.Module) bool { return !m.Target })
	return slices.Concat(breaches(modules, targets, false), noticed)
}

// EncodingBreaches gives the breaches that make RXER ambiguous or impossible, in all the modules.
func EncodingBreaches(modules []*model.Module, noticed []diag.Diagnostic) []diag.Diagnostic {
	found := slices.Concat(breaches(modules, modules, true), noticed)
	return slices.DeleteFunc(found, func(d diag.Diagnostic) bool {
		family, _, _ := strings.Cut(string(d.Code), "/")
		return family == "asn1" || family == "syntax" || d.Code == diagcode.Target
	})
}

func breaches(all, modules []*model.Module, isForRXER bool) []diag.Diagnostic {
	components := topLevelComponents(all)
	results := make([][]diag.Diagnostic, len(modules))
	parallel.Each(len(modules), func(i int) {
		c := &checker{
			values: subtype.NewChecker(), topLevel: components, expanded: map[*model.Definition]bool{},
			forms: map[formKey]bool{}, isForRXER: isForRXER, modules: all,
		}
		c.module(modules[i])
		results[i] = c.Findings
	})
	return slices.Concat(append(results, acrossModules(all))...)
}

// checker checks one module.
type checker struct {
	source.Findings
	values   *subtype.Checker
	modules  []*model.Module
	topLevel map[model.ExpandedName][]*model.Component
	// isForRXER leaves out the rules whose breach does not keep a value from being encoded.
	isForRXER bool
	hasTags   bool // some tag is written in the module
	current   *model.Module
	visit     func(model.Node)

	path      *subtype.Path // of what is being visited
	itemType  model.Type    // of the latest list
	combining []placedType
	expanded  map[*model.Definition]bool

	forms map[formKey]bool
}

// placedType is a structure or a collection, with a name to call it by.
type placedType struct {
	model.Type
	path *subtype.Path
}

func (c *checker) module(m *model.Module) {
	c.current = m
	c.visit = c.node
	roots := m.Roots()
	for _, template := range m.Templates {
		roots = append(roots, template)
	}
	if !m.Target {
		for _, name := range slices.Sorted(maps.Keys(m.Names)) {
			roots = append(roots, m.Names[name])
		}
	}
	for _, root := range roots {
		c.node(root)
	}
	c.topLevelNames(m)
	c.structures()
	c.suspectAutomaticTags(m)
	c.finiteness()
	c.grammars()
}

func (c *checker) node(n model.Node) {
	outer := c.path
	switch n := n.(type) {
	case *model.Ref:
		if n.Def.Origin != model.Assigned && !c.expanded[n.Def] {
			c.expanded[n.Def] = true
			c.definition(n.Def)
			// The governor of an expansion is checked where it was written.
			if n.Def.Body != nil {
				c.node(n.Def.Body)
			}
		}
	case *model.Definition:
		c.path = &subtype.Path{Label: n.Name}
		c.definition(n)
	case *model.Component:
		if !n.Syntax.ComponentsOf {
			c.path = outer.Named(n.Label())
			c.component(n)
		}
	case *model.Builtin:
		c.items(n)
	case *model.Structure:
		c.combining = append(c.combining, placedType{n, outer})
	case *model.Collection:
		c.combining = append(c.combining, placedType{n, outer})
		c.itemType = n.Item.Type
	case *model.XERSection:
		c.xerSection(n)
	case *model.Prefixed:
		c.prefixed(n)
	case *model.Constrained:
		c.constrained(n)
	case *model.Embedded:
		c.embedded(n)
	case *model.Setting:
		c.path = outer.Named("&" + n.Field.Name)
		c.setting(n)
	case *model.Object:
		c.variableTypes(n)
	}
	model.Children(n, c.visit)
	c.path = outer
}
