package build

import (
	"fmt"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/input/load"
)

// question is equal for imports that are sure to get the same of many editions. Without it, each of many importers
// would weigh each edition.
type question struct {
	name, identifier string
	selection        ast.ImportSelection
	symbols          string // with their numbers of parameters
	viewpoint        load.Viewpoint
}

// answer is the module that an import gets, with the tie that it is taken from, if any.
type answer struct {
	module         *load.Module
	tie            tie
	isByIdentifier bool
}

// amongMany is byName, and remembers its answer where there are many editions.
func (r *request) amongMany() *load.Module {
	name := r.syntax.Module.Text
	viewpoint, isCommon := r.set.ViewpointOf(r.from, name, mostTied)
	if !isCommon || r.syntax.Document != nil {
		return r.byName()
	}
	q := question{name: name, selection: r.syntax.Selection, symbols: r.signature(), viewpoint: viewpoint}
	if r.syntax.Identifier != nil {
		q.identifier = r.evaluate()
	}
	if known, isKnown := r.answers[q]; isKnown {
		r.tie = known.tie
		r.isByIdentifier = known.isByIdentifier
		return known.module
	}
	found := r.byName()
	if !r.dependsOnImporter {
		r.answers[q] = answer{found, r.tie, r.isByIdentifier}
	}
	return found
}

func (r *request) signature() string {
	var text []byte
	for _, symbols := range [][]ast.Name{r.syntax.Symbols, r.symbols()} {
		for _, symbol := range symbols {
			text = fmt.Append(text, symbol.Text, r.usesIn(r.from)[symbol.Text])
		}
		text = append(text, ';')
	}
	return string(text)
}
