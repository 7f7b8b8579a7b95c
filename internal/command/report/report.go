// Package report prints findings for people and for programs.
package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"path/filepath"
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
)

// Formats lists the names of the formats.
var Formats = []string{string(Text), string(JSON), string(GitHub), string(SARIF)}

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
	Root    string // the absolute folder that CI formats give paths relative to
}

// Write prints findings.
func Write(out io.Writer, findings []diag.Diagnostic, options Options) error {
	w := bufio.NewWriter(out) // it keeps the first error for Flush
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	if options.Format == SARIF {
		encoder.SetIndent("", "  ")
		_ = encoder.Encode(sarifLog(findings, options))
		return w.Flush()
	}
	for _, d := range findings {
		switch options.Format {
		case JSON:
			_ = encoder.Encode(jsonFinding(d))
		case GitHub:
			_, _ = w.WriteString(githubCommand(d, options.Root))
		default:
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

func relative(file, root string) string {
	if path, err := filepath.Rel(root, filepath.FromSlash(file)); err == nil && filepath.IsAbs(file) {
		return filepath.ToSlash(path)
	}
	return file
}

// githubCommand gives a workflow command of GitHub Actions.
func githubCommand(d diag.Diagnostic, root string) string {
	data := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A").Replace
	property := func(text string) string { return strings.NewReplacer(":", "%3A", ",", "%2C").Replace(data(text)) }
	var properties []string
	if p := d.Place; p.File != "" {
		properties = append(properties, "file="+property(relative(p.File, root)))
		if p.Line > 0 {
			properties = append(properties, fmt.Sprintf("line=%d,col=%d,endColumn=%d", p.Line, p.Column, p.EndColumn))
		}
	}
	lines := []string{d.Message}
	for _, note := range d.Notes {
		note.Place.File = relative(note.Place.File, root)
		if note.Place.File != "" {
			note.Message = note.Place.String() + ": " + note.Message
		}
		lines = append(lines, note.Message)
	}
	properties = append(properties, "title="+property(string(d.Code)))
	return fmt.Sprintf("::%s %s::%s\n", d.Severity, strings.Join(properties, ","), data(strings.Join(lines, "\n")))
}
