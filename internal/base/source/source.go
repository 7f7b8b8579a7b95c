// Package source holds decoded files, places in them, and the findings made about them.
package source

import (
	"sort"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
)

// File is a decoded text with the name that findings show.
type File struct {
	Name string
	Text string

	index      sync.Once
	lineStarts []int32
	// counts has the number of characters before each stride of a text that is not ASCII, so that a column of a long
	// line is quick to find.
	counts []int32
}

// BuiltIn is the name of the text of the modules that need no import.
const BuiltIn = "<built-in>"

// Loc is a span of a file. The zero Loc is nowhere.
type Loc struct {
	File *File
	ast.Span
}

// At locates a node of the file.
func (f *File) At(n ast.Node) Loc { return Loc{f, n.Extent()} }

// Between locates the bytes from start to end.
func (f *File) Between(start, end int) Loc {
	return Loc{f, ast.Span{Start: int32(start), End: int32(end)}}
}

// Where lets a struct that embeds a Loc give it up through an interface.
func (l Loc) Where() Loc { return l }

// Written is the text at the location.
func (l Loc) Written() string {
	if l.File == nil {
		return ""
	}
	return l.File.Text[min(int(l.Start), len(l.File.Text)):min(int(l.End), len(l.File.Text))]
}

// Place gives the line and columns of the start of the location.
func (l Loc) Place() diag.Place {
	f := l.File
	if f == nil {
		return diag.Place{}
	}
	start := min(int(l.Start), len(f.Text))
	line := f.line(start)
	from := int(f.lineStarts[line-1])
	to := len(f.Text)
	if line < len(f.lineStarts) {
		to = int(f.lineStarts[line]) - 1
	}
	column := 1 + f.width(from, start)
	return diag.Place{
		File: f.Name, Line: line, Column: column, Text: f.Text[from:to],
		EndColumn: column + max(1, f.width(start, max(start, min(int(l.End), to)))),
	}
}

// Contains reports whether another location is within this one.
func (l Loc) Contains(other Loc) bool {
	return l.File == other.File && l.Start <= other.Start && other.End <= l.End
}

func (f *File) line(offset int) int {
	f.index.Do(f.indexLines)
	return sort.Search(len(f.lineStarts), func(i int) bool { return int(f.lineStarts[i]) > offset })
}

const stride = 256 // bytes

// width counts the characters between two offsets.
func (f *File) width(from, to int) int { return f.charactersBefore(to) - f.charactersBefore(from) }

func (f *File) charactersBefore(offset int) int {
	if f.counts == nil {
		return offset
	}
	return int(f.counts[offset/stride]) + countCharacters(f.Text[offset-offset%stride:offset])
}

// offsetOf is the inverse of charactersBefore.
func (f *File) offsetOf(characters int) int {
	if f.counts == nil {
		return min(characters, len(f.Text))
	}
	near := sort.Search(len(f.counts), func(i int) bool { return int(f.counts[i]) > characters }) - 1
	passed := int(f.counts[near])
	for offset := near * stride; offset < len(f.Text); offset++ {
		if !utf8.RuneStart(f.Text[offset]) {
			continue
		}
		if passed == characters {
			return offset
		}
		passed++
	}
	return len(f.Text)
}

// countCharacters counts those that start in a text, which may be cut within one.
func countCharacters(text string) (n int) {
	for _, b := range []byte(text) {
		if utf8.RuneStart(b) {
			n++
		}
	}
	return n
}

func (f *File) indexLines() {
	if utf8.RuneCountInString(f.Text) < len(f.Text) {
		f.counts = make([]int32, len(f.Text)/stride+1)
		for i := range f.counts[1:] {
			f.counts[i+1] = f.counts[i] + int32(countCharacters(f.Text[i*stride:(i+1)*stride]))
		}
	}
	f.lineStarts = make([]int32, 1, 1+strings.Count(f.Text, "\n"))
	for at := 0; ; {
		n := strings.IndexByte(f.Text[at:], '\n')
		if n < 0 {
			return
		}
		at += n + 1
		f.lineStarts = append(f.lineStarts, int32(at))
	}
}

// Locate is the inverse of Loc.Place, for a place of this file.
func (f *File) Locate(p diag.Place) Loc {
	f.index.Do(f.indexLines)
	start := int(f.lineStarts[min(max(p.Line, 1), len(f.lineStarts))-1])
	start = f.offsetOf(f.charactersBefore(start) + max(0, p.Column-1))
	return f.Between(start, start)
}

// Line is the whole line that the location starts on.
func (l Loc) Line() Loc {
	l.File.index.Do(l.File.indexLines)
	start := int(l.File.lineStarts[l.File.line(int(l.Start))-1])
	return l.File.Between(start, start+len(l.Place().Text))
}
