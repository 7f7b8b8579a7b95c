package message

import (
	"io"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/asnxread"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
)

// files is the modules of a schema.
type files struct {
	set       *load.Set
	documents *asnxread.Documents // nil for ASN.1
}

// loadFiles takes a folder for ASN.X only if it has no ASN.1, which is what its documents would be made from.
func loadFiles(config load.Config) files {
	config.Format = load.ASN1
	isASNX := slices.ContainsFunc(config.Paths, func(path string) bool { return holdsASNX(config.FS, path) })
	if !isASNX {
		return files{set: load.Load(config)}
	}
	documents := asnxread.New()
	config.Format = load.Plain(documents.Parse, ".xml", ".asd")
	return files{load.Load(config), documents}
}

func holdsASNX(fsys fs.FS, path string) bool {
	path = load.Tidy(fsys, path)
	info, err := fs.Stat(fsys, path)
	switch {
	case err != nil || path == load.Stdin:
		return false
	case !info.IsDir():
		return info.Mode().IsRegular() && isASNX(fsys, path)
	}
	var documents []string
	hasASN1 := false
	_ = fs.WalkDir(fsys, path, func(name string, _ fs.DirEntry, _ error) error { // loading reports what cannot be read
		extension := strings.ToLower(filepath.Ext(name))
		if slices.Contains(load.ASN1.Extensions, extension) {
			hasASN1 = true
			return fs.SkipAll
		}
		if extension == ".xml" || extension == ".asd" {
			documents = append(documents, name)
		}
		return nil
	})
	return !hasASN1 && slices.ContainsFunc(documents, func(name string) bool { return isASNX(fsys, name) })
}

var asnxRoot = sync.OnceValue(func() *regexp.Regexp {
	const prolog = `(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>)*`
	return regexp.MustCompile(`^(?s)` + prolog + `<(?:[^\s<>:]+:)?modules?[\s>]`)
})

// isASNX goes by the root element, since the source of an RFC is XML too.
func isASNX(fsys fs.FS, name string) bool {
	const enough = 64 << 10
	f, err := fsys.Open(name)
	if err != nil {
		return false
	}
	defer func() { _ = f.Close() }()
	head, _ := io.ReadAll(io.LimitReader(f, enough))
	text := source.Decode(string(head))
	return strings.HasPrefix(xmltree.Trim(text), "<") && asnxRoot().MatchString(text)
}

func (f files) decode() resolve.Decoder {
	if f.documents == nil {
		return nil
	}
	return f.documents.Decode
}

// documentErrors gives those in the XML of the documents that are needed. What such an error hides is not known.
func (f files) documentErrors(spec *build.Spec) (errors []diag.Diagnostic) {
	if f.documents == nil {
		return nil
	}
	isNeeded := map[string]bool{}
	for _, m := range spec.Modules {
		if m.File != nil {
			isNeeded[m.File.Name] = true
		}
	}
	all := slices.Clone(f.documents.Findings)
	for _, file := range f.set.Files {
		all = append(all, file.Findings...)
	}
	return slices.DeleteFunc(all, func(d diag.Diagnostic) bool {
		return d.Severity != diag.Error || !isNeeded[d.Place.File]
	})
}
