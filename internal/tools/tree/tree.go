// Package tree shows a part of an outline as a tree, for a person.
package tree

import (
	"math"
	"slices"
	"strconv"

	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/tools/outline"
)

// Options says how to show a tree.
type Options struct {
	// Depth is how many levels of components are shown; all of them if it is negative.
	Depth int
	// Width is where lines are folded. With 0, only a line that has a long list is.
	Width  int
	Colour bool
}

// Of shows a part with all that is within it.
func Of(p *outline.Part, options Options) []byte {
	w := newWalker(&known{lines: map[*outline.Inside][]*line{}, hidden: map[*outline.Inside]int{}})
	w.page = &page{Options: options}
	depth := options.Depth
	if depth < 0 {
		depth = math.MaxInt
	}
	w.walk(lineOf(p), "", "", depth)
	return w.page.text
}

// known has what is the same wherever an inside is shown.
type known struct {
	lines  map[*outline.Inside][]*line
	hidden map[*outline.Inside]int
	// counted is the sum of those.
	counted int
}

// walker writes lines, and remembers the insides that it has written.
type walker struct {
	*known
	// page is nil for a walker that only counts.
	page  *page
	count int
	open  map[*outline.Inside]bool
	shown map[*outline.Inside]showing
}

func newWalker(k *known) *walker {
	return &walker{known: k, open: map[*outline.Inside]bool{}, shown: map[*outline.Inside]showing{}}
}

// showing is how an inside has been shown.
type showing struct {
	lines int
	// depth is how many levels were, or math.MaxInt if none was left out.
	depth int
}

func (k *known) below(l *line) []*line {
	if l.inside == nil {
		return l.members
	}
	if _, isKnown := k.lines[l.inside]; !isKnown {
		k.lines[l.inside] = linesOf(l.inside)
	}
	return k.lines[l.inside]
}

// hiddenBelow counts the lines that a tree which started at a line would have below it. Each count takes a walk, so
// there is an end to them.
func (k *known) hiddenBelow(l *line) string {
	const mostCounted = 2_000_000
	if _, isKnown := k.hidden[l.inside]; !isKnown {
		if k.counted > mostCounted {
			return "(more)"
		}
		counter := newWalker(k)
		counter.walk(l, "", "", math.MaxInt)
		k.hidden[l.inside] = counter.count - 1
		k.counted += counter.count
	}
	return "(+" + strconv.Itoa(k.hidden[l.inside]) + ")"
}

func (w *walker) write(l *line, note, branch, margin string) {
	w.count++
	if w.page != nil {
		w.page.line(l, note, branch, margin)
	}
}

// walk reports whether it has shown all that is below a line. The first line starts with the branch, and the others
// with the margin.
func (w *walker) walk(l *line, branch, margin string, depth int) (isWhole bool) {
	const mostRepeated = 4 // lines
	children := w.below(l)
	earlier, wasShown := w.shown[l.inside]
	var note string
	switch {
	case w.open[l.inside]:
		note = "(recursive)"
	case l.inside != nil && hasNoRows(l.inside):
		note = "(no rows)"
		l = l.shortened()
	case children == nil:
	case l.inside != nil && w.page != nil && (depth == 0 || len(w.open) > limit.Nesting):
		w.write(l, w.hiddenBelow(l), branch, margin)
		return false
	case wasShown && earlier.lines > mostRepeated && earlier.depth >= depth:
		note = "(as above)"
	}
	w.write(l, note, branch, margin)
	if note != "" {
		return !wasShown || earlier.depth == math.MaxInt
	}
	return w.walkChildren(l, children, margin, depth)
}

func (w *walker) walkChildren(l *line, children []*line, margin string, depth int) (isWhole bool) {
	if l.inside != nil {
		w.open[l.inside] = true
		defer delete(w.open, l.inside)
	}
	first := w.count
	isWhole = true
	for i, child := range children {
		var branch, below string
		switch {
		case w.page == nil:
		case i == len(children)-1:
			branch = margin + "└ "
			below = margin + "  "
		default:
			branch = margin + "├ "
			below = margin + "│ "
		}
		remaining := depth - 1
		if child.members != nil {
			remaining = depth // the members of a version group are components like the others
		}
		isWhole = w.walk(child, branch, below, remaining) && isWhole
	}
	if isWhole {
		depth = math.MaxInt
	}
	if l.inside != nil {
		w.shown[l.inside] = showing{w.count - first, depth}
	}
	return isWhole
}

// shortened leaves a structure only its name, and whether it is optional.
func (l *line) shortened() *line {
	first := slices.IndexFunc(l.pieces, func(p piece) bool { return p.style != presence })
	if l.inside.Role != outline.Member || l.pieces[first].style != typeName {
		return l
	}
	short := *l
	short.pieces = []piece{l.pieces[first]}
	for _, p := range l.pieces {
		if p.style == presence {
			short.pieces = append(short.pieces, p)
		}
	}
	return &short
}

// hasNoRows recognises an empty table, and a structure that holds nothing but one row of such a table.
// 3GPP's protocols have those in most of their types, for later use.
func hasNoRows(in *outline.Inside) bool {
	if in.IsPartial {
		return false
	}
	if in.Role == outline.Row {
		return in.Parts() == nil
	}
	hasRows := func(p *outline.Part) bool { return p.Type == nil || !p.Type.HasEmptyTable() }
	return in.Role == outline.Member && in.Parts() != nil && !slices.ContainsFunc(in.Parts(), hasRows)
}
