package resolve

import (
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// spellings holds the values that may be or hold times, until the constraints on their types are resolved.
type spellings struct {
	values []constrainedValue
	// hasAny spares the search in the many specifications that have no time value.
	hasAny bool
}

type constrainedValue struct {
	governor model.Type
	value    model.Value
}

func (s *spellings) note(t model.Type, v model.Value) {
	switch v := v.(type) {
	case *model.Scalar:
		if v.Spelling == "" {
			return
		}
		s.hasAny = true
	case *model.Ref:
		if v.Def.Origin == model.Assigned {
			return
		}
	}
	if t != nil && model.Outermost(t) != nil {
		s.values = append(s.values, constrainedValue{t, v})
	}
}

func (r *resolver) keepSpellings() {
	if !r.times.hasAny {
		return
	}
	for _, c := range r.times.values {
		subtype.KeepSpellings(c.governor, c.value)
	}
}
