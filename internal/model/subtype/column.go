package subtype

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// Values gives a column as an element of a constraint. It does not inherit the extension marker of its object set
// (X.681 clause 12.5), unless that set is nothing but the marker, for others to fill.
func (c *Checker) Values(column *model.Column) model.Node {
	if c.columns[column] == nil {
		cells, sources := c.Sets.Cells(column.From.Source, column.From.Fields)
		c.columns[column] = unionOf(column.Loc, cells, sources.IsPartial || (sources.Open && cells == nil))
	}
	return c.columns[column]
}

// elementsOf gives what a constraint permits as a set, or nil if that cannot be known. For a table that is the whole
// column of a value field, whichever row is selected.
func (c *Checker) elementsOf(t *model.Constrained) model.Node {
	switch spec := t.Constraint.Spec.(type) {
	case *model.Set:
		return spec
	case *model.Table:
		fields := fieldsOf(t.Type)
		if fields == nil || model.IsOpen(model.Base(t.Type)) {
			return nil
		}
		if c.columns[t] == nil {
			cells, sources := c.Sets.Cells(spec.Set, fields)
			c.columns[t] = unionOf(spec.Loc, cells, sources.Open)
		}
		return c.columns[t]
	}
	return nil
}

func unionOf(at model.Loc, cells []model.Node, hasOthers bool) *model.SetOperation {
	union := &model.SetOperation{Loc: at, Operator: ast.Union}
	for _, cell := range cells {
		switch set, isSet := cell.(*model.Constrained); {
		case isSet:
			cell = &model.Includes{Loc: set.Loc, Type: set}
		case cell == nil:
			cell = &model.Invalid{Loc: at}
		}
		union.Operands = append(union.Operands, cell)
	}
	if hasOthers {
		union.Operands = append(union.Operands, &model.Invalid{Loc: at})
	}
	return union
}

// Named lists the values that the constraints on a type name at any depth, also through the types that they include.
func (c *Checker) Named(t model.Type) (values []model.Value) {
	seen := map[model.Node]bool{}
	var visit func(model.Node)
	ofType := func(t model.Type) {
		for at := model.Outermost(t); at != nil && !seen[at]; at = model.Outermost(at.Type) {
			seen[at] = true
			visit(c.elementsOf(at))
		}
	}
	visit = func(n model.Node) {
		if n == nil || seen[n] {
			return
		}
		seen[n] = true
		switch n := n.(type) {
		case *model.Includes:
			ofType(n.Type)
		case *model.Column:
			visit(c.Values(n))
		case model.Value:
			if final, isKnown := model.Final(n).(model.Value); isKnown {
				values = append(values, final)
				model.Children(final, visit)
			}
		default:
			model.Children(n, visit)
		}
	}
	ofType(t)
	return values
}
