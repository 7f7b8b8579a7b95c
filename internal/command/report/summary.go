package report

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
)

// Outcome is what has become of the modules of a translation.
type Outcome struct {
	Whole int
	// Partial and Withheld have the first cause of each such module.
	Partial, Withheld []diag.Diagnostic
}

// Modules counts them all.
func (o Outcome) Modules() int { return o.Whole + len(o.Partial) + len(o.Withheld) }

// WriteOutcome says how many modules are whole, and why the others are not.
func WriteOutcome(w io.Writer, o Outcome) {
	_, _ = fmt.Fprintf(w, "asnx: %s: %d whole, %d partial, %d withheld\n",
		source.Count(o.Modules(), "module"), o.Whole, len(o.Partial), len(o.Withheld))
	writeTable(w, "withheld modules, by the kind of cause:", byCode(o.Withheld))
	writeTable(w, "partial modules, by the kind of their first fault:", byCode(o.Partial))

	const mostShared = 5
	shared := count(slices.Concat(o.Withheld, o.Partial), func(d diag.Diagnostic) string {
		return d.Place.String() + ": " + d.Message
	})
	shared = slices.DeleteFunc(shared, func(r row) bool { return r.count < 2 })
	writeTable(w, "the faults that cost the most modules:", shared[:min(len(shared), mostShared)])
}

// WriteCodes counts the errors and the warnings of each code.
func WriteCodes(w io.Writer, findings []diag.Diagnostic) {
	for _, severity := range []diag.Severity{diag.Error, diag.Warning} {
		others := func(d diag.Diagnostic) bool { return d.Severity != severity }
		writeTable(w, severity.String()+"s, by kind:", byCode(slices.DeleteFunc(slices.Clone(findings), others)))
	}
}

// WriteAbsent names every module that is imported but was not found. Those that cost a module, or a part of one, come
// first.
func WriteAbsent(w io.Writer, findings []diag.Diagnostic, o Outcome) {
	name := func(d diag.Diagnostic) string { return d.AbsentModule }
	costly := count(slices.Concat(o.Withheld, o.Partial), name)
	writeTable(w, "absent modules, by how many modules each costs (name its file too, or its folder with -I):", costly)

	var others []string
	for _, r := range count(findings, name) {
		if !slices.ContainsFunc(costly, func(c row) bool { return c.text == r.text }) {
			others = append(others, r.text)
		}
	}
	heading := "absent modules (name their files too, or their folders with -I):"
	if costly != nil {
		heading = "other absent modules:"
	}
	if others != nil {
		_, _ = fmt.Fprintln(w, "asnx:", heading, Inert(strings.Join(others, ", ")))
	}
}

type row struct {
	count int
	text  string
}

// count gives a row for each key but the empty one, the commonest first.
func count(findings []diag.Diagnostic, key func(diag.Diagnostic) string) (rows []row) {
	counts := map[string]int{}
	for _, d := range findings {
		counts[key(d)]++
	}
	delete(counts, "")
	for text, n := range counts {
		rows = append(rows, row{n, text})
	}
	slices.SortFunc(rows, func(a, b row) int {
		return cmp.Or(cmp.Compare(b.count, a.count), cmp.Compare(a.text, b.text))
	})
	return rows
}

func byCode(findings []diag.Diagnostic) []row {
	rows := count(findings, func(d diag.Diagnostic) string { return string(d.Code) })
	width := 0
	for _, r := range rows {
		width = max(width, len(r.text))
	}
	for i, r := range rows {
		rows[i].text = fmt.Sprintf("%-*s  %s", width, r.text, diagcode.Summary(diag.Code(r.text)))
	}
	return rows
}

func writeTable(w io.Writer, heading string, rows []row) {
	if len(rows) > 0 {
		_, _ = fmt.Fprintln(w, "asnx:", heading)
	}
	for _, r := range rows {
		_, _ = fmt.Fprintf(w, "%7d  %s\n", r.count, Inert(r.text))
	}
}

// Inert is Printable, and also breaks the older form of a workflow command, which counts anywhere in a line.
func Inert(text string) string { return strings.ReplaceAll(Printable(text), "##[", "## [") }
