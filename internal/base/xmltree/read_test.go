package xmltree_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/xmltree"
)

const (
	xml10    = `<?xml version="1.0"?>`
	xml11    = `<?xml version="1.1"?>`
	maxDepth = 3
	// faultMark stands in a refused document at the place of its error.
	faultMark = "‸"
)

func parse(t *testing.T, text string) *xmltree.Node {
	t.Helper()
	root, failure := xmltree.Parse(text, maxDepth)
	if failure != nil {
		t.Fatalf("%q is refused at %d: %v", text, failure.Offset, failure)
	}
	return root
}

// outline shows a tree without the writer, as name[attribute="value"]("text" child).
func outline(n *xmltree.Node) string {
	if n.Kind == xmltree.Comment {
		return fmt.Sprintf("!%q", n.Text)
	}
	if n.Kind == xmltree.Instruction {
		return fmt.Sprintf("?%s%q", n.Local, n.Text)
	}
	text := outlineName(n.Name)
	for _, a := range n.Attrs {
		text += fmt.Sprintf("[%s=%q]", outlineName(a.Name), a.Value)
	}
	parts := appendText(nil, n.Text)
	for child := n.First; child != nil; child = child.Next {
		parts = append(parts, outline(child))
		parts = appendText(parts, child.Tail)
	}
	if parts == nil {
		return text
	}
	return text + "(" + strings.Join(parts, " ") + ")"
}

func outlineName(name xmltree.Name) string {
	switch name.Space {
	case "":
		return name.String()
	case xmltree.XMLNSNamespace:
		return "#" + name.String()
	}
	return "{" + name.Space + "}" + name.String()
}

func appendText(parts []string, text string) []string {
	if text == "" {
		return parts
	}
	return append(parts, fmt.Sprintf("%q", text))
}

type acceptedDocument struct{ text, outline string }

func requireAccepted(t *testing.T, documents []acceptedDocument) {
	t.Helper()
	for _, document := range documents {
		got := outline(parse(t, document.text))
		if got != document.outline {
			t.Errorf("%q is read as %s, want %s", document.text, got, document.outline)
		}
	}
}

type refusedDocument struct{ marked, words string }

func requireRefused(t *testing.T, documents []refusedDocument) {
	t.Helper()
	for _, document := range documents {
		before, after, _ := strings.Cut(document.marked, faultMark)
		_, failure := xmltree.Parse(before+after, maxDepth)
		if failure == nil {
			t.Errorf("%q is accepted", document.marked)
			continue
		}
		if failure.Offset != len(before) || !strings.Contains(failure.Error(), document.words) {
			t.Errorf("%q is refused at %d with %q, want %d and %q",
				document.marked, failure.Offset, failure, len(before), document.words)
		}
	}
}

func withSubset(subset, root string) string {
	return "<!DOCTYPE a [" + subset + "]>" + root
}

func TestElements(t *testing.T) {
	requireAccepted(t, []acceptedDocument{
		{"<a/>", `a`},
		{"<a \t\r\n></a\n>", `a`},
		{"<a>1<b>2</b>3<c/>4</a>", `a("1" b("2") "3" c "4")`},
		{"<a>]] > ]]&gt;</a>", `a("]] > ]]>")`},
		{"<a>1<![CDATA[<&]]]>2<![CDATA[]]></a>", `a("1<&]2")`},
		{"<a><b><c/><c/></b><b><c/></b></a>", `a(b(c c) b(c))`},
	})
	requireRefused(t, []refusedDocument{
		{"‸", "needs a root element"},
		{" ‸text<a/>", "needs a root element"},
		{"<a/> ‸<b/>", "nothing but comments"},
		{"<a/>‸x", "nothing but comments"},
		{"<‸ a/>", "a name must stand here"},
		{"<‸1/>", "a name must stand here"},
		{"<a‸", `a space or ">"`},
		{"<a‸/ >", `a space or ">"`},
		{"<‸a>", "<a> is never closed"},
		{"<a><‸b>text", "<b> is never closed"},
		{"<a></‸b>", "</b> cannot close <a>"},
		{"<a></a ‸b>", `lacks its ">"`},
		{"<a>‸]]></a>", `cannot hold "]]>"`},
		{"<a>x‸]]></a>", `cannot hold "]]>"`},
		{"<a><![CDATA[‸x</a>", "CDATA section is never closed"},
		{"<a><b><c>‸<d/></c></b></a>", "nest more than 3 levels"},
	})
}

