package compare

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/codec/per"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/kinds"
	"github.com/asnx/asnx/internal/tools/sample"
)

// This file compares what the constraints on two types of one family permit.

// axis is a way in which a set of numbers describes the values of a type.
type axis uint8

const (
	numbers axis = iota
	sizes
	characters
)

func axesOf(base model.Type) []axis {
	switch kind := model.KindOf(base); {
	case kind == ast.Integer:
		return []axis{numbers}
	case kinds.IsString(kind):
		return []axis{sizes, characters}
	case subtype.HasSize(base) && !kinds.IsOlderTime(kind):
		return []axis{sizes}
	}
	return nil
}

// extent is what a type permits on an axis: in its root, from a sender, and to a reader.
type extent struct{ root, sent, taken interval.Set }

func (r *release) extent(t model.Type, on axis) extent {
	of := [...]func(model.Type, subtype.Mode) interval.Set{r.checker.Numbers, r.checker.Sizes, r.checker.Alphabet}[on]
	return extent{of(t, subtype.RootOnly), of(t, subtype.Exact), of(t, subtype.Tolerant)}
}

func (e extent) equals(other extent) bool {
	return e.root.Equal(other.root) && e.sent.Equal(other.sent) && e.taken.Equal(other.taken)
}

func (e extent) text(on axis) string {
	write := interval.Set.String
	if on == characters {
		write = charactersText
	}
	text := write(e.root)
	additions := e.sent.Minus(e.root)
	if additions != nil || !e.taken.Equal(e.sent) {
		text += ", ..."
	}
	if additions != nil {
		text += ", " + write(additions)
	}
	return "(" + Brief(text) + ")"
}

func charactersText(set interval.Set) string {
	var runs []string
	for _, run := range set {
		text := fmt.Sprintf("%+q", string(rune(run.Low.Int64())))
		if run.Low.Cmp(run.High) != 0 {
			text += fmt.Sprintf("..%+q", string(rune(run.High.Int64())))
		}
		runs = append(runs, text)
	}
	return strings.Join(runs, " | ")
}

// account is all that is compared of the constraints on two types.
type account struct {
	types    Pair[model.Type]
	axes     []axis
	extents  []Pair[extent] // on each axis
	framings Pair[per.Framing]
	// outlines is empty if the axes tell all.
	outlines Pair[outline]
}

func (c *Comparison) accountOf(types Pair[model.Type]) *account {
	a := &account{types: types, axes: axesOf(model.Base(types[New]))}
	a.framings = each(func(side Side) per.Framing { return c.releases[side].layouts.Framing(types[side]) })
	hasTables := haveTables(types)
	own := withoutTables(types)
	for _, on := range a.axes {
		a.extents = append(a.extents, each(func(side Side) extent { return c.releases[side].extent(own[side], on) }))
	}
	if !isPlain(types[Old], hasTables) || !isPlain(types[New], hasTables) {
		a.outlines = each(func(side Side) outline { return c.releases[side].outlineOf(types[side], hasTables) })
	}
	return a
}

func (a *account) axesTellAll() bool {
	return a.outlines[Old].shape == "" && a.outlines[New].shape == ""
}

func (a *account) framingsDiffer() bool {
	return a.framings[Old].IsKnown() && a.framings[New].IsKnown() && !a.framings[Old].Agrees(a.framings[New])
}

func (a *account) differs() bool {
	extentsDiffer := slices.ContainsFunc(a.extents, func(e Pair[extent]) bool { return !e[Old].equals(e[New]) })
	return extentsDiffer || kindsDiffer(a.types) || a.framingsDiffer() || !a.outlines[Old].equals(a.outlines[New]) ||
		hasNamedBits(a.types[Old]) != hasNamedBits(a.types[New])
}

func hasNamedBits(t model.Type) bool {
	return model.KindOf(model.Base(t)) == ast.BitString && hasItems(t)
}

// judgement is what a difference in constraints comes to.
type judgement struct {
	breaks Breaks
	aims   Pair[[]sample.Aim]
	// isWithdrawn says that the old side sends what the new one takes only for an extension.
	isWithdrawn, isUndecided bool
}

