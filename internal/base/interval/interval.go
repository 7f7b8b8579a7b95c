// Package interval has sets of whole numbers of any size, as runs of neighbours.
package interval

import (
	"cmp"
	"math/big"
	"slices"
	"sort"
	"strings"
)

// Run is the numbers from Low to High. A nil end is unbounded.
type Run struct{ Low, High *big.Int }

// Set has its runs in order, with a gap between each two. The zero Set is empty, and no operation changes a Set.
type Set []Run

var one = big.NewInt(1)

// All has every number.
func All() Set { return Set{{}} }

// Between has the numbers from low to high, of which either may be nil.
func Between(low, high *big.Int) Set {
	if low != nil && high != nil && low.Cmp(high) > 0 {
		return nil
	}
	return Set{{low, high}}
}

// Small is Between for ends that fit a word.
func Small(low, high int64) Set { return Between(big.NewInt(low), big.NewInt(high)) }

// Next is the number after n.
func Next(n *big.Int) *big.Int { return new(big.Int).Add(n, one) }

// Previous is the number before n.
func Previous(n *big.Int) *big.Int { return new(big.Int).Sub(n, one) }

func compareLows(a, b Run) int {
	switch {
	case a.Low == nil && b.Low == nil:
		return 0
	case a.Low == nil:
		return -1
	case b.Low == nil:
		return 1
	}
	return a.Low.Cmp(b.Low)
}

// Union has the numbers of any of the sets.
func Union(sets ...Set) (union Set) {
	runs := slices.Concat(sets...)
	slices.SortFunc(runs, compareLows)
	for _, run := range runs {
		if union == nil {
			union = Set{run}
			continue
		}
		last := &union[len(union)-1]
		switch {
		case last.High == nil:
			return union
		case run.Low != nil && run.Low.Cmp(Next(last.High)) > 0:
			union = append(union, run)
		case run.High == nil || run.High.Cmp(last.High) > 0:
			last.High = run.High
		}
	}
	return union
}

// Complement has all the other numbers.
func (s Set) Complement() (rest Set) {
	var low *big.Int
	for _, run := range s {
		if run.Low != nil {
			rest = append(rest, Run{low, Previous(run.Low)})
		}
		if run.High == nil {
			return rest
		}
		low = Next(run.High)
	}
	return append(rest, Run{Low: low})
}

// Intersect has the numbers that are in both sets.
func (s Set) Intersect(other Set) (both Set) {
	switch {
	case s.isAll():
		return other
	case other.isAll():
		return s
	}
	for len(s) > 0 && len(other) > 0 {
		low := s[0].Low
		if compareLows(s[0], other[0]) < 0 {
			low = other[0].Low
		}
		endsLater := s[0].High == nil || (other[0].High != nil && s[0].High.Cmp(other[0].High) > 0)
		if endsLater {
			s, other = other, s
		}
		if high := s[0].High; low == nil || high == nil || low.Cmp(high) <= 0 {
			both = append(slices.Grow(both, len(s)+len(other)-1), Run{low, high})
		}
		s = s[1:]
	}
	return both
}

func (s Set) isAll() bool { return len(s) == 1 && s[0] == Run{} }

// Minus has the numbers that are not in the other set.
func (s Set) Minus(other Set) Set { return s.Intersect(other.Complement()) }

// Equal reports whether two sets have the same numbers.
func (s Set) Equal(other Set) bool { return s.Minus(other) == nil && other.Minus(s) == nil }

// Contains reports whether a number is in the set.
func (s Set) Contains(n *big.Int) bool {
	at := sort.Search(len(s), func(i int) bool { return s[i].High == nil || s[i].High.Cmp(n) >= 0 })
	return at < len(s) && (s[at].Low == nil || s[at].Low.Cmp(n) <= 0)
}

// Least is nil if the set is empty or has no least number.
func (s Set) Least() *big.Int {
	if len(s) == 0 {
		return nil
	}
	return s[0].Low
}

// Greatest is nil if the set is empty or has no greatest number.
func (s Set) Greatest() *big.Int {
	if len(s) == 0 {
		return nil
	}
	return s[len(s)-1].High
}

// Ends lists zero, if the set has it, and the ends of its runs, the nearest to zero first.
func (s Set) Ends() (ends []*big.Int) {
	if zero := new(big.Int); s.Contains(zero) {
		ends = append(ends, zero)
	}
	for _, run := range s {
		ends = append(ends, run.Low, run.High)
	}
	ends = slices.DeleteFunc(ends, func(n *big.Int) bool { return n == nil })
	slices.SortFunc(ends, func(a, b *big.Int) int { return cmp.Or(a.CmpAbs(b), b.Cmp(a)) })
	return slices.CompactFunc(ends, func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
}

// String gives the set as in "MIN..-1 | 4 | 6..9".
func (s Set) String() string {
	end := func(n *big.Int, unbounded string) string {
		if n == nil {
			return unbounded
		}
		return n.String()
	}
	runs := make([]string, len(s))
	for i, run := range s {
		runs[i] = end(run.Low, "MIN")
		if high := end(run.High, "MAX"); high != runs[i] {
			runs[i] += ".." + high
		}
	}
	return strings.Join(runs, " | ")
}