func TestCommentsAndInstructions(t *testing.T) {
	requireAccepted(t, []acceptedDocument{
		{"<!--1--> <?p?><a/><?q 2?> <!--3-->\n", `a`},
		{"<a>1<!-- - <b> -->2<!----></a>", `a("1" !" - <b> " "2" !"")`},
		{"<a><?p?><?xmlx \n1 ?2 ?></a>", `a(?p"" ?xmlx"1 ?2 ")`},
	})
	requireRefused(t, []refusedDocument{
		{"<a><!--‸x</a>", "comment is never closed"},
		{"<a><!--x--‸y--></a>", `cannot hold "--"`},
		{"<a><!--x--‸-></a>", `cannot hold "--"`},
		{"<a><?p ‸x</a>", "instruction is never closed"},
		{"<a><?p‸=?></a>", "and then a space"},
		{"<a><?p:q ‸?></a>", "without a colon"},
		{"<a><?XmL‸ ?></a>", "must be the very start"},
	})
}

func TestDeclaration(t *testing.T) {
	requireAccepted(t, []acceptedDocument{
		{xml10 + "<a/>", `a`},
		{"<?xml\nversion = '1.1' encoding='UTF-8' standalone='no' ?><a>&#1;</a>", `a("\x01")`},
		{`<?xml version="1.12"?><a/>`, `a`},
		{`<?xml-model?><a/>`, `a`},
	})
	requireRefused(t, []refusedDocument{
		{` <?xml‸ version="1.0"?><a/>`, "must be the very start"},
		{`<?xml‸ version="2.0"?><a/>`, "XML declaration"},
		{`<?xml‸ version="1.0" standalone="maybe"?><a/>`, "XML declaration"},
		{`<?xml‸ version="1.0"`, "XML declaration"},
		{`<?xml version="1.12"?><a>‸&#1;</a>`, "needs"},
	})
}

func TestCharacters(t *testing.T) {
	requireAccepted(t, []acceptedDocument{
		{"<a>\t\n\r ~\x7F\u0080\u009F</a>", `a("\t\n\r ~\x7f\u0080\u009f")`},
		{"<a>\uFFFD\U00010000</a>", "a(\"\uFFFD\U00010000\")"},
		{xml11 + "<a>\t~\u0085\u00A0</a>", `a("\t~\u0085\u00a0")`},
	})
	requireRefused(t, []refusedDocument{
		{"<a>é‸\xFF</a>", "not UTF-8"},
		{"<a>‸\x00</a>", "U+0000"},
		{"<a>‸\x1F</a>", "U+001F"},
		{"<a>‸\uFFFE</a>", "U+FFFE"},
		{"<a/><!--‸\uFFFF-->", "U+FFFF"},
		{xml11 + "<a>‸\x01</a>", "U+0001"},
		{xml11 + "<a>‸\x7F</a>", "needs a character reference"},
		{xml11 + "<a>‸\u009F</a>", "needs a character reference"},
	})
}

