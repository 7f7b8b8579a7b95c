package xmltree_test

import (
	"slices"
	"strconv"
	"testing"

	"github.com/asnx/asnx/internal/base/xmltree"
)

func TestBuilding(t *testing.T) {
	var arena xmltree.Arena
	root := arena.New("root")
	root.Prepend(arena.New("second"))
	arena.Add(root, "third")
	root.Prepend(arena.New("first"))
	arena.Add(root, "fourth")
	root.Set("empty", "")
	root.SetIf("omitted", "")
	root.SetIf("given", "1")
	root.Declare("p", "u")

	const want = `root[empty=""][given="1"][#xmlns:p="u"](first second third fourth)`
	if outline(root) != want {
		t.Errorf("built %s, want %s", outline(root), want)
	}
	if root.First.Parent != root || root.Last.Parent != root {
		t.Error("a child does not know its parent")
	}
}

func TestArenaReusesItsNodes(t *testing.T) {
	var arena xmltree.Arena
	root := arena.New("root")
	root.Set("old", "1")
	var want []string
	for i := range 200 {
		name := "n" + strconv.Itoa(i)
		arena.Add(root, name)
		want = append(want, name)
	}
	if !slices.Equal(childNames(root), want) {
		t.Errorf("the children are %v", childNames(root))
	}

	arena.Reset()
	reused := arena.New("new")
	if reused != root || outline(reused) != "new" {
		t.Errorf("after a reset the first node is %s", outline(reused))
	}
}

func childNames(n *xmltree.Node) []string {
	var names []string
	for child := range n.Elements() {
		names = append(names, child.Local)
	}
	return names
}

func TestElementsSkipsOtherNodes(t *testing.T) {
	root := parse(t, "<a><!--1--><?p?><b/>text<!--2--><c/><?q?></a>")
	if !slices.Equal(childNames(root), []string{"b", "c"}) {
		t.Errorf("the children are %v", childNames(root))
	}
	calls := 0
	root.Elements()(func(*xmltree.Node) bool {
		calls++
		return false
	})
	if calls != 1 {
		t.Errorf("an iteration that stops at once yields %d elements", calls)
	}
}

func TestText(t *testing.T) {
	tests := []struct {
		document, content string
		hasText           bool
	}{
		{"<a/>", "", false},
		{"<a> <b>inner</b>\n</a>", " \n", false},
		{"<a>1</a>", "1", true},
		{"<a>1<b/></a>", "1", true},
		{"<a><b/> <!--c-->2</a>", " 2", true},
		{"<a>\u00A0</a>", "\u00A0", true},
	}
	for _, test := range tests {
		root := parse(t, test.document)
		if root.Content() != test.content || root.HasText() != test.hasText {
			t.Errorf("%q has the content %q, and HasText is %v", test.document, root.Content(), root.HasText())
		}
	}
}

func TestWhiteSpace(t *testing.T) {
	const text = xmltree.Space + "\fa" + xmltree.Space + "b\u0085" + xmltree.Space
	if xmltree.Trim(text) != "\fa"+xmltree.Space+"b\u0085" {
		t.Errorf("Trim gives %q", xmltree.Trim(text))
	}
	if !slices.Equal(xmltree.Fields(text), []string{"\fa", "b\u0085"}) {
		t.Errorf("Fields gives %q", xmltree.Fields(text))
	}
}

func TestAttrGoesByExpandedName(t *testing.T) {
	root := parse(t, "<a xmlns:p='u' p:b='1' b='2'/>")
	if root.Attr("u", "b").Value != "1" || root.Attr("", "b").Value != "2" {
		t.Error("the two attributes named b are mixed up")
	}
	if root.Attr("p", "b") != nil || root.Attr("u", "c") != nil {
		t.Error("an absent attribute is found")
	}
}

func TestLookup(t *testing.T) {
	outer := parse(t, xml11+"<a xmlns='d' xmlns:p='u' xmlns:q='v'><b xmlns:p='w'><c xmlns='' xmlns:q=''/></b></a>")
	middle := outer.FirstElement()
	inner := middle.FirstElement()
	tests := []struct {
		name, prefix string
		from, within *xmltree.Node
		namespace    string
		bound        bool
	}{
		{"own", "p", outer, nil, "u", true},
		{"nearest", "p", inner, nil, "w", true},
		{"inherited default", "", middle, nil, "d", true},
		{"undeclared default", "", inner, nil, "", true},
		{"undeclared prefix", "q", inner, nil, "", false},
		{"unknown", "r", inner, nil, "", false},
		{"reserved", "xml", inner, inner, xmltree.XMLNamespace, true},
		{"at the bound", "p", inner, middle, "w", true},
		{"beyond the bound", "q", middle, middle, "", false},
		{"default beyond the bound", "", middle, middle, "", true},
	}
	for _, test := range tests {
		namespace, bound := test.from.Lookup(test.prefix, test.within)
		if namespace != test.namespace || bound != test.bound {
			t.Errorf("%s: got %q, %v, want %q, %v", test.name, namespace, bound, test.namespace, test.bound)
		}
	}
}
