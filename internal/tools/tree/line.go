package tree

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/outline"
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

// line is one part of the tree, a marker, or the head of a version group.
type line struct {
	label   string
	pieces  []piece
	comment string
	// The lines below it are the parts of an inside, or the members of a version group.
	inside  *outline.Inside
	members []*line
}

func (l *line) add(style style, text string) { l.pieces = append(l.pieces, piece{text, style}) }

func lineOf(p *outline.Part) *line {
	l := &line{}
	parts := p.Line()
	l.inside = parts[len(parts)-1].Inside()
	switch {
	case p.Role == outline.Member || p.Role == outline.Setting:
		l.label = p.Name
	case p.Role == outline.Row && p.Object != nil:
		l.label = p.Object.Label()
	}
	if p.Role == outline.Row && p.Type != nil && p.Object != nil && p.Object.Remark() != "" {
		l.comment = "-- " + p.Object.Remark()
	}
	if _, beside := p.Comments(); beside != "" && p.Role == outline.Member {
		l.comment = "-- " + beside
	}
	if p.Type == nil || (p.Value != nil && p.Role != outline.Member) {
		l.describeOther(p)
	} else {
		l.describeTypes(parts)
	}
	return l
}

// describeOther takes a part that is no type.
func (l *line) describeOther(p *outline.Part) {
	if d := p.Definition; d != nil {
		l.label = d.Name
		if governor, isNamed := d.Governor.(*model.Ref); isNamed {
			l.add(typeName, governor.Def.Name)
		} else if p.Type != nil {
			l.add(plain, p.Type.Builtin())
		} else if d.Kind == model.ClassKind {
			l.add(plain, "CLASS")
		}
	}
	switch {
	case p.Value != nil && p.Definition != nil:
		l.add(plain, "= "+outline.Notation(p.Value))
	case p.Value != nil:
		l.add(plain, asn1write.WorkedOutValue(p.Value))
	case p.Role == outline.Row && l.label == "":
		l.label = p.Name
	case p.Role == outline.Setting:
		l.add(presence, presenceOf(p))
	}
}

// describeTypes says whether a list is optional before it goes on with its items, which never are.
func (l *line) describeTypes(parts []*outline.Part) {
	first := parts[0]
	if len(parts) > 1 {
		l.add(presence, presenceOf(first))
	}
	if isAutomatic := first.Tags != nil && first.Role == outline.Member && first.Tags.Written == nil; isAutomatic {
		if own := first.Type.Tags(); own != nil && own.Written != nil {
			l.add(remark, first.Tags.Tag.String()) // or the tag of the type would pass for that of the component
		}
	}
	for i, p := range parts {
		if i == len(parts)-1 && l.inside != nil && l.inside.IsInLine() {
			l.add(typeName, p.Type.Name())
			l.add(remark, "(recursive)")
			l.inside = nil
		} else {
			l.describe(p.Type)
		}
	}
	if len(parts) == 1 {
		l.add(presence, presenceOf(first))
	}
}

func presenceOf(p *outline.Part) string {
	switch {
	case p.Role == outline.Row:
		return "" // its remark has that
	case p.Presence == outline.ByDefault:
		return "DEFAULT " + asn1write.WorkedOutValue(p.Value)
	case p.Presence == outline.Optional || p.Presence == outline.Absent:
		return strings.ToUpper(string(p.Presence))
	}
	return ""
}

func (l *line) describe(t *outline.Type) {
	isNamed := false
	for at := t.Model; at != nil && model.Inner(at) != at; at = model.Inner(at) {
		if prefixed, isPrefixed := at.(*model.Prefixed); isPrefixed {
			if tag, isTag := prefixed.Prefix.(*model.Tag); isTag {
				l.add(remark, asn1write.Tag(tag))
			}
		}
		if ref, isReference := at.(*model.Ref); isReference && !isNamed && ref.Def.Origin != model.Argument {
			isNamed = true
			l.add(typeName, ref.Def.Name)
			if t.Base != nil {
				l.add(plain, "=")
			}
		}
	}
	if t.Base == nil {
		l.add(remark, "(its definition is not at hand)")
		return
	}
	l.add(plain, baseName(t))
	l.describeConstraints(t)
	if in := t.Inside(); in != nil && in.Role == outline.Item {
		l.add(plain, "OF")
	} else if in != nil && in.Role == outline.Contents {
		l.add(plain, "CONTAINING")
	}
}

func (l *line) describeConstraints(t *outline.Type) {
	constraints := t.Constraints()
	for _, c := range constraints {
		switch spec := c.Constraint.Spec.(type) {
		case *model.Contents:
			if spec.Type == nil {
				l.add(plain, asn1write.WorkedOut(&c.Constraint, c.Type))
			}
		case *model.UserDefined:
			l.add(plain, "(CONSTRAINED BY)")
		case *model.Set:
			l.add(plain, asn1write.WorkedOut(&c.Constraint, c.Type))
		}
	}
	if model.KindOf(t.Base) == ast.Integer && slices.ContainsFunc(constraints, takesFromObjects) {
		_, all, _ := t.Extent()
		l.add(plain, "= ("+all.String()+")")
	}
	if table := t.Table(); table != nil {
		l.describeTable(table, model.IsOpen(t.Base))
	}
}

// describeTable lists the values of a set that has no name. The types of an open type are on the lines below.
func (l *line) describeTable(table *outline.Table, isOpen bool) {
	if table.Set != nil {
		l.add(plain, "from")
		l.add(typeName, table.Set.Name)
		return
	}
	if isOpen {
		return
	}
	var values []string
	for _, v := range table.Values() {
		values = append(values, asn1write.WorkedOutValue(v))
	}
	text := strings.Join(values, " | ")
	if table.IsExtensible {
		text = strings.TrimPrefix(text+", ...", ", ")
	}
	l.add(plain, "from {"+text+"}")
}

func takesFromObjects(c *model.Constrained) (found bool) {
	if _, isSubtype := c.Constraint.Spec.(*model.Set); !isSubtype {
		return false
	}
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

func baseName(t *outline.Type) string {
	switch base := t.Base.(type) {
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
	}
	return t.Builtin()
}

func marker() *line { return &line{pieces: []piece{{"...", remark}}} }

// linesOf gives those of some parts, with their markers and version groups.
func linesOf(in *outline.Inside) (lines []*line) {
	var group *ast.VersionGroup
	markers := 0
	mark := func(upTo int) {
		for ; markers < upTo; markers++ {
			lines = append(lines, marker())
		}
	}
	for _, p := range in.Parts() {
		var own *ast.VersionGroup
		if m := p.Member; m != nil {
			own = m.Via.Syntax.Group
			if m.Final {
				mark(2)
			} else if m.Addition > 0 {
				mark(1)
			}
		}
		if own != nil && own != group {
			head := piece{"[[ version " + cmp.Or(own.Version, "group") + " ]]", remark}
			lines = append(lines, &line{pieces: []piece{head}})
		}
		group = own
		if own == nil {
			lines = append(lines, lineOf(p))
		} else {
			holder := lines[len(lines)-1]
			holder.members = append(holder.members, lineOf(p))
		}
	}
	if in.IsExtensible && (in.Role == outline.Member || (lines != nil && !in.IsPartial)) {
		mark(1)
	}
	if in.IsPartial {
		lines = append(lines, &line{pieces: []piece{{"(others are not at hand)", remark}}})
	}
	return lines
}
