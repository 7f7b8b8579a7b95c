package per

import (
	"math/big"
	"slices"
	"sync"

	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/model/isotime"
	"github.com/asnx/asnx/internal/model/subtype"
)

// X.691 clause 32 encodes TIME and its subtypes as sequences of numbers. Its table 2 has a row for each form of value.
// If all the values of a type have one form, only their numbers are sent. Otherwise the encoding is a mixed one: each
// value starts with its row, and each point in an interval with the rows of its date and its time of day.

// timeTable has the rows, and the ranges of the numbers.
type timeTable struct {
	// The rows are those of the dates, of the times of day, and then of the other kinds. A fraction has one digit here.
	dates  []isotime.DateForm
	clocks []isotime.ClockForm
	kinds  []isotime.Kind

	century, anyNumber *bounds
	// years has the alternatives of a year. The last is for all the others.
	years []*bounds
	// afterYear has the ranges of the other numbers of a date, and clock those of the hours, minutes and seconds.
	afterYear                  map[isotime.Scale][]*bounds
	clock                      []*bounds
	offsetHours, offsetMinutes *bounds
	// amounts has those of a duration.
	amounts                               [len(isotime.Duration{})]*bounds
	fraction, clockDigits, durationDigits *bounds
}

func (t *timeTable) rows() int { return len(t.dates) + len(t.clocks) + len(t.kinds) }

func (t *timeTable) clockRow(form isotime.ClockForm) int {
	form.Digits = min(form.Digits, 1)
	return slices.Index(t.clocks, form)
}

func between(low, high int64) *bounds {
	return new(newBounds(subtype.Visible{Root: interval.Small(low, high)}))
}

func growingFrom(low, high int64) *bounds {
	b := between(low, high)
	b.isExtensible = true
	return b
}

var times = sync.OnceValue(func() *timeTable {
	month, week := between(1, 12), between(1, 53)
	return &timeTable{
		dates: isotime.DateForms(), clocks: isotime.ClockForms(1), kinds: compoundKinds(),
		century: between(0, 99), anyNumber: &bounds{},
		years: []*bounds{between(2005, 2020), between(2021, 2276), between(1749, 2004), {}},
		afterYear: map[isotime.Scale][]*bounds{
			isotime.Month: {month}, isotime.DayOfMonth: {month, between(1, 31)}, isotime.DayOfYear: {between(1, 366)},
			isotime.Week: {week}, isotime.DayOfWeek: {week, between(1, 7)},
		},
		clock:       []*bounds{between(0, 24), between(0, 59), between(0, 60)},
		offsetHours: between(0, 15), offsetMinutes: between(1, 59),
		amounts: [...]*bounds{
			growingFrom(0, 31), growingFrom(0, 15), growingFrom(0, 63), growingFrom(0, 31),
			growingFrom(0, 31), growingFrom(0, 63), growingFrom(0, 63),
		},
		fraction: growingFrom(0, 999), clockDigits: &bounds{low: big.NewInt(1)}, durationDigits: growingFrom(1, 3),
	}
})

// compoundKinds lists the rows 33 to 53.
func compoundKinds() []isotime.Kind {
	kinds := []isotime.Kind{{HasDate: true, HasClock: true}}
	for _, recurs := range []bool{false, true} {
		for shape := isotime.StartAndEnd; shape <= isotime.DurationAndEnd; shape++ {
			if shape == isotime.DurationAlone {
				kinds = append(kinds, isotime.Kind{Shape: shape, Recurs: recurs})
				continue
			}
			kinds = append(kinds,
				isotime.Kind{Shape: shape, Recurs: recurs, HasDate: true},
				isotime.Kind{Shape: shape, Recurs: recurs, HasClock: true},
				isotime.Kind{Shape: shape, Recurs: recurs, HasDate: true, HasClock: true})
		}
	}
	return kinds
}

func (c *Codec) fillTime(p *plan) {
	settings := c.checker.VisibleSettings(p.typ)
	if settings == nil {
		p.refuse("its encoding depends on SETTINGS that are faulty, in a missing module, or too many")
		return
	}
	p.form = timeForm
	p.time = isotime.SharedForm(settings)
}
