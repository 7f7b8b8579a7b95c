package sample

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// settings holds the property settings of a time type (X.680 clause 38.2).
type settings map[string]string

// times lists the bounds of a plan, and then a time that has its settings.
func times(kind ast.BuiltinKind, p plan) (texts []string) {
	for _, bound := range p.bounds {
		if kinds.IsNewerType(bound.Type.Kind) {
			texts = append(texts, bound.Text)
		}
	}
	s := settings{"Basic": map[ast.BuiltinKind]string{
		ast.TimeOfDay: "Time", ast.DateTime: "Date-Time", ast.Duration: "Interval",
	}[kind]}
	for setting := range strings.FieldsSeq(p.settings) {
		property, value, _ := strings.Cut(setting, "=")
		s[property] = value
	}
	return append(texts, s.time(duration(p)))
}

func (s settings) time(duration string) string {
	point := s.point(s["SE-point"])
	interval := map[string]string{"SE": point + "/" + point, "SD": point + "/" + duration, "DE": duration + "/" + point}
	switch s["Basic"] {
	case "Interval":
		return cmp.Or(interval[s["Interval-type"]], duration)
	case "Rec-Interval":
		digits, _ := strconv.Atoi(strings.TrimPrefix(s["Recurrence"], "R"))
		return "R" + strings.Repeat("1", min(max(0, digits), longest)) + "/" +
			cmp.Or(interval[s["Interval-type"]], duration)
	}
	return s.point(s["Basic"])
}

func (s settings) point(kind string) string {
	switch kind {
	case "Time":
		return s.timeOfDay()
	case "Date-Time":
		return s.date() + "T" + s.timeOfDay()
	}
	return s.date()
}

func (s settings) date() string {
	year := cmp.Or(map[string]string{"Proleptic": "1000", "Negative": "-1000"}[s["Year"]], "2000")
	if digits, err := strconv.Atoi(strings.TrimPrefix(s["Year"], "L")); err == nil && digits > len(year) &&
		digits < longest {
		year = "+1" + strings.Repeat("0", digits-1)
	}
	if s["Date"] == "C" {
		return strings.TrimSuffix(year, "00") + "C"
	}
	rest, isKnown := map[string]string{"Y": "", "YM": "-01", "YD": "-001", "YW": "-W01", "YWD": "-W01-1"}[s["Date"]]
	if !isKnown {
		rest = "-01-01"
	}
	return year + rest
}

func (s settings) timeOfDay() string {
	units, fraction, hasFraction := strings.Cut(cmp.Or(s["Time"], "HMS"), "F")
	text := cmp.Or(map[string]string{"Start": "00", "End": "24"}[s["Midnight"]], "12")
	text += strings.Repeat(":00", min(max(0, len(units)-1), 2))
	if digits, _ := strconv.Atoi(fraction); hasFraction {
		text += "." + strings.Repeat("0", min(max(1, digits), longest))
	}
	return text + map[string]string{"Z": "Z", "LD": "+01"}[s["Local-or-UTC"]]
}

// duration has the units that the inner subtyping of a plan demands, or else the first that it permits.
func duration(p plan) string {
	units := []struct{ component, notation string }{
		{"years", "Y"}, {"months", "M"}, {"weeks", "W"}, {"days", "D"}, {"hours", "H"}, {"minutes", "M"},
		{"seconds", "S"},
	}
	const firstOfTime = 4
	var demanded, permitted []int
	for i, unit := range units {
		component := &model.Component{Identifier: unit.component, Syntax: &ast.Component{Optional: true}}
		switch p.demandOn(component, false).presence {
		case ast.Present:
			demanded = append(demanded, i)
		case ast.Absent:
		default:
			permitted = append(permitted, i)
		}
	}
	if demanded == nil {
		demanded = permitted[:min(1, len(permitted))]
	}
	text := "P"
	for _, i := range demanded {
		if i >= firstOfTime && !strings.Contains(text, "T") {
			text += "T"
		}
		text += "0" + units[i].notation
	}
	return text
}
