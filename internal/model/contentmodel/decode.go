package contentmodel

import (
	"slices"

	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// ForDecoding builds a grammar with what a decoder asks of it. Follow Sets are not
// among that: in a deterministic grammar, the Empty production is right whenever no other starts.
func ForDecoding(t model.Type, checker *subtype.Checker) *Grammar {
	g := New(t, Options{Checker: checker})
	g.elements = map[model.ExpandedName]*Terminal{}
	g.attributes = map[model.ExpandedName]*Symbol{}
	if g.Recursive != nil {
		g.Start.Productions = nil
		return g
	}
	g.firstSets(true)
	for _, s := range g.Symbols {
		switch {
		case !s.IsComponent():
		case s.Component.Form == model.Attribute:
			g.attributes[s.Component.Name] = s
		case s.Component.Form == model.Element:
			g.elements[s.Component.Name] = s.Productions[0].Terminal
		}
	}
	return g
}

// Attribute is the symbol of the attribute component with a name, or nil.
func (g *Grammar) Attribute(name model.ExpandedName) *Symbol { return g.attributes[name] }

// Knows reports whether an element component has the name.
func (g *Grammar) Knows(name model.ExpandedName) bool { return g.elements[name] != nil }

// ElementNames lists the names of the element components.
func (g *Grammar) ElementNames() (names []string) {
	for name := range g.elements {
		names = append(names, name.String())
	}
	return names
}

// Starting is the production that can start with an element and needs no attribute, or nil.
// repeats says that the element has the name of the unknown one before it.
func (g *Grammar) Starting(s *Symbol, name model.ExpandedName, repeats bool) *Production {
	if t := g.elements[name]; t != nil {
		return s.starting(t.id)
	}
	// The uniform production of a CHOICE is its last, and takes precedence (section 25.1.1).
	for _, p := range slices.Backward(s.Productions) {
		switch t := p.Terminal; {
		case p.Preselected:
		case t != nil && t.Unknown:
			if t.Symbol != s || repeats {
				return p
			}
		case slices.ContainsFunc(p.First, func(id int32) bool { return g.terminals[id].Unknown }):
			return p
		}
	}
	return nil
}

func (s *Symbol) starting(id int32) *Production {
	const worthIndexing = 8
	if len(s.Productions) <= worthIndexing {
		for _, p := range s.Productions {
			if !p.Preselected && p.First.has(id) {
				return p
			}
		}
		return nil
	}
	if s.byFirst == nil {
		s.byFirst = map[int32]*Production{}
		for _, p := range s.Productions {
			for _, first := range p.First {
				if !p.Preselected {
					s.byFirst[first] = p
				}
			}
		}
	}
	return s.byFirst[id]
}

// EmptyProduction is the production that can generate nothing, or nil.
func (s *Symbol) EmptyProduction() *Production {
	for _, p := range slices.Backward(s.Productions) {
		if p.Empty {
			return p
		}
	}
	return nil
}

// NextAddition is the symbol of the addition after this one in a SEQUENCE or SET, or nil.
func (s *Symbol) NextAddition() *Symbol {
	if s.Role != Addition {
		return nil
	}
	right := s.Productions[0].Right
	if last := right[len(right)-1]; last.Role == Addition {
		return last
	}
	return nil
}

// Expected describes what could start the symbol.
func (g *Grammar) Expected(s *Symbol) (names []string) {
	for _, t := range g.Terminals(s.First) {
		if !t.Unknown {
			names = append(names, "<"+t.Symbol.Component.Name.String()+">")
		}
	}
	for _, attribute := range g.Symbols {
		if !attribute.IsComponent() || attribute.Component.Form != model.Attribute {
			continue
		}
		for p := attribute.Productions[0]; p != nil && p.Preselected; p = p.Left.Parent {
			if p.Left == s {
				names = append(names, "the attribute "+attribute.Component.Name.String())
			}
		}
	}
	if names == nil {
		return []string{"a value that can be decoded"}
	}
	return names
}
