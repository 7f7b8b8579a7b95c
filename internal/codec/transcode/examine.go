package transcode

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/isotime"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

type examiner struct {
	*Transcoder
	message *wire.Message
	// rules is those of the part that is being examined.
	rules  model.Rules
	isText bool
	// unfoldsText asks for the value within a string that a text gives as octets.
	unfoldsText bool
	// strings counts the CONTAINING strings around that part, which text too may get as an encoding.
	strings int
	// unfolded counts the octets of the insides that have been decoded.
	unfolded   int
	hasGivenUp bool
}

// isPlain reports whether examining, packing and writing a value would find nothing, and change nothing.
func (e *examiner) isPlain(p *plan, v model.Value) bool {
	if p.twins != nil || p.settings != nil || p.blankAdditions != nil {
		return false
	}
	switch v := v.(type) {
	case *model.Postponed:
		return true
	case *model.Scalar:
		isWritable := !kinds.IsQuoted(v.Type.Kind) || (xmltree.IsPlainText(v.Text) && !isRespelt(v))
		return !p.needsPlace && isWritable && (p.screen.Admits(v) || e.isValid(p.typ, v))
	case *model.Composite:
		list, isList := v.Type.(*model.Collection)
		if p.needsPlace || (isList && list.List) || (!p.screen.Admits(v) && !e.isValid(p.typ, v)) {
			return false
		}
		if p.mayHaveGap && gapIn(p, v) != nil {
			return false
		}
		plans := e.fieldsOf(p, v)
		for _, f := range v.Fields {
			isOrdinary := f.Component.Form == model.Element && !e.sendsDefault(f)
			if !isOrdinary || !e.isPlain(plans.planFor(f.Component), f.Value) {
				return false
			}
		}
		return true
	}
	return false
}

// isValid judges a value by itself.
func (x *Transcoder) isValid(t model.Type, v model.Value) bool {
	isValid := true
	x.checker.Judge(nil, t, v, subtype.Tolerant, func(subtype.Violation) { isValid = false })
	return isValid
}

func (e *examiner) sendsDefault(f model.NamedValue) bool {
	return e.rules == model.DER && !e.isText && f.IsImplied()
}

func (e *examiner) judge(at wire.Position, p *plan, v model.Value) {
	e.checker.Judge(at.Path, p.typ, v, subtype.Tolerant, func(violation subtype.Violation) {
		var f source.Finding
		if reason := e.otherRow(at, p, violation); reason != "" {
			f = e.Log.warnf(v.Where(), at.Path, diagcode.OtherRow, "%s", reason)
		} else {
			f = e.Log.errorf(v.Where(), at.Path, diagcode.Outside, "%s", violation.Reason)
		}
		if violation.Constraint != nil {
			f.Also(violation.Constraint.Loc, "the constraint is here")
		}
	})
}

// judgeSettings is only for binary messages, since documents that were stored unchecked must still open.
func (e *examiner) judgeSettings(at wire.Position, p *plan, v model.Value, text string) {
	if scalar.CheckNewerType(ast.Time, text) != nil {
		return // its reader has said so
	}
	time := isotime.Parse(text)
	permits := func(s isotime.Settings) bool { return s.PermitsFormOf(time) }
	if !slices.ContainsFunc(p.settings, permits) {
		e.Log.errorf(v.Where(), at.Path, diagcode.Outside, "%q lacks the SETTINGS of its type", source.Excerpt(text))
	}
}

// otherRow describes a violation that a receiver can live with, and is empty for any other.
func (e *examiner) otherRow(at wire.Position, p *plan, violation subtype.Violation) string {
	if violation.Constraint == nil || model.IsOpen(p.base) {
		return ""
	}
	table, isTable := violation.Constraint.Spec.(*model.Table)
	if !isTable {
		return ""
	}
	written := source.Excerpt(asn1write.Value(violation.Value.(model.Value)))
	switch {
	case table.Paths != nil:
		if wanted := e.checker.RowValue(at.Path, p.typ, table); wanted != nil {
			return "this is " + written + ", but its row of the table says " + source.Excerpt(asn1write.Value(wanted))
		}
		return "this is " + written + ", which its row of the table does not permit"
	case violation.Constraint.Exception != nil: // the specification itself expects that (X.680 clause 53)
		return "no row of the table has " + written
	}
	return ""
}

// value gives the value itself, unless there is something within it to show.
func (e *examiner) value(at wire.Position, p *plan, v model.Value) model.Value {
	if _, isPostponed := v.(*model.Postponed); isPostponed || e.hasGivenUp {
		return v
	}
	if e.isText && e.encodes() && model.IsOpen(p.base) {
		v = typed(v)
	}
	var examined model.Value
	switch final := model.Final(v).(type) {
	case nil:
		e.Log.errorf(v.Where(), at.Path, diagcode.BadValue, "this value is not known, for a fault or a missing module")
	case *model.Scalar:
		if !p.screen.Admits(final) {
			e.judge(at, p, v)
		}
		if p.twins != nil {
			e.warnOfTwin(at, p, final.Text, v)
		}
		if p.settings != nil && e.rules != 0 {
			e.judgeSettings(at, p, v, final.Text)
		}
		if p.contents != nil && e.isText && e.unfoldsText {
			examined = e.unfoldWritten(at, p, final)
		} else if p.contents != nil {
			examined = e.unfoldString(at, p, final)
		}
	case *model.Composite:
		if !p.screen.Admits(final) {
			e.judge(at, p, v)
		}
		examined = e.composite(at, p, final)
	case *model.Encoding:
		examined = e.unfoldOpen(at, p, final)
	case *model.OpenValue:
		examined = e.open(at, p, final)
	case *model.Containing:
		if p.contents != nil && p.contents.Type != nil {
			inner := *final
			inner.Contents = p.contents
			e.strings++
			inner.Value = e.within(RulesOf(p.contents, e.rules), at, p.contents.Type, final.Value)
			e.strings--
			examined = &inner
		}
	}
	if examined == nil {
		return v
	}
	return examined
}

// within examines what a string or an open type holds.
func (e *examiner) within(rules model.Rules, at wire.Position, t model.Type, v model.Value) model.Value {
	outer := e.rules
	e.rules = rules
	at.Depth++
	v = e.value(at, e.planOf(t), v)
	e.rules = outer
	return v
}

// composite gives nil if nothing within the value has changed.
func (e *examiner) composite(at wire.Position, p *plan, v *model.Composite) model.Value {
	if p.isSpecial {
		if err := scalar.CheckSpecial(v); err != nil {
			e.Log.errorf(v.Loc, at.Path, diagcode.Outside, "%v", err)
		}
	}
	var changed []model.NamedValue
	plans := e.fieldsOf(p, v)
	for i, f := range v.Fields {
		if f.Component == model.UnknownComponent {
			continue
		}
		inner := wire.Position{Path: at.Path.Step(v, f.Component, i), Depth: at.Depth + 1}
		if p.twins != nil {
			e.warnOfTwin(inner, p, f.Component.Identifier, f.Value)
		}
		f.Value = e.value(inner, plans.planFor(f.Component), f.Value)
		if e.sendsDefault(f) {
			e.Log.note(f.Value.Where(), inner.Path, diagcode.Bent,
				"not DER: a DEFAULT value is sent (X.690 clause 11.5)")
		}
		if f.Value != v.Fields[i].Value {
			if changed == nil {
				changed = slices.Clone(v.Fields)
			}
			changed[i] = f
		}
	}
	if changed == nil {
		return nil
	}
	return &model.Composite{Loc: v.Loc, Type: v.Type, Fields: changed}
}
