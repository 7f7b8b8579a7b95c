package compare

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/codec/per"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// This file says what a reader makes of an entry that it lacks, that does not come, or that stands elsewhere.

// breaksOfLone takes an entry that only its owner has.
func (r review) breaksOfLone(owner Side, e *entry) (breaks Breaks) {
	if r.displacesOthers(owner, e) {
		return forBoth(r.rule)
	}
	if r.rule == PER && r.leavesNoTrace(owner, e) {
		return Breaks{}
	}
	if r.isSent(owner, e) && !r.isSkipped(owner, e) {
		breaks[owner.Other()] = r.rule
	}
	if r.isNeeded(owner, e) {
		breaks[owner] = r.rule
	}
	return breaks
}

// leavesNoTrace picks a component such as a mandatory NULL.
func (r review) leavesNoTrace(owner Side, e *entry) bool {
	isAlone := e.addition > 0 && !r.hasPair(func(pair Pair[*entry]) bool { return pair[owner].addition == e.addition })
	return r.rosters[owner].isRecord() && !e.place.HasBit && !isAlone && r.takesNoBits(owner, e.component.Type)
}

// displacesOthers reports whether a lone entry changes the encoding of those that both sides have.
func (r review) displacesOthers(owner Side, e *entry) bool {
	own, other := r.rosters[owner], r.rosters[owner.Other()]
	switch {
	case r.rule == BER:
		return e.count != uncounted && e.count < r.lastRecounted[owner]
	case r.rule != PER || r.leavesNoTrace(owner, e):
		return false
	case e.addition > 0:
		return e.place.Addition <= other.additions
	}
	return own.isRecord() || e.place.Index < other.roots || !per.IndexesAgree(own.roots, other.roots)
}

// isSent is false for an entry that a constraint excludes.
func (r review) isSent(owner Side, e *entry) bool {
	if e.component != nil {
		return !subtype.Forbids(r.spot.sendable[owner], e.component)
	}
	item := &model.Scalar{Type: r.rosters[owner].enumerated, Text: e.name}
	return r.releases[owner].checker.Violated(r.spot.sendable[owner], item, subtype.Exact) == nil
}

// isSkipped reports whether the other side takes a lone entry for an extension that it does not know.
func (r review) isSkipped(owner Side, e *entry) bool {
	reader := r.rosters[owner.Other()]
	switch {
	case r.rule == BER && !reader.isExtensible:
		return !reader.isRecord() && slices.ContainsFunc(reader.entries, takesUnknownTags)
	case !reader.isExtensible:
		return false
	case r.rule == PER:
		return e.addition > 0
	case r.rule == BER:
		return (!reader.isSequence() || r.standsAtInsertion(owner, e)) && !isMistaken(e, reader)
	case reader.structure == nil:
		return true
	case e.xml.form == model.Attribute || reader.structure.Union:
		return reader.structure.Insertions != ast.NoInsertions
	}
	insertions := reader.structure.Insertions
	takesElements := insertions != ast.NoInsertions && insertions != ast.HollowInsertions
	// Those two take one element, or elements of one name, where a group may have several.
	isFew := insertions == ast.SingularInsertions || insertions == ast.UniformInsertions
	if isFew && e.xml.form == model.Group {
		_, isList := e.base().(*model.Collection)
		takesElements = model.IsChoice(e.base()) || (isList && insertions == ast.UniformInsertions)
	}
	isInPlace := !reader.isRecord() || (r.standsAtInsertion(owner, e) && e.addition >= r.lastNeededAddition[owner])
	return takesElements && e.xml.form != model.SimpleContent && isInPlace
}

// takesUnknownTags picks an extensible CHOICE that has no tag.
func takesUnknownTags(e *entry) bool { return slices.Contains(e.keys, subtype.FutureTag) }

// standsAtInsertion reports whether a lone component comes just where the other side expects later additions.
func (r review) standsAtInsertion(owner Side, e *entry) bool {
	return r.lastBeforeInsertion[owner] < e.index && e.index < r.firstAfterInsertion[owner]
}

