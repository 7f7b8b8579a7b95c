// Package kinds sorts the constants of package ast into the families that rules are stated for.
// No other code may depend on the order of those constants, except to go through all of them.
package kinds

import (
	"iter"
	"slices"

	"github.com/asnx/asnx/ast"
)

// IsString reports whether the kind is a restricted character string type or ObjectDescriptor.
func IsString(k ast.BuiltinKind) bool { return k >= ast.ObjectDescriptor && k <= ast.VisibleString }

// IsNewerType reports whether the kind came after 2002, and so after ASN.X: a time type or an IRI type.
func IsNewerType(k ast.BuiltinKind) bool { return k >= ast.Time }

// IsOlderTime reports whether the kind is GeneralizedTime or UTCTime.
func IsOlderTime(k ast.BuiltinKind) bool { return k == ast.GeneralizedTime || k == ast.UTCTime }

// IsText reports whether SIZE, FROM and PATTERN apply to the characters of the kind.
func IsText(k ast.BuiltinKind) bool { return IsString(k) || IsOlderTime(k) }

// IsQuoted reports whether the values of the kind are written as character strings.
func IsQuoted(k ast.BuiltinKind) bool {
	return IsText(k) || IsNewerType(k)
}

// Builtins yields every built-in type.
func Builtins() iter.Seq[ast.BuiltinKind] {
	return func(yield func(ast.BuiltinKind) bool) {
		for k := ast.Boolean; k <= ast.RelativeOIDIRI; k++ {
			if !yield(k) {
				return
			}
		}
	}
}

// IsReferring reports whether an instruction makes a component refer to one that is defined elsewhere.
func IsReferring(k ast.RXERKind) bool {
	return k == ast.AttributeRef || k == ast.ComponentRef || k == ast.ElementRef || k == ast.RefAsElement
}

// IsReference reports whether an instruction is a reference instruction (RFC 4911 section 6).
func IsReference(k ast.RXERKind) bool {
	return IsReferring(k) || k == ast.RefAsType || k == ast.TypeRef
}

// DecidesForm reports whether an instruction is one of those of which a component has at most one (section 5).
func DecidesForm(k ast.RXERKind) bool {
	return IsReferring(k) || k == ast.Attribute || k == ast.Group || k == ast.SimpleContent || k == ast.TypeAsVersion
}

// IsForComponent reports whether an instruction is a component instruction (section 5).
func IsForComponent(k ast.RXERKind) bool {
	return DecidesForm(k) || k == ast.NameAs || k == ast.VersionIndicator
}

// Insertions lists the insertion instructions (section 23), the least restrictive first.
var Insertions = []ast.RXERKind{
	ast.MultiformInsertions, ast.UniformInsertions, ast.SingularInsertions, ast.HollowInsertions, ast.NoInsertions,
}

// IsInsertion reports whether an instruction is an insertion instruction.
func IsInsertion(k ast.RXERKind) bool { return slices.Contains(Insertions, k) }

// IsForChoiceOnly reports whether an instruction is an insertion instruction that a SEQUENCE or SET cannot have.
func IsForChoiceOnly(k ast.RXERKind) bool {
	return IsInsertion(k) && k != ast.NoInsertions && k != ast.HollowInsertions
}

// IsRedefinable reports whether a name is that of a built-in type that modules of 1988 define for themselves.
func IsRedefinable(name string) bool {
	kind := ast.BuiltinNamed(name)
	return kind != 0 && !IsNewerType(kind)
}
