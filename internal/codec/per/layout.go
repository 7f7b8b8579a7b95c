package per

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// Layouts tells how types are laid out in both variants, so that two versions of a type can be compared.
type Layouts struct{ aligned, unaligned *Codec }

// NewLayouts makes a Layouts.
func NewLayouts(checker *subtype.Checker) Layouts {
	return Layouts{New(checker, model.PER), New(checker, model.UPER)}
}

func (c *Codec) filledPlan(t model.Type) *plan {
	p := c.planOf(t)
	if p.form == unplannedForm {
		c.fill(p)
	}
	return p
}

// Framing is what the bits of a value depend on, apart from its components and items.
type Framing struct{ aligned, unaligned *plan }

// Framing gives that of a type.
func (l Layouts) Framing(t model.Type) Framing {
	return Framing{l.aligned.filledPlan(t), l.unaligned.filledPlan(t)}
}

// IsKnown is false for a type that has no encoding.
func (f Framing) IsKnown() bool { return f.aligned.form != refusedForm }

// Agrees reports whether a value that is in the roots of two types has the same bits as one of either.
func (f Framing) Agrees(other Framing) bool {
	return f.aligned.agrees(other.aligned, true) && f.unaligned.agrees(other.unaligned, false)
}

// Unmarked gives the numbers or sizes that an extensible type sends without the extension bit, and that its reader
// takes without it. It is everything for any other type.
func (f Framing) Unmarked() interval.Set {
	switch p := f.aligned; {
	case p.bounds.isExtensible && p.bounds.low != nil:
		return interval.Between(p.bounds.low, p.bounds.high)
	case p.size.isExtensible:
		return interval.Between(p.size.root.Least(), p.size.root.Greatest())
	}
	return interval.All()
}

func (p *plan) agrees(other *plan, isAligned bool) bool {
	if p.form != other.form {
		return false
	}
	switch p.form {
	case integerForm:
		return p.bounds.agrees(&other.bounds)
	case bitsForm, octetsForm, listForm:
		return p.size.agrees(&other.size) && (!isAligned || p.alignsUnits() == other.alignsUnits())
	case charactersForm:
		return p.size.agrees(&other.size) && p.alphabet.agrees(&other.alphabet) &&
			(!isAligned || p.alignsUnits() == other.alignsUnits())
	case timeForm:
		return p.time == other.time || (p.time != nil && other.time != nil && *p.time == *other.time)
	}
	return true
}

func (p *plan) alignsUnits() bool {
	switch p.form {
	case bitsForm:
		return p.size.alignsBits(1)
	case octetsForm:
		return p.size.alignsBits(8)
	case charactersForm:
		return p.size.alignsCharacters(p.alphabet.width)
	}
	return false
}

// spansAgree reports whether numbers up to either span are written alike in both variants (X.691 clause 11.5).
func spansAgree(a, b *big.Int) bool {
	takesOctet := func(span *big.Int) bool { return span.Cmp(big.NewInt(math.MaxUint8)) >= 0 }
	return a.BitLen() == b.BitLen() && takesOctet(a) == takesOctet(b)
}

// IndexesAgree reports whether the index of an alternative or an item is written alike for two sizes of a root.
func IndexesAgree(count, other int) bool {
	return spansAgree(big.NewInt(int64(count-1)), big.NewInt(int64(other-1)))
}

func (b *bounds) agrees(other *bounds) bool {
	switch {
	case b.isExtensible != other.isExtensible:
		return false
	case b.low == nil || other.low == nil:
		return b.low == other.low
	case b.low.Cmp(other.low) != 0:
		return false
	case b.high == nil || other.high == nil:
		return b.high == other.high
	}
	return spansAgree(new(big.Int).Sub(b.high, b.low), new(big.Int).Sub(other.high, other.low))
}

