// Package check tells whether specifications are valid: by X.680 to X.683,
// and by RFC 4911, whose rules include the determinism of the RXER grammar.
package check

import (
	"io/fs"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/rules"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/contentmodel"
	"github.com/asnx/asnx/internal/model/subtype"
)

// Options adjusts a check. The zero value is the usual one.
type Options struct {
	// ImportDirs are searched, in order, for imports that are not nearer.
	ImportDirs []string
	// Exclude leaves out the files that its patterns match, also as imports. Prefer settles an import that
	// several modules fit. The patterns are those of .gitignore, from the root of the file system.
	Exclude, Prefer []string
	// Progress, if set, is called from any goroutine as each file is parsed.
	Progress func(done, total int)
}

// Check gives the findings, in order, about the modules in the paths, which are files or directories.
func Check(fsys fs.FS, paths []string, options Options) []diag.Diagnostic {
	spec, findings := run(fsys, paths, options)
	return source.Finish(spec.Relocated(findings))
}

// Explain is Check, and also describes the grammar (RFC 4911 section 25.1) of a type. The name is that of
// a type or a top-level component, with "Module." before it and ".component" after it where needed.
// The description is for people; its layout may change.
func Explain(fsys fs.FS, paths []string, name string, options Options) (string, []diag.Diagnostic) {
	spec, findings := run(fsys, paths, options)
	var description string
	if t := spec.TypeOrTemplate(name, &findings); t != nil {
		if base := model.Base(t); contentmodel.Groupable(base) {
			description = "The grammar of " + name + ":\n\n" +
				contentmodel.New(t, contentmodel.Options{Checker: subtype.NewChecker()}).String()
		} else if base != nil {
			findings.Errorf(model.Loc{}, diagcode.WrongKind,
				"%s has no grammar: its values have no child elements that RFC 4911 describes", name)
		}
	}
	return description, source.Finish(spec.Relocated(findings))
}

func run(fsys fs.FS, paths []string, options Options) (*build.Spec, source.Findings) {
	set := load.Load(load.Config{
		FS: fsys, Paths: paths, ImportDirs: options.ImportDirs, Format: load.ASN1, Progress: options.Progress,
		Exclude: options.Exclude, Prefer: options.Prefer,
	})
	spec := build.Build(set, build.Options{Complete: true, SharesExpansions: true})
	return spec, append(spec.Findings, rules.Breaches(spec.Modules, spec.Breaches)...)
}
