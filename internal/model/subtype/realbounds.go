package subtype

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// RealBounds gives two numbers that the root of a REAL type lies between, in canonical form. An end that there is not
// is empty. Exclusions and inner subtyping count for nothing.
func (c *Checker) RealBounds(t model.Type) (least, greatest string) {
	h := hulls{c, map[*model.Constrained]hull{}}.ofType(t)
	finite := func(text string) string {
		if text == everyReal.low || text == everyReal.high {
			return ""
		}
		return text
	}
	return finite(h.low), finite(h.high)
}

// hull is the least range that holds some REAL values.
type hull struct{ low, high string }

var (
	everyReal = hull{"-INF", "INF"}
	noReal    = hull{"INF", "-INF"}
)

func ordered(a, b string) (lesser, greater string) {
	if scalar.CompareReals(a, b) > 0 {
		return b, a
	}
	return a, b
}

func (h hull) and(other hull) (both hull) {
	_, both.low = ordered(h.low, other.low)
	both.high, _ = ordered(h.high, other.high)
	return both
}

func (h hull) or(other hull) (either hull) {
	either.low, _ = ordered(h.low, other.low)
	_, either.high = ordered(h.high, other.high)
	return either
}

type hulls struct {
	checker *Checker
	known   map[*model.Constrained]hull
}

func (h hulls) ofType(t model.Type) hull {
	at := model.Outermost(t)
	if at == nil {
		return everyReal
	}
	if _, isKnown := h.known[at]; !isKnown {
		h.known[at] = everyReal // for a type that includes itself
		h.known[at] = h.of(h.checker.elementsOf(at)).and(h.ofType(at.Type))
	}
	return h.known[at]
}

func (h hulls) of(n model.Node) hull {
	switch n := n.(type) {
	case *model.Set:
		return h.of(n.Root)
	case *model.SetOperation:
		return h.ofOperation(n)
	case *model.Column:
		return h.of(h.checker.Values(n))
	case *model.Includes:
		return h.ofType(n.Type)
	case *model.Range:
		return hull{h.of(n.Low).low, h.of(n.High).high}
	case model.Value:
		if text, isKnown := model.TextOf(n); isKnown && text == "NaN" {
			return noReal
		} else if isKnown {
			return hull{text, text}
		}
	}
	return everyReal
}

func (h hulls) ofOperation(n *model.SetOperation) hull {
	whole := h.of(n.Operands[0])
	for _, operand := range n.Operands[1:] {
		switch n.Operator {
		case ast.Union:
			whole = whole.or(h.of(operand))
		case ast.Intersection:
			whole = whole.and(h.of(operand))
		}
	}
	return whole
}
