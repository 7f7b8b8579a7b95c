package sample

import (
	"maps"
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// failure is why there is no value at a place.
type failure struct {
	at     model.Loc
	path   *subtype.Path
	reason string
	// limit is empty unless there may be a value, which is too large.
	limit diag.Code
	// isUnmet says that the reason is a constraint. typ, if not nil, is the type that has it, and slot where it stands.
	isUnmet bool
	typ     model.Type
	slot    slot
}

func (f *failure) place() string {
	const mostSteps = 12
	return source.ShortPath(f.path.String(), mostSteps)
}

const isEndless = "each value of its type seems to need another within it"

func (at slot) fail(where model.Loc, reason string) *failure {
	return &failure{at: where, path: at.path, reason: reason}
}

func (at slot) unmet(c *model.Constraint) *failure {
	f := at.fail(c.Loc, "the constraint "+source.Excerpt(c.Written())+" could not be met")
	f.isUnmet = true
	return f
}

func (at slot) exceed(t model.Type, limit diag.Code, reason string) *failure {
	f := at.fail(t.Where(), reason)
	f.limit = limit
	return f
}

// giveUp tells a type that is within itself from one that is only large.
func (g *generator) giveUp(t model.Type, at slot) *failure {
	if slices.Max(append(slices.Collect(maps.Values(g.open)), 0)) > 1 {
		return at.fail(t.Where(), isEndless)
	}
	return at.exceed(t, diagcode.TooManyValues, "would take more than 2 million values to find")
}

func (g *generator) report(f *failure, findings *source.Findings) {
	if f.limit != "" {
		findings.Errorf(f.at, f.limit, "the sample %s, at %s", f.reason, f.place())
		return
	}
	wasGivenUp := g.tried > mostTried
	var earlier *model.Constrained
	if f.isUnmet && f.typ != nil && !wasGivenUp {
		f, earlier = g.blame(f)
	}
	finding := findings.Errorf(f.at, diagcode.NoSample, "no value was found for %s: %s", f.place(), f.reason)
	if earlier != nil {
		finding.Also(earlier.Constraint.Loc, "the constraints up to this one do leave a value")
	}
	if wasGivenUp {
		finding.Hint("the search was given up after %d values", mostTried)
	}
}

// blame applies the constraints on a type one by one, and names the first that leaves no value. It also gives the one
// before that, or nil.
func (g *generator) blame(f *failure) (_ *failure, earlier *model.Constrained) {
	const mostLayers = 16
	var layers []*model.Constrained
	for at := model.Outermost(f.typ); at != nil && len(layers) < mostLayers; at = model.Outermost(at.Type) {
		if _, isSubtype := at.Constraint.Spec.(*model.Set); isSubtype {
			layers = append(layers, at)
		}
	}
	for i, layer := range slices.Backward(layers) {
		g.searched = 0
		if i > 0 {
			if _, failure := g.value(layer, f.slot); failure == nil {
				earlier = layer
				continue
			}
		}
		return f.slot.unmet(&layer.Constraint), earlier
	}
	return f, nil
}

// unjudged gives the first constraint on a part of a value that it may not meet, or nil. That is one which only other
// software or a person can judge, or that of a string which does not contain what it should.
func (g *generator) unjudged(t model.Type, v model.Value) *model.Constraint {
	_, isFilled := v.(*model.Containing)
	for c := model.Outermost(t); c != nil; c = model.Outermost(c.Type) {
		_, isUnjudged := c.Constraint.Spec.(*model.UserDefined)
		if contents, isContents := c.Constraint.Spec.(*model.Contents); isContents {
			isUnjudged = !isFilled && isToBeFilled(contents)
		}
		if isUnjudged {
			return &c.Constraint
		}
	}
	if handed, _ := subtype.ContentsOf(t); handed != nil && !isFilled && isToBeFilled(handed) {
		return &model.Constraint{Loc: handed.Loc}
	}
	if doubt := g.checker.Undecided(t, v); doubt != nil && !isFilled {
		return doubt
	}
	switch v := v.(type) {
	case *model.Containing:
		return g.unjudged(v.Contents.Type, v.Value)
	case *model.OpenValue:
		return g.unjudged(v.Type, v.Value)
	case *model.Composite:
		for i, f := range v.Fields {
			if i > 0 && f == v.Fields[i-1] {
				continue
			}
			if doubt := g.unjudged(subtype.Inherit(t, f.Component, f.Component.Type), f.Value); doubt != nil {
				return doubt
			}
		}
	}
	return nil
}

// isToBeFilled is false for an open type, whose row need not give one, as that of an RSA signature does not.
func isToBeFilled(contents *model.Contents) bool {
	return contents.EncodedBy != nil || !isOpen(contents.Type)
}

// lackingRow gives the first mandatory row that a list within a value has no item for, or nil.
func (g *generator) lackingRow(v model.Value) *model.Object {
	switch v := v.(type) {
	case *model.Containing:
		return g.lackingRow(v.Value)
	case *model.OpenValue:
		return g.lackingRow(v.Value)
	case *model.Composite:
		row := g.lacking[v]
		for i, f := range v.Fields {
			if row == nil && (i == 0 || f != v.Fields[i-1]) {
				row = g.lackingRow(f.Value)
			}
		}
		return row
	}
	return nil
}
