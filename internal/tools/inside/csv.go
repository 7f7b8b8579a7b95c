package inside

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/command/report"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/outline"
)

// mostRows is about what a spreadsheet holds.
const mostRows = 1_000_000

var columns = []string{
	"path", "type", "builtin", "presence", "default", "min", "max", "extensible", "tag", "comment", "note",
}

// sheet writes a row for each part at every depth.
type sheet struct {
	text   bytes.Buffer
	writer *csv.Writer
	rows   int
	// cells has those between the path and the note, which are the same wherever a part stands.
	cells map[*outline.Part][]string
	open  map[*outline.Inside]bool
}

func tableOf(p *outline.Part, path string, depth int, findings *source.Findings) []byte {
	s := &sheet{cells: map[*outline.Part][]string{}, open: map[*outline.Inside]bool{}}
	s.writer = csv.NewWriter(&s.text)
	_ = s.writer.Write(columns) // a buffer takes everything
	s.add(p, path, depth)
	if s.isFull() {
		findings.Errorf(p.At, diagcode.TooLarge, "the table of %s has more than a million rows, or 256 MiB", path).
			Hint("ask for less with --depth N or --type %s.component; --format json has each type once", path)
		return nil
	}
	s.writer.Flush()
	return s.text.Bytes()
}

func (s *sheet) isFull() bool { return s.rows > mostRows || s.text.Len() > limit.BuiltBytes }

func (s *sheet) add(p *outline.Part, path string, depth int) {
	in := p.Inside()
	var notes []string
	if p.Member != nil && p.Member.Addition > 0 {
		notes = append(notes, "addition "+strconv.Itoa(p.Member.Addition))
	}
	if in != nil && in.IsPartial {
		notes = append(notes, "partial")
	}
	switch {
	case in == nil || in.Parts() == nil || p.Presence == outline.Absent:
		in = nil
	case s.open[in]:
		notes = append(notes, "recursive")
		in = nil
	case depth == 0 && !in.IsInLine():
		notes = append(notes, "more below")
		in = nil
	}
	if s.cells[p] == nil {
		s.cells[p] = cellsOf(p)
	}
	s.rows++
	_ = s.writer.Write(slices.Concat([]string{path}, s.cells[p], []string{strings.Join(notes, ", ")}))
	if in == nil {
		return
	}
	if !in.IsInLine() {
		depth--
	}
	s.open[in] = true
	for _, inner := range in.Parts() {
		if !s.isFull() {
			s.add(inner, path+"."+inner.Name, depth)
		}
	}
	delete(s.open, in)
}

func cellsOf(p *outline.Part) []string {
	var name, builtin, value, least, greatest, isExtensible, tag string
	if t := p.Type; t != nil {
		builtin = t.Builtin()
		name = cmp.Or(t.Name(), builtin)
		least, greatest = t.Bounds()
		isExtensible = strconv.FormatBool(t.IsExtensible())
	}
	if p.Value != nil {
		value = report.Printable(outline.Notation(p.Value))
		if kind := kindOf(p.Value); kind != ast.Integer && kind != ast.Real {
			value = inert(value)
		}
	}
	if p.Tags != nil && p.Tags.Number != "" {
		tag = p.Tags.Tag.String()
	}
	return []string{name, builtin, inert(string(p.Presence)), value, least, greatest, isExtensible, tag, commentOf(p)}
}

func kindOf(v model.Value) ast.BuiltinKind {
	if s, isScalar := model.Final(v).(*model.Scalar); isScalar {
		return s.Type.Kind
	}
	return 0
}

// commentOf has, for the row of a table, what the tree says of it.
func commentOf(p *outline.Part) string {
	before, beside := p.Comments()
	if p.Role == outline.Row && p.Object != nil {
		before = strings.TrimSuffix("key "+p.Object.Key(), "key ")
		beside = p.Object.Remark()
		if before != "" && beside != "" {
			before += ","
		}
	}
	return inert(strings.TrimSpace(before + " " + beside))
}

var (
	formula = regexp.MustCompile(`^[=+\-@\t＝＋－＠]`)
	// A spreadsheet that expects semicolons starts a cell after each.
	innerFormula = regexp.MustCompile(`;("*[=+\-@＝＋－＠])`)
)

// inert keeps users' text from acting on a spreadsheet or a terminal.
func inert(text string) string {
	text = report.Printable(text)
	if strings.Contains(text, ";") {
		text = innerFormula.ReplaceAllString(text, "; $1")
	}
	if formula.MatchString(text) {
		return "'" + text
	}
	return text
}
