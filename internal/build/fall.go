package build

import (
	"cmp"
	"maps"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model"
)

// fall finds, in the model of one pass, the parts that must go because others have gone. So a chain of definitions
// that each need the last falls at once, and not in a pass for each link.
//
// Each part has needs, and is out if one of them is unmet. That is worked out on demand, once for each part. A part
// that is met again meanwhile counts as staying. Whatever that misses, or whatever is hidden in an expansion, is a
// plain omission or a gap in the next pass.
//
// Nothing needs a part within an expansion, since each use of a parameterized definition stands alone. Most needs are
// of such parts, so they are tested last and need no index.
type fall struct {
	*omitter
	// pending holds the first need of each part outside expansions, until that is visited.
	pending map[resolve.Part]*placedNeed
	// spines remembers, for each way of following a definition to its base, what is lost on it.
	spines map[spineKey]loss
	// exact holds the definitions in which nothing is left out, at any depth.
	exact map[*model.Definition]bool
	// openMembers holds, for a structure, whether any member has lost its tag.
	openMembers map[*model.Structure]bool
}

// need is a spot that is a gap if its test finds a loss.
type need struct {
	resolve.Spot
	test func() loss
}

// loss is something that has been left out. The zero loss is none.
type loss struct {
	what string // as it follows "this needs"
	at   model.Loc
	// reason is that of its mark, if it is a part and not a definition that leads to one.
	reason string
}

func (l loss) isFound() bool { return l.what != "" }

func lossOf(d *model.Definition) loss {
	return loss{what: resolve.Faulty(d.Name, d.Loc).What, at: d.Loc}
}

func lossOfPart(at model.Loc, kind ast.OmittedPart, reason string) loss {
	return loss{resolve.FaultyPart(at, kind).What, at, reason}
}

func newFall(o *omitter) *fall {
	return &fall{
		omitter: o, spines: map[spineKey]loss{}, exact: map[*model.Definition]bool{},
		openMembers: map[*model.Structure]bool{},
	}
}

func (o *omitter) omitWhatFalls(p *pass) {
	f := newFall(o)
	lists := append([]*needs{f.needsOfReferences(p)}, f.needsOfLegality(p)...)
	f.index(lists)
	for _, list := range lists {
		for n := range list.written.all() {
			f.omissionOf(n.part)
		}
	}
	for _, list := range lists {
		for n := range list.expanded.all() {
			f.testExpanded(n)
		}
	}
}

// needs is a list of them, divided by whether their part is within an expansion.
type needs struct {
	written  pile[placedNeed]
	expanded pile[need]
}

type placedNeed struct {
	need
	part resolve.Part
	next *placedNeed // of the same part
}

func (list *needs) add(n need, offered offers) {
	switch part, found := offered.around(n.Spot); {
	case !found:
	case part.Root.File == nil:
		list.written.add(placedNeed{need: n, part: part})
	default:
		list.expanded.add(n)
	}
}

func (f *fall) needsOfReferences(p *pass) *needs {
	list := new(needs)
	for _, g := range p.Gaps {
		if g.Err == nil && g.Needs.What != "" {
			list.add(need{g.Spot, func() loss { return f.lossBehind(g.Needs) }}, f.offered)
		}
	}
	tests := map[*model.Definition]func() loss{}
	for m := range f.mentions.all() {
		if tests[m.Of] == nil {
			tests[m.Of] = func() loss { return f.lossOfMentioned(m.Of) }
		}
		list.add(need{m.Spot, tests[m.Of]}, f.offered)
	}
	return list
}

// index links the needs of each part that is still there, from the last to the first.
func (f *fall) index(lists []*needs) {
	f.pending = map[resolve.Part]*placedNeed{}
	for _, list := range slices.Backward(lists) {
		for n := range list.written.backward() {
			if f.omitted[n.part] == nil {
				n.next = f.pending[n.part]
				f.pending[n.part] = n
			}
		}
	}
}

// omissionOf gives nil for a part that stays. The part is outside expansions.
func (f *fall) omissionOf(part resolve.Part) *omission {
	first := f.pending[part]
	if first == nil {
		return f.omitted[part]
	}
	delete(f.pending, part)
	for n := first; n != nil; n = n.next {
		if lost := n.test(); lost.isFound() {
			f.omitFor(part, n.Spot, lost)
			break
		}
	}
	return f.omitted[part]
}

func (f *fall) testExpanded(n *need) {
	lost := n.test()
	if !lost.isFound() {
		return
	}
	if part, _ := f.offered.around(n.Spot); f.omitted[part] == nil {
		f.omitFor(part, n.Spot, lost)
	}
}

func (f *fall) omitFor(part resolve.Part, at resolve.Spot, lost loss) {
	f.omit(part, &resolve.Gap{Spot: at, Needs: resolve.Dependency{What: lost.what}})
	if lost.reason == "" || !part.Contains(lost.at) {
		return
	}
	// The mark within this part goes with it, so this one takes over its reason.
	o := f.omitted[part]
	o.Reason = lost.reason
	if part.Kind == ast.OmittedType {
		o.warning = nil
	}
}

// lossBehind tells whether a gap is there to stay.
func (f *fall) lossBehind(needs resolve.Dependency) loss {
	o := f.omissionOf(resolve.Part{Loc: needs.At, Kind: ast.OmittedAssignment})
	isGone := o != nil && !o.IsType
	if isGone || (needs.Type != nil && f.follow(needs.Type, toBase).isFound()) {
		return loss{what: needs.What, at: needs.At}
	}
	return loss{}
}

