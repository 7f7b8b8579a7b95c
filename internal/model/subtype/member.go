package subtype

import "github.com/asnx/asnx/internal/model"

// MemberTypes gives the type of each member of a structure, with what the constraints on the whole say is within it:
// the table of an INSTANCE OF, and any CONTAINING in a WITH COMPONENTS that every value must meet.
func MemberTypes(t model.Type) []model.Type {
	base := model.Base(t)
	s := model.StructureOf(base)
	types := make([]model.Type, len(s.Members()))
	for i, m := range s.Members() {
		types[i] = m.Type
	}
	add := func(position int, c model.Constraint) {
		types[position] = &model.Constrained{Loc: c.Loc, Type: types[position], Constraint: c}
	}
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		switch spec := soleElement(at.Constraint.Spec).(type) {
		case *model.Table:
			if s.Special == model.InstanceParts { // X.682 annex A
				related := &model.Table{Loc: spec.Loc, Set: spec.Set, Paths: []*model.AtPath{{Steps: s.Components[:1]}}}
				add(0, at.Constraint)
				add(1, model.Constraint{Loc: at.Constraint.Loc, Spec: related})
			}
		case *model.WithComponents:
			for _, named := range spec.Components {
				if position := s.PositionOf(named.Component, 0); position >= 0 && isContents(named.Constraint) {
					add(position, *named.Constraint)
				}
			}
		}
	}
	return types
}

func isContents(c *model.Constraint) bool {
	if c == nil {
		return false
	}
	_, ok := c.Spec.(*model.Contents)
	return ok
}
