// Package usage finds the types of a specification that are messages, as far as references can tell.
package usage

import (
	"slices"

	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// Unused lists the types of some modules that nothing else in them uses.
func Unused(modules []*model.Module) []*model.Definition {
	isUsed := map[*model.Definition]bool{}
	for _, m := range modules {
		for _, user := range slices.Concat(m.Definitions, m.Templates) {
			eachUse(user, func(d *model.Definition) { isUsed[d] = true })
		}
	}
	return slices.DeleteFunc(TypesOf(modules), func(d *model.Definition) bool {
		return isUsed[d] || d.Kind != model.TypeKind
	})
}

// eachUse visits the other definitions that one refers to.
func eachUse(user *model.Definition, visit func(*model.Definition)) {
	model.Expanded([]model.Node{user}, func(n model.Node) {
		if ref, ok := n.(*model.Ref); ok && ref.Def != user {
			visit(ref.Def)
		}
	})
}

// TypesOf lists all the types and sets of values of some modules.
func TypesOf(modules []*model.Module) (types []*model.Definition) {
	for _, m := range modules {
		for _, d := range m.Definitions {
			if d.Kind.IsType() {
				types = append(types, d)
			}
		}
	}
	return types
}

// Entries lists types from which all the others of some modules are reached. After the unused ones come those that
// only values or objects use, such as the arguments of operations, with the sets of values, and then
// the first of each ring that is left.
func Entries(modules []*model.Module) []*model.Definition {
	r := reach{}
	entries := Unused(modules)
	r.add(entries...)
	rest := slices.DeleteFunc(TypesOf(modules), r.has)
	isInner := map[*model.Definition]bool{}
	for _, user := range rest {
		eachUse(user, func(d *model.Definition) { isInner[d] = true })
	}
	for _, takesInner := range []bool{false, true} {
		for _, d := range rest {
			if !r.has(d) && isInner[d] == takesInner {
				entries = append(entries, d)
				r.add(d)
			}
		}
	}
	return entries
}

// reach holds the definitions that some types lead to.
type reach map[*model.Definition]bool

func (r reach) has(d *model.Definition) bool { return r[d] }

// add follows an object only to the fields that are taken from it, since no message has the others.
func (r reach) add(types ...*model.Definition) {
	sets := model.ObjectSets{}
	var waiting []model.Node
	take := func(d *model.Definition) {
		if !r[d] && d.Kind.IsType() && d.Body != nil {
			waiting = append(waiting, d.Body)
		}
		r[d] = true
	}
	var visit func(model.Node)
	visit = func(n model.Node) {
		switch n := n.(type) {
		case *model.Ref:
			take(n.Def)
		case *model.FieldType, *model.FromObjects:
			if inner := model.Inner(n.(model.Type)); inner != nil && inner != n {
				visit(inner)
			}
			return
		case *model.Constrained:
			if table, isTable := n.Constraint.Spec.(*model.Table); isTable {
				waiting = append(waiting, cellsOf(sets, n, table)...)
				visit(n.Type)
				return
			}
		case model.Value:
			return
		}
		model.Children(n, visit)
	}
	for _, d := range types {
		take(d)
	}
	seen := map[model.Node]bool{}
	for len(waiting) > 0 {
		next := waiting[0]
		waiting = waiting[1:]
		if !seen[next] {
			seen[next] = true
			visit(next)
		}
	}
}

func cellsOf(sets model.ObjectSets, t model.Type, table *model.Table) (cells []model.Node) {
	field := subtype.FieldTypeOf(t)
	if field == nil {
		return nil
	}
	for _, specific := range subtype.TypesIn(sets, sets.Of(table.Set).Objects, field.Fields) {
		cells = append(cells, specific)
	}
	return cells
}
