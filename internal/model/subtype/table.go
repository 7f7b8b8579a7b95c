package subtype

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
)

// tableIndex holds the objects of a table by the values of its key fields.
type tableIndex struct {
	rows map[string][]*model.Object
	// partial is set when some keys are not single known values, so that any row might match.
	partial bool
}

type tableKey struct {
	objects *model.ObjectList
	columns string
}

func fieldsOf(t model.Type) []*model.Field {
	if field := FieldTypeOf(t); field != nil {
		return field.Fields
	}
	return nil
}

// FieldTypeOf gives the field of a class that a type is taken from, or nil.
func FieldTypeOf(t model.Type) *model.FieldType {
	for t != nil {
		if field, ok := t.(*model.FieldType); ok {
			return field
		}
		inner := model.Inner(t)
		if inner == t {
			break
		}
		t = inner
	}
	return nil
}

// TableOf gives the outermost table constraint on a type, or nil.
func TableOf(t model.Type) *model.Table {
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		if table, isTable := at.Constraint.Spec.(*model.Table); isTable {
			return table
		}
	}
	return nil
}

// WithoutTables gives a type with the values that it would have without its table constraints. It may lack its tags.
func WithoutTables(t model.Type) model.Type {
	if TableOf(t) == nil {
		return t
	}
	outermost := model.Outermost(t)
	if _, isTable := outermost.Constraint.Spec.(*model.Table); isTable {
		return WithoutTables(outermost.Type)
	}
	return &model.Constrained{Loc: outermost.Loc, Type: WithoutTables(outermost.Type), Constraint: outermost.Constraint}
}

// KeyColumns gives the path of fields of each component that selects the rows of a table.
func KeyColumns(table *model.Table) (columns [][]*model.Field) {
	for _, path := range table.Paths {
		if fields := fieldsOf(path.Steps[len(path.Steps)-1].Type); fields != nil {
			columns = append(columns, fields)
		}
	}
	return columns
}

// UniqueColumns is KeyColumns for a table without such components. It has the first UNIQUE field, if there is one.
func UniqueColumns(class *model.Class) [][]*model.Field {
	if at := slices.IndexFunc(class.Fields, func(f *model.Field) bool { return f.Syntax.Unique }); at >= 0 {
		return [][]*model.Field{class.Fields[at : at+1]}
	}
	return nil
}

func (c *Checker) index(table *model.Table, columns [][]*model.Field) *tableIndex {
	key := tableKey{objects: c.Sets.Of(table.Set)}
	for _, fields := range columns {
		key.columns += model.FieldPath(fields, ".") + ","
	}
	if x := c.tables[key]; x != nil {
		return x
	}
	x := &tableIndex{rows: map[string][]*model.Object{}}
	c.tables[key] = x
objects:
	for _, o := range key.objects.Objects {
		var parts []string
		for _, fields := range columns {
			cells := c.Sets.Settings(o, fields)
			if len(cells) == 0 {
				continue objects
			}
			part, known := model.Key(cells[0])
			x.partial = x.partial || !known || len(cells) > 1
			parts = append(parts, part)
		}
		row := strings.Join(parts, "\x00")
		x.rows[row] = append(x.rows[row], o)
	}
	return x
}

// referenced finds the value that an @ path leads to. known is unset if the path starts outside the value.
func referenced(path *Path, at *model.AtPath) (v model.Node, known bool) {
	for ; path != nil && v == nil; path = path.outer {
		if path.holder == nil {
			continue
		}
		if s, ok := path.holder.Type.(*model.Structure); ok && s.Component(at.Steps[0].Identifier) == at.Steps[0] {
			v = path.holder
		}
	}
	for _, step := range at.Steps {
		holder, ok := model.Final(v).(*model.Composite)
		if !ok {
			return nil, false
		}
		v = holder.Get(step.Identifier)
		if v == nil {
			v = step.Default
			if v == nil {
				return nil, true
			}
		}
	}
	return v, true
}

