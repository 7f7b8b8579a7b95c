package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// value reads notation as a value of a type. The type is nil after an error.
func (r *resolver) value(s *scope, n ast.Node, t model.Type) model.Value {
	r.spend(s.instance, 1)
	v := r.anyValue(s, n, t)
	r.times.Note(t, v)
	return v
}

func (r *resolver) anyValue(s *scope, n ast.Node, t model.Type) model.Value {
	switch n := n.(type) {
	case *ast.Reference:
		return r.valueReference(s, n, t)
	case *ast.FromObjects:
		return r.valueFromObject(s, n, t)
	case *ast.Expansion:
		return r.inLine(s, n, model.ValueKind, t)
	case *ast.Omission:
		return r.omitted(s, n)
	case *ast.Encoded:
		return r.encoded(s, n, t)
	}
	if _, ok := n.(ast.Value); !ok {
		return r.wrongKind(s, n, model.ValueKind)
	}
	base := r.base(t)
	if base == nil {
		return r.untyped(s, n, t)
	}
	if s.module.tables != nil && model.IsOpen(base) {
		if v := r.loneOpenValue(s, n, t); v != nil {
			return v
		}
	}
	if open, ok := n.(*ast.OpenValue); ok {
		return r.openValue(s, open, t, base)
	}
	if structure := model.StructureOf(base); structure != nil {
		return r.structureValue(s, n, t, structure)
	}
	switch base := base.(type) {
	case *model.Collection:
		return r.collectionValue(s, n, t, base)
	case *model.Builtin:
		return r.builtinValue(s, n, t, base)
	}
	return r.untypedOpenValue(s, n, t)
}

func (r *resolver) mismatch(s *scope, n ast.Node, base model.Type) *model.Invalid {
	written := source.Excerpt(s.at(n).Written())
	f := r.errorf(s, n, diagcode.BadValue, "%s is not a value of %s", written, model.Describe(base))
	literal, isLiteral := n.(*ast.Literal)
	if b, isBuiltin := base.(*model.Builtin); isLiteral && isBuiltin && !s.isTrial() {
		if advice := scalar.Advice(literal, b); advice != "" {
			f.Hint("%s", advice)
		}
	}
	return r.invalid(s, n)
}

// untyped reads a value whose type is in a missing module, if its character data is the same under any type.
func (r *resolver) untyped(s *scope, n ast.Node, t model.Type) model.Value {
	if literal, ok := n.(*ast.Literal); ok && t != nil && r.blocker(t) != nil {
		kind := map[string]ast.BuiltinKind{"TRUE": ast.Boolean, "FALSE": ast.Boolean, "NULL": ast.Null}[literal.Text]
		if literal.Kind == ast.NumberLiteral {
			kind = ast.Integer
		}
		if kind != 0 && literal.Kind != ast.StringLiteral {
			return r.value(s, n, r.builtin(kind))
		}
	}
	r.blocked(s, n, t, "to read this value")
	return r.invalid(s, n)
}

func (r *resolver) encoded(s *scope, n *ast.Encoded, t model.Type) model.Value {
	decoded := &model.Decoded{Loc: s.at(n)}
	r.literals = append(r.literals, func() {
		if r.base(t) == nil && (t == nil || r.blocker(t) == nil) {
			return
		}
		decoded.Value = r.Decode(n, t, func(nested ast.Value, governor model.Type) model.Value {
			return r.value(s, nested, governor)
		})
		if decoded.Value == nil {
			r.blocked(s, n, t, "to read this value")
		}
	})
	return decoded
}

func (r *resolver) openValue(s *scope, n *ast.OpenValue, t, base model.Type) model.Value {
	specific := r.typ(s, n.Type)
	v := r.value(s, n.Value, specific)
	if !model.IsOpen(base) {
		// Published specifications write "Type : value" under a type field that an object has fixed.
		if own := r.base(specific); own != nil && !scalar.SameKind(own, base) {
			return r.mismatch(s, n, base)
		}
		r.breachf(s, n, diagcode.BadValue,
			`"Type : value" is for an open type, and this is %s`, model.Describe(r.base(t)))
	}
	return &model.OpenValue{Loc: s.at(n), Type: specific, Value: v}
}

