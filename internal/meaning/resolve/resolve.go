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

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/convert"
	"github.com/asnx/asnx/internal/meaning/size"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// Config says how to resolve.
type Config struct {
	Importer Importer
	// Omitter, if not nil, picks parts that are not to be read.
	Omitter Omitter
	// Complete resolves all that the targets lead to, and not only what translation needs.
	Complete bool
	// IsTrial is set if only the gaps are of interest. The kinds of the definitions that are not needed stay unknown.
	IsTrial bool
	// MayShare, if not nil, picks the modules in which instances that are alike may have one body. Within that body,
	// an actual parameter has the place and the owner of the first instance.
	MayShare func(*load.Module) bool
	// Decode is set if, and only if, the files are ASN.X.
	Decode Decoder
}

// Decoder reads a literal of ASN.X; nested resolves a notational value within it.
type Decoder func(literal *ast.Encoded, governor model.Type, nested func(ast.Value, model.Type) model.Value) model.Value

// readsASNX reports whether the modules come from ASN.X documents, and not from ASN.1.
func (c Config) readsASNX() bool { return c.Decode != nil }

// Result is the model of one pass, with all that is wrong with it.
type Result struct {
	Targets []*model.Module
	Modules []*model.Module // the targets and all that they use
	// Parsed gives what each of the Modules was made from.
	Parsed map[*model.Module]*load.Module
	// Imports lists those of the targets.
	Imports []Import
	// Findings holds the faults and the warnings, and Breaches the errors that translation can live with.
	Findings, Breaches []diag.Diagnostic
	Gaps               []*Gap
	// Trusting holds the modules that name a faulty definition of another, and need no more of it.
	Trusting map[*model.Module]bool
	// Omitted lists the parts that the Omitter has picked, once for each time that they were met.
	Omitted []Omitted
	// Discerning holds the components under GROUP, and the exclusions and intersections of objects.
	Discerning []model.Node

	resolver *resolver // of a complete model
}

type resolver struct {
	Config
	findings     source.Findings
	breaches     source.Findings
	gaps         []*Gap
	omittedParts []Omitted
	imports      []Import
	trusting     map[*model.Module]bool
	targets      []*module

	modules  map[*load.Module]*module
	used     []*module
	missing  map[missingKey]*module
	builtins builtins

	entities  []*entity
	completed int // entities before this index are resolved in full
	queue     []*task
	pending   map[*model.Loc]*task
	literals  []func()
	times     subtype.Spellings
	cycles    int // how many have been found
	chain     int
	stack     []*entity

	instances   map[site]*entity
	keys        map[string]int
	expansions  map[*ast.Expansion]*entity
	memberCount map[*model.Structure]int
	shared      map[likeness]*entity
	oddities    int // recursions and classes within expansions, whose bodies are never shared
	discerning  []model.Node
	converter   convert.Converter
	allowance   int         // of expanded nodes, for the whole run
	explosions  []model.Loc // where expansion was given up
	valueBytes  int
	suggestions int
}

// Resolve builds the model of some modules in one pass. It goes on after any error.
func Resolve(targets []*load.Module, config Config) *Result {
	r := newResolver(config)
	for _, parsed := range targets {
		m := r.module(parsed)
		m.Target = true
		r.targets = append(r.targets, m)
	}
	for _, m := range r.targets {
		r.use(m)
	}
	for _, m := range r.targets {
		r.resolveModule(m)
	}
	r.importedComponents()
	r.decodeLiterals()
	r.checkSizes()
	r.times.Keep()
	result := r.result()
	if !r.IsTrial {
		r.classifyImported()
	}
	return result
}

func newResolver(config Config) *resolver {
	r := &resolver{
		Config: config, allowance: limit.Nodes, trusting: map[*model.Module]bool{},
		modules: map[*load.Module]*module{}, missing: map[missingKey]*module{}, pending: map[*model.Loc]*task{},
		instances: map[site]*entity{}, keys: map[string]int{}, expansions: map[*ast.Expansion]*entity{},
		memberCount: map[*model.Structure]int{}, shared: map[likeness]*entity{},
	}
	r.converter = convert.Converter{Base: r.base, Members: r.members}
	return r
}

func (r *resolver) targetModels() (targets []*model.Module) {
	for _, m := range r.targets {
		targets = append(targets, &m.Module)
	}
	return targets
}

func (r *resolver) checkSizes() {
	isExpansion := func(e *entity) bool { return e.Origin != model.Assigned }
	if !r.Complete && !slices.ContainsFunc(r.entities, isExpansion) {
		return
	}
	measured := size.Model{
		Targets: r.targetModels(), Definitions: len(r.entities), IsComplete: r.Complete, IsASNX: r.readsASNX(),
		Explosions: r.explosions,
	}
	size.Check(measured, &r.findings, &r.breaches)
}

func (r *resolver) result() *Result {
	result := &Result{
		Parsed: map[*model.Module]*load.Module{}, Imports: r.imports, Findings: r.findings, Breaches: r.breaches,
		Targets: r.targetModels(), Gaps: r.completeGaps(), Omitted: r.omittedParts, Trusting: r.trusting,
		Discerning: r.discerning,
	}
	if r.Complete {
		result.resolver = r
	}
	for _, m := range r.used {
		result.Modules = append(result.Modules, &m.Module)
		result.Parsed[&m.Module] = m.parsed
	}
	return result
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
	r.breaches = nil
	r.gaps = nil
	for _, m := range slices.Clone(r.used) {
		for _, e := range m.own {
			if e.parameters() == nil {
				r.kind(e)
			}
		}
	}
}

func (r *resolver) resolveModule(m *module) {
	r.checkImportsAndExports(m)
	m.Definitions = make([]*model.Definition, 0, len(m.own))
	for _, e := range m.own {
		switch {
		case e.isMacro() || e.isLeftOut():
		case e.parameters() == nil:
			r.force(e)
			m.Definitions = append(m.Definitions, &e.Definition)
			if e.Kind == model.ClassKind && !lex.IsAllCaps(e.Name) {
				r.advise(m.scope, e.Span, diagcode.BadClass, "the name of a class has no small letters")
			}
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
