package rxer

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/contentmodel"
	"github.com/asnx/asnx/internal/model/subtype"
)

// Schema finds the definitions that XML names stand for, and keeps what decoding learns about types.
type Schema struct {
	// Markup, if set, holds the value of an open type whose type nothing gives.
	Markup model.Type

	modules  []*model.Module
	prefixes map[string]string
	grammars map[model.Type]*contentmodel.Grammar
	checker  *subtype.Checker
}

// NewSchema makes a schema of modules, of which earlier ones win where names clash.
func NewSchema(modules []*model.Module) *Schema {
	s := &Schema{
		modules: modules, prefixes: map[string]string{}, grammars: map[model.Type]*contentmodel.Grammar{},
		checker: subtype.NewChecker(),
	}
	for _, m := range slices.Backward(modules) {
		if m.Prefix != "" && m.Prefix != "xml" && m.Prefix != "xmlns" {
			s.prefixes[m.Namespace] = m.Prefix
		}
	}
	s.prefixes[model.Namespace] = "asnx"
	s.prefixes[xsiNamespace] = "xsi"
	s.prefixes[messageNamespace] = "bin"
	return s
}

// Copy gives the same schema for another goroutine.
func (s *Schema) Copy() *Schema {
	other := *s
	other.grammars = map[model.Type]*contentmodel.Grammar{}
	other.checker = subtype.NewChecker()
	return &other
}

// Prefer lets some modules win over all the others where names clash.
func (s *Schema) Prefer(isPreferred func(*model.Module) bool) {
	var preferred, others []*model.Module
	for _, m := range s.modules {
		if isPreferred(m) {
			preferred = append(preferred, m)
		} else {
			others = append(others, m)
		}
	}
	s.modules = slices.Concat(preferred, others)
}

// Elements lists the top-level element components of a name, with the one that wins first.
func (s *Schema) Elements(name model.ExpandedName) (named []*model.Component) {
	for _, m := range s.modules {
		for _, c := range m.Components {
			if c.Name == name && c.Form == model.Element {
				named = append(named, c)
			}
		}
	}
	return named
}

// Element finds a top-level element component, or gives nil.
func (s *Schema) Element(name model.ExpandedName) *model.Component {
	return s.topLevel(name, model.Element)
}

func (s *Schema) topLevel(name model.ExpandedName, form model.Form) *model.Component {
	for _, m := range s.modules {
		for _, c := range m.Components {
			if c.Name == name && c.Form == form {
				return c
			}
		}
	}
	return nil
}

// typeNamed finds a type by its expanded name (RFC 4910 section 5), or gives nil.
func (s *Schema) typeNamed(name model.ExpandedName) model.Type {
	if kind := model.BuiltinWithName(name.Local); name.Space == model.Namespace && kind != 0 {
		if kind == ast.External || kind == ast.EmbeddedPDV || kind == ast.CharacterString {
			return s.withAssociated(kind)
		}
		return &model.Builtin{Kind: kind}
	}
	for _, m := range s.modules {
		if d := m.Names[name.Local]; d != nil && m.Namespace == name.Space && d.Kind.IsType() && d.Base != nil {
			return &model.Ref{Def: d}
		}
	}
	return nil
}

// TypesNamedIn gives the type assignments that an element, or any within it, names with xsi:type.
func (s *Schema) TypesNamedIn(root *xmltree.Node) (named []*model.Definition) {
	var visit func(*xmltree.Node)
	visit = func(e *xmltree.Node) {
		if ref, isAssigned := s.announcedType(e).(*model.Ref); isAssigned && !slices.Contains(named, ref.Def) {
			named = append(named, ref.Def)
		}
		for child := range e.Elements() {
			visit(child)
		}
	}
	visit(root)
	return named
}

func (s *Schema) announcedType(e *xmltree.Node) model.Type {
	if a := e.Attr(xsiNamespace, "type"); a != nil {
		if name, ok := expand(e, a.Value); ok {
			return s.typeNamed(name)
		}
	}
	return nil
}

// withAssociated finds a use of a built-in type that has an associated type, which only the resolver can build.
func (s *Schema) withAssociated(kind ast.BuiltinKind) (found model.Type) {
	var visit func(model.Node)
	visit = func(n model.Node) {
		if b, ok := n.(*model.Builtin); ok && b.Kind == kind {
			found = b
		} else if found == nil {
			model.Children(n, visit)
		}
	}
	for _, m := range s.modules {
		for _, root := range m.Roots() {
			visit(root)
		}
	}
	return found
}

// Referenced gives the top-level component or the type assignment that a reference instruction names, if it is here.
func (s *Schema) Referenced(x *model.ExternalName) (*model.Component, *model.Definition) {
	switch x.Kind {
	case ast.ElementRef:
		return s.topLevel(x.Name, model.Element), nil
	case ast.AttributeRef:
		return s.topLevel(x.Name, model.Attribute), nil
	case ast.TypeRef:
		if ref, isAssigned := s.typeNamed(x.Name).(*model.Ref); isAssigned {
			return nil, ref.Def
		}
	}
	return nil, nil
}

// EmbeddedType is the ASN.1 type that a reference instruction gives the content of a component, or nil.
func (s *Schema) EmbeddedType(c *model.Component) model.Type {
	if s == nil {
		return nil
	}
	var named model.Type
	if x := c.Reference; x != nil && (x.Kind == ast.ElementRef || x.Kind == ast.AttributeRef) {
		if target := s.topLevel(x.Name, c.Form); target != nil {
			named = target.Type
		}
	}
	for t := c.Type; t != nil && named == nil && model.Inner(t) != t; t = model.Inner(t) {
		if embedded, ok := t.(*model.Embedded); ok && embedded.Reference.Kind == ast.TypeRef {
			named = s.typeNamed(embedded.Reference.Name)
		}
	}
	if named == nil || model.SpecialOf(model.Base(named)) == model.Markup {
		return nil
	}
	return named
}

// foreignReference is the reference that binds the Markup of a component to a definition which is not in the schema, or
// nil. Any content is one of the anyType of XML Schema.
func (s *Schema) foreignReference(c *model.Component) *model.ExternalName {
	if x := c.Reference; x != nil && x.Kind != ast.ComponentRef {
		if x.Kind != ast.ElementRef || s.Element(x.Name) == nil {
			return x
		}
	}
	anyType := model.ExpandedName{Space: "http://www.w3.org/2001/XMLSchema", Local: "anyType"}
	for t := c.Type; t != nil && model.Inner(t) != t; t = model.Inner(t) {
		if embedded, ok := t.(*model.Embedded); ok {
			x := embedded.Reference
			if x.Kind != ast.TypeRef || (x.Name != anyType && s.typeNamed(x.Name) == nil) {
				return x
			}
		}
	}
	return nil
}

// grammar is that of a base type. Its size constraint is left to the constraint check, whose message is the better one.
func (s *Schema) grammar(base model.Type) *contentmodel.Grammar {
	if s.grammars[base] == nil {
		s.grammars[base] = contentmodel.ForDecoding(base, s.checker)
	}
	return s.grammars[base]
}
