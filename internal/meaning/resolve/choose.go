package resolve

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/natural"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

func (r *resolver) candidates(m *module, i *ast.Import) []*load.Module {
	if i.Document != nil && i.Document.Location != "" {
		found := r.set.At(m.parsed, i.Document.Location)
		at := slices.IndexFunc(found, func(c *load.Module) bool { return c.Syntax.Name.Text == i.Module.Text })
		if at >= 0 {
			return found[at : at+1]
		}
		if len(found) == 1 {
			if i.Module.Text != "" {
				r.warnf(m.scope, i, diagcode.StaleImport,
					"the module at this location is named %s, not %s", found[0].Syntax.Name.Text, i.Module.Text)
			}
			return found
		}
	}
	if i.Module.Text == "" {
		return r.namelessCandidates(m, i)
	}
	if found := r.set.Find(m.parsed, i.Module.Text); found != nil || i.Module.Text == basicName {
		return found
	}
	if found := r.renamedCandidates(m, i); found != nil || i.Document != nil {
		return found
	}
	return r.inOtherCase(m, i)
}

// inOtherCase finds the modules that have all the names of an import, and its name in another letter case.
func (r *resolver) inOtherCase(m *module, i *ast.Import) []*load.Module {
	written := i.Module.Text
	lacksNames := func(c *load.Module) bool { return r.module(c).offers(i.Symbols) < len(i.Symbols) }
	for _, respell := range []func(string) string{lex.Capitalize, strings.ToUpper, lex.Uncapitalize, strings.ToLower} {
		if respell(written) == written {
			continue
		}
		found := slices.Clone(r.set.Find(m.parsed, respell(written)))
		found = slices.DeleteFunc(found, lacksNames)
		if len(found) > 0 {
			return found
		}
	}
	return nil
}

// namelessCandidates finds the named files' modules that have all that an ASN.X import without a name gives.
func (r *resolver) namelessCandidates(m *module, i *ast.Import) (found []*load.Module) {
	identifier := r.importIdentifier(m, i)
	for _, other := range r.used {
		fits := func(wanted, has string) bool { return wanted == "" || wanted == has }
		isDescribed := identifier+i.Document.SchemaIdentity+i.Document.Namespace != ""
		fitsAll := fits(identifier, other.Identifier) && fits(i.Document.SchemaIdentity, other.SchemaIdentity) &&
			fits(i.Document.Namespace, other.Namespace)
		if other.Target && other != m && isDescribed && fitsAll {
			found = append(found, other.parsed)
		}
	}
	return found
}

// satisfies reports whether a module's identifier is one that an import asks for.
func satisfies(identifier, wanted string, selection ast.ImportSelection) bool {
	switch last := strings.LastIndexByte(wanted, '.') + 1; {
	case identifier == wanted:
		return true
	case selection == ast.WithDescendants:
		return strings.HasPrefix(identifier, wanted+".")
	case selection == ast.WithSuccessors && identifier != "" && strings.HasPrefix(identifier, wanted[:last]):
		arc, _, _ := strings.Cut(identifier[last:], ".")
		return scalar.CompareIntegers(arc, wanted[last:]) >= 0
	}
	return false
}

// renamedCandidates finds the modules of other names that have the identifier of an import (X.680 clause 13.16).
// They must offer all its names too, since an identifier is sometimes copied by mistake.
func (r *resolver) renamedCandidates(m *module, i *ast.Import) []*load.Module {
	if i.Identifier == nil || len(i.Symbols) == 0 || m.seeking[i] {
		return nil
	}
	// The identifier may be a value from this very import.
	m.seeking[i] = true
	wanted := r.importIdentifier(m, i)
	delete(m.seeking, i)
	if wanted == "" {
		return nil
	}
	return r.set.FindBy(m.parsed, r.namedWith(wanted), i.Symbols[0].Text, func(c *load.Module) bool {
		other := r.module(c)
		return other != m && other.offers(i.Symbols) == len(i.Symbols) && r.identify(other) == wanted
	})
}

// namedWith lists the modules of the named files that have an identifier.
func (r *resolver) namedWith(identifier string) []*load.Module {
	if r.byIdentifier == nil {
		r.byIdentifier = map[string][]*load.Module{}
		for _, f := range r.set.Files {
			for _, m := range f.Modules {
				own := r.identify(r.module(m))
				r.byIdentifier[own] = append(r.byIdentifier[own], m)
			}
		}
	}
	return r.byIdentifier[identifier]
}

// offers counts the symbols that a module lets others import.
func (m *module) offers(symbols []ast.Name) (n int) {
	for _, symbol := range symbols {
		isExported := m.exports == nil || m.exports[symbol.Text]
		if (isExported && m.scope.knows(symbol.Text)) || isRedefinable(symbol.Text) {
			n++
		}
	}
	return n
}

