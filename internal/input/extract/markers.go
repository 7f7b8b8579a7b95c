package extract

import (
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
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

// readMarkers gives the blocks that are marked as ASN.1, and what is to be skipped: the markers and the examples.
// It gives nothing if the document has no markers.
func (d *document) readMarkers() (marked, skipped []ast.Span) {
	state := noMarker
	since := 0 // the end of the latest marker
	endBlock := func(end int) {
		switch block := d.file.Between(since, end).Span; state {
		case startMarker:
			marked = append(marked, block)
		case exampleMarker:
			skipped = append(skipped, block)
		default:
		}
	}
	for l := range linesOf(d.file.Text) {
		m, isExact := markerOn(l.text)
		switch {
		case m == noMarker || (m == stopMarker && state == noMarker):
			continue
		case m == stopMarker && state == stopMarker:
			marked = append(marked, d.unstartedBlock(since, l))
		case m == startMarker && state == startMarker:
			d.findings.Warnf(d.at(l), diagcode.Marker,
				`"-- ASN1STOP" is missing before this, so any prose there is read as ASN.1`)
		}
		if !isExact {
			d.findings.Warnf(d.at(l), diagcode.Marker, `this is read as "-- %s"`, markerNames[m])
		}
		endBlock(l.start)
		state = m
		since = l.start + len(l.text)
		skipped = append(skipped, d.file.Between(l.start, since).Span)
	}
	endBlock(len(d.file.Text))
	return marked, skipped
}

var markerNames = map[marker]string{startMarker: "ASN1START", stopMarker: "ASN1STOP"}

// unstartedBlock gives what belongs to a block whose start marker is missing, of the text from an offset to a stop
// marker.
func (d *document) unstartedBlock(from int, stop line) ast.Span {
	for first := range linesOf(d.file.Text[from:stop.start]) {
		if assignedName(first.text) == "" {
			continue
		}
		first.start += from
		block := d.file.Between(first.start, stop.start)
		_, findings := parser.ParseString("", "M DEFINITIONS ::= BEGIN\n"+block.Written()+"END")
		if diag.HasErrors(findings) {
			break
		}
		d.findings.Warnf(d.at(stop), diagcode.Marker, `no "-- ASN1START" comes before this`).
			Also(d.at(first), "the block is taken to start here")
		return block.Span
	}
	d.findings.Warnf(d.at(stop), diagcode.Marker, `no "-- ASN1START" comes before this, so it ends no block`)
	return ast.Span{}
}
