// Package resolve binds every name and reads every pair of braces, turning
// parsed modules into the model.
//
// Definitions come in any order and may be recursive. So a type is first built
// as a bare shape, which follows no reference. Whatever needs to look through
// references (values, constraints, COMPONENTS OF) is a task that runs later, or
// sooner if another task depends on it. A task met while it runs is a cycle.
package resolve

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/meaning/model"
	"github.com/asnx/asnx/internal/syntax/load"
)

// Options says how much to resolve.
type Options struct {
	// Modules restricts the targets to the modules of these names.
	Modules []string
	// Complete resolves all that the targets lead to, and not only what translation needs.
	Complete bool
	// Decode reads a literal of ASN.X; nested resolves a notational value within it.
	// It is set if, and only if, the files are ASN.X.
	Decode func(literal *ast.Encoded, governor model.Type, nested func(ast.Value, model.Type) model.Value) model.Value
}

// Spec is the resolved specification.
type Spec struct {
	Targets []*model.Module
	Modules []*model.Module // the targets and all that they use
	// Findings holds what stops a faithful translation, and the warnings.
	Findings []diag.Diagnostic
	// Faults holds the errors that translation can live with.
	Faults []diag.Diagnostic
}

type resolver struct {
	Options
	set      *load.Set
	findings source.Findings
	faults   source.Findings

	modules  map[*load.Module]*module
	used     []*module
	missing  map[missingKey]*module
	builtins builtins

	entities  []*entity
	completed int // entities before this index are resolved in full
	queue     []*task
	pending   map[*model.Loc]*task
	literals  []func()
	cycles    int // how many have been found
	chain     int
	stack     []*entity

	instances   map[site]*entity
	keys        map[string]int
	expansions  map[*ast.Expansion]*entity
	memberCount map[*model.Structure]int
	allowance   int         // of expanded nodes, for the whole run
	explosions  []model.Loc // where expansion was given up
	valueBytes  int
	suggestions int
}

// readsASNX reports whether the modules come from ASN.X documents, and not from ASN.1.
func (o Options) readsASNX() bool { return o.Decode != nil }

// Resolve builds the model of the named files.
func Resolve(set *load.Set, options Options) *Spec {
	r := &resolver{
		Options: options, set: set, allowance: limit.Nodes,
		modules: map[*load.Module]*module{}, missing: map[missingKey]*module{}, pending: map[*model.Loc]*task{},
		instances: map[site]*entity{}, keys: map[string]int{}, expansions: map[*ast.Expansion]*entity{},
		memberCount: map[*model.Structure]int{},
	}
	spec := &Spec{}
	targets := r.targets()
	for _, m := range targets {
		r.resolveModule(m)
		spec.Targets = append(spec.Targets, &m.Module)
	}
	r.importedComponents()
	r.decodeLiterals()
	r.checkSizes(targets)
	for _, m := range r.used {
		spec.Modules = append(spec.Modules, &m.Module)
	}
	spec.Findings = r.collect()
	spec.Faults = r.faults
	r.classifyImported()
	return spec
}

// decodeLiterals reads the literals of ASN.X, which takes whole types. A literal may hold notation, and that more
// literals.
func (r *resolver) decodeLiterals() {
	r.drain()
	for len(r.literals) > 0 {
		literals := r.literals
		r.literals = nil
		for _, decode := range literals {
			decode()
		}
		r.drain()
	}
}

// importedComponents resolves the top-level components of the other modules in use, whose names share a space with
// the targets'.
func (r *resolver) importedComponents() {
	for i := 0; i < len(r.used); i++ { //nolint:intrange // the list grows on the way
		if m := r.used[i]; !m.Target {
			for _, c := range m.topLevels {
				m.Components = append(m.Components, r.topLevel(m, c))
			}
		}
		r.drain()
	}
}

// classifyImported finds the kinds of the definitions that were not needed, since
// they decide which names are distinct. It comes last, and what it reports is dropped.
func (r *resolver) classifyImported() {
	r.findings = nil
	r.faults = nil
	for _, m := range slices.Clone(r.used) {
		for _, e := range m.own {
			if e.parameters() == nil {
				r.kind(e)
			}
		}
	}
}

