package resolve

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/builtin"
	"github.com/asnx/asnx/internal/syntax/kinds"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// Importer finds modules.
type Importer interface {
	// Import is also given an import that is made up for "Module.name".
	Import(from *load.Module, i *ast.Import) Link
}

// Link is the module of an import, or nil, with what there is to say about that choice.
type Link struct {
	Module             *load.Module
	Findings, Breaches []diag.Diagnostic
	// IsByIdentifier is set if the identifier of the import had a say. The modules that it is built from are then in
	// use.
	IsByIdentifier bool
}

// Import is a list of imports that has been resolved.
type Import struct {
	Syntax   *ast.Import
	From, To *model.Module
	// Identifier is the one that it asks for. It is empty if there is none, or if that cannot be evaluated.
	Identifier string
}

type missingKey struct{ home, name string }

// link finds the module of an import. One that is nowhere is stood in for by a module of bare names.
func (r *resolver) link(m *module, i *ast.Import) *module {
	if to := m.links[i]; to != nil {
		return to
	}
	found := r.Importer.Import(m.parsed, i)
	r.findings = append(r.findings, found.Findings...)
	r.breaches = append(r.breaches, found.Breaches...)
	var to *module
	switch {
	case found.Module != nil:
		to = r.module(found.Module)
	case i.Module.Text == builtin.BasicName:
		to = r.builtinBasic()
	default:
		to = r.standIn(m, i)
	}
	m.links[i] = to
	if found.IsByIdentifier {
		r.importIdentifier(m, i)
	}
	m.Uses = append(m.Uses, &to.Module)
	r.use(to)
	return to
}

// importIdentifier is empty if it cannot be evaluated, since an import works without it.
func (r *resolver) importIdentifier(m *module, i *ast.Import) string {
	if i.Identifier == nil {
		return ""
	}
	text, _ := model.TextOf(r.final(r.value(m.scope.onTrial(), i.Identifier, r.builtin(ast.OID))))
	return text
}

func (r *resolver) standIn(m *module, i *ast.Import) *module {
	key := missingKey{m.Home, i.Module.Text}
	stub := r.missing[key]
	if stub == nil {
		stub = &module{
			Module: model.Module{
				Syntax: &ast.Module{}, Name: lex.Respell(lex.Capitalize(i.Module.Text)), Missing: true, Home: m.Home,
				Tagging: m.Tagging, Names: map[string]*model.Definition{},
			},
			defined: map[string]*entity{},
		}
		if i.Document != nil {
			stub.Namespace = i.Document.Namespace
			stub.SchemaIdentity = i.Document.SchemaIdentity
		}
		r.missing[key] = stub
	}
	r.later(nil, func() {
		if stub.Identifier == "" {
			stub.Identifier = r.importIdentifier(m, i)
		}
	})
	r.warnf(m.scope, i.Module, diagcode.MissingModule,
		"%s was not found, so its names are taken on trust", describeImport(i)).
		Absent(stub.Name).Hint("name its file too, or its folder with -I")
	return stub
}

func describeImport(i *ast.Import) string {
	if i.Module.Text == "" {
		return "the imported module"
	}
	return "the module " + i.Module.Text
}

// offered is what a name means to importers of a module: its own definition, or the one that it imports.
func (r *resolver) offered(m *module, name string) (e *entity, ambiguous bool) {
	e = m.defined[name]
	if e != nil {
		return e, false
	}
	if m.Missing {
		e = r.register(&entity{
			Definition: model.Definition{Name: lex.Respell(name), Module: &m.Module}, headState: done,
			bodyState: done, kindState: done,
		})
		m.defined[name] = e
		m.Names[e.Name] = &e.Definition
		return e, false
	}
	e = m.imported[name]
	if e != nil || m.searching[name] {
		return e, false
	}
	m.searching[name] = true
	defer delete(m.searching, name)
	for _, i := range m.imports[name] {
		from := r.link(m, i)
		other, unclear := r.offered(from, name)
		if other == nil && from.Syntax.Incomplete {
			other = r.broken()
		}
		if unclear || (e != nil && other != nil && other != e) {
			return nil, true
		}
		if other != nil {
			e = other
		}
	}
	if e != nil {
		m.imported[name] = e
	}
	return e, false
}

