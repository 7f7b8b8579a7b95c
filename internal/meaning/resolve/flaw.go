package resolve

import (
	"cmp"
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
)

// flaw is text that the parser could not read, with the error that says why.
type flaw struct {
	at  model.Loc
	err *diag.Diagnostic
}

// flawsOf pairs the syntax errors of a file with what they spoil, module by module.
func flawsOf(f *load.File) map[*load.Module][]flaw {
	var errors []flaw
	for i := range f.Findings {
		if d := &f.Findings[i]; d.Severity == diag.Error {
			errors = append(errors, flaw{f.Source.Locate(d.Place), d})
		}
	}
	if errors == nil {
		return nil
	}
	slices.SortStableFunc(errors, func(a, b flaw) int { return cmp.Compare(a.at.Start, b.at.Start) })
	byModule := map[*load.Module][]flaw{}
	for _, found := range pair(unreadText(f), errors) {
		m := nearestModule(f, found.at)
		byModule[m] = append(byModule[m], found)
	}
	return byModule
}

// unreadText lists, in order, what the parser passed over in a file.
func unreadText(f *load.File) (texts []model.Loc) {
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
	slices.SortFunc(texts, func(a, b model.Loc) int { return cmp.Compare(a.Start, b.Start) })
	return texts
}

// pair gives each text the errors that are in it. The parser may notice a mistake only in the notation that follows,
// so a text without one takes the next error, if that comes before the next text. Failing that, it shares the last one,
// as the uses of a macro do. An error that no text takes stands for its own place.
func pair(texts []model.Loc, errors []flaw) (flaws []flaw) {
	next := 0
	for i, text := range texts {
		for next < len(errors) && errors[next].at.Start < text.Start {
			flaws = append(flaws, errors[next])
			next++
		}
		first := next
		for next < len(errors) && errors[next].at.Start < text.End {
			flaws = append(flaws, flaw{text, errors[next].err})
			next++
		}
		isLast := i+1 == len(texts)
		switch {
		case next > first:
		case next < len(errors) && (next == 0 || isLast || errors[next].at.Start <= texts[i+1].Start):
			flaws = append(flaws, flaw{text, errors[next].err})
			next++
		default:
			flaws = append(flaws, flaw{text, errors[next-1].err})
		}
	}
	return append(flaws, errors[next:]...)
}
