package golden

import (
	"bytes"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/tools/inside"
	"github.com/asnx/asnx/internal/tools/message"
	"github.com/asnx/asnx/internal/tools/reverse"
	"github.com/asnx/asnx/internal/tools/tree"
	"github.com/asnx/asnx/translate"
)

// lookInside answers the requests of a transcript for show, sample and root.
func lookInside(t *testing.T, config load.Config, verb, operands string) string {
	t.Helper()
	words := strings.Fields(operands)
	var result []byte
	var findings []diag.Diagnostic
	switch {
	case verb == "root":
		options := translate.Options{Roots: slices.DeleteFunc(slices.Clone(words), func(w string) bool {
			return w == "partial"
		})}
		options.Partial = len(options.Roots) < len(words)
		return subsetOf(t, config, options)
	case verb == "sample":
		result, findings = sampleOf(config, words[0], len(words) > 1, message.ASN1)
	case verb == "csv":
		result, findings = inside.CSV(config, words[0], depthIn(words))
	case verb == "find":
		result, findings = inside.Find(config, words[0])
	case verb == "json":
		result, findings = inside.JSON(config, words[0])
		result = withoutPlaces(result)
	case len(words) == 0:
		result, findings = inside.Unused(config)
	default:
		result, findings = inside.Show(config, words[0], tree.Options{Depth: depthIn(words), Width: 100})
	}
	return string(result) + briefly(findings)
}

func depthIn(words []string) int {
	if len(words) < 2 {
		return -1
	}
	depth, _ := strconv.Atoi(words[1])
	return depth
}

// withoutPlaces makes JSON short enough to read, with a line for each entry and each part that has a name.
func withoutPlaces(text []byte) []byte {
	text = regexp.MustCompile(`,"(source":\{[^}]*\}|tags":\["[^"]*"\])`).ReplaceAll(text, nil)
	return regexp.MustCompile(`\{"name"|"[\w#-]+\.[\w-]+":`).ReplaceAll(text, []byte("\n$0"))
}

// subsetOf gives the ASN.1 of a subset, which must be valid ASN.X.
func subsetOf(t *testing.T, config load.Config, options translate.Options) string {
	t.Helper()
	documents, findings := translate.Translate(config.FS, config.Paths, options)
	var text strings.Builder
	if documents != nil {
		fsys, paths := oneFile("m.xml", []byte(combined(t, documents)))
		files, found := reverse.ToASN1(load.Config{FS: fsys, Paths: paths})
		requireNoError(t, found, nil)
		for _, f := range files {
			text.WriteString(strings.ReplaceAll(string(f.Data), "\n\n", "\n"))
		}
	}
	return text.String() + briefly(findings)
}

func TestSamplesReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		module := generatedModule(t)
		fsys, paths := oneFile("m", module(""))
		full := rapid.Bool().Draw(t, "full")
		notation, findings := sampleOf(load.Config{FS: fsys, Paths: paths}, "Root", full, message.ASN1)
		requireNoError(t, findings, module(""))
		document, findings := sampleOf(load.Config{FS: fsys, Paths: paths}, "Root", full, message.RXER)
		requireNoError(t, findings, module(""))

		fsys, paths = oneFile("m", module("sample Root ::= "+string(notation)))
		schema, findings := loadSchema(load.Config{FS: fsys, Paths: paths})
		requireNoError(t, findings, notation)
		encoded, _ := schema.Encode("sample", "", true)
		if decoded, _ := schema.Decode("sample", string(document), "Root", true); encoded == nil ||
			!bytes.Equal(encoded, decoded) {
			t.Fatalf("%s is encoded as\n%s\nbut its document gives\n%s", notation, encoded, decoded)
		}
	})
}
