package compare

import (
	"cmp"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/kinds"
	"github.com/asnx/asnx/internal/tools/sample"
)

func (c *Comparison) compare(s *spot) {
	t := c.trailOf(s.origin, s.types)
	if t.isShared {
		s.scapegoat = nil
	}
	bases := basesOf(s.types)
	if bases[Old] == nil || bases[New] == nil {
		c.compareUnknown(s, t)
		return
	}
	if c.compareEmptiness(s, t) {
		return
	}
	if familyOf(bases[Old]) != familyOf(bases[New]) {
		c.recordOtherFamily(s, t)
		return
	}
	if kindOf(bases[Old]) == kindOf(bases[New]) {
		c.compareTags(s, t)
	}
	if !model.IsOpen(bases[Old]) {
		c.compareValues(s, t)
	}
	within := *s
	within.origin = t.last().origin
	if t.other != nil && within.scapegoat == nil {
		within.scapegoat = t.substitution()
	}
	c.compareWithin(&within, t)
}

// compareWithin takes a spot whose origin is that of its base type.
func (c *Comparison) compareWithin(s *spot, t trail) {
	base := model.Base(s.types[New])
	if !c.enters(s) {
		return
	}
	constrained := *s
	constrained.origin = t.innermost(func(types Pair[model.Type]) bool {
		return subtype.TableOf(types[New]) != nil || cmp.Or(subtype.ContentsOf(types[New])) != nil
	}).origin
	c.compareTables(&constrained)
	switch base.(type) {
	case *model.Structure, *model.InstanceOf:
		c.compareRosters(s)
	case *model.Collection:
		c.compareLists(s)
	case *model.Builtin:
		c.compareContents(&constrained)
		if model.KindOf(base) == ast.Enumerated {
			c.compareRosters(s)
		} else {
			c.compareNamedNumbers(s)
		}
	}
}

func hasItems(t model.Type) bool {
	builtin, isBuiltin := model.Base(t).(*model.Builtin)
	return isBuiltin && builtin.Items != nil
}

// family holds the base types that can have values in common.
type family struct {
	form form
	kind ast.BuiltinKind
}

type form uint8

const (
	simpleForm form = iota
	textForm
	sequenceForm
	choiceForm
	listForm
	instanceForm
	openForm
)

func familyOf(base model.Type) family {
	switch base := base.(type) {
	case *model.Builtin:
		if kinds.IsString(base.Kind) {
			return family{form: textForm}
		}
		return family{kind: base.Kind}
	case *model.Structure:
		if base.Kind == ast.Choice {
			return family{form: choiceForm}
		}
		return family{form: sequenceForm}
	case *model.Collection:
		return family{form: listForm}
	case *model.InstanceOf:
		return family{form: instanceForm}
	}
	return family{form: openForm}
}

// kindOf names a base type, and gives synonyms one name.
func kindOf(base model.Type) string {
	switch model.KindOf(base) {
	case ast.ISO646String:
		return ast.VisibleString.String()
	case ast.T61String:
		return ast.TeletexString.String()
	}
	return model.Describe(base)
}

func kindsOf(types Pair[model.Type]) Pair[string] {
	return each(func(side Side) string { return kindOf(model.Base(types[side])) })
}

func kindsDiffer(types Pair[model.Type]) bool {
	names := kindsOf(types)
	return names[Old] != names[New]
}

// compareUnknown says nothing of a name that both sides lack, since loading them has warned of that.
func (c *Comparison) compareUnknown(s *spot, t trail) {
	names := each(func(side Side) string { return NameOf(t.last().types[side]) })
	areUnknown := basesOf(s.types) == Pair[model.Type]{}
	if areUnknown && names[Old] == names[New] {
		c.compareTags(s, t)
		return
	}
	what := inPlaceOf(names) + ", and one of them is not at hand"
	if names[Old] == names[New] {
		what = names[New] + ", which only one side has the definition of"
	}
	c.record(s, t.last().undecided("is", what), noAims)
}

func (c *Comparison) recordOtherFamily(s *spot, t trail) {
	at := t.innermost(kindsDiffer)
	change := at.change(diagcode.DiffType, "is", inPlaceOf(kindsOf(s.types)))
	if t.other != nil {
		change = *t.substitution()
	}
	bases := basesOf(s.types)
	broken := allRules
	if c.takesNoBits(Old, s.types[Old]) && c.takesNoBits(New, s.types[New]) {
		broken &^= PER
	}
	if isBlank(bases[Old]) && isBlank(bases[New]) {
		broken &^= RXER
	}
	change.Breaks = forBoth(broken)
	for _, side := range Sides {
		takesAny := model.IsOpen(bases[side]) && model.Outermost(s.types[side]) == nil
		if takesAny && wraps(s.tags[side], s.tags[side.Other()], bases[side.Other()]) {
			change.Breaks[side] &^= BER
		}
	}
	spared := c.unwrap(s)
	change.Breaks = Breaks{change.Breaks[Old] &^ spared[Old], change.Breaks[New] &^ spared[New]}
	c.record(s, change, noAims)
}

