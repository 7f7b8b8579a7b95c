// Package subtype decides whether values satisfy constraints (X.680 clauses 49 to 51, X.682).
//
// What cannot be decided, such as a user-defined constraint or a part that is unknown after an error, is satisfied.
package subtype

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// Mode says what an extension marker permits.
type Mode uint8

// The modes.
const (
	// Exact permits the root and the known additions, as for a value in a specification.
	Exact Mode = iota
	// Tolerant permits anything, as for a document from a later version.
	Tolerant
	// RootOnly permits no additions, as for the parent of a further constraint.
	RootOnly
)

// Checker remembers what it has worked out. It is not safe for concurrent use.
type Checker struct {
	Sets model.ObjectSets
	// Deep makes Walk look within referenced values too.
	Deep     bool
	patterns map[*model.Pattern]*regexp.Regexp
	tables   map[tableKey]*tableIndex
	unions   map[*model.SetOperation]unionIndex
	included map[inclusion]verdict
	dropped  map[*model.Omission]bool
}

// NewChecker makes a Checker.
func NewChecker() *Checker {
	return &Checker{
		Sets: model.ObjectSets{}, patterns: map[*model.Pattern]*regexp.Regexp{}, tables: map[tableKey]*tableIndex{},
		unions: map[*model.SetOperation]unionIndex{}, included: map[inclusion]verdict{},
		dropped: map[*model.Omission]bool{},
	}
}

// Drop makes a member that is left out of a set stand for nothing, and not for something unknown.
func (c *Checker) Drop(member *model.Omission) {
	c.dropped[member] = true
	c.Sets[member] = &model.ObjectList{}
}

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
	// character is set within FROM, where a string permits each of its characters.
	character bool
}

type inclusion struct {
	constraint *model.Constrained
	question
}

// Violated is the first constraint on a type that the value is outside, or nil. It does not look into components.
func (c *Checker) Violated(t model.Type, v model.Node, mode Mode) *model.Constraint {
	return c.ViolatedWithin(t, v, mode, -1)
}

// ViolatedWithin looks only at the given number of constraints, from the outermost.
func (c *Checker) ViolatedWithin(t model.Type, v model.Node, mode Mode, count int) *model.Constraint {
	q := question{value: model.Final(v), mode: mode}
	for at := model.Outermost(t); at != nil && count != 0; at, count = model.Outermost(at.Type), count-1 {
		clear(c.included)
		if c.constraint(&at.Constraint, q) == no {
			return &at.Constraint
		}
		// A further constraint does not inherit the extension marker of its parent (X.680 clause 50.8).
		_, isSubtype := at.Constraint.Spec.(*model.Set)
		hasParent := model.Outermost(at.Type) != nil
		if isSubtype && hasParent && q.mode == Tolerant && !IsExtensible(&at.Constraint) {
			q.mode = Exact
		}
	}
	return nil
}

// IsExtensible reports whether a constraint has an extension marker, at its top or in a SIZE or FROM.
func IsExtensible(c *model.Constraint) bool {
	var marked func(model.Node) bool
	marked = func(n model.Node) bool {
		switch n := n.(type) {
		case *model.Set:
			return n.Extensible || marked(n.Root)
		case *model.SetOperation:
			return slices.ContainsFunc(n.Operands, marked)
		case *model.Nested:
			return marked(n.Constraint.Spec)
		case *model.WithComponents:
			return true // it leaves the markers of the components as they are
		}
		return false
	}
	return marked(c.Spec)
}

// MayBeEmpty reports whether a collection type permits a value of size zero, inner subtyping aside (RFC 4911
// section 25.1.1).
func (c *Checker) MayBeEmpty(t model.Type) bool {
	return c.Violated(t, &model.Composite{Type: model.Base(t)}, Exact) == nil
}

