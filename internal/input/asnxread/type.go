package asnxread

import (
	"slices"
	"strconv"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/vocab"
)

// openType is a type element that is being read, which an ancestor attribute may refer to.
type openType struct{ expansion *ast.Expansion }

var typeDefinitions = []string{
	"sequence", "set", "choice", "union", "sequenceOf", "setOf", "list", "constrained", "tagged", "prefixed",
	"enumerated",
	"namedNumberList", "namedBitList", "selection", "instanceOf", "fromClass", "fromObjects",
}

// typ takes a type in attribute or element form. It gives nil after an error.
func (e *element) typ() ast.Type {
	if ref := e.reference("type", ast.TypeCategory); ref != nil {
		return typeNamed(ref)
	}
	if n := e.child("type"); n != nil {
		return read(e.reader, n, (*element).typeElement)
	}
	e.lacks("a type attribute or a <type>")
	return nil
}

func typeNamed(ref *ast.Reference) ast.Type {
	if kind := model.BuiltinWithName(ref.Name.Text); kind != 0 && ref.Qualified.Namespace == model.Namespace {
		return &ast.Builtin{Span: ref.Span, Kind: kind}
	}
	return ref
}

func prefixed(prefix ast.Prefix, t ast.Type) ast.Type {
	if prefix == nil {
		return t
	}
	return &ast.Prefixed{Span: prefix.Extent(), Prefix: prefix, Type: t}
}

func (e *element) instruct(kind ast.RXERKind, t ast.Type) ast.Type {
	return prefixed(&ast.RXERInstruction{Span: e.node.Span, Kind: kind}, t)
}

func (e *element) typeElement() ast.Type {
	notes := e.annotation()
	explicit := e.flag("explicit")
	open := &openType{}
	e.types = append(e.types, open)
	t := e.withFaultyType(e.typeDefinition())
	e.types = e.types[:len(e.types)-1]
	x, isExpansion := t.(*ast.Expansion)
	switch {
	case open.expansion != nil && isExpansion:
		*open.expansion = *x
		t = open.expansion
	case open.expansion != nil:
		open.expansion.Body = t
		t = open.expansion
	case explicit && isExpansion && x.Name == "":
		x.Dummy = true
		explicit = false
	}
	for _, n := range slices.Backward(notes) {
		if n.kind != vocab.KeptType {
			continue
		}
		if open, ok := keptAs[*ast.Any](e.reader, n, "T ::= ", ""); ok {
			open.Span = e.node.Span
			open.DefinedBy.Span = n.Span
			t = open
		}
	}
	if explicit {
		t = &ast.Expansion{Span: e.node.Span, Dummy: true, Body: t}
	}
	return e.withKeptPrefixes(notes, e.withFaultyConstraints(t))
}

func (e *element) withKeptPrefixes(notes []note, t ast.Type) ast.Type {
	for _, n := range slices.Backward(notes) {
		if n.kind == vocab.KeptPrefix {
			t = prefixed(e.keptPrefix(n), t)
		}
	}
	return t
}

func (e *element) typeDefinition() ast.Type {
	if i := e.externalName(ast.TypeRef, ast.RefAsType); i != nil {
		return prefixed(i, &ast.Implied{Span: e.node.Span})
	}
	if ref := e.reference("ref", ast.TypeCategory); ref != nil {
		return e.referencedType(ref)
	}
	if steps, ok := e.attr("ancestor"); ok {
		return e.ancestor(steps)
	}
	if x := e.expansion(model.TypeKind); x != nil {
		return x
	}
	if n := e.child(typeDefinitions...); n != nil {
		return read(e.reader, n, (*element).definedType)
	}
	e.lacks("a ref attribute, or a definition such as <sequence>, <choice> or <fromClass>")
	return nil
}

// referencedType is typeNamed for the element form, whose context names the module of a definition (RFC 4912
// section 6.2).
func (e *element) referencedType(ref *ast.Reference) ast.Type {
	t := typeNamed(ref)
	if _, isBuiltin := t.(*ast.Builtin); isBuiltin && ref.Qualified.Context != "" {
		e.errorf(e.node.Attr("", "context"), "a built-in type is in no module, so it cannot have a context")
	}
	return t
}

func (e *element) ancestor(steps ast.Name) ast.Type {
	n, err := strconv.Atoi(steps.Text)
	if err != nil || n < 1 || n >= len(e.types) {
		e.errorf(steps, "ancestor counts enclosing <type> elements, from 1; there are %d here", len(e.types)-1)
		return nil
	}
	open := e.types[len(e.types)-1-n]
	if open.expansion == nil {
		open.expansion = &ast.Expansion{Span: e.node.Span}
	}
	return &ast.Ancestor{Span: steps.Span, Target: open.expansion}
}

// externalName takes a reference to another schema language, or gives nil.
func (e *element) externalName(byRef, byElementType ast.RXERKind) *ast.RXERInstruction {
	if e.node.Attr("", "ref") == nil {
		name := e.text("elementType")
		if name == nil {
			return nil
		}
		i := &ast.RXERInstruction{Span: e.node.Span, Kind: byElementType, Name: name, Context: e.uriOperand("context")}
		if byElementType == ast.RefAsElement {
			i.Namespace = e.text("namespace")
		}
		return i
	}
	if !e.flag("embedded") {
		return nil
	}
	written, _ := e.attr("ref")
	local, space := e.qname(written)
	qname := &ast.Components{Span: written.Span}
	for _, part := range [...][2]string{{"namespace-name", space}, {"local-name", local.Text}} {
		if part[1] != "" {
			name := ast.ComponentName{Name: ast.Name{Span: written.Span, Text: part[0]}}
			qname.Values = append(qname.Values, &ast.NamedValue{
				Span: written.Span, Name: name, Value: stringLiteral(ast.Name{Span: written.Span, Text: part[1]}),
			})
		}
	}
	return &ast.RXERInstruction{Span: e.node.Span, Kind: byRef, Name: qname, Context: e.uriOperand("context")}
}

