package report

import (
	"encoding/xml"
	"fmt"

	"github.com/asnx/asnx/diag"
)

// The parts of JUnit's XML that CI services read. Each finding is a test case, and an error is one that fails.
type (
	junitSuites struct {
		XMLName xml.Name   `xml:"testsuites"`
		Suite   junitSuite `xml:"testsuite"`
	}
	junitSuite struct {
		Name     string `xml:"name,attr"`
		Tests    int    `xml:"tests,attr"`
		Failures int    `xml:"failures,attr"`
		// The schemas ask for these, which are always 0.
		Errors  int         `xml:"errors,attr"`
		Skipped int         `xml:"skipped,attr"`
		Cases   []junitCase `xml:"testcase"`
	}
	junitCase struct {
		Name    string        `xml:"name,attr"`
		Class   string        `xml:"classname,attr"`
		File    string        `xml:"file,attr,omitempty"`
		Line    int           `xml:"line,attr,omitempty"`
		Failure *junitFailure `xml:"failure"`
		Output  string        `xml:"system-out,omitempty"`
	}
	junitFailure struct {
		Message string    `xml:"message,attr"`
		Type    diag.Code `xml:"type,attr"`
		Text    string    `xml:",chardata"`
	}
)

func junitReport(findings []diag.Diagnostic, options Options) junitSuites {
	suite := junitSuite{Name: "asnx"}
	repeats := map[string]int{}
	for _, d := range findings {
		place := options.located(d.Place)
		c := junitCase{Name: fmt.Sprint(place, " ", d.Code), Class: place.File, File: place.File, Line: place.Line}
		// A service shows only one case of each name.
		repeats[c.Name]++
		if n := repeats[c.Name]; n > 1 {
			c.Name += fmt.Sprintf(" (%d)", n)
		}
		if d.Severity == diag.Error {
			c.Failure = &junitFailure{Message: d.Message, Type: d.Code, Text: options.withNotes(d)}
			suite.Failures++
		} else {
			c.Output = "warning: " + options.withNotes(d)
		}
		suite.Cases = append(suite.Cases, c)
	}
	// Some services fail a report that has no case.
	if suite.Cases == nil {
		suite.Cases = []junitCase{{Name: "no findings", Class: "asnx"}}
	}
	suite.Tests = len(suite.Cases)
	return junitSuites{Suite: suite}
}
