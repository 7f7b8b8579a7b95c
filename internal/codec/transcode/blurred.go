package transcode

import (
	"slices"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/contentmodel"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// This file has the warnings about values that a target writes as it does others.

// blankAdditions lists the mandatory additions of a type that may leave nothing in XML. A reader takes each for present
// (RFC 4911 section 25.1.1).
func (x *Transcoder) blankAdditions(base model.Type) (blank []*model.Component) {
	s, isStructure := base.(*model.Structure)
	if !isStructure || model.IsChoice(s) {
		return nil
	}
	for _, m := range s.Members() {
		if m.Addition == 0 || m.MayBeAbsent() || m.Form != model.Group {
			continue
		}
		showsAddition := func(other model.Member) bool {
			return other.Addition == m.Addition && !other.MayBeAbsent() && !x.mayBeBlank(other.Component)
		}
		if !slices.ContainsFunc(s.Members(), showsAddition) {
			blank = append(blank, m.Component)
		}
	}
	return blank
}

func (x *Transcoder) mayBeBlank(c *model.Component) bool {
	base := model.Base(c.Type)
	if c.Form != model.Group || !contentmodel.Groupable(base) {
		return false
	}
	if _, isList := base.(*model.Collection); isList && !x.checker.MayBeEmpty(c.Type) {
		return false
	}
	return contentmodel.ForDecoding(base, x.checker).Start.EmptyProduction() != nil
}

func (k *packer) warnOfBlankAdditions(at wire.Position, p *plan, v *model.Composite) {
	for _, c := range p.blankAdditions {
		if !v.Has(c) {
			k.Log.note(v.Loc, at.Path, diagcode.NotCarried,
				"the addition "+c.Identifier+" is absent, which XML cannot tell from its being empty")
		}
	}
}

// warnOfLostType gets what is within an open value as XML is to have it.
func (k *packer) warnOfLostType(at wire.Position, p *plan, v *model.OpenValue, packed model.Value) {
	written := &model.OpenValue{Loc: v.Loc, Type: v.Type, Value: packed}
	if k.Schema.Mistakes(p.typ, written, v.Earlier) {
		k.Log.note(v.Loc, at.Path, diagcode.NotCarried,
			"XML does not say which type this value has, and an earlier one that is permitted here fits it too")
	}
}

// isRespelt reports whether binary rules write a time otherwise than as it came.
func isRespelt(v *model.Scalar) bool {
	return kinds.IsOlderTime(v.Type.Kind) && v.Spelling != scalar.TimeNotation(v.Text)
}

func respelt(v *model.Scalar) *model.Scalar {
	return &model.Scalar{Loc: v.Loc, Type: v.Type, Text: v.Text, Spelling: scalar.TimeNotation(v.Text)}
}

// warnOfRespelling is for a value that is, or has, a time that has been respelt.
func (k *packer) warnOfRespelling(at wire.Position, p *plan, v, packed model.Value) {
	if model.Outermost(p.typ) != nil && !k.isValid(p.typ, packed) && k.isValid(p.typ, v) {
		k.Log.note(v.Where(), at.Path, diagcode.NotCarried,
			k.name()+" gets each time with its seconds and Z, which a constraint here does not permit")
	}
}