func (c *Comparison) takesNoBits(side Side, t model.Type) bool {
	width, isFixed := c.releases[side].layouts.Width(t)
	return isFixed && width == 0
}

// wraps reports whether the tags of a type are those around an open type, with a whole value within them.
func wraps(around, tags *subtype.Tags, base model.Type) bool {
	rest, isWithin := cutTags(tags, around)
	return isWithin && (rest != nil || model.IsChoice(base))
}

// cutTags gives the tags that follow some outer ones, if they start with those.
func cutTags(tags, outer *subtype.Tags) (rest *subtype.Tags, isFound bool) {
	for ; outer != nil; outer = outer.Inner {
		if tags == nil || tags.Tag != outer.Tag {
			return nil, false
		}
		tags = tags.Inner
	}
	return tags, true
}

func sameTags(tags Pair[*subtype.Tags]) bool {
	rest, isFound := cutTags(tags[New], tags[Old])
	return isFound && rest == nil
}

func (c *Comparison) compareTags(s *spot, t trail) {
	if sameTags(s.tags) {
		return
	}
	at := t.innermost(func(types Pair[model.Type]) bool { return !sameTags(c.tagsOf(types)) })
	tags := c.tagsOf(at.types)
	isAtSpot := at.types == s.types
	if isAtSpot {
		tags = s.tags
	}
	change := at.change(diagcode.DiffTag, "has", inPlaceOf(Pair[string]{tagsText(tags[Old]), tagsText(tags[New])}))
	change.Breaks = forBoth(BER)
	switch {
	case s.scapegoat != nil:
		c.record(s, change, noAims)
	case at.inOneModule() && at.modules[Old].Tagging != at.modules[New].Tagging:
		defaults := each(func(side Side) string { return taggingNames[at.modules[side].Tagging] })
		c.recordAs(at.header().change(diagcode.DiffTag, "has", inPlaceOf(defaults)), s, change, noAims)
	case isAtSpot && s.retagging != nil:
		c.recordAs(*s.retagging, s, change, noAims)
	default:
		var written []model.Loc
		for tag := tags[New]; tag != nil; tag = tag.Inner {
			written = append(written, cmp.Or(tag.Written, new(model.Tag)).Loc)
		}
		c.recordAtNumbers(s, change, noAims, written...)
	}
}

var taggingNames = map[ast.Tagging]string{
	ast.Explicit: "EXPLICIT TAGS", ast.Implicit: "IMPLICIT TAGS", ast.Automatic: "AUTOMATIC TAGS",
}

func tagsText(tags *subtype.Tags) string {
	if tags == nil {
		return "no tag"
	}
	if tags.Inner == nil {
		return "the tag " + tags.String()
	}
	return "the tags " + tags.String()
}

func (c *Comparison) compareLists(s *spot) {
	lists := each(func(side Side) *model.Collection { return model.Base(s.types[side]).(*model.Collection) })
	items := each(func(side Side) *model.Component { return lists[side].Item })
	forms := each(func(side Side) string {
		if lists[side].List {
			return "a LIST"
		}
		return "items as " + xmlNameOf(items[side]).String()
	})
	if forms[Old] != forms[New] {
		change := s.change(diagcode.DiffName, "has", inPlaceOf(forms))
		change.Breaks = forBoth(RXER)
		c.record(s, change, noAims)
	}
	types := each(func(side Side) model.Type { return subtype.Inherit(s.types[side], items[side], items[side].Type) })
	steps := each(func(side Side) sample.Step { return sample.Step{Component: items[side]} })
	item := c.enqueue(s, types, steps, "")
	item.subject += "." + items[New].Label()
	item.at = orElse(placesOf(types), s.at)
	item.endsMessage = s.endsMessage && c.hasAtMostOne(Old, s.types[Old]) && c.hasAtMostOne(New, s.types[New])
}

func (c *Comparison) hasAtMostOne(side Side, list model.Type) bool {
	greatest := c.releases[side].checker.Sizes(list, subtype.Exact).Greatest()
	return greatest != nil && greatest.BitLen() <= 1
}

// xmlName is how RXER shows a component or an item.
type xmlName struct {
	model.ExpandedName
	form model.Form
}

func xmlNameOf(c *model.Component) xmlName {
	if c.Form == model.Group || c.Form == model.SimpleContent {
		return xmlName{form: c.Form} // its name is nowhere in a document
	}
	return xmlName{c.Name, c.Form}
}

func (n xmlName) String() string {
	return strings.TrimSpace("the " + n.form.String() + " " + n.ExpandedName.String())
}

// compareRoots takes two top-level components.
func (c *Comparison) compareRoots(s *spot, components Pair[*model.Component]) {
	s.at = Pair[model.Loc]{components[Old].Loc, components[New].Loc}
	names := each(func(side Side) string { return xmlNameOf(components[side]).String() })
	if names[Old] != names[New] {
		change := s.change(diagcode.DiffName, "is", inPlaceOf(names))
		change.Breaks = forBoth(RXER)
		c.record(s, change, noAims)
	}
}
