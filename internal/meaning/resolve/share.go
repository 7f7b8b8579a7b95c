package resolve

import (
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// Instances of one parameterized object or object set may have one body, where each actual parameter is the bare name
// of an object. The contracts of the intelligent network each name the same operations with the same bounds, and every
// operation expands to dozens of types. Nothing within a generic instance is written, so there types share too.
//
// A warning or a breach within the body would only be repeated. But a body is not lent if it is peculiar to its place.

// likeness is equal for instances whose actual parameters have the same names, and come by the same modules.
type likeness struct {
	template *entity
	owner    *module // nil within a generic instance
	routes   string
}

// peculiarities counts what ties a body to its place. Each use of a faulty definition needs its own gaps.
func (r *resolver) peculiarities() int {
	return len(r.gaps) + len(r.omittedParts) + r.cycles + r.oddities
}

// borrowBody gives nil if the entity must have a body of its own, which later ones may then borrow.
func (r *resolver) borrowBody(e *entity) model.Node {
	like, mayShare := r.likenessOf(e)
	if !mayShare {
		return nil
	}
	earlier := r.shared[like]
	if earlier == nil {
		r.offerToShare(like, e)
		return nil
	}
	// The actual parameters are resolved as the body would have them, since they have places of their own.
	// One that the body does not use stays untouched.
	for i, a := range e.arguments {
		switch counterpart := earlier.arguments[i]; {
		case counterpart.bodyState == done:
			if !r.force(a) || a.Final != counterpart.Final {
				return nil
			}
		case counterpart.reached:
			r.reach(a)
		}
	}
	e.Instantiation.Lender = &earlier.Definition
	return earlier.Body
}

// offerToShare comes before the body is resolved. The newest task runs first, so this one follows all of the body's.
func (r *resolver) offerToShare(like likeness, e *entity) {
	before := r.peculiarities()
	isOtherThanObject := func(a *entity) bool { return a.kindState == done && a.Kind != model.ObjectKind }
	r.later(nil, func() {
		if r.peculiarities() == before && !slices.ContainsFunc(e.arguments, isOtherThanObject) {
			r.shared[like] = e
		}
	})
}

func (r *resolver) likenessOf(e *entity) (likeness, bool) {
	if r.MayShare == nil || e.expansion == nil || !r.mayShareKind(e) {
		return likeness{}, false
	}
	like := likeness{template: e.template}
	if !e.Instantiation.IsGeneric {
		like.owner = e.owner
	}
	var routes []byte
	for _, a := range e.arguments {
		var isBare bool
		routes, isBare = appendRoute(routes, a, like.owner != nil)
		if !isBare {
			return likeness{}, false
		}
	}
	like.routes = string(routes)
	return like, r.MayShare(e.owner.parsed)
}

func (r *resolver) mayShareKind(e *entity) bool {
	holdsObjects := func(e *entity) bool { return e.Kind == model.ObjectKind || e.Kind == model.ObjectSetKind }
	if e.Instantiation.IsGeneric {
		return holdsObjects(e) || e.Kind == model.TypeKind
	}
	for outer := e; outer != nil; outer = outer.caller {
		// With an @ path or a section that names it, the writer may have to show whose each actual parameter is.
		mayKeepName := outer.Module.SectionWords != nil || strings.Contains(outer.File.At(outer.Syntax).Written(), "@")
		if !holdsObjects(outer) || mayKeepName {
			return false
		}
	}
	return true
}

// appendRoute adds the modules that pass an actual parameter on, and then its name. It reports whether that is a
// bare one. ASN.X shows each change of module, and every step where there is an XER section (RFC 4912 section 13).
func appendRoute(routes []byte, argument *entity, isWritten bool) ([]byte, bool) {
	var previous *module
	for argument.body != nil {
		name, isReference := argument.body.(*ast.Reference)
		if !isReference || name.Module.Text != "" || name.Arguments != nil || name.Fields != nil {
			return nil, false
		}
		m := argument.scope.module
		argument = argument.scope.dummy(name.Name.Text)
		isShown := isWritten && (m != previous || m.HasXER)
		if isShown || (argument == nil && m != previous) {
			routes = append(strconv.AppendInt(routes, int64(m.serial), 10), ' ')
			previous = m
		}
		if argument == nil {
			return append(append(routes, name.Name.Text...), ','), true
		}
	}
	return append(routes, ','), true // an unknown parameter of a generic instance
}
