package golden

import (
	"flag"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/reverse"
	"github.com/asnx/asnx/translate"
)

func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "300", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

func requireNoError(t rapid.TB, findings []diag.Diagnostic, subject []byte) {
	t.Helper()
	if diag.HasErrors(findings) {
		t.Fatalf("%v in:\n%s", findings, subject)
	}
}

func TestDecodingUndoesEncoding(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		module := generatedModule(t)
		fsys, paths := oneFile("m", module(""))
		schema, findings := loadSchema(load.Config{FS: fsys, Paths: paths})
		requireNoError(t, findings, nil)
		canonical, _ := schema.Encode("v", "", true)
		for _, asCRXER := range []bool{false, true} {
			document, findings := schema.Encode("v", "", asCRXER)
			requireNoError(t, findings, nil)
			decoded, findings := schema.Decode("document", string(document), "Root", false)
			requireNoError(t, findings, document)

			fsys, paths = oneFile("m", module("decoded Root ::= "+string(decoded)))
			spec := build.Build(load.Load(load.Config{FS: fsys, Paths: paths,
				Format: load.ASN1}), build.Options{Complete: true})
			requireNoError(t, spec.Findings, decoded)
			if names := spec.Targets[0].Names; !model.Equal(names["v"].Body, names["decoded"].Body) {
				t.Fatalf("%s decodes to another value:\n%s", document, decoded)
			}
			if again, _ := schema.Decode("document", string(document), "Root",
				true); string(again) != string(canonical) {
				t.Fatalf("CRXER (-of the value +of its document):\n%s", cmp.Diff(string(canonical), string(again)))
			}
		}
	})
}

func asnx(t rapid.TB, notation []byte, options translate.Options) string {
	fsys, paths := oneFile("m", notation)
	documents, findings := translate.Translate(fsys, paths, options)
	requireNoError(t, findings, notation)
	return combined(t, documents)
}

var madeUpName = regexp.MustCompile(`<expanded name="\w+-Part"`)

// requireRoundTrip gives the ASN.1 that it went by.
func requireRoundTrip(t rapid.TB, original []byte, options translate.Options) string {
	xml := asnx(t, original, options)
	fsys, paths := oneFile("m", []byte(xml))
	files, findings := reverse.ToASN1(load.Config{FS: fsys, Paths: paths})
	requireNoError(t, findings, []byte(xml))
	var notation []byte
	for _, f := range files {
		notation = append(notation, f.Data...)
	}
	// An expansion without a name needs a definition, which has one.
	again := madeUpName.ReplaceAllString(asnx(t, notation, options), "<expanded")
	if diff := cmp.Diff(xml, again); diff != "" {
		t.Fatalf("ASN.X (-first +after the way back):\n%s\nby way of:\n%s", diff, notation)
	}
	return string(notation)
}

func TestGeneratedModulesComeBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		options := translate.Options{NamedExpansions: rapid.Bool().Draw(t, "named")}
		requireRoundTrip(t, generatedModule(t)(""), options)
	})
}

func TestGoldenModulesComeBack(t *testing.T) {
	for _, name := range inputs(t, "translate", ".asn1") {
		t.Run(name, func(t *testing.T) {
			notation := requireRoundTrip(t, read(t, name), optionsFor(name))
			if strings.Contains(notation, "::= Type\n") {
				t.Errorf("a definition is nothing but its parameter:\n%s", notation)
			}
		})
	}
}

func TestWhatASN1WritesTranslates(t *testing.T) {
	names := inputs(t, "translate", ".xml")
	rapid.Check(t, func(rt *rapid.T) {
		// Most lines of a document are whole elements, so one more or less often leaves it well-formed.
		lines := strings.SplitAfter(string(read(t, rapid.SampledFrom(names).Draw(rt, "document"))), "\n")
		at := rapid.IntRange(0, len(lines)-1).Draw(rt, "line")
		lines[at] = strings.Repeat(lines[at], rapid.SampledFrom([]int{0, 2}).Draw(rt, "copies"))
		fsys, paths := oneFile("m", []byte(strings.Join(lines, "")))
		files, _ := reverse.ToASN1(load.Config{FS: fsys, Paths: paths})
		var notation []byte
		for _, f := range files {
			notation = append(notation, f.Data...)
		}
		if notation != nil {
			asnx(rt, notation, translate.Options{})
		}
	})
}
