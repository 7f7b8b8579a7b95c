package subtype

import (
	"slices"

	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// Speller spells the times that were read from XML, so that every constraint that sees one permits it. A reference can
// take a time under any number of constraints, and WITH COMPONENTS can see several times at once.
type Speller struct {
	checker *Checker
	sights  []*Sight
	of      map[*model.Scalar][]*Sight
	seen    map[sightKey]bool
	effort  int
}

// Sight is a value in a place whose constraints see how the times in it are spelt.
type Sight struct {
	Type  model.Type
	Value model.Node
	Times []*model.Scalar
}

type sightKey struct {
	governor model.Type
	value    model.Node
}

// mostEffort bounds how many times are judged together with others.
const mostEffort = 20_000_000

// NewSpeller makes a Speller.
func NewSpeller(checker *Checker) *Speller {
	return &Speller{checker: checker, of: map[*model.Scalar][]*Sight{}, seen: map[sightKey]bool{}}
}

// Add takes a value with the type of its place.
func (s *Speller) Add(t model.Type, v model.Node) {
	final := model.Final(v)
	if t == nil || final == nil {
		return
	}
	if model.Outermost(t) != nil && seesSpelling(t) {
		s.addSight(t, v)
	}
	if _, isReference := v.(*model.Ref); isReference {
		if s.seen[sightKey{t, final}] {
			return
		}
		s.seen[sightKey{t, final}] = true
	}
	switch final := final.(type) {
	case *model.OpenValue:
		s.Add(final.Type, final.Value)
	case *model.Composite:
		for _, f := range final.Fields {
			if component := componentOf(model.Base(t), final, f.Component); component != nil {
				s.Add(component.Encoded().Type, f.Value)
			}
		}
	}
}

func (s *Speller) addSight(t model.Type, v model.Node) {
	times := unspeltIn(v)
	if times == nil {
		return
	}
	sight := &Sight{t, v, times}
	s.sights = append(s.sights, sight)
	for _, moment := range times {
		s.of[moment] = append(s.of[moment], sight)
	}
}

func unspeltIn(v model.Node) (times []*model.Scalar) {
	seen := map[model.Node]bool{}
	var walk func(model.Node)
	walk = func(n model.Node) {
		n = model.Final(n)
		if n == nil || seen[n] {
			return
		}
		seen[n] = true
		if moment, isScalar := n.(*model.Scalar); isScalar && lacksSpelling(moment) && moment.Original == "" {
			times = append(times, moment)
		}
		if _, isValue := n.(model.Value); isValue {
			model.Children(n, walk)
		}
	}
	walk(v)
	return times
}

// Spell sets the spelling of each time that a constraint sees. It gives the sights that the usual spellings do not
// satisfy, and of those the ones for which it has found no others either.
func (s *Speller) Spell() (demanding, unmet []*Sight) {
	for moment := range s.of {
		moment.Spelling = scalar.TimeNotation(moment.Text)
	}
	demanding = slices.DeleteFunc(slices.Clone(s.sights), s.permits)
	// Inner values come last, and are the cheapest to satisfy.
	for _, sight := range slices.Backward(demanding) {
		if !s.permits(sight) {
			s.search(sight)
		}
	}
	for moment := range s.of {
		if moment.Spelling != scalar.TimeNotation(moment.Text) {
			moment.Original = `"` + moment.Spelling + `"`
		}
	}
	unmet = slices.DeleteFunc(slices.Clone(demanding), s.permits)
	if s.HasGivenUp() {
		// A fitting spelling may exist, so the values are not to be refused for this one.
		for moment := range s.of {
			moment.Spelling = ""
		}
	}
	return demanding, unmet
}

// HasGivenUp reports whether Spell met too many times that must be spelt together.
func (s *Speller) HasGivenUp() bool { return s.effort > mostEffort }

func (s *Speller) permits(sight *Sight) bool {
	return s.checker.Violated(sight.Type, sight.Value, Exact) == nil
}

// search spells the times of one sight anew, or else leaves them as they were.
func (s *Speller) search(sight *Sight) {
	before := make([]string, len(sight.Times))
	for i, moment := range sight.Times {
		before[i] = moment.Spelling
		moment.Spelling = ""
	}
	// With no time spelt, a value is refused only for a reason that no spelling mends.
	if s.permits(sight) {
		isSpelt := s.spellInTurn(sight.Times)
		if isSpelt {
			return
		}
	}
	for i, moment := range sight.Times {
		moment.Spelling = before[i]
	}
}

// spellInTurn backtracks. A constraint is undecided about a time that has no spelling yet.
func (s *Speller) spellInTurn(times []*model.Scalar) bool {
	if len(times) == 0 {
		return true
	}
	moment := times[0]
	for spelling := range scalar.TimeSpellings(moment.Type.Kind, moment.Text) {
		if s.HasGivenUp() && len(times) > 1 {
			break
		}
		moment.Spelling = spelling
		if s.fitsEverywhere(moment) && s.spellInTurn(times[1:]) {
			return true
		}
	}
	moment.Spelling = ""
	return false
}

func (s *Speller) fitsEverywhere(moment *model.Scalar) bool {
	for _, sight := range slices.Backward(s.of[moment]) {
		if len(sight.Times) > 1 {
			s.effort += len(sight.Times)
		}
		if !s.permits(sight) {
			return false
		}
	}
	return true
}
