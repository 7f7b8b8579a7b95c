package subtype

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/isotime"
)

// usefulSettings has the subtypes of TIME that are built in (X.680 clause 38.4).
var usefulSettings = map[ast.BuiltinKind]string{
	ast.Date:      "Basic=Date Date=YMD Year=Basic",
	ast.TimeOfDay: "Basic=Time Time=HMS Local-or-UTC=L",
	ast.DateTime:  "Basic=Date-Time Date=YMD Year=Basic Time=HMS Local-or-UTC=L",
	ast.Duration:  "Basic=Interval Interval-type=D",
}

// mostAlternatives bounds the settings that intersections of unions multiply out to.
const mostAlternatives = 256

// VisibleSettings is what PER sees of a time type (X.691 clause 10.3.13): each value meets one of the settings. It is
// nil if that is not known.
func (c *Checker) VisibleSettings(t model.Type) []isotime.Settings { return c.settingsOfType(t, true) }

func anySettings() []isotime.Settings { return []isotime.Settings{{}} }

func parsedSettings(text string) []isotime.Settings {
	settings, isSound := isotime.ParseSettings(text)
	if !isSound {
		return nil
	}
	return []isotime.Settings{settings}
}

// settingsOfType treats markers as visibleOfType does.
func (c *Checker) settingsOfType(t model.Type, hasMarkers bool) []isotime.Settings {
	if kind := model.KindOf(model.Base(t)); kind != ast.Time {
		if usefulSettings[kind] == "" {
			return nil
		}
		return parsedSettings(usefulSettings[kind])
	}
	whole := anySettings()
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		switch spec := at.Constraint.Spec.(type) {
		case nil, *model.Omission:
			return nil
		case *model.Set:
			whole = bothSettings(whole, c.settingsOf(spec, hasMarkers))
			hasMarkers = false
		}
	}
	return whole
}

// settingsOf takes any element of a constraint. One that PER does not see permits everything.
func (c *Checker) settingsOf(n model.Node, hasMarkers bool) []isotime.Settings {
	switch n := n.(type) {
	case nil, *model.Omission, *model.Invalid:
		return nil
	case *model.Settings:
		return parsedSettings(n.Text)
	case *model.Set:
		if !n.Extensible || !hasMarkers {
			return c.settingsOf(n.Root, hasMarkers)
		}
	case *model.Column:
		return c.settingsOf(c.Values(n), hasMarkers)
	case *model.SetOperation:
		return c.settingsOfOperation(n, hasMarkers)
	case *model.Includes:
		if _, isKnown := c.settings[n]; !isKnown {
			c.settings[n] = nil // it may include itself
			c.settings[n] = c.settingsOfType(n.Type, false)
		}
		return c.settings[n]
	}
	return anySettings()
}

func (c *Checker) settingsOfOperation(n *model.SetOperation, hasMarkers bool) []isotime.Settings {
	if n.Operands[0] == nil { // ALL EXCEPT
		return anySettings()
	}
	whole := c.settingsOf(n.Operands[0], hasMarkers)
	for _, operand := range n.Operands[1:] {
		switch n.Operator {
		case ast.Union:
			whole = eitherSettings(whole, c.settingsOf(operand, hasMarkers))
		case ast.Intersection:
			whole = bothSettings(whole, c.settingsOf(operand, hasMarkers))
		}
	}
	return whole
}

func eitherSettings(a, b []isotime.Settings) []isotime.Settings {
	if a == nil || b == nil {
		return nil
	}
	return distinctSettings(slices.Concat(a, b))
}

func bothSettings(a, b []isotime.Settings) []isotime.Settings {
	var all []isotime.Settings
	for _, x := range a {
		for _, y := range b {
			all = append(all, x.And(y))
		}
	}
	return distinctSettings(all)
}

func distinctSettings(all []isotime.Settings) []isotime.Settings {
	slices.SortFunc(all, func(a, b isotime.Settings) int { return slices.Compare(a[:], b[:]) })
	all = slices.Compact(all)
	if len(all) > mostAlternatives {
		return nil
	}
	return all
}
