package message

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// convertDocuments reads XML. Documents may follow one another, as they are printed for several messages.
func (s *Schema) convertDocuments(in Input, output Output) {
	if s.convertLongList(in, output) {
		return
	}
	converters := map[*model.Component]*converter{}
	var c *converter
	written := 0
	for text, linesBefore := range documentsIn(in.Text) {
		var findings source.Findings
		relocate := func(d *diag.Diagnostic) {
			if d.Place.File == in.Name() && d.Place.Line > 0 {
				d.Place.Line += linesBefore
			}
		}
		file, element := parse(in.Name(), text, &findings)
		var root *model.Component
		if element != nil {
			root = s.rootOf(file.At(element), element, in, &findings)
		}
		if root == nil {
			for i := range findings {
				relocate(&findings[i])
			}
			s.report(output, findings)
			if !output.KeepsGoing {
				break
			}
			continue
		}
		named := s.index.Element(root.Name)
		if converters[named] == nil {
			first := s.newConverter(root.Label(), root, in.Format, output)
			if first == nil {
				return
			}
			first.pending = findings
			converters[named] = first
		}
		c = converters[named]
		c.relocate = relocate
		c.written = written
		goesOn := c.end(c.fromDocument(in, file, element))
		written = c.written
		if !goesOn {
			break
		}
	}
	if c != nil {
		c.finish()
	}
}

// documentsIn yields each document with the number of lines before it. Unless the text is one document, a declaration
// at the start of a line starts another, if it is not within a comment or a section of character data.
func documentsIn(text string) iter.Seq2[string, int] {
	const declaration = "\n<?xml version="
	return func(yield func(string, int) bool) {
		if strings.Contains(text, declaration) {
			if _, whole := parse("", text, new(source.Findings)); whole != nil {
				yield(text, 0)
				return
			}
		}
		lines := 0
		for searched := 0; ; {
			at := strings.Index(text[searched:], declaration)
			if at < 0 {
				yield(text, lines)
				return
			}
			end := searched + at + 1
			if reach := literalReach(text, searched, end); reach > end {
				searched = reach
				continue
			}
			if xmltree.Trim(text[:end]) == "" {
				searched = end
				continue
			}
			if !yield(text[:end], lines) {
				return
			}
			lines += strings.Count(text[:end], "\n")
			text = text[end:]
			searched = 0
		}
	}
}

// literalReach passes the comments and the sections of character data that start before an end, and gives where the
// last of them ends.
func literalReach(text string, from, end int) int {
	for from < end {
		at := strings.Index(text[from:end], "<!")
		if at < 0 {
			break
		}
		from += at + len("<!")
		for opening, closing := range map[string]string{"--": "-->", "[CDATA[": "]]>"} {
			if strings.HasPrefix(text[from:], opening) {
				before, _, _ := strings.Cut(text[from:], closing)
				from += len(before)
			}
		}
	}
	return from
}

// isDirect reports whether a value goes from its document to the output as it is. Value notation and CRXER have nowhere
// to keep an unknown extension, and need no further step.
func isDirect(in Input, out Output) bool {
	return (out.Format == ASN1 || out.Canonical) && in.Format != XML && !out.KeepsGoing
}

func optionsFor(in Input, out Output) rxer.Options {
	// Bytes depend on which type an open type is taken for, and so do the octets that rxer has for a CONTAINING.
	fixesTypes := out.Format.IsBinary() || (in.Format == XML && out.Format != XML)
	return rxer.Options{
		KeepsUnknown: out.Format != ASN1 && !out.Canonical, ReadsContents: in.Format != RXER,
		GuessesNoType:    out.Format.IsXML() && !out.Canonical,
		AcceptsGaps:      in.Format == XML,
		WarnsOfTies:      fixesTypes,
		SkipsConstraints: in.Format == XML || out.KeepsGoing,
	}
}

func (c *converter) fromDocument(in Input, file *source.File, element *xmltree.Node) rendering {
	v := rxer.Decode(c.index, file, element, c.root, optionsFor(in, c.Output), &c.pending)
	if v == nil {
		return nil
	}
	// The component may have constraints that the named type lacks.
	if component := c.retyped(in, c.root); component != nil && !isWithin(component, v, &c.pending) && !c.KeepsGoing {
		return nil
	}
	unknown := slices.IndexFunc(c.pending, func(d diag.Diagnostic) bool { return d.Code == diagcode.UnknownExtension })
	if c.Canonical && unknown >= 0 {
		c.pending[unknown].Severity = diag.Error
		c.pending[unknown].Message = rxer.NoCanonicalForm
		return nil
	}
	if !isDirect(in, c.Output) {
		v = c.transcoder.Examine(v, c.target())
	}
	if c.Format != ASN1 {
		return c.render(v)
	}
	if v == nil || (c.transcoder.Log.HasErrors() && !c.KeepsGoing) {
		return nil
	}
	// Value notation has margins, but no end tags.
	c.text = slices.Grow(c.text[:0], len(file.Text)+len(file.Text)/2)
	return c.notation(v)
}

// retyped gives the top-level component for whose own type the root has the named one, or nil.
func (s *Schema) retyped(in Input, root *model.Component) *model.Component {
	if in.Type == "" || in.Component != "" {
		return nil
	}
	for _, component := range s.index.Elements(root.Name) {
		if component.Loc == root.Loc {
			return component
		}
	}
	return nil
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
		at := file.Between(failure.Offset, failure.Offset)
		if !strings.HasPrefix(xmltree.Trim(text), "<") && !utf8.ValidString(data) {
			at = model.Loc{File: &source.File{Name: name}}
		}
		f := findings.Errorf(at, failure.Code(diagcode.Malformed), "%v", failure)
		if !strings.HasPrefix(xmltree.Trim(text), "<") {
			f.Hint("if this is no XML, say what it is with --from: ber, der, per, uper or asn1")
		}
		return file, nil
	}
	return file, element
}

func isWithin(c *model.Component, v model.Value, findings *source.Findings) bool {
	before := len(*findings)
	subtype.NewChecker().Walk(&subtype.Path{Label: c.Label()}, c.Type, v, subtype.Tolerant, func(v subtype.Violation) {
		v.Report(findings, diagcode.Constraint)
	})
	return len(*findings) == before
}
