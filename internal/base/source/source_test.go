package source

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func TestPlacesOfEveryCharacter(t *testing.T) {
	f := &File{Text: strings.Repeat("aé€😀", 100) + "\n\n" + strings.Repeat("ü", 3*stride)}
	line, column := 1, 1
	for offset, r := range f.Text {
		p := f.Between(offset, offset+utf8.RuneLen(r)).Place()
		if p.Line != line || p.Column != column || p.EndColumn != column+1 {
			t.Fatalf("offset %d is at %d:%d to %d, want %d:%d", offset, p.Line, p.Column, p.EndColumn, line, column)
		}
		if back := f.Locate(p).Start; int(back) != offset {
			t.Fatalf("%d:%d is at offset %d, want %d", line, column, back, offset)
		}
		column++
		if r == '\n' {
			line++
			column = 1
		}
	}
}
