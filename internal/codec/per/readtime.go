package per

import (
	"strconv"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/octets"
	"github.com/asnx/asnx/internal/model/isotime"
	"github.com/asnx/asnx/internal/model/scalar"
)

func (d *decoder) time(p *plan) string {
	offset := d.in.At()
	var v isotime.Value
	if p.time == nil {
		v = d.mixedTime()
	} else {
		v = d.timeOfKind(p.time.Kind, func() isotime.Point { return d.point(p.time.Point) })
	}
	if v.EndInheritsOffset() {
		d.fail(offset, "the start of this interval has an offset from universal time, and its end has none")
	}
	text := v.String()
	if err := scalar.CheckNewerType(p.builtin.Kind, text); err != nil {
		d.fail(offset, "this is %s, but %v", source.Excerpt(text), err)
	}
	return text
}

func (d *decoder) mixedTime() isotime.Value {
	table := times()
	row := d.index(table.rows(), "alternative")
	if row < len(table.dates) {
		return isotime.Value{Start: isotime.Point{Date: d.date(table.dates[row])}}
	}
	row -= len(table.dates)
	if row < len(table.clocks) {
		form := table.clocks[row]
		if form.Digits > 0 {
			form.Digits = d.digits(table.clockDigits)
		}
		return isotime.Value{Start: isotime.Point{Clock: d.clock(form)}}
	}
	kind := table.kinds[row-len(table.clocks)]
	return d.timeOfKind(kind, func() isotime.Point { return d.mixedPoint(kind) })
}

func (d *decoder) timeOfKind(kind isotime.Kind, point func() isotime.Point) isotime.Value {
	v := isotime.Value{Shape: kind.Shape, Recurs: kind.Recurs}
	if kind.Recurs && d.bit("the presence of a number of recurrences") {
		v.Recurrence = d.integer(times().anyNumber)
	}
	if kind.Shape.HasStart() {
		v.Start = point()
	}
	if kind.Shape.HasDuration() {
		v.Duration = d.duration()
	}
	if kind.Shape.HasEnd() {
		v.End = point()
	}
	return v
}

func (d *decoder) point(form isotime.PointForm) (p isotime.Point) {
	if form.Date.Scale != isotime.NoDate {
		p.Date = d.date(form.Date)
	}
	if form.Clock.Units > 0 {
		p.Clock = d.clock(form.Clock)
	}
	return p
}

func (d *decoder) mixedPoint(kind isotime.Kind) (p isotime.Point) {
	table := times()
	if kind.HasDate {
		p.Date = d.date(table.dates[d.index(len(table.dates), "alternative")])
	}
	if !kind.HasClock {
		return p
	}
	offset := d.in.At()
	digits := 0
	if d.bit("the presence of a number of digits") {
		digits = d.digits(table.clockDigits)
	}
	form := table.clocks[d.index(len(table.clocks), "alternative")]
	if (form.Digits > 0) != (digits > 0) {
		d.fail(offset, "a time of day has a number of digits just if it has a fraction")
	}
	form.Digits = digits
	p.Clock = d.clock(form)
	return p
}

// bounded reads a number that no check of constraints will see.
func (d *decoder) bounded(b *bounds) string {
	offset := d.in.At()
	number := d.integer(b)
	if !b.has(octets.Number(number)) {
		d.fail(offset, "this part of a time is %s, but must be from %s to %s", number, b.low, b.high)
	}
	return number
}

func (d *decoder) date(form isotime.DateForm) isotime.Date {
	offset := d.in.At()
	table := times()
	years := table.anyNumber
	if !form.IsFar && form.Scale == isotime.Century {
		years = table.century
	} else if !form.IsFar {
		years = table.years[d.index(len(table.years), "alternative")]
	}
	date := isotime.Date{Scale: form.Scale, Year: form.Scale.SpellYear(d.bounded(years))}
	if date.Form() != form {
		d.fail(offset, "the year %s is sent in a form that is for other years", source.Excerpt(date.Year))
	}
	for _, b := range table.afterYear[form.Scale] {
		date.Numbers = append(date.Numbers, d.bounded(b))
	}
	return date
}

func (d *decoder) clock(form isotime.ClockForm) isotime.Clock {
	table := times()
	clock := isotime.Clock{Zone: form.Zone}
	for _, b := range table.clock[:form.Units] {
		clock.Numbers = append(clock.Numbers, d.bounded(b))
	}
	if form.Digits > 0 {
		clock.Fraction = d.fraction(form.Digits)
	}
	if form.Zone != isotime.WithOffset {
		return clock
	}
	hasMinutes := d.bit("the presence of the minutes of an offset")
	clock.Offset.IsNegative = d.bit("the sign of an offset")
	clock.Offset.Hours = d.bounded(table.offsetHours)
	if hasMinutes {
		clock.Offset.Minutes = d.bounded(table.offsetMinutes)
	}
	return clock
}

// digits reads how many a fraction has.
func (d *decoder) digits(b *bounds) int {
	offset := d.in.At()
	number := d.integer(b)
	digits, err := strconv.Atoi(number)
	if err != nil || digits < 1 {
		d.fail(offset, "a fraction cannot have %s digits", source.Excerpt(number))
	}
	return digits
}

func (d *decoder) fraction(digits int) string {
	offset := d.in.At()
	if digits > limit.Digits {
		d.Fail(d.since(offset), diagcode.TooLong, "%v", scalar.ErrTooLong)
	}
	fraction := d.integer(times().fraction)
	if len(fraction) > digits || fraction[0] == '-' {
		d.fail(offset, "%s is no fraction of %s", source.Excerpt(fraction), source.Count(digits, "digit"))
	}
	const fewZeros = 16
	d.CountEmpty(d.since(offset), max(0, digits-len(fraction)-fewZeros))
	return isotime.Padded(fraction, digits)
}

func (d *decoder) duration() (duration isotime.Duration) {
	offset := d.in.At()
	table := times()
	present := d.bits(len(duration)+1, "the bitmap of a duration")
	last := -1
	for i, b := range table.amounts {
		if present>>(len(duration)-i)&1 == 1 {
			duration[i] = d.integer(b)
			last = i
		}
	}
	if last < 0 {
		d.fail(offset, "a duration has at least one amount")
	}
	if present&1 == 1 {
		duration[last] += "." + d.fraction(d.digits(table.durationDigits))
	}
	return duration
}
