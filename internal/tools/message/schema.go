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
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/input/asnxread"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/meaning/rules"
	"github.com/asnx/asnx/internal/model"
)

// Schema is a specification, or the part of one that some messages need.
type Schema struct {
	spec  *build.Spec
	index *rxer.Schema
	types map[string]model.Type
}

// Need says what is wanted of a specification.
type Need struct {
	// Type, Value and Component are names as a user gives them, and may be empty.
	Type, Value, Component string
	// Root, if not nil, gives the name of the root element of a document.
	Root func() model.ExpandedName
	// ForXML asks for a schema whose RXER encodings are unambiguous.
	ForXML bool
	// PrefersAll asks for all the modules unless they have a fault, since XML can name any type and component.
	PrefersAll bool
}

// Load reads a specification in ASN.1 or in ASN.X. The schema is nil if what is needed has errors.
func Load(config load.Config, need Need) (*Schema, []diag.Diagnostic) {
	files := loadFiles(config)
	if need.PrefersAll {
		all := build.Build(files.set, build.Options{Complete: true, Decode: files.decode()})
		schema, findings := files.schemaOf(all, need)
		if need.Type == "" && need.Root != nil && schema == nil {
			need.Type = componentNamed(all, need.Root())
		}
		if schema != nil || need.Type+need.Value+need.Component == "" {
			return schema, findings
		}
	}
	if need.Type != "" && need.Component == "" {
		spec, _, _ := build.ForType(files.set, need.Type, files.decode())
		return files.schemaOf(spec, need)
	}
	options := build.Options{Complete: true, Decode: files.decode()}
	for _, name := range []string{need.Type, need.Value, need.Component} {
		if name != "" {
			options.Roots = append(options.Roots, name)
		}
	}
	return files.schemaOf(build.Build(files.set, options), need)
}

func componentNamed(spec *build.Spec, name model.ExpandedName) string {
	if c := rxer.NewSchema(spec.Targets).Element(name); c != nil {
		return c.Module.Name + "." + c.Identifier
	}
	return ""
}

// typeNamed finds a type once, since each of many documents asks. It is nil after an error.
func (s *Schema) typeNamed(name string, findings *source.Findings) model.Type {
	if s.types[name] == nil {
		s.types[name] = s.spec.Type(name, findings)
	}
	return s.types[name]
}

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

func (f files) schemaOf(spec *build.Spec, need Need) (*Schema, []diag.Diagnostic) {
	findings := slices.Concat(spec.ForUsers(), f.documentErrors(spec))
	if need.ForXML {
		breaches := rules.EncodingBreaches(spec.Modules, spec.Breaches)
		findings = append(findings, slices.DeleteFunc(breaches, build.IsForAuthors)...)
	}
	if diag.HasErrors(findings) {
		return nil, spec.Relocated(findings)
	}
	index := rxer.NewSchema(spec.Modules)
	if need.ForXML {
		index.Markup = resolve.Markup()
	}
	return &Schema{spec, index, map[string]model.Type{}}, spec.Relocated(findings)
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
