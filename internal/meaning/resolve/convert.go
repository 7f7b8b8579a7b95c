package resolve

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/meaning/convert"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// usedAs checks that a reference, or a value from an object, can serve as a value of the type of its place.
// own is the type that it was defined with.
func (r *resolver) usedAs(s *scope, n ast.Node, v model.Value, own, place model.Type) model.Value {
	from := r.base(own)
	wanted := r.base(place)
	ref, isReference := v.(*model.Ref)
	isExpanded := isReference && ref.Def.Origin != model.Assigned
	if isExpanded && place != nil && wanted == nil && r.blocker(place) == nil {
		// The value is written out, and only the type of its place says how.
		r.fail(s, n, r.needOf(place))
	}
	if from == nil || wanted == nil || from == wanted || model.IsOpen(from) {
		return v
	}
	complain := func(report reporter, what string) {
		report(s, n, diagcode.BadValue, "%s is a value of %s, where one of %s is needed",
			source.Excerpt(s.at(n).Written()), what, model.Describe(wanted)).
			Also(from.Where(), "its type is here")
	}
	switch {
	case model.IsOpen(wanted) && isExpanded:
		return &model.OpenValue{Loc: s.at(n), Type: r.inItsContext(r.entity(ref.Def), own), Value: v}
	case model.IsOpen(wanted):
		return v
	case !scalar.SameKind(from, wanted):
		complain(r.errorf, model.Describe(from))
		return r.invalid(s, n)
	case !r.Complete && !isExpanded:
		return v
	}
	converted := v
	if !r.readsASNX() { // whose literals are not decoded yet
		converted = r.converter.Value(v, wanted)
	}
	switch {
	case converted == nil && isExpanded:
		complain(r.errorf, "another "+model.Describe(from))
		return r.invalid(s, n)
	case converted == nil && model.KindOf(wanted) == ast.Enumerated:
		// The item is named where the value is checked against its type.
	case converted == nil || !r.haveSameMembers(from, wanted):
		complain(r.breachf, "another "+model.Describe(from))
	case !convert.MapsStrings(model.KindOf(from), model.KindOf(wanted), s.inConstraint):
		complain(r.breachf, model.Describe(from))
	}
	if converted == nil {
		return v
	}
	if isExpanded && converted != v {
		r.requireComponentTypes(s, n, converted, map[model.Node]bool{})
	}
	return converted
}

// requireComponentTypes notes a gap where a converted value has a component whose type an error has made unknown.
func (r *resolver) requireComponentTypes(s *scope, at ast.Node, v model.Node, seen map[model.Node]bool) {
	composite, isComposite := model.Final(v).(*model.Composite)
	if !isComposite || seen[composite] {
		return
	}
	seen[composite] = true
	for _, f := range composite.Fields {
		if t := f.Component.Encoded().Type; r.base(t) == nil && r.blocker(t) == nil {
			r.fail(s, at, r.needOf(t))
		}
		r.requireComponentTypes(s, at, f.Value, seen)
	}
}

func (r *resolver) haveSameMembers(x, y model.Type) bool {
	if model.KindOf(x) == ast.Enumerated {
		isSameItem := func(i, j model.Item) bool { return i.Identifier == j.Identifier }
		return slices.EqualFunc(x.(*model.Builtin).Items, y.(*model.Builtin).Items, isSameItem)
	}
	a := model.StructureOf(x)
	b := model.StructureOf(y)
	areAlike := func(m, n model.Member) bool { return m.Identifier == n.Identifier }
	return a == nil || b == nil || slices.EqualFunc(r.members(a).Members(), r.members(b).Members(), areAlike)
}

// inItsContext gives the governor of a definition for use where the definition is expanded. That of a dummy
// reference was written in the module of the parameter, whose tagging may differ from that of the actual parameter.
func (r *resolver) inItsContext(e *entity, governor model.Type) model.Type {
	if e.governorScope == nil || &e.governorScope.context.Module == e.Module {
		return governor
	}
	return r.inContextOf(&e.governorScope.context.Module, governor)
}

// inContextOf makes a type an expansion from its module, if the defaults of that bear on it.
func (r *resolver) inContextOf(home *model.Module, t model.Type) model.Type {
	if !model.DependsOnContext(t) {
		return t
	}
	expansion := r.register(&entity{kindState: done, headState: done, bodyState: done})
	expansion.Definition = model.Definition{
		Loc: t.Where(), Module: home, Kind: model.TypeKind, Origin: model.Instance,
		Serial: expansion.Serial, Body: t,
	}
	r.reach(expansion)
	return &model.Ref{Loc: t.Where(), Def: &expansion.Definition}
}
