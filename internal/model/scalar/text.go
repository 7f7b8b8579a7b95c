package scalar

import (
	"encoding/binary"
	"fmt"
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// outsideUnicode leads the four bytes of a cell of ISO 10646 that UTF-8 cannot
// hold, such as a surrogate. ASN.1 can name those, mostly as ends of ranges.
const outsideUnicode = 0xFF

// Character gives the string of one character.
func Character(r rune) string {
	if utf8.ValidRune(r) {
		return string(r)
	}
	return string(binary.BigEndian.AppendUint32([]byte{outsideUnicode}, uint32(r)))
}

// Characters yields the characters of a string value.
func Characters(text string) iter.Seq[rune] {
	return func(yield func(rune) bool) {
		for rest := text; rest != ""; {
			r, n := utf8.DecodeRuneInString(rest)
			if rest[0] == outsideUnicode && len(rest) >= 5 {
				r = rune(binary.BigEndian.Uint32([]byte(rest[1:5])))
				n = 5
			}
			rest = rest[n:]
			if !yield(r) {
				return
			}
		}
	}
}

// Length counts the characters of a string value.
func Length(text string) (n int) {
	for range Characters(text) {
		n++
	}
	return n
}

// ForXML leaves out the characters that XML cannot hold.
func ForXML(text string) string {
	if utf8.ValidString(text) && !strings.ContainsAny(text, "\x00\uFFFE\uFFFF") {
		return text
	}
	var b strings.Builder
	for r := range Characters(text) {
		if xmltree.IsCharacter(r) {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// SameKind reports whether two base types are of one kind, counting all string types as one and all newer time
// types as another.
func SameKind(a, b model.Type) bool {
	x := model.KindOf(a)
	y := model.KindOf(b)
	areStrings := kinds.IsString(x) && kinds.IsString(y)
	areNewer := kinds.IsNewerType(x) && kinds.IsNewerType(y)
	return areStrings || areNewer || model.Describe(a) == model.Describe(b)
}

// CheckAlphabet checks that a string type has every character of the text. The
// repertoires of TeletexString and its like depend on escape sequences and are not checked.
func CheckAlphabet(k ast.BuiltinKind, text string) error {
	for r := range Characters(text) {
		ok := true
		switch k {
		case ast.NumericString:
			ok = r == ' ' || (r >= '0' && r <= '9')
		case ast.PrintableString:
			isLetter := r|0x20 >= 'a' && r|0x20 <= 'z'
			ok = isLetter || strings.ContainsRune("0123456789 '()+,-./:=?", r)
		case ast.VisibleString, ast.ISO646String:
			ok = r >= ' ' && r <= '~'
		case ast.IA5String:
			ok = r <= 0x7F
		case ast.BMPString:
			ok = r <= 0xFFFF
		}
		if !ok {
			return fmt.Errorf("%s has no character %#U", k, r)
		}
	}
	return nil
}
