package golden

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/asnx/asnx/check"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
)

// A transcript is a txtar archive. Its first file is a schema, and then come pairs of a request and
// what it gives:
//
//	-- decode TYPE --    a document; "-" for TYPE lets the root element name a top-level component
//	-- encode VALUE --   nothing; the name of a top-level component may follow VALUE
//	-- explain TYPE --   nothing
//	-- show TYPE --      nothing; a depth may follow TYPE, and without TYPE the unused types are listed
//	-- csv TYPE --       nothing; a depth may follow TYPE
//	-- json TYPE --      nothing
//	-- find TEXT --      nothing
//	-- sample TYPE --    nothing; "full" may follow TYPE
//	-- root NAME... --   nothing; "partial" may follow the names
//	-- wire TYPE --      values in notation, each of which is shown in DER, PER and UPER, and must come back from each
//	-- read TYPE FROM TO --  text, or a line of hexadecimal digits for each message; it goes on after an error
//	-- gives --          the result, then its CRXER, then the findings
const answerName = "gives"

func TestTranscripts(t *testing.T) {
	for _, name := range inputs(t, "transcripts", "") {
		t.Run(filepath.Base(name), func(t *testing.T) {
			t.Parallel()
			archive := txtar.Parse(read(t, name))
			schema := archive.Files[0]
			requests := archive.Files[1:]
			archive.Files = []txtar.File{schema}
			for _, request := range requests {
				if request.Name != answerName {
					answer := txtar.File{Name: answerName, Data: []byte(answerTo(t, schema, request))}
					archive.Files = append(archive.Files, request, answer)
				}
			}
			expect(t, name, string(txtar.Format(archive)))
		})
	}
}

func answerTo(t *testing.T, schemaFile, request txtar.File) string {
	t.Helper()
	fsys, paths := oneFile(schemaFile.Name, schemaFile.Data)
	verb, operands, _ := strings.Cut(request.Name, " ")
	if verb == "explain" {
		description, findings := check.Explain(fsys, paths, operands, check.Options{})
		return description + briefly(findings)
	}
	if slices.Contains([]string{"show", "csv", "json", "find", "sample", "root"}, verb) {
		return lookInside(t, load.Config{FS: fsys, Paths: paths}, verb, operands)
	}
	if verb == "wire" || verb == "read" {
		return onTheWire(t, load.Config{FS: fsys, Paths: paths}, verb, strings.Fields(operands), request.Data)
	}
	schema, findings := loadSchema(load.Config{FS: fsys, Paths: paths})
	if schema == nil {
		return briefly(findings)
	}
	var answer string
	for _, canonical := range []bool{false, true} {
		var result []byte
		var found []diag.Diagnostic
		switch verb {
		case "decode":
			result, found = schema.Decode("in.xml", string(request.Data), strings.TrimPrefix(operands, "-"), canonical)
		case "encode":
			value, component, _ := strings.Cut(operands, " ")
			result, found = schema.Encode(value, component, canonical)
		default:
			t.Fatalf("%q is no request", request.Name)
		}
		answer += withoutDeclaration(string(result))
		findings = append(findings, found...)
	}
	return answer + briefly(findings)
}

// withoutDeclaration drops the two usual XML declarations, and ends the text with one line feed.
func withoutDeclaration(text string) string {
	text = strings.TrimPrefix(text, `<?xml version="1.0" encoding="UTF-8"?>`+"\n")
	text = strings.TrimPrefix(text, `<?xml version="1.1"?>`+"\n")
	if text == "" {
		return ""
	}
	return strings.TrimSuffix(text, "\n") + "\n"
}

// briefly prints findings and their notes without the source lines.
func briefly(findings []diag.Diagnostic) string {
	var text strings.Builder
	for _, d := range source.Finish(findings) {
		fmt.Fprintln(&text, d)
		for _, note := range d.Notes {
			fmt.Fprintln(&text, " ", strings.TrimSpace(note.Place.String()+" "+note.Message))
		}
	}
	return text.String()
}
