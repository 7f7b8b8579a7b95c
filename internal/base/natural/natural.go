// Package natural orders names as people do.
package natural

import (
	"cmp"
	"regexp"
	"strings"
	"sync"
)

// Compare orders runs of digits by their value, so that "r10" follows "r9".
func Compare(a, b string) int {
	return cmp.Or(cmp.Compare(padNumbers(a), padNumbers(b)), cmp.Compare(a, b))
}

func padNumbers(text string) string {
	const width = 24
	return digits().ReplaceAllStringFunc(text, func(number string) string {
		return strings.Repeat("0", max(0, width-len(number))) + number
	})
}

var digits = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\d+`) })
