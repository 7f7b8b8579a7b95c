package bitstream_test

import (
	"bytes"
	"encoding/binary"
	"testing"

	"github.com/asnx/asnx/internal/codec/bitstream"
)

func TestTheFirstBitIsTheMostSignificant(t *testing.T) {
	var w bitstream.Writer
	w.Bit(true)
	w.Uint(0x5, 4)
	w.Octets([]byte{0xAB, 0xFF}, 10)
	w.Align()
	w.Uint(1, 1)
	if want := []byte{0xAD, 0x5E, 0x80}; !bytes.Equal(w.Data, want) || w.Length != 17 {
		t.Errorf("wrote %d bits of %X, want 17 of %X", w.Length, w.Data, want)
	}
}

func TestEveryWidthReadsBackAtEveryOffset(t *testing.T) {
	const pattern = 0xD1B5_4A32_D192_ED03
	for offset := range 9 {
		for width := range 65 {
			number := uint64(pattern) >> (64 - width)
			octets := binary.BigEndian.AppendUint64(nil, number<<(64-width))[:(width+7)/8]
			var w bitstream.Writer
			w.Uint(1<<offset-1, offset)
			w.Uint(number, width)
			w.Octets(octets, width)
			w.Bit(true)
			r := bitstream.NewReader(w.Data, w.Length)
			r.Skip(offset)
			if got := r.Uint(width); got != number {
				t.Errorf("%d bits at %d read as %X, want %X", width, offset, got, number)
			}
			if got := r.Octets(width); !bytes.Equal(got, octets) || r.Left() != 1 {
				t.Errorf("%d bits after those read as %X, want %X", width, got, octets)
			}
		}
	}
}
