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

// matches yields strings that the pattern of a plan matches, if it has one, with ever more repeats.
func matches(p plan, preferred []string) iter.Seq[string] {
	const mostRepeats, mostBranches = 300, 4
	return func(yield func(string) bool) {
		compiled, err := subtype.Compile(p.pattern)
		if p.pattern == "" || err != nil {
			return
		}
		tree, _ := syntax.Parse(compiled.String(), syntax.Perl) // it has been compiled
		for repeats := range mostRepeats {
			for branch := range mostBranches {
				s := speller{preferred: preferred, repeats: repeats, branch: branch}
				s.spell(tree)
				if !yield(s.String()) {
					return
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
}

func (s *speller) spell(e *syntax.Regexp) {
	if s.Len() > longest {
		return
	}
	switch e.Op {
	case syntax.OpLiteral:
		s.WriteString(string(e.Rune))
	case syntax.OpCharClass:
		s.WriteRune(s.among(e.Rune))
	case syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		s.WriteString(s.preferred[0])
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
