package rxer

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
)

// This file keeps what a schema does not know, and writes it again (RFC 4910 sections 6.7.14, 6.8.8 and 6.9).

// unrecognized accepts something that a later version of the schema may define.
func (d *decoder) unrecognized(at ast.Node, what string, keep func() *model.UnknownXML) *model.Unrecognized {
	u := &model.Unrecognized{Loc: d.at(at), Name: what}
	switch {
	case d.inASNX():
		d.errorf(at, diagcode.Content, "%s is not known to the type", what)
	case d.KeepsUnknown:
		u.XML = keep()
	default:
		d.unknowns++
		if d.unknowns <= mostErrors {
			d.findings.Warnf(d.at(at), diagcode.UnknownExtension,
				"%s: %s is not known to the schema; it is accepted as an extension and left out", d.path, what)
		}
	}
	return u
}

func keepElement(e *xmltree.Node) func() *model.UnknownXML {
	return func() *model.UnknownXML { return &model.UnknownXML{Element: selfContainedCopy(e)} }
}

func keepContent(e *xmltree.Node) func() *model.UnknownXML {
	return func() *model.UnknownXML { return &model.UnknownXML{Element: selfContainedCopy(e), IsContent: true} }
}

// keepParts is for some of the attributes of an element, or for its text, or both.
func keepParts(e *xmltree.Node, text string, attributes ...*xmltree.Attr) func() *model.UnknownXML {
	return func() *model.UnknownXML {
		kept := &model.UnknownXML{Text: text}
		parts := &xmltree.Node{Text: text}
		for _, a := range attributes {
			if a != nil {
				kept.Attributes = append(kept.Attributes, *a)
				parts.Set(a.Local, a.Value)
			}
		}
		if text != "" || parts.Attrs != nil {
			kept.Namespaces = declarationsFor(parts, e)
		}
		return kept
	}
}

// keepAttributes takes all that an element has, since they may go with the unknown alternative that is its value.
func (c *content) keepAttributes(v *model.Unrecognized) {
	var attributes []*xmltree.Attr
	for i, a := range c.e.Attrs {
		c.used[i] = true
		if !IsNeutral(a.Name, false) {
			attributes = append(attributes, &c.e.Attrs[i])
		}
	}
	if v.XML != nil {
		v.XML = keepParts(c.e, v.XML.Text, attributes...)()
	}
}

// selfContainedCopy adds the inherited declarations that an element may need, and lists them in asnx:context.
func selfContainedCopy(e *xmltree.Node) *xmltree.Node {
	clone := e.Clone()
	clone.Verbatim = true
	added := declarationsFor(clone, e.Parent)
	if added == nil || e.Attr(model.Namespace, "context") != nil {
		return clone
	}
	clone.Attrs = append(clone.Attrs, added...)
	var listed []string
	for _, a := range added {
		listed = append(listed, a.Local)
	}
	// The prefix must be one that nothing within the element can mean otherwise.
	prefix := "asnx"
	for n := 0; ; n++ {
		bound, isBound := clone.Lookup(prefix, nil)
		if bound == model.Namespace {
			break
		}
		if !isBound && clone.Attr(xmltree.XMLNSNamespace, prefix) == nil {
			clone.Declare(prefix, model.Namespace)
			listed = append(listed, prefix)
			break
		}
		prefix = "asnx" + strconv.Itoa(n)
	}
	name := xmltree.Name{Space: model.Namespace, Prefix: prefix, Local: "context"}
	clone.Attrs = append(clone.Attrs, xmltree.Attr{Name: name, Value: strings.Join(listed, " ")})
	return clone
}

