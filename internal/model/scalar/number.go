// Package scalar puts the values of built-in types into the canonical
// character data of RFC 4910 section 6.7, from ASN.1 notation and from RXER.
package scalar

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/model"
)

// ErrTooLong is the error for a number with too many digits.
var ErrTooLong = fmt.Errorf("this number needs more than %d digits", limit.Digits)

func isDigits(s string) bool {
	for i := range len(s) {
		if s[i] < '0' || s[i] > '9' {
			return false
		}
	}
	return s != ""
}

func cutSign(s string) (negative bool, rest string) {
	if s != "" && (s[0] == '-' || s[0] == '+') {
		return s[0] == '-', s[1:]
	}
	return false, s
}

// Integer gives the canonical form of a decimal number with any sign.
func Integer(text string) (string, error) {
	negative, digits := cutSign(text)
	if !isDigits(digits) {
		return "", errors.New("an INTEGER is a run of digits with an optional sign")
	}
	digits = strings.TrimLeft(digits, "0")
	switch {
	case len(digits) > limit.Digits:
		return "", ErrTooLong
	case digits == "":
		return "0", nil
	case negative:
		return "-" + digits, nil
	}
	return digits, nil
}

// CompareIntegers orders two canonical integers.
func CompareIntegers(a, b string) int {
	switch negative := a[0] == '-'; {
	case negative != (b[0] == '-'):
		return cmp.Compare(a[0], b[0])
	case negative:
		a, b = b, a
	}
	return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
}

// Add adds a small number to a canonical integer.
func Add(integer string, n int) string {
	if small, err := strconv.ParseInt(integer, 10, 32); err == nil {
		return strconv.FormatInt(small+int64(n), 10)
	}
	sum, _ := new(big.Int).SetString(integer, 10)
	return sum.Add(sum, big.NewInt(int64(n))).String()
}

// Real gives the canonical form of a decimal REAL, or of INF, -INF or NaN.
func Real(text string) (string, error) {
	if text == "INF" || text == "-INF" || text == "NaN" {
		return text, nil
	}
	negative, rest := cutSign(text)
	mantissa, exponent, scaled := strings.Cut(strings.ToUpper(rest), "E")
	if !scaled {
		exponent = "0"
	}
	whole, fraction, _ := strings.Cut(mantissa, ".")
	exponent, err := Integer(exponent)
	if errors.Is(err, ErrTooLong) {
		return "", err
	}
	if err != nil || !isDigits(whole+fraction) {
		return "", errors.New("a REAL is a decimal number with an optional exponent, INF, -INF or NaN")
	}
	sign := ""
	if negative {
		sign = "-"
	}
	digits := strings.TrimLeft(whole+fraction, "0")
	shift := len(digits) - len(fraction) - 1
	digits = strings.TrimRight(digits, "0")
	switch {
	case digits == "":
		return sign + "0", nil
	case len(digits) > limit.Digits:
		return "", ErrTooLong
	}
	return sign + digits[:1] + "." + cmp.Or(digits[1:], "0") + "E" + Add(exponent, shift), nil
}

// RealFromParts gives the canonical form of mantissa × base^exponent, all canonical integers.
func RealFromParts(mantissa, base, exponent string) (string, error) {
	if base == "10" || (base == "2" && mantissa == "0") {
		return Real(mantissa + "E" + exponent)
	}
	if base != "2" {
		return "", errors.New("the base of a REAL is 2 or 10")
	}
	const longestPower = 4 * limit.Digits // 2^4 > 10, so a greater one has too many digits
	power, err := strconv.Atoi(exponent)
	if err != nil || power > longestPower || power < -longestPower {
		return "", ErrTooLong
	}
	m, _ := new(big.Int).SetString(mantissa, 10)
	if power >= 0 {
		return Real(m.Lsh(m, uint(power)).String())
	}
	fives := new(big.Int).Exp(big.NewInt(5), big.NewInt(int64(-power)), nil)
	return Real(m.Mul(m, fives).String() + "E" + exponent)
}

