package interval

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

// A set is drawn as bits for the numbers from -width to width. The outermost stand for all beyond them.
const width = 5

func fromBits(bits int) Set {
	var sets []Set
	for n := -width; n <= width; n++ {
		if bits>>(n+width)&1 == 0 {
			continue
		}
		run := Run{big.NewInt(int64(n)), big.NewInt(int64(n))}
		switch n {
		case -width:
			run.Low = nil
		case width:
			run.High = nil
		}
		sets = append(sets, Set{run})
	}
	slices.Reverse(sets)
	return Union(sets...)
}

func TestOperationsAgreeWithThoseOnBits(t *testing.T) {
	const every = 1<<(2*width+1) - 1
	random := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		a, b := random.IntN(every+1), random.IntN(every+1)
		x, y := fromBits(a), fromBits(b)
		for want, got := range map[int]Set{
			a | b: Union(x, y), a & b: x.Intersect(y), a &^ b: x.Minus(y), every &^ a: x.Complement(),
		} {
			if got.String() != fromBits(want).String() {
				t.Fatalf("%v and %v give %v, want %v", x, y, got, fromBits(want))
			}
		}
		n := random.IntN(2*width+1) - width
		if x.Contains(big.NewInt(int64(n))) != (a>>(n+width)&1 == 1) || x.Equal(y) != (a == b) {
			t.Fatalf("%v is wrong about %d or %v", x, n, y)
		}
	}
}

func TestEndsAndText(t *testing.T) {
	set := Union(Between(nil, big.NewInt(-4)), Small(-1, 2), Small(4, 4))
	got := fmt.Sprint(set, set.Ends(), set.Least(), set.Greatest())
	if got != "MIN..-4 | -1..2 | 4 [0 -1 2 4 -4] <nil> 4" {
		t.Error(got)
	}
}
