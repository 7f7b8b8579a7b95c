package main

import (
	"io"
	"os"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/command/outdir"
	"github.com/asnx/asnx/translate"
)

// destination takes the documents of a translation as they are finished. Only then is it known whether they are wanted.
type destination interface {
	// translate runs the translation, and shows each document to count.
	translate(paths []string, count func(translate.Document)) translate.Report
	// deliver says what it has done.
	deliver(translate.Report) string
	discard()
}

func (t *translation) destination() destination {
	switch {
	case t.outputDir == "":
		return &printing{translation: t}
	case t.verify:
		return &verifying{translation: t, dir: t.dir()}
	}
	return &storing{translation: t, store: t.newStore()}
}

type printing struct {
	*translation
	documents []translate.Document
}

func (p *printing) translate(paths []string, count func(translate.Document)) translate.Report {
	return translate.Each(p.files, paths, p.options, func(d translate.Document) {
		p.documents = append(p.documents, d)
		count(d)
	})
}

func (p *printing) discard() {}

func (p *printing) deliver(translate.Report) string {
	p.printed(translate.Combine(os.Stdout, p.documents))
	if n := len(p.documents); n > 1 {
		p.say("the %d modules are in one <modules> document; -o DIR writes a document for each", n)
	}
	return source.Count(len(p.documents), "module") + " translated"
}

type verifying struct {
	*translation
	dir         outdir.Dir
	wanted      outdir.Wanted
	differences []diag.Diagnostic
}

func (v *verifying) translate(paths []string, count func(translate.Document)) translate.Report {
	return translate.Stream(v.files, paths, v.options, func(d translate.Document, text io.WriterTo) {
		want(&v.wanted, d)
		v.differences = append(v.differences, v.dir.Verify(outdir.File{Path: d.Path, Text: text})...)
		count(d)
	})
}

func (v *verifying) discard() {}

func (v *verifying) deliver(report translate.Report) string {
	hasAll := v.status == succeeded && v.isComplete()
	v.add(v.dir.CheckNames(v.wanted.Paths)...)
	v.add(v.differences...)
	if hasAll {
		v.wanted.Imported = report.Imported
		v.wanted.MayLackModules = len(report.Unread) > 0
		v.add(v.dir.ReportLeftOver(v.wanted)...)
	}
	return source.Count(len(v.wanted.Paths), "document") + " compared"
}

func want(wanted *outdir.Wanted, d translate.Document) {
	wanted.Paths = append(wanted.Paths, d.Path)
	wanted.Modules = append(wanted.Modules, d.Module)
}

type storing struct {
	*translation
	store  *store
	wanted outdir.Wanted
}

func (s *storing) translate(paths []string, count func(translate.Document)) translate.Report {
	return translate.Stream(s.files, paths, s.options, func(d translate.Document, text io.WriterTo) {
		want(&s.wanted, d)
		s.store.take(outdir.File{Path: d.Path, Text: text})
		count(d)
	})
}

func (s *storing) discard() { s.store.discard() }

func (s *storing) deliver(report translate.Report) string {
	done := s.store.commit()
	switch {
	case !s.prune || s.status != succeeded:
	case len(report.Unread) > 0:
		for _, path := range report.Unread {
			s.add(notPruned(path))
		}
	default:
		s.wanted.Imported = report.Imported
		removed, failures := s.dir().Prune(s.wanted)
		s.add(failures...)
		for _, name := range removed {
			s.say("removed %s", name)
		}
	}
	return done
}

func notPruned(unread string) diag.Diagnostic {
	return diag.Diagnostic{
		Place: diag.Place{File: unread}, Severity: diag.Warning, Code: diagcode.NotPruned,
		Message: "nothing is pruned, since modules may be missing from here; mend it, or leave it out with --exclude",
	}
}
