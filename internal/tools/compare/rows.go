package compare

import (
	"cmp"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/tools/sample"
)

// tables is the comparison of the rows at a spot. Each field of a row has a spot of its own, so all but the field
// itself is met several times.
type tables struct {
	*Comparison
	spot *spot
	of   Pair[*table]
	// byName has the rows whose names no other of their side has.
	byName Pair[map[string]*row]
}

// advisory lists the fields whose change a peer can live with.
var advisory = []string{"criticality", "presence"}

func (c *Comparison) compareTables(s *spot) {
	hasTables := haveTables(s.types) && subtype.FieldTypeOf(s.types[New]) != nil
	if !hasTables && !model.IsOpen(model.Base(s.types[New])) {
		return
	}
	columns, haveOneRelation := c.keyColumns(s)
	t := &tables{Comparison: c, spot: s}
	t.of = each(func(side Side) *table { return c.releases[side].tableOf(s.types[side], columns[side]) })
	if t.of[Old].isFree != t.of[New].isFree {
		t.recordFreedom()
		return
	}
	if !haveOneRelation {
		t.recordOtherRelation()
		return
	}
	if (t.of[Old].columns == nil) != (t.of[New].columns == nil) {
		t.dropKeys()
	}
	t.indexRows()
	t.byName = each(func(side Side) map[string]*row { return t.of[side].named() })
	t.compareMarkers()
	for _, after := range t.of[New].rows {
		if before := t.of[Old].byKey[after.key]; before != nil {
			t.compareRows(Pair[*row]{before, after})
		} else if before = t.namesake(New, after); before != nil {
			t.recordOtherKey(Pair[*row]{before, after})
		} else {
			t.recordLone(New, after)
		}
	}
	for _, before := range t.of[Old].rows {
		if t.of[New].byKey[before.key] == nil && t.namesake(Old, before) == nil {
			t.recordLone(Old, before)
		}
	}
}

// namesake gives the row of the other side that a row with a key of its own has been or become, or nil.
func (t *tables) namesake(side Side, r *row) *row {
	other := t.byName[side.Other()][r.name]
	if other == nil || t.byName[side][r.name] != r {
		return nil
	}
	if isByType := r.isNamedByType || other.isNamedByType; isByType && t.of[side].byKey[other.key] != nil {
		return nil // its type has only moved to another row
	}
	return other
}

func (t *table) named() map[string]*row {
	rows := map[string]*row{}
	for _, r := range t.rows {
		if _, isTaken := rows[r.name]; isTaken {
			rows[r.name] = nil
		} else if r.name != "" && t.isKeyed {
			rows[r.name] = r
		}
	}
	return rows
}

// dropKeys is for a class that has a UNIQUE field on one side only.
func (t *tables) dropKeys() {
	for _, own := range t.of {
		own.columns = nil
		own.isKeyed = false
		for _, r := range own.rows {
			r.keys = nil
		}
	}
}

// originOf gives the innermost sets that have some objects, of which either may be nil.
func (t *tables) originOf(objects Pair[*model.Object]) origin {
	at := t.spot.origin
	for _, side := range Sides {
		set := t.of[side].listers[objects[side]]
		if other := t.of[side.Other()].listers[objects[side.Other()]]; objects[side] == nil && other != nil {
			set = t.releases[side].defines[other.Name]
		}
		if set = cmp.Or(set, t.of[side].set); set == nil {
			continue
		}
		at.at[side] = set.Loc
		if side == New {
			at.subject = set.Name
		}
	}
	return at
}

// about starts a change of some rows, of which either may be nil.
func (t *tables) about(rows Pair[*row], verb, what string) Change {
	objects := each(func(side Side) *model.Object { return cmp.Or(rows[side], new(row)).object })
	change := t.originOf(objects).change(diagcode.DiffRow, verb, what)
	change.detail = verb + " " + cmp.Or(rows[New], rows[Old]).key
	for side, o := range objects {
		// An object with a name of its own may be in any number of sets.
		if o != nil && o.File != nil && t.releases[side].objects[o] == "" {
			change.At[side] = o.Loc
		}
	}
	return change
}

// atHolder gives the spot of the value that has the whole row, with a key and what that selects.
func (t *tables) atHolder() *spot {
	holder := *t.spot
	holder.isAimed = true
	if holder.route.outer != nil && !holder.isOffRoute {
		holder.route = holder.route.outer
	}
	return &holder
}

// aimsAt aims from there at some rows, of which either may be nil.
func (t *tables) aimsAt(rows Pair[*row]) Pair[[]sample.Aim] {
	return each(func(side Side) []sample.Aim {
		r := rows[side]
		if r == nil {
			return nil
		}
		return []sample.Aim{t.aimAt(side, append(slices.Clip(r.types), cell{object: r.object})[0])}
	})
}

// aimAt takes a cell that may have no type.
func (t *tables) aimAt(side Side, own cell) sample.Aim {
	aim := sample.Aim{Row: own.object}
	if own.Type != nil && model.IsOpen(model.Base(t.spot.types[side])) {
		aim.Steps = []sample.Step{{Type: own.Type, Row: own.object}}
	}
	if t.spot.route.outer != nil {
		aim = aim.After(t.spot.route.steps[side])
	}
	return aim
}

