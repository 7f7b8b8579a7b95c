package golden

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/translate"
)

func TestPiecesAreTheDocument(t *testing.T) {
	files := fstest.MapFS{
		"large.asn": {Data: []byte("L DEFINITIONS ::= BEGIN\n" + numbered(3000, "T%[2]d ::= SET { a NULL }") + "END")},
		"empty.asn": {Data: []byte("E DEFINITIONS ::= BEGIN END")},
		"newer.asn": {Data: []byte("N DEFINITIONS ::= BEGIN bell IA5String ::= {0, 7} END")},
	}
	for _, path := range []string{"large.asn", "empty.asn", "."} {
		whole, _ := translate.Translate(files, []string{path}, translate.Options{})
		inPieces, _ := translate.Translate(files, []string{path}, translate.Options{InPieces: true})
		if len(whole) == 0 || len(whole) != len(inPieces) {
			t.Fatalf("%s gives %d documents, and %d in pieces", path, len(whole), len(inPieces))
		}
		for i, d := range inPieces {
			if d.XML != nil || whole[i].Pieces != nil || !bytes.Equal(bytes.Join(d.Pieces, nil), whole[i].XML) {
				t.Errorf("the pieces of %s are not its document", d.Module)
			}
		}
		var want, got bytes.Buffer
		if translate.Combine(&want, whole) != nil || translate.Combine(&got, inPieces) != nil {
			t.Fatal("cannot combine")
		}
		if !bytes.Equal(want.Bytes(), got.Bytes()) {
			t.Errorf("%s is combined otherwise from pieces", path)
		}
	}
}

const listSchema = `M DEFINITIONS AUTOMATIC TAGS ::= BEGIN
IMPORTS Markup FROM AdditionalBasicDefinitions;
C ::= CLASS { &id INTEGER UNIQUE, &T }
Kinds C ::= { { &id 1, &T INTEGER (0..298) } }
Numbers ::= SEQUENCE OF n INTEGER (0..298)
Opens ::= SEQUENCE OF o SEQUENCE { id C.&id ({Kinds}), held C.&T ({Kinds}{@.id}) }
Text ::= Markup
END`

func TestDecodeOfALongList(t *testing.T) {
	files := fstest.MapFS{"m.asn": {Data: []byte(listSchema)}}
	schema, findings := loadSchema(load.Config{FS: files, Paths: []string{"m.asn"}})
	if schema == nil {
		t.Fatal(findings)
	}
	for _, test := range []struct{ typeName, item, written, fault string }{
		{"Numbers", "<n>%[2]d</n>", "n %d", "value[300]: "},
		{"Opens", "<o><id>1</id><held>%[2]d</held></o>", " : %d", "value[300].held: "},
		{"Text", "<n>%[2]d</n>", "<n>%d</n>", ""},
	} {
		value, _ := schema.Decode("in.xml", "<value>"+numbered(299, test.item)+"</value>", test.typeName, false)
		rest := string(value)
		for i := range 299 {
			var isNext bool
			if _, rest, isNext = strings.Cut(rest, fmt.Sprintf(test.written, i)); !isNext {
				t.Fatalf("%s lacks item %d:\n%s", test.typeName, i, value)
			}
		}
		if test.fault == "" {
			continue
		}
		_, findings = schema.Decode("in.xml", "<value>"+numbered(300, test.item)+"</value>", test.typeName, false)
		if len(findings) != 1 || !strings.HasPrefix(findings[0].Message, test.fault) {
			t.Errorf("%s: the last item gives %v", test.typeName, findings)
		}
	}
}

func TestEachOpenTypeIsReportedWithItsOwnPath(t *testing.T) {
	files := fstest.MapFS{"m.asn": {Data: []byte(listSchema)}}
	schema, _ := loadSchema(load.Config{FS: files, Paths: []string{"m.asn"}})
	document := "<value>" + numbered(3, "<o><id>1</id><held>x%[2]d</held></o>") + "</value>"
	_, findings := schema.Decode("in.xml", document, "Opens", false)
	if len(findings) != 3 {
		t.Fatal(findings)
	}
	for i, f := range findings {
		if !strings.HasPrefix(f.Message, fmt.Sprintf("value[%d].held: ", i+1)) {
			t.Errorf("finding %d is %q", i, f.Message)
		}
	}
}
