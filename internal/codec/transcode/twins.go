package transcode

import (
	"fmt"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// twin says why a component or an item of a faulty type cannot be told from another, in text or on the wire.
type twin struct {
	code   diag.Code
	reason string
}

// twinsOf gives those of a base type by their identifiers. It is nil for a sound type.
func twinsOf(base model.Type) map[string]twin {
	var twins map[string]twin
	add := func(identifier string, code diag.Code, format string, args ...any) {
		if twins == nil {
			twins = map[string]twin{}
		}
		twins[identifier] = twin{code, fmt.Sprintf(format, args...)}
	}
	seen := map[string]bool{}
	for _, identifier := range identifiersIn(base) {
		if seen[identifier] {
			add(identifier, diagcode.Duplicate, "the schema has the name %s twice here", identifier)
		}
		seen[identifier] = true
	}
	if model.KindOf(base) != ast.Enumerated {
		return twins
	}
	const sharesNumber = "the schema gives %s and %s the same number"
	enumerated := base.(*model.Builtin)
	owners := map[string]string{}
	for i, number := range scalar.ItemNumbers(enumerated) {
		identifier := enumerated.Items[i].Identifier
		if first, isTaken := owners[number]; isTaken {
			add(first, diagcode.DuplicateNumber, sharesNumber, first, identifier)
			add(identifier, diagcode.DuplicateNumber, sharesNumber, first, identifier)
		}
		owners[number] = identifier
	}
	return twins
}

func identifiersIn(base model.Type) (identifiers []string) {
	if s, isStructure := base.(*model.Structure); isStructure {
		for _, m := range s.Members() {
			identifiers = append(identifiers, m.Identifier)
		}
	}
	if model.KindOf(base) == ast.Enumerated {
		for _, item := range base.(*model.Builtin).Items {
			identifiers = append(identifiers, item.Identifier)
		}
	}
	return identifiers
}

// warnOfTwin is for an item or a component that a value has.
func (e *examiner) warnOfTwin(at wire.Position, p *plan, identifier string, v model.Value) {
	if t, isTwin := p.twins[identifier]; isTwin && e.rules != 0 {
		e.Log.note(v.Where(), at.Path, t.code, t.reason+", so one may be taken for the other")
	}
}
