// Package compare finds what has changed between two releases of a specification, and what that breaks.
//
// It walks both from each starting type in step, the nearest parts first. A spot is one use of a type on either side.
// Its tags and constraints are compared at each spot, and what is within its base type once. Each change is recorded at
// its cause, so that all the spots that it reaches add to one Change.
package compare

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/codec/per"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/tools/sample"
)

// Start is a type of messages in both releases.
type Start struct {
	Name  string
	Types Pair[model.Type]
	// Components has nil, but for top-level components.
	Components Pair[*model.Component]
}

// Route is a way from a Start to a part of its messages.
type Route struct {
	Start *Start
	// Types has those of the part.
	Types Pair[model.Type]

	outer *Route
	steps Pair[sample.Step]
	label string
}

// Steps gives the way on one side.
func (r *Route) Steps(side Side) []sample.Step {
	if r.outer == nil {
		return nil
	}
	return append(r.outer.Steps(side), r.steps[side])
}

// Outer gives the way without its last step, or nil.
func (r *Route) Outer() *Route { return r.outer }

// LastName gives the name of the last member on the way, or else that of the start.
func (r *Route) LastName(side Side) string {
	for ; r.outer != nil; r = r.outer {
		if c := r.steps[side].Component; c != nil && r.label != "" {
			return c.Label()
		}
	}
	return r.label
}

// String gives the way as show takes it.
func (r *Route) String() string {
	var labels []string
	for ; r != nil; r = r.outer {
		if r.label != "" {
			labels = append(labels, r.label)
		}
	}
	slices.Reverse(labels)
	return strings.Join(labels, ".")
}

// release is what is known of one side.
type release struct {
	checker *subtype.Checker
	layouts per.Layouts
	// defines has an assignment of each name, and objects the names of the objects that have one.
	defines map[string]*model.Definition
	objects map[*model.Object]string
	rosters map[model.Type]*roster
}

func newRelease(modules []*model.Module) *release {
	checker := subtype.NewChecker()
	checker.JudgesTimes = true
	r := &release{
		checker: checker, layouts: per.NewLayouts(checker), rosters: map[model.Type]*roster{},
		defines: map[string]*model.Definition{}, objects: map[*model.Object]string{},
	}
	for _, m := range modules {
		for name, d := range m.Names {
			r.defines[name] = cmp.Or(r.defines[name], d)
		}
		for _, d := range m.Definitions {
			if o, isObject := d.Final.(*model.Object); isObject && d.Kind == model.ObjectKind {
				r.objects[o] = cmp.Or(r.objects[o], d.Name)
			}
		}
	}
	return r
}

// Comparison is the result, with what is needed to tell whether two values mean the same.
type Comparison struct {
	// Changes are in the order in which they were met.
	Changes []*Change

	releases  Pair[*release]
	waiting   []*spot
	entered   map[entrance]bool
	mentions  map[mention]bool
	causes    map[cause]*Change
	matchings map[matchingKey]*matching
	// crossed has the names of the rows that have traded their keys, by the types that one key now gives.
	crossed map[Pair[model.Type]]Pair[string]
}

// Compare compares the messages of some types under some rules.
func Compare(modules Pair[[]*model.Module], starts []*Start, rules Rules) *Comparison {
	c := &Comparison{
		releases: each(func(side Side) *release { return newRelease(modules[side]) }),
		entered:  map[entrance]bool{}, causes: map[cause]*Change{}, matchings: map[matchingKey]*matching{},
		crossed: map[Pair[model.Type]]Pair[string]{}, mentions: map[mention]bool{},
	}
	for _, start := range starts {
		s := &spot{
			types: start.Types, sendable: start.Types, tags: c.tagsOf(start.Types),
			view: viewOf(rules), endsMessage: true,
			origin: origin{subject: start.Name, at: placesOf(start.Types)},
			route:  &Route{Start: start, Types: start.Types, label: start.Name},
		}
		if start.Components[Old] != nil {
			c.compareRoots(s, start.Components)
		}
		c.waiting = append(c.waiting, s)
	}
	for len(c.waiting) > 0 {
		next := c.waiting[0]
		c.waiting = c.waiting[1:]
		c.compare(next)
	}
	return c
}

