package subtype

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// Tag is a tag on the wire. Its number is empty if that is unknown.
type Tag struct {
	Class  ast.TagClass
	Number string
}

var (
	// AnyTag is that of an open type, which may turn out to be any.
	AnyTag = Tag{Number: "any"}
	// FutureTag is that of an alternative yet to be added (X.680 clause 52.7).
	FutureTag = Tag{Number: "future"}
)

func (t Tag) String() string {
	if t.Class == ast.ContextSpecific {
		return "[" + t.Number + "]"
	}
	return "[" + t.Class.String() + " " + t.Number + "]"
}

// CompareTags gives the canonical order of X.680 clause 8.6.
func CompareTags(a, b Tag) int {
	classes := []ast.TagClass{ast.Universal, ast.Application, ast.ContextSpecific, ast.Private}
	byClass := cmp.Compare(slices.Index(classes, a.Class), slices.Index(classes, b.Class))
	return cmp.Or(byClass, scalar.CompareIntegers(a.Number, b.Number))
}

// Tags is the effective tags of a type, the outermost first. It is nil for an untagged CHOICE or open type, and for
// a type that is unknown.
type Tags struct {
	Tag
	// Written is nil for the tag of a built-in type and for an automatic one.
	Written *model.Tag
	Inner   *Tags
}

