package build

import (
	"cmp"
	"path"
	"slices"
	"strconv"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model"
)

// ForName builds the complete model of what one definition needs, and prefers a type to anything else of its name.
// It gives the *model.Definition or the top-level *model.Component, without the steps of the name taken, or nil after
// an error.
func ForName(set *load.Set, text string, decode resolve.Decoder) (*Spec, *Name, model.Node) {
	b := newBuilder(set, Options{Complete: true, Decode: decode})
	modules, _ := b.wanted()
	var findings source.Findings
	name := b.parseName(text, typeCategory.among(modules), typeCategory.label, new(source.Findings))
	if name == nil {
		name = b.parseName(text, offersOf(modules), "a definition", &findings)
	}
	if name == nil || !isConcrete(name, &findings) {
		return b.withoutRoots(findings), nil, nil
	}
	spec := b.subsetFor([]*Name{name})
	if diag.HasErrors(spec.Findings) {
		return spec, name, nil
	}
	return spec, name, spec.pass.node(name)
}

// ForType is ForName for a type. Anything else is told what it is.
func ForType(set *load.Set, text string, decode resolve.Decoder) *Spec {
	spec, _, node := ForName(set, text, decode)
	var findings source.Findings
	typeOf(node, &findings)
	spec.Findings = append(spec.Findings, findings...)
	return spec
}

// Names lists definitions as users name them. They are apart, since a value and a component may share a name.
type Names struct{ Types, Values, Components []string }

// ForNames builds the complete model of what some definitions need.
func ForNames(set *load.Set, names Names, decode resolve.Decoder) *Spec {
	b := newBuilder(set, Options{Complete: true, Decode: decode})
	modules, _ := b.wanted()
	var findings source.Findings
	var roots []*Name
	add := func(texts []string, wanted category) {
		offers := wanted.among(modules)
		for _, text := range texts {
			name := b.parseName(text, offers, wanted.label, &findings)
			if name != nil && isConcrete(name, &findings) {
				roots = append(roots, name)
			}
		}
	}
	add(names.Types, typeCategory)
	add(names.Values, valueCategory)
	add(names.Components, componentCategory)
	if findings != nil {
		return b.withoutRoots(findings)
	}
	spec := b.subsetFor(roots)
	spec.Findings = append(spec.Findings, set.LinkWarnings()...)
	return spec
}

// ofRoots gives what the definitions of Options.Roots need.
func (b *builder) ofRoots(among []*load.Module) *Spec {
	offers := offersOf(among)
	var findings source.Findings
	var roots []*Name
	for _, text := range b.Roots {
		name := b.parseName(text, offers, "a definition", &findings)
		if name != nil && name.isWhole(&findings) && isConcrete(name, &findings) {
			roots = append(roots, name)
		}
	}
	if findings != nil {
		return b.withoutRoots(findings)
	}
	return b.subsetFor(roots)
}

// withoutRoots is for a name that was not found. What could not be read may have held it.
func (b *builder) withoutRoots(findings []diag.Diagnostic) *Spec {
	spec := b.resolve(nil, nil).newSpec(nil, nil)
	spec.Findings = slices.Concat(b.set.Failures, findings)
	for _, f := range b.set.Files {
		isIncomplete := func(m *load.Module) bool { return m.Syntax.Incomplete }
		if len(f.Modules) == 0 || slices.ContainsFunc(f.Modules, isIncomplete) {
			spec.Findings = append(spec.Findings, f.Findings...)
		}
	}
	return spec
}

// subsetFor finishes the modules that some roots lead to as it would for a translation of them all, and then keeps
// what the roots need. So a definition is the same with roots and without, and so are its marks.
func (b *builder) subsetFor(roots []*Name) *Spec {
	within := newReach(b.importer)
	for _, root := range roots {
		within.addUnit(root.module, root.unit)
	}
	for {
		targets := within.modules()
		s := newSubset(b.finish(targets), within, roots)
		// Spelling does not show every module that is needed: that of a COMPONENT-REF, say.
		if len(within.homes) == len(targets) {
			return s.spec()
		}
	}
}

