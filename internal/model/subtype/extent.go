package subtype

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// Numbers gives the values that an INTEGER type may permit.
func (c *Checker) Numbers(t model.Type, mode Mode) interval.Set {
	return c.ofType(t, numbers, mode).may
}

// Sizes gives the sizes that the values of a string or list type may have.
func (c *Checker) Sizes(t model.Type, mode Mode) interval.Set { return c.ofType(t, sizes, mode).may }

// Alphabet gives the characters that the values of a string type may hold.
func (c *Checker) Alphabet(t model.Type, mode Mode) interval.Set {
	return c.ofType(t, alphabet, mode).may
}

// IsEmptyRange reports whether a range of INTEGER values certainly has none.
func (c *Checker) IsEmptyRange(r *model.Range) bool { return c.estimate(r, numbers, Exact).may == nil }

// HasSize reports whether SIZE applies to a base type.
func HasSize(base model.Type) bool {
	_, isList := base.(*model.Collection)
	kind := model.KindOf(base)
	return isList || kinds.IsText(kind) || kind == ast.BitString || kind == ast.OctetString
}

// axis is what a set of numbers says about the elements of a constraint.
type axis uint8

const (
	// On these three the elements are the numbers themselves: in an INTEGER, within SIZE and within FROM.
	numbers axis = iota
	counts
	characters
	// On these two the elements are strings or lists.
	sizes
	alphabet
)

// estimate has a set between two bounds, so that EXCEPT keeps the undecided undecided. On the axis of sizes, some
// value of each size in may can be permitted, and every value of each size in must is. On that of the alphabet, must
// has the characters that certainly occur.
type estimate struct{ may, must interval.Set }

func exactly(s interval.Set) estimate { return estimate{s, s} }

var unknown = estimate{may: interval.All()}

// isExact reports whether the two bounds are one set, so that work on it need be done only once.
func (e estimate) isExact() bool {
	return len(e.may) == len(e.must) && (len(e.may) == 0 || &e.may[0] == &e.must[0])
}

func (e estimate) and(other estimate) estimate {
	if e.isExact() && other.isExact() {
		return exactly(e.may.Intersect(other.may))
	}
	return estimate{e.may.Intersect(other.may), e.must.Intersect(other.must)}
}

func (e estimate) not() estimate {
	if e.isExact() {
		return exactly(e.may.Complement())
	}
	return estimate{e.must.Complement(), e.may.Complement()}
}

func anyOf(all ...estimate) estimate {
	may := make([]interval.Set, len(all))
	must := make([]interval.Set, len(all))
	isExact := true
	for i, e := range all {
		may[i] = e.may
		must[i] = e.must
		isExact = isExact && e.isExact()
	}
	if isExact {
		return exactly(interval.Union(may...))
	}
	return estimate{interval.Union(may...), interval.Union(must...)}
}

func (e estimate) verdictOn(n *big.Int) verdict {
	switch {
	case e.must.Contains(n):
		return yes
	case e.may.Contains(n):
		return undecided
	}
	return no
}

type estimateKey struct {
	node model.Node
	axis axis
	mode Mode
}

// remember leaves a node unknown while it is being worked out, since a type may include itself.
func (c *Checker) remember(key estimateKey, work func() estimate) estimate {
	if _, isKnown := c.estimates[key]; !isKnown {
		c.estimates[key] = unknown
		c.estimates[key] = work()
	}
	return c.estimates[key]
}

var naturals = interval.Between(new(big.Int), nil)

func (c *Checker) ofType(t model.Type, on axis, mode Mode) estimate {
	at := model.Outermost(t)
	if at == nil {
		return ofBase(model.Base(t), on)
	}
	return c.remember(estimateKey{at, on, mode}, func() estimate {
		own := c.estimate(c.elementsOf(at), on, mode)
		return own.and(c.ofType(at.Type, on, modeOfParent(at, mode)))
	})
}

