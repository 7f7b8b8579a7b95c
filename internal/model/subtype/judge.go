package subtype

import "github.com/asnx/asnx/internal/model"

// unionIndex sets the single values of a union apart, so that a long list of them is one look-up.
type unionIndex struct {
	singles map[string]bool
	others  []model.Node
}

func (c *Checker) union(n *model.SetOperation) unionIndex {
	u, known := c.unions[n]
	if known {
		return u
	}
	u.singles = map[string]bool{}
	for _, operand := range n.Operands {
		if s, ok := model.Final(operand).(*model.Scalar); ok {
			u.singles[s.Text] = true
		} else {
			u.others = append(u.others, operand)
		}
	}
	c.unions[n] = u
	return u
}