func (s *size) agrees(other *size) bool {
	switch {
	case s.isExtensible != other.isExtensible || s.isConstrained() != other.isConstrained():
		return false
	case !s.isConstrained():
		return true
	}
	return s.low == other.low && IndexesAgree(s.high-s.low+1, other.high-other.low+1)
}

func (a *alphabet) agrees(other *alphabet) bool {
	differs := func(r run) bool {
		own, isOwn := a.code(rune(r.first))
		theirs, isTheirs := other.code(rune(r.first))
		return isOwn && isTheirs && own != theirs
	}
	return a.width == other.width && !slices.ContainsFunc(slices.Concat(a.runs, other.runs), differs)
}

// Place is where a member of a structure, or an item of an ENUMERATED, is encoded.
type Place struct {
	// Addition counts the additions from 1, and is 0 in the root. Index counts from 0 within either.
	Addition, Index int
	// HasBit says that a preamble tells whether the member is present.
	HasBit bool
}

// Places gives that of each of the Members of a structure, or of each item of an ENUMERATED.
func (l Layouts) Places(base model.Type) []Place {
	if enumerated, isEnumerated := base.(*model.Builtin); isEnumerated {
		return placesOfItems(enumerated)
	}
	s := base.(*model.Structure)
	sh := l.unaligned.newShape(s)
	places := make([]Place, len(s.Members()))
	for addition, g := range append([]group{sh.root}, sh.additions...) {
		for index, m := range g.members {
			places[m.position] = Place{addition, index, m.hasBit}
		}
	}
	return places
}

func placesOfItems(t *model.Builtin) []Place {
	e := newEnumeration(t)
	places := make([]Place, len(t.Items))
	for i, item := range t.Items {
		places[i].Index = e.indexes[item.Identifier]
		if i >= e.roots {
			places[i] = Place{Addition: i - e.roots + 1}
		}
	}
	return places
}

// Width gives the number of bits that every value of a type has in the unaligned variant, if there is one.
func (l Layouts) Width(t model.Type) (width int, isFixed bool) {
	width = widths{l.unaligned, map[*plan]int{}}.of(t)
	return width, width != varying
}

const varying = -1

type widths struct {
	codec *Codec
	known map[*plan]int
}

func (w widths) of(t model.Type) int {
	p := w.codec.filledPlan(t)
	if _, isKnown := w.known[p]; !isKnown {
		w.known[p] = varying // for a type within itself
		w.known[p] = w.ofPlan(p)
	}
	return w.known[p]
}

func (w widths) ofPlan(p *plan) int {
	switch p.form {
	case nullForm:
		return 0
	case booleanForm:
		return 1
	case integerForm:
		if p.bounds.isSmall && !p.bounds.isExtensible {
			return bits.Len64(p.bounds.span)
		}
	case enumeratedForm:
		if !p.builtin.Extensible() {
			return bits.Len(uint(p.items.roots - 1))
		}
	case bitsForm:
		return p.size.times(1)
	case octetsForm:
		return p.size.times(8)
	case charactersForm:
		return p.size.times(p.alphabet.width)
	case listForm:
		return p.size.times(w.of(p.list.Item.Type))
	case sequenceForm, choiceForm:
		return w.ofShape(p.shape)
	}
	return varying
}

func (s *size) times(unit int) int {
	isFixed := s.low == s.high && s.isConstrained() && !s.isExtensible
	if !isFixed || unit == varying || unit >= sixtyFourK {
		return varying
	}
	return s.low * unit
}

func (w widths) ofShape(sh *shape) int {
	if sh.structure.Extensible() || sh.root.optionals > 0 {
		return varying
	}
	var each []int
	sum := 0
	for _, m := range sh.root.members {
		width := w.of(m.Type)
		if width == varying || width >= sixtyFourK {
			return varying
		}
		each = append(each, width)
		sum += width
	}
	if sh.structure.Kind != ast.Choice {
		return sum
	}
	if slices.Min(each) != slices.Max(each) {
		return varying
	}
	return bits.Len(uint(len(each)-1)) + each[0]
}
