package build

import (
	"slices"

	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model"
)

// sharingShows reports whether a body that instances share is within reach of notation that tells two equal things from
// one and the same. Two instances are two things there.
func sharingShows(result *resolve.Result) bool {
	seen := map[*model.Definition]bool{}
	queue := slices.Clone(result.Discerning)
	for len(queue) > 0 {
		n := queue[len(queue)-1]
		queue = queue[:len(queue)-1]
		model.Children(n, func(child model.Node) { queue = append(queue, child) })
		ref, isReference := n.(*model.Ref)
		if !isReference || seen[ref.Def] {
			continue
		}
		if use := ref.Def.Instantiation; use != nil && use.Lender != nil {
			return true
		}
		seen[ref.Def] = true
		queue = append(queue, ref.Def)
	}
	return false
}
