package report

import (
	"crypto/sha256"
	"fmt"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
)

// gitlabIssue is one entry of a Code Quality report.
type gitlabIssue struct {
	Description string    `json:"description"`
	CheckName   diag.Code `json:"check_name"`
	Fingerprint string    `json:"fingerprint"`
	Severity    string    `json:"severity"`
	Location    struct {
		Path  string `json:"path"`
		Lines struct {
			Begin int `json:"begin"`
		} `json:"lines"`
	} `json:"location"`
}

func gitlabReport(findings []diag.Diagnostic, options Options) []gitlabIssue {
	issues := []gitlabIssue{}
	repeats := map[string]int{}
	for _, d := range findings {
		place := options.located(d.Place)
		issue := gitlabIssue{Description: d.Message, CheckName: d.Code, Severity: "major"}
		if d.Severity == diag.Warning {
			issue.Severity = "minor"
		}
		issue.Location.Path = place.File
		issue.Location.Lines.Begin = place.Line
		// GitLab pairs the findings of two commits by fingerprint, so that holds no line number and no count of habits.
		message := source.WithoutRepeats(d)
		identity := fmt.Sprintf("%q %q %q %q", place.File, d.Code, message, wordsOf(place))
		repeats[identity]++
		issue.Fingerprint = fmt.Sprintf("%x", sha256.Sum256(fmt.Append(nil, identity, repeats[identity])))
		issues = append(issues, issue)
	}
	return issues
}

// wordsOf gives those of the line, or none if that is a whole specification, which every edit would change.
func wordsOf(p diag.Place) []string {
	const longestLine = 4096
	if len(p.Text) > longestLine {
		return nil
	}
	return strings.Fields(p.Text)
}
