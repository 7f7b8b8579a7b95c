package build

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model"
)

// resolvePartially resolves in passes.
//
// Each pass notes the parts that could be left out: types, constraints, defaults, members of sets and assignments.
// Afterwards the smallest part around each gap is omitted, with all that falls with it, and the next pass reads an
// ast.Omission in its place. The last pass has no gap within any part, so its model is sound by construction, and no
// writer has to expect a hole. Each pass before it omits more, so the passes end.
func (b *builder) resolvePartially(targets []*load.Module) *pass {
	o := &omitter{omitted: map[resolve.Part]*omission{}, settled: newSettlement()}
	// Between passes over all the targets come quick ones over those that have just changed. Which targets each pass
	// has must stay as it is: of two reasons to leave a part out, documents have the one that is found first.
	wanted := targets
	for {
		p := b.resolve(wanted, o)
		p.settled = o.settled
		p.settleSalvaged()
		switch {
		case o.omitMore(p):
			wanted = p.changedTargets(o.changed)
			for _, m := range o.changedWithin {
				b.unshared[p.Parsed[m]] = true
			}
		case len(wanted) < len(targets):
			wanted = targets
		default:
			o.explainOmissions(p)
			p.markStrayGaps()
			return p
		}
	}
}

func (p *pass) changedTargets(changed map[*model.Module]bool) (targets []*load.Module) {
	for _, g := range p.Gaps {
		changed[g.Owner] = changed[g.Owner] || !g.IsLatent
	}
	for _, m := range p.Targets {
		if changed[m] {
			targets = append(targets, p.Parsed[m])
		}
	}
	return targets
}

// settlement holds the errors that leaving parts out has dealt with, as warnings.
type settlement struct {
	errors []diag.Diagnostic
	// owners gives the modules that each error has cost a part.
	owners map[findingKey][]*load.Module
	lacks  map[findingKey]resolve.Lack
	// consequences are for the parts that have no error of their own.
	consequences []diag.Diagnostic
}

func newSettlement() *settlement {
	return &settlement{owners: map[findingKey][]*load.Module{}, lacks: map[findingKey]resolve.Lack{}}
}

func (s *settlement) has(d diag.Diagnostic) bool { return s.owners[keyOf(&d)] != nil }

func (s *settlement) add(err *diag.Diagnostic, owner *load.Module, kind ast.OmittedPart) {
	key := keyOf(err)
	if s.owners[key] == nil {
		s.errors = append(s.errors, asLeftOut(*err, kind))
	}
	if !slices.Contains(s.owners[key], owner) {
		s.owners[key] = append(s.owners[key], owner)
	}
}

// share gives the first of some errors, which stands for them all, the owners of the others.
func (s *settlement) share(errors []diag.Diagnostic) {
	first := keyOf(&errors[0])
	for i := range errors[1:] {
		if owners := s.owners[keyOf(&errors[i+1])]; owners != nil {
			s.owners[first] = slices.Compact(append(s.owners[first], owners...))
		}
	}
}

func asLeftOut(d diag.Diagnostic, kind ast.OmittedPart) diag.Diagnostic {
	note := diag.Note{Message: "the " + kind.String() + " is left out, and kept in an annotation"}
	d.Severity = diag.Warning
	d.Notes = append(slices.Clip(d.Notes), note)
	return d
}

// settleSalvaged closes the gaps of the syntax errors that cost only a part of a component. That of a parameterized
// definition that nothing expands would have no mark, so the module gets one.
func (p *pass) settleSalvaged() {
	isMet := map[model.Loc]bool{}
	for _, o := range p.Omitted {
		isMet[o.Loc] = true
	}
	p.Gaps = slices.DeleteFunc(p.Gaps, func(g *resolve.Gap) bool {
		a, isAssignment := unitAt(g.Owner.Syntax, g.At).(*ast.Assignment)
		if !g.IsLatent || !isAssignment || a.Span != g.At.Span {
			return false
		}
		salvage := p.Parsed[g.Owner].Salvage(a)
		if salvage == nil {
			return false
		}
		for _, flaw := range salvage.Flaws {
			p.settled.add(flaw.Err, p.Parsed[g.Owner], flaw.Part)
		}
		if salvage.Assignment.Parameters != nil && !isMet[salvage.Flaws[0].At] && !isMet[g.At] {
			o := &ast.Omission{Span: a.Span, Part: ast.OmittedAssignment, Text: g.At.Written(), Reason: g.Err.Message}
			g.Owner.Omissions = append(g.Owner.Omissions, &model.Omission{Loc: g.At, Syntax: o})
		}
		return true
	})
}

// markStrayGaps keeps the text around each gap that is in no part: in a header, among the imports, after END.
// The model has no hole there, only less than was written.
func (p *pass) markStrayGaps() {
	type marked struct {
		owner *model.Module
		at    model.Loc
	}
	seen := map[marked]bool{}
	for _, g := range p.Gaps {
		m := g.Owner
		if g.Err == nil {
			g.Err = new(explanation(g, nil))
		}
		p.settled.add(g.Err, p.Parsed[m], ast.OmittedText)
		at := strayText(m, g.At)
		// An assignment that is left out still has its syntax errors.
		_, isAssignment := unitAt(m.Syntax, g.At).(*ast.Assignment)
		if isAssignment || seen[marked{m, at}] {
			continue
		}
		seen[marked{m, at}] = true
		o := &ast.Omission{
			Span: at.Span, Part: ast.OmittedText, Text: strings.TrimSpace(at.Written()), Reason: g.Err.Message,
		}
		m.Omissions = append(m.Omissions, &model.Omission{Loc: at, Syntax: o})
	}
	p.Gaps = nil
}

// strayText widens a place to the text that was passed over there, or else to its line.
func strayText(m *model.Module, at model.Loc) model.Loc {
	switch {
	case slices.Contains(m.Syntax.Skipped, at.Span):
		return at
	case at.File == m.File && at.Start >= m.Syntax.End && int(at.Start) < len(at.File.Text):
		return m.File.Between(int(at.Start), len(m.File.Text))
	}
	return at.Line()
}
