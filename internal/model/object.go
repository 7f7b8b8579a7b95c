package model

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
)

// Class is a class definition.
type Class struct {
	Loc
	Name   string // that of its assignment, with the module before it
	Fields []*Field
	Syntax []ast.SyntaxItem
}

// Field finds a field by its name, or gives nil.
func (c *Class) Field(name string) *Field {
	for _, f := range c.Fields {
		if f.Name == name || f.Syntax.Name.Text == name {
			return f
		}
	}
	return nil
}

// Resembles reports whether two classes have fields of the same names and kinds, as the instances of one
// parameterized class do.
func (c *Class) Resembles(other *Class) bool {
	alike := func(a, b *Field) bool { return a.Name == b.Name && a.Kind == b.Kind }
	return c == other || slices.EqualFunc(c.Fields, other.Fields, alike)
}

// Field is a field of a class.
type Field struct {
	Loc
	Syntax *ast.FieldSpec
	Name   string
	Kind   Kind
	// Governor is the fixed type or the class. It is nil for a type field and a field of variable type.
	Governor  Node
	TypeField []*Field
	Default   *Setting
}

// FieldPath joins the names of fields.
func FieldPath(fields []*Field, separator string) string {
	if len(fields) == 1 {
		return fields[0].Name
	}
	names := make([]string, len(fields))
	for i, f := range fields {
		names[i] = f.Name
	}
	return strings.Join(names, separator)
}

// Object is an object definition, with its settings in the order of the class.
type Object struct {
	Loc
	Class    *Class
	Settings []Setting
}

// Setting is what an object gives a field. That of a value set field is a *Constrained.
type Setting struct {
	Loc
	Field *Field
	Node  Node
}

// Setting is the object's setting of the field, or the default, or nil.
func (o *Object) Setting(f *Field) *Setting {
	for i := range o.Settings {
		if o.Settings[i].Field.Name == f.Name {
			return &o.Settings[i]
		}
	}
	return f.Default
}

// Presence gives what the field of that name is set to, by the convention of 3GPP, or nothing.
func (o *Object) Presence() string {
	field := o.Class.Field("presence")
	if field == nil || o.Setting(field) == nil {
		return ""
	}
	word, _ := TextOf(o.Setting(field).Node)
	return word
}

// FromObjects is information from an object or an object set (X.681 clause 15).
type FromObjects struct {
	Loc
	Source Node
	Class  Node // of the source
	Fields []*Field
	Kind   Kind
	// Target is the type, value or object that is denoted; for values from several objects, their type.
	Target Node
}

// KindOfNode is the kind of a reference or of information from objects, and otherwise the given one.
func KindOfNode(n Node, otherwise Kind) Kind {
	switch n := n.(type) {
	case *Ref:
		return n.Def.Kind
	case *FromObjects:
		return n.Kind
	case *Object:
		return ObjectKind
	case *Set:
		return ObjectSetKind
	}
	return otherwise
}

// NamedSet gives the assignment of the one object set that a set consists of, or nil.
func NamedSet(n Node) *Definition {
	switch n := n.(type) {
	case *Set:
		if n.Additions == nil {
			return NamedSet(n.Root)
		}
	case *Ref:
		if n.Def.Origin != Assigned {
			return NamedSet(n.Def.Body)
		}
		if n.Def.Kind == ObjectSetKind {
			return n.Def
		}
	}
	return nil
}

// ObjectList is what an object set comes to.
type ObjectList struct {
	Objects []*Object
	// Open is set when the set is extensible or partly unknown, so that it may have other objects.
	Open bool
	// IsPartial is set when it is partly unknown.
	IsPartial bool
}

func unknownObjects() *ObjectList { return &ObjectList{Open: true, IsPartial: true} }

// ObjectSets evaluates object sets, remembering the named ones.
type ObjectSets map[Node]*ObjectList

// Of lists the objects of a set, each once.
func (known ObjectSets) Of(n Node) *ObjectList {
	if ref, ok := n.(*Ref); ok && ref.Def.Kind == ObjectSetKind {
		return known.Of(ref.Def.Body)
	}
	if KindOfNode(n, Unknown) == ObjectKind {
		if o, ok := Final(n).(*Object); ok {
			return &ObjectList{Objects: []*Object{o}}
		}
		return unknownObjects()
	}
	if list, ok := known[n]; ok {
		return list
	}
	known[n] = &ObjectList{} // what a set that leads back to itself adds
	list := known.evaluate(n)
	known[n] = list
	return list
}

func (known ObjectSets) evaluate(n Node) *ObjectList {
	switch n := n.(type) {
	case *Set:
		if n.Root != nil && !n.Extensible {
			return known.Of(n.Root)
		}
		list := known.union([]Node{n.Root, n.Additions})
		list.Open = list.Open || n.Extensible
		return list
	case *SetOperation:
		if n.Operator == ast.Union {
			return known.union(n.Operands)
		}
		if n.Operands[0] == nil {
			break
		}
		first := known.Of(n.Operands[0])
		list := &ObjectList{slices.Clone(first.Objects), first.Open, first.IsPartial}
		for _, operand := range n.Operands[1:] {
			list.IsPartial = list.IsPartial || known.Of(operand).IsPartial
			other := map[*Object]bool{}
			for _, o := range known.Of(operand).Objects {
				other[o] = true
			}
			list.Objects = slices.DeleteFunc(list.Objects, func(o *Object) bool {
				return other[o] == (n.Operator == ast.Except)
			})
		}
		return list
	case *FromObjects:
		settings, sources := known.Cells(n.Source, n.Fields)
		list := known.union(settings)
		list.add(sources)
		return list
	}
	return unknownObjects()
}

func (known ObjectSets) union(operands []Node) *ObjectList {
	list := &ObjectList{}
	seen := map[*Object]bool{}
	for _, operand := range operands {
		if operand == nil {
			continue
		}
		part := known.Of(operand)
		list.add(*part)
		for _, o := range part.Objects {
			if !seen[o] {
				seen[o] = true
				list.Objects = append(list.Objects, o)
			}
		}
	}
	return list
}

// add takes over what may be missing from another list.
func (l *ObjectList) add(other ObjectList) {
	l.Open = l.Open || other.Open
	l.IsPartial = l.IsPartial || other.IsPartial
}

// Settings lists what the objects of a set give the last field of a path.
func (known ObjectSets) Settings(set Node, fields []*Field) []Node {
	settings, _ := known.Cells(set, fields)
	return settings
}

// Cells is Settings, with a list that says whether there may be other objects on the way.
func (known ObjectSets) Cells(set Node, fields []*Field) (settings []Node, sources ObjectList) {
	settings = []Node{set}
	for _, f := range fields {
		list := known.union(settings)
		settings = nil
		sources.add(*list)
		for _, o := range list.Objects {
			if s := o.Setting(f); s != nil {
				settings = append(settings, s.Node)
			}
		}
	}
	return settings, sources
}