// spot is a place in the messages of both sides.
type spot struct {
	types Pair[model.Type]
	// sendable has the types with what the constraints of those around them leave of them.
	sendable Pair[model.Type]
	tags     Pair[*subtype.Tags]
	origin
	view  view
	route *Route
	// isOffRoute is set for a type that a constraint further out gives. The route then ends out there.
	isOffRoute bool
	// isAimed is as in Site.
	isAimed bool
	// endsMessage is set where nothing follows in the message or the CONTAINING string, and isFuture where the name
	// of the component reserves it.
	endsMessage, isFuture bool
	// isAlternative is set in a CHOICE, and inAlternative for the components of what stands there.
	isAlternative, inAlternative bool
	// scapegoat, if not nil, stands for all changes here and within. retagging stands for a change of the first tag.
	scapegoat, retagging *Change
}

func placesOf(types Pair[model.Type]) Pair[model.Loc] {
	return each(func(side Side) model.Loc { return types[side].Where() })
}

func basesOf(types Pair[model.Type]) Pair[model.Type] {
	return each(func(side Side) model.Type { return model.Base(types[side]) })
}

func (c *Comparison) tagsOf(types Pair[model.Type]) Pair[*subtype.Tags] {
	return each(func(side Side) *subtype.Tags { return c.releases[side].checker.Tags(types[side]) })
}

// enqueue gives the spot of a part of what stands at another, for the caller to add to. Its label may be empty.
func (c *Comparison) enqueue(outer *spot, types Pair[model.Type], steps Pair[sample.Step], label string) *spot {
	s := &spot{
		types: types, sendable: types, tags: c.tagsOf(types), origin: outer.origin, view: outer.view,
		route: outer.route, isOffRoute: outer.isOffRoute, scapegoat: outer.scapegoat,
	}
	if !s.isOffRoute {
		s.route = &Route{Start: outer.route.Start, Types: types, outer: outer.route, steps: steps, label: label}
	}
	for side, step := range steps {
		// Without what the constraints further out rule out, a sender only counts as sending more.
		if step.Component != nil && !c.releases[side].checker.HasGivenUpNarrowing() {
			s.sendable[side] = subtype.Narrowed(outer.sendable[side], step.Component, types[side])
		}
	}
	if label != "" {
		s.subject += "." + label
	}
	c.waiting = append(c.waiting, s)
	return s
}

// entrance has all that the comparison of what is within two types depends on.
type entrance struct {
	bases       Pair[model.Type]
	constraints Pair[constraintKey]
	narrowings  Pair[*subtype.Identity]
	view        view
	endsMessage bool
	scapegoat   cause
}

// constraintKey knows a constraint by its place if it is handed down from a type further out, since it is then made
// anew at each step.
type constraintKey struct {
	written model.Node
	handed  model.Loc
}

func keyOfConstraint(t model.Type) constraintKey {
	outermost := model.Outermost(t)
	if outermost == nil {
		return constraintKey{}
	}
	switch outermost.Constraint.Spec.(type) {
	case *model.Set, *model.Table, *model.Contents:
		return constraintKey{written: outermost.Constraint.Spec}
	}
	return constraintKey{handed: outermost.Loc}
}

// enters reports whether the insides of two types are met for the first time in this way.
func (c *Comparison) enters(s *spot) bool {
	key := entrance{
		bases: basesOf(s.types), view: s.view, endsMessage: s.endsMessage,
		constraints: each(func(side Side) constraintKey { return keyOfConstraint(s.types[side]) }),
		narrowings: each(func(side Side) *subtype.Identity {
			return c.releases[side].checker.Narrowing(s.sendable[side])
		}),
	}
	if s.scapegoat != nil {
		key.scapegoat = s.scapegoat.cause()
	}
	isFirst := !c.entered[key]
	c.entered[key] = true
	return isFirst
}
