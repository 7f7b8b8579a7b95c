package translate

import (
	"sort"
	"strings"
	"sync"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/meaning/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// comment is one comment with what it stands beside or before.
type comment struct {
	ast.Span
	text string
	// beside is the end of the notation that the comment follows on its line, commas aside; or -1.
	beside int32
	// before is the start of the next token, for a comment that is beside nothing; or -1.
	before int32
}

type commentIndex []comment

func indexComments(text string) (index commentIndex) {
	var last lex.Token
	notationEnd := int32(-1)
	waiting := 0
	column := func(at int32) int { return int(at) - strings.LastIndexByte(text[:at], '\n') }
	s := lex.Scanner{Text: text, Flat: true, Comment: func(span ast.Span) {
		c := comment{Span: span, text: lex.CommentText(text[span.Start:span.End]), beside: -1, before: -1}
		if n := len(index); n > waiting {
			// A comment carries on the one above if it is set no further left.
			above := index[n-1]
			if gap := strings.Count(text[above.End:span.Start], "\n"); gap == 0 ||
				(gap == 1 && above.beside >= 0 && column(span.Start) >= column(above.Start)) {
				c.beside = above.beside
			}
		} else if last.Text != "" && !strings.Contains(text[last.Extent().End:span.Start], "\n") {
			c.beside = notationEnd
		}
		if isMarker(c.text) {
			c.text = ""
		}
		index = append(index, c)
	}}
	for {
		t := s.Next()
		for ; waiting < len(index); waiting++ {
			if index[waiting].beside < 0 {
				index[waiting].before = t.Start
			}
		}
		last = t
		if t.Kind == lex.End {
			return index
		}
		if t.Text != "," {
			notationEnd = t.Extent().End
		}
	}
}

// isMarker tells the comments that 3GPP puts around its ASN.1 for tools.
func isMarker(text string) bool {
	return text == "ASN1START" || text == "ASN1STOP" ||
		(strings.HasPrefix(text, "TAG-") && (strings.HasSuffix(text, "-START") || strings.HasSuffix(text, "-STOP")))
}

func (r *run) commentsOf(file *source.File) commentIndex {
	index, ok := r.comments.Load(file)
	if !ok {
		index, _ = r.comments.LoadOrStore(file, sync.OnceValue(func() commentIndex { return indexComments(file.Text) }))
	}
	return index.(func() commentIndex)()
}

// around gives the comments before, within and beside a span.
func (index commentIndex) around(span ast.Span) commentIndex {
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

// claim takes the comments that nothing within the notation has taken.
func (w *writer) claim(owner model.Loc, comments commentIndex) string {
	if w.claimed == nil {
		w.claimed = map[*comment]model.Loc{}
	}
	var lines []string
	for i := range comments {
		c := &comments[i]
		if earlier, taken := w.claimed[c]; c.text != "" && (!taken || earlier == owner) {
			w.claimed[c] = owner
			lines = append(lines, c.text)
		}
	}
	return strings.Join(lines, "\n")
}

// comment annotates an element, whose content has been written, with the comments of its notation.
func (w *writer) comment(e *xmltree.Node, at model.Loc) {
	if w.Comments {
		w.say(e, w.claim(at, w.commentsOf(at.File).around(at.Span)))
	}
}

// claimWithin keeps the comments of a CONSTRAINED BY, which are its annotation already, from being used again.
func (w *writer) claimWithin(at model.Loc) {
	if w.Comments {
		w.claim(at, w.commentsOf(at.File).around(ast.Span{Start: at.Start + 1, End: at.End - 1}))
	}
}

// moduleComment takes the comments before the module and in its header.
func (w *writer) moduleComment(e *xmltree.Node, m *model.Module) {
	if !w.Comments {
		return
	}
	header := m.Syntax.Span
	if len(m.Syntax.Assignments) > 0 {
		header.End = m.Syntax.Assignments[0].Start
	}
	comments := w.commentsOf(m.File).around(header)
	for len(comments) > 0 && comments[len(comments)-1].before == header.End {
		comments = comments[:len(comments)-1]
	}
	w.say(e, w.claim(m.Loc, comments))
}
