package model

import (
	"slices"

	"github.com/asnx/asnx/ast"
)

// Interchangeable reports whether notation means the same in both modules (RFC 4912 section 13). A section for
// another encoding has the same kind of reach as one for XER.
func Interchangeable(a, b *Module) bool {
	hasSection := a.SectionWords != nil || b.SectionWords != nil
	if a.HasXER || b.HasXER || (hasSection && a != b) {
		return false
	}
	return a.Tagging == b.Tagging && a.ExtensibilityImplied == b.ExtensibilityImplied
}

// Boundaries holds the expansions whose text would mean something else in the place of the reference to them, even in
// their own module.
type Boundaries map[*Definition]bool

// Has reports whether an expansion is one. Its holder must have been noted.
func (b Boundaries) Has(d *Definition) bool {
	isTarget := d.Origin == Instance && d.Name != "" && d.Module.SectionWords[d.Name]
	return isTarget || b[d]
}

// Note adds those that a node holds directly.
func (b Boundaries) Note(holder Node) {
	switch holder := holder.(type) {
	case *Structure:
		for _, c := range holder.Components {
			d := instanceAt(c.Type)
			// A tag at the head of a component would turn automatic tagging off (X.680 clause 25.3).
			if d == nil || c.Syntax.ComponentsOf || !startsWithTag(d) {
				d = instanceOfDummy(c.Type)
			}
			if d != nil && holder.IsAutomatic() {
				b[d] = true
			}
		}
	case *Prefixed:
		tag, isTag := holder.Prefix.(*Tag)
		if d := instanceOfDummy(holder.Type); d != nil && isTag && tag.IsImplicit() {
			b[d] = true
		}
	}
}

// instanceOfDummy gives the instance at the head of a type if it starts with a dummy reference, or else nil. In line,
// that would make an implicit tag explicit (X.680 clause 31.2.7).
func instanceOfDummy(t Type) *Definition {
	if ref, isReference := Head(t).(*Ref); isReference && ref.Def.Origin == Instance && startsWithDummy(ref.Def) {
		return ref.Def
	}
	return nil
}

// NoteClass takes a class where only a reference may stand (DefinedObjectClass in RFC 4912 section 9.1).
func (b Boundaries) NoteClass(class Node) {
	for {
		ref, isReference := class.(*Ref)
		if !isReference || ref.Def.Origin == Assigned {
			return
		}
		class = ref.Def.Body
		if _, isDefinition := class.(*Class); isDefinition {
			b[ref.Def] = true
		}
	}
}

// instanceAt gives the instance that a type is, under prefixes and omitted constraints at most, or nil.
func instanceAt(t Type) *Definition {
	if ref, isReference := underInstructions(t).(*Ref); isReference && ref.Def.Origin == Instance {
		return ref.Def
	}
	return nil
}

func underInstructions(t Type) Type {
	for {
		switch n := t.(type) {
		case *Prefixed:
			if _, isTag := n.Prefix.(*Tag); isTag {
				return t
			}
			t = n.Type
		case *Constrained:
			if _, isOmitted := n.Constraint.Spec.(*Omission); !isOmitted {
				return t
			}
			t = n.Type
		default:
			return t
		}
	}
}

func startsWithTag(d *Definition) bool {
	body, _ := d.Body.(Type)
	if inner := instanceAt(body); inner != nil {
		return leadsOn(d, inner) && startsWithTag(inner)
	}
	return WrittenTag(underInstructions(body)) != nil
}

func startsWithDummy(d *Definition) bool {
	body, _ := d.Body.(Type)
	ref, isReference := Head(body).(*Ref)
	if isReference && ref.Def.Origin == Instance {
		return leadsOn(d, ref.Def) && startsWithDummy(ref.Def)
	}
	return isReference && ref.Def.Origin == Argument
}

// leadsOn reports whether an instance at the head of another is written in line there. An earlier one is a recursion.
func leadsOn(outer, inner *Definition) bool {
	return inner.Serial > outer.Serial && Interchangeable(outer.Module, inner.Module)
}

// Levels lists the structures and collections around a place, the outermost first.
type Levels []Type

// Between gives those that lie between the place and a structure around it.
func (l Levels) Between(anchor *Structure) (between Levels, isAround bool) {
	for i, t := range slices.Backward(l) {
		if t == Type(anchor) {
			return l[i+1:], true
		}
	}
	return nil, false
}

// IsDisplaced reports whether a path has other levels before its anchor than where it was written, as that of an
// actual parameter has.
func (l Levels) IsDisplaced(path *AtPath) bool {
	between, isAround := l.Between(path.Anchor)
	return isAround && len(between) != path.Depth
}

// Dots gives the level of a path from the place to a structure around it. The first dot stands for the innermost
// SEQUENCE or SET (X.682 clause 10.10).
func (l Levels) Dots(anchor *Structure) int {
	between, _ := l.Between(anchor)
	for i, t := range slices.Backward(between) {
		if s, isStructure := t.(*Structure); isStructure && s.Kind != ast.Choice {
			return i + 2
		}
	}
	if anchor.Kind == ast.Choice {
		return len(between) + 1
	}
	return 1
}

// DependsOnContext reports whether the defaults of a module bear on a type as it is written.
func DependsOnContext(t Type) bool {
	switch t := t.(type) {
	case *Structure, *Prefixed, *Collection, *Selection:
		return true
	case *Builtin:
		return t.Kind == ast.Enumerated
	case *Constrained:
		return DependsOnContext(t.Type)
	}
	return false
}
