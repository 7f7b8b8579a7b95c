package rules

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
)

func isInRoot(s *model.Structure, component *model.Component) bool {
	i := s.Index(component.Identifier)
	return i >= 0 && s.Members()[i].Addition == 0
}

// withComponents follows X.680 clause 51.8.
func (c *checker) withComponents(n *model.WithComponents, at subject, base model.Type) {
	structure := model.StructureOf(base)
	isChoice := model.IsChoice(base)
	present := 0
	for i, named := range n.Components {
		component := named.Component
		if named.Presence == ast.Present {
			present++
		}
		isSame := func(earlier model.NamedConstraint) bool { return earlier.Component == component }
		isMandatory := !isChoice && !component.MayBeAbsent() && (structure == nil || isInRoot(structure, component))
		switch {
		case slices.ContainsFunc(n.Components[:i], isSame):
			c.Errorf(named.Loc, diagcode.Duplicate, "%s is constrained twice", component.Identifier)
		case isChoice && present > 1 && named.Presence == ast.Present:
			c.Errorf(named.Loc, diagcode.BadConstraint, "only one alternative of a CHOICE can be PRESENT")
		case isMandatory && named.Presence == ast.Absent:
			f := c.Errorf(named.Loc, diagcode.BadConstraint,
				"%s is mandatory, so it cannot be ABSENT", component.Identifier)
			if !component.Module.Basic {
				f.Also(component.Loc, "it is here")
			}
		}
		if named.Constraint != nil {
			c.constraint(named.Constraint, subject{component.Type, ast.EachItem, at.binding})
		}
	}
	switch {
	case structure == nil:
	case structure.Kind == ast.Sequence:
		c.componentOrder(n, structure)
	case isChoice && !structure.Extensible() && at.binding && leavesNoAlternative(n, structure):
		c.Errorf(n.Loc, diagcode.BadConstraint, "this makes every alternative ABSENT, and leaves no value")
	}
}

func (c *checker) componentOrder(n *model.WithComponents, s *model.Structure) {
	for i := 1; i < len(n.Components); i++ {
		before := n.Components[i-1].Component.Identifier
		named := n.Components[i]
		if s.Index(named.Component.Identifier) < s.Index(before) {
			c.Errorf(named.Loc, diagcode.BadConstraint, "%s must come before %s, as it does in the SEQUENCE",
				named.Component.Identifier, before)
			return
		}
	}
}

func leavesNoAlternative(n *model.WithComponents, choice *model.Structure) bool {
	absent := map[*model.Component]bool{}
	for _, named := range n.Components {
		if named.Presence != ast.Absent {
			return false
		}
		absent[named.Component] = true
	}
	return !n.Partial || len(absent) == len(choice.Components)
}
