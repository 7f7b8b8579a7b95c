package resolve

import (
	"cmp"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// tableClass is the class that a table constraint on the type takes objects of.
// direct is unset if the field type is behind a reference.
func (r *resolver) tableClass(t model.Type) (class model.Node, direct bool) {
	r.base(t)
	direct = true
	for t != nil {
		switch n := t.(type) {
		case *model.FieldType:
			return n.Class, direct
		case *model.InstanceOf:
			return n.Class, direct
		case *model.Ref:
			direct = false
		}
		inner := model.Inner(t)
		if inner == t {
			break
		}
		t = inner
	}
	return nil, false
}

// isTable tells a simple table constraint from a single value in braces.
func (r *resolver) isTable(s *scope, b *ast.Braces, parent model.Type) bool {
	class, direct := r.tableClass(parent)
	if class == nil {
		// An unknown class leaves the field type unknown too.
		return false
	}
	set, ok := r.parseSet(s.onTrial(), b)
	if !ok || direct {
		return ok || model.IsOpen(r.base(parent))
	}
	ref, isReference := set.Root.(*ast.Reference)
	return model.IsOpen(r.base(parent)) || (isReference && lex.IsUpper(ref.Name.Text))
}

func (r *resolver) table(s *scope, n *ast.Table, parent model.Type) model.Node {
	class, _ := r.tableClass(parent)
	if class == nil {
		return r.inapplicable(s, n,
			"a table constraint, which needs a field of a class or INSTANCE OF,", parent, r.base(parent))
	}
	t := &model.Table{Loc: s.at(n), Set: r.objectSet(s, n.Set, class)}
	for _, written := range n.Paths {
		if path := r.atPath(s, written, t); path != nil {
			t.Paths = append(t.Paths, path)
			r.noteHead(s, path)
		}
	}
	if instance, ok := model.Bare(parent).(*model.InstanceOf); ok && instance.Associated != nil {
		relate(instance.Associated, t)
	}
	return t
}

// relate applies the table constraint of an INSTANCE OF to its two components (X.682 annex A).
func relate(s *model.Structure, t *model.Table) {
	id := s.Components[0]
	value := s.Components[1]
	path := &model.AtPath{Loc: t.Loc, Level: 1, Anchor: s, Steps: []*model.Component{id}}
	constrain := func(c *model.Component, paths ...*model.AtPath) {
		c.Type = &model.Constrained{
			Loc: t.Loc, Type: c.Type,
			Constraint: model.Constraint{Loc: t.Loc, Spec: &model.Table{Loc: t.Loc, Set: t.Set, Paths: paths}},
		}
	}
	constrain(id)
	constrain(value, path)
}

// atPath resolves an @ path. One that starts at the wrong level still has a translation, and is only a breach.
func (r *resolver) atPath(s *scope, n *ast.AtPath, table *model.Table) *model.AtPath {
	var levels []model.Type
	var structures []*model.Structure // innermost first
	for at := s; at.enclosing != nil; at = at.outer {
		levels = append(levels, at.enclosing)
		if structure, ok := at.enclosing.(*model.Structure); ok {
			structures = append(structures, structure)
		}
	}
	anchors := anchorsOf(n, levels, structures)
	if n.Level == 0 && r.readsASNX() {
		anchors = anchorsInASNX(s)
	}
	var found *model.AtPath
	for _, anchor := range anchors {
		path := r.follow(s.onTrial(), n, anchor)
		if path != nil && (len(anchors) == 1 || r.selects(path, table)) {
			return path
		}
		found = cmp.Or(found, path)
	}
	if found != nil {
		return found
	}
	for _, anchor := range structures {
		if path := r.follow(s.onTrial(), n, anchor); path != nil {
			r.breachf(s, n, diagcode.AtPath, "this path starts at a type that has no component %s", n.Steps[0].Text).
				Also(path.Steps[0].Loc, "this one may be meant").
				Hint(`"@name" starts at the outermost type, "@.name" at the innermost SEQUENCE or SET, ` +
					`and each further dot one level out`)
			return path
		}
	}
	if len(anchors) > 0 {
		return r.follow(s, n, anchors[0])
	}
	r.errorf(s, n, diagcode.AtPath, "no SEQUENCE, SET or CHOICE encloses this path at the level that it starts from")
	return nil
}

// anchorsInASNX lists where a path without "../" may start. An expansion that is written in line does not show
// where its outermost type was, so any may be. Those within the nearest expanded element come first: the outermost,
// and then the others from the inside out.
func anchorsInASNX(s *scope) (anchors []*model.Structure) {
	for at := s; at.enclosing != nil; {
		var region []*model.Structure
		for level := at.outer.expansions; at.enclosing != nil && at.outer.expansions == level; at = at.outer {
			if structure, ok := at.enclosing.(*model.Structure); ok {
				region = append(region, structure)
			}
		}
		last := max(0, len(region)-1)
		anchors = slices.Concat(anchors, region[last:], region[:last])
	}
	return anchors
}

// anchorsOf lists where a path may start (X.682 clause 10.7).
func anchorsOf(
	n *ast.AtPath, levels []model.Type, structures []*model.Structure,
) (anchors []*model.Structure) {
	if n.Level == 0 {
		return structures[max(0, len(structures)-1):]
	}
	innermost := slices.IndexFunc(levels, func(t model.Type) bool {
		structure, ok := t.(*model.Structure)
		return ok && structure.Kind != ast.Choice
	})
	for _, start := range []int{max(innermost, 0), 0} {
		if at := start + n.Level - 1; at < len(levels) {
			if structure, ok := levels[at].(*model.Structure); ok {
				anchors = append(anchors, structure)
			}
		}
	}
	// Editions differ on whether a SEQUENCE OF is a level.
	if n.Level <= len(structures) {
		anchors = append(anchors, structures[n.Level-1])
	}
	return anchors
}

func (r *resolver) follow(s *scope, n *ast.AtPath, anchor *model.Structure) *model.AtPath {
	path := &model.AtPath{Loc: s.at(n), Level: n.Level, Anchor: anchor}
	for at := s; at.enclosing != nil && at.enclosing != model.Type(anchor); at = at.outer {
		path.Depth++
	}
	var t model.Type = anchor
	for _, name := range n.Steps {
		base := r.base(t)

		structure := model.StructureOf(base)
		if base == nil {
			r.blocked(s, name, t, "to follow this path")
			return nil
		}
		if structure == nil {
			r.errorf(s, name, diagcode.AtPath,
				"%s has no components, so the path cannot go on to %s", model.Describe(base), name.Text)
			return nil
		}
		c := r.component(s, structure, name, diagcode.AtPath)
		if c == nil {
			return nil
		}
		path.Steps = append(path.Steps, c)
		t = c.Type
	}
	return path
}

// selects reports whether the path leads to a component that the same named set constrains.
func (r *resolver) selects(path *model.AtPath, table *model.Table) bool {
	t := path.Steps[len(path.Steps)-1].Type
	r.base(t)
	c := model.Outermost(t)
	if c == nil {
		return false
	}
	r.settleIfIdle(&c.Constraint.Loc)
	other, ok := c.Constraint.Spec.(*model.Table)
	return ok && namedSet(other.Set) == namedSet(table.Set)
}

func namedSet(n model.Node) *model.Definition {
	for {
		switch set := n.(type) {
		case *model.Set:
			n = set.Root
		case *model.Ref:
			if set.Def.Origin == model.Assigned {
				return set.Def
			}
			n = set.Def.Body
		default:
			return nil
		}
	}
}

// noteHead tells the type that a path without dots starts from what a reader of ASN.X could mistake for it.
func (r *resolver) noteHead(s *scope, path *model.AtPath) {
	anchor := path.Anchor
	head := path.Steps[0]
	if path.Level > 0 || !anchor.Contains(path.Loc) {
		return
	}
	if !slices.Contains(anchor.PathHeads, head) {
		anchor.PathHeads = append(anchor.PathHeads, head)
	}
	for at := s; at.enclosing != nil && at.enclosing != anchor; at = at.outer {
		if inner, ok := at.enclosing.(*model.Structure); ok && r.members(inner).Index(head.Identifier) >= 0 {
			anchor.RepeatsHead = true
		}
	}
}
