// Package extract finds ASN.1 modules in the documents that they are published in.
//
// A document is first made plain text, with a record of where each line is from. Then all but its modules is blanked
// out, so that the parser's places hold. Whatever looks like ASN.1 and is blanked out gets a warning.
package extract

import (
	"errors"
	"iter"
	"path"
	"regexp"
	"sort"
	"strings"
	"sync"
	"unicode"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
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

// Input is a file that may be a document.
type Input struct {
	Name, Data string
	// Beside is nil where the files that a draft includes are not to be had.
	Beside Beside
}

// Modules finds the modules of a document. Their syntax errors are warnings, since the text is wanted to mend them.
func Modules(input Input) ([]Module, []diag.Diagnostic) {
	d := open(input)
	if d.findModules() {
		_, findings := d.parse()
		for _, found := range findings {
			if found.Severity == diag.Error || found.Code == diagcode.Unexpected {
				found.Severity = diag.Warning
				d.findings = append(d.findings, found)
			}
		}
	}
	return d.modules, source.Collages{input.Name: d.origins}.RelocateAll(d.findings)
}

// Parsed is the modules of a file.
type Parsed struct {
	Syntax   *ast.File
	Findings []diag.Diagnostic
	// Origins is set for a document. Its findings, and all places in its syntax, have the lines of Syntax.Text.
	Origins source.Origins
	// LacksFile is set for a draft that includes a file which is not there.
	LacksFile bool
}

// Parse is parser.Parse for plain ASN.1, and for a document it parses the modules that Modules finds.
func Parse(input Input) Parsed {
	var plain Parsed
	if startsWithHeader(input.Data) {
		plain.Syntax, plain.Findings = parser.ParseString(input.Name, input.Data)
		if !diag.HasErrors(plain.Findings) {
			return plain
		}
	}
	d := open(input)
	hasModules := d.findModules()
	switch {
	case d.isDocument() && hasModules:
		modules, found := d.parse()
		if plain.Syntax == nil || errorsIn(found) < errorsIn(plain.Findings) {
			return Parsed{modules, append(found, d.findings...), d.origins, d.lacksFile}
		}
	case d.isDocument() && plain.Syntax == nil:
		return Parsed{&ast.File{Name: input.Name}, d.findings, d.origins, d.lacksFile}
	case plain.Syntax == nil:
		plain.Syntax, plain.Findings = parser.ParseString(input.Name, input.Data)
	}
	return plain
}

// startsWithHeader reports whether a file starts as plain ASN.1 does.
func startsWithHeader(data string) bool {
	const longestComment = 1 << 14
	front := data[:min(len(data), longestComment)]
	_, ok := readHeader(front, 0)
	return ok && !hasFoldingNote(front)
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
	// unread lists the text outside all modules and sketches.
	unread []source.Loc

	*collage // that it was put together in
}

// line is a line of a document, without its line end.
type line struct {
	text   string
	start  int
	number int
}

func (d *document) at(l line) source.Loc {
	indent := len(l.text) - len(strings.TrimLeftFunc(l.text, unicode.IsSpace))
	return d.file.Between(l.start+indent, l.start+len(l.text))
}

func linesOf(text string) iter.Seq[line] {
	return func(yield func(line) bool) {
		l := line{number: 1}
		for l.text = range strings.SplitSeq(text, "\n") {
			if !yield(l) {
				return
			}
			l.start += len(l.text) + 1
			l.number++
		}
	}
}

// unreadLines yields the lines outside all modules and sketches that are not blank.
func (d *document) unreadLines(yield func(line) bool) {
	for _, text := range d.unread {
		for l := range linesOf(text.Written()) {
			l.start += int(text.Start)
			if strings.TrimSpace(l.text) != "" && !yield(l) {
				return
			}
		}
	}
}

func open(input Input) *document {
	d := &document{file: &source.File{Name: input.Name}, collage: newCollage(input.Name)}
	text, err := d.textOf(input)
	if err != nil {
		d.hasSigns = true
		d.collage = newCollage(input.Name) // so that the error is not placed in what had been included
		d.refuse(err)
		return d
	}
	plain := d.unfold(withoutDollarMarks(withoutPageBreaks(text)))
	d.hasSigns = d.hasSigns || plain != text || hasFrontMatter(text)
	d.file = &source.File{Name: input.Name, Text: lex.PlainHyphens(plain)}
	return d
}

func (d *document) textOf(input Input) (text string, err error) {
	x := &includer{collage: d.collage, beside: input.Beside, allowance: limit.Bytes}
	switch format := source.BinaryFormat(input.Data); {
	case isZip(input.Data):
		u := unpacker{collage: d.collage, allowance: mostUnpacked}
		err = u.unpack(input.Name, input.Data, 0)
	case format != "":
		err = unreadable("this is " + format)
	case !isMarkdownFile(input.Name) && isRFCXML(input.Data):
		err = readXML(x, input.Name, source.Decode(input.Data))
	default:
		text = source.Decode(input.Data)
		if !isMarkdownFile(input.Name) && !looksLikeMarkdown(text) {
			return text, nil
		}
		err = readMarkdown(x, input.Name, text)
	}
	d.hasSigns = true
	return d.text.String(), err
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

// reportRemarks comes after the search for modules.
func (d *document) reportRemarks() {
	for _, r := range d.remarks {
		at := d.file.Locate(diag.Place{Line: r.line})
		if _, isInModule := d.moduleAt(at.Line()); isInModule || !r.needsModule {
			d.findings.Warnf(at, r.code, "%s", r.message).Hint("%s", r.advice)
		}
	}
}

// moduleAt finds the module that some text is in, or runs into.
func (d *document) moduleAt(text source.Loc) (Module, bool) { return overlapping(d.modules, text) }

// overlapping takes modules that are in order.
func overlapping(modules []Module, text source.Loc) (Module, bool) {
	after := sort.Search(len(modules), func(i int) bool { return modules[i].At.End > text.Start })
	if after == len(modules) || modules[after].At.Start > text.End {
		return Module{}, false
	}
	return modules[after], true
}

// isDocument tells a document from ASN.1 that has stray text in it, which is an error.
func (d *document) isDocument() bool {
	const leastProse = 10
	prose := 0
	for l := range d.unreadLines {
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
