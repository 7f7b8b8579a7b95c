package build

import (
	"cmp"
	"maps"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/parallel"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/meaning/rules"
	"github.com/asnx/asnx/internal/model"
)

// legality walks a document for what would be illegal, or would mean something else, if the open type stood for a
// part or a part were missing. A reader that skips the marks must get a legal module in which all that stays has its
// meaning, so each such place needs those parts.
type legality struct {
	*fall
	take       func(need)
	owner      *model.Module
	within     *model.Instantiation
	expanded   map[*model.Definition]bool
	visitChild func(model.Node)
	// values is nil unless a set has lost a member.
	values func() *narrowing
}

// needsOfLegality only lists the needs of the documents, and tests none.
func (f *fall) needsOfLegality(p *pass) []*needs {
	targets := p.touchedTargets(f.changed)
	dropped := droppedMembers(p)
	lists := make([]*needs, len(targets))
	parallel.Each(len(targets), func(i int) {
		lists[i] = new(needs)
		f.walkLegality(targets[i], dropped, func(n need) { lists[i].add(n, f.offered) })
	})
	return lists
}

// isLegal reports whether every need of the documents is met as they stand. Where nothing is falling, that takes no
// list of needs and no order, and so far less time.
func (o *omitter) isLegal(p *pass) bool {
	targets := p.touchedTargets(o.changed)
	dropped := droppedMembers(p)
	var hasLoss atomic.Bool
	parallel.Each(len(targets), func(i int) {
		newFall(o).walkLegality(targets[i], dropped, func(n need) {
			if n.test().isFound() {
				hasLoss.Store(true)
			}
		})
	})
	return !hasLoss.Load()
}

func (f *fall) walkLegality(m *model.Module, dropped []*model.Omission, take func(need)) {
	l := &legality{fall: f, take: take, owner: m, expanded: map[*model.Definition]bool{}}
	if dropped != nil {
		l.values = sync.OnceValue(func() *narrowing { return newNarrowing(dropped) })
	}
	l.visitChild = l.visit
	for _, root := range m.Roots() {
		l.visit(root)
	}
	for _, c := range m.Components {
		l.form(c, c)
	}
}

// touchedTargets gives the targets that have lost a part, or that use such a module directly or not.
func (p *pass) touchedTargets(changed map[*model.Module]bool) []*model.Module {
	spoiled := slices.Collect(maps.Keys(changed))
	for _, o := range p.Omitted {
		spoiled = append(spoiled, o.Owner)
	}
	return targetsUsing(p.Result, spoiled)
}

func (l *legality) require(at model.Node, test func() loss) {
	l.take(need{resolve.Spot{At: at.Where(), Within: l.within, Owner: l.owner}, test})
}

func (l *legality) requireType(at model.Node, t model.Type, w way) {
	l.require(at, func() loss { return l.follow(t, w) })
}

func (l *legality) visit(n model.Node) {
	switch n := n.(type) {
	case *model.Ref:
		l.expansion(n.Def)
	case *model.Definition:
		l.definition(n)
	case *model.Structure:
		l.structure(n)
	case *model.Collection:
		l.form(n, n.Item)
	case *model.Component:
		l.value(n.Type, n.Default)
	case *model.Prefixed:
		l.prefixed(n)
	case *model.Constrained:
		l.constraint(&n.Constraint, n.Type)
	case *model.InstanceOf:
		if n.Associated != nil {
			l.requireType(n, n.Associated.Components[0].Type, toBase)
		}
	case *model.FromObjects:
		if o, isOmitted := n.Target.(*model.Omission); isOmitted && o.Syntax.Part == ast.OmittedDefault {
			l.require(n, func() loss { return l.lossAt(o, ast.OmittedDefault) })
		}
	case *model.SetOperation:
		// What is excluded must be exact: with more values in it, fewer would be left.
		if n.Operator == ast.Except {
			l.require(n.Operands[1], func() loss { return l.lossWithin(n.Operands[1]) })
		}
	case *model.Setting:
		if n.Field.Kind == model.ValueKind {
			l.value(n.Field.Governor, n.Node)
		}
	case *model.OpenValue:
		// The type within a value may be borrowed from a table, and is seen where it is written.
		if !n.Contains(n.Type.Where()) {
			l.visit(n.Value)
			return
		}
	case *model.XERInstruction:
		l.targets(n)
	}
	model.Children(n, l.visitChild)
}

