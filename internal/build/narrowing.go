package build

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// narrowing compares the types as they were meant with the types that lack the omitted members of sets.
type narrowing struct{ meant, narrowed *subtype.Checker }

func newNarrowing(dropped []*model.Omission) *narrowing {
	n := &narrowing{subtype.NewChecker(), subtype.NewChecker()}
	for _, o := range dropped {
		n.narrowed.Drop(o)
	}
	return n
}

// droppedMembers lists the members that the sets of the targets have lost.
func droppedMembers(p *pass) (dropped []*model.Omission) {
	var owners []*model.Module
	for _, o := range p.Omitted {
		if o.Kind == ast.OmittedMember {
			owners = append(owners, o.Owner)
		}
	}
	for _, m := range targetsUsing(p.Result, owners) {
		model.Expanded(m.Roots(), func(node model.Node) {
			if o, isOmitted := node.(*model.Omission); isOmitted && o.Syntax.Part == ast.OmittedMember {
				dropped = append(dropped, o)
			}
		})
	}
	return dropped
}

func (n *narrowing) violatedOnlyNow(t model.Type, v model.Node) *model.Constraint {
	violation := n.narrowed.FirstViolation(t, v, subtype.Exact)
	if violation == nil || n.meant.FirstViolation(t, v, subtype.Exact) != nil {
		return nil
	}
	return violation.Constraint
}
