// Package report prints findings for people and for programs.
package report

import (
	"bufio"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
)

// Format is a way to print findings. It is a command-line flag value.
type Format string

// The formats.
const (
	Text   Format = "text"
	JSON   Format = "json"
	GitHub Format = "github"
	SARIF  Format = "sarif"
	GitLab Format = "gitlab"
	JUnit  Format = "junit"
)

// Formats lists the names of the formats.
var Formats = []string{string(Text), string(JSON), string(GitHub), string(SARIF), string(GitLab), string(JUnit)}

func (f *Format) String() string { return string(*f) }

// Type names the flag's value in help.
func (f *Format) Type() string { return "FORMAT" }

// Set takes the name of a format.
func (f *Format) Set(name string) error {
	if !slices.Contains(Formats, name) {
		return fmt.Errorf("the formats are %s", strings.Join(Formats, ", "))
	}
	*f = Format(name)
	return nil
}

// Options says how to print.
type Options struct {
	Format  Format
	Colour  bool
	Version string // of the tool
	// CI formats give paths from Workspace, if that is set, and otherwise from WorkingDirectory. Both are absolute.
	Workspace, WorkingDirectory string
	// Subject is the file for findings that have none, in the formats that need one.
	Subject string
}

// Write prints findings.
func Write(out io.Writer, findings []diag.Diagnostic, options Options) error {
	w := bufio.NewWriter(out) // it keeps the first error for Flush
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	switch options.Format {
	case SARIF:
		encoder.SetIndent("", "  ")
		_ = encoder.Encode(sarifLog(findings, options))
	case GitLab:
		encoder.SetIndent("", "  ")
		_ = encoder.Encode(gitlabReport(findings, options))
	case JUnit:
		text, _ := xml.MarshalIndent(junitReport(findings, options), "", "  ") // every field has an XML form
		_, _ = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	case JSON:
		for _, d := range findings {
			_ = encoder.Encode(jsonFinding(d))
		}
	case GitHub:
		for _, d := range findings {
			_, _ = w.WriteString(githubCommand(d, options))
		}
	default:
		for _, d := range findings {
			textWriter{w, options.Colour}.finding(d)
		}
	}
	return w.Flush()
}

type jsonPlace struct {
	File      string `json:"file"`
	Line      int    `json:"line"`
	Column    int    `json:"column"`
	EndColumn int    `json:"endColumn"`
}

type jsonNote struct {
	*jsonPlace
	Message string `json:"message"`
}

type jsonDiagnostic struct {
	jsonPlace
	Severity string     `json:"severity"`
	Code     diag.Code  `json:"code"`
	Message  string     `json:"message"`
	Notes    []jsonNote `json:"notes,omitempty"`
}

func jsonFinding(d diag.Diagnostic) jsonDiagnostic {
	place := func(p diag.Place) jsonPlace { return jsonPlace{p.File, p.Line, p.Column, p.EndColumn} }
	j := jsonDiagnostic{place(d.Place), d.Severity.String(), d.Code, d.Message, nil}
	for _, note := range d.Notes {
		n := jsonNote{Message: note.Message}
		if note.Place.File != "" {
			n.jsonPlace = new(place(note.Place))
		}
		j.Notes = append(j.Notes, n)
	}
	return j
}
