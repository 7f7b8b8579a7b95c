package resolve

import (
	"slices"
	"sort"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
)

// gap is a place where the resolver gave up, so that the model there is not what was written. Either it has an
// error of its own, or it needs something that has a gap. A module can be translated just when it owns no gap.
type gap struct {
	at       model.Loc
	instance *entity // that it is within
	// owner is the module whose translation would hold it. Within an expansion, that is not where it is written.
	owner *module

	finding int              // the index of its error in the findings, or noFinding
	err     *diag.Diagnostic // that error, once no more notes can be added to it
	needs   dependency
}

const noFinding = -1

// dependency is something faulty that a gap depends on. It is zero where that is not known.
type dependency struct {
	what string    // as it follows "this needs"
	at   model.Loc // all of its text
	// isOmitted is set if a partial translation has left it out, so that no later pass will mend it.
	isOmitted bool
}

func (e *entity) asNeed() dependency {
	if e.Origin == model.Argument || e.Syntax == nil {
		return dependency{}
	}
	return dependency{what: withError(e.Name), at: e.File.At(e.Syntax), isOmitted: e.omission != nil}
}

// asNeed stands for whatever a module's syntax errors may have hidden.
func (m *module) asNeed(name string) dependency {
	return dependency{what: name + ", which a syntax error may hide", at: m.scope.at(m.Syntax)}
}

func withError(what string) string { return what + ", which has an error" }

// needOf finds the definition that an unknown type or value refers to.
func (r *resolver) needOf(n model.Node) dependency {
	if t, ok := n.(model.Type); ok {
		n = model.Bare(t)
	}
	switch n := n.(type) {
	case *model.Ref:
		if n.Def.Origin == model.Argument {
			return r.needOf(n.Def.Body)
		}
		return r.entity(n.Def).asNeed()
	case *model.FieldType:
		return r.needOf(n.Class)
	case *model.FromObjects:
		return r.needOf(n.Source)
	case *model.Omission:
		return dependency{
			what: withError("the " + n.Syntax.Part.String() + " " + source.Excerpt(n.Syntax.Text)), at: n.Loc,
			isOmitted: true,
		}
	}
	return dependency{}
}

func (s *scope) owner() *module {
	if s.instance != nil {
		return s.instance.owner
	}
	return s.module
}

// giveUp notes a gap that has no error of its own.
func (r *resolver) giveUp(s *scope, n ast.Node, needs dependency) {
	// Much is unknown in a generic instance, and none of it is written.
	if !s.isTrial() && (s.instance == nil || !s.instance.unbound) {
		r.gaps = append(r.gaps, &gap{
			at: s.at(n), instance: s.instance, owner: s.owner(), finding: noFinding, needs: needs,
		})
	}
}

// giveUpFor notes a gap whose error is among the findings.
func (r *resolver) giveUpFor(s *scope, n ast.Node, finding int) {
	r.gaps = append(r.gaps, &gap{at: s.at(n), instance: s.instance, owner: s.owner(), finding: finding})
}

// completeGaps gives the gaps their errors, and adds a gap for each other error in a module that is in use.
func (r *resolver) completeGaps() {
	hasGap := make([]bool, len(r.findings))
	for _, g := range r.gaps {
		if g.finding != noFinding {
			g.err = new(r.findings[g.finding])
			hasGap[g.finding] = true
		}
	}
	files := r.filesInUse()
	for i, d := range r.findings {
		if f := files[d.Place.File]; f != nil && d.Severity == diag.Error && !hasGap[i] {
			at := f.Source.Locate(d.Place)
			if owner := r.modules[nearestModule(f, at)]; owner != nil {
				r.gaps = append(r.gaps, &gap{at: at, owner: owner, finding: i, err: &d})
			}
		}
	}
	syntax := map[*load.File]map[*load.Module][]flaw{}
	for _, m := range r.used {
		if m.parsed == nil {
			continue
		}
		if _, known := syntax[m.parsed.File]; !known {
			syntax[m.parsed.File] = flawsOf(m.parsed.File)
		}
		for _, f := range syntax[m.parsed.File][m.parsed] {
			r.gaps = append(r.gaps, &gap{at: f.at, owner: m, finding: noFinding, err: f.err})
		}
	}
	r.spreadToImporters()
}

// spreadToImporters gives a gap to each user of a module whose control sections are faulty, since those
// decide the namespace of all its names.
func (r *resolver) spreadToImporters() {
	unsure := map[*model.Module]dependency{}
	for _, g := range r.gaps {
		m := g.owner
		inRXER := m.Syntax.RXER != nil && m.scope.at(m.Syntax.RXER).Contains(g.at) && !m.inComponent(g.at)
		if g.err != nil && (inRXER || strings.HasPrefix(g.at.Written(), "ENCODING-CONTROL")) {
			unsure[&m.Module] = dependency{what: withError("the namespace of " + m.Name), at: g.at}
		}
	}
	if len(unsure) == 0 || r.partial != nil {
		return
	}
	for _, m := range r.used {
		for _, used := range m.Uses {
			if needs, found := unsure[used]; found {
				r.giveUp(m.scope, m.Syntax.Name, needs)
			}
		}
	}
}

func (m *module) inComponent(at model.Loc) bool {
	return slices.ContainsFunc(m.topLevels, func(t *topLevel) bool { return m.scope.at(t.syntax).Contains(at) })
}

// filesInUse gives the files of the modules in use, by the names that findings have for them.
func (r *resolver) filesInUse() map[string]*load.File {
	files := map[string]*load.File{}
	for _, m := range r.used {
		if m.parsed != nil {
			files[m.File.Name] = m.parsed.File
		}
	}
	return files
}

// nearestModule is the last module of a file that starts before a place, or else the first.
// A module that lacks its END reaches into the header of the next, where that error is.
func nearestModule(f *load.File, at model.Loc) *load.Module {
	i := sort.Search(len(f.Modules), func(i int) bool { return f.Modules[i].Syntax.Start > at.Start }) - 1
	if i > 0 && at.Start == at.End {
		end := f.Modules[i-1].Syntax.End
		if end > f.Modules[i].Syntax.Start && at.Start <= end {
			i--
		}
	}
	return f.Modules[max(0, i)]
}
