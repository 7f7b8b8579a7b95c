package message

import (
	"cmp"
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/codec/transcode"
	"github.com/asnx/asnx/internal/input/frames"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/parser"
)

// Input says what is read.
type Input struct {
	*frames.Input
	// Type and Component may be empty for XML, whose root element can name a top-level component.
	Type, Component string
	// Format is 0 for XML of either kind.
	Format Format
	// Frames is for a binary format, and Text is all of any other.
	Frames frames.Options
	Text   string
}

// Need gives what a schema must have to take an input to a format.
func (in Input) Need(to Format) Need {
	isXML := in.Format == 0 || in.Format.IsXML()
	need := Need{Type: in.Type, Component: in.Component, ForXML: isXML || to.IsXML(), PrefersAll: isXML}
	if isXML {
		need.Documents = in.Text
	}
	return need
}

// Convert takes each message of an input to an output.
func (s *Schema) Convert(in Input, output Output) {
	if in.Format == 0 || in.Format.IsXML() {
		s.convertDocuments(in, output)
		return
	}
	var findings source.Findings
	root := s.rootFor(in.Type, in.Component, &findings)
	if root == nil {
		s.report(output, findings)
		return
	}
	c := s.newConverter(shortName(cmp.Or(in.Type, in.Component), root.Type), root, in.Format, output)
	if c == nil {
		return
	}
	if in.Format == ASN1 {
		c.convertNotation(in)
	} else {
		c.convertBinary(in)
	}
	c.finish()
}

func (c *converter) convertBinary(in Input) {
	rules := in.Format.Rules()
	log := c.transcoder.Log
	number := 0
	// A message is not written if its padding counts as an error.
	in.Frames.AwaitsPadding = c.Stops(diag.Diagnostic{Severity: diag.Warning, Code: diagcode.Trailing})
	for frame := range in.Input.Frames(in.Frames) {
		var message rendering
		if frame.Octets != nil {
			number++
			log.Begin(transcode.Origin{
				Place: frame.Place, Offset: frame.Offset, Number: number, InBits: rules.IsPacked(),
				HasLines: frame.HasLines,
			})
			message = c.renderRead(c.transcoder.Decode(rules, frame.Octets))
		}
		if frame.Finding != nil {
			log.Add(*frame.Finding)
		}
		if !c.end(message) {
			return
		}
	}
}

func (c *converter) convertNotation(in Input) {
	file, values, findings := parser.ParseValues(in.Name(), in.Text)
	if values == nil && !diag.HasErrors(findings) {
		findings = append(findings, diag.Diagnostic{
			Place: diag.Place{File: in.Name()}, Code: diagcode.BadInput, Message: "there is no value in this input",
		})
	}
	c.pending = findings
	if !c.end(nil) {
		return
	}
	home := c.root.Module
	if ref, isReference := c.root.Type.(*model.Ref); isReference {
		home = ref.Def.Module
	}
	read := c.spec.Values(file, home)
	for _, written := range values {
		v, findings := read(written, c.root.Type)
		c.pending = slices.DeleteFunc(findings, build.IsForAuthors)
		var message rendering
		if !diag.HasErrors(c.pending) {
			message = c.renderRead(c.transcoder.Examine(v, c.target()))
		}
		if !c.end(message) {
			return
		}
	}
}
