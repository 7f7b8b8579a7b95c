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
	// Between passes over all the targets come quick ones over those that have just changed.
	wanted := targets
	for {
		o.offered = map[region][]resolve.Part{}
		o.changed = map[*model.Module]bool{}
		p := b.resolve(wanted, o)
		p.settled = o.settled
		switch {
		case o.omitMore(p):
			wanted = p.changedTargets(o.changed)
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
	// consequences are for the parts that have no error of their own.
	consequences []diag.Diagnostic
}

func newSettlement() *settlement { return &settlement{owners: map[findingKey][]*load.Module{}} }

func (s *settlement) has(d diag.Diagnostic) bool { return s.owners[keyOf(&d)] != nil }

func (s *settlement) add(g *resolve.Gap, owner *load.Module, kind ast.OmittedPart) {
	key := keyOf(g.Err)
	if s.owners[key] == nil {
		s.errors = append(s.errors, asLeftOut(*g.Err, kind))
	}
	if !slices.Contains(s.owners[key], owner) {
		s.owners[key] = append(s.owners[key], owner)
	}
}

func asLeftOut(d diag.Diagnostic, kind ast.OmittedPart) diag.Diagnostic {
	note := diag.Note{Message: "the " + kind.String() + " is left out, and kept in an annotation"}
	d.Severity = diag.Warning
	d.Notes = append(slices.Clip(d.Notes), note)
	return d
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
		p.settled.add(g, p.Parsed[m], ast.OmittedText)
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
