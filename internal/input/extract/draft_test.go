package extract

import (
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
)

// placed gives each finding as "file:line code".
func placed(findings []diag.Diagnostic) (lines []string) {
	for _, d := range source.Finish(findings) {
		lines = append(lines, fmt.Sprintf("%s:%d %s", d.Place.File, d.Place.Line, d.Code))
	}
	return lines
}

var besideTheDraft = map[string]string{
	"m.asn":          whole + "\n",
	"faulty.asn":     "-- A comment\nN DEFINITIONS ::= BEGIN\nB ::= 2 END\n",
	"body.asn":       "A ::= NULL\n",
	"word.txt":       "two",
	"parts/part.md":  "~~~ asn.1\n{::include near.asn}\n~~~\n",
	"parts/part.xml": `<section><sourcecode src="near.asn"/></section>`,
	"parts/near.asn": whole,
	"names.ent":      `<!ENTITY m "` + whole + `">`,
	"loop.md":        "{::include loop.md}\n",
}

func fromDraft(name, text string) outcome {
	beside := func(relative string) (string, string, error) {
		if data, exists := besideTheDraft[relative]; exists {
			return relative, data, nil
		}
		return "", "", fs.ErrNotExist
	}
	modules, findings := Modules(Input{Name: name, Data: text, Beside: beside})
	got := outcome{Findings: placed(findings)}
	for _, m := range modules {
		got.Modules = append(got.Modules, strings.Join(strings.Fields(m.Text()), " "))
	}
	return got
}

type draftCase struct {
	text string
	want outcome
}

