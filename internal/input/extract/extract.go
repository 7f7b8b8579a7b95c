// Package extract finds ASN.1 modules in the documents that they are published in.
//
// A document is first made plain text that has the lines of the original. Then all but its modules is blanked out,
// so that the parser reports the document's own places. Whatever looks like ASN.1 and is blanked out gets a warning.
package extract

import (
	"errors"
	"path"
	"regexp"
	"strings"
	"sync"
	"unicode"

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
	before := m.At.File.Text[:m.At.Start]
	text := blank(before[strings.LastIndexByte(before, '\n')+1:]) + m.At.Written()
	var lines []string
	margin := -1
	for line := range strings.Lines(text) {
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

// Modules finds the modules of a document. Their syntax errors are warnings, since the text is wanted to mend them.
func Modules(name, data string) ([]Module, []diag.Diagnostic) {
	d := open(name, data)
	if !d.findModules() {
		return nil, d.findings
	}
	_, findings := d.parse()
	for _, found := range findings {
		if found.Severity == diag.Error {
			found.Severity = diag.Warning
			d.findings = append(d.findings, found)
		}
	}
	return d.modules, d.findings
}

// Parse is parser.Parse for plain ASN.1, and for a document it parses the modules that Modules finds.
func Parse(name, data string) (*ast.File, []diag.Diagnostic) {
	var file *ast.File
	var findings []diag.Diagnostic
	if startsWithHeader(data) {
		file, findings = parser.ParseString(name, data)
		if !diag.HasErrors(findings) {
			return file, findings
		}
	}
	d := open(name, data)
	hasModules := d.findModules()
	switch {
	case d.isDocument() && hasModules:
		modules, found := d.parse()
		if file == nil || errorsIn(found) < errorsIn(findings) {
			return modules, append(found, d.findings...)
		}
	case d.isDocument() && file == nil:
		return &ast.File{Name: name}, d.findings
	case file == nil:
		return parser.ParseString(name, data)
	}
	return file, findings
}

func startsWithHeader(data string) bool {
	const longestComment = 1 << 14
	_, ok := readHeader(data[:min(len(data), longestComment)], 0)
	return ok
}

func errorsIn(findings []diag.Diagnostic) (n int) {
	for _, d := range findings {
		if d.Severity == diag.Error {
			n++
		}
	}
	return n
}

// document is a file while its modules are being found.
type document struct {
	file     *source.File // its text, without page breaks
	findings source.Findings
	modules  []Module
	// hasSigns is set if it has the format, the pages or the markers of a published document.
	hasSigns bool
	// unread lists the lines outside all modules and sketches.
	unread []line
}

// line is a line of a document, without its line end.
type line struct {
	text  string
	start int
}

func (d *document) at(l line) source.Loc {
	indent := len(l.text) - len(strings.TrimLeftFunc(l.text, unicode.IsSpace))
	return d.file.Between(l.start+indent, l.start+len(l.text))
}

func linesOf(text string) (lines []line) {
	start := 0
	for piece := range strings.SplitSeq(text, "\n") {
		lines = append(lines, line{piece, start})
		start += len(piece) + 1
	}
	return lines
}

func open(name, data string) *document {
	d := &document{file: &source.File{Name: name}}
	text := d.textOf(data)
	plain := withoutDollarMarks(withoutPageBreaks(text))
	d.hasSigns = d.hasSigns || plain != text || hasFrontMatter(text)
	d.file = &source.File{Name: name, Text: lex.PlainHyphens(plain)}
	return d
}

// textOf gives nothing after an error.
func (d *document) textOf(data string) string {
	var text string
	var err error
	switch format := source.BinaryFormat(data); {
	case isZip(data):
		u := unpacker{allowance: mostUnpacked, leaveOut: d.leaveOutPart}
		text, err = u.text(data, 0)
	case format != "":
		err = unreadable("this is " + format)
	case isRFCXML(data):
		text, err = sourceCode(data, d.leaveOutPart)
	default:
		return source.Decode(data)
	}
	d.hasSigns = true
	if err != nil {
		d.refuse(err)
		return ""
	}
	return text
}

// unreadable is the error for a format that is not read.
type unreadable string

func (u unreadable) Error() string { return string(u) }

const wayOut = `save it as .docx or as plain text; "soffice --headless --convert-to docx FILE" does that for a .doc`

func (d *document) refuse(err error) {
	top := d.file.Between(0, 0)
	var format unreadable
	switch {
	case errors.As(err, &format):
		d.findings.Errorf(top, diagcode.NotText, "%v, which cannot be read", format).Hint(wayOut)
	case errors.Is(err, errTooLarge):
		d.findings.Errorf(top, diagcode.TooLarge, "%v", err)
	default:
		d.findings.Errorf(top, diagcode.NotText, "cannot read this document: %v", err)
	}
}

// leaveOutPart warns of something in a document that may hold ASN.1, and is not read.
func (d *document) leaveOutPart(what, advice string) {
	d.findings.Warnf(d.file.Between(0, 0), diagcode.FragmentLeftOut, "%s is not read", what).Hint("%s", advice)
}

// isDocument tells a document from ASN.1 that has stray text in it, which is an error.
func (d *document) isDocument() bool {
	const leastProse = 10
	prose := 0
	for _, l := range d.unread {
		if isProse(l.text) {
			prose++
		}
	}
	isText := strings.EqualFold(path.Ext(d.file.Name), ".txt")
	return d.hasSigns || (d.modules != nil && (isText || prose >= leastProse))
}

func isProse(text string) bool {
	const leastWords = 6
	return len(strings.Fields(text)) >= leastWords && !strings.ContainsAny(text, "{}") &&
		!strings.Contains(text, "--") && !strings.Contains(text, "::=")
}

// parse blanks out all but the modules.
func (d *document) parse() (*ast.File, []diag.Diagnostic) {
	var masked []byte
	done := 0
	for _, m := range d.modules {
		before := m.At.File.Text[done:m.At.Start]
		masked = append(masked, strings.Repeat("\n", strings.Count(before, "\n"))...)
		masked = append(masked, blank(before[strings.LastIndexByte(before, '\n')+1:])...)
		masked = append(masked, m.At.Written()...)
		done = int(m.At.End)
	}
	return parser.ParseString(d.file.Name, string(masked))
}

// blank keeps the width of a text.
func blank(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) {
			return r
		}
		return ' '
	}, text)
}

func lazily(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
