package contentmodel

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/model"
)

// Reading is one way to take some content.
type Reading struct {
	What string
	At   model.Loc // nowhere when it concerns the whole type
}

// Explanation puts a conflict in the terms of the type's author.
type Explanation struct {
	First, Second Reading
	// Example describes a shortest run of child elements that has both readings.
	Example string
}

// yield is a shortest sequence of elements, of which only the last few are kept.
type yield struct {
	length int
	tail   []*Terminal
}

const longestShown = 12

func (y yield) then(other yield) yield {
	tail := slices.Concat(y.tail, other.tail)
	return yield{min(y.length+other.length, 1<<30), tail[max(0, len(tail)-longestShown):]}
}

func yieldOf(t *Terminal) yield {
	if t == nil || t.IsAttribute() {
		return yield{}
	}
	return yield{1, []*Terminal{t}}
}

// occurrence is a shortest way from the start to a symbol.
type occurrence struct {
	prefix yield
	// follower is the symbol after it that can start with the terminal in question.
	follower *Symbol
}

type state struct {
	symbol   *Symbol
	followed bool
}

func (g *Grammar) shortestYields() map[*Symbol]yield {
	shortest := map[*Symbol]yield{}
	for _, s := range g.Symbols {
		for _, p := range s.Productions {
			y := yieldOf(p.Terminal)
			for _, r := range p.Right {
				y = y.then(shortest[r])
			}
			if best, known := shortest[s]; !slices.Contains(p.Right, s) && (!known || y.length < best.length) {
				shortest[s] = y
			}
		}
	}
	return shortest
}

// occurrences finds the shortest way to each symbol, and the shortest on which the terminal can follow it.
func (g *Grammar) occurrences(t *Terminal) map[state]occurrence {
	shortest := g.shortestYields()
	best := map[state]occurrence{{g.Start, false}: {}}
	offer := func(at state, o occurrence) {
		if known, ok := best[at]; !ok || o.prefix.length < known.prefix.length {
			best[at] = o
		}
	}
	for _, s := range slices.Backward(g.Symbols) {
		for _, followed := range []bool{false, true} {
			from, reached := best[state{s, followed}]
			if !reached {
				continue
			}
			for _, p := range s.Productions {
				followers := make([]*Symbol, len(p.Right))
				follower := from.follower
				for i, r := range slices.Backward(p.Right) {
					followers[i] = follower
					if t != nil && r.First.has(t.id) {
						follower = r
					} else if !r.Transparent {
						follower = nil
					}
				}
				prefix := from.prefix.then(yieldOf(p.Terminal))
				for i, r := range p.Right {
					offer(state{r, false}, occurrence{prefix: prefix})
					if followers[i] != nil {
						offer(state{r, true}, occurrence{prefix, followers[i]})
					}
					prefix = prefix.then(shortest[r])
				}
			}
		}
	}
	return best
}

// Explain describes a conflict of an analysed grammar.
func (g *Grammar) Explain(c Conflict) Explanation {
	s := c.Symbol
	t := c.Terminal
	needsFollower := t != nil && (c.First == nil || !c.Second.First.has(t.id))
	at := g.occurrences(t)[state{s, needsFollower}]
	var x Explanation
	if c.First == nil {
		x.First = Reading{element(t) + " in the extension addition " + s.Component.Label(), s.Component.Loc}
	} else {
		x.First = c.First.reading(t)
	}
	if needsFollower {
		x.Second = at.follower.reading(t)
	} else {
		x.Second = c.Second.reading(t)
	}
	if x.First.What == x.Second.What && x.First.At != x.Second.At {
		x.First.What += " here"
		x.Second.What += " elsewhere"
	}
	var names []string
	run := at.prefix.then(yieldOf(t))
	if run.length > len(run.tail) {
		names = append(names, "...")
	}
	for _, step := range run.tail {
		names = append(names, element(step))
	}
	switch {
	case t != nil:
		x.Example = "the child elements " + strings.Join(names, " ")
	case names == nil:
		x.Example = "an encoding that has no child element here"
	default:
		x.Example = "the child elements " + strings.Join(names, " ") + ", with nothing of it after them"
	}
	return x
}

func element(t *Terminal) string {
	if t.Unknown {
		return "<unknown>"
	}
	return "<" + t.Symbol.Component.Name.String() + ">"
}

// reading describes a production that starts with the terminal or, if that is nil, generates nothing.
func (p *Production) reading(t *Terminal) Reading {
	s := p.Left
	switch {
	case p.Structure != nil && t == nil:
		return Reading{"an unknown alternative without elements", p.Structure.Loc}
	case p.Structure != nil:
		return Reading{"an unknown alternative of the CHOICE", p.Structure.Loc}
	case p.Absent:
		return Reading{"an absent " + s.Component.Label(), s.Component.Loc}
	case s.Role == Insertion || p.Terminal != nil:
		return s.reading(t)
	case len(p.Right) == 0 && s.Component != nil:
		return Reading{"the end of " + s.Component.Label(), s.Component.Loc}
	case len(p.Right) == 0:
		return Reading{What: "the end of the list"}
	case t == nil && s.IsComponent() && len(s.Productions) == 2 && s.Productions[1].Absent:
		return s.reading(nil)
	}
	for _, r := range p.Right {
		if t == nil || r.First.has(t.id) {
			return r.reading(t)
		}
	}
	return s.reading(t)
}

func (s *Symbol) reading(t *Terminal) Reading {
	switch {
	case s.Role == Insertion:
		return Reading{"an unknown extension of the " + s.Structure.Kind.String(), s.Structure.Loc}
	case s.Component == nil:
		return Reading{What: "the next item of the list"}
	case t == nil:
		return Reading{"an empty " + s.Component.Label(), s.Component.Loc}
	case t.Symbol == s:
		return Reading{"the component " + s.Component.Label(), s.Component.Loc}
	case s.Role == Addition:
		for _, p := range s.Productions {
			if p.First.has(t.id) {
				return p.reading(t)
			}
		}
	}
	return Reading{element(t) + " in " + s.Component.Label(), s.Component.Loc}
}
