package size

import (
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
)

// bulk gives a lower bound on the bytes of ASN.X that a node becomes. Deep expansions are mostly margins, so an
// assignment within the limit on nodes can still give a document that is too large to be read again.
type bulk struct {
	known map[expansionAt]int
}

type expansionAt struct {
	definition *model.Definition
	context    *model.Module
	level      int
}

// isTooBulky reports whether one assignment is certainly larger than a file may be.
func isTooBulky(root model.Node, m *model.Module, measured extent) bool {
	// Less than this cannot reach the limit, even at the widest margin.
	const fewestNodes = limit.Bytes / (2 * xmltree.DeepestMargin * len(xmltree.Indent))
	return measured.nodes > fewestNodes && bulk{map[expansionAt]int{}}.of(root, m, 1) > limit.Bytes
}

func (b bulk) of(n model.Node, context *model.Module, level int) int {
	if ref, ok := n.(*model.Ref); ok && ref.Def.Origin != model.Assigned && ref.Def.Body != nil {
		return b.ofExpansion(expansionAt{ref.Def, context, level})
	}
	lines, levels := shapeOf(n)
	total := bytesOf(lines, level) + attributesOf(n)
	inner := min(level+levels, xmltree.DeepestMargin)
	model.Children(n, func(child model.Node) { total = min(total+b.of(child, context, inner), 2*limit.Bytes) })
	return total
}

func (b bulk) ofExpansion(at expansionAt) int {
	if size, isKnown := b.known[at]; isKnown {
		return size
	}
	b.known[at] = 0 // for a recursive reference
	d := at.definition
	if model.Interchangeable(at.context, d.Module) {
		b.known[at] = b.of(d.Body, at.context, at.level)
	} else {
		const lines, levels = 5, 2 // an element around <expanded>, and <module> within that
		frame := bytesOf(lines, at.level) + len(d.Module.Name) + len(d.Module.Identifier)
		b.known[at] = frame + b.of(d.Body, d.Module, min(at.level+levels, xmltree.DeepestMargin))
	}
	return b.known[at]
}

func bytesOf(lines, level int) int {
	const shortestTag = len("<type>\n")
	return lines * (level*len(xmltree.Indent) + shortestTag)
}

// shapeOf gives the least number of lines that a node takes itself, and of elements that it puts around its children.
func shapeOf(n model.Node) (lines, levels int) {
	switch n := n.(type) {
	case *model.Structure:
		return 3 + min(1, len(n.Components)), 2
	case *model.Collection:
		return 4, 2
	case *model.FromObjects:
		return 2 + linesAround(n.Source), 2
	case *model.FieldType:
		return 3, 2
	case *model.Prefixed:
		if _, isTag := n.Prefix.(*model.Tag); isTag {
			return 2 + linesAround(n.Type), 2
		}
	case *model.Constrained:
		if !n.BeforeOf {
			return 3, 1
		}
	case *model.Component:
		if n.MayBeAbsent() {
			return 2 + linesAround(n.Type), 2
		}
		return linesAround(n.Type), 1
	case *model.Range:
		if n.Low != nil && n.High != nil {
			return 2 + linesAround(n.Low) + linesAround(n.High), 2
		}
	case *model.Object, *model.Setting, *model.Table:
		return 1, 1
	}
	return 0, 0
}

// linesAround is 2 for an element that holds the node as a child, and 1 if that may be an attribute.
func linesAround(n model.Node) int {
	switch n := n.(type) {
	case *model.Ref:
		if n.Def.Origin != model.Assigned && n.Def.Kind == model.ObjectKind {
			return linesAround(n.Def.Body)
		}
	case *model.Structure, *model.Collection, *model.Prefixed, *model.Constrained, *model.Object, *model.FromObjects:
		return 2
	}
	return 1
}

func attributesOf(n model.Node) int {
	switch n := n.(type) {
	case *model.Component:
		return len(` name=""`) + len(n.Name.Local)
	case *model.Tag:
		return len(` number=""`) + len(n.Number)
	case *model.FromObjects:
		return len(` fieldName=""`) + len(model.FieldPath(n.Fields, "/"))
	}
	return 0
}
