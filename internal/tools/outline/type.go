package outline

import (
	"iter"
	"math/big"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// Type is one use of a type, with what the constraints on the types around it add.
type Type struct {
	Model model.Type
	// Base is nil if the definition is not at hand.
	Base model.Type

	outline    *Outline
	inside     *Inside
	isEntered  bool
	inExternal bool
}

// Definitions yields those that have a name, on the way from the type to its base. Some may be instances.
func (t *Type) Definitions() iter.Seq[*model.Definition] {
	return func(yield func(*model.Definition) bool) {
		for ref := range model.References(t.Model) {
			isNamed := ref.Def.Origin != model.Argument && ref.Def.Name != ""
			if isNamed && !yield(ref.Def) {
				return
			}
		}
	}
}

// Name is the first of their names, or else empty.
func (t *Type) Name() string {
	for d := range t.Definitions() {
		return d.Name
	}
	return ""
}

// Builtin names the base type.
func (t *Type) Builtin() string {
	switch t.Base.(type) {
	case nil:
		return "unknown"
	case *model.Any:
		return "ANY"
	case *model.FieldType:
		return "open type"
	}
	return model.Describe(t.Base)
}

// Tags has those of the type by itself.
func (t *Type) Tags() *subtype.Tags { return t.outline.account.Tags(t.Model) }

// IsExtensible reports whether a later version may have other values. The marker of a table counts only for an open
// type, since the key that selects a row has the values of its own type.
func (t *Type) IsExtensible() bool {
	if model.IsOpen(t.Base) {
		return t.outline.account.IsExtensible(t.Model)
	}
	return t.outline.account.IsExtensible(subtype.WithoutTables(t.Model))
}

// Extent gives the values of an INTEGER, or the sizes of a string or a list, in the root and with the additions.
func (t *Type) Extent() (root, all interval.Set, hasExtent bool) {
	of := t.outline.account.Numbers
	switch kind := model.KindOf(t.Base); {
	case subtype.HasSize(t.Base) && !kinds.IsOlderTime(kind):
		of = t.outline.account.Sizes
	case kind != ast.Integer:
		return nil, nil, false
	}
	return of(t.Model, subtype.RootOnly), of(t.Model, subtype.Exact), true
}

// Bounds gives the ends of that root, or those of a REAL, in decimal. An end that there is not is empty.
func (t *Type) Bounds() (least, greatest string) {
	if model.KindOf(t.Base) == ast.Real {
		least, greatest = t.outline.account.RealBounds(t.Model)
		return scalar.PlainReal(least), scalar.PlainReal(greatest)
	}
	root, _, _ := t.Extent()
	text := func(n *big.Int) string {
		if n == nil {
			return ""
		}
		return n.String()
	}
	return text(root.Least()), text(root.Greatest())
}

// Constraints lists those that are written for the type, the innermost first. A marker that a further one does not
// inherit is left out.
func (t *Type) Constraints() (written []*model.Constrained) {
	isLast := true
	for at := model.Outermost(t.Model); at != nil; at = model.Outermost(at.Type) {
		own := *at
		switch spec := at.Constraint.Spec.(type) {
		case *model.Set:
			if !isLast {
				own.Constraint.Spec = subtype.RootOf(spec)
			}
			isLast = false
		case *model.Table, *model.Contents, *model.UserDefined:
		default:
			continue
		}
		written = append([]*model.Constrained{&own}, written...)
	}
	return written
}

// Notation gives a value on one line, without the names of its constants. An object identifier has dots.
func Notation(v model.Value) string {
	v = model.Literal(v)
	if s, isScalar := v.(*model.Scalar); isScalar && (s.Type.Kind == ast.Integer || s.Type.Kind == ast.OID) {
		return s.Text
	}
	return asn1write.WorkedOutValue(v)
}
