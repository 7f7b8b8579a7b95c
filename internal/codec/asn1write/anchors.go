package asn1write

import (
	"slices"

	"github.com/asnx/asnx/internal/model"
)

// anchors knows which types the @ paths start from, since text cannot be moved away from those.
type anchors struct {
	// outside lists, for a structure, the anchors of the paths within it that are not within it.
	outside  map[*model.Structure][]*model.Structure
	absolute map[*model.Structure]bool
	visiting map[*model.Definition]bool
}

func newAnchors() anchors {
	return anchors{map[*model.Structure][]*model.Structure{}, map[*model.Structure]bool{}, map[*model.Definition]bool{}}
}

// closed reports whether every @ path within a node starts within it.
func (a anchors) closed(n model.Node) bool { return len(a.escaping(n)) == 0 }

// movable is closed, but for the paths within actual parameters, which stay behind when a type becomes a definition.
func (a anchors) movable(t model.Type) bool {
	if a.closed(t) {
		return true
	}
	outside := a.escaping(t)
	var escapes func(model.Node) bool
	escapes = func(n model.Node) (found bool) {
		switch n := n.(type) {
		case *model.Ref:
			return n.Def.Origin != model.Argument && !a.closed(n)
		case *model.Table:
			found = slices.ContainsFunc(n.Paths, func(path *model.AtPath) bool {
				return slices.Contains(outside, path.Anchor)
			})
		}
		model.Children(n, func(child model.Node) { found = found || escapes(child) })
		return found
	}
	return !escapes(t)
}

// needsFrame reports whether a value, an object or a class must become a definition for a dummy reference within it.
func (p *printer) needsFrame(n model.Node) bool {
	isTaken := p.writesLoneValue() || p.local != nil || (p.crossing != nil && p.crossing.takesAll)
	return !isTaken && p.holdsLooseExplicit(p.substitute(n)) && p.anchors.closed(n)
}

// holdsLooseExplicit reports whether a node holds a dummy reference that nothing further in can take as a parameter.
func (p *printer) holdsLooseExplicit(n model.Node) (found bool) {
	model.Children(n, func(child model.Node) {
		switch child := p.substitute(child).(type) {
		case *model.Ref:
			isOwnDummy := child.Def.Origin == model.Argument && !p.crosses(child.Def)
			found = found || isOwnDummy || p.strandsExplicit(child)
		case *model.Object, *model.Class:
		case *model.Structure, *model.Collection, *model.Prefixed, *model.Constrained:
			if p.anchors.movable(child.(model.Type)) {
				found = found || p.strandsExplicit(child)
			} else {
				found = found || p.holdsLooseExplicit(child)
			}
		default:
			found = found || p.holdsLooseExplicit(child)
		}
	})
	return found
}

// strandsExplicit reports whether a node has an actual parameter that holds a dummy reference, and that an @ path
// keeps from becoming a definition. A type around the node must take that reference.
func (p *printer) strandsExplicit(n model.Node) (found bool) {
	if p.anchors.closed(n) {
		return false
	}
	model.Expanded([]model.Node{n}, func(inner model.Node) {
		ref, isReference := inner.(*model.Ref)
		if !isReference || ref.Def.Origin != model.Argument {
			return
		}
		if actual, isStructure := ref.Def.Body.(*model.Structure); isStructure && !p.anchors.movable(actual) {
			found = found || slices.ContainsFunc(actual.Components, func(c *model.Component) bool {
				return holdsArgument(c.Type)
			})
		}
	})
	return found
}

// isOutermost reports whether a path without dots starts from the structure.
func (a anchors) isOutermost(s *model.Structure) bool {
	a.escaping(s)
	return a.absolute[s]
}

func (a anchors) escaping(n model.Node) (found []*model.Structure) {
	s, isStructure := n.(*model.Structure)
	if known, ok := a.outside[s]; ok {
		return known
	}
	switch n := n.(type) {
	case *model.Ref:
		if d := n.Def; d.Origin != model.Assigned && !a.visiting[d] && d.Body != nil {
			a.visiting[d] = true
			defer delete(a.visiting, d)
			return a.escaping(d.Body)
		}
	case *model.Table:
		for _, path := range n.Paths {
			found = append(found, path.Anchor)
			a.absolute[path.Anchor] = a.absolute[path.Anchor] || path.Level == 0
		}
	}
	model.Children(n, func(child model.Node) { found = append(found, a.escaping(child)...) })
	if isStructure {
		found = slices.DeleteFunc(slices.Compact(found), func(anchor *model.Structure) bool { return anchor == s })
		a.outside[s] = found
	}
	return found
}

// holdsExplicit reports whether a type has, as a component or under a tag, one that was
// a dummy reference and that no type further in could take as its own parameter.
func (p *printer) holdsExplicit(t model.Type, top bool) bool {
	if !top && isCombining(t) && p.anchors.movable(t) {
		return false
	}
	switch t := t.(type) {
	case *model.Ref:
		return t.Def.Origin == model.Argument && !p.crosses(t.Def)
	case *model.Prefixed:
		return p.holdsExplicit(t.Type, false)
	case *model.Constrained:
		return p.holdsExplicit(t.Type, top && t.BeforeOf)
	case *model.Collection:
		return p.holdsExplicit(t.Item.Type, false)
	case *model.Structure:
		return slices.ContainsFunc(t.Components, func(c *model.Component) bool {
			return p.holdsExplicit(c.Type, false)
		})
	}
	return false
}

func isCombining(t model.Type) bool {
	switch t := t.(type) {
	case *model.Structure, *model.Collection:
		return true
	case *model.Constrained:
		return t.BeforeOf
	}
	return false
}
