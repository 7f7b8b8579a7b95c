package per

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/codec/bitstream"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
)

// This file writes the numbers and lengths of X.691 clause 11.

func (x *encoder) align() {
	if x.codec.isAligned {
		x.out.Align()
	}
}

// extension writes the extension bit of a type that has one. It fails for an extension of any other.
func (x *encoder) extension(isExtensible, isExtended bool, v model.Value) {
	switch {
	case isExtensible:
		x.out.Bit(isExtended)
	case isExtended:
		x.Fail(v.Where(), diagcode.NoEncoding, "PER has no encoding for a value that is outside this constraint")
	}
}

// constrained writes a number from 0 to a span.
func (x *encoder) constrained(n, span uint64) {
	width := bits.Len64(span)
	switch {
	case !x.codec.isAligned || span < math.MaxUint8:
		x.out.Uint(n, width)
	case span < sixtyFourK:
		x.out.Align()
		x.out.Uint(n, (width+7)/8*8)
	default:
		x.out.Uint(n, x.octetsOfNumber(bits.Len64(n), width))
	}
}

// octetsOfNumber writes the length of an aligned number whose range is over 64K, and gives it in bits.
func (x *encoder) octetsOfNumber(own, width int) int {
	count := max(1, (own+7)/8)
	x.constrained(uint64(count-1), uint64((width+7)/8-1))
	x.out.Align()
	return 8 * count
}

func (x *encoder) wideConstrained(n, span *big.Int) {
	if span.IsUint64() {
		x.constrained(n.Uint64(), span.Uint64())
		return
	}
	width := span.BitLen()
	if x.codec.isAligned {
		width = x.octetsOfNumber(n.BitLen(), width)
	}
	shifted := new(big.Int).Lsh(n, uint(-width&7))
	x.out.Octets(shifted.FillBytes(make([]byte, (width+7)/8)), width)
}

// fragments writes an unconstrained length, and has the units written that it counts.
func (x *encoder) fragments(total int, write func(from, to int)) {
	for from := 0; ; {
		n := total - from
		x.align()
		switch {
		case n < 0x80:
			x.out.Uint(uint64(n), 8)
		case n < sixteenK:
			x.out.Uint(0x8000|uint64(n), 16)
		default:
			n = min(n/sixteenK, 4) * sixteenK
			x.out.Uint(0xC0|uint64(n/sixteenK), 8)
		}
		write(from, from+n)
		if n < sixteenK {
			return
		}
		from += n
	}
}

// sized writes the length of a string or a list, likewise.
func (x *encoder) sized(s *size, aligns bool, total int, v model.Value, write func(from, to int)) {
	isExtended := !s.has(total)
	x.extension(s.isExtensible, isExtended, v)
	if isExtended || !s.isConstrained() {
		x.fragments(total, write)
		return
	}
	x.constrained(uint64(total-s.low), uint64(s.high-s.low))
	if aligns && total > 0 {
		x.align()
	}
	write(0, total)
}

// units writes a string of bits or of octets.
func (x *encoder) units(s *size, unit int, all wire.Bits, v model.Value) {
	x.sized(s, s.alignsBits(unit), all.Length/unit, v, func(from, to int) {
		x.out.Octets(all.Octets[from*unit/8:], (to-from)*unit)
	})
}

// octets writes some with an unconstrained length.
func (x *encoder) octets(contents []byte) { x.units(&anySize, 8, wire.Whole(contents), nil) }

func (x *encoder) semiConstrained(n *big.Int) {
	x.octets(n.FillBytes(make([]byte, max(1, (n.BitLen()+7)/8))))
}

// mostSmall is the greatest number that is normally small.
const mostSmall = 63

func (x *encoder) small(n int) {
	x.out.Bit(n > mostSmall)
	if n > mostSmall {
		x.semiConstrained(big.NewInt(int64(n)))
	} else {
		x.out.Uint(uint64(n), 6)
	}
}

// wrapped writes a complete encoding as an open type (X.691 clause 11.2).
func (x *encoder) wrapped(write func()) {
	outer := x.out
	x.out = bitstream.Writer{}
	write()
	contents := x.complete().Octets
	x.out = outer
	x.octets(contents)
}

// complete gives what has been written, and one zero bit for nothing (X.691 clause 11.1).
func (x *encoder) complete() wire.Bits {
	if x.out.Length == 0 {
		x.out.Bit(false)
	}
	x.align()
	return wire.Bits{Octets: x.out.Data, Length: x.out.Length}
}
