package resolve_test

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model"
)

// shelf is an Importer over a map.
type shelf map[string]*load.Module

func (s shelf) Import(_ *load.Module, i *ast.Import) resolve.Link {
	return resolve.Link{Module: s[i.Module.Text]}
}

// resolved takes the bodies of the module M, which is the target, and of the module Lib.
func resolved(config resolve.Config, body, library string) *resolve.Result {
	text := "M DEFINITIONS ::= BEGIN " + body + "\nEND\nLib DEFINITIONS ::= BEGIN " + library + "\nEND"
	fsys := fstest.MapFS{"m": {Data: []byte(text)}}
	modules := load.Load(load.Config{FS: fsys, Paths: []string{"m"}, Format: load.ASN1}).Files[0].Modules
	config.Importer = shelf{"Lib": modules[1]}
	return resolve.Resolve(modules[:1], config)
}

// gapsOfTarget gives the text of each, and its error or what it needs.
func gapsOfTarget(result *resolve.Result) (gaps []string) {
	for _, g := range result.Gaps {
		switch {
		case !g.Owner.Target:
		case g.Err != nil:
			gaps = append(gaps, g.At.Written()+": "+string(g.Err.Code))
		case g.Needs.What != "":
			gaps = append(gaps, g.At.Written()+" needs "+g.Needs.At.Written())
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(gaps)))
}

func TestAModuleOwnsTheGapsThatItsTranslationWouldHold(t *testing.T) {
	const imports = "IMPORTS Bad, Box{}, top FROM Lib; "
	const library = "Bad ::= Lost  Box { X } ::= SET { x X DEFAULT 1 }  top OBJECT IDENTIFIER ::= { lost 1 }"
	tests := []struct {
		body string
		want []string
	}{
		{"T ::= SET OF Bad  v OBJECT IDENTIFIER ::= top", nil},
		{"T ::= Box { INTEGER }", nil},
		{"T ::= Box { BOOLEAN }", []string{"1: asn1/bad-value"}},
		{"v Bad ::= 1", []string{"1 needs Bad ::= Lost"}},
		{"v OBJECT IDENTIFIER ::= { top 1 }", []string{"top needs top OBJECT IDENTIFIER ::= { lost 1 }"}},
		{"T ::= SET OF Absent", []string{"Absent: asn1/undefined"}},
	}
	for _, test := range tests {
		got := gapsOfTarget(resolved(resolve.Config{}, imports+test.body, library))
		if diff := cmp.Diff(test.want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", test.body, diff)
		}
	}
}

func TestAGapInAnExpansionKnowsItsReference(t *testing.T) {
	result := resolved(resolve.Config{}, "IMPORTS Outer{} FROM Lib; T ::= Outer { BOOLEAN }",
		"Outer { X } ::= SET OF Inner { X }  Inner { X } ::= SET { x X DEFAULT 1 }")
	g := result.Gaps[0]
	got := []string{g.Owner.Name, g.Within.Site.Written(), g.Site().Written()}
	if diff := cmp.Diff([]string{"M", "Inner { X }", "Outer { BOOLEAN }"}, got); diff != "" {
		t.Errorf("owner, site and root (-want +got):\n%s", diff)
	}
}

func TestOnlyACompleteModelResolvesWhatIsMerelyNamed(t *testing.T) {
	for _, isComplete := range []bool{false, true} {
		result := resolved(resolve.Config{Complete: isComplete}, "IMPORTS L FROM Lib; T ::= SET OF L", "L ::= NULL")
		if isResolved := result.Modules[1].Names["L"].Body != nil; isResolved != isComplete {
			t.Errorf("Complete is %v, but resolved is %v", isComplete, isResolved)
		}
	}
}

// byText is an Omitter that leaves out the parts with some text.
type byText struct {
	text    string
	offered []string
}

func (*byText) Note(resolve.Mention) {}

func (o *byText) Omits(part resolve.Part) (resolve.Verdict, bool) {
	o.offered = append(o.offered, part.Kind.String()+" "+part.Written())
	return resolve.Verdict{Reason: "asked for"}, part.Written() == o.text
}

func TestAnOmittedPartIsNotRead(t *testing.T) {
	omitter := &byText{text: "[1] Lost"}
	result := resolved(resolve.Config{Omitter: omitter}, "T ::= SET { a [1] Lost, b INTEGER (1) DEFAULT 1 }", "")
	want := []string{
		"assignment T ::= SET { a [1] Lost, b INTEGER (1) DEFAULT 1 }", "constraint (1)", "default 1",
		"type INTEGER (1)", "type [1] Lost",
	}
	if diff := cmp.Diff(want, slices.Sorted(slices.Values(omitter.offered))); diff != "" {
		t.Errorf("offered (-want +got):\n%s", diff)
	}
	a := result.Targets[0].Definitions[0].Body.(*model.Structure).Components[0].Type.(*model.Omission)
	if result.Gaps != nil || a.Syntax.Reason != "asked for" || a.Tag.Number != "1" {
		t.Errorf("got the gaps %v, and %+v with the tag %+v", result.Gaps, a.Syntax, a.Tag)
	}
}

func TestAnAssignmentMustBeSmallEnoughToReadAgain(t *testing.T) {
	for levels, want := range map[int][]string{12: nil, 17: {": limit/size"}} {
		body := "Two { X } ::= SET { a [0] X, b [1] X }  T ::= " + strings.Repeat("Two { ", levels) + "NULL" +
			strings.Repeat(" }", levels)
		if diff := cmp.Diff(want, gapsOfTarget(resolved(resolve.Config{}, body, ""))); diff != "" {
			t.Errorf("%d levels (-want +got):\n%s", levels, diff)
		}
	}
}
