// Package reverse validates ASN.X documents and turns them into ASN.1.
package reverse

import (
	"path"
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/input/asnxread"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/rules"
	"github.com/asnx/asnx/internal/model"
)

func read(config load.Config) (*build.Spec, source.Findings) {
	spec, findings := buildSpec(config, true)
	isCycle := func(d diag.Diagnostic) bool { return d.Code == diagcode.Cycle }
	if !slices.ContainsFunc(findings, isCycle) || hasCycleOfNames(spec.Modules) {
		return spec, findings
	}
	// A cycle that translation has no need to follow, as in "T ::= [0] T", is a breach.
	_, ofTranslation := buildSpec(config, false)
	if !diag.HasErrors(ofTranslation) {
		for i := range findings {
			if isCycle(findings[i]) {
				findings[i].Severity = diag.Warning
			}
		}
	}
	return spec, findings
}

// hasCycleOfNames reports whether some type is nothing but references that lead back to it, which no translation has.
func hasCycleOfNames(modules []*model.Module) bool {
	startOf := map[*model.Definition]*model.Definition{}
	for _, m := range modules {
		for _, start := range m.Definitions {
			d := start
			for ; d != nil && startOf[d] == nil; d = renamed(d) {
				startOf[d] = start
			}
			if d != nil && startOf[d] == start {
				return true
			}
		}
	}
	return false
}

// renamed gives the definition that a cyclic one merely names, or nil.
func renamed(d *model.Definition) *model.Definition {
	if invalid, isInvalid := d.Body.(*model.Invalid); isInvalid {
		if ref, isReference := invalid.Cyclic.(*model.Ref); isReference {
			return ref.Def
		}
	}
	return nil
}

func buildSpec(config load.Config, complete bool) (*build.Spec, source.Findings) {
	documents := asnxread.New()
	config.Format = load.Plain(documents.Parse, ".xml", ".asd")
	spec := build.Build(load.Load(config), build.Options{Complete: complete, Decode: documents.Decode})
	return spec, append(spec.Findings, documents.Findings...)
}

// Validate gives the findings about ASN.X documents. Breaches are warnings.
func Validate(config load.Config) []diag.Diagnostic {
	spec, findings := read(config)
	for _, breach := range rules.Breaches(spec.Modules, spec.Breaches) {
		breach.Severity = diag.Warning
		findings = append(findings, breach)
	}
	return source.Finish(findings)
}

// File is the ASN.1 of one module. Its path is relative and has slashes.
type File struct {
	Path string
	Data []byte
}

// ToASN1 gives a file for each module, or none if there is an error.
func ToASN1(config load.Config) ([]File, []diag.Diagnostic) {
	var notes source.Findings
	for {
		spec, findings := read(config)
		if diag.HasErrors(findings) {
			return nil, source.Finish(findings)
		}
		spellTimes(spec, &findings)
		texts, homes := asn1write.Modules(spec.Targets, spec.Modules, &findings)
		// A module that gains a parameterized definition must be written too.
		more := slices.DeleteFunc(homes, func(m *model.Module) bool {
			return m.Target || m.File == nil || slices.Contains(config.Paths, m.File.Name)
		})
		for _, m := range more {
			notes.Warnf(m.Loc, diagcode.MissingModule,
				"%s is written too, since the definitions that the others expand belong in it", m.Name)
			config.Paths = append(config.Paths, m.File.Name)
		}
		if len(more) > 0 {
			continue
		}
		files := make([]File, len(texts))
		// The faults of a partial translation are put back as they were.
		hasFaults := slices.ContainsFunc(findings, func(d diag.Diagnostic) bool { return d.Code == diagcode.Omission })
		for i, m := range spec.Targets {
			files[i] = File{Path: path.Join(m.Folder, m.FileName+".asn1"), Data: []byte(texts[i])}
		}
		if !hasFaults && !diag.HasErrors(findings) {
			requireTranslatable(spec.Targets, files, &findings)
		}
		if diag.HasErrors(findings) {
			files = nil
		}
		return files, source.Finish(append(findings, notes...))
	}
}
