package subtype

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// verdict has a middle value so that EXCEPT keeps the undecided undecided.
type verdict int8

const (
	no verdict = iota - 1
	undecided
	yes
)

func verdictOf(ok bool) verdict {
	if ok {
		return yes
	}
	return no
}

// question is one value to be judged.
type question struct {
	value model.Node // after any references
	mode  Mode
}

func (q question) in(mode Mode) question { return question{q.value, mode} }

type verdictKey struct {
	node model.Node
	question
}

// once judges an element that may be reached by many ways, or from within itself.
func (c *Checker) once(n model.Node, q question) verdict {
	key := verdictKey{n, q}
	if _, isKnown := c.verdicts[key]; !isKnown {
		if c.verdicts == nil {
			c.verdicts = map[verdictKey]verdict{}
		}
		c.verdicts[key] = undecided
		found := c.element(n, q)
		c.verdicts[key] = found
	}
	return c.verdicts[key]
}

func (c *Checker) constraint(constraint *model.Constraint, q question) verdict {
	if set, isSubtype := constraint.Spec.(*model.Set); isSubtype {
		return c.element(set, q)
	}
	return undecided
}

func (c *Checker) element(n model.Node, q question) verdict {
	s, isScalar := q.value.(*model.Scalar)
	switch {
	case q.value == nil:
		return undecided
	case isScalar && s.Type.Kind == ast.Integer:
		return c.estimate(n, numbers, q.mode).verdictOn(number(s.Text))
	}
	switch n := n.(type) {
	case *model.Set:
		return c.set(n, q)
	case *model.SetOperation:
		return c.operation(n, q)
	case *model.Column:
		return c.once(c.Values(n), q)
	case *model.Range:
		return c.inRange(n, q)
	case *model.Nested:
		return c.nested(n, q)
	case *model.Includes:
		return c.includes(n, q)
	case *model.WithComponents:
		return c.withComponents(n, q)
	case *model.Pattern:
		if text, isText := textOf(q.value); isText && c.pattern(n) != nil {
			return verdictOf(c.pattern(n).MatchString(text))
		}
	case *model.Settings:
		return c.hasSettings(n, q.value)
	case *model.Omission:
		if c.dropped[n] {
			return no
		}
	case model.Value:
		return single(n, q)
	}
	return undecided
}

func (c *Checker) set(set *model.Set, q question) verdict {
	root := c.element(set.Root, q)
	switch {
	case set.Extensible && q.mode == Tolerant:
		return max(root, undecided)
	case set.Additions != nil && q.mode != RootOnly:
		return max(root, c.element(set.Additions, q))
	}
	return root
}

func (c *Checker) operation(n *model.SetOperation, q question) verdict {
	if n.Operator == ast.Except {
		return c.exclusion(n, q)
	}
	decisive := verdictOf(n.Operator == ast.Union)
	operands := n.Operands
	if s, ok := q.value.(*model.Scalar); ok && decisive == yes {
		u := c.union(n)
		operands = u.others
		if u.singles[s.Text] {
			return yes
		}
	}
	result := -decisive
	for _, operand := range operands {
		if v := c.element(operand, q); v == decisive {
			return v
		} else if v == undecided {
			result = v
		}
	}
	return result
}

// exclusion is ofExclusion for one value.
func (c *Checker) exclusion(n *model.SetOperation, q question) verdict {
	kept := func(mode Mode) verdict {
		if n.Operands[0] == nil {
			return yes
		}
		return c.once(n.Operands[0], q.in(mode))
	}
	root := min(kept(RootOnly), -c.once(n.Operands[1], q.in(RootOnly)))
	if q.mode == RootOnly || root == yes {
		return root
	}
	return max(root, min(kept(q.mode), -c.once(n.Operands[1], q.in(Exact))))
}

// unionIndex sets the single values of a union apart, so that a long list of them is one look-up.
type unionIndex struct {
	singles map[string]bool
	others  []model.Node
}

func (c *Checker) union(n *model.SetOperation) unionIndex {
	u, known := c.unions[n]
	if known {
		return u
	}
	u.singles = map[string]bool{}
	for _, operand := range n.Operands {
		if s, ok := model.Final(operand).(*model.Scalar); ok {
			u.singles[s.Text] = true
		} else {
			u.others = append(u.others, operand)
		}
	}
	c.unions[n] = u
	return u
}

func single(permitted model.Value, q question) verdict {
	if s, ok := q.value.(*model.Scalar); ok {
		if text, isKnown := model.TextOf(permitted); isKnown {
			return verdictOf(text == s.Text)
		}
	}
	_, isKnown := model.Key(permitted)
	_, areKnown := model.Key(q.value)
	if !isKnown || !areKnown {
		return undecided
	}
	return verdictOf(model.Equal(permitted, q.value))
}

// Compare orders two scalars, if they are of a kind that has an order.
func Compare(a, b model.Node) (order int, ok bool) {
	x, first := model.Final(a).(*model.Scalar)
	y, second := model.Final(b).(*model.Scalar)
	switch {
	case !first || !second:
	case x.Type.Kind == ast.Integer && y.Type.Kind == ast.Integer:
		return scalar.CompareIntegers(x.Text, y.Text), true
	case x.Type.Kind == ast.Real && y.Type.Kind == ast.Real:
		return scalar.CompareReals(x.Text, y.Text), true
	case kinds.IsString(x.Type.Kind) && kinds.IsString(y.Type.Kind):
		p := slices.Collect(scalar.Characters(x.Text))
		q := slices.Collect(scalar.Characters(y.Text))
		if len(p) == 1 && len(q) == 1 {
			return cmp.Compare(p[0], q[0]), true
		}
	}
	return 0, false
}

