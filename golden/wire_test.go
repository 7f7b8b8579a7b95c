package golden

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/frames"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/tools/message"
	"github.com/asnx/asnx/internal/tools/reverse"
	"github.com/asnx/asnx/translate"
)

var binaryFormats = []message.Format{message.DER, message.PER, message.UPER}

func onTheWire(t *testing.T, config load.Config, verb string, operands []string, data []byte) string {
	t.Helper()
	name := operands[0]
	schema, findings := loadFor(config, message.Need{Type: name, ForXML: true, PrefersAll: true})
	if schema == nil {
		return briefly(findings)
	}
	if verb == "wire" {
		return encodingsOf(t, schema, name, data)
	}
	var from, to message.Format
	if err := errors.Join(from.Set(operands[1]), to.Set(operands[2])); err != nil {
		t.Fatal(err)
	}
	in := message.Input{
		Input: frames.New("in", bytes.NewReader(data), 0), Type: name, Format: from, Text: string(data),
		Frames: frames.Options{Form: frames.Hex, ByLine: true, IsBER: !from.Rules().IsPacked()},
	}
	output := message.Output{Format: to, Hex: true, KeepsGoing: from != message.RXER}
	written, findings := collect(output, func(o message.Output) { schema.Convert(in, o) })
	return strings.ReplaceAll(string(written), `<?xml version="1.0" encoding="UTF-8"?>`+"\n", "") + briefly(findings)
}

// encodingsOf gives a line for each value.
func encodingsOf(t *testing.T, schema *testSchema, name string, values []byte) (table string) {
	t.Helper()
	for value := range bytes.Lines(values) {
		var cells []string
		var remarks []diag.Diagnostic
		for _, format := range binaryFormats {
			encoding, findings := schema.convert(name, message.ASN1, value, message.Output{Format: format})
			remarks = append(remarks, findings...)
			cells = append(cells, fmt.Sprintf("%s %s", format, cmp.Or(shortHex(encoding), "-")))
			if encoding != nil && findings == nil {
				requireWayBack(t, schema, name, format, encoding)
			}
		}
		table += strings.Join(cells, "  ") + "\n" + briefly(remarks)
	}
	return table
}

func shortHex(octets []byte) string {
	const longest = 60
	if len(octets) <= longest {
		return fmt.Sprintf("%X", octets)
	}
	return fmt.Sprintf("%X...%X (%d)", octets[:8], octets[len(octets)-8:], len(octets))
}

// requireWayBack checks that an encoding of ours is read without a finding, and is written again as it was.
func requireWayBack(t rapid.TB, schema *testSchema, name string, format message.Format, encoding []byte) {
	t.Helper()
	again, findings := schema.convert(name, format, encoding, message.Output{Format: format})
	if findings != nil || !bytes.Equal(again, encoding) {
		t.Fatalf("%s %X of %s becomes %X\n%s", format, encoding, name, again, briefly(findings))
	}
	notation, _ := schema.convert(name, format, encoding, message.Output{Format: message.ASN1})
	again, findings = schema.convert(name, message.ASN1, notation, message.Output{Format: format})
	if !bytes.Equal(again, encoding) {
		t.Fatalf("%s %X of %s becomes %X by way of\n%s%s", format, encoding, name, again, notation, briefly(findings))
	}
}

func TestGeneratedValuesSurviveEachBinaryFormat(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		fsys, paths := oneFile("m", generatedModule(t)(""))
		schema, findings := loadSchema(load.Config{FS: fsys, Paths: paths})
		requireNoError(t, findings, nil)
		want, _ := schema.Encode("v", "", true)
		for _, format := range binaryFormats {
			encoding, findings := collect(message.Output{Format: format}, func(o message.Output) {
				schema.Schema.Encode("v", "", o)
			})
			if findings != nil {
				t.Skip(briefly(findings)) // a local time, say, or a character that TeletexString has no octet for
			}
			requireWayBack(t, schema, "Root", format, encoding)
			got, _ := schema.convert("Root", format, encoding, message.Output{Format: message.RXER, Canonical: true})
			if !bytes.Equal(got, want) {
				t.Fatalf("%s %X is another value than\n%s\nnamely\n%s", format, encoding, want, got)
			}
		}
	})
}

