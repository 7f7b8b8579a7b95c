package xmltree_test

import (
	"strings"
	"testing"

	"github.com/asnx/asnx/internal/base/xmltree"
)

func written(n *xmltree.Node, canonical bool) string {
	w := xmltree.Writer{Canonical: canonical}
	w.Node(n, 0)
	return string(w.Out)
}

func TestLayout(t *testing.T) {
	tests := []struct{ document, indented, canonical string }{
		{"<a></a>", "<a/>", "<a></a>"},
		{"<a>1</a>", "<a>1</a>", "<a>1</a>"},
		{"<a><b><c/></b></a>", "<a>\n  <b>\n    <c/>\n  </b>\n</a>", "<a>\n<b>\n<c></c></b></a>"},
		{"<a>1<b><c/></b>&lt;</a>", "<a>1<b><c/></b>&lt;</a>", "<a>1<b><c></c></b>&lt;</a>"},
		{"<a>1<!--<--><?p?><?q  <?></a>", "<a>1<!--<--><?p?><?q <?></a>", "<a>1<!--<--><?p?><?q <?></a>"},
		{"<xml:a z='1' b='2'/>", `<xml:a z="1" b="2"/>`, `<xml:a b="2" z="1"></xml:a>`},
	}
	for _, test := range tests {
		root := parse(t, test.document)
		indented := written(root, false)
		if indented != test.indented {
			t.Errorf("%q is indented as %q, want %q", test.document, indented, test.indented)
		}
		canonical := written(root, true)
		if canonical != test.canonical {
			t.Errorf("%q has the canonical form %q, want %q", test.document, canonical, test.canonical)
		}
	}
}

func TestVerbatimAddsNoWhiteSpace(t *testing.T) {
	const document = "<a><b><c/></b>1</a>"
	root := parse(t, document)
	root.Verbatim = true
	got := written(root, false)
	if got != document {
		t.Errorf("wrote %q", got)
	}
}

func TestCanonicalOrderOfAttributes(t *testing.T) {
	root := parse(t, `<a n2:b="" n10:c="" n10:b="" z="" xmlns:n2="u" xmlns:n10="v" xmlns="w"/>`)
	const want = `<a xmlns="w" xmlns:n10="v" xmlns:n2="u" z="" n2:b="" n10:b="" n10:c=""></a>`
	got := written(root, true)
	if got != want {
		t.Errorf("wrote %s, want %s", got, want)
	}
}

func TestStartTagSeparatesAttributes(t *testing.T) {
	var w xmltree.Writer
	w.StartTag(parse(t, "<a b='1' c='2' d='3'/>"), "\n")
	if string(w.Out) != "<a b=\"1\"\n c=\"2\"\n d=\"3\"" {
		t.Errorf("wrote %q", w.Out)
	}
}

func TestMarginStopsGrowing(t *testing.T) {
	for depth, spaces := range map[int]int{0: 0, 1: 2, 64: 128, 65: 128} {
		var w xmltree.Writer
		w.NewLine(depth)
		if string(w.Out) != "\n"+strings.Repeat(" ", spaces) {
			t.Errorf("the margin at depth %d is %q", depth, w.Out)
		}
	}
}

func TestEscaping(t *testing.T) {
	tests := []struct {
		text, inAttribute, inContent string
		needsXML11                   bool
	}{
		{" '~é\u00A0\u2029", " '~é\u00A0\u2029", " '~é\u00A0\u2029", false},
		{`a&<>"b`, `a&amp;&lt;>&quot;b`, `a&amp;&lt;&gt;"b`, false},
		{"\t\n\r", "&#x9;&#xA;&#xD;", "\t\n&#xD;", false},
		{"\x7F\u009F\u2028", "&#x7F;&#x9F;&#x2028;", "&#x7F;&#x9F;&#x2028;", false},
		{"\x00\uFFFE\uFFFF\xFF", "\uFFFD\uFFFD\uFFFD\uFFFD", "\uFFFD\uFFFD\uFFFD\uFFFD", false},
		{"\x1F", "&#x1F;", "&#x1F;", true},
		{"\x01\r", "&#x1;&#xD;", "&#x1;&#xD;", true},
	}
	for _, test := range tests {
		element := &xmltree.Node{Name: xmltree.Name{Local: "a"}, Text: test.text}
		element.Set("b", test.text)
		var w xmltree.Writer
		w.Node(element, 0)
		want := `<a b="` + test.inAttribute + `">` + test.inContent + "</a>"
		if string(w.Out) != want || w.NeedsXML11 != test.needsXML11 {
			t.Errorf("%q is written as %q, and NeedsXML11 is %v", test.text, w.Out, w.NeedsXML11)
		}
	}
}

func TestWrittenDeclaration(t *testing.T) {
	tests := []struct {
		writer xmltree.Writer
		want   string
	}{
		{xmltree.Writer{}, `<?xml version="1.0" encoding="UTF-8"?>`},
		{xmltree.Writer{NeedsXML11: true}, `<?xml version="1.1" encoding="UTF-8"?>`},
		{xmltree.Writer{Canonical: true}, xml11},
		{xmltree.Writer{Canonical: true, NeedsXML11: true}, xml11},
	}
	for _, test := range tests {
		got := test.writer.Declaration()
		if got != test.want+"\n" {
			t.Errorf("%+v declares %q, want %q", test.writer, got, test.want)
		}
	}
}
