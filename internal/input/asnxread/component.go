package asnxread

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model/vocab"
)

var (
	alternatives = []string{"element", "component", "attribute", "group"}
	fields       = []string{"element", "component", "attribute", "group", "simpleContent"}
	entries      = []string{"element", "component", "attribute", "group", "simpleContent", "optional", "componentsOf"}
)

func (e *element) structure() ast.Type {
	s := &ast.Structure{Span: e.node.Span, Kind: ast.Choice}
	var t ast.Type = s
	children := alternatives
	switch e.node.Local {
	case "union":
		children = []string{"member"}
		t = prefixed(&ast.RXERInstruction{Span: s.Span, Kind: ast.AsUnion, Precedence: e.precedence()}, t)
	case "sequence", "set":
		s.Kind, _ = vocab.Inverse(e.node.Local, vocab.Structure, ast.Sequence, ast.Set)
		children = entries
		fallthrough
	default:
		if kind := keyword(e, "insertions", vocab.Insertions, ast.NoInsertions, ast.MultiformInsertions); kind != 0 {
			t = e.instruct(kind, t)
		}
	}
	var group *ast.VersionGroup
	entry := func(e *element) {
		c := e.entry()
		c.Group = group
		s.Components = append(s.Components, c)
	}
	if e.each(entry, children...) == 0 && s.Kind == ast.Choice {
		e.lacks("at least one <" + children[0] + ">")
	}
	extended := e.optional("extension", func(e *element) {
		s.Extension = &ast.Extension{Span: e.node.Span, Exception: e.exception(), First: len(s.Components)}
		for more := true; more; {
			e.each(entry, children...)
			more = e.optional("extensionGroup", func(e *element) {
				group = e.versionGroup()
				if e.each(entry, children...) == 0 {
					e.lacks("at least one <" + children[0] + ">")
				}
				group = nil
			})
		}
		s.Extension.End = len(s.Components)
	})
	if extended && s.Kind != ast.Choice {
		e.each(entry, children...)
	}
	return t
}

func (e *element) versionGroup() *ast.VersionGroup {
	group := &ast.VersionGroup{Span: e.node.Span}
	if version, ok := e.number("version", false).(*ast.Literal); ok {
		group.Version = version.Text
		if version.Text == "0" || version.Text == "1" {
			e.errorf(version, "a version is at least 2, since the root is version 1")
		}
	}
	return group
}

// entry reads one child of a structure.
func (e *element) entry() *ast.Component {
	switch e.node.Local {
	case "componentsOf":
		return &ast.Component{Span: e.node.Span, ComponentsOf: true, Type: e.typ()}
	case "optional":
		n := e.child(fields...)
		if n == nil {
			e.lacks("an <element>, <attribute>, <group> or <simpleContent>")
			return &ast.Component{}
		}
		c := read(e.reader, n, (*element).namedType)
		e.optional("default", func(e *element) { c.Default = e.value() })
		c.Optional = c.Default == nil
		return c
	}
	return e.namedType()
}

// namedType follows RFC 4912 section 6.12.1.
func (e *element) namedType() *ast.Component {
	c := &ast.Component{Span: e.node.Span}
	c.Annotation = e.commented(func() {
		notes := e.keptLiterals(e.annotation())
		kind := e.node.Local
		if e.node.Parent.Local == "optional" {
			if o := e.takeFault(ast.OmittedDefault); o != nil {
				c.Default = o
			}
		}
		isElement := kind == "element" || kind == "component"
		mayRefer := (isElement || kind == "attribute") && e.node.Attr("", "name") == nil
		if mayRefer && e.referringComponent(c, notes, !isElement) {
			return
		}
		name := e.localName()
		// An empty identifier marks the item of "SEQUENCE OF Type" (RFC 4912 section 6.12.6).
		isItem := isElement && name.Text == "item" && isCollection(e.node.Parent)
		if identifier, given := e.attr("identifier"); isItem && given && identifier.Text == "" {
			c.Name.Span = name.Span
			c.Type = e.typ()
			if e.flag("typeAsVersion") {
				e.errorf(e.node, "an item without an identifier cannot have typeAsVersion")
			}
			return
		}
		c.Name = e.identifier(name)
		c.Type = e.typ()
		if name.Text != c.Name.Text {
			c.Type = prefixed(&ast.RXERInstruction{Span: name.Span, Kind: ast.NameAs,
				Name: stringLiteral(name)}, c.Type)
		}
		if isElement && e.flag("typeAsVersion") {
			c.Type = e.instruct(ast.TypeAsVersion, c.Type)
		}
		if kind == "attribute" && e.flag("versionIndicator") {
			c.Type = e.instruct(ast.VersionIndicator, c.Type)
		}
		if form := map[string]ast.RXERKind{
			"attribute": ast.Attribute, "group": ast.Group, "simpleContent": ast.SimpleContent,
		}[kind]; form != 0 {
			c.Type = e.instruct(form, c.Type)
		}
	})
	return c
}

func isCollection(n *xmltree.Node) bool { return n.Local == "sequenceOf" || n.Local == "setOf" }

// referringComponent reads a component that has ref or elementType in place of a name and a type, and reports
// whether it is one.
func (e *element) referringComponent(c *ast.Component, notes []note, attribute bool) bool {
	byRef := ast.ElementRef
	category := ast.ElementCategory
	if attribute {
		byRef = ast.AttributeRef
		category = ast.AttributeCategory
	}
	i := e.externalName(byRef, ast.RefAsElement)
	if i == nil {
		ref := e.reference("ref", category)
		if ref == nil {
			return false
		}
		i = &ast.RXERInstruction{Span: e.node.Span, Kind: ast.ComponentRef, Component: ref}
	}
	name, isRef := e.attr("ref")
	if !isRef {
		name, _ = e.attr("elementType")
		if attribute {
			e.errorf(name, "only an element can have elementType")
		}
	}
	if !attribute && i.Kind != ast.ComponentRef && e.flag("typeAsVersion") {
		e.errorf(e.node, "a reference cannot have typeAsVersion")
	}
	name.Text = name.Text[strings.IndexByte(name.Text, ':')+1:]
	c.Name = e.identifier(name)
	c.Type = prefixed(i, e.withKeptPrefixes(notes, withPrefixes(e.prefixes(), &ast.Implied{Span: e.node.Span})))
	return true
}

func (e *element) collection() ast.Type {
	c := &ast.Collection{Span: e.node.Span, Item: &ast.Component{}}
	if low, high := e.number("minSize", false), e.number("maxSize", false); low != nil || high != nil {
		if low == nil {
			low = &ast.Literal{Span: c.Span, Text: "0"}
		}
		c.Constraint = e.simple(&ast.Nested{
			Span: c.Span, Aspect: ast.Size, Constraint: e.simple(&ast.Range{Span: c.Span, Low: low, High: high}),
		})
	}
	var t ast.Type = c
	items := []string{"element", "component", "group"}
	switch e.node.Local {
	case "list":
		t = e.instruct(ast.List, c)
		items = []string{"item"}
	case "setOf":
		c.Kind = ast.Set
	}
	if n := e.child(items...); n != nil {
		c.Item = read(e.reader, n, (*element).namedType)
	} else {
		e.lacks("an <" + items[0] + ">")
	}
	if c.Item.Annotation != "" && e.comments != nil {
		*e.comments = append(*e.comments, c.Item.Annotation)
	}
	return t
}

// simple is the constraint that consists of one element.
func (e *element) simple(n ast.Node) *ast.Constraint {
	return &ast.Constraint{Span: e.node.Span, Spec: &ast.ElementSet{Span: e.node.Span, Root: n}}
}
