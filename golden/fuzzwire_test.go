package golden

import (
	"bytes"
	"os"
	"slices"
	"testing"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/tools/message"
)

func FuzzBER(f *testing.F) { fuzzBinary(f, message.BER, message.DER) }

func FuzzPER(f *testing.F) { fuzzBinary(f, message.PER, message.UPER) }

var wireSeeds = []string{
	`numbers : { free -129, small 300, wide 99999999999999999999, from 5, real 1.5, item d, oid { 2 999 1 },
		arcs { 300 }, first TRUE, second { 1, 5 } }`,
	`numbers : { real { mantissa 3, base 2, exponent -200 } }`,
	`strings : { utf8 "é", ia5 "four", digits "04", bmp "Ω", any "😀", teletex "ü", named { b },
		bits '1'B, octets '01'H }`,
	`times : { utc "991231235959Z", general "20300101000000.5Z", day "2030-01-31", clock "24:00:00",
		both "1700-02-28T01:02:03", span "P1Y40DT0.25S" }`,
	`times : { any "R2/-0002-W10-3T10:15.5+01:30/+12345-102T11:00.0Z", lap "23:59.05-03" }`,
	`times : { any "19C/P1W" }`,
	`fields : { { id 1, urgent FALSE, value Numbers : { free 1 } }, { id 9, urgent TRUE, value NULL : NULL },
		{ id 2, urgent TRUE, within CONTAINING Strings : { octets ''H } }, { id 4, urgent FALSE, within '020105'H } }`,
	`others : { outside { identification syntax : { 2 999 }, data-value '00'H },
		pdv { identification fixed : NULL, data-value ''H }, instance { type-id { 2 999 }, value INTEGER : 5 } }`,
	`wrapped : CONTAINING bits : CONTAINING { small 1 }`,
	`bound : CONTAINING { octets '0102'H }`,
	`inner : far : NULL`,
}

func fuzzBinary(f *testing.F, first, second message.Format) {
	schema, findings := loadSchema(load.Config{FS: os.DirFS("wire"), Paths: []string{"schema.asn"}})
	requireNoError(f, findings, nil)
	for _, value := range wireSeeds {
		for _, format := range []message.Format{first, second} {
			encoding, findings := schema.convert("Message", message.ASN1, []byte(value), message.Output{Format: format})
			requireNoError(f, findings, []byte(value))
			f.Add(encoding, format == second)
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, isSecond bool) {
		if isSecond {
			requireSoundDecoding(t, schema, second, data)
		} else {
			requireSoundDecoding(t, schema, first, data)
		}
	})
}

func requireSoundDecoding(t *testing.T, schema *testSchema, from message.Format, data []byte) {
	t.Helper()
	to := func(format message.Format) ([]byte, []diag.Diagnostic) {
		written, findings := schema.convert("Message", from, data, message.Output{Format: format})
		if written == nil && !diag.HasErrors(findings) {
			t.Fatalf("there is neither %s nor an error", format)
		}
		printed(t, slices.Clone(findings))
		return written, findings
	}
	notation, remarks := to(message.ASN1)
	if diag.HasErrors(remarks) {
		return
	}
	own, findings := to(from)
	if diag.HasErrors(findings) {
		t.Fatalf("%s cannot be encoded again:\n%s", notation, briefly(findings))
	}
	if from == message.DER && findings == nil && !bytes.Equal(own, data) {
		t.Fatalf("DER becomes %X without a warning", own)
	}
	if again, findings := schema.convert("Message", from, own, message.Output{Format: from}); !bytes.Equal(again, own) {
		t.Fatalf("%X is not stable, but becomes %X\n%s", own, again, briefly(findings))
	}
	// What any format carries without a warning comes back from it.
	want, _ := to(message.DER)
	for _, format := range []message.Format{message.ASN1, message.XML, message.DER, message.PER, message.UPER} {
		written, findings := to(format)
		if findings != nil || want == nil || bytes.Contains(notation, []byte("within '")) {
			continue
		}
		got, findings := schema.convert("Message", format, written, message.Output{Format: message.DER})
		if !bytes.Equal(got, want) {
			t.Fatalf("%X becomes %X by way of %s %q\n%s", want, got, format, written, briefly(findings))
		}
	}
}
