package model

import "github.com/asnx/asnx/ast"

// Children calls visit for each node that is written directly within n. It does
// not follow references, those to expansions included.
func Children(n Node, visit func(Node)) {
	each := func(nodes ...Node) {
		for _, child := range nodes {
			if child != nil {
				visit(child)
			}
		}
	}
	switch n := n.(type) {
	case *Definition:
		if n.Kind != ValueSetKind {
			each(n.Governor)
		}
		each(n.Body)
	case *Builtin:
		if n.Extension != nil && n.Extension.Exception != nil {
			each(n.Extension.Exception.Type, n.Extension.Exception.Value)
		}
	case *Structure:
		for _, c := range n.Components {
			visit(c)
		}
		if n.Extension != nil && n.Extension.Exception != nil {
			each(n.Extension.Exception.Type, n.Extension.Exception.Value)
		}
	case *Component:
		each(n.Type, n.Default)
	case *Collection:
		visit(n.Item)
	case *Prefixed:
		each(n.Prefix, n.Type)
	case *Constrained:
		each(n.Type, &n.Constraint)
	case *Selection:
		each(n.From)
	case *FieldType:
		each(n.Class)
	case *InstanceOf:
		each(n.Class)
	case *Embedded:
		each(n.Type)
	case *FromObjects:
		each(n.Source)
	case *Composite:
		for _, f := range n.Fields {
			visit(f.Value)
		}
	case *OpenValue:
		each(n.Type, n.Value)
	case *Containing:
		each(n.Value)
	case *Decoded:
		each(n.Value)
	case *Constraint:
		each(n.Spec)
		if n.Exception != nil {
			each(n.Exception.Type, n.Exception.Value)
		}
	case *Set:
		each(n.Root, n.Additions)
	case *SetOperation:
		each(n.Operands...)
	case *Range:
		each(n.Low, n.High)
	case *Nested:
		visit(&n.Constraint)
	case *Includes:
		each(n.Type)
	case *WithComponents:
		for _, c := range n.Components {
			if c.Constraint != nil {
				visit(c.Constraint)
			}
		}
	case *Pattern:
		each(n.Value)
	case *UserDefined:
		for _, p := range n.Parameters {
			if p.Kind != ValueSetKind {
				each(p.Governor)
			}
			each(p.Setting)
		}
	case *Table:
		each(n.Set)
	case *Contents:
		each(n.Type, n.EncodedBy)
	case *Class:
		for _, f := range n.Fields {
			visit(f)
		}
	case *Field:
		each(n.Governor)
		if n.Default != nil {
			visit(n.Default)
		}
	case *Object:
		for i := range n.Settings {
			visit(&n.Settings[i])
		}
	case *Setting:
		if set, ok := n.Node.(*Constrained); ok && n.Field.Kind == ValueSetKind {
			visit(&set.Constraint)
		} else {
			each(n.Node)
		}
	case *XERSection:
		for _, i := range n.Instructions {
			visit(i)
		}
	case *XERInstruction:
		each(n.Default)
	}
}

// Roots lists what is written directly in a module.
func (m *Module) Roots() []Node {
	roots := make([]Node, 0, len(m.Definitions)+len(m.Components)+len(m.Sections))
	for _, d := range m.Definitions {
		roots = append(roots, d)
	}
	for _, c := range m.Components {
		roots = append(roots, c)
	}
	return append(roots, m.Sections...)
}

// Expanded calls visit for each node that the translation of the roots holds: those that are written
// within them, and those of what they expand. An expansion is visited once, however often it is used.
func Expanded(roots []Node, visit func(Node)) {
	seen := map[*Definition]bool{}
	var walk func(Node)
	walk = func(n Node) {
		visit(n)
		if ref, ok := n.(*Ref); ok && ref.Def.Origin != Assigned && !seen[ref.Def] {
			seen[ref.Def] = true
			if ref.Def.Body != nil {
				walk(ref.Def.Body)
			}
		}
		Children(n, walk)
	}
	for _, root := range roots {
		walk(root)
	}
}

// AppendNarrowings adds the outermost exclusions and intersections among the elements of a set.
func AppendNarrowings(list []Node, element Node) []Node {
	switch n := element.(type) {
	case *Set:
		return AppendNarrowings(AppendNarrowings(list, n.Root), n.Additions)
	case *SetOperation:
		if n.Operator != ast.Union {
			return append(list, n)
		}
		for _, operand := range n.Operands {
			list = AppendNarrowings(list, operand)
		}
	}
	return list
}
