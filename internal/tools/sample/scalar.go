package sample

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

func (g *generator) scalar(t model.Type, base *model.Builtin, p plan, at slot) (model.Value, *failure) {
	var first *failure
	for text := range proposals(base, p) {
		if isForeign(t, text) {
			continue
		}
		v, failure := g.judged(t, g.asWritten(t, base, text), at)
		if failure == nil {
			return v, nil
		}
		first = cmp.Or(first, failure)
	}
	return nil, cmp.Or(first, at.fail(t.Where(), "its constraints leave no value that XML can hold"))
}

// asWritten gives a text as the value that its notation will be: a time has a spelling, and a REAL is decimal.
func (g *generator) asWritten(t model.Type, base *model.Builtin, text string) *model.Scalar {
	v := &model.Scalar{Type: base, Text: text}
	if base.Kind == ast.Real {
		v.Base = 10
	}
	if kinds.IsOlderTime(base.Kind) {
		return g.checker.Spelt(t, v, subtype.RootOnly)
	}
	return v
}

// isForeign reports whether a text is none of a built-in type, or none that XML can hold.
func isForeign(t model.Type, text string) bool {
	kind := model.KindOf(model.Base(t))
	return scalar.CheckAlphabet(kind, text) != nil || scalar.CheckLexical(model.LexicalOf(t), text) != nil ||
		(kinds.IsString(kind) && scalar.ForXML(text) != text)
}

// proposals yields canonical texts that may meet a plan, the least first.
func proposals(t *model.Builtin, p plan) iter.Seq[string] {
	var texts []string
	switch t.Kind {
	case ast.Null:
		texts = []string{""}
	case ast.Boolean:
		texts = []string{"false", "true"}
	case ast.Integer:
		texts = integers(p)
	case ast.Enumerated:
		for _, item := range t.Items {
			texts = append(texts, item.Identifier)
		}
	case ast.Real:
		texts = reals(p)
	case ast.OID:
		texts = []string{"2.999", "2.999.1", "2.999.2"} // the arc for examples
	case ast.RelativeOID:
		texts = []string{"0", "1"}
	case ast.OIDIRI:
		texts = []string{"/Example"}
	case ast.RelativeOIDIRI:
		texts = []string{"Example"}
	case ast.GeneralizedTime:
		texts = []string{"2000-01-01T00:00:00Z", "2000-01-01T00:00:00", "2000-01-01T00:00:00.1Z"}
	case ast.UTCTime:
		texts = []string{"00-01-01T00:00:00Z"}
	case ast.Time, ast.Date, ast.TimeOfDay, ast.DateTime, ast.Duration:
		texts = times(t.Kind, p)
	default:
		return strung(t, p)
	}
	if p.prefersOnes {
		texts = onesFirst(t.Kind, texts)
	}
	return slices.Values(texts)
}

// integers lists zero and the numbers around the bounds, the nearest to zero first.
func integers(p plan) []string {
	texts := []string{"0"}
	for _, bound := range p.bounds {
		if bound.Type.Kind == ast.Integer {
			texts = append(texts, bound.Text, scalar.Add(bound.Text, 1), scalar.Add(bound.Text, -1))
		}
	}
	slices.SortStableFunc(texts, func(a, b string) int {
		return scalar.CompareIntegers(strings.TrimPrefix(a, "-"), strings.TrimPrefix(b, "-"))
	})
	return texts
}

func reals(p plan) []string {
	texts := []string{"0"}
	var numbers []float64
	for _, bound := range p.bounds {
		text, _ := scalar.Real(bound.Text)
		if n, err := strconv.ParseFloat(text, 64); err == nil {
			texts = append(texts, text)
			numbers = append(numbers, n)
		}
	}
	// An open range has neither of its ends.
	between := []float64{1, -1}
	for i, n := range numbers {
		between = append(between, (n+numbers[max(0, i-1)])/2, n+math.Abs(n)+1, n-math.Abs(n)-1)
	}
	for _, n := range between {
		if text, err := scalar.Real(strconv.FormatFloat(n, 'E', -1, 64)); err == nil {
			texts = append(texts, text)
		}
	}
	return texts
}

// strung yields strings of bits, octets or characters.
func strung(t *model.Builtin, p plan) iter.Seq[string] {
	units := []string{"0", "1"}
	switch {
	case p.character != "":
		units = []string{p.character}
	case t.Kind == ast.OctetString:
		units = []string{"00", "01"}
	case t.Kind != ast.BitString:
		units = characters(p)
	}
	// Named bits have the size that is asked for only if the last is set.
	if p.prefersOnes || (p.size != nil && t.Items != nil) {
		units = onesFirst(t.Kind, units)
	}
	return func(yield func(string) bool) {
		for text := range matches(p, units) {
			if !yield(text) {
				return
			}
		}
		for _, size := range sizesToTry(p, 0) {
			for _, unit := range units {
				text := strings.Repeat(unit, size)
				if t.Items != nil {
					text = strings.TrimRight(text, "0")
				}
				if !yield(text) {
					return
				}
			}
		}
	}
}

// characters lists some that are easy to read, and then those around the ends of the permitted alphabet.
func characters(p plan) []string {
	units := []string{"a", "0", "A"}
	for _, bound := range p.characters {
		first, _ := utf8.DecodeRuneInString(bound.Text)
		last, _ := utf8.DecodeLastRuneInString(bound.Text)
		units = append(units, string(first), string(first+1), string(last))
	}
	return append(units, " ")
}
