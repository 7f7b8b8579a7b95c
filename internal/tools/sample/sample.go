// Package sample makes a valid value of a type.
//
// It proposes values from what the constraints name, and lets package subtype judge each. Where there is a choice,
// of an alternative or a row, it tries the next after a failure. Where no plan works, it searches.
package sample

import (
	"cmp"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

const (
	// After this many values, the rest of a full sample is as small as it can be.
	mostFull = 200_000
	// After this many, the search is given up.
	mostTried = 2_000_000
	// No longer string or list is tried, unless its type has none that is shorter.
	longest = 1 << 20
)

// Options says which value is wanted.
type Options struct {
	// Full asks for every optional part, and not for the least value.
	Full bool
	// Fits reports whether the value within a string can be encoded, and its encoding then is a value of the type.
	Fits func(model.Type, *model.Containing) bool
	// IsText says that the value will be written with its names, which count towards its size.
	IsText bool
	// Embedder may be nil.
	Embedder Embedder
}

// Embedder knows the components whose Markup or text a reference instruction binds to an ASN.1 type.
type Embedder interface {
	// EmbeddedType gives nil for any other component.
	EmbeddedType(*model.Component) model.Type
	// Embed gives the value of a component for one of that type, or nil.
	Embed(*model.Component, model.Value) model.Value
}

// Of makes a value of a type. It gives nil after an error.
func Of(name string, t model.Type, options Options, findings *source.Findings) model.Value {
	checker := subtype.NewChecker()
	checker.JudgesTimes = true
	g := newGenerator(t, checker, options.Fits)
	g.embedder = options.Embedder
	g.isText = options.IsText
	g.wantsMandatoryRows = true
	top := slot{path: &subtype.Path{Label: name}, full: options.Full}
	v, failure := g.value(t, top)
	if failure == nil {
		failure = g.withinLimits(v, t, top)
	}
	if failure != nil {
		g.report(failure, findings)
		return nil
	}
	checker.Deep = true
	checker.Walk(top.path, t, v, subtype.Exact, func(violation subtype.Violation) {
		findings.Errorf(cmp.Or(violation.Constraint, &model.Constraint{Loc: t.Where()}).Loc, diagcode.NoSample,
			"no value was found for %s: %s", violation.Path, violation.Reason)
		v = nil
	})
	if v == nil {
		return nil
	}
	if doubt := g.unjudged(t, v); doubt != nil {
		findings.Warnf(doubt.Loc, diagcode.NoSample,
			"the sample may not meet this constraint, which asnx cannot judge, and there may be others like it")
	}
	if row := g.lackingRow(v); row != nil {
		findings.Warnf(row.Loc, diagcode.NoSample, "this row is mandatory, but the sample has no item for it")
	}
	if g.wasCutShort {
		findings.Warnf(model.Loc{}, diagcode.NoSample, "after %d values, the rest of the sample is not full", mostFull)
	}
	return v
}

type generator struct {
	checker     *subtype.Checker
	costs       costs
	relations   map[*model.Structure][]*relation
	open        map[model.Type]int // the base types that are being made
	fits        func(model.Type, *model.Containing) bool
	tried       int
	searched    int // values that searches have judged
	isSearching bool
	wasCutShort bool
	prefersOnes bool
	beside      *model.NamedValue
	embedder    Embedder
	// wantsMandatoryRows gives even the least list an item for each row whose presence is mandatory.
	wantsMandatoryRows bool
	// lacking has, for a list that has been made, a mandatory row that it has no item for.
	lacking map[*model.Composite]*model.Object
	// isText is as in Options.
	isText bool
	bulks  map[model.Value]bulk
	// built counts the octets of the long strings and lists that have been made.
	built int
	// visited counts the components of the structures that have been made.
	visited int
	most    bounds
}

func newGenerator(t model.Type, checker *subtype.Checker, fits func(model.Type, *model.Containing) bool) *generator {
	return &generator{
		checker: checker, costs: costsFrom(t, checker), open: map[model.Type]int{},
		relations: map[*model.Structure][]*relation{}, fits: fits, bulks: map[model.Value]bulk{},
		lacking: map[*model.Composite]*model.Object{}, most: bounds{mostTried, bulk{limit.Bytes, limit.Values}},
	}
}

// slot is where a value is wanted.
type slot struct {
	path  *subtype.Path
	depth int
	full  bool
	// isSpare is set within an optional part, which is better left out than filled from an empty table.
	isSpare bool
	// inExternal is set for the components of an EXTERNAL.
	inExternal bool
	rows       *binding
	// row, if not nil, is the one that this item of a list is for.
	row *model.Object
	// aim is nil off the way to the part that is asked for.
	aim *Aim
}

func (at slot) into(holder *model.Composite, c *model.Component) slot {
	at.path = at.path.Into(holder, c, len(holder.Fields))
	return at.deeper(c)
}

// deeper is the slot of a component or, with nil, of what an open type or a string holds.
func (at slot) deeper(c *model.Component) slot {
	at.depth++
	at.row = nil
	at.aim = at.aim.past(c)
	return at
}

func (g *generator) value(t model.Type, at slot) (model.Value, *failure) {
	base := model.Base(t)
	g.tried++
	switch {
	case base == nil && model.IsOmitted(t):
		return nil, at.fail(t.Where(), "its type was left out of the schema for a fault")
	case base == nil:
		return nil, at.fail(t.Where(), "its type is in a module that was not found")
	case at.depth > limit.Nesting/2 && g.open[base] > 1:
		return nil, at.fail(t.Where(), isEndless)
	case at.depth >= limit.Nesting:
		return nil, at.exceed(t, diagcode.TooDeep, "would nest deeper than 256 levels")
	case g.tried > g.most.tried:
		return nil, g.giveUp(t, at)
	case g.tried > mostFull && at.full:
		g.wasCutShort = true
		at.full = false
	case g.open[base] > 0:
		at.full = false
	}
	if at.aim.isReached() && at.aim.Value != nil {
		return g.judged(t, at.aim.Value, at)
	}
	if at.aim.isReached() {
		at.full = at.aim.IsFull
	}
	if v, failure, isDecided := g.fromTable(t, at); isDecided {
		return v, failure
	}
	g.open[base]++
	defer func() { g.open[base]-- }()
	var first *failure
	for _, p := range plansFor(t) {
		v, failure := g.planned(t, base, p, at)
		if failure == nil {
			return v, nil
		}
		first = cmp.Or(first, failure)
	}
	if first.limit != "" {
		return nil, first
	}
	if v := g.search(t, at, first.isUnmet && first.path == at.path); v != nil {
		return v, nil
	}
	if first.path == at.path {
		first.typ, first.slot = t, at
	}
	return nil, first
}

// part makes the value of a component, which has a type with any further constraints.
func (g *generator) part(c *model.Component, t model.Type, at slot) (model.Value, *failure) {
	if g.beside != nil && g.beside.Component == c {
		return g.judged(t, g.beside.Value, at)
	}
	if g.embedder == nil || g.embedder.EmbeddedType(c) == nil {
		return g.value(t, at)
	}
	least := at
	least.full = false
	inner, failure := g.value(g.embedder.EmbeddedType(c), least)
	if failure != nil {
		return nil, failure
	}
	v := g.embedder.Embed(c, inner)
	if v != nil && g.checker.Violated(t, v, subtype.RootOnly) == nil {
		return v, nil
	}
	return g.value(t, at)
}

func (g *generator) planned(t, base model.Type, p plan, at slot) (model.Value, *failure) {
	p.prefersOnes = g.prefersOnes
	if at.aim.isReached() {
		p.size = at.aim.Size
		p.character = at.aim.Character
	}
	if failure := g.planLength(t, &p, at); failure != nil {
		return nil, failure
	}
	if p.single != nil {
		return g.judged(t, p.single, at)
	}
	if s := model.StructureOf(base); s != nil {
		return g.structure(t, s, p, at)
	}
	switch base := base.(type) {
	case *model.Collection:
		return g.list(t, base, p, at)
	case *model.Builtin:
		if v := g.containing(t, at); v != nil {
			return v, nil
		}
		return g.scalar(t, base, p, at)
	}
	switch {
	case at.aim.leadsTo(nil):
		return g.openValue(at.aim.Steps[0].Type, at)
	case p.specific != nil:
		return g.openValue(p.specific, at)
	}
	return g.anyValue(t, at)
}

// anyValue makes one of a simple type that an open type does not exclude.
func (g *generator) anyValue(t model.Type, at slot) (v model.Value, failure *failure) {
	for _, kind := range []ast.BuiltinKind{ast.Null, ast.Boolean, ast.Integer, ast.OctetString} {
		v, failure = g.openValue(&model.Builtin{Kind: kind}, at)
		if failure != nil {
			break
		}
		v, failure = g.judged(t, v, at)
		if failure == nil {
			break
		}
	}
	return v, failure
}

// judged gives a value if the root of each constraint on its type permits it. An aim may ask for an addition.
func (g *generator) judged(t model.Type, v model.Value, at slot) (model.Value, *failure) {
	mode := subtype.RootOnly
	if at.aim != nil {
		mode = subtype.Exact
	}
	if violated := g.checker.Violated(t, v, mode); violated != nil {
		return nil, at.unmet(violated)
	}
	return v, nil
}

func (g *generator) openValue(specific model.Type, at slot) (model.Value, *failure) {
	v, failure := g.value(specific, at.deeper(nil))
	if failure != nil {
		return nil, failure
	}
	return &model.OpenValue{Type: specific, Value: v}, nil
}

// containing makes the value within a string. It gives nil if the type has none, or none is found.
func (g *generator) containing(t model.Type, at slot) model.Value {
	contents, _ := subtype.ContentsOf(t)
	if contents == nil || contents.Type == nil {
		return nil
	}
	inner, failure := g.value(contents.Type, at.deeper(nil))
	if failure != nil || g.withinLimits(inner, t, at) != nil {
		return nil
	}
	v := &model.Containing{Value: inner, Contents: contents}
	if !g.fits(t, v) {
		return nil
	}
	return v
}