func (c *Comparison) compareValues(s *spot, t trail) {
	c.compareProse(s, t)
	if hasUnknowns(s.types[Old]) || hasUnknowns(s.types[New]) {
		c.compareUnknowns(s, t)
		return
	}
	a := c.accountOf(s.types)
	if a.outlines[Old].shape == a.outlines[New].shape {
		c.compareMentioned(s, a.outlines)
	}
	if !a.differs() {
		return
	}
	j := c.judge(s, a)
	verdict := Change{Breaks: j.breaks}
	if j.isWithdrawn {
		verdict.Warning = diagcode.DiffWithdrawn
	} else if j.isUndecided && s.view.outer(j.breaks.Rules()) == 0 {
		verdict.Warning = diagcode.DiffUndecided
		verdict.Effects = []string{"no value was found that only one of them permits, but there may be one"}
	}
	c.recordAtConstraint(s, t, verdict, j.aims, 0)
}

// recordAtConstraint gives a verdict to the constraints on a trail that differ, or to the types that they include.
func (c *Comparison) recordAtConstraint(s *spot, t trail, verdict Change, aims Pair[[]sample.Aim], depth int) {
	differ := func(types Pair[model.Type]) bool { return c.accountOf(types).differs() }
	at := t.innermost(differ)
	outlines := each(func(side Side) outline { return c.releases[side].outlineOf(at.types[side], true) })
	isWrittenAlike := constraintsText(at.types[Old]) == constraintsText(at.types[New]) && !kindsDiffer(at.types)
	if isWrittenAlike && len(outlines[Old].subtypes) == len(outlines[New].subtypes) && depth < limit.Nesting {
		for i, included := range outlines[New].subtypes {
			types := Pair[model.Type]{outlines[Old].subtypes[i], included}
			if familyOf(model.Base(types[Old])) == familyOf(model.Base(included)) && differ(types) {
				c.recordAtConstraint(s, c.trailOf(at.origin, types), verdict, aims, depth+1)
				return
			}
		}
	}
	change := c.accountOf(at.types).change(at.origin)
	change.Breaks = verdict.Breaks
	change.Warning = verdict.Warning
	change.Effects = verdict.Effects
	if outlines[Old].shape != outlines[New].shape || kindsDiffer(at.types) {
		c.record(s, change, aims)
		return
	}
	c.recordAtValues(s, change, aims, Pair[[]model.Node]{outlines[Old].values, outlines[New].values})
}

// change words the difference.
func (a *account) change(at origin) Change {
	if kindsDiffer(a.types) {
		return at.change(diagcode.DiffType, "is", inPlaceOf(kindsOf(a.types)))
	}
	var parts []string
	for i, on := range a.axes {
		if e := a.extents[i]; !e[Old].equals(e[New]) && a.axesTellAll() {
			noun := [...]string{"the values ", "the sizes ", "the characters "}[on]
			parts = append(parts, noun+inPlaceOf(Pair[string]{e[Old].text(on), e[New].text(on)}))
		}
	}
	if hasNamedBits(a.types[Old]) != hasNamedBits(a.types[New]) {
		names := map[bool]string{true: "named bits", false: "plain bits"}
		parts = append(parts, inPlaceOf(each(func(side Side) string { return names[hasNamedBits(a.types[side])] })))
	}
	if parts == nil {
		texts := each(func(side Side) string { return Brief(constraintsText(a.types[side])) })
		if texts[Old] == texts[New] && NameOf(a.types[Old]) != NameOf(a.types[New]) {
			texts = each(func(side Side) string { return "the values of " + NameOf(a.types[side]) })
		}
		parts = append(parts, inPlaceOf(texts))
	}
	return at.change(diagcode.DiffConstraint, "has", strings.Join(parts, ", and "))
}

func constraintsText(t model.Type) string {
	var texts []string
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		switch at.Constraint.Spec.(type) {
		case *model.Set, *model.Table, *model.Omission:
			texts = slices.Insert(texts, 0, asn1write.WorkedOut(&at.Constraint, at.Type))
		}
	}
	if texts == nil {
		return "no constraint"
	}
	return strings.Join(texts, " ")
}

