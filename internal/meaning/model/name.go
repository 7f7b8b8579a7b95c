package model

import "strings"

// Reduce gives the identifier that an XML name suggests (RFC 4912 section 6.1).
func Reduce(name string) string {
	words := strings.FieldsFunc(strings.Map(func(r rune) rune {
		switch {
		case r == '.' || r == '_' || r == '-':
			return '-'
		case r >= 'a' && r <= 'z', r >= 'A' && r <= 'Z', r >= '0' && r <= '9':
			return r
		}
		return -1
	}, name), func(r rune) bool { return r == '-' })
	if len(words) == 0 {
		return ""
	}
	reduced := strings.Join(words, "-")
	return strings.ToLower(reduced[:1]) + reduced[1:]
}

// Respell writes a name without underscores.
func Respell(name string) string {
	if !strings.Contains(name, "_") {
		return name
	}
	return strings.Join(strings.FieldsFunc(name, func(r rune) bool { return r == '_' || r == '-' }), "-")
}
