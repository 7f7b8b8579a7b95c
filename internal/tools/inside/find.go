package inside

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/outline"
)

// The ways to a part multiply with each type that is used twice, so a search bounds its paths and its steps.
const (
	mostPaths = 10_000
	mostSteps = 2_000_000
)

// search lists the paths to the parts that match.
type search struct {
	text    string // in small letters
	matches map[*outline.Part]bool
	// leads has the insides from which a match can be reached.
	leads map[*outline.Inside]bool

	lines        []string
	bytes, steps int
}

// pathsTo gives every path that passes no type twice. If those are too many, it gives a shortest one to each match
// from each message, or else from any.
func pathsTo(text string, messages []*outline.Part, findings *source.Findings) []byte {
	s := &search{text: strings.ToLower(text), matches: map[*outline.Part]bool{}, leads: map[*outline.Inside]bool{}}
	s.survey(messages)
	for _, message := range messages {
		s.listAll(message, message.Name, map[*outline.Inside]bool{})
	}
	if !s.isOver() {
		return s.shortestFirst()
	}
	s.restart()
	origin := "each message"
	for _, message := range messages {
		if !s.isOver() {
			s.listShortest([]*outline.Part{message})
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

func (s *search) restart() { *s = search{text: s.text, matches: s.matches, leads: s.leads} }

// survey finds the matches and the insides that lead to one.
func (s *search) survey(messages []*outline.Part) {
	holders := map[*outline.Inside][]*outline.Inside{}
	var waiting, leading []*outline.Inside
	meet := func(p *outline.Part, holder *outline.Inside) {
		s.matches[p] = s.isMatch(p)
		if s.matches[p] {
			leading = append(leading, holder)
		}
		if in := insideOf(p); in != nil {
			if holders[in] == nil {
				waiting = append(waiting, in)
			}
			holders[in] = append(holders[in], holder)
		}
	}
	for _, message := range messages {
		meet(message, nil)
	}
	for len(waiting) > 0 {
		next := waiting[0]
		waiting = waiting[1:]
		for _, p := range next.Parts() {
			meet(p, next)
		}
	}
	for len(leading) > 0 {
		next := leading[0]
		leading = leading[1:]
		if next != nil && !s.leads[next] {
			s.leads[next] = true
			leading = append(leading, holders[next]...)
		}
	}
}

// insideOf does not go into a part that no message has.
func insideOf(p *outline.Part) *outline.Inside {
	if p.Presence == outline.Absent {
		return nil
	}
	return p.Inside()
}

// isMatch leaves out the steps that the specification has no name for.
func (s *search) isMatch(p *outline.Part) bool {
	holds := func(name string) bool { return strings.Contains(strings.ToLower(name), s.text) }
	isNamed := p.Member != nil || p.Role == outline.Setting || (p.Role == outline.Item && p.Name != "item") ||
		(p.Object != nil && p.Object.Name() != "")
	if isNamed && holds(p.Name) {
		return true
	}
	if p.Type == nil {
		return false
	}
	for d := range p.Type.Definitions() {
		if holds(d.Name) {
			return true
		}
	}
	return false
}

func (s *search) print(p *outline.Part, path string) {
	if p.Type != nil {
		path += "  " + cmp.Or(p.Type.Name(), p.Type.Builtin())
	}
	s.lines = append(s.lines, path+"\n")
	s.bytes += len(path)
}

// shortestFirst gives nil for no lines.
func (s *search) shortestFirst() (text []byte) {
	slices.SortStableFunc(s.lines, func(a, b string) int { return strings.Count(a, ".") - strings.Count(b, ".") })
	for _, line := range s.lines {
		text = append(text, line...)
	}
	return text
}

func (s *search) listAll(p *outline.Part, path string, open map[*outline.Inside]bool) {
	if s.matches[p] {
		s.print(p, path)
	}
	in := insideOf(p)
	if !s.leads[in] || open[in] {
		return
	}
	if len(open) > limit.Nesting {
		s.steps += mostSteps
	}
	open[in] = true
	for _, inner := range in.Parts() {
		s.steps++
		if !s.isOver() && (s.matches[inner] || s.leads[insideOf(inner)]) {
			s.listAll(inner, path+"."+inner.Name, open)
		}
	}
	delete(open, in)
}

// way is a part with the one before it.
type way struct {
	*outline.Part
	outer *way
}

func (w *way) String() string {
	var names []string
	for ; w != nil; w = w.outer {
		names = append(names, w.Name)
	}
	slices.Reverse(names)
	return strings.Join(names, ".")
}

func (s *search) listShortest(messages []*outline.Part) {
	var waiting []*way
	for _, message := range messages {
		waiting = append(waiting, &way{Part: message})
	}
	seen := map[*outline.Inside]bool{}
	for len(waiting) > 0 && s.bytes <= limit.BuiltBytes {
		next := waiting[0]
		waiting = waiting[1:]
		s.steps++
		if s.matches[next.Part] {
			s.print(next.Part, next.String())
		}
		if in := insideOf(next.Part); s.leads[in] && !seen[in] {
			seen[in] = true
			for _, inner := range in.Parts() {
				waiting = append(waiting, &way{inner, next})
			}
		}
	}
}
