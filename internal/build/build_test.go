package build_test

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
)

// files takes names and the bodies of modules in turn. A body starts with the name of its module.
func files(pairs ...string) fstest.MapFS {
	fsys := fstest.MapFS{}
	for pair := range slices.Chunk(pairs, 2) {
		header, body, _ := strings.Cut(pair[1], ":")
		text := header + " DEFINITIONS AUTOMATIC TAGS ::= BEGIN " + body + "\nEND\n"
		fsys[pair[0]] = &fstest.MapFile{Data: []byte(text)}
	}
	return fsys
}

func loaded(fsys fs.FS, prefer ...string) *load.Set {
	return load.Load(load.Config{FS: fsys, Paths: []string{"."}, Format: load.ASN1, Prefer: prefer})
}

func target(t *testing.T, spec *build.Spec, name string) *model.Module {
	t.Helper()
	at := slices.IndexFunc(spec.Targets, func(m *model.Module) bool { return m.Name == name })
	if at < 0 {
		t.Fatalf("no target is named %s: %v", name, spec.Findings)
	}
	return spec.Targets[at]
}

func namesIn(m *model.Module) (names []string) {
	for _, d := range m.Definitions {
		names = append(names, d.Name)
	}
	return names
}

func TestAnImportGetsTheNearestModuleThatFits(t *testing.T) {
	const plain, paired = "Wrap ::= NULL", "Wrap { A, B } ::= SEQUENCE { a A, b B }"
	const user = "User: IMPORTS Wrap FROM Base; T ::= Wrap"
	const exactUser = "User: IMPORTS Wrap FROM Base { 2 999 1 }; T ::= Wrap"
	tests := []struct {
		name   string
		files  fstest.MapFS
		prefer []string
		want   string
	}{
		{"near", files("a/u.asn", user, "a/b.asn", "Base:"+plain, "z/b.asn", "Base:"+plain), nil, "a/b.asn"},
		{"lacks the name", files("a/u.asn", user, "a/b.asn", "Base:", "z/b.asn", "Base:"+plain), nil, "z/b.asn"},
		{"has parameters", files("a/u.asn", user, "a/b.asn", "Base:"+paired, "z/b.asn", "Base:"+plain), nil, "z/b.asn"},
		{"counts parameters", files(
			"a/u.asn", "User: IMPORTS Wrap{} FROM Base; T ::= Wrap { SET { a NULL, b REAL }, INTEGER (1, ...) }",
			"b/b.asn", "Base:"+paired, "c/b.asn", "Base: Wrap { A } ::= SET OF A"), nil, "b/b.asn"},
		{"passes the name on", files("a/u.asn", user, "a/b.asn", "Base: IMPORTS Wrap FROM Deep;",
			"a/d.asn", "Deep:"+paired, "z/b.asn", "Base:"+plain), nil, "z/b.asn"},
		{"an unused name that none has", files("a/u.asn", "User: IMPORTS Wrap, Idle FROM Base; T ::= Wrap",
			"a/b.asn", "Base:", "z/b.asn", "Base:"+plain), nil, "z/b.asn"},
		{"none fits", files("a/u.asn", user, "a/b.asn", "Base:", "z/b.asn", "Base:"), nil, "a/b.asn"},
		{"near before exact", files("a/u.asn", exactUser, "a/b.asn", "Base { 2 999 2 }:"+plain,
			"z/b.asn", "Base { 2 999 1 }:"+plain), nil, "a/b.asn"},
		{"exact past a misfit", files("a/u.asn", exactUser, "a/b.asn", "Base { 2 999 2 }:",
			"a/old/b.asn", "Base { 2 999 3 }:"+plain, "z/b.asn", "Base { 2 999 1 }:"+plain), nil, "z/b.asn"},
		{"renamed past a misfit", files("a/u.asn", exactUser, "a/b.asn", "Base:",
			"z/b.asn", "Renamed { 2 999 1 }:"+plain), nil, "z/b.asn"},
		{"preferred", files("a/u.asn", user, "a/b.asn", "Base:"+plain, "z/b.asn", "Base:"+plain),
			[]string{"z"}, "z/b.asn"},
		{"a preferred misfit", files("a/u.asn", user, "a/b.asn", "Base:"+plain, "z/b.asn", "Base:"+paired),
			[]string{"z"}, "a/b.asn"},
		{"exact before preferred", files("a/u.asn", exactUser, "a/b.asn", "Base { 2 999 1 }:"+plain,
			"z/b.asn", "Base { 2 999 2 }:"+plain), []string{"z"}, "a/b.asn"},
	}
	everyWay := []build.Options{{}, {Complete: true}, {Partial: true}}
	for _, test := range tests {
		for _, options := range everyWay {
			spec := build.Build(loaded(test.files, test.prefer...), options)
			if got := target(t, spec, "User").Uses[0].File.Name; got != test.want {
				t.Errorf("%s, %+v: got %s, want %s", test.name, options, got, test.want)
			}
		}
	}
}

func TestAStaleImportNamesTheExactModule(t *testing.T) {
	spec := build.Build(loaded(files("a/u.asn", "User: IMPORTS Id FROM Base { 2 999 1 }; T ::= Id",
		"a/b.asn", "Base { 2 999 2 }: Id ::= NULL", "z/b.asn", "Base { 2 999 1 }: Id ::= NULL")), build.Options{})
	if len(spec.Findings) != 1 || spec.Findings[0].Code != diagcode.StaleImport {
		t.Fatalf("got %v", spec.Findings)
	}
	if notes := spec.Findings[0].Notes; notes[len(notes)-1].Place.File != "z/b.asn" {
		t.Errorf("the notes are %v", notes)
	}
}

