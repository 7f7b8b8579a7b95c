package main

import (
	"os"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/command/outdir"
	"github.com/asnx/asnx/translate"
)

// destination takes the documents of a translation as they are finished. Only then is it known whether they are wanted.
type destination interface {
	take(translate.Document)
	// deliver says what it has done. isClean is unset if some modules have no document.
	deliver(isClean bool) string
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

func (p *printing) take(d translate.Document) { p.documents = append(p.documents, d) }

func (p *printing) discard() {}

func (p *printing) deliver(bool) string {
	p.printed(translate.Combine(os.Stdout, p.documents))
	if n := len(p.documents); n > 1 {
		p.say("the %d modules are in one <modules> document; -o DIR writes a document for each", n)
	}
	return plural(len(p.documents), "module") + " translated"
}

type verifying struct {
	*translation
	dir         outdir.Dir
	paths       []string
	differences []diag.Diagnostic
}

func (v *verifying) take(d translate.Document) {
	v.paths = append(v.paths, d.Path)
	v.differences = append(v.differences, v.dir.Verify(outdir.File{Path: d.Path, Data: d.XML})...)
}

func (v *verifying) discard() {}

func (v *verifying) deliver(isClean bool) string {
	v.add(v.dir.CheckNames(v.paths)...)
	v.add(v.differences...)
	if isClean && v.isComplete() {
		v.add(v.dir.ReportLeftOver(v.paths)...)
	}
	return plural(len(v.paths), "document") + " compared"
}

type storing struct {
	*translation
	store *store
}

func (s *storing) take(d translate.Document) { s.store.take(outdir.File{Path: d.Path, Data: d.XML}) }

func (s *storing) discard() { s.store.discard() }

func (s *storing) deliver(bool) string {
	done := s.store.commit()
	if s.prune && s.status == succeeded {
		removed, failures := s.dir().Prune(s.store.paths)
		s.add(failures...)
		for _, name := range removed {
			s.say("removed %s", name)
		}
	}
	return done
}
