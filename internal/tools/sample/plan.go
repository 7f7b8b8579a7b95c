package sample

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// plan is one way to meet the constraints on a type: of each union, one operand. Exclusions are left to the judge.
type plan struct {
	single     model.Value
	specific   model.Type // of an open type
	components []*model.WithComponents
	items      []*model.Constraint
	pattern    string
	settings   string
	// bounds holds the values that are named, in exclusions too; sizes and characters those within SIZE and FROM.
	bounds, sizes, characters []*model.Scalar
	// These are as in Aim and Maker.Aimed.
	size        *int
	character   string
	prefersOnes bool
}

const mostPlans = 64

func plansFor(t model.Type) []plan {
	return planner{}.ofType([]plan{{}}, t)
}

// planner holds the constraints that it is within, since a type may include itself.
type planner map[*model.Constrained]bool

func (within planner) ofType(plans []plan, t model.Type) []plan {
	for c := model.Outermost(t); c != nil && !within[c]; c = model.Outermost(c.Type) {
		if set, ok := c.Constraint.Spec.(*model.Set); ok {
			within[c] = true
			plans = within.ofElement(plans, set.Root)
			delete(within, c)
		}
	}
	return plans
}

func (within planner) ofElement(plans []plan, n model.Node) []plan {
	switch n := n.(type) {
	case *model.SetOperation:
		return within.ofOperation(plans, n)
	case *model.Includes:
		if !n.Open {
			return within.ofType(plans, n.Type)
		}
	}
	plans = slices.Clone(plans)
	for i := range plans {
		plans[i].add(n)
	}
	return plans
}

func (within planner) ofOperation(plans []plan, n *model.SetOperation) (result []plan) {
	switch n.Operator {
	case ast.Union:
		for _, operand := range n.Operands {
			if len(result) < mostPlans {
				result = append(result, within.ofElement(plans, operand)...)
			}
		}
		return result
	case ast.Except:
		result = within.ofElement(plans, n.Operands[0])
		excluded := scalarsIn(n.Operands[1], map[model.Node]bool{})
		for i := range result {
			result[i].bounds = slices.Concat(result[i].bounds, excluded)
			result[i].sizes = slices.Concat(result[i].sizes, excluded)
		}
		return result
	}
	for _, operand := range n.Operands {
		plans = within.ofElement(plans, operand)
	}
	return plans
}

func (p *plan) add(element model.Node) {
	named := func() []*model.Scalar { return scalarsIn(element, map[model.Node]bool{}) }
	switch n := element.(type) {
	case *model.Includes:
		p.specific = n.Type
	case *model.WithComponents:
		p.components = append(slices.Clip(p.components), n)
		p.bounds = slices.Concat(p.bounds, named())
	case *model.Pattern:
		p.pattern, _ = model.TextOf(n.Value)
	case *model.Settings:
		p.settings += " " + n.Text
	case *model.Range:
		p.bounds = slices.Concat(p.bounds, named())
	case *model.Nested:
		switch n.Aspect {
		case ast.Size:
			p.sizes = slices.Concat(p.sizes, named())
		case ast.Alphabet:
			p.characters = slices.Concat(p.characters, named())
		case ast.EachItem:
			p.items = append(slices.Clip(p.items), &n.Constraint)
		}
	case model.Value:
		if v, isKnown := model.Final(n).(model.Value); isKnown && p.single == nil {
			p.single = v
		}
	}
}

// scalarsIn lists the first simple values that a node names, also through the types that it includes.
func scalarsIn(n model.Node, seen map[model.Node]bool) (found []*model.Scalar) {
	const most = 64
	if n == nil || seen[n] {
		return nil
	}
	seen[n] = true
	if s, ok := model.Final(n).(*model.Scalar); ok {
		return []*model.Scalar{s}
	}
	if includes, ok := n.(*model.Includes); ok {
		for c := model.Outermost(includes.Type); c != nil; c = model.Outermost(c.Type) {
			found = append(found, scalarsIn(&c.Constraint, seen)...)
		}
		return found
	}
	model.Children(n, func(child model.Node) {
		if len(found) < most {
			found = append(found, scalarsIn(child, seen)...)
		}
	})
	return found
}

// constrained gives a type with further constraints.
func constrained(t model.Type, constraints []*model.Constraint) model.Type {
	for _, c := range constraints {
		t = &model.Constrained{Loc: c.Loc, Type: t, Constraint: *c}
	}
	return t
}

// demand is what the inner subtyping of a plan asks of one component.
type demand struct {
	presence    ast.Presence
	constraints []*model.Constraint
}

func (p *plan) demandOn(c *model.Component, isChoice bool) (d demand) {
	for _, inner := range p.components {
		at := slices.IndexFunc(inner.Components, func(named model.NamedConstraint) bool {
			return named.Component.Identifier == c.Identifier
		})
		if at < 0 {
			if !inner.Partial && (isChoice || c.Syntax.Optional) {
				d.presence = ast.Absent
			}
			continue
		}
		named := inner.Components[at]
		if named.Presence == ast.Present || named.Presence == ast.Absent {
			d.presence = named.Presence
		}
		if named.Constraint != nil {
			d.constraints = append(d.constraints, named.Constraint)
		}
	}
	return d
}
