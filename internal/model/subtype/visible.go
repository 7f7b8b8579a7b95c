package subtype

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/model"
)

// Visible is what PER sees of the constraints on a type (X.691 clause 10.3).
type Visible struct {
	// Root has the numbers, sizes or characters that need no extension bit.
	Root         interval.Set
	IsExtensible bool
	// IsUnknown is set if a part that might be visible is faulty, or in a module that is missing.
	IsUnknown bool
}

// VisibleNumbers is for an INTEGER.
func (c *Checker) VisibleNumbers(t model.Type) Visible { return c.visibleOfType(t, numbers, true) }

// VisibleSizes is for a list, and for a string whose units all have one size.
func (c *Checker) VisibleSizes(t model.Type) Visible { return c.visibleOfType(t, sizes, true) }

// VisibleAlphabet is for a string whose characters all have one size. It is never extensible.
func (c *Checker) VisibleAlphabet(t model.Type) Visible { return c.visibleOfType(t, alphabet, true) }

// visibleOfType lets only the last subtype constraint have a marker, even if PER does not see that constraint.
func (c *Checker) visibleOfType(t model.Type, on axis, hasMarkers bool) Visible {
	whole := Visible{Root: ofBase(model.Base(t), on).may, IsUnknown: model.Base(t) == nil}
	if on == characters { // those of a type within FROM
		whole.Root = ofBase(model.Base(t), alphabet).may
	}
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		switch spec := at.Constraint.Spec.(type) {
		case nil, *model.Omission:
			whole.IsUnknown = true
		case *model.Set:
			part, isSeen := c.visible(spec, on, hasMarkers)
			if isSeen {
				whole.Root = whole.Root.Intersect(part.Root)
			}
			whole.IsExtensible = whole.IsExtensible || part.IsExtensible
			whole.IsUnknown = whole.IsUnknown || part.IsUnknown
			hasMarkers = false
		}
	}
	return whole
}

// visible takes any element of a constraint. The root of one that PER does not see means nothing.
func (c *Checker) visible(n model.Node, on axis, hasMarkers bool) (part Visible, isSeen bool) {
	switch n := n.(type) {
	case *model.Set:
		return c.visibleOfSet(n, on, hasMarkers)
	case *model.SetOperation:
		return c.visibleOfOperation(n, on, hasMarkers)
	case *model.Column:
		return c.visible(c.Values(n), on, hasMarkers)
	case *model.Includes:
		return c.visibleOfIncluded(n, on), true
	case *model.Nested:
		if n.Aspect == ast.Size && on == sizes {
			return c.visible(n.Constraint.Spec, counts, hasMarkers)
		}
		if n.Aspect == ast.Alphabet && (on == alphabet || on == characters) {
			return c.visible(n.Constraint.Spec, characters, hasMarkers)
		}
	case nil, *model.Omission, *model.Invalid:
		return Visible{IsUnknown: true}, false
	case *model.Range, model.Value:
		if on != sizes && on != alphabet {
			e := c.estimate(n, on, RootOnly)
			return Visible{Root: e.may, IsUnknown: !e.may.Equal(e.must)}, true
		}
	}
	return Visible{}, false
}

func (c *Checker) visibleOfSet(set *model.Set, on axis, hasMarkers bool) (part Visible, isSeen bool) {
	part, isSeen = c.visible(set.Root, on, hasMarkers)
	if !set.Extensible || !hasMarkers {
		return part, isSeen
	}
	if on == alphabet || on == characters || (on == sizes && c.hasHiddenAdditions(set)) {
		return Visible{}, false
	}
	part.IsExtensible = isSeen || on != sizes
	if on == counts && !isSeen {
		part.Root = naturals
		isSeen = true
	}
	return part, isSeen
}

// hasHiddenAdditions reports whether PER sees nothing of what a constraint on a string or a list adds. It then sees
// nothing of the root either (X.691 annex B.2.2.10).
func (c *Checker) hasHiddenAdditions(set *model.Set) bool {
	if set.Additions == nil {
		return false
	}
	bySize, hasSize := c.visible(set.Additions, sizes, false)
	_, hasAlphabet := c.visible(set.Additions, alphabet, false)
	return !hasSize && !hasAlphabet && !bySize.IsUnknown
}

