package isotime

import (
	"strings"
)

// Form is what values have in common whose numbers alone differ.
type Form struct {
	Kind
	Point PointForm
}

// Kind says which parts a value has, and which its points have.
type Kind struct {
	Shape             Shape
	Recurs            bool
	HasDate, HasClock bool
}

// PointForm is the form of a point. A part that the point lacks is zero.
type PointForm struct {
	Date  DateForm
	Clock ClockForm
}

// DateForm is the form of a date.
type DateForm struct {
	Scale Scale
	// IsFar says that the year is negative, or needs over four digits.
	IsFar bool
}

// ClockForm is the form of a time of day.
type ClockForm struct {
	// Units is 1 for hours, 2 with minutes and 3 with seconds. Digits counts those of the fraction.
	Units, Digits int
	Zone          Zone
}

// Points lists those that a value has.
func (v Value) Points() (points []Point) {
	if v.Shape.HasStart() {
		points = append(points, v.Start)
	}
	if v.Shape.HasEnd() {
		points = append(points, v.End)
	}
	return points
}

// Kind goes by the first point of a value.
func (v Value) Kind() Kind {
	var point PointForm
	if points := v.Points(); points != nil {
		point = points[0].Form()
	}
	return KindWith(v.Shape, v.Recurs, point)
}

// KindWith gives the kind of a value whose points have a form.
func KindWith(shape Shape, recurs bool, point PointForm) Kind {
	return Kind{Shape: shape, Recurs: recurs, HasDate: point.Date.Scale != NoDate, HasClock: point.Clock.Units > 0}
}

// Form gives that of a point.
func (p Point) Form() PointForm {
	return PointForm{p.Date.Form(), ClockForm{len(p.Clock.Numbers), len(p.Clock.Fraction), p.Clock.Zone}}
}

// Form gives that of a date.
func (d Date) Form() DateForm {
	digits := strings.TrimLeft(d.Year, "+-0")
	isNegative := digits != "" && strings.HasPrefix(d.Year, "-")
	return DateForm{Scale: d.Scale, IsFar: isNegative || len(digits) > d.Scale.yearDigits()}
}

// yearDigits counts the digits of a year, or a century, that needs no sign.
func (s Scale) yearDigits() int {
	if s == Century {
		return 2
	}
	return 4
}

// SpellYear gives Date.Year for a number.
func (s Scale) SpellYear(number string) string {
	if digits, isNegative := strings.CutPrefix(number, "-"); isNegative {
		return "-" + Padded(digits, s.yearDigits())
	}
	if len(number) > s.yearDigits() {
		return "+" + number
	}
	return Padded(number, s.yearDigits())
}

// DateForms lists the forms of a date, in the order of X.691 table 2.
func DateForms() (forms []DateForm) {
	for scale := Century; scale <= DayOfWeek; scale++ {
		forms = append(forms, DateForm{scale, false}, DateForm{scale, true})
	}
	return forms
}

// ClockForms lists the forms of a time of day, likewise: first without a fraction, and then with one of some digits.
func ClockForms(digits int) (forms []ClockForm) {
	for _, digits := range []int{0, digits} {
		for units := 1; units <= 3; units++ {
			for zone := Local; zone <= WithOffset; zone++ {
				forms = append(forms, ClockForm{units, digits, zone})
			}
		}
	}
	return forms
}

// pointForms lists the forms of a point. A time of day goes only with a date that names a day.
func pointForms(digits int) (forms []PointForm) {
	clocks := ClockForms(digits)
	for _, clock := range clocks {
		forms = append(forms, PointForm{Clock: clock})
	}
	for _, date := range DateForms() {
		forms = append(forms, PointForm{Date: date})
		if date.Scale != DayOfMonth && date.Scale != DayOfYear && date.Scale != DayOfWeek {
			continue
		}
		for _, clock := range clocks {
			forms = append(forms, PointForm{date, clock})
		}
	}
	return forms
}
