package frames

import (
	"encoding/hex"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
)

// dumpLine is one of xxd, hexdump -C, od -t x1, tcpdump, Wireshark or OpenSSL: an offset, and then octets.
var dumpLine = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^\s*(?:0x)?([0-9A-Fa-f]{4,})(:\s+| - |\s{2,}|\t| |\s*$)(.*)`)
})

// heading is the line that Wireshark has above a dump.
var heading = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\s*\pL.* \(\d+ bytes?\):\s*$`) })

// row is a line of a dump.
type row struct {
	start                     int // in the text
	offset, separator, octets string
	isRepeat                  bool // a "*", which stands for lines like the one before it
}

// rowsOf gives the lines of a dump up to any that is not one, whose start it also gives, or else -1.
func rowsOf(text string) (rows []row, stray int) {
	at := 0
	for line := range strings.Lines(text) {
		start := at
		at += len(line)
		line = strings.TrimRight(line, "\r\n")
		switch parts := dumpLine().FindStringSubmatch(line); {
		case parts != nil:
			rows = append(rows, row{start: start, offset: parts[1], separator: parts[2], octets: parts[3]})
		case strings.TrimSpace(line) == "*" && rows != nil:
			rows = append(rows, row{start: start, isRepeat: true})
		case strings.TrimSpace(line) != "" && (rows != nil || !heading().MatchString(line)):
			return rows, start
		}
	}
	return rows, -1
}

// isDump reports whether text starts with an offset, which is set off from what follows as no two groups of digits are.
func isDump(text string) bool {
	const enough = 256
	head := text[:min(len(text), enough)]
	if !strings.ContainsAny(strings.TrimSpace(head), " \t") {
		return false
	}
	rows, _ := rowsOf(head)
	if rows == nil {
		return false
	}
	first := rows[0]
	group := len(digitsAt(first.octets, 0))
	isRound := strings.HasSuffix(first.offset, "0") || strings.HasSuffix(first.offset, "8")
	hasWords := group == 4 && first.offset == "0000000"
	return hasWords || (group == 2 && isRound) || (group >= 2 && strings.HasPrefix(first.separator, ":"))
}

// readDump holds the octets against the offsets, so that the column of characters is never taken for more of them.
func readDump(text string) ([]byte, *flaw) {
	rows, stray := rowsOf(text)
	first := rows[0]
	// In a single row, octets could pass for an offset. A colon or a dash tells, and so do zeros that stand apart.
	isMarked := strings.TrimSpace(first.separator) != ""
	isZero := strings.Trim(first.offset, "0") == ""
	isPlainOffset := isMarked || (first.separator != " " && isZero)
	switch {
	case stray >= 0:
		return nil, &flaw{stray, "this line of the dump does not start with its offset"}
	case len(first.offset) == 7 && first.separator == " " && len(digitsAt(first.octets, 0)) == 4:
		return nil, &flaw{first.start, "this dump has words, whose octets may be swapped; make one with hexdump -C"}
	case len(rows) == 1 && !isPlainOffset && len(first.offset) < 6:
		return nil, &flaw{first.start, "this may be an offset or two octets; put a colon after it, or a space in it"}
	}
	// Only od has offsets in another base, and those have seven digits.
	octets, flaw := readRows(rows, 16)
	for _, base := range []int{8, 10} {
		if flaw == nil || len(first.offset) != 7 {
			break
		}
		if other, otherFlaw := readRows(rows, base); otherFlaw == nil {
			return other, nil
		}
	}
	return octets, flaw
}

func readRows(rows []row, base int) (all []byte, _ *flaw) {
	origin, _ := strconv.ParseInt(rows[0].offset, base, 64)
	var latest []byte
	width := math.MaxInt
	for i, r := range rows {
		if r.isRepeat {
			continue
		}
		offset, err := strconv.ParseInt(r.offset, base, 64)
		for i > 0 && rows[i-1].isRepeat && len(latest) > 0 && int64(len(all)) < min(offset-origin, limit.Bytes) {
			all = append(all, latest...)
		}
		if err != nil || offset-origin != int64(len(all)) {
			return nil, &flaw{r.start, fmt.Sprintf("this offset does not follow from %d octets before it", len(all))}
		}
		var rest string
		latest, rest = dumpedOctets(r.octets, width)
		if rest != "" {
			return nil, &flaw{r.start, fmt.Sprintf("%q is neither octets nor their characters", source.Excerpt(rest))}
		}
		all = append(all, latest...)
		if i == 0 {
			width = len(latest)
		}
	}
	return all, nil
}

// dumpedOctets reads those of one line. The rest is empty unless it is more than a column of their characters.
func dumpedOctets(line string, most int) (octets []byte, rest string) {
	line = strings.TrimRight(line, " \t")
	for len(octets) < most && !isCharacterColumn(line, octets) {
		trimmed := strings.TrimLeft(line, " \t-")
		digits := digitsAt(trimmed, 0)
		if digits == "" || len(digits)%2 == 1 {
			break
		}
		octets, _ = hex.AppendDecode(octets, []byte(digits))
		line = trimmed[len(digits):]
	}
	if isCharacterColumn(line, octets) {
		return octets, ""
	}
	return octets, strings.TrimSpace(line)
}

// isCharacterColumn reports whether the rest of a line shows some octets as characters, and is set off from them.
func isCharacterColumn(rest string, octets []byte) bool {
	if !strings.HasPrefix(rest, "  ") || len(octets) == 0 {
		return false
	}
	var shown []byte
	for _, octet := range octets {
		if octet < ' ' || octet > '~' {
			octet = '.'
		}
		shown = append(shown, octet)
	}
	// Programs differ in whether they show a space, and in whether they put one after eight characters.
	column, wanted := bare.Replace(rest), bare.Replace(string(shown))
	return column == wanted || column == "|"+wanted+"|" || column == ">"+wanted+"<"
}

var bare = strings.NewReplacer(" ", "", ".", "", "·", "")
