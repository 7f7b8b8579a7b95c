package sample

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

func (g *generator) structure(t model.Type, s *model.Structure, p plan, at slot) (model.Value, *failure) {
	if s.LacksMembers() {
		return nil, at.fail(t.Where(), "it takes components from a type that is not at hand")
	}
	if s.Module.Basic {
		at.full = false // the optional parts of these have rules of their own
	}
	if s.Kind != ast.Choice {
		at.inExternal = s.Special == model.ExternalValue
	}
	var first *failure
	for _, rows := range g.bindings(s, at) {
		at.rows = rows
		v, failure := g.withRows(t, s, p, at)
		if failure == nil {
			return v, nil
		}
		first = cmp.Or(first, failure)
	}
	return nil, first
}

func (g *generator) withRows(t model.Type, s *model.Structure, p plan, at slot) (model.Value, *failure) {
	if s.Kind == ast.Choice {
		return g.choice(t, s, p, at)
	}
	isWanted := func(model.Member) bool { return at.full }
	v, first := g.sequence(t, s, p, at, isWanted)
	if first == nil || first.path != at.path {
		return v, first
	}
	// The value as a whole is excluded, so another component may have to be there, or not to be.
	for _, toggled := range s.Members() {
		v, failure := g.sequence(t, s, p, at, func(m model.Member) bool { return (m == toggled) != at.full })
		if failure == nil {
			return v, nil
		}
	}
	return nil, first
}

func (g *generator) choice(t model.Type, s *model.Structure, p plan, at slot) (model.Value, *failure) {
	var first *failure
	for _, m := range g.alternatives(s, p, at) {
		v := &model.Composite{Type: s}
		chosen, failure := g.part(m.Component, constrained(m.Type, p.demandOn(m.Component, true).constraints),
			at.into(v, m.Component))
		if failure == nil {
			v.Fields = []model.NamedValue{{Component: m.Component, Value: chosen}}
			_, failure = g.judged(t, v, at)
		}
		if failure == nil {
			return v, nil
		}
		first = cmp.Or(first, failure)
	}
	return nil, cmp.Or(first, at.fail(t.Where(), "its constraints leave no alternative"))
}

// alternatives lists those that a plan permits, the best first: the least or, for a full sample, the first that
// has components.
func (g *generator) alternatives(s *model.Structure, p plan, at slot) []model.Member {
	presence := func(m model.Member) ast.Presence { return p.demandOn(m.Component, true).presence }
	members := slices.DeleteFunc(slices.Clone(s.Members()), func(m model.Member) bool {
		isBarred := at.inExternal && subtype.IsBarred(ast.External, m.Identifier)
		isOffTheWay := at.aim != nil && !at.aim.isReached() && !at.aim.leadsTo(m.Component)
		return presence(m) == ast.Absent || isBarred || isOffTheWay
	})
	rank := func(m model.Member) int {
		cost := g.costs.of(m.Type)
		switch {
		case presence(m) == ast.Present:
			return -1
		case s.Module.Prelude && m.Identifier == "syntax": // the plainest identification that an EXTERNAL allows
			return 0
		case !at.full || cost >= unfounded:
			return cost + min(m.Addition, 1)*unfounded/2
		case componentsOf(model.Base(m.Type)) != nil && g.open[model.Base(m.Type)] == 0:
			return 0
		}
		return cost
	}
	slices.SortStableFunc(members, func(a, b model.Member) int { return cmp.Compare(rank(a), rank(b)) })
	return members
}

// sequence makes a SEQUENCE or a SET. isWanted picks among the components that may be left out.
func (g *generator) sequence(
	t model.Type, s *model.Structure, p plan, at slot, isWanted func(model.Member) bool,
) (model.Value, *failure) {
	v := &model.Composite{Type: s}
	g.visited += len(s.Members())
	lastAddition := 0
	for _, m := range s.Members() {
		if p.demandOn(m.Component, false).presence == ast.Present || isWanted(m) || at.aim.leadsTo(m.Component) {
			lastAddition = max(lastAddition, m.Addition)
		}
	}
	for _, m := range s.Members() {
		d := p.demandOn(m.Component, false)
		own := constrained(m.Encoded().Type, d.constraints)
		hasBadDefault := m.Default != nil && g.checker.Violated(own, m.Default, subtype.Exact) != nil
		isNeeded := d.presence == ast.Present || hasBadDefault || at.rows.isKey(m.Component) ||
			at.aim.leadsTo(m.Component) || (!m.MayBeAbsent() && m.Addition <= lastAddition)
		if d.presence == ast.Absent || (!isNeeded && !isWanted(m)) {
			continue
		}
		inner := at.into(v, m.Component)
		inner.isSpare = inner.isSpare || !isNeeded
		part, failure := g.part(m.Component, own, inner)
		switch {
		case failure == nil:
			v.Fields = append(v.Fields, model.NamedValue{Component: m.Component, Value: part})
		case failure.limit == diagcode.TooLarge:
			return nil, failure // to leave it out would pass for a full sample
		case isNeeded && m.Addition > 0 && at.full && d.presence != ast.Present:
			// An addition cannot be skipped, so the value is one of the version before it.
			return g.sequence(t, s, p, at, func(other model.Member) bool {
				return other.Addition < m.Addition && isWanted(other)
			})
		case isNeeded:
			return nil, failure
		}
	}
	return g.judged(t, v, at)
}

