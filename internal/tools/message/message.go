// Package message encodes the values of a specification as RXER documents, and decodes such documents.
package message

import (
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/meaning/rules"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// Schema is a specification whose RXER encodings are unambiguous.
type Schema struct {
	spec  *build.Spec
	index *rxer.Schema
}

// Load reads a specification. The schema is nil if it has errors.
func Load(config load.Config) (*Schema, []diag.Diagnostic) {
	config.Format = load.ASN1
	spec := build.Build(load.Load(config), build.Options{Complete: true})
	schema, findings := For(spec)
	return schema, spec.Relocated(findings)
}

// For is Load for a complete model.
func For(spec *build.Spec) (*Schema, []diag.Diagnostic) {
	breaches := rules.EncodingBreaches(spec.Modules, spec.Breaches)
	findings := append(spec.ForUsers(), slices.DeleteFunc(breaches, build.IsForAuthors)...)
	if diag.HasErrors(findings) {
		return nil, findings
	}
	index := rxer.NewSchema(spec.Modules)
	index.Markup = resolve.Markup()
	return &Schema{spec, index}, findings
}

// EncodeValue writes a value that has no assignment as a standalone document.
func (s *Schema) EncodeValue(name string, t model.Type, v model.Value) ([]byte, []diag.Diagnostic) {
	root := rxer.Standalone(t)
	xml, findings := s.document(root, v, false, nil)
	if xml != nil && !s.readsBack(&model.Definition{Loc: t.Where(), Name: name}, root, xml, &findings) {
		xml = nil
	}
	return xml, findings
}

// Encode writes a value assignment as a standalone document, or as a top-level component if one is named.
func (s *Schema) Encode(value, component string, canonical bool) ([]byte, []diag.Diagnostic) {
	xml, findings := s.encode(value, component, canonical)
	return xml, s.spec.Relocated(findings)
}

func (s *Schema) encode(value, component string, canonical bool) ([]byte, []diag.Diagnostic) {
	var findings source.Findings
	d := s.spec.Value(value, &findings)
	if d == nil {
		return nil, findings
	}
	governors := []model.Type{d.Governor.(model.Type)}
	root := rxer.Standalone(governors[0])
	if component != "" {
		root = s.spec.Component(component, &findings)
		if root == nil {
			return nil, findings
		}
		governors = append(governors, root.Type)
		if root.Form != model.Element {
			findings.Errorf(root.Loc, diagcode.WrongKind,
				"%s is an attribute, and a document needs an element", component)
		} else if !sameType(governors[0], root.Type) {
			findings.Errorf(d.Loc, diagcode.BadValue, "%s is not of the type of the component %s", value, component).
				Also(root.Loc, "the component is here")
		}
	}
	checker := subtype.NewChecker()
	checker.Deep = true
	for _, t := range governors {
		checker.Walk(&subtype.Path{Label: d.Name}, t, d.Body, subtype.Tolerant, func(v subtype.Violation) {
			v.Report(&findings, diagcode.Violation)
		})
	}
	if diag.HasErrors(findings) {
		return nil, findings
	}
	v := d.Body.(model.Value)
	xml, findings := s.document(root, v, canonical, findings)
	if xml != nil && !s.readsBack(d, root, xml, &findings) {
		xml = nil
	}
	return xml, findings
}

// readsBack reports whether the document of a value decodes, which only a breach in the value can prevent.
func (s *Schema) readsBack(d *model.Definition, root *model.Component, xml []byte, findings *source.Findings) bool {
	var found source.Findings
	file, element := parse(d.Name, string(xml), &found)
	if element != nil && rxer.Decode(s.index, file, element, root, rxer.Options{}, &found) != nil {
		return true
	}
	first := found[slices.IndexFunc(found, func(f diag.Diagnostic) bool { return f.Severity == diag.Error })]
	f := findings.Errorf(d.Loc, diagcode.BadValue, "the encoding of %s would not be valid: %s", d.Name, first.Message)
	for _, breach := range s.spec.Breaches {
		isInItsFile := d.Syntax != nil && breach.Place.File == d.File.Name
		if isInItsFile && d.File.At(d.Syntax).Contains(d.File.Locate(breach.Place)) {
			f.Also(d.File.Locate(breach.Place), "%s", breach.Message)
		}
	}
	return false
}

// parse gives no element after an error.
func parse(name, data string, findings *source.Findings) (*source.File, *xmltree.Node) {
	text, failure := xmltree.Decode(data)
	file := &source.File{Name: name, Text: text}
	var element *xmltree.Node
	if failure == nil {
		element, failure = xmltree.ParseLazily(text, limit.Nesting)
	}
	if failure != nil {
		findings.Errorf(file.Between(failure.Offset, failure.Offset), failure.Code(diagcode.Malformed), "%v", failure)
		return file, nil
	}
	return file, element
}

func (s *Schema) document(
	root *model.Component, v model.Value, canonical bool, findings source.Findings,
) ([]byte, source.Findings) {
	var xml []byte
	rxer.NewWriter(s.index, canonical).Document(root, v, &findings)(func(piece []byte) { xml = append(xml, piece...) })
	if diag.HasErrors(findings) {
		return nil, findings
	}
	return xml, findings
}

func sameType(a, b model.Type) bool {
	x := model.Base(a)
	y := model.Base(b)
	return x == y || (model.IsOpen(x) && model.IsOpen(y)) || (model.KindOf(x) != 0 && subtype.SameType(x, y))
}

// Decode reads a document as a value of the named type or, without one, of the top-level component that
// its root names. It gives the value in ASN.1 value notation, or in CRXER.
func (s *Schema) Decode(name, data, typeName string, canonical bool) ([]byte, []diag.Diagnostic) {
	value, findings := s.decode(name, data, typeName, canonical)
	return value, s.spec.Relocated(findings)
}

func (s *Schema) decode(name, data, typeName string, canonical bool) ([]byte, []diag.Diagnostic) {
	var findings source.Findings
	file, element := parse(name, data, &findings)
	if element == nil {
		return nil, findings
	}
	root := s.root(file.At(element), element, typeName, &findings)
	if root == nil {
		return nil, findings
	}
	v := rxer.Decode(s.index, file, element, root, rxer.Options{}, &findings)
	// The component may have constraints that the named type lacks.
	component := s.index.Element(root.Name)
	isRetyped := typeName != "" && component != nil && component.Loc == root.Loc
	if v != nil && isRetyped && !isWithin(component, v, &findings) {
		v = nil
	}
	unknown := slices.IndexFunc(findings, func(d diag.Diagnostic) bool { return d.Code == diagcode.UnknownExtension })
	switch {
	case v == nil:
		return nil, findings
	case canonical && unknown >= 0:
		findings[unknown].Severity = diag.Error
		findings[unknown].Message = rxer.NoCanonicalForm
		return nil, findings
	case canonical:
		return s.document(root, v, true, findings)
	default:
		// Value notation has margins, but no end tags.
		room := make([]byte, 0, len(data)+len(data)/2)
		return append(asn1write.AppendValue(room, v), '\n'), findings
	}
}

func (s *Schema) root(
	at source.Loc, e *xmltree.Node, typeName string, findings *source.Findings,
) *model.Component {
	name := model.ExpandedName{Space: e.Space, Local: e.Local}
	component := s.index.Element(name)
	if typeName == "" {
		if component == nil {
			findings.Errorf(at, diagcode.Content, "no top-level component is named %s", name).
				Hint("give the type of a standalone document with --type")
			return nil
		}
		return component
	}
	t := s.spec.Type(typeName, findings)
	if t == nil {
		return nil
	}
	standalone := rxer.Standalone(t)
	switch {
	case name == standalone.Name:
		return standalone
	case component != nil && sameType(component.Type, standalone.Type):
		asComponent := *component
		asComponent.Type = standalone.Type
		return &asComponent
	}
	findings.Errorf(at, diagcode.Content,
		"the root is <%s>, but must be <value> or a top-level component of the type %s", name, typeName)
	return nil
}

func isWithin(c *model.Component, v model.Value, findings *source.Findings) bool {
	before := len(*findings)
	subtype.NewChecker().Walk(&subtype.Path{Label: c.Label()}, c.Type, v, subtype.Tolerant, func(v subtype.Violation) {
		v.Report(findings, diagcode.Constraint)
	})
	return len(*findings) == before
}
