package build

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/syntax/kinds"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// uses gives, for each imported name that a module uses, the numbers of actual parameters that it gives it.
// Only the resolver can tell those from other braces after a name, so one count that is right is enough.
type uses map[string][]int

func (l *library) usesIn(m *load.Module) uses {
	if l.uses[m] == nil {
		l.uses[m] = findUses(m, l.names.of(m).imports)
	}
	return l.uses[m]
}

func findUses(m *load.Module, imported map[string][]*ast.Import) uses {
	type bracket struct {
		name   string // that it follows, if it is a brace after an imported one
		commas int
	}
	found := uses{}
	note := func(name string, count int) {
		if name != "" && !slices.Contains(found[name], count) {
			found[name] = append(found[name], count)
		}
	}
	imports := m.Syntax.Imports
	if imports == nil {
		return found
	}
	var open []bracket
	var name string
	body := m.File.Source.Between(int(imports[len(imports)-1].End), int(m.Syntax.End))
	for t := range lex.Tokens(body.Written()) {
		if t.Text != "{" {
			note(name, 0)
			name = ""
		}
		switch innermost := len(open) - 1; {
		case t.Text == "{" || t.Text == "(" || t.Text == "[":
			open = append(open, bracket{name: name})
			name = ""
		case imported[t.Text] != nil:
			name = t.Text
		case innermost < 0:
		case t.Text == ",":
			open[innermost].commas++
		case t.Text == "}" || t.Text == ")" || t.Text == "]":
			note(open[innermost].name, open[innermost].commas+1)
			open = open[:innermost]
		}
	}
	return found
}

// fitsEveryName reports whether a module offers each name of the import, with as many parameters as it is given.
func (r *request) fitsEveryName(m *load.Module) bool {
	return !slices.ContainsFunc(r.symbols(), func(symbol ast.Name) bool {
		return !r.names.of(m).offers(symbol.Text) || !r.hasFitting(m, symbol.Text, nil)
	})
}

// fitsUsedNames reports whether the importer can be translated with a module.
func (r *request) fitsUsedNames(m *load.Module) bool {
	return !slices.ContainsFunc(r.symbols(), func(symbol ast.Name) bool {
		return r.usesIn(r.from)[symbol.Text] != nil && !r.hasFitting(m, symbol.Text, nil)
	})
}

// hasFitting looks for a definition that suits the uses of a name, also through the imports of a module.
// The way holds the modules that pass the name on.
func (r *request) hasFitting(m *load.Module, name string, way []*load.Module) bool {
	names := r.names.of(m)
	if kinds.IsRedefinable(name) {
		return true
	}
	if own := names.assignments[name]; own != nil {
		counts := r.usesIn(r.from)[name]
		// A syntax error hides the parameters.
		return counts == nil || own[0].Body == nil || slices.Contains(counts, len(own[0].Parameters))
	}
	r.dependsOnImporter = r.dependsOnImporter || names.imports[name] != nil
	const longestWay = 8 // each step may have several editions to try
	if names.imports[name] == nil || m == r.from || slices.Contains(way, m) {
		return false
	}
	sources := r.set.Find(m, names.imports[name][0].Module.Text)
	return sources == nil || len(way) == longestWay || slices.ContainsFunc(sources, func(source *load.Module) bool {
		return r.hasFitting(source, name, append(way, m))
	})
}

// withIdentifier finds a module that has the name of an import and the identifier that it asks for, or gives nil.
func (l *library) withIdentifier(from *load.Module, i *ast.Import, wanted string) *load.Module {
	for ring := range l.set.Rings(from, i.Module.Text) {
		for _, m := range ring {
			if satisfies(l.identifierOf(m), wanted, i.Selection) {
				return m
			}
		}
	}
	return nil
}
