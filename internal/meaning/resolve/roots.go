package resolve

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
)

// cutting is the part of a specification that Options.Roots need.
//
// While it is resolved no module is a target, so that only what the roots lead to is looked at and has its errors
// reported. Afterwards the modules that contribute become the targets, each with just its part.
type cutting struct {
	roots   []model.Node
	unknown source.Findings
	needed  map[model.Node]bool // assignments and top-level components
	modules map[*model.Module]bool
	faults  map[*model.Module]int // the parts that Partial has left out
}

func (r *resolver) resolveRoots(among []*load.Module) {
	r.cutting = &cutting{
		needed: map[model.Node]bool{}, modules: map[*model.Module]bool{}, faults: map[*model.Module]int{},
	}
	for _, name := range r.Roots {
		if root := r.root(among, name); root != nil {
			r.cutting.roots = append(r.cutting.roots, root)
		}
	}
	r.drain()
	r.takeIn(r.cutting.roots)
	for _, m := range r.contributors() {
		r.requireContext(m)
		r.sections(m)
		r.drain()
		r.takeIn(m.Sections)
	}
	modules := r.contributors()
	for _, m := range modules {
		r.cutDown(m)
	}
	r.checkSizes(modules)
	r.completeGaps()
}

// candidate is a definition or a top-level component that is not resolved yet.
type candidate struct {
	model.Loc
	module    *module
	entity    *entity
	component *topLevel
}

// root gives nil after an error.
func (r *resolver) root(among []*load.Module, name string) model.Node {
	var offers []offer[*candidate]
	for _, parsed := range among {
		m := r.module(parsed)
		for _, e := range m.own {
			offers = append(offers, offer[*candidate]{m.Name, e.Name, &candidate{Loc: e.Loc, module: m, entity: e}})
		}
		for _, t := range m.topLevels {
			if m.defined[t.syntax.Name.Text] == nil {
				c := &candidate{Loc: m.scope.at(t.syntax.Name), module: m, component: t}
				offers = append(offers, offer[*candidate]{m.Name, t.syntax.Name.Text, c})
			}
		}
	}
	found := find(offers, name, "a definition", &r.cutting.unknown)
	if found == nil {
		return nil
	}
	m := found.module
	r.use(m)
	if found.component != nil {
		return r.topLevel(m, found.component)
	}
	e := found.entity
	switch {
	case e.parameters() != nil || e.isMacro():
		r.cutting.unknown.Errorf(e.Loc, diagcode.Parameters,
			"%s has parameters or is a macro; name an assignment that uses it", e.Name)
		return nil
	case e.twin != nil:
		r.giveUp(m.scope, e.Syntax.Name, e.twin.asNeed())
	case e.body == nil:
		r.giveUp(m.scope, e.Syntax.Name, e.asNeed())
	}
	r.reach(e)
	r.complete(e)
	return &e.Definition
}

// takeIn adds nodes to the cutting, with all that their translation refers to.
func (r *resolver) takeIn(nodes []model.Node) {
	c := r.cutting
	queue := slices.Clone(nodes)
	need := func(n model.Node, home *model.Module) {
		if !c.needed[n] && !home.Basic && !home.Missing {
			c.needed[n] = true
			c.modules[home] = true
			queue = append(queue, n)
		}
	}
	for len(queue) > 0 {
		next := queue[0]
		queue = queue[1:]
		var context *model.Module
		switch next := next.(type) {
		case *model.Definition:
			context = next.Module
			c.needed[next] = true
		case *model.Component:
			context = next.Module
			c.needed[next] = true
		}
		if context != nil {
			c.modules[context] = true
		}
		model.Expanded([]model.Node{next}, func(n model.Node) {
			switch n := n.(type) {
			case *model.Omission:
				c.faults[context]++
			case *model.Component:
				if n.Encoded() != n {
					need(n.Encoded(), n.Encoded().Module)
				}
			case *model.Ref:
				if n.Def.Origin == model.Assigned {
					need(n.Def, n.Def.Module)
				} else if r.isNamedInASNX(n.Def, context) {
					c.modules[n.Def.Module] = true
				}
			}
		})
	}
}

