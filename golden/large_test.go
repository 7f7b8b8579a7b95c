package golden

import (
	"bytes"
	"errors"
	"fmt"
	"io"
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
		options := translate.Options{InPieces: true} //nolint:staticcheck // it must keep working
		inPieces, _ := translate.Translate(files, []string{path}, options)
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

// doubling is a module in which Big expands to some 10,000 components, deep within one another.
func doubling(imports, rest string) []byte {
	return []byte("D DEFINITIONS AUTOMATIC TAGS ::= BEGIN " + imports + "\nTwo { T } ::= SEQUENCE { a T, b T }\n" +
		"Big ::= " + strings.Repeat("Two { ", 13) + "Leaf" + strings.Repeat(" }", 13) + "\n" + rest + "\nEND")
}

func TestAStreamedDocumentIsTheSame(t *testing.T) {
	files := fstest.MapFS{"d.asn": {Data: doubling("", "Leaf ::= NULL")}}
	for i := range 200 { // enough for the memory of a batch to be used again
		files[fmt.Sprint("m", i, ".asn")] = &fstest.MapFile{
			Data: fmt.Appendf(nil, "M%d DEFINITIONS ::= BEGIN T%[1]d ::= NULL END", i),
		}
	}
	documents, _ := translate.Translate(files, []string{"."}, translate.Options{})
	if margin := "\n" + strings.Repeat(" ", 80) + "<"; !bytes.Contains(documents[0].XML, []byte(margin)) {
		t.Error("the first document has no wide margin")
	}
	next := 0
	translate.Stream(files, []string{"."}, translate.Options{}, func(d translate.Document, text io.WriterTo) {
		want := documents[next]
		next++
		for _, from := range []io.WriterTo{text, text, want} {
			var got bytes.Buffer
			n, err := from.WriteTo(&got)
			if err != nil || int(n) != len(want.XML) || !bytes.Equal(got.Bytes(), want.XML) || d.Path != want.Path {
				t.Errorf("%s: %d bytes of %d, and %v", d.Path, n, len(want.XML), err)
			}
			if _, err := from.WriteTo(fullDisk{}); !errors.Is(err, io.ErrShortWrite) {
				t.Errorf("%s: a full disk gives %v", d.Path, err)
			}
		}
	})
	if next != 201 {
		t.Errorf("%d documents", next)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

// The imports of a large document are guessed from its model, which also has the type of a COMPONENT-REF.
func TestALargeDocumentImportsOnlyWhatItRefersTo(t *testing.T) {
	other := func(name, body, components string) *fstest.MapFile {
		return &fstest.MapFile{Data: fmt.Appendf(nil, `%s DEFINITIONS AUTOMATIC TAGS ::= BEGIN %s
			ENCODING-CONTROL RXER TARGET-NAMESPACE "urn:%[1]s" %[3]s END`, name, body, components)}
	}
	files := fstest.MapFS{
		"a.asn": other("A", "Unseen ::= NULL", ""),
		"b.asn": other("B", "IMPORTS Unseen FROM A; Leaf ::= NULL", "COMPONENT top Unseen"),
		"d.asn": {Data: doubling(
			"IMPORTS Unseen FROM A Leaf FROM B;", "T ::= SEQUENCE { c [RXER:COMPONENT-REF top FROM B] Unseen }",
		)},
	}
	documents, findings := translate.Translate(files, []string{"d.asn"}, translate.Options{})
	if len(documents) != 1 {
		t.Fatal(findings)
	}
	text := string(documents[0].XML)
	hasLeaves := strings.Count(text, `ref="ns1:Leaf"`) == 1<<13 && strings.Contains(text, `xmlns:ns1="urn:B"`)
	if !hasLeaves || strings.Contains(text, "urn:A") {
		t.Errorf("the document starts with:\n%s", text[:600])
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
