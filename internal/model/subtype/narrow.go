package subtype

import (
	"cmp"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/model"
)

// Narrowed gives the type of a component with the constraints on it that every value of its holder meets. They say
// which values can occur, and nothing of how those are encoded.
func Narrowed(holder model.Type, c *model.Component, t model.Type) model.Type {
	if model.Outermost(holder) == nil {
		return t
	}
	p := projection{walk: elementWalk{present: c}, own: t, seen: map[*model.Includes]bool{}}
	for _, inner := range distinct(p.ofType(holder, true)) {
		t = &model.Constrained{Loc: inner.Loc, Type: t, Constraint: *inner}
	}
	return t
}

// projection lists what the constraints on a holder say of one component, the innermost first.
type projection struct {
	walk elementWalk
	own  model.Type
	seen map[*model.Includes]bool
}

// ofType keeps the markers of the last constraint at most (X.680 clauses 50.8 and 50.9).
func (p *projection) ofType(t model.Type, keepsMarkers bool) []*model.Constraint {
	var layers [][]*model.Constraint
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		spec := at.Constraint.Spec
		if set, isSet := spec.(*model.Set); isSet {
			if !keepsMarkers && set.Extensible {
				spec = RootOf(set)
			}
			keepsMarkers = false
		}
		layers = append(layers, p.of(spec))
	}
	slices.Reverse(layers)
	return slices.Concat(layers...)
}

// distinct keeps the last of each constraint, so that a recursive type does not gather them without end.
func distinct(all []*model.Constraint) (kept []*model.Constraint) {
	last := map[*model.Constraint]int{}
	for i, c := range all {
		last[c] = i
	}
	for i, c := range all {
		if last[c] == i {
			kept = append(kept, c)
		}
	}
	return kept
}

func (p *projection) of(n model.Node) []*model.Constraint {
	switch n := n.(type) {
	case *inherited:
		if n.isCertain {
			return p.of(n.spec)
		}
	case *model.Set:
		return p.ofSet(n)
	case *model.SetOperation:
		return p.ofOperation(n)
	case *model.Includes:
		if !n.Open && !p.seen[n] {
			p.seen[n] = true
			return p.ofType(n.Type, false)
		}
	}
	return slices.DeleteFunc(innerConstraints(n, p.walk.present), func(c *model.Constraint) bool {
		_, isSubtype := c.Spec.(*model.Set)
		return !isSubtype
	})
}

func (p *projection) ofSet(set *model.Set) []*model.Constraint {
	if !set.Extensible {
		return p.of(set.Root)
	}
	made := &model.Set{Loc: set.Loc, Root: p.asElement(set.Root), Extensible: true}
	if made.Root == nil {
		return nil
	}
	if set.Additions != nil && !p.walk.isRuledOut(set.Additions) {
		everything := &model.Includes{Loc: set.Loc, Type: p.own}
		made.Additions = cmp.Or[model.Node](p.asElement(set.Additions), everything)
	}
	return []*model.Constraint{{Loc: set.Loc, Spec: made}}
}

func (p *projection) ofOperation(n *model.SetOperation) (inner []*model.Constraint) {
	switch n.Operator {
	case ast.Except:
		return p.of(n.Operands[0])
	case ast.Intersection:
		for _, operand := range n.Operands {
			inner = append(inner, p.of(operand)...)
		}
		return inner
	}
	operands := slices.DeleteFunc(slices.Clone(n.Operands), p.walk.isRuledOut)
	if len(operands) == 1 {
		return p.of(operands[0])
	}
	for i, operand := range operands {
		operands[i] = p.asElement(operand)
	}
	if len(operands) == 0 || slices.Contains(operands, nil) {
		return nil
	}
	union := &model.SetOperation{Loc: n.Loc, Operator: ast.Union, Operands: operands}
	return []*model.Constraint{{Loc: n.Loc, Spec: &model.Set{Loc: n.Loc, Root: union}}}
}

// asElement gives what an element says of the component as one, or nil. It leaves out what goes further in, since a
// set that is made here has no identity by which a reader could know that it has come round to a type again.
func (p *projection) asElement(n model.Node) model.Node {
	var operands []model.Node
	for _, c := range p.of(n) {
		if !goesWithin(c.Spec) {
			operands = append(operands, soleElement(c.Spec))
		}
	}
	switch len(operands) {
	case 0:
		return nil
	case 1:
		return operands[0]
	}
	return &model.SetOperation{Loc: n.Where(), Operator: ast.Intersection, Operands: operands}
}

// goesWithin reports whether a constraint says anything of the parts of a value.
func goesWithin(spec model.Node) (found bool) {
	var w elementWalk
	w.visit = func(element model.Node, _ bool) {
		nested, isNested := element.(*model.Nested)
		found = found || !isNested || nested.Aspect == ast.EachItem
	}
	w.element(spec, false)
	return found
}

// Identity is the same pointer for the same nodes in the same order, and nil for none.
type Identity struct {
	last    model.Node
	earlier *Identity
}

// IdentityOf gives that of some nodes and one more.
func (c *Checker) IdentityOf(earlier *Identity, last model.Node) *Identity {
	key := Identity{last, earlier}
	if c.identities[key] == nil {
		c.identities[key] = &key
	}
	return c.identities[key]
}

// Narrowing identifies the constraints on a type that bear on its parts. One that is handed down is made anew at each
// step, so it is known by its place.
func (c *Checker) Narrowing(t model.Type) (all *Identity) {
	met := map[model.Node]bool{}
	for at := model.Outermost(t); at != nil && !c.HasGivenUpNarrowing(); at = model.Outermost(at.Type) {
		n := at.Constraint.Spec
		if _, isTable := n.(*model.Table); !isTable && !goesWithin(n) {
			continue
		}
		if handed, isHanded := n.(*inherited); isHanded {
			n = handover{handed.Loc, handed.isCertain}
		}
		if len(met) >= limit.FreeNarrowings {
			c.narrowed++
		}
		if !met[n] {
			met[n] = true
			all = c.IdentityOf(all, n)
		}
	}
	return all
}

// HasGivenUpNarrowing reports whether Narrowing now gives nil for every type. The combinations of the constraints on a
// recursive type can double with each one.
func (c *Checker) HasGivenUpNarrowing() bool { return c.narrowed > limit.Narrowings }

type handover struct {
	model.Loc
	isCertain bool
}
