// Package isotime takes apart the values of TIME and its subtypes, and knows which of them a SETTINGS constraint
// permits (X.680 clause 38).
package isotime

import (
	"slices"
	"strings"
	"unicode"
)

// Value is a point in time, or an interval that may recur. Its numbers are decimal digits.
type Value struct {
	Shape  Shape
	Recurs bool
	// Recurrence is empty for an interval that recurs without end.
	Recurrence string
	// Start is also the point of a value that is no interval.
	Start, End Point
	Duration   Duration
}

// Shape says which parts a value has.
type Shape uint8

// The shapes.
const (
	OnePoint Shape = iota
	StartAndEnd
	DurationAlone
	StartAndDuration
	DurationAndEnd
)

// HasStart reports whether Value.Start is used.
func (s Shape) HasStart() bool { return s == OnePoint || s == StartAndEnd || s == StartAndDuration }

// HasDuration reports whether Value.Duration is used.
func (s Shape) HasDuration() bool { return s >= DurationAlone }

// HasEnd reports whether Value.End is used.
func (s Shape) HasEnd() bool { return s == StartAndEnd || s == DurationAndEnd }

// Point has a date, a time of day, or both.
type Point struct {
	Date  Date
	Clock Clock
}

// Date is one of any scale.
type Date struct {
	Scale Scale
	// Year may have a sign and needless zeros. It is the century if that is the scale.
	Year string
	// Numbers has the month, week or day that follow it.
	Numbers []string
}

// Scale says how exact a date is, and how it counts.
type Scale uint8

// The scales.
const (
	NoDate Scale = iota
	Century
	Year
	Month
	DayOfMonth
	DayOfYear
	Week
	DayOfWeek
)

// afterYear has what follows the year in each scale, with a zero for each digit.
var afterYear = []string{
	Century: "C", Year: "", Month: "-00", DayOfMonth: "-00-00", DayOfYear: "-000", Week: "-W00", DayOfWeek: "-W00-0",
}

// Clock is a time of day.
type Clock struct {
	// Numbers has the hours, and perhaps the minutes and the seconds. The Fraction is one of the last of them.
	Numbers  []string
	Fraction string
	Zone     Zone
	Offset   Offset
}

// Zone says what a time of day refers to.
type Zone uint8

// The zones.
const (
	Local Zone = iota
	Universal
	WithOffset
)

// Offset is the difference from universal time. Minutes is empty for none.
type Offset struct {
	IsNegative     bool
	Hours, Minutes string
}

// Duration has an amount for each of its units, which is empty if it is not given and may have a fraction.
type Duration [len(durationUnits)]string

// In a duration, "T" comes before the units from the hours on.
const (
	durationUnits = "YMWDHMS"
	hoursUnit     = 4
)

// Parse takes text that scalar.CheckNewerType has passed.
func Parse(text string) (v Value) {
	parts := strings.Split(strings.ReplaceAll(text, ",", "."), "/")
	if recurrence, recurs := strings.CutPrefix(parts[0], "R"); recurs {
		v.Recurs = true
		v.Recurrence = recurrence
		parts = parts[1:]
	}
	first, last := parts[0], parts[len(parts)-1]
	switch {
	case len(parts) == 1 && isDuration(first):
		v.Shape = DurationAlone
		v.Duration = parseDuration(first)
	case len(parts) == 1:
		v.Start = parsePoint(first)
	case isDuration(first):
		v.Shape = DurationAndEnd
		v.Duration = parseDuration(first)
		v.End = parsePoint(last)
	case isDuration(last):
		v.Shape = StartAndDuration
		v.Start = parsePoint(first)
		v.Duration = parseDuration(last)
	default:
		v.Shape = StartAndEnd
		v.Start = parsePoint(first)
		v.End = parsePoint(last)
	}
	if v.EndInheritsOffset() {
		v.End.Clock.Zone = WithOffset
		v.End.Clock.Offset = v.Start.Clock.Offset
	}
	return v
}

// EndInheritsOffset reports whether the end has no offset, which in text means that of the start (X.680 table 7).
func (v Value) EndInheritsOffset() bool {
	return v.Start.Clock.Zone == WithOffset && v.End.Clock.Numbers != nil && v.End.Clock.Zone == Local
}

func isDuration(text string) bool { return strings.HasPrefix(text, "P") }

func parseDuration(text string) (d Duration) {
	firstUnit := 0
	for rest := text[len("P"):]; rest != ""; {
		end := strings.IndexFunc(rest, unicode.IsLetter)
		if unit := rest[end]; unit == 'T' {
			firstUnit = hoursUnit
		} else {
			d[firstUnit+strings.IndexByte(durationUnits[firstUnit:], unit)] = rest[:end]
		}
		rest = rest[end+1:]
	}
	return d
}

func parsePoint(text string) Point {
	if date, clock, hasBoth := strings.Cut(text, "T"); hasBoth {
		return Point{parseDate(date), parseClock(clock)}
	}
	// Only an hour and a century have just two digits.
	rest := strings.TrimLeftFunc(text, unicode.IsDigit)
	if len(text)-len(rest) == 2 && rest != afterYear[Century] {
		return Point{Clock: parseClock(text)}
	}
	return Point{Date: parseDate(text)}
}

func parseDate(text string) Date {
	rest := strings.TrimLeftFunc(text[1:], unicode.IsDigit)
	masked := strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return '0'
		}
		return r
	}, rest)
	return Date{
		Scale:   Century + Scale(slices.Index(afterYear[Century:], masked)),
		Year:    strings.TrimSuffix(text, rest),
		Numbers: strings.FieldsFunc(rest, func(r rune) bool { return !unicode.IsDigit(r) }),
	}
}

func parseClock(text string) (c Clock) {
	if local, isUniversal := strings.CutSuffix(text, "Z"); isUniversal {
		c.Zone = Universal
		text = local
	} else if sign := strings.IndexAny(text, "+-"); sign >= 0 {
		hours, minutes, _ := strings.Cut(text[sign+1:], ":")
		c.Zone = WithOffset
		c.Offset = Offset{IsNegative: text[sign] == '-', Hours: hours, Minutes: strings.TrimPrefix(minutes, "00")}
		text = text[:sign]
	}
	text, c.Fraction, _ = strings.Cut(text, ".")
	c.Numbers = strings.Split(text, ":")
	return c
}