func (r *resolver) checkImportsAndExports(m *module) {
	first := map[*module]*ast.Import{}
	for _, i := range m.Syntax.Imports {
		from := r.link(m, i)
		r.checkImportIdentifier(m, i)
		if first[from] == nil {
			first[from] = i
		} else if i.Document == nil {
			r.advise(m.scope, i.Module, diagcode.RepeatedImport, "%s has a list of imports already", from.Name).
				Also(m.scope.at(first[from].Module), "put the names into this one")
		}
		for _, symbol := range i.Symbols {
			r.checkImport(m, from, symbol)
		}
		r.imports = append(r.imports, Import{i, &m.Module, &from.Module, r.importIdentifier(m, i)})
	}
	if m.Syntax.Exports != nil && !m.Syntax.Incomplete {
		for _, symbol := range m.Syntax.Exports.Symbols {
			if m.defined[symbol.Text] == nil && m.imports[symbol.Text] == nil && ast.BuiltinNamed(symbol.Text) == 0 {
				r.breachf(m.scope, symbol, diagcode.Undefined,
					"%s is exported but neither defined nor imported", symbol.Text).
					Suggest(symbol.Text, r.nearMisses(m.visibleNames))
			}
		}
	}
}

// checkImportIdentifier reports what keeps an identifier from being evaluated, though the import works without it.
func (r *resolver) checkImportIdentifier(m *module, i *ast.Import) {
	if i.Identifier == nil {
		return
	}
	tried := m.scope.onTrial()
	tried.trial.errors = new(source.Findings)
	r.value(tried, i.Identifier, r.builtin(ast.OID))
	for _, d := range *tried.trial.errors {
		if d.Severity == diag.Error {
			r.breaches = append(r.breaches, d)
			d.Severity = diag.Warning
		}
		r.findings = append(r.findings, d)
	}
}

func (r *resolver) checkImport(m, from *module, symbol ast.Name) {
	if kinds.IsRedefinable(symbol.Text) {
		r.warnf(m.scope, symbol, diagcode.Redefined,
			"%s is built in and needs no import; the built-in type is used", symbol.Text)
		return
	}
	switch e, ambiguous := r.offered(from, symbol.Text); {
	case from.Syntax.Incomplete:
	case e == nil && !ambiguous:
		f := r.tolerate(m.scope, symbol, diagcode.Undefined, "%s", NotDefinedIn(&from.Module, symbol.Text))
		r.suggest(f, from, symbol.Text)
	case from.exports != nil && !from.exports[symbol.Text]:
		r.tolerate(m.scope, symbol, diagcode.NotExported, "%s does not export %s", from.Name, symbol.Text).
			Also(from.scope.at(from.Syntax.Exports), "add it to this list")
	}
	if own := m.defined[symbol.Text]; own != nil && from == m {
		r.breachf(m.scope, symbol, diagcode.Cycle, "%s is imported from this same module", symbol.Text)
	}
}

// moduleNamed is the module of "Module.name": this one, an imported one, or else one that is found like an import.
func (r *resolver) moduleNamed(s *scope, name ast.Name, identifier ast.Value) *module {
	m := s.module
	if name.Text == m.Syntax.Name.Text {
		return m
	}
	if m.external[name.Text] == nil {
		i := &ast.Import{Span: name.Span, Module: name, Identifier: identifier}
		at := slices.IndexFunc(m.Syntax.Imports, func(i *ast.Import) bool { return i.Module.Text == name.Text })
		if at >= 0 {
			i = m.Syntax.Imports[at]
		}
		m.external[name.Text] = r.link(m, i)
	}
	return m.external[name.Text]
}
