package rules

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// tag is an outermost tag, or one of two stand-ins.
type tag struct {
	class  ast.TagClass
	number string
}

var (
	// anyTag is that of an open type, which may turn out to be any.
	anyTag = tag{number: "any"}
	// futureTag is that of an alternative yet to be added (X.680 clause 52.7).
	futureTag = tag{number: "future"}
)

func (t tag) String() string {
	if t.class == ast.ContextSpecific {
		return "[" + t.number + "]"
	}
	return "[" + t.class.String() + " " + t.number + "]"
}

var universalNumbers = map[ast.BuiltinKind]int{
	ast.Boolean: 1, ast.Integer: 2, ast.BitString: 3, ast.OctetString: 4, ast.Null: 5, ast.OID: 6,
	ast.ObjectDescriptor: 7,
	ast.External:         8, ast.Real: 9, ast.Enumerated: 10, ast.EmbeddedPDV: 11, ast.UTF8String: 12,
	ast.RelativeOID:   13,
	ast.Time:          14,
	ast.NumericString: 18, ast.PrintableString: 19, ast.TeletexString: 20, ast.T61String: 20, ast.VideotexString: 21,
	ast.IA5String: 22, ast.UTCTime: 23, ast.GeneralizedTime: 24, ast.GraphicString: 25, ast.VisibleString: 26,
	ast.ISO646String: 26, ast.GeneralString: 27, ast.UniversalString: 28, ast.CharacterString: 29, ast.BMPString: 30,
	ast.Date: 31, ast.TimeOfDay: 32, ast.DateTime: 33, ast.Duration: 34, ast.OIDIRI: 35, ast.RelativeOIDIRI: 36,
}

var combiningNumbers = map[ast.StructureKind]int{ast.Sequence: 16, ast.Set: 17}

func universal(number int) []tag { return []tag{{ast.Universal, strconv.Itoa(number)}} }

// tagged follows a type to its outermost tagged type, or else to its base.
func (c *checker) tagged(t model.Type) model.Type {
	for t != nil && model.WrittenTag(t) == nil {
		if ref, ok := t.(*model.Ref); ok {
			if _, known := c.definitionTags[ref.Def]; !known {
				c.definitionTags[ref.Def] = nil
				c.definitionTags[ref.Def] = c.tagged(model.Inner(ref))
			}
			return c.definitionTags[ref.Def]
		}
		inner := model.Inner(t)
		if inner == t {
			break
		}
		t = inner
	}
	return t
}

// tagsOf lists the tags that a value of the type can start with.
func (c *checker) tagsOf(t model.Type) []tag {
	switch t := c.tagged(t).(type) {
	case *model.Prefixed, *model.Omission:
		if written := model.WrittenTag(t); written.Number != "" {
			return []tag{{written.Class, written.Number}}
		}
	case *model.Builtin:
		return universal(universalNumbers[t.Kind])
	case *model.InstanceOf:
		return universal(universalNumbers[ast.External])
	case *model.Collection:
		return universal(combiningNumbers[t.Kind])
	case *model.Structure:
		if t.Kind == ast.Choice {
			return c.choiceTags(t)
		}
		return universal(combiningNumbers[t.Kind])
	case *model.Any, *model.FieldType:
		return []tag{anyTag}
	}
	return nil
}

func (c *checker) choiceTags(s *model.Structure) []tag {
	if tags, known := c.tags[s]; known {
		return tags
	}
	// An untagged CHOICE within itself has all of its own tags again.
	c.tags[s] = []tag{anyTag}
	var tags []tag
	seen := map[tag]bool{}
	automatic := s.IsAutomatic()
	add := func(list ...tag) {
		for _, t := range list {
			if !seen[t] {
				seen[t] = true
				tags = append(tags, t)
			}
		}
	}
	for i, alternative := range s.Components {
		if automatic {
			add(tag{number: strconv.Itoa(i)})
		} else {
			add(c.tagsOf(alternative.Type)...)
		}
	}
	if s.Extensible() {
		add(futureTag)
	}
	c.tags[s] = tags
	return tags
}

