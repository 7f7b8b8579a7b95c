package xmltree_test

import (
	"strings"
	"testing"

	"github.com/asnx/asnx/internal/base/xmltree"
)

func declaring(encoding string) string {
	return `<?xml version="1.0" encoding="` + encoding + `"?>`
}

// bigEndian is ASCII text in UTF-16.
func bigEndian(ascii string) string {
	return "\x00" + strings.Join(strings.Split(ascii, ""), "\x00")
}

func TestDecode(t *testing.T) {
	tests := []struct{ name, data, want string }{
		{"UTF-8", "<é/>", "<é/>"},
		{"UTF-8 with a mark", "\uFEFF" + declaring("utf-8") + "<é/>", declaring("utf-8") + "<é/>"},
		{"UTF-16, little end first", "\xFF\xFE<\x00\xE9\x00/\x00>\x00", "<é/>"},
		{"UTF-16, declared", "\xFE\xFF" + bigEndian(declaring("UTF-16")), declaring("UTF-16")},
		{"Latin-1", declaring("ISO-8859-1") + "<\xE9/>\r", declaring("ISO-8859-1") + "<é/>\n"},
	}
	for _, test := range tests {
		got, failure := xmltree.Decode(test.data)
		if failure != nil || got != test.want {
			t.Errorf("%s: got %q and %v, want %q", test.name, got, failure, test.want)
		}
	}
}

func TestDecodeRefuses(t *testing.T) {
	tests := []refusedDocument{
		{"‸" + declaring("UTF-16"), "but is not in it"},
		{"‸" + declaring("UTF-32"), "but is not in it"},
		{"‸\uFEFF" + declaring("ISO-8859-1"), "but is not in it"},
		{"‸" + declaring("runes"), "is not known"},
		{declaring("US-ASCII") + "<a>‸\xE9</a>", "not in the declared encoding"},
	}
	for _, test := range tests {
		before, after, _ := strings.Cut(test.marked, faultMark)
		_, failure := xmltree.Decode(before + after)
		if failure == nil || failure.Offset != len(before) || !strings.Contains(failure.Message, test.words) {
			t.Errorf("%q gives %#v, want %q", test.marked, failure, test.words)
		}
	}
}

func TestNormalizeLineEnds(t *testing.T) {
	tests := []struct{ text, in10, in11 string }{
		{"a\nb", "a\nb", "a\nb"},
		{"a\r\nb\r\rc\n\r", "a\nb\n\nc\n\n", "a\nb\n\nc\n\n"},
		{"a\u0085", "a\u0085", "a\n"},
		{"a\u2028", "a\u2028", "a\n"},
		{"a\r\u0085b\r\u2028", "a\n\u0085b\n\u2028", "a\nb\n\n"},
	}
	for _, test := range tests {
		for declaration, want := range map[string]string{"": test.in10, xml10: test.in10, xml11: test.in11} {
			got := xmltree.NormalizeLineEnds(declaration + test.text)
			if got != declaration+want {
				t.Errorf("%q becomes %q, want %q", test.text, got, declaration+want)
			}
		}
	}
}
