package resolve

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/kinds"
	"github.com/asnx/asnx/internal/syntax/lex"
)

func (r *resolver) deferConstraint(s *scope, n *ast.Constraint, t *model.Constrained) {
	t.Constraint.Loc = s.at(n)
	if o := r.omission(s, n, ast.OmittedConstraint); o != nil {
		n = &ast.Constraint{Span: n.Span, Spec: o}
	}
	r.later(&t.Constraint.Loc, func() { r.constraintOn(s, n, &t.Constraint, t.Type, true) })
}

// valueSet gives a value set as the constrained type that it is equivalent to (X.680 clause 16.8).
// Only that of an assignment has a place in ASN.X to mark a member that is left out.
func (r *resolver) valueSet(s *scope, n ast.Node, governor model.Type, isAssigned bool) model.Type {
	if governor == nil {
		return r.invalid(s, n)
	}
	t := &model.Constrained{Loc: s.at(n), Type: governor}
	t.Constraint.Loc = t.Loc
	r.later(&t.Constraint.Loc, func() {
		switch n.(type) {
		case *ast.Braces, *ast.ElementSet:
			if set, ok := r.parseSet(s, n); ok {
				if isAssigned {
					set = r.memberParts(s, set, false)
				}
				t.Constraint.Spec = r.valueElements(s, set, governor, true)
			}
		case ast.Type: // the braces are often left out around the name of a set
			t.Constraint.Spec = r.valueElements(s, &ast.ElementSet{Span: n.Extent(), Root: n}, governor, true)
		default:
			r.wrongKind(s, n, model.ValueSetKind)
		}
	})
	return t
}

// constraintOn resolves a constraint. whole is unset below WITH COMPONENTS, where a type may include itself.
func (r *resolver) constraintOn(s *scope, n *ast.Constraint, c *model.Constraint, parent model.Type, whole bool) {
	c.Loc = s.at(n)
	switch spec := n.Spec.(type) {
	case *ast.ElementSet:
		if b, ok := spec.Root.(*ast.Braces); ok && !spec.Extensible && r.isTable(s, b, parent) {
			c.Spec = r.table(s, &ast.Table{Span: b.Span, Set: b}, parent)
		} else {
			c.Spec = r.valueElements(s, spec, parent, whole)
		}
	case *ast.Table:
		c.Spec = r.table(s, spec, parent)
	case *ast.Omission:
		c.Spec = r.omitted(s, spec)
	case *ast.UserDefined:
		c.Spec = r.userDefined(s, spec)
	case *ast.Contents:
		contents := &model.Contents{Loc: s.at(spec)}
		c.Spec = contents
		if spec.Type != nil {
			contents.Type = r.typ(s, spec.Type)
		}
		if spec.EncodedBy != nil {
			contents.EncodedBy = r.value(s, spec.EncodedBy, r.builtin(ast.OID))
		}
	}
	c.Exception = r.exception(s, n.Exception)
}

func (r *resolver) exception(s *scope, n *ast.Exception) *model.Exception {
	if n == nil {
		return nil
	}
	e := &model.Exception{Type: r.builtin(ast.Integer)}
	if n.Type != nil {
		e.Type = r.typ(s, n.Type)
	} else if ref, ok := n.Value.(*ast.Reference); ok {
		// ASN.X says INTEGER, whatever the type of the value is.
		e.Value = r.valueReference(s, ref, nil)
		return e
	}
	e.Value = r.value(s, n.Value, e.Type)
	return e
}

// elements resolves a set, with the given function for whatever is not a set operation.
func (r *resolver) elements(s *scope, n *ast.ElementSet, leaf func(ast.Node) model.Node) *model.Set {
	var element func(ast.Node) model.Node
	element = func(n ast.Node) model.Node {
		if o, ok := n.(*ast.Omission); ok {
			return r.omitted(s, o)
		}
		written, ok := n.(*ast.SetOperation)
		if n == nil {
			return nil
		}
		if !ok {
			return leaf(n)
		}
		operation := &model.SetOperation{
			Loc: s.at(n), Operator: written.Operator, Operands: make([]model.Node, len(written.Operands)),
		}
		for i, operand := range written.Operands {
			operation.Operands[i] = element(operand)
		}
		return operation
	}
	return &model.Set{Loc: s.at(n), Root: element(n.Root), Extensible: n.Extensible, Additions: element(n.Additions)}
}

