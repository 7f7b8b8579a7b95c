package xmltree

import (
	"bytes"
	"io"
	"sync"
)

// lineMark stands in packed text for a line feed and its margin. The byte after it is the width of the margin.
// XML cannot hold this character.
const lineMark = 0

// narrowestPacked leaves the margins of most documents as they are, since a mark takes time to unpack.
const narrowestPacked = 32

// Packed is the text of a Writer that packs its margins, which are up to three quarters of deeply nested XML.
// No piece ends within a mark.
type Packed [][]byte

// lines gives each text up to a mark, with what the mark stands for.
func (p Packed) lines(yield func(text, lineStart []byte) bool) {
	for _, piece := range p {
		for len(piece) > 0 {
			text, lineStart, rest := cutLine(piece)
			if !yield(text, lineStart) {
				return
			}
			piece = rest
		}
	}
}

// Bytes gives the text in full.
func (p Packed) Bytes() []byte {
	size := 0
	for text, lineStart := range p.lines {
		size += len(text) + len(lineStart)
	}
	all := make([]byte, 0, size)
	for text, lineStart := range p.lines {
		all = append(all, text...)
		all = append(all, lineStart...)
	}
	return all
}

const writeSize = 64 << 10

var writeBuffers = sync.Pool{New: func() any { return bytes.NewBuffer(make([]byte, 0, writeSize+usualLine)) }}

// WriteTo writes the text in full, and may be called again.
func (p Packed) WriteTo(w io.Writer) (written int64, err error) {
	buffer := writeBuffers.Get().(*bytes.Buffer)
	defer writeBuffers.Put(buffer)
	buffer.Reset()
	for text, lineStart := range p.lines {
		buffer.Write(text)
		buffer.Write(lineStart)
		if buffer.Len() < writeSize {
			continue
		}
		n, err := buffer.WriteTo(w)
		written += n
		if err != nil {
			return written, err
		}
	}
	n, err := buffer.WriteTo(w)
	return written + n, err
}

// cutLine gives the text up to the first mark, what that stands for, and the rest.
func cutLine(piece []byte) (text, lineStart, rest []byte) {
	at := bytes.IndexByte(piece, lineMark)
	if at < 0 {
		return piece, nil, nil
	}
	return piece[:at], margin[:1+int(piece[at+1])], piece[at+2:]
}
