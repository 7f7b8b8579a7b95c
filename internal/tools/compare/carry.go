package compare

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// carried gives a value of the sender as the reader should get it, or nil if the reader has no such value.
func (c *Comparison) carried(v model.Value, types Pair[model.Type], sender Side, rule Rules) model.Value {
	bases := basesOf(types)
	reader := sender.Other()
	if bases[reader] == nil || familyOf(bases[Old]) != familyOf(bases[New]) {
		return nil
	}
	switch v := model.Final(v).(type) {
	case *model.Scalar:
		own := *v
		own.Type, _ = bases[reader].(*model.Builtin)
		if own.Type == nil {
			return nil // a faulty constraint has named a value of another type
		}
		if v.Type.Kind == ast.Enumerated {
			_, partner := c.match(bases, rule).find(sender, v.Text)
			if partner == nil {
				return nil
			}
			own.Text = partner.name
		}
		return &own
	case *model.Composite:
		return c.carriedFields(v, bases, sender, rule)
	}
	return v
}

func (c *Comparison) carriedFields(v *model.Composite, bases Pair[model.Type], sender Side, rule Rules) model.Value {
	own := &model.Composite{Type: bases[sender.Other()]}
	list, isList := own.Type.(*model.Collection)
	if structure := model.StructureOf(own.Type); structure != nil {
		own.Type = structure
	} else if !isList {
		return nil
	}
	for _, f := range v.Fields {
		var counterpart *model.Component
		if isList {
			counterpart = list.Item
		} else if _, partner := c.match(bases, rule).find(sender, f.Component.Identifier); partner != nil {
			counterpart = partner.component
		} else if model.IsChoice(own.Type) {
			return nil
		} else {
			continue
		}
		part := c.carried(f.Value, oriented(sender, f.Component.Type, counterpart.Type), sender, rule)
		if part == nil {
			return nil
		}
		own.Fields = append(own.Fields, model.NamedValue{Component: counterpart, Value: part})
	}
	return own
}
