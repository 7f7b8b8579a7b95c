package compare

import (
	"cmp"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/tools/sample"
)

// This file names the edits between two rosters. What each of them breaks is in wire.go.

// review is the comparison of two rosters at a spot, under one of the rules.
type review struct {
	*Comparison
	*matching
	spot *spot
}

func (c *Comparison) compareRosters(s *spot) {
	var reviews []review
	for rule := range s.view.inner().Each() {
		reviews = append(reviews, review{c, c.match(basesOf(s.types), rule), s})
	}
	for _, side := range Sides {
		for _, b := range batchesOf(reviews, side) {
			reviews[0].recordLone(side, b)
		}
	}
	for _, r := range reviews {
		r.compareMarkers()
		r.compareForms()
		for _, taken := range r.splits {
			c.recordSplit(s, taken)
		}
		for pair := range r.pairs() {
			r.compareNames(pair)
			r.compareSections(pair)
			r.comparePresence(pair)
		}
		r.compareOrder()
		r.compareBrackets()
	}
	if reviews[0].rosters[New].structure != nil {
		c.enqueueMembers(s, reviews)
	}
}

// about starts a change of some entries, of which either may be nil.
func (r review) about(entries Pair[*entry], code diag.Code, verb, what string) Change {
	change := r.spot.change(code, verb, what)
	for side, e := range entries {
		if e != nil && e.File != nil {
			change.At[side] = e.Loc
		}
	}
	return change
}

// aimsAt aims at values that have some entries, of which either may be nil.
func (r review) aimsAt(entries Pair[*entry]) Pair[[]sample.Aim] {
	return each(func(side Side) []sample.Aim {
		switch e := entries[side]; {
		case e == nil:
			return nil
		case e.component == nil:
			return []sample.Aim{{Value: &model.Scalar{Type: r.rosters[side].enumerated, Text: e.name}}}
		default:
			return []sample.Aim{{Steps: []sample.Step{{Component: e.component}}}}
		}
	})
}

func (r review) compareMarkers() {
	before, after := r.rosters[Old], r.rosters[New]
	if before.isExtensible == after.isExtensible {
		return
	}
	verb := "loses"
	if after.isExtensible {
		verb = "gains"
	}
	change := r.spot.change(diagcode.DiffMarker, verb, "an extension marker")
	change.Breaks = forBoth(r.rule & PER)
	for side, list := range r.rosters {
		if list.extension != nil && list.extension.File != nil {
			change.At[side] = list.extension.Loc
		}
	}
	home := origin{modules: Pair[*model.Module]{before.module, after.module}}
	if before.extension == nil && after.extension == nil && home.inOneModule() {
		r.recordAs(home.header().change(diagcode.DiffMarker, verb, "EXTENSIBILITY IMPLIED"), r.spot, change, noAims)
		return
	}
	r.record(r.spot, change, noAims)
}

// compareForms finds the structures that RXER writes in a way of their own.
func (r review) compareForms() {
	forms := each(func(side Side) string {
		switch s := r.rosters[side].structure; {
		case s != nil && s.Union:
			return "a UNION"
		case s != nil && s.Special == model.QName:
			return "a QName"
		case s != nil && s.Special == model.Markup:
			return "Markup"
		}
		return "an ordinary type"
	})
	if forms[Old] != forms[New] {
		change := r.spot.change(diagcode.DiffName, "is, in RXER,", inPlaceOf(forms))
		change.Breaks = forBoth(r.rule & RXER)
		r.record(r.spot, change, noAims)
	}
}

// batch is entries that only one side has, and that have all the same consequences.
type batch struct {
	entries []*entry
	batchKey
}

type batchKey struct {
	breaks Breaks
	isRoot bool
	// included is the COMPONENTS OF that brings them, or nil.
	included *model.Component
}

// batchesOf leaves out an entry that is harmless where it is lone, if other rules take it for a renamed one.
func batchesOf(reviews []review, side Side) (batches []*batch) {
	list := reviews[0].rosters[side]
	byKey := map[batchKey]*batch{}
	for _, e := range list.entries {
		key := batchKey{isRoot: e.addition == 0}
		isPaired := false
		for _, r := range reviews {
			if r.partners[side][e.index] == nil {
				key.breaks = key.breaks.or(r.breaksOfLone(side, e))
			} else {
				isPaired = true
			}
		}
		if isPaired && key.breaks.Rules() == 0 {
			continue
		}
		key.included = list.includer(e)
		if byKey[key] == nil {
			byKey[key] = &batch{batchKey: key}
			batches = append(batches, byKey[key])
		}
		byKey[key].entries = append(byKey[key].entries, e)
	}
	return batches
}

