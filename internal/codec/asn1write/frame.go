package asn1write

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/model"
)

// destination is where text is going.
type destination struct {
	context *model.Module
	// local is the innermost frame in the same context; crossing is the innermost that changed the context.
	local, crossing *frame
	// outermost is the type that an @ path without dots would start from.
	outermost *model.Structure
	// structures lists those that enclose the text, and tags counts the tags that do.
	structures []*model.Structure
	levels     model.Levels
	tags       int
	// memberTags holds the automatic tags of the innermost structure, if they must be written.
	memberTags map[*model.Component]string
}

// isTop reports whether nothing encloses the text that could tag it, or hold it as a parameter.
func (at destination) isTop() bool {
	return at.local == nil && at.crossing == nil && at.structures == nil && at.tags == 0
}

// enter adds a level around the text, until the function that it gives is called.
func (p *printer) enter(level model.Type) (leave func()) {
	outer := p.levels
	p.levels = append(slices.Clip(outer), level)
	return func() { p.levels = outer }
}

// frame is a piece of text that becomes a parameterized definition. ASN.X has only the
// expansions of those, so one is made wherever the meaning or the form of an expansion depends on it.
type frame struct {
	id       int
	outer    destination
	module   *model.Module
	name     string
	kind     model.Kind
	governor string
	body     string
	root     model.Type

	exact      bool // the name is that of the original definition
	needed     bool // it must be a definition even if it has no parameters
	recursive  bool
	takesAll   bool // every actual parameter within it is its own, whatever the context
	isNameMade bool // after the assignment that it is first used in
	takesSets  bool // its table constraints make good parameters
	holes      []*hole
	// callerModule is where the original reference stood, as its actual parameters show.
	callerModule *model.Module
	hasCaller    bool // a definition in that module is being written around it

	parameters []*hole
	signature  int
	template   string // the mark of its name, once defined
}

// hole is the place of an actual parameter within a frame.
type hole struct {
	id               int
	owner            *frame
	kind             model.Kind
	governor, actual string
	signature        int
}

// frame writes a body as that of a parameterized definition, and gives the reference to it.
func (p *printer) frame(f *frame, crosses bool, body func() string) string {
	f.id = len(p.frames)
	f.outer = p.destination
	p.frames = append(p.frames, f)
	f.module = cmp.Or(f.module, p.context)
	f.isNameMade = f.name == ""
	f.name = cmp.Or(f.name, partName(p.assignment, f.kind))
	p.outermost = nil
	if crosses {
		p.context = f.module
		p.local = nil
		p.crossing = f
	} else {
		p.local = f
	}
	f.body = body()
	p.destination = f.outer
	if f.holes == nil && !f.needed {
		return f.body
	}
	// X.683 allows no definition that is nothing but its parameter.
	if f.takesAll && len(f.holes) == 1 && f.body == mark(holeMark, f.holes[0].id) {
		return f.holes[0].actual
	}
	p.library.note(p, f)
	call := mark(callMark, f.id)
	if f.hasCaller || f.callerModule == nil || f.callerModule == p.context || f.callerModule.Missing {
		return call
	}
	return p.caller(f, f.callerModule, func() string { return call })
}

func partName(assignment string, kind model.Kind) string {
	switch kind {
	case model.ClassKind:
		return strings.ToUpper(assignment) + "-PART"
	case model.ValueKind, model.ObjectKind:
		return strings.ToLower(assignment[:1]) + assignment[1:] + "-part"
	}
	return strings.ToUpper(assignment[:1]) + assignment[1:] + "-Part"
}

// hole makes text an actual parameter of a frame. The text is written as it will stand, outside the frame.
func (p *printer) hole(
	owner *frame, kind model.Kind, governor string, context *model.Module, actual func() string,
) *hole {
	inner := p.destination
	p.destination = owner.outer
	p.context = context
	h := &hole{owner: owner, kind: kind, governor: governor, actual: actual()}
	p.destination = inner
	h.id = len(p.holes)
	p.holes = append(p.holes, h)
	owner.holes = append(owner.holes, h)
	if owner.exact {
		return owner.holes[p.library.sameAs(owner, len(owner.holes)-1)]
	}
	for _, earlier := range owner.holes {
		if earlier.kind == kind && earlier.governor == governor && earlier.actual == h.actual {
			return earlier
		}
	}
	return h
}

// identity passes text through a definition that is nothing but its dummy reference.
func (p *printer) identity(name string, kind model.Kind, governor string, actual func() string) string {
	f := &frame{name: name, kind: kind, governor: governor}
	return p.frame(f, false, func() string {
		dummy := mark(holeMark, p.hole(f, kind, governor, p.context, actual).id)
		if kind == model.ObjectSetKind {
			return "{ " + dummy + " }"
		}
		return dummy
	})
}

// caller puts the reference to a frame into a definition of the module that it came from, by an expansion that left
// no other trace.
func (p *printer) caller(f *frame, module *model.Module, call func() string) string {
	outer := &frame{module: module, kind: f.kind, needed: true}
	return p.frame(outer, false, func() string {
		text := call()
		outer.governor = f.governor
		if f.kind == model.ObjectSetKind {
			return "{ " + text + " }"
		}
		return text
	})
}
