package isotime

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestParse(t *testing.T) {
	noon := Clock{Numbers: []string{"12"}, Zone: WithOffset, Offset: Offset{IsNegative: true, Hours: "05"}}
	for text, want := range map[string]Value{
		"19C":      {Start: Point{Date: Date{Scale: Century, Year: "19", Numbers: []string{}}}},
		"2012-05":  {Start: Point{Date: Date{Scale: Month, Year: "2012", Numbers: []string{"05"}}}},
		"12-05":    {Start: Point{Clock: noon}},
		"12-05/12": {Shape: StartAndEnd, Start: Point{Clock: noon}, End: Point{Clock: noon}},
		"R7/P1MT2,5M/-0002-W10-3": {
			Shape: DurationAndEnd, Recurs: true, Recurrence: "7", Duration: Duration{1: "1", 5: "2.5"},
			End: Point{Date: Date{Scale: DayOfWeek, Year: "-0002", Numbers: []string{"10", "3"}}},
		},
	} {
		if diff := cmp.Diff(want, Parse(text)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", text, diff)
		}
	}
}

func TestStringIsAsInDER(t *testing.T) {
	for text, want := range map[string]string{
		"+011985-102":                 "+011985-102",
		"-123C":                       "-123C",
		"2030-W01T10:00:00,50Z":       "2030-W01T10:00:00.50Z",
		"10:00+01:00":                 "10:00+01",
		"10:00-00:30":                 "10:00-00:30",
		"10:00+01:00/11:00+01":        "10:00+01/11:00",
		"10:00+01/11:00+02":           "10:00+01/11:00+02",
		"PT1H/11:00+01":               "PT1H/11:00+01",
		"R/2030-01-02/P00Y01M0DT0H0S": "R/2030-01-02/P1MT0S",
		"P00,50W":                     "P0.50W",
	} {
		if got := Parse(text).String(); got != want {
			t.Errorf("%s becomes %s, want %s", text, got, want)
		}
	}
}
