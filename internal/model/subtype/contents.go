package subtype

import (
	"cmp"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// A string may get its CONTAINING from a contained subtype, or from the inner subtyping of a type around it, however
// far out. This file hands such constraints down to it.

// inherited stands as the constraint of a component for one that a type around it has. It is judged only out there.
type inherited struct {
	model.Loc
	spec model.Node
	// isCertain says that every value must meet it, as it need not under "|" or before an extension marker.
	isCertain bool
}

// elementWalk visits the elements of constraints that are no sets of others.
type elementWalk struct {
	visit func(element model.Node, isCertain bool)
	// present, if not nil, is a component that the value is known to have.
	present *model.Component
	// settle, if not nil, gets each type before its constraints are read.
	settle func(model.Type)
	seen   map[*model.Includes]bool
}

func (w *elementWalk) ofType(t model.Type, isCertain bool) {
	if w.settle != nil {
		w.settle(t)
	}
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		w.element(at.Constraint.Spec, isCertain)
	}
}

func (w *elementWalk) element(n model.Node, isCertain bool) {
	switch n := n.(type) {
	case *inherited:
		w.element(n.spec, isCertain && n.isCertain)
	case *model.Set:
		w.element(n.Root, isCertain && !n.Extensible)
		w.element(n.Additions, false)
	case *model.SetOperation:
		w.operation(n, isCertain)
	case *model.Includes:
		if n.Open || w.seen[n] {
			return
		}
		if w.seen == nil {
			w.seen = map[*model.Includes]bool{}
		}
		w.seen[n] = true
		w.ofType(n.Type, isCertain)
	case *model.Contents, *model.WithComponents, *model.Nested:
		w.visit(n, isCertain)
	}
}

func (w *elementWalk) operation(n *model.SetOperation, isCertain bool) {
	operands := n.Operands
	switch n.Operator {
	case ast.Except:
		operands = operands[:1]
	case ast.Union:
		if slices.ContainsFunc(operands, w.isRuledOut) {
			operands = slices.DeleteFunc(slices.Clone(operands), w.isRuledOut)
		}
		isCertain = isCertain && len(operands) == 1
	}
	for _, operand := range operands {
		w.element(operand, isCertain)
	}
}

// isRuledOut reports whether an element forbids the component that is present.
func (w *elementWalk) isRuledOut(n model.Node) bool {
	inner, isInner := soleElement(n).(*model.WithComponents)
	if !isInner || w.present == nil {
		return false
	}
	isChoice := inner.Of.Kind == ast.Choice
	demandsOther := false
	for _, named := range inner.Components {
		if named.Component.Identifier == w.present.Identifier {
			return named.Presence == ast.Absent
		}
		demandsOther = demandsOther || (isChoice && named.Presence == ast.Present)
	}
	return demandsOther || (!inner.Partial && (isChoice || w.present.Syntax.Optional))
}

// innerConstraints lists those that an element puts on a component, or with nil on any.
func innerConstraints(element model.Node, c *model.Component) (inner []*model.Constraint) {
	switch element := element.(type) {
	case *model.Nested:
		if element.Aspect == ast.EachItem {
			inner = append(inner, &element.Constraint)
		}
	case *model.WithComponents:
		for _, named := range element.Components {
			if named.Constraint != nil && (c == nil || named.Component.Identifier == c.Identifier) {
				inner = append(inner, named.Constraint)
			}
		}
	}
	return inner
}

func mentionsContents(spec model.Node, settle func(model.Type)) (found bool) {
	w := &elementWalk{settle: settle}
	w.visit = func(element model.Node, _ bool) {
		_, isContents := element.(*model.Contents)
		found = found || isContents
		for _, inner := range innerConstraints(element, nil) {
			w.element(inner.Spec, false)
		}
	}
	w.element(spec, false)
	return found
}

// Inherit gives the type of a component, with each constraint of its holder on it that has a CONTAINING at any depth.
func Inherit(holder model.Type, c *model.Component, t model.Type) model.Type {
	return inherit(holder, c, t, nil)
}

