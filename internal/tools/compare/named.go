package compare

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/tools/sample"
)

// compareNamedNumbers takes two INTEGER or BIT STRING types. No rules depend on a name that is added, but RXER may
// send one in place of its number (RFC 4910 sections 6.7.2 and 6.7.6).
func (c *Comparison) compareNamedNumbers(s *spot) {
	types := each(func(side Side) *model.Builtin { return model.Base(s.types[side]).(*model.Builtin) })
	byNumber := map[string]*model.Item{}
	for i, item := range types[New].Items {
		if types[Old].Item(item.Identifier) == nil {
			byNumber[item.Number] = &types[New].Items[i]
		}
	}
	var renumbered []string
	var aims Pair[[]sample.Aim]
	for _, before := range types[Old].Items {
		after := types[New].Item(before.Identifier)
		if after == nil {
			after = byNumber[before.Number]
			delete(byNumber, before.Number)
		}
		if after != nil && after.Number != before.Number && !isReservedName(before.Identifier) {
			renumbered = append(renumbered, after.Identifier)
			aims[Old] = append(aims[Old], aimAtNumber(types[Old], before.Number))
			aims[New] = append(aims[New], aimAtNumber(types[New], after.Number))
		}
		if after == nil || after.Name != before.Name || after.Identifier != before.Identifier {
			c.recordLostName(s, before, after)
		}
	}
	for i, item := range types[New].Items {
		if byNumber[item.Number] == &types[New].Items[i] {
			change := s.change(diagcode.DiffName, "names", item.Identifier+"("+item.Number+")")
			change.detail = item.Identifier
			c.record(s, change, noAims)
		}
	}
	if renumbered != nil {
		change := s.change(diagcode.DiffOrder, "renumbers", listed(renumbered))
		change.Breaks = forBoth(allRules)
		c.recordAtNumbers(s, change, aims, types[New].Loc)
	}
}

// recordLostName takes nil for a number that has no name any more.
func (c *Comparison) recordLostName(s *spot, before model.Item, after *model.Item) {
	change := s.change(diagcode.DiffName, "drops the name", before.Identifier)
	change.At = orElse(Pair[model.Loc]{Old: before.Loc}, s.at)
	change.detail = before.Identifier
	change.Breaks = forReaders(New, RXER)
	if after != nil {
		change.Verb = "renames"
		change.What = before.Identifier + " to " + after.Identifier
		change.Breaks = forBoth(RXER)
	}
	if isReservedName(before.Identifier) || (after != nil && (after.Name == before.Name || isDummy(after.Identifier))) {
		change.Breaks = Breaks{}
	}
	c.record(s, change, noAims)
}

func aimAtNumber(t *model.Builtin, number string) sample.Aim {
	const mostBits = 1 << 16
	if t.Kind != ast.BitString {
		return sample.Aim{Value: &model.Scalar{Type: t, Text: number}}
	}
	bits, _ := scalar.SetBits([]string{number}, mostBits)
	return sample.Aim{Value: &model.Scalar{Type: t, Text: bits}}
}
