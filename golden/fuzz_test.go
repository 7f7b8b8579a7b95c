package golden

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/asnx/asnx/check"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/input/extract"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/internal/tools/reverse"
	"github.com/asnx/asnx/parser"
	"github.com/asnx/asnx/translate"
)

// The fuzzer itself fails an input that panics or hangs.

func seed(f *testing.F, extension string, folders ...string) {
	for _, folder := range folders {
		for _, name := range inputs(f, folder, extension) {
			f.Add(read(f, name))
		}
	}
}

func FuzzLexer(f *testing.F) {
	seed(f, ".asn1", "translate", "check")
	f.Fuzz(func(t *testing.T, data []byte) {
		text := lex.PlainHyphens(string(data))
		for _, flat := range []bool{false, true} {
			end := int32(0)
			for _, token := range (&lex.Scanner{Text: text, Flat: flat}).Append(nil) {
				span := token.Extent()
				if span.Start < end || !isWrittenAs(token, text[span.Start:span.End]) ||
					(token.Text == "") != (token.Kind == lex.End) {
					t.Fatalf("the token %+v is not the text after offset %d", token, end)
				}
				end = span.End
			}
		}
	})
}

func isWrittenAs(t lex.Token, text string) bool {
	return text == t.Text || (text == "…" && t.Text == "...")
}

func requireSound(t *testing.T, findings []diag.Diagnostic) {
	t.Helper()
	for _, d := range findings {
		if d.Place.Line < 1 || d.Place.Column < 1 || diagcode.Summary(d.Code) == "" {
			t.Fatalf("a finding lacks its place or its code: %v", d)
		}
	}
	printed(t, slices.Clone(findings))
}

func FuzzParser(f *testing.F) {
	seed(f, ".asn1", "translate", "check")
	f.Fuzz(func(t *testing.T, data []byte) {
		file, findings := parser.Parse("input", data)
		requireSound(t, findings)
		if len(file.Modules) == 0 && !diag.HasErrors(findings) {
			t.Fatal("there is neither a module nor an error")
		}
	})
}

// requireWellFormed asks encoding/xml, except about XML 1.1, which that cannot read.
func requireWellFormed(t *testing.T, document []byte) {
	t.Helper()
	text, failure := xmltree.Decode(string(document))
	if failure == nil {
		_, failure = xmltree.Parse(text, len(text))
	}
	if failure != nil {
		t.Fatalf("%v:\n%s", failure, document)
	}
	for decoder := xml.NewDecoder(bytes.NewReader(document)); strings.HasPrefix(text, `<?xml version="1.0"`); {
		if _, err := decoder.Token(); errors.Is(err, io.EOF) {
			return
		} else if err != nil &&
			!strings.Contains(err.Error(), "name") { // its names are those of an older edition of XML
			t.Fatalf("%v:\n%s", err, document)
		} else if err != nil {
			return
		}
	}
}

func FuzzTranslateAndCheck(f *testing.F) {
	seed(f, ".asn1", "translate", "check", "asn1")
	f.Add(read(f, "decode/schema.asn"))
	f.Fuzz(func(t *testing.T, data []byte) {
		fsys, paths := oneFile("input", data)
		documents, refusals := translate.Translate(fsys, paths, translate.Options{Comments: true})
		for _, d := range documents {
			requireWellFormed(t, d.XML)
		}
		findings := check.Check(fsys, paths, check.Options{})
		requireSound(t, append(findings, refusals...))
		if len(documents) == 0 && !diag.HasErrors(refusals) {
			t.Fatal("there is neither a document nor an error")
		}
	})
}

func FuzzDecoder(f *testing.F) {
	seed(f, ".xml", "decode")
	schema := decodeSchema(f)
	f.Fuzz(func(t *testing.T, data []byte) {
		value, findings := schema.Decode("input", string(data), "", false)
		requireSound(t, findings)
		if (value == nil) != diag.HasErrors(findings) {
			t.Fatalf("the value %q goes with the findings %v", value, findings)
		}
		if canonical, _ := schema.Decode("input", string(data), "", true); canonical != nil {
			if again, findings := schema.Decode("canonical", string(canonical), "", true); !bytes.Equal(canonical,
				again) {
				t.Fatalf("CRXER is not stable:\n%s\n%s\n%v", canonical, again, findings)
			}
		}
	})
}

