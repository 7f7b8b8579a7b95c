package asn1write

import (
	"slices"

	"github.com/asnx/asnx/internal/meaning/model"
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
	if !top && isCombining(t) && p.anchors.closed(t) {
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
