// Package translate turns ASN.1 modules into ASN.X documents (RFC 4912, 4913 and 4914).
package translate

import (
	"bytes"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/distinct"
)

// Options adjusts a translation. The zero value is the usual one.
type Options struct {
	// ImportDirs are searched, in order, for imports that are not nearer.
	ImportDirs []string
	// Modules restricts the translation to the modules of these names.
	Modules []string
	// Roots restricts it to what the definitions of these names need, from whatever modules. A name may have
	// "Module." before it. An error in what they need withholds every document, and no other error is reported.
	Roots []string
	// Exclude leaves out the files that its patterns match, also as imports. Prefer settles an import that
	// several modules fit. The patterns are those of .gitignore, from the root of the file system.
	Exclude, Prefer []string
	// Partial also translates a module that has errors. Each faulty part is left out and kept in an annotation,
	// and its error becomes a warning.
	Partial bool
	// SkipFilesWithoutModule makes warnings of the syntax errors of a file that holds no module.
	SkipFilesWithoutModule bool
	// Comments turns comments into annotations.
	Comments bool
	// NamedExpansions writes each parameterized reference as an expanded element, which has the name of the definition.
	NamedExpansions bool
	// SchemaLocations gives each import the relative Path of its document.
	SchemaLocations bool
	// InPieces gives each document as Pieces in place of XML.
	//
	// Deprecated: It saves nothing. Use [Document.WriteTo], and [Stream] for documents that need not be kept.
	InPieces bool
	// Fatal, if set, picks the warnings that withhold a document as errors do.
	Fatal func(diag.Diagnostic) bool
	// Progress, if set, is called from any goroutine as each file is parsed.
	Progress func(done, total int)
}

// Document is the translation of one module.
type Document struct {
	Module string
	// Path is "<Module>.xml", within the subfolder of a directory that the module was found in. Where that has
	// several modules of the name, it is "<Module>@<file>.xml".
	Path string
	XML  []byte
	// Pieces, one after another, are the document under Options.InPieces. The first is the line of the XML declaration.
	Pieces [][]byte
	// Omissions counts the faulty parts that Options.Partial has left out.
	Omissions int
	// Fault, where there are omissions, is the first finding that has cost a part.
	Fault diag.Diagnostic
}

// WriteTo writes the text of the document, whichever field holds it.
func (d Document) WriteTo(w io.Writer) (int64, error) { return writeAll(w, d.pieces()) }

// Translate translates the modules in the paths, which are files or directories.
// It gives a document for each module that has no error and needs nothing that has one, and all findings in order.
func Translate(fsys fs.FS, paths []string, options Options) ([]Document, []diag.Diagnostic) {
	var documents []Document
	report := Each(fsys, paths, options, func(d Document) { documents = append(documents, d) })
	return documents, report.Findings
}

// Report is all that a translation gives besides its documents.
type Report struct {
	Findings []diag.Diagnostic // in order
	Withheld []Withheld
	// Imported names, in order, the modules that are imported but not translated, whether they were found or not.
	Imported []string
	// Unread lists the paths that modules may be missing from, although that is no error: links that lead nowhere,
	// files that hold no module, and drafts that lack a file which they include.
	Unread []string
}

// Withheld is a module that gets no document.
type Withheld struct {
	Module string
	// Cause is the first finding that stops it, which may be in a module that it needs.
	Cause diag.Diagnostic
}

// Each is Translate for a large repository: it hands over each document as it is finished, in order, and keeps none.
func Each(fsys fs.FS, paths []string, options Options, take func(Document)) Report {
	return translate(fsys, paths, options, func(d Document, text xmltree.Packed) {
		d.XML = text.Bytes()
		if options.InPieces {
			d.Pieces = d.pieces()
			d.XML = nil
		}
		take(d)
	})
}

// Stream is Each for a caller that writes each document at once, and it needs far less memory. The Document has no
// XML. In its place, take is lent the text, which it may write any number of times until it returns.
func Stream(fsys fs.FS, paths []string, options Options, take func(d Document, text io.WriterTo)) Report {
	return translate(fsys, paths, options, func(d Document, text xmltree.Packed) { take(d, text) })
}

func translate(fsys fs.FS, paths []string, options Options, take taker) Report {
	set := load.Load(load.Config{
		FS: fsys, Paths: paths, ImportDirs: options.ImportDirs, Format: load.ASN1,
		Exclude: options.Exclude, Prefer: options.Prefer, Progress: options.Progress,
	})
	spec := build.Build(set, build.Options{
		Modules: options.Modules, Partial: options.Partial, Roots: options.Roots,
		NamesExpansions: options.NamedExpansions, SharesExpansions: true,
	})
	if options.SkipFilesWithoutModule {
		excuseFilesWithoutModule(set, spec.Findings)
	}
	r := &run{
		Options: options, spec: spec, names: distinct.Survey(spec.Modules),
		report: Report{Findings: spec.Findings, Imported: importedNames(spec.Modules), Unread: set.Unread()},
	}
	if len(options.Roots) == 0 {
		r.agreeWithNeighbours()
	}
	collages := set.Collages()
	r.write(r.withoutFaulty(), func(d Document, text xmltree.Packed) {
		d.Fault = collages.Relocate(d.Fault)
		take(d, text)
	})
	r.report.Findings = source.Finish(collages.RelocateAll(r.report.Findings))
	for i, w := range r.report.Withheld {
		r.report.Withheld[i].Cause = collages.Relocate(w.Cause)
	}
	return r.report
}

func excuseFilesWithoutModule(set *load.Set, findings []diag.Diagnostic) {
	lacksModule := map[string]bool{}
	for _, f := range set.Files {
		lacksModule[load.DisplayName(f.Path)] = len(f.Modules) == 0
	}
	for i, d := range findings {
		if lacksModule[d.Place.File] && strings.HasPrefix(string(d.Code), "syntax/") {
			findings[i].Severity = diag.Warning
		}
	}
}

func importedNames(modules []*model.Module) (names []string) {
	for _, m := range modules {
		if !m.Target && !m.Prelude {
			names = append(names, m.Name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func documentPath(m *model.Module) string { return path.Join(m.Folder, m.FileName+".xml") }

// Combine writes one well-formed document: that of a single module as it is,
// otherwise a "modules" element that holds the self-contained module elements.
func Combine(w io.Writer, documents []Document) error {
	if len(documents) == 1 {
		_, err := documents[0].WriteTo(w)
		return err
	}
	all := [][]byte{[]byte(`<?xml version="1.0" encoding="UTF-8"?>` + "\n"), []byte("<modules>\n")}
	for _, d := range documents {
		text := d.pieces()
		all = append(all, text[1:]...)
		if bytes.Contains(text[0], []byte(`"1.1"`)) {
			all[0] = text[0]
		}
	}
	_, err := writeAll(w, append(all, []byte("</modules>\n")))
	return err
}

// pieces gives the line of the XML declaration, and then the rest.
func (d Document) pieces() [][]byte {
	if len(d.Pieces) > 0 {
		return d.Pieces
	}
	return bytes.SplitAfterN(d.XML, []byte("\n"), 2)
}

func writeAll(w io.Writer, pieces [][]byte) (written int64, err error) {
	for _, piece := range pieces {
		n, err := w.Write(piece)
		written += int64(n)
		if err != nil {
			return written, err
		}
	}
	return written, nil
}
