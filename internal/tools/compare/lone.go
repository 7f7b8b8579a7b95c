package compare

import (
	"strings"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/sample"
)

// This file records the entries that only one side has.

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
