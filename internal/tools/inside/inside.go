// Package inside has the entry points of the command show.
package inside

import (
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/usage"
	"github.com/asnx/asnx/internal/tools/tree"
)

// Show gives the tree of a type, whose name may have "Module." before it and ".component" after it.
// The result is nil after an error.
func Show(config load.Config, name string, options tree.Options) ([]byte, []diag.Diagnostic) {
	spec, found, t, findings := typeNamed(config, name)
	if t == nil {
		return nil, spec.Relocated(findings)
	}
	text := tree.Tree(found.Text, t, found.Steps, options, &findings)
	return text, spec.Relocated(findings)
}

// typeNamed builds only what a type needs. The type is nil after an error.
func typeNamed(config load.Config, text string) (*build.Spec, *build.Name, model.Type, source.Findings) {
	config.Format = load.ASN1
	spec, name, t := build.ForType(load.Load(config), text, nil)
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
	for _, d := range usage.Unused(spec.Targets) {
		text = append(text, d.Module.Name+"."+d.Name+"\n"...)
	}
	return text, spec.Relocated(findings)
}
