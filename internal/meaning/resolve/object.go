package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/meaning/model"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/parser"
)

func (r *resolver) class(s *scope, n ast.Node) model.Node {
	switch n := n.(type) {
	case *ast.Class:
		return r.classDefinition(s, n)
	case *ast.Expansion:
		return r.inLine(s, n, model.ClassKind, nil)
	case *ast.Reference:
		if n.Fields == nil {
			return r.named(s, n, model.ClassKind)
		}
	}
	return r.wrongKind(s, n, model.ClassKind)
}

// named resolves a reference without fields.
func (r *resolver) named(s *scope, n *ast.Reference, want model.Kind) model.Node {
	if ref, ok := r.refer(s, n, r.target(s, n), want); ok {
		return ref
	}
	return r.invalid(s, n)
}

// definitionOf is the class behind any references, or nil after an error.
func (r *resolver) definitionOf(s *scope, at ast.Node, class model.Node) *model.Class {
	definition, ok := r.final(class).(*model.Class)
	if !ok {
		r.blocked(s, at, class, "to know its fields")
	}
	return definition
}

func (r *resolver) classDefinition(s *scope, n *ast.Class) *model.Class {
	c := &model.Class{Loc: s.at(n), Syntax: n.Syntax}
	names := spellings(len(n.Fields), func(i int) (string, bool) { return n.Fields[i].Name.Text, true })
	for i, written := range n.Fields {
		if first := c.Field(written.Name.Text); first != nil && first.Syntax.Name.Text == written.Name.Text {
			r.errorf(s, written.Name, diagcode.Duplicate, "the class has two fields &%s", first.Name).Also(first.Loc, "the first is here")
			continue
		}
		f := &model.Field{Loc: s.at(written.Name), Syntax: written, Name: names(i), Kind: r.fieldKind(s, written)}
		c.Fields = append(c.Fields, f)
		r.later(&f.Loc, func() { r.fieldGovernor(s, c, f) })
		if written.Default != nil {
			f.Default = &model.Setting{Loc: s.at(written.Default), Field: f}
			r.deferSetting(s, f.Default, written.Default, &model.Object{Class: c})
		}
		if written.Unique && (f.Kind != model.ValueKind || written.TypeField != nil) && f.Kind != model.Unknown {
			r.errorf(s, written.Name, diagcode.BadClass, "only a value field of fixed type can be UNIQUE")
		} else if written.Unique && written.Default != nil {
			r.faultf(s, written.Name, diagcode.BadClass, "a UNIQUE field cannot have a DEFAULT") // X.681 clause 9.6
		}
	}
	r.checkSyntax(s, c, n.Syntax)
	return c
}

func (r *resolver) fieldKind(s *scope, n *ast.FieldSpec) model.Kind {
	upper := lex.IsUpper(n.Name.Text)
	governor := model.TypeKind
	switch {
	case n.Governor != nil:
		governor = r.typeOrClass(s, n.Governor, false)
	case n.TypeField == nil && upper:
		return model.TypeKind
	case n.TypeField == nil:
		r.errorf(s, n.Name, diagcode.BadClass, "the field &%s needs a type or a class", n.Name.Text)
		return model.Unknown
	}
	return governedKind(governor, upper)
}

func (r *resolver) fieldGovernor(s *scope, c *model.Class, f *model.Field) {
	switch n := f.Syntax; {
	case n.TypeField != nil:
		f.TypeField = r.fieldPath(s, c, n.TypeField)
		if last := len(f.TypeField) - 1; last >= 0 && f.TypeField[last].Kind != model.TypeKind {
			r.errorf(s, n.TypeField[last], diagcode.WrongKind, "&%s is not a type field", n.TypeField[last].Text)
			f.TypeField = nil
		}
	case f.Kind == model.TypeKind:
	case f.Kind == model.Unknown:
		f.Governor = r.invalid(s, n)
	case f.Kind == model.ObjectKind || f.Kind == model.ObjectSetKind:
		f.Governor = r.class(s, n.Governor)
	default:
		t := r.typ(s, n.Governor)
		f.Governor = r.invalid(s, n)
		if r.acyclic(t) {
			f.Governor = t
		}
	}
}

