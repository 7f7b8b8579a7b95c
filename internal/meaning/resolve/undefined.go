package resolve

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
)

func (r *resolver) undefined(s *scope, m *module, ref *ast.Reference) *entity {
	name := ref.Name.Text
	for _, i := range m.Syntax.Imports {
		// ASN.X imports whole modules, so notation in an annotation can name anything in them.
		if i.Document != nil && r.link(m, i).defined[name] != nil {
			return r.link(m, i).defined[name]
		}
	}
	switch {
	case m != s.module:
		r.suggest(r.lackf(s, ref.Name, Lack{name, m.Loc}, "%s", NotDefinedIn(&m.Module, name)), m, name)
	case m.imports[name] != nil && !s.isTrial():
		// One error at the import serves for all uses.
		i := m.imports[name][0]
		from := r.link(m, i)
		at := slices.IndexFunc(i.Symbols, func(symbol ast.Name) bool { return symbol.Text == name })
		r.giveUp(s, ref, Dependency{What: name + ", whose import has an error", At: m.scope.at(i.Symbols[at])})
		f := r.lackf(m.scope, i.Symbols[at], Lack{name, from.Loc}, "%s", NotDefinedIn(&from.Module, name))
		r.suggest(f, from, name)
	default:
		f := r.lackf(s, ref.Name, Lack{name, m.Loc}, "%s is neither defined nor imported", name)
		r.suggest(f, m, name)
		noteEndedComment(f, s.at(ref.Name))
	}
	return nil
}

// NotDefinedIn is the message for a name that is asked of a module which lacks it.
func NotDefinedIn(m *model.Module, name string) string { return m.Name + " does not define " + name }

// suggest offers the nearest name of a module, and shows its definition: the slip may be there.
func (r *resolver) suggest(f source.Finding, m *module, name string) {
	meant := source.Nearest(name, r.nearMisses(m.visibleNames))
	switch e := m.defined[meant]; {
	case e != nil:
		f.Also(e.Loc, "did you mean %s?", meant)
	case m.imports[meant] != nil:
		symbols := m.imports[meant][0].Symbols
		at := slices.IndexFunc(symbols, func(symbol ast.Name) bool { return symbol.Text == meant })
		f.Also(m.scope.at(symbols[at]), "did you mean %s?", meant)
	case meant != "":
		f.Hint("did you mean %s?", meant)
	}
}

// noteEndedComment shows a comment that ends on the line of a name and before it, since the name may be its prose.
func noteEndedComment(f source.Finding, name model.Loc) {
	const longestComment = 1000
	start := max(int(name.Line().Start), int(name.Start)-longestComment)
	before := name.File.Between(start, int(name.Start)).Written()
	if end := strings.LastIndex(before, "--"); end > strings.Index(before, "--") {
		at := start + end
		f.Also(name.File.Between(at, at+len("--")),
			`this second "--" ends a comment, so what follows it is read as ASN.1`)
	}
}
