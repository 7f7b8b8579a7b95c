package resolve

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
)

// progress is the state of one step of resolving an entity. The steps are its kind, its head (the governor), its body
// and, for a type, its base. Each goes from untouched to working to done, and runs when something first needs it.
// A step that is needed while it is working depends on itself: that is a cycle, and the resolver's stack is its path.
// The step then gives "unknown", so every step ends, and whatever is done never changes again.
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
	formals       []*ast.Parameter // of its assignment
	governor      ast.Type
	governorScope *scope
	omission      *ast.Omission // if a partial translation has left its assignment out
	twin          *entity       // a second assignment of its name
	trusted       *entity       // what stands for it, if it is faulty, in other modules

	kindState, headState, bodyState, baseState progress
	reached                                    bool
	needed                                     map[*module]int // the index of the error, if it is missing
	blocker                                    *entity         // the missing definition that it leads to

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

// isLeftOut reports whether a partial translation has nothing for the entity.
func (e *entity) isLeftOut() bool { return e.omission != nil && e.body == nil }

// parameters are those of a parameterized assignment, and nil for its instances.
func (e *entity) parameters() []*ast.Parameter {
	if e.Origin != model.Assigned {
		return nil
	}
	return e.formals
}

// push notes that a step of an entity starts, unless too many are waiting already. pop notes its end.
func (r *resolver) push(e *entity) bool {
	if !r.enter(e.Loc) {
		return false
	}
	r.stack = append(r.stack, e)
	return true
}

func (r *resolver) pop() {
	r.stack = r.stack[:len(r.stack)-1]
	r.leave()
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
	r.findings.Errorf(e.Loc, diagcode.Cycle, "%s is defined only in terms of itself", e.Name).
		Hint("the path is %s", strings.Join(names, " -> "))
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
	if e.body != nil && kind != model.Unknown && r.push(e) {
		e.bodyState = working
		r.head(e)
		e.Body = r.borrowBody(e)
		if e.Body == nil {
			e.Body = r.setting(e.scope, e.body, kind, e.Governor, e)
		}
		if !kind.IsType() {
			r.findFinal(e)
		}
		r.pop()
	}
	e.bodyState = done
	r.reach(e)
	return true
}

// findFinal follows a body that is a mere reference. One that leads back is broken, which keeps every walk finite.
func (r *resolver) findFinal(e *entity) {
	e.Final = e.Body
	switch ref, isReference := e.Body.(*model.Ref); {
	case !isReference:
	case r.force(r.entity(ref.Def)):
		e.Final = cmp.Or[model.Node](ref.As, ref.Def.Final)
		e.blocker = r.blocker(ref)
	default:
		r.giveUp(e.scope, ref.Loc, r.needOf(ref))
		e.Body = &model.Invalid{Loc: ref.Loc}
		e.Final = nil
	}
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
			r.errorf(owner.governorScope, owner.Span, diagcode.Parameters,
				"the dummy reference %s needs a governor, as in INTEGER:%s", owner.Name, owner.Name)
		}
		return r.value(s, n, typ)
	case model.ValueSetKind:
		if owner != nil && owner.Origin == model.Argument && typ != nil {
			typ = r.inItsContext(owner, typ)
		}
		return r.valueSet(s, n, typ, owner != nil && owner.Origin == model.Assigned)
	case model.ClassKind:
		class := r.class(s, n)
		if written, ok := class.(*model.Class); ok && owner != nil {
			written.Name = owner.Module.Name + "." + owner.Name
			if owner.Origin != model.Assigned {
				r.oddities++
			}
		}
		return class
	case model.ObjectKind:
		return r.object(s, n, governor)
	case model.ObjectSetKind:
		return r.objectSet(s, n, governor)
	}
	return r.invalid(s, n)
}

// reach notes that the model refers to a definition, which must then be resolved if it is expanded or the model is
// complete.
func (r *resolver) reach(e *entity) {
	if e.reached {
		return
	}
	e.reached = true
	// drain completes the entities in order, so one that it has passed needs a task of its own.
	wasPassed := r.Complete && int(e.Serial) < r.completed
	if wasPassed || e.Origin != model.Assigned {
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
	// A name from a missing module is whatever its first use needs, if its first letter allows that.
	if e.Module.Missing && e.Kind == model.Unknown && startsAs(want, e.Name) {
		e.Kind = want
	}
	switch kind := r.kind(e); {
	case kind == model.Unknown && !e.Module.Missing:
		r.fail(s, at, e.asNeed())
		return nil, false
	case kind == model.Unknown:
		r.wrongKind(s, at, want)
		return nil, false
	case category(kind) != want:
		r.errorf(s, at, diagcode.WrongKind, "%s must stand here, but %s is %s", want, e.Name, kind).
			Also(e.Loc, "%s is defined here", e.Name)
		return nil, false
	}
	r.reach(e)
	// What is not recursive by nature is resolved at once, which finds any cycle.
	// A partial translation must also know what is left out of the modules that it does not write.
	isInModel := e.Module.Target || e.Origin != model.Assigned || r.Complete || r.Omitter != nil
	if want != model.TypeKind && isInModel && !r.force(e) {
		return nil, false
	}
	r.mention(s, at, e)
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

// baseOf resolves the way from a type definition to its base type, and keeps what it finds on the definition.
func (r *resolver) baseOf(e *entity) model.Type {
	switch e.baseState {
	case done:
		return e.Base
	case working:
		r.cycle(e)
		return nil
	}
	if !r.force(e) || !r.push(e) {
		return nil
	}
	e.baseState = working
	switch t, isType := e.Body.(model.Type); {
	case !isType:
	case r.acyclic(t):
		e.Base = model.Base(t)
		e.Constraint = model.Outermost(t)
		e.Lexical = cmp.Or(e.Lexical, model.LexicalOf(t))
		if e.Base == nil {
			e.blocker = r.blocker(t)
		}
	default:
		if e.scope != nil {
			r.giveUp(e.scope, t.Where(), r.needOf(t))
		}
		e.Body = &model.Invalid{Loc: t.Where(), Cyclic: t}
	}
	e.baseState = done
	r.pop()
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
