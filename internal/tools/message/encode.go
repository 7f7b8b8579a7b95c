package message

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/tools/sample"
)

// Encode writes a value assignment. In XML it is a standalone document, or a top-level component if one is named.
func (s *Schema) Encode(value, component string, output Output) {
	var findings source.Findings
	d, root := s.assigned(value, component, &findings)
	if diag.HasErrors(findings) || d == nil {
		s.report(output, findings)
		return
	}
	if c := s.newConverter(d.Name, root, ASN1, output); c != nil {
		c.writeOwn(d, c.transcoder.Examine(d.Body.(model.Value), c.target()))
	}
}

// assigned finds a value and the root element for it, and checks the one against the other.
func (s *Schema) assigned(value, component string, findings *source.Findings) (*model.Definition, *model.Component) {
	d := s.spec.Value(value, findings)
	if d == nil {
		return nil, nil
	}
	governors := []model.Type{d.Governor.(model.Type)}
	root := rxer.Standalone(governors[0])
	if component != "" {
		root = s.element(component, findings)
		if root == nil {
			return nil, nil
		}
		governors = append(governors, root.Type)
		if !sameType(governors[0], root.Type) {
			findings.Errorf(d.Loc, diagcode.BadValue, "%s is not of the type of the component %s", value, component).
				Also(root.Loc, "the component is here")
		}
	}
	checker := subtype.NewChecker()
	checker.Deep = true
	for _, t := range governors {
		checker.Walk(&subtype.Path{Label: d.Name}, t, d.Body, subtype.Tolerant, func(v subtype.Violation) {
			v.Report(findings, diagcode.Violation)
		})
	}
	return d, root
}

// Sample writes a valid value of a type: the least one, or one with every optional part.
func (s *Schema) Sample(name string, full bool, output Output) {
	var findings source.Findings
	t := s.typeNamed(name, &findings)
	if t == nil {
		s.report(output, findings)
		return
	}
	c := s.newConverter(name, rxer.Standalone(t), ASN1, output)
	if c == nil {
		return
	}
	fits := func(t model.Type, v *model.Containing) bool { return c.transcoder.Fits(t, v, output.Format.Rules()) }
	options := sample.Options{Full: full, Fits: fits, IsText: !output.Format.IsBinary(), Embedder: s.index}
	v := sample.Of(name, t, options, &c.pending)
	c.isSample = true
	c.writeOwn(&model.Definition{Loc: t.Where(), Name: name}, v)
}

// writeOwn writes a value that comes from the specification.
func (c *converter) writeOwn(d *model.Definition, v model.Value) {
	c.isReadBack = c.Format.IsXML()
	message := c.render(v)
	if message != nil && c.isSample && sizeOf(message) > limit.Bytes {
		c.pending.Errorf(d.Loc, diagcode.TooLarge, "the sample %s in this format", sample.TooLarge)
		message = nil
	}
	if message != nil && c.isReadBack && !c.readsBack(d, message) {
		message = nil
	}
	c.end(message)
	c.finish()
}

func sizeOf(message rendering) (size int) {
	message(func(piece []byte) { size += len(piece) })
	return size
}

// readsBack reports whether the document of a value decodes, which only a breach in the value can prevent.
func (c *converter) readsBack(d *model.Definition, document rendering) bool {
	first := c.flawOf(document)
	if first == nil {
		return true
	}
	f := c.pending.Errorf(d.Loc, diagcode.BadValue, "the encoding of %s would not be valid: %s", d.Name, first.Message)
	for _, breach := range c.spec.Breaches {
		isInItsFile := d.Syntax != nil && breach.Place.File == d.File.Name
		if isInItsFile && d.File.At(d.Syntax).Contains(d.File.Locate(breach.Place)) {
			f.Also(d.File.Locate(breach.Place), "%s", breach.Message)
		}
	}
	return false
}

// flawOf gives the first error that decoding a document finds, or nil.
func (c *converter) flawOf(document rendering) *diag.Diagnostic {
	var xml strings.Builder
	document(func(piece []byte) { xml.Write(piece) })
	var found source.Findings
	file, element := parse("", xml.String(), &found)
	options := rxer.Options{ReadsContents: c.Format == XML, AcceptsGaps: c.Format == XML}
	if element != nil && rxer.Decode(c.index, file, element, c.root, options, &found) != nil {
		return nil
	}
	return &found[slices.IndexFunc(found, func(f diag.Diagnostic) bool { return f.Severity == diag.Error })]
}

// renderRead is render for a value that came as notation or as bytes, where any text will do for Markup.
func (c *converter) renderRead(v model.Value) rendering {
	message := c.render(v)
	if message == nil || !c.Format.IsXML() || !c.xml.HasUncheckedText() || c.transcoder.Log.HasErrors() {
		return message
	}
	if flaw := c.flawOf(message); flaw != nil {
		c.transcoder.Log.AddPlaced(diag.Diagnostic{
			Place: v.Where().Place(), Code: diagcode.Outside, Message: "the XML is not valid: " + flaw.Message,
		})
	}
	return message
}
