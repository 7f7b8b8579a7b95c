package per

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
)

// This file reads the numbers and lengths of X.691 clause 11.

// since locates the bits from an offset up to the next one.
func (d *decoder) since(offset int) model.Loc { return wire.At(d.start+offset, d.start+d.in.At()) }

func (d *decoder) fail(offset int, format string, args ...any) {
	d.Fail(d.since(offset), diagcode.BadEncoding, format, args...)
}

func (d *decoder) need(n int, what string) {
	if n > d.in.Left() {
		d.fail(d.in.At(), "%s takes %s here, but only %d follow", what, source.Count(n, "bit"), d.in.Left())
	}
}

func (d *decoder) bits(n int, what string) uint64 {
	d.need(n, what)
	return d.in.Uint(n)
}

func (d *decoder) bit(what string) bool { return d.bits(1, what) == 1 }

func (d *decoder) isExtended(isExtensible bool) bool {
	return isExtensible && d.bit("the extension bit")
}

// align passes the padding that only the aligned variant has.
func (d *decoder) align() {
	if d.codec.isAligned {
		d.pad()
	}
}

func (d *decoder) pad() {
	offset := d.in.At()
	if n := min(-offset&7, d.in.Left()); n > 0 && d.in.Uint(n) != 0 {
		d.Note(d.since(offset), diagcode.Bent, "the bits that pad an octet are not zero")
	}
}

// constrained reads a number from 0 to a span. Where the span does not fill its bits, the number may be greater.
func (d *decoder) constrained(span uint64, what string) uint64 {
	width := bits.Len64(span)
	switch {
	case !d.codec.isAligned || span < math.MaxUint8:
		return d.bits(width, what)
	case span < sixtyFourK:
		d.pad()
		return d.bits((width+7)/8*8, what)
	}
	return d.bits(d.octetsOfNumber(width), what)
}

// octetsOfNumber reads the length of an aligned number whose range is over 64K, and gives it in bits.
func (d *decoder) octetsOfNumber(width int) int {
	offset := d.in.At()
	most := (width + 7) / 8
	count := 1 + int(d.constrained(uint64(most-1), "the length of the number"))
	if count > most {
		d.fail(offset, "the number has %d octets, but its range needs at most %d", count, most)
	}
	d.pad()
	return 8 * count
}

func (d *decoder) wideConstrained(span *big.Int) *big.Int {
	if span.IsUint64() {
		return new(big.Int).SetUint64(d.constrained(span.Uint64(), "the number"))
	}
	width := span.BitLen()
	if d.codec.isAligned {
		width = d.octetsOfNumber(width)
	}
	d.need(width, "the number")
	n := new(big.Int).SetBytes(d.in.Octets(width))
	return n.Rsh(n, uint(-width&7))
}

// length reads an unconstrained length, which is that of a fragment if more is to come.
func (d *decoder) length() (n int, hasMore bool) {
	d.align()
	offset := d.in.At()
	first := int(d.bits(8, "a length"))
	rest := first & 0x3F
	switch {
	case first < 0x80:
		return first, false
	case first < 0xC0:
		return rest<<8 | int(d.bits(8, "the rest of a length")), false
	case rest < 1 || rest > 4:
		d.fail(offset, "a length cannot start with %02X", first)
	}
	return rest * sixteenK, true
}

// sized reads the length of a string or a list, and has the units read that it counts, fragment by fragment.
func (d *decoder) sized(s *size, aligns bool, read func(n int)) {
	offset := d.in.At()
	isExtended := d.isExtended(s.isExtensible)
	total := 0
	if s.isConstrained() && !isExtended {
		total = s.low + int(d.constrained(uint64(s.high-s.low), "the length"))
		if aligns && total > 0 {
			d.align()
		}
		read(total)
	} else {
		for hasMore := true; hasMore; {
			var n int
			n, hasMore = d.length()
			read(n)
			total += n
		}
	}
	// The check of constraints would take this for an extension.
	if s.isExtensible && !isExtended && !s.has(total) {
		d.fail(offset, "the length %d is not in the root of its constraint, and is not marked as an extension", total)
	}
}

// units reads a string of bits or of octets.
func (d *decoder) units(s *size, unit int, what string) (all wire.Bits) {
	d.sized(s, s.alignsBits(unit), func(n int) {
		d.need(n*unit, what)
		if fragment := d.in.Octets(n * unit); all.Octets == nil {
			all.Octets = fragment
		} else {
			all.Octets = append(all.Octets, fragment...)
		}
		all.Length += n * unit
	})
	return all
}

// octets reads some that have an unconstrained length.
func (d *decoder) octets(what string) []byte { return d.units(&anySize, 8, what).Octets }

// semiConstrained reads a number from 0 up.
func (d *decoder) semiConstrained() *big.Int {
	offset := d.in.At()
	contents := d.octets("the number")
	if len(contents) == 0 {
		d.fail(offset, "a number has at least one octet")
	}
	return new(big.Int).SetBytes(contents)
}

// small reads a normally small number.
func (d *decoder) small(what string) int {
	offset := d.in.At()
	if !d.bit(what) {
		return int(d.bits(6, what))
	}
	n := d.semiConstrained()
	if n.BitLen() > 30 {
		d.fail(offset, "%s is more than any type has", what)
	}
	return int(n.Int64())
}