// fieldPath follows names through the classes of object fields. It gives nil after an error.
func (r *resolver) fieldPath(s *scope, class *model.Class, names []ast.Name) (fields []*model.Field) {
	for i, name := range names {
		f := class.Field(name.Text)
		if f == nil {
			r.suggest(r.errorf(s, name, diagcode.Undefined, "the class has no field &%s", name.Text).Also(class.Loc, "the class is here"), name.Text, func() (known []string) {
				for _, other := range class.Fields {
					known = append(known, other.Name)
				}
				return known
			})
		}
		fields = append(fields, f)
		if f == nil || f.Kind == model.Unknown {
			return nil
		}
		if i == len(names)-1 {
			break
		}
		if f.Kind != model.ObjectKind && f.Kind != model.ObjectSetKind {
			r.errorf(s, names[i+1], diagcode.WrongKind, "&%s holds %s, which has no fields", f.Name, f.Kind)
			return nil
		}
		if r.settle(&f.Loc) {
			class = r.definitionOf(s, name, f.Governor)
		}
		if class == nil || f.Governor == nil {
			return nil
		}
	}
	return fields
}

func (r *resolver) checkSyntax(s *scope, c *model.Class, syntax []ast.SyntaxItem) {
	seen := map[*model.Field]bool{}
	var visit func([]ast.SyntaxItem)
	visit = func(items []ast.SyntaxItem) {
		for _, item := range items {
			visit(item.Group)
			switch f := c.Field(item.Field); {
			case item.Field == "":
			case f == nil:
				r.errorf(s, item, diagcode.Undefined, "the class has no field &%s", item.Field)
			case seen[f]:
				r.faultf(s, item, diagcode.BadClass, "&%s is in the syntax twice", f.Name)
			default:
				seen[f] = true
			}
		}
	}
	visit(syntax)
	for _, f := range c.Fields {
		if syntax != nil && !seen[f] && !f.Syntax.Optional && f.Default == nil {
			r.faultf(s, f.Span, diagcode.BadClass, "the syntax of the class has no place for the mandatory field &%s", f.Name)
		}
	}
}

func (r *resolver) parseObject(s *scope, n *ast.Braces, class *model.Class) (*ast.Object, bool) {
	return parse(r, s, func(d *parser.Deferred) (*ast.Object, bool) { return d.Object(n, class.Syntax) })
}

func (r *resolver) object(s *scope, n ast.Node, class model.Node) model.Node {
	switch n := n.(type) {
	case *ast.Braces:
		if definition := r.definitionOf(s, n, class); definition != nil {
			if written, ok := r.parseObject(s, n, definition); ok {
				return r.objectDefinition(s, written, definition)
			}
		}
		return r.invalid(s, n)
	case *ast.Object:
		if definition := r.definitionOf(s, n, class); definition != nil {
			return r.objectDefinition(s, n, definition)
		}
		return r.invalid(s, n)
	case *ast.Expansion:
		return r.inLine(s, n, model.ObjectKind, class)
	}
	return r.referencedObjects(s, n, model.ObjectKind, class)
}

// referencedObjects resolves a reference, with or without fields, to an object or object set of a class.
func (r *resolver) referencedObjects(s *scope, n ast.Node, want model.Kind, class model.Node) (result model.Node) {
	var own model.Node
	ref, isReference := n.(*ast.Reference)
	switch _, isInformation := n.(*ast.FromObjects); {
	case isReference && ref.Fields == nil:
		result = r.named(s, ref, want)
		if !isInvalid(result) {
			own = r.head(r.entity(result.(*model.Ref).Def))
		}
	case isReference || isInformation:
		result = r.informationOfKind(s, n, want)
		if !isInvalid(result) {
			fields := result.(*model.FromObjects).Fields
			r.settle(&fields[len(fields)-1].Loc)
			own = fields[len(fields)-1].Governor
		}
	default:
		return r.wrongKind(s, n, want)
	}
	if r.Complete {
		a, _ := r.final(own).(*model.Class)
		b, _ := r.final(class).(*model.Class)
		if a != nil && b != nil && !a.Resembles(b) {
			r.faultf(s, n, diagcode.WrongKind, "this is %s of another class than is needed here", want).Also(a.Loc, "its class is here").Also(b.Loc, "this class is needed")
		}
	}
	return result
}

func isInvalid(n model.Node) bool {
	_, invalid := n.(*model.Invalid)
	return invalid
}

