package inside

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/outline"
)

// survey finds the parts that match a text, and the insides that lead to one.
type survey struct {
	text    string // folded
	matches map[*outline.Part]bool
	// places has where each name that matches is written.
	places map[model.Loc]bool
	// named says whether a definition, or one that it stands for, has a name that matches.
	named map[*model.Definition]bool
	// holders has the insides that have each. That of a message is nil.
	holders map[*outline.Inside][]*outline.Inside
	// leading has the insides that have a match, and leads all from which one can be reached.
	leading []*outline.Inside
	leads   map[*outline.Inside]bool
}

func newSurvey(text string) *survey {
	return &survey{
		text: folded(text), matches: map[*outline.Part]bool{}, places: map[model.Loc]bool{},
		named: map[*model.Definition]bool{}, holders: map[*outline.Inside][]*outline.Inside{},
		leads: map[*outline.Inside]bool{},
	}
}

// folded has hyphens for underscores, as the names that are read have.
func folded(text string) string { return strings.ReplaceAll(strings.ToLower(text), "_", "-") }

// add goes through a message, and reports whether that has a match which no earlier one has.
func (s *survey) add(message *outline.Part) bool {
	known := len(s.places)
	var waiting []*outline.Inside
	meet := func(p *outline.Part, holder *outline.Inside) {
		s.matches[p] = s.isMatch(p)
		if s.matches[p] {
			s.leading = append(s.leading, holder)
		}
		if in := insideOf(p); in != nil {
			if s.holders[in] == nil {
				waiting = append(waiting, in)
			}
			s.holders[in] = append(s.holders[in], holder)
		}
	}
	meet(message, nil)
	for len(waiting) > 0 {
		next := waiting[0]
		waiting = waiting[1:]
		for _, p := range next.Parts() {
			meet(p, next)
		}
	}
	return len(s.places) > known
}

func (s *survey) findLeads() {
	for len(s.leading) > 0 {
		next := s.leading[0]
		s.leading = s.leading[1:]
		if next != nil && !s.leads[next] {
			s.leads[next] = true
			s.leading = append(s.leading, s.holders[next]...)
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
func (s *survey) isMatch(p *outline.Part) bool {
	isNamed := p.Member != nil || p.Role == outline.Setting || (p.Role == outline.Item && p.Name != "item") ||
		(p.Object != nil && p.Object.Name() != "")
	byName := isNamed && s.takes(p.Name, p.At)
	byType := p.Type != nil && s.hasMatchingName(p.Type)
	return byName || byType
}

func (s *survey) takes(name string, at model.Loc) bool {
	if !strings.Contains(folded(name), s.text) {
		return false
	}
	s.places[at] = true
	return true
}

func (s *survey) hasMatchingName(t *outline.Type) (found bool) {
	var fresh []*model.Definition
	for d := range t.Definitions() {
		if known, isKnown := s.named[d]; isKnown {
			found = known
			break
		}
		fresh = append(fresh, d)
	}
	for _, d := range slices.Backward(fresh) {
		found = s.takes(d.Name, d.Loc) || found
		s.named[d] = found
	}
	return found
}