func TestCharacterReferences(t *testing.T) {
	requireAccepted(t, []acceptedDocument{
		{"<a>&lt;&gt;&amp;&quot;&apos;</a>", `a("<>&\"'")`},
		{"<a>&#065;&#x4a;&#x4A;&#32;&#9;&#10;&#13;</a>", `a("AJJ \t\n\r")`},
		{"<a>&#xD7FF;&#xE000;&#x10FFFF;</a>", `a("\ud7ff\ue000\U0010ffff")`},
		{xml11 + "<a>&#1;&#x1F;&#x7F;</a>", `a("\x01\x1f\x7f")`},
	})
	const impossible = "not a reference to a character"
	requireRefused(t, []refusedDocument{
		{"<a>‸&#x1F;</a>", "U+001F needs"},
		{xml11 + "<a>‸&#0;</a>", impossible},
		{"<a>‸&#;</a>", impossible},
		{"<a>‸&#4A;</a>", impossible},
		{"<a>‸&#X41;</a>", impossible},
		{"<a>‸&#+65;</a>", impossible},
		{"<a>‸&#xD800;</a>", impossible},
		{"<a>‸&#xFFFE;</a>", impossible},
		{"<a>‸&#xFFFF;</a>", impossible},
		{"<a>‸&#x110000;</a>", impossible},
		{"<a>‸&#x100000041;</a>", impossible},
		{"<a>&#‸65</a>", "never closed"},
		{"<a>‸& </a>", "must start a reference"},
		{"<a>‸&;</a>", "must start a reference"},
		{"<a>‸&amp</a>", "must start a reference"},
	})
}

func TestAttributes(t *testing.T) {
	requireAccepted(t, []acceptedDocument{
		{`<a z="'>" b = '"' c=""/>`, `a[z="'>"][b="\""][c=""]`},
		{"<a b=' 1\t2\n3\r4  '/>", `a[b=" 1 2 3 4  "]`},
		{"<a b='&#9;&#10;&#13;&lt;é'/>", `a[b="\t\n\r<é"]`},
	})
	requireRefused(t, []refusedDocument{
		{"<a b‸/>", `"=" must stand here`},
		{"<a b=‸1/>", "in quotes"},
		{`<a b='‸1"/>`, "value is never closed"},
		{"<a b='1'‸c='2'/>", `a space or ">"`},
		{"<a b='‸<'/>", `cannot hold "<"`},
		{"<a b='‸&'/>", "must start a reference"},
		{"<a b='1' ‸b='1'/>", "b is given twice"},
	})
}

func TestNamespaces(t *testing.T) {
	const xml = xmltree.XMLNamespace
	requireAccepted(t, []acceptedDocument{
		{"<a xmlns='u' b='1'><c/></a>", `{u}a[#xmlns="u"][b="1"]({u}c)`},
		{"<a xmlns='u'><b xmlns=''/><c/></a>", `{u}a[#xmlns="u"](b[#xmlns=""] {u}c)`},
		{"<p:a p:b='1' b='2' xmlns:p='u'></p:a>", `{u}p:a[{u}p:b="1"][b="2"][#xmlns:p="u"]`},
		{"<a xmlns:p='u'><p:b xmlns:p='v'/><p:c/></a>", `a[#xmlns:p="u"]({v}p:b[#xmlns:p="v"] {u}p:c)`},
		{"<a xmlns:p='u' p:xmlns='v'/>", `a[#xmlns:p="u"][{u}p:xmlns="v"]`},
		{"<a xml:lang='en'/>", `a[{` + xml + `}xml:lang="en"]`},
		{"<a xmlns:xml='" + xml + "'/>", `a[#xmlns:xml="` + xml + `"]`},
		{xml11 + "<a xmlns:p=''/>", `a[#xmlns:p=""]`},
	})
	requireRefused(t, []refusedDocument{
		{"<‸p:a/>", "prefix p is not declared"},
		{"<a ‸p:b='1'/>", "prefix p is not declared"},
		{"<a><b xmlns:p='u'/><‸p:c/></a>", "prefix p is not declared"},
		{xml11 + "<a xmlns:p='u'><‸p:b xmlns:p=''/></a>", "prefix p is not declared"},
		{"<‸a:b:c/>", "not a qualified name"},
		{"<a ‸:b='1'/>", "not a qualified name"},
		{"<a ‸xmlns:p=''/>", "cannot be bound"},
		{"<a ‸xmlns:xmlns='u'/>", "cannot be bound"},
		{"<a ‸xmlns:xml='u'/>", "cannot be bound"},
		{"<a ‸xmlns:p='" + xml + "'/>", "cannot be bound"},
		{"<a ‸xmlns='" + xmltree.XMLNSNamespace + "'/>", "cannot be bound"},
		{"<a xmlns:p='u' xmlns:q='u' p:b='1' ‸q:b='2'/>", "q:b is given twice"},
		{"<p:a xmlns:p='u' xmlns:q='u'></‸q:a>", "cannot close"},
	})
}

