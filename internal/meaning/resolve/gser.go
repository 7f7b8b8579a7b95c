package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
)

func (r *resolver) gserInstruction(s *scope, n *ast.GSERInstruction, t model.Type) *model.GSERInstruction {
	i := &model.GSERInstruction{Loc: s.at(n)}
	r.later(nil, func() {
		if _, textual := model.Bare(t).(*model.Structure); !textual {
			r.breachf(s, n, diagcode.Placement, "CHOICE-OF-STRINGS must stand before a CHOICE itself")
		}
		base := r.base(t)
		switch choice, ok := base.(*model.Structure); {
		case ok && choice.Kind == ast.Choice:
			i.Precedence = r.precedence(s, choice, n.Precedence)
		case base != nil:
			r.errorf(s, n, diagcode.Placement, "CHOICE-OF-STRINGS must stand before a CHOICE itself")
		case n.Precedence != nil:
			r.blocked(s, n, t, "to know its alternatives")
		}
	})
	return i
}
