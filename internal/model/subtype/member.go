package subtype

import "github.com/asnx/asnx/internal/model"

// MemberTypes gives the type of each member of a structure, with what the constraints on the whole say is within it:
// the table of an INSTANCE OF, and any CONTAINING.
func MemberTypes(t model.Type) []model.Type {
	s := model.StructureOf(model.Base(t))
	types := make([]model.Type, len(s.Members()))
	for i, m := range s.Members() {
		types[i] = Inherit(t, m.Component, m.Type)
	}
	add := func(position int, c model.Constraint) {
		types[position] = &model.Constrained{Loc: c.Loc, Type: types[position], Constraint: c}
	}
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		table, isTable := soleElement(at.Constraint.Spec).(*model.Table)
		if isTable && s.Special == model.InstanceParts { // X.682 annex A
			related := &model.Table{Loc: table.Loc, Set: table.Set, Paths: []*model.AtPath{{Steps: s.Components[:1]}}}
			add(0, at.Constraint)
			add(1, model.Constraint{Loc: at.Constraint.Loc, Spec: related})
		}
	}
	return types
}