func ofBase(base model.Type, on axis) estimate {
	switch {
	case base == nil:
		return unknown
	case on == sizes:
		return exactly(naturals)
	case on == alphabet:
		return exactly(scalar.Repertoire(model.KindOf(base)))
	}
	return exactly(interval.All())
}

// estimate takes any element of a constraint.
func (c *Checker) estimate(n model.Node, on axis, mode Mode) estimate {
	switch n := n.(type) {
	case *model.Set:
		return c.remember(estimateKey{n, on, mode}, func() estimate { return c.ofSet(n, on, mode) })
	case *model.SetOperation:
		return c.remember(estimateKey{n, on, mode}, func() estimate { return c.ofOperation(n, on, mode) })
	case *model.Column:
		return c.estimate(c.Values(n), on, mode)
	case *model.Includes:
		return c.ofIncluded(n.Type, on)
	case *model.Range:
		return c.ofRange(n, on)
	case *model.Nested:
		return c.ofNested(n, on, mode)
	case *model.Omission:
		if c.dropped[n] {
			return estimate{}
		}
	case model.Value:
		return ofValue(model.Final(n), on)
	}
	return unknown
}

func (c *Checker) ofSet(set *model.Set, on axis, mode Mode) estimate {
	root := c.estimate(set.Root, on, mode)
	switch {
	case set.Extensible && mode == Tolerant:
		return anyOf(root, unknown)
	case set.Additions != nil && mode != RootOnly:
		return anyOf(root, c.estimate(set.Additions, on, mode))
	}
	return root
}

func (c *Checker) ofOperation(n *model.SetOperation, on axis, mode Mode) estimate {
	if n.Operator == ast.Except {
		return c.ofExclusion(n, on, mode)
	}
	operands := make([]estimate, len(n.Operands))
	for i, operand := range n.Operands {
		operands[i] = c.estimate(operand, on, mode)
	}
	if n.Operator == ast.Union {
		return anyOf(operands...)
	}
	all := exactly(interval.All())
	for _, operand := range operands {
		all = all.and(operand)
	}
	return all
}

// ofExclusion follows X.680 annex I.4.3: the additions of what is excluded count only against other additions.
func (c *Checker) ofExclusion(n *model.SetOperation, on axis, mode Mode) estimate {
	kept := func(mode Mode) estimate {
		if n.Operands[0] == nil {
			return exactly(interval.All())
		}
		return c.estimate(n.Operands[0], on, mode)
	}
	if on == alphabet {
		return estimate{may: kept(mode).may} // to exclude some strings need not exclude any character
	}
	if mode == RootOnly {
		return kept(RootOnly).and(c.estimate(n.Operands[1], on, RootOnly).not())
	}
	root := c.estimate(n, on, RootOnly)
	if !HasMarker(n) {
		return root
	}
	return anyOf(root, kept(mode).and(c.estimate(n.Operands[1], on, Exact).not()))
}

// ofIncluded follows X.680 clause 50.9: a contained subtype brings neither its marker nor its additions.
func (c *Checker) ofIncluded(t model.Type, on axis) estimate {
	switch on {
	case counts:
		return c.ofType(t, numbers, RootOnly)
	case characters:
		return c.ofType(t, alphabet, RootOnly)
	}
	included := c.ofType(t, on, RootOnly)
	if on == sizes {
		// Its characters or its items may be fewer than those of the type that includes it.
		included.must = included.must.Intersect(onlyEmpty)
	}
	return included
}

var onlyEmpty = interval.Small(0, 0)

func (c *Checker) ofNested(n *model.Nested, on axis, mode Mode) estimate {
	switch {
	case n.Aspect == ast.Size && on == sizes:
		return c.estimate(n.Constraint.Spec, counts, mode)
	case n.Aspect == ast.Size && on == alphabet:
		return exactly(interval.All())
	case n.Aspect == ast.Alphabet && on == alphabet:
		return c.estimate(n.Constraint.Spec, characters, mode)
	case on == sizes:
		return estimate{may: interval.All(), must: onlyEmpty}
	}
	return unknown
}

