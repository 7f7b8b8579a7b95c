package scalar

import (
	"bytes"
	"strconv"
	"strings"
)

const hexDigits = "0123456789ABCDEF"

// IsBinary reports whether the text holds only binary digits.
func IsBinary(text string) bool { return strings.Trim(text, "01") == "" }

// IsHex reports whether the text holds only upper-case hexadecimal digits.
func IsHex(text string) bool { return strings.Trim(text, hexDigits) == "" }

// HexToBinary spells out the bits of upper-case hexadecimal digits.
func HexToBinary(hex string) string {
	bits := make([]byte, 0, 4*len(hex))
	for i := range len(hex) {
		n := byte(strings.IndexByte(hexDigits, hex[i]))
		bits = append(bits, '0'+n>>3, '0'+n>>2&1, '0'+n>>1&1, '0'+n&1)
	}
	return string(bits)
}

// BinaryToHex gives the octets that hold the bits, padded with zeros.
func BinaryToHex(bits string) string {
	hex := make([]byte, (len(bits)+7)/8*2)
	for i := range len(bits) {
		hex[i/4] |= (bits[i] - '0') << (3 - i%4)
	}
	for i, n := range hex {
		hex[i] = hexDigits[n]
	}
	return string(hex)
}

// SetBits gives the shortest bit string that has ones at the positions, which
// are canonical integers. It reports false when that is longer than most.
func SetBits(positions []string, most int) (string, bool) {
	length := 0
	numbers := make([]int, len(positions))
	for i, position := range positions {
		n, err := strconv.Atoi(position)
		if err != nil || n < 0 || n >= most {
			return "", false
		}
		length = max(length, n+1)
		numbers[i] = n
	}
	bits := bytes.Repeat([]byte{'0'}, length)
	for _, n := range numbers {
		bits[n] = '1'
	}
	return string(bits), true
}