// rows gives the objects that the referenced components select. open is set if others might be selected too.
func (c *Checker) rows(path *Path, table *model.Table) (objects []*model.Object, open bool) {
	all := c.Sets.Of(table.Set)
	var columns [][]*model.Field
	var parts []string
	var keys []model.Node
	for _, at := range table.Paths {
		fields := fieldsOf(at.Steps[len(at.Steps)-1].Type)
		v, known := referenced(path, at)
		if known && v == nil {
			return nil, false
		}
		part, evaluated := model.Key(v)
		if fields == nil || !evaluated {
			return all.Objects, true
		}
		columns = append(columns, fields)
		parts = append(parts, part)
		keys = append(keys, v)
	}
	if columns == nil {
		return all.Objects, all.Open
	}
	x := c.index(table, columns)
	objects = x.rows[strings.Join(parts, "\x00")]
	if x.partial {
		var isCertain bool
		objects, isCertain = c.rowsWith(all.Objects, columns, keys)
		if !isCertain {
			return objects, all.Open
		}
	}
	return objects, all.Open && objects == nil
}

// rowsWith looks at each row, for keys that are sets of values or are not all known (X.682 clause 10.18).
func (c *Checker) rowsWith(
	objects []*model.Object, columns [][]*model.Field, keys []model.Node,
) (rows []*model.Object, isCertain bool) {
	isCertain = true
	for _, o := range objects {
		fits := yes
		for i, fields := range columns {
			fits = min(fits, c.inCells(o, fields, model.Final(keys[i]), Exact))
		}
		if fits != no {
			rows = append(rows, o)
		}
		isCertain = isCertain && fits != undecided
	}
	return rows, isCertain
}

// inCells judges a value by what an object gives a path of fields.
func (c *Checker) inCells(o *model.Object, fields []*model.Field, v model.Node, mode Mode) verdict {
	_, held := specific(v)
	result := no
	for _, cell := range c.Sets.Settings(o, fields) {
		switch cell := cell.(type) {
		case *model.Constrained:
			result = max(result, verdictOf(c.Violated(cell, held, mode) == nil))
		case model.Value:
			result = max(result, single(cell, question{model.Final(held), mode}))
		default:
			result = max(result, undecided)
		}
	}
	return result
}

// SpecificTypes lists the types that the constraints on an open type permit at a place. open is set if others may
// occur.
func (c *Checker) SpecificTypes(path *Path, t model.Type) (types []model.Type, open bool) {
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		switch spec := at.Constraint.Spec.(type) {
		case *model.Table:
			objects, open := c.rows(path, spec)
			return TypesIn(c.Sets, objects, fieldsOf(t)), open
		case *model.Set:
			types = typeConstraints(spec, nil)
			if types != nil {
				return types, spec.Extensible
			}
		}
	}
	return nil, true
}

// IsTableNarrowed reports whether a type constraint follows the table of an open type.
func IsTableNarrowed(t model.Type) bool {
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		if _, isTable := at.Constraint.Spec.(*model.Table); isTable {
			return false
		}
		if typeConstraints(at.Constraint.Spec, nil) != nil {
			return true
		}
	}
	return false
}

// TypesIn lists the types that objects give an open type which is taken from a path of fields.
func TypesIn(sets model.ObjectSets, objects []*model.Object, fields []*model.Field) (types []model.Type) {
	if fields == nil {
		return nil
	}
	if last := fields[len(fields)-1]; last.TypeField != nil {
		fields = slices.Concat(fields[:len(fields)-1], last.TypeField)
	}
	for _, o := range objects {
		cells := sets.Settings(o, fields)
		for _, cell := range cells {
			if t, ok := cell.(model.Type); ok {
				types = append(types, t)
			}
		}
	}
	return types
}

func typeConstraints(n model.Node, found []model.Type) []model.Type {
	switch n := n.(type) {
	case *model.Set:
		return typeConstraints(n.Additions, typeConstraints(n.Root, found))
	case *model.SetOperation:
		for _, operand := range n.Operands {
			if n.Operator == ast.Union {
				found = typeConstraints(operand, found)
			}
		}
	case *model.Includes:
		return append(found, n.Type)
	case *model.OpenValue:
		return append(found, n.Type)
	}
	return found
}

