package scalar

import (
	"fmt"
	"strings"
	"time"

	"github.com/asnx/asnx/ast"
)

// These are the forms of ISO 8601 that X.680 clause 38 takes over.
const (
	anyDate = `(?:\d{4}|[+-]\d{4,})(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?` +
		`|-[0-3]\d\d|-W[0-5]\d(?:-[1-7])?)?|[+-]?\d{2,}C`
	anyTime     = `(?:[01]\d|2[0-4])(?::[0-5]\d(?::(?:[0-5]\d|60))?)?(?:[.,]\d+)?(?:Z|[+-](?:[01]\d)(?::[0-5]\d)?)?`
	anyPoint    = `(?:(?:` + anyDate + `)(?:T` + anyTime + `)?|` + anyTime + `)`
	amount      = `\d+(?:[.,]\d+)?`
	anyDuration = `P(?:` + amount + `W|(?:` + amount + `Y)?(?:` + amount + `M)?(?:` + amount + `D)?` +
		`(?:T(?:` + amount + `H)?(?:` + amount + `M)?(?:` + amount + `S)?)?)`
	anyInterval = `(?:` + anyPoint + `/` + anyPoint + `|` + anyPoint + `/` + anyDuration + `|` +
		anyDuration + `(?:/` + anyPoint + `)?)`
)

var (
	timeOfDayForm = pattern(`(?:(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)|24:00:00)`)
	durationForm  = pattern(anyDuration)
	timeForm      = pattern(`(?:` + anyPoint + `|(?:R\d*/)?` + anyInterval + `)`)
	relativeIRI   = pattern(`[^/\s]+(?:/[^/\s]+)*`)
)

// CheckNewerType checks a value of one of the time types of 2008, or of an IRI type. It passes those of other types.
func CheckNewerType(kind ast.BuiltinKind, text string) error {
	isSound := true
	var form string
	switch kind {
	case ast.Date:
		isSound = isDate(text)
		form = "a day of the calendar, as in 2030-12-31"
	case ast.TimeOfDay:
		isSound = timeOfDayForm().MatchString(text)
		form = "a time of day, as in 23:59:00"
	case ast.DateTime:
		day, hour, _ := strings.Cut(text, "T")
		isSound = isDate(day) && timeOfDayForm().MatchString(hour)
		form = "a day of the calendar and a time of day, as in 2030-12-31T23:59:00"
	case ast.Duration:
		isSound = durationForm().MatchString(text) && hasAmounts(text)
		form = `"P" and amounts with their units, as in P1Y2M3DT4H5M6S or P2W`
	case ast.Time:
		isSound = timeForm().MatchString(text) && hasAmounts(text)
		form = "a date, a time, a duration or an interval of ISO 8601, with its separators"
	case ast.OIDIRI:
		rest, isAbsolute := strings.CutPrefix(text, "/")
		isSound = isAbsolute && relativeIRI().MatchString(rest)
		form = `labels with "/" before each, as in /ISO/Registration_Authority`
	case ast.RelativeOIDIRI:
		isSound = relativeIRI().MatchString(text)
		form = `labels with "/" between them`
	}
	if isSound {
		return nil
	}
	return fmt.Errorf("a value of %s is %s", kind, form)
}

func isDate(text string) bool {
	_, err := time.Parse(time.DateOnly, text)
	return err == nil
}

// hasAmounts refuses a duration, or its part for the time of day, that is empty.
func hasAmounts(text string) bool {
	for part := range strings.SplitSeq(text, "/") {
		if part == "P" || strings.HasSuffix(part, "T") {
			return false
		}
	}
	return true
}