// declarationsFor lists those in a scope that an element lacks, and whose prefixes it may use. Any word may be a name
// in the default namespace.
func declarationsFor(e, scope *xmltree.Node) (declarations []xmltree.Attr) {
	wanted := map[string]bool{"xmlns": true}
	collectPrefixes(e, wanted)
	for _, a := range e.Attrs {
		if a.Space == xmltree.XMLNSNamespace {
			delete(wanted, a.Local)
		}
	}
	for ; scope != nil; scope = scope.Parent {
		for _, a := range scope.Attrs {
			if a.Space != xmltree.XMLNSNamespace || !wanted[a.Local] {
				continue
			}
			delete(wanted, a.Local)
			if a.Value != "" {
				declarations = append(declarations, a)
			}
		}
	}
	return declarations
}

func collectPrefixes(e *xmltree.Node, prefixes map[string]bool) {
	inText := func(text string) {
		for before, rest, found := strings.Cut(text, ":"); found; before, rest, found = strings.Cut(rest, ":") {
			prefixes[xmltree.LastName(before)] = true
		}
	}
	prefixes[e.Prefix] = true
	inText(e.Content())
	for _, a := range e.Attrs {
		if a.Space != xmltree.XMLNSNamespace {
			prefixes[a.Prefix] = true
			inText(a.Value)
		}
	}
	for child := range e.Elements() {
		collectPrefixes(child, prefixes)
	}
}

// retainNamespaces declares what the unknown attributes and text of an element may need (section 6.2.2.1).
func (x *Encoder) retainNamespaces(e *xmltree.Node, v model.Value) {
	switch v := v.(type) {
	case *model.Unrecognized:
		if v.XML == nil {
			return
		}
		for _, a := range v.XML.Namespaces {
			if e.Attr(a.Space, a.Local) == nil {
				e.Attrs = append(e.Attrs, a)
			}
		}
	case *model.Composite:
		for _, f := range v.Fields {
			if f.Component.Form != model.Element {
				x.retainNamespaces(e, f.Value)
			}
		}
	}
}

func hasDefaultNamespace(e *xmltree.Node) bool {
	if e == nil {
		return false
	}
	namespace, _ := e.Lookup("", nil)
	return namespace != ""
}

// undeclareDefault keeps a default namespace that was retained to the element that needed it.
func (x *Encoder) undeclareDefault(e *xmltree.Node) {
	if !x.inASNX() && hasDefaultNamespace(e.Parent) && e.Attr(xmltree.XMLNSNamespace, "xmlns") == nil {
		e.Attrs = append(e.Attrs, xmltree.Attr{Name: xmltree.Name{Space: xmltree.XMLNSNamespace, Local: "xmlns"}})
	}
}

// restore makes an element the one that was kept. It keeps its own name, which may be that of another root.
func (x *Encoder) restore(e, kept *xmltree.Node) {
	if e.Space == kept.Space {
		e.Prefix = kept.Prefix
	}
	e.Attrs = append(e.Attrs, kept.Attrs...)
	e.Text = kept.Text
	e.First = kept.First
	e.Last = kept.Last
	e.Verbatim = true
	x.undeclareDefault(e)
}

func (x *Encoder) flatUnknown(e *xmltree.Node, v *model.Unrecognized) {
	if x.Canonical {
		x.Findings.Errorf(v.Loc, diagcode.UnknownExtension, NoCanonicalForm)
	}
	if v.XML == nil {
		return
	}
	for _, a := range v.XML.Attributes {
		x.qualified(e, a.Space, a.Local, a.Value)
	}
	e.Text = cmp.Or(v.XML.Text, e.Text)
}

// appendUnknown writes an unknown element. What came in other rules is a comment, since a value must stand there.
func (x *Encoder) appendUnknown(parent *xmltree.Node, v *model.Unrecognized) {
	switch {
	case v.XML == nil:
		comment := x.Arena.Add(parent, "")
		comment.Kind = xmltree.Comment
		comment.Text = " an unknown extension "
	case v.XML.Element != nil:
		e := x.Arena.Add(parent, v.XML.Element.Local)
		e.Space = v.XML.Element.Space
		x.restore(e, v.XML.Element)
	}
}
