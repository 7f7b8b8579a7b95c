package transcode

import (
	"github.com/asnx/asnx/internal/base/diagcode"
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
		e.Log.note(v.Loc, at.Path, diagcode.NotCarried,
			"no row gives the type of this value, so its encoding is right only if the type that is written is exact")
	}
	examined := &model.OpenValue{Loc: v.Loc, Type: v.Type, Value: e.within(e.rules, at, v.Type, v.Value)}
	isEncoded := e.rules != 0 || e.strings > 0
	if isEncoded && len(candidates) == 1 && !isOpen && subtype.SameType(candidates[0], v.Type) {
		examined.Type = candidates[0]
	}
	return examined
}
