package octets

import (
	"bytes"
	"errors"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/subtype"
)

// The first octet of a REAL says which form it has (X.690 clause 8.5.6).
const (
	binaryReal   = 0x80
	specialReal  = 0x40
	negativeReal = 0x40 // in the binary form
	thirdForm    = 3    // of ISO 6093: decimal, with an exponent
)

var specialReals = []string{"INF", "-INF", "NaN", "-0"}

func readReal(at model.Loc, t *model.Builtin, contents []byte) (v *model.Scalar, bend Bend, err error) {
	switch {
	case len(contents) == 0:
		v = &model.Scalar{Type: t, Text: "0"}
	case len(contents) > 2*limit.Digits:
		err = scalar.ErrTooLong
	case contents[0]&binaryReal != 0:
		v, err = readBinaryReal(t, contents)
	case contents[0]&specialReal == 0:
		v, err = readDecimalReal(t, contents)
	case len(contents) == 1 && int(contents[0]-specialReal) < len(specialReals):
		v = &model.Scalar{Type: t, Text: specialReals[contents[0]-specialReal]}
	default:
		err = errors.New("this is none of the special values of a REAL")
	}
	if err != nil {
		return nil, bend, err
	}
	v.Loc = at
	if canonical, _ := appendReal(nil, v); !bytes.Equal(canonical, contents) {
		bend = Bend{"a REAL is not in its normal form (X.690 clause 11.3)", true}
	}
	return v, bend, nil
}

func readBinaryReal(t *model.Builtin, contents []byte) (*model.Scalar, error) {
	first, rest := contents[0], contents[1:]
	bitsOfBase := []int64{1, 3, 4, 0}[first>>4&3]
	scale := int64(first >> 2 & 3)
	size := int(first&3) + 1
	if size == 4 && len(rest) > 0 {
		size = int(rest[0])
		rest = rest[1:]
	}
	if bitsOfBase == 0 || size == 0 || len(rest) <= size {
		return nil, errors.New("a binary REAL has the base 2, 8 or 16, an exponent and a mantissa")
	}
	exponent := signed(rest[:size])
	mantissa := new(big.Int).SetBytes(rest[size:])
	zeros := mantissa.TrailingZeroBits()
	mantissa.Rsh(mantissa, zeros)
	exponent.Mul(exponent, big.NewInt(bitsOfBase))
	exponent.Add(exponent, big.NewInt(scale+int64(zeros)))
	if first&negativeReal != 0 {
		mantissa.Neg(mantissa)
	}
	return scalar.RealOfParts(t, mantissa.String(), "2", exponent.String())
}

func readDecimalReal(t *model.Builtin, contents []byte) (*model.Scalar, error) {
	written := strings.Replace(strings.TrimLeft(string(contents[1:]), " "), ",", ".", 1)
	text, err := scalar.Real(written)
	if errors.Is(err, scalar.ErrTooLong) {
		return nil, err
	}
	if err != nil || contents[0] == 0 || contents[0] > thirdForm || strings.Contains(written, "N") {
		return nil, errors.New("a decimal REAL is a number in one of the three forms of ISO 6093")
	}
	return &model.Scalar{Type: t, Text: text, Base: 10}, nil
}

func appendReal(out []byte, v *model.Scalar) ([]byte, error) {
	if special := slices.Index(specialReals, v.Text); special >= 0 {
		return append(out, specialReal+byte(special)), nil
	}
	if v.Text == "0" {
		return out, nil
	}
	mantissa, exponent, _ := strings.Cut(v.Text, "E")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	fraction = strings.TrimRight(fraction, "0")
	exponent = scalar.Add(exponent, -len(fraction))
	if v.Base == 2 {
		return appendBinaryReal(out, Number(whole+fraction), exponent)
	}
	if exponent == "0" {
		exponent = "+0"
	}
	return append(append(out, thirdForm), whole+fraction+".E"+exponent...), nil
}

// appendBinaryReal takes a mantissa and a power of ten.
func appendBinaryReal(out []byte, mantissa *big.Int, ofTen string) ([]byte, error) {
	exponent, err := strconv.Atoi(ofTen)
	if err != nil || max(exponent, -exponent) > 5*limit.Digits {
		return out, scalar.ErrTooLong
	}
	fives := new(big.Int).Exp(big.NewInt(5), big.NewInt(int64(max(exponent, -exponent))), nil)
	if exponent >= 0 {
		mantissa.Mul(mantissa, fives)
	} else if _, rest := mantissa.QuoRem(mantissa, fives, new(big.Int)); rest.Sign() != 0 {
		return out, errors.New("its type has the base 2, in which this number cannot be written exactly")
	}
	first := byte(binaryReal)
	if mantissa.Sign() < 0 {
		first |= negativeReal
	}
	zeros := mantissa.TrailingZeroBits()
	mantissa.Abs(mantissa).Rsh(mantissa, zeros)
	power := AppendInteger(nil, strconv.Itoa(exponent+int(zeros))) // three octets at most, under the limit
	out = append(out, first|byte(len(power)-1))
	return append(append(out, power...), mantissa.Bytes()...), nil
}

// InBaseOf gives a REAL that has no base yet the one that its type demands. XML has no way to say it.
func InBaseOf(checker *subtype.Checker, t model.Type, v *model.Scalar) *model.Scalar {
	if v.Base != 0 {
		return v
	}
	based := *v
	based.Base = 10
	if checker.Violated(t, &based, subtype.Tolerant) != nil {
		based.Base = 2
	}
	return &based
}
