package resolve

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

type reporter func(*scope, ast.Node, diag.Code, string, ...any) source.Finding

// target finds what a reference names, with any actual parameters applied and its
// fields left aside. After an error, that is an entity of unknown kind.
func (r *resolver) target(s *scope, ref *ast.Reference) *entity {
	e := r.lookup(s, ref)
	switch {
	case e == nil:
	case e.isMacro():
		r.errorf(s, ref.Name, diagcode.MacroUse, "%s is a macro, and macros have no ASN.X form", e.Name).
			Also(e.Loc, "it is defined here")
	case ref.Arguments != nil && e.Module.Missing:
		r.need(s, ref, e, "to expand it")
	case e.body == nil && !e.Module.Missing && e.Origin == model.Assigned:
		r.giveUp(s, ref, e.asNeed())
	case e.omission != nil && ref.Arguments != nil:
		r.giveUp(s, ref, e.asNeed())
	case ref.Arguments != nil && e.parameters() != nil:
		r.mention(s, ref, e)
		return r.instantiate(s, ref, e)
	case ref.Arguments != nil:
		r.errorf(s, ref.Arguments, diagcode.Parameters, "%s takes no parameters", e.Name).
			Also(e.Loc, "it is defined here")
	case e.parameters() != nil:
		r.errorf(s, ref, diagcode.Parameters, "%s needs %s in braces", e.Name,
			source.Count(len(e.parameters()), "actual parameter")).Also(e.Loc, "it is defined here")
	default:
		return e
	}
	return r.broken()
}

func (s *scope) dummy(name string) *entity {
	if s.instance != nil {
		for i, p := range s.instance.formals {
			if p.Name.Text == name {
				return s.instance.arguments[i]
			}
		}
	}
	return nil
}

// knows reports whether a bare name is a dummy reference, defined or imported.
func (s *scope) knows(name string) bool {
	return s.module.defined[name] != nil || s.module.imports[name] != nil || s.dummy(name) != nil
}

// lookup gives nil after reporting an error.
func (r *resolver) lookup(s *scope, ref *ast.Reference) *entity {
	name := ref.Name.Text
	m := s.module
	if ref.Qualified != nil {
		return r.lookupQualified(s, ref)
	}
	if ref.Module.Text != "" {
		m = r.moduleNamed(s, ref.Module, nil)
	} else if dummy := s.dummy(name); dummy != nil {
		if s.inInstruction {
			r.errorf(s, ref, diagcode.InstructionValue,
				"%s is a dummy reference, and an RXER instruction cannot depend on one", name)
			return nil
		}
		return dummy
	}
	e, ambiguous := r.offered(m, name)
	switch {
	case e != nil:
		if m != s.module && m.exports != nil && !m.exports[name] {
			r.breachf(s, ref, diagcode.NotExported, "%s does not export %s", m.Name, name)
		}
		r.checkTrust(s, ref, e)
	case ambiguous:
		f := r.errorf(s, ref, diagcode.Ambiguous, "%s is imported from more than one module", name)
		for _, i := range m.imports[name] {
			f.Also(m.scope.at(i.Module), "write %s.%s for this one", i.Module.Text, name)
		}
	case name == "TYPE-IDENTIFIER" || name == "ABSTRACT-SYNTAX":
		return r.prelude().defined[name]
	case m.Syntax.Incomplete:
		r.giveUp(s, ref, m.asNeed(name))
	default:
		return r.undefined(s, m, ref)
	}
	return e
}

// checkTrust notes a gap where an error elsewhere leaves it open whether a name means the definition that was found.
func (r *resolver) checkTrust(s *scope, ref *ast.Reference, e *entity) {
	switch {
	case e == r.builtins.broken:
		r.giveUp(s, ref, r.hiddenImport(s.module, ref.Name.Text))
	case e.twin != nil:
		r.giveUp(s, ref, e.twin.asNeed())
	}
}

// hiddenImport finds the module in which a syntax error may have hidden the definition of an imported name.
func (r *resolver) hiddenImport(m *module, name string) Dependency {
	seen := map[*module]bool{}
	for !seen[m] && m.imports[name] != nil {
		seen[m] = true
		m = r.link(m, m.imports[name][0])
	}
	return m.asNeed(name)
}

// inNamespace lists the modules that an ASN.X name can come from, those that are at hand first.
func (r *resolver) inNamespace(m *module, q *ast.QualifiedName) (found []*module) {
	consider := func(c *module) {
		isInContext := q.Context == "" || q.Context == c.SchemaIdentity
		if c.Namespace == q.Namespace && isInContext && !slices.Contains(found, c) {
			found = append(found, c)
		}
	}
	consider(m)
	for _, missing := range []bool{false, true} {
		for _, i := range m.Syntax.Imports {
			if c := r.link(m, i); !i.Document.Implied && c.Missing == missing {
				consider(c)
			}
		}
		if !missing && q.Namespace == model.Namespace {
			consider(r.basic())
			consider(r.prelude())
		}
	}
	return found
}

