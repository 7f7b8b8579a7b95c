package asn1write

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// Scalar writes a value of a built-in type.
func Scalar(v *model.Scalar) string {
	if v.Original != "" {
		return v.Original
	}
	switch kind := v.Type.Kind; kind {
	case ast.Boolean:
		if v.Text == "true" {
			return "TRUE"
		}
		return "FALSE"
	case ast.Null:
		return "NULL"
	case ast.Integer:
		return v.Text
	case ast.Enumerated:
		return v.Text
	case ast.Real:
		if special, ok := map[string]string{
			"INF": "PLUS-INFINITY", "-INF": "MINUS-INFINITY", "NaN": "NOT-A-NUMBER",
		}[v.Text]; ok {
			return special
		}
		return strings.TrimSuffix(v.Text, "E0")
	case ast.BitString:
		return bits(v)
	case ast.OctetString:
		return "'" + v.Text + "'H"
	case ast.OID, ast.RelativeOID:
		return arcs(v.Text)
	case ast.GeneralizedTime, ast.UTCTime:
		return `"` + scalar.TimeNotation(v.Text) + `"`
	default:
		if v.Text == "'" && (kind == ast.BMPString || kind == ast.UTF8String || kind == ast.UniversalString) {
			return "{0, 0, 0, 39}" // asn1c cannot read an apostrophe that is alone between quotes
		}
		return characters(v.Text, kind == ast.IA5String)
	}
}

func arcs(dotted string) string { return "{ " + strings.ReplaceAll(dotted, ".", " ") + " }" }

// bits uses the names of the bits where all that are set have one.
func bits(v *model.Scalar) string {
	if v.Type.Items != nil {
		var names []string
		named := map[int]bool{}
		for _, item := range v.Type.Items {
			var n int
			if _, err := fmt.Sscan(item.Number, &n); err == nil && n < len(v.Text) && v.Text[n] == '1' && !named[n] {
				names = append(names, item.Identifier)
				named[n] = true
			}
		}
		if len(names) == strings.Count(v.Text, "1") {
			return inBraces(names)
		}
	}
	return "'" + v.Text + "'B"
}

func inBraces(items []string) string {
	if len(items) == 0 {
		return "{}"
	}
	return "{ " + strings.Join(items, ", ") + " }"
}

func quoted(text string) string { return characters(text, false) }

// characters writes a string, with what cannot stand between quotes as tuples or quadruples.
func characters(text string, tuples bool) string {
	if isPlain(text) {
		return `"` + text + `"`
	}
	var items []string
	var run strings.Builder
	flush := func() {
		items = append(items, `"`+strings.ReplaceAll(run.String(), `"`, `""`)+`"`)
		run.Reset()
	}
	for r := range scalar.Characters(text) {
		if unicode.IsPrint(r) {
			run.WriteRune(r)
			continue
		}
		if run.Len() > 0 {
			flush()
		}
		if tuples && r < 0x80 {
			items = append(items, fmt.Sprintf("{%d, %d}", r>>4, r&15))
		} else {
			items = append(items, fmt.Sprintf("{%d, %d, %d, %d}", r>>24, r>>16&255, r>>8&255, r&255))
		}
	}
	if run.Len() > 0 || items == nil {
		flush()
	}
	if len(items) == 1 {
		return items[0]
	}
	return inBraces(items)
}

// isPlain reports whether a text can stand between quotes as it is.
func isPlain(text string) bool {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == '"' {
			return false
		}
	}
	return true
}
