package load

import (
	"strings"

	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// front is the part of a file that holds the names of its modules and of those that they import.
// Searching that alone keeps one file in a large folder quick.
type front struct {
	text   string
	opaque bool // any word may be in it
}

func (s *Set) frontOf(f *File) *front {
	if f.front == nil {
		data, _ := ReadFile(s.config.FS, f.Path) // a file that cannot be read holds nothing to find
		f.front = &front{text: strings.Clone(data[:frontLength(data)]), opaque: hidesWords(data)}
	}
	return f.front
}

func (s *Set) frontHas(f *File, word string) bool {
	return s.frontOf(f).opaque || strings.Contains(f.front.text, word)
}

// hidesWords reports whether a wide encoding or a non-breaking hyphen could hide a name from a search for its bytes.
func hidesWords(data string) bool {
	return source.WideEncoding(data) != nil || strings.Contains(data, "\u2011")
}

// frontLength reaches the first assignment of a file that is plainly one module. Any other file is all front.
func frontLength(data string) int {
	const keyword = "DEFINITIONS"
	const longestFront = 1 << 15
	at := strings.Index(data, keyword)
	if at < 0 || strings.Contains(data[at+len(keyword):], keyword) {
		return len(data)
	}
	signs := 0
	for t := range lex.Tokens(data[at:min(len(data), at+longestFront)]) {
		if t.Text == "::=" {
			signs++
		}
		// The first is that of the header.
		if signs == 2 {
			return at + int(t.Start)
		}
	}
	return len(data)
}