func (r *resolver) lookupQualified(s *scope, ref *ast.Reference) (e *entity) {
	name := ref.Name.Text
	modules := r.inNamespace(s.module, ref.Qualified)
	for _, m := range modules {
		other := m.defined[name]
		switch {
		case m.Missing && e == nil:
			e, _ = r.offered(m, name)
		case m.Missing || other == nil:
		case e == nil:
			e = other
		case !m.Basic && category(r.kind(e)) == category(r.kind(other)):
			r.errorf(s, ref, diagcode.Ambiguous, "%s is defined in both %s and %s", name, e.Module.Name, m.Name).
				Hint(`give the modules a schemaIdentity, and refer by an element with "ref" and "context"`)
			return nil
		case !m.Basic && category(r.kind(other)) == qualifiedCategory(ref.Qualified.Category):
			e = other
		}
	}
	if e != nil && e.Module.Missing {
		r.warnOfGuess(s, ref, modules)
	}
	isIncomplete := func(m *module) bool { return m.Syntax.Incomplete }
	if e != nil || isIncomplete(s.module) || slices.ContainsFunc(modules, isIncomplete) {
		return e
	}

	expanded := model.ExpandedName{Space: ref.Qualified.Namespace, Local: name}.String()
	f := r.lackf(s, ref, Lack{expanded, s.module.Loc},
		"%s is neither defined in this module nor in one that it imports", expanded)
	if model.BuiltinWithName(name) != 0 {
		f.Hint(`the built-in type is asnx:%s, with xmlns:asnx="%s"`, name, model.Namespace)
		return nil
	}
	f.Suggest(name, r.nearMisses(func() (names []string) {
		for _, m := range modules {
			for _, other := range m.own {
				names = append(names, other.Name)
			}
		}
		for kind := range kinds.Builtins() {
			if ref.Qualified.Namespace == model.Namespace && !kinds.IsNewerType(kind) {
				names = append(names, model.BuiltinName(kind))
			}
		}
		return names
	}))
	return nil
}

// warnOfGuess says, once for a document and a namespace, that a name could be in any of several missing modules.
func (r *resolver) warnOfGuess(s *scope, ref *ast.Reference, candidates []*module) {
	var missing []string
	for _, m := range candidates {
		if m.Missing {
			missing = append(missing, m.Name)
		}
	}
	if len(missing) < 2 || s.isTrial() || slices.Contains(s.module.guessed, ref.Qualified.Namespace) {
		return
	}
	s.module.guessed = append(s.module.guessed, ref.Qualified.Namespace)
	r.warnf(s, ref, diagcode.MissingModule, "%s may be from %s; it and each name like it is taken to be from %s",
		ref.Name.Text, strings.Join(missing, " or "), missing[0]).
		Hint("ASN.X does not say which, so give the documents of those modules too, or correct the IMPORTS")
}

// category merges the kinds that share their names in ASN.X (RFC 4912 section 5.1).
func category(k model.Kind) model.Kind {
	if k == model.ValueSetKind {
		return model.TypeKind
	}
	return k
}

func qualifiedCategory(c ast.Category) model.Kind {
	return [...]model.Kind{
		model.TypeKind, model.ValueKind, model.ClassKind, model.ObjectKind, model.ObjectSetKind, model.Unknown,
		model.Unknown,
	}[c]
}

// need reports that a definition in a missing module is needed.
func (r *resolver) need(s *scope, at ast.Node, e *entity, purpose string) {
	if s.isTrial() {
		s.trial.failed = true
		return
	}
	// One error serves for all the uses in a module.
	if finding, reported := e.needed[s.owner()]; reported {
		r.giveUpFor(s, at, finding)
		return
	}
	if e.needed == nil {
		e.needed = map[*module]int{}
	}
	e.needed[s.owner()] = len(r.findings)
	r.errorf(s, at, diagcode.MissingModule,
		"the definition of %s is needed %s, but its module %s was not found", e.Name, purpose, e.Module.Name).
		Absent(e.Module.Name).Hint("name the file that holds %s too, or its folder with -I", e.Module.Name)
}

// blocked reports that a node is unknown because it leads to a missing module. For any other cause an error has
// been given.
func (r *resolver) blocked(s *scope, at ast.Node, n model.Node, purpose string) {
	if e := r.blocker(n); e != nil {
		r.need(s, at, e, purpose)
	} else {
		r.fail(s, at, r.needOf(n))
	}
}

func (r *resolver) blocker(n model.Node) *entity {
	for n != nil {
		switch t := n.(type) {
		case *model.Ref:
			e := r.entity(t.Def)
			if t.Def.Module.Missing {
				return e
			}
			return e.blocker
		case *model.FromObjects:
			n = t.Target
		case model.Type:
			inner := model.Inner(t)
			if inner == t || inner == nil {
				return nil
			}
			n = inner
		default:
			return nil
		}
	}
	return nil
}
