package build

import (
	"cmp"
	"slices"
	"sort"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model"
)

// offers holds the parts that one pass has read. So a gap that outlasts its part costs the next larger one.
type offers map[region]*[]offered

// region is the text of one file, either as it stands or as it is expanded by one outermost reference.
type region struct {
	file *source.File
	root model.Loc
}

// offered is a part within its region.
type offered struct {
	ast.Span
	kind ast.OmittedPart
}

func (o offers) add(part resolve.Part) {
	within := region{part.File, part.Root}
	list := o[within]
	if list == nil {
		list = new([]offered)
		o[within] = list
	}
	*list = append(*list, offered{part.Span, part.Kind})
}

// sort puts each part before those within it, as around needs them.
func (o offers) sort() {
	for _, list := range o {
		slices.SortStableFunc(*list, func(a, b offered) int {
			return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(b.End, a.End))
		})
		*list = slices.Compact(*list)
	}
}

// around finds the smallest part that holds a spot. If an expansion has none, its reference is the place.
func (o offers) around(spot resolve.Spot) (resolve.Part, bool) {
	at := spot.At
	for within := spot.Within; within != nil; within = within.Caller {
		if part, found := o.inRegion(at, within.Root); found {
			return part, true
		}
		at = within.Site
	}
	return o.inRegion(at, model.Loc{})
}

func (o offers) inRegion(at, root model.Loc) (resolve.Part, bool) {
	list := o[region{at.File, root}]
	if list == nil {
		return resolve.Part{}, false
	}
	parts := *list
	after := sort.Search(len(parts), func(i int) bool { return parts[i].Start > at.Start })
	for _, candidate := range slices.Backward(parts[:after]) {
		if at.Start < candidate.End && at.End <= candidate.End {
			return resolve.Part{Loc: at.File.At(candidate.Span), Root: root, Kind: candidate.kind}, true
		}
	}
	return resolve.Part{}, false
}
