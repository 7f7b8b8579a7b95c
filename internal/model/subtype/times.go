package subtype

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/isotime"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// This file has what Checker.JudgesTimes adds.

// timeOf gives the text of a sound value of TIME or its subtypes, if those are judged.
func (c *Checker) timeOf(v model.Node) (text string, isTime bool) {
	s, isScalar := model.Final(v).(*model.Scalar)
	if !c.JudgesTimes || !isScalar || !kinds.IsNewerType(s.Type.Kind) {
		return "", false
	}
	return s.Text, scalar.CheckNewerType(ast.Time, s.Text) == nil
}

func (c *Checker) hasSettings(n *model.Settings, v model.Node) verdict {
	text, isTime := c.timeOf(v)
	settings, isSound := isotime.ParseSettings(n.Text)
	if !isTime || !isSound {
		return undecided
	}
	time := isotime.Parse(text)
	result := verdictOf(settings.PermitsFormOf(time))
	for _, point := range time.Points() {
		result = min(result, hasYear(point.Date, settings[isotime.YearProperty]),
			hasMidnight(point.Clock, settings[isotime.MidnightProperty]))
	}
	if recurrence := settings[isotime.RecurrenceProperty]; recurrence != "" && time.Recurs {
		isUnlimited := recurrence == "Unlimited" && time.Recurrence == ""
		result = min(result, verdictOf(isUnlimited || recurrence == "R"+strconv.Itoa(len(time.Recurrence))))
	}
	return result
}

// hasYear tells the two kinds of year that have one form.
func hasYear(date isotime.Date, setting string) verdict {
	const firstGregorian = "1582"
	if date.Scale == isotime.NoDate || (setting != "Basic" && setting != "Proleptic") {
		return yes
	}
	isBasic := date.Year >= firstGregorian[:min(len(date.Year), len(firstGregorian))] // it may be a century
	return verdictOf(isBasic == (setting == "Basic"))
}

// hasMidnight leaves any other time undecided. X.680 lets it pass for either setting, but X.694 excludes one of them
// from all times of day, and means to keep the rest.
func hasMidnight(clock isotime.Clock, setting string) verdict {
	switch digits := strings.Join(clock.Numbers, "") + clock.Fraction; {
	case setting == "" || digits == "":
		return yes
	case strings.Trim(digits, "0") == "":
		return verdictOf(setting == "Start")
	case strings.HasPrefix(digits, "24"):
		return verdictOf(setting == "End")
	}
	return undecided
}

var digits = regexp.MustCompile(`\d+`)

// compare is Compare that also orders two times whose numbers alone differ, unless a sign or a fraction is among them.
func (c *Checker) compare(a, b model.Node) (order int, ok bool) {
	first, isTime := c.timeOf(a)
	second, isOtherTime := c.timeOf(b)
	if !isTime || !isOtherTime {
		return Compare(a, b)
	}
	skeleton := digits.ReplaceAllString(first, "0")
	_, clock, _ := strings.Cut(skeleton, ":")
	isPlain := skeleton[0] != '-' && !strings.ContainsAny(skeleton, "+.,/") && !strings.Contains(clock, "-")
	if !isPlain || skeleton != digits.ReplaceAllString(second, "0") {
		return 0, false
	}
	byValue := func(x, y string) int {
		x, y = strings.TrimLeft(x, "0"), strings.TrimLeft(y, "0")
		return cmp.Or(cmp.Compare(len(x), len(y)), cmp.Compare(x, y))
	}
	return slices.CompareFunc(digits.FindAllString(first, -1), digits.FindAllString(second, -1), byValue), true
}

// DurationParts has the components of a duration in inner subtyping, in the order of isotime.Duration.
var DurationParts = []string{"years", "months", "weeks", "days", "hours", "minutes", "seconds"}

// durationAsParts gives a duration without a fraction as a value of such a structure, or else nil.
func (c *Checker) durationAsParts(parts *model.Structure, v model.Node) *model.Composite {
	text, isTime := c.timeOf(v)
	if !isTime || isotime.Parse(text).Shape != isotime.DurationAlone {
		return nil
	}
	whole := &model.Composite{Type: parts}
	for i, amount := range isotime.Parse(text).Duration {
		if amount == "" {
			continue
		}
		number, err := scalar.Integer(amount)
		if err != nil || parts.Component(DurationParts[i]) == nil {
			return nil
		}
		part := &model.Scalar{Type: integer, Text: number}
		whole.Fields = append(whole.Fields, model.NamedValue{Component: parts.Component(DurationParts[i]), Value: part})
	}
	return whole
}
