package compare

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
)

// This file has the places that 3GPP reserves for later releases (TS 38.331 annex A.4).

func isSpare(name string) bool { return strings.HasPrefix(name, "spare") }

func isDummy(name string) bool { return strings.HasPrefix(name, "dummy") }

func isFuture(name string) bool {
	return strings.HasPrefix(name, "criticalExtensionsFuture") || strings.HasPrefix(name, "messageClassExtension")
}

// isReservedName picks those that say nothing of what an entry means.
func isReservedName(name string) bool { return isSpare(name) || isDummy(name) }

func isEmptySequence(base model.Type) bool {
	s, isStructure := base.(*model.Structure)
	return isStructure && s.Kind == ast.Sequence && len(s.Components) == 0 && s.Extension == nil
}

// isFilled reports whether an empty SEQUENCE has become anything else.
func isFilled(bases Pair[model.Type]) bool {
	return isEmptySequence(bases[Old]) && bases[New] != nil && !isEmptySequence(bases[New])
}

// isBlank picks the types that are no more than an empty SEQUENCE, so that to become one is not to be filled.
func isBlank(base model.Type) bool {
	s, isStructure := base.(*model.Structure)
	return (isStructure && len(s.Components) == 0) || model.KindOf(base) == ast.Null
}

// compareEmptiness reports whether a reserved empty SEQUENCE is taken, which settles the spot. One that is filled in
// mid-message, or emptied, becomes the scapegoat for what the comparison goes on to find.
func (c *Comparison) compareEmptiness(s *spot, t trail) (isSettled bool) {
	bases := basesOf(s.types)
	isReserved := s.endsMessage || s.isFuture
	at := t.last()
	if !t.isShared {
		at = t.stations[0]
	}
	switch {
	case isFilled(bases) && isReserved:
		c.record(s, at.change(diagcode.DiffReserved, "is filled with", NameOf(s.types[New])), noAims)
		return true
	case s.scapegoat != nil || (isBlank(bases[Old]) && isBlank(bases[New])):
	case isFilled(bases):
		change := at.change(diagcode.DiffReserved, "is filled with", NameOf(s.types[New]))
		change.Effects = []string{"more of the message can follow this empty SEQUENCE, so it is no reserved place"}
		s.scapegoat = &change
	case isFilled(Pair[model.Type]{bases[New], bases[Old]}):
		s.scapegoat = new(at.change(diagcode.DiffReserved, "is an empty SEQUENCE in place of", NameOf(s.types[Old])))
	}
	return false
}

// reservation is what has happened to a reserved name between two partners.
type reservation uint8

const (
	unreserved reservation = iota
	// spareTaken frees the type too, and nameExcused only the name.
	spareTaken
	nameExcused
	undone
)

func (m *matching) reservationOf(pair Pair[*entry]) reservation {
	before, after := pair[Old].name, pair[New].name
	holdsSpares := !m.rosters[Old].isRecord() || model.KindOf(pair[Old].base()) == ast.BitString
	switch {
	case isSpare(before) && !isSpare(after) && !m.rosters[Old].isRecord():
		return spareTaken
	case isDummy(after) || (isReservedName(before) && isSpare(after)):
		return nameExcused
	case isDummy(before) || (isSpare(after) && holdsSpares):
		return undone
	}
	return unreserved
}

// split is a spare BIT STRING with the components that have taken its bits.
type split struct {
	spare *entry
	parts []*entry
}

// splitsOf also gives the rosters without the entries that it has found.
func (c *Comparison) splitsOf(rosters Pair[*roster]) (splits []split, _ Pair[*roster]) {
	if !rosters[Old].isSequence() || !rosters[New].isSequence() {
		return nil, rosters
	}
	var gone Pair[[]*entry]
	offset := 0 // how many more entries the new side has up to here
	for _, e := range rosters[Old].entries {
		if !isSpare(e.name) || model.KindOf(e.base()) != ast.BitString || e.mayBeAbsent() {
			continue
		}
		parts := c.partsOf(e, rosters, min(e.index+offset, len(rosters[New].entries)))
		if parts == nil {
			continue
		}
		splits = append(splits, split{e, parts})
		gone[Old] = append(gone[Old], e)
		gone[New] = append(gone[New], parts...)
		offset += len(parts) - 1
	}
	if splits == nil {
		return nil, rosters
	}
	return splits, each(func(side Side) *roster { return rosters[side].without(gone[side]) })
}

// partsOf gives the new components from an index on that have just the bits of a spare one, or nil.
func (c *Comparison) partsOf(spare *entry, rosters Pair[*roster], first int) (parts []*entry) {
	left, isFixed := c.releases[Old].layouts.Width(spare.component.Type)
	if !isFixed {
		return nil
	}
	for _, e := range rosters[New].entries[first:] {
		width, isFixed := c.releases[New].layouts.Width(e.component.Type)
		isNew := isSpare(e.name) || rosters[Old].structure.Index(e.name) < 0
		if left == 0 || !isFixed || !isNew || e.mayBeAbsent() || e.addition != spare.addition {
			break
		}
		parts = append(parts, e)
		left -= width
	}
	isTaken := slices.ContainsFunc(parts, func(e *entry) bool { return !isSpare(e.name) })
	if left != 0 || (!isTaken && len(parts) == 1) {
		return nil
	}
	return parts
}

func (c *Comparison) recordSplit(s *spot, taken split) {
	var names []string
	for _, part := range taken.parts {
		names = append(names, part.name)
	}
	change := s.change(diagcode.DiffReserved, "splits", taken.spare.name+" into "+listed(names))
	change.At = Pair[model.Loc]{taken.spare.Loc, taken.parts[0].Loc}
	c.record(s, change, noAims)
}

// takesFuture reports whether a pair is an empty SEQUENCE that is filled where it may be, under any name.
func (r review) takesFuture(pair Pair[*entry]) bool {
	isReserved := isFuture(pair[Old].name) || r.endsMessage(pair)
	return isReserved && isFilled(Pair[model.Type]{pair[Old].base(), pair[New].base()})
}

func (r review) endsMessage(pair Pair[*entry]) bool {
	isLast := func(side Side) bool {
		whole := r.releases[side].rosterOf(model.Base(r.spot.types[side]))
		return !whole.isRecord() || whole.last.position == pair[side].position
	}
	return r.spot.endsMessage && isLast(Old) && isLast(New)
}
