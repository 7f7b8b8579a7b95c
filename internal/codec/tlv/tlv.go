// Package tlv reads and writes the tags and lengths of X.690 clause 8.1. It knows nothing of types.
package tlv

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"math/bits"
	"slices"

	"github.com/asnx/asnx/internal/base/limit"
)

// Class is that of a tag. The classes are in their canonical order.
type Class uint8

// The classes.
const (
	Universal Class = iota
	Application
	Context
	Private
)

// Tag is a class and a number.
type Tag struct {
	Class  Class
	Number uint64
}

func (t Tag) String() string {
	return fmt.Sprintf("[%s%d]", [...]string{"UNIVERSAL ", "APPLICATION ", "", "PRIVATE "}[t.Class], t.Number)
}

// Compare gives the canonical order.
func (t Tag) Compare(other Tag) int {
	return cmp.Or(cmp.Compare(t.Class, other.Class), cmp.Compare(t.Number, other.Number))
}

// Indefinite is the length of contents that end with two zero octets.
const Indefinite = -1

// Header is what comes before the contents of an encoding.
type Header struct {
	Tag
	// Size counts its own octets, and Length those that it claims for the contents.
	Size          int
	Length        int64
	IsConstructed bool
	// IsLongTag and IsLongLength say that fewer octets would have done.
	IsLongTag, IsLongLength bool
}

// ErrShort is the error for an encoding that ends too early.
var ErrShort = errors.New("the bytes end within a tag or a length")

// ErrDeep is the error for too many indefinite lengths within one another.
var ErrDeep = fmt.Errorf("this is nested more than %d levels deep", limit.Nesting)

const (
	constructedBit = 0x20
	longTag        = 0x1F
	more           = 0x80
)

// Read reads the header at the start of some data.
func Read(data []byte) (h Header, err error) {
	if len(data) < 2 {
		return h, ErrShort
	}
	h.Class = Class(data[0] >> 6)
	h.IsConstructed = data[0]&constructedBit != 0
	h.Number = uint64(data[0] & longTag)
	h.Size = 1
	if h.Number == longTag {
		if err := h.readLongTag(data); err != nil {
			return h, err
		}
	}
	first := data[h.Size]
	h.Size++
	h.Length = int64(first)
	if first&more != 0 {
		err = h.readLongLength(data, int(first&^more))
	}
	return h, err
}

func (h *Header) readLongTag(data []byte) error {
	const mostOctets = 9
	h.Number = 0
	for isLast := false; !isLast; h.Size++ {
		if h.Size > mostOctets {
			return errors.New("the number of a tag has more than 63 bits")
		}
		if h.Size+1 >= len(data) {
			return ErrShort
		}
		h.Number = h.Number<<7 | uint64(data[h.Size]&^more)
		isLast = data[h.Size]&more == 0
	}
	h.IsLongTag = h.Number < longTag || data[1] == more
	return nil
}

func (h *Header) readLongLength(data []byte, count int) error {
	const reserved = 0x7F
	switch {
	case count == 0 && !h.IsConstructed:
		return errors.New("a primitive encoding cannot have an indefinite length")
	case count == 0:
		h.Length = Indefinite
		return nil
	case count == reserved:
		return errors.New("a length cannot start with FF")
	case h.Size+count > len(data):
		return ErrShort
	}
	h.Length = 0
	for _, octet := range data[h.Size : h.Size+count] {
		if h.Length >= 1<<54 {
			return errors.New("the length is more than any message has")
		}
		h.Length = h.Length<<8 | int64(octet)
	}
	h.IsLongLength = h.Length < more || data[h.Size] == 0
	h.Size += count
	return nil
}

// IsEnd reports whether data starts with the two octets that end contents of indefinite length.
func IsEnd(data []byte) bool { return len(data) >= 2 && data[0] == 0 && data[1] == 0 }

// Extent gives the size of the encoding at the start of some data. With ErrShort, it gives the least that it can be.
func Extent(data []byte) (size int64, err error) {
	for open := 0; ; {
		if open > 0 && IsEnd(data[size:]) {
			open--
			size += 2
		} else {
			h, err := Read(data[size:])
			if err != nil {
				return int64(len(data)) + 1, err
			}
			size += int64(h.Size) + max(h.Length, 0)
			if h.Length == Indefinite {
				open++
			}
			if open > limit.Nesting {
				return int64(len(data)) + 1, ErrDeep
			}
		}
		if size > int64(len(data)) {
			return size, ErrShort
		}
		if open == 0 {
			return size, nil
		}
	}
}

// Begin appends a tag and room for a length. The contents follow, and then End with the size that Begin has left.
func Begin(out []byte, tag Tag, isConstructed bool) []byte {
	first := byte(tag.Class) << 6
	if isConstructed {
		first |= constructedBit
	}
	if tag.Number < longTag {
		return append(out, first|byte(tag.Number), 0)
	}
	return append(AppendBase128(append(out, first|longTag), tag.Number), 0)
}

// End sets the length of the contents from a start, in the fewest octets.
func End(out []byte, start int) []byte {
	length := len(out) - start
	if length < more {
		out[start-1] = byte(length)
		return out
	}
	octets := binary.BigEndian.AppendUint64(make([]byte, 0, 8), uint64(length))
	octets = octets[bits.LeadingZeros64(uint64(length))/8:]
	out[start-1] = more | byte(len(octets))
	return slices.Insert(out, start, octets...)
}

// AppendBase128 appends a number in seven bits to an octet, as tags and arcs are written.
func AppendBase128(out []byte, n uint64) []byte {
	for shift := max(0, bits.Len64(n)-1) / 7 * 7; shift > 0; shift -= 7 {
		out = append(out, more|byte(n>>shift))
	}
	return append(out, byte(n)&^more)
}
