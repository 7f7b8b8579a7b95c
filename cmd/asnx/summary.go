package main

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/command/report"
	"github.com/asnx/asnx/translate"
)

// summary is what a person needs at the end of a translation, to know what to mend first.
type summary struct {
	whole, partial int
	withheld       []translate.Withheld
}

// A run is long, and gets a summary, from this many modules or findings on.
const longRun = 10

func (s *summary) count(d translate.Document) {
	if d.Omissions > 0 {
		s.partial++
	} else {
		s.whole++
	}
}

func (s *summary) print(w io.Writer, findings []diag.Diagnostic, wasPartial bool) {
	modules := s.whole + s.partial + len(s.withheld)
	if modules >= longRun || (modules > 1 && len(findings) >= longRun) {
		fmt.Fprintf(w,
			"asnx: %d modules: %d whole, %d partial, %d withheld\n", modules, s.whole, s.partial, len(s.withheld))
		printCodes(w, findings)
		s.printCauses(w)
	}
	hasError := func(m translate.Withheld) bool { return m.Cause.Severity == diag.Error }
	if !wasPartial && slices.ContainsFunc(s.withheld, hasError) {
		fmt.Fprintln(w,
			"asnx: --partial also writes a module that has errors, with each faulty part left out and marked")
	}
}

func printCodes(w io.Writer, findings []diag.Diagnostic) {
	codes := make([]string, len(findings))
	for i, d := range findings {
		codes[i] = string(d.Code)
	}
	printCommonest(w, "the commonest codes:", codes)
}

func (s *summary) printCauses(w io.Writer) {
	causes := make([]string, len(s.withheld))
	for i, m := range s.withheld {
		causes[i] = m.Cause.Place.String() + ": " + m.Cause.Message
	}
	printCommonest(w, "the faults that withhold the most modules:", causes)
}

func printCommonest(w io.Writer, heading string, items []string) {
	const shown = 5
	counts := map[string]int{}
	for _, item := range items {
		counts[item]++
	}
	ranked := slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b))
	})
	if len(ranked) > 0 {
		fmt.Fprintln(w, "asnx:", heading)
	}
	for _, item := range ranked[:min(len(ranked), shown)] {
		fmt.Fprintf(w, "%7d  %s\n", counts[item], report.Printable(item))
	}
}
