// Package notation loads a specification that may be in ASN.1 or in ASN.X.
package notation

import (
	"io"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/asnxread"
	"github.com/asnx/asnx/internal/input/extract"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model"
)

// Files is the modules of a specification.
type Files struct {
	Set       *load.Set
	documents *asnxread.Documents // nil for ASN.1
}

// Load takes a folder for ASN.X only if it has no ASN.1, which is what its documents would be made from.
func Load(config load.Config) Files {
	documents := asnxread.New()
	asnx := load.Plain(documents.Parse, ".xml", ".asd")
	if slices.ContainsFunc(config.Paths, func(path string) bool { return holdsASNX(config.FS, path) }) {
		config.Format = asnx
		set := load.Load(config)
		for i := range set.Failures {
			set.Failures[i].Notes = []diag.Note{{Message: oneNotation}}
		}
		return Files{set, documents}
	}
	// A pipe cannot be looked into beforehand.
	isPiped := false
	config.Format = load.ASN1
	config.Format.Parse = func(input extract.Input) extract.Parsed {
		isAlone := len(config.Paths) == 1 && config.ImportDirs == nil && input.Name == load.DisplayName(config.Paths[0])
		if !isAlone || !startsAsASNX(input.Data) {
			return load.ASN1.Parse(input)
		}
		isPiped = true
		return asnx.Parse(input)
	}
	set := load.Load(config)
	if !isPiped {
		documents = nil
	}
	return Files{set, documents}
}

const oneNotation = "a part of the schema is ASN.X, so all of it must be"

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

// longestProlog bounds the search for the root element.
const longestProlog = 64 << 10

func isASNX(fsys fs.FS, name string) bool {
	f, err := fsys.Open(name)
	if err != nil {
		return false
	}
	defer func() { _ = f.Close() }()
	head, _ := io.ReadAll(io.LimitReader(f, longestProlog))
	return startsAsASNX(string(head))
}

// startsAsASNX goes by the root element, since the source of an RFC is XML too.
func startsAsASNX(data string) bool {
	text := source.Decode(data[:min(len(data), longestProlog)])
	return strings.HasPrefix(xmltree.Trim(text), "<") && asnxRoot().MatchString(text)
}

// Decoder gives the reader of the literal values of ASN.X, or nil.
func (f Files) Decoder() resolve.Decoder {
	if f.documents == nil {
		return nil
	}
	return f.documents.Decode
}

// Findings gives all that users should know of a specification that is built from the files.
func (f Files) Findings(spec *build.Spec) source.Findings {
	return slices.Concat(spec.ForUsers(), f.documentErrors(spec), f.Omissions(spec))
}

// documentErrors gives those in the XML of the parts that are needed.
func (f Files) documentErrors(spec *build.Spec) []diag.Diagnostic {
	if f.documents == nil {
		return nil
	}
	all := slices.Clone(f.documents.Findings)
	for _, file := range f.Set.Files {
		all = append(all, file.Findings...)
	}
	return slices.DeleteFunc(all, func(d diag.Diagnostic) bool {
		return d.Severity != diag.Error || !spec.Needs(d.Place)
	})
}

// Omissions warns of each part of a model that a partial translation has left out.
func (f Files) Omissions(spec *build.Spec) (findings source.Findings) {
	if f.documents == nil {
		return nil
	}
	for _, m := range spec.Modules {
		model.Expanded(m.Roots(), func(n model.Node) {
			if o, isOmitted := n.(*model.Omission); isOmitted {
				findings.Warnf(o.Loc, diagcode.Omission, "this %s was left out of the schema: %s", o.Syntax.Part,
					o.Syntax.Reason)
			}
		})
	}
	return findings
}
