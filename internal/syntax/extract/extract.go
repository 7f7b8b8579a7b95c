// Package extract finds ASN.1 modules in the documents that they are published in.
package extract

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/parser"
)

// Module is a module of a document.
type Module struct {
	Name string
	At   source.Loc
}

// Text is the module without its margin, and without the gaps that page breaks leave.
func (m Module) Text() string {
	start := strings.LastIndexByte(m.At.File.Text[:m.At.Start], '\n') + 1
	var lines []string
	margin := -1
	for line := range strings.Lines(m.At.File.Text[start:m.At.End]) {
		line = strings.TrimRight(line, " \t\n")
		if indent := len(line) - len(strings.TrimLeft(line, " ")); line != "" && (margin < 0 || indent < margin) {
			margin = indent
		}
		if line != "" || (len(lines) > 0 && lines[len(lines)-1] != "") {
			lines = append(lines, line)
		}
	}
	for i, line := range lines {
		lines[i] = line[min(margin, len(line)):]
	}
	return strings.Join(lines, "\n") + "\n"
}

// Modules finds the modules of a text or .docx document.
func Modules(name string, data []byte) ([]Module, []diag.Diagnostic) {
	var findings source.Findings
	top := (&source.File{Name: name}).Between(0, 0)
	var text string
	switch format := source.BinaryFormat(data); {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		var err error
		text, err = wordText(data)
		if err != nil {
			findings.Errorf(top, diagcode.NotText, "cannot read this as a .docx document: %v", err)
			return nil, findings
		}
	case format != "":
		findings.Errorf(top, diagcode.NotText, "this is %s, which cannot be read", format).
			Hint("save it as .docx or as plain text first")
		return nil, findings
	default:
		text = source.Decode(data)
	}
	text, marked := betweenMarkers(withoutPageBreaks(lex.PlainHyphens(text)))
	modules := find(&source.File{Name: name, Text: text}, marked, &findings)
	if modules == nil {
		findings.Errorf(top, diagcode.NoModule, "this document holds no complete ASN.1 module")
	}
	return modules, findings
}

// Mask blanks out all of an RFC, an Internet-Draft or a 3GPP text but its
// modules, keeping every line and column. It returns other data as it is.
func Mask(name string, data []byte) ([]byte, []diag.Diagnostic) {
	if source.BinaryFormat(data) != "" || (source.WideEncoding(data) == nil && !mayBeDocument(data)) {
		return data, nil
	}
	original := source.Decode(data)
	text := withoutPageBreaks(original)
	if _, ok := headerAt(text, 0); ok {
		return []byte(text), nil
	}
	paged := text != original
	text, marked := betweenMarkers(lex.PlainHyphens(text))
	if !paged && !marked && !frontMatter().MatchString(text) {
		return data, nil
	}
	var findings source.Findings
	modules := find(&source.File{Name: name, Text: text}, marked, &findings)
	if marked && modules == nil {
		return []byte(text), findings
	}
	var masked []byte
	done := 0
	for _, m := range modules {
		start := strings.LastIndexByte(text[:m.At.Start], '\n') + 1
		masked = append(masked, strings.Repeat("\n", strings.Count(text[done:max(done, start)], "\n"))...)
		masked = append(masked, text[max(done, start):m.At.End]...)
		done = int(m.At.End)
	}
	return masked, findings
}

// mayBeDocument is a quick test that spares plain ASN.1 the closer look.
func mayBeDocument(data []byte) bool {
	const frontPage = 1 << 13
	onFrontPage := func(sign string) bool { return bytes.Contains(data[:min(len(data), frontPage)], []byte(sign)) }
	return slices.ContainsFunc([]string{
		"Request for Comments", "Internet-Draft", "Internet Draft", "INTERNET-DRAFT",
	}, onFrontPage) ||
		bytes.Contains(data, []byte("[Page ")) || bytes.Contains(data, []byte("ASN1START"))
}

