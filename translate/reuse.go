package translate

import (
	"slices"

	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
)

// reuse lets an actual parameter that is expanded many times within an assignment be translated once. A set of
// operations that is passed through the modules of ROS is expanded some hundred times.
//
// An element is reused only if nothing in it has depended on what was around it, beyond what its key says. The writer
// reports each look at its surroundings, which spoils the elements that are being built between there and here.
type reuse struct {
	elements map[reuseKey]*xmltree.Node
	building []buildingElement // the outermost first
	// boundaries is how many there were for the elements. A new one may change how an expansion is written.
	boundaries int
}

type reuseKey struct {
	parameter             *model.Definition
	context               *model.Module
	isEnclosed, asElement bool
}

type buildingElement struct {
	levels                int // around it
	isEnclosed, isSpoiled bool
}

// reusing runs write, which adds an actual parameter to the parent, unless an earlier element will do.
func (w *writer) reusing(parent *xmltree.Node, d *model.Definition, asElement bool, write func()) {
	if w.sealed != nil || len(w.named) > 0 {
		write()
		return
	}
	r := &w.reuse
	if r.boundaries != len(w.boundaries) {
		r.boundaries = len(w.boundaries)
		clear(r.elements)
	}
	key := reuseKey{d, w.context, len(w.enclosing) > 0, asElement}
	if earlier := r.elements[key]; earlier != nil {
		w.arena.Repeat(parent, earlier)
		return
	}
	const fewestNodes = 16 // that are worth remembering
	boundaries := len(w.boundaries)
	nodes := w.arena.Used()
	r.building = append(r.building, buildingElement{levels: len(w.levels), isEnclosed: key.isEnclosed})
	write()
	built := r.building[len(r.building)-1]
	r.building = r.building[:len(r.building)-1]
	isAlwaysSo := !built.isSpoiled && boundaries == len(w.boundaries)
	if isAlwaysSo && w.arena.Used()-nodes >= fewestNodes {
		r.elements[key] = parent.Last
	}
}

// dependOnAll spoils every element that is being built.
func (w *writer) dependOnAll() { w.dependOnLevel(nil) }

// dependOnLevel spoils those within a structure, or all if that is not around them.
func (w *writer) dependOnLevel(s *model.Structure) {
	if len(w.reuse.building) == 0 {
		return
	}
	level := slices.Index(w.levels, model.Type(s))
	for i := range w.reuse.building {
		e := &w.reuse.building[i]
		e.isSpoiled = e.isSpoiled || e.levels > level
	}
}

// dependOnEnclosing spoils those that have some of the enclosing structures around them.
func (w *writer) dependOnEnclosing() {
	for i := w.builtOutside; i < len(w.reuse.building); i++ {
		e := &w.reuse.building[i]
		e.isSpoiled = e.isSpoiled || e.isEnclosed
	}
}