func (r *resolver) valueElements(s *scope, n *ast.ElementSet, parent model.Type, whole bool) *model.Set {
	if n.Root == nil {
		r.errorf(s, n, diagcode.Unexpected, `a value set needs something before its "..."`)
	}
	if !s.inConstraint {
		inner := *s
		inner.inConstraint = true
		s = &inner
	}
	return r.elements(s, n, func(element ast.Node) model.Node { return r.subtypeElement(s, element, parent, whole) })
}

func (r *resolver) subtypeElement(s *scope, n ast.Node, parent model.Type, whole bool) model.Node {
	r.spend(s.instance, nodesPerType)
	if r.lacksSize(s, n, parent) {
		r.errorf(s, n, diagcode.BadConstraint, "numbers are not values of %s; for its length, write (SIZE (%s))",
			model.Describe(r.base(parent)), source.Excerpt(s.at(n).Written()))
		return r.invalid(s, n)
	}
	switch n := n.(type) {
	case *ast.Range:
		end := func(v ast.Value) model.Value {
			if v == nil {
				return nil
			}
			return r.value(s, v, parent)
		}
		return &model.Range{
			Loc: s.at(n), Low: end(n.Low), High: end(n.High), LowOpen: n.LowOpen, HighOpen: n.HighOpen, Parent: parent,
		}
	case *ast.Nested:
		return r.nested(s, n, parent, whole)
	case *ast.WithComponents:
		return r.withComponents(s, n, parent)
	case *ast.Pattern:
		return &model.Pattern{Loc: s.at(n), Value: r.value(s, n.Value, r.builtin(ast.UniversalString))}
	case *ast.Settings:
		r.warnf(s, n, diagcode.NoForm, "SETTINGS has no ASN.X form; it is kept in an annotation")
		return &model.Settings{Loc: s.at(n), Text: n.Text}
	case *ast.Includes:
		return r.includes(s, n, r.typ(s, n.Type), n.Open, whole)
	case *ast.Expansion, *ast.FromObjects:
		return r.value(s, n, parent)
	}
	if r.denotesValue(s, n, parent) {
		return r.value(s, n, parent)
	}
	base := r.base(parent)
	if base == nil && r.blocker(parent) == nil {
		// ASN.X writes a type under an open type in another way.
		r.giveUp(s, n, r.needOf(parent))
	}
	return r.includes(s, n, r.typ(s, n), model.IsOpen(base), whole)
}

// lacksSize recognises a number, or a range of them, that constrains a string or a list.
func (r *resolver) lacksSize(s *scope, n ast.Node, parent model.Type) bool {
	var ends []ast.Value
	switch n := n.(type) {
	case *ast.Range:
		ends = []ast.Value{n.Low, n.High}
	case *ast.Literal:
		ends = []ast.Value{n}
	default:
		return false
	}
	base := r.base(parent)
	kind := model.KindOf(base)
	_, isList := base.(*model.Collection)
	hasSize := isList || kind == ast.BitString || kind == ast.OctetString || kinds.IsString(kind)
	return hasSize && !r.readsASNX() && slices.ContainsFunc(ends, func(end ast.Value) bool {
		if end == nil {
			return false
		}
		_, isNumber := r.integer(s.onTrial(), end)
		return isNumber
	})
}

// denotesValue tells a single value from a contained subtype.
func (r *resolver) denotesValue(s *scope, n ast.Node, parent model.Type) bool {
	switch n := n.(type) {
	case *ast.Literal:
		return n.Text != "NULL" || !model.IsOpen(r.base(parent))
	case *ast.Reference:
		if n.Fields != nil {
			return r.informationKind(s, n) == model.ValueKind
		}
		dummy := s.dummy(n.Name.Text)
		isValueDummy := dummy != nil && r.kind(dummy) == model.ValueKind
		return !lex.IsUpper(n.Name.Text) || isValueDummy || namesItem(s, n, r.base(parent))
	}
	_, isValue := n.(ast.Value)
	return isValue
}

func (r *resolver) includes(s *scope, n ast.Node, t model.Type, open, whole bool) model.Node {
	included := &model.Includes{Loc: s.at(n), Type: t, Open: open}
	if whole && !open && r.Complete {
		before := r.cycles
		r.base(t)

		for c := model.Outermost(t); c != nil && r.cycles == before && r.settle(&c.Constraint.Loc); {
			c = model.Outermost(c.Type)
		}
		if r.cycles != before {
			invalid := r.invalid(s, n)
			invalid.Cyclic = included
			return invalid
		}
	}
	return included
}

