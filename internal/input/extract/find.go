package extract

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/parser"
)

// findModules reports whether there is any, and gives an error if not.
func (d *document) findModules() bool {
	if diag.HasErrors(d.findings) {
		return false
	}
	marked, skipped := d.readMarkers()
	code := d.codeSpans()
	var codeLayer *source.File
	switch {
	case skipped != nil:
		d.hasSigns = true
		d.search(d.only(marked), true)
		d.search(d.without(slices.Concat(marked, skipped)), false)
	case code != nil:
		codeLayer = d.only(code)
		d.search(codeLayer, false)
		d.search(d.without(code), false)
	default:
		d.search(d.file, false)
	}
	d.leaveOutLesser()
	d.reportFragments()
	d.reportRemarks()
	if codeLayer != nil {
		d.reportSkippedBlocks(codeLayer)
	}
	if d.modules == nil && !d.skipsFile {
		d.findings.Errorf(d.file.Between(0, 0), diagcode.NoModule, "this document holds no complete ASN.1 module")
	}
	return d.modules != nil
}

// search finds the modules of one layer. What is marked as ASN.1 is never a sketch.
func (d *document) search(layer *source.File, isMarked bool) {
	text := layer.Text
	done := 0
	ofOtherLayer := d.modules
	for h, ok := nextHeader(text, 0); ok; {
		next, hasNext := nextHeader(text, h.end)
		bound := len(text)
		if hasNext {
			bound = next.start
		}
		end, hasEnd := moduleEnd(text[:bound], h.end)
		if !hasEnd && !isMarked {
			end = nextHeading(text[:bound], h.end)
		}
		m := Module{
			h.name, layer.Between(h.start, h.start+len(strings.TrimRightFunc(text[h.start:end], unicode.IsSpace))),
		}
		_, overlaps := overlapping(ofOtherLayer, m.At)
		if !isMarked && (overlaps || isSketch(m.At.Written(), hasEnd)) {
			d.findings.Warnf(d.file.Between(h.start, h.start+len(h.name)), diagcode.LeftOut,
				"%s is not a complete module and is left out", cmp.Or(h.name, "this"))
		} else {
			d.modules = append(d.modules, m)
		}
		d.leaveUnread(layer.Between(done, h.start), isMarked)
		done = end
		h, ok = next, hasNext
	}
	d.leaveUnread(layer.Between(done, len(text)), isMarked)
}

func (d *document) leaveUnread(text source.Loc, isMarked bool) {
	if !isMarked {
		d.unread = append(d.unread, text)
		return
	}
	if t := (&lex.Scanner{Text: text.Written(), Base: text.Start, Flat: true}).Next(); t.Kind != lex.End {
		d.findings.Warnf(d.file.At(t), diagcode.FragmentLeftOut,
			"this is marked as ASN.1 but is in no module, so it is left out")
	}
}

var loneEnd = lazily(`(?m)^[ \t]*END[ \t]*$`)

// moduleEnd finds the END after a header, or gives the end of the text.
func moduleEnd(text string, body int) (end int, found bool) {
	s := lex.Scanner{Text: text[body:], Base: int32(body), Flat: true}
	macros := 0
	for t := s.Next(); t.Kind != lex.End; t = s.Next() {
		switch {
		case t.Text == "BEGIN":
			macros++
		case t.Text == "END" && macros > 0:
			macros--
		case t.Text == "END":
			return int(t.Extent().End), true
		case t.Kind == lex.String || t.Kind == lex.Invalid:
			// A string or a comment that is left open runs on into the prose.
			if at := loneEnd().FindStringIndex(t.Text); at != nil && macros == 0 {
				return int(t.Start) + at[1], true
			}
		}
	}
	return len(text), false
}

var heading = lazily(`(?m)^((\d+|[A-Z])(\.\d+)*\.?[ \t]+[A-Z][a-z]|` +
	`Appendix |APPENDIX |Annex |Author|Full Copyright|<CODE ENDS>)`)

// nextHeading bounds a module that has no END.
func nextHeading(text string, from int) int {
	if at := heading().FindStringIndex(text[from:]); at != nil && at[0] > 0 {
		return from + at[0]
	}
	return len(text)
}

// isSketch tells an example, with prose or dots for a body, from a real module that has slips.
func isSketch(text string, hasEnd bool) bool {
	file, findings := parser.ParseString("", text)
	errors := errorsIn(findings)
	if errors == 0 {
		return false
	}
	sound := 0
	for _, m := range file.Modules {
		for _, a := range m.Assignments {
			if a.Body != nil {
				sound++
			}
		}
	}
	const soundPerError = 4
	hasAssignment := strings.Count(text, "::=") > 1
	places := &source.File{Text: file.Text}
	hasPlaceholder := slices.ContainsFunc(findings, func(d diag.Diagnostic) bool { return isAtPlaceholder(places, d) })
	return !hasAssignment || (!hasEnd && sound < 2) || (hasPlaceholder && sound < soundPerError*errors)
}

var placeholder = lazily(`^(\.\s?\.\s?\.|…|<\w)`)

func isAtPlaceholder(file *source.File, d diag.Diagnostic) bool {
	const longest = 8
	at := file.Locate(d.Place)
	at.End += longest
	text, _, _ := strings.Cut(at.Written(), "\n")
	return d.Severity == diag.Error && placeholder().MatchString(text)
}

// leaveOutLesser keeps the fullest module of each name, and puts the modules in order.
func (d *document) leaveOutLesser() {
	slices.SortFunc(d.modules, func(a, b Module) int { return cmp.Compare(a.At.Start, b.At.Start) })
	fullest := map[string]Module{}
	sizes := map[string]int{}
	for _, m := range d.modules {
		if size := tokensIn(m); size >= sizes[m.Name] {
			fullest[m.Name] = m
			sizes[m.Name] = size
		}
	}
	d.modules = slices.DeleteFunc(d.modules, func(m Module) bool {
		kept := fullest[m.Name]
		if m == kept || m.Name == "" {
			return false
		}
		d.findings.Warnf(m.At, diagcode.LeftOut,
			"this %s is left out in favour of a fuller module of that name", m.Name).
			Also(kept.At, "that one is here")
		return true
	})
}

func tokensIn(m Module) (n int) {
	for range lex.Tokens(m.At.Written()) {
		n++
	}
	return n
}
