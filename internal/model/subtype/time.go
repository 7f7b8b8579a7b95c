package subtype

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// GeneralizedTime and UTCTime are VisibleStrings (X.680 clauses 46.3 and 47.3), so SIZE, FROM and PATTERN see how a
// moment is spelt. XML has only the moment, which is permitted if any of its spellings is.

func lacksSpelling(v *model.Scalar) bool { return kinds.IsOlderTime(v.Type.Kind) && v.Spelling == "" }

// textOf gives the characters of a value as constraints see them.
func textOf(v model.Node) (text string, isKnown bool) {
	s, isScalar := v.(*model.Scalar)
	switch {
	case !isScalar:
		return "", false
	case kinds.IsOlderTime(s.Type.Kind):
		return s.Spelling, s.Spelling != ""
	}
	return s.Text, kinds.IsString(s.Type.Kind)
}

// Spelt gives a time with the first of its spellings that a type permits, or else with the usual one.
func (c *Checker) Spelt(t model.Type, v *model.Scalar, mode Mode) *model.Scalar {
	usual := scalar.TimeNotation(v.Text)
	spelt := *v
	for spelling := range scalar.TimeSpellings(v.Type.Kind, v.Text) {
		spelt.Spelling = spelling
		if c.Violated(t, new(spelt), mode) != nil {
			continue
		}
		if spelling != usual && spelt.Original == "" {
			spelt.Original = `"` + spelling + `"`
		}
		return &spelt
	}
	spelt.Spelling = usual
	return &spelt
}

// Spellings collects the values that may be or hold times, until the constraints on their types are resolved.
type Spellings struct {
	values []constrainedValue
	// hasAny spares the search in the many specifications that have no time value.
	hasAny bool
}

type constrainedValue struct {
	governor model.Type
	value    model.Value
}

// Note takes any value with the type of its place.
func (s *Spellings) Note(t model.Type, v model.Value) {
	switch v := v.(type) {
	case *model.Scalar:
		if v.Spelling == "" {
			return
		}
		s.hasAny = true
	case *model.Ref:
		if v.Def.Origin == model.Assigned {
			return
		}
	}
	if t != nil && model.Outermost(t) != nil {
		s.values = append(s.values, constrainedValue{t, v})
	}
}

// Keep gives the times their originals, where a constraint can see how they are spelt.
func (s *Spellings) Keep() {
	if !s.hasAny {
		return
	}
	for _, c := range s.values {
		keepSpellings(c.governor, c.value)
	}
}

func keepSpellings(t model.Type, v model.Value) {
	var unusual []*model.Scalar
	model.Expanded([]model.Node{v}, func(n model.Node) {
		s, isScalar := n.(*model.Scalar)
		if isScalar && s.Spelling != "" && s.Original == "" && s.Spelling != scalar.TimeNotation(s.Text) {
			unusual = append(unusual, s)
		}
	})
	if unusual == nil || !seesSpelling(t) {
		return
	}
	for _, s := range unusual {
		s.Original = `"` + s.Spelling + `"`
	}
}

// seesSpelling reports whether a constraint on a type is more than single values and the size of a list.
func seesSpelling(t model.Type) bool {
	_, isList := model.Base(t).(*model.Collection)
	var sees func(model.Node) bool
	sees = func(n model.Node) bool {
		switch n := n.(type) {
		case *model.Set:
			return sees(n.Root) || sees(n.Additions)
		case *model.SetOperation:
			return slices.ContainsFunc(n.Operands, sees)
		case *model.Nested:
			return !isList || n.Aspect != ast.Size
		case *model.Pattern, *model.Includes, *model.WithComponents:
			return true
		}
		return false
	}
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		if sees(at.Constraint.Spec) {
			return true
		}
	}
	return false
}
