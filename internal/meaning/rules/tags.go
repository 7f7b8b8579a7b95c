package rules

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// distinctTags follows X.680 clauses 25.6, 25.7, 27.3 and 29.3.
func (c *checker) distinctTags(s *model.Structure, members []model.Member) {
	if s.IsAutomatic() || c.taggedAdditionOnly(s) {
		return
	}
	if s.Kind != ast.Sequence {
		c.tagOrder(members)
	}
	// rivals holds the tags of the members that a decoder could still be waiting for.
	rivals := map[subtype.Tag]int{}
	first := -1
	for i, m := range members {
		tags := c.values.Starts(m.Type)
		for _, t := range tags {
			at, clash := rivals[t]
			if open, waiting := rivals[subtype.AnyTag]; waiting {
				at = open
				clash = true
				t = subtype.AnyTag
			} else if t == subtype.AnyTag && first >= 0 {
				at = first
				clash = true
			}
			if clash && (m.Addition == 0 || s.Kind != ast.Sequence || c.competes(members, at, i)) {
				c.tagClash(s, members[at], m, t)
				break
			}
		}
		if s.Kind == ast.Sequence && !m.MayBeAbsent() && m.Addition == 0 {
			clear(rivals)
			first = -1
			continue
		}
		for _, t := range tags {
			rivals[t] = i
			if first < 0 {
				first = i
			}
		}
	}
}

// tagOrder checks that the additions of a SET or CHOICE have ascending tags (X.680 clauses 27.3 and 29.7).
func (c *checker) tagOrder(members []model.Member) {
	var latest model.Member
	var greatest subtype.Tag
	for _, m := range members {
		if m.Addition == 0 {
			continue
		}
		tags := slices.DeleteFunc(slices.Clone(c.values.Starts(m.Type)), func(t subtype.Tag) bool {
			return t == subtype.AnyTag || t == subtype.FutureTag
		})
		if len(tags) == 0 {
			continue
		}
		least := slices.MinFunc(tags, subtype.CompareTags)
		if latest.Component != nil && latest.Addition != m.Addition && subtype.CompareTags(least, greatest) < 0 {
			c.Errorf(placeOf(latest, m), diagcode.BadTag,
				"an extension addition needs a greater tag than those before it, and %s comes before %s", least,
				greatest).
				Also(latest.Loc, "%s is here", latest.Identifier)
			return
		}
		if latest.Component == nil || subtype.CompareTags(least, greatest) > 0 {
			latest = m
			greatest = least
		}
	}
}

// competes reports whether an earlier member of a SEQUENCE can be absent or still due when an extension addition comes.
// A mandatory addition cannot be skipped on the way to a later one.
func (c *checker) competes(members []model.Member, earlier, addition int) bool {
	return !slices.ContainsFunc(members[earlier:addition], func(m model.Member) bool { return !m.MayBeAbsent() })
}

// taggedAdditionOnly reports a tag on an addition where the root is tagged automatically (X.680 clauses 25.9 and 29.5).
func (c *checker) taggedAdditionOnly(s *model.Structure) bool {
	x := s.Extension
	if s.Module.Tagging != ast.Automatic || x == nil || len(s.Components) == x.End-x.First {
		return false
	}
	var addition *model.Tag
	for i, component := range s.Components {
		if written := model.WrittenTag(component.Type); written == nil || component.Syntax.ComponentsOf {
			continue
		} else if i < x.First || i >= x.End {
			return false
		} else if addition == nil {
			addition = written
		}
	}
	c.Errorf(addition.Loc, diagcode.BadTag,
		"an extension addition cannot have a tag when the root is tagged automatically")
	return true
}

func (c *checker) tagClash(s *model.Structure, earlier, later model.Member, t subtype.Tag) {
	reason := "can both have the tag " + t.String()
	switch t {
	case subtype.AnyTag:
		reason = "cannot be told apart, since an open type, or a CHOICE within itself, can have any tag"
	case subtype.FutureTag:
		reason = "are both untagged and extensible, so an alternative that is added later could belong to either"
	}
	f := c.Errorf(placeOf(earlier, later), diagcode.TagClash, "%s and %s %s", earlier.Identifier, later.Identifier,
		reason).Also(earlier.Loc, "%s is here", earlier.Identifier)
	if s.Module.Tagging == ast.Automatic {
		f.Hint("one written tag turns automatic tagging off for the whole %s: tag every component, or none", s.Kind)
	} else {
		f.Hint("give one of them a tag of its own")
	}
}

// suspectAutomaticTags adds a note to the first of many clashes, in a module that says nothing of tags.
func (c *checker) suspectAutomaticTags(m *model.Module) {
	const leastClashes = 3
	var clashes []*diag.Diagnostic
	isCounted := map[diag.Place]bool{} // each use of a parameterized definition has its clashes again
	for i := range c.Findings {
		if d := &c.Findings[i]; d.Code == diagcode.TagClash && !isCounted[d.Place] {
			isCounted[d.Place] = true
			clashes = append(clashes, d)
		}
	}
	if c.hasTags || m.Syntax.Tagging != ast.NoTagging || len(clashes) < leastClashes {
		return
	}
	source.Finding{clashes[0]}.Also(m.Loc, "this module has %d clashes and no tags, so it may have been written for "+
		"AUTOMATIC TAGS; see whether its specification says so, since that changes the encoding", len(clashes))
}

func (c *checker) prefixed(t *model.Prefixed) {
	switch prefix := t.Prefix.(type) {
	case *model.Tag:
		c.hasTags = true
		// Modules of 1988 define the string types that were not yet built in.
		if prefix.Class == ast.Universal && ast.BuiltinNamed(c.path.String()) == 0 {
			c.Warnf(prefix.Loc, diagcode.BadTag, "UNIVERSAL tags are kept for the built-in types")
		}
		if prefix.Tagging == ast.Implicit {
			c.implicit(prefix, t.Type)
		}
	case *model.XERInstruction:
		c.xerInstruction(prefix.Syntax, prefix.Loc, t.Type)
	case *model.GSERInstruction:
		if choice, ok := model.Base(t.Type).(*model.Structure); ok && choice.Kind == ast.Choice {
			c.choiceOfStrings(choice)
		}
	}
}

// implicit follows X.680 clause 31.2.9.
func (c *checker) implicit(tag *model.Tag, inner model.Type) {
	ref, isReference := inner.(*model.Ref)
	base := model.Base(inner)
	switch isDummy := isReference && ref.Def.Origin == model.Argument; {
	case isDummy && ref.Def.Owner != nil: // the resolver has seen to those of ASN.1, used or not
	case isDummy:
		c.Errorf(tag.Loc, diagcode.BadTag, "IMPLICIT cannot apply to a dummy reference, which could be a CHOICE").
			Hint("write EXPLICIT, or neither word")
	case base != nil && c.values.Tags(inner) == nil:
		c.Errorf(tag.Loc, diagcode.BadTag, "IMPLICIT cannot apply to %s, whose own tag a decoder needs",
			untaggedName(base)).Hint("write EXPLICIT, or neither word")
	}
}

func untaggedName(base model.Type) string {
	if model.IsOpen(base) {
		return "an open type"
	}
	return "an untagged CHOICE"
}
