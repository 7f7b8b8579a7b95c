// Package words takes names from notation by its spelling alone.
package words

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// Identifier makes up the identifier of a component that has none.
func Identifier(t ast.Type) string {
	var name string
	switch t := t.(type) {
	case *ast.Prefixed:
		return Identifier(t.Type)
	case *ast.Constrained:
		return Identifier(t.Type)
	case *ast.Selection:
		return t.Alternative.Text
	case *ast.Reference:
		name = t.Name.Text
	case *ast.Builtin:
		name = t.Kind.String()
	case *ast.Structure:
		name = t.Kind.String()
	case *ast.Collection:
		name = t.Kind.String() + " OF"
	case *ast.InstanceOf:
		name = "INSTANCE OF"
	default:
		name = "ANY"
	}
	if lex.IsAllCaps(name) {
		name = strings.ToLower(name)
	}
	return lex.Uncapitalize(strings.ReplaceAll(name, " ", "-"))
}

// OfForeignSections gives the words in the sections of a module for other encodings, or nil.
func OfForeignSections(m *ast.Module) (words map[string]bool) {
	for _, section := range m.Sections {
		foreign, isForeign := section.(*ast.Foreign)
		if !isForeign {
			continue
		}
		for t := range lex.Tokens(foreign.Text) {
			if words == nil {
				words = map[string]bool{}
			}
			words[t.Text] = true
		}
	}
	return words
}