func (r *resolver) targets() (targets []*module) {
	type placedName struct{ home, name string }
	var names []string
	seen := map[placedName][]*module{}
	for _, f := range r.set.Files {
		for _, parsed := range f.Modules {
			name := parsed.Syntax.Name.Text
			names = append(names, name)
			if len(r.Modules) > 0 && !slices.Contains(r.Modules, name) {
				continue
			}
			m := r.module(parsed)
			m.Target = true
			targets = append(targets, m)
		}
	}
	for _, m := range targets {
		r.use(m)
		key := placedName{m.Home, m.Name}
		if i := slices.IndexFunc(seen[key],
			func(other *module) bool { return other.Identifier == m.Identifier }); i >= 0 {
			r.faults.Errorf(m.Loc, diagcode.DuplicateModule, "a second module is named %s", m.Name).
				Also(seen[key][i].Loc, "the first is here")
		}
		seen[key] = append(seen[key], m)
	}
	for _, wanted := range r.Modules {
		if !slices.Contains(names, wanted) {
			r.findings.Errorf(source.Loc{}, diagcode.MissingModule,
				"none of the files holds a module named %s", wanted).
				Suggest(wanted, names)
		}
	}
	return targets
}

func (r *resolver) resolveModule(m *module) {
	r.checkImportsAndExports(m)
	m.Definitions = make([]*model.Definition, 0, len(m.own))
	for _, e := range m.own {
		switch {
		case e.isMacro():
		case e.parameters() == nil:
			r.force(e)
			m.Definitions = append(m.Definitions, &e.Definition)
		case r.Complete:
			m.Templates = append(m.Templates, &r.generic(e).Definition)
		}
		r.drain()
	}
	for _, c := range m.topLevels {
		m.Components = append(m.Components, r.topLevel(m, c))
	}
	r.sections(m)
}

// collect keeps the errors of the modules in use, and the warnings of the targets.
func (r *resolver) collect() []diag.Diagnostic {
	all := slices.Concat(r.set.Failures, r.findings)
	files := slices.Clone(r.set.Files)
	byName := map[string]*load.File{}
	for _, f := range files {
		byName[load.DisplayName(f.Path)] = f
	}
	for _, m := range r.used {
		if m.parsed != nil && byName[m.File.Name] == nil {
			byName[m.File.Name] = m.parsed.File
			files = append(files, m.parsed.File)
		}
	}
	for _, f := range files {
		all = append(all, f.Findings...)
	}
	return slices.DeleteFunc(all, func(d diag.Diagnostic) bool {
		f := byName[d.Place.File]
		if f == nil || strings.HasPrefix(string(d.Code), "io/") {
			return false
		}
		holders := source.OnLine(f.Modules, func(m *load.Module) source.Loc { return f.Source.At(m.Syntax) },
			d.Place.Line)
		for _, parsed := range holders {
			if m := r.modules[parsed]; m != nil && (m.Target || (m.inUse && d.Severity == diag.Error)) {
				return false
			}
		}
		return len(holders) > 0 || !f.Named
	})
}

// Untouched lists the targets that have no error, and use no module that has one.
// fatal, if not nil, picks the warnings that count as errors.
func (s *Spec) Untouched(findings []diag.Diagnostic, fatal func(diag.Diagnostic) bool) []*model.Module {
	byFile := map[string][]*model.Module{}
	users := map[*model.Module][]*model.Module{}
	for _, m := range s.Modules {
		if m.File != nil {
			byFile[m.File.Name] = append(byFile[m.File.Name], m)
		}
		for _, used := range m.Uses {
			users[used] = append(users[used], m)
		}
	}
	for _, modules := range byFile {
		slices.SortFunc(modules, func(a, b *model.Module) int { return int(a.Start - b.Start) })
	}
	touched := map[*model.Module]bool{}
	var touch func([]*model.Module)
	touch = func(modules []*model.Module) {
		for _, m := range modules {
			if !touched[m] {
				touched[m] = true
				touch(users[m])
			}
		}
	}
	for _, d := range findings {
		if d.Severity != diag.Error && (fatal == nil || !fatal(d)) {
			continue
		}
		modules := byFile[d.Place.File]
		holders := source.OnLine(modules, func(m *model.Module) source.Loc { return m.File.At(m.Syntax) }, d.Place.Line)
		if len(holders) > 0 {
			modules = holders
		}
		touch(modules)
	}
	return slices.DeleteFunc(slices.Clone(s.Targets), func(m *model.Module) bool { return touched[m] })
}
