package golden

import (
	"bytes"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/input/frames"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/tools/message"
)

// testSchema gives the results of a message.Schema as values.
type testSchema struct{ *message.Schema }

// loadSchema reads all of a specification. The schema is nil if that has errors.
func loadSchema(config load.Config) (*testSchema, []diag.Diagnostic) {
	return loadFor(config, message.Need{ForXML: true, PrefersAll: true})
}

func loadFor(config load.Config, need message.Need) (*testSchema, []diag.Diagnostic) {
	schema, findings := message.Load(config, need)
	if schema == nil {
		return nil, findings
	}
	return &testSchema{schema}, findings
}

// collect gives all that an action writes and reports.
func collect(output message.Output, action func(message.Output)) (written []byte, findings []diag.Diagnostic) {
	output.Write = func(piece []byte) { written = append(written, piece...) }
	output.Report = func(found ...diag.Diagnostic) { findings = append(findings, found...) }
	output.Stops = func(d diag.Diagnostic) bool { return d.Severity == diag.Error }
	output.Ignores = func(diag.Code) bool { return false }
	output.IsClosed = func() bool { return false }
	action(output)
	return written, findings
}

// Decode gives a document in value notation, or in CRXER.
func (s *testSchema) Decode(name, data, typeName string, canonical bool) ([]byte, []diag.Diagnostic) {
	output := message.Output{Format: message.ASN1}
	if canonical {
		output = message.Output{Format: message.RXER, Canonical: true}
	}
	in := message.Input{Input: frames.New(name, nil, 0), Type: typeName, Text: data}
	return collect(output, func(o message.Output) { s.Convert(in, o) })
}

// Encode gives a value assignment in RXER or CRXER.
func (s *testSchema) Encode(value, component string, canonical bool) ([]byte, []diag.Diagnostic) {
	output := message.Output{Format: message.RXER, Canonical: canonical}
	return collect(output, func(o message.Output) { s.Schema.Encode(value, component, o) })
}

// convert takes text, or raw bytes, from one format to another.
func (s *testSchema) convert(
	typeName string, from message.Format, data []byte, output message.Output,
) ([]byte, []diag.Diagnostic) {
	in := message.Input{
		Input: frames.New("in", bytes.NewReader(data), 0), Type: typeName, Format: from, Text: string(data),
		Frames: frames.Options{IsBER: !from.Rules().IsPacked()},
	}
	return collect(output, func(o message.Output) { s.Convert(in, o) })
}

func sampleOf(config load.Config, name string, full bool, format message.Format) ([]byte, []diag.Diagnostic) {
	schema, findings := message.Load(config, message.Need{Type: name, ForXML: format.IsXML()})
	if schema == nil {
		return nil, findings
	}
	written, more := collect(message.Output{Format: format}, func(o message.Output) { schema.Sample(name, full, o) })
	return written, append(findings, more...)
}