// encodedSamples gives the least and the full sample of each named type in each binary format, or else why not.
func encodedSamples(config load.Config, names []string) (lines []string) {
	whole, _ := loadFor(config, message.Need{PrefersAll: true})
	for _, name := range names {
		schema := whole
		if schema == nil {
			schema, _ = loadFor(config, message.Need{Type: name})
		}
		for i := 0; schema != nil && i < 2*len(binaryFormats); i++ {
			format := binaryFormats[i/2]
			output := message.Output{Format: format, Hex: true}
			encoding, _ := collect(output, func(o message.Output) { schema.Sample(name, i%2 == 1, o) })
			lines = append(lines, fmt.Sprintf("%s %s %s", name, format, encoding))
		}
	}
	return lines
}

func TestSamplesHaveTheSameEncodingsAfterTheWayBack(t *testing.T) {
	var encodings atomic.Int64
	t.Run("modules", func(t *testing.T) {
		for _, name := range inputs(t, "translate", ".asn1") {
			t.Run(name, func(t *testing.T) {
				t.Parallel()
				encodings.Add(int64(requireSameEncodings(t, read(t, name))))
			})
		}
	})
	if encodings.Load() < 1000 {
		t.Errorf("only %d encodings were compared", encodings.Load())
	}
}

// requireSameEncodings holds a module against its ASN.X, and against the ASN.1 of that. It counts the encodings.
func requireSameEncodings(t *testing.T, original []byte) (count int) {
	t.Helper()
	configOf := func(data []byte) load.Config {
		fsys, paths := oneFile("m", data)
		return load.Config{FS: fsys, Paths: paths, Format: load.ASN1}
	}
	var names []string
	for _, m := range build.Build(load.Load(configOf(original)), build.Options{Complete: true}).Targets {
		for _, d := range m.Definitions {
			if d.Kind.IsType() {
				names = append(names, m.Name+"."+d.Name)
			}
		}
	}
	want := encodedSamples(configOf(original), names)
	document := []byte(asnx(t, original, translate.Options{}))
	files, findings := reverse.ToASN1(configOf(document))
	requireNoError(t, findings, original)
	var back []byte
	for _, f := range files {
		back = append(back, f.Data...)
	}
	for _, schema := range [][]byte{document, back} {
		if diff := gocmp.Diff(want, encodedSamples(configOf(schema), names)); diff != "" {
			t.Errorf("(-original +with this schema):\n%s\n%s", diff, schema)
		}
	}
	return strings.Count(strings.Join(want, ""), "\n")
}

const recordsSchema = `M DEFINITIONS AUTOMATIC TAGS ::= BEGIN
File ::= SEQUENCE OF batch SEQUENCE OF record SEQUENCE {
    id INTEGER (0..999999), name IA5String (FROM (" ".."z" | {0, 1})),
    notes OCTET STRING (CONTAINING BOOLEAN) OPTIONAL }
END`

// records gives a value of over a megabyte in any rules, in the middle of which one record is as given.
func records(odd string) []byte {
	const record = `record { id %d, name "the record that comes after %d, and has a name of some length" }, `
	batch := "batch { " + numbered(99, record)
	plain := strings.Repeat(batch+`record { id 0, name "" } }, `, 120)
	return []byte("{ " + plain + batch + "record " + odd + " }, " + plain + "batch {} }")
}

func TestLargeMessagesAreAsSmallOnes(t *testing.T) {
	fsys, paths := oneFile("m", []byte(recordsSchema))
	schema, _ := loadSchema(load.Config{FS: fsys, Paths: paths})
	for _, odd := range []string{
		`{ id 1, name { "a control character needs XML 1.1: ", {0, 1} } }`,
		`{ id 1, name "this one has a value within", notes CONTAINING TRUE }`,
	} {
		value := records(odd)
		for _, from := range []message.Format{message.DER, message.UPER} {
			encoding, _ := schema.convert("File", message.ASN1, value, message.Output{Format: from})
			if len(encoding) < 1<<20 {
				t.Fatalf("the message has only %d octets", len(encoding))
			}
			for _, to := range []message.Format{message.XML, message.ASN1, message.PER} {
				want, _ := schema.convert("File", message.ASN1, value, message.Output{Format: to})
				got, findings := schema.convert("File", from, encoding, message.Output{Format: to})
				if !bytes.Equal(got, want) || findings != nil {
					t.Errorf("%s, from %s to %s: %d octets for %d\n%s", odd, from, to, len(got), len(want),
						briefly(findings))
				}
			}
		}
	}
	output := message.Output{Format: message.DER, KeepsGoing: true}
	faulty, _ := schema.convert("File", message.ASN1,
		records(`{ id 1000000, name "this one breaks a constraint" }`), output)
	written, findings := schema.convert("File", message.DER, faulty, message.Output{Format: message.XML})
	if written != nil || !strings.Contains(briefly(findings), "File[121][100].id, at byte") {
		t.Errorf("a broken constraint gives %d octets and\n%s", len(written), briefly(findings))
	}
}

