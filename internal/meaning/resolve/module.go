package resolve

import (
	"cmp"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/builtin"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/kinds"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/internal/syntax/words"
	"github.com/asnx/asnx/parser"
	"github.com/asnx/asnx/xerei"
)

type module struct {
	model.Module
	parsed   *load.Module // nil when it is missing
	serial   int          // distinct among those that are not
	scope    *scope
	deferred *parser.Deferred

	own             []*entity
	defined         map[string]*entity
	imports         map[string][]*ast.Import // by symbol
	imported        map[string]*entity
	searching       map[string]bool
	guessed         []string // the namespaces in which the home of a name has been guessed
	exports         map[string]bool
	links           map[*ast.Import]*module
	external        map[string]*module // named in Module.name without an import
	topLevels       []*topLevel
	topLevelsByName map[string]*topLevel // the first of each

	xer xerei.Control
	// tables is set only for a file of values.
	tables *subtype.Checker

	inUse      bool
	identified bool
}

// module gives the state of a parsed module, with its names collected and nothing resolved.
func (r *resolver) module(parsed *load.Module) *module {
	if m := r.modules[parsed]; m != nil {
		return m
	}
	syntax := parsed.Syntax
	m := &module{
		Module: model.Module{
			Loc: parsed.File.Source.At(syntax.Name), Syntax: syntax, Name: lex.ModuleName(syntax.Name.Text),
			Tagging: cmp.Or(syntax.Tagging, ast.Explicit), ExtensibilityImplied: syntax.ExtensibilityImplied,
			Folder: parsed.File.Folder, FileName: cmp.Or(parsed.FileName, lex.ModuleName(syntax.Name.Text)),
			Home: parsed.File.Home, Basic: syntax.Name.Text == builtin.BasicName,
		},
		parsed: parsed, imports: map[string][]*ast.Import{}, imported: map[string]*entity{},
		searching: map[string]bool{},
		links:     map[*ast.Import]*module{}, external: map[string]*module{},
	}
	m.scope = &scope{module: m, context: m}
	m.serial = len(r.modules)
	r.modules[parsed] = m
	r.allowance += nodesPerByte * int(syntax.End-syntax.Start)
	for _, i := range syntax.Imports {
		for _, symbol := range i.Symbols {
			m.imports[symbol.Text] = append(m.imports[symbol.Text], i)
		}
	}
	r.declare(m)
	if syntax.Exports != nil {
		m.exports = map[string]bool{}
		for _, symbol := range syntax.Exports.Symbols {
			m.exports[symbol.Text] = true
		}
	}
	if syntax.RXER != nil {
		for _, c := range syntax.RXER.Components {
			if !r.omitsText(m, c) {
				m.topLevels = append(m.topLevels, &topLevel{syntax: c})
			}
		}
		m.topLevelsByName = map[string]*topLevel{}
		for _, t := range slices.Backward(m.topLevels) {
			m.topLevelsByName[t.syntax.Name.Text] = t
		}
	}
	for _, o := range syntax.Omissions {
		m.Omissions = append(m.Omissions, r.omitted(m.scope, o))
	}
	m.xer = xerei.Survey(syntax, m.scope.knows)
	m.HasXER = m.xer.HasSection
	m.SectionWords = words.OfForeignSections(syntax)
	return m
}

func (r *resolver) declare(m *module) {
	assignments := m.Syntax.Assignments
	m.defined = make(map[string]*entity, len(assignments))
	m.Names = make(map[string]*model.Definition, len(assignments))
	names := lex.Spellings(len(assignments), func(i int) (string, bool) { return assignments[i].Name.Text, true })
	entities := make([]entity, len(assignments))
	m.own = make([]*entity, 0, len(assignments))
	for i, a := range assignments {
		e := &entities[i]
		e.Definition = model.Definition{Loc: m.scope.at(a.Name), Syntax: a, Name: names(i), Module: &m.Module}
		e.scope = m.scope
		r.read(m, e, a)
		e.governorScope = m.scope
		first := m.defined[a.Name.Text]
		r.offerAssignment(m, e, first == nil)
		if first != nil {
			r.redeclare(m, first, e)
			continue
		}
		r.register(e)
		m.own = append(m.own, e)
		m.defined[a.Name.Text] = e
		if e.formals == nil && !e.isMacro() && !e.isLeftOut() {
			m.Names[e.Name] = &e.Definition
		}
		if kinds.IsRedefinable(a.Name.Text) {
			r.warnf(m.scope, a.Name, diagcode.Redefined,
				"%s is built in: this definition is kept, but the built-in type is used", a.Name.Text)
		}
	}
}

