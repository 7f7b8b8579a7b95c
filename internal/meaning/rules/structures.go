package rules

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// structures checks each structure after the COMPONENTS OF transformation. One that
// is wholly included in another is checked there, which keeps long chains linear.
func (c *checker) structures() {
	covered := map[*model.Structure]bool{}
	for _, t := range c.combining {
		if s, ok := t.Type.(*model.Structure); ok {
			for i, component := range s.Components {
				inner := component.Included
				isWhollyInRoot := inner != nil && inner.Extension == nil &&
					(s.Extension == nil || i < s.Extension.First)
				// Automatic tags would hide a clash among the tags of the included type.
				if isWhollyInRoot && (inner.IsAutomatic() || !s.IsAutomatic()) {
					covered[inner] = true
				}
			}
		}
	}
	for _, t := range c.combining {
		if s, ok := t.Type.(*model.Structure); ok && !covered[s] {
			members := s.Flatten()
			if c.memberNames(s, members) {
				c.distinctTags(s, members)
			}
			c.simpleContent(members)
			c.versions(s)
		}
	}
}

// placeOf is where to report the later of two members: within the included type if both are from it.
func placeOf(earlier, later model.Member) model.Loc {
	if earlier.Via == later.Via {
		return later.Loc
	}
	return later.Via.Loc
}

// memberNames reports whether the identifiers are distinct, and checks the expanded names too (RFC 4911 section 7).
func (c *checker) memberNames(s *model.Structure, members []model.Member) bool {
	type xmlName struct {
		model.ExpandedName
		attribute bool
	}
	var names map[xmlName]int
	identifiers := make(map[string]int, len(members))
	distinct := true
	for _, m := range members {
		if names == nil && m.Name != (model.ExpandedName{Local: m.Identifier}) {
			names = map[xmlName]int{}
		}
	}
	const mostReported = 100 // a type that is included many times repeats every name
	for i, reported := 0, 0; i < len(members) && reported < mostReported; i++ {
		m := members[i]
		name := xmlName{m.Name, m.Form == model.Attribute}
		if at, taken := identifiers[m.Identifier]; taken {
			c.Errorf(placeOf(members[at], m), diagcode.Duplicate,
				"the %s has two components named %s", s.Kind, m.Identifier).Also(members[at].Loc, "the first is here")
			distinct = false
			reported++
			continue
		}
		if at, taken := names[name]; taken {
			c.Errorf(placeOf(members[at], m), diagcode.NameClash,
				"%s and %s have the same name in XML, %s", members[at].Identifier, m.Identifier, m.Name).
				Also(members[at].Loc, "%s is here", members[at].Identifier)
		} else if names != nil {
			names[name] = i
		}
		identifiers[m.Identifier] = i
	}
	return distinct
}

// versions follows X.680 clause 25.12.
func (c *checker) versions(s *model.Structure) {
	var previous *ast.VersionGroup
	for _, component := range s.Components {
		group := component.Syntax.Group
		if group == nil || group == previous || group.Version == "" {
			continue
		}
		if previous != nil {
			before, _ := scalar.Integer(previous.Version)
			if now, _ := scalar.Integer(group.Version); scalar.CompareIntegers(now, before) <= 0 {
				c.Errorf(s.File.At(group), diagcode.NumberOrder, "version %s cannot follow version %s", now, before)
			}
		}
		previous = group
	}
}
