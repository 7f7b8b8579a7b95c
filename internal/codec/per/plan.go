// Package per reads and writes the basic packed encoding rules, aligned and unaligned (X.691).
package per

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/isotime"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/subtype"
)

// Codec is a wire.Codec.
type Codec struct {
	checker   *subtype.Checker
	rules     model.Rules
	isAligned bool
	plans     map[model.Type]*plan
	shapes    map[*model.Structure]*shape
}

// New makes a codec for model.PER or model.UPER.
func New(checker *subtype.Checker, rules model.Rules) *Codec {
	return &Codec{
		checker: checker, rules: rules, isAligned: rules == model.PER,
		plans: map[model.Type]*plan{}, shapes: map[*model.Structure]*shape{},
	}
}

type form uint8

const (
	unplannedForm form = iota
	refusedForm
	nullForm
	booleanForm
	integerForm
	enumeratedForm
	bitsForm
	octetsForm
	charactersForm // of a known multiplier
	contentsForm   // a length, and the contents octets of BER
	timeForm
	sequenceForm
	dataForm // an EMBEDDED PDV or a CHARACTER STRING whose identification is fixed
	choiceForm
	listForm
	openForm
)

// plan is how the values of a type are encoded. It is filled when the first value comes.
type plan struct {
	typ, base model.Type
	form      form
	builtin   *model.Builtin
	list      *model.Collection
	// refusal says why a type has no encoding.
	refusal string

	bounds         bounds
	size           size
	alphabet       alphabet
	items          enumeration
	shape          *shape
	item           *plan
	identification model.Value
	time           *isotime.Form // nil for the mixed encoding
}

func (c *Codec) planOf(t model.Type) *plan {
	if c.plans[t] == nil {
		c.plans[t] = &plan{typ: t}
	}
	return c.plans[t]
}

func (p *plan) refuse(reason string) {
	p.form = refusedForm
	p.refusal = reason
}

func (c *Codec) fill(p *plan) {
	p.base = model.Base(p.typ)
	p.builtin, _ = p.base.(*model.Builtin)
	p.list, _ = p.base.(*model.Collection)
	switch structure := wire.StructureOf(p.base); {
	case !wire.IsKnown(p.base):
		p.refuse(wire.UnknownType)
	case structure != nil:
		c.fillStructure(p, structure)
	case p.list != nil:
		p.form = listForm
		p.item = c.planOf(p.list.Item.Type)
		p.size = newSize(p.see(c.checker.VisibleSizes))
	case p.builtin != nil:
		c.fillBuiltin(p)
	default:
		p.form = openForm
	}
}

// see asks what is visible of the constraints. Where that gives no encoding, it refuses the type.
func (p *plan) see(ask func(model.Type) subtype.Visible) subtype.Visible {
	visible := ask(p.typ)
	switch {
	case visible.IsUnknown:
		p.refuse("its encoding depends on a constraint that is not known, for a fault or a missing module")
	case visible.Root == nil:
		p.refuse("its constraints leave nothing in their root")
	default:
		return visible
	}
	return subtype.Visible{Root: interval.Small(0, 0)}
}

func (c *Codec) fillBuiltin(p *plan) {
	switch kind := p.builtin.Kind; kind {
	case ast.Null:
		p.form = nullForm
	case ast.Boolean:
		p.form = booleanForm
	case ast.Integer:
		p.form = integerForm
		p.bounds = newBounds(p.see(c.checker.VisibleNumbers))
	case ast.Enumerated:
		p.form = enumeratedForm
		p.items = newEnumeration(p.builtin)
	case ast.BitString:
		p.form = bitsForm
		p.size = newSize(p.see(c.checker.VisibleSizes))
	case ast.OctetString:
		p.form = octetsForm
		p.size = newSize(p.see(c.checker.VisibleSizes))
	case ast.NumericString, ast.PrintableString, ast.VisibleString, ast.ISO646String, ast.IA5String, ast.BMPString,
		ast.UniversalString:
		p.form = charactersForm
		p.size = newSize(p.see(c.checker.VisibleSizes))
		p.alphabet = newAlphabet(p.see(c.checker.VisibleAlphabet).Root, c.isAligned)
	case ast.GeneralizedTime, ast.UTCTime:
		p.form = charactersForm
		p.size = anySize
		p.alphabet = newAlphabet(scalar.Repertoire(ast.VisibleString), c.isAligned)
	case ast.Time, ast.Date, ast.TimeOfDay, ast.DateTime, ast.Duration:
		c.fillTime(p)
	default:
		p.form = contentsForm
	}
}

