package rxer

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// markup gives an element the prefix, attributes and children of a Markup value (RFC 4910 section 6.10).
func (x *Encoder) markup(e *xmltree.Node, c *model.Component, v *model.Composite) {
	parsed, err := scalar.Markup(v)
	if err != nil {
		x.Findings.Errorf(v.Loc, diagcode.BadValue, "%v", err)
		return
	}
	t := x.Schema.EmbeddedType(c)
	x.hasEmbedded = x.hasEmbedded || t != nil
	if t != nil && x.Canonical {
		d := newDecoder(x.Schema, nil, x.Findings)
		d.everywhere = v.Loc
		if value := d.root(parsed, c.Label(), t); value != nil {
			outer := x.sealed
			x.sealed = e
			x.Fill(e, value)
			x.sealed = outer
		}
		return
	}
	if x.Canonical {
		parsed.Attrs = slices.DeleteFunc(parsed.Attrs, undeclaresDefault)
	}
	e.Attrs = append(e.Attrs, parsed.Attrs...)
	e.Text = parsed.Text
	e.First = parsed.First
	e.Last = parsed.Last
	e.Verbatim = true
	switch inherited, _ := parsed.Lookup("", parsed); {
	case parsed.Space == e.Space:
		e.Prefix = parsed.Prefix
	case e.Space == "" && inherited != "":
		x.Findings.Errorf(v.Loc, diagcode.BadValue,
			"this Markup declares a default namespace, but its element %s has none", e.Local)
	case e.Space != "":
		for n := 0; e.Prefix == ""; n++ {
			if prefix := "n" + strconv.Itoa(n); e.Attr(xmltree.XMLNSNamespace, prefix) == nil {
				e.Prefix = prefix
				e.Declare(prefix, e.Space)
			}
		}
	}
}

// markup reads an element as a value of the Markup type, in the normal form of RFC 4910 section 4.1.2.
func (d *decoder) markup(e *xmltree.Node, t *model.Structure) model.Value {
	e.Complete()
	own := *e
	own.Parent = nil
	own.Attrs = slices.Clone(e.Attrs)
	var added []string
	if context := e.Attr(model.Namespace, "context"); context != nil {
		added = xmltree.Fields(context.Value)
	}
	own.Attrs = slices.DeleteFunc(own.Attrs, func(a xmltree.Attr) bool {
		switch a.Space {
		case model.Namespace:
			return a.Local == "context" || (a.Local == "literal" && d.inASNX())
		case xmltree.XMLNSNamespace:
			return undeclaresDefault(a) || slices.Contains(added, a.Local)
		}
		return false
	})
	if !d.selfContained(&own, "Markup", map[string]int{"xml": 1}) {
		return nil
	}
	return markupValue(d.at(e), t, &own, false)
}

// Embed gives the Markup, or the text of an attribute, that stands for a value of the EmbeddedType of a component.
// It is nil if there is none.
func (s *Schema) Embed(c *model.Component, v model.Value) model.Value {
	var findings source.Findings
	e := elementOf(NewWriter(s, true), s.EmbeddedType(c), v, &findings)
	if e == nil || diag.HasErrors(findings) {
		return nil
	}
	switch base := model.Base(c.Type).(type) {
	case *model.Structure:
		return markupValue(model.Loc{}, base, e, false)
	case *model.Builtin:
		return &model.Scalar{Type: base, Text: e.Content()}
	}
	return nil
}

// markupValue gives the value of an element. It has a prolog only if it needs XML 1.1, or is to have one.
func markupValue(at model.Loc, t *model.Structure, e *xmltree.Node, hasProlog bool) *model.Composite {
	attributes := xmltree.Writer{Canonical: true}
	content := xmltree.Writer{Canonical: true}
	attributes.Attributes(e, "")
	content.Content(e)
	prolog := ""
	if hasProlog || attributes.NeedsXML11 || content.NeedsXML11 {
		prolog = `<?xml version="1.1"?>`
	}
	var parts []model.Value
	for _, text := range []string{
		prolog, e.Prefix, strings.TrimPrefix(string(attributes.Out), " "), string(content.Out),
	} {
		parts = append(parts, nil)
		if text != "" {
			parts[len(parts)-1] = &model.Scalar{Loc: at, Type: utf8String, Text: text}
		}
	}
	return model.Compose(at, t, model.Compose(at, t.Components[0].Type, parts...))
}

// NormalMarkup gives the Markup of a component the one form that it has in DER, which is that of its element in CRXER
// (RFC 4910 section 4.1.2). It gives nil after an error.
func (s *Schema) NormalMarkup(c *model.Component, v *model.Composite, findings *source.Findings) *model.Composite {
	var found source.Findings
	var document strings.Builder
	NewWriter(s, true).Document(c, v, &found)(func(piece []byte) { document.Write(piece) })
	*findings = append(*findings, found...)
	e, failure := xmltree.Parse(document.String(), limit.Nesting)
	if diag.HasErrors(found) || failure != nil {
		return nil
	}
	return markupValue(v.Loc, v.Type.(*model.Structure), e, true)
}

// IsDefault reports whether a value is the DEFAULT of its component, if only after its Markup is made normal.
func IsDefault(f model.NamedValue) bool {
	if f.Component.Default == nil || f.IsDefault() {
		return f.Component.Default != nil
	}
	usual := f.Component.Default
	return hasMarkup(usual) && model.Equal(withNormalMarkup(f.Value), withNormalMarkup(usual))
}