func (l *legality) expansion(d *model.Definition) {
	// Only the lender has offered the parts of the body. If it loses one, the next pass shares nothing here.
	if d.Instantiation != nil && d.Instantiation.Lender != nil {
		d = d.Instantiation.Lender
	}
	within := d.Instantiation
	if d.Owner != nil {
		within = d.Owner.Instantiation.Caller
	} else if within == nil {
		return
	}
	if l.expanded[d] || d.Body == nil {
		return
	}
	l.expanded[d] = true
	outer := l.within
	l.within = within
	l.visit(d.Body)
	l.within = outer
}

func (l *legality) definition(d *model.Definition) {
	switch body := d.Body.(type) {
	case *model.Constrained:
		if set, isSet := body.Constraint.Spec.(*model.Set); isSet && d.Kind == model.ValueSetKind {
			l.keepsMember(set)
		}
	case *model.Set:
		if !body.Extensible {
			l.keepsMember(body)
		}
	}
	if d.Kind == model.ValueKind {
		l.value(d.Governor, d.Body)
	}
}

// keepsMember lets a set fall with the last of its members.
func (l *legality) keepsMember(set *model.Set) {
	union, isUnion := set.Root.(*model.SetOperation)
	if !isUnion || union.Operator != ast.Union {
		return
	}
	stays := func(member model.Node) bool { return !l.lossAt(member, ast.OmittedMember).isFound() }
	l.require(set, func() loss {
		if slices.ContainsFunc(union.Operands, stays) {
			return loss{}
		}
		return loss{what: resolve.AnyMember, at: set.Loc}
	})
}

func (l *legality) structure(s *model.Structure) {
	for _, c := range s.Components {
		if c.Syntax.ComponentsOf {
			l.requireType(s, c.Type, toBase)
		}
		l.form(s, c)
	}
	if s.Module.Tagging == ast.Automatic {
		l.require(s, func() loss { return l.lostTagging(s) })
	}
	l.require(s, func() loss { return l.lostDistinctTag(s) })
}

// lostTagging finds a tag that is left out although it alone kept automatic tagging off (X.680 clause 25.3).
func (l *legality) lostTagging(s *model.Structure) (lost loss) {
	for i, c := range s.Components {
		isAddition := s.Extension != nil && i >= s.Extension.First && i < s.Extension.End
		switch tag := model.WrittenTag(c.Type); {
		case tag == nil || c.Syntax.ComponentsOf:
		case tag.Number == "":
			lost = cmp.Or(lost, l.lossAt(c.Type, ast.OmittedType))
		case !isAddition:
			return loss{}
		}
	}
	return lost
}

// lostDistinctTag finds an open type where a decoder must tell a member from another by its tag.
func (l *legality) lostDistinctTag(s *model.Structure) loss {
	if s.IsAutomatic() || !l.hasOpenMember(s) {
		return loss{}
	}
	members := s.Flatten()
	for i, m := range members {
		if hasRival(s, members, i) {
			if lost := l.follow(m.Type, toEveryTag); lost.isFound() {
				return lost
			}
		}
	}
	return loss{}
}

// hasOpenMember spares listing the members of each link in a chain of COMPONENTS OF.
func (l *legality) hasOpenMember(s *model.Structure) bool {
	if _, isKnown := l.openMembers[s]; !isKnown {
		l.openMembers[s] = slices.ContainsFunc(s.Components, func(c *model.Component) bool {
			if c.Syntax.ComponentsOf {
				return c.Included != nil && l.hasOpenMember(c.Included)
			}
			return l.follow(c.Type, toEveryTag).isFound()
		})
	}
	return l.openMembers[s]
}

// hasRival follows X.680 clauses 25.6, 25.7, 27.3 and 29.3.
func hasRival(s *model.Structure, members []model.Member, i int) bool {
	if s.Kind != ast.Sequence {
		return len(members) > 1
	}
	m := members[i]
	followsOptional := i > 0 && (members[i-1].MayBeAbsent() || (members[i-1].Addition > 0 && m.Addition == 0))
	precedesAny := i+1 < len(members) && m.MayBeAbsent()
	precedesRoot := m.Addition > 0 && members[len(members)-1].Addition == 0
	return followsOptional || precedesAny || precedesRoot
}

