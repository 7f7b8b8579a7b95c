package scalar

import (
	"cmp"
	"errors"
	"iter"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/limit"
)

// Each pattern captures year, month, day, hour, minute, second, fraction and zone.
var (
	generalizedNotation = pattern(`(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)?(\d\d)?(?:[.,](\d+))?(Z|[+-]\d\d(?:\d\d)?)?`)
	utcNotation         = pattern(`(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)?()(Z|[+-]\d{4})`)
	generalizedXML      = pattern(`(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)(?:\.(\d*))?(Z|[+-]\d\d:\d\d)?`)
	utcXML              = pattern(`(\d\d)-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)()(Z|[+-]\d\d:\d\d)`)
)

func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile("^" + expression + "$") })
}

// TimeFromNotation gives the canonical form of a GeneralizedTime or UTCTime as ASN.1 writes it.
func TimeFromNotation(kind ast.BuiltinKind, text string) (string, error) {
	if kind == ast.UTCTime {
		return canonicalTime(utcNotation(), text, "a UTCTime has the form YYMMDDhhmm[ss], then Z or +hhmm")
	}
	return canonicalTime(generalizedNotation(), text,
		"a GeneralizedTime has the form YYYYMMDDhh[mm[ss]][.f][Z or +hhmm]")
}

// TimeFromXML gives the canonical form of a GeneralizedTime or UTCTime as RXER writes it.
func TimeFromXML(kind ast.BuiltinKind, text string) (string, error) {
	if kind == ast.UTCTime {
		return canonicalTime(utcXML(), text, "a UTCTime has the form YY-MM-DDThh:mm:ss, then Z or +hh:mm")
	}
	return canonicalTime(generalizedXML(), text, "a GeneralizedTime has the form YYYY-MM-DDThh:mm:ss[.f][Z or +hh:mm]")
}

// TimeNotation gives a canonical time as ASN.1 writes it.
func TimeNotation(canonical string) string {
	return strings.Map(func(r rune) rune {
		if r == '-' || r == ':' || r == 'T' {
			return -1
		}
		return r
	}, canonical)
}

func canonicalTime(form *regexp.Regexp, text, complaint string) (string, error) {
	if len(text) > limit.Digits {
		return "", ErrTooLong
	}
	parts := form.FindStringSubmatch(text)
	if parts == nil {
		return "", errors.New(complaint)
	}
	number := func(digits string) int {
		n, _ := strconv.Atoi(cmp.Or(digits, "0"))
		return n
	}
	year := number(parts[1])
	month := number(parts[2])
	day := number(parts[3])
	hour := number(parts[4])
	minute := number(parts[5])
	second := number(parts[6])
	fraction := parts[7]
	layout := "2006-01-02T15:04:"
	if len(parts[1]) == 2 {
		year += 2000
		layout = layout[2:]
	}
	if fraction != "" && parts[6] == "" {
		var seconds int
		seconds, fraction = scaleFraction(fraction, parts[5] == "")
		minute += seconds / 60
		second = seconds % 60
	}
	zone := strings.ReplaceAll(parts[8], ":", "")
	zoneHour := 0
	zoneMinute := 0
	if len(zone) > 1 {
		zoneHour = number(zone[1:3])
		zoneMinute = number(zone[3:])
	}
	// Seconds stay out of the calendar, which has no leap seconds.
	t := time.Date(year, time.Month(month), day, hour, minute, 0, 0, time.UTC)
	isDate := int(t.Month()) == month && t.Day() == day
	isTime := hour <= 23 && minute <= 59 && second <= 60
	isZone := zoneHour <= 23 && zoneMinute <= 59
	if !isDate || !isTime || !isZone {
		return "", errors.New("there is no such date or time of day")
	}
	offset := time.Duration(zoneHour*60+zoneMinute) * time.Minute
	if strings.HasPrefix(zone, "+") {
		offset = -offset
	}
	t = t.Add(offset)
	if t.Year() < 0 || t.Year() > 9999 {
		return "", errors.New("in universal time, the year is outside 0000 to 9999")
	}
	canonical := t.Format(layout) + strconv.Itoa(100 + second)[1:]
	fraction = strings.TrimRight(fraction, "0")
	if fraction != "" {
		canonical += "." + fraction
	}
	if zone != "" {
		canonical += "Z"
	}
	return canonical, nil
}