func lazily(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

var (
	frontMatter = lazily(`(?im)^\s*(Request for Comments:|Internet[- ]Draft)`)
	pageFooter  = lazily(`^[^-\s].*\s\[Page \w+\]\s*$|^\s+\[Page \w+\]\s*$`)
	pageHeader  = lazily(`(?i)^\f?(RFC ?\d|Internet[- ]Draft|draft)|\s(19|20)\d\d\s*$`)
	marker      = lazily(`^[\s\x{A0}]*--[\s\x{A0}]*ASN1(START|STOP)\b`)
)

func withoutPageBreaks(text string) string {
	if !strings.Contains(text, "[Page ") {
		return text
	}
	lines := strings.Split(text, "\n")
	afterFooter := false
	for i, line := range lines {
		switch {
		case strings.Contains(line, "[Page ") && pageFooter().MatchString(line):
			lines[i] = ""
			afterFooter = true
		case afterFooter && strings.TrimSpace(line) == "":
			lines[i] = ""
		case afterFooter:
			afterFooter = false
			if pageHeader().MatchString(line) {
				lines[i] = ""
			}
		}
	}
	return strings.Join(lines, "\n")
}

// betweenMarkers empties the lines outside "-- ASN1START" and "-- ASN1STOP", if the text has those.
func betweenMarkers(text string) (string, bool) {
	if !strings.Contains(text, "ASN1START") {
		return text, false
	}
	lines := strings.Split(text, "\n")
	inside := false
	marked := false
	for i, line := range lines {
		isMarker := strings.Contains(line, "ASN1ST") && marker().MatchString(line)
		if isMarker {
			inside = strings.Contains(line, "ASN1START")
			marked = marked || inside
		}
		if isMarker || !inside {
			lines[i] = ""
		}
	}
	if !marked {
		return text, false
	}
	return strings.Join(lines, "\n"), true
}

// headerAt reads "Name {identifier} DEFINITIONS ... BEGIN" and gives its name.
func headerAt(text string, at int) (lex.Token, bool) {
	const longestHeader = 1 << 16
	s := lex.Scanner{Text: text[at:min(len(text), at+longestHeader)], Base: int32(at)}
	name := s.Next()
	t := s.Next()
	for _, optional := range []lex.Kind{lex.Braces, lex.String} {
		if t.Kind == optional {
			t = s.Next()
		}
	}
	if name.Kind != lex.Upper || t.Text != "DEFINITIONS" {
		return name, false
	}
	for t.Text != "::=" && (t.Kind == lex.Keyword || t.Kind == lex.Upper) {
		t = s.Next()
	}
	return name, t.Text == "::=" && s.Next().Text == "BEGIN"
}

// moduleEnd finds the END of the module at start, or gives -1 if another module starts first.
func moduleEnd(text string, start int) int {
	s := lex.Scanner{Text: text[start:], Base: int32(start)}
	for open, headers := 0, 0; ; {
		switch t := s.Next(); t.Text {
		case "":
			return -1
		case "DEFINITIONS":
			headers++
			if headers > 1 {
				return -1
			}
		case "BEGIN":
			open++
		case "END":
			open--
			if open == 0 {
				return int(t.Extent().End)
			}
		}
	}
}

func find(file *source.File, marked bool, findings *source.Findings) (modules []Module) {
	text := file.Text
	for at := 0; at < len(text); {
		line, _, _ := strings.Cut(text[at:], "\n")
		lineStart := at
		at += len(line) + 1
		if !lex.IsUpper(strings.TrimLeft(line, " \t\u00A0")) {
			continue
		}
		name, ok := headerAt(text, lineStart)
		if !ok {
			continue
		}
		end := moduleEnd(text, int(name.Start))
		if end < 0 || (!marked && isSketch(text[name.Start:end])) {
			findings.Warnf(file.At(name), diagcode.LeftOut, "%s is not a complete module and is left out", name.Text)
			continue
		}
		at = end
		m := Module{name.Text, source.Loc{File: file, Span: ast.Span{Start: name.Start, End: int32(end)}}}
		if i := slices.IndexFunc(modules, func(other Module) bool { return other.Name == m.Name }); i >= 0 {
			lesser := modules[i]
			if size(m) < size(lesser) {
				lesser, m = m, lesser
			}
			findings.Warnf(lesser.At, diagcode.LeftOut,
				"this %s is left out in favour of a fuller module of that name", m.Name).Also(m.At, "that one is here")
			modules = slices.Delete(modules, i, i+1)
		}
		modules = append(modules, m)
	}
	slices.SortFunc(modules, func(a, b Module) int { return int(a.At.Start - b.At.Start) })
	return modules
}

func size(m Module) (tokens int) {
	for range lex.Tokens(m.At.Written()) {
		tokens++
	}
	return tokens
}

// isSketch tells an example with prose or "..." for a body from a real module with a few faults.
func isSketch(text string) bool {
	const soundPerFault = 4
	file, findings := parser.Parse("", []byte(text))
	balance := 0
	for _, m := range file.Modules {
		for _, a := range m.Assignments {
			if a.Body != nil {
				balance++
			}
		}
	}
	for _, d := range findings {
		if d.Severity == diag.Error && d.Code != diagcode.MacroUse {
			balance -= soundPerFault
		}
	}
	return balance < 0
}
