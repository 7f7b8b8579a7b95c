package sample

import (
	"iter"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/asnx/asnx/internal/model/subtype"
)

const mostRepeats, mostBranches = 300, 4

// treeOf gives nil for a plan without a pattern that can be read.
func treeOf(p plan) *syntax.Regexp {
	compiled, err := subtype.Compile(p.pattern)
	if p.pattern == "" || err != nil {
		return nil
	}
	tree, _ := syntax.Parse(compiled.String(), syntax.Perl) // it has been compiled
	return tree
}

// matches yields strings that the pattern of a plan matches, if it has one, with ever more repeats.
func matches(p plan, preferred []string) iter.Seq[string] {
	return spelt(treeOf(p), preferred, []shift{{}})
}

// otherMatches is matches with later characters of their classes: in all places, or in only the first or the others.
func otherMatches(p plan, preferred []string) iter.Seq[string] {
	var shifts []shift
	for _, by := range []int{1, 2, 3, 5, 9, 25} {
		shifts = append(shifts, shift{by, by}, shift{by, 0}, shift{0, by})
	}
	return spelt(treeOf(p), preferred, shifts)
}

// shift says how far on in its class the first character is that can be chosen, and how far each of the others.
type shift struct{ first, others int }

func spelt(tree *syntax.Regexp, preferred []string, shifts []shift) iter.Seq[string] {
	return func(yield func(string) bool) {
		for repeats := 0; repeats < mostRepeats && tree != nil; repeats++ {
			for branch := range mostBranches {
				for _, by := range shifts {
					s := speller{preferred: preferred, repeats: repeats, branch: branch, shift: by}
					s.spell(tree)
					if !yield(s.String()) {
						return
					}
				}
			}
		}
	}
}

// speller writes one string that a regular expression matches.
type speller struct {
	strings.Builder
	preferred []string
	repeats   int // how many are left to make beyond those that are needed
	branch    int // which to take of each alternation
	shift     shift
}

func (s *speller) spell(e *syntax.Regexp) {
	if s.Len() > longest {
		return
	}
	switch e.Op {
	case syntax.OpLiteral:
		s.WriteString(string(e.Rune))
	case syntax.OpCharClass:
		s.WriteRune(s.shifted(s.among(e.Rune), e.Rune))
	case syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		first, _ := utf8.DecodeRuneInString(s.preferred[0])
		s.WriteRune(s.shifted(first, []rune{' ', unicode.MaxRune}))
	case syntax.OpAlternate:
		s.spell(e.Sub[s.branch%len(e.Sub)])
	case syntax.OpStar:
		s.repeat(e.Sub[0], 0, -1)
	case syntax.OpPlus:
		s.repeat(e.Sub[0], 1, -1)
	case syntax.OpQuest:
		s.repeat(e.Sub[0], 0, 1)
	case syntax.OpRepeat:
		s.repeat(e.Sub[0], e.Min, e.Max)
	default:
		for _, part := range e.Sub {
			s.spell(part)
		}
	}
}

func (s *speller) repeat(e *syntax.Regexp, least, most int) {
	more := s.repeats
	if most >= 0 {
		more = min(more, most-least)
	}
	s.repeats -= more
	for range least + more {
		s.spell(e)
	}
}

// among picks a character from the pairs that are the ends of ranges.
func (s *speller) among(ends []rune) rune {
	var candidates []rune
	for _, text := range slices.Concat(s.preferred[min(s.branch, len(s.preferred)):], s.preferred) {
		r, _ := utf8.DecodeRuneInString(text)
		candidates = append(candidates, r)
	}
	for _, r := range append(candidates, ends...) {
		for pair := range slices.Chunk(ends, 2) {
			if pair[0] <= r && r <= pair[1] && r != 0 {
				return r
			}
		}
	}
	return unicode.ReplacementChar
}

// shifted goes on from a character within the ranges of its class, and after the last starts again.
func (s *speller) shifted(r rune, ends []rune) rune {
	by := s.shift.first
	s.shift.first = s.shift.others
	for ; by > 0 && len(ends) > 0; by-- {
		r++
		next := 0
		for next < len(ends) && ends[next+1] < r {
			next += 2
		}
		if next == len(ends) {
			r = ends[0]
		} else {
			r = max(r, ends[next])
		}
	}
	return r
}
