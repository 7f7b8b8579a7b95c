// Package rxer turns values into RXER and CRXER, and back (RFC 4910 section 6).
package rxer

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

const xsiNamespace = "http://www.w3.org/2001/XMLSchema-instance"

// Host is the ASN.X document that a literal value is written into (RFC 4912 section 7.1).
type Host interface {
	// Literal gives the literal that a value is, or nil if the value is notational.
	Literal(model.Value) model.Value
	// Notation writes a notational value as the content of an element.
	Notation(*xmltree.Node, model.Value)
	// Prefix gives a prefix for a namespace that is declared where the element can use it.
	Prefix(e *xmltree.Node, namespace string) string
}

// Encoder builds the elements of values.
type Encoder struct {
	Arena    *xmltree.Arena
	Findings *source.Findings
	// Host is set for a literal of ASN.X, and Schema for a document.
	Host      Host
	Schema    *Schema
	Canonical bool

	missing []string      // the namespaces that the element being filled must declare
	sealed  *xmltree.Node // the nearest self-contained element
	// hasEmbedded says that some text has been written to which a reference instruction gives an ASN.1 type.
	hasEmbedded bool
}

// inASNX reports whether the XML is a literal of an ASN.X document, and not a document of its own.
func (x *Encoder) inASNX() bool { return x.Host != nil }

// Standalone is the notional component of a standalone encoding (RFC 4910 section 6.3).
func Standalone(t model.Type) *model.Component {
	return &model.Component{Identifier: "value", Name: model.ExpandedName{Local: "value"}, Type: t}
}

func (x *Encoder) literal(v model.Value) model.Value {
	if x.inASNX() {
		v = x.Host.Literal(v)
	} else {
		v, _ = model.Final(v).(model.Value)
	}
	if c, ok := v.(*model.Composite); ok {
		return x.externalForm(c)
	}
	return v
}

func (x *Encoder) element(parent *xmltree.Node, c *model.Component, v model.Value) {
	e := x.Arena.Add(parent, c.Name.Local)
	e.Space = c.Name.Space
	if x.inASNX() && x.Host.Literal(v) == nil {
		e.Prefix = x.prefix(e, e.Space)
		x.qualified(e, model.Namespace, "literal", "false")
		x.Host.Notation(e, v)
	} else {
		x.fill(e, c.Encoded(), v)
	}
}

// Fill gives an element the content and attributes of a value.
func (x *Encoder) Fill(e *xmltree.Node, v model.Value) { x.fill(e, &model.Component{}, v) }

func (x *Encoder) fill(e *xmltree.Node, c *model.Component, v model.Value) {
	x.children(e, x.head(e, c, v))
}

// head gives an element its prefix, its attributes and its text. It returns the value whose children are still to be
// written, or nil.
func (x *Encoder) head(e *xmltree.Node, c *model.Component, v model.Value) model.Value {
	var announced model.Type
	v = x.literal(v)
	if c.TypeAsVersion {
		announced = c.Type
	}
	for open, ok := v.(*model.OpenValue); ok; open, ok = v.(*model.OpenValue) {
		v = x.literal(open.Value)
		announced = open.Type
	}
	if markup, ok := v.(*model.Composite); ok && model.SpecialOf(markup.Type) == model.Markup {
		x.markup(e, c, markup)
		x.undeclareDefault(e)
		return nil
	}
	if u, ok := v.(*model.Unrecognized); ok && u.XML != nil && u.XML.IsContent {
		x.restore(e, u.XML.Element)
		return nil
	}
	x.retainNamespaces(e, v)
	x.undeclareDefault(e)
	// Canonical prefixes depend on all that the element needs, so a first try finds that out.
	for own := len(e.Attrs); ; own = len(e.Attrs) {
		e.Prefix = x.prefix(e, e.Space)
		if name, ok := model.QualifiedName(announced); ok && !x.Canonical && !x.inASNX() {
			x.qualified(e, xsiNamespace, "type", x.qname(e, name))
		}
		if isListOfAny(announced) {
			x.qualified(e, messageNamespace, tagAttribute, announced.(*model.Collection).Kind.String())
		}
		x.flat(e, v)
		if x.missing == nil {
			break
		}
		e.Attrs = e.Attrs[:own]
		x.declareMissing(e)
	}
	return v
}

