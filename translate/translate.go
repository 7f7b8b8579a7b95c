// Package translate turns ASN.1 modules into ASN.X documents (RFC 4912, 4913 and 4914).
package translate

import (
	"bytes"
	"io"
	"io/fs"
	"path"
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/asnx/distinct"
	"github.com/asnx/asnx/internal/base/parallel"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/meaning/model"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/syntax/load"
)

// Options adjusts a translation. The zero value is the usual one.
type Options struct {
	// ImportDirs are searched, in order, for imports that are not nearer.
	ImportDirs []string
	// Modules restricts the translation to the modules of these names.
	Modules []string
	// Comments turns comments into annotations.
	Comments bool
	// SchemaLocations gives each import the relative Path of its document.
	SchemaLocations bool
	// Fatal, if set, picks the warnings that withhold a document as errors do.
	Fatal func(diag.Diagnostic) bool
	// Progress, if set, is called from any goroutine as each file is parsed.
	Progress func(done, total int)
}

// Document is the translation of one module.
type Document struct {
	Module string
	// Path is "<Module>.xml", within the subfolder of a directory that the module was found in.
	Path string
	XML  []byte
}

// Translate translates the modules in the paths, which are files or directories.
// It gives a document for each module that no error touches, and all findings in order.
func Translate(fsys fs.FS, paths []string, options Options) ([]Document, []diag.Diagnostic) {
	set := load.Load(load.Config{
		FS: fsys, Paths: paths, ImportDirs: options.ImportDirs, Format: load.ASN1, Progress: options.Progress,
	})
	spec := resolve.Resolve(set, resolve.Options{Modules: options.Modules})
	documents, findings := write(spec, options)
	return documents, source.Finish(append(spec.Findings, findings...))
}

func write(spec *resolve.Spec, options Options) (documents []Document, findings []diag.Diagnostic) {
	shared := &run{Options: options, names: distinct.Survey(spec.Modules)}
	var drafts []*draft
	var parts []*part
	for _, m := range spec.Untouched(spec.Findings, options.Fatal) {
		d := newDraft(shared, m)
		drafts = append(drafts, d)
		parts = append(parts, d.parts...)
	}
	parallel.Each(len(parts), func(i int) { parts[i].write() })
	for _, d := range drafts {
		d.settleImports()
	}
	parts = slices.DeleteFunc(parts, func(p *part) bool { return !p.provisional })
	parallel.Each(len(parts), func(i int) { parts[i].write() })
	for _, d := range drafts {
		xml, found := d.assemble()
		findings = append(findings, found...)
		if !diag.HasErrors(found) && (options.Fatal == nil || !slices.ContainsFunc(found, options.Fatal)) {
			documents = append(documents, Document{d.module.Name, documentPath(d.module), xml})
		}
	}
	return documents, findings
}

func documentPath(m *model.Module) string { return path.Join(m.Folder, m.Name+".xml") }

// Combine writes one well-formed document: that of a single module as it is,
// otherwise a "modules" element that holds the self-contained module elements.
func Combine(w io.Writer, documents []Document) error {
	if len(documents) == 1 {
		_, err := w.Write(documents[0].XML)
		return err
	}
	parts := [][]byte{[]byte(`<?xml version="1.0" encoding="UTF-8"?>`), []byte("\n<modules>\n")}
	for _, d := range documents {
		declaration, module, _ := bytes.Cut(d.XML, []byte("\n"))
		parts = append(parts, module)
		if bytes.Contains(declaration, []byte(`"1.1"`)) {
			parts[0] = declaration
		}
	}
	for _, part := range append(parts, []byte("</modules>\n")) {
		if _, err := w.Write(part); err != nil {
			return err
		}
	}
	return nil
}
