package resolve

import (
	"iter"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
)

// Company yields the modules of each translation, of another module in the same folder, that may have one of some
// targets among its imports and a rival for one of that target's names. Documents that are made one at a time
// must agree with those on which names are distinct (RFC 4912 section 5.1).
//
// isOpen picks the targets that are still of interest. The modules that are yielded are resolved anew,
// so one of them is a target only in that it has the same Syntax.
func (s *Spec) Company(isOpen func(*model.Module) bool) iter.Seq[[]*model.Module] {
	return func(yield func([]*model.Module) bool) {
		isTarget := map[*load.Module]bool{}
		for _, m := range s.targets {
			isTarget[m.parsed] = true
		}
		if !s.run.hasOthers(s.targets) {
			return
		}
		probed := map[*load.Module]bool{}
		for _, m := range s.targets {
			rivalry := rivalry{set: s.run.set, target: m, shares: map[*load.Module]bool{}}
			for importer := range s.run.importers(m.parsed, func() bool { return isOpen(&m.Module) }) {
				if isTarget[importer] || probed[importer] || !rivalry.isNear(importer) {
					continue
				}
				probed[importer] = true
				if !yield(s.run.probe(importer).spec().Modules) {
					return
				}
			}
		}
	}
}

// hasOthers reports whether the folders of the targets hold any other module.
func (shared *run) hasOthers(targets []*module) bool {
	named := 0
	for _, f := range shared.set.Files {
		named += len(f.Modules)
	}
	return named > len(targets) || slices.ContainsFunc(targets, func(m *module) bool {
		return shared.set.HasNeighbours(m.parsed)
	})
}

// importers yields the modules in the folder of one that import it, directly or not, the nearest first.
func (shared *run) importers(m *load.Module, goesOn func() bool) iter.Seq[*load.Module] {
	return func(yield func(*load.Module) bool) {
		queue := []string{m.Syntax.Name.Text}
		queued := map[string]bool{queue[0]: true}
		for ; len(queue) > 0 && goesOn(); queue = queue[1:] {
			for _, importer := range shared.set.Importers(m, queue[0]) {
				if !goesOn() || !yield(importer) {
					return
				}
				if name := importer.Syntax.Name.Text; !queued[name] {
					queued[name] = true
					queue = append(queue, name)
				}
			}
		}
	}
}

// rivalry finds, by spelling alone, the modules that define a name of a target. That spares resolving most importers.
type rivalry struct {
	set    *load.Set
	target *module
	// shares holds the modules that have been looked at, and whether they or their imports have such a name.
	shares map[*load.Module]bool
}

// isNear reports whether a module, or one that it may import directly or not, is a rival.
func (r rivalry) isNear(m *load.Module) bool {
	reached := []*load.Module{m}
	seen := map[*load.Module]bool{m: true}
	for i := 0; i < len(reached); i++ { // the list grows on the way
		next := reached[i]
		shares, known := r.shares[next]
		if shares || (!known && r.isRival(next)) {
			r.shares[m] = true
			return true
		}
		if known {
			continue
		}
		for _, imported := range next.Syntax.Imports {
			for _, candidate := range r.set.Find(next, imported.Module.Text) {
				if !seen[candidate] {
					seen[candidate] = true
					reached = append(reached, candidate)
				}
			}
		}
	}
	for _, other := range reached {
		r.shares[other] = false
	}
	return false
}

func (r rivalry) isRival(m *load.Module) bool {
	if m == r.target.parsed {
		return false
	}
	bothHaveComponents := m.Syntax.RXER != nil && m.Syntax.RXER.Components != nil && r.target.topLevels != nil
	return bothHaveComponents ||
		slices.ContainsFunc(m.Syntax.Assignments, func(a *ast.Assignment) bool {
			return r.target.defined[a.Name.Text] != nil
		})
}
