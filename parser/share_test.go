package parser_test

import (
	"fmt"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"github.com/asnx/asnx/parser"
)

const sharedAssignments = 4000

// largeModule has a text of its own after every so many sound assignments.
func largeModule(every int, text string) string {
	var b strings.Builder
	b.WriteString("M DEFINITIONS ::= BEGIN\n")
	for i := range sharedAssignments {
		fmt.Fprintf(&b, "T%d ::= SEQUENCE { a [0] NULL }\n", i)
		if i%every == 0 {
			b.WriteString(text + "\n")
		}
	}
	return b.String() + "END\n"
}

func TestTreeAndFindingsDoNotDependOnTheCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for name, text := range map[string]string{
		"sound":                  largeModule(1, ""),
		"warnings":               largeModule(300, "A_b ::= SEQUENCE { a NULL, }"),
		"errors":                 largeModule(700, "A_b ::= SEQUENCE { a_b NULL c }"),
		"macros":                 largeModule(700, "OP MACRO ::= BEGIN TYPE NOTATION ::= empty END"),
		"late imports":           largeModule(700, "IMPORTS A FROM B;"),
		"a governor starts line": largeModule(1, "v\nT ::= 1 w\nT ::= 2"),
	} {
		runtime.GOMAXPROCS(1)
		alone, want := parser.ParseString("m.asn", text)
		runtime.GOMAXPROCS(4)
		shared, got := parser.ParseString("m.asn", text)
		if len(alone.Modules[0].Assignments) < sharedAssignments {
			t.Errorf("%s: only %d assignments are read", name, len(alone.Modules[0].Assignments))
		}
		if !reflect.DeepEqual(alone, shared) || !reflect.DeepEqual(want, got) {
			t.Errorf("%s: four cores read it otherwise than one, with %d findings for %d", name, len(got), len(want))
		}
	}
}
