package xmltree_test

import (
	"testing"

	"github.com/asnx/asnx/internal/base/xmltree"
)

type runeRange struct{ first, last rune }

// The characters of names, from XML section 2.3.
var (
	nameStarts = []runeRange{
		{':', ':'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}, {0xC0, 0xD6}, {0xD8, 0xF6}, {0xF8, 0x2FF}, {0x370, 0x37D},
		{0x37F, 0x1FFF}, {0x200C, 0x200D}, {0x2070, 0x218F}, {0x2C00, 0x2FEF}, {0x3001, 0xD7FF}, {0xF900, 0xFDCF},
		{0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF},
	}
	nameFollowers = []runeRange{{'-', '.'}, {'0', '9'}, {0xB7, 0xB7}, {0x300, 0x36F}, {0x203F, 0x2040}}
)

func inRanges(ranges []runeRange, c rune) bool {
	for _, r := range ranges {
		if r.first <= c && c <= r.last {
			return true
		}
	}
	return false
}

func TestEveryCharacterInAName(t *testing.T) {
	for _, scalars := range []runeRange{{0, 0xD7FF}, {0xE000, 0x10FFFF}} {
		for c := scalars.first; c <= scalars.last; c++ {
			canStart := inRanges(nameStarts, c)
			if xmltree.IsName(string(c)) != canStart {
				t.Fatalf("%U starts a name: want %v", c, canStart)
			}
			canFollow := canStart || inRanges(nameFollowers, c)
			if xmltree.IsName("a"+string(c)) != canFollow {
				t.Fatalf("%U continues a name: want %v", c, canFollow)
			}
		}
	}
}

func TestKindsOfName(t *testing.T) {
	tests := []struct {
		text                string
		name, ncName, qName bool
	}{
		{text: "a", name: true, ncName: true, qName: true},
		{text: "a:b", name: true, qName: true},
		{text: "a:", name: true},
		{text: ":b", name: true},
		{text: "a:1", name: true},
		{text: "a:b:c", name: true},
		{text: ""},
		{text: "1:b"},
		{text: "a b"},
		{text: "a\xFF"},
	}
	for _, test := range tests {
		if xmltree.IsName(test.text) != test.name {
			t.Errorf("IsName(%q): want %v", test.text, test.name)
		}
		if xmltree.IsNCName(test.text) != test.ncName {
			t.Errorf("IsNCName(%q): want %v", test.text, test.ncName)
		}
		_, _, ok := xmltree.SplitQName(test.text)
		if ok != test.qName {
			t.Errorf("SplitQName(%q) succeeds: want %v", test.text, test.qName)
		}
	}
}

func TestSplitQName(t *testing.T) {
	for text, want := range map[string]xmltree.Name{"a": {Local: "a"}, "p:a": {Prefix: "p", Local: "a"}} {
		prefix, local, _ := xmltree.SplitQName(text)
		if prefix != want.Prefix || local != want.Local {
			t.Errorf("SplitQName(%q) = %q, %q", text, prefix, local)
		}
		if want.String() != text {
			t.Errorf("%q is put together as %q", text, want)
		}
	}
}

func TestIsURI(t *testing.T) {
	tests := map[string]bool{
		"": true, "urn:a!~": true, "é\uFFFD\U00010000": true,
		"a b": false, "a\t": false, "\x7F": false, "\uFFFE": false, "\uFFFF": false, "\xFF": false,
	}
	for text, want := range tests {
		if xmltree.IsURI(text) != want {
			t.Errorf("IsURI(%q): want %v", text, want)
		}
	}
}
