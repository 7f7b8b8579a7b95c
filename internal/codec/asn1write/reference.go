package asn1write

import (
	"cmp"
	"slices"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
)

func (p *printer) crosses(d *model.Definition) bool {
	return !model.Interchangeable(p.context, d.Module)
}

// isOwnDefinition reports whether an instance is made again under its own name, in its own module.
func (p *printer) isOwnDefinition(d *model.Definition) bool {
	isNamed := d.Origin == model.Instance && d.Name != ""
	return p.crosses(d) || (isNamed && (d.Kind.IsType() || holdsArgument(d.Body)))
}

func holdsArgument(n model.Node) (found bool) {
	model.Expanded([]model.Node{n}, func(inner model.Node) {
		ref, isReference := inner.(*model.Ref)
		found = found || (isReference && ref.Def.Origin == model.Argument)
	})
	return found
}

// isParameter reports whether an actual parameter is one of the innermost such definition.
func (p *printer) isParameter(d *model.Definition) bool {
	if d.Origin != model.Argument || p.crossing == nil {
		return false
	}
	return p.crosses(d) || (p.crossing.takesAll && p.canMove(d, p.crossing))
}

// isPassedOn reports whether an actual parameter from another context belongs to a definition further out, which
// hands it to the innermost one.
func (p *printer) isPassedOn(d *model.Definition) bool {
	return p.isParameter(d) && p.crosses(d) && p.crossing.takesAll && p.crossing.outer.crossing != nil
}

func (p *printer) passedOn(ref *model.Ref) string {
	if ref.Def.Kind == model.ObjectSetKind || ref.Def.Kind == model.ValueSetKind {
		return "{ " + p.reference(ref) + " }"
	}
	return p.reference(ref)
}

// canMove reports whether an actual parameter means the same outside a frame.
func (p *printer) canMove(d *model.Definition, f *frame) bool {
	within := p.structures[len(f.outer.structures):]
	startsWithin := func(anchor *model.Structure) bool { return slices.Contains(within, anchor) }
	return !slices.ContainsFunc(p.anchors.escaping(d.Body), startsWithin) &&
		!p.reenters(d.Body, f, map[*model.Definition]bool{})
}

// leavesNoTrace reports whether a reference is to an expansion that can simply be written in its place.
func (p *printer) leavesNoTrace(d *model.Definition) bool {
	switch {
	case d.Origin == model.Assigned:
		return false
	case p.writesLoneValue():
		return d.Arguments == nil || d.Kind == model.ValueKind
	}
	return !d.Module.Missing && !d.Kind.IsType() && !p.isOwnDefinition(d) && !p.isParameter(d)
}

// substitute replaces the references that leave no trace.
func (p *printer) substitute(n model.Node) model.Node {
	for ref, ok := n.(*model.Ref); ok && p.leavesNoTrace(ref.Def) && !ref.Def.Kind.IsType(); ref, ok = n.(*model.Ref) {
		n = cmp.Or[model.Node](ref.As, ref.Def.Body)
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
	case p.writesLoneValue() && d.Arguments != nil:
		return p.parameterized(d)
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
	case p.isPassedOn(d):
		passed := func() string { return p.passedOn(ref) }
		h := p.hole(p.crossing, d.Kind, p.governor(d.Kind, d.Governor), p.context, passed)
		return mark(holeMark, h.id)
	case p.isParameter(d):
		if p.crosses(d) {
			p.crossing.callerModule = d.Module
		}
		p.holeOf[d] = p.hole(p.crossing, d.Kind, p.governor(d.Kind, d.Governor), d.Module, body)
		return mark(holeMark, p.holeOf[d].id)
	case d.Origin == model.Argument && d.Kind.IsType():
		return p.explicit(d)
	}
	return p.instance(d, body)
}

// parameterized writes the reference that an instance came from.
func (p *printer) parameterized(d *model.Definition) string {
	var actuals []string
	for _, a := range d.Arguments {
		actual := p.setting(a.Kind, a.Body, a.Governor)
		if set, ok := a.Body.(*model.Constrained); ok && a.Kind == model.ValueSetKind {
			actual = list(p.valueElements(set.Constraint.Spec.(*model.Set), set.Type), ",")
		}
		actuals = append(actuals, actual)
	}
	return p.named(d) + " " + list(actuals, ",")
}

func (p *printer) instance(d *model.Definition, body func() string) string {
	f := &frame{kind: d.Kind, name: d.Name}
	f.root, _ = d.Body.(model.Type)
	crosses := p.isOwnDefinition(d)
	if crosses {
		f.module = d.Module
		f.exact = d.Name != ""
		f.takesAll = !p.crosses(d)
		// A set that is written in line would have a pair of braces too many.
		f.needed = !f.takesAll || d.Kind == model.ObjectSetKind
	}
	f.needed = f.needed || p.boundaries.Has(d)
	p.open[d] = f
	defer delete(p.open, d)
	call := func() string {
		return p.frame(f, crosses, func() string {
			text := body()
			f.governor = p.governor(d.Kind, d.Governor)
			return text
		})
	}
	caller := passesOn(d.Body, d.Module)
	if !p.crosses(d) || caller == nil || caller.Missing {
		return call()
	}
	f.hasCaller = true
	return p.caller(f, caller, call)
}

// passesOn finds the module in which an actual parameter of an expansion was itself a dummy reference, or gives nil.
func passesOn(n model.Node, home *model.Module) (caller *model.Module) {
	ref, isReference := n.(*model.Ref)
	if !isReference {
		model.Children(n, func(child model.Node) { caller = cmp.Or(caller, passesOn(child, home)) })
		return caller
	}
	d := ref.Def
	inner, isReference := d.Body.(*model.Ref)
	isParameter := d.Origin == model.Argument && !model.Interchangeable(d.Module, home)
	if isParameter && isReference && inner.Def.Origin == model.Argument &&
		model.Interchangeable(inner.Def.Module, d.Module) {
		return d.Module
	}
	return nil
}

// explicit writes a type that was a dummy reference, which automatic tagging treats differently.
func (p *printer) explicit(d *model.Definition) string {
	body := func() string { return p.typ(d.Body.(model.Type)) }
	if p.crosses(d) {
		body = func() string { return p.instance(d, func() string { return p.typ(d.Body.(model.Type)) }) }
	}
	switch {
	case p.local != nil && p.canMove(d, p.local):
		return mark(holeMark, p.hole(p.local, model.TypeKind, "", p.context, body).id)
	case p.isTop():
		return body() // nothing tags it, so it makes no difference
	}
	p.findings.Warnf(d.Loc, diagcode.NoForm,
		"only a definition that is nothing but its parameter gives this type, and X.683 forbids those")
	return p.identity("Explicit", model.TypeKind, "", body)
}

// reenters reports whether a node refers to an expansion that is being written, within a frame or as that frame.
// No actual parameter of the frame can.
func (p *printer) reenters(n model.Node, f *frame, seen map[*model.Definition]bool) (found bool) {
	if ref, ok := n.(*model.Ref); ok {
		d := ref.Def
		if d.Origin == model.Assigned || seen[d] {
			return false
		}
		seen[d] = true
		if open := p.open[d]; open != nil {
			return open.id >= f.id
		}
		return p.reenters(d.Body, f, seen)
	}
	model.Children(n, func(child model.Node) { found = found || p.reenters(child, f, seen) })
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
