package build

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

// shortlist is the modules that an import may still get.
type shortlist []*load.Module

// narrow keeps those that pass a test, unless that would leave none.
func (s *shortlist) narrow(passes func(*load.Module) bool) {
	if len(*s) < 2 {
		return
	}
	if kept := load.Filter(*s, passes); kept != nil {
		*s = kept
	}
}

// choose picks among equally near modules.
func (r *request) choose(candidates shortlist) *load.Module {
	if len(candidates) == 1 {
		return candidates[0]
	}
	r.narrowByIdentity(&candidates)
	candidates = load.Closest(r.from, candidates)
	symbols := r.symbols()
	offered := func(c *load.Module) (n int) {
		for _, symbol := range symbols {
			if r.names.of(c).offers(symbol.Text) {
				n++
			}
		}
		return n
	}
	most := 0
	for _, c := range candidates {
		most = max(most, offered(c))
	}
	candidates.narrow(func(c *load.Module) bool { return offered(c) == most })
	candidates.narrow(r.set.IsPreferred)
	if !r.areCopies(candidates) {
		candidates.narrow(r.isSound)
	}
	candidates = slices.SortedStableFunc(slices.Values(candidates), func(a, b *load.Module) int {
		return natural.Compare(a.File.Path, b.File.Path)
	})
	if !r.areCopies(candidates) {
		r.reportTie(candidates)
	}
	return candidates[len(candidates)-1]
}

func (r *request) narrowByIdentity(candidates *shortlist) {
	i := r.syntax
	if r.wanted() != "" {
		candidates.narrow(func(c *load.Module) bool { return satisfies(r.identifierOf(c), r.wanted(), i.Selection) })
		candidates.narrow(func(c *load.Module) bool { return r.identifierOf(c) == r.wanted() })
	}
	if i.Document == nil {
		return
	}
	candidates.narrow(func(c *load.Module) bool {
		identity, _ := identityOf(c)
		return identity == i.Document.SchemaIdentity
	})
	// The module of an expansion has no location, so it is the one that an import element leads to.
	candidates.narrow(func(c *load.Module) bool {
		return slices.ContainsFunc(r.from.Syntax.Imports, func(other *ast.Import) bool {
			isLocated := other.Document.Location != "" && i.Document.Location == ""
			return isLocated && r.Import(r.from, other).Module == c
		})
	})
}

// symbols gives those of all the lists that name a module just as this one does, so that they agree on it.
func (r *request) symbols() (symbols []ast.Name) {
	identifier := func(i *ast.Import) string {
		if i.Identifier == nil {
			return ""
		}
		return r.at(i.Identifier).Written()
	}
	for _, other := range r.from.Syntax.Imports {
		if other.Module.Text == r.syntax.Module.Text && identifier(other) == identifier(r.syntax) {
			symbols = append(symbols, other.Symbols...)
		}
	}
	return symbols
}

// areCopies reports whether modules differ only in comments and layout.
func (l *library) areCopies(modules []*load.Module) bool {
	fingerprint := func(m *load.Module) string {
		if l.fingerprints[m] == "" {
			l.fingerprints[m] = lex.Fingerprint(m.File.Source.At(m.Syntax).Written())
		}
		return l.fingerprints[m]
	}
	return !slices.ContainsFunc(modules[1:], func(m *load.Module) bool {
		return fingerprint(m) != fingerprint(modules[0])
	})
}

// reportTie takes the candidates in order, the one that is used last.
func (r *request) reportTie(candidates []*load.Module) {
	const format = "%d modules named %s fit equally well; the one in %s is used"
	used := candidates[len(candidates)-1]
	at := r.at(r.syntax.Module)
	operands := []any{len(candidates), used.Syntax.Name.Text, used.File.Source.Name}
	f := r.findings.Warnf(at, diagcode.Ambiguous, format, operands...).
		And(r.breaches.Errorf(at, diagcode.Ambiguous, format, operands...))
	for _, c := range candidates[:len(candidates)-1] {
		f.Also(nameOf(c), "another is here")
	}
	f.Hint("choose with --prefer PATTERN, or give the import the object identifier of the one that is meant")
}
