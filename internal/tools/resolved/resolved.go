// Package resolved writes an outline as JSON, for programs.
package resolved

import (
	"bytes"
	"encoding/json"
	"strconv"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/outline"
)

type writer struct {
	document
	outline *outline.Outline
	placeOf func(model.Loc) diag.Place
	// labels has the key of each module, which tells editions apart.
	labels map[*model.Module]string
	wholes map[*model.Definition]*outline.Part
	// objectKeys has, for an object, the key of the first assignment of it, or else one that is made up.
	objectKeys map[*model.Object]string
	// waiting has the entries that are referred to, and not yet written.
	waiting []entry
	nesting
}

type entry struct {
	key  string
	part *outline.Part
}

// JSON gives the definitions of some modules, with all that they refer to. The subject may be nil.
func JSON(
	o *outline.Outline, modules []*model.Module, subject *outline.Part, placeOf func(model.Loc) diag.Place,
) []byte {
	w := &writer{
		document: document{
			Format: formatName, Version: version, Modules: map[string]*module{}, Types: map[string]*node{},
			Values: map[string]*value{}, Objects: map[string]*row{}, ObjectSets: map[string]*table{},
		},
		outline: o, placeOf: placeOf, labels: map[*model.Module]string{},
		wholes: map[*model.Definition]*outline.Part{}, objectKeys: map[*model.Object]string{}, nesting: newNesting(),
	}
	for _, m := range modules {
		w.labelOf(m)
	}
	for _, m := range modules {
		for _, d := range m.Definitions {
			w.keyOf(d)
		}
		for _, c := range m.Components {
			own := w.Modules[w.labelOf(m)]
			own.Components = append(own.Components, w.component(o.Of(c.Identifier, c)))
		}
	}
	if subject != nil {
		w.Root = w.rootOf(subject)
	}
	for len(w.waiting) > 0 && !o.IsSpoiled() {
		next := w.waiting[0]
		w.waiting = w.waiting[1:]
		w.write(next)
	}
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(w.document) // all of it has a form in JSON, and a buffer takes everything
	return text.Bytes()
}

// Takes reports whether the format has a place for a part.
func Takes(p *outline.Part) bool {
	return p.Type != nil || (p.Definition != nil && p.Definition.Kind != model.ClassKind)
}

func (w *writer) rootOf(p *outline.Part) *root {
	switch d := p.Definition; {
	case d == nil || d.Kind.IsType():
		return &root{Type: w.use(p)}
	case d.Kind == model.ValueKind:
		return &root{Value: w.keyOf(d)}
	case d.Kind == model.ObjectKind:
		return &root{Object: w.keyOf(d)}
	default:
		return &root{ObjectSet: w.keyOf(d)}
	}
}

func (w *writer) labelOf(m *model.Module) string {
	if w.labels[m] == "" {
		label := m.Name
		for n := 2; w.Modules[label] != nil; n++ {
			label = m.Name + "#" + strconv.Itoa(n)
		}
		w.labels[m] = label
		w.Modules[label] = &module{Name: m.Name, Identifier: m.Identifier, IsMissing: m.Missing}
		if !m.Basic && !m.Missing {
			w.Modules[label].Source = w.source(m.Loc)
		}
	}
	return w.labels[m]
}

// keyOf gives that of an assignment, and sees to it that the document has one.
func (w *writer) keyOf(d *model.Definition) string {
	key := w.labelOf(d.Module) + "." + d.Name
	if w.wholes[d] == nil {
		w.wholes[d] = w.outline.Of(d.Name, d)
		w.waiting = append(w.waiting, entry{key, w.wholes[d]})
		if o := w.wholes[d].Object; o != nil && w.objectKeys[o.Model] == "" {
			w.objectKeys[o.Model] = key
		}
	}
	return key
}

func (w *writer) write(e entry) {
	p, d := e.part, e.part.Definition
	switch {
	case d == nil && p.Object != nil:
		w.Objects[e.key] = w.object(p)
	case d == nil:
		w.Types[e.key] = w.facts(p.Type)
		w.fill(w.Types[e.key], p.Type)
	case d.Kind.IsType() || d.Kind == model.Unknown:
		w.Types[e.key] = w.definition(p)
	case d.Kind == model.ValueKind:
		v := &value{Value: datum{p.Value}, Notation: outline.Notation(p.Value), Comment: commentOf(p)}
		v.Source = w.source(p.At)
		if p.Type != nil {
			v.Type = w.use(p)
		}
		w.Values[e.key] = v
	case d.Kind == model.ObjectKind:
		w.Objects[e.key] = w.object(p)
	case d.Kind == model.ObjectSetKind:
		set := &table{IsExtensible: p.Inside().IsExtensible, Rows: []*row{}, Source: w.source(p.At)}
		set.IsPartial = p.Inside().IsPartial
		for _, object := range p.Inside().Parts() {
			set.Rows = append(set.Rows, w.object(object))
		}
		w.ObjectSets[e.key] = set
	}
}

func (w *writer) source(at model.Loc) *place {
	if at.File == nil {
		return nil
	}
	own := w.placeOf(at)
	return &place{own.File, own.Line, own.Column}
}

func commentOf(p *outline.Part) string {
	before, beside := p.Comments()
	if before != "" && beside != "" {
		return before + " " + beside
	}
	return before + beside
}

// row gives what a table and a set have in common.
func (w *writer) row(o *outline.Object) *row {
	r := &row{Name: o.Name(), Key: o.Key(), Source: w.source(o.Model.Loc)}
	for _, setting := range append(o.Keys[:len(o.Keys):len(o.Keys)], o.Others...) {
		if v, isValue := setting.Node.(model.Value); isValue {
			put(&r.Values, "&"+setting.Field.Name, datum{v})
		}
	}
	return r
}

func put[T any](into *map[string]T, key string, v T) {
	if *into == nil {
		*into = map[string]T{}
	}
	(*into)[key] = v
}

func (w *writer) keyOfObject(p *outline.Part) string {
	o := p.Object.Model
	if w.objectKeys[o] == "" {
		w.objectKeys[o] = "#" + strconv.Itoa(len(w.objectKeys)+1) + ".object"
		w.waiting = append(w.waiting, entry{w.objectKeys[o], p})
	}
	return w.objectKeys[o]
}

// object refers to the objects within it, since they may lead back to it.
func (w *writer) object(p *outline.Part) *row {
	if p.Object == nil {
		return &row{Source: w.source(p.At)} // it is in a module that is missing
	}
	r := w.row(p.Object)
	r.Presence = p.Presence
	for _, setting := range p.Inside().Parts() {
		switch {
		case setting.Value != nil:
		case setting.Type != nil:
			put(&r.Types, setting.Name, w.use(setting))
		case setting.Object != nil:
			put(&r.Objects, setting.Name, []string{w.keyOfObject(setting)})
		case setting.Inside() != nil:
			keys := []string{}
			for _, inner := range setting.Inside().Parts() {
				keys = append(keys, w.keyOfObject(inner))
			}
			put(&r.Objects, setting.Name, keys)
		}
	}
	return r
}
