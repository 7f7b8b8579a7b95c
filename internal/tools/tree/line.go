// Package tree shows a type as a tree, for a person.
package tree

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/comments"
)

// style is what a piece of a line is.
type style uint8

const (
	plain style = iota
	label
	typeName
	presence
	remark
)

type piece struct {
	text  string
	style style
}

// node is one line of the tree. Its children are worked out when they are wanted.
type node struct {
	label string
	// steps lists the names by which a path can choose it.
	steps []string
	// pieces describe the type, and after comes what is said of the component.
	pieces, after []piece
	comment       string

	// Its children are the components of a structure, the rows of a table or the members of a version group.
	structure *model.Structure
	table     *table
	members   []*node
}

// table is the constraint on an open type.
type table struct {
	*model.Table
	fields []*model.Field
}

// describer makes nodes.
type describer struct {
	account  *subtype.Checker
	comments map[*source.File]comments.Index
}

func (n *node) add(style style, text string) { n.pieces = append(n.pieces, piece{text, style}) }

// describe puts a type on the line of a node. A list, and a string that contains a type, go on with that type.
func (d *describer) describe(n *node, t model.Type) {
	seen := map[model.Type]bool{}
	for t != nil && !seen[model.Base(t)] {
		seen[model.Base(t)] = true
		t = d.describeOne(n, t)
	}
	if t != nil {
		n.add(typeName, nameOf(t))
		n.after = append(n.after, piece{"(recursive)", remark})
	}
}

// describeOne gives the type that the line goes on with, or nil.
func (d *describer) describeOne(n *node, t model.Type) (next model.Type) {
	for p, ok := t.(*model.Prefixed); ok; p, ok = p.Type.(*model.Prefixed) {
		if tag, isTag := p.Prefix.(*model.Tag); isTag {
			n.add(remark, asn1write.Tag(tag))
		}
	}
	base := model.Base(t)
	name := nameOf(t)
	if name != "" {
		n.add(typeName, name)
		n.steps = append(n.steps, name)
	}
	if base == nil {
		n.add(remark, "(its definition is not at hand)")
		return nil
	}
	if name != "" {
		n.add(plain, "=")
	}
	n.add(plain, baseName(base))
	list, isList := base.(*model.Collection)
	next = d.describeConstraints(n, t)
	if isList {
		n.add(plain, "OF")
		n.steps = append(n.steps, list.Item.Label())
		return list.Item.Type
	}
	n.structure = model.StructureOf(base)
	return next
}

// describeConstraints gives the type of a contents constraint, or nil.
func (d *describer) describeConstraints(n *node, t model.Type) (contained model.Type) {
	var constraints []*model.Constrained
	for c := model.Outermost(t); c != nil; c = model.Outermost(c.Type) {
		constraints = append(constraints, c)
	}
	last := slices.IndexFunc(constraints, func(c *model.Constrained) bool {
		_, isSubtype := c.Constraint.Spec.(*model.Set)
		return isSubtype
	})
	for i, c := range slices.Backward(constraints) {
		switch spec := c.Constraint.Spec.(type) {
		case *model.Table:
			if field := subtype.FieldTypeOf(t); field != nil && model.IsOpen(model.Base(t)) {
				n.table = &table{spec, field.Fields}
			}
			if set := setName(spec.Set); set != "" && n.table != nil {
				n.add(plain, "from")
				n.add(typeName, set)
			}
		case *model.Contents:
			contained = spec.Type
			if contained == nil {
				n.add(plain, asn1write.WorkedOut(&c.Constraint, c.Type))
			}
		case *model.UserDefined:
			n.add(plain, "(CONSTRAINED BY)")
		case *model.Set:
			shown := c.Constraint
			if i != last {
				shown.Spec = subtype.RootOf(spec)
			}
			n.add(plain, asn1write.WorkedOut(&shown, c.Type))
		}
	}
	if last >= 0 && model.KindOf(model.Base(t)) == ast.Integer && slices.ContainsFunc(constraints, takesFromObjects) {
		n.add(plain, "= ("+d.account.Numbers(t, subtype.Exact).String()+")")
	}
	if contained != nil {
		n.add(plain, "CONTAINING")
	}
	return contained
}

func takesFromObjects(c *model.Constrained) (found bool) {
	model.Expanded([]model.Node{&c.Constraint}, func(n model.Node) {
		switch n := n.(type) {
		case *model.Column:
			found = true
		case *model.Includes:
			_, isColumn := n.Type.(*model.FromObjects)
			found = found || isColumn
		}
	})
	return found
}

// nameOf gives the first name on the way to the base type, or nothing.
func nameOf(t model.Type) string {
	for ; t != nil && model.Inner(t) != t; t = model.Inner(t) {
		if ref, ok := t.(*model.Ref); ok && ref.Def.Origin != model.Argument && ref.Def.Name != "" {
			return ref.Def.Name
		}
	}
	return ""
}

