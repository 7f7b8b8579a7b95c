package inside

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/command/report"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/outline"
)

// The ways to a part multiply with each type that is used twice, so a search bounds its paths and its steps.
const (
	mostPaths = 10_000
	mostSteps = 2_000_000
)

// message is where paths start.
type message struct {
	*outline.Part
	// file is empty unless its module has other editions.
	file string
}

// search lists the paths to the parts that match.
type search struct {
	*survey
	lines        []string
	bytes, steps int
}

// pathsTo gives every path that passes no type twice. If those are too many, it gives a shortest one to each match
// from each message, or else from any. One of the other types counts as a message if it alone leads to a match.
func pathsTo(text string, messages, others []message, findings *source.Findings) []byte {
	s := &search{survey: newSurvey(text)}
	for _, m := range messages {
		s.add(m.Part)
	}
	for _, other := range others {
		hasNewMatch := s.add(other.Part)
		if hasNewMatch {
			messages = append(messages, other)
		}
	}
	s.findLeads()
	for _, m := range messages {
		s.listAll(m, m.Part, m.Name, map[*outline.Inside]bool{})
	}
	if !s.isOver() {
		return s.shortestFirst()
	}
	s.restart()
	origin := "each message"
	for _, m := range messages {
		if !s.isOver() {
			s.listShortest([]message{m})
		}
	}
	if s.isOver() {
		s.restart()
		origin = "any message"
		s.listShortest(messages)
	}
	if s.bytes > limit.BuiltBytes {
		findings.Errorf(model.Loc{}, diagcode.TooLarge, "the paths take more than 256 MiB")
		return nil
	}
	findings.Warnf(model.Loc{}, diagcode.TooManyPaths,
		"there are too many paths to list, so each place has only a shortest one from %s", origin).
		Hint("give a longer text, or start further in with --type NAME")
	return s.shortestFirst()
}

func (s *search) isOver() bool {
	return len(s.lines) > mostPaths || s.steps > mostSteps || s.bytes > limit.BuiltBytes
}

func (s *search) restart() { *s = search{survey: s.survey} }

func (s *search) print(from message, p *outline.Part, path string) {
	if p.Type != nil {
		path += "  " + cmp.Or(p.Type.Name(), p.Type.Builtin())
	}
	if from.file != "" {
		path += "  in " + report.Printable(from.file)
	}
	s.lines = append(s.lines, path+"\n")
	s.bytes += len(path)
}

// shortestFirst gives nil for no lines.
func (s *search) shortestFirst() (text []byte) {
	slices.SortStableFunc(s.lines, func(a, b string) int { return stepsIn(a) - stepsIn(b) })
	for _, line := range s.lines {
		text = append(text, line...)
	}
	return text
}

func stepsIn(line string) int {
	path, _, _ := strings.Cut(line, "  ")
	return strings.Count(path, ".")
}

func (s *search) listAll(from message, p *outline.Part, path string, open map[*outline.Inside]bool) {
	if s.matches[p] {
		s.print(from, p, path)
	}
	in := insideOf(p)
	if !s.leads[in] || open[in] {
		return
	}
	if len(open) > limit.Nesting {
		s.steps += mostSteps // paths this deep count as too many
	}
	open[in] = true
	for _, inner := range in.Parts() {
		s.steps++
		if !s.isOver() && (s.matches[inner] || s.leads[insideOf(inner)]) {
			s.listAll(from, inner, path+"."+inner.Name, open)
		}
	}
	delete(open, in)
}

// way is a part with the one before it.
type way struct {
	*outline.Part
	outer *way
	from  *message
}

func (w *way) String() string {
	var names []string
	for ; w != nil; w = w.outer {
		names = append(names, w.Name)
	}
	slices.Reverse(names)
	return strings.Join(names, ".")
}

func (s *search) listShortest(messages []message) {
	var waiting []*way
	for _, m := range messages {
		waiting = append(waiting, &way{Part: m.Part, from: &m})
	}
	seen := map[*outline.Inside]bool{}
	for len(waiting) > 0 && s.bytes <= limit.BuiltBytes {
		next := waiting[0]
		waiting = waiting[1:]
		s.steps++
		if s.matches[next.Part] {
			s.print(*next.from, next.Part, next.String())
		}
		if in := insideOf(next.Part); s.leads[in] && !seen[in] {
			seen[in] = true
			for _, inner := range in.Parts() {
				waiting = append(waiting, &way{inner, next, next.from})
			}
		}
	}
}
