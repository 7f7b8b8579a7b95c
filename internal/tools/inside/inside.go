// Package inside has the entry points of the commands that look at one type of a specification: show and sample.
package inside

import (
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/message"
	"github.com/asnx/asnx/internal/tools/outline"
	"github.com/asnx/asnx/internal/tools/sample"
)

// Show gives the tree of a type, whose name may have "Module." before it and ".component" after it.
// The result is nil after an error.
func Show(config load.Config, name string, options outline.Options) ([]byte, []diag.Diagnostic) {
	spec, found, t, findings := typeNamed(config, name)
	if t == nil {
		return nil, spec.Relocated(findings)
	}
	tree := outline.Tree(found.Text, t, found.Steps, options, &findings)
	return tree, spec.Relocated(findings)
}

// typeNamed builds only what a type needs. The type is nil after an error.
func typeNamed(config load.Config, text string) (*build.Spec, *build.Name, model.Type, source.Findings) {
	config.Format = load.ASN1
	spec, name, t := build.ForType(load.Load(config), text)
	return spec, name, t, spec.ForUsers()
}

// Unused lists the types that nothing else uses. An error in the modules may hide a use, so it is a warning here.
func Unused(config load.Config) ([]byte, []diag.Diagnostic) {
	config.Format = load.ASN1
	spec := build.Build(load.Load(config), build.Options{Complete: true})
	findings := spec.ForUsers()
	for i, d := range findings {
		if d.Code != diagcode.Unreadable && spec.Targets != nil {
			findings[i].Severity = diag.Warning
		}
	}
	var text []byte
	for _, name := range outline.Unused(spec.Targets) {
		text = append(text, name+"\n"...)
	}
	return text, spec.Relocated(findings)
}

// SampleOptions says which sample is wanted.
type SampleOptions struct {
	// Full asks for every optional part, and not for the least value.
	Full bool
	// RXER asks for a standalone document, and not for ASN.1 value notation.
	RXER bool
}

// Sample gives a valid value of a type, or nil after an error.
func Sample(config load.Config, name string, options SampleOptions) ([]byte, []diag.Diagnostic) {
	spec, found, t, findings := typeNamed(config, name)
	if t != nil {
		t = found.Follow(t, &findings)
	}
	if t == nil {
		return nil, spec.Relocated(findings)
	}
	result, findings := sampleOf(spec, name, t, options, findings)
	return result, spec.Relocated(findings)
}

func sampleOf(
	spec *build.Spec, name string, t model.Type, options SampleOptions, findings source.Findings,
) ([]byte, []diag.Diagnostic) {
	v := sample.Of(name, t, options.Full, &findings)
	switch {
	case v == nil:
		return nil, findings
	case !options.RXER:
		return []byte(asn1write.Value(v) + "\n"), findings
	}
	schema, breaches := message.For(spec)
	if schema == nil {
		return nil, breaches
	}
	document, more := schema.EncodeValue(name, t, v)
	return document, append(findings, more...)
}
