package build

import (
	"maps"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
)

// subset is the part of a finished model that some roots need written.
type subset struct {
	*pass
	within *reach
	// units holds the assignments and top-level components, and templates the assignments that they expand.
	units     map[ast.Node]bool
	templates map[*ast.Assignment]bool
	// trusted holds the names of missing modules.
	trusted map[*model.Definition]bool
	modules map[*model.Module]bool
	// marks holds those of the units that have been left out whole.
	marks map[ast.Node]*model.Omission
	// references lists the operands of reference instructions, which name things as XML does.
	references []*model.ExternalName

	queue      []written
	expanded   map[written]bool
	boundaries model.Boundaries
}

// written is a node with the module whose defaults apply where it is written (RFC 4912 section 13).
type written struct {
	node    model.Node
	context *model.Module
}

func newSubset(p *pass, within *reach, roots []*Name) *subset {
	s := &subset{
		pass: p, within: within, units: map[ast.Node]bool{}, templates: map[*ast.Assignment]bool{},
		trusted: map[*model.Definition]bool{}, modules: map[*model.Module]bool{}, expanded: map[written]bool{},
		boundaries: model.Boundaries{},
	}
	s.marks = map[ast.Node]*model.Omission{}
	for _, m := range p.Modules {
		for _, o := range m.Omissions {
			s.marks[unitAt(m.Syntax, o.Loc)] = o
		}
	}
	for _, root := range roots {
		s.need(root.module, root.unit)
	}
	// An XER instruction stays for the sake of its targets, and its operands may need more.
	for len(s.queue) > 0 {
		s.drain()
		for _, m := range s.contributors() {
			for _, i := range s.keptInstructions(m) {
				s.enqueueOnce(written{i, m})
			}
		}
	}
	return s
}

// need takes in an assignment or a top-level component.
func (s *subset) need(parsed *load.Module, unit ast.Node) {
	if s.units[unit] {
		return
	}
	s.units[unit] = true
	s.within.addUnit(parsed, unit)
	m := s.models[parsed]
	if m == nil {
		return // the next round has its module
	}
	s.modules[m] = true
	if node := s.node(&Name{module: parsed, unit: unit}); node != nil {
		s.queue = append(s.queue, written{node, m})
	}
	if o := s.marks[unit]; o != nil {
		s.queue = append(s.queue, written{o, m})
	}
	if a, isAssignment := unit.(*ast.Assignment); isAssignment {
		// A second definition of the name puts the first in doubt.
		for _, twin := range s.builder.importer.names.of(parsed).assignments[a.Name.Text] {
			s.need(parsed, twin)
		}
	}
}

func (s *subset) enqueueOnce(w written) {
	if !s.expanded[w] {
		s.expanded[w] = true
		s.queue = append(s.queue, w)
	}
}

func (s *subset) drain() {
	for len(s.queue) > 0 {
		next := s.queue[len(s.queue)-1]
		s.queue = s.queue[:len(s.queue)-1]
		s.visit(next.node, next.context)
	}
}

func (s *subset) visit(n model.Node, context *model.Module) {
	s.boundaries.Note(n)
	switch n := n.(type) {
	case *model.Embedded:
		s.references = append(s.references, n.Reference)
	case *model.Component:
		if n.Reference != nil && n.Reference.Kind != ast.ComponentRef {
			s.references = append(s.references, n.Reference)
		}
		if target := n.Encoded(); target != n && !target.Module.Basic {
			parsed := s.Parsed[target.Module]
			s.need(parsed, unitAt(parsed.Syntax, target.Loc))
		}
	case *model.Ref:
		s.refer(n.Def, context)
	case *model.FromObjects:
		// Objects that are written in line do not name their class, but the way back needs it.
		s.visit(n.Class, context)
	case *model.Omission:
		s.needNamesIn(n)
	}
	model.Children(n, func(child model.Node) { s.visit(child, context) })
}

// needNamesIn takes in what the text of an omission names, so that the text can be mended where asn1 puts it back.
func (s *subset) needNamesIn(o *model.Omission) {
	home := s.files[o.File.Name].ModuleAt(o.Loc)
	for w := range s.builder.importer.words(home, o.Loc) {
		if m, a := s.builder.importer.definition(w); a != nil {
			s.need(m, a)
		}
	}
}

func (s *subset) refer(d *model.Definition, context *model.Module) {
	switch {
	case d.Origin != model.Assigned:
		s.expand(d, context)
	case d.Module.Missing:
		s.trusted[d] = true
		s.modules[d.Module] = true
	case !d.Module.Basic:
		s.need(s.Parsed[d.Module], d.Syntax)
	}
}

func (s *subset) expand(d *model.Definition, context *model.Module) {
	if d.Instantiation != nil {
		s.templates[d.Syntax] = true
	}
	if s.mayNameModule(d, context) && !d.Module.Basic {
		s.modules[d.Module] = true
		s.within.homes[s.Parsed[d.Module]] = true
		context = d.Module
	}
	if d.Body != nil {
		s.enqueueOnce(written{d.Body, context})
	}
}

