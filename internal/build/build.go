// Package build turns loaded files into a finished specification.
//
// It runs the resolver, and all else is a step before or after that: which edition an import gets, which parts a
// partial translation leaves out, which modules an error withholds, and which definitions some roots need.
package build

import (
	"slices"
	"sync"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/heap"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model"
)

// Options says what to build.
type Options struct {
	// Modules restricts the targets to the modules of these names.
	Modules []string
	// Roots, if any, restricts the model to what the definitions of these names need.
	Roots []string
	// NamesExpansions says that each expansion will be written with its module, which Roots then need.
	NamesExpansions bool
	// SharesExpansions saves time and memory for a caller that does not ask where an actual parameter stands.
	// NamesExpansions and Roots turn it off, since they ask whose each one is.
	SharesExpansions bool
	// Partial leaves the faulty parts of modules out, and reports their errors as warnings.
	Partial bool
	// Complete and Decode are as for the resolver.
	Complete bool
	Decode   resolve.Decoder
}

type builder struct {
	Options
	set      *load.Set
	importer *importer
	passes   int
	// unshared holds the modules that have lost a part of an expansion. Each use of a definition must lose its own.
	unshared map[*load.Module]bool
}

// Build gives the specification of the named files.
func Build(set *load.Set, options Options) *Spec {
	b := newBuilder(set, options)
	wanted, unknown := b.wanted()
	var spec *Spec
	if len(options.Roots) > 0 {
		spec = b.ofRoots(wanted)
	} else {
		spec = b.finish(wanted).spec()
	}
	spec.Findings = slices.Concat(spec.Findings, unknown, set.LinkWarnings())
	return spec
}

func newBuilder(set *load.Set, options Options) *builder {
	return &builder{
		Options: options, set: set, importer: newImporter(set, options.Decode), unshared: map[*load.Module]bool{},
	}
}

// wanted lists the modules that are to be targets, and reports the names in Options.Modules that none has.
func (b *builder) wanted() (modules []*load.Module, unknown source.Findings) {
	var names []string
	for _, f := range b.set.Files {
		for _, parsed := range f.Modules {
			names = append(names, parsed.Syntax.Name.Text)
			if len(b.Modules) == 0 || slices.Contains(b.Modules, parsed.Syntax.Name.Text) {
				modules = append(modules, parsed)
			}
		}
	}
	for _, name := range b.Modules {
		if !slices.Contains(names, name) {
			unknown.Errorf(source.Loc{}, diagcode.MissingModule, "none of the files holds a module named %s", name).
				Suggest(name, names)
		}
	}
	return modules, unknown
}

// pass is the result of one run of the resolver.
type pass struct {
	*resolve.Result
	builder *builder
	// settled holds the errors whose parts have been left out, in this pass or before it.
	settled *settlement
	models  map[*load.Module]*model.Module
	files   map[string]*load.File // those in use and the named ones, by the names that findings have for them
}

// finish gives the model of some targets that is to be written.
func (b *builder) finish(targets []*load.Module) *pass {
	if b.Partial {
		return b.resolvePartially(targets)
	}
	p := b.resolve(targets, nil)
	p.Gaps = append(p.Gaps, gapsOfImporters(p.Result)...)
	return p
}

// resolve takes a nil omitter for a model with nothing left out.
func (b *builder) resolve(targets []*load.Module, o *omitter) *pass {
	result := b.runResolver(targets, o)
	if b.SharesExpansions && sharingShows(result) {
		b.SharesExpansions = false
		result = b.runResolver(targets, o)
	}
	p := &pass{
		Result: result, builder: b, settled: newSettlement(),
		models: map[*load.Module]*model.Module{}, files: map[string]*load.File{},
	}
	b.importer.forgetWork()
	if b.Complete {
		p.Findings = append(p.Findings, unusedImports(targets)...)
	}
	for m, parsed := range p.Parsed {
		if parsed != nil {
			p.models[parsed] = m
			p.files[m.File.Name] = parsed.File
		}
	}
	for _, f := range b.set.Files {
		p.files[load.DisplayName(f.Path)] = f
	}
	return p
}

func (b *builder) runResolver(targets []*load.Module, o *omitter) *resolve.Result {
	b.passes++
	config := resolve.Config{Importer: b.importer, Complete: b.Complete, Decode: b.Decode}
	if o != nil {
		o.forgetPass()
		config.Omitter = o
	}
	if b.SharesExpansions && !b.NamesExpansions && len(b.Roots) == 0 {
		config.MayShare = func(m *load.Module) bool { return !b.unshared[m] }
	}
	heap.StartPhase(b.likelyHeap())
	return resolve.Resolve(targets, config)
}

// likelyHeap is about what the trees of the named files take, with their model and the work on that.
func (b *builder) likelyHeap() (bytes int) {
	const heapPerByte = 27
	for _, f := range b.set.Files {
		bytes += heapPerByte * len(f.Syntax.Text)
	}
	return bytes
}

// locate finds a place in its file. The module is nil if that holds none.
func (p *pass) locate(place diag.Place) (*load.Module, model.Loc) {
	f := p.files[place.File]
	if f == nil || len(f.Modules) == 0 {
		return nil, model.Loc{}
	}
	at := f.Source.Locate(place)
	return f.ModuleAt(at), at
}

// spec gives all the targets.
func (p *pass) spec() *Spec {
	blame := newBlame(p.Gaps)
	spec := p.newSpec(p.Targets, p.Modules)
	spec.Breaches = slices.Concat(p.Breaches, p.toleratedSyntax(), p.duplicateModules())
	spec.Withheld = p.withheld(blame)
	spec.Findings = p.foldLacks(p.collect(blame))
	p.foldImports(spec)
	return spec
}

// toleratedSyntax gives the syntax errors that the parser has only warned of, since the text has one plain meaning.
func (p *pass) toleratedSyntax() (breaches []diag.Diagnostic) {
	for _, f := range p.builder.set.Files {
		for _, d := range f.Findings {
			if d.Severity == diag.Warning && d.Code == diagcode.Unexpected {
				d.Severity = diag.Error
				breaches = append(breaches, d)
			}
		}
	}
	return breaches
}

// duplicateModules takes modules of one name in different files for editions. An import that they leave in doubt has
// an error of its own.
func (p *pass) duplicateModules() (breaches source.Findings) {
	collages := sync.OnceValue(p.builder.set.Collages)
	origin := func(m *model.Module) diag.Place { return collages().Place(m.Place()) }
	type identity struct{ home, name, identifier string }
	latest := map[identity]*model.Module{}
	for _, m := range p.Targets {
		key := identity{m.Home, m.Name, m.Identifier}
		switch other := latest[key]; {
		case other == nil:
		case other.File != m.File && origin(other) == origin(m): // two drafts include one file
		case other.File == m.File:
			breaches.Errorf(m.Loc, diagcode.DuplicateModule, "a second module is named %s", m.Name).
				Also(other.Loc, "the first is here")
			continue
		default:
			breaches.Warnf(m.Loc, diagcode.DuplicateModule, "another file has an edition of %s too", m.Name).
				Also(other.Loc, "that one is here")
		}
		latest[key] = m
	}
	return breaches
}