func (c *Checker) constraint(constraint *model.Constraint, q question) verdict {
	set, ok := constraint.Spec.(*model.Set)
	switch {
	case !ok || q.value == nil:
		return undecided
	case set.Extensible && q.mode == Tolerant:
		return max(undecided, c.element(set.Root, q))
	case set.Additions != nil && q.mode != RootOnly:
		return max(c.element(set.Root, q), c.element(set.Additions, q))
	}
	return c.element(set.Root, q)
}

func (c *Checker) element(n model.Node, q question) verdict {
	switch n := n.(type) {
	case *model.SetOperation:
		return c.operation(n, q)
	case *model.Range:
		return inRange(n, q)
	case *model.Nested:
		return c.nested(n, q)
	case *model.Includes:
		return c.includes(n, q)
	case *model.WithComponents:
		return c.withComponents(n, q)
	case *model.Pattern:
		if s, ok := q.value.(*model.Scalar); ok && !q.character && kinds.IsString(s.Type.Kind) {
			if pattern := c.pattern(n); pattern != nil {
				return verdictOf(pattern.MatchString(s.Text))
			}
		}
	case *model.Omission:
		if c.dropped[n] {
			return no
		}
	case model.Value:
		return single(n, q)
	}
	return undecided
}

func (c *Checker) operation(n *model.SetOperation, q question) verdict {
	if n.Operator == ast.Except {
		kept := yes
		if n.Operands[0] != nil {
			kept = c.element(n.Operands[0], q)
		}
		return min(kept, -c.element(n.Operands[1], question{q.value, Exact, q.character}))
	}
	decisive := verdictOf(n.Operator == ast.Union)
	operands := n.Operands
	if s, ok := q.value.(*model.Scalar); ok && decisive == yes && !q.character {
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

// anyOfSize stands for all the values of one size.
type anyOfSize struct {
	model.Loc
	size string
}

// IsEmpty reports whether the constraints on an INTEGER, or those on the size of another type, certainly leave no
// value. It tries the numbers around those that the nearest few constraints name.
func (c *Checker) IsEmpty(t *model.Constrained) bool {
	const mostConstraints, mostNumbers = 8, 64
	numbers := []string{"0"}
	for at, n := t, 0; at != nil && n < mostConstraints; at, n = model.Outermost(at.Type), n+1 {
		numbers = numbersIn(&at.Constraint, numbers)
	}
	isInteger := model.KindOf(model.Base(t)) == ast.Integer
	for _, number := range numbers {
		for _, step := range []int{0, 1, -1} {
			text := scalar.Add(number, step)
			var probe model.Node = anyOfSize{size: text}
			if isInteger {
				probe = &model.Scalar{Type: integer, Text: text}
			}
			if len(numbers) > mostNumbers {
				return false
			}
			isPossible := isInteger || text[0] != '-'
			if isPossible && c.ViolatedWithin(t, probe, Tolerant, mostConstraints) == nil {
				return false
			}
		}
	}
	return true
}

func single(permitted model.Value, q question) verdict {
	if s, ok := q.value.(*model.Scalar); ok {
		text, known := model.TextOf(permitted)
		switch {
		case !known:
			return undecided
		case q.character:
			return verdictOf(strings.Contains(text, s.Text))
		}
		return verdictOf(text == s.Text)
	}
	if _, known := model.Key(permitted); !known {
		return undecided
	}
	if _, known := model.Key(q.value); !known {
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

func inRange(r *model.Range, q question) verdict {
	within := func(end model.Value, open bool, outside int) verdict {
		if end == nil {
			return yes
		}
		order, ok := Compare(q.value, end)
		if !ok {
			return undecided
		}
		return verdictOf(order != outside && (order != 0 || !open))
	}
	return min(within(r.Low, r.LowOpen, -1), within(r.High, r.HighOpen, 1))
}

func (c *Checker) includes(n *model.Includes, q question) verdict {
	if open, ok := q.value.(*model.OpenValue); ok {
		if !SameType(n.Type, open.Type) {
			return no
		}
		q.value = model.Final(open.Value)
	}
	if b, ok := model.Base(n.Type).(*model.Builtin); ok {
		if s, isScalar := q.value.(*model.Scalar); isScalar && scalar.CheckAlphabet(b.Kind, s.Text) != nil {
			return no
		}
	}
	// The extension marker of a contained subtype is not inherited.
	result := yes
	q.mode = Exact
	for at := model.Outermost(n.Type); at != nil && result != no; at = model.Outermost(at.Type) {
		v, known := c.included[inclusion{at, q}]
		if !known {
			v = c.constraint(&at.Constraint, q)
			c.included[inclusion{at, q}] = v
		}
		result = min(result, v)
	}
	return result
}

var integer = &model.Builtin{Kind: ast.Integer}

func (c *Checker) nested(n *model.Nested, q question) verdict {
	s, isScalar := q.value.(*model.Scalar)
	composite, isComposite := q.value.(*model.Composite)
	result := yes
	switch {
	case n.Aspect == ast.Size && !q.character:
		return c.size(n, q)
	case n.Aspect == ast.Alphabet && isScalar && kinds.IsString(s.Type.Kind):
		seen := map[rune]bool{}
		for r := range scalar.Characters(s.Text) {
			if !seen[r] && result != no {
				seen[r] = true
				result = min(result, c.constraint(&n.Constraint, question{
					&model.Scalar{Type: s.Type, Text: scalar.Character(r)}, q.mode, true,
				}))
			}
		}
	case n.Aspect == ast.EachItem && isComposite && len(composite.Fields) > 0:
		for _, f := range composite.Fields {
			result = min(result, c.constraint(&n.Constraint, question{value: model.Final(f.Value), mode: q.mode}))
		}
	default:
		return undecided
	}
	return result
}

func (c *Checker) size(n *model.Nested, q question) verdict {
	permits := func(size string) verdict {
		return c.constraint(&n.Constraint, question{value: &model.Scalar{Type: integer, Text: size}, mode: q.mode})
	}
	switch v := q.value.(type) {
	case anyOfSize:
		return permits(v.size)
	case *model.Composite:
		if _, ok := v.Type.(*model.Collection); ok {
			return permits(strconv.Itoa(len(v.Fields)))
		}
	case *model.Scalar:
		switch kind := v.Type.Kind; {
		case kind == ast.OctetString:
			return permits(strconv.Itoa(len(v.Text) / 2))
		case kinds.IsString(kind):
			return permits(strconv.Itoa(scalar.Length(v.Text)))
		case kind == ast.BitString:
			length := strconv.Itoa(len(v.Text))
			result := permits(length)
			if v.Type.Items != nil {
				// Named bits may be padded with zeros to any permitted size (X.680 clause 22.7).
				for _, bound := range numbersIn(&n.Constraint, nil) {
					for _, size := range []string{bound, scalar.Add(bound, 1)} {
						if scalar.CompareIntegers(size, length) > 0 {
							result = max(result, permits(size))
						}
					}
				}
			}
			return result
		}
	}
	return undecided
}

func numbersIn(n model.Node, found []string) []string {
	if s, ok := model.Final(n).(*model.Scalar); ok && s.Type.Kind == ast.Integer {
		return append(found, s.Text)
	}
	if includes, ok := n.(*model.Includes); ok {
		if c := model.Outermost(includes.Type); c != nil && len(found) < 64 {
			return numbersIn(&c.Constraint, append(found, "0"))
		}
	}
	model.Children(n, func(child model.Node) { found = numbersIn(child, found) })
	return found
}

func (c *Checker) withComponents(n *model.WithComponents, q question) verdict {
	if s, ok := q.value.(*model.Scalar); ok && s.Type.Kind == ast.Real {
		return c.realParts(n, s, q.mode)
	}
	v, ok := q.value.(*model.Composite)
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
			result = min(result, c.constraint(named.Constraint, question{value: model.Final(meant), mode: q.mode}))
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
