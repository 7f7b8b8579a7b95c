package asnxread

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/vocab"
	"github.com/asnx/asnx/internal/syntax/lex"
)

var fieldKinds = []string{"typeField", "valueField", "valueSetField", "objectField", "objectSetField"}

// class takes a class in attribute or element form. It gives nil after an error.
func (e *element) class() ast.Type {
	if ref := e.reference("class", ast.ClassCategory); ref != nil {
		return ref
	}
	if n := e.child("class"); n != nil {
		return read(e.reader, n, (*element).classElement)
	}
	e.lacks("a class attribute or a <class>")
	return nil
}

func (e *element) classElement() ast.Type {
	e.annotation()
	if ref := e.reference("ref", ast.ClassCategory); ref != nil {
		return ref
	}
	if x := e.expansion(model.ClassKind); x != nil {
		return x
	}
	c := &ast.Class{Span: e.node.Span}
	if e.each(func(e *element) { c.Fields = append(c.Fields, e.fieldSpec()) }, append(fieldKinds, "optional")...) == 0 {
		e.lacks("a ref attribute, or fields such as <typeField> and <valueField>")
	}
	return c
}

func (e *element) fieldSpec() *ast.FieldSpec {
	f := &ast.FieldSpec{Span: e.node.Span}
	if e.node.Local == "optional" {
		allowed := settingKinds
		if n := e.child(fieldKinds...); n != nil {
			f = read(e.reader, n, (*element).fieldSpec)
			allowed = []model.Kind{kindOfField(n)}
		} else {
			e.lacks("a field such as <typeField> or <valueField>")
		}
		e.optional("default", func(e *element) { f.Default = e.settingOf(f.Name, allowed) })
		f.Optional = f.Default == nil
		return f
	}
	kind := kindOfField(e.node)
	f.Name = e.name(kind != model.ValueKind && kind != model.ObjectKind)
	f.Unique = kind == model.ValueKind && e.flag("unique")
	f.Annotation = e.commented(func() {
		e.annotation()
		if e.node.Parent.Local == "optional" {
			if o := e.takeFault(ast.OmittedDefault); o != nil {
				f.Default = o
			}
		}
		if kind == model.ValueKind || kind == model.ValueSetKind {
			e.optional("typeFromField", func(e *element) { f.TypeField = e.fieldName() })
		}
		if kind != model.TypeKind && f.TypeField == nil {
			f.Governor = e.governor(kind)
		}
	})
	// Appendix A of RFC 4912 rules out even unique="false" here. The resolver reports a true one.
	deniesUnique := kind == model.ValueKind && !f.Unique && e.node.Attr("", "unique") != nil
	if deniesUnique && f.TypeField != nil {
		e.errorf(e.node.Attr("", "unique"), "a field with <typeFromField> cannot have the attribute unique")
	}
	return f
}

func kindOfField(n *xmltree.Node) model.Kind {
	kind, _ := vocab.Inverse(strings.TrimSuffix(n.Local, "Field"), vocab.Kind, model.TypeKind, model.ObjectSetKind)
	return kind
}

// kindsNamed lists what a field can be, to judge by the first letter of its name.
func kindsNamed(field string) []model.Kind {
	switch {
	case !isWord(field):
		return settingKinds
	case lex.IsUpper(field):
		return []model.Kind{model.TypeKind, model.ValueSetKind, model.ObjectSetKind}
	}
	return []model.Kind{model.ValueKind, model.ObjectKind}
}

// fieldName follows RFC 4912 section 9.2.6.
func (e *element) fieldName() (names []ast.Name) {
	path, ok := e.attr("fieldName")
	if !ok && !e.optional("fieldName", func(e *element) { path = ast.Name{Span: e.node.Span, Text: e.content()} }) {
		e.lacks("a fieldName")
		return []ast.Name{path}
	}
	for step := range strings.SplitSeq(path.Text, "/") {
		step = xmltree.Trim(step)
		names = append(names, e.checkName(ast.Name{Span: path.Span, Text: step}, lex.IsUpper(step)))
	}
	return names
}

func (e *element) fromObjects() *ast.FromObjects {
	from := &ast.FromObjects{Span: e.node.Span}
	if e.has(model.ObjectSetKind) {
		from.Source = e.objectSet()
	} else {
		from.Source = e.object()
	}
	from.Fields = e.fieldName()
	return from
}

func (e *element) object() ast.Value { return e.objects(model.ObjectKind, ast.ObjectCategory) }

func (e *element) objectSet() ast.Value { return e.objects(model.ObjectSetKind, ast.ObjectSetCategory) }

// objects takes an object or an object set in attribute or element form. It gives nil after an error.
func (e *element) objects(kind model.Kind, category ast.Category) ast.Value {
	name := vocab.Kind(kind)
	if ref := e.reference(name, category); ref != nil {
		return ref
	}
	if n := e.child(name); n != nil {
		return e.objectsElement(n)
	}
	e.lacks("an " + name + " attribute or an <" + name + ">")
	return nil
}

func (r *reader) objectsElement(n *xmltree.Node) ast.Value {
	return read(r, n, func(e *element) ast.Value {
		if n.Local == "objectSet" {
			if v := e.denoted(model.ObjectSetKind, ast.ObjectSetCategory); v != nil {
				return v
			}
			syntax := setSyntax{[]string{"object", "objectSet"}, func(r *reader, n *xmltree.Node) ast.Node {
				return r.objectsElement(n)
			}}
			return e.withFaultyMembers(e.elementSet(syntax, false))
		}
		if v := e.denoted(model.ObjectKind, ast.ObjectCategory); v != nil {
			return v
		}
		o := &ast.Object{Span: n.Span}
		e.each(func(e *element) {
			name, _ := e.required("name")
			setting := e.settingOf(name, kindsNamed(name.Text))
			o.Settings = append(o.Settings, ast.FieldSetting{Name: name, Setting: setting})
		}, "field")
		return o
	})
}
