package subtype

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/model"
)

// realParts judges a REAL by inner subtyping (X.680 clause 21.5). One number has many forms, and any may fit.
func (c *Checker) realParts(n *model.WithComponents, v *model.Scalar, mode Mode) verdict {
	const longestText, mostShifts = 400, 128
	// Zero and the special values have no exponent, and no parts.
	_, power, _ := strings.Cut(v.Text, "E")
	if power == "" || len(power) > len("-999") || len(v.Text) > longestText {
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
					fits = min(fits, c.constraint(named.Constraint, question{value: part, mode: mode}))
				}
			}
			result = max(result, fits)
			mantissa.Mul(mantissa, big.NewInt(int64(base)))
		}
	}
	return result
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