func (c *Comparison) judge(s *spot, a *account) (j judgement) {
	for _, sender := range Sides {
		var refused Rules
		for i, on := range a.axes {
			extents := a.extents[i]
			extents[sender].sent = c.releases[sender].extent(withoutTables(s.sendable)[sender], on).sent
			refused |= a.judgeAxis(&j, sender, on, extents)
		}
		if !a.axesTellAll() {
			refused = c.judgeByTrial(s, &j, sender)
		}
		j.breaks[sender.Other()] |= refused
	}
	if a.framingsDiffer() {
		j.breaks = j.breaks.or(forBoth(PER))
	}
	if kindsDiffer(a.types) {
		j.breaks = j.breaks.or(a.judgeKinds(s))
	}
	return j
}

// judgeAxis gives the rules under which the reader refuses a number, a size or a character, and aims at those.
func (a *account) judgeAxis(j *judgement, sender Side, on axis, extents Pair[extent]) (refused Rules) {
	reader := sender.Other()
	sent := extents[sender].sent
	taken := extents[reader].taken
	if hasNamedBits(a.types[reader]) { // zeros at the end mean nothing (X.680 clause 22.7)
		taken = interval.Between(new(big.Int), taken.Greatest())
	}
	aimAt := func(strays interval.Set, rules Rules) Rules {
		for _, n := range strays.Ends() {
			j.aims[sender] = append(j.aims[sender], a.aim(sender, on, n))
		}
		if strays == nil {
			return 0
		}
		return rules
	}
	refused = aimAt(sent.Minus(taken), allRules)
	if hasNamedBits(a.types[sender]) { // only PER sends such zeros
		refused |= aimAt(interval.Between(new(big.Int), sent.Greatest()).Minus(taken), BER|RXER)
	}
	if on != characters {
		unmarked := sent.Intersect(a.framings[sender].Unmarked())
		j.breaks[reader] |= aimAt(unmarked.Minus(a.framings[reader].Unmarked()), PER)
	}
	aimAt(sent, 0)
	if sender == Old && !hasNamedBits(a.types[reader]) {
		j.isWithdrawn = j.isWithdrawn || sent.Intersect(taken).Minus(extents[reader].sent) != nil
	}
	return refused
}

func (a *account) aim(sender Side, on axis, n *big.Int) sample.Aim {
	const hugeSize = 1 << 30
	switch on {
	case numbers:
		return sample.Aim{Value: &model.Scalar{Type: model.Base(a.types[sender]).(*model.Builtin), Text: n.String()}}
	case sizes:
		if n.Cmp(big.NewInt(hugeSize)) > 0 {
			return sample.Aim{Size: new(hugeSize)}
		}
		return sample.Aim{Size: new(int(n.Int64()))}
	}
	shortest := a.aim(sender, sizes, big.NewInt(1))
	if least := a.extents[0][sender].sent.Minus(interval.Small(0, 0)).Least(); least != nil {
		shortest = a.aim(sender, sizes, least)
	}
	shortest.Character = scalar.Character(rune(n.Int64()))
	return shortest
}

// judgeKinds takes two kinds of one family.
func (a *account) judgeKinds(s *spot) (breaks Breaks) {
	if !sameTags(s.tags) {
		breaks = forBoth(BER)
	}
	for _, sender := range Sides {
		reader := sender.Other()
		own, other := model.Base(a.types[sender]), model.Base(a.types[reader])
		if set, isStructure := own.(*model.Structure); isStructure && set.Kind == ast.Set && len(set.Members()) > 1 {
			breaks[reader] |= BER // its components may come in any order
		}
		if familyOf(own).form != textForm {
			continue
		}
		isASCII := a.extents[1][sender].sent.Minus(interval.Small(0, 127)) == nil
		sent, expected := codingOf(model.KindOf(own)), codingOf(model.KindOf(other))
		isAlike := sent == expected || (isASCII && sent <= inUTF8 && expected <= inUTF8)
		if !isAlike {
			breaks[reader] |= BER
		}
		if !isAlike && (sent == inUTF8 || expected == inUTF8) { // PER numbers the characters of the others
			breaks[reader] |= PER
		}
	}
	return breaks
}

// coding is how the characters of a string become octets.
type coding uint8

const (
	inOneOctet coding = iota
	inUTF8
	inTwoOctets
	inFourOctets
)

func codingOf(kind ast.BuiltinKind) coding {
	return map[ast.BuiltinKind]coding{
		ast.UTF8String: inUTF8, ast.BMPString: inTwoOctets, ast.UniversalString: inFourOctets,
	}[kind]
}
