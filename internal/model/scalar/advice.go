package scalar

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// Advice says how a value of a type is written, for a literal that is none but shows what is meant. It is empty where
// there is nothing to add.
func Advice(literal *ast.Literal, t *model.Builtin) string {
	switch meant := itemMeant(literal, t); {
	case t.Kind == ast.Enumerated && meant != nil:
		return "an ENUMERATED value is the bare name of its item; did you mean " + meant.Identifier + "?"
	case t.Kind == ast.Enumerated:
		return "an ENUMERATED value is the bare name of its item, such as " + someItems(t)
	case t.Kind == ast.Integer && meant != nil:
		return "a named number has no quotes; did you mean " + meant.Identifier + "?"
	case t.Kind == ast.BitString && len(t.Items) > 0:
		return "write the names of the bits that are set, as in { " + cmp.Or(meant, &t.Items[0]).Identifier + " }"
	case t.Kind == ast.BitString || t.Kind == ast.OctetString:
		return "write its digits in single quotes, as in '0101'B or 'A5'H"
	case t.Kind == ast.Boolean:
		return "a BOOLEAN value is TRUE or FALSE"
	}
	return ""
}

// itemMeant finds the item whose number, or whose name in quotes, has been written.
func itemMeant(literal *ast.Literal, t *model.Builtin) *model.Item {
	if literal.Kind == ast.StringLiteral {
		return t.Item(literal.Text)
	}
	if literal.Kind != ast.NumberLiteral || t.Kind != ast.Enumerated {
		return nil
	}
	if i := slices.Index(ItemNumbers(t), literal.Text); i >= 0 {
		return &t.Items[i]
	}
	return nil
}

func someItems(t *model.Builtin) string {
	const most = 5
	var names []string
	for _, item := range t.Items[:min(len(t.Items), most)] {
		names = append(names, item.Identifier)
	}
	return strings.Join(names, ", ")
}
