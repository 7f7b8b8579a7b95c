package compare

import (
	"cmp"
	"slices"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/sample"
)

// This file finds the entries that both sides have in other places.

func (r review) compareOrder() {
	moved, isRenumbered := r.displaced()
	if len(moved) == 0 {
		return
	}
	var names []string
	var aims Pair[[]sample.Aim]
	for _, pair := range moved {
		names = append(names, pair[New].name)
		for side, more := range r.aimsAt(pair) {
			aims[side] = append(aims[side], more...)
		}
	}
	change := r.spot.change(diagcode.DiffOrder, "changes the order of", listed(names))
	if isRenumbered {
		change.Verb = "renumbers"
	}
	change.Breaks = forBoth(r.rule)
	if items := r.rosters[New].enumerated; items != nil {
		r.recordAtNumbers(r.spot, change, aims, items.Loc)
		return
	}
	first, last := r.rosters[New].includer(moved[0][New]), r.rosters[New].includer(moved[len(moved)-1][New])
	if first != nil && first == last {
		change.At[New] = r.sourceOfIncluded(first, change.At[New])
	}
	r.record(r.spot, change, aims)
}

// compareBrackets reports the additions whose version groups are not as they were at the first of them.
func (r review) compareBrackets() {
	var previous Pair[*entry]
	var first *Change
	var aims Pair[[]sample.Aim]
	for pair := range r.pairs() {
		if pair[Old].addition == 0 || pair[New].addition == 0 || !r.rosters[New].isRecord() {
			continue
		}
		follows := each(func(side Side) bool {
			return previous[side] != nil && previous[side].addition == pair[side].addition
		})
		staysOptional := pair[Old].mayBeAbsent() && pair[New].mayBeAbsent()
		if follows[Old] != follows[New] || (staysOptional && pair[Old].place.HasBit != pair[New].place.HasBit) {
			change := r.about(pair, diagcode.DiffOrder, "changes the version brackets at", pair[New].name)
			change.detail = "brackets"
			change.Breaks = forBoth(r.rule & PER).or(r.breaksOfGaps(pair))
			if first == nil {
				first = &change
			}
			first.Breaks = first.Breaks.or(change.Breaks)
			aims = r.aimsAt(pair)
		}
		previous = pair
	}
	if first != nil {
		r.record(r.spot, *first, aims)
	}
}

// isRecounted picks a pair that has another automatic tag, or another number as an item.
func isRecounted(pair Pair[*entry]) bool {
	areCounted := pair[Old].component == nil || (pair[Old].count != uncounted && pair[New].count != uncounted)
	return areCounted && !slices.Equal(pair[Old].keys, pair[New].keys)
}

// displaced lists the pairs whose order, as far as the rules can tell it, is not as it was. It leaves out what only
// follows from an entry that is added, removed or moved out of its section.
func (r review) displaced() (moved []Pair[*entry], isRenumbered bool) {
	pairs := slices.Collect(r.pairs())
	byIndex := func(a, b *entry) int { return cmp.Compare(a.index, b.index) }
	inSection := slices.DeleteFunc(slices.Clone(pairs), changesSection)
	switch {
	case r.rule == PER:
		return outOfOrder(inSection, byPlace), false
	case r.rule == RXER && r.rosters[New].isRecord():
		isAttribute := func(pair Pair[*entry]) bool { return pair[New].xml.form == model.Attribute }
		return outOfOrder(slices.DeleteFunc(pairs, isAttribute), byIndex), false
	case r.rule == RXER && r.rosters[Old].isUnion() && r.rosters[New].isUnion():
		return outOfOrder(pairs, func(a, b *entry) int { return cmp.Compare(a.precedence, b.precedence) }), false
	case r.rule == RXER:
		return nil, false
	case r.rosters[Old].isSequence() && r.rosters[New].isSequence():
		moved = outOfOrder(pairs, byIndex)
	}
	if moved != nil || !r.hasPair(isRecounted) {
		return moved, false
	}
	isCounted := func(pair Pair[*entry]) bool { return pair[Old].count != uncounted && pair[New].count != uncounted }
	if moved = outOfOrder(inSection, byPlace); moved != nil {
		return moved, false
	}
	isExplained := r.hasPair(changesSection) || r.hasDisplacer(Old) || r.hasDisplacer(New)
	return slices.DeleteFunc(pairs, func(pair Pair[*entry]) bool {
		return !isRecounted(pair) || (isExplained && isCounted(pair))
	}), true
}

func (r review) hasDisplacer(side Side) bool {
	for e := range r.lone(side) {
		if r.displacesOthers(side, e) {
			return true
		}
	}
	return false
}

// outOfOrder gives the pairs that have another rank on either side.
func outOfOrder(pairs []Pair[*entry], order func(a, b *entry) int) (moved []Pair[*entry]) {
	ranked := each(func(side Side) []Pair[*entry] {
		bySide := func(a, b Pair[*entry]) int { return order(a[side], b[side]) }
		return slices.SortedStableFunc(slices.Values(pairs), bySide)
	})
	for rank, pair := range ranked[New] {
		if pair != ranked[Old][rank] {
			moved = append(moved, pair)
		}
	}
	return moved
}
