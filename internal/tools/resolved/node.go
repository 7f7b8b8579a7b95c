package resolved

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/tools/outline"
)

// definition gives the node of an assignment. That of one which only names another refers to it.
func (w *writer) definition(p *outline.Part) *node {
	n := w.node(p.Type, p.Definition)
	n.Comment = commentOf(p)
	if !p.Definition.Module.Basic {
		n.Source = w.source(p.At)
	}
	return n
}

// use gives the node of the type of a part.
func (w *writer) use(p *outline.Part) *node { return w.node(p.Type, nil) }

// node takes the assignment that it is the entry of, or nil.
func (w *writer) node(t *outline.Type, entry *model.Definition) *node {
	n := w.facts(t)
	template, assigned := namesOf(t, entry)
	if template != nil {
		n.Template = w.labelOf(template.Module) + "." + template.Name
	}
	if assigned != nil {
		n.Ref = w.keyOf(assigned)
	}
	switch in := t.Inside(); {
	case w.isReferredTo(t, entry):
		w.addTable(n, t, false)
	case in != nil && entry == nil && w.standsApart(in):
		n.Ref = w.keyOfNameless(t)
	default:
		w.fill(n, t)
	}
	return n
}

// namesOf gives the first instance and the first assignment on the way to a base type, after any that is passed over.
// Either may be nil.
func namesOf(t *outline.Type, passed *model.Definition) (template, assigned *model.Definition) {
	for d := range t.Definitions() {
		switch {
		case d == passed:
		case d.Origin == model.Assigned:
			return template, d
		default:
			template = cmp.Or(template, d)
		}
	}
	return template, nil
}

// isReferredTo reports whether the entry of another assignment has what is within a type.
func (w *writer) isReferredTo(t *outline.Type, passed *model.Definition) bool {
	_, assigned := namesOf(t, passed)
	if assigned == nil {
		return false
	}
	w.keyOf(assigned)
	return w.wholes[assigned].Type.Inside() == t.Inside()
}

// keyOfNameless gives an entry of its own to a type that has no assignment.
func (w *writer) keyOfNameless(t *outline.Type) string {
	own := namelessType{inside: t.Inside()}
	if table := t.Table(); table != nil {
		own.keys = strings.Join(table.Keys, " ")
	}
	if w.nameless[own] == "" {
		w.nameless[own] = "#" + strconv.Itoa(len(w.nameless)+1) + "." + cmp.Or(t.Name(), "Type")
		w.waiting = append(w.waiting, entry{w.nameless[own], &outline.Part{Type: t}})
	}
	return w.nameless[own]
}

// facts gives what every node has, also one that refers to another.
func (w *writer) facts(t *outline.Type) *node {
	n := &node{Builtin: t.Builtin(), IsExtensible: t.IsExtensible()}
	n.Tag, n.Tags = tagsOf(t.Tags())
	least, greatest := t.Bounds()
	n.Min, n.Max = number(least), number(greatest)
	if root, all, hasExtent := t.Extent(); hasExtent {
		if len(root) > 1 {
			n.Ranges = spansOf(root)
		}
		n.AddedRanges = spansOf(all.Minus(root))
	}
	for _, c := range t.Constraints() {
		switch spec := c.Constraint.Spec.(type) {
		case *model.Set:
			n.Constraints = append(n.Constraints, asn1write.WorkedOut(&c.Constraint, c.Type))
		case *model.UserDefined:
			n.Constraints = append(n.Constraints, "(CONSTRAINED BY {})")
		case *model.Contents:
			if spec.EncodedBy != nil {
				n.EncodedBy = outline.Notation(spec.EncodedBy)
			}
		}
	}
	return n
}

func tagsOf(tags *subtype.Tags) (first string, all []string) {
	for ; tags != nil && tags.Number != ""; tags = tags.Inner {
		all = append(all, tags.Tag.String())
	}
	if all == nil {
		return "", nil
	}
	return all[0], all
}

func spansOf(set interval.Set) (spans []span) {
	for _, run := range set {
		spans = append(spans, span{numberOf(run.Low), numberOf(run.High)})
	}
	return spans
}

// fill adds what is within a type.
func (w *writer) fill(n *node, t *outline.Type) {
	switch base := t.Base.(type) {
	case *model.Builtin:
		w.addItems(n, base)
	case *model.Any:
		n.DefinedBy = base.DefinedBy
	}
	w.addTable(n, t, true)
	in := t.Inside()
	if in == nil {
		return
	}
	switch in.Role {
	case outline.Member:
		n.IsPartial = in.IsPartial
		n.Components = []*component{}
		for _, p := range in.Parts() {
			n.Components = append(n.Components, w.component(p))
		}
	case outline.Item:
		n.Item = w.component(in.Parts()[0])
	case outline.Contents:
		n.Containing = w.use(in.Parts()[0])
	}
}

func (w *writer) addItems(n *node, t *model.Builtin) {
	var items []item
	for _, own := range t.Items {
		items = append(items, item{Name: own.Identifier, Number: number(own.Number), Source: w.source(own.Loc)})
	}
	switch t.Kind {
	case ast.Enumerated:
		for i, own := range scalar.ItemNumbers(t) {
			items[i].Number = number(own)
			items[i].Addition = max(0, i+1-t.RootItems())
		}
		n.Items = items
	case ast.Integer:
		n.NamedNumbers = items
	case ast.BitString:
		n.NamedBits = items
	}
}

// addTable gives an open type its rows only where it is filled. Any other field of a class has them unless they are
// those of a set with a name.
func (w *writer) addTable(n *node, t *outline.Type, isFilled bool) {
	in, own := t.Inside(), t.Table()
	hasTypes := in != nil && in.Role == outline.Row
	if (own == nil && !hasTypes) || (hasTypes && !isFilled) {
		return
	}
	n.Table = &table{Rows: []*row{}}
	if own != nil {
		n.Table = &table{Field: own.Field, Keys: own.Keys, IsExtensible: own.IsExtensible, Rows: []*row{}}
		n.Table.IsPartial = own.IsPartial
		if own.Set != nil {
			n.Table.Set = w.keyOf(own.Set)
		}
	}
	if !hasTypes && own.Set != nil {
		n.Table.Rows = nil
		return
	}
	if !hasTypes {
		for _, object := range own.Objects() {
			n.Table.Rows = append(n.Table.Rows, w.row(object))
		}
		return
	}
	n.Table.IsExtensible = in.IsExtensible
	for _, p := range in.Parts() {
		r := new(row)
		if p.Object != nil {
			r = w.row(p.Object)
		}
		r.Name = p.Name
		r.Presence = p.Presence
		r.Type = w.use(p)
		n.Table.Rows = append(n.Table.Rows, r)
	}
}

func (w *writer) component(p *outline.Part) *component {
	c := &component{Name: p.Name, Presence: p.Presence, Comment: commentOf(p), Type: w.use(p)}
	c.Tag, c.Tags = tagsOf(p.Tags)
	if p.Value != nil {
		c.Default = outline.Notation(p.Value)
		c.DefaultValue = &datum{p.Value}
	}
	if m := p.Member; m == nil || !m.Module.Basic {
		c.Source = w.source(p.At)
	}
	if m := p.Member; m != nil {
		c.Addition = m.Addition
		if group := m.Via.Syntax.Group; group != nil {
			c.IsInGroup = true
			c.Version = number(group.Version)
		}
	}
	return c
}
