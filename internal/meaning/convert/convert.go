// Package convert gives a value as one of another type, component by component (X.680 annex B).
//
// A referenced value was read with the type of its own definition, but it is encoded by the type of the place where
// it is used (RFC 4910 section 6.2).
package convert

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// Converter remembers what it has converted.
type Converter struct {
	// Base is model.Base, and Members makes a structure ready to list its members, in a model that is not finished.
	Base    func(model.Type) model.Type
	Members func(*model.Structure) *model.Structure

	known map[conversion]model.Value
}

type conversion struct {
	value model.Value
	base  model.Type
}

// Value gives a value as one of a base type, or nil if that has no such value. What is unknown stays as it is.
func (c *Converter) Value(v model.Value, base model.Type) model.Value {
	if v == nil || base == nil || model.IsOpen(base) {
		return v
	}
	switch v := v.(type) {
	case *model.Scalar:
		return convertScalar(v, base)
	case *model.Composite:
		key := conversion{v, base}
		if c.known == nil {
			c.known = map[conversion]model.Value{}
		}
		if _, known := c.known[key]; !known {
			c.known[key] = c.composite(v, base)
		}
		return c.known[key]
	case *model.Ref:
		return c.reference(v, base)
	case *model.FromObjects:
		target, isValue := v.Target.(model.Value)
		if !isValue {
			return v
		}
		copied := *v
		copied.Target = c.Value(target, base)
		if copied.Target == nil {
			return nil
		}
		return &copied
	}
	return v
}

func (c *Converter) reference(ref *model.Ref, base model.Type) model.Value {
	// An expansion is written out, with the references that it holds.
	meaning := ref.Def.Body
	if ref.Def.Origin == model.Assigned {
		meaning = ref.Def.Final
	}
	own, isKnown := meaning.(model.Value)
	if !isKnown {
		return ref
	}
	as := c.Value(own, base)
	if as == nil {
		return nil
	}
	if as == own {
		as = nil
	}
	if as == ref.As {
		return ref
	}
	copied := *ref
	copied.As = as
	return &copied
}

func convertScalar(v *model.Scalar, base model.Type) model.Value {
	b, isBuiltin := base.(*model.Builtin)
	switch {
	case !isBuiltin || !scalar.SameKind(v.Type, b):
		return nil
	case v.Type == b || (b.Kind != ast.Enumerated && b.Kind != ast.BitString):
		return v
	case b.Kind == ast.Enumerated && b.Item(v.Text) == nil:
		return nil
	}
	converted := &model.Scalar{Loc: v.Loc, Type: b, Text: v.Text}
	if b.Kind == ast.BitString && b.Items != nil {
		converted.Text = strings.TrimRight(v.Text, "0")
	}
	return converted
}

func (c *Converter) composite(v *model.Composite, base model.Type) model.Value {
	structure := model.StructureOf(base)
	list, isList := base.(*model.Collection)
	own, _ := v.Type.(*model.Structure)
	switch {
	case v.Type == base || (own != nil && structure != nil && (own == structure || own.Counterpart == structure)):
		return v
	case structure != nil && own != nil && own.Kind == structure.Kind:
		base = c.Members(structure)
	case !isList || own != nil:
		return nil
	}
	converted := &model.Composite{Loc: v.Loc, Type: base}
	for _, f := range v.Fields {
		if isList {
			f.Component = list.Item
		} else {
			f.Component = structure.Component(f.Component.Identifier)
		}
		if f.Component == nil {
			return nil
		}
		f.Value = c.Value(f.Value, c.Base(f.Component.Encoded().Type))
		if f.Value == nil {
			return nil
		}
		converted.Fields = append(converted.Fields, f)
	}
	if !isList && !putInOrder(converted, structure) {
		return nil
	}
	return converted
}

// putInOrder sorts the fields of a value as its type has them, and reports whether it has all that are mandatory.
func putInOrder(v *model.Composite, t *model.Structure) bool {
	slices.SortFunc(v.Fields, func(a, b model.NamedValue) int {
		return t.Index(a.Component.Identifier) - t.Index(b.Component.Identifier)
	})
	isMissing := func(m model.Member) bool { return !m.MayBeAbsent() && m.Addition == 0 && v.Get(m.Identifier) == nil }
	return t.Kind == ast.Choice || !slices.ContainsFunc(t.Members(), isMissing)
}

// MapsStrings reports whether the values of one string type serve as those of another. It is true for other types.
func MapsStrings(from, to ast.BuiltinKind, inConstraint bool) bool {
	isGeneral := StringFamily(from) == ast.UniversalString
	return !kinds.IsString(from) || StringFamily(from) == StringFamily(to) || (inConstraint && isGeneral)
}

// StringFamily is the same for string types whose values map to each other.
func StringFamily(k ast.BuiltinKind) ast.BuiltinKind {
	switch k {
	case ast.T61String:
		return ast.TeletexString
	case ast.ObjectDescriptor:
		return ast.GraphicString
	case ast.TeletexString, ast.GraphicString, ast.GeneralString, ast.VideotexString:
		return k
	}
	return ast.UniversalString
}
