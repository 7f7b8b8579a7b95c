package tree

import (
	"math"
	"slices"
	"strconv"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/comments"
)

// Options says how to show a tree.
type Options struct {
	// Depth is how many levels of components are shown; all of them if it is negative.
	Depth int
	// Width is where lines are folded. With 0, only a line that has a long list is.
	Width  int
	Colour bool
}

// Tree shows a type, or the part of it that the steps lead to. It gives nil after an error.
func Tree(name string, t model.Type, steps []string, options Options, findings *source.Findings) []byte {
	w := &walker{
		describer: describer{account: subtype.NewChecker(), comments: map[*source.File]comments.Index{}},
		page:      page{Options: options},
		open:      map[*model.Structure]bool{}, shown: map[*model.Structure]showing{},
	}
	n := &node{}
	w.describe(n, t)
	for _, step := range steps {
		n = w.step(n, name, step, findings)
		if n == nil {
			return nil
		}
		name += "." + step
	}
	depth := options.Depth
	if depth < 0 {
		depth = math.MaxInt
	}
	w.walk(n, "", "", depth)
	return w.text
}

// walker writes nodes, and remembers the structures that it has written.
type walker struct {
	describer
	page
	open  map[*model.Structure]bool
	shown map[*model.Structure]showing
}

// showing is how a structure has been shown.
type showing struct {
	lines int
	// depth is how many levels were, or math.MaxInt if none was left out.
	depth int
}

// step finds a component, a row by its key or its type, or the item of a list that the line has gone on with.
func (w *walker) step(n *node, path, step string, findings *source.Findings) *node {
	var names []string
	for _, child := range w.children(n) {
		for _, candidate := range append([]*node{child}, child.members...) {
			if candidate.label == step || (n.table != nil && slices.Contains(candidate.steps, step)) {
				return candidate
			}
			names = append(names, candidate.label)
		}
	}
	if step != n.label && slices.Contains(n.steps, step) {
		return n
	}
	findings.Errorf(model.Loc{}, diagcode.Undefined, "there is no component %s in %s", step, path).Suggest(step, names)
	return nil
}

// walk reports whether it has shown all that is below a node. The first line starts with the branch, and the others
// with the margin.
func (w *walker) walk(n *node, branch, margin string, depth int) (isWhole bool) {
	const mostRepeated = 4 // lines
	children := w.children(n)
	earlier, wasShown := w.shown[n.structure]
	var note string
	switch {
	case w.open[n.structure]:
		note = "(recursive)"
	case w.hasNoRows(n):
		note = "(no rows)"
		if n.table == nil && n.pieces[0].style == typeName {
			n.pieces = n.pieces[:1]
		}
	case children == nil:
	case depth == 0 || len(w.open) > limit.Nesting:
		w.line(n, "(+"+strconv.Itoa(len(children))+")", branch, margin)
		return false
	case wasShown && earlier.lines > mostRepeated && earlier.depth >= depth:
		note = "(as above)"
	}
	w.line(n, note, branch, margin)
	if note != "" {
		return !wasShown || earlier.depth == math.MaxInt
	}
	return w.walkChildren(n, children, margin, depth)
}

func (w *walker) walkChildren(n *node, children []*node, margin string, depth int) (isWhole bool) {
	if n.structure != nil {
		w.open[n.structure] = true
		defer delete(w.open, n.structure)
	}
	first := w.lines
	isWhole = true
	for i, child := range children {
		branch := margin + "├ "
		below := margin + "│ "
		if i == len(children)-1 {
			branch = margin + "└ "
			below = margin + "  "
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
	if n.structure != nil {
		w.shown[n.structure] = showing{w.lines - first, depth}
	}
	return isWhole
}

// hasNoRows recognises an open type with an empty table, and a structure that holds nothing but one such row.
// 3GPP's protocols have those in most of their types, for later use.
func (w *walker) hasNoRows(n *node) bool {
	if n.table != nil {
		return w.rows(n.table) == nil
	}
	hasRows := func(m model.Member) bool {
		c := model.Outermost(m.Type)
		if c == nil {
			return true
		}
		t, isTable := c.Constraint.Spec.(*model.Table)
		return !isTable || w.account.Sets.Of(t.Set).Objects != nil
	}
	return n.structure != nil && len(n.structure.Components) > 0 && !slices.ContainsFunc(n.structure.Members(), hasRows)
}
