// Package xerei says what XER encoding instructions mean, and translates them into ASN.X (RFC 4914 sections 3 to 5).
//
// It serves the resolver and package translate. Its functions take internal types, so other programs cannot call them.
package xerei

import (
	"cmp"
	"iter"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/targetlist"
)

// Scope is the place where an instruction stands.
type Scope interface {
	targetlist.Scope
	// Value reads notation as a value of a type.
	Value(n ast.Value, t model.Type) model.Value
	// Text evaluates a string operand that must have a form.
	Text(n ast.Value, form model.Lexical) string
	// ControlOf gives the control sections of any module, and Quietly its scope, in which nothing is reported.
	ControlOf(m *model.Module) *Control
	Quietly(m *model.Module) Scope
	// Omits reports whether a partial translation leaves out an instruction or a target.
	Omits(n ast.Node) bool
	// LacksTargets notes that it has left out every target of an instruction.
	LacksTargets(i *ast.XERInstruction)
	// Errorf reports that the targets of an instruction do not serve it.
	Errorf(at ast.Node, format string, args ...any)
	// Tolerate reports a breach in a target, which translation only warns of.
	Tolerate(at ast.Node, format string, args ...any)
}

// Control is the XER control sections of one module, after the preprocessing of section 3: ALL IMPORTS FROM
// becomes a prefix on each use of an imported type, and an instruction that has no other target goes.
type Control struct {
	// HasSection is set if an instruction remains.
	HasSection bool

	module *ast.Module
	// prefixes holds, by the name of a module, the instructions for ALL IMPORTS FROM it.
	prefixes map[string][]*ast.XERInstruction
}

// Survey reads the control sections of a module, which defines or imports the names that it knows.
func Survey(m *ast.Module, knows func(name string) bool) Control {
	c := Control{module: m}
	for i := range instructions(m) {
		c.HasSection = c.HasSection || remains(i, knows)
		for _, target := range i.Targets {
			if targetlist.IsImports(target) {
				c.addPrefix(target.Module.Text, i)
			}
		}
	}
	return c
}

func (c *Control) addPrefix(module string, i *ast.XERInstruction) {
	if c.prefixes == nil {
		c.prefixes = map[string][]*ast.XERInstruction{}
	}
	if !slices.Contains(c.prefixes[module], i) {
		c.prefixes[module] = append(c.prefixes[module], i)
	}
}

// HasPrefixes reports whether ALL IMPORTS FROM occurs.
func (c *Control) HasPrefixes() bool { return c.prefixes != nil }

// Prefixes lists the instructions for a use of a type from a module. The first is to be the
// innermost prefix, so that a later one overrides it.
func (c *Control) Prefixes(module string) []*ast.XERInstruction { return c.prefixes[module] }

func instructions(m *ast.Module) iter.Seq[*ast.XERInstruction] {
	return func(yield func(*ast.XERInstruction) bool) {
		for _, section := range m.Sections {
			xer, ok := section.(*ast.XERSection)
			if !ok {
				continue
			}
			for _, i := range xer.Instructions {
				if !yield(i) {
					return
				}
			}
		}
	}
}

// remains reports whether an instruction needs no target, or keeps one that ASN.X can name.
func remains(i *ast.XERInstruction, knows func(name string) bool) bool {
	return i.Targets == nil || slices.ContainsFunc(i.Targets, func(t *ast.Target) bool {
		return !targetlist.IsImports(t) && !targetlist.IsVoid(t, knows)
	})
}

// Instructions resolves the instructions that remain. It reports the targets that identify nothing.
func (c *Control) Instructions(s Scope) (resolved []*model.XERInstruction) {
	for written := range instructions(c.module) {
		if s.Omits(written) {
			continue
		}
		n := withoutOmitted(s, written)
		i := &model.XERInstruction{Loc: s.At(n), Syntax: n}
		governor := c.resolveTargets(s, i)
		if remains(n, s.Knows) {
			ResolveOperands(s, i, governor)
			resolved = append(resolved, i)
		}
	}
	return resolved
}

// withoutOmitted offers each target on its own, unless it is the only one.
func withoutOmitted(s Scope, i *ast.XERInstruction) *ast.XERInstruction {
	if len(i.Targets) < 2 {
		return i
	}
	n := new(*i)
	n.Targets = slices.DeleteFunc(slices.Clone(i.Targets), func(t *ast.Target) bool { return s.Omits(t) })
	if len(n.Targets) == 0 {
		s.LacksTargets(i)
	}
	return n
}

// resolveTargets gives the first type that the targets are known to identify.
func (c *Control) resolveTargets(s Scope, i *model.XERInstruction) (first model.Type) {
	for _, n := range i.Syntax.Targets {
		switch {
		case targetlist.IsImports(n):
			isFrom := func(from *ast.Import) bool { return from.Module.Text == n.Module.Text }
			if !slices.ContainsFunc(c.module.Imports, isFrom) {
				s.Warnf(n.Module, "nothing is imported from %s", n.Module.Text)
			}
		case !targetlist.IsVoid(n, s.Knows):
			target, t := targetlist.Resolve(s, n)
			i.Targets = append(i.Targets, target)
			first = cmp.Or(first, t)
		case !c.module.Incomplete:
			name := n.Type.Name
			s.Tolerate(name,
				"%s is neither defined nor imported, so this target identifies nothing and is left out", name.Text)
		}
	}
	return first
}
