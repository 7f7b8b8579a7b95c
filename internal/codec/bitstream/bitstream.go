// Package bitstream reads and writes bits, the most significant of each octet first. It knows nothing of types.
package bitstream

import "encoding/binary"

// Reader reads the first bits of some octets. A caller asks Left before it reads.
type Reader struct {
	data    []byte
	at, end int
}

// NewReader reads a number of bits.
func NewReader(data []byte, length int) Reader { return Reader{data: data, end: length} }

// At counts the bits that have been read.
func (r *Reader) At() int { return r.at }

// Left counts those that have not.
func (r *Reader) Left() int { return r.end - r.at }

// Skip passes some bits.
func (r *Reader) Skip(n int) { r.at += n }

// Uint reads up to 64 bits as a number.
func (r *Reader) Uint(n int) uint64 {
	first, skipped := r.at/8, r.at%8
	r.at += n
	if n+skipped <= 64 && first+8 <= len(r.data) {
		return binary.BigEndian.Uint64(r.data[first:]) << skipped >> (64 - n)
	}
	var number uint64
	for i := r.at - n; i < r.at; i++ {
		number = number<<1 | uint64(r.data[i/8]>>(7-i%8)&1)
	}
	return number
}

// Octets reads any number of bits, and puts zeros after them up to a whole octet. The result may share the data.
func (r *Reader) Octets(n int) []byte {
	if r.at%8 == 0 && n%8 == 0 {
		r.at += n
		return r.data[(r.at-n)/8 : r.at/8 : r.at/8]
	}
	octets := make([]byte, (n+7)/8)
	for i := range octets {
		size := min(8, n-8*i)
		octets[i] = byte(r.Uint(size) << (8 - size))
	}
	return octets
}

// Writer collects bits. The rest of its last octet is zeros.
type Writer struct {
	Data   []byte
	Length int
}

// Uint writes a number in up to 64 bits.
func (w *Writer) Uint(number uint64, n int) {
	for n > 0 {
		free := -w.Length & 7
		if free == 0 {
			w.Data = append(w.Data, 0)
			free = 8
		}
		size := min(n, free)
		n -= size
		w.Data[len(w.Data)-1] |= byte(number>>n&(1<<size-1)) << (free - size)
		w.Length += size
	}
}

// Bit writes one bit.
func (w *Writer) Bit(isSet bool) {
	if isSet {
		w.Uint(1, 1)
	} else {
		w.Uint(0, 1)
	}
}

// Octets writes the first bits of some octets.
func (w *Writer) Octets(octets []byte, n int) {
	if w.Length%8 == 0 {
		w.Data = append(w.Data, octets[:n/8]...)
		w.Length += n / 8 * 8
	} else {
		for _, octet := range octets[:n/8] {
			w.Uint(uint64(octet), 8)
		}
	}
	if rest := n % 8; rest > 0 {
		w.Uint(uint64(octets[n/8]>>(8-rest)), rest)
	}
}

// Align writes zeros up to a whole octet.
func (w *Writer) Align() { w.Length = 8 * len(w.Data) }
