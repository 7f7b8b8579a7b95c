package resolve

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// information resolves notation with fields (X.681 clauses 14 and 15) to a
// *FieldType, a *FromObjects whose Target is not yet known, or Invalid.
func (r *resolver) information(s *scope, n ast.Node) model.Node {
	origin, names, class, kind := r.origin(s, n)
	if kind == model.Unknown {
		return r.invalid(s, n)
	}
	definition := r.definitionOf(s, n, class)
	if definition == nil {
		return r.invalid(s, n)
	}
	fields := r.fieldPath(s, definition, names)
	if fields == nil {
		return r.invalid(s, n)
	}
	last := fields[len(fields)-1]
	if kind == model.ClassKind {
		if last.Kind == model.ObjectKind || last.Kind == model.ObjectSetKind {
			r.errorf(s, n, diagcode.WrongKind, "&%s holds %s, so it gives no type", last.Name, last.Kind)
			return r.invalid(s, n)
		}
		return &model.FieldType{Loc: s.at(n), Class: origin, Fields: fields}
	}
	from := &model.FromObjects{Loc: s.at(n), Source: origin, Class: class, Fields: fields, Kind: last.Kind}
	if several(from) {
		switch last.Kind {
		case model.ValueKind:
			from.Kind = model.ValueSetKind
		case model.ObjectKind:
			from.Kind = model.ObjectSetKind
		}
	}
	return from
}

// several reports whether the last field is taken from more than one object.
func several(from *model.FromObjects) bool {
	return model.KindOfNode(from.Source, model.Unknown) == model.ObjectSetKind ||
		slices.ContainsFunc(from.Fields[:len(from.Fields)-1], func(f *model.Field) bool {
			return f.Kind == model.ObjectSetKind
		})
}

// origin resolves what stands before the fields.
func (r *resolver) origin(
	s *scope, n ast.Node,
) (origin model.Node, names []ast.Name, class model.Node, kind model.Kind) {
	if inLine, ok := n.(*ast.FromObjects); ok {
		if inLine.OfClass {
			class = r.class(s, inLine.Source)
			return class, inLine.Fields, class, model.ClassKind
		}
		class = r.inferClass(s, inLine.Source, inLine.Fields[0].Text)
		if class == nil {
			r.errorf(s, n, diagcode.Undefined, "no class at hand has the fields of these objects")
			return nil, nil, nil, model.Unknown
		}
		origin = r.objectsElement(s, inLine.Source, class)
		return origin, inLine.Fields, class, model.KindOfNode(origin, model.Unknown)
	}
	ref := n.(*ast.Reference)
	e := r.target(s, ref)
	kind = r.kind(e)
	switch {
	case e.Module.Missing:
		r.need(s, ref, e, "to know its fields")
		return nil, nil, nil, model.Unknown
	case kind == model.Unknown:
		return nil, nil, nil, kind
	case kind != model.ClassKind && kind != model.ObjectKind && kind != model.ObjectSetKind:
		r.errorf(s, ref.Name, diagcode.WrongKind, "%s is %s, which has no fields", e.Name, kind).
			Also(e.Loc, "%s is defined here", e.Name)
		return nil, nil, nil, model.Unknown
	}
	// An object may take fields from itself, so it is not resolved yet.
	r.reach(e)
	r.mention(s, ref, e)
	origin = &model.Ref{Loc: s.at(ref), Def: &e.Definition}
	class = r.head(e)
	if kind == model.ClassKind {
		class = origin
	}
	return origin, ref.Fields, class, kind
}

// informationKind is the kind of notation with fields, found without reporting anything.
func (r *resolver) informationKind(s *scope, n ast.Node) model.Kind {
	return model.KindOfNode(r.information(s.onTrial(), n), model.TypeKind)
}

func isSetNotation(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.Reference:
		return lex.IsUpper(n.Name.Text)
	case *ast.Expansion:
		return n.IsSet
	case *ast.FromObjects:
		return isSetNotation(n.Source) || slices.ContainsFunc(n.Fields, func(name ast.Name) bool {
			return lex.IsUpper(name.Text)
		})
	}
	_, isSet := n.(*ast.ElementSet)
	return isSet
}

