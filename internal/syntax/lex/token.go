// Package lex splits ASN.1 text into tokens (X.680 clause 12). A balanced run
// in braces is one token, which is split in turn when the parser enters it.
package lex

import (
	"slices"
	"strings"
	"unicode"

	"github.com/asnx/asnx/ast"
)

// Kind is the lexical class of a token.
type Kind uint8

// The kinds of token.
const (
	End Kind = iota
	Upper
	Lower
	Keyword
	Field
	Number
	Real
	String
	Binary
	Hex
	Braces
	XML
	Punctuation
	Invalid
)

// Problem is why a token is Invalid.
type Problem uint8

// The problems.
const (
	StrayCharacter Problem = iota
	OpenComment
	OpenString
	OpenBrace
	OpenXML
	BadDigits
	DeepBraces
	LongNumber
)

// Token is a piece of the text, exactly as written.
type Token struct {
	Text    string
	Start   int32
	Kind    Kind
	Problem Problem
}

// Extent is the span of the token.
func (t Token) Extent() ast.Span { return ast.Span{Start: t.Start, End: t.Start + int32(len(t.Text))} }

// Name is the token as a name; that of a field lacks the ampersand.
func (t Token) Name() ast.Name {
	return ast.Name{Span: t.Extent(), Text: strings.TrimPrefix(t.Text, "&")}
}

// IsName reports whether the token is a word that is not reserved.
func (t Token) IsName() bool { return t.Kind == Upper || t.Kind == Lower }

// IsUpper reports whether a name starts with a capital, after any underscores.
func IsUpper(name string) bool {
	at := initial(name)
	return at < len(name) && name[at] >= 'A' && name[at] <= 'Z'
}

// initial is the index of the first letter of a name.
func initial(name string) (at int) {
	for at < len(name) && name[at] == '_' {
		at++
	}
	return at
}

// IsAllCaps reports whether a name has no small letter, as that of a class must not.
func IsAllCaps(name string) bool {
	return !strings.ContainsFunc(name, func(r rune) bool { return unicode.ToUpper(r) != r })
}

// Unquote gives the characters of a String token: a doubled quote is one, and
// a line end vanishes with the spacing around it (X.680 clause 12.14).
func Unquote(token string) string { return unquote(token, "") }

// UnquoteSimple is Unquote for a simplestring, in which a line end is a space (X.680 clause 12.16).
func UnquoteSimple(token string) string { return unquote(token, " ") }

func unquote(token, lineEnd string) string {
	var body string
	if token[0] == '"' {
		body = token[1 : len(token)-1]
	} else {
		runes := []rune(token)
		body = string(runes[1 : len(runes)-1])
	}
	body = strings.ReplaceAll(body, `""`, `"`)
	if !strings.Contains(body, "\n") {
		return body
	}
	const spacing = " \t\u00A0\v\f"
	lines := strings.Split(body, "\n")
	for i := range lines {
		if i > 0 {
			lines[i] = strings.TrimLeft(lines[i], spacing)
		}
		if i < len(lines)-1 {
			lines[i] = strings.TrimRight(lines[i], spacing)
		}
	}
	return strings.Join(lines, lineEnd)
}

// Digits gives the digits of a Binary or Hex token, in upper case.
func Digits(token string) string {
	return strings.ToUpper(strings.Map(func(r rune) rune {
		if r < 0x80 && class[r]&alphanumeric != 0 {
			return r
		}
		return -1
	}, token[:len(token)-1]))
}

// ReservedWords, in order, can never be names. The names of string types, of the useful classes and of types newer
// than 2002 are not reserved here, because published specifications define them.
var ReservedWords = []string{
	"ABSENT", "ALL", "APPLICATION", "AUTOMATIC", "BEGIN", "BIT", "BOOLEAN", "BY", "CHARACTER", "CHOICE",
	"CLASS", "COMPONENT", "COMPONENTS", "CONSTRAINED", "CONTAINING", "DEFAULT", "DEFINITIONS", "EMBEDDED",
	"ENCODED", "ENCODING-CONTROL", "END", "ENUMERATED", "EXCEPT", "EXPLICIT", "EXPORTS", "EXTENSIBILITY",
	"EXTERNAL", "FALSE", "FROM", "IDENTIFIER", "IMPLICIT", "IMPLIED", "IMPORTS", "INCLUDES", "INSTANCE",
	"INTEGER", "INTERSECTION", "MAX", "MIN", "MINUS-INFINITY", "NOT-A-NUMBER", "NULL", "OBJECT", "OCTET", "OF",
	"OPTIONAL", "PATTERN", "PDV", "PLUS-INFINITY", "PRESENT", "PRIVATE", "REAL", "RELATIVE-OID", "SEQUENCE",
	"SET", "SIZE", "STRING", "SYNTAX", "TAGS", "TRUE", "UNION", "UNIQUE", "UNIVERSAL", "WITH",
}

// IsReserved reports whether a word is one of ReservedWords.
func IsReserved(word string) bool {
	return IsUpper(word) && word[0] != '_' && slices.Contains(reservedByInitial[word[0]-'A'], word)
}

var reservedByInitial = func() (words [26][]string) {
	for _, word := range ReservedWords {
		words[word[0]-'A'] = append(words[word[0]-'A'], word)
	}
	return words
}()
