package tlv_test

import (
	"encoding/hex"
	"errors"
	"testing"

	"github.com/asnx/asnx/internal/codec/tlv"
)

func bytesOf(t *testing.T, digits string) []byte {
	t.Helper()
	data, err := hex.DecodeString(digits)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestHeadersReadAsTheyAreWritten(t *testing.T) {
	for _, test := range []struct {
		tag    tlv.Tag
		length int
		header string
	}{
		{tlv.Tag{Number: 30}, 127, "3e7f"},
		{tlv.Tag{Class: tlv.Application, Number: 31}, 128, "7f1f8180"},
		{tlv.Tag{Class: tlv.Context, Number: 128}, 255, "bf810081ff"},
		{tlv.Tag{Class: tlv.Private, Number: 1<<63 - 1}, 65536, "ffffffffffffffffff7f83010000"},
	} {
		out := tlv.Begin(nil, test.tag, true)
		out = tlv.End(append(out, make([]byte, test.length)...), len(out))
		if got := hex.EncodeToString(out[:len(out)-test.length]); got != test.header {
			t.Errorf("%s has the header %s, want %s", test.tag, got, test.header)
		}
		want := tlv.Header{Tag: test.tag, Size: len(test.header) / 2, Length: int64(test.length), IsConstructed: true}
		if got, err := tlv.Read(out); got != want || err != nil {
			t.Errorf("%s reads as %+v, %v", test.header, got, err)
		}
	}
}

func TestNeedlessOctetsAreNoticed(t *testing.T) {
	for digits, want := range map[string][2]bool{
		"1f1e00": {true, false}, "1f802000": {true, false}, "04817f": {false, true}, "04820080": {false, true},
	} {
		if h, err := tlv.Read(bytesOf(t, digits)); err != nil || [2]bool{h.IsLongTag, h.IsLongLength} != want {
			t.Errorf("%s reads as %+v, %v", digits, h, err)
		}
	}
}

func TestExtent(t *testing.T) {
	const malformed = 0
	for _, test := range []struct {
		digits  string
		size    int64
		isShort bool
	}{
		{"050005", 2, false},
		{"30803080040200000000000005", 12, false},
		{"30", 2, true},
		{"1f81", 3, true},
		{"048201", 4, true},
		{"0484ffffffff", 1<<32 + 5, true},
		{"3080050000", 6, true},
		{"0480", malformed, false},
		{"04ff", malformed, false},
		{"0488ffffffffffffffff", malformed, false},
		{"1fffffffffffffffffff7f00", malformed, false},
	} {
		size, err := tlv.Extent(bytesOf(t, test.digits))
		if err != nil && !errors.Is(err, tlv.ErrShort) {
			size = malformed
		}
		if size != test.size || errors.Is(err, tlv.ErrShort) != test.isShort {
			t.Errorf("%s has the extent %d, %v", test.digits, size, err)
		}
	}
}