func TestEntities(t *testing.T) {
	requireAccepted(t, []acceptedDocument{
		{withSubset(`<!ENTITY e "x">`, "<a>1&e;&e;2</a>"), `a("1xx2")`},
		{withSubset(`<!ENTITY e "1<b>&f;</b>2"><!ENTITY f "x">`, "<a>0&e;3</a>"), `a("01" b("x") "23")`},
		{withSubset(`<!ENTITY e "&#60;b/>&#38;#60;">`, "<a>&e;</a>"), `a(b "<")`},
		{withSubset(`<!ENTITY e "<p:b/>">`, "<a xmlns:p='u'>&e;</a>"), `a[#xmlns:p="u"]({u}p:b)`},
		{withSubset(`<!ENTITY e "'&#10;&#38;#10;">`, "<a b='&e;'/>"), `a[b="' \n"]`},
		{withSubset(`<!ENTITY e "first"><!ENTITY e "second">`, "<a>&e;</a>"), `a("first")`},
		{withSubset(`<!ENTITY % e "<!ENTITY e 'x'>"> %e; <!ENTITY f "y">`, "<a>&e;&f;</a>"), `a("xy")`},
		{withSubset(`<!ENTITY unused "&unused;<">`, "<a/>"), `a`},
		{withSubset(`<!--c--><?p?><!ELEMENT a ANY><!NOTATION n SYSTEM '>'>`, " <!--c--><a/>"), `a`},
		{withSubset(`<!NOTATION n SYSTEM ">"><!ENTITY e SYSTEM "e.gif" NDATA n>`, "<a/>"), `a`},
		{`<!DOCTYPE a SYSTEM "a.dtd"><a/>`, `a`},
		{`<!DOCTYPE a PUBLIC "a" "a.dtd" [<!ENTITY e "x">] ><a>&e;</a>`, `a("x")`},
	})
	requireRefused(t, []refusedDocument{
		{"<a>‸&e;</a>", "entity e is not declared"},
		{withSubset(`<!ENTITY % e "x">`, "<a>‸&e;</a>"), "entity e is not declared"},
		{withSubset(`<!ENTITY e "x&f;">`, "<a>1‸&e;</a>"), "entity f is not declared"},
		{withSubset(`<!ENTITY e SYSTEM "e.xml">`, "<a>‸&e;</a>"), "never read"},
		{withSubset(`<!ENTITY e "&f;"><!ENTITY f "&e;">`, "<a>‸&e;</a>"), "refers to itself"},
		{withSubset(`<!ENTITY e "<b>">`, "<a>‸&e;</b></a>"), "<b> is never closed"},
		{withSubset(`<!ENTITY e "</a>">`, "<a>‸&e;"), "that it did not open"},
		{withSubset(`<!ENTITY e "&#60;">`, "<a b='‸&e;'/>"), `cannot hold "<"`},
		{withSubset(`<!ENTITY % p "x"><!ENTITY e ‸"%p;">`, "<a/>"), "within a declaration"},
		{withSubset(`‸x`, "<a/>"), "a declaration must stand here"},
		{"<!DOCTYPE‸a><a/>", "a space must stand here"},
	})
}

