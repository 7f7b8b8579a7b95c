package outdir

import (
	"bufio"
	"encoding/xml"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
)

// ReportLeftOver reports the ASN.X documents that are in the directory but not among the paths.
func (d Dir) ReportLeftOver(paths []string) []diag.Diagnostic {
	names, findings := d.leftOver(paths)
	for _, name := range names {
		finding := outdated(filepath.ToSlash(name), 1, "this document is left over: no module gives it")
		finding.Notes = []diag.Note{{Message: "translating with --prune removes it"}}
		findings = append(findings, finding)
	}
	return findings
}

// Prune removes those documents.
func (d Dir) Prune(paths []string) (removed []string, failures []diag.Diagnostic) {
	names, failures := d.leftOver(paths)
	for _, name := range names {
		if err := os.Remove(name); err != nil {
			failures = append(failures, source.Failure(diagcode.Unwritable, filepath.ToSlash(name),
				"cannot remove this file", err))
		} else {
			removed = append(removed, filepath.ToSlash(name))
		}
	}
	return removed, failures
}

// leftOver passes over hidden folders and symbolic links, which are the user's own.
func (d Dir) leftOver(paths []string) (names []string, failures []diag.Diagnostic) {
	// A file may be due under another name: through a link, or in another letter case.
	var due SameFiles
	for _, path := range paths {
		if info, err := os.Stat(d.join(path)); err == nil {
			due.Add(info)
		}
	}
	_ = fs.WalkDir(os.DirFS(d.Path), ".", func(path string, entry fs.DirEntry, err error) error {
		name := d.join(path)
		switch {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			failures = append(failures, source.Failure(diagcode.Unreadable, name, "cannot read this folder", err))
		case entry.IsDir() && path != "." && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		case entry.Type().IsRegular() && strings.EqualFold(filepath.Ext(path), ".xml"):
			if info, err := os.Lstat(name); err == nil && !due.Has(info) && !d.IsInput(info) && isASNX(name) {
				names = append(names, name)
			}
		}
		return nil
	})
	return names, failures
}

// isASNX reports whether the root element of a file is an ASN.X module.
func isASNX(name string) bool {
	f, err := os.Open(name)
	if err != nil {
		return false
	}
	defer func() { _ = f.Close() }()
	text := bufio.NewReader(f)
	// encoding/xml refuses the declaration of XML 1.1.
	if start, _ := text.Peek(len("<?xml ")); string(start) == "<?xml " {
		_, _ = text.ReadString('>') // the decoder meets any error again
	}
	for decoder := xml.NewDecoder(text); ; {
		token, err := decoder.Token()
		if err != nil {
			return false
		}
		if root, ok := token.(xml.StartElement); ok {
			return root.Name == xml.Name{Space: model.Namespace, Local: "module"}
		}
	}
}
