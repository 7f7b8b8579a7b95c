package reverse

import (
	"path"
	"testing/fstest"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/parser"
)

// requireTranslatable refuses ASN.X that says what no ASN.1 can, such as a value of a component that is repeated.
// The files are those of the modules, in order.
func requireTranslatable(modules []*model.Module, files []File, findings *source.Findings) {
	written := fstest.MapFS{}
	byPath := map[string]*model.Module{}
	var paths []string
	for i, f := range files {
		name := path.Join("asn1", f.Path)
		written[name] = &fstest.MapFile{Data: f.Data}
		byPath[name] = modules[i]
		paths = append(paths, name)
	}
	set := load.Load(load.Config{FS: written, Paths: paths, Format: load.Plain(parser.ParseString)})
	for _, d := range source.Finish(build.Build(set, build.Options{}).Findings) {
		m := byPath[d.Place.File]
		// A module that is only imported has not been written.
		if d.Severity != diag.Error || d.Code == diagcode.MissingModule || m == nil {
			continue
		}
		delete(byPath, d.Place.File)
		findings.Errorf(m.Loc, diagcode.Structure, "%s has no ASN.1 form: %s", m.Name, d.Message).
			Hint("it would be written as: %s", source.Excerpt(d.Place.Text))
	}
}