// read gives an entity its notation. With an Omitter, that is also what a syntax error has left sound.
func (r *resolver) read(m *module, e *entity, a *ast.Assignment) {
	if r.Omitter != nil && a.Body == nil {
		if salvage := m.parsed.Salvage(a); salvage != nil {
			a = salvage.Assignment
			r.findings = append(r.findings, salvage.Warnings...)
		}
	}
	e.body = a.Body
	e.governor = a.Governor
	e.formals = a.Parameters
}

// offerAssignment makes an assignment that is left out an open type, if it may be one, or else nothing.
func (r *resolver) offerAssignment(m *module, e *entity, mayStay bool) {
	omission, verdict := r.offer(m.scope, e.Syntax, ast.OmittedAssignment)
	if omission == nil {
		return
	}
	e.omission = omission
	e.governor = nil
	e.body = omission
	if !mayStay || !verdict.IsType {
		e.body = nil
		m.Omissions = append(m.Omissions, r.omitted(m.scope, omission))
	}
}

func (r *resolver) redeclare(m *module, first, second *entity) {
	switch {
	case second.body == nil:
	case first.Syntax.Body == nil && first.body == nil:
		// The first may be a mere line of prose, so its error serves for both.
		r.giveUp(m.scope, second.Syntax.Name, first.asNeed())
	default:
		r.errorf(m.scope, second.Syntax.Name, diagcode.Duplicate, "%s is defined twice", second.Syntax.Name.Text).
			Also(first.Loc, "the first definition is here")
		r.latestGap().IsLatent = true
		first.twin = second
	}
}

// use marks a module as part of the specification, and resolves its header.
func (r *resolver) use(m *module) {
	if m.inUse {
		return
	}
	m.inUse = true
	r.used = append(r.used, m)
	r.identify(m)
	if m.Syntax.RXER != nil {
		r.rxerSection(m, m.Syntax.RXER)
	}
	if m.Syntax.IRI != nil {
		r.warnf(m.scope, m.Syntax.IRI, diagcode.NoForm,
			"the IRI of a module has no ASN.X form; it is kept in an annotation")
	}
}

func (r *resolver) identify(m *module) string {
	if !m.identified && m.Syntax.Identifier != nil {
		m.identified = true
		m.Identifier, _ = r.arcs(m.scope, m.Syntax.Identifier, false)
	}
	return m.Identifier
}

// rxerSection applies no operand that has an error.
func (r *resolver) rxerSection(m *module, section *ast.RXERSection) {
	if identity, ok := r.operand(m.scope, section.SchemaIdentity, model.AnyURI); ok {
		m.SchemaIdentity = identity
	}
	prefix, hasPrefix := r.operand(m.scope, section.Prefix, model.NCName)
	namespace, ok := r.operand(m.scope, section.TargetNamespace, model.AnyURI)
	if ok && (namespace == "" || namespace == xmltree.XMLNSNamespace) {
		r.errorf(m.scope, section.TargetNamespace, diagcode.InstructionValue,
			"%q cannot be a target namespace", namespace)
		ok = false
	}
	switch {
	case ok && hasPrefix:
		m.Prefix = prefix
		m.Namespace = namespace
	case ok:
		m.Namespace = namespace
	case section.TargetNamespace != nil:
		// The name of a top-level component is nothing without it.
		for _, t := range m.topLevels {
			r.giveUp(m.scope, t.syntax, Faulty("the namespace of "+m.Name, m.scope.at(section.TargetNamespace)))
		}
	}
}

func (m *module) visibleNames() []string {
	var names []string
	for _, e := range m.own {
		names = append(names, e.Name)
	}
	for name := range m.imports {
		names = append(names, name)
	}
	for kind := range kinds.Builtins() {
		names = append(names, kind.String())
	}
	names = append(names, "SEQUENCE", "SET", "CHOICE", "TRUE", "FALSE", "MIN", "MAX", "SIZE", "PLUS-INFINITY",
		"MINUS-INFINITY", "TYPE-IDENTIFIER", "ABSTRACT-SYNTAX")
	slices.Sort(names)
	return names
}

// stateOf gives the state of a module that is in use.
func (r *resolver) stateOf(m *model.Module) *module {
	return r.used[slices.IndexFunc(r.used, func(used *module) bool { return &used.Module == m })]
}
