package per

import (
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/octets"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/isotime"
	"github.com/asnx/asnx/internal/model/scalar"
)

// timeEncoder writes one value of a time type.
type timeEncoder struct {
	*encoder
	table *timeTable
	at    model.Loc
}

func (x *encoder) time(p *plan, written *model.Scalar) {
	if err := scalar.CheckNewerType(p.builtin.Kind, written.Text); err != nil {
		x.Fail(written.Loc, diagcode.NoEncoding, "%v", err)
	}
	t := timeEncoder{x, times(), written.Loc}
	v := isotime.Parse(written.Text)
	for _, point := range v.Points() {
		if isotime.KindWith(v.Shape, v.Recurs, point.Form()) != v.Kind() {
			t.refuse("an interval whose two points have different parts")
		}
		if p.time != nil && point.Form() != p.time.Point {
			t.refuse("a time that lacks the SETTINGS of its type")
		}
	}
	switch {
	case p.time == nil:
		t.mixed(v)
	case v.Kind() == p.time.Kind:
		t.parts(v, t.point)
	default:
		t.refuse("a time that lacks the SETTINGS of its type")
	}
}

func (t timeEncoder) refuse(what string) {
	t.Fail(t.at, diagcode.NoEncoding, "PER has no encoding for %s", what)
}

func (t timeEncoder) index(index, count int) { t.constrained(uint64(index), uint64(count-1)) }

// number writes digits that may have a sign and needless zeros, and gives them without.
func (t timeEncoder) number(b *bounds, digits string) string {
	number, err := scalar.Integer(digits)
	if err != nil {
		t.Fail(t.at, diagcode.NoEncoding, "%v", err)
	}
	if !b.isExtensible && !b.has(octets.Number(number)) {
		t.Fail(t.at, diagcode.NoEncoding, "PER has no encoding for a time with %s where it takes %s to %s",
			number, b.low, b.high)
	}
	t.integer(b, &model.Scalar{Loc: t.at, Text: number})
	return number
}

func (t timeEncoder) warnIfRespelt(written, read string) {
	if written != read {
		t.Warn(t.at, diagcode.NotCarried, "PER has only the number, so %s in this time comes back as %s",
			source.Excerpt(written), source.Excerpt(read))
	}
}

func (t timeEncoder) mixed(v isotime.Value) {
	table := t.table
	form := v.Start.Form()
	switch kind := v.Kind(); kind {
	case isotime.Kind{HasDate: true}:
		t.index(slices.Index(table.dates, form.Date), table.rows())
		t.date(v.Start.Date)
	case isotime.Kind{HasClock: true}:
		t.index(len(table.dates)+table.clockRow(form.Clock), table.rows())
		t.clockDigits(form.Clock)
		t.clock(v.Start.Clock)
	default:
		t.index(len(table.dates)+len(table.clocks)+slices.Index(table.kinds, kind), table.rows())
		t.parts(v, t.mixedPoint)
	}
}

func (t timeEncoder) parts(v isotime.Value, point func(isotime.Point)) {
	if v.Recurs {
		t.out.Bit(v.Recurrence != "")
	}
	if v.Recurrence != "" {
		sent := t.number(t.table.anyNumber, v.Recurrence)
		t.warnIfRespelt(v.Recurrence, sent)
	}
	if v.Shape.HasStart() {
		point(v.Start)
	}
	if v.Shape.HasDuration() {
		t.duration(v.Duration.Normal())
	}
	if v.Shape.HasEnd() {
		point(v.End)
	}
}

func (t timeEncoder) point(p isotime.Point) {
	if p.Date.Scale != isotime.NoDate {
		t.date(p.Date)
	}
	if p.Clock.Numbers != nil {
		t.clock(p.Clock)
	}
}

func (t timeEncoder) mixedPoint(p isotime.Point) {
	form := p.Form()
	if p.Date.Scale != isotime.NoDate {
		t.index(slices.Index(t.table.dates, form.Date), len(t.table.dates))
		t.date(p.Date)
	}
	if p.Clock.Numbers != nil {
		t.out.Bit(form.Clock.Digits > 0)
		t.clockDigits(form.Clock)
		t.index(t.table.clockRow(form.Clock), len(t.table.clocks))
		t.clock(p.Clock)
	}
}

func (t timeEncoder) date(date isotime.Date) {
	years := t.table.anyNumber
	if isNear := !date.Form().IsFar; isNear && date.Scale == isotime.Century {
		years = t.table.century
	} else if isNear {
		year := octets.Number(date.Year)
		era := slices.IndexFunc(t.table.years, func(b *bounds) bool { return b.has(year) })
		t.index(era, len(t.table.years))
		years = t.table.years[era]
	}
	sent := t.number(years, date.Year)
	t.warnIfRespelt(date.Year, date.Scale.SpellYear(sent))
	for i, b := range t.table.afterYear[date.Scale] {
		t.number(b, date.Numbers[i])
	}
}

func (t timeEncoder) clockDigits(form isotime.ClockForm) {
	if form.Digits > 0 {
		t.number(t.table.clockDigits, strconv.Itoa(form.Digits))
	}
}

func (t timeEncoder) clock(clock isotime.Clock) {
	for i, number := range clock.Numbers {
		t.number(t.table.clock[i], number)
	}
	if clock.Fraction != "" {
		t.fraction(clock.Fraction)
	}
	if clock.Zone != isotime.WithOffset {
		return
	}
	t.out.Bit(clock.Offset.Minutes != "")
	t.out.Bit(clock.Offset.IsNegative)
	t.number(t.table.offsetHours, clock.Offset.Hours)
	if clock.Offset.Minutes != "" {
		t.number(t.table.offsetMinutes, clock.Offset.Minutes)
	}
}

func (t timeEncoder) fraction(digits string) {
	if len(digits) > limit.Digits {
		t.Fail(t.at, diagcode.NoEncoding, "%v", scalar.ErrTooLong)
	}
	t.number(t.table.fraction, digits)
}

func (t timeEncoder) duration(duration isotime.Duration) {
	var fraction string
	for i, amount := range duration {
		if amount != "" && fraction != "" {
			t.refuse("a duration with a fraction before its last amount")
		}
		if amount != "" {
			duration[i], fraction, _ = strings.Cut(amount, ".")
		}
		t.out.Bit(amount != "")
	}
	t.out.Bit(fraction != "")
	for i, amount := range duration {
		if amount != "" {
			t.number(t.table.amounts[i], amount)
		}
	}
	if fraction != "" {
		t.number(t.table.durationDigits, strconv.Itoa(len(fraction)))
		t.fraction(fraction)
	}
}
