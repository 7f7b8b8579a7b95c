package resolve

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

type cut struct {
	reason string
	isType bool // of an assignment
	// warning is for a part that has no error of its own.
	warning *diag.Diagnostic
}

// cutGaps reports whether it has cut a part. Gaps without errors wait while there are others, since most
// of them close when their cause is cut: a reference to a faulty type is sound once that is the open type.
func (r *resolver) cutGaps() bool {
	p := r.partial
	for _, parts := range p.parts {
		slices.SortStableFunc(parts, func(a, b notation) int {
			return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(b.End, a.End))
		})
	}
	before := len(p.cuts)
	r.cutEach(func(g *gap) bool { return g.err != nil })
	r.cutEach(func(g *gap) bool { return g.needs.isOmitted })
	if len(p.cuts) == before {
		r.cutEach(func(g *gap) bool { return g.needs.what != "" })
	}
	if len(p.cuts) == before {
		r.cutEach(func(*gap) bool { return true })
	}
	return len(p.cuts) > before
}

func (r *resolver) cutEach(isDue func(*gap) bool) {
	p := r.partial
	for _, g := range r.gaps {
		if !isDue(g) {
			continue
		}
		key, found := p.around(g)
		if !found {
			continue
		}
		if g.err != nil {
			p.settleError(g, key.kind)
		}
		if p.cuts[key] == nil {
			p.cuts[key] = r.newCut(g, key)
		}
	}
}

// around finds the smallest part that holds a gap. If an expansion has none, its reference is the gap.
func (p *partial) around(g *gap) (part, bool) {
	at := g.at
	for instance := g.instance; ; instance = instance.caller {
		within := regionOf(at.File, instance)
		parts := p.parts[within]
		after := sort.Search(len(parts), func(i int) bool { return parts[i].Start > at.Start })
		for _, candidate := range slices.Backward(parts[:after]) {
			if at.Start < candidate.End && at.End <= candidate.End {
				return part{within, candidate}, true
			}
		}
		if instance == nil {
			return part{}, false
		}
		at = cmp.Or(instance.site, instance.Loc)
	}
}

func (r *resolver) newCut(g *gap, key part) *cut {
	c := &cut{}
	if g.err != nil {
		c.reason = g.err.Message
	} else {
		c.warning = new(g.explanation(nil))
		c.warning.Severity = diag.Warning
		c.warning.Notes = append(c.warning.Notes, leftOutNote(key.kind))
		c.reason = c.warning.Message
	}
	if key.kind == ast.OmittedAssignment {
		text := model.Loc{File: key.file, Span: key.Span}.Written()
		c.isType = definesType(text) || g.owner.hasTypeAt(key.Span)
	}
	return c
}

func leftOutNote(kind ast.OmittedPart) diag.Note {
	return diag.Note{Message: "the " + kind.String() + " is left out, and kept in an annotation"}
}

func (p *partial) settleError(g *gap, kind ast.OmittedPart) {
	if !p.settled[keyOf(g.err)] || g.instance != nil {
		p.settled[keyOf(g.err)] = true
		d := *g.err
		d.Notes = append(slices.Clip(d.Notes), leftOutNote(kind))
		p.errors = append(p.errors, settledError{d, g.owner.parsed})
	}
}

// hasTypeAt reports whether the assignment at a span is known to be that of a type without parameters.
func (m *module) hasTypeAt(span ast.Span) bool {
	i, found := slices.BinarySearchFunc(m.own, span.Start, func(e *entity, start int32) int {
		return cmp.Compare(e.Syntax.Start, start)
	})
	return found && m.own[i].Kind.IsType() && m.own[i].parameters() == nil
}

// definesType reports whether the first words of an assignment leave no doubt that it is that of a type or a value set.
func definesType(text string) bool {
	s := lex.Scanner{Text: text}
	name := s.Next()
	next := s.Next()
	isType := func(t lex.Token) bool {
		return t.Text == "[" || (t.Kind == lex.Keyword && t.Text != "CLASS") ||
			(t.Kind == lex.Upper && !lex.IsAllCaps(t.Text))
	}
	if name.Kind != lex.Upper {
		return false
	}
	if next.Text != "::=" {
		// Without any "::=", this may be a line of prose.
		return isType(next) && strings.Contains(text, "::=") && s.Next().Text == "::="
	}
	first := s.Next()
	return isType(first) || (first.Text != "CLASS" && !lex.IsAllCaps(name.Text))
}

// markStrayGaps keeps the text around each gap that is in no part: in a header, among the imports, after END.
// The model has no hole there, only less than was written.
func (r *resolver) markStrayGaps() {
	type marked struct {
		owner *module
		at    model.Loc
	}
	seen := map[marked]bool{}
	for _, g := range r.gaps {
		m := g.owner
		if g.err == nil {
			g.err = new(g.explanation(nil))
		}
		isAssignment := slices.ContainsFunc(m.cutAssignments, func(span ast.Span) bool {
			return m.scope.at(span).Contains(g.at)
		})
		r.partial.settleError(g, ast.OmittedText)
		at := m.strayText(g.at)
		if isAssignment || seen[marked{m, at}] {
			continue
		}
		seen[marked{m, at}] = true
		m.omitted++
		o := &ast.Omission{
			Span: at.Span, Part: ast.OmittedText, Text: strings.TrimSpace(at.Written()), Reason: g.err.Message,
		}
		m.Omissions = append(m.Omissions, &model.Omission{Loc: at, Syntax: o})
	}
	r.gaps = nil
}

// strayText widens a place to the text that was passed over there, or else to its line.
func (m *module) strayText(at model.Loc) model.Loc {
	switch {
	case slices.Contains(m.Syntax.Skipped, at.Span):
		return at
	case at.File == m.File && at.Start >= m.Syntax.End && int(at.Start) < len(at.File.Text):
		return m.File.Between(int(at.Start), len(m.File.Text))
	}
	return at.Line()
}
