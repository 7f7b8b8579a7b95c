package model

import (
	"slices"
	"strings"
)

// VagueXMLNames are those of X.680 table 4 that many types share.
var VagueXMLNames = []string{"SEQUENCE", "SET", "CHOICE", "ENUMERATED", "SEQUENCE_OF", "SET_OF", "OPEN_TYPE"}

// XMLNames lists the names that XML value notation may have for a type, the right one first (X.680 clause 14.2).
func XMLNames(t Type) (names []string) {
	base := Base(t)
	for ; t != nil && t != base; t = Inner(t) {
		if ref, isReference := t.(*Ref); isReference && ref.Def.Origin != Argument {
			names = append(names, ref.Def.Name, ref.Def.Module.Name+"."+ref.Def.Name)
		}
	}
	switch {
	case IsOpen(base):
		return append(names, "OPEN_TYPE")
	case StructureOf(base) != nil && StructureOf(base) != base:
		names = append(names, "SEQUENCE")
	}
	return append(names, strings.NewReplacer(" ", "_", "-", "_").Replace(Describe(base)))
}

// WithoutXMLEscape removes the low line before a reference that starts with "XML" (X.680 clause 14.2).
func WithoutXMLEscape(name string) string {
	if strings.HasPrefix(name, "_XML") {
		return name[1:]
	}
	return name
}

// IsXMLName reports whether XML value notation may name an element so for a type.
func IsXMLName(name string, t Type) bool {
	return slices.Contains(XMLNames(t), WithoutXMLEscape(name))
}
