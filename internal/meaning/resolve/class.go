package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/meaning/classsyntax"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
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
	names := lex.Spellings(len(n.Fields), func(i int) (string, bool) { return n.Fields[i].Name.Text, true })
	for i, written := range n.Fields {
		if first := c.Field(written.Name.Text); first != nil && first.Syntax.Name.Text == written.Name.Text {
			r.errorf(s, written.Name, diagcode.Duplicate, "the class has two fields &%s", first.Name).
				Also(first.Loc, "the first is here")
			continue
		}
		written = r.fieldPart(s, written)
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
			r.breachf(s, written.Name, diagcode.BadClass, "a UNIQUE field cannot have a DEFAULT") // X.681 clause 9.6
		}
	}
	classsyntax.Checker{
		File: s.module.File, Fault: s.reports(r.errorf), Breach: s.reports(r.breachf), Advice: s.reports(r.advise),
	}.Check(c, n.Syntax)
	return c
}

// fieldPart offers the governor of a field as a part, unless it may be a class.
func (r *resolver) fieldPart(s *scope, n *ast.FieldSpec) *ast.FieldSpec {
	ref, isReference := n.Governor.(*ast.Reference)
	if n.Governor == nil || (isReference && ref.Fields == nil && lex.IsAllCaps(ref.Name.Text)) {
		return n
	}
	if o := r.omission(s, n.Governor, ast.OmittedType); o != nil {
		n = new(*n)
		n.Governor = o
	}
	return n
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
		f.Governor = &model.Invalid{Loc: s.at(n)} // for any cycle to meet
		if r.acyclic(t) {
			f.Governor = t
		} else {
			r.giveUp(s, n.Governor, Dependency{})
		}
	}
}

// fieldPath follows names through the classes of object fields. It gives nil after an error.
func (r *resolver) fieldPath(s *scope, class *model.Class, names []ast.Name) (fields []*model.Field) {
	for i, name := range names {
		f := class.Field(name.Text)
		if f == nil {
			r.lackf(s, name, Lack{name.Text, class.Loc}, "the class has no field &%s", name.Text).
				Also(class.Loc, "the class is here").
				Suggest(name.Text, r.nearMisses(func() (known []string) {
					for _, other := range class.Fields {
						known = append(known, other.Name)
					}
					return known
				}))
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
