package asn1write

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

func (p *printer) constraint(c *model.Constraint, parent model.Type) string {
	var text string
	switch spec := c.Spec.(type) {
	case *model.Set:
		text = strings.Join(p.valueElements(spec, parent), ", ")
	case *model.Omission:
		return p.omission(spec)
	case *model.Table:
		text = p.table(spec, parent)
	case *model.Contents:
		if spec.Type != nil {
			text = "CONTAINING " + p.typ(spec.Type)
		}
		if spec.EncodedBy != nil {
			text = words(text, "ENCODED BY", p.value(spec.EncodedBy))
		}
	case *model.UserDefined:
		text = "CONSTRAINED BY " + p.userDefined(spec)
	}
	return "(" + words(text, p.exception(c.Exception)) + ")"
}

func (p *printer) exception(x *model.Exception) string {
	if x == nil {
		return ""
	}
	if b, ok := x.Type.(*model.Builtin); ok && b.Kind == ast.Integer && b.Items == nil {
		if _, isInformation := p.substitute(x.Value).(*model.FromObjects); !isInformation {
			return "! " + p.value(x.Value)
		}
	}
	return "! " + p.typ(x.Type) + " : " + p.value(x.Value)
}

func (p *printer) userDefined(u *model.UserDefined) string {
	var parameters []string
	for _, parameter := range u.Parameters {
		text := p.declaredGovernor(parameter.Kind, parameter.Governor)
		if parameter.Setting != nil {
			text += " : " + p.setting(parameter.Kind, parameter.Setting, parameter.Governor)
		}
		parameters = append(parameters, text)
	}
	if u.Comment == "" {
		return list(parameters, ",")
	}
	return block([]string{strings.TrimSuffix(comment(u.Comment)+strings.Join(parameters, ",\n"), "\n")})
}

func (p *printer) table(t *model.Table, parent model.Type) string {
	var class model.Node
	if field := subtype.FieldTypeOf(parent); field != nil {
		class = field.Class
	} else if instance, ok := model.Base(parent).(*model.InstanceOf); ok {
		class = instance.Class
	}
	set := func() string { return p.objectSet(t.Set, class) }
	var text string
	ref, isReference := p.substitute(t.Set).(*model.Ref)
	isExpansion := isReference && ref.Def.Origin != model.Assigned
	if p.local != nil && p.local.takesSets && !isExpansion {
		text = "{" + mark(holeMark,
			p.hole(p.local, model.ObjectSetKind, p.governor(model.ObjectSetKind, class), p.context, set).id) + "}"
	} else {
		text = set()
	}
	var paths []string
	for _, path := range t.Paths {
		level := path.Level
		if level > 0 && p.levels.IsDisplaced(path) {
			level = p.levels.Dots(path.Anchor)
		}
		paths = append(paths, "@"+strings.Repeat(".", level)+strings.Join(identifiers(path.Steps), "."))
	}
	return text + when(paths != nil, "{"+strings.Join(paths, ", ")+"}")
}

// elements gives the root, the marker and the additions of a set, as far as it has them.
func elements(s *model.Set, leaf func(model.Node) string) (parts []string) {
	if s.Root != nil {
		parts = append(parts, element(s.Root, leaf, false))
	}
	if s.Extensible {
		parts = append(parts, "...")
	}
	if s.Additions != nil {
		parts = append(parts, element(s.Additions, leaf, false))
	}
	return parts
}

func element(n model.Node, leaf func(model.Node) string, nested bool) string {
	operation, ok := n.(*model.SetOperation)
	if !ok {
		return leaf(n)
	}
	operands := make([]string, len(operation.Operands))
	width := 0
	for i, operand := range operation.Operands {
		operands[i] = "ALL"
		if operand != nil {
			operands[i] = element(operand, leaf, true)
		}
		width += len(operands[i])
	}
	separator := [...]string{" |", " ^", " EXCEPT"}[operation.Operator] + " "
	if width > widestLine {
		separator = separator[:len(separator)-1] + "\n"
	}
	if nested {
		return "(" + strings.Join(operands, separator) + ")"
	}
	return strings.Join(operands, separator)
}

func (p *printer) valueElements(s *model.Set, parent model.Type) []string {
	return elements(s, func(n model.Node) string { return p.subtypeElement(n, parent) })
}

func (p *printer) subtypeElement(n model.Node, parent model.Type) string {
	switch n := n.(type) {
	case *model.Range:
		low := "MIN"
		high := "MAX"
		if n.Low != nil {
			low = p.lowEnd(n.Low)
		}
		if n.High != nil {
			high = p.value(n.High)
		}
		return low + when(n.LowOpen, "<") + ".." + when(n.HighOpen, "<") + high
	case *model.Nested:
		if collection, ok := model.Base(parent).(*model.Collection); ok && n.Aspect == ast.EachItem {
			parent = collection.Item.Type
		}
		return n.Aspect.String() + " " + p.constraint(&n.Constraint, parent)
	case *model.Includes:
		// A bare type is a type constraint on an open type, and could be a value if it is NULL.
		isAmbiguous := model.IsOpen(model.Base(parent)) || model.KindOf(n.Type) == ast.Null
		return words(when(!n.Open && isAmbiguous, "INCLUDES"), p.typ(n.Type))
	case *model.WithComponents:
		defer p.enter(n.Of)()
		var items []string
		if n.Partial {
			items = append(items, "...")
		}
		for _, named := range n.Components {
			constraint := ""
			if named.Constraint != nil {
				constraint = p.constraint(named.Constraint, named.Component.Type)
			}
			items = append(items, words(named.Component.Identifier, constraint, named.Presence.String()))
		}
		return "WITH COMPONENTS " + list(items, ",")
	case *model.Invalid:
		if n.Cyclic != nil {
			return p.subtypeElement(n.Cyclic, parent)
		}
	case *model.Column:
		return p.fromObjects(n.From)
	case *model.Pattern:
		return "PATTERN " + p.value(n.Value)
	case *model.Settings:
		return "SETTINGS " + quoted(n.Text)
	}
	return p.value(n.(model.Value))
}