// distinctTags follows X.680 clauses 25.6, 25.7, 27.3 and 29.3.
func (c *checker) distinctTags(s *model.Structure, members []model.Member) {
	if s.IsAutomatic() || c.taggedAdditionOnly(s) {
		return
	}
	if s.Kind != ast.Sequence {
		c.tagOrder(members)
	}
	// rivals holds the tags of the members that a decoder could still be waiting for.
	rivals := map[tag]int{}
	first := -1
	for i, m := range members {
		tags := c.tagsOf(m.Type)
		for _, t := range tags {
			at, clash := rivals[t]
			if open, waiting := rivals[anyTag]; waiting {
				at = open
				clash = true
				t = anyTag
			} else if t == anyTag && first >= 0 {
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

// canonicalOrder is that of X.680 clause 8.6.
func canonicalOrder(a, b tag) int {
	classes := []ast.TagClass{ast.Universal, ast.Application, ast.ContextSpecific, ast.Private}
	byClass := cmp.Compare(slices.Index(classes, a.class), slices.Index(classes, b.class))
	return cmp.Or(byClass, scalar.CompareIntegers(a.number, b.number))
}

// tagOrder checks that the additions of a SET or CHOICE have ascending tags (X.680 clauses 27.3 and 29.7).
func (c *checker) tagOrder(members []model.Member) {
	var latest model.Member
	var greatest tag
	for _, m := range members {
		if m.Addition == 0 {
			continue
		}
		tags := slices.DeleteFunc(slices.Clone(c.tagsOf(m.Type)), func(t tag) bool {
			return t == anyTag || t == futureTag
		})
		if len(tags) == 0 {
			continue
		}
		least := slices.MinFunc(tags, canonicalOrder)
		if latest.Component != nil && latest.Addition != m.Addition && canonicalOrder(least, greatest) < 0 {
			c.Errorf(placeOf(latest, m), diagcode.BadTag,
				"an extension addition needs a greater tag than those before it, and %s comes before %s", least,
				greatest).
				Also(latest.Loc, "%s is here", latest.Identifier)
			return
		}
		if latest.Component == nil || canonicalOrder(least, greatest) > 0 {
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

func (c *checker) tagClash(s *model.Structure, earlier, later model.Member, t tag) {
	reason := "can both have the tag " + t.String()
	switch t {
	case anyTag:
		reason = "cannot be told apart, since an open type, or a CHOICE within itself, can have any tag"
	case futureTag:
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

func (c *checker) prefixed(t *model.Prefixed) {
	switch prefix := t.Prefix.(type) {
	case *model.Tag:
		// Modules of 1988 define the string types that were not yet built in.
		if prefix.Class == ast.Universal && ast.BuiltinNamed(c.path.String()) == 0 {
			c.Warnf(prefix.Loc, diagcode.BadTag, "UNIVERSAL tags are kept for the built-in types")
		}
		inner := c.tagged(t.Type)
		if prefix.Tagging != ast.Implicit {
			return
		}
		if model.IsChoice(inner) || model.IsOpen(inner) {
			c.Errorf(prefix.Loc, diagcode.BadTag, "IMPLICIT cannot apply to %s, whose own tag a decoder needs",
				untaggedName(inner)).Hint("write EXPLICIT, or neither word")
		} else if ref, ok := t.Type.(*model.Ref); ok && ref.Def.Origin == model.Argument {
			c.Errorf(prefix.Loc, diagcode.BadTag,
				"IMPLICIT cannot apply to a dummy reference, which could be a CHOICE").
				Hint("write EXPLICIT, or neither word")
		}
	case *model.XERInstruction:
		c.xerInstruction(prefix.Syntax, prefix.Loc, t.Type)
	case *model.GSERInstruction:
		if choice, ok := model.Base(t.Type).(*model.Structure); ok && choice.Kind == ast.Choice {
			c.choiceOfStrings(choice)
		}
	}
}

func untaggedName(base model.Type) string {
	if model.IsOpen(base) {
		return "an open type"
	}
	return "an untagged CHOICE"
}
