package compare

import (
	"cmp"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/codec/transcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/tools/sample"
)

// compareContents takes two strings, of which either may have a contents constraint.
func (c *Comparison) compareContents(s *spot) {
	contents := each(func(side Side) model.Contents {
		return *cmp.Or(cmp.Or(subtype.ContentsOf(s.types[side])), new(model.Contents))
	})
	types := Pair[model.Type]{contents[Old].Type, contents[New].Type}
	rules := each(func(side Side) string {
		if contents[side].EncodedBy == nil {
			return "the rules of its message"
		}
		return finalText(contents[side].EncodedBy)
	})
	at := s.origin
	at.at = orElse(Pair[model.Loc]{contents[Old].Loc, contents[New].Loc}, s.at)
	isPlain := each(func(side Side) bool { return contents[side] == model.Contents{} })
	switch {
	case isPlain[Old] && isPlain[New]:
	case isPlain[Old] || (types[Old] == nil && types[New] != nil && rules[Old] == rules[New]):
		change := at.change(diagcode.DiffConstraint, "gains", contentsText(contents[New]))
		if model.KindOf(model.Base(s.types[Old])) != ast.OctetString { // for octets, it is a reserved place
			change.Breaks = forReaders(New, allRules)
		}
		c.record(s, change, c.plainStrings(Old, s))
	case isPlain[New] || (types[New] == nil && types[Old] != nil):
		change := at.change(diagcode.DiffReserved, "loses", contentsText(contents[Old]))
		change.Breaks = forReaders(Old, allRules)
		c.record(s, change, c.plainStrings(New, s))
	case rules[Old] != rules[New]:
		change := at.change(diagcode.DiffConstraint, "is encoded by", inPlaceOf(rules))
		change.Breaks = c.otherRules(contents)
		c.record(s, change, noAims)
	case types[Old] != nil:
		inner := c.enqueue(s, types, Pair[sample.Step]{{Type: types[Old]}, {Type: types[New]}}, "")
		inner.subject += ".contents"
		inner.at = orElse(placesOf(types), s.at)
		inner.view = s.view.within(&contents[New])
		inner.endsMessage = true
	}
}

func contentsText(contents model.Contents) string {
	if contents.Type == nil {
		return "ENCODED BY"
	}
	return "CONTAINING " + NameOf(contents.Type)
}

// plainStrings aims at some that are unlikely to be an encoding.
func (c *Comparison) plainStrings(sender Side, s *spot) (aims Pair[[]sample.Aim]) {
	unit := "FF"
	if model.KindOf(model.Base(s.types[sender])) == ast.BitString {
		unit = "1"
	}
	aims[sender] = []sample.Aim{{}, {Character: unit, Size: new(1)}, {Character: unit}}
	return aims
}

// otherRules gives what breaks when the rules of a string change. One that names none has those of its message.
func (c *Comparison) otherRules(contents Pair[model.Contents]) (breaks Breaks) {
	for rule, around := range map[Rules]model.Rules{BER: model.BER, PER: 0, RXER: model.DER} {
		own := each(func(side Side) model.Rules { return transcode.RulesOf(&contents[side], around) })
		for _, reader := range Sides {
			sent := own[reader.Other()]
			isRead := sent != 0 && (own[reader] == sent || (own[reader] == model.BER && sent == model.DER))
			if !isRead {
				breaks[reader] |= rule
			}
		}
	}
	return breaks
}

// within gives the view of what a string contains. In RXER that is DER, unless the constraint names rules.
func (v view) within(contents *model.Contents) view {
	all := v.outer(allRules)
	switch named := transcode.RulesOf(contents, 0); {
	case contents.EncodedBy == nil:
		return view{v.outer(BER | RXER), v.outer(PER)}
	case named == 0:
		return view{all, all, all}
	case named.IsPacked():
		return view{0, all}
	}
	return view{all}
}
