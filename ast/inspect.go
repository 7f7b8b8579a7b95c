package ast

import "reflect"

// Inspect calls visit for a node and, if that gives true, inspects each node that is written directly within it.
// The names of things are nodes too. [Braces] have no nodes within them, since they are read only later.
func Inspect(n Node, visit func(Node) bool) { inspector(visit).all(n) }

type inspector func(Node) bool

func (visit inspector) all(nodes ...Node) {
	for _, n := range nodes {
		if !isAbsent(n) && visit(n) {
			visit.children(n)
		}
	}
}

func each[N Node](visit inspector, nodes []N) {
	for _, n := range nodes {
		visit.all(n)
	}
}

// isAbsent recognises the optional parts that were not written.
func isAbsent(n Node) bool {
	switch n := n.(type) {
	case nil:
		return true
	case Name:
		return n.Text == ""
	case ComponentName:
		return n.Text == ""
	}
	v := reflect.ValueOf(n)
	return v.Kind() == reflect.Pointer && v.IsNil()
}

func (visit inspector) children(n Node) {
	visit.inModule(n)
	visit.inType(n)
	visit.inValue(n)
	visit.inConstraint(n)
	visit.inClass(n)
	visit.inInstruction(n)
}

func (visit inspector) inModule(n Node) {
	switch n := n.(type) {
	case *Module:
		visit.all(n.Name, n.Identifier, n.Provisional, n.IRI, n.Exports)
		each(visit, n.Imports)
		each(visit, n.Assignments)
		visit.all(n.RXER)
		each(visit, n.Sections)
		each(visit, n.Omissions)
	case *Exports:
		each(visit, n.Symbols)
	case *Import:
		each(visit, n.Symbols)
		visit.all(n.Module, n.Identifier)
	case *Assignment:
		visit.all(n.Name)
		for _, p := range n.Parameters {
			visit.all(p.Governor, p.Name)
		}
		visit.all(n.Governor, n.Body)
	case *Expansion:
		visit.all(n.Module, n.Body)
	}
}

func (visit inspector) inType(n Node) {
	switch n := n.(type) {
	case *Builtin:
		visit.namedNumbers(n.Items)
		visit.all(n.Extension)
	case *Extension:
		visit.all(n.Exception)
	case *Structure:
		each(visit, n.Components)
		visit.all(n.Extension)
	case *Component:
		visit.all(n.Name, n.Type, n.Default)
	case *Collection:
		visit.all(n.Constraint, n.Item)
	case *Prefixed:
		visit.all(n.Prefix, n.Type)
	case *Constrained:
		visit.all(n.Type, n.Constraint)
	case *Selection:
		visit.all(n.Alternative, n.Type)
	case *InstanceOf:
		visit.all(n.Class)
	case *Any:
		visit.all(n.DefinedBy)
	case *Reference:
		visit.all(n.Module, n.Name, n.Arguments)
		each(visit, n.Fields)
	}
}

func (visit inspector) namedNumbers(list []NamedNumber) {
	for _, item := range list {
		visit.all(item.Name, item.Number)
	}
}

func (visit inspector) inValue(n Node) {
	switch n := n.(type) {
	case *NamedValue:
		visit.all(n.Name, n.Value)
	case *OpenValue:
		visit.all(n.Type, n.Value)
	case *Containing:
		visit.all(n.Value)
	case *ObjectIdentifier:
		visit.namedNumbers(n.Arcs)
	case *Components:
		each(visit, n.Values)
	}
}

func (visit inspector) inConstraint(n Node) {
	switch n := n.(type) {
	case *Constraint:
		visit.all(n.Spec, n.Exception)
	case *Exception:
		visit.all(n.Type, n.Value)
	case *ElementSet:
		visit.all(n.Root, n.Additions)
	case *SetOperation:
		visit.all(n.Operands...)
	case *Range:
		visit.all(n.Low, n.High)
	case *Nested:
		visit.all(n.Constraint)
	case *Includes:
		visit.all(n.Type)
	case *WithComponents:
		for _, c := range n.Components {
			visit.all(c.Name, c.Constraint)
		}
	case *Pattern:
		visit.all(n.Value)
	case *UserDefined:
		for _, p := range n.Parameters {
			visit.all(p.Governor, p.Value)
		}
	case *Table:
		visit.all(n.Set)
		each(visit, n.Paths)
	case *AtPath:
		each(visit, n.Steps)
	case *Contents:
		visit.all(n.Type, n.EncodedBy)
	}
}

func (visit inspector) inClass(n Node) {
	switch n := n.(type) {
	case *Class:
		each(visit, n.Fields)
		each(visit, n.Syntax)
	case *FieldSpec:
		visit.all(n.Name, n.Governor)
		each(visit, n.TypeField)
		visit.all(n.Default)
	case SyntaxItem:
		each(visit, n.Group)
	case *Object:
		for _, s := range n.Settings {
			visit.all(s.Name, s.Setting)
		}
	case *FromObjects:
		visit.all(n.Source)
		each(visit, n.Fields)
	}
}

func (visit inspector) inInstruction(n Node) {
	switch n := n.(type) {
	case *Tag:
		visit.all(n.Number)
	case *RXERInstruction:
		visit.all(n.Name, n.Namespace, n.Context, n.Component, n.Identifier)
		each(visit, n.Precedence)
		for i := range n.Mappings {
			visit.all(&n.Mappings[i])
		}
	case *RXERSection:
		visit.all(n.SchemaIdentity, n.TargetNamespace, n.Prefix)
		each(visit, n.Components)
	case *GSERInstruction:
		each(visit, n.Precedence)
	case *XERSection:
		each(visit, n.Instructions)
	case *XERInstruction:
		each(visit, n.Targets)
		visit.all(n.Value)
		each(visit, n.Namespaces)
		visit.all(n.Prefix)
	case *Target:
		each(visit, n.Listed)
		visit.all(n.Module, n.Type)
		each(visit, n.Path)
		visit.all(n.Identifier)
	}
}
