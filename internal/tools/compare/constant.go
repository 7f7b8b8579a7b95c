package compare

import (
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/internal/tools/sample"
)

// This file finds the constant whose edit has caused a change.

// recordAtValues takes a change that lies in values, which stand in the same places on both sides.
func (c *Comparison) recordAtValues(s *spot, change Change, aims Pair[[]sample.Aim], values Pair[[]model.Node]) {
	isExplained := false
	for i := range values[New] {
		pair := Pair[model.Node]{values[Old][i], values[New][i]}
		if model.Equal(pair[Old], pair[New]) {
			continue
		}
		isExplained = true
		constant, parameter := c.causeOfValue(pair)
		if constant != nil {
			c.recordAs(*constant, s, change, aims)
			continue
		}
		written := change
		written.At = orElse(Pair[model.Loc]{New: parameter}, change.At)
		c.record(s, written, aims)
	}
	if !isExplained {
		c.record(s, change, aims)
	}
}

// recordAtNumbers takes a change in numbers that the model has worked out, as those of tags and items, from some texts.
func (c *Comparison) recordAtNumbers(s *spot, change Change, aims Pair[[]sample.Aim], texts ...model.Loc) {
	for _, text := range texts {
		if values, isFound := c.constantIn(text); isFound {
			c.recordAtValues(s, change, aims, Pair[[]model.Node]{{values[Old]}, {values[New]}})
			return
		}
	}
	c.record(s, change, aims)
}

// constantIn finds one that a text of the new side names, and that had another value.
func (c *Comparison) constantIn(text model.Loc) (references Pair[model.Node], isFound bool) {
	if text.File == nil {
		return references, false
	}
	for token := range lex.Tokens(text.Written()) {
		before, after := c.releases[Old].defines[token.Text], c.releases[New].defines[token.Text]
		isKnown := before != nil && after != nil && before.Final != nil && after.Final != nil
		if isKnown && after.Kind == model.ValueKind && !model.Equal(before.Final, after.Final) {
			return Pair[model.Node]{&model.Ref{Def: before}, &model.Ref{Def: after}}, true
		}
	}
	return references, false
}

// causeOfValue follows two values that differ to where they are written. It gives the change of a constant, or else
// the place of an actual parameter, or neither if they are written where they are used.
func (c *Comparison) causeOfValue(values Pair[model.Node]) (constant *Change, parameter model.Loc) {
	seen := map[*model.Definition]bool{}
	for {
		before, _ := values[Old].(*model.Ref)
		after, _ := values[New].(*model.Ref)
		switch {
		case before != nil && before.Def.Origin == model.Argument:
			values[Old] = before.Def.Body
		case after != nil && after.Def.Origin == model.Argument:
			parameter = placeOf(after.Def)
			values[New] = after.Def.Body
		case before != nil && after != nil && before.Def.Name == after.Def.Name && !seen[after.Def]:
			seen[after.Def] = true
			values = Pair[model.Node]{before.Def.Body, after.Def.Body}
			constant = changeOfValue(after.Def.Name, Pair[model.Loc]{before.Def.Loc, after.Def.Loc}, values)
		default:
			inner, own, isFound := c.sourcesOf(values)
			if !isFound {
				return constant, parameter
			}
			values = inner
			if own != nil {
				constant = own
			}
		}
	}
}

// sourcesOf gives what two values are made from: the field of an object, which it also gives as a change, or a
// constant among their arcs.
func (c *Comparison) sourcesOf(values Pair[model.Node]) (inner Pair[model.Node], own *Change, isFound bool) {
	before, _ := values[Old].(*model.FromObjects)
	after, _ := values[New].(*model.FromObjects)
	if before != nil && after != nil && before.Target != nil && after.Target != nil {
		inner = Pair[model.Node]{before.Target, after.Target}
		at := Pair[model.Loc]{inner[Old].Where(), inner[New].Where()}
		return inner, changeOfValue(after.Written(), at, inner), true
	}
	if built, isSimple := values[New].(*model.Scalar); isSimple && built.Type.Items == nil {
		inner, isFound = c.constantIn(built.Loc)
	}
	return inner, nil, isFound
}

func changeOfValue(name string, at Pair[model.Loc], values Pair[model.Node]) *Change {
	texts := Pair[string]{finalText(values[Old]), finalText(values[New])}
	return &Change{Subject: Brief(name), Verb: "is", What: inPlaceOf(texts), At: at, Code: diagcode.DiffConstant}
}