func runDrafts(t *testing.T, file string, cases map[string]draftCase) {
	t.Helper()
	for name, test := range cases {
		if diff := cmp.Diff(test.want, fromDraft(file, test.text)); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}

const faultyModule = "N DEFINITIONS ::= BEGIN B ::= 2 END"

func TestMarkdown(t *testing.T) {
	found := outcome{Modules: list(whole)}
	fenced := func(label, text string) string { return "~~~" + label + "\n" + text + "\n~~~\n" }
	runDrafts(t, "d.md", map[string]draftCase{
		"tildes":         {"# Title\n" + fenced(" asn.1", whole), found},
		"backticks":      {"```{.asn1 #id}\n" + whole + "\n`````\n{: title=x}", found},
		"no label":       {fenced("", whole), found},
		"wrong label":    {fenced("json", whole), found},
		"never closed":   {"~~~\n" + whole, found},
		"no fence":       {"Prose.\n\n    " + whole, found},
		"in a quotation": {"> ```\n> " + begin + "\n> A ::= NULL END\n> ```", found},
		"in a list":      {"1. ```asn\n   " + whole + "\n   ```", found},
		"in parts": {
			fenced("asn1", begin) + "It's prose.\n" + fenced("", "a -> b") + fenced("json", "{}") +
				fenced("", "A ::= NULL") + fenced("asn1", "END"),
			outcome{list(whole), list("d.md:5 " + fragment)}},
		"markers": {
			fenced("", marked[:len(marked)-len("Prose.\n")]) + fenced("", "-- ASN1START\nEND\n-- ASN1STOP"), found},
		"fragment":  {fenced("", whole) + fenced("", "B ::= NULL"), outcome{list(whole), list("d.md:5 " + fragment)}},
		"included":  {fenced("", "{::include m.asn}"), found},
		"by Mmark":  {"<{{m.asn}}", found},
		"in a part": {"{::include parts/part.md}", found},
		"its body":  {fenced("asn1", begin+"\n{::include-fold body.asn}\nEND"), found},
		"places": {
			fenced("", "{::include faulty.asn}") + fenced("", begin+" A ::= 1 END"),
			outcome{list(faultyModule, begin+" A ::= 1 END"),
				list("d.md:5 syntax/unexpected", "faulty.asn:3 syntax/unexpected")}},
		"not to be had": {
			whole + "\n{::include gone.asn}\n{::include ../m.asn}\n{::include /m.asn}\n" +
				"{::include https://example.com/m.asn}\n" + fenced("yang", "{::include gone.yang}"),
			outcome{list(whole), list("d.md:2 "+fragment, "d.md:3 "+fragment, "d.md:4 "+fragment, "d.md:5 "+fragment)}},
		"commented out": {
			"<!--\n" + fenced("asn1", withB) + "-->\n{::comment}\n" + fenced("", withB) + "{:/comment}\n" +
				fenced("", whole),
			found},
		"rule in a comment": {
			fenced("", begin+" A ::= NULL /*\n    ~~~~~\n*/ END"),
			outcome{Modules: list(begin + " A ::= NULL /* ~~~~~ */ END")}},
		"some lines": {whole + "\n{::include-lines1..2 faulty.asn}", outcome{list(whole), list("d.md:2 " + fragment)}},
		"block amid a bare module": {
			begin + "\n" + fenced("", "B ::= NULL") + "A ::= NULL END",
			outcome{list(whole), list("d.md:2 "+fragment, "d.md:3 "+fragment)}},
		"itself": {whole + "\n{::include loop.md}", outcome{list(whole), list("loop.md:1 " + fragment)}},
	})
	runDrafts(t, "<stdin>", map[string]draftCase{
		"by its fences":     {"> Prose\n```\n" + whole + "\n```", found},
		"fence in a module": {begin + " /*\n```\n*/ END", outcome{Modules: list(begin + " /* ``` */ END")}},
	})
}

func TestInclusionsAndEntitiesOfXML(t *testing.T) {
	found := outcome{Modules: list(whole)}
	draft := func(entities, content string) string {
		return "<!DOCTYPE rfc [" + entities + "]>\n<rfc>" + content + "</rfc>"
	}
	code := func(text string) string { return "<sourcecode>" + text + "</sourcecode>" }
	bomb := `<!ENTITY e0 "x">`
	for i := range 12 {
		bomb += fmt.Sprintf(`<!ENTITY e%d "%s">`, i+1, strings.Repeat(fmt.Sprintf("&e%d;", i), 10))
	}
	runDrafts(t, "d.xml", map[string]draftCase{
		"src": {draft("", `<artwork src="m.asn"/><artwork src="figure.svg"/>`), found},
		"XInclude": {
			draft("", code(`<xi:include href="m.asn" parse="text"><xi:fallback>?</xi:fallback></xi:include>`)), found},
		"its body":  {draft("", code(begin+`<xi:include href="body.asn" parse="text"/>END`)), found},
		"in a part": {draft("", `<xi:include href="parts/part.xml"/><xi:include href="reference.RFC.1.xml"/>`), found},
		"version 2": {draft("", `<artwork><?rfc include="m.asn"?></artwork>`), found},
		"external":  {draft(`<!ENTITY m SYSTEM "m.asn">`, code("&m;")), found},
		"nested": {
			draft(`<!ENTITY a "A ::= &b;"><!ENTITY b 'N&#85;LL'><!ENTITY b "REAL">`, code(begin+" &a; END")), found},
		"declared in a file": {draft(`<!ENTITY % e SYSTEM "names.ent"> %e;`, code("&m;")), found},
		"blocks on one line": {
			draft("", code(begin+" -- a")+code("A ::= NULL END")),
			outcome{Modules: list(begin + " -- a A ::= NULL END")}},
		"line of one": {
			draft("<!ENTITY a 'N\n\nDEFINITIONS'>", code("&a; ::= BEGIN B ::= 2 END")),
			outcome{list(faultyModule), list("d.xml:4 syntax/unexpected")}},
		"markup": {draft(`<!ENTITY m "`+code(whole)+`">`, "&m;"), found},
		"within a string": {
			draft(`<!ENTITY w SYSTEM "word.txt">`, code(begin+` s UTF8String ::= "one &w; &amp;w;" END`)),
			outcome{Modules: list(begin + ` s UTF8String ::= "one two &w;" END`)}},
		"lines after one": {
			draft("<!ENTITY a 'N\n\nDEFINITIONS'>", code("&a; ::= BEGIN\nB ::= 2 END")),
			outcome{list(faultyModule), list("d.xml:5 syntax/unexpected")}},
		"places": {draft("", `<sourcecode src="faulty.asn"/>`),
			outcome{list(faultyModule), list("faulty.asn:3 syntax/unexpected")}},
		"undeclared": {
			draft(`<!ENTITY a "&a;">`, code(whole+"\n-- &a;\n-- &b;")),
			outcome{list(whole), list("d.xml:3 "+fragment, "d.xml:4 "+fragment)}},
		"remote": {
			draft("", code(whole)+`<sourcecode src="https://example.com/m.asn"/>`),
			outcome{list(whole), list("d.xml:2 " + fragment)}},
		"bomb": {draft(bomb, code("&e12;")), outcome{Findings: list("d.xml:1 limit/size")}},
	})
}

func TestFoldedLines(t *testing.T) {
	const (
		single = `== NOTE: '\' line wrapping per RFC 8792 ==` + "\n\n"
		double = `-- NOTE: '\\' line wrapping per RFC 8792 --` + "\n\n"
		later  = "N DEFINITIONS ::= BEGIN -- /\\\nB ::= NULL END"
	)
	found := outcome{Modules: list(whole)}
	both := outcome{Modules: list(whole, `N DEFINITIONS ::= BEGIN -- /\ B ::= NULL END`)}
	runDrafts(t, "d.txt", map[string]draftCase{
		"one backslash": {single + begin + " A ::= N\\\n   U\\\nLL END", found},
		"two":           {double + begin + " A ::= NU\\\n   \\LL END\n" + later, both},
		"from Word": {
			strings.NewReplacer(" ", "\u00A0", "'", "’").Replace(single) + begin + " A ::= NU\\\nLL END", found},
		"over a page":    {single + begin + " A ::= NU\\\n\nAuthor    [Page 1]\n\fRFC 1  2026\n\n   LL END", found},
		"to the heading": {"  " + single + "  " + begin + " A ::= NU\\\n  LL END\nAppendix B\n" + later, both},
		"to the prose":   {single + whole + "\nThe next module is not folded at all.\n" + later, both},
		"forced": {
			single + "N DEFINITIONS ::= BEGIN -- /\\\\\n\nB ::= 2 END",
			outcome{list(`N DEFINITIONS ::= BEGIN -- /\ B ::= 2 END`), list("d.txt:5 syntax/unexpected")}},
		"to the fence": {"```\n" + single + begin + " A ::= NU\\\nLL END\n```\n```\n" + later + "\n```", both},
		"lines after one": {
			single + "N DEFINI\\\nTIONS ::= BEGIN\nB ::= 2 END",
			outcome{list(faultyModule), list("d.txt:5 syntax/unexpected")}},
	})
}
