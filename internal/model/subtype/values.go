package subtype

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// EachValue visits the values that are written directly in a node and must be values of a type, with that type.
func (c *Checker) EachValue(n model.Node, visit func(model.Type, model.Node)) {
	governed := func(governor, v model.Node) {
		if t, isType := governor.(model.Type); isType && v != nil {
			visit(t, v)
		}
	}
	switch n := n.(type) {
	case *model.Ref:
		if n.Def.Origin != model.Assigned {
			c.EachValue(n.Def, visit)
		}
	case *model.Definition:
		if n.Kind == model.ValueKind {
			governed(n.Governor, n.Body)
		}
	case *model.Component:
		governed(n.Type, n.Default)
	case *model.Setting:
		if n.Field.Kind == model.ValueKind {
			governed(n.Field.Governor, n.Node)
		} else if set, isSet := n.Node.(*model.Constrained); isSet && n.Field.Kind == model.ValueSetKind {
			c.EachValue(set, visit)
		}
	case *model.Object:
		for _, s := range n.Settings {
			if s.Field.Kind == model.ValueKind && s.Field.TypeField != nil {
				for _, t := range c.Sets.Settings(n, s.Field.TypeField) {
					governed(t, s.Node)
				}
			}
		}
	case *model.Constrained:
		eachSingleValue(n.Type, n.Constraint.Spec, visit)
	case *model.Constraint:
		if n.Exception != nil {
			governed(n.Exception.Type, n.Exception.Value)
		}
	}
}

// eachSingleValue passes over exclusions, which may name values beyond the parent type.
func eachSingleValue(parent model.Type, element model.Node, visit func(model.Type, model.Node)) {
	switch n := element.(type) {
	case *model.Set:
		eachSingleValue(parent, n.Root, visit)
		eachSingleValue(parent, n.Additions, visit)
	case *model.SetOperation:
		for i, operand := range n.Operands {
			if n.Operator != ast.Except || i == 0 {
				eachSingleValue(parent, operand, visit)
			}
		}
	case *model.Nested:
		if list, isList := model.Base(parent).(*model.Collection); isList && n.Aspect == ast.EachItem {
			eachSingleValue(list.Item.Type, n.Constraint.Spec, visit)
		}
	case *model.WithComponents:
		for _, named := range n.Components {
			if named.Constraint != nil {
				eachSingleValue(named.Component.Type, named.Constraint.Spec, visit)
			}
		}
	case model.Value:
		visit(parent, n)
	}
}