// violatedTable gives the table constraint of a type that a value is outside, with the reason.
func (c *Checker) violatedTable(path *Path, t model.Type, v model.Node, mode Mode) (*model.Constraint, string) {
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		table, ok := at.Constraint.Spec.(*model.Table)
		if !ok {
			continue
		}
		fields := fieldsOf(at.Type)
		objects, open := c.rows(path, table)
		switch {
		case open || fields == nil:
		case model.IsOpen(model.Base(at.Type)) && !c.fitsAny(TypesIn(c.Sets, objects, fields), v, mode):
			return c.misfitInRows(&at.Constraint, TypesIn(c.Sets, objects, fields), v, mode)
		case c.inRows(table, objects, fields, v):
		case table.Paths == nil:
			return &at.Constraint, "no object of the set has " + describe(v) + " as its &" +
				model.FieldPath(fields, ".&")
		default:
			return &at.Constraint, "the objects that the referenced components select do not permit " + describe(v)
		}
	}
	return nil, ""
}

// specific gives the type and the value that the value of an open type holds. A reference needs no type before it.
func specific(v model.Node) (model.Type, model.Node) {
	switch v := v.(type) {
	case *model.OpenValue:
		return v.Type, v.Value
	case *model.Scalar:
		return v.Type, v
	case *model.Composite:
		return v.Type, v
	}
	return nil, v
}

func (c *Checker) fitsAny(types []model.Type, v model.Node, mode Mode) bool {
	own, held := specific(v)
	return own == nil || slices.ContainsFunc(types, func(t model.Type) bool {
		// A value is checked against its own type anyway.
		return isSameNotation(t, own) || (SameType(t, own) && c.FirstViolation(t, held, mode) == nil)
	})
}

func isSameNotation(a, b model.Type) bool {
	x, isReference := a.(*model.Ref)
	y, areReferences := b.(*model.Ref)
	return a == b || (isReference && areReferences && x.Def == y.Def)
}

// FirstViolation is Walk for the first violation, or nil.
func (c *Checker) FirstViolation(t model.Type, v model.Node, mode Mode) (first *Violation) {
	c.Walk(&Path{}, t, v, mode, func(violation Violation) {
		violation.Path.Keep()
		first = cmp.Or(first, &violation)
	})
	return first
}

// misfitInRows says why the value of an open type is of none of the types that a table gives it.
func (c *Checker) misfitInRows(
	table *model.Constraint, types []model.Type, v model.Node, mode Mode,
) (*model.Constraint, string) {
	own, held := specific(v)
	for _, t := range types {
		if !SameType(t, own) {
			continue
		}
		if violation := c.FirstViolation(t, held, mode); violation != nil {
			return cmp.Or(violation.Constraint, table), violation.Reason
		}
	}
	if len(types) == 1 && types[0].Where().File != nil {
		return table, "the table gives this value the type " + source.Excerpt(types[0].Where().Written()) +
			", and it has another"
	}
	return table, "the objects that the table selects do not permit the type of this value"
}

func (c *Checker) inRows(table *model.Table, objects []*model.Object, fields []*model.Field, v model.Node) bool {
	_, isOpen := v.(*model.OpenValue)
	if isOpen || fields[len(fields)-1].Kind == model.TypeKind {
		return true
	}
	key, known := model.Key(v)
	if !known {
		return true
	}
	if table.Paths == nil {
		if x := c.index(table, [][]*model.Field{fields}); !x.partial {
			return x.rows[key] != nil
		}
	}
	return slices.ContainsFunc(objects, func(o *model.Object) bool { return c.inCells(o, fields, v, Tolerant) != no })
}

// RowValue is what the one row that is selected at a place gives the field of a type, or nil.
func (c *Checker) RowValue(path *Path, t model.Type, table *model.Table) model.Value {
	rows, _ := c.rows(path, table)
	if len(rows) != 1 {
		return nil
	}
	cells := c.Sets.Settings(rows[0], fieldsOf(t))
	if len(cells) != 1 {
		return nil
	}
	v, _ := model.Final(cells[0]).(model.Value)
	return v
}
