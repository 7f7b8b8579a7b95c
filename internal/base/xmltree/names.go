package xmltree

import (
	"fmt"
	"net/url"
	"strings"
	"unicode"
	"unicode/utf8"
)

func isNameStart(r rune) bool {
	if r < utf8.RuneSelf {
		return (r|0x20 >= 'a' && r|0x20 <= 'z') || r == '_' || r == ':'
	}
	return unicode.Is(nameStarts, r)
}

func isNameChar(r rune) bool {
	if r < utf8.RuneSelf {
		return isNameStart(r) || (r >= '0' && r <= '9') || r == '-' || r == '.'
	}
	return unicode.In(r, nameStarts, laterInNames)
}

// nameLength is the length of the Name that the text starts with.
func nameLength(text string) int {
	if first, _ := utf8.DecodeRuneInString(text); !isNameStart(first) {
		return 0
	}
	ascii := 0
	for ascii < len(text) && isASCIINameChar[text[ascii]] {
		ascii++
	}
	if ascii == len(text) || text[ascii] < utf8.RuneSelf {
		return ascii
	}
	return len(text) - len(strings.TrimLeftFunc(text[ascii:], isNameChar))
}

var isASCIINameChar = func() (table [256]bool) {
	for c := range rune(utf8.RuneSelf) {
		table[c] = isNameChar(c)
	}
	return table
}()

// LastName is the longest Name that a text ends with, or is empty.
func LastName(text string) string {
	before := strings.TrimRightFunc(text, isNameChar)
	return strings.TrimLeftFunc(text[len(before):], func(r rune) bool { return !isNameStart(r) })
}

// IsName reports whether the text is a Name of XML.
func IsName(text string) bool {
	return text != "" && nameLength(text) == len(text) && utf8.ValidString(text)
}

// IsNCName reports whether the text is a Name without a colon.
func IsNCName(text string) bool { return IsName(text) && !strings.Contains(text, ":") }

// SplitQName splits a qualified name, and reports whether the text is one.
func SplitQName(text string) (prefix, local string, ok bool) {
	prefix, local, qualified := strings.Cut(text, ":")
	if !qualified {
		return "", text, IsName(text)
	}
	return prefix, local, IsName(prefix) && IsNCName(local)
}

// IsURI reports whether the text could be a URI reference or an IRI: it has no white space or control character.
func IsURI(text string) bool {
	isOutside := func(r rune) bool { return r <= ' ' || r == 0x7F || !IsCharacter(r) }
	return utf8.ValidString(text) && !strings.ContainsFunc(text, isOutside)
}

// URIFlaw says why a text that IsURI passes is no URI reference or IRI after all (RFC 3986), or is empty.
func URIFlaw(text string) string {
	if at := strings.IndexAny(text, "<>\"{}|\\^`"); at >= 0 {
		return fmt.Sprintf("it has the character %q", text[at])
	}
	if _, err := url.PathUnescape(text); err != nil {
		return `a "%" is not followed by two hexadecimal digits`
	}
	if strings.Count(text, "#") > 1 {
		return `it has more than one "#"`
	}
	if end := strings.IndexAny(text, ":/?#"); end >= 0 && text[end] == ':' {
		if parsed, err := url.Parse(text[:end+1]); err != nil || parsed.Scheme == "" {
			return `what stands before its first ":" is no scheme`
		}
	}
	return ""
}

// IsCharacter reports whether XML 1.1 can hold the character.
func IsCharacter(r rune) bool { return r != 0 && r != 0xFFFE && r != 0xFFFF && utf8.ValidRune(r) }

// nameStarts holds the characters beyond ASCII that can start a name (XML section 2.3).
var nameStarts = &unicode.RangeTable{
	R16: []unicode.Range16{
		{Lo: 0xC0, Hi: 0xD6, Stride: 1}, {Lo: 0xD8, Hi: 0xF6, Stride: 1}, {Lo: 0xF8, Hi: 0x2FF, Stride: 1},
		{Lo: 0x370, Hi: 0x37D, Stride: 1}, {Lo: 0x37F, Hi: 0x1FFF, Stride: 1}, {Lo: 0x200C, Hi: 0x200D, Stride: 1},
		{Lo: 0x2070, Hi: 0x218F, Stride: 1}, {Lo: 0x2C00, Hi: 0x2FEF, Stride: 1}, {Lo: 0x3001, Hi: 0xD7FF, Stride: 1},
		{Lo: 0xF900, Hi: 0xFDCF, Stride: 1}, {Lo: 0xFDF0, Hi: 0xFFFD, Stride: 1},
	},
	R32: []unicode.Range32{{Lo: 0x10000, Hi: 0xEFFFF, Stride: 1}},
}

// laterInNames holds those that can only follow.
var laterInNames = &unicode.RangeTable{R16: []unicode.Range16{
	{Lo: 0xB7, Hi: 0xB7, Stride: 1}, {Lo: 0x300, Hi: 0x36F, Stride: 1}, {Lo: 0x203F, Hi: 0x2040, Stride: 1},
}}
