// Package natural orders names as people do.
package natural

import (
	"cmp"
	"strings"
)

// Compare orders runs of digits by their value, so that "r10" follows "r9".
func Compare(a, b string) int {
	return cmp.Or(cmp.Compare(padNumbers(a), padNumbers(b)), cmp.Compare(a, b))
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
