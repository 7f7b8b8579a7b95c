package per

import (
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/octets"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/isotime"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/subtype"
)

// This file has DATE, TIME-OF-DAY, DATE-TIME and DURATION, which X.691 clause 32 encodes as sequences of numbers.

func between(low, high int64) *bounds {
	return new(newBounds(subtype.Visible{Root: interval.Small(low, high)}))
}

func growingFrom(low, high int64) *bounds {
	b := between(low, high)
	b.isExtensible = true
	return b
}

// calendarBounds has the ranges of those numbers.
type calendarBounds struct {
	// years has the alternatives of a year. The last is for all the others.
	years []*bounds
	// day has those of the month and of the day, and clock those of the hours, minutes and seconds.
	day, clock []*bounds
	// amounts has those of a duration, in the order of durationUnits.
	amounts          []*bounds
	digits, fraction *bounds
}

var calendar = sync.OnceValue(func() calendarBounds {
	return calendarBounds{
		years: []*bounds{between(2005, 2020), between(2021, 2276), between(1749, 2004), {}},
		day:   []*bounds{between(1, 12), between(1, 31)},
		clock: []*bounds{between(0, 24), between(0, 59), between(0, 60)},
		amounts: []*bounds{
			growingFrom(0, 31), growingFrom(0, 15), growingFrom(0, 63), growingFrom(0, 31),
			growingFrom(0, 31), growingFrom(0, 63), growingFrom(0, 63),
		},
		digits: growingFrom(1, 3), fraction: growingFrom(0, 999),
	}
})

// In a duration, "T" comes before the units from the hours on.
const (
	durationUnits = "YMWDHMS"
	hoursUnit     = 4
)

func (d *decoder) calendar(kind ast.BuiltinKind) string {
	offset := d.in.At()
	all := calendar()
	var text string
	numbers := func(ranges []*bounds, separator string) {
		for _, b := range ranges {
			text += separator + zeroPadded(d.integer(b), 2)
		}
	}
	switch kind {
	case ast.Duration:
		text = d.duration()
	case ast.TimeOfDay:
		numbers(all.clock, ":")
		text = text[1:]
	default:
		text = zeroPadded(d.integer(all.years[d.index(len(all.years), "alternative")]), 4)
		numbers(all.day, "-")
		if kind == ast.DateTime {
			numbers(all.clock[:1], "T")
			numbers(all.clock[1:], ":")
		}
	}
	if err := scalar.CheckNewerType(kind, text); err != nil {
		d.fail(offset, "this is %s, but %v", source.Excerpt(text), err)
	}
	return text
}

func zeroPadded(number string, digits int) string {
	return strings.Repeat("0", max(0, digits-len(number))) + number
}

func (d *decoder) duration() string {
	offset := d.in.At()
	all := calendar()
	present := d.bits(len(durationUnits)+1, "the bitmap of a DURATION")
	text := "P"
	for i, b := range all.amounts {
		if present>>(len(durationUnits)-i)&1 == 0 {
			continue
		}
		if i >= hoursUnit && !strings.Contains(text, "T") {
			text += "T"
		}
		text += d.integer(b) + durationUnits[i:i+1]
	}
	if present&1 == 0 {
		return text
	}
	digits, err := strconv.Atoi(d.integer(all.digits))
	fraction := d.integer(all.fraction)
	if err != nil || digits < len(fraction) || digits > limit.Digits {
		d.fail(offset, "the fraction of a DURATION does not fit its number of digits")
	}
	last := len(text) - 1
	return text[:last] + "." + zeroPadded(fraction, digits) + text[last:]
}

func (x *encoder) number(b *bounds, digits string, at model.Loc) {
	text, err := scalar.Integer(digits)
	if err != nil {
		x.Fail(at, diagcode.NoEncoding, "%v", err)
	}
	x.integer(b, &model.Scalar{Loc: at, Text: text})
}

func (x *encoder) calendar(kind ast.BuiltinKind, v *model.Scalar) {
	if err := scalar.CheckNewerType(kind, v.Text); err != nil {
		x.Fail(v.Loc, diagcode.NoEncoding, "%v", err)
	}
	if kind == ast.Duration {
		x.duration(v)
		return
	}
	all := calendar()
	numbers := strings.FieldsFunc(v.Text, func(r rune) bool { return !unicode.IsDigit(r) })
	ranges := all.clock
	if kind != ast.TimeOfDay {
		era := slices.IndexFunc(all.years, func(b *bounds) bool { return b.has(octets.Number(numbers[0])) })
		x.constrained(uint64(era), uint64(len(all.years)-1))
		ranges = slices.Concat(all.years[era:era+1], all.day, all.clock)
	}
	for i, number := range numbers {
		x.number(ranges[i], number, v.Loc)
	}
}

func (x *encoder) duration(v *model.Scalar) {
	all := calendar()
	amounts := make([]string, len(durationUnits))
	var fraction string
	firstUnit := 0
	for rest := isotime.Parse(v.Text).String()[len("P"):]; rest != ""; {
		end := strings.IndexFunc(rest, unicode.IsLetter)
		amount, unit := rest[:end], rest[end]
		rest = rest[end+1:]
		if unit == 'T' {
			firstUnit = hoursUnit
			continue
		}
		if fraction != "" {
			x.Fail(v.Loc, diagcode.NoEncoding, "only the last amount of a DURATION can have a fraction")
		}
		amounts[firstUnit+strings.IndexByte(durationUnits[firstUnit:], unit)], fraction, _ = strings.Cut(amount, ".")
	}
	for _, amount := range amounts {
		x.out.Bit(amount != "")
	}
	x.out.Bit(fraction != "")
	for i, amount := range amounts {
		if amount != "" {
			x.number(all.amounts[i], amount, v.Loc)
		}
	}
	if fraction != "" {
		x.number(all.digits, strconv.Itoa(len(fraction)), v.Loc)
		x.number(all.fraction, fraction, v.Loc)
	}
}
