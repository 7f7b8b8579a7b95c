package xmltree_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/asnx/asnx/internal/base/xmltree"
)

const listDepth = 4

// longList has items that use a prefix from outside, with comments, and with a long list within some.
func longList(items int, middle string) string {
	var b strings.Builder
	b.WriteString(`<top xmlns:p="old"><list xmlns:p="new">`)
	for i := range items {
		fmt.Fprintf(&b, `<p:item n="%d">%s</p:item> `, i, strings.Repeat("<x>&lt;</x>", i%100))
		if i%7 == 0 {
			b.WriteString("<!--aside-->")
		}
		if i == items/2 {
			b.WriteString(middle)
		}
	}
	return b.String() + "</list><after/></top>"
}

// visit describes each element that a way of stepping comes to.
func visit(n *xmltree.Node, next func(*xmltree.Node) *xmltree.Node) []string {
	seen := []string{fmt.Sprint(n.Space, n.Local, n.Attrs, n.Span, n.HasText(), n.Content())}
	for c := n.FirstElement(); c != nil; c = next(c) {
		seen = append(seen, fmt.Sprint("within ", c.Parent.Span))
		seen = append(seen, visit(c, next)...)
	}
	return seen
}

func parseLazily(t *testing.T, document string) *xmltree.Node {
	t.Helper()
	root, failure := xmltree.ParseLazily(document, listDepth)
	if failure != nil {
		t.Fatal(failure)
	}
	return root
}

func TestLazyTreeIsTheWholeTree(t *testing.T) {
	documents := []string{
		longList(55, ""), longList(56, ""), longList(57, ""), longList(300, ""), longList(300, "text"),
		`<!DOCTYPE top [<!ENTITY two "<a/><b/>">]>` + longList(300, strings.Repeat("&two;", 50)),
	}
	for i, document := range documents {
		whole, _ := xmltree.Parse(document, listDepth)
		want := visit(whole, (*xmltree.Node).NextElement)
		lazy := parseLazily(t, document)
		for _, next := range []func(*xmltree.Node) *xmltree.Node{
			(*xmltree.Node).NextElement, (*xmltree.Node).LeaveForNextElement, (*xmltree.Node).NextElement,
		} {
			if diff := cmp.Diff(want, visit(lazy, next)); diff != "" {
				t.Errorf("document %d:\n%s", i, diff)
			}
		}
		lazy.Complete()
		if written(lazy, true) != written(whole, true) {
			t.Errorf("document %d is not whole after Complete", i)
		}
	}
}

func TestLazyTreeKeepsOnlyTheStartOfAList(t *testing.T) {
	kept := 0
	for c := parseLazily(t, longList(300, "")).First.First; c != nil; c = c.Next {
		kept++
	}
	if kept != 64 {
		t.Errorf("%d children are kept", kept)
	}
}

func TestLazyTreeFindsAFaultInWhatItDoesNotKeep(t *testing.T) {
	for _, fault := range []string{"<q:a/>", "<a></b>", "&none;", "</top>"} {
		document := longList(300, fault)
		_, want := xmltree.Parse(document, listDepth)
		_, got := xmltree.ParseLazily(document, listDepth)
		if want == nil || !cmp.Equal(want, got) {
			t.Errorf("%s gives %v, want %v", fault, got, want)
		}
	}
}