// enumeration has the items in the order of their indexes (X.691 clause 14).
type enumeration struct {
	identifiers []string
	roots       int
	indexes     map[string]int
}

func newEnumeration(t *model.Builtin) enumeration {
	e := enumeration{roots: t.RootItems(), indexes: make(map[string]int, len(t.Items))}
	numbers := scalar.ItemNumbers(t)
	order := make([]int, len(t.Items))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order[:e.roots], func(a, b int) int { return scalar.CompareIntegers(numbers[a], numbers[b]) })
	for index, i := range order {
		e.identifiers = append(e.identifiers, t.Items[i].Identifier)
		e.indexes[t.Items[i].Identifier] = index
	}
	return e
}

// shape is the order in which the members of a structure are encoded.
type shape struct {
	structure *model.Structure
	root      group
	// additions has each alternative by itself, and each component unless it is in a version group.
	additions []group
	// isReordered says that this is not the order of the type.
	isReordered bool
	// places finds each alternative by its position.
	places []place
	// isUnordered says that the order depends on a tag that is not known.
	isUnordered bool
}

type place struct {
	index      int
	isAddition bool
}

type group struct {
	members []member
	// optionals counts the bits of its preamble.
	optionals int
}

type member struct {
	*model.Component
	position int
	hasBit   bool
	plan     *plan
	tag      subtype.Tag
}

func (c *Codec) fillStructure(p *plan, s *model.Structure) {
	if c.shapes[s] == nil {
		c.shapes[s] = c.newShape(s)
	}
	p.shape = c.shapes[s]
	p.form = sequenceForm
	if kind := model.KindOf(p.base); kind == ast.EmbeddedPDV || kind == ast.CharacterString {
		p.identification = subtype.FixedIdentification(p.typ)
	}
	switch {
	case p.shape.isUnordered:
		p.refuse("the order of its components depends on a tag that is not known")
	case p.shape.root.optionals >= sixtyFourK:
		p.refuse("it has more optional components than asnx can encode")
	case s.Kind == ast.Choice && p.shape.root.members == nil:
		p.refuse("the CHOICE has no alternative in its root")
	case s.Kind == ast.Choice:
		p.form = choiceForm
	case p.identification != nil:
		p.form = dataForm
	}
}

func (c *Codec) newShape(s *model.Structure) *shape {
	sh := &shape{structure: s, isReordered: s.Kind == ast.Set}
	var tags []*subtype.Tags
	if s.Kind != ast.Sequence && !s.IsAutomatic() {
		tags = c.checker.MemberTags(s)
	}
	latest := 0
	for position, m := range s.Members() {
		// The associated types have this component only to keep the tags of the others (X.691 clause 29.4).
		if s.Module.Prelude && s.Special == model.Ordinary && m.Identifier == "data-value-descriptor" {
			continue
		}
		own := member{Component: m.Component, position: position, plan: c.planOf(m.Type)}
		if tags != nil {
			own.tag = c.checker.OrderingTag(tags[position], m.Type)
			sh.isUnordered = sh.isUnordered || (own.tag.Number == "" && len(tags) > 1)
		}
		into := &sh.root
		if m.Addition > 0 {
			if m.Addition != latest || s.Kind == ast.Choice {
				sh.additions = append(sh.additions, group{})
			}
			latest = m.Addition
			into = &sh.additions[len(sh.additions)-1]
		}
		own.hasBit = s.Kind != ast.Choice && m.MayBeAbsent() && (m.Addition == 0 || m.Via.Syntax.Group != nil)
		if own.hasBit {
			into.optionals++
		}
		into.members = append(into.members, own)
		sh.isReordered = sh.isReordered || m.Final
	}
	if tags != nil && !sh.isUnordered && len(tags) > 1 {
		sh.sortByTags()
	}
	if s.Kind == ast.Choice {
		sh.placeAlternatives()
	}
	return sh
}

// sortByTags leaves the additions of a SET in the order of the text (X.691 clauses 21.1 and 23.2).
func (sh *shape) sortByTags() {
	byTag := func(a, b member) int { return subtype.CompareTags(a.tag, b.tag) }
	slices.SortStableFunc(sh.root.members, byTag)
	if sh.structure.Kind == ast.Choice {
		slices.SortStableFunc(sh.additions, func(a, b group) int { return byTag(a.members[0], b.members[0]) })
	}
}

func (sh *shape) placeAlternatives() {
	sh.places = make([]place, len(sh.structure.Members()))
	for index, m := range sh.root.members {
		sh.places[m.position] = place{index: index}
	}
	for index, g := range sh.additions {
		sh.places[g.members[0].position] = place{index: index, isAddition: true}
	}
}
