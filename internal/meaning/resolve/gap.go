package resolve

import (
	"cmp"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
)

// Spot is a place in the translation of a module.
type Spot struct {
	At     model.Loc
	Within *model.Instantiation // nil outside expansions
	// Owner is the module whose translation holds it. Within an expansion, that is not where it is written.
	Owner *model.Module
}

// Gap is a place where the resolver gave up, so that the model there is not what was written. Either it has an
// error of its own, or it needs something that has a gap. A module can be translated just when it owns no gap.
type Gap struct {
	Spot

	Err   *diag.Diagnostic
	Needs Dependency
	// Lack is set if Err says that a name does not exist.
	Lack Lack
	// IsLatent is set for a gap that a module has whether anything needs that part of it or not.
	IsLatent bool

	finding int // the index of Err among the findings, or noFinding
}

// Site is where the gap is in the text of its owner.
func (g *Gap) Site() model.Loc {
	if g.Within != nil {
		return g.Within.Root
	}
	return g.At
}

// Lack is a name, with the module, type or class that does not have it.
type Lack struct {
	Name string
	In   model.Loc
}

// Dependency is something faulty that a gap depends on. It is zero where that is not known.
type Dependency struct {
	What string    // as it follows "this needs"
	At   model.Loc // all of its text
	// IsOmitted is set if it has been left out, so that no later pass will mend it.
	IsOmitted bool
	// Type is set if the gap needs the base of that type, which no open type in its place will give.
	Type model.Type
}

// Faulty is the dependency on something that has an error within it.
func Faulty(what string, at model.Loc) Dependency {
	return Dependency{What: what + ", which has an error", At: at}
}

const noFinding = -1

// FaultyPart is Faulty for a part that has no name.
func FaultyPart(at model.Loc, kind ast.OmittedPart) Dependency {
	return Faulty("the "+kind.String()+" "+source.Excerpt(at.Written()), at)
}

func (e *entity) asNeed() Dependency {
	if e.Origin == model.Argument || e.Syntax == nil {
		return Dependency{}
	}
	needs := Faulty(e.Name, e.File.At(e.Syntax))
	needs.IsOmitted = e.omission != nil
	return needs
}

// asNeed stands for whatever a module's syntax errors may have hidden.
func (m *module) asNeed(name string) Dependency {
	return Dependency{What: name + ", which a syntax error may hide", At: m.scope.at(m.Syntax)}
}

// needOf finds the definition that an unknown type or value refers to.
func (r *resolver) needOf(n model.Node) Dependency {
	needs := r.definitionBehind(n)
	needs.Type, _ = n.(model.Type)
	return needs
}

func (r *resolver) definitionBehind(n model.Node) Dependency {
	if t, ok := n.(model.Type); ok {
		n = model.Bare(t)
	}
	switch n := n.(type) {
	case *model.Ref:
		if n.Def.Origin == model.Argument {
			return r.definitionBehind(n.Def.Body)
		}
		e := r.entity(n.Def)
		return cmp.Or(e.twin, e).asNeed()
	case *model.FieldType:
		return r.definitionBehind(n.Class)
	case *model.FromObjects:
		return r.definitionBehind(n.Source)
	case *model.Omission:
		needs := FaultyPart(n.Loc, n.Syntax.Part)
		needs.IsOmitted = true
		return needs
	}
	return Dependency{}
}

func (s *scope) owner() *module {
	if s.instance != nil {
		return s.instance.owner
	}
	return s.module
}

func (s *scope) instantiation() *model.Instantiation {
	if s.instance == nil {
		return nil
	}
	return s.instance.Instantiation
}

func (s *scope) spot(n ast.Node) Spot {
	return Spot{At: s.at(n), Within: s.instantiation(), Owner: &s.owner().Module}
}

func (s *scope) gap(n ast.Node) *Gap { return &Gap{Spot: s.spot(n), finding: noFinding} }

// isWritten reports whether the notation of a scope counts for a translation. Much is unknown in a generic instance.
func (s *scope) isWritten() bool {
	return !s.isTrial() && (s.instance == nil || !s.instance.Instantiation.IsGeneric)
}

// giveUp notes a gap that has no error of its own.
func (r *resolver) giveUp(s *scope, n ast.Node, needs Dependency) {
	if s.isWritten() {
		g := s.gap(n)
		g.Needs = needs
		r.gaps = append(r.gaps, g)
	}
}

// mention passes on a reference whose definition could be left out. A type never is: it becomes open.
func (r *resolver) mention(s *scope, n ast.Node, e *entity) {
	if r.Omitter != nil && s.isWritten() && e.Origin == model.Assigned && e.Syntax != nil && !e.Kind.IsType() {
		r.Omitter.Note(Mention{s.spot(n), &e.Definition})
	}
}

// giveUpFor notes a gap whose error is among the findings.
func (r *resolver) giveUpFor(s *scope, n ast.Node, finding int) {
	g := s.gap(n)
	g.finding = finding
	r.gaps = append(r.gaps, g)
}

func (r *resolver) latestGap() *Gap { return r.gaps[len(r.gaps)-1] }

// completeGaps gives the gaps their errors, and adds a gap for each other error in a module that is in use.
func (r *resolver) completeGaps() []*Gap {
	gaps := r.gaps
	hasGap := make([]bool, len(r.findings))
	for _, g := range gaps {
		if g.finding != noFinding {
			g.Err = new(r.findings[g.finding])
			hasGap[g.finding] = true
		}
	}
	files := map[string]*load.File{}
	for _, m := range r.used {
		if m.parsed != nil {
			files[m.File.Name] = m.parsed.File
		}
	}
	for i, d := range r.findings {
		if f := files[d.Place.File]; f != nil && d.Severity == diag.Error && !hasGap[i] {
			at := f.Source.Locate(d.Place)
			if owner := r.modules[f.ModuleAt(at)]; owner != nil {
				gaps = append(gaps, &Gap{Spot: Spot{At: at, Owner: &owner.Module}, Err: &d})
			}
		}
	}
	for _, m := range r.used {
		gaps = append(gaps, m.syntaxGaps()...)
	}
	return gaps
}

func (m *module) syntaxGaps() (gaps []*Gap) {
	if m.parsed == nil {
		return nil
	}
	for _, f := range m.parsed.Flaws() {
		gaps = append(gaps, &Gap{Spot: Spot{At: f.At, Owner: &m.Module}, Err: f.Err, IsLatent: true})
	}
	return gaps
}
