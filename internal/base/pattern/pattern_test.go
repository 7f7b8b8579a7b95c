package pattern_test

import (
	"strings"
	"testing"

	"github.com/asnx/asnx/internal/base/pattern"
)

func TestMatches(t *testing.T) {
	for _, c := range []struct{ patterns, picked, passed string }{
		{"drafts", "drafts drafts/a.asn x/drafts/y/a.asn ../drafts/a.asn", "drafts.asn olddrafts/a.asn"},
		{"drafts/", "drafts/a.asn x/drafts/a.asn", "drafts x/drafts"},
		{"/drafts", "drafts/a.asn", "x/drafts/a.asn"},
		{"./drafts", "drafts/a.asn", "x/drafts/a.asn"},
		{"r9/*", "r9/a.asn r9/x/a.asn", "r9 x/r9/a.asn"},
		{"r9/**", "r9/a.asn r9/x/a.asn", "r9"},
		{"a/**/b.asn", "a/b.asn a/x/y/b.asn", "b.asn"},
		{"*.asn !keep.asn", "a.asn x/a.asn", "keep.asn x/keep.asn a.asn1"},
		{"old !old/keep.asn", "old/keep.asn", "keep.asn"},
		{"r[0-9]?", "r10/a.asn", "r1/a.asn"},
		{"{a,b}.asn", "{a,b}.asn", "a.asn"},
		{".*", ".git/a.asn", "../a.asn ."},
		{"../specs/old", "../specs/old/a.asn", "specs/old/a.asn"},
	} {
		list, err := pattern.Compile(strings.Fields(c.patterns))
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range strings.Fields(c.picked) {
			if !list.Matches(name, false) {
				t.Errorf("%s does not match %s", c.patterns, name)
			}
		}
		for _, name := range strings.Fields(c.passed) {
			if list.Matches(name, false) {
				t.Errorf("%s matches %s", c.patterns, name)
			}
		}
	}
}

func TestMalformedPatternsAreRefused(t *testing.T) {
	for _, written := range []string{"", "/", "!", "r[9"} {
		if _, err := pattern.Compile([]string{written}); err == nil {
			t.Errorf("%q is accepted", written)
		}
	}
}

func TestBracketsAndSpaces(t *testing.T) {
	for _, test := range []struct{ pattern, picked, other string }{
		{"r[[:digit:]]", "a/r1", "a/rx"},
		{"[![:upper:][:digit:]]x", "ax", "1x"},
		{"[[:alpha:]_]", "_", "1"},
		{"[[:punct:]]", "{", "a"},
		{"[]a]", "]", "b"},
		{"[!]]", "a", "]"},
		{`\[[:digit:]]`, "[d]", "1"},
		{"old  ", "old", "old "},
		{`old\ `, "old ", "old"},
	} {
		list, err := pattern.Compile([]string{test.pattern})
		if err != nil || !list.Matches(test.picked, false) || list.Matches(test.other, false) {
			t.Errorf("%q must pick %q and not %q (%v)", test.pattern, test.picked, test.other, err)
		}
	}
	if _, err := pattern.Compile([]string{"[[:numeral:]]"}); err == nil {
		t.Error("an unknown class is taken")
	}
}
