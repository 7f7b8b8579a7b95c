package resolve

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// A referenced value was read with the type of its own definition, but it is encoded by the type of the place where
// it is used (RFC 4910 section 6.2). So it is converted to that type, component by component (X.680 annex B).

type conversion struct {
	value model.Value
	base  model.Type
}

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
		converted = r.convert(v, wanted)
	}
	switch {
	case converted == nil && isExpanded:
		complain(r.errorf, "another "+model.Describe(from))
		return r.invalid(s, n)
	case converted == nil && model.KindOf(wanted) == ast.Enumerated:
		// The item is named where the value is checked against its type.
	case converted == nil || !r.haveSameMembers(from, wanted):
		complain(r.breachf, "another "+model.Describe(from))
	case !mapsStrings(model.KindOf(from), model.KindOf(wanted), s.inConstraint):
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
	a := model.StructureOf(x)
	b := model.StructureOf(y)
	areAlike := func(m, n model.Member) bool { return m.Identifier == n.Identifier }
	return a == nil || b == nil || slices.EqualFunc(r.members(a).Members(), r.members(b).Members(), areAlike)
}

// mapsStrings reports whether the values of one string type serve as those of another. It is true for other types.
func mapsStrings(from, to ast.BuiltinKind, inConstraint bool) bool {
	isGeneral := stringFamily(from) == ast.UniversalString
	return !kinds.IsString(from) || stringFamily(from) == stringFamily(to) || (inConstraint && isGeneral)
}

// stringFamily is the same for string types whose values map to each other.
func stringFamily(k ast.BuiltinKind) ast.BuiltinKind {
	switch k {
	case ast.T61String:
		return ast.TeletexString
	case ast.ObjectDescriptor:
		return ast.GraphicString
	case ast.TeletexString, ast.GraphicString, ast.GeneralString, ast.VideotexString:
		return k
	}
	return ast.UniversalString
}

// convert gives a value as one of a base type, or nil if that has no such value. What is unknown stays as it is.
func (r *resolver) convert(v model.Value, base model.Type) model.Value {
	if v == nil || base == nil || model.IsOpen(base) {
		return v
	}
	switch v := v.(type) {
	case *model.Scalar:
		return convertScalar(v, base)
	case *model.Composite:
		key := conversion{v, base}
		if _, known := r.conversions[key]; !known {
			r.conversions[key] = r.convertComposite(v, base)
		}
		return r.conversions[key]
	case *model.Ref:
		return r.convertReference(v, base)
	case *model.FromObjects:
		target, isValue := v.Target.(model.Value)
		if !isValue {
			return v
		}
		copied := *v
		copied.Target = r.convert(target, base)
		if copied.Target == nil {
			return nil
		}
		return &copied
	}
	return v
}

func (r *resolver) convertReference(ref *model.Ref, base model.Type) model.Value {
	// An expansion is written out, with the references that it holds.
	meaning := ref.Def.Body
	if ref.Def.Origin == model.Assigned {
		meaning = ref.Def.Final
	}
	own, isKnown := meaning.(model.Value)
	if !isKnown {
		return ref
	}
	as := r.convert(own, base)
	if as == nil {
		return nil
	}
	if as == own {
		as = nil
	}
	if as == ref.As {
		return ref
	}
	copied := *ref
	copied.As = as
	return &copied
}

func convertScalar(v *model.Scalar, base model.Type) model.Value {
	b, isBuiltin := base.(*model.Builtin)
	switch {
	case !isBuiltin || !scalar.SameKind(v.Type, b):
		return nil
	case v.Type == b || (b.Kind != ast.Enumerated && b.Kind != ast.BitString):
		return v
	case b.Kind == ast.Enumerated && b.Item(v.Text) == nil:
		return nil
	}
	converted := &model.Scalar{Loc: v.Loc, Type: b, Text: v.Text}
	if b.Kind == ast.BitString && b.Items != nil {
		converted.Text = strings.TrimRight(v.Text, "0")
	}
	return converted
}

func (r *resolver) convertComposite(v *model.Composite, base model.Type) model.Value {
	structure := model.StructureOf(base)
	list, isList := base.(*model.Collection)
	own, _ := v.Type.(*model.Structure)
	switch {
	case v.Type == base || (own != nil && structure != nil && (own == structure || own.Counterpart == structure)):
		return v
	case structure != nil && own != nil && own.Kind == structure.Kind:
		base = r.members(structure)
	case !isList || own != nil:
		return nil
	}
	converted := &model.Composite{Loc: v.Loc, Type: base}
	for _, f := range v.Fields {
		if isList {
			f.Component = list.Item
		} else {
			f.Component = structure.Component(f.Component.Identifier)
		}
		if f.Component == nil {
			return nil
		}
		f.Value = r.convert(f.Value, r.base(f.Component.Encoded().Type))
		if f.Value == nil {
			return nil
		}
		converted.Fields = append(converted.Fields, f)
	}
	if !isList && !putInOrder(converted, structure) {
		return nil
	}
	return converted
}

// putInOrder sorts the fields of a value as its type has them, and reports whether it has all that are mandatory.
func putInOrder(v *model.Composite, t *model.Structure) bool {
	slices.SortFunc(v.Fields, func(a, b model.NamedValue) int {
		return t.Index(a.Component.Identifier) - t.Index(b.Component.Identifier)
	})
	isMissing := func(m model.Member) bool { return !m.MayBeAbsent() && m.Addition == 0 && v.Get(m.Identifier) == nil }
	return t.Kind == ast.Choice || !slices.ContainsFunc(t.Members(), isMissing)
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
	if !dependsOnContext(t) {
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

// dependsOnContext reports whether the defaults of a module bear on a type as it is written.
func dependsOnContext(t model.Type) bool {
	switch t := t.(type) {
	case *model.Structure, *model.Prefixed, *model.Collection, *model.Selection:
		return true
	case *model.Builtin:
		return t.Kind == ast.Enumerated
	case *model.Constrained:
		return dependsOnContext(t.Type)
	}
	return false
}
