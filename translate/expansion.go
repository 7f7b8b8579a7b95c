package translate

import (
	"slices"

	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
)

// inLine reports whether a definition replaces the reference to it without a trace: case (a) of RFC 4912 section 13.
func (w *writer) inLine(d *model.Definition) bool {
	switch {
	case d.Origin == model.Assigned || !model.Interchangeable(w.context, d.Module) || w.boundaries.Has(d):
		return false
	case d.Origin == model.Instance && w.NamedExpansions && d.Name != "":
		return false
	case d.Origin == model.Argument && w.needsMark(d):
		return false
	}
	return len(w.enclosing) == 0 || !w.captures(d.Body)
}

// needsMark reports whether an actual parameter must be told from the definition that it is written within, for
// that to be made again. A type is marked by "explicit" already, unless it is another such parameter.
func (w *writer) needsMark(d *model.Definition) bool {
	if !slices.Contains(w.named, d.Owner) {
		return false
	}
	passedOn, isReference := d.Body.(*model.Ref)
	return !d.Kind.IsType() || (isReference && slices.Contains(w.named, passedOn.Def.Owner))
}

// captures reports whether an @ path within a node could be taken to start at another type, if the node
// were written in line within a structure.
func (w *writer) captures(n model.Node) (found bool) {
	if s, ok := n.(*model.Structure); ok {
		return s.RepeatsHead || slices.ContainsFunc(s.PathHeads, func(head *model.Component) bool {
			return slices.ContainsFunc(w.enclosing, func(outer *model.Structure) bool {
				return outer.IndexNamed(head.Name, head.Form == model.Attribute) >= 0
			})
		})
	}
	model.Children(n, func(child model.Node) { found = found || w.captures(child) })
	return found
}

// expanded adds the fully expanded reference of case (b) to an element. The body is that of the definition,
// or what a value comes to at its place.
func (w *writer) expanded(e *xmltree.Node, d *model.Definition, body model.Node) {
	expanded := w.Add(e, "expanded")
	if d.Origin == model.Instance {
		expanded.SetIf("name", d.Name)
	}
	w.identify(w.Add(expanded, "module"), d.Module)
	outer := w.surroundings
	if d.Origin == model.Instance && model.Interchangeable(w.context, d.Module) {
		w.named = append(w.named, d)
	}
	w.context = d.Module
	w.enclosing = nil
	if d.Kind.IsType() {
		w.typ(expanded, body.(model.Type), decoration{})
	} else {
		w.setting(expanded, d.Kind, body)
	}
	w.surroundings = outer
}

// dots gives the level of an @ path. Within an actual parameter, the path has the types of the parameterized
// definition between it and its anchor, which must not capture it.
func (w *writer) dots(path *model.AtPath) int {
	if !w.levels.IsDisplaced(path) || (path.Level == 0 && !w.mayMistake(path)) {
		return path.Level
	}
	return w.levels.Dots(path.Anchor)
}

// mayMistake reports whether a path without dots could be taken to start at a type within its anchor.
func (w *writer) mayMistake(path *model.AtPath) bool {
	if len(w.enclosing) > 0 && w.enclosing[0] == path.Anchor {
		return false
	}
	head := path.Steps[0]
	return slices.ContainsFunc(w.levels, func(t model.Type) bool {
		s, isStructure := t.(*model.Structure)
		return isStructure && s != path.Anchor && s.IndexNamed(head.Name, head.Form == model.Attribute) >= 0
	})
}

// within runs write with one more level around it.
func (w *writer) within(level model.Type, write func()) {
	w.levels = append(w.levels, level)
	write()
	w.levels = w.levels[:len(w.levels)-1]
}