// recordFreedom takes an open type that only one side constrains.
func (t *tables) recordFreedom() {
	bound := New
	change := t.spot.change(diagcode.DiffRow, "gains", "a constraint on what it holds")
	if t.of[New].isFree {
		bound = Old
		change.Verb = "loses"
	}
	// The free side may send anything with a key that the other knows.
	if own := t.of[bound]; !own.isOpen || (own.isRelated && own.rows != nil) {
		change.Breaks = forReaders(bound, allRules)
	}
	var aims Pair[[]sample.Aim]
	key := t.keyFor(bound.Other())
	for _, kind := range []ast.BuiltinKind{ast.Null, ast.Boolean, ast.Integer} {
		step := sample.Step{Type: &model.Builtin{Kind: kind}}
		aims[bound.Other()] = append(aims[bound.Other()], sample.Aim{Beside: key}.After(step))
	}
	t.record(t.spot, change, aims)
}

func (t *tables) compareMarkers() {
	if t.of[Old].isOpen == t.of[New].isOpen {
		return
	}
	change := t.originOf(Pair[*model.Object]{}).change(diagcode.DiffMarker, "loses", "an extension marker")
	if t.of[New].isOpen {
		change.Verb = "gains"
	}
	t.record(t.spot, change, noAims)
}

// recordLone takes a row that only its owner has.
func (t *tables) recordLone(owner Side, r *row) {
	rows := oriented(owner, r, nil)
	change := t.about(rows, "adds the row", r.label())
	switch {
	case owner == Old:
		change = t.about(rows, "removes the row", r.label())
		change.Warning = diagcode.DiffRemovedRow
	case t.spot.inAlternative: // nobody has to choose it
	case r.object != nil && r.object.Presence() == "mandatory":
		change.Verb = "adds the mandatory row"
		change.Warning = diagcode.DiffRowSetting
	}
	if !t.of[owner.Other()].isOpen {
		change.Breaks = forReaders(owner.Other(), allRules)
		change.Effects = []string{"the " + owner.Other().String() + " set has no extension marker"}
	}
	t.record(t.atHolder(), change, t.aimsAt(rows))
}

// recordOtherKey takes two rows of one name. It is a break if either key has a meaning on the other side.
func (t *tables) recordOtherKey(rows Pair[*row]) {
	change := t.about(rows, "gives", rows[New].name+" the key "+inPlaceOf(Pair[string]{rows[Old].key, rows[New].key}))
	change.Warning = diagcode.DiffRemovedRow
	for _, sender := range Sides {
		reader := t.of[sender.Other()]
		if taken := reader.byKey[rows[sender].key]; taken != nil || !reader.isOpen {
			change.Breaks[sender.Other()] = allRules
		}
	}
	if len(rows[Old].keys) != len(rows[New].keys) {
		t.record(t.atHolder(), change, t.aimsAt(rows))
		return
	}
	t.recordAtValues(t.atHolder(), change, t.aimsAt(rows), Pair[[]model.Node]{rows[Old].keys, rows[New].keys})
}

// compareRows takes two rows of one key.
func (t *tables) compareRows(rows Pair[*row]) {
	if t.areCrossed(rows) {
		return
	}
	for _, field := range advisory {
		t.compareSettings(rows, field)
	}
	t.compareCells(rows)
}

func (t *tables) compareSettings(rows Pair[*row], field string) {
	before, after := rows[Old].setting(field), rows[New].setting(field)
	if !t.of[New].isKeyed || before == nil || after == nil || keyText(before.Node) == keyText(after.Node) {
		return
	}
	values := " from " + keyText(before.Node) + " to " + keyText(after.Node)
	change := t.about(rows, "changes the "+field+" of", rows[New].label()+values)
	if before == before.Field.Default && after == after.Field.Default {
		change.Subject = rows[New].object.Class.Name
		change.What = "all its rows that set none" + values
	}
	change.Warning = diagcode.DiffRowSetting
	change.At = orElse(Pair[model.Loc]{before.Loc, after.Loc}, change.At)
	change.detail = field
	if after == after.Field.Default && before != before.Field.Default {
		change.At[New] = rows[New].object.Loc
	}
	t.record(t.spot, change, noAims)
}

// areCrossed reports whether a key has gone to another row, while the one that had it is still there or the other
// was there before. Names of types count only if they have been traded both ways, since rows may share a type.
func (t *tables) areCrossed(rows Pair[*row]) bool {
	elsewhere := each(func(side Side) *row { return t.byName[side][rows[side.Other()].name] })
	haveOwnNames := !rows[Old].isNamedByType && !rows[New].isNamedByType
	isMoved := elsewhere[Old] != nil || elsewhere[New] != nil
	isTraded := elsewhere[Old] != nil && elsewhere[New] != nil
	isAnother := isTraded || (isMoved && haveOwnNames)
	if rows[Old].name == rows[New].name || !isAnother {
		return false
	}
	if rows[Old].types != nil && rows[New].types != nil {
		types := Pair[model.Type]{rows[Old].types[0].Type, rows[New].types[0].Type}
		t.crossed[types] = Pair[string]{rows[Old].name, rows[New].name}
	}
	if elsewhere[Old] != nil {
		t.recordOtherKey(Pair[*row]{elsewhere[Old], rows[New]})
	}
	if elsewhere[New] != nil {
		t.recordOtherKey(Pair[*row]{rows[Old], elsewhere[New]})
	}
	return true
}
