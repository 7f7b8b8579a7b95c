package transcode

import (
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// open takes a value that text has given a type. It is encoded as one of the type in its table, which may have other
// tags or bounds than the one that was written.
func (e *examiner) open(at wire.Position, p *plan, v *model.OpenValue) model.Value {
	if v.Type == nil {
		return nil
	}
	candidates, isOpen := e.checker.SpecificTypes(at.Path, p.typ)
	if candidates != nil {
		e.judge(at, p, v)
	} else if instruction := e.instructionAgainst(e.rules, v.Type); instruction != nil {
		e.Log.errorf(v.Loc, at.Path, diagcode.NoEncoding, hasInstruction).Also(instruction.Loc, "it is here")
	} else if e.rules.IsPacked() && model.Outermost(p.typ) != nil {
		e.Log.note(v.Loc, at.Path, diagcode.NotCarried, hasNoRow)
	}
	examined := &model.OpenValue{Loc: v.Loc, Type: v.Type, Value: e.within(e.rules, at, v.Type, v.Value)}
	if e.encodes() && candidates != nil {
		examined.Type = e.rowTypeOf(at, v, candidates, isOpen)
	}
	return examined
}

// encodes reports whether the part that is being examined may get a binary encoding.
func (e *examiner) encodes() bool { return e.rules != 0 || e.strings > 0 }

// typed puts its type before a value that stands for an open type without one, as a reference may.
func typed(v model.Value) model.Value {
	switch final := model.Final(v).(type) {
	case *model.Scalar:
		return &model.OpenValue{Loc: v.Where(), Type: wire.TypeOf(v, final.Type), Value: v}
	case *model.Composite:
		return &model.OpenValue{Loc: v.Where(), Type: wire.TypeOf(v, final.Type), Value: v}
	}
	return v
}

// rowTypeOf picks among the types of a table. isOpen says that the value may also be of another.
func (e *examiner) rowTypeOf(at wire.Position, v *model.OpenValue, candidates []model.Type, isOpen bool) model.Type {
	isAlike := func(t model.Type) bool { return subtype.SameType(t, v.Type) }
	if len(candidates) == 1 && !isOpen && isAlike(candidates[0]) {
		return candidates[0]
	}
	written := asn1write.Value(v)
	var fitting []model.Type
	notations := map[string]bool{}
	for _, t := range candidates {
		if !isAlike(t) || e.checker.FirstViolation(t, v.Value, subtype.Tolerant) != nil {
			continue
		}
		notation := asn1write.Value(&model.OpenValue{Type: t, Value: v.Value})
		if notation == written {
			return t
		}
		fitting = append(fitting, t)
		notations[notation] = true
	}
	if isOpen || fitting == nil {
		if isOpen && e.rules.IsPacked() {
			e.Log.note(v.Loc, at.Path, diagcode.NotCarried, hasNoRow)
		}
		return v.Type
	}
	if len(notations) > 1 {
		e.Log.note(v.Loc, at.Path, diagcode.Ambiguous,
			"several types of the table fit this value, and it is encoded as one of the first")
	}
	return fitting[0]
}

const hasNoRow = "no row gives the type of this value, " +
	"so its encoding is right only if the type that is written is exact"