// choose picks among equally near modules. Each test narrows them down, unless it would leave none.
func (r *resolver) choose(m *module, i *ast.Import, candidates []*load.Module) *module {
	narrow := func(passes func(*load.Module) bool) {
		if len(candidates) > 1 {
			kept := slices.DeleteFunc(slices.Clone(candidates), func(c *load.Module) bool { return !passes(c) })
			if len(kept) > 0 {
				candidates = kept
			}
		}
	}
	if len(candidates) == 1 {
		return r.module(candidates[0])
	}
	if wanted := r.importIdentifier(m, i); wanted != "" {
		narrow(func(c *load.Module) bool { return satisfies(r.identifierOf(c), wanted, i.Selection) })
		narrow(func(c *load.Module) bool { return r.identifierOf(c) == wanted })
	}
	if i.Document != nil {
		narrow(func(c *load.Module) bool { return schemaIdentityOf(c) == i.Document.SchemaIdentity })
		narrow(func(c *load.Module) bool { return slices.Contains(m.Uses, &r.module(c).Module) })
	}
	candidates = load.Closest(m.parsed, candidates)
	symbols := m.symbolsLike(i)
	most := 0
	for _, c := range candidates {
		most = max(most, r.module(c).offers(symbols))
	}
	narrow(func(c *load.Module) bool { return r.module(c).offers(symbols) == most })
	narrow(r.set.IsPreferred)
	if !r.areCopies(candidates) {
		narrow(r.isSound)
	}
	candidates = slices.SortedStableFunc(slices.Values(candidates), func(a, b *load.Module) int {
		return natural.Compare(a.File.Path, b.File.Path)
	})
	chosen := candidates[len(candidates)-1]
	if !r.areCopies(candidates) {
		r.reportTie(m, i, candidates)
	}
	return r.module(chosen)
}

// identifierOf spares each probe from declaring the names of every edition that an earlier one has passed over.
func (r *resolver) identifierOf(m *load.Module) string {
	identifier, isKnown := r.identifiers[m]
	if !isKnown || !r.isProbe {
		identifier = r.identify(r.module(m))
	}
	// An identifier is also empty while it is being worked out.
	if identifier != "" {
		r.identifiers[m] = identifier
	}
	return identifier
}

func schemaIdentityOf(m *load.Module) string {
	if m.Syntax.RXER != nil {
		if literal, ok := m.Syntax.RXER.SchemaIdentity.(*ast.Literal); ok {
			return literal.Text
		}
	}
	return ""
}

// symbolsLike gives the symbols of all the lists that name a module just as one does, so that they agree on it.
func (m *module) symbolsLike(i *ast.Import) (symbols []ast.Name) {
	identifier := func(i *ast.Import) string {
		if i.Identifier == nil {
			return ""
		}
		return m.scope.at(i.Identifier).Written()
	}
	for _, other := range m.Syntax.Imports {
		if other.Module.Text == i.Module.Text && identifier(other) == identifier(i) {
			symbols = append(symbols, other.Symbols...)
		}
	}
	return symbols
}

// isSound reports whether a module translates. A probe does not start another, and goes by syntax errors alone.
func (r *resolver) isSound(m *load.Module) bool {
	if flawsOf(m.File)[m] != nil {
		return false
	}
	if r.isProbe || r.readsASNX() {
		return true
	}
	if _, known := r.sound[m]; !known {
		r.sound[m] = !slices.ContainsFunc(r.probe(m).gaps, func(g *gap) bool { return g.owner.Target })
	}
	return r.sound[m]
}

// areCopies reports whether modules differ only in comments and layout.
func (r *resolver) areCopies(modules []*load.Module) bool {
	fingerprint := func(m *load.Module) string {
		if r.fingerprints[m] == "" {
			r.fingerprints[m] = lex.Fingerprint(m.File.Source.At(m.Syntax).Written())
		}
		return r.fingerprints[m]
	}
	return !slices.ContainsFunc(modules[1:], func(m *load.Module) bool {
		return fingerprint(m) != fingerprint(modules[0])
	})
}

// reportTie takes the candidates in order, the one that is used last.
func (r *resolver) reportTie(m *module, i *ast.Import, candidates []*load.Module) {
	used := candidates[len(candidates)-1]
	f := r.tolerate(m.scope, i.Module, diagcode.Ambiguous,
		"%d modules named %s fit equally well; the one in %s is used",
		len(candidates), used.Syntax.Name.Text, used.File.Source.Name)
	for _, c := range candidates[:len(candidates)-1] {
		f.Also(c.File.Source.At(c.Syntax.Name), "another is here")
	}
	f.Hint("choose with --prefer PATTERN, or give the import the object identifier of the one that is meant")
}
