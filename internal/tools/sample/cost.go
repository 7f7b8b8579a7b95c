package sample

import (
	"slices"

	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// costs estimates how many values the least value of each combining type holds. To take the cheapest alternative
// first keeps a sample small, and leads out of recursion.
type costs struct {
	checker *subtype.Checker
	known   map[model.Type]int
}

const (
	endless = 1 << 40
	// An open type with an empty table has no value that a peer would understand.
	unfounded = 1 << 20
)

func costsFrom(root model.Type, checker *subtype.Checker) costs {
	c := costs{checker, map[model.Type]int{}}
	var bases []model.Type // each after those that it holds
	var visit func(model.Type)
	visit = func(t model.Type) {
		base := model.Base(t)
		if model.IsOpen(base) {
			specifics, _ := checker.SpecificTypes(nil, t)
			for _, specific := range slices.DeleteFunc(specifics, isOpen) {
				visit(specific)
			}
		}
		if _, isKnown := c.known[base]; isKnown || componentsOf(base) == nil {
			return
		}
		c.known[base] = endless
		for _, m := range componentsOf(base) {
			visit(m.Type)
		}
		bases = append(bases, base)
	}
	visit(root)
	for hasChanged := true; hasChanged; {
		hasChanged = false
		for _, base := range bases {
			cost := c.ofComponents(base)
			hasChanged = hasChanged || cost < c.known[base]
			c.known[base] = cost
		}
	}
	return c
}

func isOpen(t model.Type) bool { return model.IsOpen(model.Base(t)) }

func componentsOf(base model.Type) []model.Member {
	switch base := base.(type) {
	case *model.Structure:
		return base.Members()
	case *model.Collection:
		return []model.Member{{Component: base.Item}}
	}
	return nil
}

func (c costs) ofComponents(base model.Type) int {
	if model.IsChoice(base) {
		least := endless
		for _, m := range componentsOf(base) {
			least = min(least, 1+c.of(m.Type))
		}
		return least
	}
	sum := 1
	for _, m := range componentsOf(base) {
		if !m.MayBeAbsent() && m.Addition == 0 {
			sum = min(endless, sum+c.of(m.Type))
		}
	}
	return sum
}

func (c costs) of(t model.Type) int {
	base := model.Base(t)
	if _, isList := base.(*model.Collection); isList && c.checker.MayBeEmpty(t) {
		return 1
	}
	if !model.IsOpen(base) {
		return max(1, c.known[base])
	}
	specifics, _ := c.checker.SpecificTypes(nil, t)
	if specifics == nil {
		return unfounded
	}
	least := endless
	for _, specific := range specifics {
		least = min(least, max(1, c.known[model.Base(specific)]))
	}
	return least
}