func (r *resolver) objectDefinition(s *scope, n *ast.Object, class *model.Class) *model.Object {
	o := &model.Object{Loc: s.at(n), Class: class, Settings: make([]model.Setting, 0, len(n.Settings))}
	used := 0
	for _, f := range class.Fields {
		given := false
		for _, written := range n.Settings {
			if written.Name.Text != f.Syntax.Name.Text && class.Field(written.Name.Text) != f {
				continue
			}
			used++
			if given {
				r.errorf(s, written.Name, diagcode.Duplicate, "&%s is set twice", f.Name)
				continue
			}
			given = true
			o.Settings = append(o.Settings, model.Setting{Loc: s.at(written.Setting), Field: f})
			r.deferSetting(s, &o.Settings[len(o.Settings)-1], written.Setting, o)
		}
		if !given && !f.Syntax.Optional && f.Default == nil {
			r.faultf(s, n, diagcode.MissingField, "this object does not set the mandatory field &%s", f.Name).Also(f.Loc, "the field is here")
		}
	}
	if used < len(n.Settings) {
		for _, written := range n.Settings {
			r.fieldPath(s, class, []ast.Name{written.Name})
		}
	}
	return o
}

func (r *resolver) deferSetting(s *scope, setting *model.Setting, n ast.Node, o *model.Object) {
	r.later(&setting.Loc, func() {
		f := setting.Field
		if !r.settle(&f.Loc) {
			return
		}
		governor := f.Governor
		if f.TypeField != nil {
			governor = r.settingAt(s, n, o, f.TypeField)
			if governor == nil {
				r.errorf(s, n, diagcode.MissingField, "the type of &%s is that of &%s, which is not set", f.Name, model.FieldPath(f.TypeField, ".&"))
			}
		}
		setting.Node = r.setting(s, n, f.Kind, governor, nil)
	})
}

// settingAt follows fields from an object. It gives nil if one is not set, and Invalid if that is unknown.
func (r *resolver) settingAt(s *scope, at ast.Node, n model.Node, fields []*model.Field) model.Node {
	for _, f := range fields {
		o, ok := r.final(n).(*model.Object)
		if !ok {
			r.blocked(s, at, n, "to take a field from it")
			return r.invalid(s, at)
		}
		setting := o.Setting(f)
		if setting == nil {
			return nil
		}
		if !r.settle(&setting.Loc) || setting.Node == nil || setting.Field.Kind != f.Kind {
			return r.invalid(s, at)
		}
		n = setting.Node
	}
	return n
}

func (r *resolver) objectSet(s *scope, n ast.Node, class model.Node) model.Node {
	switch n := n.(type) {
	case *ast.Expansion:
		return r.inLine(s, n, model.ObjectSetKind, class)
	case *ast.Braces, *ast.ElementSet:
		if b, ok := n.(*ast.Braces); ok && lex.IsBlank(b.Text[1:len(b.Text)-1]) {
			r.tolerate(s, n, diagcode.Unexpected, `an object set cannot be empty; this is read as "{ ... }"`)
			return &model.Set{Loc: s.at(n), Extensible: true}
		}
		set, ok := r.parseSet(s, n)
		if !ok {
			return r.invalid(s, n)
		}
		return r.elements(s, set, func(element ast.Node) model.Node { return r.objectsElement(s, element, class) })
	}
	// The braces around a reference are often left out, and ASN.X has none.
	element := r.objectsElement(s, n, class)
	if model.KindOfNode(element, model.Unknown) == model.ObjectKind {
		return &model.Set{Loc: s.at(n), Root: element}
	}
	return element
}

func (r *resolver) objectsElement(s *scope, n ast.Node, class model.Node) model.Node {
	r.spend(s.instance, nodesPerType)
	kind := model.ObjectKind
	switch n := n.(type) {
	case *ast.ElementSet:
		return r.objectSet(s, n, class)
	case *ast.Expansion:
		if n.IsSet {
			return r.objectSet(s, n, class)
		}
	case *ast.FromObjects:
		if isSetNotation(n) {
			kind = model.ObjectSetKind
		}
	case *ast.Reference:
		if n.Fields != nil {
			kind = r.informationKind(s, n)
		} else if lex.IsUpper(n.Name.Text) {
			kind = model.ObjectSetKind
		}
	}
	if kind == model.ObjectSetKind {
		return r.referencedObjects(s, n, kind, class)
	}
	return r.object(s, n, class)
}
