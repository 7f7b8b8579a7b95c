package scalar

import (
	"encoding/binary"
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/interval"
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

// repertoires has those of the string types that have few enough characters to matter. Those of TeletexString and
// its like depend on escape sequences and are not known.
var repertoires = map[ast.BuiltinKind]interval.Set{
	ast.NumericString:   runs("  09"),
	ast.PrintableString: runs("  ')+:==??AZaz"),
	ast.VisibleString:   runs(" ~"),
	ast.ISO646String:    runs(" ~"),
	ast.IA5String:       runs("\x00\x7F"),
	ast.BMPString:       runs("\x00\uFFFF"),
}

// runs takes the first and the last character of each in turn.
func runs(ends string) interval.Set {
	var sets []interval.Set
	for pair := range slices.Chunk([]rune(ends), 2) {
		sets = append(sets, interval.Small(int64(pair[0]), int64(pair[1])))
	}
	return interval.Union(sets...)
}

// Repertoire gives the characters that a string type may have.
func Repertoire(k ast.BuiltinKind) interval.Set {
	if own := repertoires[k]; own != nil {
		return own
	}
	return interval.Small(0, math.MaxInt32)
}

// ASCIIOf marks the bytes that are characters of a string type by themselves. It is nil for one that has any character.
func ASCIIOf(k ast.BuiltinKind) *[256]bool { return asciiRepertoires()[k] }

var asciiRepertoires = sync.OnceValue(func() map[ast.BuiltinKind]*[256]bool {
	all := map[ast.BuiltinKind]*[256]bool{}
	for kind, repertoire := range repertoires {
		all[kind] = new([256]bool)
		for _, run := range repertoire {
			for c := run.Low.Int64(); c <= min(run.High.Int64(), unicode.MaxASCII); c++ {
				all[kind][c] = true
			}
		}
	}
	return all
})

// CheckAlphabet checks that a string type has every character of the text.
func CheckAlphabet(k ast.BuiltinKind, text string) error {
	ascii := ASCIIOf(k)
	if ascii == nil {
		return nil
	}
	for text != "" && ascii[text[0]] {
		text = text[1:]
	}
	for r := range Characters(text) {
		holds := func(run interval.Run) bool { return run.Low.Int64() <= int64(r) && int64(r) <= run.High.Int64() }
		if !slices.ContainsFunc(repertoires[k], holds) {
			return fmt.Errorf("%s has no character %#U", k, r)
		}
	}
	return nil
}

// CheckCharacters finds a cell that ISO/IEC 10646 keeps for UTF-16, and one that UTF-8 cannot hold.
func CheckCharacters(k ast.BuiltinKind, text string) error {
	if utf8.ValidString(text) {
		return nil
	}
	for r := range Characters(text) {
		switch {
		case utf16.IsSurrogate(r):
			return fmt.Errorf("%U is half of a surrogate pair, and no character", r)
		case r > unicode.MaxRune && k == ast.UTF8String:
			return fmt.Errorf("UTF-8 cannot hold %U", r)
		}
	}
	return nil
}
