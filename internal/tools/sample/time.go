package sample

import (
	"cmp"
	"math/big"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/isotime"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// settings holds the property settings of a time type (X.680 clause 38.2).
type settings isotime.Settings

// times lists the bounds of a plan, and then a time that has its settings.
func times(kind ast.BuiltinKind, p plan) (texts []string) {
	for _, bound := range p.bounds {
		if kinds.IsNewerType(bound.Type.Kind) {
			texts = append(texts, bound.Text)
		}
	}
	basic := map[ast.BuiltinKind]string{
		ast.TimeOfDay: "Basic=Time", ast.DateTime: "Basic=Date-Time", ast.Duration: "Basic=Interval",
	}
	parsed, _ := isotime.ParseSettings(basic[kind] + p.settings)
	return append(texts, settings(parsed).time(duration(p)))
}

func (s settings) time(duration string) string {
	point := s.point(s[isotime.PointProperty])
	spans := map[string]string{"SE": point + "/" + point, "SD": point + "/" + duration, "DE": duration + "/" + point}
	switch s[isotime.BasicProperty] {
	case "Interval":
		return cmp.Or(spans[s[isotime.IntervalProperty]], duration)
	case "Rec-Interval":
		digits, _ := strconv.Atoi(strings.TrimPrefix(s[isotime.RecurrenceProperty], "R"))
		return "R" + strings.Repeat("1", min(max(0, digits), longest)) + "/" +
			cmp.Or(spans[s[isotime.IntervalProperty]], duration)
	}
	return s.point(s[isotime.BasicProperty])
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
	year := cmp.Or(map[string]string{"Proleptic": "1000", "Negative": "-1000"}[s[isotime.YearProperty]], "2000")
	digits, _ := strconv.Atoi(strings.TrimPrefix(s[isotime.YearProperty], "L"))
	if digits > len(year) && digits < longest {
		year = "+1" + strings.Repeat("0", digits-1)
	}
	if s[isotime.DateProperty] == "C" {
		return strings.TrimSuffix(year, "00") + "C"
	}
	afterYear := map[string]string{"Y": "", "YM": "-01", "YD": "-001", "YW": "-W01", "YWD": "-W01-1"}
	rest, isKnown := afterYear[s[isotime.DateProperty]]
	if !isKnown {
		rest = "-01-01"
	}
	return year + rest
}

func (s settings) timeOfDay() string {
	units, fraction, hasFraction := strings.Cut(cmp.Or(s[isotime.TimeProperty], "HMS"), "F")
	text := cmp.Or(map[string]string{"Start": "00", "End": "24"}[s[isotime.MidnightProperty]], "12")
	text += strings.Repeat(":00", min(max(0, len(units)-1), 2))
	if digits, _ := strconv.Atoi(fraction); hasFraction {
		text += "." + strings.Repeat("0", min(max(1, digits), longest))
	}
	return text + map[string]string{"Z": "Z", "LD": "+01"}[s[isotime.ZoneProperty]]
}

// duration has the units that the inner subtyping of a plan demands, or else the first that it permits.
func duration(p plan) string {
	const units, firstOfTime = "YMWDHMS", 4
	var demanded, permitted []int
	for i, part := range subtype.DurationParts {
		component := &model.Component{Identifier: part, Syntax: &ast.Component{Optional: true}}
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
		text += leastAmount(p, subtype.DurationParts[i]) + units[i:i+1]
	}
	return text
}

func leastAmount(p plan, part string) string {
	component := &model.Component{Identifier: part, Syntax: new(ast.Component)}
	amounts := constrained(&model.Builtin{Kind: ast.Integer}, p.demandOn(component, false).constraints)
	naturals := interval.Between(new(big.Int), nil)
	least := subtype.NewChecker().Numbers(amounts, subtype.RootOnly).Intersect(naturals).Least()
	return cmp.Or(least, new(big.Int)).String()
}
