package subtype

import (
	"math"
	"strconv"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// Screen tells quickly that a value is within the constraints of a type, where those are plain. Judge decides the rest.
type Screen struct {
	base model.Type
	kind ast.BuiltinKind
	// runs has numbers or sizes of which every value is permitted.
	runs         []run
	isFree       bool // no constraint can exclude a value
	isUndecided  bool
	ofRepertoire *[256]bool // nil if the type has every character
}

type run struct{ low, high int64 }

// ScreenOf makes the screen of a type, for the mode Tolerant.
func (c *Checker) ScreenOf(t model.Type) *Screen {
	base := model.Base(t)
	s := &Screen{base: base, kind: model.KindOf(base), isFree: true}
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		switch at.Constraint.Spec.(type) {
		case *model.Table:
			s.isUndecided = true
		case *model.Set:
			s.isFree = false
		}
	}
	switch {
	case model.LexicalOf(t) != model.AnyText || (s.kind != 0 && model.StructureOf(base) != nil):
		s.isUndecided = true
	case s.isFree:
	case s.kind == ast.Integer:
		s.runs = runsOf(c.ofType(t, numbers, Tolerant).must)
	case HasSize(base) && !kinds.IsOlderTime(s.kind):
		s.runs = runsOf(c.ofType(t, sizes, Tolerant).must)
	}
	if kinds.IsString(s.kind) {
		s.ofRepertoire = scalar.ASCIIOf(s.kind)
	}
	return s
}

// runsOf keeps the part of a set that fits a word.
func runsOf(set interval.Set) (runs []run) {
	for _, r := range set.Intersect(interval.Small(math.MinInt64, math.MaxInt64)) {
		runs = append(runs, run{r.Low.Int64(), r.High.Int64()})
	}
	return runs
}

// Admits reports whether Judge would certainly find nothing. It does not look into components.
func (s *Screen) Admits(v model.Value) bool {
	if s.isUndecided {
		return false
	}
	switch v := v.(type) {
	case *model.Scalar:
		return model.Type(v.Type) == s.base && s.admitsScalar(v)
	case *model.Composite:
		return v.Type == s.base && (s.isFree || s.has(int64(len(v.Fields))))
	}
	return false
}

func (s *Screen) admitsScalar(v *model.Scalar) bool {
	if s.ofRepertoire != nil {
		for i := range len(v.Text) {
			if !s.ofRepertoire[v.Text[i]] {
				return false
			}
		}
	}
	if s.isFree {
		return true
	}
	if s.kind == ast.Integer {
		n, err := strconv.ParseInt(v.Text, 10, 64)
		return err == nil && s.has(n)
	}
	if s.ofRepertoire != nil {
		return s.has(int64(len(v.Text)))
	}
	size, isKnown := sizeOf(v)
	return isKnown && s.has(int64(size))
}

func (s *Screen) has(n int64) bool {
	for _, r := range s.runs {
		if n <= r.high {
			return n >= r.low
		}
	}
	return false
}
