package frames

import (
	"encoding/hex"
	"fmt"
	"strings"
	"unicode/utf8"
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
	at, end := initializerIn(text)
	text = text[:end]
	for at < len(text) {
		c := text[at]
		hasPrefix := (c == '0' || c == '\\') && at+2 < len(text) && text[at+1]|0x20 == 'x' && isDigit(text[at+2])
		switch {
		case hasPrefix && len(digits)%2 == 0:
			at += 2
			if len(digitsAt(text, at)) == 1 {
				digits = append(digits, '0')
			}
		case strings.HasPrefix(text[at:], noBreakSpace) && len(digits)%2 == 0:
			at += len(noBreakSpace)
		case isDigit(c):
			run := digitsAt(text, at)
			digits = append(digits, run...)
			at += len(run)
			unpaired = at - 1
		case c == '*' && at > 0 && isLineBreak(text, at-1):
			return nil, &flaw{at, "without offsets, nothing says how many lines this stands for; make the dump with -v"}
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

const noBreakSpace = "\u00A0"

const halfOctet = "this digit is half an octet"

// isLineBreak reports whether a character is the end of a line, or within the margin of the next.
func isLineBreak(text string, at int) bool {
	before := strings.TrimRight(text[max(0, at-80):at+1], " \t")
	return strings.HasSuffix(before, "\n") || strings.HasSuffix(before, "\r")
}

// initializerIn finds the braces of one array of C, as xxd -i and Wireshark write it, and otherwise gives all the text.
func initializerIn(text string) (start, end int) {
	const opening = "] = {"
	start = strings.Index(text, opening)
	end = strings.Index(text, "};")
	if start < 0 || end < start || strings.Count(text, "{") > 1 {
		return 0, len(text)
	}
	declaration := strings.LastIndexByte(text[:start], '\n') + 1
	if hasLineOfDigits(text[:declaration]) || hasLineOfDigits(text[end:]) {
		return 0, len(text) // they would be lost
	}
	return start + len(opening), end
}

func hasLineOfDigits(text string) bool {
	isHex := func(r rune) bool { return r < utf8.RuneSelf && isDigit(byte(r)) }
	isOther := func(r rune) bool { return r >= utf8.RuneSelf || (!isDigit(byte(r)) && !isSeparator(byte(r))) }
	for line := range strings.Lines(text) {
		line = strings.ReplaceAll(line, "0x", "")
		if strings.ContainsFunc(line, isHex) && !strings.ContainsFunc(line, isOther) {
			return true
		}
	}
	return false
}
