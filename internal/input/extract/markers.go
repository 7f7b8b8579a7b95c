package extract

import (
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/parser"
)

// marker is a line with which 3GPP sets ASN.1 apart from prose.
type marker uint8

const (
	noMarker marker = iota
	startMarker
	stopMarker
	// exampleMarker starts a block that is meant not to be extracted: "-- /example/ ASN1START".
	exampleMarker
)

var exactMarker = lazily(`^[\s\x{A0}]*--[\s\x{A0}]*(/[^/]*/\s*)?ASN1(START|STOP)\b`)

// markerOn also recognises a marker with a slip in its hyphens, its spaces or one or two letters.
func markerOn(text string) (m marker, isExact bool) {
	const longest = 200
	if len(text) > longest || !strings.Contains(strings.ToUpper(text), "ST") {
		return noMarker, false
	}
	if strings.Contains(text, "ASN1ST") {
		switch parts := exactMarker().FindStringSubmatch(text); {
		case parts == nil:
		case parts[2] == "STOP":
			return stopMarker, true
		case parts[1] != "":
			return exampleMarker, true
		default:
			return startMarker, true
		}
	}
	trimmed := strings.TrimSpace(text)
	word := strings.TrimLeft(trimmed, "-–—")
	slips := 0
	if word != trimmed {
		slips = 2
	}
	word = strings.ToUpper(strings.Join(strings.Fields(strings.ReplaceAll(word, ".", "")), ""))
	if !strings.HasPrefix(word, "A") || len(word) > len("ASN1START")+slips {
		return noMarker, false
	}
	fromStart := levenshtein.ComputeDistance(word, "ASN1START")
	fromStop := levenshtein.ComputeDistance(word, "ASN1STOP")
	switch {
	case fromStart <= slips && fromStart < fromStop:
		return startMarker, false
	case fromStop <= min(slips, 1):
		return stopMarker, false
	}
	return noMarker, false
}

// blocks is the text of a document in two layers, each with the other's lines blanked out.
type blocks struct{ marked, unmarked *source.File }

// splitAtMarkers gives no marked layer if the document has no markers.
func (d *document) splitAtMarkers() blocks {
	lines := linesOf(d.file.Text)
	marked := make([]string, len(lines))
	unmarked := make([]string, len(lines))
	state := noMarker
	sinceMarker := 0
	for i, l := range lines {
		m, isExact := markerOn(l.text)
		marked[i] = strings.Repeat(" ", len(l.text)) // so that both layers have the same offsets
		unmarked[i] = marked[i]
		switch {
		case m == noMarker && state == startMarker:
			marked[i] = l.text
		case m == noMarker && state != exampleMarker:
			unmarked[i] = l.text
		case m == stopMarker && state == stopMarker:
			from := sinceMarker + d.unstartedBlock(lines[sinceMarker:i], l)
			for ; from < i; from++ {
				marked[from], unmarked[from] = unmarked[from], marked[from]
			}
		case m == startMarker && state == startMarker:
			d.findings.Warnf(d.at(l), diagcode.Marker,
				`"-- ASN1STOP" is missing before this, so any prose there is read as ASN.1`)
		}
		if m == noMarker || (m == stopMarker && state == noMarker) {
			continue
		}
		if !isExact {
			d.findings.Warnf(d.at(l), diagcode.Marker, `this is read as "-- %s"`, markerNames[m])
		}
		state = m
		sinceMarker = i + 1
	}
	if state == noMarker {
		return blocks{unmarked: d.file}
	}
	layer := func(lines []string) *source.File {
		return &source.File{Name: d.file.Name, Text: strings.Join(lines, "\n")}
	}
	return blocks{layer(marked), layer(unmarked)}
}

var markerNames = map[marker]string{startMarker: "ASN1START", stopMarker: "ASN1STOP"}

// unstartedBlock gives the first of the lines before a stop marker that belongs to a block whose start marker is
// missing.
func (d *document) unstartedBlock(lines []line, stop line) int {
	first := slices.IndexFunc(lines, func(l line) bool { return assignedName(l.text) != "" })
	if first >= 0 {
		block := d.file.Text[lines[first].start:stop.start]
		if _, findings := parser.ParseString("", "M DEFINITIONS ::= BEGIN\n"+block+"END"); !diag.HasErrors(findings) {
			d.findings.Warnf(d.at(stop), diagcode.Marker, `no "-- ASN1START" comes before this`).
				Also(d.at(lines[first]), "the block is taken to start here")
			return first
		}
	}
	d.findings.Warnf(d.at(stop), diagcode.Marker, `no "-- ASN1START" comes before this, so it ends no block`)
	return len(lines)
}
