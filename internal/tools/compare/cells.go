package compare

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/tools/sample"
)

// compareCells takes two rows of one key. It goes on with the types that both give the field, and records the types
// and values that only one does.
func (t *tables) compareCells(rows Pair[*row]) {
	pairs, types := pairCells(Pair[[]cell]{rows[Old].types, rows[New].types})
	for _, pair := range pairs {
		t.enqueueCell(rows[New], pair)
	}
	values := t.loneValues(rows)
	lone := each(func(side Side) []string {
		var texts []string
		for _, own := range types[side] {
			texts = append(texts, NameOf(own.Type))
		}
		for _, v := range values[side] {
			texts = append(texts, keyText(v))
		}
		return texts
	})
	if lone[Old] == nil && lone[New] == nil {
		return
	}
	what := inPlaceOf(each(func(side Side) string { return cmp.Or(listed(lone[side]), "nothing") }))
	change := t.about(rows, "sets &"+t.of[New].column, "in the row "+rows[New].label()+" to "+what)
	if t.of[New].columns == nil {
		change = t.about(rows, "permits", what)
	}
	// Where rows share a key, one more of them is an extension like any other.
	isShared := len(pairs) > 0 || len(rows[Old].values) > len(values[Old])
	for _, sender := range Sides {
		reader := sender.Other()
		if lone[sender] != nil && (!t.of[reader].isOpen || !isShared) {
			change.Breaks[reader] = allRules
		}
	}
	aims := t.aimsAt(rows)
	for side, own := range types {
		if own != nil {
			aims[side] = []sample.Aim{t.aimAt(Side(side), own[0])}
		}
	}
	if len(values[Old]) != 1 || len(values[New]) != 1 {
		t.record(t.atHolder(), change, aims)
		return
	}
	// The value may be a DEFAULT of the class, and so be that of many rows.
	change.At = orElse(Pair[model.Loc]{values[Old][0].Where(), values[New][0].Where()}, change.At)
	change.detail = t.of[New].column
	t.recordAtValues(t.atHolder(), change, aims, values)
}

func (t *tables) loneValues(rows Pair[*row]) (lone Pair[[]model.Node]) {
	if !t.of[New].isRelated || slices.Contains(advisory, t.of[New].column) {
		return lone
	}
	rule := t.spot.view.inner().first()
	return each(func(side Side) []model.Node {
		return slices.DeleteFunc(slices.Clone(rows[side].values), func(own model.Node) bool {
			return slices.ContainsFunc(rows[side.Other()].values, func(other model.Node) bool {
				pair := oriented(side, own, other)
				return t.haveOneValue(pair[Old], pair[New], rule)
			})
		})
	})
}

// pairCells pairs types by their names, then by their likeness, and then, if there are as many left, in their order.
func pairCells(cells Pair[[]cell]) (pairs []Pair[cell], lone Pair[[]cell]) {
	lone = Pair[[]cell]{slices.Clone(cells[Old]), slices.Clone(cells[New])}
	for _, areOne := range []func(a, b model.Type) bool{
		func(a, b model.Type) bool { return NameOf(a) == NameOf(b) && subtype.SameType(a, b) },
		func(a, b model.Type) bool { return NameOf(a) == NameOf(b) },
		subtype.SameType,
		func(model.Type, model.Type) bool { return len(cells[Old]) == len(cells[New]) },
	} {
		lone[Old] = slices.DeleteFunc(lone[Old], func(before cell) bool {
			at := slices.IndexFunc(lone[New], func(after cell) bool {
				return len(cells[Old])+len(cells[New]) == 2 || areOne(before.Type, after.Type)
			})
			if at >= 0 {
				pairs = append(pairs, Pair[cell]{before, lone[New][at]})
				lone[New] = slices.Delete(lone[New], at, at+1)
			}
			return at >= 0
		})
	}
	for side, rest := range lone {
		if len(rest) == 0 {
			lone[side] = nil
		}
	}
	return pairs, lone
}

func (t *tables) enqueueCell(r *row, cells Pair[cell]) {
	outer := *t.spot
	outer.origin = t.originOf(Pair[*model.Object]{cells[Old].object, cells[New].object})
	// The values of a set stand in the field itself, and no step leads to them.
	outer.isOffRoute = outer.isOffRoute || !model.IsOpen(model.Base(t.spot.types[New]))
	types := Pair[model.Type]{cells[Old].Type, cells[New].Type}
	steps := each(func(side Side) sample.Step { return sample.Step{Type: types[side], Row: cells[side].object} })
	label := r.key
	if (r.name != "" && !r.isNamedByType) || strings.ContainsAny(label, ". ") {
		label = cmp.Or(r.name, "("+Brief(label)+")")
	}
	s := t.enqueue(&outer, types, steps, label)
	s.at = orElse(placesOf(types), outer.at)
	s.modules = Pair[*model.Module]{}
	s.endsMessage = t.spot.endsMessage
}