// mayNameModule reports whether the translation of an expansion may name its module, which the way back then needs.
func (s *subset) mayNameModule(d *model.Definition, context *model.Module) bool {
	// The actual parameters of a named expansion are told from its text by their module.
	isMarked := s.mayBeNamed(d) || (d.Owner != nil && s.mayBeNamed(d.Owner))
	return s.builder.NamesExpansions || isMarked || !model.Interchangeable(context, d.Module)
}

func (s *subset) mayBeNamed(d *model.Definition) bool {
	_, isClass := d.Body.(*model.Class)
	return isClass || s.boundaries.Has(d) || (d.Body != nil && anchorsPaths(d.Body))
}

func anchorsPaths(n model.Node) (found bool) {
	if structure, isStructure := n.(*model.Structure); isStructure {
		return structure.PathHeads != nil
	}
	model.Children(n, func(child model.Node) { found = found || anchorsPaths(child) })
	return found
}

// contributors lists the modules that get a document, in the order of their files.
func (s *subset) contributors() (modules []*model.Module) {
	for _, parsed := range s.within.modules() {
		if m := s.models[parsed]; s.modules[m] {
			modules = append(modules, m)
		}
	}
	return modules
}

// isNeeded reports whether a place of a module bears on what is written of it.
func (s *subset) isNeeded(m *load.Module, at model.Loc) bool {
	if !s.modules[s.models[m]] {
		return false
	}
	if s.builder.Decode != nil {
		unit := unitBefore(m.Syntax, at)
		return unit == nil || s.units[unit]
	}
	keeps := func(t *ast.Target) bool { return s.keepsTarget(m, t) }
	switch unit := unitAt(m.Syntax, at).(type) {
	case *ast.Assignment, *ast.Component:
		return s.units[unit]
	case *ast.Import:
		return false // a name that it fails to give is a gap where that is used
	case *ast.Target:
		return keeps(unit)
	case *ast.XERInstruction:
		return unit.Targets == nil || slices.ContainsFunc(unit.Targets, keeps)
	case nil:
		return isContext(m, at)
	}
	return true
}

// isContext reports whether text outside the definitions bears on them all: the header, or a control section.
func isContext(m *load.Module, at model.Loc) bool {
	if header, isFlawed := m.Header(); isFlawed && holds(header, at) {
		return m.HasFaultyHeader()
	}
	if skipped, isSkipped := nodeAt(m.Syntax.Skipped, at); isSkipped {
		return isSection(m.File.Source.At(skipped))
	}
	return m.Syntax.Identifier != nil && at.Start < m.Syntax.Identifier.End
}

// keepsTarget reports whether an XER target can identify anything in the subset.
func (s *subset) keepsTarget(m *load.Module, t *ast.Target) bool {
	if t.Type == nil {
		return true
	}
	if qualifier := t.Type.Module.Text; qualifier != "" && qualifier != m.Syntax.Name.Text {
		m = s.builder.importer.importedAs(m, qualifier)
	}
	_, a := s.builder.importer.definition(word{m, t.Type.Name.Text})
	return s.units[a] || s.templates[a]
}

// keptInstructions gives the XER instructions of a module that need no target, or keep one.
func (s *subset) keptInstructions(m *model.Module) (kept []*model.XERInstruction) {
	keeps := func(t *model.Target) bool { return s.keepsTarget(s.Parsed[m], t.Syntax) }
	for _, section := range m.Sections {
		xer, isXER := section.(*model.XERSection)
		if !isXER {
			continue
		}
		for _, i := range xer.Instructions {
			if i.Targets == nil || slices.ContainsFunc(i.Targets, keeps) {
				kept = append(kept, i)
			}
		}
	}
	return kept
}

// prune takes all else out of the model.
func (s *subset) prune() {
	for _, m := range s.Modules {
		switch {
		case m.Missing:
			maps.DeleteFunc(m.Names, func(_ string, d *model.Definition) bool { return !s.trusted[d] })
		case s.modules[m]:
			s.pruneModule(m)
		default:
			m.Target = false
		}
	}
}

func (s *subset) pruneModule(m *model.Module) {
	parsed := s.Parsed[m]
	isSpare := func(at model.Loc) bool { return !s.isNeeded(parsed, at) }
	maps.DeleteFunc(m.Names, func(_ string, d *model.Definition) bool { return !s.units[d.Syntax] })
	m.Definitions = slices.DeleteFunc(m.Definitions, func(d *model.Definition) bool { return !s.units[d.Syntax] })
	m.Components = slices.DeleteFunc(m.Components, func(c *model.Component) bool { return isSpare(c.Loc) })
	m.Uses = slices.DeleteFunc(m.Uses, func(used *model.Module) bool { return !s.modules[used] })
	m.Templates = nil
	m.Omissions = slices.DeleteFunc(m.Omissions, func(o *model.Omission) bool { return isSpare(o.Loc) })
	instructions := s.keptInstructions(m)
	for _, i := range instructions {
		i.Targets = slices.DeleteFunc(i.Targets, func(t *model.Target) bool { return !s.keepsTarget(parsed, t.Syntax) })
	}
	m.Sections = slices.DeleteFunc(m.Sections, func(section model.Node) bool {
		xer, isXER := section.(*model.XERSection)
		if isXER {
			xer.Instructions = instructions
		}
		return isXER && instructions == nil
	})
}
