package report

import (
	"net/url"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
)

// The parts of SARIF 2.1.0 that are used.
type (
	sarif struct {
		Schema  string     `json:"$schema"`
		Version string     `json:"version"`
		Runs    []sarifRun `json:"runs"`
	}
	sarifRun struct {
		Tool struct {
			Driver sarifDriver `json:"driver"`
		} `json:"tool"`
		ColumnKind string        `json:"columnKind"`
		Results    []sarifResult `json:"results"`
	}
	sarifDriver struct {
		Name    string      `json:"name"`
		Version string      `json:"version"`
		Rules   []sarifRule `json:"rules"`
	}
	sarifRule struct {
		ID               diag.Code `json:"id"`
		ShortDescription sarifText `json:"shortDescription"`
		FullDescription  sarifText `json:"fullDescription"`
		Help             sarifText `json:"help"`
		HelpURI          string    `json:"helpUri"`
	}
	sarifText struct {
		Text string `json:"text"`
	}
	sarifResult struct {
		RuleID           diag.Code       `json:"ruleId"`
		RuleIndex        int             `json:"ruleIndex"`
		Level            string          `json:"level"`
		Message          sarifText       `json:"message"`
		Locations        []sarifLocation `json:"locations"`
		RelatedLocations []sarifLocation `json:"relatedLocations,omitempty"`
	}
	sarifLocation struct {
		ID       int `json:"id,omitempty"`
		Physical struct {
			Artifact struct {
				URI string `json:"uri"`
			} `json:"artifactLocation"`
			Region sarifRegion `json:"region"`
		} `json:"physicalLocation"`
		Message *sarifText `json:"message,omitempty"`
	}
	sarifRegion struct {
		StartLine   int `json:"startLine"`
		StartColumn int `json:"startColumn"`
		EndColumn   int `json:"endColumn"`
	}
)

// sarifMessage keeps users' text from being read as a placeholder or a link (sections 3.11.5 and 3.11.6).
func sarifMessage(text string) sarifText {
	return sarifText{strings.NewReplacer("{", "{{", "}", "}}", "](", `\](`).Replace(text)}
}

func sarifRuleFor(c diag.Code) sarifRule {
	const manual = "https://github.com/asnx/asnx/blob/main/docs/codes.md#"
	summary := sarifText{diagcode.Summary(c)}
	page := manual + strings.ReplaceAll(string(c), "/", "")
	help := sarifText{summary.Text + " For its clause and an example, see " + page}
	return sarifRule{ID: c, ShortDescription: summary, FullDescription: summary, Help: help, HelpURI: page}
}

func sarifLog(findings []diag.Diagnostic, options Options) sarif {
	run := sarifRun{ColumnKind: "unicodeCodePoints", Results: []sarifResult{}}
	run.Tool.Driver = sarifDriver{Name: "asnx", Version: options.Version}
	codes := diagcode.All()
	for _, c := range codes {
		run.Tool.Driver.Rules = append(run.Tool.Driver.Rules, sarifRuleFor(c))
	}
	for _, d := range findings {
		result := sarifResult{RuleID: d.Code, RuleIndex: slices.Index(codes, d.Code), Level: d.Severity.String()}
		lines := []string{d.Message}
		result.Locations = []sarifLocation{sarifPlace(options.located(d.Place))}
		for i, note := range d.Notes {
			if note.Place.File == "" {
				lines = append(lines, note.Message)
				continue
			}
			related := sarifPlace(options.located(note.Place))
			related.ID = i + 1
			related.Message = new(sarifMessage(note.Message))
			result.RelatedLocations = append(result.RelatedLocations, related)
		}
		result.Message = sarifMessage(strings.Join(lines, "\n"))
		run.Results = append(run.Results, result)
	}
	return sarif{
		"https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json", "2.1.0",
		[]sarifRun{run},
	}
}

func sarifPlace(p diag.Place) (l sarifLocation) {
	l.Physical.Artifact.URI = (&url.URL{Path: p.File}).String()
	l.Physical.Region = sarifRegion{p.Line, p.Column, p.EndColumn}
	return l
}
