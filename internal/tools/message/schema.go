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
	"github.com/asnx/asnx/internal/tools/notation"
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
	files := notation.Load(config)
	wanted := newPart(files, need)
	if need.PrefersAll {
		schema, findings := schemaOf(files, wanted.all(), need)
		if schema != nil && files.Omissions(wanted.all()) == nil {
			return schema, findings
		}
		wanted.addMentions(need)
		if need.Type+need.Value == "" && wanted.Components == nil {
			return schema, findings
		}
	}
	return schemaOf(files, wanted.build(), need)
}

// typeNamed finds a type once, since each of many documents asks. It is nil after an error.
func (s *Schema) typeNamed(name string, findings *source.Findings) model.Type {
	if s.types[name] == nil {
		s.types[name] = s.spec.Type(name, findings)
	}
	return s.types[name]
}

func schemaOf(f notation.Files, spec *build.Spec, need Need) (*Schema, []diag.Diagnostic) {
	findings := f.Findings(spec)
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
