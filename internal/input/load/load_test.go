package load_test

import (
	"slices"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/input/load"
)

func module(name string) *fstest.MapFile {
	return &fstest.MapFile{Data: []byte(name + " DEFINITIONS ::= BEGIN END\n")}
}

func pathsOf(modules []*load.Module) (paths []string) {
	for _, m := range modules {
		paths = append(paths, m.File.Path)
	}
	return paths
}

func TestRingsComeNearestFirst(t *testing.T) {
	fsys := fstest.MapFS{
		"app/user.asn":  {Data: slices.Concat(module("User").Data, module("Base").Data)},
		"app/named.asn": module("Base"), "app/beside.asn": module("Base"), "app/other.asn": module("Other"),
		"far/a.asn": module("Base"), "far/b.asn": module("Base"), "far/drafts/c.asn": module("Base"),
		"first/deep/a.asn": module("Base"), "second/a.asn": module("Base"),
	}
	set := load.Load(load.Config{
		FS: fsys, Paths: []string{"far", "app/user.asn", "app/named.asn"},
		ImportDirs: []string{"second", "first", "far"},
		Exclude:    []string{"drafts"}, Format: load.ASN1,
	})
	var got [][]string
	for ring := range set.Rings(set.Files[1].Modules[0], "Base") {
		got = append(got, pathsOf(ring))
	}
	want := [][]string{
		{"app/user.asn"}, {"app/named.asn"}, {"app/beside.asn"}, {"far/a.asn", "far/b.asn"}, {"second/a.asn"},
		{"first/deep/a.asn"},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestEditionsInOneFolderGetFilesOfTheirOwn(t *testing.T) {
	got := load.FileNames([]load.Output{
		{Module: "M", Input: "r2.asn"}, {Module: "M", Input: "r1.asn"}, {Module: "M", Input: "r1.asn"},
		{Module: "N", Input: "r1.asn"}, {Folder: "old", Module: "M", Input: "old/r1.asn"},
	})
	if diff := cmp.Diff([]string{"M@r2", "M@r1", "M@r1-2", "N", "M"}, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func parsed(text string) *load.Module {
	fsys := fstest.MapFS{"m": {Data: []byte(text)}}
	return load.Load(load.Config{FS: fsys, Paths: []string{"m"}, Format: load.ASN1}).Files[0].Modules[0]
}

func TestWhatAFaultyHeaderLeavesInDoubt(t *testing.T) {
	tests := []struct {
		header                      string
		isFaulty, defaultsAreFaulty bool
	}{
		{"M { 2 999 } DEFINITIONS IMPLICIT TAGS ::= BEGIN", false, false},
		{"of names\nM { 2 999 } DEFINITIONS IMPLICIT TAGS ::= BEGIN", false, false},
		{"M { 2 999 } { 1 } DEFINITIONS IMPLICIT TAGS ::= BEGIN", true, false},
		{"M { 2 999 } DEFINITIONS IMPLICT TAGS ::= BEGIN", true, true},
	}
	for _, test := range tests {
		m := parsed(test.header + "\nT ::= NULL\nEND")
		if m.HasFaultyHeader() != test.isFaulty || m.HasFaultyDefaults() != test.defaultsAreFaulty {
			t.Errorf("%s: got %v and %v", test.header, m.HasFaultyHeader(), m.HasFaultyDefaults())
		}
		if m.Syntax.Tagging != ast.Implicit {
			t.Errorf("%s: the tag default is lost", test.header)
		}
	}
}

func TestSalvageKeepsAComponentOnlyWhereItsBoundsAreCertain(t *testing.T) {
	tests := map[string][]string{
		"a NULL NULL, b INTEGER DEFAULT = 1":        {"NULL NULL", "= 1"},
		"a [0] INTEGER (1..2, b NULL":               {"INTEGER (1..2"},
		"a SET { x NULL y NULL }, b SET { z }":      {"SET { x NULL y NULL }", ""},
		"a INTEGER 1..2), ..., [[ b BIT, c NULL ]]": {"INTEGER 1..2)", "BIT"},
		"a NULL b NULL":                             nil,
		"a, NULL":                                   nil,
		"a INTEGER (1, ..., b NULL":                 nil,
		"a NULL COMPONENTS OF U":                    nil,
		"a NULL, ... b NULL":                        nil,
	}
	for components, want := range tests {
		m := parsed("M DEFINITIONS ::= BEGIN\nT ::= SEQUENCE { " + components + " }\nEND")
		var got []string
		if salvage := m.Salvage(m.Syntax.Assignments[0]); salvage != nil {
			for _, flaw := range salvage.Flaws {
				got = append(got, flaw.At.Written())
			}
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", components, diff)
		}
	}
}
