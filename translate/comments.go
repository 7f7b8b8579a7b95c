package translate

import (
	"slices"
	"strings"
	"sync"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/comments"
)

func (r *run) commentsOf(file *source.File) comments.Index {
	index, ok := r.comments.Load(file)
	if !ok {
		index, _ = r.comments.LoadOrStore(file, sync.OnceValue(func() comments.Index { return comments.Of(file.Text) }))
	}
	return index.(func() comments.Index)()
}

// claim takes the comments that nothing within the notation has taken.
func (w *writer) claim(owner model.Loc, list comments.Index) string {
	if w.claimed == nil {
		w.claimed = map[*comments.Comment]model.Loc{}
	}
	var lines []string
	for i := range list {
		c := &list[i]
		if earlier, taken := w.claimed[c]; c.Text != "" && (!taken || earlier == owner) {
			w.claimed[c] = owner
			lines = append(lines, c.Text)
		}
	}
	return strings.Join(lines, "\n")
}

// comment annotates an element, whose content has been written, with the comments of its notation.
func (w *writer) comment(e *xmltree.Node, at model.Loc) {
	if w.Comments {
		w.say(e, w.claim(at, w.commentsOf(at.File).Around(at.Span)))
	}
}

// claimWithin keeps the comments of a CONSTRAINED BY, which are its annotation already, from being used again.
func (w *writer) claimWithin(at model.Loc) {
	if w.Comments {
		w.claim(at, w.commentsOf(at.File).Around(ast.Span{Start: at.Start + 1, End: at.End - 1}))
	}
}

// moduleComment takes the comments around and within a module that belong to nothing in it which is written.
func (w *writer) moduleComment(e *xmltree.Node, m *model.Module) {
	if !w.Comments {
		return
	}
	index := w.commentsOf(m.File)
	hasOwner := map[int32]bool{}
	own := func(span ast.Span) {
		for _, c := range index.Around(span) {
			hasOwner[c.Start] = true
		}
	}
	for _, a := range m.Syntax.Assignments {
		_, isMacro := a.Body.(*ast.Macro)
		if (isMacro || a.Parameters != nil) && len(w.Roots) == 0 {
			own(ast.Span{Start: a.Start + 1, End: a.End - 1})
		} else {
			own(a.Span)
		}
	}
	for _, c := range m.Components {
		own(c.Syntax.Span)
	}
	list := slices.Clone(index.Around(m.Syntax.Span))
	list = slices.DeleteFunc(list, func(c comments.Comment) bool { return hasOwner[c.Start] })
	w.say(e, w.claim(m.Loc, list))
}
