package golden

import (
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/asnx/asnx/check"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/tools/reverse"
	"github.com/asnx/asnx/translate"
)

// A marker expects one finding on its own line. It gives the code, the text that the finding's place
// starts with, and optionally words of the message or of a note:
//
//	T ::= SET { a NULL, b NULL } /* BREACH asn1/tag-clash "b" "UNIVERSAL 5" */
//	<type/> <!-- ERROR asnx/structure "type" -->
//
// A line without a marker must give no finding, which makes it a case of accepted input.
var markerPattern = regexp.MustCompile(`(?:/\*|<!--) (ERROR|BREACH|WARNING) (\S+) ` + quotedText + `(?: ` + quotedText +
	`)?`)

const quotedText = "(\"(?:[^\"\\\\]|\\\\.)*\"|`[^`]*`)"

// verdict is the first word of a marker.
type verdict string

const (
	// anError stops every command.
	anError verdict = "ERROR"
	// aBreach is an error for check alone: translate writes the module all the same.
	aBreach  verdict = "BREACH"
	aWarning verdict = "WARNING"
)

type marker struct {
	line         int
	verdict      verdict
	code         diag.Code
	place, words string
}

func markersOf(t *testing.T, text string) (markers []marker) {
	t.Helper()
	unquote := func(quoted string) string {
		if quoted == "" {
			return ""
		}
		plain, err := strconv.Unquote(quoted)
		if err != nil {
			t.Fatalf("%s: %v", quoted, err)
		}
		return plain
	}
	for i, line := range strings.Split(text, "\n") {
		for _, m := range markerPattern.FindAllStringSubmatch(line, -1) {
			markers = append(markers, marker{i + 1, verdict(m[1]), diag.Code(m[2]), unquote(m[3]), unquote(m[4])})
		}
	}
	return markers
}

func (m marker) fits(d diag.Diagnostic) bool {
	isWarning := d.Severity == diag.Warning
	if d.Place.Line != m.line || d.Code != m.code || isWarning != (m.verdict == aWarning) {
		return false
	}
	said := d.Message
	for _, note := range d.Notes {
		said += "\n" + note.Message
	}
	line := []rune(d.Place.Text)
	fromPlace := string(line[min(len(line), d.Place.Column-1):])
	return strings.HasPrefix(fromPlace, m.place) && strings.Contains(said, m.words)
}

// requireMarked pairs each marker with one finding, and fails on what is left of either.
func requireMarked(t *testing.T, command string, markers []marker, findings []diag.Diagnostic) {
	t.Helper()
	findings = slices.Clone(findings)
	for _, m := range markers {
		if i := slices.IndexFunc(findings, m.fits); i >= 0 {
			findings = slices.Delete(findings, i, i+1)
		} else {
			t.Errorf("line %d: %s does not give %s %s at %q saying %q", m.line, command, m.verdict, m.code, m.place,
				m.words)
		}
	}
	if len(findings) > 0 {
		t.Errorf("%s gives findings that have no marker:\n%s", command, printed(t, findings))
	}
}

func eachMarkedFile(t *testing.T, folder, extension string, run func(t *testing.T, data []byte, markers []marker)) {
	t.Helper()
	for _, name := range inputs(t, folder, "") {
		t.Run(filepath.Base(name), func(t *testing.T) {
			t.Parallel()
			if filepath.Ext(name) != extension {
				t.Fatalf("no case reads %s", name)
			}
			data := read(t, name)
			run(t, data, markersOf(t, string(data)))
		})
	}
}

func TestRules(t *testing.T) {
	eachMarkedFile(t, "rules", ".asn1", func(t *testing.T, data []byte, markers []marker) {
		fsys, paths := oneFile("m.asn1", data)
		requireMarked(t, "check", markers, check.Check(fsys, paths, check.Options{}))

		_, findings := translate.Translate(fsys, paths, translate.Options{})
		refusals := slices.DeleteFunc(findings, func(d diag.Diagnostic) bool { return d.Severity != diag.Error })
		errors := slices.DeleteFunc(markers, func(m marker) bool { return m.verdict != anError })
		requireMarked(t, "translate", errors, refusals)
	})
}

func TestValidate(t *testing.T) {
	eachMarkedFile(t, "validate", ".xml", func(t *testing.T, data []byte, markers []marker) {
		fsys, paths := oneFile("m.xml", data)
		requireMarked(t, "validate", markers, reverse.Validate(load.Config{FS: fsys, Paths: paths}))
	})
}
