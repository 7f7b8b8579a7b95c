package frames

import (
	"encoding/hex"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/asnx/asnx/internal/base/limit"
)

// flaw is why a text is not hexadecimal.
type flaw struct {
	offset int
	text   string
}

func isDigit(c byte) bool { return (c >= '0' && c <= '9') || (c|0x20 >= 'a' && c|0x20 <= 'f') }

// isSeparator also takes what stands around the octets in the source of a program.
func isSeparator(c byte) bool { return strings.IndexByte(" \t\r\n,:;-{}[]()\"'", c) >= 0 }

func digitsAt(text string, at int) string {
	end := at
	for end < len(text) && isDigit(text[end]) {
		end++
	}
	return text[at:end]
}

// readHex reads pairs of digits with any separators. A pair may be parted by the end of a line, and one that has a
// prefix may lack its leading zero.
func readHex(text string) ([]byte, *flaw) {
	digits := make([]byte, 0, len(text))
	var unpaired int
	for at := 0; at < len(text); {
		c := text[at]
		hasPrefix := (c == '0' || c == '\\') && at+2 < len(text) && text[at+1]|0x20 == 'x' && isDigit(text[at+2])
		switch {
		case hasPrefix && len(digits)%2 == 0:
			at += 2
			if len(digitsAt(text, at)) == 1 {
				digits = append(digits, '0')
			}
		case isDigit(c):
			run := digitsAt(text, at)
			digits = append(digits, run...)
			at += len(run)
			unpaired = at - 1
		case !isSeparator(c) && (c != 'H' || at == 0 || text[at-1] != '\''):
			r, _ := utf8.DecodeRuneInString(text[at:])
			return nil, &flaw{at, fmt.Sprintf("%q is no hexadecimal digit", r)}
		case len(digits)%2 == 1 && !isLineBreak(text, at):
			return nil, &flaw{unpaired, halfOctet}
		default:
			at++
		}
	}
	if len(digits)%2 == 1 {
		return nil, &flaw{unpaired, halfOctet}
	}
	octets, _ := hex.AppendDecode(nil, digits)
	return octets, nil
}

const halfOctet = "this digit is half an octet"

// isLineBreak reports whether a character is the end of a line, or within the margin of the next.
func isLineBreak(text string, at int) bool {
	before := strings.TrimRight(text[max(0, at-80):at+1], " \t")
	return strings.HasSuffix(before, "\n") || strings.HasSuffix(before, "\r")
}

// dumpLine is one of xxd, hexdump -C, od -t x1, tcpdump, Wireshark or OpenSSL: an offset, and then octets.
var dumpLine = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^\s*(?:0x)?([0-9A-Fa-f]{4,})(:\s+| - |\s{2,}|\t| |\s*$)(.*)`)
})

// isDump reports whether text starts with the offset zero, set off from what follows as no two groups of digits are.
func isDump(text string) bool {
	text = strings.TrimLeft(text, " \t\r\n")
	if !strings.HasPrefix(strings.TrimPrefix(text, "0x"), "0000") {
		return false
	}
	line, _, _ := strings.Cut(text, "\n")
	parts := dumpLine().FindStringSubmatch(line)
	if parts == nil || strings.Trim(parts[1], "0") != "" {
		return false
	}
	group := len(digitsAt(parts[3], 0))
	return group == 2 || (group > 2 && strings.HasPrefix(parts[2], ":"))
}

// readDump holds the octets against the offsets, so that the column of characters is never taken for more of them.
func readDump(text string) (all []byte, _ *flaw) {
	lines := slices.Collect(strings.Lines(text))
	base := offsetBase(lines)
	var latest []byte
	width := math.MaxInt
	isRepeated := false
	at := 0
	for _, line := range lines {
		start := at
		at += len(line)
		if trimmed := strings.TrimSpace(line); trimmed == "" || trimmed == "*" {
			isRepeated = isRepeated || trimmed == "*"
			continue
		}
		parts := dumpLine().FindStringSubmatch(strings.TrimRight(line, "\r\n"))
		if parts == nil {
			return nil, &flaw{start, "this line of the dump does not start with its offset"}
		}
		offset, err := strconv.ParseInt(parts[1], base, 32)
		for isRepeated && len(latest) > 0 && int64(len(all)) < min(offset, limit.Bytes) {
			all = append(all, latest...)
		}
		if err != nil || offset != int64(len(all)) {
			return nil, &flaw{start, fmt.Sprintf("this offset does not follow from the %d octets before it", len(all))}
		}
		var rest string
		latest, rest = dumpedOctets(parts[3], width)
		if rest != "" {
			return nil, &flaw{start + strings.LastIndex(line, rest), "this is neither octets nor their characters"}
		}
		all = append(all, latest...)
		if width == math.MaxInt {
			width = len(latest)
		}
		isRepeated = false
	}
	return all, nil
}

// offsetBase is 8 for the seven digits that od has by default.
func offsetBase(lines []string) int {
	for _, line := range lines {
		if parts := dumpLine().FindStringSubmatch(strings.TrimRight(line, "\r\n")); parts != nil && len(parts[1]) == 7 {
			return 8
		}
	}
	return 16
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
	bare := strings.NewReplacer(" ", "", ".", "")
	column, wanted := bare.Replace(rest), bare.Replace(string(shown))
	return column == wanted || column == "|"+wanted+"|" || column == ">"+wanted+"<"
}
