package xerei_test

import (
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/parser"
	"github.com/asnx/asnx/xerei"
)

func moduleWith(types, section string) []byte {
	return []byte("M DEFINITIONS AUTOMATIC TAGS ::= BEGIN " + types + " ENCODING-CONTROL XER " + section + " END")
}

func survey(t *testing.T, section string) xerei.Control {
	t.Helper()
	file, findings := parser.Parse("m", moduleWith("", section))
	if findings != nil {
		t.Fatal(findings)
	}
	return xerei.Survey(file.Modules[0], func(name string) bool { return name == "Known" })
}

func TestASectionRemainsOnlyWithAnInstructionThatASNXCanSay(t *testing.T) {
	for section, want := range map[string]bool{
		"ATTRIBUTE Known":                     true,
		"ATTRIBUTE Unknown":                   false,
		"ATTRIBUTE ALL IMPORTS FROM A":        false,
		"ATTRIBUTE ALL IMPORTS FROM A, Known": true,
		"LIST Known ATTRIBUTE Unknown":        true,
		"GLOBAL-DEFAULTS MODIFIED-ENCODINGS":  true,
	} {
		if survey(t, section).HasSection != want {
			t.Errorf("%s: HasSection is not %v", section, want)
		}
	}
}

func TestAllImportsFromAppliesToItsOwnModuleInOrder(t *testing.T) {
	control := survey(t, `LIST ALL IMPORTS FROM A, ALL IMPORTS FROM A
		BASE64 ALL IMPORTS FROM B, ALL IMPORTS FROM A`)
	for module, want := range map[string][]ast.XERKind{
		"A": {ast.XERList, ast.XERBase64}, "B": {ast.XERBase64}, "C": nil,
	} {
		var got []ast.XERKind
		for _, i := range control.Prefixes(module) {
			got = append(got, i.Kind)
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", module, diff)
		}
	}
}

func TestWhatGovernsDefaultForEmpty(t *testing.T) {
	for _, c := range []struct{ types, section, want string }{
		{"T ::= REAL", "DEFAULT-FOR-EMPTY T AS 1", "REAL"},
		{"T ::= SEQUENCE { a INTEGER, b REAL }", "DEFAULT-FOR-EMPTY T AS 1", "REAL"},
		{"T ::= SEQUENCE { a INTEGER, b [XER:ATTRIBUTE] REAL }", "DEFAULT-FOR-EMPTY T AS 1", "INTEGER"},
		{
			"T ::= SEQUENCE { a INTEGER, b [XER:NOT ATTRIBUTE] [XER:ATTRIBUTE] REAL }", "DEFAULT-FOR-EMPTY T AS 1",
			"REAL",
		},
		{"T ::= SEQUENCE { a INTEGER }", "DEFAULT-FOR-EMPTY T AS { a 1 }", "SEQUENCE"},
		{"T ::= SEQUENCE { a SEQUENCE OF UTF8String, b SET {} }", `DEFAULT-FOR-EMPTY T AS "x"`, "UTF8String"},
		{"", "DEFAULT-FOR-EMPTY ALL AS 1", "INTEGER"},
		{"", "DEFAULT-FOR-EMPTY ALL AS FALSE", "BOOLEAN"},
		{"", `DEFAULT-FOR-EMPTY ALL AS "TRUE"`, "UTF8String"},
		{"", "DEFAULT-FOR-EMPTY ALL AS 1.5", "the targets of DEFAULT-FOR-EMPTY give no type to read this value with"},
	} {
		files := fstest.MapFS{"m": {Data: moduleWith(c.types, c.section)}}
		set := load.Load(load.Config{FS: files, Paths: []string{"m"}, Format: load.ASN1})
		spec := build.Build(set, build.Options{})
		var got string
		switch v := spec.Targets[0].Sections[0].(*model.XERSection).Instructions[0].Default.(type) {
		case *model.Scalar:
			got = model.Describe(v.Type)
		case *model.Composite:
			got = model.Describe(v.Type)
		default:
			got = spec.Findings[0].Message
		}
		if got != c.want {
			t.Errorf("%s %s: got %q, want %q", c.types, c.section, got, c.want)
		}
	}
}
