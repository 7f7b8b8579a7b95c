// Package inside has the entry points of the command show.
package inside

import (
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/usage"
	"github.com/asnx/asnx/internal/tools/outline"
	"github.com/asnx/asnx/internal/tools/resolved"
	"github.com/asnx/asnx/internal/tools/tree"
)

// subject is what a user has named, with what it needs of the specification.
type subject struct {
	spec    *build.Spec
	outline *outline.Outline
	// isWhole says that the subject is all of the specification. Otherwise part is nil only after an error.
	isWhole  bool
	part     *outline.Part
	path     string
	findings source.Findings
}

// subjectNamed takes a name that may have "Module." before it and ".component" after it.
func subjectNamed(config load.Config, text string) *subject {
	config.Format = load.ASN1
	spec, name, node := build.ForName(load.Load(config), text, nil)
	s := &subject{spec: spec, outline: outline.New(), findings: spec.ForUsers()}
	if node != nil {
		s.part, s.path = s.outline.Of(name.Text, node).Follow(name.Steps, &s.findings)
	}
	return s
}

// view gives nil after an error.
func (s *subject) view(write func() []byte) (text []byte, findings []diag.Diagnostic) {
	if s.part != nil || s.isWhole {
		text = write()
	}
	if s.outline.IsSpoiled() {
		s.findings.Errorf(model.Loc{}, diagcode.TooLarge, "the constraints on components combine in too many ways").
			Hint("start further in with --type NAME")
		text = nil
	}
	return text, s.spec.Relocated(s.findings)
}

// Show gives the tree of a definition. The result of each entry point is nil after an error.
func Show(config load.Config, name string, options tree.Options) ([]byte, []diag.Diagnostic) {
	s := subjectNamed(config, name)
	return s.view(func() []byte { return tree.Of(s.part, options) })
}

// CSV gives a table of the parts of a definition, down to a depth or, if that is negative, to the end.
func CSV(config load.Config, name string, depth int) ([]byte, []diag.Diagnostic) {
	s := subjectNamed(config, name)
	return s.view(func() []byte { return tableOf(s.part, s.path, depth, &s.findings) })
}

// JSON gives a definition with all that it needs.
func JSON(config load.Config, name string) ([]byte, []diag.Diagnostic) {
	s := subjectNamed(config, name)
	if s.part != nil && !resolved.Takes(s.part) {
		s.findings.Errorf(s.part.At, diagcode.WrongKind,
			"the JSON has no place for %s, which only the tree shows", s.path)
		s.part = nil
	}
	return s.view(func() []byte { return resolved.JSON(s.outline, s.spec.Targets, s.part, s.spec.Places()) })
}

func buildAll(config load.Config) *build.Spec {
	config.Format = load.ASN1
	return build.Build(load.Load(config), build.Options{Complete: true})
}

// AllJSON gives every definition.
func AllJSON(config load.Config) ([]byte, []diag.Diagnostic) {
	spec := buildAll(config)
	s := &subject{spec: spec, outline: outline.New(), findings: spec.ForUsers()}
	s.isWhole = !diag.HasErrors(s.findings)
	return s.view(func() []byte { return resolved.JSON(s.outline, spec.Targets, nil, spec.Places()) })
}

// tolerated makes warnings of the errors in the modules, which may only hide something from a list.
func tolerated(spec *build.Spec) source.Findings {
	findings := spec.ForUsers()
	for i, d := range findings {
		if d.Code != diagcode.Unreadable && spec.Targets != nil {
			findings[i].Severity = diag.Warning
		}
	}
	return findings
}

// Unused lists the types that nothing else uses.
func Unused(config load.Config) ([]byte, []diag.Diagnostic) {
	spec := buildAll(config)
	var text []byte
	for _, d := range usage.Unused(spec.Targets) {
		text = append(text, d.Module.Name+"."+d.Name+"\n"...)
	}
	return text, spec.Relocated(tolerated(spec))
}

// Find lists the paths from the messages to each part whose name holds a text.
func Find(config load.Config, text string) ([]byte, []diag.Diagnostic) {
	spec := buildAll(config)
	s := &subject{spec: spec, outline: outline.New(), isWhole: true, findings: tolerated(spec)}
	uses, editions := map[string]int{}, map[string]int{}
	for _, m := range spec.Targets {
		editions[m.Name]++
		for _, d := range m.Definitions {
			uses[d.Name]++
		}
	}
	placeOf := spec.Places()
	start := func(m *model.Module, name string, n model.Node) message {
		if editions[m.Name] > 1 {
			return message{s.outline.Of(name, n), placeOf(m.Loc).File}
		}
		return message{Part: s.outline.Of(name, n)}
	}
	startsOf := func(types []*model.Definition) (starts []message) {
		for _, d := range types {
			name := d.Name
			if uses[name] > 1 {
				name = d.Module.Name + "." + name
			}
			starts = append(starts, start(d.Module, name, d))
		}
		return starts
	}
	messages := startsOf(usage.Entries(spec.Targets))
	for _, m := range spec.Targets {
		for _, c := range m.Components {
			messages = append(messages, start(m, c.Identifier, c))
		}
	}
	others := startsOf(usage.TypesOf(spec.Targets))
	return s.view(func() []byte { return pathsTo(text, messages, others, &s.findings) })
}

// FindIn is Find from one definition.
func FindIn(config load.Config, name, text string) ([]byte, []diag.Diagnostic) {
	s := subjectNamed(config, name)
	return s.view(func() []byte {
		start := *s.part
		start.Name = s.path
		return pathsTo(text, []message{{Part: &start}}, nil, &s.findings)
	})
}
