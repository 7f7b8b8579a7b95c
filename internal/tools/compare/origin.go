package compare

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/model"
)

// This file finds the text whose edit has caused a change.

// origin is where a type is written on either side, and what it is called there.
type origin struct {
	subject string
	at      Pair[model.Loc]
	// modules may have nil.
	modules Pair[*model.Module]
}

// station is a stop on the way from the use of a type to its base, at which both sides stand for the same thing.
type station struct {
	origin
	types Pair[model.Type]
}

// trail has the stations of a spot, of which the first is the spot itself.
type trail struct {
	stations []station
	// isShared is set if both sides pass a definition of one name.
	isShared bool
	// other, if not nil, is a type that the last station now names, and that the old side had for something else.
	other *model.Definition
}

// definitionsOn lists those that lie between a type and its base.
func definitionsOn(t model.Type) (definitions []*model.Definition) {
	for ref := range model.References(t) {
		if model.Inner(ref) != nil {
			definitions = append(definitions, ref.Def)
		}
	}
	return definitions
}

func (c *Comparison) trailOf(start origin, types Pair[model.Type]) trail {
	t := trail{stations: []station{{start, types}}}
	before := definitionsOn(types[Old])
	positions := map[string]int{}
	for i, d := range before {
		if d.Origin != model.Argument {
			positions[d.Name] = i
		}
	}
	passed := 0
	for _, d := range definitionsOn(types[New]) {
		next := t.stations[len(t.stations)-1]
		position, isShared := positions[d.Name]
		isShared = isShared && d.Origin != model.Argument && d.Name != "" && position >= passed
		switch {
		case isShared:
			next.moveTo(Old, before[position])
			passed = position + 1
			t.isShared = t.isShared || d.Origin == model.Assigned
			t.other = nil
		case d.Origin == model.Instance || t.other != nil:
			continue
		case d.Origin == model.Assigned && c.releases[Old].defines[d.Name] != nil:
			t.other = d
			continue
		case passed < len(before) && before[passed].Origin == d.Origin && c.isGone(before[passed]):
			next.moveTo(Old, before[passed]) // it has been renamed, or is an actual parameter too
			passed++
		}
		next.moveTo(New, d)
		t.stations = append(t.stations, next)
	}
	return t
}

func (c *Comparison) isGone(d *model.Definition) bool { return c.releases[New].defines[d.Name] == nil }

func (s *station) moveTo(side Side, d *model.Definition) {
	s.types[side] = d.Body.(model.Type)
	if d.Module != nil && d.Module.Basic {
		return // users can only have edited the reference
	}
	s.modules[side] = d.Module
	s.at[side] = placeOf(d)
	if side == New && d.Origin == model.Assigned {
		s.subject = d.Name
	}
}

// placeOf is that of the name of a definition or, for an actual parameter, of its text.
func placeOf(d *model.Definition) model.Loc {
	if d.Origin == model.Argument && d.Body != nil && d.Body.Where().File != nil {
		return d.Body.Where()
	}
	return d.Loc
}

func (t trail) last() station { return t.stations[len(t.stations)-1] }

// innermost gives the last station up to which the sides differ in some way.
func (t trail) innermost(differ func(Pair[model.Type]) bool) station {
	found := t.stations[0]
	for _, next := range t.stations[1:] {
		if !differ(next.types) {
			break
		}
		found = next
	}
	return found
}

// NameOf gives the first name on the way to the base type, or else what that is.
func NameOf(t model.Type) string {
	for ref := range model.References(t) {
		if ref.Def.Origin == model.Assigned {
			return ref.Def.Name
		}
	}
	if model.Base(t) == nil {
		return "a type that is not known"
	}
	return model.Describe(model.Base(t))
}

// substitution is the change of a reference, which stands for all that differs between the two types.
func (t trail) substitution() *Change {
	last := t.last()
	change := last.change(diagcode.DiffType, "is", inPlaceOf(Pair[string]{NameOf(last.types[Old]), t.other.Name}))
	return &change
}

// inOneModule reports whether an origin is in two releases of one module.
func (o origin) inOneModule() bool {
	return o.modules[Old] != nil && o.modules[New] != nil && o.modules[Old].Name == o.modules[New].Name
}

// header is the origin of a change in the defaults of a module.
func (o origin) header() origin {
	return origin{subject: o.modules[New].Name, at: Pair[model.Loc]{o.modules[Old].Loc, o.modules[New].Loc}}
}

// finalText gives a value without the names that lead to it.
func finalText(n model.Node) string {
	v, isKnown := model.Final(n).(model.Value)
	if !isKnown {
		return "a value that is not known"
	}
	if s, isScalar := v.(*model.Scalar); isScalar && s.Type.Kind == ast.OID {
		return s.Text
	}
	return Brief(asn1write.WorkedOutValue(model.Literal(v)))
}

// Brief puts a text on one line, and cuts it short if it is long.
func Brief(text string) string {
	const longest = 160
	line := []rune(strings.Join(strings.Fields(text), " "))
	if len(line) > longest {
		return string(line[:longest]) + " ..."
	}
	return string(line)
}

// orElse gives the first place that users can look at.
func orElse(places, fallback Pair[model.Loc]) Pair[model.Loc] {
	return each(func(side Side) model.Loc {
		if places[side].File == nil || places[side].File.Name == source.BuiltIn {
			return fallback[side]
		}
		return places[side]
	})
}
