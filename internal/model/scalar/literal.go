package scalar

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// OfLiteral gives the text of a literal, not yet canonical, if its form suits the type.
func OfLiteral(n *ast.Literal, kind ast.BuiltinKind) (string, bool) {
	switch n.Kind {
	case ast.NumberLiteral:
		return n.Text, kind == ast.Integer || kind == ast.Real
	case ast.RealLiteral:
		return n.Text, kind == ast.Real
	case ast.StringLiteral:
		return n.Text, kinds.IsQuoted(kind)
	case ast.BinaryLiteral:
		if kind == ast.OctetString {
			return BinaryToHex(n.Text), true
		}
		return n.Text, kind == ast.BitString
	case ast.HexLiteral:
		if kind == ast.BitString {
			return HexToBinary(n.Text), true
		}
		return n.Text + "0"[:len(n.Text)%2], kind == ast.OctetString
	}
	switch n.Text {
	case "TRUE", "FALSE":
		return strings.ToLower(n.Text), kind == ast.Boolean
	case "NULL":
		return "", kind == ast.Null
	case "PLUS-INFINITY":
		return "INF", kind == ast.Real
	case "MINUS-INFINITY":
		return "-INF", kind == ast.Real
	}
	return "NaN", kind == ast.Real
}
