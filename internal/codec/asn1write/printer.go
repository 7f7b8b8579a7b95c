// Package asn1write writes the model as ASN.1.
//
// Text is built before it is known which module it will stand in, since parts of it move
// into parameterized definitions. So names are marks at first, and are spelled out last.
package asn1write

import (
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
)

// markKind says what a mark stands for.
type markKind byte

const (
	symbolMark    markKind = 's' // the name of a definition
	qualifiedMark markKind = 'q' // the same, with its module even where that is not ambiguous
	definingMark  markKind = 'd' // the same, where it is defined
	componentMark markKind = 'c' // a top-level component
	importMark    markKind = 'i' // nothing, but that a name must be imported
	holeMark      markKind = 'h' // a dummy reference
	callMark      markKind = 'f' // a parameterized reference
	recursionMark markKind = 'r' // one to an enclosing definition
)

func mark(kind markKind, id int) string {
	return "\x00" + string(rune(kind)) + strconv.Itoa(id) + "\x01"
}

// replaceMarks rewrites the marks of a text. A replacement of several lines takes the margin of the line that it
// starts on.
func replaceMarks(text string, replacement func(kind markKind, id int) string) string {
	before, rest, found := strings.Cut(text, "\x00")
	if !found {
		return text
	}
	var b strings.Builder
	for ; found; before, rest, found = strings.Cut(rest, "\x00") {
		var written string
		written, rest, _ = strings.Cut(rest, "\x01")
		id, _ := strconv.Atoi(written[1:])
		b.WriteString(before)
		with := replacement(markKind(written[0]), id)
		if strings.Contains(with, "\n") {
			line := b.String()[strings.LastIndexByte(b.String(), '\n')+1:]
			with = strings.ReplaceAll(with, "\n", "\n"+line[:len(line)-len(strings.TrimLeft(line, " "))])
		}
		b.WriteString(with)
	}
	b.WriteString(before)
	return b.String()
}

// symbol is something that has a name in a module.
type symbol struct {
	module        *model.Module
	name          string
	parameterized bool
}

type printer struct {
	findings *source.Findings
	symbols  []symbol
	ids      map[symbol]int

	destination
	assignment string // the name of what is being written
	holes      []*hole
	frames     []*frame
	open       map[*model.Definition]*frame
	holeOf     map[*model.Definition]*hole
	anchors    anchors
	boundaries model.Boundaries
	library    *library
	worksOut   bool            // a reference to a simple value is shown with that value
	madeUp     []*model.Module // that only restored faults import from
}

func newPrinter(findings *source.Findings, l *library) *printer {
	return &printer{
		findings: findings, library: l, ids: map[symbol]int{},
		open: map[*model.Definition]*frame{}, holeOf: map[*model.Definition]*hole{}, anchors: newAnchors(),
		boundaries: model.Boundaries{},
	}
}

// writesLoneValue reports whether the text is a value outside any module, where no definition can be made for it.
func (p *printer) writesLoneValue() bool { return p.library == nil }

func (p *printer) symbol(kind markKind, s symbol) string {
	id, known := p.ids[s]
	if !known {
		id = len(p.symbols)
		p.ids[s] = id
		p.symbols = append(p.symbols, s)
	}
	return mark(kind, id)
}

func (p *printer) named(d *model.Definition) string {
	return p.symbol(symbolMark, symbol{module: d.Module, name: d.Name})
}

// Value writes a value on its own. Each name has its module before it, so that the text can stand in any module.
func Value(v model.Value) string { return string(AppendValue(nil, v)) }

// AppendValue is Value at the end of some text.
func AppendValue(out []byte, v model.Value) []byte {
	p := newPrinter(new(source.Findings), nil)
	start := len(out)
	out = p.appendValue(out, v, 0)
	if p.symbols == nil {
		return out
	}
	spelled := replaceMarks(string(out[start:]), func(_ markKind, id int) string {
		s := p.symbols[id]
		if s.module.Prelude {
			return s.name
		}
		return s.module.Name + "." + s.name
	})
	return append(out[:start], spelled...)
}

const (
	indent     = "    "
	widestLine = 60
)

// block puts lines between braces, one to a line.
func block(lines []string) string {
	if len(lines) == 0 {
		return "{}"
	}
	return "{\n" + indent + strings.ReplaceAll(strings.Join(lines, "\n"), "\n", "\n"+indent) + "\n}"
}

// list puts items between braces, on one line if they are short.
func list(items []string, separator string) string {
	width := 0
	for _, item := range items {
		width += len(item) + 2
		if width > widestLine || strings.Contains(item, "\n") {
			return block([]string{strings.Join(items, separator+"\n")})
		}
	}
	if len(items) == 0 {
		return "{}"
	}
	return "{ " + strings.Join(items, separator+" ") + " }"
}

// words joins the parts that are not empty.
func words(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " ")
}

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}
