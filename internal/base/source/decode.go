package source

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Decode gives the text of a file as UTF-8 with LF line ends. A byte that is
// not part of valid UTF-8 is read as Windows-1252, so mixed files keep both.
func Decode(data string) string {
	if wide := WideEncoding(data); wide != nil {
		if narrow, err := wide.NewDecoder().String(data); err == nil {
			data = narrow
		}
	}
	text := strings.TrimPrefix(data, "\uFEFF")
	if !utf8.ValidString(text) {
		var b strings.Builder
		for len(text) > 0 {
			r, n := utf8.DecodeRuneInString(text)
			if r == utf8.RuneError && n == 1 {
				r = charmap.Windows1252.DecodeByte(text[0])
			}
			b.WriteRune(r)
			text = text[n:]
		}
		text = b.String()
	}
	if strings.Contains(text, "\r") {
		text = withLineFeeds(text)
	}
	return text
}

// withLineFeeds also takes CR CR LF, which a second conversion to CR LF leaves, for one line end.
func withLineFeeds(text string) string {
	var b strings.Builder
	b.Grow(len(text))
	for {
		line, rest, hasEnd := strings.Cut(text, "\r")
		b.WriteString(line)
		if !hasEnd {
			return b.String()
		}
		b.WriteByte('\n')
		var isDoubled bool
		text, isDoubled = strings.CutPrefix(rest, "\r\n")
		if !isDoubled {
			text = strings.TrimPrefix(rest, "\n")
		}
	}
}

// IsLegacy reports whether Decode reads any of the data as Windows-1252.
func IsLegacy(data string) bool { return !utf8.ValidString(data) && WideEncoding(data) == nil }

// LooksMisread finds three characters in a row from the upper half of Windows-1252, which Western words do not have.
func LooksMisread(text string) bool {
	run := 0
	for _, r := range text {
		if b, ok := charmap.Windows1252.EncodeRune(r); (ok && b >= utf8.RuneSelf) || r == utf8.RuneError {
			run++
		} else {
			run = 0
		}
		if run == 3 {
			return true
		}
	}
	return false
}

// WideEncoding recognises UTF-16 and UTF-32 by a byte order mark, and UTF-16
// also by the zero bytes of its first characters. It is nil for other data.
func WideEncoding(data string) encoding.Encoding {
	starts := func(prefix string) bool { return strings.HasPrefix(data, prefix) }
	zeros := func(at int) bool { return len(data) >= 4 && data[at] == 0 && data[at+2] == 0 && data[1-at] != 0 }
	switch {
	case starts("\xFF\xFE\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xFE\xFF"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xFF\xFE") || zeros(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xFE\xFF") || zeros(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// BinaryFormat names the word processor or PDF format of the data, if it has one.
func BinaryFormat(data string) string {
	for _, format := range [...]struct{ magic, name string }{
		{"PK\x03\x04", "a Word (.docx) or zip file"},
		{"\xD0\xCF\x11\xE0", "a Word (.doc) file"},
		{`{\rtf`, "an RTF file"},
		{"%PDF-", "a PDF file"},
	} {
		if strings.HasPrefix(data, format.magic) {
			return format.name
		}
	}
	return ""
}

// DecodeWide gives data in a WideEncoding as UTF-8. damage is the offset of the first U+FFFD that stands for
// something else, such as half of a surrogate pair, or -1.
func DecodeWide(data string) (text string, damage int) {
	wide := WideEncoding(data)
	text, _ = wide.NewDecoder().String(data) // it replaces what it cannot read
	if !strings.ContainsRune(text, utf8.RuneError) {
		return text, -1
	}
	again, _ := wide.NewEncoder().String(text)
	if again == data {
		return text, -1
	}
	same := 0
	for same < min(len(again), len(data)) && again[same] == data[same] {
		same++
	}
	unit, _ := wide.NewEncoder().String(" ")
	sound, _ := wide.NewDecoder().String(again[:same-same%len(unit)])
	return text, len(sound)
}

// IsDamaged reports whether Decode has put U+FFFD in the place of something else.
func IsDamaged(data string) bool {
	if WideEncoding(data) == nil {
		return false
	}
	_, damage := DecodeWide(data)
	return damage >= 0
}
