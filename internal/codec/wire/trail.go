package wire

import (
	"fmt"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// Trail is the way of a codec into a value, with what it has met.
type Trail struct {
	Outcome
	from  Position
	steps []step
	depth int
}

type step struct {
	component *model.Component
	index     int // from 1, in a list
}

// NewTrail starts a trail.
func NewTrail(from Position) Trail { return Trail{from: from, depth: from.Depth} }

// Enter steps to a component, and Leave steps back.
func (t *Trail) Enter(c *model.Component) { t.steps = append(t.steps, step{component: c}) }

// EnterItem steps to the item of a list that has an index from 0.
func (t *Trail) EnterItem(index int) { t.steps = append(t.steps, step{index: index + 1}) }

// Leave undoes Enter or EnterItem.
func (t *Trail) Leave() { t.steps = t.steps[:len(t.steps)-1] }

// Descend counts a level of nesting, and Ascend undoes that.
func (t *Trail) Descend(at model.Loc) {
	t.depth++
	if t.depth > limit.Nesting {
		t.Fail(at, diagcode.TooDeep, "this is nested more than %d levels deep", limit.Nesting)
	}
}

// Ascend undoes Descend.
func (t *Trail) Ascend() { t.depth-- }

func (t *Trail) path() string {
	var path strings.Builder
	path.WriteString(t.from.Path.String())
	for _, s := range t.steps {
		if s.index > 0 {
			fmt.Fprintf(&path, "[%d]", s.index)
		} else {
			path.WriteString("." + s.component.Label())
		}
	}
	return path.String()
}

// bailout unwinds a codec after a fault.
type bailout struct{}

// Fail records a fault, and does not return but to Run.
func (t *Trail) Fail(at model.Loc, code diag.Code, format string, args ...any) {
	t.Fault = &Remark{Code: code, At: at, Path: t.path(), Text: fmt.Sprintf(format, args...), Kind: format, Count: 1}
	panic(bailout{})
}

// Warn records a warning.
func (t *Trail) Warn(at model.Loc, code diag.Code, format string, args ...any) {
	if !t.repeats(format) {
		t.record(at, code, format, fmt.Sprintf(format, args...))
	}
}

// Note is Warn for a text without details.
func (t *Trail) Note(at model.Loc, code diag.Code, text string) {
	if !t.repeats(text) {
		t.record(at, code, text, text)
	}
}

// repeats counts a warning if there has been one of its kind.
func (t *Trail) repeats(kind string) bool {
	for i := range t.Warnings {
		if t.Warnings[i].Kind == kind {
			t.Warnings[i].Count++
			return true
		}
	}
	return false
}

func (t *Trail) record(at model.Loc, code diag.Code, kind, text string) {
	t.Warnings = append(t.Warnings, Remark{Code: code, At: at, Path: t.path(), Text: text, Kind: kind, Count: 1})
}

// Run does some work up to any fault.
func (t *Trail) Run(work func()) {
	defer func() {
		if r := recover(); r != nil && r != (bailout{}) {
			panic(r)
		}
	}()
	work()
}

// Mismatch fails for a value that is not of its type, or not known.
func (t *Trail) Mismatch(v model.Value, base model.Type) {
	t.Fail(v.Where(), diagcode.NoEncoding, "this is not a known value of %s", model.Describe(base))
}

// AsComposite gives the value of a structure or a list, and an EXTERNAL in the form that is encoded.
func (t *Trail) AsComposite(v model.Value, base model.Type) *model.Composite {
	composite, isComposite := model.Final(v).(*model.Composite)
	if !isComposite {
		t.Mismatch(v, base)
	}
	if model.SpecialOf(composite.Type) == model.ExternalValue {
		composite = model.ToTransfer(composite)
	}
	if composite == nil {
		t.Fail(v.Where(), diagcode.NoEncoding,
			"this EXTERNAL needs a syntax, a presentation-context-id or a context-negotiation")
	}
	return composite
}

// AsScalar gives the value of a built-in type.
func (t *Trail) AsScalar(v model.Value, base *model.Builtin) *model.Scalar {
	final := model.Final(v)
	if open, isOpen := final.(*model.OpenValue); isOpen { // a habit under a type field that an object has fixed
		final = model.Final(open.Value)
	}
	s, isScalar := final.(*model.Scalar)
	if !isScalar || (s.Type != base && !scalar.SameKind(s.Type, base)) {
		t.Mismatch(v, base)
	}
	return s
}

// Members gives the value of each member of a structure, or nil where there is none to encode, and the unknown ones.
func (t *Trail) Members(s *model.Structure, v *model.Composite) (known []model.Value, unknown []*model.UnknownBinary) {
	known = make([]model.Value, len(s.Members()))
	next := 0
	for _, f := range v.Fields {
		if u, isUnknown := f.Value.(*model.Unrecognized); isUnknown && f.Component == model.UnknownComponent {
			unknown = append(unknown, u.Binary)
			continue
		}
		position := s.PositionOf(f.Component, next)
		if position < 0 {
			t.Fail(f.Value.Where(), diagcode.NoEncoding, "the type has no component %s", f.Component.Label())
		}
		own := model.NamedValue{Component: s.Members()[position].Component, Value: f.Value}
		if !own.IsImplied() {
			known[position] = f.Value
		}
		next = position + 1
	}
	if lacking := LacksMember(s, func(position int) bool { return known[position] != nil }); lacking != nil {
		t.Fail(v.Loc, diagcode.NoEncoding, "the value lacks its component %s", lacking.Label())
	}
	return known, unknown
}

// Alternative gives the position of the alternative of a CHOICE, or -1 for an unknown one, and its value.
func (t *Trail) Alternative(s *model.Structure, v *model.Composite) (int, model.Value) {
	if len(v.Fields) != 1 {
		t.Mismatch(v, s)
	}
	f := v.Fields[0]
	position := s.PositionOf(f.Component, 0)
	if position < 0 && f.Component != model.UnknownComponent {
		t.Fail(v.Loc, diagcode.NoEncoding, "the type has no alternative %s", f.Component.Label())
	}
	return position, f.Value
}
