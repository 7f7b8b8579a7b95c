package message

import (
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/meaning/rules"
	"github.com/asnx/asnx/internal/model"
)

// Schema is a specification, or the part of one that some messages need.
type Schema struct {
	spec  *build.Spec
	index *rxer.Schema
	types map[string]model.Type
}

// Need says what is wanted of a specification.
type Need struct {
	// Type, Value and Component are names as a user gives them, and may be empty.
	Type, Value, Component string
	// Documents is the XML that is to be read, if any. It may name more types and components.
	Documents string
	// ForXML asks for a schema whose RXER encodings are unambiguous.
	ForXML bool
	// PrefersAll asks for all the modules unless they have a fault, since XML can name any type and component.
	PrefersAll bool
}

// Load reads a specification in ASN.1 or in ASN.X. The schema is nil if what is needed has errors.
func Load(config load.Config, need Need) (*Schema, []diag.Diagnostic) {
	files := loadFiles(config)
	names := build.Names{Types: listOf(need.Type), Values: listOf(need.Value), Components: listOf(need.Component)}
	if need.PrefersAll {
		all := build.Build(files.set, build.Options{Complete: true, Decode: files.decode()})
		schema, findings := files.schemaOf(all, need)
		if schema != nil && files.omissions(all) == nil {
			return schema, findings
		}
		index := rxer.NewSchema(all.Targets)
		index.Prefer(all.IsPreferred)
		need.addMentions(&names, index)
		if need.Type+need.Value == "" && names.Components == nil {
			return schema, findings
		}
	}
	if len(names.Types) == 1 && names.Values == nil && names.Components == nil {
		spec, _, _ := build.ForType(files.set, need.Type, files.decode())
		return files.schemaOf(spec, need)
	}
	return files.schemaOf(build.ForNames(files.set, names, files.decode()), need)
}

func listOf(name string) []string {
	if name == "" {
		return nil
	}
	return []string{name}
}

// addMentions adds what the documents name: the components of their roots, and types by xsi:type.
func (need Need) addMentions(names *build.Names, index *rxer.Schema) {
	add := func(list *[]string, m *model.Module, local string) {
		if name := m.Name + "." + local; !slices.Contains(*list, name) {
			*list = append(*list, name)
		}
	}
	for text := range documentsIn(need.Documents) {
		_, root := parse("", text, new(source.Findings))
		if root == nil {
			continue
		}
		name := model.ExpandedName{Space: root.Space, Local: root.Local}
		isStandalone := need.Type+need.Component != "" && name == rxer.Standalone(nil).Name
		if c := index.Element(name); c != nil && !isStandalone {
			add(&names.Components, c.Module, c.Identifier)
		}
		for _, d := range index.TypesNamedIn(root) {
			add(&names.Types, d.Module, d.Name)
		}
	}
}

// typeNamed finds a type once, since each of many documents asks. It is nil after an error.
func (s *Schema) typeNamed(name string, findings *source.Findings) model.Type {
	if s.types[name] == nil {
		s.types[name] = s.spec.Type(name, findings)
	}
	return s.types[name]
}

func (f files) schemaOf(spec *build.Spec, need Need) (*Schema, []diag.Diagnostic) {
	findings := slices.Concat(spec.ForUsers(), f.documentErrors(spec), f.omissions(spec))
	if need.ForXML {
		breaches := rules.EncodingBreaches(spec.Modules, spec.Breaches)
		findings = append(findings, slices.DeleteFunc(breaches, build.IsForAuthors)...)
	}
	if diag.HasErrors(findings) {
		return nil, spec.Relocated(findings)
	}
	index := rxer.NewSchema(spec.Modules)
	index.Prefer(spec.IsPreferred)
	if need.ForXML {
		index.Markup = resolve.Markup()
	}
	return &Schema{spec, index, map[string]model.Type{}}, spec.Relocated(findings)
}
