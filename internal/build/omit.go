package build

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// omitter decides which parts a partial translation leaves out.
type omitter struct {
	omitted map[resolve.Part]*omission
	settled *settlement
	// offered and mentions are those of the latest pass.
	offered  offers
	mentions pile[resolve.Mention]
	// changed holds the modules that have lost a part since, and changedWithin those where an expansion was the cause.
	changed       map[*model.Module]bool
	changedWithin []*model.Module
}

type omission struct {
	resolve.Verdict
	// warning is for a part that has no error of its own.
	warning *diag.Diagnostic
}

// Omits implements resolve.Omitter.
func (o *omitter) Omits(part resolve.Part) (resolve.Verdict, bool) {
	if found := o.omitted[part]; found != nil {
		return found.Verdict, true
	}
	o.offered.add(part)
	return resolve.Verdict{}, false
}

// Note implements resolve.Omitter.
func (o *omitter) Note(m resolve.Mention) { o.mentions.add(m) }

// forgetPass lets go of all that points into the model of the latest pass.
func (o *omitter) forgetPass() {
	o.offered = offers{}
	o.mentions = pile[resolve.Mention]{}
	o.changed = map[*model.Module]bool{}
	o.changedWithin = nil
}

// omitMore reports whether it has omitted a part. A gap without an error waits unless it is certain to stay, since
// most close when their cause is omitted: a reference to a faulty type is sound once that is the open type.
func (o *omitter) omitMore(p *pass) bool {
	if len(p.Gaps)+len(p.Omitted) == 0 {
		return false
	}
	o.offered.sort()
	before := len(o.omitted)
	o.omitEach(p, func(g *resolve.Gap) bool { return g.Err != nil })
	o.omitEach(p, func(g *resolve.Gap) bool { return g.Needs.IsOmitted })
	waits := func(g *resolve.Gap) bool { return g.Err == nil }
	mayFall := len(o.omitted) > before || slices.ContainsFunc(p.Gaps, waits) || !o.isLegal(p)
	if mayFall {
		o.omitWhatFalls(p)
	}
	if len(o.omitted) == before {
		o.omitEach(p, func(g *resolve.Gap) bool { return g.Needs.What != "" })
	}
	if len(o.omitted) == before {
		o.omitEach(p, func(*resolve.Gap) bool { return true })
	}
	return len(o.omitted) > before
}

func (o *omitter) omitEach(p *pass, isDue func(*resolve.Gap) bool) {
	for _, g := range p.Gaps {
		if !isDue(g) {
			continue
		}
		part, found := o.offered.around(g.Spot)
		if !found {
			continue
		}
		if g.Err != nil {
			o.settled.add(g.Err, p.Parsed[g.Owner], part.Kind)
		}
		if g.Lack.Name != "" {
			o.settled.lacks[keyOf(g.Err)] = g.Lack
		}
		o.omit(part, g)
	}
}

func (o *omitter) omit(part resolve.Part, g *resolve.Gap) {
	if o.omitted[part] == nil {
		o.omitted[part] = newOmission(g, part)
		o.changed[g.Owner] = true
		if g.Within != nil {
			o.changedWithin = append(o.changedWithin, g.Owner)
		}
	}
}

func newOmission(g *resolve.Gap, part resolve.Part) *omission {
	o := &omission{}
	if g.Err != nil {
		o.Reason = g.Err.Message
	} else {
		o.warning = new(asLeftOut(explanation(g, nil), part.Kind))
		o.Reason = o.warning.Message
	}
	if part.Kind == ast.OmittedAssignment {
		o.IsType = definesType(part.Written()) || hasTypeAt(g.Owner, part.Loc)
	}
	return o
}

// explainOmissions gives a warning for each part of a target that the last pass has left out for no error of its own.
func (o *omitter) explainOmissions(p *pass) {
	for _, part := range p.Omitted {
		if found := o.omitted[part.Part]; found != nil && found.warning != nil && part.Owner.Target {
			o.settled.consequences = append(o.settled.consequences, *found.warning)
		}
	}
}

// hasTypeAt reports whether the assignment at a place is known to be that of a type without parameters.
func hasTypeAt(m *model.Module, at model.Loc) bool {
	a, _ := nodeAt(m.Syntax.Assignments, at)
	d := m.Assigned(a)
	return d != nil && d.Kind.IsType()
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
