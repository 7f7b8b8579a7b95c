package subtype

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/model"
)

// realParts judges a REAL by inner subtyping (X.680 clause 21.5). One number has many forms, and any may fit.
func (c *Checker) realParts(n *model.WithComponents, v *model.Scalar, mode Mode) verdict {
	const longestText, mostShifts = 400, 128
	_, power, _ := strings.Cut(v.Text, "E")
	if power == "" {
		return c.withoutParts(n, v, mode)
	}
	if v.Base != 0 && c.excludesBase(n, v.Base, mode) {
		return no
	}
	if len(power) > len("-999") || len(v.Text) > longestText {
		return undecided
	}
	number, _ := new(big.Rat).SetString(v.Text)
	result := no
	for _, base := range []int{2, 10} {
		mantissa, exponent, isExact := normalForm(number, base)
		if !isExact || (v.Base != 0 && v.Base != base) {
			continue
		}
		for shift := range mostShifts {
			parts := map[string]string{
				"mantissa": mantissa.String(), "base": strconv.Itoa(base), "exponent": strconv.Itoa(exponent - shift),
			}
			fits := yes
			for _, named := range n.Components {
				if named.Constraint != nil {
					part := &model.Scalar{Type: integer, Text: parts[named.Component.Identifier]}
					fits = min(fits, c.constraint(named.Constraint, question{part, mode}))
				}
			}
			result = max(result, fits)
			mantissa.Mul(mantissa, big.NewInt(int64(base)))
		}
	}
	return result
}

var integer = &model.Builtin{Kind: ast.Integer}

func (c *Checker) excludesBase(n *model.WithComponents, base int, mode Mode) bool {
	return slices.ContainsFunc(n.Components, func(named model.NamedConstraint) bool {
		return named.Component.Identifier == "base" && named.Constraint != nil &&
			!c.estimate(named.Constraint.Spec, numbers, mode).may.Contains(big.NewInt(int64(base)))
	})
}

// withoutParts judges zero, which needs a mantissa of zero, and the special values, which have no mantissa at all.
func (c *Checker) withoutParts(n *model.WithComponents, v *model.Scalar, mode Mode) verdict {
	for _, named := range n.Components {
		if named.Component.Identifier != "mantissa" || named.Constraint == nil {
			continue
		}
		mantissas := c.estimate(named.Constraint.Spec, numbers, mode)
		if v.Text == "0" || v.Text == "-0" {
			return mantissas.verdictOn(new(big.Int))
		}
		if !mantissas.may.Equal(interval.All()) {
			return no
		}
	}
	return undecided
}

// isExtreme tells whether a REAL is the least value of a type, for the side -1, or its greatest, for 1.
func (c *Checker) isExtreme(t model.Type, v model.Node, side int) verdict {
	s, isScalar := v.(*model.Scalar)
	if !isScalar || s.Type.Kind != ast.Real {
		return undecided
	}
	infinity := &model.Scalar{Type: s.Type, Text: map[int]string{-1: "-INF", 1: "INF"}[side]}
	named := append(c.Named(t), infinity)
	isNamed := false
	hasBeyond := false
	for _, other := range named {
		order, isOrdered := Compare(other, s)
		isNamed = isNamed || (isOrdered && order == 0)
		if isOrdered && order == side && c.Violated(t, other, RootOnly) == nil {
			return no
		}
		hasBeyond = hasBeyond || (isOrdered && order == side && other != infinity)
	}
	if isNamed && hasBeyond {
		return undecided // a range may come up to one of those
	}
	return verdictOf(isNamed)
}

// normalForm writes a number with a whole mantissa that the base does not divide, if it can be.
func normalForm(number *big.Rat, base int) (mantissa *big.Int, exponent int, isExact bool) {
	factor := big.NewInt(int64(base))
	exponent = -number.Denom().BitLen()
	scale := new(big.Int).Exp(factor, big.NewInt(int64(-exponent)), nil)
	scaled := new(big.Rat).Mul(number, new(big.Rat).SetInt(scale))
	if !scaled.IsInt() {
		return nil, 0, false
	}
	mantissa = new(big.Int).Set(scaled.Num())
	for new(big.Int).Rem(mantissa, factor).Sign() == 0 {
		mantissa.Quo(mantissa, factor)
		exponent++
	}
	return mantissa, exponent, true
}
