package golden

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pgregory.net/rapid"
)

// draft is the lines of testdata/edited.txt, in which each member has a line of its own and no comma.
type draft struct {
	lines   []string
	tagging string
}

// renamed ends the new name of a member, so that a test can tell which it was.
const renamed = "-renamed"

func isMember(line string) bool { return strings.HasPrefix(line, "  ") }

var writtenTag = regexp.MustCompile(`\[\d+\] `)

func (d draft) module() []byte {
	text := "M DEFINITIONS " + d.tagging + " TAGS ::= BEGIN\n"
	for i, line := range d.lines {
		if d.tagging == "AUTOMATIC" {
			line = writtenTag.ReplaceAllString(line, "")
		}
		if isMember(line) && isMember(d.lines[i+1]) {
			line += ","
		}
		text += line + "\n"
	}
	return []byte(text + "END\n")
}

// edited makes one change, which may leave the module faulty.
func (d draft) edited(t *rapid.T) draft {
	d.lines = slices.Clone(d.lines)
	at := rapid.IntRange(1, len(d.lines)-1).Draw(t, "line")
	line := d.lines[at]
	replace := func(pattern string, with func(found string) string) {
		matches := regexp.MustCompile(pattern).FindAllStringIndex(line, -1)
		if matches != nil {
			match := rapid.SampledFrom(matches).Draw(t, "match")
			d.lines[at] = line[:match[0]] + with(line[match[0]:match[1]]) + line[match[1]:]
		}
	}
	oneOf := func(texts ...string) func(string) string {
		return func(string) string { return rapid.SampledFrom(texts).Draw(t, "text") }
	}
	renumber := func(found string) string {
		n, _ := strconv.Atoi(found)
		return strconv.Itoa(max(0, n+rapid.SampledFrom([]int{1, -1, 2, 11}).Draw(t, "step")))
	}
	edits := []func(){
		func() { replace(`\b\d+\b`, renumber) },
		func() { replace(`, \.\.\.`, oneOf("", ", ..., 9")) },
		func() { replace(`\d\.\.\d+`, func(found string) string { return found + ", ..." }) },
	}
	if isMember(line) {
		edits = append(edits,
			func() { d.lines = slices.Delete(d.lines, at, at+1) },
			func() { d.lines[at-1], d.lines[at] = line, d.lines[at-1] },
			func() { d.lines = slices.Insert(d.lines, at+rapid.IntRange(0, 1).Draw(t, "after"), d.newMember(t, at)) },
			func() { replace(`^  [a-z]+\d*`, func(found string) string { return found + renamed }) },
			func() { replace(` OPTIONAL| DEFAULT usual|$`, oneOf("", " OPTIONAL", " DEFAULT 3")) },
			func() { replace(`IA5String|UTF8String`, oneOf("VisibleString", "BMPString", "IA5String")) },
			func() { replace(`"d"`, oneOf(`"c"`, `"e"`)) },
			func() { replace(`^  [a-z].*`, func(found string) string { return "  [[" + found + " ]]" }) },
		)
	}
	rapid.SampledFrom(edits).Draw(t, "edit")()
	return d
}

// newMember gives one that suits the type that a line is in.
func (d draft) newMember(t *rapid.T, at int) string {
	for isMember(d.lines[at]) {
		at--
	}
	name := fmt.Sprintf("extra%d", len(d.lines))
	member := fmt.Sprintf("  %s [%d] INTEGER (0..3)", name, len(d.lines))
	options := []string{"  ...", member}
	switch {
	case strings.Contains(d.lines[at], "ENUMERATED"):
		options[1] = "  " + name
	case !strings.Contains(d.lines[at], "CHOICE"):
		options = append(options, member+" OPTIONAL")
	}
	return rapid.SampledFrom(options).Draw(t, "member")
}
