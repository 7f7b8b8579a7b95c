package message

import (
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// rootFor gives the root element for a type, for a top-level component, or for both. It is nil after an error.
func (s *Schema) rootFor(typeName, component string, findings *source.Findings) *model.Component {
	var t model.Type
	if typeName != "" {
		t = s.typeNamed(typeName, findings)
	}
	if component == "" && t != nil {
		return rxer.Standalone(t)
	}
	if component == "" || diag.HasErrors(*findings) {
		return nil
	}
	root := s.element(component, findings)
	if root != nil && t != nil && !sameType(t, root.Type) {
		findings.Errorf(root.Loc, diagcode.BadValue, "the component %s is not of the type %s", component, typeName)
		return nil
	}
	return root
}

// element finds a top-level component that can be the root of a document, or gives nil.
func (s *Schema) element(name string, findings *source.Findings) *model.Component {
	c := s.spec.Component(name, findings)
	if c != nil && c.Form != model.Element {
		findings.Errorf(c.Loc, diagcode.WrongKind, "%s is an attribute, and a document needs an element", name)
		return nil
	}
	return c
}

// rootOf gives the component of a root element, or nil after an error.
func (s *Schema) rootOf(at source.Loc, e *xmltree.Node, in Input, findings *source.Findings) *model.Component {
	name := model.ExpandedName{Space: e.Space, Local: e.Local}
	if in.Type == "" && in.Component == "" {
		return s.elementNamed(at, name, findings)
	}
	root := s.rootFor(in.Type, in.Component, findings)
	if root == nil || name == rxer.Standalone(nil).Name {
		return root
	}
	components := s.index.Elements(name)
	fitting := slices.IndexFunc(components, func(c *model.Component) bool { return sameType(c.Type, root.Type) })
	if fitting < 0 {
		wanted := in.Type
		if in.Component != "" {
			wanted = "of " + in.Component
		}
		findings.Errorf(at, diagcode.Content,
			"the root is <%s>, but must be <value> or a top-level component of the type %s", name, wanted)
		return nil
	}
	if in.Component != "" {
		return root
	}
	retyped := *components[fitting]
	retyped.Type = root.Type
	return &retyped
}

// elementNamed gives the top-level component that a root element names by itself, or nil after an error.
func (s *Schema) elementNamed(at source.Loc, name model.ExpandedName, findings *source.Findings) *model.Component {
	components := s.index.Elements(name)
	if components == nil {
		findings.Errorf(at, diagcode.Content, "no top-level component is named %s", name).
			Hint("give the type of a standalone document with --type")
		return nil
	}
	used := components[0]
	if len(components) > 1 && s.spec.IsPreferred(components[1].Module) == s.spec.IsPreferred(used.Module) {
		findings.Warnf(at, diagcode.Ambiguous, "several top-level components are named %s", name).
			Also(used.Loc, "this one is used").
			Also(components[1].Loc, "another is here").
			Hint("choose with --prefer PATTERN")
	}
	return used
}

func sameType(a, b model.Type) bool {
	x := model.Base(a)
	y := model.Base(b)
	return x == y || (model.IsOpen(x) && model.IsOpen(y)) || (model.KindOf(x) != 0 && subtype.SameType(x, y))
}
