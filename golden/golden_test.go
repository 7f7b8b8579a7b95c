package golden

import (
	"bytes"
	"errors"
	"flag"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/asnx/asnx/check"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/command/report"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/tools/reverse"
	"github.com/asnx/asnx/translate"
)

var update = flag.Bool("update", false, "rewrite the expected files")

// results holds what a case gives, by the extension of its expected file. An empty result has no file.
type results map[string]string

// runFolder runs each file with the extension as a case, and fails on any file that is no case's.
func runFolder(
	t *testing.T, folder, extension string, run func(t *testing.T, fsys fs.FS, name string) results, shared ...string,
) {
	t.Helper()
	owned := shared
	for _, input := range inputs(t, folder, extension) {
		name := filepath.Base(input)
		stem := strings.TrimSuffix(name, extension)
		got := run(t, os.DirFS(folder), name)
		owned = append(owned, name)
		for suffix, text := range got {
			owned = append(owned, stem+suffix)
			t.Run(stem+suffix, func(t *testing.T) { expect(t, filepath.Join(folder, stem+suffix), text) })
		}
	}
	for _, file := range inputs(t, folder, "") {
		if !slices.Contains(owned, filepath.Base(file)) {
			t.Errorf("no case reads %s", file)
		}
	}
}

func inputs(t testing.TB, folder, extension string) []string {
	t.Helper()
	names, err := filepath.Glob(filepath.Join(folder, "*"+extension))
	if err != nil || len(names) == 0 {
		t.Fatalf("no %s files in %s: %v", extension, folder, err)
	}
	return names
}

func read(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func expect(t *testing.T, name, got string) {
	t.Helper()
	want, err := os.ReadFile(name)
	switch {
	case err != nil && !errors.Is(err, fs.ErrNotExist):
	case !*update:
		if diff := cmp.Diff(string(want), got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
		return
	case got == "":
		err = os.RemoveAll(name)
	default:
		err = os.WriteFile(name, []byte(got), 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
}

func printed(t testing.TB, findings []diag.Diagnostic) string {
	t.Helper()
	var text strings.Builder
	if err := report.Write(&text, source.Finish(findings), report.Options{Format: report.Text}); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func combined(t rapid.TB, documents []translate.Document) string {
	t.Helper()
	var xml bytes.Buffer
	if err := translate.Combine(&xml, documents); err != nil {
		t.Fatal(err)
	}
	return xml.String()
}

func oneFile(name string, data []byte) (fs.FS, []string) {
	return fstest.MapFS{name: {Data: data}}, []string{name}
}

// optionsFor gives the options that the name of a case asks for.
func optionsFor(name string) translate.Options {
	name = path.Base(name)
	return translate.Options{
		Comments: strings.HasPrefix(name, "comments"), NamedExpansions: strings.HasPrefix(name, "named-expansions"),
	}
}

func TestTranslate(t *testing.T) {
	runFolder(t, "translate", ".asn1", func(t *testing.T, fsys fs.FS, name string) results {
		documents, findings := translate.Translate(fsys, []string{name},
			optionsFor(name))
		return results{".xml": combined(t, documents), ".findings": printed(t, findings)}
	})
}

func TestCheck(t *testing.T) {
	runFolder(t, "check", ".asn1", func(t *testing.T, fsys fs.FS, name string) results {
		return results{".findings": printed(t, check.Check(fsys, []string{name}, check.Options{}))}
	})
}

func TestASN1(t *testing.T) {
	runFolder(t, "asn1", ".xml", func(t *testing.T, fsys fs.FS, name string) results {
		files, findings := reverse.ToASN1(load.Config{FS: fsys, Paths: []string{name}})
		var notation string
		for _, f := range files {
			notation += string(f.Data)
		}
		return results{".asn1": notation, ".findings": printed(t, findings)}
	})
}

func decodeSchema(t testing.TB) *testSchema {
	t.Helper()
	schema, findings := loadSchema(load.Config{FS: os.DirFS("decode"), Paths: []string{"schema.asn"}})
	if len(findings) > 0 {
		t.Fatal(findings)
	}
	return schema
}

func TestDecode(t *testing.T) {
	schema := decodeSchema(t)
	runFolder(t, "decode", ".xml", func(t *testing.T, _ fs.FS, name string) results {
		data := read(t, path.Join("decode", name))
		value, findings := schema.Decode(name, string(data), "", false)
		canonical, more := schema.Decode(name, string(data), "", true)
		return results{
			".value": string(value), ".crxer": string(canonical), ".findings": printed(t, append(findings, more...)),
		}
	}, "schema.asn")
}