// isNamedInASNX reports whether the translation of an expansion may name its module, which the way back then needs.
func (r *resolver) isNamedInASNX(d *model.Definition, context *model.Module) bool {
	isMarked := false
	if t, isType := d.Body.(model.Type); isType {
		s, isStructure := model.Bare(t).(*model.Structure)
		isMarked = isStructure && s.PathHeads != nil
	}
	return !d.Module.Basic &&
		(r.NamesExpansions || isMarked || context == nil || !model.Interchangeable(context, d.Module))
}

// contributors lists the modules of the cutting, in the order of their files.
func (r *resolver) contributors() []*module {
	modules := slices.DeleteFunc(slices.Clone(r.used), func(m *module) bool { return !r.cutting.modules[&m.Module] })
	slices.SortFunc(modules, func(a, b *module) int {
		return cmp.Or(cmp.Compare(a.parsed.File.Path, b.parsed.File.Path), cmp.Compare(a.Start, b.Start))
	})
	return modules
}

// requireContext notes the syntax errors that bear on every definition of a module.
func (r *resolver) requireContext(m *module) {
	for i, span := range m.Syntax.Skipped {
		text := m.scope.at(span)
		if (i == 0 && m.hasFaultyHeader()) || strings.HasPrefix(text.Written(), "ENCODING-CONTROL") {
			r.giveUp(m.scope, m.Syntax.Name, dependency{what: withError("the context of " + m.Name), at: text})
		}
	}
}

// keepsTarget reports whether an XER target can identify anything in the cutting, if there is one.
func (r *resolver) keepsTarget(m *module, t *ast.Target) bool {
	if r.cutting == nil || t.Type == nil {
		return true
	}
	e := r.lookup(m.scope.onTrial(), t.Type)
	return e != nil && (r.cutting.needed[&e.Definition] || e.isExpanded)
}

func (r *resolver) cutDown(m *module) {
	m.Names = map[string]*model.Definition{}
	for _, e := range m.own {
		if r.cutting.needed[&e.Definition] {
			m.Definitions = append(m.Definitions, &e.Definition)
			m.Names[e.Name] = &e.Definition
		}
	}
	for _, t := range m.topLevels {
		if r.cutting.needed[t.component] {
			m.Components = append(m.Components, t.component)
		}
	}
}

// finishCutting makes the contributing modules the targets. They stand or fall together.
func (r *resolver) finishCutting(spec *Spec) {
	spec.Roots = r.cutting.roots
	spec.Findings = append(slices.DeleteFunc(spec.Findings, r.isElsewhere()), r.cutting.unknown...)
	if at := slices.IndexFunc(r.gaps, (*gap).isReached); at >= 0 && !diag.HasErrors(spec.Findings) {
		spec.Findings = append(spec.Findings, r.gaps[at].explanation(r.gaps[at].err))
	}
	firstError := slices.IndexFunc(spec.Findings, func(d diag.Diagnostic) bool { return d.Severity == diag.Error })
	spec.targets = r.contributors()
	for _, m := range spec.targets {
		m.Target = true
		m.Omissions = nil
		spec.Targets = append(spec.Targets, &m.Module)
		spec.Omissions[&m.Module] = r.cutting.faults[&m.Module]
		if firstError >= 0 {
			spec.Withheld = append(spec.Withheld, Withheld{Module: &m.Module, Cause: spec.Findings[firstError]})
		}
	}
	spec.Modules = slices.DeleteFunc(spec.Modules, func(m *model.Module) bool {
		return !m.Target && !m.Basic && !m.Missing
	})
}

// isElsewhere gives a test for the findings that are in an assignment which nothing needs, or in a file without
// modules.
func (r *resolver) isElsewhere() func(diag.Diagnostic) bool {
	inUse := r.filesInUse()
	isUnused := map[string]bool{}
	for _, f := range r.set.Files {
		isUnused[load.DisplayName(f.Path)] = f.Source != nil && inUse[f.Source.Name] == nil
	}
	return func(d diag.Diagnostic) bool {
		f := inUse[d.Place.File]
		if f == nil || d.Severity == diag.Error {
			// Without its root, a user needs to see what could not be read.
			return isUnused[d.Place.File] && r.cutting.unknown == nil
		}
		at := f.Source.Locate(d.Place)
		m := r.modules[nearestModule(f, at)]
		return m != nil && slices.ContainsFunc(m.own, func(e *entity) bool {
			return !e.reached && !e.isExpanded && m.scope.at(e.Syntax).Contains(at)
		})
	}
}
