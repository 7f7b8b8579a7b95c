package compare

import (
	"iter"

	"github.com/asnx/asnx/internal/codec/per"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// matching says which entries of two rosters stand for the same thing under some rules. Those of one name do. Of the
// others, those that the rules cannot tell apart have been renamed.
type matching struct {
	rule Rules
	// rosters lacks what the splits have.
	rosters Pair[*roster]
	splits  []split
	// partners has nil for an entry that only its own side has.
	partners Pair[[]*entry]
	bearings
}

type matchingKey struct {
	rosters Pair[*roster]
	rule    Rules
}

func (c *Comparison) match(bases Pair[model.Type], rule Rules) *matching {
	key := matchingKey{each(func(side Side) *roster { return c.releases[side].rosterOf(bases[side]) }), rule}
	if known := c.matchings[key]; known != nil {
		return known
	}
	m := &matching{rule: rule}
	m.splits, m.rosters = c.splitsOf(key.rosters)
	m.partners = each(func(side Side) []*entry { return make([]*entry, len(m.rosters[side].entries)) })
	c.matchings[key] = m

	// Reserved names are numbered anew from release to release, so they count only if their places do not.
	haveOneSize := m.rosters[Old].roots == m.rosters[New].roots
	placeInPER := func(e *entry) (per.Place, bool) {
		return per.Place{Addition: e.place.Addition, Index: e.place.Index}, true
	}
	pairBy(m, placeInPER, func(pair Pair[*entry]) bool { return haveOneSize && m.isRetired(pair) })
	pairBy(m, func(e *entry) (string, bool) { return e.name, !haveOneSize || !isReservedName(e.name) }, always)
	isRenamed := func(pair Pair[*entry]) bool { return haveOneSize || areAlike(pair) }
	keyInBER := func(e *entry) (subtype.Tag, bool) {
		if len(e.keys) == 0 {
			return subtype.Tag{}, false
		}
		return e.keys[0], true
	}
	switch rule {
	case BER:
		pairBy(m, keyInBER, isRenamed)
	case PER:
		pairBy(m, placeInPER, isRenamed)
	case RXER:
		pairBy(m, func(e *entry) (xmlName, bool) { return e.xml, !isReservedName(e.name) }, always)
		pairBy(m, placeInPER, areAlike)
		pairBy(m, keyInBER, areAlike)
	}
	pairBy(m, func(e *entry) (string, bool) { return e.name, true }, always)
	m.takeBearings()
	return m
}

// isRetired reports whether an entry has become a dummy. Its name may come back, but only as that of a new addition.
func (m *matching) isRetired(pair Pair[*entry]) bool {
	if !isDummy(pair[New].name) {
		return false
	}
	namesake, _ := m.find(New, pair[Old].name)
	return namesake == nil || isDummy(namesake.name) || namesake.place.Addition > m.rosters[Old].additions
}

func always(Pair[*entry]) bool { return true }

// areAlike reports whether one entry could be the other by a new name.
func areAlike(pair Pair[*entry]) bool {
	before, after := pair[Old], pair[New]
	return before.component == nil || isReservedName(before.name) || isReservedName(after.name) ||
		isEmptySequence(before.base()) || familyOf(before.base()) == familyOf(after.base())
}

// pairBy pairs the lone entries that have the same key, in their order.
func pairBy[K comparable](m *matching, keyOf func(*entry) (key K, hasKey bool), suits func(Pair[*entry]) bool) {
	waiting := map[K][]*entry{}
	for e := range m.lone(New) {
		if key, hasKey := keyOf(e); hasKey {
			waiting[key] = append(waiting[key], e)
		}
	}
	for e := range m.lone(Old) {
		key, hasKey := keyOf(e)
		if !hasKey || len(waiting[key]) == 0 || !suits(Pair[*entry]{e, waiting[key][0]}) {
			continue
		}
		partner := waiting[key][0]
		waiting[key] = waiting[key][1:]
		m.partners[Old][e.index] = partner
		m.partners[New][partner.index] = e
	}
}

// lone yields the entries of a side that have no partner.
func (m *matching) lone(side Side) iter.Seq[*entry] {
	return func(yield func(*entry) bool) {
		for _, e := range m.rosters[side].entries {
			if m.partners[side][e.index] == nil && !yield(e) {
				return
			}
		}
	}
}

// pairs yields the others, in the order of the new side.
func (m *matching) pairs() iter.Seq[Pair[*entry]] {
	return func(yield func(Pair[*entry]) bool) {
		for _, e := range m.rosters[New].entries {
			if partner := m.partners[New][e.index]; partner != nil && !yield(Pair[*entry]{partner, e}) {
				return
			}
		}
	}
}

// hasPair reports whether any pair meets a test.
func (m *matching) hasPair(test func(Pair[*entry]) bool) bool {
	for pair := range m.pairs() {
		if test(pair) {
			return true
		}
	}
	return false
}

// find gives the entry of a name with its partner. The first is nil if a split has it, and the second if it is lone.
func (m *matching) find(side Side, name string) (own, partner *entry) {
	own = m.rosters[side].byName[name]
	if own == nil {
		return nil, nil
	}
	return own, m.partners[side][own.index]
}

// bearings is where the pairs of a matching stand, so that each of many lone entries is judged at once.
type bearings struct {
	// lastRecounted is the greatest count of a pair that has another on the other side, or else uncounted.
	lastRecounted      Pair[int]
	lastSharedAddition Pair[int]
	// lastNeededAddition is the last that the other side has as a mandatory one. In RXER, nothing unknown can come
	// without it.
	lastNeededAddition Pair[int]
	// A component stands at the extension point of the other side if its index is between these two.
	lastBeforeInsertion, firstAfterInsertion Pair[int]
}

func (m *matching) takeBearings() {
	for _, side := range Sides {
		m.lastRecounted[side] = uncounted
		m.lastBeforeInsertion[side] = -1
		m.firstAfterInsertion[side] = len(m.rosters[side].entries)
		for pair := range m.pairs() {
			own, other := pair[side], pair[side.Other()]
			if isRecounted(pair) {
				m.lastRecounted[side] = max(m.lastRecounted[side], own.count)
			}
			m.lastSharedAddition[side] = max(m.lastSharedAddition[side], own.addition)
			if other.addition > 0 && !other.mayBeAbsent() {
				m.lastNeededAddition[side] = max(m.lastNeededAddition[side], own.addition)
			}
			switch {
			case m.rule == RXER && own.xml.form == model.Attribute:
			case other.isFinal:
				m.firstAfterInsertion[side] = min(m.firstAfterInsertion[side], own.index)
			default:
				m.lastBeforeInsertion[side] = max(m.lastBeforeInsertion[side], own.index)
			}
		}
	}
}
