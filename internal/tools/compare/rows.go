package compare

import (
	"cmp"
	"slices"
	"strings"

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
	spot   *spot
	origin origin
	of     Pair[*table]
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
	t := &tables{Comparison: c, spot: s, origin: s.origin}
	t.of = each(func(side Side) *table { return c.releases[side].rowsOf(s.types[side]) })
	t.byName = each(func(side Side) map[string]*row { return t.of[side].named() })
	for side, own := range t.of {
		if own.set != nil {
			t.origin.at[side] = own.set.Loc
		}
	}
	if set := t.of[New].set; set != nil {
		t.origin.subject = set.Name
	}
	if t.of[Old].isFree != t.of[New].isFree {
		t.recordFreedom()
		return
	}
	t.compareMarkers()
	t.pairUnkeyed()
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
	if hasConstants := r.hasConstant && other.hasConstant; !hasConstants && t.of[side].byKey[other.key] != nil {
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

// pairUnkeyed takes the types that only one side names for the same ones, if there are as many of them.
func (t *tables) pairUnkeyed() {
	lone := each(func(side Side) []*row {
		return slices.DeleteFunc(slices.Clone(t.of[side].rows), func(r *row) bool {
			return r.keys != nil || t.of[side.Other()].byKey[r.key] != nil
		})
	})
	if len(lone[Old]) != len(lone[New]) {
		return
	}
	for i, before := range lone[Old] {
		delete(t.of[Old].byKey, before.key)
		before.key = lone[New][i].key
		t.of[Old].byKey[before.key] = before
	}
}

// about starts a change of some rows, of which either may be nil.
func (t *tables) about(rows Pair[*row], verb, what string) Change {
	change := t.origin.change(diagcode.DiffRow, verb, what)
	change.detail = verb + " " + cmp.Or(rows[New], rows[Old]).key
	for side, r := range rows {
		// An object with a name of its own may be in any number of sets.
		if r != nil && r.object != nil && t.of[side].isAround(r.object) {
			change.At[side] = r.object.Loc
		}
	}
	return change
}

func (t *table) isAround(o *model.Object) bool {
	return o.File != nil && (t.set == nil || t.set.Body.Where().Contains(o.Loc))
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
		aim := sample.Aim{Row: r.object}
		if r.types != nil && model.IsOpen(model.Base(t.spot.types[side])) {
			aim.Steps = []sample.Step{{Type: r.types[0], Row: r.object}}
		}
		if t.spot.route.outer != nil {
			aim = aim.After(t.spot.route.steps[side])
		}
		return []sample.Aim{aim}
	})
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
	for _, kind := range []ast.BuiltinKind{ast.Null, ast.Boolean, ast.Integer} {
		step := sample.Step{Type: &model.Builtin{Kind: kind}}
		aims[bound.Other()] = append(aims[bound.Other()], sample.Aim{}.After(step))
	}
	t.record(t.spot, change, aims)
}

func (t *tables) compareMarkers() {
	if t.of[Old].isOpen == t.of[New].isOpen {
		return
	}
	change := t.origin.change(diagcode.DiffMarker, "loses", "an extension marker")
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
	case r.setting("presence") == "mandatory" && !t.spot.inAlternative: // nobody has to choose an alternative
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
		values := Pair[string]{rows[Old].setting(field), rows[New].setting(field)}
		if t.of[New].isKeyed && values[Old] != values[New] && values[Old] != "" && values[New] != "" {
			what := rows[New].label() + " from " + values[Old] + " to " + values[New]
			change := t.about(rows, "changes the "+field+" of", what)
			change.Warning = diagcode.DiffRowSetting
			t.record(t.spot, change, noAims)
		}
	}
	t.compareCells(rows)
	for i := range min(len(rows[Old].types), len(rows[New].types)) {
		t.enqueueCell(rows, Pair[model.Type]{rows[Old].types[i], rows[New].types[i]})
	}
}

// areCrossed reports whether a key has gone to another row, while the one that had it is still there or the other
// was there before. Names of types count only if they have been traded both ways, since rows may share a type.
func (t *tables) areCrossed(rows Pair[*row]) bool {
	elsewhere := each(func(side Side) *row { return t.byName[side][rows[side.Other()].name] })
	hasConstants := rows[Old].hasConstant && rows[New].hasConstant
	isMoved := elsewhere[Old] != nil || elsewhere[New] != nil
	isTraded := elsewhere[Old] != nil && elsewhere[New] != nil
	isAnother := isTraded || (isMoved && hasConstants)
	if rows[Old].name == rows[New].name || !isAnother {
		return false
	}
	if rows[Old].types != nil && rows[New].types != nil {
		types := Pair[model.Type]{rows[Old].types[0], rows[New].types[0]}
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

// compareCells finds a row that gives the field another value, or gives it a type on one side only.
func (t *tables) compareCells(rows Pair[*row]) {
	column := t.of[New].column
	if !t.of[New].isRelated || slices.Contains(advisory, column) {
		return
	}
	texts := each(func(side Side) string {
		parts := namesOf(rows[side].types)
		for _, v := range rows[side].values {
			parts = append(parts, keyText(v))
		}
		return cmp.Or(strings.Join(parts, ", "), "nothing")
	})
	isSame := func(a, b model.Node) bool { return t.haveOneValue(a, b, t.spot.view.inner().first()) }
	if len(rows[Old].types) == len(rows[New].types) && slices.EqualFunc(rows[Old].values, rows[New].values, isSame) {
		return
	}
	change := t.about(rows, "gives the &"+column+" of", rows[New].label()+" "+inPlaceOf(texts))
	for _, sender := range Sides {
		if rows[sender].types != nil || rows[sender].values != nil {
			change.Breaks[sender.Other()] = allRules
		}
	}
	t.record(t.atHolder(), change, t.aimsAt(rows))
}

func (t *tables) enqueueCell(rows Pair[*row], types Pair[model.Type]) {
	outer := *t.spot
	outer.origin = t.origin
	// The values of a set stand in the field itself, and no step leads to them.
	outer.isOffRoute = outer.isOffRoute || !model.IsOpen(model.Base(t.spot.types[New]))
	steps := each(func(side Side) sample.Step { return sample.Step{Type: types[side], Row: rows[side].object} })
	label := rows[New].key
	if rows[New].hasConstant || strings.ContainsAny(label, ". ") {
		label = cmp.Or(rows[New].name, "("+Brief(label)+")")
	}
	s := t.enqueue(&outer, types, steps, label)
	s.at = orElse(placesOf(types), t.origin.at)
	s.modules = Pair[*model.Module]{}
	s.endsMessage = t.spot.endsMessage
}
