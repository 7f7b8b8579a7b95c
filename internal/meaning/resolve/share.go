package resolve

import (
	"slices"
	"strconv"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// Instances of one parameterized object may have one body. The contracts of the intelligent network each name the same
// operations with the same bounds, and every operation expands to dozens of types.
//
// Only objects and object sets share, and only where each actual parameter is the bare name of an object. Those have
// no tags, no enclosing types and no recursion, so their place has no bearing on their body. A warning or a breach
// within the body would only be repeated, but each use of a faulty definition needs its own gaps.

// likeness is equal for instances whose actual parameters have the same names, and come by the same modules.
type likeness struct {
	template *entity
	owner    *module
	routes   string
}

// peculiarities counts what may set one expansion apart from another.
func (r *resolver) peculiarities() int {
	return len(r.gaps) + len(r.omittedParts) + r.cycles + r.inLineClasses
}

// sharedBody gives nil if the entity must have a body of its own.
func (r *resolver) sharedBody(e *entity) model.Node {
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
	if r.MayShare == nil || e.expansion == nil || e.Instantiation.IsGeneric {
		return likeness{}, false
	}
	for outer := e; outer != nil; outer = outer.caller {
		if outer.Kind != model.ObjectKind && outer.Kind != model.ObjectSetKind {
			return likeness{}, false
		}
	}
	var routes []byte
	for _, a := range e.arguments {
		routes = appendRoute(routes, a)
		if routes == nil {
			return likeness{}, false
		}
	}
	return likeness{e.template, e.owner, string(routes)}, r.MayShare(e.owner.parsed)
}

// appendRoute adds the modules that pass an actual parameter on, and then its name. It gives nil unless that is a bare
// one. ASN.X shows each change of module, and every step where there is an XER section (RFC 4912 section 13).
func appendRoute(routes []byte, argument *entity) []byte {
	var previous *module
	for {
		name, isReference := argument.body.(*ast.Reference)
		if !isReference || name.Module.Text != "" || name.Arguments != nil || name.Fields != nil {
			return nil
		}
		if m := argument.scope.module; m != previous || m.HasXER {
			routes = append(strconv.AppendInt(routes, int64(m.serial), 10), ' ')
			previous = m
		}
		argument = argument.scope.dummy(name.Name.Text)
		if argument == nil {
			return append(append(routes, name.Name.Text...), ',')
		}
	}
}
