package per

import (
	"math"
	"math/big"
	"math/bits"
	"sort"

	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/model/subtype"
)

const (
	sixteenK   = 1 << 14
	sixtyFourK = 1 << 16
	// shortest is the most bits of a string that need no alignment.
	shortest = 16
)

// bounds is the range of an INTEGER. A nil end is unbounded.
type bounds struct {
	low, high    *big.Int
	isExtensible bool
	// isSmall says that both ends fit a word, and so are first and first + span.
	isSmall bool
	first   int64
	span    uint64
}

func newBounds(visible subtype.Visible) bounds {
	b := bounds{low: visible.Root.Least(), high: visible.Root.Greatest(), isExtensible: visible.IsExtensible}
	b.isSmall = b.low != nil && b.high != nil && b.low.IsInt64() && b.high.IsInt64()
	if b.isSmall {
		b.first = b.low.Int64()
		b.span = uint64(b.high.Int64() - b.first)
	}
	return b
}

func (b *bounds) has(n *big.Int) bool {
	return (b.low == nil || b.low.Cmp(n) <= 0) && (b.high == nil || n.Cmp(b.high) <= 0)
}

// size is the range of the length of a string or a list.
type size struct {
	low, high    int
	isExtensible bool
	root         interval.Set
}

var anySize = size{high: math.MaxInt32}

func newSize(visible subtype.Visible) size {
	bound := func(n *big.Int) int {
		if n == nil || n.Cmp(big.NewInt(math.MaxInt32)) > 0 {
			return math.MaxInt32
		}
		return int(n.Int64())
	}
	root := visible.Root
	return size{low: bound(root.Least()), high: bound(root.Greatest()), isExtensible: visible.IsExtensible, root: root}
}

func (s *size) has(n int) bool { return s.low <= n && n <= s.high }

// isConstrained reports whether a length in the root is sent as a constrained number (X.691 clause 11.9.4.1).
func (s *size) isConstrained() bool { return s.high < sixtyFourK }

// alignsBits reports whether bits or octets start at an octet after a constrained length (X.691 clauses 16 and 17).
func (s *size) alignsBits(unit int) bool { return s.low != s.high || s.high*unit > shortest }

// alignsCharacters is the same for characters (X.691 clause 30.5.7).
func (s *size) alignsCharacters(unit int) bool {
	return s.high*unit > shortest || (s.high*unit == shortest && s.low != s.high)
}

// paddedTo gives the least size in the root that can hold some named bits, or else their own (X.691 clause 16.3).
func (s *size) paddedTo(n int) int {
	if least := s.root.Intersect(interval.Small(int64(n), limit.Bytes)).Least(); least != nil {
		return int(least.Int64())
	}
	return n
}

// alphabet is how the characters of a string are written (X.691 clause 30.5).
type alphabet struct {
	width int
	runs  []run
	// byIndex says that a character is written as its place in the alphabet, and not as its own number.
	byIndex bool
}

type run struct{ first, last, index uint64 }

func newAlphabet(characters interval.Set, isAligned bool) (a alphabet) {
	var count uint64
	for _, r := range characters {
		a.runs = append(a.runs, run{r.Low.Uint64(), r.High.Uint64(), count})
		count += r.High.Uint64() - r.Low.Uint64() + 1
	}
	a.width = bits.Len64(count - 1)
	if count > math.MaxInt32 { // X.691 counts the cells of UniversalString that no character can be in
		a.width = 32
	}
	if isAligned {
		a.width = 1 << bits.Len(uint(max(a.width, 1)-1))
	}
	a.byIndex = bits.Len64(a.runs[len(a.runs)-1].last) > a.width
	return a
}

// code gives the number that a character is written as.
func (a *alphabet) code(character rune) (code uint64, isKnown bool) {
	c := uint64(character)
	at := sort.Search(len(a.runs), func(i int) bool { return a.runs[i].last >= c })
	switch {
	case !a.byIndex:
		return c, bits.Len64(c) <= a.width
	case at == len(a.runs) || c < a.runs[at].first:
		return 0, false
	}
	return a.runs[at].index + c - a.runs[at].first, true
}

// character is the inverse of code.
func (a *alphabet) character(code uint64) (character rune, isKnown bool) {
	if !a.byIndex {
		return rune(code), code <= math.MaxInt32
	}
	r := &a.runs[0]
	for i := 1; i < len(a.runs) && a.runs[i].index <= code; i++ {
		r = &a.runs[i]
	}
	c := r.first + code - r.index
	return rune(c), c <= r.last
}