func inherit(holder model.Type, c *model.Component, t model.Type, settle func(model.Type)) model.Type {
	if model.Outermost(holder) == nil || c == model.UnknownComponent {
		return t
	}
	// Constraints name the data of an EXTERNAL as X.680 does, and RXER has it as X.690 does.
	named := c
	s := model.StructureOf(model.Base(holder))
	isData := s != nil && s.Special == model.ExternalValue && c.Identifier == "encoding"
	if isData {
		named = s.Component("data-value")
	}
	w := elementWalk{present: named, settle: settle}
	w.visit = func(element model.Node, isCertain bool) {
		for _, inner := range innerConstraints(element, named) {
			if !mentionsContents(inner.Spec, settle) {
				continue
			}
			spec := &inherited{inner.Loc, inner.Spec, isCertain}
			if isData {
				spec.spec = onOctetAligned(c, inner)
			}
			t = &model.Constrained{Loc: inner.Loc, Type: t, Constraint: model.Constraint{Loc: inner.Loc, Spec: spec}}
		}
	}
	w.ofType(holder, true)
	return t
}

func onOctetAligned(encoding *model.Component, c *model.Constraint) *model.WithComponents {
	choice := model.StructureOf(model.Base(encoding.Type))
	named := model.NamedConstraint{Loc: c.Loc, Component: choice.Component("octet-aligned"), Constraint: c}
	return &model.WithComponents{Loc: c.Loc, Of: choice, Partial: true, Components: []model.NamedConstraint{named}}
}

// ContentsOf gives the contents constraint that every value of a string must meet, or else one that some may have to.
func ContentsOf(t model.Type) (certain, possible *model.Contents) { return contentsOf(t, nil) }

func contentsOf(t model.Type, settle func(model.Type)) (certain, possible *model.Contents) {
	if kind := model.KindOf(model.Base(t)); kind != ast.BitString && kind != ast.OctetString {
		return nil, nil // on any other type, it is a breach
	}
	w := elementWalk{settle: settle}
	w.visit = func(element model.Node, isCertain bool) {
		contents, _ := element.(*model.Contents)
		if isCertain {
			certain = cmp.Or(certain, contents)
		} else {
			possible = cmp.Or(possible, contents)
		}
	}
	w.ofType(t, true)
	if certain != nil {
		return certain, nil
	}
	return nil, possible
}

// PossibleContents lists the types that a string may contain, where none is certain.
func PossibleContents(t model.Type) (types []model.Type) {
	if certain, possible := ContentsOf(t); certain != nil || possible == nil {
		return nil
	}
	var w elementWalk
	w.visit = func(element model.Node, _ bool) {
		contents, isContents := element.(*model.Contents)
		if isContents && contents.Type != nil && !slices.Contains(types, contents.Type) {
			types = append(types, contents.Type)
		}
	}
	w.ofType(t, false)
	slices.SortStableFunc(types, func(a, b model.Type) int { return cmp.Compare(a.Where().Start, b.Where().Start) })
	return types
}

// Place is where a value stands in others, for a reader that must not look at their constraints before it needs to.
// It is nil if none of them has any.
type Place struct {
	outer     *Place
	holder    model.Type
	component *model.Component
}

// isOf is false for a value that is not the component itself, but within its open type or its string.
func (p *Place) isOf(t model.Type) bool { return p != nil && p.component.Encoded().Type == t }

// Into gives the place of a component of the value that stands here.
func (p *Place) Into(holder model.Type, c *model.Component) *Place {
	switch {
	case p.isOf(holder):
		return &Place{p, holder, c}
	case model.Outermost(holder) != nil:
		return &Place{nil, holder, c}
	}
	return nil
}

// ContentsOf gives the certain contents constraint of a string that stands here, or nil. It has each type settled
// before it reads its constraints.
func (p *Place) ContentsOf(t model.Type, settle func(model.Type)) *model.Contents {
	certain, _ := contentsOf(p.typeOf(t, settle), settle)
	return certain
}

func (p *Place) typeOf(t model.Type, settle func(model.Type)) model.Type {
	if !p.isOf(t) {
		return t
	}
	return inherit(p.outer.typeOf(p.holder, settle), p.component, t, settle)
}
