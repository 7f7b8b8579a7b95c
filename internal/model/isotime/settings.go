package isotime

import (
	"slices"
	"strconv"
	"strings"
)

// Property is one that SETTINGS can name (X.680 table 6).
type Property uint8

// The properties.
const (
	BasicProperty Property = iota
	DateProperty
	YearProperty
	TimeProperty
	ZoneProperty
	IntervalProperty
	PointProperty
	RecurrenceProperty
	MidnightProperty
)

var propertyNames = [...]string{
	"Basic", "Date", "Year", "Time", "Local-or-UTC", "Interval-type", "SE-point", "Recurrence", "Midnight",
}

// settingNames has "n" for the number that some settings end in.
var settingNames = [len(propertyNames)][]string{
	BasicProperty:      {"Date", "Time", "Date-Time", "Interval", "Rec-Interval"},
	DateProperty:       {Century: "C", "Y", "YM", "YMD", "YD", "YW", "YWD"},
	YearProperty:       {"Basic", "Proleptic", "Negative", "Ln"},
	TimeProperty:       {"H", "HM", "HMS", "HFn", "HMFn", "HMSFn"},
	ZoneProperty:       {Local: "L", "Z", "LD"},
	IntervalProperty:   {StartAndEnd: "SE", "D", "SD", "DE"},
	PointProperty:      {"Date", "Time", "Date-Time"},
	RecurrenceProperty: {"Unlimited", "Rn"},
	MidnightProperty:   {"Start", "End"},
}

// Settings has the setting that a constraint names for each property, and is empty for the others. It permits the
// values that, for each property, have that setting or lack the property (X.680 clause 51.10).
type Settings [len(propertyNames)]string

// conflict stands for two settings of one property, which leave only the values that lack it.
const conflict = "-"

// ParseSettings reads the text of a constraint. Of two settings of one property, it keeps the later.
func ParseSettings(text string) (s Settings, isSound bool) {
	isSound = true
	words := strings.Fields(strings.ReplaceAll(text, "=", " = "))
	for len(words) > 0 {
		property := slices.Index(propertyNames[:], words[0])
		if property < 0 || len(words) < 3 || words[1] != "=" {
			isSound = false
			words = words[1:]
			continue
		}
		isSound = isSound && s[property] == "" && isSetting(Property(property), words[2])
		s[property] = words[2]
		words = words[3:]
	}
	return s, isSound
}

// SeparateSettings mends a text in which one setting runs into the next. It leaves any other alone.
func SeparateSettings(text string) string {
	if _, isSound := ParseSettings(text); isSound {
		return text
	}
	spaced := text
	for _, name := range propertyNames {
		spaced = strings.ReplaceAll(spaced, name+"=", " "+name+"=")
	}
	if _, isSound := ParseSettings(spaced); !isSound {
		return text
	}
	return strings.Join(strings.Fields(spaced), " ")
}

func isSetting(p Property, setting string) bool {
	name, number := splitNumber(setting)
	if number > 0 {
		return setting == name+strconv.Itoa(number) && slices.Contains(settingNames[p], name+"n")
	}
	return setting != "" && !strings.HasSuffix(setting, "n") && slices.Contains(settingNames[p], setting)
}

// splitNumber gives 0 for a setting that does not end in a number.
func splitNumber(setting string) (name string, number int) {
	name = strings.TrimRight(setting, "0123456789")
	number, _ = strconv.Atoi(setting[len(name):])
	return name, number
}

// And permits what both do.
func (s Settings) And(other Settings) Settings {
	for p, setting := range other {
		switch {
		case s[p] == "":
			s[p] = setting
		case setting != "" && setting != s[p]:
			s[p] = conflict
		}
	}
	return s
}

func (s Settings) permits(p Property, setting string) bool { return s[p] == "" || s[p] == setting }

// PermitsFormOf reports whether a value has a form that the settings permit. It goes by no number, so it does not tell
// a basic year from a proleptic one, and knows nothing of midnight or of the count of recurrences.
func (s Settings) PermitsFormOf(v Value) bool {
	for _, point := range v.Points() {
		form := point.Form()
		// A year with a sign and needless zeros is spelt as a far one is.
		isSpeltFar := strings.IndexAny(point.Date.Year, "+-") == 0
		permitsDate := s.permitsDate(form.Date) || s.permitsDate(DateForm{form.Date.Scale, isSpeltFar})
		if !permitsDate || !s.permitsClock(form.Clock) {
			return false
		}
	}
	return s.permitsKind(v.Kind())
}

// SharedForm gives the one form of all the values that any of some settings permit, or nil.
func SharedForm(alternatives []Settings) (shared *Form) {
	for _, s := range alternatives {
		for _, form := range s.forms() {
			if shared != nil && *shared != form {
				return nil
			}
			shared = &form
		}
	}
	return shared
}

// forms lists those that are permitted. Where a fraction may have any number of digits, one digit stands for all.
func (s Settings) forms() (all []Form) {
	_, digits := splitNumber(s[TimeProperty])
	for _, point := range pointForms(max(1, digits)) {
		if !s.permitsDate(point.Date) || !s.permitsClock(point.Clock) {
			continue
		}
		all = append(all, Form{KindWith(OnePoint, false, point), point})
		for _, shape := range []Shape{StartAndEnd, StartAndDuration, DurationAndEnd} {
			all = append(all, Form{KindWith(shape, false, point), point}, Form{KindWith(shape, true, point), point})
		}
	}
	all = append(all, Form{Kind: Kind{Shape: DurationAlone}}, Form{Kind: Kind{Shape: DurationAlone, Recurs: true}})
	return slices.DeleteFunc(all, func(f Form) bool { return !s.permitsKind(f.Kind) })
}

func (s Settings) permitsKind(k Kind) bool {
	point := "Date-Time"
	if !k.HasClock {
		point = "Date"
	} else if !k.HasDate {
		point = "Time"
	}
	if k.Shape == OnePoint {
		return s.permits(BasicProperty, point)
	}
	if !s.permits(IntervalProperty, settingNames[IntervalProperty][k.Shape]) {
		return false
	}
	if k.Shape != DurationAlone && !s.permits(PointProperty, point) {
		return false
	}
	if k.Recurs {
		return s.permits(BasicProperty, "Rec-Interval") && s[RecurrenceProperty] != conflict
	}
	return s.permits(BasicProperty, "Interval")
}

func (s Settings) permitsDate(d DateForm) bool {
	if d.Scale == NoDate {
		return true
	}
	year := s[YearProperty]
	isFar := year != "Basic" && year != "Proleptic"
	permitsYear := year == "" || (year != conflict && isFar == d.IsFar)
	return permitsYear && s.permits(DateProperty, settingNames[DateProperty][d.Scale])
}

func (s Settings) permitsClock(c ClockForm) bool {
	if c.Units == 0 {
		return true
	}
	setting := settingNames[TimeProperty][c.Units-1]
	if c.Digits > 0 {
		setting += "F" + strconv.Itoa(c.Digits)
	}
	return s.permits(TimeProperty, setting) && s.permits(ZoneProperty, settingNames[ZoneProperty][c.Zone])
}
