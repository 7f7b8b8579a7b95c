package natural

import (
	"cmp"
	"testing"
)

func TestNumbersAreOrderedByValue(t *testing.T) {
	ordered := []string{"", "9", "r", "r02", "r2", "r2.9", "r2.10", "r9", "r10", "r10a", "ra"}
	for i, a := range ordered {
		for j, b := range ordered {
			if got := Compare(a, b); got != cmp.Compare(i, j) {
				t.Errorf("%q and %q give %d", a, b, got)
			}
		}
	}
}
