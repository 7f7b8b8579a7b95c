package translate

import (
	"slices"
	"sync"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/distinct"
)

// run is what the documents of one translation share.
type run struct {
	Options
	spec     *build.Spec
	names    *distinct.Names
	report   Report
	comments sync.Map // *source.File to func() commentIndex
}

// agreeWithNeighbours gives a target the schema identity that the document of a neighbour, made on its own, has for it.
func (r *run) agreeWithNeighbours() {
	lacksIdentity := func(m *model.Module) bool { return r.names.Identity(m) == "" }
	var targets map[*ast.Module]*model.Module
	for company := range r.spec.Company(lacksIdentity) {
		if targets == nil {
			targets = map[*ast.Module]*model.Module{}
			for _, m := range r.spec.Targets {
				targets[m.Syntax] = m
			}
		}
		names := distinct.Survey(company)
		for _, m := range company {
			if own := targets[m.Syntax]; own != nil && lacksIdentity(own) {
				r.names.Adopt(own, names.Invented(m))
			}
		}
	}
}

// withoutFaulty gives the targets that can be translated, and reports the others.
func (r *run) withoutFaulty() []*model.Module {
	causes := r.fatalWarnings()
	for _, w := range r.spec.Withheld {
		causes[w.Module] = w.Cause
		if w.Explanation != nil {
			r.report.Findings = append(r.report.Findings, *w.Explanation)
		}
	}
	var sound []*model.Module
	for _, m := range r.spec.Targets {
		if cause, isFaulty := causes[m]; isFaulty {
			r.report.Withheld = append(r.report.Withheld, Withheld{m.Name, cause})
		} else {
			sound = append(sound, m)
		}
	}
	return sound
}

// fatalWarnings gives a warning that Options.Fatal picks for each target that has any.
func (r *run) fatalWarnings() map[*model.Module]diag.Diagnostic {
	found := map[*model.Module]diag.Diagnostic{}
	for _, d := range r.spec.Findings {
		if d.Severity == diag.Warning && r.isFatal(d) {
			for _, m := range r.spec.Holders(d) {
				found[m] = d
			}
		}
	}
	return found
}

func (r *run) isFatal(d diag.Diagnostic) bool {
	return d.Severity == diag.Error || (r.Fatal != nil && r.Fatal(d))
}

// taker is lent the text of a document until it returns.
type taker func(Document, xmltree.Packed)

func (r *run) finish(d *draft, take taker) {
	m := d.module
	text, findings := d.assemble()
	r.report.Findings = append(r.report.Findings, findings...)
	if i := slices.IndexFunc(findings, r.isFatal); i >= 0 {
		r.report.Withheld = append(r.report.Withheld, Withheld{m.Name, findings[i]})
		return
	}
	document := Document{Module: m.Name, Path: documentPath(m), Omissions: r.spec.Omissions[m]}
	if document.Omissions > 0 {
		document.Fault = r.spec.FirstFaults[m]
	}
	take(document, text)
}