func (g *generator) list(t model.Type, list *model.Collection, p plan, at slot) (model.Value, *failure) {
	item := constrained(list.Item.Encoded().Type, p.items)
	v := &model.Composite{Type: list}
	var items []model.Value
	var mandatory []*model.Object // those that have an item come first
	if at.full {
		items = g.fullItems(list.Item, item, at.into(v, list.Item))
	} else if g.wantsMandatoryRows && g.open[list] == 1 {
		var failure *failure
		items, mandatory, failure = g.mandatoryItems(item, at.into(v, list.Item))
		if failure != nil {
			return nil, failure
		}
	}
	if at.aim.leadsTo(list.Item) {
		aimed, failure := g.value(item, at.into(v, list.Item))
		if failure != nil {
			return nil, failure
		}
		items = []model.Value{aimed}
	}
	var first *failure
	made := len(items)
	for _, size := range sizesToTry(p, made) {
		if size > 0 && items == nil {
			one, failure := g.part(list.Item, item, at.into(v, list.Item))
			if failure != nil {
				return nil, failure
			}
			items = []model.Value{one}
		}
		v = &model.Composite{Type: list, Fields: make([]model.NamedValue, size)}
		for i := range v.Fields {
			v.Fields[i] = model.NamedValue{Component: list.Item, Value: items[i%len(items)]}
		}
		_, failure := g.judged(t, v, at)
		if failure != nil {
			first = cmp.Or(first, failure)
			continue
		}
		if kept := min(size, made); kept < len(mandatory) {
			g.lacking[v] = mandatory[kept]
		}
		return v, g.withinLimits(v, t, at)
	}
	return nil, first
}

// mandatoryItems makes an item for each row of its table that says so, as the IEs of 3GPP's protocols do.
// It also gives those rows, with any whose item cannot be made at the end.
func (g *generator) mandatoryItems(item model.Type, at slot) (items []model.Value, rows []*model.Object, _ *failure) {
	var failed []*model.Object
	for _, row := range g.rowsOf(item) {
		if row.Presence() != "mandatory" {
			continue
		}
		at.row = row
		switch v, failure := g.value(item, at); {
		case failure == nil:
			items = append(items, v)
			rows = append(rows, row)
		case failure.limit != "":
			return nil, nil, failure
		default:
			failed = append(failed, row)
		}
	}
	return items, append(rows, failed...), nil
}

// fullItems makes an item for each row of its table, or else just one. Those that cannot be made are left out.
func (g *generator) fullItems(c *model.Component, item model.Type, at slot) (items []model.Value) {
	at.isSpare = true
	rows := g.rowsOf(item)
	if rows == nil {
		rows = []*model.Object{nil}
	}
	for _, row := range rows {
		at.row = row
		if v, failure := g.part(c, item, at); failure == nil {
			items = append(items, v)
		}
	}
	return items
}

// sizesToTry lists the sizes around those that a plan names, the nearest to a wanted one first.
func sizesToTry(p plan, wanted int) []int {
	if p.size != nil {
		return []int{*p.size}
	}
	sizes := []int{wanted, 0, 1}
	for _, bound := range p.sizes {
		if n, err := strconv.Atoi(bound.Text); err == nil && n < longest {
			sizes = append(sizes, n, max(0, n-1), max(0, n+1))
		}
	}
	distance := func(size int) int {
		if size < wanted {
			return longest + wanted - size
		}
		return size - wanted
	}
	sizes = slices.DeleteFunc(sizes, func(size int) bool { return size < 0 })
	slices.SortFunc(sizes, func(a, b int) int { return cmp.Compare(distance(a), distance(b)) })
	return slices.Compact(sizes)
}