// CompareReals orders two canonical REALs. NaN comes last (X.680 clause 21.8).
func CompareReals(a, b string) int {
	rank := func(s string) int {
		switch {
		case s == "-INF":
			return -2
		case s == "INF":
			return 2
		case s == "NaN":
			return 3
		case s == "0" || s == "-0":
			return 0
		case s[0] == '-':
			return -1
		}
		return 1
	}
	sign := rank(a)
	if sign != rank(b) || sign*sign != 1 {
		return cmp.Compare(sign, rank(b))
	}
	mantissaA, exponentA, _ := strings.Cut(a, "E")
	mantissaB, exponentB, _ := strings.Cut(b, "E")
	return sign * cmp.Or(CompareIntegers(exponentA, exponentB), cmp.Compare(mantissaA, mantissaB))
}

// ErrSecondArc is the one mistake in an object identifier that still leaves it a dotted form.
var ErrSecondArc = errors.New("below the arcs 0 and 1, the second arc is at most 39")

// CheckArcs checks a dotted object identifier or relative one.
func CheckArcs(text string, relative bool) error {
	for arc := range strings.SplitSeq(text, ".") {
		if !isDigits(arc) || (arc[0] == '0' && arc != "0") {
			return errors.New("each arc of an object identifier is a number without sign or leading zeros")
		}
	}
	if relative {
		return nil
	}
	first, rest, _ := strings.Cut(text, ".")
	second, _, _ := strings.Cut(rest, ".")
	switch {
	case CompareIntegers(first, "2") > 0:
		return errors.New("the first arc of an object identifier is 0, 1 or 2")
	case first != "2" && second != "" && CompareIntegers(second, "39") > 0:
		return ErrSecondArc
	}
	return nil
}

// NamedArc gives the number of an arc that X.660 lets be written as a bare name, below the dotted parent.
func NamedArc(parent, name string) (string, bool) {
	if parent == "0.0" && len(name) == 1 {
		return strconv.Itoa(int(name[0]-'a') + 1), name[0] >= 'a'
	}
	number, ok := namedArcs[parent+" "+name]
	return number, ok
}

var namedArcs = map[string]string{
	" itu-t": "0", " ccitt": "0", " itu-r": "0", " iso": "1", " joint-iso-itu-t": "2", " joint-iso-ccitt": "2",
	"0 recommendation": "0", "0 question": "1", "0 administration": "2", "0 network-operator": "3",
	"0 identified-organization": "4", "0 r-recommendation": "5", "0 data": "9",
	"1 standard": "0", "1 registration-authority": "1", "1 member-body": "2", "1 identified-organization": "3",
}

// RealOfParts gives the value that a mantissa, a base and an exponent make, with its original if the base is 2.
func RealOfParts(t *model.Builtin, mantissa, base, exponent string) (*model.Scalar, error) {
	text, err := RealFromParts(mantissa, base, exponent)
	if err != nil {
		return nil, err
	}
	v := &model.Scalar{Type: t, Text: text}
	v.Base, _ = strconv.Atoi(base)
	if v.Base == 2 && text != "0" {
		v.Original = fmt.Sprintf("{ mantissa %s, base 2, exponent %s }", mantissa, exponent)
	}
	return v, nil
}

// PlainReal gives a canonical REAL without its exponent, unless that is large.
func PlainReal(canonical string) string {
	const mostZeros = 20
	mantissa, power, _ := strings.Cut(canonical, "E")
	exponent, err := strconv.Atoi(power)
	if err != nil || exponent < -mostZeros || exponent > mostZeros {
		return canonical
	}
	_, fraction, _ := strings.Cut(mantissa, ".")
	exact, _ := new(big.Rat).SetString(canonical)
	return exact.FloatString(max(0, len(strings.TrimRight(fraction, "0"))-exponent))
}
