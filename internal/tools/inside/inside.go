// Package inside has the entry points of the commands that look at one type of a specification: show and sample.
package inside

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/internal/tools/message"
	"github.com/asnx/asnx/internal/tools/outline"
	"github.com/asnx/asnx/internal/tools/sample"
)

// Show gives the tree of a type, whose name may have "Module." before it and ".component" after it.
// The result is nil after an error.
func Show(config load.Config, name string, options outline.Options) ([]byte, []diag.Diagnostic) {
	config.Format = load.ASN1
	set := load.Load(config)
	root, steps := splitName(set, name)
	_, t, findings := typeNamed(set, root)
	if t == nil {
		return nil, findings
	}
	return outline.Tree(root, t, steps, options, &findings), findings
}

// splitName tells the name of a definition, with any module, from the steps after it.
func splitName(set *load.Set, name string) (root string, steps []string) {
	steps = strings.Split(name, ".")
	isModule := func(m *load.Module) bool { return lex.ModuleName(m.Syntax.Name.Text) == steps[0] }
	hasModule := slices.ContainsFunc(set.Files, func(f *load.File) bool {
		return slices.ContainsFunc(f.Modules, isModule)
	})
	if len(steps) > 1 && lex.IsUpper(steps[1]) && hasModule {
		return steps[0] + "." + steps[1], steps[2:]
	}
	return steps[0], steps[1:]
}

// typeNamed resolves only what a type needs. The type is nil after an error.
func typeNamed(set *load.Set, name string) (*resolve.Spec, model.Type, source.Findings) {
	spec := resolve.Resolve(set, resolve.Options{Roots: []string{name}})
	findings := source.Findings(spec.ForUsers())
	if diag.HasErrors(findings) {
		return spec, nil, findings
	}
	if component, ok := spec.Roots[0].(*model.Component); ok {
		return spec, component.Type, findings
	}
	d := spec.Roots[0].(*model.Definition)
	if !d.Kind.IsType() {
		findings.Errorf(d.Loc, diagcode.WrongKind, "%s is %s, not a type", d.Name, d.Kind)
		return spec, nil, findings
	}
	return spec, &model.Ref{Loc: d.Loc, Def: d}, findings
}

// Unused lists the types that nothing else uses. An error in the modules may hide a use, so it is a warning here.
func Unused(config load.Config) ([]byte, []diag.Diagnostic) {
	config.Format = load.ASN1
	spec := resolve.Resolve(load.Load(config), resolve.Options{Complete: true})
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
	return text, findings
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
	config.Format = load.ASN1
	spec, t, findings := typeNamed(load.Load(config), name)
	if t == nil {
		return nil, findings
	}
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
	document, found := schema.EncodeValue(name, t, v)
	return document, append(findings, found...)
}
