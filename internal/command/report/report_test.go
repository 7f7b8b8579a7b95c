package report

import (
	"encoding/json"
	"encoding/xml"
	"strings"
	"testing"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
)

func written(t *testing.T, format Format, findings ...diag.Diagnostic) string {
	t.Helper()
	var text strings.Builder
	if err := Write(&text, findings, Options{Format: format, Subject: "specs"}); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func finding(line int, text, message string) diag.Diagnostic {
	place := diag.Place{File: "a&b.asn", Line: line, Column: 1, EndColumn: 2, Text: text}
	return diag.Diagnostic{Place: place, Code: diagcode.Undefined, Message: message}
}

func fingerprints(t *testing.T, findings ...diag.Diagnostic) (list []string) {
	t.Helper()
	var issues []gitlabIssue
	if err := json.Unmarshal([]byte(written(t, GitLab, findings...)), &issues); err != nil {
		t.Fatal(err)
	}
	for _, issue := range issues {
		list = append(list, issue.Fingerprint)
	}
	return list
}

func TestFingerprintsSurviveMovedLines(t *testing.T) {
	before := fingerprints(t, finding(1, "a X,", "lost"), finding(2, "a X,", "lost"), finding(3, "b X,", "lost"))
	counted := finding(7, "  b  X,", "lost (2 like this in the file)")
	counted.Repeats = 2
	after := fingerprints(t, counted)
	if before[0] == before[1] || before[0] == before[2] || after[0] != before[2] {
		t.Errorf("the fingerprints are %v, and then %v", before, after)
	}
}

func TestEmptyReports(t *testing.T) {
	for format, want := range map[Format]string{
		GitLab: "[]\n", JUnit: `tests="1" failures="0" errors="0"`, SARIF: `"results": []`,
	} {
		if got := written(t, format); !strings.Contains(got, want) {
			t.Errorf("%s gives %s", format, got)
		}
	}
}

func TestJUnitKeepsTextAsText(t *testing.T) {
	const message = `</failure> & "]]>"`
	warning := finding(1, "", "mild")
	warning.Severity = diag.Warning
	var got junitSuites
	if err := xml.Unmarshal([]byte(written(t, JUnit, finding(1, "", message+"\x01"), warning)), &got); err != nil {
		t.Fatal(err)
	}
	cases := got.Suite.Cases
	if got.Suite.Failures != 1 || cases[0].Failure.Text != message+"\uFFFD" || cases[0].File != "a&b.asn" {
		t.Errorf("the error is %+v", cases[0])
	}
	if cases[1].Failure != nil || cases[1].Output != "warning: mild" || cases[1].Name == cases[0].Name {
		t.Errorf("the warning is %+v", cases[1])
	}
}

func TestSARIFHasWhatGitHubNeeds(t *testing.T) {
	var log sarif
	nowhere := diag.Diagnostic{Code: diagcode.Undefined, Message: "{0} [a](b)"}
	if err := json.Unmarshal([]byte(written(t, SARIF, nowhere)), &log); err != nil {
		t.Fatal(err)
	}
	result := log.Runs[0].Results[0]
	place := result.Locations[0].Physical
	if result.Message.Text != `{{0}} [a\](b)` || place.Artifact.URI != "specs" || place.Region.StartLine != 1 {
		t.Errorf("the result is %+v", result)
	}
	rule := log.Runs[0].Tool.Driver.Rules[result.RuleIndex]
	if rule.FullDescription.Text == "" || !strings.HasSuffix(rule.Help.Text, "codes.md#asn1undefined") {
		t.Errorf("the rule is %+v", rule)
	}
}

func TestGitHubMessageHoldsThePlaceAndNoControlCharacter(t *testing.T) {
	const want = "::error file=a&b.asn,line=7,col=1,endColumn=2,title=asn1/undefined::" +
		"a&b.asn:7:1: \uFFFD[8m 1%25%0A::two [asn1/undefined]\n"
	if got := written(t, GitHub, finding(7, "", "\x1b[8m\t1%\n::two")); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
