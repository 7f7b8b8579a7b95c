package isotime

import (
	"slices"
	"strings"
)

// String gives a value as DER has it (X.690 clause 11.9): with a full stop for a decimal sign, with no zero minutes in
// an offset, with no offset at the end that the start has too, and with no zeros in a duration that say nothing of how
// exact it is.
func (v Value) String() string {
	var parts []string
	if v.Recurs {
		parts = append(parts, "R"+v.Recurrence)
	}
	if v.Shape.HasStart() {
		parts = append(parts, v.Start.text())
	}
	if v.Shape.HasDuration() {
		parts = append(parts, v.Duration.text())
	}
	if v.Shape.HasEnd() {
		end := v.End
		if end.Clock.Zone == WithOffset && end.Clock.Offset == v.Start.Clock.Offset {
			end.Clock.Zone = Local
		}
		parts = append(parts, end.text())
	}
	return strings.Join(parts, "/")
}

func (p Point) text() string {
	switch {
	case p.Date.Scale == NoDate:
		return p.Clock.text()
	case p.Clock.Numbers == nil:
		return p.Date.text()
	}
	return p.Date.text() + "T" + p.Clock.text()
}

func (d Date) text() string {
	text := d.Year
	layout := afterYear[d.Scale]
	for _, number := range d.Numbers {
		zeros := strings.TrimLeft(layout, "-W")
		rest := strings.TrimLeft(zeros, "0")
		text += strings.TrimSuffix(layout, zeros) + Padded(number, len(zeros)-len(rest))
		layout = rest
	}
	return text + layout
}

func (c Clock) text() string {
	text := twoDigitsEach(c.Numbers...)
	if c.Fraction != "" {
		text += "." + c.Fraction
	}
	switch c.Zone {
	case Universal:
		text += "Z"
	case WithOffset:
		text += c.Offset.text()
	}
	return text
}

func (o Offset) text() string {
	sign := "+"
	if o.IsNegative {
		sign = "-"
	}
	if o.Minutes == "" {
		return sign + twoDigitsEach(o.Hours)
	}
	return sign + twoDigitsEach(o.Hours, o.Minutes)
}

func twoDigitsEach(numbers ...string) string {
	padded := make([]string, len(numbers))
	for i, number := range numbers {
		padded[i] = Padded(number, 2)
	}
	return strings.Join(padded, ":")
}

// Padded puts zeros before a number that has fewer digits.
func Padded(number string, digits int) string {
	return strings.Repeat("0", max(0, digits-len(number))) + number
}

// Normal has no needless zeros, and no amount of zero but the last, which says how exact the duration is.
func (d Duration) Normal() (normal Duration) {
	isLast := true
	for i, amount := range slices.Backward(d[:]) {
		if amount == "" {
			continue
		}
		normal[i] = strings.TrimLeft(amount, "0")
		if strings.HasPrefix(normal[i], ".") || (normal[i] == "" && isLast) {
			normal[i] = "0" + normal[i]
		}
		isLast = false
	}
	return normal
}

func (d Duration) text() string {
	text := "P"
	for i, amount := range d.Normal() {
		if amount == "" {
			continue
		}
		if i >= hoursUnit && !strings.Contains(text, "T") {
			text += "T"
		}
		text += amount + durationUnits[i:i+1]
	}
	return text
}
