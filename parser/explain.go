package parser

import (
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// The parser notices a mistake at the first token that cannot be right, which is often not the mistake. So it tries a
// few small repairs of the text there, and reports the first with which the text reads. The repair itself is dropped.

// repair is a change of the text, with the mistake that it stands for.
type repair struct {
	ast.Span
	with string
	// report is nil if the parser's own message names the mistake.
	report func(*source.Findings)
}

// scene is the text around a syntax error.
type scene struct {
	file     *source.File
	span     ast.Span
	tokens   []lex.Token // those between braces too, up to the one that failed
	comments []ast.Span  // before that token
}

func newScene(file *source.File, span ast.Span, failure int32) *scene {
	s := &scene{file: file, span: span}
	scanner := lex.Scanner{
		Text: file.At(span).Written(), Base: span.Start, Flat: true,
		Comment: func(comment ast.Span) { s.comments = append(s.comments, comment) },
	}
	for {
		t := scanner.Next()
		s.tokens = append(s.tokens, t)
		if t.Start >= failure || t.Kind == lex.End {
			return s
		}
	}
}

func (s *scene) failed() lex.Token { return s.tokens[len(s.tokens)-1] }

// lastTokens gives the token that failed and some before it, the nearest first.
func (s *scene) lastTokens(n int) []lex.Token {
	tokens := slices.Clone(s.tokens[max(0, len(s.tokens)-n):])
	slices.Reverse(tokens)
	return tokens
}

// explain replaces the error that a production has just given, on a span of the text, with its cause.
// It reports whether it found one.
func (p *parser) explain(span ast.Span, production func(*parser)) bool {
	const mostExplained, longestText = 200, 1 << 18
	last := len(p.findings) - 1
	code := p.findings[last].Code
	p.explained++
	isCheap := p.explained <= mostExplained && span.End-span.Start <= longestText
	if !isCheap || (code != diagcode.Unexpected && code != diagcode.Lexical) {
		return false
	}
	s := newScene(p.file, span, p.file.Locate(p.findings[last].Place).Start)
	repairs := slices.Concat(s.hiddenPunctuation(), s.missingComma(), s.misspeltKeywords(), s.brokenComments(),
		s.leftOverWords())
	at := slices.IndexFunc(repairs, func(r repair) bool { return p.readsAfter(s, r, production) })
	if at < 0 || repairs[at].report == nil {
		return false
	}
	p.findings = p.findings[:last]
	repairs[at].report(&p.findings)
	return true
}

// readsAfter reports whether the repaired text reads, or at least well beyond the error: it may have others.
func (p *parser) readsAfter(s *scene, r repair, production func(*parser)) bool {
	text := s.file.Text[s.span.Start:r.Start] + r.with + s.file.Text[r.End:s.span.End]
	trial := &parser{file: &source.File{Text: text}, instructions: p.instructions}
	defer trial.releaseMatcher()
	trial.tokens = trial.scanner(text, 0).Append(nil)
	if trial.attempt(func() { production(trial) }) {
		return true
	}
	passed := 1 + strings.Count(s.file.Text[s.span.Start:max(r.End, s.failed().Start)], "\n")
	return trial.findings[len(trial.findings)-1].Place.Line > passed+1
}

// missingComma keeps a component that is named like a keyword, or follows a comment, from being blamed.
func (s *scene) missingComma() []repair {
	at := s.failed().Start
	if !s.startsLine(at) {
		return nil
	}
	return []repair{{Span: ast.Span{Start: at, End: at}, with: ","}}
}

func (s *scene) startsLine(offset int32) bool {
	before := s.file.Text[:offset]
	return strings.TrimSpace(before[strings.LastIndexByte(before, '\n')+1:]) == ""
}

func (s *scene) misspeltKeywords() (repairs []repair) {
	const reach = 5 // "IMPLICT Old New ::= SEQUENCE" fails at its last word
	for _, t := range s.lastTokens(reach) {
		for _, word := range keywordsLike(t) {
			repairs = append(repairs, repair{t.Extent(), word, func(f *source.Findings) {
				f.Errorf(s.file.At(t), diagcode.Unexpected, "%s is not a keyword; did you mean %s?", t.Text, word)
			}})
		}
	}
	return repairs
}

// keywordsLike lists the keywords that a name may be a slip for, the nearest first.
func keywordsLike(t lex.Token) []string {
	const shortWord, longWord = 3, 6
	slips := 0
	switch {
	case !t.IsName() || len(t.Text) < 2 || len(t.Text) > 4*longWord:
		return nil
	case lex.IsAllCaps(t.Text) && len(t.Text) > shortWord:
		slips = 2
	case lex.IsAllCaps(t.Text) || len(t.Text) >= longWord:
		slips = 1
	}
	distance := func(word string) int { return levenshtein.ComputeDistance(strings.ToUpper(t.Text), word) }
	words := slices.Concat(lex.ReservedWords, []string{"INSTRUCTIONS", "SUCCESSORS", "DESCENDANTS", "DEFINED"})
	words = slices.DeleteFunc(words, func(word string) bool { return word == t.Text || distance(word) > slips })
	slices.SortStableFunc(words, func(a, b string) int { return distance(a) - distance(b) })
	return words
}

// leftOverWords finds a token that is written twice, or a word at the end of a line that was read as the name of
// the next assignment.
func (s *scene) leftOverWords() (repairs []repair) {
	const reach = 5
	tokens := s.lastTokens(reach)
	for i := 1; i < len(tokens); i++ {
		t := tokens[i]
		following := tokens[i-1]
		var message string
		// Two braces open a set and its first object, and a list and its first item.
		mayNest := t.Text == "{" && (i+1 == len(tokens) || tokens[i+1].Kind != lex.Keyword)
		switch {
		case t.Text == following.Text && !mayNest:
			t = following
			message = `"%s" is written twice`
		case t.IsName() && s.startsLine(following.Start) && i >= 2 && tokens[i-2].Text == "::=":
			message = `"%s" belongs neither to the assignment before it nor to the one after it`
		default:
			continue
		}
		repairs = append(repairs, repair{t.Extent(), " ", func(f *source.Findings) {
			f.Errorf(s.file.At(t), diagcode.Unexpected, message, source.Excerpt(t.Text))
		}})
	}
	return repairs
}
