// Package contentmodel recasts a combining type as the grammar of RFC 4911 section 25.1, and analyses it.
package contentmodel

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// Role is what a non-terminal is associated with.
type Role uint8

// The roles.
const (
	Start     Role = iota
	Primary        // of a component
	Secondary      // of a component or of the start: the rest of a list that is not empty
	Addition
	Insertion
)

// Symbol is a non-terminal.
type Symbol struct {
	Role        Role
	Component   *model.Component // of a primary or secondary one; the first of an addition
	Structure   *model.Structure // of an addition or an insertion point
	Owner       model.Type       // the type that a primary one is a component of
	Productions []*Production
	// Parent is the first production that has the symbol on its right.
	Parent *Production
	// Multiple is set if it has multiple derivation paths (section 25.1.2).
	Multiple bool

	First, Follow, Reach Set
	// Empty: it can generate nothing at all. Transparent: it can generate no elements.
	Empty, Transparent, Preselected bool

	uses int

	byFirst map[int32]*Production
}

// IsComponent reports whether the symbol is the primary non-terminal of a component.
func (s *Symbol) IsComponent() bool { return s.Role == Primary }

// Terminal is an element or an attribute, or elements of an unknown extension.
type Terminal struct {
	Symbol  *Symbol // of the component or, for a uniform one, of the insertion point; nil for "*"
	Unknown bool
	id      int32 // 0 for an attribute, and for an element that the analysis leaves out
}

// IsAttribute reports whether it is an attribute terminal.
func (t *Terminal) IsAttribute() bool {
	return !t.Unknown && t.Symbol.Component.Form == model.Attribute
}

// Production is "Left ::= Terminal Right...", where the terminal may be absent.
type Production struct {
	Left           *Symbol
	Terminal       *Terminal
	Right          []*Symbol
	InsertionPoint bool
	// Absent marks the production for a component that is left out.
	Absent bool
	// Structure is set if the production stands for an unknown alternative of this CHOICE.
	Structure *model.Structure

	First                           Set
	Empty, Transparent, Preselected bool
}

// Grammar is the grammar of one type.
type Grammar struct {
	Start *Symbol
	// Symbols has each symbol after all those, but itself, that it generates.
	Symbols []*Symbol
	// Recursive is a GROUP component that is visible within its own type. Such a grammar is not analysed.
	Recursive *model.Component
	// Included lists the base type, and then those that GROUP components bring in.
	Included []model.Type

	terminals  []*Terminal // by id
	elements   map[model.ExpandedName]*Terminal
	attributes map[model.ExpandedName]*Symbol
}

// Options adjusts how a grammar is built.
type Options struct {
	Checker *subtype.Checker
	// Insertions overrides the insertion instructions of types, to try a remedy.
	Insertions map[*model.Structure]ast.RXERKind
}

type builder struct {
	Options
	*Grammar
	general *Terminal
	shapes  map[model.Type][]Production
}

// New builds the grammar of a type whose base is a structure or a collection.
func New(t model.Type, options Options) *Grammar {
	b := &builder{
		Options: options, Grammar: &Grammar{Start: &Symbol{}}, general: &Terminal{Unknown: true},
		shapes: map[model.Type][]Production{},
	}
	b.generate(b.Start, t)
	b.Symbols = append(b.Symbols, b.Start)
	if b.Recursive == nil {
		b.countPaths()
	}
	return b.Grammar
}

// Groupable reports whether a base type can be that of a GROUP component (section 25).
func Groupable(base model.Type) bool {
	switch t := base.(type) {
	case *model.Structure:
		return !t.Union && t.Special == model.Ordinary
	case *model.Collection:
		return !t.List
	}
	return false
}

func (b *builder) add(left *Symbol, p Production) {
	p.Left = left
	left.Productions = append(left.Productions, &p)
}

// finish records a symbol whose productions are complete.
func (b *builder) finish(s *Symbol) *Symbol {
	for _, p := range s.Productions {
		s.Empty = s.Empty || p.generatesNothing()
	}
	b.Symbols = append(b.Symbols, s)
	return s
}

func (p *Production) generatesNothing() bool {
	for _, s := range p.Right {
		if !s.Empty {
			return false
		}
	}
	return p.Terminal == nil
}

func (b *builder) component(owner model.Type, c *model.Component) *Symbol {
	s := &Symbol{Role: Primary, Component: c, Owner: owner}
	if c.Form == model.Group && Groupable(model.Base(c.Type)) {
		b.generate(s, c.Type)
	} else {
		b.add(s, Production{Terminal: &Terminal{Symbol: s}})
	}
	if c.MayBeAbsent() {
		b.add(s, Production{Absent: true})
	}
	return b.finish(s)
}