// An entity that is not read might declare the same names first (XML section 5.1).
func TestDeclarationsAfterAnUnreadEntityAreSkipped(t *testing.T) {
	const unread = `<!ENTITY % p SYSTEM "p.dtd">%p;`
	requireAccepted(t, []acceptedDocument{
		{withSubset(`<!ENTITY e "x">`+unread+`<!ATTLIST a b CDATA "1">`, "<a>&e;</a>"), `a("x")`},
	})
	requireRefused(t, []refusedDocument{
		{withSubset(unread+`<!ENTITY e "x">`, "<a>‸&e;</a>"), "not declared"},
		{withSubset(`%undeclared;<!ENTITY e "x">`, "<a>‸&e;</a>"), "not declared"},
	})
}

func TestDeclaredAttributes(t *testing.T) {
	requireAccepted(t, []acceptedDocument{
		{withSubset(`<!ATTLIST a b CDATA " 1 " c CDATA #FIXED "2">`, "<a><d/></a>"), `a[b=" 1 "][c="2"](d)`},
		{withSubset(`<!ATTLIST a b CDATA "1">`, "<a b=' 2 '/>"), `a[b=" 2 "]`},
		{withSubset(`<!ATTLIST a b ID #IMPLIED c CDATA #REQUIRED>`, "<a c='1'/>"), `a[c="1"]`},
		{withSubset(`<!ATTLIST a b NMTOKENS #IMPLIED>`, "<a b=' 1\n 2&#9;3 '/>"), `a[b="1 2\t3"]`},
		{withSubset(`<!ATTLIST a b (x|y) " x " c NOTATION (n) " n ">`, "<a/>"), `a[b="x"][c="n"]`},
		{withSubset(`<!ATTLIST a b CDATA "1"><!ATTLIST a b CDATA "2">`, "<a/>"), `a[b="1"]`},
		{withSubset(`<!ATTLIST a xmlns CDATA "u">`, "<a/>"), `{u}a[#xmlns="u"]`},
	})
}

// entityChain is a document whose entities nest to a depth, each repeating the one below it.
func entityChain(innermost string, depth, repeats int) string {
	subset := fmt.Sprintf(`<!ENTITY e1 "%s">`, innermost)
	for level := 2; level <= depth; level++ {
		below := fmt.Sprintf("&e%d;", level-1)
		subset += fmt.Sprintf(`<!ENTITY e%d "%s">`, level, strings.Repeat(below, repeats))
	}
	return withSubset(subset, fmt.Sprintf("<a>&e%d;</a>", depth))
}

func TestLimits(t *testing.T) {
	const mebibytes = limit.Bytes >> 20
	mebibyte := "<!--" + strings.Repeat("x", 1<<20) + "-->"
	tests := []struct{ name, text, code string }{
		{"deepest entities", entityChain("x", limit.Nesting, 1), ""},
		{"entities too deep", entityChain("x", limit.Nesting+1, 1), string(diagcode.TooDeep)},
		{"entities side by side", entityChain("x", 2, limit.Nesting+1), ""},
		{"large expansion", entityChain(mebibyte, 2, mebibytes-1), ""},
		{"expansion too large", entityChain(mebibyte, 2, mebibytes), string(diagcode.TooLarge)},
		{"elements too deep", "<a><a><a><a/></a></a></a>", string(diagcode.TooDeep)},
		{"no limit at fault", "<a>", string(diagcode.Malformed)},
	}
	for _, test := range tests {
		_, failure := xmltree.Parse(test.text, maxDepth)
		code := ""
		if failure != nil {
			code = string(failure.Code(diagcode.Malformed))
		}
		if code != test.code {
			t.Errorf("%s: the code is %q, want %q", test.name, code, test.code)
		}
	}
}

func TestSpansCoverNames(t *testing.T) {
	const text = `<!--c--><p:root xmlns:p="u"/>`
	root := parse(t, text)
	if text[root.Start:root.End] != "p:root" {
		t.Errorf("the span of the element is %v", root.Span)
	}
	attribute := root.Attrs[0]
	if text[attribute.Start:attribute.End] != "xmlns:p" {
		t.Errorf("the span of the attribute is %v", attribute.Span)
	}
}
