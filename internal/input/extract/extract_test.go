package extract

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
)

// outcome has the text of each module, and each finding as "line code".
type outcome struct{ Modules, Findings []string }

func brief(findings []diag.Diagnostic) (lines []string) {
	for _, d := range source.Finish(findings) {
		lines = append(lines, fmt.Sprintf("%d %s", d.Place.Line, d.Code))
	}
	return lines
}

func extracted(data []byte) outcome {
	modules, findings := Modules(Input{Name: "document.txt", Data: string(data)})
	got := outcome{Findings: brief(findings)}
	for _, m := range modules {
		got.Modules = append(got.Modules, strings.Join(strings.Fields(m.Text()), " "))
	}
	return got
}

func list(items ...string) []string { return items }

const (
	begin    = "M DEFINITIONS ::= BEGIN"
	whole    = begin + " A ::= NULL END"
	marked   = "-- ASN1START\n" + begin + "\nA ::= NULL\n-- ASN1STOP\nProse.\n"
	withB    = begin + " A ::= NULL B ::= NULL END"
	fragment = "nonstandard/fragment-left-out"
)

func TestModulesOfText(t *testing.T) {
	for name, test := range map[string]struct {
		text string
		want outcome
	}{
		"dollar marks": {"Prose.\n.$" + begin + "\nA ::= NULL\n.#END\nProse.", outcome{Modules: list(whole)}},
		"name with a dot": {"Z39.50-a\n{ 2 9 }\nDEFINITIONS ::= BEGIN A ::= NULL END", outcome{
			list("Z39.50-a { 2 9 } DEFINITIONS ::= BEGIN A ::= NULL END"), list("1 syntax/unexpected")}},
		"name after a digit": {"3GPP-" + whole, outcome{list("3GPP-" + whole), list("1 syntax/unexpected")}},
		"no markers":         {"9.3 Definitions\n" + whole + "\n9.4 Transfer", outcome{Modules: list(whole)}},
		"markers":            {marked + "-- ASN1START\nB ::= NULL\nEND\n-- ASN1STOP", outcome{Modules: list(withB)}},
		"three hyphens": {marked + "--- ASN1START\nB ::= NULL\nEND\n-- ASN1STOP",
			outcome{list(withB), list("6 nonstandard/marker")}},
		"misspelt marker": {marked + "-- ASN1STRAT\nB ::= NULL\nEND\n-- asn1stop",
			outcome{list(withB), list("6 nonstandard/marker", "9 nonstandard/marker")}},
		"no start marker": {marked + "B ::= NULL\n-- ASN1STOP\n-- ASN1START\nEND\n-- ASN1STOP",
			outcome{list(withB), list("7 nonstandard/marker")}},
		"no stop marker": {marked + "-- ASN1START\nB ::= NULL\n-- ASN1START\nEND\n-- ASN1STOP",
			outcome{list(withB), list("8 nonstandard/marker")}},
		"example block": {marked + "-- /example/ ASN1START\nB ::= NULL\n-- ASN1STOP\n-- ASN1START\nEND\n-- ASN1STOP",
			outcome{Modules: list(whole)}},
		"unmarked assignment": {marked + "B ::= NULL\n-- ASN1START\nEND\n-- ASN1STOP",
			outcome{list(whole), list("6 " + fragment)}},
		"marked text after END": {marked + "-- ASN1START\nEND\nB ::= NULL\n-- ASN1STOP",
			outcome{list(whole), list("8 " + fragment)}},
		"unmarked module beside a marked one": {
			marked + "-- ASN1START\nEND\n-- ASN1STOP\nN DEFINITIONS ::= BEGIN END",
			outcome{Modules: list(whole, "N DEFINITIONS ::= BEGIN END")}},
		"assignment that the module repeats": {"A ::= NULL\n" + whole, outcome{Modules: list(whole)}},
		"BNF": {
			"name ::= letter | name letter\n" + whole, outcome{Modules: list(whole)},
		},
		"slip": {"Prose.\n" + begin + "\nA ::= NULL\nB ::= SET OF 5\nEND",
			outcome{list(begin + " A ::= NULL B ::= SET OF 5 END"), list("4 syntax/unexpected")}},
		"no name": {"It follows.\nDEFINITIONS ::= BEGIN\nA ::= NULL\nEND",
			outcome{list("DEFINITIONS ::= BEGIN A ::= NULL END"), list("2 syntax/unexpected")}},
		"late tag default": {"Prose.\nM DEFINITIONS ::= IMPLICIT TAGS BEGIN\nA ::= NULL\nEND",
			outcome{
				list("M DEFINITIONS ::= IMPLICIT TAGS BEGIN A ::= NULL END"),
				list("2 syntax/unexpected"),
			}},
		"sketch": {"S DEFINITIONS ::= BEGIN\n...\nEND\n" + whole,
			outcome{list(whole), list("1 nonstandard/module-left-out")}},
		"header in a comment": {"-- Old DEFINITIONS ::= BEGIN\n" + whole, outcome{Modules: list(whole)}},
		"prose alone":         {"Its DEFINITIONS are elsewhere.", outcome{Findings: list("1 syntax/no-module")}},
	} {
		if diff := cmp.Diff(test.want, extracted([]byte(test.text))); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}

func TestSmallFirstLetterIsSeen(t *testing.T) {
	got := extracted([]byte("Prose.\nsmall-0 { 1 2 } DEFINITIONS ::= BEGIN\nA ::= NULL\nEND"))
	if diff := cmp.Diff(list("small-0 { 1 2 } DEFINITIONS ::= BEGIN A ::= NULL END"), got.Modules); diff != "" {
		t.Error(diff)
	}
}

func TestRFCXML(t *testing.T) {
	const draft = `<?xml version="1.0" encoding="us-ascii"?>
<!DOCTYPE rfc [<!ENTITY RFC2119 SYSTEM "reference.xml">]>
<rfc><t>Fake DEFINITIONS ::= BEGIN END &RFC2119; &nbsp;</t>
<sourcecode type="asn.1"><![CDATA[
M DEFINITIONS ::= BEGIN A ::= INTEGER (0<..5) END]]></sourcecode>
<sourcecode type="abnf">X DEFINITIONS ::= BEGIN END</sourcecode>
<artwork>
N DEFINITIONS ::= BEGIN B ::= INTEGER (0&lt;..5)
C ::= SET OF 5 END</artwork>
<sourcecode src="other.asn"/></rfc>`
	want := outcome{
		Modules: list(begin+" A ::= INTEGER (0<..5) END",
			"N DEFINITIONS ::= BEGIN B ::= INTEGER (0<..5) C ::= SET OF 5 END"),
		Findings: list("9 syntax/unexpected", "10 "+fragment),
	}
	if diff := cmp.Diff(want, extracted([]byte(draft))); diff != "" {
		t.Error(diff)
	}
}

func TestStrayTextInPlainASN1IsAnError(t *testing.T) {
	text := []byte(whole + "\nstray words\n")
	if findings := Parse(Input{Name: "plain.asn", Data: string(text)}).Findings; !diag.HasErrors(findings) {
		t.Errorf("a .asn file gives %v", findings)
	}
	if findings := Parse(Input{Name: "document.txt", Data: string(text)}).Findings; findings != nil {
		t.Errorf("a .txt file gives %v", findings)
	}
}
