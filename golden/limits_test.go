package golden

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/asnx/asnx/check"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
)

// numbered repeats a line, with %[1]d counting from 1 and %[2]d one behind it.
func numbered(count int, line string) string {
	var b strings.Builder
	for i := range count {
		fmt.Fprintf(&b, line+"\n", i+1, i)
	}
	return b.String()
}

func module(body string) []byte {
	return []byte("M DEFINITIONS AUTOMATIC TAGS ::= BEGIN\n" + body + "\nEND\n")
}

func requireCode(t *testing.T, findings []diag.Diagnostic, want diag.Code) {
	t.Helper()
	if !slices.ContainsFunc(findings, func(d diag.Diagnostic) bool {
		return d.Code == want && d.Severity == diag.Error
	}) {
		t.Errorf("no %s among %v", want, findings)
	}
}

func TestLimitsAndCyclesAreErrors(t *testing.T) {
	nested := func(before, core, after string) string {
		return strings.Repeat(before, 300) + core + strings.Repeat(after, 300)
	}
	for name, c := range map[string]struct {
		body string
		want diag.Code
	}{
		"braces":      {"T ::= " + nested("SEQUENCE { a ", "NULL", "}"), diagcode.TooDeep},
		"lists":       {"T ::= " + nested("SET OF ", "NULL", ""), diagcode.TooDeep},
		"parentheses": {"T ::= INTEGER " + nested("(", "1", ")"), diagcode.TooDeep},
		"tags":        {"T ::= " + nested("[0] ", "NULL", ""), diagcode.TooDeep},
		"XML value": {
			"T ::= SEQUENCE { a T OPTIONAL } v ::= <T>" + nested("<a>", "", "</a>") + "</T>", diagcode.TooDeep,
		},
		"endless parameters": {
			"P { X } ::= SEQUENCE { a P { SET OF X } OPTIONAL } T ::= P { NULL }", diagcode.TooDeep,
		},
		"doubling parameters": {
			"P0 { X } ::= SET { a X, b X }\n" + numbered(40,
				"P%d { X } ::= P%d { P%[2]d { X } }") + "T ::= P40 { NULL }", diagcode.TooManyNodes,
		},
		"doubling components": {
			"T0 ::= SET { }\n" + numbered(60, "T%d ::= SET { COMPONENTS OF T%d, COMPONENTS OF T%[2]d }"),
			diagcode.TooManyNodes,
		},
		"doubling strings": {
			"s0 IA5String ::= \"ab\"\n" + numbered(60, "s%d IA5String ::= { s%d, s%[2]d }"), diagcode.TooLarge,
		},
		"digits":              {"v INTEGER ::= " + strings.Repeat("9", 10_001), diagcode.TooLong},
		"exponent":            {"v REAL ::= { mantissa 1, base 2, exponent -99999999999 }", diagcode.TooLong},
		"bit number":          {"v BIT STRING { a(99999999999) } ::= { a }", diagcode.TooLarge},
		"cycle of values":     {"a OBJECT IDENTIFIER ::= { a 1 }", diagcode.Cycle},
		"cycle of components": {"A ::= SEQUENCE { COMPONENTS OF A }", diagcode.Cycle},
		"cycle of selections": {"A ::= CHOICE { a a < A }", diagcode.Cycle},
		"cycle of subtypes":   {"A ::= INTEGER (B) B ::= INTEGER (A)", diagcode.Cycle},
		"cycle of sets":       {"S TYPE-IDENTIFIER ::= { S }", diagcode.Cycle},
		"cycle of objects":    {"C ::= CLASS { &o C OPTIONAL } o C ::= o.&o", diagcode.Cycle},
		"cycle of fields":     {"C ::= CLASS { &a C.&a } v C.&a ::= 1", diagcode.Cycle},
		"cycle of instances":  {"P { X } ::= P { X } T ::= P { NULL }", diagcode.Cycle},
	} {
		t.Run(name, func(t *testing.T) {
			fsys, paths := oneFile("m", module(c.body))
			requireCode(t, check.Check(fsys, paths, check.Options{}), c.want)
		})
	}
}

func TestDocumentsHaveLimits(t *testing.T) {
	within := func(content string) string {
		return `<s:message xmlns:s="urn:schema" id="1"><note>` + content + `</note><body>true</body></s:message>`
	}
	entities := `<!DOCTYPE s:message [<!ENTITY e0 "` + strings.Repeat("x", 1000) + `">` + numbered(40,
		`<!ENTITY e%d "&e%d;&e%[2]d;">`) + "]>"
	for want, document := range map[diag.Code]string{
		diagcode.TooDeep:  within(strings.Repeat("<a>", 300) + strings.Repeat("</a>", 300)),
		diagcode.TooLarge: entities + within("&e40;"),
	} {
		_, findings := decodeSchema(t).Decode("document", document, "", false)
		requireCode(t, findings, want)
	}
}
