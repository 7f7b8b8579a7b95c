package asnxread

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/model"
)

// value takes a value in any form. It gives nil after an error.
func (e *element) value() ast.Value {
	if a := e.rawAttr("literalValue"); a != nil {
		return e.literal(e.node, &xmltree.Node{
			Name: xmltree.Name{Local: "literalValue"}, Text: a.Value, Parent: e.node, Span: e.valueSpan(a),
		})
	}
	if ref := e.reference("value", ast.ValueCategory); ref != nil {
		return ref
	}
	if n := e.child("literalValue", "value"); n != nil {
		return e.valueChild(n)
	}
	e.lacks("a literalValue or a value, as an attribute or an element")
	return nil
}

func (r *reader) valueChild(n *xmltree.Node) ast.Value {
	if n.Local == "value" || rxer.IsNotational(n) {
		return r.valueElement(n)
	}
	return r.literal(n, n)
}

// literal sets the content aside to be decoded, unless an annotation keeps the original of the holder's literal.
func (r *reader) literal(holder, content *xmltree.Node) ast.Value {
	if original := r.originals[holder]; original != nil {
		return original
	}
	encoded := &ast.Encoded{Span: content.Span, Simple: content.FirstElement() == nil && len(content.Attrs) == 0}
	r.documents.mu.Lock()
	defer r.documents.mu.Unlock()
	r.documents.literals[encoded] = literal{r, content}
	return encoded
}

// valueElement reads a notational value (RFC 4912 section 7.2).
func (r *reader) valueElement(n *xmltree.Node) ast.Value {
	return read(r, n, func(e *element) (v ast.Value) {
		v = e.denoted(model.ValueKind, ast.ValueCategory)
		if v != nil {
			return v
		}
		if e.optional("openTypeValue", func(e *element) {
			v = &ast.OpenValue{Span: e.node.Span, Type: e.typ(), Value: e.value()}
		}) {
			return v
		}
		components := &ast.Components{Span: n.Span}
		e.each(func(e *element) {
			components.Values = append(components.Values, &ast.NamedValue{
				Span: e.node.Span, Name: e.namedComponent(), Value: e.value(),
			})
		}, componentKinds...)
		return components
	})
}

// denoted takes the annotation, and then the forms that values, objects and object sets share. It gives nil for
// any other.
func (e *element) denoted(kind model.Kind, category ast.Category) ast.Value {
	e.annotation()
	if ref := e.reference("ref", category); ref != nil {
		return ref
	}
	if x := e.expansion(kind); x != nil {
		return x
	}
	if n := e.child("fromObjects"); n != nil {
		return read(e.reader, n, (*element).fromObjects)
	}
	return nil
}

// checkSwitches checks asnx:literal throughout a literal (RFC 4912 section 7.1). It only warns, since a Markup value
// can bring any attribute with it.
func (r *reader) checkSwitches(n *xmltree.Node) {
	if a := n.Attr(model.Namespace, "literal"); a != nil && !isBoolean(xmltree.Trim(a.Value)) {
		r.warnf(r.valueSpan(a), "%s is true or false", a.Name)
	}
	for child := range n.Elements() {
		if !rxer.IsNotational(child) {
			r.checkSwitches(child)
		}
	}
}
