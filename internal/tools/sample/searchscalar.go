package sample

import (
	"iter"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/isotime"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

func (s *search) scalars(t model.Type, base *model.Builtin) iter.Seq[model.Value] {
	var texts iter.Seq[string]
	switch {
	case model.StructureOf(base) != nil:
		texts = slices.Values([]string(nil))
	case base.Kind == ast.Real:
		return s.reals(t, base)
	case base.Kind == ast.Integer:
		texts = slices.Values(s.integers(t))
	case subtype.HasSize(base) && !kinds.IsOlderTime(base.Kind):
		texts = s.words(t, base)
	default:
		texts = s.neighbours(t, base)
	}
	return func(yield func(model.Value) bool) {
		for text := range texts {
			if !yield(s.asWritten(t, base, text)) {
				return
			}
		}
	}
}

var timesOfEachForm = []string{
	"20C", "2000", "2000-01", "2000-001", "2000-W01", "2000-W01-1", "12", "12:00", "12:00:00", "12:00:00.0",
	"12:00:00Z", "12:00:00+01", "2000-01-01T12:00:00", "2000-01-01T12:00:00Z", "P0Y",
	"2000-01-01/2000-01-02", "R/P0Y",
}

var number = regexp.MustCompile(`\d+`)

// neighbours yields the usual values of a type, and then each of those and of the named ones with one number changed.
func (s *search) neighbours(t model.Type, base *model.Builtin) iter.Seq[string] {
	texts := slices.Collect(proposals(base, plan{}))
	if base.Kind == ast.Enumerated {
		return slices.Values(texts)
	}
	if base.Kind == ast.Time {
		texts = append(texts, timesOfEachForm...)
	}
	usual := len(texts)
	for _, p := range plansFor(t) {
		texts = slices.AppendSeq(texts, proposals(base, p))
	}
	for _, named := range s.namedScalars(func(kind ast.BuiltinKind) bool { return kind == base.Kind }) {
		texts = append(texts, named.Text)
	}
	amounts := s.namedScalars(func(kind ast.BuiltinKind) bool { return kind == ast.Integer })
	return func(yield func(string) bool) {
		for _, text := range texts[:usual] {
			if !yield(text) {
				return
			}
		}
		for _, text := range texts {
			for _, near := range nudged(text, amounts) {
				if isWellFormed(base.Kind, near) && !yield(near) {
					return
				}
			}
		}
	}
}

// nudged gives a text with each of its numbers a little more or less, or one of some amounts. It may have none.
func nudged(text string, amounts []*model.Scalar) (texts []string) {
	for _, span := range slices.Backward(number.FindAllStringIndex(text, -1)) {
		digits := text[span[0]:span[1]]
		own, _ := scalar.Integer(digits)
		others := []string{scalar.Add(own, 1), scalar.Add(own, -1), scalar.Add(own, 2)}
		for _, amount := range amounts {
			others = append(others, amount.Text, scalar.Add(amount.Text, 1))
		}
		for _, other := range others {
			if other[0] != '-' {
				texts = append(texts, text[:span[0]]+isotime.Padded(other, len(digits))+text[span[1]:])
			}
		}
	}
	return append(texts, text+"1")
}

func isWellFormed(kind ast.BuiltinKind, text string) bool {
	switch {
	case kind == ast.OID || kind == ast.RelativeOID:
		return scalar.CheckArcs(text, kind == ast.RelativeOID) == nil
	case kinds.IsOlderTime(kind):
		canonical, err := scalar.TimeFromXML(kind, text)
		return err == nil && canonical == text
	}
	return kinds.IsNewerType(kind) && scalar.CheckNewerType(kind, text) == nil
}

func (s *search) namedScalars(isWanted func(ast.BuiltinKind) bool) (found []*model.Scalar) {
	for _, v := range s.named {
		if named, isScalar := v.(*model.Scalar); isScalar && isWanted(named.Type.Kind) {
			found = append(found, named)
		}
	}
	return found
}

func (s *search) integers(t model.Type) (texts []string) {
	permitted := s.checker.Numbers(t, subtype.RootOnly)
	marks := permitted.Ends()
	for _, named := range s.namedScalars(func(kind ast.BuiltinKind) bool { return kind == ast.Integer }) {
		n, _ := new(big.Int).SetString(named.Text, 10)
		marks = append(marks, n)
	}
	for _, n := range around(permitted, marks) {
		texts = append(texts, n.String())
	}
	return texts
}

// words yields strings of bits, octets or characters.
func (s *search) words(t model.Type, base *model.Builtin) iter.Seq[string] {
	units := []string{"0", "1"}
	switch {
	case base.Kind == ast.OctetString:
		units = []string{"00", "01", "02", "7F", "FF"}
	case base.Kind != ast.BitString:
		units = s.characters(t)
	}
	return func(yield func(string) bool) {
		for _, size := range s.sizes(t) {
			for chosen := range combinations(slices.Repeat([]int{len(units)}, size)) {
				var word strings.Builder
				for _, i := range chosen {
					word.WriteString(units[i])
				}
				text := word.String()
				if base.Items != nil {
					text = strings.TrimRight(text, "0")
				}
				if !isForeign(t, text) && !yield(text) {
					return
				}
			}
		}
	}
}

// patterned goes through strings that the patterns of a type match, with other characters than the first that would
// do. It gives nil if the type permits none.
func (s *search) patterned(t model.Type, base *model.Builtin) model.Value {
	for _, p := range plansFor(t) {
		for text := range otherMatches(p, characters(p)) {
			v := &model.Scalar{Type: base, Text: text}
			s.left -= weight(v)
			if s.left < 0 {
				return nil
			}
			if !isForeign(t, text) && s.checker.Violated(t, v, subtype.RootOnly) == nil {
				return v
			}
		}
	}
	return nil
}

// characters lists those of the alphabet of a type that are at or near one that matters.
func (s *search) characters(t model.Type) (units []string) {
	const mostUnits = 24
	permitted := s.checker.Alphabet(t, subtype.RootOnly)
	marks := []*big.Int{big.NewInt('a'), big.NewInt('0')}
	for _, named := range s.namedScalars(kinds.IsString) {
		for _, r := range named.Text {
			marks = append(marks, big.NewInt(int64(r)))
		}
	}
	printable := permitted.Intersect(interval.Small(' ', unicode.MaxRune))
	for _, n := range around(printable, append(marks, printable.Ends()...)) {
		if r := rune(n.Int64()); utf8.ValidRune(r) && len(units) < mostUnits {
			units = append(units, string(r))
		}
	}
	return units
}

// reals yields those that the named values suggest, and those that meet the inner subtyping of a plan.
func (s *search) reals(t model.Type, base *model.Builtin) iter.Seq[model.Value] {
	var values []model.Value
	for _, p := range plansFor(t) {
		values = append(values, s.fromParts(p, base)...)
	}
	bounds := s.namedScalars(func(kind ast.BuiltinKind) bool { return kind == ast.Real || kind == ast.Integer })
	for _, text := range reals(plan{bounds: bounds}) {
		values = append(values, s.asWritten(t, base, text))
	}
	return slices.Values(values)
}

func (s *search) fromParts(p plan, base *model.Builtin) (values []model.Value) {
	if p.components == nil {
		return nil
	}
	options := func(identifier string) []string {
		const mostParts = 6
		part := &model.Component{Identifier: identifier, Syntax: new(ast.Component)}
		texts := s.integers(constrained(&model.Builtin{Kind: ast.Integer}, p.demandOn(part, false).constraints))
		return texts[:min(len(texts), mostParts)]
	}
	for _, radix := range []string{"10", "2"} {
		for _, mantissa := range options("mantissa") {
			for _, exponent := range options("exponent") {
				if v, err := scalar.RealOfParts(base, mantissa, radix, exponent); err == nil {
					values = append(values, v)
				}
			}
		}
	}
	return values
}
