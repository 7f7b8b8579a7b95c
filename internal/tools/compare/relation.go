package compare

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/tools/sample"
)

// This file compares the components that select the rows of two tables (X.682 clause 10).

func pathsOf(t model.Type) []*model.AtPath {
	if constraint := subtype.TableOf(t); constraint != nil {
		return constraint.Paths
	}
	return nil
}

// keyColumns gives the fields of those components, in one order for both sides. It reports false if they are not the
// same components.
func (c *Comparison) keyColumns(s *spot) (columns Pair[[][]*model.Field], areSame bool) {
	paths := Pair[[]*model.AtPath]{slices.Clone(pathsOf(s.types[Old])), pathsOf(s.types[New])}
	areSame = len(paths[Old]) == len(paths[New])
	for i := 0; areSame && i < len(paths[New]); i++ {
		at := slices.IndexFunc(paths[Old][i:], func(before *model.AtPath) bool {
			return c.leadToPartners(s, Pair[*model.AtPath]{before, paths[New][i]})
		})
		areSame = at >= 0
		if areSame {
			paths[Old][i], paths[Old][i+at] = paths[Old][i+at], paths[Old][i]
		}
	}
	for side, own := range paths {
		columns[side] = subtype.KeyColumns(&model.Table{Paths: own})
	}
	return columns, areSame
}

func (c *Comparison) leadToPartners(s *spot, paths Pair[*model.AtPath]) bool {
	anchors := each(func(side Side) *Route { return anchorOf(s.route.outer, side, paths[side]) })
	if anchors[Old] == nil || anchors[New] == nil || s.isOffRoute {
		return paths[Old].Dotted() == paths[New].Dotted()
	}
	if anchors[Old] != anchors[New] || len(paths[Old].Steps) != len(paths[New].Steps) {
		return false
	}
	holders := basesOf(anchors[New].Types)
	for i, step := range paths[New].Steps {
		before := paths[Old].Steps[i]
		if model.StructureOf(holders[Old]) == nil || model.StructureOf(holders[New]) == nil {
			return false
		}
		_, partner := c.match(holders, s.view.inner().first()).find(Old, before.Identifier)
		if partner == nil || partner.name != step.Identifier {
			return false
		}
		holders = basesOf(Pair[model.Type]{before.Type, step.Type})
	}
	return true
}

// anchorOf finds where on a route an @ path starts, or gives nil.
func anchorOf(route *Route, side Side, path *model.AtPath) *Route {
	for ; route != nil; route = route.outer {
		holder := model.StructureOf(model.Base(route.Types[side]))
		if holder != nil && holder.Component(path.Steps[0].Identifier) == path.Steps[0] {
			return route
		}
	}
	return nil
}

// keyFor gives a sender that has no table the key of a row which its reader has a type for, or nil.
func (t *tables) keyFor(sender Side) *model.NamedValue {
	reader := sender.Other()
	paths := pathsOf(t.spot.types[reader])
	at := slices.IndexFunc(t.of[reader].rows, func(r *row) bool { return r.types != nil && len(r.keys) == 1 })
	if at < 0 || len(paths) != 1 || len(paths[0].Steps) != 1 || t.spot.isOffRoute {
		return nil
	}
	anchor := anchorOf(t.spot.route.outer, reader, paths[0])
	key, isValue := t.of[reader].rows[at].keys[0].(model.Value)
	if anchor == nil || !isValue {
		return nil
	}
	rule := t.spot.view.inner().first()
	own, partner := t.match(basesOf(anchor.Types), rule).find(reader, paths[0].Steps[0].Identifier)
	if partner == nil {
		return nil
	}
	carried := t.carried(key, oriented(reader, own.component.Type, partner.component.Type), reader, rule)
	if carried == nil {
		return nil
	}
	return &model.NamedValue{Component: partner.component, Value: carried}
}

// recordOtherRelation breaks a reader that has a key, which the sender does not keep to.
func (t *tables) recordOtherRelation() {
	texts := each(func(side Side) string {
		var keys []string
		for _, path := range pathsOf(t.spot.types[side]) {
			keys = append(keys, "@"+strings.Repeat(".", path.Level)+path.Dotted())
		}
		if keys == nil {
			return "nothing"
		}
		return listed(keys)
	})
	change := t.spot.change(diagcode.DiffRow, "has its row selected by", inPlaceOf(texts))
	for _, reader := range Sides {
		if t.of[reader].isRelated {
			change.Breaks[reader] = allRules
		}
	}
	const mostRows = 4
	aims := each(func(side Side) (aims []sample.Aim) {
		for _, r := range t.of[side].rows[:min(len(t.of[side].rows), mostRows)] {
			aims = append(aims, t.aimsAt(oriented(side, r, nil))[side]...)
		}
		return aims
	})
	t.record(t.atHolder(), change, aims)
}

// indexRows spells each key of the old side as the new one does, since an item or an alternative may be renamed.
func (t *tables) indexRows() {
	t.of[New].index(func(_ int, key model.Node) string { return keyText(key) })
	t.of[Old].index(func(column int, key model.Node) string {
		v, isValue := key.(model.Value)
		if !isValue || column >= len(t.of[New].columns) {
			return keyText(key)
		}
		types := each(func(side Side) model.Type {
			governor, _ := lastOf(t.of[side].columns[column]).Governor.(model.Type)
			return governor
		})
		if types[Old] != nil && types[New] != nil {
			if carried := t.carried(v, types, Old, t.spot.view.inner().first()); carried != nil {
				return keyText(carried)
			}
		}
		return keyText(key)
	})
}