func (x *Encoder) prefix(e *xmltree.Node, namespace string) string {
	switch {
	case namespace == "":
		return ""
	case namespace == xmltree.XMLNamespace:
		return "xml"
	case x.inASNX():
		return x.Host.Prefix(e, namespace)
	}
	for a := range x.inScope(e) {
		if a.Value != namespace || a.Prefix == "" {
			continue
		}
		// An unknown extension may have bound the prefix anew.
		if bound, _ := e.Lookup(a.Local, nil); bound == namespace {
			return a.Local
		}
	}
	x.missing = append(x.missing, namespace)
	return ""
}

func (x *Encoder) inScope(e *xmltree.Node) func(func(*xmltree.Attr) bool) {
	return func(yield func(*xmltree.Attr) bool) {
		for n := e; n != nil; n = n.Parent {
			for i := range n.Attrs {
				if n.Attrs[i].Space == xmltree.XMLNSNamespace && !yield(&n.Attrs[i]) {
					return
				}
			}
			if n == x.sealed {
				return
			}
		}
	}
}

// declareMissing follows RFC 4910 section 6.11, but prefers familiar prefixes outside CRXER.
func (x *Encoder) declareMissing(e *xmltree.Node) {
	taken := map[string]bool{"": true}
	for a := range x.inScope(e) {
		taken[a.Local] = true
	}
	slices.Sort(x.missing)
	next := 0
	for _, namespace := range slices.Compact(x.missing) {
		var prefix string
		if !x.Canonical {
			prefix = x.Schema.prefixes[namespace]
		}
		for ; taken[prefix]; next++ {
			prefix = "n" + strconv.Itoa(next)
		}
		taken[prefix] = true
		e.Declare(prefix, namespace)
	}
	x.missing = nil
}

func (x *Encoder) qname(e *xmltree.Node, name model.ExpandedName) string {
	return xmltree.Name{Prefix: x.prefix(e, name.Space), Local: name.Local}.String()
}

func (x *Encoder) qualified(e *xmltree.Node, namespace, local, value string) {
	name := xmltree.Name{Space: namespace, Prefix: x.prefix(e, namespace), Local: local}
	e.Attrs = append(e.Attrs, xmltree.Attr{Name: name, Value: value})
}

// omitted reports whether CRXER leaves the field out.
func (x *Encoder) omitted(f model.NamedValue) bool { return x.Canonical && IsDefault(f) }

// flat writes the attributes and the character data of a value.
func (x *Encoder) flat(e *xmltree.Node, v model.Value) {
	switch v := v.(type) {
	case *model.Scalar:
		e.Text = x.characterData(v)
		if isWrittenInHex(v) {
			e.Text = scalar.BinaryToHex(v.Text)
			x.qualified(e, model.Namespace, "format", "hex")
		}
	case *model.Composite:
		if isText(v.Type) {
			e.Text = x.text(e, v)
			return
		}
		for _, f := range v.Fields {
			switch c := f.Component; {
			case c.Form == model.Element || x.omitted(f):
			case c.Form == model.Attribute:
				x.hasEmbedded = x.hasEmbedded || x.Schema.EmbeddedType(c) != nil
				if e.Attr(c.Name.Space, c.Name.Local) != nil {
					x.Findings.Errorf(f.Value.Where(), diagcode.AttributeClash,
						"this value has no RXER encoding: it gives an element the attribute %s twice", c.Name)
				} else {
					x.qualified(e, c.Name.Space, c.Name.Local, x.text(e, f.Value))
				}
			case c.Form == model.UnionMember && e.Attr(model.Namespace, "member") == nil:
				// Under a default namespace no member can be named, and so none was where that namespace is from.
				if x.inASNX() || !hasDefaultNamespace(e) {
					x.qualified(e, model.Namespace, "member", c.Name.Local)
				}
				fallthrough
			default:
				x.flat(e, x.literal(f.Value))
			}
		}
	case *model.Encoding:
		e.Text = fmt.Sprintf("%X", v.Octets)
		x.qualified(e, messageNamespace, encodingAttribute, v.Rules.Family().String())
	case *model.Unrecognized:
		x.flatUnknown(e, v)
	}
}

func isWrittenInHex(v *model.Scalar) bool {
	const shortest = 64
	return v.Type.Kind == ast.BitString && v.Type.Items == nil && len(v.Text) >= shortest && len(v.Text)%8 == 0
}