func (e *element) definedType() ast.Type {
	span := e.node.Span
	switch e.node.Local {
	case "sequence", "set", "choice", "union":
		return e.structure()
	case "sequenceOf", "setOf", "list":
		return e.collection()
	case "constrained":
		return &ast.Constrained{Span: span, Type: e.typ(), Constraint: e.constraint()}
	case "tagged":
		return prefixed(e.tag(), e.typ())
	case "prefixed":
		prefixes := e.prefixes()
		if prefixes == nil {
			e.lacks("<TAG>, <XER> or <GSER>")
		}
		return withPrefixes(prefixes, e.typ())
	case "selection":
		return e.selection()
	case "instanceOf":
		return &ast.InstanceOf{Span: span, Class: e.class()}
	case "fromClass":
		return &ast.FromObjects{Span: span, OfClass: true, Source: e.class(), Fields: e.fieldName()}
	case "fromObjects":
		return e.fromObjects()
	}
	return e.items()
}

func withPrefixes(prefixes []ast.Prefix, t ast.Type) ast.Type {
	for _, prefix := range slices.Backward(prefixes) {
		t = prefixed(prefix, t)
	}
	return t
}

func (e *element) tag() *ast.Tag {
	if e.node.Attr("", "number") == nil {
		e.required("number")
	}
	return &ast.Tag{
		Span: e.node.Span, Class: keyword(e, "tagClass", vocab.Lower, ast.Universal, ast.Private),
		Number: e.number("number", false), Tagging: keyword(e, "tagging", vocab.Tagging, ast.Explicit, ast.Implicit),
	}
}

func (e *element) prefixes() (prefixes []ast.Prefix) {
	e.each(func(e *element) {
		switch e.node.Local {
		case "TAG":
			prefixes = append(prefixes, e.tag())
		case "XER":
			i := e.xerInstruction()
			prefixes = append(prefixes, i)
			if i.Kind == ast.XERGlobalDefaults {
				e.errorf(i, "<globalDefaults> belongs in <encodingControls>")
			}
		default:
			i := &ast.GSERInstruction{Span: e.node.Span}
			prefixes = append(prefixes, i)
			if !e.optional("choiceOfStrings", func(e *element) { i.Precedence = e.precedence() }) {
				e.lacks("<choiceOfStrings>")
			}
		}
	}, "TAG", "XER", "GSER")
	return prefixes
}

func (e *element) precedence() (names []ast.ComponentName) {
	list, given := e.attr("precedence")
	if given && list.Text == "" {
		e.errorf(list, "precedence needs at least one name")
	}
	for _, word := range xmltree.Fields(list.Text) {
		names = append(names, e.componentName(ast.Name{Span: list.Span, Text: word}, false))
	}
	return names
}

func (e *element) selection() ast.Type {
	for _, kind := range componentKinds[:5] {
		if name, ok := e.attr(kind); ok {
			return &ast.Selection{
				Span: e.node.Span, Alternative: e.componentName(name, kind == "attribute"), Type: e.typ(),
			}
		}
	}
	e.lacks("an element, attribute, group or member attribute")
	return nil
}

// identifier is that of a component or an item: as given, or else the reduction of its name (RFC 4912 section 6.1).
func (e *element) identifier(name ast.Name) ast.Name {
	identifier, given := e.attr("identifier")
	if !given {
		identifier = ast.Name{Span: name.Span, Text: model.Reduce(name.Text)}
	}
	switch {
	case name.Text == "":
	case !given && !isWord(identifier.Text):
		e.errorf(name, "%q suggests no ASN.1 identifier, so <%s> needs an identifier attribute", name.Text, e.node.Name)
	default:
		e.checkName(identifier, false)
	}
	return identifier
}

func (e *element) localName() ast.Name {
	name, ok := e.required("name")
	if ok && !xmltree.IsNCName(name.Text) {
		e.errorf(name, "%q is not an NCName: an XML name without a colon", name.Text)
		name.Text = ""
	}
	return name
}

func (e *element) items() ast.Type {
	t := &ast.Builtin{
		Span: e.node.Span, Kind: map[string]ast.BuiltinKind{
			"namedBitList": ast.BitString, "namedNumberList": ast.Integer, "enumerated": ast.Enumerated,
		}[e.node.Local],
	}
	values := &ast.RXERInstruction{Span: e.node.Span, Kind: ast.Values}
	_, itemName, numberName := vocab.Items(t.Kind)
	item := func(e *element) {
		name := e.localName()
		item := ast.NamedNumber{Name: e.identifier(name), Number: e.number(numberName, t.Kind != ast.BitString)}
		t.Items = append(t.Items, item)
		if item.Number == nil && t.Kind != ast.Enumerated {
			e.required(numberName)
		}
		if name.Text != item.Name.Text {
			values.Mappings = append(values.Mappings, ast.NamedValue{
				Span: name.Span, Name: ast.ComponentName{Name: item.Name}, Value: stringLiteral(name),
			})
		}
	}
	if e.each(item, itemName) == 0 {
		e.lacks("a <" + itemName + ">")
	}
	if t.Kind == ast.Enumerated {
		e.optional("extension", func(e *element) {
			t.Extension = &ast.Extension{Span: e.node.Span, Exception: e.exception(), First: len(t.Items)}
			t.Extension.End = t.Extension.First + e.each(item, itemName)
		})
	}
	if values.Mappings != nil {
		return prefixed(values, t)
	}
	return t
}
