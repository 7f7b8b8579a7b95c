package compare

import (
	"cmp"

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
				member := r.enqueueMember(pair, own)
				member.view = s.view.only(rules)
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