// isMistaken reports whether a reader has a use for a tag or a number at its extension point.
func isMistaken(e *entry, reader *roster) bool {
	rivals := reader.entries
	if reader.isSequence() && !reader.isAutomatic {
		rivals = reader.aroundInsertion()
	}
	return slices.ContainsFunc(rivals, func(rival *entry) bool {
		isShared := func(key subtype.Tag) bool { return key != subtype.FutureTag && slices.Contains(e.keys, key) }
		return slices.Contains(rival.keys, subtype.AnyTag) || slices.ContainsFunc(rival.keys, isShared)
	})
}

// aroundInsertion gives the components of a SEQUENCE whose tags a later addition cannot have (X.680 clause 52.7).
func (r *roster) aroundInsertion() []*entry {
	insertion := slices.IndexFunc(r.entries, func(e *entry) bool { return e.isFinal })
	if insertion < 0 {
		insertion = len(r.entries)
	}
	first := insertion
	for first > 0 && (r.entries[first-1].mayBeAbsent() || r.entries[first-1].addition > 0) {
		first--
	}
	end := insertion
	for end < len(r.entries) && (end == insertion || r.entries[end-1].mayBeAbsent()) {
		end++
	}
	return r.entries[first:end]
}

// isNeeded reports whether a reader refuses some message of the other side if it lacks a component. An addition may be
// missing, since the sender may have an earlier version, unless a part of that version or of a later one is there.
func (r review) isNeeded(reader Side, e *entry) bool {
	switch {
	case !r.rosters[reader].isRecord() || e.mayBeAbsent() || r.rule == PER:
		return false
	case e.addition == 0:
		return true
	case e.addition > r.lastSharedAddition[reader]:
		return false
	}
	return r.hasPair(func(pair Pair[*entry]) bool {
		other := pair[reader]
		return other != e && (other.addition == e.addition || (r.rule == RXER && other.addition > e.addition))
	})
}

// breaksOfAbsence takes a pair whose sides differ in when it may be absent, or in what that means.
func (r review) breaksOfAbsence(pair Pair[*entry]) (breaks Breaks) {
	if r.rule == PER && pair[Old].place.HasBit != pair[New].place.HasBit {
		return forBoth(PER)
	}
	for _, sender := range Sides {
		reader := sender.Other()
		own, other := pair[sender], pair[reader]
		isLeftOut := own.mayBeAbsent() || (own.addition > 0 && (other.addition == 0 || other.component.Default != nil))
		isMisread := (own.component.Default == nil) != (other.component.Default == nil)
		if isLeftOut && (isMisread || r.isNeeded(reader, other)) {
			breaks[reader] = r.rule
		}
	}
	return breaks
}

func (r review) breaksOfSection(pair Pair[*entry]) Breaks {
	switch {
	case r.rule == PER || (r.rule == BER && r.hasPair(isRecounted)):
		return forBoth(r.rule)
	case r.rosters[New].isRecord():
		return r.breaksOfAbsence(pair).or(r.breaksOfGaps(pair))
	}
	return Breaks{}
}

// breaksOfGaps takes a pair that has changed its version. It may now come without an addition that a reader needs
// with it, or not come with one that needs it.
func (r review) breaksOfGaps(moved Pair[*entry]) (breaks Breaks) {
	for _, reader := range Sides {
		sender := reader.Other()
		leavesGap := func(present, absent Pair[*entry]) bool {
			own, needed := present[reader], absent[reader]
			isTied := needed.addition == own.addition || (r.rule == RXER && needed.addition < own.addition)
			return needed.addition > 0 && !needed.mayBeAbsent() && isTied &&
				absent[sender].addition > present[sender].addition
		}
		hasGap := func(other Pair[*entry]) bool { return leavesGap(moved, other) || leavesGap(other, moved) }
		if r.rule != PER && r.hasPair(hasGap) {
			breaks[reader] = r.rule
		}
	}
	return breaks
}
