package rules

import (
	"slices"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

func (c *checker) value(t, v model.Node) {
	if governor, ok := t.(model.Type); ok && v != nil {
		c.values.Walk(c.path, governor, v, subtype.Exact, func(violation subtype.Violation) {
			if violation.Constraint == nil {
				violation.Report(&c.Findings, diagcode.BadValue)
			} else {
				violation.Report(&c.Findings, diagcode.Violation)
			}
		})
	}
}

func (c *checker) definition(d *model.Definition) {
	switch {
	case d.Kind == model.ValueKind && d.Syntax == nil && d.Origin == model.Argument && d.Name == "":
		// In ASN.X the governor of an expansion is that of its place, which is checked there.
	case d.Kind == model.ValueKind:
		c.value(d.Governor, d.Body)
	case d.Kind == model.ObjectSetKind:
		c.unique(d.Body)
	}
}

func (c *checker) setting(s *model.Setting) {
	switch set, isSet := s.Node.(*model.Constrained); {
	case s.Field.Kind == model.ValueKind:
		c.value(s.Field.Governor, s.Node)
	case s.Field.Kind == model.ValueSetKind && isSet:
		c.constrained(set)
	case s.Field.Kind == model.ObjectSetKind:
		c.unique(s.Node)
	}
}

// variableTypes checks the values whose type is another setting of the object.
func (c *checker) variableTypes(o *model.Object) {
	for _, s := range o.Settings {
		if s.Field.Kind == model.ValueKind && s.Field.TypeField != nil {
			if types := c.values.Sets.Settings(o, s.Field.TypeField); len(types) == 1 {
				c.value(types[0], s.Node)
			}
		}
	}
}

// unique follows X.681 clause 9.7.
func (c *checker) unique(set model.Node) {
	if s, ok := set.(*model.Set); !ok || (s.Additions == nil && !isOperation(s.Root)) {
		return // a single object, or a set that is checked where it is defined
	}
	objects := c.values.Sets.Of(set).Objects
	if len(objects) < 2 {
		return
	}
	for _, f := range objects[0].Class.Fields {
		if !f.Syntax.Unique {
			continue
		}
		seen := make(map[string]*model.Object, len(objects))
		for _, o := range objects {
			s := o.Setting(f)
			if s == nil {
				continue
			}
			key, known := model.Key(s.Node)
			if first := seen[key]; known && first == nil {
				seen[key] = o
			} else if known && !sameObject(first, o) {
				c.Errorf(s.Loc, diagcode.NotUnique,
					"two objects of one set have the same value in the UNIQUE field &%s", f.Name).
					Also(first.Setting(f).Loc, "the other object is here").Also(set.Where(), "the set is here")
			}
		}
	}
}

func isOperation(n model.Node) bool {
	switch n.(type) {
	case *model.SetOperation, *model.FromObjects:
		return true
	}
	return false
}

// sameObject recognises one object that is written or expanded twice.
func sameObject(a, b *model.Object) bool {
	return slices.EqualFunc(a.Settings, b.Settings, func(x, y model.Setting) bool {
		if x.Field.Kind == model.ValueKind {
			return x.Field.Name == y.Field.Name && model.Equal(x.Node, y.Node)
		}
		return x.Field.Name == y.Field.Name && origin(x.Node) == origin(y.Node)
	})
}

// origin is the notation behind any dummy references.
func origin(n model.Node) string {
	switch n := n.(type) {
	case nil:
		return ""
	case *model.Ref:
		switch n.Def.Origin {
		case model.Assigned:
			return n.Def.Module.Name + "." + n.Def.Name
		case model.Argument:
			return origin(n.Def.Body)
		}
	case *model.Builtin:
		if n.Items == nil {
			return n.Kind.String()
		}
	}
	return n.Where().Written()
}
