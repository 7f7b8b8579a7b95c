package golden

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/asnx/asnx/translate"
)

func encoded(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	data, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestHowAModuleIsSavedMakesNoDifference(t *testing.T) {
	const clean = "M DEFINITIONS ::= BEGIN\n-- remark\nprice-tag UTF8String ::= \"café €\"\nEND\n"
	want := asnx(t, []byte(clean), translate.Options{})
	for name, saved := range map[string]string{
		"byte order mark":    "\uFEFF" + clean,
		"UTF-16LE":           encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), clean),
		"UTF-16BE, no mark":  encoded(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), clean),
		"Windows-1252":       encoded(t, charmap.Windows1252, clean),
		"CR":                 strings.ReplaceAll(clean, "\n", "\r"),
		"CRLF":               strings.ReplaceAll(clean, "\n", "\r\n"),
		"no-break spaces":    strings.ReplaceAll(clean, " ::= ", "\u00A0::=\u00A0"),
		"no-break hyphens":   strings.ReplaceAll(clean, "-", "\u2011"),
		"bytes in a comment": strings.ReplaceAll(clean, "remark", "\xFF\x00\x81"),
	} {
		fsys, paths := oneFile("m", []byte(saved))
		documents, findings := translate.Translate(fsys, paths, translate.Options{})
		if diff := cmp.Diff(want, combined(t, documents)); diff != "" || len(findings) > 0 {
			t.Errorf("%s: %v (-want +got):\n%s", name, findings, diff)
		}
	}
}

func TestHowADocumentIsSavedMakesNoDifference(t *testing.T) {
	const root = "<s:message xmlns:s='urn:schema' id='1'><note a='x y'>é\nb</note><body>true</body></s:message>"
	schema := decodeSchema(t)
	want, _ := schema.Decode("clean", root, "", true)
	for name, saved := range map[string]string{
		"UTF-16":               encoded(t, unicode.UTF16(unicode.BigEndian, unicode.UseBOM), root),
		"declared encoding":    encoded(t, charmap.ISO8859_1, "<?xml version='1.0' encoding='ISO-8859-1'?>"+root),
		"CRLF":                 strings.ReplaceAll(root, "\n", "\r\n"),
		"line ends of XML 1.1": "<?xml version='1.1'?>" + strings.ReplaceAll(root, "\n", "\u0085"),
		"tab in an attribute":  strings.ReplaceAll(root, "x y", "x\ty"),
		"entity with markup": "<!DOCTYPE s:message [<!ENTITY b '<body>true</body>'>]>" + strings.ReplaceAll(root,
			"<body>true</body>", "&b;"),
	} {
		got, findings := schema.Decode(name, saved, "", true)
		if diff := cmp.Diff(string(want), string(got)); diff != "" || got == nil {
			t.Errorf("%s: %v (-want +got):\n%s", name, findings, diff)
		}
	}
}
