// Package ber reads BER and writes DER (X.690).
package ber

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/codec/tlv"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// Codec is a wire.Codec.
type Codec struct {
	checker *subtype.Checker
	rules   model.Rules
	slots   map[model.Type]*slot
	plans   map[model.Type]*plan
}

// New makes a codec for model.BER, or for model.DER, which also warns of all that is not canonical.
func New(checker *subtype.Checker, rules model.Rules) *Codec {
	return &Codec{checker: checker, rules: rules, slots: map[model.Type]*slot{}, plans: map[model.Type]*plan{}}
}

// slot is a type with the tags that it has in some place.
type slot struct {
	typ  model.Type
	tags []tlv.Tag // the outermost first
	*plan
}

type form uint8

const (
	unknownForm form = iota
	scalarForm
	sequenceForm
	setForm
	choiceForm
	listForm
	openForm
)

// plan is how the values of a base type are encoded. What is within it is planned when the first value comes.
type plan struct {
	base      model.Type
	form      form
	builtin   *model.Builtin
	structure *model.Structure
	list      *model.Collection

	isFilled bool
	members  []member
	// byTag finds the first member that can start with a tag.
	byTag map[tlv.Tag]int
	// insertion is the position before which unknown additions stand.
	insertion int
	item      *slot
	// The items of an ENUMERATED, by their numbers and the other way round.
	identifiers, numbers map[string]string
}

// hasOwnTag is false for the forms that have only the tag of what they hold.
func (p *plan) hasOwnTag() bool { return p.form != choiceForm && p.form != openForm }

type member struct {
	model.Member
	slot
	starts []tlv.Tag
	// takesAny is set for an open type without a tag, and takesLater for a CHOICE without one that is extensible.
	takesAny, takesLater bool
	isOptional           bool
	// rival, if not nil, is another member that a decoder cannot tell from this one.
	rival *member
}

func (c *Codec) slotOf(t model.Type) *slot {
	if c.slots[t] == nil {
		c.slots[t] = new(c.newSlot(t, c.checker.Tags(t)))
	}
	return c.slots[t]
}

func (c *Codec) newSlot(t model.Type, tags *subtype.Tags) slot {
	s := slot{typ: t, plan: c.planOf(model.Base(t))}
	for ; tags != nil; tags = tags.Inner {
		tag, isKnown := tagOf(tags.Tag)
		if !isKnown {
			return slot{typ: t, plan: c.planOf(nil)}
		}
		s.tags = append(s.tags, tag)
	}
	return s
}

var classes = map[ast.TagClass]tlv.Class{
	ast.Universal: tlv.Universal, ast.Application: tlv.Application, ast.ContextSpecific: tlv.Context,
	ast.Private: tlv.Private,
}

func tagOf(t subtype.Tag) (tlv.Tag, bool) {
	number, err := strconv.ParseUint(t.Number, 10, 63)
	return tlv.Tag{Class: classes[t.Class], Number: number}, err == nil
}

var structureForms = map[ast.StructureKind]form{ast.Sequence: sequenceForm, ast.Set: setForm, ast.Choice: choiceForm}

func (c *Codec) planOf(base model.Type) *plan {
	if p := c.plans[base]; p != nil {
		return p
	}
	p := &plan{base: base, structure: wire.StructureOf(base)}
	p.builtin, _ = base.(*model.Builtin)
	p.list, _ = base.(*model.Collection)
	switch {
	case !wire.IsKnown(base):
	case p.structure != nil:
		p.form = structureForms[p.structure.Kind]
	case p.list != nil:
		p.form = listForm
	case p.builtin != nil:
		p.form = scalarForm
	default:
		p.form = openForm
	}
	c.plans[base] = p
	return p
}

func (c *Codec) fill(p *plan) {
	p.isFilled = true
	switch {
	case p.form == unknownForm:
	case p.structure != nil:
		c.planMembers(p)
	case p.list != nil:
		p.item = c.slotOf(p.list.Item.Type)
	case model.KindOf(p.base) == ast.Enumerated:
		p.identifiers = map[string]string{}
		p.numbers = map[string]string{}
		for i, number := range slices.Backward(scalar.ItemNumbers(p.builtin)) {
			p.identifiers[number] = p.builtin.Items[i].Identifier
			p.numbers[p.builtin.Items[i].Identifier] = number
		}
	}
}

func (c *Codec) planMembers(p *plan) {
	all := p.structure.Members()
	p.members = make([]member, len(all))
	p.byTag = make(map[tlv.Tag]int, len(all))
	p.insertion = len(all)
	// In a SEQUENCE, only the members since the last mandatory one compete for a tag.
	competing := map[tlv.Tag]*member{}
	for i, tags := range c.checker.MemberTags(p.structure) {
		m := &p.members[i]
		*m = member{Member: all[i], slot: c.newSlot(all[i].Type, tags)}
		m.isOptional = m.MayBeAbsent() || m.Addition > 0
		c.planStarts(m)
		for _, tag := range m.starts {
			if _, isTaken := p.byTag[tag]; !isTaken {
				p.byTag[tag] = i
			}
			if rival := competing[tag]; rival != nil {
				m.rival = rival
				rival.rival = m
			}
			competing[tag] = m
		}
		if p.form == sequenceForm && !m.MayBeAbsent() {
			clear(competing)
		}
		if m.Final {
			p.insertion = min(p.insertion, i)
		}
	}
}

func (c *Codec) planStarts(m *member) {
	if m.tags != nil {
		m.starts = m.tags[:1]
		return
	}
	m.takesAny = m.form == unknownForm
	for _, start := range c.checker.Starts(m.typ) {
		m.takesAny = m.takesAny || start == subtype.AnyTag
		m.takesLater = m.takesLater || start == subtype.FutureTag
		if tag, isKnown := tagOf(start); isKnown {
			m.starts = append(m.starts, tag)
		}
	}
}

// universals has the built-in types that their tags alone say all about.
var universals = sync.OnceValue(func() map[tlv.Tag]*model.Builtin {
	all := map[tlv.Tag]*model.Builtin{}
	for kind := range kinds.Builtins() {
		switch kind {
		case ast.Enumerated, ast.External, ast.EmbeddedPDV, ast.CharacterString, ast.T61String, ast.ISO646String:
		default:
			all[universal(kind)] = &model.Builtin{Kind: kind}
		}
	}
	return all
})

func universal(kind ast.BuiltinKind) tlv.Tag {
	tag, _ := tagOf(subtype.UniversalTag(kind))
	return tag
}

var (
	sequenceTag = tlv.Tag{Number: 16}
	setTag      = tlv.Tag{Number: 17}
)

// describe names a tag for a message.
func describe(tag tlv.Tag) string {
	switch t := universals()[tag]; {
	case t != nil:
		return t.Kind.String()
	case tag == sequenceTag:
		return "SEQUENCE"
	case tag == setTag:
		return "SET"
	case tag == universal(ast.Enumerated):
		return "ENUMERATED"
	}
	return tag.String()
}

// expected lists some members with their tags.
func expected(members []member) string {
	const most = 6
	var names []string
	for _, m := range members[:min(len(members), most)] {
		name := m.Label()
		if len(m.starts) == 1 {
			name += " " + describe(m.starts[0])
		}
		names = append(names, name)
	}
	if len(members) > most {
		names = append(names, "...")
	}
	return strings.Join(names, " or ")
}
