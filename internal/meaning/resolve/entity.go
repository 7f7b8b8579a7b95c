package resolve

import (
	"fmt"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/meaning/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

type progress uint8

const (
	untouched progress = iota
	working
	done
)

// entity is a definition with the notation that it is resolved from, step by step and on demand.
type entity struct {
	model.Definition
	body          ast.Node // nil after a syntax error, in a missing module, and for an unbound parameter
	scope         *scope
	governor      ast.Type
	governorScope *scope

	kindState, headState, bodyState, baseState progress
	reached                                    bool
	needed                                     bool    // its absence has been reported
	blocker                                    *entity // the missing definition that it leads to

	*expansion      // of an instance
	key        int  // of an argument, once known; equal for equivalent ones
	exploded   bool // a parameterized assignment whose expansion met a limit
}

func (r *resolver) register(e *entity) *entity {
	e.Serial = int32(len(r.entities))
	r.entities = append(r.entities, e)
	return e
}

func (r *resolver) entity(d *model.Definition) *entity { return r.entities[d.Serial] }

// broken stands for whatever an error has made unknown. Nothing more is reported about it.
func (r *resolver) broken() *entity {
	if r.builtins.broken == nil {
		r.builtins.broken = r.register(&entity{Definition: model.Definition{Module: &model.Module{Basic: true}}})
	}
	return r.builtins.broken
}

func (e *entity) isMacro() bool {
	_, ok := e.body.(*ast.Macro)
	return ok
}

// parameters are those of a parameterized assignment, and nil for its instances.
func (e *entity) parameters() []*ast.Parameter {
	if e.Origin != model.Assigned || e.Syntax == nil {
		return nil
	}
	return e.Syntax.Parameters
}

// kind tells a type from a class, and a value from an object, by following names alone.
func (r *resolver) kind(e *entity) model.Kind {
	switch e.kindState {
	case done:
		return e.Kind
	case working:
		r.cycle(e)
		return model.Unknown
	}
	if r.enter(e.Loc) {
		e.kindState = working
		r.stack = append(r.stack, e)
		e.Kind = r.classify(e)
		r.stack = r.stack[:len(r.stack)-1]
		r.chain = r.chain - 1
	}
	e.kindState = done
	return e.Kind
}

func (r *resolver) classify(e *entity) model.Kind {
	upper := lex.IsUpper(e.Name)
	if e.governor == nil {
		switch e.body.(type) {
		case nil:
			return model.Unknown
		case *ast.XMLValue:
			return model.ValueKind
		}
		if !upper {
			return model.ValueKind
		}
		return r.typeOrClass(e.scope, e.body, !lex.IsAllCaps(e.Name))
	}
	kind := governedKind(r.typeOrClass(e.governorScope, e.governor, false), upper)
	if kind == model.ValueSetKind && e.Origin == model.Argument && isPlainValue(e.body) {
		return model.ValueKind
	}
	return kind
}

// governedKind follows from the kind of a governor, and from whether the name starts with a capital.
func governedKind(governor model.Kind, upper bool) model.Kind {
	switch {
	case governor == model.Unknown:
		return model.Unknown
	case governor == model.ClassKind && upper:
		return model.ObjectSetKind
	case governor == model.ClassKind:
		return model.ObjectKind
	case upper:
		return model.ValueSetKind
	}
	return model.ValueKind
}

// isPlainValue recognises an actual parameter that is a value although its dummy starts with a capital.
func isPlainValue(n ast.Node) bool {
	ref, isReference := n.(*ast.Reference)
	_, isLiteral := n.(*ast.Literal)
	return isLiteral || (isReference && !lex.IsUpper(ref.Name.Text) && ref.Fields == nil)
}

// typeOrClass gives TypeKind, ClassKind or Unknown for notation that may be either.
func (r *resolver) typeOrClass(s *scope, n ast.Node, surelyType bool) model.Kind {
	switch n := n.(type) {
	case *ast.Class:
		return model.ClassKind
	case *ast.Expansion:
		return r.typeOrClass(s, n.Body, surelyType)
	case *ast.Reference:
		if n.Fields != nil {
			break
		}
		if n.Qualified != nil && n.Qualified.Category == ast.ClassCategory {
			return model.ClassKind
		}
		if n.Qualified != nil {
			break
		}
		e := r.target(s, n)
		switch kind := r.kind(e); {
		case e.Module.Missing && !surelyType && lex.IsAllCaps(e.Name):
			r.need(s, n, e, "to tell whether it is a type or a class")
			return model.Unknown
		case kind == model.ClassKind, kind == model.Unknown && !e.Module.Missing:
			return kind
		}
	}
	return model.TypeKind
}

func (r *resolver) cycle(e *entity) {
	r.cycles++
	path := append(slices.Clone(r.stack[max(0, slices.Index(r.stack, e)):]), e)
	const shown = 8
	var names []string
	for i, step := range path {
		switch {
		case step.Name == "":
		case i < shown || i == len(path)-1:
			names = append(names, step.Name)
		case i == shown:
			names = append(names, "...")
		}
	}
	r.findings.Errorf(e.Loc, diagcode.Cycle, "%s is defined only in terms of itself", e.Name).Hint("the path is %s", strings.Join(names, " -> "))
}

// head resolves the governor.
func (r *resolver) head(e *entity) model.Node {
	if kind := r.kind(e); e.headState == working {
		r.cycle(e)
	} else if e.headState == untouched && e.governor != nil && kind != model.Unknown {
		e.headState = working
		if kind == model.ObjectKind || kind == model.ObjectSetKind {
			e.Governor = r.class(e.governorScope, e.governor)
		} else {
			e.Governor = r.typ(e.governorScope, e.governor)
		}
		e.headState = done
	}
	return e.Governor
}

// force resolves the body. It reports false if the body is needed to resolve itself.
func (r *resolver) force(e *entity) bool {
	switch e.bodyState {
	case done:
		return true
	case working:
		r.cycle(e)
		return false
	}
	kind := r.kind(e)
	if e.body != nil && kind != model.Unknown && r.enter(e.Loc) {
		e.bodyState = working
		r.stack = append(r.stack, e)
		r.head(e)
		e.Body = r.setting(e.scope, e.body, kind, e.Governor, e)
		if !kind.IsType() {
			e.Final = e.Body
			if ref, ok := e.Body.(*model.Ref); ok && r.force(r.entity(ref.Def)) {
				e.Final = ref.Def.Final
				e.blocker = r.blocker(ref)
			} else if ok {
				e.Body = &model.Invalid{Loc: ref.Loc}
				e.Final = nil
			}
		}
		r.stack = r.stack[:len(r.stack)-1]
		r.chain = r.chain - 1
	}
	e.bodyState = done
	r.reach(e)
	return true
}

// setting resolves notation of a known kind. The owner, if any, is the definition that it is the body of.
func (r *resolver) setting(s *scope, n ast.Node, kind model.Kind, governor model.Node, owner *entity) model.Node {
	typ, _ := governor.(model.Type)
	switch kind {
	case model.TypeKind:
		t := r.typ(s, n)
		if owner != nil && owner.Module.Basic {
			markBasic(owner, t)
		}
		return t
	case model.ValueKind:
		if xml, ok := n.(*ast.XMLValue); ok {
			var value model.Value
			owner.Governor, value = r.xmlValue(s, xml)
			return value
		}
		if typ == nil && owner != nil && owner.governor == nil {
			r.errorf(owner.governorScope, owner.Span, diagcode.Parameters, "the dummy reference %s needs a governor, as in INTEGER:%s", owner.Name, owner.Name)
		}
		return r.value(s, n, typ)
	case model.ValueSetKind:
		return r.valueSet(s, n, typ)
	case model.ClassKind:
		return r.class(s, n)
	case model.ObjectKind:
		return r.object(s, n, governor)
	case model.ObjectSetKind:
		return r.objectSet(s, n, governor)
	}
	return r.invalid(s, n)
}

// reach notes that the model refers to a definition, which must then be resolved if it is expanded or the model is complete.
func (r *resolver) reach(e *entity) {
	if e.reached {
		return
	}
	e.reached = true
	switch {
	case r.Complete && int(e.Serial) < r.completed:
		r.later(nil, func() { r.complete(e) })
	case e.Origin != model.Assigned:
		r.later(nil, func() { r.complete(e) })
	}
}

func (r *resolver) complete(e *entity) {
	r.force(e)
	if e.Kind.IsType() {
		r.baseOf(e)
	}
}

// refer makes a reference to a definition that must be of a kind.
func (r *resolver) refer(s *scope, at ast.Node, e *entity, want model.Kind) (*model.Ref, bool) {
	if e.Module.Missing && e.Kind == model.Unknown && lex.IsUpper(e.Name) == (want != model.ValueKind && want != model.ObjectKind) {
		e.Kind = want
	}
	switch kind := r.kind(e); {
	case kind == model.Unknown && !e.Module.Missing:
		if s.errors != nil {
			*s.errors++
		}
		return nil, false
	case kind == model.Unknown:
		r.wrongKind(s, at, want)
		return nil, false
	case category(kind) != want:
		r.errorf(s, at, diagcode.WrongKind, "%s must stand here, but %s is %s", want, e.Name, kind).Also(e.Loc, "%s is defined here", e.Name)
		return nil, false
	}
	r.reach(e)
	// What is not recursive by nature is resolved at once, which finds any cycle.
	if want != model.TypeKind && (e.Module.Target || e.Origin != model.Assigned || r.Complete) && !r.force(e) {
		return nil, false
	}
	return &model.Ref{Loc: s.at(at), Def: &e.Definition}, true
}

// base is model.Base, resolving whatever is on the way.
func (r *resolver) base(t model.Type) model.Type {
	for t != nil {
		switch n := t.(type) {
		case *model.Ref:
			return r.baseOf(r.entity(n.Def))
		case *model.Selection:
			if !r.settle(&n.Loc) {
				return nil
			}
		case *model.FromObjects:
			if !r.settle(&n.Loc) {
				return nil
			}
		case *model.FieldType:
			if f := n.Field(); f != nil && !r.settle(&f.Loc) {
				return nil
			}
		}
		inner := model.Inner(t)
		if inner == t {
			break
		}
		t = inner
	}
	return t
}

func (r *resolver) baseOf(e *entity) model.Type {
	switch {
	case e.baseState == done:
		return e.Base
	case e.baseState == working:
		r.cycle(e)
		return nil
	case !r.force(e) || !r.enter(e.Loc):
		return nil
	}
	e.baseState = working
	r.stack = append(r.stack, e)
	if t, ok := e.Body.(model.Type); ok && r.acyclic(t) {
		e.Base = model.Base(t)
		e.Constraint = model.Outermost(t)
		e.Lexical = max(e.Lexical, model.LexicalOf(t))
		if e.Base == nil {
			e.blocker = r.blocker(t)
		}
	} else if ok {
		e.Body = &model.Invalid{Loc: t.Where()}
	}
	e.baseState = done
	r.stack = r.stack[:len(r.stack)-1]
	r.chain = r.chain - 1
	return e.Base
}

// acyclic resolves the way to the base type and reports whether it has an end.
// Links are stored only if so, which keeps every walk over the model finite.
func (r *resolver) acyclic(t model.Type) bool {
	before := r.cycles
	r.base(t)
	return r.cycles == before
}

// final is model.Final, resolving whatever is on the way.
func (r *resolver) final(n model.Node) model.Node {
	if ref, ok := n.(*model.Ref); ok && !r.force(r.entity(ref.Def)) {
		return nil
	}
	return model.Final(n)
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
