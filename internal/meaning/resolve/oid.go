package resolve

import (
	"errors"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// arcs gives an object identifier in dotted form.
func (r *resolver) arcs(s *scope, n *ast.ObjectIdentifier, relative bool) (string, bool) {
	dotted := ""
	for i, arc := range n.Arcs {
		part, ok := r.arc(s, arc, dotted, i == 0 && !relative, relative)
		if !ok || !r.afford(s, n, len(dotted), len(part)) {
			return "", false
		}
		if i > 0 {
			dotted += "."
		}
		dotted += part
	}
	err := scalar.CheckArcs(dotted, relative)
	switch {
	case dotted == "":
		err = errors.New("an object identifier needs at least one arc")
	case errors.Is(err, scalar.ErrSecondArc):
		r.breachf(s, n, diagcode.BadValue, "%v", err)
		err = nil
	}
	if err != nil {
		r.badScalar(s, n, err)
		return "", false
	}
	return dotted, true
}

func (r *resolver) arc(s *scope, arc ast.NamedNumber, parent string, mayBePrefix, relative bool) (string, bool) {
	ref, isReference := arc.Number.(*ast.Reference)
	if !isReference || arc.Name.Text != "" {
		return r.integer(s, arc.Number)
	}
	number, isWellKnown := scalar.NamedArc(parent, lex.Respell(ref.Name.Text))
	if isWellKnown && !relative && ref.Module.Text == "" {
		// A definition of the same name wins, unless it is the one being read.
		own := s.module.defined[ref.Name.Text]
		isBeingRead := own != nil && own.bodyState == working
		// Below the root only a name that is spelt as in the standard wins over a definition.
		isRespelt := strings.Contains(ref.Name.Text, "_")
		if !s.knows(ref.Name.Text) || isBeingRead || (!mayBePrefix && !isRespelt) {
			return number, true
		}
	}
	v := r.valueReference(s, ref, nil)
	final := r.final(v)
	result, ok := final.(*model.Scalar)
	switch {
	case final == nil:
		r.blocked(s, ref, v, "for an object identifier")
	case ok && result.Type.Kind == ast.RelativeOID && !relative && !strings.Contains(parent, "."):
		r.breachf(s, ref, diagcode.BadValue, "a RELATIVE-OID needs at least two arcs before it") // X.680 clause 33.5
		return result.Text, true
	case ok && (result.Type.Kind == ast.Integer || result.Type.Kind == ast.RelativeOID),
		ok && result.Type.Kind == ast.OID && mayBePrefix:
		return result.Text, true
	default:
		r.errorf(s, ref, diagcode.BadValue,
			"%s cannot stand here: an arc is an INTEGER or a RELATIVE-OID, and only the first an OBJECT IDENTIFIER",
			ref.Name.Text)
	}
	return "", false
}