func (r *resolver) valueReference(s *scope, n *ast.Reference, t model.Type) model.Value {
	if n.Fields != nil {
		return r.valueFromObject(s, n, t)
	}
	name := n.Name.Text
	base := r.base(t)
	b, _ := base.(*model.Builtin)
	if open := r.typeBeforeBraces(s, n, base); open != nil {
		return r.openValue(s, open, t, base)
	}
	if n.Module.Text == "" && n.Qualified == nil && (!lex.IsUpper(name) || namesItem(s, n, base)) {
		choice, _ := base.(*model.Structure)
		switch {
		case b != nil && b.Kind != ast.BitString && n.Arguments == nil && b.Item(name) != nil:
			v := r.itemValue(s, n, b, b.Item(name))
			if isInvalid(v) {
				r.giveUp(s, n, r.needOf(t))
			}
			return v
		case s.knows(name):
		case choice != nil && choice.Kind == ast.Choice && n.Arguments != nil && choice.Index(name) >= 0:
			r.warnf(s, n.Name, diagcode.BareChoice,
				`a CHOICE value is read as if ":" followed the name of the alternative`)
			return r.value(s, &ast.NamedValue{
				Span: n.Span, Name: ast.ComponentName{Name: n.Name}, Value: n.Arguments,
			}, t)
		case b != nil && b.Kind == ast.BitString && b.Item(name) != nil:
			r.errorf(s, n, diagcode.BadValue, "the names of the bits that are set stand in braces: write { %s }", name)
			return r.invalid(s, n)
		case model.IsOpen(base) && r.onlyType(s, t) != nil:
			return r.untypedOpenValue(s, n, t)
		case base == nil && t != nil:
			r.blocked(s, n, t, "to read this value")
			return r.invalid(s, n)
		case b != nil && b.Kind != ast.BitString && b.Items != nil && !s.module.Syntax.Incomplete && !r.readsASNX():
			r.noItem(s, n.Name, b)
			return r.invalid(s, n)
		}
	}
	ref, ok := r.reference(s, n, model.ValueKind)
	if !ok {
		return r.invalid(s, n)
	}
	if b != nil {
		ref.Shadowed = b.Item(name) != nil
	}
	e := r.entity(ref.Def)
	if _, isXML := e.body.(*ast.XMLValue); isXML {
		r.force(e)
	}
	own, _ := r.head(e).(model.Type)
	return r.usedAs(s, n, ref, own, t)
}

// namesItem recognises an item that has a capital first letter, where no definition has its name.
func namesItem(s *scope, n *ast.Reference, base model.Type) bool {
	b, isBuiltin := base.(*model.Builtin)
	return isBuiltin && !s.knows(n.Name.Text) && b.Item(n.Name.Text) != nil
}

// typeBeforeBraces reads "Type { ... }" under an open type as if it had a colon, unless the type takes parameters.
func (r *resolver) typeBeforeBraces(s *scope, n *ast.Reference, base model.Type) *ast.OpenValue {
	if n.Arguments == nil || !lex.IsUpper(n.Name.Text) || !model.IsOpen(base) {
		return nil
	}
	name := &ast.Reference{Span: ast.Span{Start: n.Start, End: n.Name.End}, Module: n.Module, Name: n.Name}
	if e := r.lookup(s.onTrial(), name); e == nil || e.parameters() != nil {
		return nil
	}
	r.warnf(s, name, diagcode.UntypedValue, `this is read as if ":" followed the type`)
	return &ast.OpenValue{Span: n.Span, Type: name, Value: n.Arguments}
}

func (r *resolver) noItem(s *scope, name ast.Name, b *model.Builtin) {
	f := r.lackf(s, name, Lack{name.Text, b.Loc}, "%s is not one of the names that the %s gives", name.Text, b.Kind)
	f.Also(b.Loc, "the type is here")
	f.Suggest(name.Text, r.nearMisses(func() (names []string) {
		for i := range b.Items {
			names = append(names, b.Items[i].Identifier)
		}
		return names
	}))
}

func (r *resolver) itemValue(s *scope, n ast.Node, b *model.Builtin, item *model.Item) model.Value {
	if b.Kind == ast.Enumerated {
		return &model.Scalar{Loc: s.at(n), Type: b, Text: item.Identifier}
	}
	if !r.settle(&item.Loc) || item.Number == "" {
		return r.invalid(s, n)
	}
	return &model.Scalar{Loc: s.at(n), Type: b, Text: item.Number}
}

func (r *resolver) valueFromObject(s *scope, n ast.Node, t model.Type) model.Value {
	from, ok := r.informationOfKind(s, n, model.ValueKind).(*model.FromObjects)
	if !ok {
		return r.invalid(s, n)
	}
	last := from.Fields[len(from.Fields)-1]
	r.settle(&last.Loc)
	own, _ := last.Governor.(model.Type)
	return r.usedAs(s, n, from, own, t)
}