// form keeps RXER instructions from an open type (RFC 4911). To drop the instruction would change where the values
// of a component stand, so its holder goes.
func (l *legality) form(holder model.Node, c *model.Component) {
	switch {
	case c.Reference != nil:
	case c.VersionIndicator || c.Form == model.Group || (c.Form == model.SimpleContent && c.MayBeAbsent()):
		l.requireType(holder, c.Type, toConstraints)
	case c.Form != model.Element || c.TypeAsVersion:
		l.requireType(holder, c.Type, toBase)
	}
}

func (l *legality) prefixed(t *model.Prefixed) {
	switch prefix := t.Prefix.(type) {
	case *model.Tag:
		if prefix.Tagging == ast.Implicit {
			l.requireType(t, t.Type, toTag)
		}
	case *model.XERInstruction:
		l.xer(t, prefix.Syntax, t.Type)
	case *model.GSERInstruction:
		l.require(t, func() loss { return l.lossWithin(t.Type) })
	}
}

// targets needs each type that an XER target looks into, and one that suits the instruction.
func (l *legality) targets(i *model.XERInstruction) {
	for _, target := range i.Targets {
		if target.Type == nil {
			continue
		}
		var t model.Type = &model.Ref{Def: target.Type}
		for _, step := range target.Path {
			l.requireType(target, t, toBase)
			t = step.Type
		}
		n := target.Syntax
		if n.Context != ast.NoContext || n.AllComponents || n.AllIdentifiers || target.Identifier != nil {
			l.requireType(target, t, toBase)
		} else {
			l.xer(target, i.Syntax, t)
		}
	}
}

func (l *legality) xer(at model.Node, i *ast.XERInstruction, t model.Type) {
	switch {
	case i.Negated || rules.SuitsOpenType(i.Kind):
	case i.Kind == ast.XERAnyAttributes || i.Kind == ast.XEREmbedValues:
		l.require(at, func() loss { return cmp.Or(l.follow(t, toBase), l.lostText(t)) })
	default:
		l.requireType(at, t, toBase)
	}
}

// lostText looks at the list of strings that a type is, or starts with.
func (l *legality) lostText(t model.Type) loss {
	if s, isStructure := model.Base(t).(*model.Structure); isStructure && len(s.Components) > 0 {
		t = s.Components[0].Type
	}
	if list, isList := model.Base(t).(*model.Collection); isList {
		t = list.Item.Type
	}
	return l.follow(t, toBase)
}

// constraint follows X.680 clause 51.1 and X.682: few constraints apply to an open type.
func (l *legality) constraint(c *model.Constraint, parent model.Type) {
	switch spec := c.Spec.(type) {
	case *model.Table:
		l.requireType(c, parent, toField)
		for _, path := range spec.Paths {
			l.requireType(c, path.Steps[len(path.Steps)-1].Type, toField)
		}
	case *model.Contents:
		l.requireType(c, parent, toBase)
	case *model.Set:
		l.requireType(c, parent, toBase)
		l.element(spec, parent)
	}
}

func (l *legality) element(n model.Node, parent model.Type) {
	switch n := n.(type) {
	case *model.Set, *model.SetOperation, *model.Range:
		model.Children(n, func(child model.Node) { l.element(child, parent) })
	case *model.Includes:
		if !n.Open {
			l.requireType(n, n.Type, toBase)
		}
	case *model.Nested:
		if list, isList := model.Base(parent).(*model.Collection); isList && n.Aspect == ast.EachItem {
			l.constraint(&n.Constraint, list.Item.Type)
		} else {
			l.element(n.Constraint.Spec, nil)
		}
	case *model.WithComponents:
		for _, named := range n.Components {
			if named.Constraint != nil {
				l.constraint(named.Constraint, named.Component.Type)
			}
		}
	case model.Value:
		l.value(parent, n)
	}
}

// value needs the members of sets without which a value would be outside its type.
func (l *legality) value(governor, v model.Node) {
	t, isType := governor.(model.Type)
	if l.values == nil || !isType || v == nil {
		return
	}
	l.require(v, func() loss {
		if constraint := l.values().violatedOnlyNow(t, v); constraint != nil {
			return loss{what: "a member of a set that has an error", at: constraint.Loc}
		}
		return loss{}
	})
}