// isText reports whether a structure or collection is written as character data alone.
func isText(t model.Type) bool {
	c, ok := t.(*model.Collection)
	return (ok && c.List) || model.SpecialOf(t) == model.QName
}

// CharacterData is the canonical character data of a scalar, with bits in binary.
func CharacterData(v *model.Scalar) string {
	switch kind := v.Type.Kind; {
	case kind == ast.Enumerated:
		return v.Type.Item(v.Text).Name
	case kinds.IsQuoted(kind):
		return scalar.ForXML(v.Text)
	}
	return v.Text
}

// characterData warns of a character that is left out. ASN.X has its own warning, since it keeps the original.
func (x *Encoder) characterData(v *model.Scalar) string {
	text := CharacterData(v)
	if !x.inASNX() && kinds.IsQuoted(v.Type.Kind) && text != v.Text {
		x.Findings.Warnf(v.Loc, diagcode.Character, "XML cannot hold a character of this value; it is left out")
	}
	return text
}

// text is the character data of a value that must have nothing else.
func (x *Encoder) text(e *xmltree.Node, v model.Value) string {
	switch final := x.literal(v).(type) {
	case *model.Scalar:
		return x.characterData(final)
	case *model.Unrecognized:
		if final.XML != nil {
			return final.XML.Text
		}
	case *model.Composite:
		if model.SpecialOf(final.Type) == model.QName {
			return x.qname(e, model.ExpandedName{Space: final.Text("namespace-name"), Local: final.Text("local-name")})
		}
		if isText(final.Type) {
			items := make([]string, len(final.Fields))
			for i, f := range final.Fields {
				items[i] = x.text(e, f.Value)
				if len(xmltree.Fields(items[i])) != 1 {
					x.Findings.Errorf(f.Value.Where(), diagcode.BadValue,
						"an item of a LIST cannot be empty or hold white space")
				}
			}
			return strings.Join(items, " ")
		}
	}
	x.Findings.Errorf(v.Where(), diagcode.InstructionType,
		"this value has no RXER encoding: an attribute or a LIST item holds character data only")
	return ""
}

// children writes the child elements of a value.
func (x *Encoder) children(e *xmltree.Node, v model.Value) {
	switch v := v.(type) {
	case *model.Containing:
		if !x.inASNX() {
			x.element(e, containing, v.Value)
		}
	case *model.Unrecognized:
		x.appendUnknown(e, v)
	case *model.Composite:
		if isText(v.Type) {
			return
		}
		if x.sorts(v) {
			x.sorted(e, v.Fields)
			return
		}
		for _, f := range v.Fields {
			x.field(e, f)
		}
	}
}

func (x *Encoder) sorts(v *model.Composite) bool {
	list, isList := v.Type.(*model.Collection)
	return x.Canonical && isList && list.Kind == ast.Set && len(v.Fields) > 1
}

func (x *Encoder) field(e *xmltree.Node, f model.NamedValue) {
	switch {
	case f.Component.Form == model.Attribute || x.omitted(f):
	case f.Component.Form == model.Element:
		x.element(e, f.Component, f.Value)
	default:
		// White space around an unknown element would join the text.
		e.Verbatim = e.Verbatim || (f.Component.Form == model.SimpleContent && !x.inASNX())
		x.children(e, x.literal(f.Value))
	}
}

// sorted writes the items of a SET OF in the order of their encodings (RFC 4910 section 6.8.7).
func (x *Encoder) sorted(e *xmltree.Node, items []model.NamedValue) {
	type encoded struct {
		first      *xmltree.Node
		start, end int
	}
	list := make([]encoded, len(items))
	w := xmltree.Writer{Canonical: true}
	for i, f := range items {
		holder := x.Arena.New("")
		holder.Parent = e
		list[i].start = len(w.Out)
		x.field(holder, f)
		for child := holder.First; child != nil; child = child.Next {
			w.NewLine(0)
			w.Node(child, 0)
		}
		list[i].first = holder.First
		list[i].end = len(w.Out)
	}
	slices.SortFunc(list, func(a, b encoded) int { return bytes.Compare(w.Out[a.start:a.end], w.Out[b.start:b.end]) })
	for _, item := range list {
		for child := item.first; child != nil; {
			next := child.Next
			e.Append(child)
			child = next
		}
	}
}
