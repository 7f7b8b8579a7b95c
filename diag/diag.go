// Package diag describes what asnx finds in its input, as data.
package diag

import "fmt"

// Severity says whether a finding stops the work.
type Severity uint8

// The severities.
const (
	Error Severity = iota
	Warning
)

func (s Severity) String() string {
	if s == Warning {
		return "warning"
	}
	return "error"
}

// Code names a kind of finding as "family/name". Codes are stable.
type Code string

// Place is a stretch of one line of a file. Lines and columns count from 1,
// columns in characters. Line is 0 when the place is a whole file.
type Place struct {
	File      string
	Line      int
	Column    int
	EndColumn int    // the column after the last character
	Text      string // the whole line
}

func (p Place) String() string {
	if p.Line == 0 {
		return p.File
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// Note adds to a finding: another place involved, or advice without a place.
type Note struct {
	Place   Place
	Message string
}

// Diagnostic is one finding.
type Diagnostic struct {
	Place    Place
	Severity Severity
	Code     Code
	Message  string
	Notes    []Note
	// Repeats, if not 0, is how many findings of one habit in the file this one stands for. Message says so too.
	Repeats int
	// AbsentModule, if not empty, is the imported module whose absence the finding is about.
	AbsentModule string
}

func (d Diagnostic) String() string {
	return fmt.Sprintf("%s: %s: %s [%s]", d.Place, d.Severity, d.Message, d.Code)
}

// HasErrors reports whether any finding is an error.
func HasErrors(findings []Diagnostic) bool {
	for i := range findings {
		if findings[i].Severity == Error {
			return true
		}
	}
	return false
}
