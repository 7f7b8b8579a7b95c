package xmltree

import (
	"strings"
	"unicode/utf8"
)

func isNameStart(r rune) bool {
	if r < utf8.RuneSelf {
		return (r|0x20 >= 'a' && r|0x20 <= 'z') || r == '_' || r == ':'
	}
	return (r >= 0xC0 && r <= 0x2FF && r != 0xD7 && r != 0xF7) || (r >= 0x370 && r <= 0x1FFF && r != 0x37E) ||
		r == 0x200C || r == 0x200D || (r >= 0x2070 && r <= 0x218F) || (r >= 0x2C00 && r <= 0x2FEF) ||
		(r >= 0x3001 && r <= 0xD7FF) || (r >= 0xF900 && r <= 0xFDCF) || (r >= 0xFDF0 && r <= 0xFFFD) || (r >= 0x10000 && r <= 0xEFFFF)
}

func isNameChar(r rune) bool {
	return isNameStart(r) || (r >= '0' && r <= '9') || r == '-' || r == '.' || r == 0xB7 ||
		(r >= 0x300 && r <= 0x36F) || r == 0x203F || r == 0x2040
}

// nameLength is the length of the Name that the text starts with.
func nameLength(text string) int {
	for i, r := range text {
		if !isNameChar(r) || (i == 0 && !isNameStart(r)) {
			return i
		}
	}
	return len(text)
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
	return utf8.ValidString(text) && !strings.ContainsFunc(text, func(r rune) bool { return r <= ' ' || r == 0x7F || r == 0xFFFE || r == 0xFFFF })
}