func (c *Checker) ofRange(r *model.Range, on axis) estimate {
	if on == sizes || on == alphabet {
		return unknown
	}
	low, hasLow := c.end(r, r.Low, r.LowOpen, on, interval.Set.Least)
	high, hasHigh := c.end(r, r.High, r.HighOpen, on, interval.Set.Greatest)
	if r.LowOpen && low != nil {
		low = interval.Next(low)
	}
	if r.HighOpen && high != nil {
		high = interval.Previous(high)
	}
	if !hasLow || !hasHigh {
		return estimate{may: interval.Between(low, high)}
	}
	return exactly(interval.Between(low, high))
}

// end gives nil for an end that is unbounded or unknown. MIN and MAX are the extremes of the parent, which matters
// only where they are left out (X.680 clause 51.4).
func (c *Checker) end(
	r *model.Range, v model.Value, isOpen bool, on axis, extreme func(interval.Set) *big.Int,
) (end *big.Int, isKnown bool) {
	if v != nil {
		point := ofValue(model.Final(v), on)
		if s, isScalar := model.Final(v).(*model.Scalar); isScalar && on == characters && scalar.Length(s.Text) != 1 {
			return nil, false
		}
		return point.must.Least(), point.must != nil
	}
	if !isOpen {
		return nil, true
	}
	parent := exactly(naturals)
	if on != counts {
		parent = c.ofIncluded(r.Parent, on)
	}
	if !parent.may.Equal(parent.must) {
		return nil, false
	}
	return extreme(parent.may), true
}

func ofValue(v model.Node, on axis) estimate {
	s, isScalar := v.(*model.Scalar)
	switch {
	case on == sizes:
		return ofOneSize(v)
	case !isScalar:
		return unknown
	case on == characters || on == alphabet:
		return ofCharacters(s)
	case s.Type.Kind != ast.Integer:
		return unknown
	}
	n := number(s.Text)
	return exactly(interval.Between(n, n))
}

func number(digits string) *big.Int {
	if small, err := strconv.ParseInt(digits, 10, 64); err == nil {
		return big.NewInt(small)
	}
	n, _ := new(big.Int).SetString(digits, 10)
	return n
}

func ofOneSize(v model.Node) estimate {
	size, isKnown := sizeOf(v)
	if !isKnown || hasNamedBits(v) || kinds.IsOlderTime(model.KindOf(typeOf(v))) {
		return unknown
	}
	own := interval.Small(int64(size), int64(size))
	return estimate{may: own, must: own.Intersect(onlyEmpty)}
}

func typeOf(v model.Node) model.Type {
	t, _ := specific(v)
	return t
}

func ofCharacters(s *model.Scalar) estimate {
	if !kinds.IsString(s.Type.Kind) {
		return unknown
	}
	var each []interval.Set
	for _, r := range slices.Compact(slices.Sorted(scalar.Characters(s.Text))) {
		each = append(each, interval.Small(int64(r), int64(r)))
	}
	return exactly(interval.Union(each...))
}

func sizeOf(v model.Node) (size int, isKnown bool) {
	switch v := v.(type) {
	case *model.Composite:
		_, isList := v.Type.(*model.Collection)
		return len(v.Fields), isList
	case *model.Scalar:
		switch v.Type.Kind {
		case ast.OctetString:
			return len(v.Text) / 2, true
		case ast.BitString:
			return len(v.Text), true
		}
		text, isText := textOf(v)
		return scalar.Length(text), isText
	}
	return 0, false
}

func hasNamedBits(v model.Node) bool {
	s, isScalar := v.(*model.Scalar)
	return isScalar && s.Type.Kind == ast.BitString && s.Type.Items != nil
}
