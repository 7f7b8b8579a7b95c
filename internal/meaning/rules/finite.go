package rules

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
)

// requirement is a structure or collection, with what its smallest value must contain.
type requirement struct {
	needs   []need
	waiting int // how many more needs must be met; one is enough for a CHOICE
	users   []*requirement
	visited int
}

type need struct {
	component *model.Component
	on        *requirement
}

// finiteness finds the recursive types that have no finite value, in time linear in their number.
func (c *checker) finiteness() {
	all := map[model.Type]*requirement{}
	var finite []*requirement
	var build func(model.Type) *requirement
	build = func(base model.Type) *requirement {
		if all[base] != nil {
			return all[base]
		}
		r := &requirement{}
		all[base] = r
		components, anyOne := mandatory(base)
		for _, component := range components {
			if inner := c.neededBy(component); inner != nil {
				r.needs = append(r.needs, need{component, build(inner)})
			} else if anyOne {
				r.needs = nil
				break
			}
		}
		for _, n := range r.needs {
			n.on.users = append(n.on.users, r)
		}
		r.waiting = len(r.needs)
		if anyOne {
			r.waiting = min(1, r.waiting)
		}
		if r.waiting == 0 {
			finite = append(finite, r)
		}
		return r
	}
	for _, t := range c.combining {
		build(t.Type)
	}
	for i := 0; i < len(finite); i++ {
		for _, user := range finite[i].users {
			user.waiting--
			if user.waiting == 0 {
				finite = append(finite, user)
			}
		}
	}
	for i, t := range c.combining {
		c.reportCycle(all[t.Type], i+1)
	}
}

// mandatory lists the components of which a value needs all, or else any one.
func mandatory(base model.Type) (components []*model.Component, anyOne bool) {
	s, ok := base.(*model.Structure)
	switch {
	case !ok:
		return []*model.Component{base.(*model.Collection).Item}, false
	case s.Kind == ast.Choice:
		return s.Components, true
	}
	for i, component := range s.Components {
		if !component.MayBeAbsent() && (s.Extension == nil || i < s.Extension.First || i >= s.Extension.End) {
			components = append(components, component)
		}
	}
	return components, false
}

// neededBy is the structure, or the collection that cannot be empty, that a component has as its base type.
func (c *checker) neededBy(component *model.Component) model.Type {
	switch base := model.Base(component.Type).(type) {
	case *model.Structure:
		if !component.Syntax.ComponentsOf || component.Included != nil {
			return base
		}
	case *model.Collection:
		if !c.values.MayBeEmpty(component.Type) {
			return base
		}
	}
	return nil
}

// reportCycle follows unmet needs, and reports the cycle that they end in unless an earlier walk has.
func (c *checker) reportCycle(r *requirement, walk int) {
	unmet := func(r *requirement) need {
		for _, n := range r.needs {
			if n.on.waiting > 0 {
				return n
			}
		}
		return need{}
	}
	for ; r.waiting > 0 && r.visited == 0; r = unmet(r).on {
		r.visited = walk
	}
	if r.visited != walk {
		return
	}
	const shown = 8
	first := unmet(r)
	var names []string
	for n := first; len(names) == 0 || n != first; n = unmet(n.on) {
		names = append(names, n.component.Label())
	}
	if len(names) > shown {
		names = append(names[:shown], "...")
	}
	c.Errorf(first.component.Loc, diagcode.Infinite,
		"no value of this type is finite: each must hold another, through %s", strings.Join(names, ".")).
		Hint("make one of these components OPTIONAL, or give a CHOICE another alternative")
}