// visibleOfOperation ignores what follows EXCEPT, and sees a union only if it sees all of it.
func (c *Checker) visibleOfOperation(n *model.SetOperation, on axis, hasMarkers bool) (whole Visible, isSeen bool) {
	if n.Operator == ast.Except {
		if n.Operands[0] == nil {
			return Visible{}, false
		}
		return c.visible(n.Operands[0], on, hasMarkers)
	}
	var roots []interval.Set
	for _, operand := range n.Operands {
		part, isSeen := c.visible(operand, on, hasMarkers)
		if isSeen {
			roots = append(roots, part.Root)
		}
		whole.IsExtensible = whole.IsExtensible || part.IsExtensible
		whole.IsUnknown = whole.IsUnknown || part.IsUnknown
	}
	isUnion := n.Operator == ast.Union
	if roots == nil || (isUnion && len(roots) < len(n.Operands)) {
		return Visible{IsUnknown: whole.IsUnknown}, false
	}
	if isUnion {
		whole.Root = interval.Union(roots...)
		return whole, true
	}
	whole.Root = interval.All()
	for _, root := range roots {
		whole.Root = whole.Root.Intersect(root)
	}
	return whole, true
}

// visibleOfIncluded leaves a type unknown while it is being worked out, since it may include itself.
func (c *Checker) visibleOfIncluded(n *model.Includes, on axis) Visible {
	if on == counts {
		on = numbers
	}
	key := estimateKey{node: n, axis: on}
	if _, isKnown := c.included[key]; !isKnown {
		c.included[key] = Visible{Root: interval.All(), IsUnknown: true}
		c.included[key] = c.visibleOfType(n.Type, on, false)
	}
	return c.included[key]
}

// FixedIdentification is the one identification that the constraints on an EMBEDDED PDV or a CHARACTER STRING leave, if
// that is "fixed" or "syntaxes". PER does not send it (X.691 clauses 29.2 and 31.2). It is nil for any other type.
func FixedIdentification(t model.Type) (identification model.Value) {
	var w elementWalk
	w.visit = func(element model.Node, isCertain bool) {
		inner, isInner := element.(*model.WithComponents)
		if !isInner || !isCertain {
			return
		}
		for _, named := range inner.Components {
			v, isKnown := onlyValue(named).(*model.Composite)
			if isKnown && identification == nil && (v.Get("fixed") != nil || v.Get("syntaxes") != nil) {
				identification = v
			}
		}
	}
	w.ofType(t, true)
	return identification
}

func soleElement(n model.Node) model.Node {
	for set, isSet := n.(*model.Set); isSet && !set.Extensible; set, isSet = n.(*model.Set) {
		n = set.Root
	}
	return n
}

// onlyValue is the one value that an inner constraint plainly leaves its component, or nil.
func onlyValue(named model.NamedConstraint) model.Value {
	base := model.Base(named.Component.Type)
	if model.KindOf(base) == ast.Null {
		return &model.Scalar{Type: base.(*model.Builtin)}
	}
	if named.Constraint == nil {
		return nil
	}
	element := soleElement(named.Constraint.Spec)
	inner, isInner := element.(*model.WithComponents)
	if !isInner {
		single, _ := model.Final(element).(model.Value)
		return single
	}
	v := &model.Composite{Type: base}
	isChoice := model.IsChoice(base)
	for _, part := range inner.Components {
		isChosen := part.Presence == ast.Present || (!inner.Partial && len(inner.Components) == 1)
		if only := onlyValue(part); only != nil && (isChosen || !isChoice) {
			v.Fields = append(v.Fields, model.NamedValue{Component: part.Component, Value: only})
		}
	}
	if (isChoice && len(v.Fields) == 1) || len(v.Fields) == len(inner.Of.Members()) {
		return v
	}
	return nil
}