// String gives them all, as in "[1] [UNIVERSAL 2]".
func (t *Tags) String() string {
	var all []string
	for ; t != nil; t = t.Inner {
		all = append(all, t.Tag.String())
	}
	return strings.Join(all, " ")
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

// UniversalTag is that of a built-in type.
func UniversalTag(kind ast.BuiltinKind) Tag {
	return Tag{ast.Universal, strconv.Itoa(universalNumbers[kind])}
}

var combiningTags = map[ast.StructureKind]*Tags{
	ast.Sequence: {Tag: Tag{ast.Universal, "16"}}, ast.Set: {Tag: Tag{ast.Universal, "17"}},
}

// Tags gives the effective tags of a type (X.680 clause 31.2). For a component, ask MemberTags.
func (c *Checker) Tags(t model.Type) *Tags {
	switch t := t.(type) {
	case nil:
		return nil
	case *model.Ref:
		if _, isKnown := c.tags[t.Def]; !isKnown {
			c.tags[t.Def] = nil
			c.tags[t.Def] = c.Tags(model.Inner(t))
		}
		return c.tags[t.Def]
	case *model.Prefixed:
		if tag, isTag := t.Prefix.(*model.Tag); isTag {
			return c.tagged(&Tags{Tag: Tag{tag.Class, tag.Number}, Written: tag}, tag.IsImplicit(), t.Type)
		}
	case *model.Selection:
		if tags := c.automaticTags(t); tags != nil {
			return tags
		}
	case *model.Omission:
		if t.Tag != nil {
			return &Tags{Tag: Tag{t.Tag.Class, t.Tag.Number}, Written: t.Tag}
		}
	case *model.Builtin:
		return &Tags{Tag: UniversalTag(t.Kind)}
	case *model.InstanceOf:
		return &Tags{Tag: UniversalTag(ast.External)}
	case *model.Collection:
		return combiningTags[t.Kind]
	case *model.Structure:
		return combiningTags[t.Kind]
	}
	if inner := model.Inner(t); inner != t {
		return c.Tags(inner)
	}
	return nil
}

// automaticTags gives those of a selected alternative, whose type automatic tagging has replaced (X.680 clause 29.5).
// It is nil if the CHOICE has no automatic tags.
func (c *Checker) automaticTags(t *model.Selection) *Tags {
	choice, isChoice := model.Base(t.From).(*model.Structure)
	if !isChoice || t.Alternative == nil || !choice.IsAutomatic() {
		return nil
	}
	// The additions of a CHOICE are its last members.
	number := strconv.Itoa(choice.Index(t.Alternative.Identifier))
	return c.tagged(&Tags{Tag: Tag{Number: number}}, true, t.Alternative.Type)
}

// tagged puts a tag before those of a type.
func (c *Checker) tagged(tags *Tags, isImplicit bool, t model.Type) *Tags {
	tags.Inner = c.Tags(t)
	if isImplicit && tags.Inner != nil && !isDummy(t) {
		tags.Inner = tags.Inner.Inner
	}
	return tags
}

// isDummy reports whether a type is an untagged dummy reference (X.680 clause 31.2.7).
func isDummy(t model.Type) bool {
	ref, isReference := model.Head(t).(*model.Ref)
	return isReference && ref.Def.Origin == model.Argument
}

// MemberTags gives the effective tags of each of the Members of a structure. Automatic tags count the root first, and
// then the additions (X.680 clauses 25.10 and 29.5).
func (c *Checker) MemberTags(s *model.Structure) []*Tags {
	members := s.Members()
	all := make([]*Tags, len(members))
	// X.690 gives the types of EXTERNAL and INSTANCE OF tags of its own (clauses 8.16 and 8.18).
	hasOwnTags := s.Special == model.ExternalTransfer || s.Special == model.InstanceParts
	if !s.IsAutomatic() || hasOwnTags {
		for i, m := range members {
			all[i] = c.Tags(m.Type)
		}
		if s.Special == model.InstanceParts {
			all[1] = c.tagged(&Tags{Tag: Tag{Number: "0"}}, false, members[1].Type)
		}
		return all
	}
	next := 0
	for _, isAddition := range []bool{false, true} {
		for i, m := range members {
			if (m.Addition > 0) == isAddition {
				all[i] = c.tagged(&Tags{Tag: Tag{Number: strconv.Itoa(next)}}, true, m.Type)
				next++
			}
		}
	}
	return all
}

// Starts lists the tags that a value of a type can start with, each once.
func (c *Checker) Starts(t model.Type) []Tag { return c.startsOf(c.Tags(t), t) }

func (c *Checker) startsOf(tags *Tags, t model.Type) []Tag {
	switch base := model.Base(t); {
	case tags != nil && tags.Number == "":
	case tags != nil:
		return []Tag{tags.Tag}
	case model.IsOpen(base):
		return []Tag{AnyTag}
	case model.IsChoice(base):
		return c.startsOfChoice(base.(*model.Structure))
	}
	return nil
}

func (c *Checker) startsOfChoice(s *model.Structure) []Tag {
	if starts, isKnown := c.starts[s]; isKnown {
		return starts
	}
	// An untagged CHOICE within itself has all of its own tags again.
	c.starts[s] = []Tag{AnyTag}
	var starts []Tag
	for i, tags := range c.MemberTags(s) {
		starts = append(starts, c.startsOf(tags, s.Members()[i].Type)...)
	}
	if s.Extensible() {
		starts = append(starts, FutureTag)
	}
	seen := make(map[Tag]bool, len(starts))
	c.starts[s] = slices.DeleteFunc(starts, func(t Tag) bool {
		wasSeen := seen[t]
		seen[t] = true
		return wasSeen
	})
	return c.starts[s]
}

// OrderingTag is the tag by which PER places a member among the others: for an untagged CHOICE, the least one in its
// root (X.691 clause 21.1). Its number is empty if there is none.
func (c *Checker) OrderingTag(tags *Tags, t model.Type) Tag {
	var least Tag
	seen := map[*model.Structure]bool{}
	var visit func(*Tags, model.Type)
	visit = func(tags *Tags, t model.Type) {
		choice, isChoice := model.Base(t).(*model.Structure)
		switch {
		case tags != nil && tags.Number == "":
		case tags != nil:
			if least.Number == "" || CompareTags(tags.Tag, least) < 0 {
				least = tags.Tag
			}
		case isChoice && !seen[choice]:
			seen[choice] = true
			for i, inner := range c.MemberTags(choice) {
				if m := choice.Members()[i]; m.Addition == 0 {
					visit(inner, m.Type)
				}
			}
		}
	}
	visit(tags, t)
	return least
}
