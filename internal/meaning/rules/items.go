package rules

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// items checks named numbers, named bits and enumerations (X.680 clauses 19, 20 and 22; RFC 4911 section 22).
func (c *checker) items(t *model.Builtin) {
	if len(t.Items) < 2 {
		return
	}
	numbered := false
	for i := range t.Items {
		item := &t.Items[i]
		if first := t.Item(item.Identifier); first != item {
			c.Errorf(item.Loc, diagcode.Duplicate, "the %s has two items named %s", t.Kind, item.Identifier).
				Also(first.Loc, "the first is here")
		} else if first := t.ItemNamed(item.Name); first != item {
			c.Errorf(item.Loc, diagcode.NameClash, "%s and %s have the same name in XML, %s", first.Identifier,
				item.Identifier, item.Name).Also(first.Loc, "%s is here", first.Identifier)
		}
		numbered = numbered || item.Number != ""
	}
	if numbered {
		c.numbers(t)
	}
}

func (c *checker) numbers(t *model.Builtin) {
	owners := make(map[string]*model.Item, len(t.Items))
	claim := func(item *model.Item, number string) bool {
		first := owners[number]
		if first == nil {
			owners[number] = item
			return true
		}
		f := c.Errorf(item.Loc, diagcode.DuplicateNumber,
			"%s and %s have the same number, %s", first.Identifier, item.Identifier, number)
		if first.Number == "" {
			f.Also(first.Loc, "%s takes that number as the next one free", first.Identifier)
		} else {
			f.Also(first.Loc, "%s is here", first.Identifier)
		}
		return false
	}
	root := t.Items[:t.RootItems()]
	for i := range root {
		if root[i].Number != "" {
			claim(&root[i], root[i].Number)
		}
	}
	if t.Kind != ast.Enumerated {
		return
	}
	numbers := scalar.ItemNumbers(t)
	for i := range root {
		if root[i].Number == "" {
			claim(&root[i], numbers[i])
		}
	}
	previous := ""
	for i := len(root); i < len(t.Items); i++ {
		item := &t.Items[i]
		number := numbers[i]
		if claim(item, number) && previous != "" && scalar.CompareIntegers(number, previous) < 0 {
			c.Errorf(item.Loc, diagcode.NumberOrder,
				"an addition needs a greater number than the one before it, which has %s", previous)
		}
		previous = number
	}
}
