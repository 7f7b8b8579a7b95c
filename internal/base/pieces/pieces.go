// Package pieces handles a text that is held in many slices, without joining them.
package pieces

import (
	"bufio"
	"bytes"
	"io"
	"sync"
)

// Size is the length of the text.
func Size(text [][]byte) (size int64) {
	for _, piece := range text {
		size += int64(len(piece))
	}
	return size
}

const bufferSize = 64 << 10

var buffers = sync.Pool{New: func() any { return new([bufferSize]byte) }}

// Write gathers short pieces, so that a file gets few system calls.
func Write(w io.Writer, text [][]byte) (written int64, err error) {
	buffer := buffers.Get().(*[bufferSize]byte)
	defer buffers.Put(buffer)
	for len(text) > 0 && err == nil {
		var next []byte
		next, text = gather(buffer[:0], text)
		var n int
		n, err = w.Write(next)
		written += int64(n)
	}
	return written, err
}

// gather joins the first pieces in a buffer, or gives the first as it is if that is long.
func gather(buffer []byte, text [][]byte) (joined []byte, rest [][]byte) {
	isLong := func(piece []byte) bool { return len(piece) > cap(buffer)/2 }
	if isLong(text[0]) {
		return text[0], text[1:]
	}
	for len(text) > 0 && !isLong(text[0]) && len(buffer)+len(text[0]) <= cap(buffer) {
		buffer = append(buffer, text[0]...)
		text = text[1:]
	}
	return buffer, text
}

// StartOf reports whether a reader starts with the text.
func StartOf(r io.Reader, text [][]byte) bool {
	buffered := bufio.NewReaderSize(r, int(min(Size(text), bufferSize)))
	for _, piece := range text {
		for len(piece) > 0 {
			n := min(len(piece), buffered.Size())
			if next, _ := buffered.Peek(n); !bytes.Equal(next, piece[:n]) { // an error leaves it short
				return false
			}
			_, _ = buffered.Discard(n) // those bytes are there
			piece = piece[n:]
		}
	}
	return true
}