func setName(n model.Node) string {
	switch n := n.(type) {
	case *model.Set:
		if !n.Extensible {
			return setName(n.Root)
		}
	case *model.Ref:
		if n.Def.Origin == model.Argument {
			return setName(n.Def.Body)
		}
		return n.Def.Name
	}
	return ""
}

func baseName(base model.Type) string {
	switch base := base.(type) {
	case *model.Builtin:
		if base.Extensible() && base.Extension == nil {
			implied := &model.Extension{First: len(base.Items)}
			base = &model.Builtin{Kind: base.Kind, Items: base.Items, Extension: implied}
		}
		return strings.Join(strings.Fields(asn1write.Items(base)), " ")
	case *model.Collection:
		return base.Kind.String()
	case *model.Any:
		if base.DefinedBy != "" {
			return "ANY DEFINED BY " + base.DefinedBy
		}
		return "ANY"
	case *model.FieldType:
		return "open type"
	}
	return model.Describe(base)
}

func (d *describer) children(n *node) []*node {
	switch {
	case n.structure != nil:
		return d.components(n.structure)
	case n.table != nil:
		return d.rows(n.table)
	}
	return n.members
}

func marker() *node { return &node{pieces: []piece{{"...", remark}}} }

func (d *describer) components(s *model.Structure) (nodes []*node) {
	var group *ast.VersionGroup
	markers := 0
	mark := func(upTo int) {
		for ; markers < upTo; markers++ {
			nodes = append(nodes, marker())
		}
	}
	for _, m := range s.Members() {
		switch {
		case m.Final:
			mark(2)
		case m.Addition > 0:
			mark(1)
		}
		n := d.component(m.Component)
		own := m.Via.Syntax.Group
		if own != nil && own != group {
			nodes = append(nodes,
				&node{pieces: []piece{{"[[ version " + cmp.Or(own.Version, "group") + " ]]", remark}}})
		}
		group = own
		if own == nil {
			nodes = append(nodes, n)
		} else {
			holder := nodes[len(nodes)-1]
			holder.members = append(holder.members, n)
		}
	}
	if s.Extensible() {
		mark(1)
	}
	return nodes
}

func (d *describer) component(c *model.Component) *node {
	n := &node{label: c.Identifier, steps: []string{c.Identifier}}
	d.describe(n, c.Type)
	var said []piece
	switch {
	case c.Default != nil:
		said = []piece{{"DEFAULT " + asn1write.WorkedOutValue(c.Default), presence}}
	case c.Syntax.Optional:
		said = []piece{{"OPTIONAL", presence}}
	}
	if text := d.commentBeside(c); text != "" {
		n.comment = "-- " + text
	}
	n.after = append(said, n.after...)
	return n
}

func (d *describer) commentBeside(c *model.Component) string {
	if c.Module.Basic {
		return ""
	}
	if _, known := d.comments[c.File]; !known {
		d.comments[c.File] = comments.Of(c.File.Text)
	}
	var words []string
	for _, comment := range d.comments[c.File].After(c.Syntax.Span) {
		words = append(words, strings.Fields(comment.Text)...)
	}
	return strings.Join(words, " ")
}

// rows gives a node for each type that a table permits, with the key that selects it and the other values of its row.
func (d *describer) rows(t *table) (nodes []*node) {
	var keys []*model.Field
	for _, path := range t.Paths {
		if field := subtype.FieldTypeOf(path.Steps[len(path.Steps)-1].Type); field != nil {
			keys = append(keys, field.Field())
		}
	}
	objects := d.account.Sets.Of(t.Set)
	for _, o := range objects.Objects {
		for _, specific := range subtype.TypesIn(d.account.Sets, []*model.Object{o}, t.fields) {
			n := row(o, keys)
			d.describe(n, specific)
			nodes = append(nodes, n)
		}
	}
	if objects.Open && nodes != nil {
		nodes = append(nodes, marker())
	}
	return nodes
}

func row(o *model.Object, keys []*model.Field) *node {
	n := &node{}
	var labels, others []string
	for _, f := range o.Class.Fields {
		setting := o.Setting(f)
		if setting == nil {
			continue
		}
		isKey := slices.ContainsFunc(keys, func(key *model.Field) bool { return key.Name == f.Name })
		if set, isSet := setting.Node.(*model.Constrained); isSet && isKey && f.Kind == model.ValueSetKind {
			labels = append(labels, asn1write.WorkedOut(&set.Constraint, set.Type))
		}
		if f.Kind != model.ValueKind {
			continue
		}
		text := asn1write.WorkedOutValue(setting.Node.(model.Value))
		if isKey || (keys == nil && f.Syntax.Unique) {
			labels = append(labels, text)
			n.steps = append(n.steps, strings.Split(text, "=")...)
		} else if _, isScalar := model.Final(setting.Node).(*model.Scalar); isScalar && setting != f.Default {
			others = append(others, f.Name+" "+text)
		}
	}
	n.label = strings.Join(labels, ", ")
	if others != nil {
		n.comment = "-- " + strings.Join(others, ", ")
	}
	return n
}
