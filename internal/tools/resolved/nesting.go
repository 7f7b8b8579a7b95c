package resolved

import (
	"github.com/asnx/asnx/internal/tools/outline"
)

// nesting decides which types without an assignment, such as instances, are written where they are used. One that
// contains itself cannot be. One that is very large or deep is not, since parameters can double a type at each level.
// Nor is one that has been repeated at length, as the rows of a table can be.
type nesting struct {
	// bulks has those of the insides that have been measured, or are being measured.
	bulks    map[*outline.Inside]*bulk
	nameless map[namelessType]string
}

// namelessType has the components that select a row, since those differ among the uses of one table.
type namelessType struct {
	inside *outline.Inside
	keys   string
}

type bulk struct {
	nodes, depth, uses  int
	isMeasured, isApart bool
}

func newNesting() nesting { return nesting{map[*outline.Inside]*bulk{}, map[namelessType]string{}} }

func (w *writer) standsApart(in *outline.Inside) bool {
	const fewNodes, mostRepeated = 20, 5000
	b := w.measure(in)
	b.uses++
	return b.isApart || (b.nodes > fewNodes && b.nodes*b.uses > mostRepeated)
}

func (w *writer) measure(in *outline.Inside) *bulk {
	// jq reads 256 levels, of which a type takes up to four.
	const mostNodes, mostDepth = 5000, 40
	if b := w.bulks[in]; b != nil {
		b.isApart = b.isApart || !b.isMeasured
		return b
	}
	b := &bulk{nodes: 1}
	w.bulks[in] = b
	for _, p := range in.Parts() {
		b.nodes++
		if p.Inside() == nil || w.isReferredTo(p.Type, nil) {
			continue
		}
		if inner := w.measure(p.Inside()); !inner.isApart {
			b.nodes += inner.nodes
			b.depth = max(b.depth, inner.depth+1)
		}
	}
	b.isMeasured = true
	b.isApart = b.isApart || b.nodes > mostNodes || b.depth > mostDepth
	return b
}
