// Package comments finds the notation that each comment of a text belongs to.
package comments

import (
	"slices"
	"sort"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// Comment is one comment with what it stands beside or before.
type Comment struct {
	ast.Span
	Text string // empty for a rule or a marker
	// beside is the end of the notation that the comment follows on its line, commas aside; or -1.
	beside int32
	// before is the start of the next token, for a comment that is beside nothing; or -1.
	before int32
}

// Index holds the comments of a text, in order.
type Index []Comment

// indexer finds what each comment of a text belongs to.
type indexer struct {
	text  string
	index Index
	// pending holds the comments since the last token.
	pending []ast.Span
	// last is that token, and notation the last one that is not a comma.
	last, notation lex.Token
	depth          int // of braces
}

// Of indexes a text.
func Of(text string) Index {
	x := &indexer{text: text}
	s := lex.Scanner{Text: text, Flat: true, Comment: func(span ast.Span) { x.pending = append(x.pending, span) }}
	for {
		t := s.Next()
		x.place(t)
		x.last = t
		switch t.Text {
		case "":
			return x.index
		case ",":
			continue
		case "{":
			x.depth++
		case "}":
			x.depth--
		}
		x.notation = t
	}
}

// place adds the pending comments, which the token follows.
func (x *indexer) place(next lex.Token) {
	isBeside := x.last.Text != ""
	for i, span := range x.pending {
		c := Comment{Span: span, Text: lex.CommentText(x.text[span.Start:span.End]), beside: -1, before: -1}
		switch {
		case lex.IsPresenceCode(c.Text) && x.followsComponent():
		case i == 0:
			isBeside = isBeside && x.linesBetween(x.last.Extent(), span) == 0
		default:
			isBeside = isBeside && x.continues(x.pending[i-1], span, next)
		}
		if isBeside {
			c.beside = x.notation.Extent().End
		} else {
			c.before = next.Start
		}
		if isMarker(c.Text) {
			c.Text = ""
		}
		x.index = append(x.index, c)
	}
	x.pending = x.pending[:0]
}

func (x *indexer) followsComponent() bool {
	return x.depth > 0 && !slices.Contains([]string{"{", "[", "]", "...", ":"}, x.notation.Text)
}

func (x *indexer) linesBetween(a, b ast.Span) int { return strings.Count(x.text[a.End:b.Start], "\n") }

// continues reports whether a comment carries on the one above: it is set no further left than that, whatever a tab
// was taken for, or well to the right of the notation that follows.
func (x *indexer) continues(above, c ast.Span, next lex.Token) bool {
	if gap := x.linesBetween(above, c); gap != 1 {
		return gap == 0
	}
	isAligned := func(tab int) bool { return x.column(c.Start, tab) >= x.column(above.Start, tab) }
	const clearIndent = 8
	isIndented := x.column(c.Start, lex.NarrowTab) >= x.column(next.Start, lex.NarrowTab)+clearIndent
	if !x.followsNotation(above) && x.column(c.Start, 1) <= x.column(next.Start, 1) {
		return false // it leads the next component, as the one above would but for its words
	}
	return isIndented || slices.ContainsFunc([]int{1, lex.NarrowTab, lex.WideTab}, isAligned)
}

func (x *indexer) followsNotation(c ast.Span) bool { return x.linesBetween(x.last.Extent(), c) == 0 }

func (x *indexer) column(offset int32, tab int) int {
	before := x.text[:offset]
	return lex.Width(before[strings.LastIndexByte(before, '\n')+1:], tab)
}

// isMarker tells the comments that 3GPP puts around its ASN.1 for tools.
func isMarker(text string) bool {
	return text == "ASN1START" || text == "ASN1STOP" ||
		(strings.HasPrefix(text, "TAG-") && (strings.HasSuffix(text, "-START") || strings.HasSuffix(text, "-STOP")))
}

// Around gives the comments before, within and beside a span.
func (index Index) Around(span ast.Span) Index {
	first := sort.Search(len(index), func(i int) bool { return index[i].Start >= span.Start })
	end := sort.Search(len(index), func(i int) bool { return index[i].Start >= span.End })
	for first > 0 && index[first-1].before == span.Start {
		first--
	}
	for end < len(index) && index[end].beside == span.End {
		end++
	}
	return index[first:end]
}

// After gives the comments beside the end of a span.
func (index Index) After(span ast.Span) Index {
	around := index.Around(span)
	first := sort.Search(len(around), func(i int) bool { return around[i].Start >= span.End })
	return around[first:]
}
