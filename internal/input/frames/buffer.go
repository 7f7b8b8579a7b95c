// Package frames finds the messages in a file or a pipe: raw bytes, PEM or hexadecimal text. It holds little more than
// one message at a time.
package frames

import (
	"bytes"
	"errors"
	"io"

	"github.com/asnx/asnx/internal/base/limit"
)

// buffer is what has been read of a stream and not yet taken.
type buffer struct {
	data []byte
	// offset counts the octets that have been taken.
	offset int64
	rest   io.Reader // nil at the end
	// size is that of the stream, or 0 if that is not known.
	size int64
	err  error
}

const chunk = 64 << 10

// fill reads until there are some octets, and reports whether there are. What has been taken stays as it is.
func (b *buffer) fill(n int) bool {
	for len(b.data) < n && b.rest != nil {
		if len(b.data) == cap(b.data) {
			likely := max(int64(2*len(b.data)), min(int64(n), b.size-b.offset+1))
			b.data = append(make([]byte, 0, max(int(likely), len(b.data)+chunk)), b.data...)
		}
		read, err := b.rest.Read(b.data[len(b.data):cap(b.data)])
		b.data = b.data[:len(b.data)+read]
		if err != nil {
			b.rest = nil
		}
		if err != nil && !errors.Is(err, io.EOF) {
			b.err = err
		}
	}
	return len(b.data) >= n
}

func (b *buffer) take(n int) []byte {
	taken := b.data[:n:n]
	b.data = b.data[n:]
	b.offset += int64(n)
	return taken
}

// longestText allows for the separators and the columns of hexadecimal text.
const longestText = 6 * limit.Bytes

// line takes the next one, with its end. It gives nil if there is none, or if it is too long.
func (b *buffer) line() []byte {
	for searched := 0; searched <= longestText; {
		if at := bytes.IndexAny(b.data[searched:], "\r\n"); at >= 0 {
			end := searched + at + 1
			if b.data[end-1] == '\r' && b.fill(end+1) && b.data[end] == '\n' {
				end++
			}
			return b.take(end)
		}
		searched = len(b.data)
		if !b.fill(searched + 1) {
			break
		}
	}
	if len(b.data) == 0 || b.rest != nil {
		return nil
	}
	return b.take(len(b.data))
}
