package asn1write

import (
	"cmp"
	"strings"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/meaning/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// place is where text is going.
type place struct {
	context *model.Module
	// local is the innermost frame in the same context; crossing is the innermost that changed the context.
	local, crossing *frame
	// outermost is the type that an @ path without dots would start from.
	outermost *model.Structure
}

// frame is a piece of text that becomes a parameterized definition. ASN.X has only the
// expansions of those, so one is made wherever the meaning or the form of an expansion depends on it.
type frame struct {
	id       int
	outer    place
	module   *model.Module
	name     string
	kind     model.Kind
	governor string
	body     string
	root     model.Type

	exact     bool // the name is that of the original definition
	needed    bool // it must be a definition even if it has no parameters
	recursive bool
	takesSets bool // its table constraints make good parameters
	holes     []*hole
	// callerModule is where the original reference stood, as its actual parameters show.
	callerModule *model.Module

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
	f.outer = p.place
	p.frames = append(p.frames, f)
	f.module = cmp.Or(f.module, p.context)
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
	p.place = f.outer
	if f.holes == nil && !f.needed {
		return f.body
	}
	p.library.note(p, f)
	call := mark(callMark, f.id)
	if f.callerModule == nil || f.callerModule == p.context || f.callerModule.Missing {
		return call
	}
	// The reference came from another module, by an expansion that left no other trace.
	return p.frame(&frame{module: f.callerModule, kind: f.kind, governor: f.governor,
		needed: true}, false, func() string {
		if f.kind == model.ObjectSetKind {
			return "{ " + call + " }"
		}
		return call
	})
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
	inner := p.place
	p.place = owner.outer
	p.context = context
	h := &hole{owner: owner, kind: kind, governor: governor, actual: actual()}
	p.place = inner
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

func (p *printer) crosses(d *model.Definition) bool {
	return !model.Interchangeable(p.context, d.Module)
}

// leavesNoTrace reports whether a reference is to an expansion that can simply be written in its place.
func (p *printer) leavesNoTrace(d *model.Definition) bool {
	needsDefinition := d.Module.Missing || d.Kind.IsType() || p.crosses(d)
	return d.Origin != model.Assigned && (p.writesLoneValue() || !needsDefinition)
}

// substitute replaces the references that leave no trace.
func (p *printer) substitute(n model.Node) model.Node {
	for ref, ok := n.(*model.Ref); ok && p.leavesNoTrace(ref.Def) && !ref.Def.Kind.IsType(); ref, ok = n.(*model.Ref) {
		n = ref.Def.Body
	}
	return n
}

// reference writes a reference to an assignment, or makes the definition that an expansion needs.
func (p *printer) reference(ref *model.Ref) string {
	d := ref.Def
	body := func() string { return p.setting(d.Kind, d.Body, d.Governor) }
	switch f := p.open[d]; {
	case ref.Shadowed:
		return p.symbol(qualifiedMark, symbol{module: d.Module, name: d.Name})
	case d.Origin == model.Assigned:
		return p.named(d)
	case p.writesLoneValue() && d.Origin == model.Instance:
		return p.asWritten(ref)
	case p.writesLoneValue():
		return body()
	case d.Module.Missing:
		p.findings.Errorf(d.Loc, diagcode.MissingModule,
			"the module %s is needed to hold this expansion, but was not found", d.Module.Name).
			Hint("name its document too, or its folder with -I")
		return body()
	case f != nil:
		f.needed = true
		f.recursive = true
		return mark(recursionMark, f.id)
	case d.Origin == model.Argument && p.crosses(d) && p.crossing != nil:
		p.crossing.callerModule = d.Module
		p.holeOf[d] = p.hole(p.crossing, d.Kind, p.governor(d.Kind, d.Governor), d.Module, body)
		return mark(holeMark, p.holeOf[d].id)
	case d.Origin == model.Argument && d.Kind.IsType():
		return p.explicit(d)
	}
	return p.instance(d, body)
}

// asWritten gives a parameterized reference in the text that ASN.1 had for it.
func (p *printer) asWritten(ref *model.Ref) string {
	var parts []string
	for t := range lex.Tokens(ref.Written()) {
		parts = append(parts, t.Text)
	}
	return strings.Join(parts, " ")
}

func (p *printer) instance(d *model.Definition, body func() string) string {
	f := &frame{kind: d.Kind, name: d.Name}
	crosses := p.crosses(d)
	if crosses {
		f.module = d.Module
		f.exact = d.Name != ""
		f.needed = true
	} else {
		f.root, _ = d.Body.(model.Type)
	}
	p.open[d] = f
	defer delete(p.open, d)
	return p.frame(f, crosses, func() string {
		text := body()
		f.governor = p.governor(d.Kind, d.Governor)
		return text
	})
}

// explicit writes a type that was a dummy reference, which automatic tagging treats differently.
func (p *printer) explicit(d *model.Definition) string {
	body := func() string { return p.typ(d.Body.(model.Type)) }
	if p.crosses(d) {
		body = func() string { return p.instance(d, func() string { return p.typ(d.Body.(model.Type)) }) }
	}
	if p.local == nil || !p.anchors.closed(d.Body) || p.reenters(d.Body, map[*model.Definition]bool{}) {
		return p.identity("Explicit", model.TypeKind, "", body)
	}
	return mark(holeMark, p.hole(p.local, model.TypeKind, "", p.context, body).id)
}

// reenters reports whether a node refers to an expansion that is being written, as no actual parameter of that can.
func (p *printer) reenters(n model.Node, seen map[*model.Definition]bool) (found bool) {
	if ref, ok := n.(*model.Ref); ok {
		d := ref.Def
		if d.Origin == model.Assigned || seen[d] {
			return false
		}
		seen[d] = true
		return p.open[d] != nil || p.reenters(d.Body, seen)
	}
	model.Children(n, func(child model.Node) { found = found || p.reenters(child, seen) })
	return found
}

// governor names the type or class of a dummy reference as plainly as it can, so that the expansions of one
// definition agree.
func (p *printer) governor(governed model.Kind, n model.Node) string {
	if governed == model.TypeKind || governed == model.ClassKind {
		return ""
	}
	for {
		switch t := n.(type) {
		case *model.Ref:
			d := t.Def
			if h := p.holeOf[d]; h != nil && h.owner == p.crossing {
				return mark(holeMark, h.id)
			}
			_, isAlias := d.Body.(*model.Ref)
			isClassAlias := isAlias && d.Kind == model.ClassKind
			if d.Origin == model.Assigned && !isClassAlias {
				return p.named(d)
			}
			n = d.Body
			if d.Origin == model.Instance && d.Kind.IsType() {
				n = d.Base
			}
		case *model.Prefixed, *model.Constrained, *model.FieldType, *model.Selection, *model.FromObjects:
			inner := model.Inner(t.(model.Type))
			if inner == n {
				return "TYPE-IDENTIFIER.&Type"
			}
			n = inner
		case *model.Class:
			return p.definedClass(t)
		case model.Type:
			return p.typ(t)
		default:
			return "NULL"
		}
	}
}