func (c *Checker) inRange(r *model.Range, q question) verdict {
	within := func(end model.Value, isOpen bool, outside int) verdict {
		if end == nil && isOpen {
			return -c.isExtreme(r.Parent, q.value, outside)
		}
		if end == nil {
			return yes
		}
		order, ok := c.compare(q.value, end)
		if !ok {
			return undecided
		}
		return verdictOf(order != outside && (order != 0 || !isOpen))
	}
	return min(within(r.Low, r.LowOpen, -1), within(r.High, r.HighOpen, 1))
}

// includes is ofIncluded for one value.
func (c *Checker) includes(n *model.Includes, q question) verdict {
	if open, ok := q.value.(*model.OpenValue); ok {
		if !SameType(n.Type, open.Type) {
			return no
		}
		q.value = model.Final(open.Value)
	}
	result := c.holds(model.Base(n.Type), q.value)
	if !n.Open {
		q.mode = RootOnly
	}
	for at := model.Outermost(n.Type); at != nil && result != no; at = model.Outermost(at.Type) {
		result = min(result, c.once(c.elementsOf(at), q))
		q.mode = modeOfParent(at, q.mode)
	}
	return result
}

// holds judges a value by a base type other than its own, whose characters, items or components may be fewer.
func (c *Checker) holds(base model.Type, v model.Node) verdict {
	if base == nil {
		return undecided
	}
	switch v := v.(type) {
	case *model.Scalar:
		return verdictOf(misfit(base, v) == "")
	case *model.Composite:
		isOutside := func(f model.NamedValue) bool {
			component := componentOf(base, v, f.Component)
			return component == nil || c.FirstViolation(component.Type, f.Value, Exact) != nil
		}
		return verdictOf(base == v.Type || !slices.ContainsFunc(v.Fields, isOutside))
	}
	return yes
}

func (c *Checker) nested(n *model.Nested, q question) verdict {
	switch n.Aspect {
	case ast.Size:
		return c.size(n, q)
	case ast.Alphabet:
		return c.from(n, q)
	}
	list, isList := q.value.(*model.Composite)
	if !isList {
		return undecided
	}
	result := yes
	for _, f := range list.Fields {
		result = min(result, c.constraint(&n.Constraint, question{model.Final(f.Value), q.mode}))
	}
	return result
}

func (c *Checker) size(n *model.Nested, q question) verdict {
	size, isKnown := sizeOf(q.value)
	if !isKnown {
		return undecided
	}
	permitted := c.estimate(n.Constraint.Spec, counts, q.mode)
	own := big.NewInt(int64(size))
	if !hasNamedBits(q.value) {
		return permitted.verdictOn(own)
	}
	// Named bits may be padded with zeros to any permitted size (X.680 clause 22.7).
	padded := permitted.and(exactly(interval.Between(own, nil)))
	if padded.must == nil && padded.may != nil {
		return undecided
	}
	return verdictOf(padded.must != nil)
}

func (c *Checker) from(n *model.Nested, q question) verdict {
	text, isText := textOf(q.value)
	if !isText {
		return undecided
	}
	permitted := c.estimate(n.Constraint.Spec, characters, q.mode)
	result := yes
	character := new(big.Int)
	for r := range scalar.Characters(text) {
		result = min(result, permitted.verdictOn(character.SetInt64(int64(r))))
		if result == no {
			break
		}
	}
	return result
}

func (c *Checker) withComponents(n *model.WithComponents, q question) verdict {
	if s, ok := q.value.(*model.Scalar); ok && s.Type.Kind == ast.Real {
		return c.realParts(n, s, q.mode)
	}
	v, ok := q.value.(*model.Composite)
	if parts := c.durationAsParts(n.Of, q.value); parts != nil {
		v, ok = parts, true
	}
	if !ok || model.SpecialOf(v.Type) == model.ExternalTransfer {
		return undecided
	}
	result := yes
	for _, named := range n.Components {
		given := v.Get(named.Component.Identifier)
		meant := cmp.Or(given, named.Component.Default)
		switch {
		case meant == nil && named.Presence == ast.Present, given != nil && named.Presence == ast.Absent:
			return no
		case meant != nil && named.Constraint != nil:
			result = min(result, c.constraint(named.Constraint, question{model.Final(meant), q.mode}))
		}
	}
	if s, isStructure := v.Type.(*model.Structure); isStructure && !n.Partial {
		// A full specification makes what it does not list absent, where it can be.
		for _, f := range v.Fields {
			listed := slices.ContainsFunc(n.Components, func(named model.NamedConstraint) bool {
				return named.Component.Identifier == f.Component.Identifier
			})
			if !listed && f.Component.Syntax != nil && (s.Kind == ast.Choice || f.Component.Syntax.Optional) {
				return no
			}
		}
	}
	return result
}