func (r review) recordLone(side Side, b *batch) {
	var names []string
	var aims Pair[[]sample.Aim]
	for _, e := range b.entries {
		names = append(names, e.name)
		aims[side] = append(aims[side], r.aimsAt(oriented(side, e, nil))[side]...)
	}
	change := r.about(oriented(side, b.entries[0], nil), diagcode.DiffComponent, "adds", strings.Join(names, ", "))
	change.Breaks = b.breaks
	if b.isRoot && r.rosters[side].isExtensible {
		change.What += [...]string{Old: " from its root", New: " to its root"}[side]
	}
	if side == Old {
		change.Verb = "removes"
		change.Warning = diagcode.DiffWithdrawn
		change.detail = names[0]
	}
	if side == Old && b.included != nil {
		change.At[New] = r.sourceOfIncluded(b.included, change.At[New])
	}
	r.record(r.spot, change, aims)
}

// sourceOfIncluded gives the place of the new type that a COMPONENTS OF of either side stands for, or else another.
func (r review) sourceOfIncluded(included *model.Component, otherwise model.Loc) model.Loc {
	for _, c := range r.rosters[New].structure.Components {
		if c.Syntax.ComponentsOf && NameOf(c.Type) == NameOf(included.Type) {
			if definitions := definitionsOn(c.Type); definitions != nil {
				return placeOf(definitions[len(definitions)-1])
			}
		}
	}
	return otherwise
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

// replacement stands for all that differs in a pair that has another name and a type of another family. It is nil for
// any other pair.
func (r review) replacement(pair Pair[*entry]) *Change {
	isOther := pair[Old].name != pair[New].name && familyOf(pair[Old].base()) != familyOf(pair[New].base())
	if !isOther || r.reservationOf(pair) == spareTaken || r.takesFuture(pair) {
		return nil
	}
	return new(r.about(pair, diagcode.DiffComponent, "puts", inPlaceOf(Pair[string]{pair[Old].name, pair[New].name})))
}

func (r review) compareNames(pair Pair[*entry]) {
	before, after := pair[Old], pair[New]
	isUnionOrNot := (before.xml.form == model.UnionMember) != (after.xml.form == model.UnionMember) // see compareForms
	if before.name == after.name && (before.xml == after.xml || isUnionOrNot) {
		return
	}
	change := r.about(pair, diagcode.DiffName, "renames", before.name+" to "+after.name)
	if replacement := r.replacement(pair); replacement != nil {
		change = *replacement
	}
	switch reserved := r.reservationOf(pair); {
	case before.name == after.name:
		change.Verb = "has"
		change.What = after.name + " as " + inPlaceOf(Pair[string]{before.xml.String(), after.xml.String()})
		change.Breaks = forBoth(r.rule & RXER)
	case reserved == spareTaken:
		change.Verb = "puts"
		change.What = after.name + " in place of " + before.name
	case reserved == undone:
		change.Code = diagcode.DiffReserved
		change.Breaks = forBoth(r.rule)
	case isReservedName(before.name) && reserved == nameExcused:
		return
	case reserved == unreserved && before.xml != after.xml && !r.takesFuture(pair):
		change.Breaks = forBoth(r.rule & RXER)
	}
	r.record(r.spot, change, r.aimsAt(pair))
}

func (r review) compareSections(pair Pair[*entry]) {
	if !changesSection(pair) {
		return
	}
	change := r.about(pair, diagcode.DiffOrder, "moves", pair[New].name+" out of its root")
	if pair[New].addition == 0 {
		change.What = pair[New].name + " into its root"
	}
	change.detail = "section"
	change.Breaks = r.breaksOfSection(pair)
	r.record(r.spot, change, r.aimsAt(pair))
}

func changesSection(pair Pair[*entry]) bool {
	return (pair[Old].addition == 0) != (pair[New].addition == 0)
}

func presenceOf(e *entry) string {
	switch {
	case e.component.Default != nil:
		return "DEFAULT " + finalText(e.component.Default)
	case e.mayBeAbsent():
		return "OPTIONAL"
	}
	return "mandatory"
}

func isWrittenAlike(values Pair[model.Value]) bool {
	return asn1write.WorkedOutValue(model.Literal(values[Old])) == asn1write.WorkedOutValue(model.Literal(values[New]))
}

func (r review) comparePresence(pair Pair[*entry]) {
	if !r.rosters[New].isRecord() {
		return
	}
	defaults := Pair[model.Value]{pair[Old].component.Default, pair[New].component.Default}
	hasDefaults := defaults[Old] != nil && defaults[New] != nil
	isAlike := pair[Old].mayBeAbsent() == pair[New].mayBeAbsent() && (defaults[Old] == nil) == (defaults[New] == nil)
	isOtherFamily := familyOf(pair[Old].base()) != familyOf(pair[New].base()) // which is a finding of its own
	if isAlike && (!hasDefaults || isOtherFamily || r.haveOneValue(defaults[Old], defaults[New], r.rule)) {
		return
	}
	presences := Pair[string]{presenceOf(pair[Old]), presenceOf(pair[New])}
	if hasDefaults && isWrittenAlike(defaults) {
		return // a named number or a default within has changed, which is a finding of its own
	}
	change := r.about(pair, diagcode.DiffPresence, "is", inPlaceOf(presences))
	change.Subject += "." + pair[New].name
	if !hasDefaults {
		change.Breaks = r.breaksOfAbsence(pair)
		s := *r.spot
		s.scapegoat = cmp.Or(s.scapegoat, r.replacement(pair))
		absentFirst := func(side Side) []sample.Aim { return append([]sample.Aim{{}}, r.aimsAt(pair)[side]...) }
		r.record(&s, change, each(absentFirst))
		return
	}
	change.Breaks = forBoth(r.rule)
	r.recordAtValues(r.spot, change, noAims, Pair[[]model.Node]{{defaults[Old]}, {defaults[New]}})
}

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

// enqueueMembers goes on with each pair, under the rules for which it is one.
func (c *Comparison) enqueueMembers(s *spot, reviews []review) {
	types := each(func(side Side) []model.Type { return subtype.MemberTypes(s.types[side]) })
	for _, r := range reviews {
		for pair := range r.pairs() {
			var rules Rules
			for _, other := range reviews {
				if partner := other.partners[New][pair[New].index]; partner != nil && partner.index == pair[Old].index {
					rules |= other.rule
				}
			}
			reserved := r.reservationOf(pair)
			isSettled := reserved == spareTaken || (reserved == undone && !r.rosters[New].isRecord())
			// What one side never sends, the other can send only if the constraints differ, which is a finding.
			isSent := r.isSent(Old, pair[Old]) && r.isSent(New, pair[New])
			if rules.first() == r.rule && isSent && !isSettled {
				own := each(func(side Side) model.Type { return types[side][pair[side].position] })
				r.enqueueMember(pair, own).view = s.view.only(rules)
			}
		}
	}
}

func (r review) enqueueMember(pair Pair[*entry], types Pair[model.Type]) *spot {
	steps := each(func(side Side) sample.Step { return sample.Step{Component: pair[side].component} })
	s := r.enqueue(r.spot, types, steps, pair[New].name)
	s.at = orElse(Pair[model.Loc]{pair[Old].Loc, pair[New].Loc}, r.spot.at)
	s.modules = Pair[*model.Module]{pair[Old].component.Module, pair[New].component.Module}
	s.endsMessage = r.endsMessage(pair)
	s.scapegoat = cmp.Or(s.scapegoat, r.replacement(pair))
	s.isAlternative = !r.rosters[New].isRecord()
	s.inAlternative = r.spot.isAlternative
	s.isFuture = isFuture(pair[Old].name)
	s.tags = Pair[*subtype.Tags]{pair[Old].tags, pair[New].tags}
	switch before, after := r.rosters[Old].isAutomatic, r.rosters[New].isAutomatic; {
	case before && after: // the numbers follow from the order, which has been compared
		s.tags[Old] = &subtype.Tags{Tag: s.tags[New].Tag, Inner: s.tags[Old].Inner}
	case before:
		s.retagging = new(r.spot.change(diagcode.DiffTag, "loses", "its automatic tags"))
	case after:
		s.retagging = new(r.spot.change(diagcode.DiffTag, "gains", "automatic tags"))
	}
	return s
}