// spec makes the contributing modules the targets, each with just its part. They stand or fall together.
func (s *subset) spec() *Spec {
	findings := s.findings()
	breaches := slices.DeleteFunc(s.Breaches, func(d diag.Diagnostic) bool { return !s.isNeededAt(d.Place) })
	targets := s.contributors()
	s.prune()
	s.nameFiles(targets)
	modules := slices.DeleteFunc(slices.Clone(s.Modules), func(m *model.Module) bool {
		return !s.modules[m] && !m.Basic
	})
	spec := s.newSpec(targets, modules)
	spec.Findings = s.foldLacks(findings)
	spec.Breaches = breaches
	spec.subset = s
	if first := slices.IndexFunc(findings, isError); first >= 0 {
		for _, m := range targets {
			spec.Withheld = append(spec.Withheld, Withheld{Module: m, Cause: findings[first]})
		}
	}
	return spec
}

// nameFiles tells the editions of a module apart where they are not among the named files, which have their names.
func (s *subset) nameFiles(targets []*model.Module) {
	outputs := make([]load.Output, len(targets))
	taken := map[string]bool{}
	for i, m := range targets {
		file := s.Parsed[m].File
		outputs[i] = load.Output{Folder: m.Folder, Module: m.Name, Input: file.CanonicalPath()}
		if file.Named {
			taken[path.Join(m.Folder, m.FileName)] = true
		}
	}
	for i, name := range load.FileNames(outputs) {
		m := targets[i]
		if s.Parsed[m].File.Named {
			continue
		}
		m.FileName = name
		for n := 2; taken[path.Join(m.Folder, m.FileName)]; n++ {
			m.FileName = name + "-" + strconv.Itoa(n)
		}
		taken[path.Join(m.Folder, m.FileName)] = true
	}
}

func isError(d diag.Diagnostic) bool { return d.Severity == diag.Error }

// findings gives the errors that cause a gap in the subset, and the warnings about all that the roots lead to.
func (s *subset) findings() (kept []diag.Diagnostic) {
	blame := newBlame(s.Gaps)
	causes := map[findingKey]bool{}
	var unexplained *resolve.Gap
	for _, g := range s.Gaps {
		isGeneric := g.Within != nil && g.Within.IsGeneric
		if isGeneric || !s.isNeeded(s.Parsed[g.Owner], g.Site()) {
			continue
		}
		if cause := blame.cause(g); cause != nil {
			causes[keyOf(cause)] = true
		} else {
			unexplained = cmp.Or(unexplained, g)
		}
	}
	for _, d := range s.everyFinding() {
		isFailure := d.Code == diagcode.Unreadable
		if isFailure || causes[keyOf(&d)] || (!isError(d) && s.concerns(d)) {
			kept = append(kept, d)
		}
	}
	if unexplained != nil && len(causes) == 0 {
		kept = append(kept, explanation(unexplained, nil))
	}
	return kept
}

// concerns reports whether a warning is about anything that the roots lead to.
func (s *subset) concerns(d diag.Diagnostic) bool {
	m, at := s.locate(d.Place)
	if m == nil {
		return false
	}
	if s.builder.Decode != nil {
		return s.isNeeded(m, at)
	}
	switch unit := unitAt(m.Syntax, at).(type) {
	case *ast.Assignment, *ast.Component:
		return s.within.units[unit]
	case *ast.Import:
		if symbol, isSymbol := nodeAt(unit.Symbols, at); isSymbol {
			return s.within.words[word{m, symbol.Text}]
		}
		return s.within.units[unit]
	case nil:
		if !s.settled.has(d) {
			return s.modules[s.models[m]]
		}
	}
	return s.isNeeded(m, at)
}

func (s *subset) isNeededAt(place diag.Place) bool {
	m, at := s.locate(place)
	return m != nil && s.isNeeded(m, at)
}
