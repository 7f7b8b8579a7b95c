package golden

import (
	"io/fs"
	"math/rand/v2"
	"path"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/internal/tools/reverse"
	"github.com/asnx/asnx/parser"
	"github.com/asnx/asnx/translate"
)

// partially translates a module with errors, and turns the result back into ASN.1. It insists that the
// documents are valid, and that each of their marks is warned of.
func partially(t rapid.TB, name string, data []byte) (xml, back string, findings []diag.Diagnostic) {
	t.Helper()
	fsys, paths := oneFile(name, data)
	documents, findings := translate.Translate(fsys, paths, translate.Options{Partial: true})
	if len(documents) == 0 {
		return "", "", findings
	}
	xml = combined(t, documents)
	fsys, paths = oneFile("m.xml", []byte(xml))
	marks := reverse.Validate(load.Config{FS: fsys, Paths: paths})
	requireNoError(t, marks, slices.Concat(data, []byte(xml)))
	marks = slices.DeleteFunc(marks, func(d diag.Diagnostic) bool { return d.Code != diagcode.Omission })
	if want := strings.Count(xml, `kind="fault"`); len(marks) != want {
		t.Fatalf("%d warnings for %d marks in:\n%s", len(marks), want, xml)
	}
	files, _ := reverse.ToASN1(load.Config{FS: fsys, Paths: paths})
	for _, f := range files {
		back += string(f.Data)
	}
	return xml, back, findings
}

func TestPartial(t *testing.T) {
	runFolder(t, "partial", ".asn1", func(t *testing.T, _ fs.FS, name string) results {
		xml, back, findings := partially(t, name, read(t, path.Join("partial", name)))
		return results{".xml": xml, ".back": back, ".findings": briefly(findings)}
	})
}

// slip is one mistake in the notation of a module.
type slip struct {
	text []byte
	line int
}

// drawSlip drops, doubles or misspells one token.
func drawSlip(t *rapid.T, text string) slip {
	tokens := slices.Collect(lex.Tokens(text))
	// rapid favours small numbers, and every token should be as likely.
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), uint64(len(text))))
	return makeSlip(random, text, tokens[random.IntN(len(tokens))])
}

func makeSlip(random *rand.Rand, text string, token lex.Token) slip {
	replacements := []string{" ", token.Text + " " + token.Text}
	if last := len(token.Text) - 1; (token.IsName() || token.Kind == lex.Keyword) && last > 1 {
		at := 1 + random.IntN(last)
		replacements = append(replacements, token.Text[:at]+token.Text[at+1:])
	}
	changed := text[:token.Start] + replacements[random.IntN(len(replacements))] + text[token.Extent().End:]
	return slip{[]byte(changed), 1 + strings.Count(text[:token.Start], "\n")}
}

func TestAModuleWithASlipStillGivesAValidDocument(t *testing.T) {
	names := inputs(t, "translate", ".asn1")
	rapid.Check(t, func(rt *rapid.T) {
		name := rapid.SampledFrom(names).Draw(rt, "module")
		text := drawSlip(rt, string(read(t, name))).text
		xml, _, findings := partially(rt, "m", text)
		if file, _ := parser.Parse("m", text); len(file.Modules) > 0 {
			requireNoError(rt, findings, text)
			if xml == "" {
				rt.Fatalf("no document for:\n%s", text)
			}
		}
	})
}
