package rules

import (
	"cmp"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// subject is what the elements of a constraint apply to.
type subject struct {
	parent model.Type
	aspect ast.Aspect // Size or Alphabet within those; otherwise EachItem
	// binding is unset among exclusions, which may name values beyond the parent.
	binding bool
}

var sizeType = &model.Builtin{Kind: ast.Integer}

func (c *checker) constrained(t *model.Constrained) {
	before := len(c.Findings)
	c.constraint(&t.Constraint, subject{t.Type, ast.EachItem, true})
	set, ok := t.Constraint.Spec.(*model.Set)
	if !ok || len(c.Findings) > before {
		return
	}
	parent := model.Outermost(t.Type)
	// A lone value or range cannot be empty without an error of its own.
	mayBeEmpty := (parent != nil || isOperation(set.Root)) && model.Base(t) != nil
	if mayBeEmpty && c.values.IsEmpty(t) && (parent == nil || !c.values.IsEmpty(parent)) {
		c.Errorf(t.Constraint.Loc, diagcode.BadConstraint, "this constraint leaves the type without any value")
	}
}

func (c *checker) constraint(constraint *model.Constraint, at subject) {
	if x := constraint.Exception; x != nil && model.Outermost(x.Type) != nil {
		c.value(x.Type, x.Value)
	} else if x != nil && model.KindOf(x.Type) == ast.Integer {
		if v, ok := model.Final(x.Value).(*model.Scalar); ok && v.Type.Kind != ast.Integer {
			c.Warnf(x.Value.Where(), diagcode.BadValue,
				`a value that is not an INTEGER needs its type after "!", as in "Type : value"`)
		}
	}
	base := model.Base(at.parent)
	switch spec := constraint.Spec.(type) {
	case *model.Set:
		if base != nil {
			c.element(spec.Root, at, base)
			c.element(spec.Additions, at, base)
		}
	case *model.Contents:
		kind := model.KindOf(base)
		isPlainBits := kind == ast.BitString && base.(*model.Builtin).Items == nil
		if base != nil && kind != ast.OctetString && !isPlainBits {
			c.Errorf(spec.Loc, diagcode.BadConstraint,
				"a contents constraint needs an OCTET STRING, or a BIT STRING without named bits")
		}
	case *model.Table:
		c.table(spec, at.parent)
	}
}

func (c *checker) table(t *model.Table, parent model.Type) {
	c.unique(t.Set)
	own := subtype.FieldTypeOf(parent)
	for _, path := range t.Paths {
		target := path.Steps[len(path.Steps)-1]
		other := subtype.FieldTypeOf(target.Type)
		switch {
		case model.Base(target.Type) == nil:
		case other == nil:
			c.Errorf(path.Loc, diagcode.AtPath, "%s cannot select objects, since its type is not a field of a class",
				target.Identifier).Also(target.Loc, "it is here")
		case own != nil && !sameClass(own.Class, other.Class):
			c.Errorf(path.Loc, diagcode.AtPath,
				"%s cannot select objects of this class, since its type is a field of another", target.Identifier).
				Also(target.Loc, "it is here")
		}
	}
}

func sameClass(a, b model.Node) bool {
	x, first := model.Final(a).(*model.Class)
	y, second := model.Final(b).(*model.Class)
	return !first || !second || x.Resembles(y)
}

// element follows table 9 of X.680.
func (c *checker) element(n model.Node, at subject, base model.Type) {
	kind := model.KindOf(base)
	isText := kinds.IsText(kind)
	require := func(applies bool, what string) bool {
		if applies {
			return true
		}
		f := c.Errorf(n.Where(), diagcode.BadConstraint, "%s does not apply to %s", what, model.Describe(base))
		if item, ok := c.itemType.(*model.Constrained); ok && what == "SIZE" && item.Type == at.parent {
			f.Hint("here it constrains each item; the size of a list comes before OF, as in SEQUENCE (SIZE (1..4)) OF")
		}
		return false
	}
	switch n := n.(type) {
	case *model.SetOperation:
		for i, operand := range n.Operands {
			c.element(operand, subject{at.parent, at.aspect, at.binding && (n.Operator != ast.Except || i == 0)}, base)
		}
	case *model.Range:
		if require(kind == ast.Integer || kind == ast.Real || kinds.IsNewerType(kind) ||
			at.aspect == ast.Alphabet, "a range") {
			c.valueRange(n, at)
		}
	case *model.Nested:
		collection, _ := base.(*model.Collection)
		switch {
		case n.Aspect == ast.EachItem:
			c.constraint(&n.Constraint, subject{collection.Item.Type, ast.EachItem, at.binding})
		case n.Aspect == ast.Alphabet && require(isText, "FROM"):
			c.constraint(&n.Constraint, subject{at.parent, ast.Alphabet, at.binding})
		case n.Aspect == ast.Size && require(subtype.HasSize(base) || kind == ast.CharacterString, "SIZE"):
			c.constraint(&n.Constraint, subject{sizeType, ast.Size, at.binding})
		}
	case *model.Includes:
		other := model.Base(n.Type)
		isAlphabet := at.aspect == ast.Alphabet && kinds.IsString(model.KindOf(other))
		if other != nil && !n.Open && !model.IsOpen(base) && !scalar.SameKind(base, other) && !isAlphabet {
			c.Errorf(n.Loc, diagcode.BadConstraint,
				"%s cannot be a subtype of %s", model.Describe(other), model.Describe(base))
		}
	case *model.WithComponents:
		c.withComponents(n, at, base)
	case *model.Pattern:
		if text, known := model.TextOf(n.Value); require(isText || kind == ast.CharacterString, "PATTERN") && known {
			if _, err := subtype.Compile(text); err != nil {
				c.Warnf(n.Loc, diagcode.BadConstraint, "values are not checked against this pattern: %v", err)
			}
		}
	case *model.Settings:
		require(kinds.IsNewerType(kind), "SETTINGS")
	case model.Value:
		c.permitted(n, at)
	}
}

func (c *checker) valueRange(r *model.Range, at subject) {
	for _, end := range []struct {
		value model.Value
		open  bool
	}{{r.Low, r.LowOpen}, {r.High, r.HighOpen}} {
		if text, known := model.TextOf(end.value); known && at.aspect == ast.Alphabet && scalar.Length(text) != 1 {
			c.Errorf(end.value.Where(), diagcode.BadConstraint,
				"each end of a range of characters is a single character")
			return
		} else if known && !end.open {
			c.permitted(end.value, at)
		}
	}
	order, ok := subtype.Compare(r.Low, r.High)
	isOpen := r.LowOpen || r.HighOpen
	isReversed := ok && (order > 0 || (order == 0 && isOpen))
	if isReversed || c.values.IsEmptyRange(r) {
		c.Errorf(r.Loc, diagcode.BadConstraint, "this range is empty")
	}
}

// permitted checks that a value in a constraint is one of the parent type (X.680 clauses 51.2 and 51.4).
func (c *checker) permitted(v model.Value, at subject) {
	// The parent's own values have been checked against those further out.
	const nearest = 8
	switch text, _ := model.TextOf(v); {
	case at.aspect == ast.Size && text != "" && text[0] == '-':
		c.Errorf(v.Where(), diagcode.BadConstraint, "a size cannot be negative")
	case at.aspect == ast.EachItem && at.binding:
		violated := c.values.ViolatedWithin(at.parent, v, subtype.RootOnly, nearest)
		if violated == nil {
			return
		}
		f := c.Errorf(v.Where(), diagcode.Violation, "%s is not a value of the type that is being constrained",
			source.Excerpt(cmp.Or(text, v.Where().Written()))).
			Also(violated.Loc, "this constraint rules it out")
		if subtype.HasMarker(violated.Spec) {
			f.Hint("a type that is constrained further keeps only its root, without its extension additions")
		}
	}
}
