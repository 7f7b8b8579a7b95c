package compare

import (
	"iter"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/tools/sample"
)

// This file has the constraints that no set of numbers describes, such as patterns and inner subtyping.

// judgeByTrial looks for a value of the sender that the reader refuses, and gives the rules that this breaks.
func (c *Comparison) judgeByTrial(s *spot, j *judgement, sender Side) Rules {
	reader := sender.Other()
	own, other := c.releases[sender].checker, c.releases[reader].checker
	takesAll := model.Outermost(s.types[reader]) == nil && model.LexicalOf(s.types[reader]) == model.AnyText
	if takesAll && !kindsDiffer(s.types) {
		return 0
	}
	for v := range c.candidates(s, j.aims[sender], sender) {
		if own.FirstViolation(s.sendable[sender], v, subtype.Exact) != nil {
			continue
		}
		carried := c.carried(v, s.types, sender, s.view.inner().first())
		if carried != nil && isRefused(other, s.types[reader], carried) {
			j.aims[sender] = slices.Insert(j.aims[sender], 0, sample.Aim{Value: v})
			return allRules
		}
	}
	if !other.HasExtensibleConstraint(s.types[reader]) && !hasFewValues(s.types[sender]) {
		j.isUndecided = true
	}
	return 0
}

// isRefused leaves the components of a value to their own comparison.
func isRefused(checker *subtype.Checker, t model.Type, v model.Value) (isRefused bool) {
	checker.Judge(nil, t, v, subtype.Tolerant, func(subtype.Violation) { isRefused = true })
	return isRefused
}

// candidates yields values of the base type of a sender that lie at the edges of what either side permits.
func (c *Comparison) candidates(s *spot, aims []sample.Aim, sender Side) iter.Seq[model.Value] {
	const depth, mostVaried = 3, 5000
	t := s.types[sender]
	named := slices.Concat(c.releases[Old].checker.Named(s.types[Old]), c.releases[New].checker.Named(s.types[New]))
	maker := sample.NewMaker(t, c.releases[sender].checker, func(model.Type, *model.Containing) bool { return true })
	aims = slices.Concat(aims, []sample.Aim{{IsFull: true}})
	if model.LexicalOf(s.types[sender.Other()]) != model.AnyText {
		aims = append(aims, aimsAtOddTexts(t)...)
	}
	for _, row := range c.releases[sender].tableOf(t, nil).rows {
		aims = append(aims, sample.Aim{Row: row.object})
	}
	for aim := range maker.Variety(t, depth, named) {
		aims = append(aims, aim)
		if len(aims) > mostVaried {
			break
		}
	}
	return func(yield func(model.Value) bool) {
		for _, v := range c.releases[sender].checker.Named(t) {
			if sample.IsOf(v, t) && !yield(v) {
				return
			}
		}
		for _, aim := range aims {
			if v := maker.Aimed(aim, false).Value; v != nil && !yield(v) {
				return
			}
		}
		maker.Search(named)(yield)
	}
}

// aimsAtOddTexts has some that tell an NCName, a Name, an AnyURI and any other string apart.
func aimsAtOddTexts(t model.Type) (aims []sample.Aim) {
	for _, text := range []string{"a:a", "1", " a"} {
		aims = append(aims, sample.Aim{Value: &model.Scalar{Type: model.Base(t).(*model.Builtin), Text: text}})
	}
	return aims
}

// hasFewValues reports whether the candidates are all the values that a type has.
func hasFewValues(t model.Type) bool {
	switch model.KindOf(model.Base(t)) {
	case ast.Null, ast.Boolean, ast.Enumerated:
		return true
	}
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		_, isTable := at.Constraint.Spec.(*model.Table)
		if isTable || listsValues(at.Constraint.Spec) {
			return true
		}
	}
	return false
}

func listsValues(n model.Node) bool {
	switch n := n.(type) {
	case *model.Set:
		return listsValues(n.Root) && (n.Additions == nil || listsValues(n.Additions))
	case *model.SetOperation:
		isOther := func(operand model.Node) bool { return !listsValues(operand) }
		return n.Operator == ast.Union && !slices.ContainsFunc(n.Operands, isOther)
	case model.Value:
		return true
	}
	return false
}

// compareMentioned takes two outlines of one shape.
func (c *Comparison) compareMentioned(s *spot, outlines Pair[outline]) {
	if outlines[New].mentioned == nil || len(outlines[Old].mentioned) != len(outlines[New].mentioned) {
		return
	}
	aside := *s
	aside.isOffRoute = true
	for i := range outlines[New].mentioned {
		types := Pair[model.Type]{outlines[Old].mentioned[i], outlines[New].mentioned[i]}
		if !c.mentions[mention{types, s.view}] {
			c.mentions[mention{types, s.view}] = true
			inner := c.enqueue(&aside, types, Pair[sample.Step]{}, "")
			inner.at = orElse(placesOf(types), s.at)
		}
	}
}

type mention struct {
	types Pair[model.Type]
	view  view
}

// compareProse warns of a user-defined constraint that only one side has.
func (c *Comparison) compareProse(s *spot, t trail) {
	hasProse := func(t model.Type) bool {
		for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
			if _, isProse := at.Constraint.Spec.(*model.UserDefined); isProse {
				return true
			}
		}
		return false
	}
	differ := func(types Pair[model.Type]) bool { return hasProse(types[Old]) != hasProse(types[New]) }
	if !differ(s.types) {
		return
	}
	verb := "loses"
	if hasProse(s.types[New]) {
		verb = "gains"
	}
	c.record(s, t.innermost(differ).undecided(verb, "CONSTRAINED BY, which no program can judge"), noAims)
}

// hasUnknowns reports whether a part of the constraints on a type is faulty, or in a module that is missing.
func hasUnknowns(t model.Type) (found bool) {
	var visit func(model.Node)
	visit = func(n model.Node) {
		switch n := n.(type) {
		case *model.Includes:
			found = found || model.Base(n.Type) == nil
		case model.Value:
			found = found || model.Final(n) == nil
		case *model.Table, *model.Contents, *model.UserDefined:
		default:
			model.Children(n, visit)
		}
	}
	for at := model.Outermost(t); at != nil && !found; at = model.Outermost(at.Type) {
		visit(at.Constraint.Spec)
	}
	return found
}

// compareUnknowns says nothing of constraints that are written alike, since loading them has warned of what they lack.
func (c *Comparison) compareUnknowns(s *spot, t trail) {
	textsOf := func(types Pair[model.Type]) Pair[string] {
		return each(func(side Side) string {
			text := kindOf(model.Base(types[side])) + " " + constraintsText(types[side])
			return strings.TrimSuffix(text, " no constraint")
		})
	}
	differ := func(types Pair[model.Type]) bool { return textsOf(types)[Old] != textsOf(types)[New] }
	if differ(s.types) {
		at := t.innermost(differ)
		c.record(s, at.undecided("is", Brief(inPlaceOf(textsOf(at.types)))+", and a part of that is not known"), noAims)
	}
}
