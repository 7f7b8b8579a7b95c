package golden

import (
	"strings"
	"testing"

	"github.com/asnx/asnx/internal/input/load"
)

func TestDecodeListsAThousandFindings(t *testing.T) {
	const listed = 1000
	const module = `M DEFINITIONS ::= BEGIN
Digits ::= SEQUENCE OF n INTEGER (0..9)
Growing ::= SEQUENCE { ... }
END`
	fsys, paths := oneFile("m.asn1", []byte(module))
	schema, findings := loadSchema(load.Config{FS: fsys, Paths: paths})
	if schema == nil {
		t.Fatal(briefly(findings))
	}
	tests := []struct {
		name, typeName, child string
		children, findings    int
		words                 string
	}{
		{"bad text, all listed", "Digits", "<n>x</n>", listed, listed, "value[1000]"},
		{"bad text, too many", "Digits", "<n>x</n>", listed + 2, listed + 1, "has 2 more faults"},
		{"violations, all listed", "Digits", "<n>10</n>", listed, listed, "value[1000]"},
		{"violations, too many", "Digits", "<n>10</n>", listed + 2, listed + 1, "has 2 more faults"},
		{"unknown extensions", "Growing", "<n/>", listed + 2, 1, "1000 like this"},
	}
	for _, test := range tests {
		document := "<value>" + strings.Repeat(test.child, test.children) + "</value>"
		_, found := schema.Decode("in.xml", document, test.typeName, false)
		if len(found) != test.findings {
			t.Errorf("%s: %d findings, want %d", test.name, len(found), test.findings)
			continue
		}
		if !strings.Contains(briefly(found), test.words) {
			t.Errorf("%s: no finding says %q", test.name, test.words)
		}
	}
}
