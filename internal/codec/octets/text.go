package octets

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/isotime"
	"github.com/asnx/asnx/internal/model/scalar"
)

// width counts the octets of a character. It is 0 for UTF-8.
func width(kind ast.BuiltinKind) int {
	switch kind {
	case ast.UTF8String:
		return 0
	case ast.BMPString:
		return 2
	case ast.UniversalString:
		return 4
	}
	return 1
}

func readCharacters(m *wire.Message, kind ast.BuiltinKind, contents []byte) (string, error) {
	size := width(kind)
	switch {
	case size == 0 && !utf8.Valid(contents):
		return "", errors.New("the characters are not UTF-8")
	case size == 0:
		return m.Text(contents), nil
	case size == 1:
		return latin1(m, contents), nil
	case len(contents)%size != 0:
		return "", fmt.Errorf("a %s has %d octets to a character", kind, size)
	}
	text := make([]byte, 0, len(contents))
	for character := range slices.Chunk(contents, size) {
		var r rune
		for _, octet := range character {
			r = r<<8 | rune(octet)
		}
		if r < 0 {
			return "", errors.New("the first octet of a character is at most 7F")
		}
		text = append(text, scalar.Character(r)...)
	}
	return m.Text(text), nil
}

// latin1 takes each octet for the character of that number. The escape sequences of TeletexString and its like are not
// followed, so that their octets can be written again as they came.
func latin1(m *wire.Message, contents []byte) string {
	var all byte
	for _, octet := range contents {
		all |= octet
	}
	if all < utf8.RuneSelf {
		return m.Text(contents)
	}
	text := make([]byte, 0, 2*len(contents))
	for _, octet := range contents {
		text = utf8.AppendRune(text, rune(octet))
	}
	return m.Text(text)
}

func appendCharacters(out []byte, kind ast.BuiltinKind, text string) ([]byte, error) {
	size := width(kind)
	if size == 0 {
		return append(out, text...), scalar.CheckCharacters(kind, text)
	}
	for r := range scalar.Characters(text) {
		if int64(r) >= 1<<(8*size) {
			return out, fmt.Errorf("%#U does not fit the %s that a character of %s is written in", r,
				source.Count(size, "octet"), kind)
		}
		for shift := 8 * (size - 1); shift >= 0; shift -= 8 {
			out = append(out, byte(r>>shift))
		}
	}
	return out, nil
}

// ReadTime gives the value of a GeneralizedTime or a UTCTime, with its spelling.
func ReadTime(m *wire.Message, at model.Loc, t *model.Builtin, spelling string) (*model.Scalar, Bend, error) {
	var bend Bend
	text, err := scalar.TimeFromNotation(t.Kind, spelling)
	if err != nil {
		return nil, bend, fmt.Errorf("%q is no time: %w", source.Excerpt(spelling), err)
	}
	v := m.Scalar(at, t, text)
	v.Spelling = spelling
	if spelling != scalar.TimeNotation(text) {
		v.Original = `"` + spelling + `"`
	}
	if v.Original != "" || IsLocalTime(v) {
		bend = Bend{"a time is not written with its seconds and Z alone (X.690 clauses 11.7 and 11.8)", true}
	}
	return v, bend, nil
}

// IsLocalTime reports whether a value is a GeneralizedTime without a zone, which DER has no form for.
func IsLocalTime(v *model.Scalar) bool {
	return v.Type.Kind == ast.GeneralizedTime && !strings.HasSuffix(v.Text, "Z")
}

// layouts has the notation of the types whose encodings lack its separators (X.690 clause 8.26).
var layouts = map[ast.BuiltinKind]string{
	ast.Date: "0000-00-00", ast.TimeOfDay: "00:00:00", ast.DateTime: "0000-00-00T00:00:00",
}

func readNewer(kind ast.BuiltinKind, contents []byte) (string, error) {
	text := string(contents)
	if layout := layouts[kind]; layout != "" {
		if digits := strings.Count(layout, "0"); len(contents) != digits {
			return "", fmt.Errorf("a %s is encoded as %d digits", kind, digits)
		}
		laidOut := []byte(layout)
		for i := range laidOut {
			if laidOut[i] == '0' {
				laidOut[i] = contents[0]
				contents = contents[1:]
			}
		}
		text = string(laidOut)
	}
	if kind == ast.Duration {
		text = "P" + text
	}
	if !utf8.ValidString(text) {
		return "", errors.New("the characters are not UTF-8")
	}
	return text, scalar.CheckNewerType(kind, text)
}

func appendNewer(out []byte, kind ast.BuiltinKind, text string) ([]byte, error) {
	if err := scalar.CheckNewerType(kind, text); err != nil {
		return out, err
	}
	switch {
	case kind == ast.Time:
		text = isotime.Parse(text).String()
	case layouts[kind] != "":
		text = scalar.TimeNotation(text)
	case kind == ast.Duration:
		text = isotime.Parse(text).String()[len("P"):]
	}
	return append(out, text...), nil
}

// CodeOf is the code of an error of Read.
func CodeOf(err error) diag.Code {
	if errors.Is(err, scalar.ErrTooLong) {
		return diagcode.TooLong
	}
	return diagcode.BadEncoding
}