func TestLimitsOfBinaryMessages(t *testing.T) {
	fsys, paths := oneFile("m", []byte(`M DEFINITIONS AUTOMATIC TAGS ::= BEGIN
Nulls ::= SEQUENCE OF NULL
Dots ::= IA5String (FROM ("."))
Deep ::= SEQUENCE OF Deep
Shell ::= OCTET STRING (CONTAINING SEQUENCE { inner Shell OPTIONAL })
Number ::= INTEGER
Growing ::= SEQUENCE { ... }
END`))
	schema, _ := loadSchema(load.Config{FS: fsys, Paths: paths})
	shell := []byte{0x01, 0x00}
	for range 200 {
		size := len(shell) + 1
		shell = append([]byte{0x80 | byte(size>>8), byte(size), 0x80}, shell...)
	}
	repeated := func(octets string, count int) []byte { return bytes.Repeat([]byte(octets), count) }
	for _, test := range []struct {
		name    string
		format  message.Format
		message []byte
		want    diag.Code
	}{
		{"Nulls", message.UPER, repeated("\xC4", 1000), diagcode.TooManyValues},
		{"Dots", message.UPER, repeated("\xC4", 1000), diagcode.TooManyValues},
		{"Nulls", message.BER, slices.Concat([]byte{0x30, 0x80}, repeated("\x05\x00", 1_000_001)),
			diagcode.TooManyValues},
		{"Deep", message.BER, repeated("\x30\x80", 300), diagcode.TooDeep},
		{"Growing", message.BER, slices.Concat(repeated("\x30\x80", 300), make([]byte, 600)), diagcode.TooDeep},
		{"Deep", message.UPER, repeated("\x01", 300), diagcode.TooDeep},
		{"Shell", message.PER, shell, diagcode.TooDeep},
		{"Number", message.BER, slices.Concat([]byte{0x02, 0x82, 0x20, 0}, repeated("\x11", 0x2000)), diagcode.TooLong},
		{"Number", message.BER, []byte("\x02\x84\x7F\xFF\xFF\xFF\x01"), diagcode.BadEncoding},
	} {
		written, findings := schema.convert(test.name, test.format, test.message, message.Output{Format: message.ASN1})
		if written != nil || len(findings) != 1 || findings[0].Code != test.want {
			t.Errorf("%s in %s gives %d octets and %.300s", test.name, test.format, len(written), briefly(findings))
		}
	}
}

func TestDefaultsWithinDefaultsAreComparedOnce(t *testing.T) {
	fsys, paths := oneFile("m", []byte(`M DEFINITIONS AUTOMATIC TAGS ::= BEGIN
Chain ::= SEQUENCE { next CHOICE { none NULL, last NULL, more Chain } DEFAULT none : NULL }
END`))
	schema, _ := loadSchema(load.Config{FS: fsys, Paths: paths})
	const links = 64 // each has the bits 110
	value := strings.Repeat("{ next more : ", links) + "{ next last : NULL }" + strings.Repeat("}", links)
	want := append(bytes.Repeat([]byte{0xDB, 0x6D, 0xB6}, links/8), 0xA0)
	got, findings := schema.convert("Chain", message.ASN1, []byte(value), message.Output{Format: message.UPER})
	if !bytes.Equal(got, want) {
		t.Fatalf("the encoding is %X\n%s", got, briefly(findings))
	}
	der, _ := schema.convert("Chain", message.UPER, got, message.Output{Format: message.DER})
	requireWayBack(t, schema, "Chain", message.DER, der)
}
