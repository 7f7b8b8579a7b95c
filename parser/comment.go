package parser

import (
	"slices"
	"strings"
	"unicode"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// hiddenPunctuation finds a sign that was written after a comment, and so within it.
func (s *scene) hiddenPunctuation() (repairs []repair) {
	after := s.span.Start
	if n := len(s.tokens); n > 1 {
		after = s.tokens[n-2].Start
	}
	for _, comment := range s.comments {
		text := strings.TrimRightFunc(s.file.At(comment).Written(), unicode.IsSpace)
		sign := text[len(text)-1:]
		// Prose on a line of its own often ends in a comma.
		isProse := sign == "," && s.startsLine(comment.Start)
		if comment.Start < after || !strings.ContainsAny(sign, ",{);") || isProse {
			continue
		}
		end := int(comment.Start) + len(text)
		repairs = append(repairs, repair{comment, sign, func(f *source.Findings) {
			reportHidden(f, s.file.Between(end-1, end))
		}})
	}
	return repairs
}

func reportHidden(f *source.Findings, sign source.Loc) source.Finding {
	return f.Errorf(sign, diagcode.Unexpected, `this "%s" is within a comment, so it does not count`, sign.Written()).
		Hint(`a comment runs to the end of its line, or to a second "--"`)
}

// brokenComments looks at the last few lines for text that was meant to be part of a comment.
func (s *scene) brokenComments() (repairs []repair) {
	const reach, mostLines = 24, 4
	var lines []ast.Span
	for _, t := range s.lastTokens(reach) {
		lines = append(lines, s.file.At(t).Line().Span)
	}
	lines = slices.Compact(lines)
	for _, line := range lines[:min(len(lines), mostLines)] {
		repairs = slices.Concat(repairs, s.endedEarly(line), s.wrapped(line))
	}
	return repairs
}

func (s *scene) endedEarly(line ast.Span) (repairs []repair) {
	for _, comment := range slices.Backward(s.comments) {
		text := s.file.At(comment).Written()
		rest := ast.Span{Start: comment.End, End: min(line.End, s.span.End)}
		isOnLine := comment.Start >= line.Start && rest.Start < rest.End
		if !isOnLine || !strings.HasPrefix(text, "--") || lex.IsBlank(s.file.At(rest).Written()) {
			continue
		}
		message := `this second "--" ends the comment, so the rest of the line is read as ASN.1`
		if text == "----" {
			message = `four hyphens are a whole comment, so the rest of the line is read as ASN.1`
		}
		repairs = append(repairs, repair{rest, "", func(f *source.Findings) {
			f.Errorf(s.file.Between(int(comment.End)-len("--"), int(comment.End)), diagcode.Unexpected, "%s", message).
				Hint(`remove the extra hyphens, or write the comment between "/*" and "*/"`)
		}})
	}
	return repairs
}

// wrapped finds lines of prose that carry on a comment without its hyphens.
func (s *scene) wrapped(line ast.Span) []repair {
	at := slices.IndexFunc(s.comments, func(comment ast.Span) bool {
		return comment.End <= line.Start && strings.TrimSpace(s.file.Text[comment.End:line.Start]) == ""
	})
	if at < 0 || !strings.HasPrefix(s.file.At(s.comments[at]).Written(), "--") {
		return nil
	}
	prose := ast.Span{Start: line.Start, End: line.Start}
	for text := range strings.Lines(s.file.Text[line.Start:s.span.End]) {
		if !isProse(text) {
			break
		}
		prose.End += int32(len(text))
	}
	text := s.file.At(prose).Written()
	if text == "" {
		return nil
	}
	prose.End = prose.Start + int32(len(strings.TrimRightFunc(text, unicode.IsSpace)))
	margin := len(text) - len(strings.TrimLeftFunc(text, unicode.IsSpace))
	return []repair{{prose, strings.Repeat("\n", strings.Count(s.file.At(prose).Written(), "\n")),
		func(f *source.Findings) {
			f.Errorf(s.file.Between(int(prose.Start)+margin, int(prose.End)), diagcode.Unexpected,
				`this line seems to carry on the comment above it, but does not start with "--"`).
				Also(s.file.At(s.comments[at]), "the comment is here")
		}}}
}

// isProse looks for what ASN.1 does not have: plain words in a row, or a full stop at the end.
func isProse(line string) bool {
	line, _, _ = strings.Cut(line, "--")
	words := strings.Fields(line)
	if len(words) == 0 || strings.Contains(line, "::=") || strings.ContainsAny(line, "{}") {
		return false
	}
	last := words[len(words)-1]
	endsSentence := strings.HasSuffix(last, ".") && !strings.HasSuffix(last, "..")
	run := 0
	longestRun := 0
	for _, word := range words {
		run++
		if strings.TrimFunc(strings.TrimRight(word, ",.;:)"), unicode.IsLower) != "" {
			run = 0
		}
		longestRun = max(longestRun, run)
	}
	const sureRun = 3
	isAllPlain := longestRun == len(words) && !strings.HasSuffix(last, ",")
	isLong := len(words) > sureRun && longestRun > 1
	return endsSentence || isAllPlain || isLong || longestRun >= sureRun
}