// generate gives a symbol the productions of a type. A type that is reached twice shares its non-terminals.
func (b *builder) generate(n *Symbol, t model.Type) {
	base := model.Base(t)
	parts, built := b.shapes[base]
	switch {
	case built && parts == nil:
		b.Recursive = n.Component
		return
	case !built:
		b.shapes[base] = nil
		b.Included = append(b.Included, base)
		parts = b.shape(base)
		b.shapes[base] = parts
	}
	if _, isCollection := base.(*model.Collection); !isCollection {
		for _, p := range parts {
			b.add(n, p)
		}
		return
	}
	item := parts[0].Right[0]
	rest := n
	if !b.Checker.MayBeEmpty(t) {
		rest = &Symbol{Role: Secondary, Component: n.Component}
		b.add(n, Production{Right: []*Symbol{item, rest}})
	}
	b.add(rest, Production{Right: []*Symbol{item, rest}})
	b.add(rest, Production{})
	if rest != n {
		b.finish(rest)
	}
}

// shape gives the right sides for a base type. That of a collection is just its item.
func (b *builder) shape(base model.Type) []Production {
	s, ok := base.(*model.Structure)
	if !ok {
		return []Production{{Right: []*Symbol{b.component(base, base.(*model.Collection).Item)}}}
	}

	var initial, final []*Symbol
	var additions [][]*Symbol
	for _, m := range s.Flatten() {
		switch symbol := b.component(s, m.Component); {
		case m.Final:
			final = append(final, symbol)
		case m.Addition == 0:
			initial = append(initial, symbol)
		case m.Addition > len(additions):
			additions = append(additions, []*Symbol{symbol})
		default:
			additions[m.Addition-1] = append(additions[m.Addition-1], symbol)
		}
	}
	instruction, overridden := b.Insertions[s]
	if !overridden {
		instruction = s.Insertions
	}
	if !s.Extensible() {
		instruction = ast.NoInsertions
	}
	if s.Kind == ast.Choice {
		return b.choice(s, initial, additions, instruction)
	}
	var next []*Symbol
	if instruction == 0 {
		next = []*Symbol{b.insertionPoint(s, b.general)}
	}
	isInsertionPoint := instruction != ast.NoInsertions
	for i := len(additions) - 1; i >= 0; i-- {
		e := &Symbol{Role: Addition, Structure: s, Component: additions[i][0].Component}
		b.add(e, Production{Right: append(additions[i], next...), InsertionPoint: isInsertionPoint})
		if !e.Productions[0].generatesNothing() {
			b.add(e, Production{})
		}
		next = []*Symbol{b.finish(e)}
		isInsertionPoint = false
	}
	return []Production{{Right: append(append(initial, next...), final...), InsertionPoint: isInsertionPoint}}
}

func (b *builder) insertionPoint(s *model.Structure, terminal *Terminal) *Symbol {
	i := &Symbol{Role: Insertion, Structure: s}
	b.add(i, Production{Terminal: terminal, Right: []*Symbol{i}})
	b.add(i, Production{})
	return b.finish(i)
}

func (b *builder) choice(
	s *model.Structure, root []*Symbol, additions [][]*Symbol, instruction ast.RXERKind,
) (productions []Production) {
	for _, alternative := range root {
		productions = append(productions, Production{Right: []*Symbol{alternative}})
	}
	for _, group := range additions {
		e := &Symbol{Role: Addition, Structure: s, Component: group[0].Component}
		for _, alternative := range group {
			b.add(e, Production{Right: []*Symbol{alternative}})
		}
		productions = append(productions, Production{Right: []*Symbol{b.finish(e)}})
	}
	unknown := Production{InsertionPoint: true, Structure: s}
	switch instruction {
	case ast.NoInsertions:
		return productions
	case 0:
		unknown.Right = []*Symbol{b.insertionPoint(s, b.general)}
	case ast.SingularInsertions:
		unknown.Terminal = b.general
	case ast.UniformInsertions:
		productions = append(productions, Production{Terminal: b.general, Structure: s})
		unknown.Terminal = &Terminal{Unknown: true}
		unknown.Terminal.Symbol = b.insertionPoint(s, unknown.Terminal)
		unknown.Right = []*Symbol{unknown.Terminal.Symbol}
	case ast.MultiformInsertions:
		unknown.Terminal = b.general
		unknown.Right = []*Symbol{b.insertionPoint(s, b.general)}
	}
	return append(productions, unknown)
}

// countPaths finds the symbols that have multiple derivation paths (section 25.1.2).
func (g *Grammar) countPaths() {
	g.Start.uses = 1
	for i := len(g.Symbols) - 1; i >= 0; i-- {
		s := g.Symbols[i]
		for _, p := range s.Productions {
			if n := len(p.Right); n > 0 && p.Right[n-1] == s {
				s.uses++
			}
		}
		s.Multiple = s.Multiple || s.uses > 1
		for _, p := range s.Productions {
			for _, r := range p.Right {
				if r != s {
					r.uses++
					if r.Parent == nil {
						r.Parent = p
					}
					r.Multiple = r.Multiple || s.Multiple
				}
			}
		}
	}
}
