package build

import (
	"iter"
	"maps"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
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
		b := s.pass.builder
		isTarget := map[*load.Module]bool{}
		for _, m := range s.Targets {
			isTarget[s.pass.Parsed[m]] = true
		}
		if !b.hasOthers(isTarget) {
			return
		}
		probed := map[*load.Module]bool{}
		for _, m := range s.Targets {
			target := s.pass.Parsed[m]
			rivalry := rivalry{importer: b.importer, target: target, shares: map[*load.Module]bool{}}
			for importer := range b.importers(target, func() bool { return isOpen(m) }) {
				if isTarget[importer] || probed[importer] || !rivalry.isNear(importer) {
					continue
				}
				probed[importer] = true
				alone := resolve.Resolve([]*load.Module{importer}, resolve.Config{Importer: b.importer})
				if !yield(alone.Modules) {
					return
				}
			}
		}
	}
}

// hasOthers reports whether the folders of the targets hold any other module.
func (b *builder) hasOthers(targets map[*load.Module]bool) bool {
	named := 0
	for _, f := range b.set.Files {
		named += len(f.Modules)
	}
	return named > len(targets) || slices.ContainsFunc(slices.Collect(maps.Keys(targets)), b.set.HasNeighbours)
}

// importers yields the modules in the folder of one that import it, directly or not, the nearest first.
func (b *builder) importers(m *load.Module, goesOn func() bool) iter.Seq[*load.Module] {
	return func(yield func(*load.Module) bool) {
		queue := []string{m.Syntax.Name.Text}
		queued := map[string]bool{queue[0]: true}
		for ; len(queue) > 0 && goesOn(); queue = queue[1:] {
			for _, importer := range b.set.Importers(m, queue[0]) {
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
	importer *importer
	target   *load.Module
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
			for _, candidate := range r.importer.set.Find(next, imported.Module.Text) {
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
	if m == r.target {
		return false
	}
	bothHaveComponents := topLevels(m) != nil && topLevels(r.target) != nil
	return bothHaveComponents ||
		slices.ContainsFunc(m.Syntax.Assignments, func(a *ast.Assignment) bool {
			return r.importer.names.of(r.target).assignments[a.Name.Text] != nil
		})
}
