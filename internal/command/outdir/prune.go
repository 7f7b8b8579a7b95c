package outdir

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
)

// Wanted is what a directory is to keep.
type Wanted struct {
	// Paths are those of the documents of a run, and Modules the names of their modules.
	Paths, Modules []string
	// Imported names the other modules that the run imports.
	Imported []string
	// MayLackModules is set if some input was not read, so that the other lists may be incomplete.
	MayLackModules bool
}

// ReportLeftOver reports the documents that asnx has written into the directory, and that are not wanted any more.
func (d Dir) ReportLeftOver(wanted Wanted) []diag.Diagnostic {
	documents, findings := d.leftOver(wanted, func(string) {})
	for _, document := range documents {
		advice := "translating with --prune removes it"
		message := "this document is left over: no module gives it"
		switch {
		case document.isCopy:
			advice = "it is a copy under another name, which --prune leaves to you"
		case wanted.MayLackModules:
			message = "no module that was read gives this document"
			advice = "its module may be in input that was not read; --prune names that, and removes nothing meanwhile"
		}
		finding := outdated(filepath.ToSlash(document.path), 1, message)
		finding.Notes = []diag.Note{{Message: advice}}
		findings = append(findings, finding)
	}
	return findings
}

// Prune removes those documents, but for copies that someone has named.
func (d Dir) Prune(wanted Wanted) (removed []string, failures []diag.Diagnostic) {
	documents, failures := d.leftOver(wanted, clearStages)
	for _, document := range documents {
		if document.isCopy {
			continue
		}
		name := document.path
		if err := os.Remove(name); err != nil {
			failures = append(failures, source.Failure(diagcode.Unwritable, filepath.ToSlash(name),
				"cannot remove this file", err))
		} else {
			removed = append(removed, filepath.ToSlash(name))
		}
	}
	return removed, failures
}

// leftOver spares the documents of imported modules, and those that they import in turn.
func (d Dir) leftOver(wanted Wanted, visit func(folder string)) (documents []ownDocument, failures []diag.Diagnostic) {
	others, failures := d.otherFiles(wanted.Paths, visit)
	imports := map[string][]string{}
	for _, name := range others {
		if document, isOwn := readOwn(name); isOwn {
			documents = append(documents, document)
			imports[document.module] = append(imports[document.module], document.imports...)
		}
	}
	spared := map[string]bool{}
	for queue := slices.Clone(wanted.Imported); len(queue) > 0; queue = queue[1:] {
		if module := queue[0]; !spared[module] {
			spared[module] = true
			queue = append(queue, slices.DeleteFunc(imports[module], wanted.has)...)
		}
	}
	return slices.DeleteFunc(documents, func(d ownDocument) bool { return spared[d.module] }), failures
}

func (w Wanted) has(module string) bool { return slices.Contains(w.Modules, module) }

// otherFiles lists the XML files that are not among some paths, and visits each folder. It passes over hidden folders
// and symbolic links, which are the user's own.
func (d Dir) otherFiles(paths []string, visit func(folder string)) (names []string, failures []diag.Diagnostic) {
	// A file may be due under another name: through a link, or in another letter case.
	var due SameFiles
	isDue := map[string]bool{}
	for _, path := range paths {
		isDue[path] = true
		if info, err := os.Stat(d.join(path)); err == nil {
			due.Add(info)
		}
	}
	_ = fs.WalkDir(os.DirFS(d.Path), ".", func(path string, entry fs.DirEntry, err error) error {
		name := d.join(path)
		switch {
		case errors.Is(err, fs.ErrNotExist) || isDue[path]:
		case err != nil:
			failures = append(failures, source.Failure(diagcode.Unreadable, name, "cannot read this folder", err))
		case entry.IsDir() && path != "." && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		case entry.IsDir():
			visit(name)
		case entry.Type().IsRegular() && strings.EqualFold(filepath.Ext(path), ".xml"):
			// On some volumes of Windows, entry.Info has no identity of the file.
			if info, err := os.Lstat(name); err == nil && !due.Has(info) && !d.IsInput(info) {
				names = append(names, name)
			}
		}
		return nil
	})
	return names, failures
}