// scaleFraction turns a fraction of a minute or an hour into seconds and a fraction of one.
func scaleFraction(fraction string, ofHour bool) (seconds int, rest string) {
	unit := int64(60)
	if ofHour {
		unit = 3600
	}
	n, _ := new(big.Int).SetString(fraction, 10)
	digits := strings.Repeat("0", len(fraction)) + n.Mul(n, big.NewInt(unit)).String()
	point := len(digits) - len(fraction)
	seconds, _ = strconv.Atoi(digits[:point])
	return seconds, digits[point:]
}

// TimeWithOffset gives a time in quotes if it has an offset from universal time, and otherwise nothing.
func TimeWithOffset(notation string) string {
	if !strings.ContainsAny(notation, "+-") {
		return ""
	}
	return `"` + notation + `"`
}

// NotationOfXML gives a time as ASN.1 writes it, with the offset that it has in RXER.
func NotationOfXML(text string) string {
	day, hour, _ := strings.Cut(text, "T")
	hour = strings.NewReplacer(":", "", ".+", "+", ".-", "-").Replace(hour)
	return strings.ReplaceAll(day, "-", "") + hour
}

// TimeSpellings yields the ways in which ASN.1 can write a canonical time, the usual one first.
func TimeSpellings(kind ast.BuiltinKind, canonical string) iter.Seq[string] {
	digits, isUniversal := strings.CutSuffix(TimeNotation(canonical), "Z")
	forms := []string{digits}
	whole, fraction, hasFraction := strings.Cut(digits, ".")
	// Seconds that are zero may be left out, and those of a GeneralizedTime then leave its minutes too.
	if minutes, isWhole := strings.CutSuffix(whole, "00"); isWhole && !hasFraction {
		forms = append(forms, minutes)
		if hours, isWhole := strings.CutSuffix(minutes, "00"); isWhole && kind == ast.GeneralizedTime {
			forms = append(forms, hours)
		}
	}
	zones := []string{""}
	if isUniversal {
		zones = []string{"Z", "+0000"}
	}
	if isUniversal && kind == ast.GeneralizedTime {
		zones = append(zones, "+00")
	}
	return func(yield func(string) bool) {
		inAllZones := func(forms []string) bool {
			for _, zone := range zones {
				for _, form := range forms {
					if !yield(form + zone) {
						return false
					}
				}
			}
			return true
		}
		if kind != ast.GeneralizedTime {
			inAllZones(forms)
			return
		}
		wantsMore := inAllZones(append(forms, withFraction(whole, fraction)...))
		if wantsMore {
			inAllZones(withCoarseFraction(whole, fraction))
		}
	}
}

const longestFraction = 24

// withFraction writes a fraction at each length, with either decimal sign.
func withFraction(whole, fraction string) (forms []string) {
	for length := max(1, len(fraction)); length <= longestFraction; length++ {
		padded := fraction + strings.Repeat("0", length-len(fraction))
		forms = append(forms, whole+"."+padded, whole+","+padded)
	}
	return forms
}

// withCoarseFraction writes a GeneralizedTime with a fraction of its minute or of its hour, where that is exact.
func withCoarseFraction(whole, fraction string) (forms []string) {
	const hourEnd, minuteEnd = len("YYYYMMDDhh"), len("YYYYMMDDhhmm")
	sixty := big.NewRat(60, 1)
	seconds, _ := new(big.Rat).SetString(whole[minuteEnd:] + "." + fraction + "0")
	if seconds.Cmp(sixty) >= 0 {
		return nil // a leap second
	}
	ofMinute := new(big.Rat).Quo(seconds, sixty)
	ofHour, _ := new(big.Rat).SetString(whole[hourEnd:minuteEnd] + ".0")
	ofHour.Quo(ofHour.Add(ofHour, ofMinute), sixty)
	add := func(end int, part *big.Rat) {
		if digits, isExact := part.FloatPrec(); isExact {
			_, decimals, _ := strings.Cut(part.FloatString(digits), ".")
			forms = append(forms, withFraction(whole[:end], decimals)...)
		}
	}
	add(minuteEnd, ofMinute)
	add(hourEnd, ofHour)
	return forms
}