func (r *resolver) typeFromFields(s *scope, n ast.Node) model.Type {
	return r.informationOfKind(s, n, model.TypeKind).(model.Type)
}

func (r *resolver) informationOfKind(s *scope, n ast.Node, want model.Kind) model.Node {
	result := r.information(s, n)
	if isInvalid(result) {
		return result
	}
	if kind := model.KindOfNode(result, model.TypeKind); category(kind) != want {
		r.errorf(s, n, diagcode.WrongKind, "%s must stand here, but this is %s", want, kind)
		return r.invalid(s, n)
	}
	if from, ok := result.(*model.FromObjects); ok && want == model.TypeKind {
		r.later(&from.Loc, func() { r.denote(s, n, from) })
	} else if ok && want != model.ObjectSetKind {
		r.denote(s, n, from)
	}
	return result
}

// denote finds the Target.
func (r *resolver) denote(s *scope, n ast.Node, from *model.FromObjects) {
	last := from.Fields[len(from.Fields)-1]
	var target model.Node = &model.FieldType{Loc: from.Loc, Class: from.Class, Fields: from.Fields}
	switch {
	case !several(from):
		target = r.settingAt(s, n, from.Source, from.Fields)
		if target == nil {
			// Within an expansion, passing on a field that may be unset is common practice.
			if s.instance == nil && !r.readsASNX() {
				r.breachf(s, n, diagcode.MissingField, "the object does not set &%s", last.Name)
			}
			return
		}
	case last.Kind == model.TypeKind:
		r.breachf(s, n, diagcode.WrongKind, "a type field can be taken from one object, but not from a set of them")
	case from.Kind == model.ValueSetKind:
		values := &model.Set{Loc: from.Loc, Root: &model.Column{Loc: from.Loc, From: from}}
		target = &model.Constrained{
			Loc: from.Loc, Type: target.(model.Type), Constraint: model.Constraint{Loc: from.Loc, Spec: values},
		}
	}
	if t, isType := target.(model.Type); isType && from.Kind.IsType() {
		if r.acyclic(t) {
			from.Target = t
		}
		return
	}
	before := r.cycles
	r.final(target)
	if r.cycles == before {
		from.Target = target
	}
}

// inferClass finds the class of objects that ASN.X gives in line without one: from
// a reference among them, or else as the first class that has the fields in use.
func (r *resolver) inferClass(s *scope, n ast.Node, field string) model.Node {
	fields := []string{field}
	var fromReference func(ast.Node) model.Node
	fromReference = func(n ast.Node) model.Node {
		var inner []ast.Node
		switch n := n.(type) {
		case *ast.Reference:
			return r.head(r.target(s, n))
		case *ast.FromObjects:
			if class, ok := r.final(r.inferClass(s, n.Source, n.Fields[0].Text)).(*model.Class); ok {
				if path := r.fieldPath(s, class, n.Fields); path != nil && r.settle(&path[len(path)-1].Loc) {
					return path[len(path)-1].Governor
				}
			}
		case *ast.Object:
			for _, setting := range n.Settings {
				fields = append(fields, setting.Name.Text)
			}
		case *ast.Expansion:
			inner = []ast.Node{n.Body}
		case *ast.ElementSet:
			inner = []ast.Node{n.Root, n.Additions}
		case *ast.SetOperation:
			inner = n.Operands
		}
		for _, element := range inner {
			if class := fromReference(element); class != nil {
				return class
			}
		}
		return nil
	}
	if class := fromReference(n); class != nil {
		return class
	}
	for _, m := range append([]*module{s.context, s.module}, append(slices.Clone(r.used), r.prelude())...) {
		for _, e := range m.own {
			written, ok := e.body.(*ast.Class)
			if ok && !slices.ContainsFunc(fields, func(name string) bool {
				return !slices.ContainsFunc(written.Fields, func(f *ast.FieldSpec) bool { return f.Name.Text == name })
			}) {
				r.reach(e)
				return &model.Ref{Loc: s.at(n), Def: &e.Definition}
			}
		}
	}
	return nil
}
