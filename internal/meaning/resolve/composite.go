package resolve

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/parser"
)

// valueList reads braces as values. In ASN.X they are read already.
func (r *resolver) valueList(
	s *scope, n ast.Node, base model.Type, isName func(string) bool,
) ([]*ast.NamedValue, bool) {
	switch n := n.(type) {
	case *ast.Components:
		return n.Values, true
	case *ast.Braces:
		return parse(r, s, func(d *parser.Deferred) ([]*ast.NamedValue, bool) { return d.Values(n, isName) })
	}
	r.mismatch(s, n, base)
	return nil, false
}

func (r *resolver) structureValue(s *scope, n ast.Node, governor model.Type, t *model.Structure) model.Value {
	var written []*ast.NamedValue
	chosen, isChoice := n.(*ast.NamedValue)
	_, inBraces := n.(*ast.Braces)
	switch {
	case t.Kind == ast.Choice && isChoice:
		written = []*ast.NamedValue{chosen}
	case t.Kind == ast.Choice && inBraces:
		r.errorf(s, n, diagcode.BadValue, `a value of a CHOICE is written "alternative : value"`)
		return r.invalid(s, n)
	default:
		var ok bool
		// "word { ... }" is a parameterized value only if the word is defined, and is no component.
		isName := func(word string) bool {
			return !s.knows(word) || r.members(t).Index(word) >= 0 || t.Counterpart != nil
		}
		written, ok = r.valueList(s, n, r.base(governor), isName)
		if !ok {
			return r.invalid(s, n)
		}
	}
	if t.Special == model.ExternalValue && len(written) > 0 && t.Counterpart.Index(written[0].Name.Text) >= 0 {
		t = t.Counterpart // the notation of 1990
	}
	values := make([]indexedValue, 0, len(written))
	next := 0
	soFar := &model.Composite{Type: t}
	inner := *s
	inner.holders = append(slices.Clip(s.holders), soFar)
	for _, w := range written {
		at := r.memberFor(s, t, w, next)
		if at < 0 {
			return r.invalid(s, n)
		}
		component := r.members(t).Members()[at].Component
		v := r.value(inner.inside(governor, component), w.Value, component.Encoded().Type)
		values = append(values, indexedValue{at, w, v})
		soFar.Fields = append(soFar.Fields, model.NamedValue{Component: component, Value: v})
		next = at + 1
	}
	return r.assemble(s, n, t, values)
}

// memberFor finds the member that a value is for: by its name, or else, as in 1988, the next that has none.
func (r *resolver) memberFor(s *scope, t *model.Structure, v *ast.NamedValue, next int) int {
	if v.Name.Text != "" {
		if r.component(s, t, v.Name, diagcode.Undefined) == nil {
			return -1
		}
		return r.indexOf(t, v.Name)
	}
	if ref, ok := v.Value.(*ast.Reference); ok && !s.knows(ref.Name.Text) && r.members(t).Index(ref.Name.Text) >= 0 {
		r.errorf(s, v, diagcode.BadValue, "the component %s needs a value after its name", ref.Name.Text)
		return -1
	}
	rest := r.members(t).Members()[next:]
	if at := slices.IndexFunc(rest, func(m model.Member) bool { return m.Syntax.Name.Text == "" }); at >= 0 {
		return next + at
	}
	// Published specifications leave out names where only one component can come next.
	isNextDue := len(rest) > 1 && !rest[0].MayBeAbsent() && rest[0].Addition == 0
	if t.Kind == ast.Sequence && (len(rest) == 1 || isNextDue) {
		r.tolerate(s, v, diagcode.BadValue,
			"this value needs the name of its component before it; it is taken for %s", rest[0].Identifier)
		return next
	}
	r.errorf(s, v, diagcode.BadValue, "each value in a %s value needs the name of its component before it", t.Kind)
	return -1
}

type indexedValue struct {
	member int
	at     ast.Node
	value  model.Value
}

// assemble puts the values of members in the order of the type, and checks that none is repeated or missing.
func (r *resolver) assemble(s *scope, n ast.Node, t *model.Structure, values []indexedValue) model.Value {
	members := r.members(t).Members()
	order := func(a, b indexedValue) int { return a.member - b.member }
	if !slices.IsSortedFunc(values, order) && t.Kind == ast.Sequence {
		r.breachf(s, n, diagcode.BadValue, "the components of a SEQUENCE value must be in the order of the type")
	}
	slices.SortStableFunc(values, order)
	v := &model.Composite{Loc: s.at(n), Type: t, Fields: make([]model.NamedValue, len(values))}
	present := map[int]bool{}
	additions := map[int]bool{0: true}
	latest := 0
	for i, given := range values {
		m := members[given.member]
		if present[given.member] {
			r.errorf(s, given.at, diagcode.BadValue, "%s is given twice", m.Identifier)
			return r.invalid(s, n)
		}
		present[given.member] = true
		additions[m.Addition] = true
		latest = max(latest, m.Addition)
		v.Fields[i] = model.NamedValue{Component: m.Component, Value: given.value}
	}
	if t.Kind == ast.Choice {
		if len(values) != 1 {
			r.errorf(s, n, diagcode.BadValue, "a value of a CHOICE has exactly one alternative")
			return r.invalid(s, n)
		}
	} else {
		for i, m := range members {
			switch {
			case present[i] || m.MayBeAbsent():
			case additions[m.Addition]:
				r.errorf(s, n, diagcode.BadValue, "this value lacks the mandatory component %s", m.Identifier).
					Also(m.Loc, "the component is here")
				return r.invalid(s, n)
			case m.Addition < latest:
				r.breachf(s, n, diagcode.BadValue, "this value has a later extension addition, so it needs %s too",
					m.Identifier).Also(m.Loc, "the component is here")
			}
		}
	}
	if t.Special == model.QName || t.Special == model.Markup {
		if err := scalar.CheckSpecial(v); err != nil {
			r.errorf(s, n, diagcode.BadValue, "%v", err)
			return r.invalid(s, n)
		}
	}
	return v
}

func (r *resolver) collectionValue(s *scope, n ast.Node, governor model.Type, t *model.Collection) model.Value {
	item := t.Item
	written, ok := r.valueList(s, n, t, func(word string) bool { return lex.Respell(word) == item.Identifier })
	if !ok {
		return r.invalid(s, n)
	}
	v := &model.Composite{Loc: s.at(n), Type: t, Fields: make([]model.NamedValue, len(written))}
	for i, w := range written {
		notation := w.Value
		name := w.Name.Text
		switch choice, _ := r.base(item.Type).(*model.Structure); {
		case name == "" || t.NamesItem(w.Name):
		case choice != nil && choice.Kind == ast.Choice && w.Name.Expanded == nil:
			r.warnf(s, w.Name, diagcode.BareChoice,
				`a CHOICE value is read as if ":" followed the name of the alternative`)
			notation = w
		default:
			r.lackf(s, w.Name, Lack{name, t.Loc}, "the items of this %s OF are not named %s", t.Kind, name)
		}
		value := r.value(s.inside(governor, item), notation, item.Encoded().Type)
		v.Fields[i] = model.NamedValue{Component: item, Value: value}
	}
	return v
}
