package asnxread

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/vocab"
)

// setSyntax is what the elements of a value set, or those of an object set, can be.
type setSyntax struct {
	names []string
	read  func(*reader, *xmltree.Node) ast.Node
}

var operations = []string{"union", "intersection", "all"}

func valueSyntax() setSyntax {
	return setSyntax{
		[]string{
			"literalValue", "value", "range", "size", "from", "includes", "typeConstraint", "withComponent",
			"withComponents", "pattern",
		},
		(*reader).subtypeElement,
	}
}

func (e *element) constraint() *ast.Constraint {
	c := &ast.Constraint{Span: e.node.Span}
	if e.next != nil {
		c.Span = e.next.Span
	}
	if n := e.child("constrainedBy", "table", "contents"); n != nil {
		c.Spec = read(e.reader, n, (*element).generalConstraint)
	} else {
		c.Spec = e.elementSet(valueSyntax(), true)
	}
	c.Exception = e.exception()
	return c
}

func (e *element) exception() (x *ast.Exception) {
	e.optional("exception", func(e *element) {
		x = &ast.Exception{Span: e.node.Span, Type: e.typ(), Value: e.value()}
		// A bare reference is given the type INTEGER whatever its own is (RFC 4912 section 6.13.5).
		b, isBuiltin := x.Type.(*ast.Builtin)
		isPlainInteger := isBuiltin && b.Kind == ast.Integer && b.Items == nil
		if _, isReference := x.Value.(*ast.Reference); isReference && isPlainInteger {
			x.Type = nil
		}
	})
	return x
}

func (e *element) generalConstraint() ast.Node {
	span := e.node.Span
	switch e.node.Local {
	case "table":
		t := &ast.Table{Span: span, Set: e.objectSet()}
		e.each(func(e *element) {
			path := &ast.AtPath{Span: e.node.Span}
			path.Steps, path.Level = e.path()
			if path.Steps == nil {
				e.lacks("the name of a component")
			}
			t.Paths = append(t.Paths, path)
		}, "restrictBy")
		return t
	case "contents":
		c := &ast.Contents{Span: span}
		containing := e.optional("containing", func(e *element) { c.Type = e.typ() })
		if !e.optional("encodedBy", func(e *element) { c.EncodedBy = e.value() }) && !containing {
			e.lacks("<containing> or <encodedBy>")
		}
		return c
	}
	u := &ast.UserDefined{Span: span}
	u.Comment = e.commented(func() { e.annotation() })
	e.each(func(e *element) {
		kind, _ := vocab.Inverse(strings.TrimSuffix(e.node.Local, "Parameter"), vocab.Kind, model.TypeKind,
			model.ObjectSetKind)
		p := ast.UserParameter{
			Governor: e.governor(kind), IsSet: kind == model.ValueSetKind || kind == model.ObjectSetKind,
		}
		if kind != model.TypeKind && kind != model.ClassKind {
			p.Value, _ = e.setting(kind).(ast.Value)
		}
		u.Parameters = append(u.Parameters, p)
	}, "valueParameter", "valueSetParameter", "objectParameter",
		"objectSetParameter", "typeParameter", "classParameter")
	return u
}

func (e *element) governor(governed model.Kind) ast.Type {
	if governed.IsInformation() {
		return e.class()
	}
	return e.typ()
}

func (e *element) valueSet() (set ast.Value) {
	if !e.optional("valueSet", func(e *element) {
		e.annotation()
		set = e.withFaultyMembers(e.elementSet(valueSyntax(), true))
	}) {
		e.lacks("a <valueSet>")
	}
	return set
}

func (e *element) elementSet(syntax setSyntax, needsRoot bool) *ast.ElementSet {
	set := &ast.ElementSet{Span: e.node.Span}
	set.Root = e.setElement(syntax)
	if set.Root == nil && (needsRoot || e.next == nil || e.next.Local != "extension") {
		e.lacks("an element of a set, such as <" + strings.Join(syntax.names[:2], "> or <") + ">")
	}
	set.Extensible = e.optional("extension", func(e *element) { set.Additions = e.setElement(syntax) })
	return set
}

// setElement takes an element of a set, or gives nil if none is next.
func (e *element) setElement(syntax setSyntax) ast.Node {
	if n := e.child(syntax.names...); n != nil {
		if result := syntax.read(e.reader, n); result != nil {
			return result
		}
		return n.Span // stands in after an error
	}
	n := e.child(operations...)
	if n == nil {
		return nil
	}
	return read(e.reader, n, func(e *element) ast.Node {
		operation := &ast.SetOperation{Span: n.Span, Operator: ast.Operator(slices.Index(operations, n.Local))}
		if operation.Operator == ast.Except {
			operation.Operands = []ast.Node{e.setElement(syntax), nil}
			e.optional("except", func(e *element) { operation.Operands[1] = e.setElement(syntax) })
			if operation.Operands[1] == nil {
				e.lacks("an <except> with an element in it")
			}
			return operation
		}
		for operand := e.setElement(syntax); operand != nil; operand = e.setElement(syntax) {
			operation.Operands = append(operation.Operands, operand)
		}
		if len(operation.Operands) < 2 {
			e.lacks("at least two elements")
		}
		return operation
	})
}

func (r *reader) subtypeElement(n *xmltree.Node) ast.Node {
	if n.Local == "literalValue" || n.Local == "value" {
		return r.valueChild(n)
	}
	return read(r, n, func(e *element) ast.Node {
		switch n.Local {
		case "range":
			span := &ast.Range{Span: n.Span}
			span.Low, span.LowOpen = e.rangeEnd("min")
			span.High, span.HighOpen = e.rangeEnd("max")
			return span
		case "includes", "typeConstraint":
			return e.includes()
		case "withComponents":
			return e.withComponents()
		case "pattern":
			return &ast.Pattern{Span: n.Span, Value: e.value()}
		}
		aspect, _ := vocab.Inverse(n.Local, vocab.Aspect, ast.Size, ast.EachItem)
		return &ast.Nested{Span: n.Span, Aspect: aspect, Constraint: e.constraint()}
	})
}

func (e *element) includes() ast.Node {
	if e.next != nil && e.next.Local == "type" {
		probe := &element{
			reader: &reader{file: e.file, findings: new(source.Findings)}, node: e.next, next: e.next.FirstElement(),
		}
		if notes := probe.annotation(); len(notes) == 1 && notes[0].kind == vocab.KeptConstraint {
			e.next = e.next.NextElement()
			return e.keptSettings(notes[0])
		}
	}
	return &ast.Includes{Span: e.node.Span, Type: e.typ(), Open: e.node.Local == "typeConstraint"}
}

func (e *element) rangeEnd(side string) (end ast.Value, open bool) {
	take := func(e *element) {
		if e.has(model.ValueKind) {
			end = e.value()
		}
	}
	open = !e.optional(side+"Inclusive", take) && e.optional(side+"Exclusive", take)
	return end, open
}

func (e *element) withComponents() ast.Node {
	w := &ast.WithComponents{Span: e.node.Span, Partial: e.flag("partial")}
	count := e.each(func(e *element) {
		c := &ast.NamedConstraint{
			Name: e.namedComponent(), Presence: keyword(e, "use", vocab.Lower, ast.Present, ast.Optional),
		}
		w.Components = append(w.Components, c)
		if e.next != nil {
			c.Constraint = e.constraint()
		}
	}, componentKinds...)
	if count == 0 {
		e.lacks("at least one <element>")
	}
	return w
}
