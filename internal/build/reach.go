package build

import (
	"cmp"
	"iter"
	"maps"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// reach is the text that some roots may lead to, found by spelling alone. It says which modules to resolve, and which
// warnings to show. It has more than the roots need written: a constant that gives the number of a tag, say.
type reach struct {
	importer *importer
	// units holds assignments, top-level components and lists of imports.
	units map[ast.Node]bool
	words map[word]bool
	homes map[*load.Module]bool
}

// word is a name as one module knows it.
type word struct {
	module *load.Module
	text   string
}

func newReach(x *importer) *reach {
	return &reach{importer: x, units: map[ast.Node]bool{}, words: map[word]bool{}, homes: map[*load.Module]bool{}}
}

// modules lists those within reach, in the order of their files.
func (r *reach) modules() []*load.Module {
	return slices.SortedFunc(maps.Keys(r.homes), func(a, b *load.Module) int {
		return cmp.Or(cmp.Compare(a.File.Path, b.File.Path), cmp.Compare(a.Syntax.Start, b.Syntax.Start))
	})
}

// addUnit takes in an assignment or a top-level component, and all that it leads to.
func (r *reach) addUnit(m *load.Module, unit ast.Node) {
	queue := r.enter(m, unit)
	for len(queue) > 0 {
		w := queue[len(queue)-1]
		queue = queue[:len(queue)-1]
		names := r.importer.names.of(w.module)
		for _, a := range names.assignments[w.text] {
			queue = append(queue, r.enter(w.module, a)...)
		}
		for _, i := range names.imports[w.text] {
			r.units[i] = true
			if from := r.importer.Import(w.module, i).Module; from != nil && r.isNew(word{from, w.text}) {
				queue = append(queue, word{from, w.text})
			}
		}
	}
}

// enter gives the new words of a unit.
func (r *reach) enter(m *load.Module, unit ast.Node) (found []word) {
	if r.units[unit] {
		return nil
	}
	r.units[unit] = true
	r.homes[m] = true
	for w := range r.importer.words(m, m.File.Source.At(unit)) {
		if r.isNew(w) {
			found = append(found, w)
		}
	}
	return found
}

func (r *reach) isNew(w word) bool {
	wasKnown := r.words[w]
	r.words[w] = true
	return !wasKnown
}

// words yields the names in some text of a module. That of "Module.name" is a word of the other module too.
func (x *importer) words(m *load.Module, text model.Loc) iter.Seq[word] {
	return func(yield func(word) bool) {
		var qualifier, previous lex.Token
		for t := range lex.Tokens(text.Written()) {
			if t.IsName() && !yield(word{m, t.Text}) {
				return
			}
			if t.IsName() && previous.Text == "." && qualifier.Kind == lex.Upper {
				if other := x.importedAs(m, qualifier.Text); other != nil && !yield(word{other, t.Text}) {
					return
				}
			}
			qualifier = previous
			previous = t
		}
	}
}

// importedAs gives the module that the IMPORTS of another have under a name, or nil.
func (x *importer) importedAs(from *load.Module, name string) *load.Module {
	for _, i := range from.Syntax.Imports {
		if i.Module.Text == name {
			return x.Import(from, i).Module
		}
	}
	return nil
}

// definition follows imports to the assignment of a word. Both results are nil if it has none that is at hand.
func (x *importer) definition(w word) (*load.Module, *ast.Assignment) {
	seen := map[*load.Module]bool{}
	for m := w.module; m != nil && !seen[m]; {
		seen[m] = true
		names := x.names.of(m)
		if own := names.assignments[w.text]; own != nil {
			return m, own[0]
		}
		if names.imports[w.text] == nil {
			break
		}
		m = x.Import(m, names.imports[w.text][0]).Module
	}
	return nil, nil
}
