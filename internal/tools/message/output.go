package message

import (
	"fmt"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/codec/transcode"
	"github.com/asnx/asnx/internal/model"
)

// Output says what is written, and where.
type Output struct {
	Format Format
	// Canonical asks for CRXER, and Hex for a line of hexadecimal digits in place of bytes.
	Canonical, Hex bool
	// KeepsGoing also writes a message that breaks a constraint, and goes on after any that is faulty.
	KeepsGoing bool
	// Write gets the messages, piece by piece.
	Write func([]byte)
	// IsClosed tells that nothing more can be written.
	IsClosed func() bool
	// Report gets the findings about each message in turn. Stops tells those that count as errors.
	Report func(...diag.Diagnostic)
	Stops  func(diag.Diagnostic) bool
	// Ignores tells the warnings that nobody wants to hear of.
	Ignores func(diag.Code) bool
}

// rendering writes a message that is ready. It holds until the next one is made.
type rendering func(write func([]byte))

func ready(message []byte) rendering { return func(write func([]byte)) { write(message) } }

// converter takes values of one type to an output.
type converter struct {
	*Schema
	Output
	from       Format
	root       *model.Component
	transcoder *transcode.Transcoder
	xml        *rxer.Writer
	// pending has the findings about the message at hand that the log does not.
	pending source.Findings
	// relocate, if not nil, mends the places of those findings.
	relocate func(*diag.Diagnostic)
	text     []byte // the memory of the latest message
	written  int
	// isReadBack says that XML is decoded again before it is printed, which finds its faults.
	isReadBack bool
	// isSample says that the limit of size holds for the message as it is written.
	isSample bool
}

// newConverter gives nil after reporting that the type has no encoding in some format.
func (s *Schema) newConverter(name string, root *model.Component, from Format, output Output) *converter {
	c := &converter{Schema: s, Output: output, from: from, root: root}
	c.transcoder = transcode.New(name, root.Type, s.spec.Modules)
	if !c.transcoder.Supports(from.Rules()) || !c.transcoder.Supports(output.Format.Rules()) {
		c.end(nil)
		return nil
	}
	return c
}

// shortName is that of a type without its module.
func shortName(name string, t model.Type) string {
	if ref, isReference := t.(*model.Ref); isReference {
		return strings.TrimPrefix(name, ref.Def.Module.Name+".")
	}
	return name
}

func (c *converter) target() transcode.Target {
	return transcode.Target{
		Rules: c.Format.Rules(), IsXML: c.Format.IsXML(), IsCanonical: c.Canonical,
		ShowsContents: c.Format == ASN1 || c.Format == XML, Schema: c.index, Root: c.root,
		WarnsOfGaps: c.Format == RXER && !c.isReadBack,
	}
}

// render gives a message in the format of the output, or nil after an error.
func (c *converter) render(v model.Value) rendering {
	if v == nil || (c.transcoder.Log.HasErrors() && !c.KeepsGoing) {
		return nil
	}
	v = c.transcoder.Pack(v, c.target(), c.from.Rules())
	switch {
	case v == nil:
		return nil
	case c.Format == ASN1:
		return c.notation(v)
	case c.Format.IsXML():
		return c.document(v)
	}
	octets := c.transcoder.Encode(c.Format.Rules(), v)
	if octets == nil {
		return nil
	}
	if c.Hex {
		c.text = fmt.Appendf(c.text[:0], "%X\n", octets)
		return ready(c.text)
	}
	if c.written == 1 && c.Format.Rules().IsPacked() {
		c.pending.Warnf(model.Loc{}, diagcode.NotCarried,
			"nothing says where one message in PER ends and the next starts").
			Hint("with --hex, each has a line of its own")
	}
	return ready(octets)
}

func (c *converter) notation(v model.Value) rendering {
	c.text = append(asn1write.AppendValue(c.text[:0], v), '\n')
	return ready(c.text)
}

func (c *converter) document(v model.Value) rendering {
	if c.xml == nil {
		c.xml = rxer.NewWriter(c.index, c.Canonical)
	}
	var found source.Findings
	document := c.xml.Document(c.root, v, &found)
	for _, d := range found {
		c.transcoder.Log.AddPlaced(d)
	}
	if diag.HasErrors(found) {
		return nil
	}
	return document
}

// end reports the findings about a message, writes it unless they forbid that, and tells whether to go on.
func (c *converter) end(message rendering) bool {
	listed, beyond := c.transcoder.Log.End()
	listed = append(source.Finish(c.pending), listed...)
	c.pending = nil
	for i := 0; c.relocate != nil && i < len(listed); i++ {
		c.relocate(&listed[i])
	}
	isSound := !slices.ContainsFunc(listed, c.Stops) && !slices.ContainsFunc(beyond, c.Stops)
	if len(listed) > 0 {
		c.Report(c.spec.Relocated(listed)...)
	}
	if message != nil && (isSound || c.KeepsGoing) {
		if c.Canonical && c.written > 0 { // CRXER has no line feed at its end
			c.Write([]byte{'\n'})
		}
		message(c.Write)
		c.written++
	}
	return (isSound || c.KeepsGoing) && !c.IsClosed()
}

// finish follows the last message.
func (c *converter) finish() { c.Report(c.transcoder.Log.Unlisted(c.Ignores)...) }

func (s *Schema) report(output Output, findings source.Findings) {
	output.Report(s.spec.Relocated(source.Finish(findings))...)
}
