package contentmodel

import (
	"slices"

	"github.com/asnx/asnx/internal/model"
)

// Set is a set of element terminals, as sorted numbers. Sets are shared and never changed.
type Set []int32

// end is the number of the end terminal "$".
const end int32 = 0

// Has reports whether the set holds a terminal.
func (s Set) has(id int32) bool {
	_, found := slices.BinarySearch(s, id)
	return found
}

func union(sets ...Set) Set {
	var only Set
	count := 0
	for _, s := range sets {
		if len(s) > 0 && (count == 0 || len(s) != len(only) || &s[0] != &only[0]) {
			only = s
			count++
		}
	}
	if count <= 1 {
		return only
	}
	all := slices.Concat(sets...)
	slices.Sort(all)
	return slices.Compact(all)
}

// common gives a terminal that both sets hold.
func common(a, b Set) (int32, bool) {
	if len(a) > len(b) {
		a, b = b, a
	}
	for _, id := range a {
		if b.has(id) {
			return id, true
		}
	}
	return 0, false
}

// Terminals lists a set; nil stands for "$".
func (g *Grammar) Terminals(s Set) []*Terminal {
	list := make([]*Terminal, len(s))
	for i, id := range s {
		list[i] = g.terminals[id]
	}
	return list
}

// Analyse computes the sets and predicates of section 25.1.3.
//
// Unless all is set, it leaves out the terminal of any component that has a single
// derivation path. No two Select Sets can share one, and a long run of optional
// components would otherwise give Follow Sets of quadratic size.
func (g *Grammar) Analyse(all bool) {
	g.firstSets(all)
	g.followSets()
	for _, s := range g.Symbols {
		var parts []Set
		for _, p := range s.Productions {
			parts = append(parts, p.own())
			for _, r := range p.Right {
				parts = append(parts, r.Reach)
			}
		}
		s.Reach = union(parts...)
	}
}

// own is the set of the production's terminal, if that counts.
func (p *Production) own() Set {
	if p.Terminal == nil || p.Terminal.id == end {
		return nil
	}
	return Set{p.Terminal.id}
}

// firstSets needs one pass, since the only recursion is a symbol at the end of its own production, and such a
// symbol is Empty.
func (g *Grammar) firstSets(all bool) {
	g.terminals = []*Terminal{nil}
	for _, s := range g.Symbols {
		var firsts []Set
		s.Preselected = true
		for _, p := range s.Productions {
			t := p.Terminal
			isNewElement := t != nil && t.id == end && !t.IsAttribute()
			if isNewElement && (all || t.Unknown || s.Multiple) {
				t.id = int32(len(g.terminals))
				g.terminals = append(g.terminals, t)
			}
			parts := []Set{p.own()}
			p.Empty = t == nil
			p.Transparent = t == nil || t.IsAttribute()
			p.Preselected = t != nil && t.IsAttribute()
			for _, r := range p.Right {
				if r == s {
					continue
				}
				if p.Transparent {
					parts = append(parts, r.First)
				}
				p.Empty = p.Empty && r.Empty
				p.Transparent = p.Transparent && r.Transparent
				p.Preselected = p.Preselected || (r.Preselected && r.Role != Addition)
			}
			p.First = union(parts...)
			firsts = append(firsts, p.First)
			s.Empty = s.Empty || p.Empty
			s.Transparent = s.Transparent || p.Transparent
			s.Preselected = s.Preselected && p.Preselected
		}
		s.First = union(firsts...)
	}
}

func (g *Grammar) followSets() {
	g.Start.Follow = Set{end}
	for _, s := range slices.Backward(g.Symbols) {
		for _, p := range s.Productions {
			follow := s.Follow
			for _, r := range slices.Backward(p.Right) {
				r.Follow = union(r.Follow, follow)
				if r.Transparent {
					follow = union(r.First, follow)
				} else {
					follow = r.First
				}
			}
		}
	}
}

// Select is the Select Set of a production.
func (p *Production) Select() Set {
	switch {
	case p.Preselected:
		return nil
	case p.Empty:
		return union(p.First, p.Left.Follow)
	}
	return p.First
}

// Conflict is a breach of determinism.
type Conflict struct {
	// Symbol is the left side of both productions or, if those are nil, the addition whose Reach and Follow Sets meet.
	Symbol        *Symbol
	First, Second *Production
	// Terminal is one that they share; nil for "$", or for whatever follows where both are Empty.
	Terminal *Terminal
}

// Conflicts lists, for an analysed grammar, one conflict for each symbol that has any, inner symbols first.
func (g *Grammar) Conflicts() (conflicts []Conflict) {
	for _, s := range g.Symbols {
		if c, ok := g.selectConflict(s); ok {
			conflicts = append(conflicts, c)
		} else if id, ok := common(s.Reach, s.Follow); ok && s.Role == Addition {
			conflicts = append(conflicts, Conflict{Symbol: s, Terminal: g.terminals[id]})
		}
	}
	return conflicts
}

func (g *Grammar) selectConflict(s *Symbol) (Conflict, bool) {
	if len(s.Productions) < 2 {
		return Conflict{}, false
	}
	var empty *Production
	for _, p := range s.Productions {
		if p.Empty && empty != nil {
			return Conflict{s, empty, p, nil}, true
		}
		if p.Empty {
			empty = p
		}
	}
	owners := map[int32]*Production{}
	for _, p := range s.Productions {
		if p.Preselected {
			continue
		}
		if id, ok := common(p.First, s.Follow); ok && empty != nil && p != empty {
			return Conflict{s, p, empty, g.terminals[id]}, true
		}
		for _, id := range p.First {
			if other := owners[id]; other != nil {
				return Conflict{s, other, p, g.terminals[id]}, true
			}
			owners[id] = p
		}
	}
	return Conflict{}, false
}

// Clash is a breach of unique component attribution. Second is nil for an attribute with multiple derivation paths.
type Clash struct{ First, Second *Symbol }

// Clashes lists the breaches of section 25.1.2.
func (g *Grammar) Clashes() (clashes []Clash) {
	type key struct {
		name model.ExpandedName
		form model.Form
	}
	seen := map[key]*Symbol{}
	for _, s := range g.Symbols {
		if !s.IsComponent() || (s.Component.Form != model.Element && s.Component.Form != model.Attribute) {
			continue
		}
		k := key{s.Component.Name, s.Component.Form}
		if first := seen[k]; first != nil {
			clashes = append(clashes, Clash{first, s})
		} else {
			seen[k] = s
		}
		if k.form == model.Attribute && s.Multiple {
			clashes = append(clashes, Clash{First: s})
		}
	}
	return clashes
}
