// Package octets turns values of built-in types into the contents octets of X.690 clause 8, and back. PER uses many of
// them too.
package octets

import (
	"bytes"
	"encoding/hex"
	"errors"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// Bend is a way in which contents depart from X.690, with one plain meaning. It is empty for none.
type Bend struct {
	Text string
	// IsLawful says that BER permits it, and only DER does not.
	IsLawful bool
}

// Read gives the value of some contents. An ENUMERATED gets its number as its text.
func Read(m *wire.Message, at model.Loc, t *model.Builtin, contents []byte) (v *model.Scalar, bend Bend, err error) {
	var text string
	switch t.Kind {
	case ast.Boolean:
		text, bend, err = readBoolean(contents)
	case ast.Null:
		if len(contents) > 0 {
			err = errors.New("a NULL has no contents")
		}
	case ast.Integer, ast.Enumerated:
		text, bend, err = readInteger(m, contents)
	case ast.Real:
		return readReal(at, t, contents)
	case ast.BitString:
		text, bend, err = readBits(t, contents)
	case ast.OctetString:
		text = Hex(m, contents)
	case ast.OID, ast.RelativeOID:
		text, err = readArcs(m, contents, t.Kind == ast.RelativeOID)
	case ast.GeneralizedTime, ast.UTCTime:
		return ReadTime(m, at, t, latin1(m, contents))
	case ast.Time, ast.Date, ast.TimeOfDay, ast.DateTime, ast.Duration, ast.OIDIRI, ast.RelativeOIDIRI:
		text, err = readNewer(t.Kind, contents)
		if normal, _ := appendNewer(nil, t.Kind, text); !bytes.Equal(normal, contents) {
			bend = Bend{"a time or a duration is not in its normal form (X.690 clause 11.9)", true}
		}
	default:
		text, err = readCharacters(m, t.Kind, contents)
	}
	if err != nil {
		return nil, bend, err
	}
	return m.Scalar(at, t, text), bend, nil
}

// Append writes the contents that DER gives a value as one of a kind, which is not ENUMERATED.
func Append(out []byte, kind ast.BuiltinKind, v *model.Scalar) ([]byte, error) {
	switch kind {
	case ast.Boolean:
		if v.Text == "true" {
			return append(out, 0xFF), nil
		}
		return append(out, 0), nil
	case ast.Null:
		return out, nil
	case ast.Integer:
		return AppendInteger(out, v.Text), nil
	case ast.Real:
		return appendReal(out, v)
	case ast.BitString:
		return append(append(out, byte(-len(v.Text)&7)), PackBits(v.Text).Octets...), nil
	case ast.OctetString:
		return hex.AppendDecode(out, []byte(v.Text))
	case ast.OID, ast.RelativeOID:
		return appendArcs(out, v.Text, kind == ast.RelativeOID)
	case ast.GeneralizedTime, ast.UTCTime:
		return append(out, scalar.TimeNotation(v.Text)...), nil
	case ast.Time, ast.Date, ast.TimeOfDay, ast.DateTime, ast.Duration, ast.OIDIRI, ast.RelativeOIDIRI:
		return appendNewer(out, kind, v.Text)
	}
	return appendCharacters(out, kind, v.Text)
}

func readBoolean(contents []byte) (string, Bend, error) {
	switch {
	case len(contents) != 1:
		return "", Bend{}, errors.New("a BOOLEAN has one octet")
	case contents[0] == 0:
		return "false", Bend{}, nil
	case contents[0] != 0xFF:
		return "true", Bend{"TRUE is not written as FF (X.690 clause 11.1)", true}, nil
	}
	return "true", Bend{}, nil
}

// Hex gives the text of an OCTET STRING.
func Hex(m *wire.Message, contents []byte) string {
	const digits = "0123456789ABCDEF"
	text := make([]byte, 0, 64)
	text = slices.Grow(text, 2*len(contents))
	for _, octet := range contents {
		text = append(text, digits[octet>>4], digits[octet&15])
	}
	return m.Text(text)
}

func readBits(t *model.Builtin, contents []byte) (text string, bend Bend, err error) {
	if len(contents) == 0 || contents[0] > 7 || (len(contents) == 1 && contents[0] != 0) {
		return "", bend, errors.New("a BIT STRING starts with the count, up to 7, of the unused bits in its last octet")
	}
	unused := int(contents[0])
	length := 8*(len(contents)-1) - unused
	text = BitText(t, wire.Bits{Octets: contents[1:], Length: length})
	switch {
	case contents[len(contents)-1]&(1<<unused-1) != 0:
		bend = Bend{"the unused bits are not zero (X.690 clause 11.2.1)", true}
	case len(text) < length:
		bend = Bend{"named bits end in zeros (X.690 clause 11.2.2)", true}
	}
	return text, bend, nil
}

// BitText gives the text of a BIT STRING. Zeros at the end of named bits mean nothing, and are left out.
func BitText(t *model.Builtin, bits wire.Bits) string {
	var text strings.Builder
	text.Grow(bits.Length)
	for i := range bits.Length {
		text.WriteByte('0' + bits.Octets[i/8]>>(7-i%8)&1)
	}
	if t.Items != nil {
		return strings.TrimRight(text.String(), "0")
	}
	return text.String()
}

// PackBits is the inverse of BitText.
func PackBits(text string) wire.Bits {
	packed := make([]byte, (len(text)+7)/8)
	for i := range len(text) {
		packed[i/8] |= (text[i] - '0') << (7 - i%8)
	}
	return wire.Bits{Octets: packed, Length: len(text)}
}
