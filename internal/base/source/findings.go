package source

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
)

// Findings collects diagnostics.
type Findings []diag.Diagnostic

// Finding lets notes be added to the diagnostic that was just reported.
type Finding []*diag.Diagnostic

// And gives a Finding whose notes go to both.
func (f Finding) And(other Finding) Finding { return append(f, other...) }

// Errorf reports an error.
func (f *Findings) Errorf(at Loc, c diag.Code, format string, args ...any) Finding {
	return f.add(diag.Error, at, c, fmt.Sprintf(format, args...))
}

// Warnf reports a warning.
func (f *Findings) Warnf(at Loc, c diag.Code, format string, args ...any) Finding {
	return f.add(diag.Warning, at, c, fmt.Sprintf(format, args...))
}

func (f *Findings) add(s diag.Severity, at Loc, c diag.Code, message string) Finding {
	*f = append(*f, diag.Diagnostic{Place: at.Place(), Severity: s, Code: c, Message: message})
	return Finding{&(*f)[len(*f)-1]}
}

// Also points to another place involved.
func (f Finding) Also(at Loc, format string, args ...any) Finding {
	for _, d := range f {
		d.Notes = append(d.Notes, diag.Note{Place: at.Place(), Message: fmt.Sprintf(format, args...)})
	}
	return f
}

// Absent names the module whose absence is reported.
func (f Finding) Absent(module string) Finding {
	for _, d := range f {
		d.AbsentModule = module
	}
	return f
}

// Hint adds advice.
func (f Finding) Hint(format string, args ...any) Finding { return f.Also(Loc{}, format, args...) }

// Suggest offers the candidate that name is most likely a slip for.
func (f Finding) Suggest(name string, candidates []string) Finding {
	if best := Nearest(name, candidates); best != "" {
		return f.Hint("did you mean %s?", best)
	}
	return f
}

// Offer is Suggest that also lists the candidates.
func (f Finding) Offer(name string, candidates []string) Finding {
	const most = 100
	f.Suggest(name, candidates)
	switch count := len(candidates); {
	case count == 0:
		return f.Hint("it has no components")
	case count > most:
		return f.Hint("the next step is one of %s, and %d others", strings.Join(candidates[:most], ", "), count-most)
	}
	return f.Hint("the next step is one of %s", strings.Join(candidates, ", "))
}

// SuggestAll offers the few candidates that a name is likeliest to be a slip for, or else a part of.
func (f Finding) SuggestAll(name string, candidates []string) Finding {
	const most = 5
	var near []string
	for len(near) < most {
		best := Nearest(name, candidates)
		if best == "" {
			break
		}
		near = append(near, best)
		candidates = slices.DeleteFunc(slices.Clone(candidates), func(c string) bool { return c == best })
	}
	for _, c := range candidates {
		if len(near) < most && name != "" && strings.Contains(strings.ToLower(c), strings.ToLower(name)) {
			near = append(near, c)
		}
	}
	if near == nil {
		return f
	}
	return f.Hint("did you mean %s?", strings.Join(near, ", or "))
}

// Nearest gives the candidate that a name is most likely a slip for, or nothing.
func Nearest(name string, candidates []string) (best string) {
	const longestCompared = 200
	if len(name) > longestCompared {
		return ""
	}
	least := min(3, (len(name)+2)/4) + 1
	folded := strings.ToLower(name)
	for _, c := range candidates {
		if c == name || max(len(c)-len(name), len(name)-len(c)) > least {
			continue
		}
		if d := levenshtein.ComputeDistance(folded, strings.ToLower(c)); d < least || (d == least && c < best) {
			best = c
			least = d
		}
	}
	return best
}

// Finish sorts findings, drops repeats, and folds each habit of a file into its first report.
func Finish(all []diag.Diagnostic) []diag.Diagnostic {
	slices.SortStableFunc(all, func(a, b diag.Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Place.File, b.Place.File), cmp.Compare(a.Place.Line, b.Place.Line),
			cmp.Compare(a.Place.Column, b.Place.Column), cmp.Compare(a.Code, b.Code),
			cmp.Compare(a.Severity, b.Severity), cmp.Compare(a.Message, b.Message))
	})
	all = slices.CompactFunc(all, func(a, b diag.Diagnostic) bool {
		return a.Place.File == b.Place.File && a.Place.Line == b.Place.Line && a.Place.Column == b.Place.Column &&
			a.Code == b.Code && (a.Message == b.Message || a.Severity != b.Severity)
	})
	type habit struct {
		file string
		code diag.Code
	}
	var kept []diag.Diagnostic
	first := map[habit]int{}
	counts := map[habit]int{}
	for _, d := range all {
		if d.Severity == diag.Warning && diagcode.IsHabit(d.Code) {
			h := habit{d.Place.File, d.Code}
			counts[h]++
			if counts[h] > 1 {
				continue
			}
			first[h] = len(kept)
		}
		kept = append(kept, d)
	}
	for h, n := range counts {
		if n > 1 {
			kept[first[h]].Repeats = n
			kept[first[h]].Message += repeatsRemark(n)
		}
	}
	return kept
}

func repeatsRemark(n int) string { return fmt.Sprintf(" (%d like this in the file)", n) }

// WithoutRepeats gives a message as it was before Finish counted the repeats of its habit.
func WithoutRepeats(d diag.Diagnostic) string {
	if d.Repeats == 0 {
		return d.Message
	}
	return d.Message[:len(d.Message)-len(repeatsRemark(d.Repeats))]
}

// Excerpt shortens users' text to one brief line, for use in a message.
func Excerpt(text string) string {
	const most = 60
	cut := len(text) > 8*most
	runes := []rune(strings.Join(strings.Fields(text[:min(len(text), 8*most)]), " "))
	if cut || len(runes) > most {
		return string(runes[:min(len(runes), most)]) + "..."
	}
	return string(runes)
}

// Count gives a number with its noun.
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// ShortPath leaves out the middle of a path that has more than some steps.
func ShortPath(path string, mostSteps int) string {
	steps := strings.Split(path, ".")
	if len(steps) > mostSteps {
		steps = slices.Concat(steps[:mostSteps/2], []string{"…"}, steps[len(steps)-mostSteps/2:])
	}
	return strings.Join(steps, ".")
}
