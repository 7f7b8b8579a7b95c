package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/input/load"
)

// Identifiers evaluates the object identifiers of modules and of imports, for an Importer to choose by.
// It reports nothing, and gives an empty identifier where there is none or it has an error.
type Identifiers struct{ r *resolver }

// NewIdentifiers takes the Importer for the values that identifiers are built from.
func NewIdentifiers(config Config) Identifiers { return Identifiers{newResolver(config)} }

// OfModule gives the identifier that a module has.
func (x Identifiers) OfModule(m *load.Module) string {
	// Nearly every identifier names no definition, and the header alone spares declaring them all.
	header := &load.Module{File: m.File, Syntax: &ast.Module{Name: m.Syntax.Name, Identifier: m.Syntax.Identifier}}
	if identifier := x.r.identify(x.r.module(header)); identifier != "" || m.Syntax.Identifier == nil {
		return identifier
	}
	return x.r.identify(x.r.module(m))
}

// OfImport gives the identifier that an import asks for.
func (x Identifiers) OfImport(from *load.Module, i *ast.Import) string {
	if i.Identifier == nil {
		return ""
	}
	return x.r.importIdentifier(x.r.module(from), i)
}
