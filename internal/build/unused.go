package build

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/parallel"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/syntax/kinds"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// unusedImports warns of the names that some modules import in vain.
func unusedImports(modules []*load.Module) []diag.Diagnostic {
	warnings := make([][]diag.Diagnostic, len(modules))
	parallel.Each(len(modules), func(i int) { warnings[i] = unusedImportsOf(modules[i]) })
	return slices.Concat(warnings...)
}

// unusedImportsOf goes by the words of the module, because braces under an unknown governor are never read.
func unusedImportsOf(m *load.Module) (warnings source.Findings) {
	if m.Syntax.Incomplete {
		return nil
	}
	unused := map[string]ast.Name{}
	listed := map[int32]bool{}
	for _, i := range m.Syntax.Imports {
		for _, symbol := range i.Symbols {
			listed[symbol.Start] = true
			if !kinds.IsRedefinable(symbol.Text) {
				unused[symbol.Text] = symbol
			}
		}
		listed[i.Module.Start] = true
	}
	if m.Syntax.Exports != nil {
		for _, symbol := range m.Syntax.Exports.Symbols {
			delete(unused, symbol.Text)
		}
	}
	for t := range lex.Tokens(m.File.Source.At(m.Syntax).Written()) {
		if len(unused) == 0 {
			return nil
		}
		if _, isUnused := unused[t.Text]; isUnused && !listed[m.Syntax.Start+t.Start] {
			delete(unused, t.Text)
		}
	}
	for _, symbol := range unused {
		warnings.Warnf(m.File.Source.At(symbol), diagcode.UnusedImport, "%s is imported but not used", symbol.Text)
	}
	return warnings
}
