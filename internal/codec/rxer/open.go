package rxer

import (
	"cmp"
	"slices"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
)

func (d *decoder) openValue(e *xmltree.Node, t model.Type) model.Value {
	if untyped := d.untypedBinary(e); untyped != nil {
		return untyped
	}
	v := &model.OpenValue{Loc: d.at(e)}
	path := d.path.Keep()
	sealed := d.sealed
	d.open = append(d.open, func() {
		d.path = path
		d.sealed = sealed
		candidates, open := d.schema.checker.SpecificTypes(path, t)
		var fallback model.Type // whose faults are worth a report if no type fits
		if announced := d.schema.announcedType(e); announced != nil && (len(candidates) != 1 || open) {
			name, _ := model.QualifiedName(announced)
			matching := slices.DeleteFunc(slices.Clone(candidates), func(c model.Type) bool {
				own, _ := model.QualifiedName(c)
				return own != name
			})
			if len(matching) > 0 {
				candidates = matching
				fallback = matching[0]
			} else if open || (candidates == nil && d.SkipsConstraints) {
				candidates = []model.Type{announced}
			}
			// A value that is not of the type which it announces is invalid, and no extension.
			open = false
		}
		// An xsi:type that is not known names a type of a later version.
		if open && !d.inASNX() && (d.GuessesNoType || e.Attr(xsiNamespace, "type") != nil) {
			candidates = nil
		}
		v.Type = cmp.Or(d.firstFitting(e, candidates, open), fallback)
		switch {
		case v.Type != nil:
			v.Value = d.element(e, v.Type)
		case open && model.Outermost(t) == nil && d.schema.Markup != nil && !d.KeepsUnknown:
			v.Type = d.schema.Markup
			v.Value = d.untypedContent(e)
		case open:
			v.Value = d.unrecognized(e, "the type of <"+e.String()+">", keepContent(e))
		default:
			d.errorf(e, diagcode.Constraint, "the constraint on this open type permits no type that fits here")
		}
	})
	return v
}

// firstFitting picks among the types that a constraint permits, by trying them where there is a choice.
func (d *decoder) firstFitting(e *xmltree.Node, candidates []model.Type, open bool) model.Type {
	if len(candidates) == 1 && !open {
		return candidates[0]
	}
	fits := func(t model.Type) bool { return d.attempt(t, func() model.Value { return d.element(e, t) }) != nil }
	first := slices.IndexFunc(candidates, fits)
	if first < 0 {
		return nil
	}
	isRival := func(t model.Type) bool { return !isRepeated(candidates[first], t) && fits(t) }
	if d.WarnsOfTies && slices.ContainsFunc(candidates[first+1:], isRival) {
		d.findings.Warnf(d.at(e), diagcode.Ambiguous,
			"%s: several types that are permitted here fit this value, and the first is taken", d.path).
			Hint("value notation says which type is meant")
	}
	return candidates[first]
}

// isRepeated reports whether two rows name one type, or one built-in type with nothing added.
func isRepeated(a, b model.Type) bool {
	a = withoutNames(a)
	b = withoutNames(b)
	x, isBuiltin := a.(*model.Builtin)
	y, areBoth := b.(*model.Builtin)
	return a == b || (isBuiltin && areBoth && x.Kind == y.Kind && x.Items == nil && y.Items == nil)
}

func withoutNames(t model.Type) model.Type {
	for {
		if _, isName := t.(*model.Ref); !isName {
			return t
		}
		t = model.Inner(t)
	}
}
