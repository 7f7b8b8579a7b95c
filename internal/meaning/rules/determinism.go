package rules

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/contentmodel"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// grammars follows RFC 4911 section 25.1. A conflict in the grammar of a type is one
// in that of every type that groups it, so only the outermost types are tested at first.
func (c *checker) grammars() {
	g := &grammarChecker{
		checker: c, names: map[model.Type]placedType{}, tested: map[model.Type]bool{}, reported: map[conflictKey]bool{},
	}
	var candidates []placedType
	grouped := map[model.Type]bool{}
	for _, t := range c.combining {
		var components []*model.Component
		if s, ok := t.Type.(*model.Structure); ok && c.hasForm(s, model.Group) {
			components = s.Components
		} else if list, ok := t.Type.(*model.Collection); ok && list.Item.Form == model.Group {
			components = []*model.Component{list.Item}
		} else {
			continue
		}
		candidates = append(candidates, t)
		g.names[t.Type] = t
		for _, component := range components {
			if component.Form == model.Group {
				grouped[model.Base(component.Type)] = true
			}
		}
	}
	for _, outermost := range []bool{true, false} {
		for _, t := range candidates {
			if grouped[t.Type] != outermost && !g.tested[t.Type] {
				g.test(t, true)
			}
		}
	}
}

type grammarChecker struct {
	*checker
	names    map[model.Type]placedType
	tested   map[model.Type]bool
	reported map[conflictKey]bool
}

// conflictKey is the same for one conflict in the grammars of different types.
type conflictKey struct{ first, second model.Loc }

// hasGroup is exact where hasForm is not: COMPONENTS OF leaves extension additions behind.
func hasGroup(g *contentmodel.Grammar) bool {
	return slices.ContainsFunc(g.Symbols, func(s *contentmodel.Symbol) bool {
		return s.IsComponent() && s.Component.Form == model.Group
	})
}

func (c *grammarChecker) test(t placedType, withInner bool) {
	g := contentmodel.New(t.Type, contentmodel.Options{Checker: c.values})
	c.tested[t.Type] = true
	if !hasGroup(g) {
		return
	}
	var clashes []contentmodel.Clash
	var conflicts []contentmodel.Conflict
	if g.Recursive == nil {
		g.Analyse(false)
		clashes = g.Clashes()
		conflicts = g.Conflicts()
	}
	const mostRetested = 200
	for _, inner := range slices.Backward(g.Included) {
		// The innermost type that has a conflict is the best one to name.
		named, ok := c.names[inner]
		isWorthRetesting := withInner && len(clashes)+len(conflicts) > 0 && len(g.Included) <= mostRetested
		if ok && isWorthRetesting && !c.tested[inner] {
			c.test(named, false)
		}
		c.tested[inner] = true
	}
	if g.Recursive != nil {
		c.Errorf(g.Recursive.Loc, diagcode.RecursiveGroup,
			"GROUP makes %s a component of its own type", g.Recursive.Label()).
			Hint("recursion needs an element: remove GROUP from one component on the way")
	}
	for _, clash := range clashes {
		c.clash(t, clash)
	}
	const mostExplained = 20
	for _, conflict := range conflicts[:min(len(conflicts), mostExplained)] {
		c.conflict(t, g, conflict)
	}
}

func (c *grammarChecker) isNew(a, b model.Loc) bool {
	known := c.reported[conflictKey{a, b}] || c.reported[conflictKey{b, a}]
	c.reported[conflictKey{a, b}] = true
	return !known
}

func (c *grammarChecker) clash(t placedType, clash contentmodel.Clash) {
	first := clash.First.Component
	if clash.Second == nil {
		if c.isNew(first.Loc, model.Loc{}) {
			c.Errorf(first.Loc, diagcode.Repeated,
				"in %s, the attribute %s could occur more than once or belong to more than one place", t.path,
				first.Name).
				Also(t.Where(), "a GROUP in this type repeats it, or brings it in twice").
				Hint("make it an element, or remove that GROUP")
		}
		return
	}
	second := clash.Second.Component
	// Two of one type are reported as a name clash or as duplicates.
	if clash.First.Owner == clash.Second.Owner || !c.isNew(first.Loc, second.Loc) {
		return
	}
	kind := diagcode.ElementClash
	if first.Form == model.Attribute {
		kind = diagcode.AttributeClash
	}
	f := c.Errorf(second.Loc, kind, "in %s, two components give an %s named %s", t.path, first.Form, first.Name)
	if first == second {
		f.Also(t.Where(), "COMPONENTS OF makes a second copy of it within this type")
	} else {
		f.Also(first.Loc, "the other is here").Hint(`rename one of them, for example with [RXER:NAME AS "other"]`)
	}
}

func (c *grammarChecker) conflict(t placedType, g *contentmodel.Grammar, conflict contentmodel.Conflict) {
	x := g.Explain(conflict)
	if !c.isNew(x.First.At, x.Second.At) {
		return
	}
	at := func(r contentmodel.Reading) model.Loc {
		if r.At.File == nil {
			return t.Where()
		}
		return r.At
	}
	var f source.Finding
	if conflict.First == nil {
		f = c.Errorf(at(x.First), diagcode.Extension,
			"%s is not deterministic: a decoder of an earlier version cannot tell %s from %s", t.path, x.First.What,
			x.Second.What)
	} else {
		f = c.Errorf(at(x.First), diagcode.Choice,
			"%s is not deterministic: a decoder cannot tell %s from %s", t.path, x.First.What, x.Second.What)
	}
	if at(x.Second) != at(x.First) {
		f.Also(at(x.Second), "this is where the second reading comes from")
	}
	f.Hint("both readings fit %s", x.Example)
	if s, instruction := c.remedy(t.Type, g); s != nil {
		f.Also(s.Loc, "[RXER:%s] on this %s makes the type deterministic", instruction, s.Kind)
	}
}

// remedy tries the insertion instructions, the least restrictive first, on each extensible type of a grammar.
func (c *grammarChecker) remedy(t model.Type, g *contentmodel.Grammar) (*model.Structure, ast.RXERKind) {
	const mostSymbols = 200_000
	budget := mostSymbols
	for _, instruction := range kinds.Insertions {
		for _, included := range slices.Backward(g.Included) {
			s, ok := included.(*model.Structure)
			suits := ok && s.Extensible() && (s.Kind == ast.Choice || !kinds.IsForChoiceOnly(instruction))
			if !suits || s.Insertions == instruction {
				continue
			}
			budget -= len(g.Symbols)
			if budget < 0 {
				return nil, 0
			}
			trial := contentmodel.New(t, contentmodel.Options{
				Checker: c.values, Insertions: map[*model.Structure]ast.RXERKind{s: instruction},
			})
			trial.Analyse(false)
			if trial.Conflicts() == nil {
				return s, instruction
			}
		}
	}
	return nil, 0
}
