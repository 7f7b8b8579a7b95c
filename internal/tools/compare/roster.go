package compare

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/codec/per"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/subtype"
)

// roster lists the members of a structure, or the items of an ENUMERATED, as each of the rules knows them.
type roster struct {
	// structure is nil for an ENUMERATED, and enumerated for a structure.
	structure  *model.Structure
	enumerated *model.Builtin
	entries    []*entry
	byName     map[string]*entry
	module     *model.Module
	// extension is nil if no marker is written.
	extension                 *model.Extension
	isExtensible, isAutomatic bool
	// additions counts those of PER, and roots the entries that are in none. last is the one that PER writes last.
	additions, roots int
	last             *entry
}

// entry is a member or an item.
type entry struct {
	model.Loc
	name string
	// index is its place among the entries, and position that among the Members or the Items.
	index, position int
	// component is nil for an item.
	component *model.Component
	tags      *subtype.Tags
	// addition and isFinal are as in model.Member.
	addition int
	isFinal  bool

	// keys has what BER knows it by: its number, or each tag that it can start with.
	keys []subtype.Tag
	// count is an automatic tag, or the number of an item that is given none. It is uncounted otherwise.
	count int
	place per.Place
	xml   xmlName
	// precedence orders the members of a UNION as a reader tries them (RFC 4911 section 21).
	precedence int
}

const uncounted = -1

// isRecord tells a SEQUENCE or a SET from the types whose values have just one of the entries.
func (r *roster) isRecord() bool { return r.structure != nil && r.structure.Kind != ast.Choice }

func (r *roster) isUnion() bool { return r.structure != nil && r.structure.Union }

func (r *roster) isSequence() bool { return r.structure != nil && r.structure.Kind == ast.Sequence }

// counted sets what follows from the entries.
func (r *roster) counted() *roster {
	r.roots = 0
	r.byName = make(map[string]*entry, len(r.entries))
	for _, e := range r.entries {
		r.byName[e.name] = cmp.Or(r.byName[e.name], e)
		r.additions = max(r.additions, e.place.Addition)
		if e.addition == 0 {
			r.roots++
		}
	}
	if r.entries != nil {
		r.last = slices.MaxFunc(r.entries, byPlace)
	}
	return r
}

func byPlace(a, b *entry) int {
	return cmp.Or(cmp.Compare(a.place.Addition, b.place.Addition), cmp.Compare(a.place.Index, b.place.Index))
}

func (e *entry) mayBeAbsent() bool { return e.component != nil && e.component.MayBeAbsent() }

// includer gives the COMPONENTS OF that brings an entry, or nil.
func (r *roster) includer(e *entry) *model.Component {
	if e.component == nil || r.structure.Members()[e.position].Via == e.component {
		return nil
	}
	return r.structure.Members()[e.position].Via
}

// base is nil for an item.
func (e *entry) base() model.Type {
	if e.component == nil {
		return nil
	}
	return model.Base(e.component.Type)
}

// rosterOf takes a base type.
func (r *release) rosterOf(base model.Type) *roster {
	if s := model.StructureOf(base); s != nil {
		base = s
	}
	if r.rosters[base] == nil {
		if s, isStructure := base.(*model.Structure); isStructure {
			r.rosters[base] = r.rosterOfMembers(s)
		} else {
			r.rosters[base] = r.rosterOfItems(base.(*model.Builtin))
		}
	}
	return r.rosters[base]
}

func (r *release) rosterOfMembers(s *model.Structure) *roster {
	list := &roster{
		structure: s, module: s.Module, extension: s.Extension, isExtensible: s.Extensible(),
		isAutomatic: s.IsAutomatic(),
	}
	places := r.layouts.Places(s)
	for i, tags := range r.checker.MemberTags(s) {
		m := s.Members()[i]
		e := &entry{
			Loc: m.Loc, name: m.Label(), index: i, position: i, component: m.Component, tags: tags,
			addition: m.Addition, isFinal: m.Final, count: uncounted, place: places[i], xml: xmlNameOf(m.Component),
		}
		e.precedence = slices.Index(s.Precedence, m.Component)
		if e.precedence < 0 {
			e.precedence = len(s.Precedence) + i
		}
		if tags == nil {
			e.keys = r.checker.Starts(m.Type)
		} else {
			e.keys = []subtype.Tag{tags.Tag}
		}
		if list.isAutomatic && tags != nil {
			e.count, _ = strconv.Atoi(tags.Number)
		}
		list.entries = append(list.entries, e)
	}
	return list.counted()
}

func (r *release) rosterOfItems(t *model.Builtin) *roster {
	list := &roster{enumerated: t, module: t.Module, extension: t.Extension, isExtensible: t.Extensible()}
	places := r.layouts.Places(t)
	for i, number := range scalar.ItemNumbers(t) {
		item := t.Items[i]
		e := &entry{
			Loc: item.Loc, name: item.Identifier, index: i, position: i, addition: places[i].Addition,
			keys: []subtype.Tag{{Number: number}}, count: uncounted, place: places[i],
			xml: xmlName{model.ExpandedName{Local: item.Name}, model.ListItem},
		}
		if item.Number == "" {
			e.count = i
		}
		list.entries = append(list.entries, e)
	}
	return list.counted()
}

// without gives the roster as it would be if some components of its root had never been there.
func (r *roster) without(gone []*entry) *roster {
	rest := *r
	rest.entries = nil
	for _, e := range r.entries {
		if slices.Contains(gone, e) {
			continue
		}
		kept := *e
		kept.index = len(rest.entries)
		for _, other := range gone {
			if other.place.Addition == e.place.Addition && other.place.Index < e.place.Index {
				kept.place.Index--
			}
			if other.count < e.count {
				kept.count--
				kept.keys = []subtype.Tag{{Number: strconv.Itoa(kept.count)}}
			}
		}
		rest.entries = append(rest.entries, &kept)
	}
	return rest.counted()
}