// lossOfMentioned is lossBehind for a definition that is sound so far.
func (f *fall) lossOfMentioned(d *model.Definition) loss {
	at := d.File.At(d.Syntax)
	if o := f.omissionOf(resolve.Part{Loc: at, Kind: ast.OmittedAssignment}); o == nil || o.IsType {
		return loss{}
	}
	return loss{what: lossOf(d).what, at: at}
}

// lossAt reports whether a node is an omission, or is a part of some kind that has just been omitted.
func (f *fall) lossAt(n model.Node, kind ast.OmittedPart) loss {
	if o, isOmitted := n.(*model.Omission); isOmitted {
		return lossOfPart(o.Loc, o.Syntax.Part, o.Syntax.Reason)
	}
	if o := f.omissionOf(resolve.Part{Loc: n.Where(), Kind: kind}); o != nil {
		return lossOfPart(n.Where(), kind, o.Reason)
	}
	return loss{}
}

func (f *fall) isOmitted(d *model.Definition) bool {
	if d.Origin != model.Assigned || d.Syntax == nil {
		return false
	}
	return f.omissionOf(resolve.Part{Loc: d.File.At(d.Syntax), Kind: ast.OmittedAssignment}) != nil
}

// way is how far a type is followed towards its base, and what counts as lost on the way.
type way uint8

const (
	toBase        way = iota
	toTag             // the outermost
	toEveryTag        // that a value may start with, so also through the alternatives of a CHOICE
	toField           // of a class
	toConstraints     // to the base, and a constraint that is left out counts too
)

type spineKey struct {
	node model.Node // a definition or a CHOICE
	way  way
}

// follow finds the open type that stands for something on the way from a type to its base.
func (f *fall) follow(t model.Type, w way) loss {
	stopsAtTag := w == toTag || w == toEveryTag
	for t != nil {
		if stopsAtTag && f.keepsTag(t) {
			break
		}
		if lost := f.lossAt(t, ast.OmittedType); lost.isFound() {
			return lost
		}
		switch t := t.(type) {
		case *model.Ref:
			return f.remember(spineKey{t.Def, w}, func() loss { return f.followDefinition(t.Def, w) })
		case *model.Structure:
			return f.remember(spineKey{t, w}, func() loss { return f.followAlternatives(t, w) })
		case *model.FieldType:
			if w == toField {
				return loss{}
			}
		case *model.Constrained:
			if w != toConstraints {
				break
			}
			if lost := f.lossOfConstraint(&t.Constraint); lost.isFound() {
				return lost
			}
		}
		inner := model.Inner(t)
		if inner == t {
			break
		}
		t = inner
	}
	return loss{}
}

// keepsTag reports whether a type starts with a tag that stays, even if the type is left out.
func (f *fall) keepsTag(t model.Type) bool {
	tag := model.WrittenTag(t)
	return tag != nil && tag.Number != ""
}

func (f *fall) remember(key spineKey, find func() loss) loss {
	if _, isKnown := f.spines[key]; !isKnown {
		f.spines[key] = loss{}
		f.spines[key] = find()
	}
	return f.spines[key]
}

func (f *fall) followDefinition(d *model.Definition, w way) loss {
	body, _ := d.Body.(model.Type)
	if d.Origin != model.Assigned {
		return f.follow(body, w)
	}
	stopsAtTag := w == toTag || w == toEveryTag
	switch {
	case !stopsAtTag || !f.isOmitted(d):
	case body == nil || isInvalid(body):
		return loss{} // the next pass shows whether it has a tag
	case f.keepsTag(body):
		return loss{}
	}
	if f.isOmitted(d) || f.follow(body, w).isFound() {
		return lossOf(d)
	}
	return loss{}
}

func isInvalid(n model.Node) bool {
	_, ok := n.(*model.Invalid)
	return ok
}

func (f *fall) followAlternatives(s *model.Structure, w way) loss {
	if w != toEveryTag || s.Kind != ast.Choice || s.IsAutomatic() {
		return loss{}
	}
	return firstLoss(s.Components, func(c *model.Component) loss { return f.follow(c.Type, w) })
}

func (f *fall) lossOfConstraint(c *model.Constraint) loss {
	if o, isOmitted := c.Spec.(*model.Omission); isOmitted {
		return f.lossAt(o, ast.OmittedConstraint)
	}
	return f.lossAt(c, ast.OmittedConstraint)
}

// lossWithin finds anything that is left out of a node, or of what it refers to at any depth.
func (f *fall) lossWithin(root model.Node) (lost loss) {
	seen := map[*model.Definition]bool{}
	var visit func(model.Node)
	visit = func(n model.Node) {
		lost = cmp.Or(lost, f.lossAt(n, ast.OmittedConstraint), f.lossAt(n, ast.OmittedType))
		if lost.isFound() {
			return
		}
		ref, isReference := n.(*model.Ref)
		if !isReference {
			model.Children(n, visit)
			return
		}
		d := ref.Def
		if seen[d] || f.exact[d] {
			return
		}
		seen[d] = true
		if !f.isOmitted(d) {
			model.Children(d, visit)
		}
		if d.Origin == model.Assigned && (f.isOmitted(d) || lost.isFound()) {
			lost = lossOf(d)
		}
	}
	visit(root)
	if !lost.isFound() {
		maps.Copy(f.exact, seen)
	}
	return lost
}

func firstLoss[T any](items []T, test func(T) loss) loss {
	for _, item := range items {
		if lost := test(item); lost.isFound() {
			return lost
		}
	}
	return loss{}
}
