package isotime

import "testing"

func TestParseSettings(t *testing.T) {
	want := Settings{BasicProperty: "Time", TimeProperty: "HF3"}
	for text, isSound := range map[string]bool{
		"Basic=Time Time=HF3":             true,
		" Time = HF3\tBasic =Time ":       true,
		"Basic=Date Time=HF3 Basic=Time":  false,
		"Basic=Time Colour=Red Time=HF3":  false,
		"Basic=Time Time=HF3 Recurrence=": false,
	} {
		if got, gotSound := ParseSettings(text); got != want || gotSound != isSound {
			t.Errorf("%q gives %q, %v", text, got, gotSound)
		}
	}
}

func TestSeparateSettings(t *testing.T) {
	for text, want := range map[string]string{
		"Basic=Time Time=HF3Local-or-UTC=LD": "Basic=Time Time=HF3 Local-or-UTC=LD",
		"Basic=Date-TimeDate=YMDTime=HMS":    "Basic=Date-Time Date=YMD Time=HMS",
		"Basic=Date  Date=C":                 "Basic=Date  Date=C",
		"Basic=Date MyDate=C":                "Basic=Date MyDate=C",
	} {
		if got := SeparateSettings(text); got != want {
			t.Errorf("%q gives %q", text, got)
		}
	}
}
