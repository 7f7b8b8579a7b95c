package octets

import (
	"errors"
	"math/big"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/codec/tlv"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model/scalar"
)

// longestNumber counts the octets that the most digits can take.
const longestNumber = limit.Digits*10/24 + 2

func readInteger(m *wire.Message, contents []byte) (text string, bend Bend, err error) {
	if len(contents) == 0 {
		return "", bend, errors.New("a number has at least one octet")
	}
	if len(contents) > 1 && int8(contents[0]) == int8(contents[1])>>7 {
		bend.Text = "a number has more octets than it needs (X.690 clause 8.3.2)"
	}
	if len(contents) <= 8 {
		n := int64(int8(contents[0]))
		for _, octet := range contents[1:] {
			n = n<<8 | int64(octet)
		}
		return m.Number(n), bend, nil
	}
	text, err = Decimal(signed(contents))
	return text, bend, err
}

func signed(contents []byte) *big.Int {
	n := new(big.Int).SetBytes(contents)
	if contents[0] >= 0x80 {
		n.Sub(n, new(big.Int).Lsh(big.NewInt(1), uint(8*len(contents))))
	}
	return n
}

// Decimal gives the text of a number that is within the limit.
func Decimal(n *big.Int) (string, error) {
	if n.BitLen() > 8*longestNumber {
		return "", scalar.ErrTooLong
	}
	return scalar.Integer(n.String())
}

// Number is the inverse of Decimal.
func Number(text string) *big.Int {
	n, _ := new(big.Int).SetString(text, 10)
	return n
}

// AppendInteger writes a number in two's complement, in the fewest octets.
func AppendInteger(out []byte, text string) []byte {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		for shift := bits.Len64(uint64(n^n>>63)) / 8 * 8; shift >= 0; shift -= 8 {
			out = append(out, byte(n>>shift))
		}
		return out
	}
	n := Number(text)
	isNegative := n.Sign() < 0
	if isNegative {
		n.Not(n)
	}
	contents := n.FillBytes(make([]byte, n.BitLen()/8+1))
	if isNegative {
		for i := range contents {
			contents[i] = ^contents[i]
		}
	}
	return append(out, contents...)
}

// The first two arcs of an object identifier share one number (X.690 clause 8.19.4).
const secondArcs = 40

func readArcs(m *wire.Message, contents []byte, isRelative bool) (string, error) {
	if len(contents) == 0 || contents[len(contents)-1] >= 0x80 {
		return "", errors.New("an object identifier has at least one arc, and ends with the last octet of one")
	}
	text := make([]byte, 0, 64)
	arc := new(big.Int)
	for len(contents) > 0 {
		size := 1 + slices.IndexFunc(contents, func(octet byte) bool { return octet < 0x80 })
		if contents[0] == 0x80 {
			return "", errors.New("an arc of an object identifier cannot start with the octet 80")
		}
		if 7*size > 8*longestNumber {
			return "", scalar.ErrTooLong
		}
		setBase128(arc, contents[:size])
		contents = contents[size:]
		if len(text) == 0 && !isRelative {
			first := int64(2)
			if arc.IsInt64() {
				first = min(first, arc.Int64()/secondArcs)
			}
			arc.Sub(arc, big.NewInt(first*secondArcs))
			text = strconv.AppendInt(text, first, 10)
		}
		if len(text) > 0 {
			text = append(text, '.')
		}
		if arc.IsUint64() {
			text = strconv.AppendUint(text, arc.Uint64(), 10)
		} else {
			text = arc.Append(text, 10)
		}
	}
	return m.Text(text), nil
}

func setBase128(n *big.Int, octets []byte) {
	const inWord = 9
	n.SetUint64(0)
	for chunk := range slices.Chunk(octets, inWord) {
		var word uint64
		for _, octet := range chunk {
			word = word<<7 | uint64(octet&0x7F)
		}
		if len(octets) <= inWord {
			n.SetUint64(word)
		} else {
			n.Lsh(n, uint(7*len(chunk))).Or(n, new(big.Int).SetUint64(word))
		}
	}
}

func appendArcs(out []byte, dotted string, isRelative bool) ([]byte, error) {
	if err := scalar.CheckArcs(dotted, isRelative); err != nil {
		return out, err
	}
	arcs := strings.Split(dotted, ".")
	if !isRelative {
		if len(arcs) < 2 {
			return out, errors.New("an object identifier has at least two arcs")
		}
		arcs[1] = scalar.Add(arcs[1], int(arcs[0][0]-'0')*secondArcs)
		arcs = arcs[1:]
	}
	for _, arc := range arcs {
		if small, err := strconv.ParseUint(arc, 10, 64); err == nil {
			out = tlv.AppendBase128(out, small)
			continue
		}
		n := Number(arc)
		for shift := (n.BitLen() - 1) / 7 * 7; shift >= 0; shift -= 7 {
			var octet byte
			for i := range 7 {
				octet |= byte(n.Bit(shift+i)) << i
			}
			out = append(out, 0x80|octet)
		}
		out[len(out)-1] &^= 0x80
	}
	return out, nil
}
