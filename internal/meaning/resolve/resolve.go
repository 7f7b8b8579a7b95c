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
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// Options says how much to resolve.
type Options struct {
	// Modules restricts the targets to the modules of these names.
	Modules []string
	// Roots, if any, restricts the model to what the definitions of these names need. It implies Complete.
	Roots []string
	// NamesExpansions says that each expansion will be written with its module, which Roots then need.
	NamesExpansions bool
	// Complete resolves all that the targets lead to, and not only what translation needs.
	Complete bool
	// Partial leaves the faulty parts of modules out, and reports their errors as warnings.
	Partial bool
	// Decode reads a literal of ASN.X; nested resolves a notational value within it.
	// It is set if, and only if, the files are ASN.X.
	Decode func(literal *ast.Encoded, governor model.Type, nested func(ast.Value, model.Type) model.Value) model.Value
}

// Spec is the resolved specification.
type Spec struct {
	Targets []*model.Module
	Modules []*model.Module // the targets and all that they use
	// Roots has a *model.Definition or a *model.Component for each of Options.Roots that was found.
	Roots []model.Node
	// Findings holds what stops a faithful translation, and the warnings.
	Findings []diag.Diagnostic
	// Breaches holds the errors that translation can live with.
	Breaches []diag.Diagnostic
	// Withheld lists the targets that have no faithful translation.
	Withheld []Withheld
	// Omissions counts, for each target, the parts that Partial has left out.
	Omissions map[*model.Module]int

	run     *run
	targets []*module
	byFile  map[string][]*module // the targets, once Holders has needed them
}

// run is what all the resolvers of one set of files share.
type run struct {
	Options
	set          *load.Set
	sound        map[*load.Module]bool   // of the modules that an import has had to choose among
	fingerprints map[*load.Module]string // likewise
	identifiers  map[*load.Module]string // likewise
	byIdentifier map[string][]*load.Module
}

type resolver struct {
	*run
	findings source.Findings
	breaches source.Findings
	gaps     []*gap
	partial  *partial // nil unless faulty parts are being left out
	cutting  *cutting // nil unless the model is restricted to roots
	// isProbe is set in a resolver that only answers a question of another.
	isProbe bool
	targets []*module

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
	conversions map[conversion]model.Value
	allowance   int         // of expanded nodes, for the whole run
	explosions  []model.Loc // where expansion was given up
	valueBytes  int
	suggestions int
}

// readsASNX reports whether the modules come from ASN.X documents, and not from ASN.1.
func (o Options) readsASNX() bool { return o.Decode != nil }

// Resolve builds the model of the named files.
func Resolve(set *load.Set, options Options) *Spec {
	options.Complete = options.Complete || len(options.Roots) > 0
	shared := &run{
		Options: options, set: set, sound: map[*load.Module]bool{},
		fingerprints: map[*load.Module]string{}, identifiers: map[*load.Module]string{},
	}
	wanted, unknown := shared.wanted()
	var r *resolver
	if options.Partial {
		r = shared.resolvePartially(wanted)
	} else {
		r = shared.newResolver()
		r.resolve(wanted)
	}
	r.checkDuplicateModules()
	spec := r.spec()
	spec.Findings = append(spec.Findings, unknown...)
	if r.cutting != nil {
		r.finishCutting(spec)
	}
	return spec
}

func (shared *run) newResolver() *resolver {
	return &resolver{
		run: shared, allowance: limit.Nodes,
		modules: map[*load.Module]*module{}, missing: map[missingKey]*module{}, pending: map[*model.Loc]*task{},
		instances: map[site]*entity{}, keys: map[string]int{}, expansions: map[*ast.Expansion]*entity{},
		memberCount: map[*model.Structure]int{}, conversions: map[conversion]model.Value{},
	}
}

// wanted lists the modules that are to be targets, and reports the names in Options.Modules that none has.
func (shared *run) wanted() (modules []*load.Module, unknown source.Findings) {
	var names []string
	for _, f := range shared.set.Files {
		for _, parsed := range f.Modules {
			names = append(names, parsed.Syntax.Name.Text)
			if len(shared.Modules) == 0 || slices.Contains(shared.Modules, parsed.Syntax.Name.Text) {
				modules = append(modules, parsed)
			}
		}
	}
	for _, name := range shared.Modules {
		if !slices.Contains(names, name) {
			unknown.Errorf(source.Loc{}, diagcode.MissingModule, "none of the files holds a module named %s", name).
				Suggest(name, names)
		}
	}
	return modules, unknown
}

func (r *resolver) resolve(targets []*load.Module) {
	if len(r.Roots) > 0 && !r.isProbe {
		r.resolveRoots(targets)
		return
	}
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
	r.checkSizes(r.targets)
	r.completeGaps()
}

// probe resolves one module on its own, as "asnx translate" on its file would.
func (shared *run) probe(m *load.Module) *resolver {
	r := shared.newResolver()
	r.isProbe = true
	r.resolve([]*load.Module{m})
	return r
}

func (r *resolver) spec() *Spec {
	spec := &Spec{run: r.run, targets: r.targets, Breaches: r.breaches, Omissions: map[*model.Module]int{}}
	for _, m := range r.targets {
		spec.Targets = append(spec.Targets, &m.Module)
		spec.Omissions[&m.Module] = m.omitted
	}
	for _, m := range r.used {
		spec.Modules = append(spec.Modules, &m.Module)
	}
	blame := r.newBlame()
	spec.Withheld = r.withheld(blame)
	spec.Findings = r.foldUndefined(r.collect(blame))
	r.classifyImported()
	return spec
}

func (r *resolver) checkDuplicateModules() {
	type identity struct{ home, name, identifier string }
	seen := map[identity]*module{}
	for _, m := range r.targets {
		key := identity{m.Home, m.Name, m.Identifier}
		if first := seen[key]; first != nil {
			r.breaches.Errorf(m.Loc, diagcode.DuplicateModule, "a second module is named %s", m.Name).
				Also(first.Loc, "the first is here")
		} else {
			seen[key] = m
		}
	}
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
