package build

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// catalog holds the names of modules as they are written, which takes no resolving.
type catalog map[*load.Module]*names

type names struct {
	assignments map[string][]*ast.Assignment
	imports     map[string][]*ast.Import
	exports     map[string]bool // nil when everything is exported
}

func (c catalog) of(m *load.Module) *names {
	if c[m] != nil {
		return c[m]
	}
	n := &names{
		assignments: make(map[string][]*ast.Assignment, len(m.Syntax.Assignments)),
		imports:     map[string][]*ast.Import{},
	}
	for _, a := range m.Syntax.Assignments {
		n.assignments[a.Name.Text] = append(n.assignments[a.Name.Text], a)
	}
	for _, i := range m.Syntax.Imports {
		for _, symbol := range i.Symbols {
			n.imports[symbol.Text] = append(n.imports[symbol.Text], i)
		}
	}
	if m.Syntax.Exports != nil {
		n.exports = map[string]bool{}
		for _, symbol := range m.Syntax.Exports.Symbols {
			n.exports[symbol.Text] = true
		}
	}
	c[m] = n
	return n
}

// offers reports whether a module lets others import a name.
func (n *names) offers(name string) bool {
	isExported := n.exports == nil || n.exports[name]
	isKnown := n.assignments[name] != nil || n.imports[name] != nil
	return (isExported && isKnown) || kinds.IsRedefinable(name)
}

func topLevels(m *load.Module) []*ast.Component {
	if m.Syntax.RXER == nil {
		return nil
	}
	return m.Syntax.RXER.Components
}
