package message

import (
	"slices"
	"sync"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/notation"
)

// part gathers the definitions that some messages need: those that flags name, and those that are named as XML does.
type part struct {
	build.Names
	files notation.Files
	// all is the whole specification with any faults, and index finds the names of XML in it.
	all   func() *build.Spec
	index func() *rxer.Schema
}

func newPart(files notation.Files, need Need) *part {
	p := &part{
		Names: build.Names{Types: listOf(need.Type), Values: listOf(need.Value), Components: listOf(need.Component)},
		files: files,
	}
	p.all = sync.OnceValue(func() *build.Spec {
		return build.Build(files.Set, build.Options{Complete: true, Decode: files.Decoder()})
	})
	p.index = sync.OnceValue(func() *rxer.Schema {
		index := rxer.NewSchema(p.all().Targets)
		index.Prefer(p.all().IsPreferred)
		return index
	})
	return p
}

func listOf(name string) []string {
	if name == "" {
		return nil
	}
	return []string{name}
}

// add takes either of its operands that is not nil.
func (p *part) add(c *model.Component, d *model.Definition) {
	addTo := func(list *[]string, m *model.Module, local string) {
		if name := m.Name + "." + local; !slices.Contains(*list, name) {
			*list = append(*list, name)
		}
	}
	if c != nil {
		addTo(&p.Components, c.Module, c.Identifier)
	}
	if d != nil {
		addTo(&p.Types, d.Module, d.Name)
	}
}

// addMentions adds what the documents name: the components of their roots, and types by xsi:type.
func (p *part) addMentions(need Need) {
	for text := range documentsIn(need.Documents) {
		_, root := parse("", text, new(source.Findings))
		if root == nil {
			continue
		}
		name := model.ExpandedName{Space: root.Space, Local: root.Local}
		isStandalone := need.Type+need.Component != "" && name == rxer.Standalone(nil).Name
		if !isStandalone {
			p.add(p.index().Element(name), nil)
		}
		for _, d := range p.index().TypesNamedIn(root) {
			p.add(nil, d)
		}
	}
}

func (p *part) size() int { return len(p.Types) + len(p.Values) + len(p.Components) }

// build starts again for as long as reference instructions lead to more that is sound. Markup can do without the rest.
func (p *part) build() *build.Spec {
	spec := p.buildOnce()
	for {
		before := p.size()
		for _, reference := range spec.OpenReferences() {
			p.add(p.index().Referenced(reference))
		}
		if p.size() == before {
			return spec
		}
		larger := p.buildOnce()
		if diag.HasErrors(larger.ForUsers()) {
			return spec
		}
		spec = larger
	}
}

func (p *part) buildOnce() *build.Spec {
	if p.size() == 1 && p.Types != nil {
		return build.ForType(p.files.Set, p.Types[0], p.files.Decoder())
	}
	return build.ForNames(p.files.Set, p.Names, p.files.Decoder())
}
