package load

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/parser"
)

// Flaw is text that the parser could not read, with the error that says why.
type Flaw struct {
	At  source.Loc
	Err *diag.Diagnostic
	// Part says what the text is, in a Salvage.
	Part ast.OmittedPart
}

// Flaws lists the syntax errors of a module with what they spoil.
func (m *Module) Flaws() []Flaw {
	if m.File.flaws == nil {
		m.File.flaws = flawsOf(m.File)
	}
	return m.File.flaws[m]
}

// flawsOf pairs the syntax errors of a file with what they spoil, module by module.
func flawsOf(f *File) map[*Module][]Flaw {
	var errors []Flaw
	for i := range f.Findings {
		if d := &f.Findings[i]; d.Severity == diag.Error {
			errors = append(errors, Flaw{At: f.Source.Locate(d.Place), Err: d})
		}
	}
	byModule := map[*Module][]Flaw{}
	if errors == nil {
		return byModule
	}
	slices.SortStableFunc(errors, func(a, b Flaw) int { return cmp.Compare(a.At.Start, b.At.Start) })
	for _, found := range pair(unreadText(f), errors) {
		m := f.ModuleAt(found.At)
		byModule[m] = append(byModule[m], found)
	}
	return byModule
}

// unreadText lists, in order, what the parser passed over in a file.
func unreadText(f *File) (texts []source.Loc) {
	for _, m := range f.Syntax.Modules {
		for _, a := range m.Assignments {
			if a.Body == nil {
				texts = append(texts, f.Source.At(a))
			}
		}
		for _, span := range m.Skipped {
			texts = append(texts, f.Source.At(span))
		}
	}
	slices.SortFunc(texts, func(a, b source.Loc) int { return cmp.Compare(a.Start, b.Start) })
	return texts
}

// pair gives each text the errors that are in it. The parser may notice a mistake only in the notation that follows,
// so a text without one takes the next error, if that comes before the next text. Failing that, it shares the last one,
// as the uses of a macro do. An error that no text takes stands for its own place.
func pair(texts []source.Loc, errors []Flaw) (flaws []Flaw) {
	next := 0
	for i, text := range texts {
		for next < len(errors) && errors[next].At.Start < text.Start {
			flaws = append(flaws, errors[next])
			next++
		}
		first := next
		for next < len(errors) && errors[next].At.Start < text.End {
			flaws = append(flaws, Flaw{At: text, Err: errors[next].Err})
			next++
		}
		isLast := i+1 == len(texts)
		switch {
		case next > first:
		case next < len(errors) && (next == 0 || isLast || errors[next].At.Start <= texts[i+1].Start):
			flaws = append(flaws, Flaw{At: text, Err: errors[next].Err})
			next++
		default:
			flaws = append(flaws, Flaw{At: text, Err: errors[next-1].Err})
		}
	}
	return append(flaws, errors[next:]...)
}

// ModuleAt is the last module of a file that starts before a place, or else the first.
// A module that lacks its END reaches into the header of the next, where that error is.
func (f *File) ModuleAt(at source.Loc) *Module {
	i := sort.Search(len(f.Modules), func(i int) bool { return f.Modules[i].Syntax.Start > at.Start }) - 1
	if i > 0 && at.Start == at.End {
		end := f.Modules[i-1].Syntax.End
		if end > f.Modules[i].Syntax.Start && at.Start <= end {
			i--
		}
	}
	return f.Modules[max(0, i)]
}

// Header is the text up to BEGIN, if the parser could not read it.
func (m *Module) Header() (text source.Loc, isFlawed bool) {
	skipped := m.Syntax.Skipped
	if len(skipped) == 0 || skipped[0].Start != m.Syntax.Start {
		return source.Loc{}, false
	}
	return m.File.Source.At(skipped[0]), true
}

// HasFaultyDefaults reports whether a syntax error leaves the tagging and the other defaults of the module in doubt.
func (m *Module) HasFaultyDefaults() bool {
	header, isFlawed := m.Header()
	text := header.Written()
	return isFlawed && !readsAsHeader("M "+text[max(0, strings.LastIndex(text, "DEFINITIONS")):])
}

// HasFaultyHeader reports whether a syntax error is in the header itself, and not in stray text before it.
func (m *Module) HasFaultyHeader() bool {
	header, isFlawed := m.Header()
	header.Start = m.Syntax.Name.Start
	return isFlawed && (header.Start > header.End || !readsAsHeader(header.Written()))
}

// IsStray reports whether a flaw is in text before the header of the module or after its END, and not in the module.
func (m *Module) IsStray(at source.Loc) bool {
	if at.File != m.File.Source {
		return false
	}
	if header, isFlawed := m.Header(); isFlawed && header.Contains(at) {
		return !m.HasFaultyHeader()
	}
	hasEnd := strings.HasSuffix(m.File.Source.At(m.Syntax).Written(), "END")
	return at.Start < m.Syntax.Start || (hasEnd && at.Start >= m.Syntax.End && !m.Syntax.Incomplete)
}

func readsAsHeader(text string) bool {
	_, findings := parser.ParseString("", text+"\nEND")
	return !diag.HasErrors(findings)
}