func hasMarkup(v model.Value) bool {
	switch final := model.Final(v).(type) {
	case *model.OpenValue:
		return hasMarkup(final.Value)
	case *model.Composite:
		inField := func(f model.NamedValue) bool { return hasMarkup(f.Value) }
		return model.SpecialOf(final.Type) == model.Markup || slices.ContainsFunc(final.Fields, inField)
	}
	return false
}

// withNormalMarkup gives a value in which all Markup is normal, as it must be for a comparison (section 9).
func withNormalMarkup(v model.Value) model.Value {
	switch final := model.Final(v).(type) {
	case *model.OpenValue:
		return &model.OpenValue{Type: final.Type, Value: withNormalMarkup(final.Value)}
	case *model.Composite:
		if model.SpecialOf(final.Type) == model.Markup {
			e, err := scalar.Markup(final)
			if err != nil {
				return v
			}
			e.Attrs = slices.DeleteFunc(e.Attrs, undeclaresDefault)
			return markupValue(final.Loc, final.Type.(*model.Structure), e, true)
		}
		normal := &model.Composite{Type: final.Type}
		for _, f := range final.Fields {
			f.Value = withNormalMarkup(f.Value)
			normal.Fields = append(normal.Fields, f)
		}
		return normal
	}
	return v
}

func undeclaresDefault(a xmltree.Attr) bool {
	return a.Space == xmltree.XMLNSNamespace && a.Prefix == "" && a.Value == ""
}

var utf8String = &model.Builtin{Kind: ast.UTF8String}

// selfContained checks that the names within an element use only prefixes that are declared within it (RFC 4910
// section 4.1.1).
func (d *decoder) selfContained(e *xmltree.Node, subject string, declared map[string]int) bool {
	count := func(step int) {
		for _, a := range e.Attrs {
			if a.Space == xmltree.XMLNSNamespace && a.Prefix == "" {
				declared[""] += step
			} else if a.Space == xmltree.XMLNSNamespace {
				declared[a.Local] += step
			}
		}
	}
	count(1)
	defer count(-1)
	bound := func(name xmltree.Name, at ast.Node) bool {
		if name.Space != "" && name.Space != xmltree.XMLNSNamespace && declared[name.Prefix] == 0 {
			d.errorf(at, diagcode.Constraint,
				"%s must be self-contained, but the namespace of %s is declared outside it", subject, name)
			return false
		}
		return true
	}
	ok := bound(e.Name, e)
	for _, a := range e.Attrs {
		ok = ok && bound(a.Name, a)
	}
	for child := range e.Elements() {
		ok = ok && d.selfContained(child, subject, declared)
	}
	return ok
}

// restrictMarkup checks an element against the ASN.1 type, if any, that a reference instruction gives its Markup
// (RFC 4911 sections 11 and 20).
func (d *decoder) restrictMarkup(e *xmltree.Node, c *model.Component) {
	t := d.schema.EmbeddedType(c)
	if t == nil {
		d.warnOfForeign(e, c)
		return
	}
	waiting := d.open
	d.open = nil
	path := d.path
	sealed := d.sealed
	d.sealed = e
	v := d.element(e, t)
	d.readOpenValues()
	d.open = waiting
	d.path = path
	d.sealed = sealed
	d.requireValid(t, v)
}

// warnOfForeign does so once for each reference.
func (d *decoder) warnOfForeign(e *xmltree.Node, c *model.Component) {
	if d.inASNX() || model.SpecialOf(model.Base(c.Type)) != model.Markup {
		return
	}
	reference := d.schema.foreignReference(c)
	if reference == nil || slices.Contains(d.unchecked, reference) {
		return
	}
	d.unchecked = append(d.unchecked, reference)
	d.findings.Warnf(d.at(e), diagcode.Unchecked,
		"%s: <%s> is not checked against %s, which is not defined in ASN.1 here", d.path, e.Name,
		cmp.Or(reference.ElementType, reference.Name.String())).Also(reference.Loc, "the reference is here")
}

// untypedContent keeps the value of an open type whose type nothing gives, as Markup.
func (d *decoder) untypedContent(e *xmltree.Node) model.Value {
	d.unknowns++
	if d.unknowns <= mostErrors {
		d.findings.Warnf(d.at(e), diagcode.UnknownExtension,
			"%s: neither a constraint nor xsi:type gives the type of <%s>; it is kept as Markup", d.path, e.Name)
	}
	whole := *e
	whole.Attrs = slices.Clone(e.Attrs)
	for outer := e.Parent; outer != nil && usesPrefixes(e); outer = outer.Parent {
		for _, a := range outer.Attrs {
			if a.Space == xmltree.XMLNSNamespace && whole.Attr(a.Space, a.Local) == nil {
				whole.Attrs = append(whole.Attrs, a)
			}
		}
	}
	return d.markup(&whole, model.Base(d.schema.Markup).(*model.Structure))
}

// usesPrefixes reports whether an element may need a namespace that is declared outside it, if only for its text.
func usesPrefixes(e *xmltree.Node) bool {
	isQualified := func(a xmltree.Attr) bool { return a.Space != "" || strings.Contains(a.Value, ":") }
	return e.Space != "" || strings.Contains(e.Content(), ":") || slices.ContainsFunc(e.Attrs, isQualified) ||
		slices.ContainsFunc(slices.Collect(e.Elements()), usesPrefixes)
}
