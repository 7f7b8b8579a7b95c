package transcode

import (
	"fmt"
	"maps"
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// mostListed bounds the findings of one code in a run, so that a large file with a systematic fault neither drowns its
// reader nor fills the memory.
const mostListed = 1000

// Origin is where a binary message came from.
type Origin struct {
	Place diag.Place
	// Offset counts the octets before the message in its file, or in its block of text.
	Offset int64
	// Number counts the messages from 1.
	Number int
	// InBits says that offsets are given in bits.
	InBits bool
	// HasLines says that the message is several lines of hexadecimal text.
	HasLines bool
}

// Log collects the findings about one message after another.
type Log struct {
	// Listener, if not nil, also gets each finding about a part of a message, with its offsets.
	Listener func(diag.Severity, wire.Remark)

	origin Origin
	listed source.Findings
	// beyond has one finding for each code of which the message has had unlisted ones.
	beyond []diag.Diagnostic
	// folded counts the warnings of each kind that the message has had, and finds the first among the listed.
	folded map[string]*fold
	counts map[diag.Code]int
	// hasErrors has each code with unlisted findings, and tells whether any of those is an error.
	hasErrors map[diag.Code]bool
	total     int
	// doubts counts the findings about the message that suggest that it is misread, which padding alone does not.
	doubts int
	errors int
}

type fold struct{ first, count int }

// Begin starts on a binary message.
func (l *Log) Begin(origin Origin) { l.origin = origin }

// enterString makes the octets that stand at a place in a text the message at hand, until it is left.
func (l *Log) enterString(at model.Loc, rules model.Rules) (leave func()) {
	outer := l.origin
	l.origin = Origin{Place: at.Place(), Number: 1, InBits: rules.IsPacked()}
	return func() { l.origin = outer }
}

// End gives the findings since it was last called, and one without a message for each code that has had more.
func (l *Log) End() (listed, beyond []diag.Diagnostic) {
	for _, f := range l.folded {
		if f.count > 1 && f.first >= 0 {
			l.listed[f.first].Message += fmt.Sprintf(" (%d like this in the message)", f.count)
		}
	}
	listed, beyond = l.listed, l.beyond
	*l = Log{Listener: l.Listener, origin: l.origin, counts: l.counts, hasErrors: l.hasErrors}
	return listed, beyond
}

// Unlisted gives a finding for each code of which there have been more than are listed.
func (l *Log) Unlisted(isIgnored func(diag.Code) bool) (findings []diag.Diagnostic) {
	for _, code := range slices.Sorted(maps.Keys(l.hasErrors)) {
		d := diag.Diagnostic{
			Place: diag.Place{File: l.origin.Place.File}, Severity: diag.Warning, Code: diagcode.Unlisted,
			Message: fmt.Sprintf("%d more of the kind %s are not listed", l.counts[code]-mostListed, code),
		}
		if l.hasErrors[code] {
			d.Severity = diag.Error
		}
		if l.hasErrors[code] || !isIgnored(code) {
			findings = append(findings, d)
		}
	}
	return findings
}

// Add takes a finding as it is.
func (l *Log) Add(d diag.Diagnostic) source.Finding {
	if l.counts == nil {
		l.counts = map[diag.Code]int{}
		l.hasErrors = map[diag.Code]bool{}
	}
	l.counts[d.Code]++
	l.total++
	if d.Severity == diag.Error {
		l.errors++
	}
	if d.Severity == diag.Error || d.Code == diagcode.Undecoded || d.Code == diagcode.Bent {
		l.doubts++
	}
	if l.counts[d.Code] <= mostListed {
		l.listed = append(l.listed, d)
		return source.Finding{&l.listed[len(l.listed)-1]}
	}
	l.hasErrors[d.Code] = l.hasErrors[d.Code] || d.Severity == diag.Error
	isAlike := func(other diag.Diagnostic) bool { return other.Code == d.Code && other.Severity == d.Severity }
	if !slices.ContainsFunc(l.beyond, isAlike) {
		l.beyond = append(l.beyond, diag.Diagnostic{Code: d.Code, Severity: d.Severity})
	}
	return nil
}

// AddPlaced is Add for a finding that has no place if it is about a binary message.
func (l *Log) AddPlaced(d diag.Diagnostic) {
	if d.Place.File == "" {
		d.Place = l.origin.Place
	}
	l.Add(d)
}

// HasErrors reports whether the message at hand has had any.
func (l *Log) HasErrors() bool { return l.errors > 0 }

// Report adds a finding about a part of a message, which has a place in a text or else an offset.
func (l *Log) Report(severity diag.Severity, at model.Loc, code diag.Code, path, text string) source.Finding {
	l.tell(severity, wire.Remark{Code: code, At: at, Path: path, Text: text})
	d := diag.Diagnostic{Place: at.Place(), Severity: severity, Code: code, Message: path + ": " + text}
	if at.File == nil && l.origin.Number > 0 {
		d.Place = l.origin.Place
		d.Message = path + ", at " + l.offset(at) + ": " + text
		if l.origin.Number > 1 {
			d.Message = fmt.Sprintf("message %d: %s", l.origin.Number, d.Message)
		}
	}
	return l.Add(d)
}

func (l *Log) tell(severity diag.Severity, remark wire.Remark) {
	if l.Listener != nil {
		l.Listener(severity, remark)
	}
}

func (l *Log) offset(at model.Loc) string {
	if l.origin.InBits {
		return fmt.Sprintf("bit %d", at.Start)
	}
	return fmt.Sprintf("byte %d", l.origin.Offset+int64(at.Start/8))
}

func (l *Log) errorf(at model.Loc, path *subtype.Path, code diag.Code, format string, args ...any) source.Finding {
	return l.Report(diag.Error, at, code, path.String(), fmt.Sprintf(format, args...))
}

func (l *Log) warnf(at model.Loc, path *subtype.Path, code diag.Code, format string, args ...any) source.Finding {
	return l.Report(diag.Warning, at, code, path.String(), fmt.Sprintf(format, args...))
}

// take reports what a codec has to say, and whether it has succeeded.
func (l *Log) take(outcome wire.Outcome) bool {
	for _, w := range outcome.Warnings {
		l.fold(w)
	}
	if f := outcome.Fault; f != nil {
		l.Report(diag.Error, f.At, f.Code, f.Path, f.Text)
	}
	return outcome.Fault == nil
}

// fold lists only the first warning of each kind in a message.
func (l *Log) fold(w wire.Remark) {
	if l.folded == nil {
		l.folded = map[string]*fold{}
	}
	if l.folded[w.Kind] == nil {
		l.folded[w.Kind] = &fold{first: -1}
		listed := l.Report(diag.Warning, w.At, w.Code, w.Path, w.Text)
		if listed != nil {
			l.folded[w.Kind].first = len(l.listed) - 1
		}
	}
	l.folded[w.Kind].count += w.Count
}

// note is fold for a warning without details.
func (l *Log) note(at model.Loc, path *subtype.Path, code diag.Code, text string) {
	if f := l.folded[text]; f != nil {
		f.count++
		return
	}
	l.fold(wire.Remark{Code: code, At: at, Path: path.String(), Text: text, Kind: text, Count: 1})
}

// hint adds advice to the first error about the message, or else to its first warning.
func (l *Log) hint(text string) {
	if len(l.listed) > 0 {
		first := max(0, slices.IndexFunc(l.listed, func(d diag.Diagnostic) bool { return d.Severity == diag.Error }))
		l.listed[first].Notes = append(l.listed[first].Notes, diag.Note{Message: text})
	}
}
