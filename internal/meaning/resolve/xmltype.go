package resolve

import (
	"slices"
	"strings"
	"unicode"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

func (x xmlReader) typeNamed(name ast.Name) ast.Type {
	part := func(text string) ast.Name { return ast.Name{Span: name.Span, Text: model.WithoutXMLEscape(text)} }
	kind := model.BuiltinWithName(strings.ReplaceAll(name.Text, "_", "-"))
	isShadowed := kinds.IsNewerType(kind) && x.in.knows(name.Text)
	if kind != 0 && !isShadowed {
		return &ast.Builtin{Span: name.Span, Kind: kind}
	}
	if module, local, isExternal := strings.Cut(name.Text, "."); isExternal {
		return &ast.Reference{Span: name.Span, Module: part(module), Name: part(local)}
	}
	return &ast.Reference{Span: name.Span, Name: part(name.Text)}
}

// namesType reports whether an element is named after any type.
func (x xmlReader) namesType(e *xmltree.Node) bool {
	ref, isReference := x.typeNamed(x.name(e)).(*ast.Reference)
	return !isReference || slices.Contains(model.VagueXMLNames, e.Local) || x.lookup(x.in.onTrial(), ref) != nil
}

// openValue reads the element within a value of an open type. Where its name is not enough to read it by, the
// constraint gives the type (X.681 clause 14.6).
func (x xmlReader) openValue(e *xmltree.Node, open model.Type) model.Value {
	v := &model.OpenValue{Loc: x.in.at(x.name(e))}
	if !x.needsConstraint(e) {
		v.Type, v.Value = x.typed(e)
		return v
	}
	types, _ := x.permittedTypes(x.in, open)
	types = slices.DeleteFunc(types, func(t model.Type) bool {
		return x.resolver.base(t) == nil || !model.IsXMLName(e.Local, t)
	})
	if len(types) != 1 {
		v.Type, v.Value = x.typed(e)
		return v
	}
	v.Type = x.borrowed(x.in, types[0])
	v.Value = x.content(e, types[0])
	return v
}

// needsConstraint recognises a type that is written in line with its components or items, and one with parameters.
func (x xmlReader) needsConstraint(e *xmltree.Node) bool {
	switch written := x.typeNamed(x.name(e)).(type) {
	case *ast.Builtin:
		mayHaveItems := written.Kind == ast.Integer || written.Kind == ast.BitString
		return mayHaveItems && (e.FirstElement() != nil || strings.ContainsFunc(e.Content(), unicode.IsLetter))
	case *ast.Reference:
		named := x.lookup(x.in.onTrial(), written)
		return named == nil || named.parameters() != nil
	}
	return false
}

// isContaining recognises bits or octets that are given as the value which they contain (X.680 clauses 22.9 and 23.3).
func (x xmlReader) isContaining(e *xmltree.Node, t model.Type, base *model.Builtin) bool {
	only := e.FirstElement()
	mayContain := base.Kind == ast.OctetString || (base.Kind == ast.BitString && base.Items == nil)
	return mayContain && only != nil && only.NextElement() == nil && !e.HasText() && x.contentsOf(x.in, t) != nil
}

func (x xmlReader) contained(e *xmltree.Node, outer model.Type) model.Value {
	x.warnOfContaining(x.in, x.name(e))
	only := e.FirstElement()
	t := x.contentsOf(x.in, outer).Type
	switch base := x.resolver.base(t); {
	case model.IsOpen(base):
		return x.openValue(only, t)
	case base != nil && !model.IsXMLName(only.Local, t):
		return x.fail(only, "the contained value is named %s, after its type", model.XMLNames(t)[0])
	}
	return x.content(only, t)
}