func TestEveryKindOfChainFallsToItsEnd(t *testing.T) {
	const links = 300
	chains := []struct{ first, link string }{
		{"v0 INTEGER ::= lost", "v%d INTEGER ::= v%d"},
		{"v0 OBJECT IDENTIFIER ::= { lost 1 }", "v%d OBJECT IDENTIFIER ::= { v%d 1 }"},
		{"S0 TYPE-IDENTIFIER ::= { lost }", "S%d TYPE-IDENTIFIER ::= { S%d | S%[2]d }"},
		{"T0 ::= Lost", "T%d ::= SEQUENCE { COMPONENTS OF T%d }"},
		{"T0 ::= Lost", "T%d ::= a < T%d"},
		{"v0 INTEGER ::= lost", "v%d T%[1]d ::= x  T%[1]d ::= INTEGER { x(v%d) }"},
		{"T0 ::= Lost", "T%d ::= CHOICE { a T%d, b [%[1]d] NULL }"},
		{"T0 ::= INTEGER (lost)", "T%d ::= INTEGER (ALL EXCEPT T%d)"},
	}
	for _, chain := range chains {
		lines := []string{chain.first}
		for i := 1; i <= links; i++ {
			lines = append(lines, fmt.Sprintf(chain.link, i, i-1))
		}
		spec := build.Build(loaded(files("m.asn", "M: "+strings.Join(lines, "\n"))), build.Options{Partial: true})
		got := spec.Omissions[spec.Targets[0]]
		if got != strings.Count(strings.Join(lines, " "), "::=") || spec.Withheld != nil {
			t.Errorf("%s: %d omissions, and %v withheld", chain.link, got, spec.Withheld)
		}
		if passes := spec.Passes(); passes > 4 {
			t.Errorf("%s takes %d passes", chain.link, passes)
		}
	}
}

func TestARootKeepsWhatItNeedsAndTheMarksThatBearOnIt(t *testing.T) {
	set := loaded(files("m.asn", `M:
Root ::= SEQUENCE { a Part, b INTEGER (0..most), c Twice }
Part ::= NULL
most INTEGER ::= lost
Twice ::= NULL
Twice ::= REAL
Idle ::= Lost
idle INTEGER ::= lost`))
	m := target(t, build.Build(set, build.Options{Roots: []string{"Root"}, Partial: true}), "M")
	var marks []string
	for _, o := range m.Omissions {
		marks = append(marks, o.Syntax.Text)
	}
	if diff := cmp.Diff([]string{"Root", "Part", "Twice"}, namesIn(m)); diff != "" {
		t.Errorf("definitions (-want +got):\n%s", diff)
	}
	if diff := cmp.Diff([]string{"most INTEGER ::= lost", "Twice ::= REAL"}, marks); diff != "" {
		t.Errorf("marks (-want +got):\n%s", diff)
	}
	if spec := build.Build(set, build.Options{Roots: []string{"Part"}}); spec.Findings != nil {
		t.Errorf("faults elsewhere give %v", spec.Findings)
	}
}

func TestARootKeepsAModuleThatOnlyPassesParametersOn(t *testing.T) {
	fsys := files("a.asn", "A: IMPORTS Outer{} FROM B; T ::= Outer { NULL }", "c.asn", "C: Inner { X } ::= SET OF X")
	fsys["b.asn"] = &fstest.MapFile{Data: []byte(`B DEFINITIONS ::= BEGIN IMPORTS Inner{} FROM C;
Outer { X } ::= SET OF Inner { X } END`)}
	spec := build.Build(loaded(fsys), build.Options{Roots: []string{"T"}})
	if len(spec.Targets) != 3 {
		t.Errorf("%d modules are written, want 3", len(spec.Targets))
	}
}

func TestNames(t *testing.T) {
	set := loaded(files(
		"m.asn", "Pair: Pair ::= SEQUENCE { left SEQUENCE { deep NULL } } ENCODING-CONTROL RXER COMPONENT top Pair",
		"r1.asn", "Lib: Count ::= INTEGER", "r2.asn", "Lib: Count ::= REAL Twice ::= NULL",
		"n.asn", "N: Twice ::= NULL",
	), "r1.asn")
	tests := []struct{ typed, text, steps, want string }{
		{"Pair", "Pair", "", "SEQUENCE"},
		{"Pair.Pair", "Pair.Pair", "", "SEQUENCE"},
		{"Pair.left.deep", "Pair", "left.deep", "NULL"},
		{"Pair.Pair.left.deep", "Pair.Pair", "left.deep", "NULL"},
		{"Pair.top.left.deep", "Pair.top", "left.deep", "NULL"},
		{"Count", "Count", "", "INTEGER"},
		{"N.Twice", "N.Twice", "", "NULL"},
	}
	for _, test := range tests {
		spec, name, node := build.ForName(set, test.typed, nil)
		if node == nil {
			t.Errorf("%s: %v", test.typed, spec.Findings)
			continue
		}
		got := model.Describe(model.Base(spec.Type(test.typed, new(source.Findings))))
		if name.Text != test.text || strings.Join(name.Steps, ".") != test.steps || got != test.want {
			t.Errorf("%s is read as %+v, of %s", test.typed, name, got)
		}
	}
	for typed, want := range map[string]diag.Code{"Twice": diagcode.Ambiguous, "N.Count": diagcode.Undefined} {
		if spec, _, found := build.ForName(set, typed, nil); found != nil || spec.Findings[0].Code != want {
			t.Errorf("%s gives %v, want %s", typed, spec.Findings, want)
		}
	}
}
