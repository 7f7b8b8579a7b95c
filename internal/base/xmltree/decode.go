package xmltree

import (
	"fmt"
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding/ianaindex"

	"github.com/asnx/asnx/internal/base/source"
)

var declaration = sync.OnceValue(func() *regexp.Regexp {
	const s = `[ \t\r\n]`
	pseudo := func(name, value string) string {
		return s + `+` + name + s + `*=` + s + `*(?:"(` + value + `)"|'(` + value + `)')`
	}
	return regexp.MustCompile(`^<\?xml` + pseudo("version", `1\.[0-9]+`) +
		`(?:` + pseudo("encoding", `[A-Za-z][\w.-]*`) + `)?(?:` + pseudo("standalone", `yes|no`) + `)?` + s + `*\?>`)
})

// declared reads the XML declaration that the text starts with, if it does.
func declared(text string) (length int, version11 bool, encoding string) {
	if !strings.HasPrefix(text, "<?xml") {
		return 0, false, ""
	}
	m := declaration().FindStringSubmatch(text[:strings.IndexByte(text, '>')+1])
	if m == nil {
		return 0, false, ""
	}
	return len(m[0]), m[1]+m[2] == "1.1", m[3] + m[4]
}

// Decode gives a document as UTF-8 with its line ends normalised (XML sections 2.11 and 4.3.3).
// The text is usable for showing places even when there is an error.
func Decode(data []byte) (string, *Error) {
	wide := source.WideEncoding(data)
	if wide != nil {
		data, _ = wide.NewDecoder().Bytes(data) // these decoders replace what they cannot read
	}
	text, marked := strings.CutPrefix(string(data), "\uFEFF")
	_, _, name := declared(text)
	var failure *Error
	if upper := strings.ToUpper(name); wide == nil && name != "" && upper != "UTF-8" && upper != "UTF8" {
		encoding, err := ianaindex.IANA.Encoding(name)
		switch {
		case marked || strings.HasPrefix(upper, "UTF-16") || strings.HasPrefix(upper, "UTF-32"):
			failure = &Error{Message: fmt.Sprintf("the document declares the encoding %s but is not in it", name)}
		case err != nil || encoding == nil:
			failure = &Error{Message: fmt.Sprintf("the encoding %s is not known; save the document as UTF-8", name)}
		default:
			text, _ = encoding.NewDecoder().String(text)
			if at := strings.IndexRune(text, utf8.RuneError); at >= 0 && !strings.HasPrefix(upper, "GB18030") {
				failure = &Error{Offset: at, Message: "these bytes are not in the declared encoding, " + name}
			}
		}
	}
	return NormalizeLineEnds(text), failure
}

// NormalizeLineEnds turns the line ends of the document's version of XML into line feeds.
func NormalizeLineEnds(text string) string {
	switch _, version11, _ := declared(text); {
	case version11 && strings.ContainsAny(text, "\r\u0085\u2028"):
		text = strings.NewReplacer("\r\n", "\n", "\r\u0085", "\n", "\r", "\n", "\u0085", "\n", "\u2028", "\n").
			Replace(text)
	case strings.Contains(text, "\r"):
		text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	}
	return text
}

func (r *reader) checkCharacters() {
	for i := 0; i < len(r.text); {
		if c := r.text[i]; (c >= ' ' && c < 0x7F) || c == '\n' {
			i++
			continue
		}
		c, n := utf8.DecodeRuneInString(r.text[i:])
		r.at = i
		switch {
		case c == utf8.RuneError && n == 1:
			r.fail("these bytes are not UTF-8, and the document declares no other encoding")
		case (c < ' ' && !isSpace(c)) || c == 0xFFFE || c == 0xFFFF:
			r.fail("XML cannot hold the character %U as it stands", c)
		case r.version11 && c >= 0x7F && c <= 0x9F && c != 0x85:
			r.fail("XML 1.1 needs a character reference for %U", c)
		}
		i += n
	}
	r.at = 0
}
