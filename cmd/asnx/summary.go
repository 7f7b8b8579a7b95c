package main

import (
	"os"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/command/report"
	"github.com/asnx/asnx/translate"
)

// A run is long, and gets a summary, from this many modules or findings on.
const longRun = 10

func countDocument(o *report.Outcome, d translate.Document) {
	if d.Omissions > 0 {
		o.Partial = append(o.Partial, d.Fault)
	} else {
		o.Whole++
	}
}

// summarize tells a person what to mend first, and which flag gives more.
func (t *translation) summarize(o report.Outcome, wasDelivered bool) {
	isLong := o.Modules() >= longRun || (o.Modules() > 1 && len(t.findings) >= longRun)
	if isLong {
		report.WriteCodes(os.Stderr, t.findings)
	}
	if isLong || o.Withheld != nil {
		report.WriteOutcome(os.Stderr, o)
		report.WriteAbsent(os.Stderr, t.findings, o)
	}
	if !t.options.Partial && diag.HasErrors(o.Withheld) {
		t.say("--partial also writes a module that has errors, with each faulty part left out and marked")
	}
	sound := o.Whole + len(o.Partial)
	isStoppedByError := !wasDelivered && t.status == inputFaulty && !t.verify
	if isStoppedByError && sound > 0 {
		t.say("nothing is written after an error; --keep-going, with -o DIR, writes %s",
			source.Count(sound, "module"))
	}
}

// summarizeFindings ends a long list of them, in a run over several files.
func (a *app) summarizeFindings() {
	if a.forPeople() && a.progress.total.Load() > 1 && len(a.findings) >= longRun {
		report.WriteCodes(os.Stderr, a.findings)
		report.WriteAbsent(os.Stderr, a.findings, report.Outcome{})
	}
}