func FuzzASNXReader(f *testing.F) {
	seed(f, ".xml", "translate", "asn1")
	f.Fuzz(func(t *testing.T, data []byte) {
		fsys, paths := oneFile("input", data)
		requireSound(t, reverse.Validate(load.Config{FS: fsys, Paths: paths}))
		files, refusals := reverse.ToASN1(load.Config{FS: fsys, Paths: paths})
		requireSound(t, refusals)
		if (len(files) == 0) != diag.HasErrors(refusals) {
			t.Fatalf("%d files go with the findings %v", len(files), refusals)
		}
		for _, file := range files {
			if _, findings := parser.Parse(file.Path, file.Data); diag.HasErrors(findings) {
				t.Fatalf("%v:\n%s", findings, file.Data)
			}
		}
	})
}

func FuzzExtract(f *testing.F) {
	const module = "M { 1 2 } DEFINITIONS ::= BEGIN\nA ::= SEQUENCE { a INTEGER }\nEND\n"
	const word = `<w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr><w:r><w:sym w:char="F02D"/><w:t>` + module +
		`</w:t></w:r><w:txbxContent><w:p/></w:txbxContent></w:p>`
	for _, document := range []string{
		"Request for Comments: 1\nB ::= NULL\n" + module + "Group [Page 1]\n\f\nRFC 1 May 1999\n" + module,
		"-- ASN1START\n" + module + "-- ASN1STOP\nB ::= NULL\n-- ASN1STOP\n--- ASN1START\n-- /example/ ASN1START\n",
		"It follows.\nDEFINITIONS ::= IMPLICIT TAGS BEGIN\n...\n.#END\n.$" + module,
		"<rfc><sourcecode><![CDATA[\n" + module + "]]></sourcecode></rfc>",
		word,
		`<w:p><w:t>2</w:t><w:r><w:rPr><w:vanish/><w:vertAlign w:val="superscript"/></w:rPr><w:t>8</w:t></w:r>`,
		"---\n> ~~~ asn.1\n> " + module + "{::include a}\n~~~\n```\n" + module,
		"= NOTE: '\\' line wrapping per RFC 8792 =\n\nM DEFINI\\\n\n TIONS ::= BEGIN END\n",
		`<!DOCTYPE rfc [<!ENTITY a "A &b;"><!ENTITY b SYSTEM "b">]><rfc><artwork src="a">&a;` + module + "</artwork>",
	} {
		f.Add([]byte(document))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		// A checksum would stop nearly every change to an archive, so the input also serves as the body of one.
		for _, document := range [][]byte{data, asWordFile(t, data)} {
			// Whatever it includes is the input again.
			beside := func(name string) (string, string, error) { return name, string(data), nil }
			input := extract.Input{Name: "input.txt", Data: string(document), Beside: beside}
			modules, findings := extract.Modules(input)
			requireSound(t, findings)
			if (len(modules) == 0) != diag.HasErrors(findings) {
				t.Fatalf("%d modules go with the findings %v", len(modules), findings)
			}
			for _, m := range modules {
				if strings.TrimSpace(m.Text()) == "" {
					t.Fatalf("the module %q is empty", m.Name)
				}
			}
			requireSound(t, extract.Parse(input).Findings)
		}
	})
}

func asWordFile(t *testing.T, body []byte) []byte {
	t.Helper()
	var buffer bytes.Buffer
	archive := zip.NewWriter(&buffer)
	part, err := archive.CreateHeader(&zip.FileHeader{Name: "word/document.xml", Method: zip.Store})
	if err == nil {
		_, err = part.Write(body)
	}
	if err := errors.Join(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	return buffer.Bytes()
}
