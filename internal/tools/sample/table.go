package sample

import (
	"cmp"
	"slices"

	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// relation is a set of components that one row of a table decides together (X.682 clause 10).
type relation struct {
	keys []*model.Component
	// constrained lists the types whose tables refer to the keys.
	constrained []*model.Constrained
}

func tableOf(c *model.Constrained) *model.Table {
	table, _ := c.Constraint.Spec.(*model.Table)
	return table
}

// relationsOf lists those whose paths start at a structure.
func (g *generator) relationsOf(s *model.Structure) []*relation {
	if known, ok := g.relations[s]; ok {
		return known
	}
	var relations []*relation
	var members []model.Node
	for _, m := range s.Members() {
		members = append(members, m.Component)
	}
	model.Expanded(members, func(n model.Node) {
		c, isConstrained := n.(*model.Constrained)
		if !isConstrained || tableOf(c) == nil {
			return
		}
		var keys []*model.Component
		for _, path := range tableOf(c).Paths {
			if s.Component(path.Steps[0].Identifier) == path.Steps[0] {
				keys = append(keys, path.Steps...)
			}
		}
		if keys == nil {
			return
		}
		at := slices.IndexFunc(relations, func(r *relation) bool { return slices.Contains(r.keys, keys[len(keys)-1]) })
		if at < 0 {
			at = len(relations)
			relations = append(relations, &relation{})
		}
		relations[at].keys = append(relations[at].keys, keys...)
		relations[at].constrained = append(relations[at].constrained, c)
	})
	g.relations[s] = relations
	return relations
}

func (g *generator) rowsFor(r *relation) []*model.Object {
	return g.checker.Sets.Of(tableOf(r.constrained[0]).Set).Objects
}

// rowsOf lists the rows that decide a value of a type, as that of an item of a list.
func (g *generator) rowsOf(t model.Type) []*model.Object {
	if s := model.StructureOf(model.Base(t)); s != nil && g.relationsOf(s) != nil {
		return g.rowsFor(g.relationsOf(s)[0])
	}
	if table := subtype.TableOf(t); table != nil && table.Paths == nil {
		return g.checker.Sets.Of(table.Set).Objects
	}
	return nil
}

// binding is the row that has been chosen for a relation, and those for the relations around it.
type binding struct {
	*relation
	row   *model.Object
	outer *binding
}

// isKey reports whether a component is, or leads to, one that selects a row. It cannot be left out.
func (b *binding) isKey(c *model.Component) bool {
	return b != nil && (slices.Contains(b.keys, c) || b.outer.isKey(c))
}

// rowFor finds the row that has been chosen for the component with a table, or gives nil.
func (b *binding) rowFor(table *model.Table) *model.Object {
	for ; b != nil; b = b.outer {
		isKey := slices.ContainsFunc(b.keys, func(key *model.Component) bool {
			return subtype.TableOf(key.Type) == table
		})
		isRelated := slices.ContainsFunc(b.constrained, func(c *model.Constrained) bool { return tableOf(c) == table })
		if isKey || isRelated {
			return b.row
		}
	}
	return nil
}

// bindings lists the choices of rows to try for a structure. Several relations take their rows in step.
func (g *generator) bindings(s *model.Structure, at slot) []*binding {
	choices := []*binding{at.rows}
	for i, r := range g.relationsOf(s) {
		rows := slices.Clone(at.aim.among(g.rowsFor(r)))
		switch {
		case i == 0 && at.row != nil:
			rows = []*model.Object{at.row}
		case rows == nil:
			continue
		case !at.full:
			slices.SortStableFunc(rows, func(a, b *model.Object) int { return cmp.Compare(g.cost(r, a), g.cost(r, b)) })
		}
		outer := choices
		choices = make([]*binding, max(len(rows), len(outer)))
		for k := range choices {
			choices[k] = &binding{r, rows[k%len(rows)], outer[k%len(outer)]}
		}
	}
	return choices
}

func (g *generator) cost(r *relation, row *model.Object) (sum int) {
	for _, c := range r.constrained {
		if field := subtype.FieldTypeOf(c); field != nil && isOpen(c) {
			for _, specific := range subtype.TypesIn(g.checker.Sets, []*model.Object{row}, field.Fields) {
				sum += g.costs.of(specific)
			}
		}
	}
	return sum
}

// fromTable makes the value of a field of a class from a row. isDecided is unset if no table has a row to offer.
func (g *generator) fromTable(t model.Type, at slot) (v model.Value, first *failure, isDecided bool) {
	table := subtype.TableOf(t)
	field := subtype.FieldTypeOf(t)
	if table == nil || field == nil {
		return nil, nil, false
	}
	objects := g.checker.Sets.Of(table.Set)
	rows := at.aim.among(objects.Objects)
	if row := cmp.Or(at.rows.rowFor(table), at.row); row != nil {
		rows = []*model.Object{row}
	}
	if rows == nil && objects.Open && !at.isSpare {
		return nil, nil, false
	}
	for _, row := range rows {
		v, failure := g.fromRow(t, field.Fields, row, at)
		if failure == nil {
			return v, nil, true
		}
		first = cmp.Or(first, failure)
	}
	return nil, cmp.Or(first, at.fail(table.Loc, "its table has no row")), true
}

func (g *generator) fromRow(t model.Type, fields []*model.Field, row *model.Object, at slot) (model.Value, *failure) {
	cells := g.checker.Sets.Settings(row, fields)
	specifics := subtype.TypesIn(g.checker.Sets, []*model.Object{row}, fields)
	last := fields[len(fields)-1]
	if len(cells) == 0 || (isOpen(t) && len(specifics) == 0) {
		return nil, at.fail(row.Loc, "this object does not set &"+last.Name)
	}
	var v model.Value
	var failure *failure
	switch last.Kind {
	case model.TypeKind:
		v, failure = g.openValue(cells[0].(model.Type), at)
	case model.ValueSetKind:
		at.row = nil
		v, failure = g.value(cells[0].(model.Type), at)
	default:
		v, _ = model.Final(cells[0]).(model.Value)
	}
	switch {
	case failure != nil:
		return nil, failure
	case v == nil:
		return nil, at.fail(row.Loc, "the &"+last.Name+" of this object is not known")
	case last.TypeField != nil:
		v = &model.OpenValue{Type: specifics[0], Value: v}
	}
	return g.judged(t, v, at)
}
