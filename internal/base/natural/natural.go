// Package natural orders names as people do.
package natural

import (
	"strings"
)

// Compare orders runs of digits by their value, so that "r10" follows "r9".
func Compare(a, b string) int { return KeyOf(a).Compare(KeyOf(b)) }

// Key is a name that is ready for many comparisons.
type Key struct{ padded, name string }

// KeyOf prepares a name.
func KeyOf(name string) Key { return Key{padNumbers(name), name} }

// Compare is the function of that name.
func (k Key) Compare(other Key) int {
	if order := strings.Compare(k.padded, other.padded); order != 0 {
		return order
	}
	return strings.Compare(k.name, other.name)
}

func padNumbers(text string) string {
	const digits, zeros = "0123456789", "000000000000000000000000"
	var padded strings.Builder
	for {
		start := strings.IndexAny(text, digits)
		if start < 0 {
			return padded.String() + text
		}
		rest := strings.TrimLeft(text[start:], digits)
		number := text[start : len(text)-len(rest)]
		padded.WriteString(text[:start])
		padded.WriteString(zeros[min(len(number), len(zeros)):])
		padded.WriteString(number)
		text = rest
	}
}
