// Package vocab holds what the writer and the reader of ASN.X share: the names of keywords, and the format of kept
// notation.
package vocab

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// Inverse finds the constant, from first to last, that has a name.
func Inverse[K ~uint8](name string, nameOf func(K) string, first, last K) (K, bool) {
	for k := first; k <= last; k++ {
		if nameOf(k) == name {
			return k, true
		}
	}
	return 0, false
}

// Lower is the name of a keyword that ASN.X merely writes in small letters.
func Lower[K interface{ String() string }](k K) string { return strings.ToLower(k.String()) }

// camel turns USE-NIL or SET OF into useNil or setOf.
func camel(keyword string) string {
	words := strings.FieldsFunc(keyword, func(r rune) bool { return r == '-' || r == ' ' })
	for i, word := range words {
		first := min(i, 1)
		words[i] = word[:first] + strings.ToLower(word[first:])
	}
	return strings.Join(words, "")
}

// XERInstruction names the element of an XER instruction.
func XERInstruction(k ast.XERKind) string {
	switch k {
	case ast.XERUseQName:
		return "useQName"
	case ast.XERWhitespace:
		return "whiteSpace"
	}
	return camel(k.String())
}

// XEROption names the element or the attribute value of an option.
func XEROption(o ast.XEROption) string { return camel(o.String()) }

// Target names the element of a target that is a keyword.
func Target(k ast.TargetKind) string {
	if k == ast.TargetAll {
		return "allTypes"
	}
	return camel(k.String())
}

// Tagging names a tag default, or the tagging of one tag.
func Tagging(t ast.Tagging) string { return [...]string{"", "explicit", "implicit", "automatic"}[t] }

// Insertions names an insertion instruction, and is empty for none.
func Insertions(k ast.RXERKind) string {
	if k == 0 {
		return ""
	}
	return [...]string{"none", "hollow", "singular", "uniform", "multiform"}[k-ast.NoInsertions]
}

// Structure names the element of a SEQUENCE, SET or CHOICE.
func Structure(k ast.StructureKind) string { return [...]string{"sequence", "set", "choice"}[k] }

// Aspect names the element of SIZE, FROM or WITH COMPONENT.
func Aspect(a ast.Aspect) string { return [...]string{"size", "from", "withComponent"}[a] }

// Kind names the element or attribute that holds something of a kind.
func Kind(k model.Kind) string {
	return [...]string{"", "type", "value", "valueSet", "class", "object", "objectSet"}[k]
}

// Assignment names the element of an assignment.
func Assignment(k model.Kind) string {
	return [...]string{"", "namedType", "namedValue", "namedValueSet", "namedClass", "namedObject", "namedObjectSet"}[k]
}

// Items names the elements of the items of a built-in type, and the attribute of their numbers.
func Items(k ast.BuiltinKind) (list, item, number string) {
	switch k {
	case ast.BitString:
		return "namedBitList", "namedBit", "bit"
	case ast.Integer:
		return "namedNumberList", "namedNumber", "number"
	}
	return "enumerated", "enumeration", "number"
}
