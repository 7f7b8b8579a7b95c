package load

import (
	"iter"
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/base/parallel"
)

// scansBeforeIndex is how often the files of an area are searched one by one. For the few imports of one file that is
// quickest, but for many it would grow with their number times that of the files.
const scansBeforeIndex = 8

// shelf is the unnamed files of an area.
type shelf struct {
	files []*File

	frontScans int
	byWord     map[string][]int // the positions of the files whose fronts have a word
	opaque     []int

	keyScans int
	byKey    map[string][]*Module
	isKeying bool
}

// mayName gives the files whose fronts may have a name, in order.
func (s *Set) mayName(h *shelf, name string) []*File {
	h.frontScans++
	if h.frontScans <= scansBeforeIndex || firstWord(name) != name {
		return h.files
	}
	if h.byWord == nil {
		s.indexFronts(h)
	}
	positions := slices.Concat(h.byWord[name], h.opaque)
	slices.Sort(positions)
	files := make([]*File, len(positions))
	for i, at := range positions {
		files[i] = h.files[at]
	}
	return files
}

func (s *Set) indexFronts(h *shelf) {
	parallel.Each(len(h.files), func(i int) { s.frontOf(h.files[i]) })
	h.byWord = map[string][]int{}
	for i, f := range h.files {
		if f.front.opaque {
			h.opaque = append(h.opaque, i)
			continue
		}
		for word := range wordsIn(f.front.text) {
			if known := h.byWord[word]; len(known) == 0 || known[len(known)-1] != i {
				h.byWord[word] = append(known, i)
			}
		}
	}
}

// wordsIn yields all that is spelt as a name. It needs no lexer, since the text may be XML, or have any fault.
func wordsIn(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for {
			start := strings.IndexFunc(text, isLetter)
			if start < 0 {
				return
			}
			word := firstWord(text[start:])
			if !yield(word) {
				return
			}
			text = text[start+len(word):]
		}
	}
}

func isLetter(r rune) bool { return r|0x20 >= 'a' && r|0x20 <= 'z' }

// firstWord gives the name that a text starts with, which may be empty.
func firstWord(text string) string {
	continuesAt := func(i int) bool {
		return i < len(text) && (isLetter(rune(text[i])) || strings.IndexByte("0123456789_", text[i]) >= 0)
	}
	if text == "" || !isLetter(rune(text[0])) {
		return ""
	}
	end := 1
	for continuesAt(end) || (continuesAt(end+1) && text[end] == '-') {
		end++
	}
	return text[:end]
}

// mayHaveKey gives the modules that may be what a query asks for, in order.
func (s *Set) mayHaveKey(h *shelf, q Query) []*Module {
	h.keyScans++
	if h.keyScans <= scansBeforeIndex {
		return s.modulesOf(h.files, func(f *File) bool {
			data, _ := ReadFile(s.config.FS, f.Path) // a file that cannot be read holds nothing to find
			return strings.Contains(data, q.Word) || hidesWords(data)
		})
	}
	if h.byKey == nil {
		all := s.modulesOf(h.files, func(*File) bool { return true })
		if h.isKeying {
			return all // to work out a key has taken an import, and so this search
		}
		h.isKeying = true
		byKey := map[string][]*Module{}
		for _, m := range all {
			byKey[q.KeyOf(m)] = append(byKey[q.KeyOf(m)], m)
		}
		h.byKey = byKey
	}
	return h.byKey[q.Key]
}