func (r *resolver) nested(s *scope, n *ast.Nested, parent model.Type, whole bool) model.Node {
	governor := parent
	base := r.base(parent)
	switch n.Aspect {
	case ast.Size:
		governor = r.builtin(ast.Integer)
	case ast.Alphabet:
		if kind := model.KindOf(base); !kinds.IsString(kind) && !kinds.IsNewerType(kind) {
			governor = r.builtin(ast.UniversalString)
		}
	case ast.EachItem:
		collection, ok := base.(*model.Collection)
		if !ok {
			return r.inapplicable(s, n, "WITH COMPONENT", parent, base)
		}
		governor = collection.Item.Type
		whole = false
	}
	nested := &model.Nested{Loc: s.at(n), Aspect: n.Aspect}
	r.constraintOn(s, n.Constraint, &nested.Constraint, governor, whole)
	return nested
}

func (r *resolver) inapplicable(s *scope, n ast.Node, what string, parent, base model.Type) model.Node {
	if base == nil {
		r.blocked(s, n, parent, "to read this constraint")
	} else {
		r.errorf(s, n, diagcode.BadConstraint, "%s does not apply to %s", what, model.Describe(base))
	}
	return r.invalid(s, n)
}

func (r *resolver) withComponents(s *scope, n *ast.WithComponents, parent model.Type) model.Node {
	base := r.base(parent)
	structure := model.StructureOf(base)
	switch kind := model.KindOf(base); {
	case kind == ast.Real:
		structure = r.preludeStructure("Real-Parts")
	case kind == ast.Duration || kind == ast.Time:
		structure = r.preludeStructure("Duration-Parts")
	case structure == nil:
		return r.inapplicable(s, n, "WITH COMPONENTS", parent, base)
	}
	w := &model.WithComponents{Loc: s.at(n), Of: structure, Partial: n.Partial}
	for _, written := range n.Components {
		named := model.NamedConstraint{
			Loc: s.at(written.Name), Component: r.component(s, structure, written.Name, diagcode.Undefined),
			Presence: written.Presence,
		}
		if named.Component == nil {
			continue
		}
		if written.Constraint != nil {
			named.Constraint = &model.Constraint{}
			// An @ path in here starts from the type whose components are constrained.
			r.constraintOn(s.within(structure), written.Constraint, named.Constraint, named.Component.Type, false)
		}
		w.Components = append(w.Components, named)
	}
	return w
}

func (r *resolver) userDefined(s *scope, n *ast.UserDefined) model.Node {
	u := &model.UserDefined{Loc: s.at(n), Comment: n.Comment}
	for _, written := range n.Parameters {
		p := model.UserParameter{Kind: r.typeOrClass(s, written.Governor, false)}
		if ref, ok := written.Governor.(*ast.Reference); ok && written.Value == nil && ref.Fields == nil {
			// Published specifications also give a value, an object or a set without its governor.
			e := r.target(s, ref)
			if kind := r.kind(e); kind == model.ObjectSetKind || kind == model.ObjectKind || kind == model.ValueKind {
				p = model.UserParameter{Kind: kind, Governor: r.head(e)}
				p.Setting = r.setting(s, ref, kind, p.Governor, nil)
				u.Parameters = append(u.Parameters, p)
				continue
			}
		}
		p.Governor = r.setting(s, written.Governor, p.Kind, nil, nil)
		if written.Value != nil && p.Kind != model.Unknown {
			isSet := written.IsSet || (!r.readsASNX() && r.isSet(s, written.Value, p))
			switch {
			case p.Kind == model.ClassKind && isSet:
				p.Kind = model.ObjectSetKind
			case p.Kind == model.ClassKind:
				p.Kind = model.ObjectKind
			case isSet:
				p.Kind = model.ValueSetKind
			default:
				p.Kind = model.ValueKind
			}
			p.Setting = r.setting(s, written.Value, p.Kind, p.Governor, nil)
		}
		u.Parameters = append(u.Parameters, p)
	}
	return u
}

// isSet decides for "Governor : x", where only the notation tells a set from a single value or object.
func (r *resolver) isSet(s *scope, n ast.Value, p model.UserParameter) bool {
	switch n := n.(type) {
	case *ast.Reference:
		if n.Fields != nil {
			kind := r.informationKind(s, n)
			return kind == model.ObjectSetKind || kind == model.ValueSetKind
		}
		return lex.IsUpper(n.Name.Text)
	case *ast.Braces:
		// The same braces can be a value or a set of them; what does not read as a value is taken for a set.
		attempt := s.onTrial()
		if p.Kind == model.TypeKind {
			r.value(attempt, n, p.Governor.(model.Type))
		} else if class, ok := r.final(p.Governor).(*model.Class); ok {
			r.parseObject(attempt, n, class)
		}
		return attempt.trial.failed
	}
	return false
}
