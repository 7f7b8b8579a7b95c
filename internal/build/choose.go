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

// byName finds the nearest module of the import's name that fits. Where none does, it is enough to fit in the names
// that the importer uses, and failing that to be the nearest.
func (r *request) byName() *load.Module {
	nearest := r.set.Find(r.from, r.syntax.Module.Text)
	if nearest == nil {
		return nil
	}
	mayBeRenamed := r.syntax.Identifier != nil && !r.offersAll(nearest[0])
	if r.set.IsOnly(r.from, nearest[0]) && !mayBeRenamed {
		return nearest[0]
	}
	if found := r.contenders(r.fitsEveryName); found != nil {
		return r.choose(found)
	}
	if found := load.Filter(r.renamed(), r.fitsEveryName); found != nil {
		return r.choose(found)
	}
	if found := r.contenders(r.fitsUsedNames); found != nil {
		return r.choose(found)
	}
	return r.choose(nearest)
}

// contenders gives the modules that fit and are equally good by identifier, preference and nearness, in that order.
// A module beyond the nearest contends only if it is preferred, or if none of the nearest fits.
func (r *request) contenders(fits func(*load.Module) bool) (found shortlist) {
	distance := map[*load.Module]int{}
	nearestFits := false
	rings := 0
	for ring := range r.set.Rings(r.from, r.syntax.Module.Text) {
		if nearestFits {
			ring = load.Filter(ring, r.set.IsPreferred)
		}
		for _, m := range load.Filter(ring, fits) {
			found = append(found, m)
			if rings > 0 {
				distance[m] = rings
			}
		}
		nearestFits = nearestFits || (rings == 0 && found != nil)
		if nearestFits && !r.set.HasPreferences() {
			break
		}
		rings++
	}
	if len(found) > 1 {
		r.narrowByIdentity(&found)
		found.narrow(r.set.IsPreferred)
		found.narrow(func(m *load.Module) bool { return distance[m] == distance[found[0]] })
	}
	return found
}

// choose picks among equally near modules. It gives nil if there are none.
func (r *request) choose(candidates shortlist) *load.Module {
	switch len(candidates) {
	case 0:
		return nil
	case 1:
		return candidates[0]
	}
	r.narrowByIdentity(&candidates)
	candidates.narrow(r.set.IsPreferred)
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
	if !r.areCopies(candidates) {
		candidates.narrow(r.isSound)
	}
	last := r.lastByPath(candidates)
	if !r.areCopies(candidates) {
		r.tie = tie{last, len(candidates)}
	}
	return last[len(last)-1]
}

// mostTied bounds the notes of a tie, since each of many importers may have one among many editions.
const mostTied = 10

// lastByPath gives the last few modules in the natural order of their paths.
func (l *library) lastByPath(modules []*load.Module) (last []*load.Module) {
	keyOf := func(m *load.Module) natural.Key {
		key, isKnown := l.pathKeys[m.File]
		if !isKnown {
			key = natural.KeyOf(m.File.CanonicalPath())
			l.pathKeys[m.File] = key
		}
		return key
	}
	// They come nearly in order, so from the end few displace another.
	var keys []natural.Key
	for _, m := range slices.Backward(modules) {
		key := keyOf(m)
		if len(last) == mostTied && key.Compare(keys[0]) <= 0 {
			continue
		}
		at, _ := slices.BinarySearchFunc(keys, key, natural.Key.Compare)
		keys = slices.Insert(keys, at, key)
		last = slices.Insert(last, at, m)
		if len(last) > mostTied {
			keys = keys[1:]
			last = last[1:]
		}
	}
	return last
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
func (r *request) symbols() []ast.Name {
	if r.allSymbols != nil {
		return r.allSymbols
	}
	identifier := func(i *ast.Import) string {
		if i.Identifier == nil {
			return ""
		}
		return r.at(i.Identifier).Written()
	}
	for _, other := range r.from.Syntax.Imports {
		if other.Module.Text == r.syntax.Module.Text && identifier(other) == identifier(r.syntax) {
			r.allSymbols = append(r.allSymbols, other.Symbols...)
		}
	}
	return r.allSymbols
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

// tie is modules that fit an import equally well.
type tie struct {
	last  []*load.Module // in order; the very last is used
	count int
}

func (r *request) reportTie() {
	candidates := r.tie.last
	count := r.tie.count
	if count == 0 {
		return
	}
	const format = "%d modules named %s fit equally well; the one in %s is used"
	used := candidates[len(candidates)-1]
	at := r.at(r.syntax.Module)
	operands := []any{count, used.Syntax.Name.Text, used.File.Source.Name}
	f := r.findings.Warnf(at, diagcode.Ambiguous, format, operands...).
		And(r.breaches.Errorf(at, diagcode.Ambiguous, format, operands...))
	for _, c := range candidates[:len(candidates)-1] {
		f.Also(nameOf(c), "another is here")
	}
	if rest := count - len(candidates); rest > 0 {
		f.Hint("%d more come before those, by their paths", rest)
	}
	if r.set.HasPreferences() && !r.set.IsPreferred(used) {
		f.Hint(`--prefer matches none of these; "a/b" starts at the working directory, and "**/a/b" anywhere`)
	}
	f.Hint("choose with --prefer PATTERN, or give the import the object identifier of the one that is meant")
}
