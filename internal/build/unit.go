package build

import (
	"sort"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// unitAt finds the piece of a module that a place is in: an *ast.Assignment, a top-level *ast.Component, an
// *ast.Import, an *ast.Target, an *ast.XERInstruction or a whole section. It gives nil for any other text.
func unitAt(m *ast.Module, at model.Loc) ast.Node {
	if a, found := nodeAt(m.Assignments, at); found {
		return a
	}
	if i, found := lastFrom(m.Imports, at); found {
		isInIdentifier := i.Identifier != nil && holds(i.Identifier, at)
		if holds(i, at) || isInIdentifier {
			return i
		}
	}
	if m.RXER != nil && holds(m.RXER, at) {
		if c, found := nodeAt(m.RXER.Components, at); found {
			return c
		}
		return m.RXER
	}
	section, _ := nodeAt(m.Sections, at)
	xer, isXER := section.(*ast.XERSection)
	if !isXER {
		return section
	}
	instruction, found := nodeAt(xer.Instructions, at)
	switch {
	case !found && len(xer.Instructions) == 1:
		return xer.Instructions[0]
	case !found:
		return xer
	}
	if target, found := nodeAt(instruction.Targets, at); found {
		return target
	}
	return instruction
}

// unitBefore is unitAt for ASN.X, whose nodes span only the names of their elements. It gives the last assignment or
// top-level component that starts before a place, or nil.
func unitBefore(m *ast.Module, at model.Loc) (unit ast.Node) {
	if a, found := lastFrom(m.Assignments, at); found {
		unit = a
	}
	if m.RXER == nil {
		return unit
	}
	if c, found := lastFrom(m.RXER.Components, at); found && (unit == nil || unit.Extent().Start < c.Start) {
		return c
	}
	return unit
}

// nodeAt searches nodes that are in the order of their text.
func nodeAt[N ast.Node](nodes []N, at model.Loc) (node N, found bool) {
	if last, found := lastFrom(nodes, at); found && holds(last, at) {
		return last, true
	}
	return node, false
}

// lastFrom finds the last of such nodes that starts at a place or before it.
func lastFrom[N ast.Node](nodes []N, at model.Loc) (node N, found bool) {
	after := sort.Search(len(nodes), func(i int) bool { return nodes[i].Extent().Start > at.Start })
	if after == 0 {
		return node, false
	}
	return nodes[after-1], true
}

func holds(n ast.Node, at model.Loc) bool {
	span := n.Extent()
	return span.Start <= at.Start && at.Start < span.End
}

// isSection reports whether text that the parser has passed over is a control section.
func isSection(text model.Loc) bool {
	return (&lex.Scanner{Text: text.Written()}).Next().Text == "ENCODING-CONTROL"
}
