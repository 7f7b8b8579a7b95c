package xmltree

import (
	"fmt"
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/asnx/asnx/internal/base/source"
)

// declaration is what the XML declaration says.
type declaration struct {
	length       int // 0 if there is none
	version11    bool
	encoding     string
	isStandalone bool
}

var declarationForm = sync.OnceValue(func() *regexp.Regexp {
	const s = `[ \t\r\n]`
	pseudo := func(name, value string) string {
		return s + `+` + name + s + `*=` + s + `*(?:"(` + value + `)"|'(` + value + `)')`
	}
	return regexp.MustCompile(`^<\?xml` + pseudo("version", `1\.[0-9]+`) +
		`(?:` + pseudo("encoding", `[A-Za-z][\w.-]*`) + `)?(?:` + pseudo("standalone", `yes|no`) + `)?` + s + `*\?>`)
})

// declared reads the XML declaration that the text starts with, if it does.
func declared(text string) declaration {
	if !strings.HasPrefix(text, "<?xml") {
		return declaration{}
	}
	m := declarationForm().FindStringSubmatch(text[:strings.IndexByte(text, '>')+1])
	if m == nil {
		return declaration{}
	}
	return declaration{len(m[0]), m[1]+m[2] == "1.1", m[3] + m[4], m[5]+m[6] == "yes"}
}

// Decode gives a document as UTF-8 with its line ends normalised (XML sections 2.11 and 4.3.3).
// The text is usable for showing places even when there is an error.
func Decode(data string) (string, *Error) {
	if source.WideEncoding(data) != nil {
		return decodeWide(data)
	}
	text, isMarked := strings.CutPrefix(data, "\uFEFF")
	name := declared(text).encoding
	plain := plainName(name)
	if plain == "" || plain == "utf8" {
		return NormalizeLineEnds(text), nil
	}
	if isMarked || strings.HasPrefix(plain, "utf16") || strings.HasPrefix(plain, "utf32") {
		message := fmt.Sprintf("the document declares the encoding %s but is not in it", name)
		return NormalizeLineEnds(text), &Error{Message: message}
	}
	named := encodingNamed(name)
	if named == nil {
		message := fmt.Sprintf("the encoding %s is not known; save the document as UTF-8", name)
		return NormalizeLineEnds(text), &Error{Message: message}
	}
	text, _ = named.NewDecoder().String(text) // it replaces what it cannot read
	text = NormalizeLineEnds(text)
	if at := strings.IndexRune(text, utf8.RuneError); at >= 0 && plain != "gb18030" {
		return text, &Error{Offset: at, Message: "these bytes are not in the declared encoding, " + name}
	}
	return text, nil
}

func decodeWide(data string) (string, *Error) {
	text, damage := source.DecodeWide(data)
	normal := func(text string) string { return NormalizeLineEnds(strings.TrimPrefix(text, "\uFEFF")) }
	if damage >= 0 {
		return normal(text), &Error{
			Offset:  len(normal(text[:damage])),
			Message: "these bytes are half of a surrogate pair, or else no character",
		}
	}
	return normal(text), nil
}

// NormalizeLineEnds turns the line ends of the document's version of XML into line feeds.
func NormalizeLineEnds(text string) string {
	switch {
	case declared(text).version11 && strings.ContainsAny(text, "\r\u0085\u2028"):
		text = strings.NewReplacer("\r\n", "\n", "\r\u0085", "\n", "\r", "\n", "\u0085", "\n", "\u2028", "\n").
			Replace(text)
	case strings.Contains(text, "\r"):
		text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	}
	return text
}

// usualLength counts the printable ASCII characters and line feeds that a text starts with.
func usualLength(text string) int {
	for i := range len(text) {
		c := text[i]
		isPrintable := ' ' <= c && c <= '~'
		if !isPrintable && c != '\n' {
			return i
		}
	}
	return len(text)
}

func (r *reader) checkCharacters() {
	for i := usualLength(r.text); i < len(r.text); i += usualLength(r.text[i:]) {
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
