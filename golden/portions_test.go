package golden

import (
	"bytes"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/asnx/asnx/internal/input/load"
)

const logSchema = `Log DEFINITIONS AUTOMATIC TAGS ::= BEGIN
Entry ::= SEQUENCE { id [RXER:ATTRIBUTE] INTEGER (0..99999), text UTF8String, entry Entry OPTIONAL, ... }
Log ::= SEQUENCE OF entry Entry
Long ::= SEQUENCE (SIZE (1000..MAX)) OF entry Entry
Short ::= SEQUENCE (SIZE (1..1000)) OF entry Entry
Narrow ::= Log (WITH COMPONENT (WITH COMPONENTS { ..., id (0..1099) }))
END`

// A DOCTYPE keeps a document from being read in portions.
func TestALongListInPortionsIsAsIfReadWhole(t *testing.T) {
	files := fstest.MapFS{"log.asn": {Data: []byte(logSchema)}}
	schema, findings := loadSchema(load.Config{FS: files, Paths: []string{"log.asn"}})
	if schema == nil {
		t.Fatal(findings)
	}
	filler := strings.Repeat("x", 1000)
	entries := numbered(1100, `<entry id="%[2]d"><text>`+filler+`</text></entry>`)
	decoys := strings.Repeat(`<entry id="1"><text/></entry>`, 3000)
	for _, test := range []struct {
		name, typeName, rest string
		isValid              bool
	}{
		{"plain", "Log", "", true},
		{"a short last item", "Log", "<!--" + strings.Repeat(filler, 80) + `--><entry id="1"><text/></entry>`, true},
		{"items in a comment", "Log", "<!--" + decoys + "-->", true},
		{"items in character data", "Log", `<entry id="1"><text><![CDATA[` + decoys + "]]></text></entry>", true},
		{"an item in an item", "Log", `<entry id="1"><text>` + strings.Repeat(filler, 80) +
			`</text><entry id="2"><text>` + strings.Repeat(filler, 80) + "</text></entry></entry>", true},
		{"an unknown extension", "Log", `<entry id="1"><text/><later/></entry>`, true},
		{"a size that holds", "Long", "", true},
		{"a size that only portions meet", "Short", "", false},
		{"a constraint on the items", "Narrow", `<entry id="1100"><text/></entry>`, false},
		{"a fault", "Log", `<entry id="-1"><text/></entry>`, false},
		{"stray text", "Log", "stray", false},
		{"a second root", "Log", "</value><value>", false},
	} {
		document := "\n<value>\n" + entries + test.rest + "\n</value>\n"
		got, findings := schema.Decode("in.xml", document, test.typeName, false)
		want, wantFindings := schema.Decode("in.xml", "<!DOCTYPE value>"+document, test.typeName, false)
		if (got != nil) != test.isValid || !bytes.Equal(got, want) {
			t.Errorf("%s: %d bytes, but %d when read whole", test.name, len(got), len(want))
		}
		if diff := cmp.Diff(briefly(wantFindings), briefly(findings)); diff != "" {
			t.Errorf("%s (-whole +in portions):\n%s", test.name, diff)
		}
	}
}
