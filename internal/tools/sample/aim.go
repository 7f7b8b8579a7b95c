package sample

import (
	"iter"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// Step leads from a value to one directly within it.
type Step struct {
	// Component is a member, or the item of a list. It is nil for a step into an open type or a string.
	Component *model.Component
	// Type is what an open type is to hold, and Row the object that gives it, if there is a table.
	Type model.Type
	Row  *model.Object
}

// Aim asks for the least value that has a certain part. All but its steps describe that part.
type Aim struct {
	Steps []Step
	// Value, Row and Size are nil where any will do. Row is for a field of a class.
	Value model.Value
	Row   *model.Object
	Size  *int
	// Character, unless it is empty, is the one that a string is made of.
	Character string
	IsFull    bool
	// Beside, unless it is nil, gives one more component its value, wherever the sample has that.
	Beside *model.NamedValue
}

// After gives the aim for a value in which some steps lead to the one that this aim is for.
func (a Aim) After(steps ...Step) Aim {
	a.Steps = slices.Concat(steps, a.Steps)
	return a
}

func (a *Aim) isReached() bool { return a != nil && len(a.Steps) == 0 }

// leadsTo reports whether the next step is to a component or, with nil, into an open type or a string.
func (a *Aim) leadsTo(c *model.Component) bool {
	return a != nil && len(a.Steps) > 0 && a.Steps[0].Component == c
}

// past gives what is left after the step to a component. It is nil off the way.
func (a *Aim) past(c *model.Component) *Aim {
	if !a.leadsTo(c) {
		return nil
	}
	rest := *a
	rest.Steps = a.Steps[1:]
	return &rest
}

// among gives the next row on the way if that is one of some rows, and otherwise all of those.
func (a *Aim) among(rows []*model.Object) []*model.Object {
	if a == nil {
		return rows
	}
	wanted := a.Row
	if next := slices.IndexFunc(a.Steps, func(s Step) bool { return s.Row != nil }); next >= 0 {
		wanted = a.Steps[next].Row
	}
	if slices.Contains(rows, wanted) {
		return []*model.Object{wanted}
	}
	return rows
}

// Maker makes many values of one type.
type Maker struct {
	typ model.Type
	*generator
}

// NewMaker makes a Maker. fits is as in Options.
func NewMaker(t model.Type, checker *subtype.Checker, fits func(model.Type, *model.Containing) bool) *Maker {
	g := newGenerator(t, checker, fits)
	g.most = bounds{tried: 20_000, bulk: bulk{octets: 2 * longest, values: 200_000}}
	return &Maker{t, g}
}

// Made is what a Maker has come to.
type Made struct {
	// Value is nil if there is none, or if it would be too large for an example. Only a reader shows that it is valid.
	Value      model.Value
	IsTooLarge bool
	// Work is about how many components have been looked at, or will be by whoever reads the value.
	Work int
}

// Aimed makes a value for an aim. With prefersOnes, its simple values are the greatest, and not the least.
func (m *Maker) Aimed(aim Aim, prefersOnes bool) Made {
	m.tried, m.searched, m.built, m.visited = 0, 0, 0, 0
	m.prefersOnes = prefersOnes
	m.beside = aim.Beside
	clear(m.bulks)
	top := slot{path: new(subtype.Path), aim: &aim}
	v, failure := m.value(m.typ, top)
	if failure == nil {
		failure = m.withinLimits(v, m.typ, top)
	}
	work := m.tried + m.searched + m.visited
	if failure != nil {
		return Made{IsTooLarge: failure.limit != "", Work: work}
	}
	return Made{Value: v, Work: work + m.bulkOf(v).values + m.bulkOf(v).octets/8}
}

// Variety yields aims for values of a type that differ from each other, down to a depth. Simple values are at the ends
// of their ranges, and at or near the named ones.
func (g *generator) Variety(t model.Type, depth int, named []model.Value) iter.Seq[Aim] {
	return func(yield func(Aim) bool) {
		base := model.Base(t)
		if _, isBuiltin := base.(*model.Builtin); isBuiltin && model.StructureOf(base) == nil {
			g.simpleAims(t, named, yield)
			return
		}
		if !yield(Aim{}) {
			return
		}
		for _, step := range stepsInto(t, depth) {
			inner := step.Type
			if step.Component != nil {
				inner = step.Component.Type
			}
			for aim := range g.Variety(inner, depth-1, named) {
				if !yield(aim.After(step)) {
					return
				}
			}
		}
	}
}

func stepsInto(t model.Type, depth int) (steps []Step) {
	if depth == 0 {
		return nil
	}
	for _, member := range componentsOf(model.Base(t)) {
		if subtype.TableOf(member.Type) == nil { // or only a row can give its value
			steps = append(steps, Step{Component: member.Component})
		}
	}
	return steps
}

// simpleAims starts with the first value and the last, which are the likeliest to tell two types apart.
func (g *generator) simpleAims(t model.Type, named []model.Value, yield func(Aim) bool) {
	const mostSeen = 40
	mostKept := 4 + 3*len(named)
	s := &search{generator: g, named: slices.Concat(g.checker.Named(t), named), left: mostPerSearch}
	var values []model.Value
	for v := range s.values(t, slot{}, 0) {
		if !slices.ContainsFunc(values, func(earlier model.Value) bool { return model.Equal(earlier, v) }) {
			values = append(values, v)
		}
		if len(values) == max(mostSeen, mostKept) {
			break
		}
	}
	if len(values) > 2 {
		last := len(values) - 1
		values = slices.Concat(values[:1], values[last:], values[1:min(last, mostKept)])
	}
	if contents, _ := subtype.ContentsOf(t); contents != nil || values == nil {
		values = []model.Value{nil}
	}
	for _, v := range values {
		if !yield(Aim{Value: v}) {
			return
		}
	}
}

// Search yields values of the type that its constraints permit, from combinations of small ones and the named ones.
func (m *Maker) Search(named []model.Value) iter.Seq[model.Value] {
	s := &search{generator: m.generator, named: slices.Concat(m.checker.Named(m.typ), named), left: mostPerSearch}
	return s.values(m.typ, slot{path: new(subtype.Path)}, 0)
}

// onesFirst reverses the order of proposals, where more bits are set in the later ones.
func onesFirst(kind ast.BuiltinKind, texts []string) []string {
	switch kind {
	case ast.Boolean, ast.Integer, ast.Enumerated, ast.BitString, ast.OctetString:
		slices.Reverse(texts)
	}
	return texts
}
