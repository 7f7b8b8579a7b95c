package model

import (
	"cmp"
	"strings"

	"github.com/asnx/asnx/ast"
)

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

// BuiltinName is the local name of a built-in type in the ASN.X namespace (RFC 4910 section 5).
func BuiltinName(k ast.BuiltinKind) string { return strings.ReplaceAll(k.String(), " ", "-") }

// BuiltinWithName is the inverse of BuiltinName. It gives 0 for any other name.
func BuiltinWithName(local string) ast.BuiltinKind {
	kind := cmp.Or(ast.BuiltinNamed(local), ast.BuiltinNamed(strings.ReplaceAll(local, "-", " ")))
	if kind == ast.Enumerated {
		return 0
	}
	return kind
}

// QualifiedName is the expanded name of a namespace-qualified reference (RFC 4910 section 5).
func QualifiedName(t Type) (ExpandedName, bool) {
	switch t := t.(type) {
	case *Prefixed:
		return QualifiedName(t.Type)
	case *Builtin:
		return ExpandedName{Namespace, BuiltinName(t.Kind)}, t.Items == nil
	case *Ref:
		d := t.Def
		return ExpandedName{d.Module.Namespace, d.Name},
			d.Origin == Assigned && d.Module.Namespace != "" && !IsOpen(d.Base) && SpecialOf(d.Base) != Markup
	}
	return ExpandedName{}, false
}
