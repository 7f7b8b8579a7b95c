package compare

import (
	"slices"

	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/tools/sample"
)

// This file finds the rules under which a type that is put into a structure, or taken out of one, is encoded as before.

// unwrap goes on with the type within, under those rules, and gives what the structure does not break.
func (c *Comparison) unwrap(s *spot) (spared Breaks) {
	for _, side := range Sides {
		wrapper, isStructure := model.Base(s.types[side]).(*model.Structure)
		if !isStructure || model.Outermost(s.types[side]) != nil {
			continue
		}
		list := c.releases[side].rosterOf(wrapper)
		if len(list.entries) == 1 && !list.isExtensible && !list.entries[0].mayBeAbsent() {
			c.enqueueUnwrapped(s, side, list.entries[0], PER)
			spared = spared.or(forBoth(PER))
		}
		if e := alternativeFor(list, s.tags[side], s.tags[side.Other()]); e != nil {
			c.enqueueUnwrapped(s, side, e, BER)
			spared[side] |= BER
			if len(list.entries) == 1 {
				spared[side.Other()] |= BER
			}
		}
		if spared.Rules() != 0 {
			break
		}
	}
	return spared
}

// alternativeFor finds the one of a CHOICE that, within the tags of that, has the tags of another type. It may be nil.
func alternativeFor(list *roster, around, wanted *subtype.Tags) *entry {
	wanted, _ = cutTags(wanted, around)
	at := slices.IndexFunc(list.entries, func(e *entry) bool { return sameTags(Pair[*subtype.Tags]{e.tags, wanted}) })
	if at < 0 || wanted == nil || list.isRecord() {
		return nil
	}
	return list.entries[at]
}

func (c *Comparison) enqueueUnwrapped(s *spot, side Side, e *entry, rule Rules) {
	types := oriented(side, e.component.Type, s.types[side.Other()])
	key := mention{types, s.view.only(rule)}
	if s.view.outer(rule) == 0 || c.mentions[key] {
		return
	}
	c.mentions[key] = true
	outer := *s
	outer.isOffRoute = true
	inner := c.enqueue(&outer, types, Pair[sample.Step]{}, "")
	inner.view = key.view
	inner.tags = Pair[*subtype.Tags]{} // they are the same, or do not count
	inner.endsMessage = s.endsMessage
}
