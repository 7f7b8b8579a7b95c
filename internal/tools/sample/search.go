package sample

import (
	"iter"
	"math/big"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

const (
	mostPerSearch = 30_000
	mostSearched  = 1_000_000
	// mostOptions is how many values of an item or a component are combined, and deepestSearch how far down.
	mostOptions   = 16
	deepestSearch = 4
)

// search goes through the small values of a type, for constraints that no plan meets, such as exclusions.
type search struct {
	*generator
	named []model.Value // by the constraints on the type, at any depth
	left  int
}

// search gives nil if it finds nothing. isExcluded says that a value has been made, which a constraint on the type
// itself has ruled out.
func (g *generator) search(t model.Type, at slot, isExcluded bool) model.Value {
	isSpent := g.searched > mostSearched || g.tried > g.most.tried
	if model.Outermost(t) == nil || isOpen(t) || g.isSearching || isSpent || at.aim != nil {
		return nil
	}
	s := &search{generator: g, named: g.checker.Named(t), left: mostPerSearch}
	g.isSearching = true
	defer func() {
		g.isSearching = false
		g.searched += mostPerSearch - s.left
	}()
	at.full = false
	for v := range s.values(t, at, 0) {
		return v
	}
	if !isExcluded {
		return nil
	}
	g.searched += mostPerSearch - s.left
	s.left = mostPerSearch
	if base, isBuiltin := model.Base(t).(*model.Builtin); isBuiltin && kinds.IsString(base.Kind) {
		return s.patterned(t, base)
	}
	return s.varied(t, at)
}

// varied changes one part of the least value at a time, which reaches further than combinations do.
func (s *search) varied(t model.Type, at slot) model.Value {
	const depth, mostAims = 12, 2000
	if componentsOf(model.Base(t)) == nil {
		return nil
	}
	count := 0
	for aim := range s.Variety(t, depth, s.named) {
		at.aim = &aim
		s.open[model.Base(t)]-- // or the type would count as being within itself
		v, failure := s.value(t, at)
		s.open[model.Base(t)]++
		count++
		if failure == nil || count == mostAims {
			return v
		}
	}
	return nil
}

// values yields some that a type permits.
func (s *search) values(t model.Type, at slot, depth int) iter.Seq[model.Value] {
	return func(yield func(model.Value) bool) {
		for v := range s.candidates(t, at, depth) {
			s.left -= weight(v)
			if s.left < 0 || (s.checker.Violated(t, v, subtype.RootOnly) == nil && !yield(v)) {
				return
			}
		}
	}
}

// weight is about what it costs to make and judge a value, but for those within it.
func weight(v model.Value) int {
	const perUnit = 8
	switch v := v.(type) {
	case *model.Composite:
		return 1 + len(v.Fields)/perUnit
	case *model.Scalar:
		return 1 + len(v.Text)/perUnit
	}
	return 1
}

func (s *search) candidates(t model.Type, at slot, depth int) iter.Seq[model.Value] {
	base := model.Base(t)
	return func(yield func(model.Value) bool) {
		for _, v := range s.named {
			if IsOf(v, t) && !yield(v) {
				return
			}
		}
		switch base := base.(type) {
		case *model.Collection:
			s.lists(t, base, at, depth)(yield)
		case *model.Structure:
			s.structures(base, at, depth)(yield)
		case *model.Builtin:
			s.scalars(t, base)(yield)
		}
	}
}

// IsOf reports whether a value could be one of a type, constraints aside.
func IsOf(v model.Value, t model.Type) bool {
	switch v := v.(type) {
	case *model.Composite:
		return v.Type == model.Base(t)
	case *model.Scalar:
		base, isBuiltin := model.Base(t).(*model.Builtin)
		isOwn := v.Type == base || (isBuiltin && v.Type.Kind == base.Kind && base.Kind != ast.Enumerated)
		return isOwn && (!kinds.IsString(base.Kind) || !isForeign(t, v.Text))
	}
	return false
}

// options gives different values for an item or a component. What has a table, or lies deep, gets just one.
func (s *search) options(t model.Type, at slot, depth int) (options []model.Value) {
	if depth < deepestSearch && subtype.TableOf(t) == nil {
		for v := range s.values(t, at, depth+1) {
			if !slices.ContainsFunc(options, func(earlier model.Value) bool { return model.Equal(earlier, v) }) {
				options = append(options, v)
			}
			if len(options) == mostOptions {
				break
			}
		}
	}
	if options != nil || s.left < 0 || s.open[model.Base(t)] > 0 {
		return options
	}
	if v, failure := s.value(t, at); failure == nil {
		return []model.Value{v}
	}
	return nil
}

func (s *search) lists(t model.Type, list *model.Collection, at slot, depth int) iter.Seq[model.Value] {
	return func(yield func(model.Value) bool) {
		items := s.options(list.Item.Encoded().Type, at.into(&model.Composite{Type: list}, list.Item), depth)
		for _, size := range s.sizes(t) {
			if depth > 0 && size > mostOptions {
				return
			}
			for chosen := range combinations(slices.Repeat([]int{len(items)}, size)) {
				v := &model.Composite{Type: list}
				for _, i := range chosen {
					v.Fields = append(v.Fields, model.NamedValue{Component: list.Item, Value: items[i]})
				}
				if !yield(v) {
					return
				}
			}
		}
	}
}

func (s *search) structures(t *model.Structure, at slot, depth int) iter.Seq[model.Value] {
	return func(yield func(model.Value) bool) {
		if s.relationsOf(t) != nil || t.Module.Basic {
			return
		}
		members := t.Members()
		options := make([][]model.Value, len(members))
		for i, m := range members {
			options[i] = s.options(m.Encoded().Type, at.into(&model.Composite{Type: t}, m.Component), depth)
		}
		if t.Kind == ast.Choice {
			alternatives(t, options)(yield)
		} else {
			sequences(t, options)(yield)
		}
	}
}

func alternatives(t *model.Structure, options [][]model.Value) iter.Seq[model.Value] {
	return func(yield func(model.Value) bool) {
		for rank := range mostOptions {
			for i, m := range t.Members() {
				if rank >= len(options[i]) {
					continue
				}
				chosen := model.NamedValue{Component: m.Component, Value: options[i][rank]}
				if !yield(&model.Composite{Type: t, Fields: []model.NamedValue{chosen}}) {
					return
				}
			}
		}
	}
}

// sequences leaves an addition out only if it may be absent, so that no value skips one.
func sequences(t *model.Structure, options [][]model.Value) iter.Seq[model.Value] {
	counts := make([]int, len(options))
	for i, m := range t.Members() {
		if m.MayBeAbsent() {
			options[i] = slices.Insert(options[i], 0, nil)
		}
		counts[i] = len(options[i])
	}
	return func(yield func(model.Value) bool) {
		for chosen := range combinations(counts) {
			v := &model.Composite{Type: t}
			for i, m := range t.Members() {
				if option := options[i][chosen[i]]; option != nil {
					v.Fields = append(v.Fields, model.NamedValue{Component: m.Component, Value: option})
				}
			}
			if !yield(v) {
				return
			}
		}
	}
}

// combinations yields ways to pick one of so many options at each place: first the same at all, and then each way
// in turn, up to a bound. The slice is reused.
func combinations(counts []int) iter.Seq[[]int] {
	const mostPicks = 20_000
	return func(yield func([]int) bool) {
		if slices.Contains(counts, 0) {
			return
		}
		chosen := make([]int, len(counts))
		for rank := range slices.Max(append([]int{1}, counts...)) {
			for i, count := range counts {
				chosen[i] = min(rank, count-1)
			}
			if !yield(chosen) {
				return
			}
		}
		clear(chosen)
		for picks := 0; picks < mostPicks && advance(chosen, counts); picks += len(counts) {
			if !yield(chosen) {
				return
			}
		}
	}
}

// advance counts on, the last place fastest. It reports false after the last way.
func advance(chosen, counts []int) bool {
	for i := len(chosen) - 1; i >= 0; i-- {
		chosen[i]++
		if chosen[i] < counts[i] {
			return true
		}
		chosen[i] = 0
	}
	return false
}

// sizes lists the least that a type may permit, and the ends of its runs.
func (s *search) sizes(t model.Type) (sizes []int) {
	const mostSizes, greatest = 12, 1 << 12
	permitted := s.checker.Sizes(t, subtype.RootOnly).Intersect(interval.Small(0, greatest))
	for _, size := range around(permitted, permitted.Ends()) {
		sizes = append(sizes, int(size.Int64()))
	}
	slices.Sort(sizes)
	return sizes[:min(len(sizes), mostSizes)]
}

// around gives the numbers of a set that are among some, or near them.
func around(set interval.Set, numbers []*big.Int) (found []*big.Int) {
	seen := map[string]bool{}
	for _, step := range []int64{0, 1, -1, 2, -2, 3} {
		for _, n := range numbers {
			near := new(big.Int).Add(n, big.NewInt(step))
			if set.Contains(near) && !seen[near.String()] {
				seen[near.String()] = true
				found = append(found, near)
			}
		}
	}
	return found
}
