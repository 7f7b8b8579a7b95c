package rxer

import (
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
		if announced := d.schema.announcedType(e); announced != nil && (len(candidates) != 1 || open) {
			name, _ := model.QualifiedName(announced)
			matching := slices.DeleteFunc(slices.Clone(candidates), func(c model.Type) bool {
				own, _ := model.QualifiedName(c)
				return own != name
			})
			if len(matching) > 0 {
				candidates = matching[:1]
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
		v.Type = d.firstFitting(e, candidates, open)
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
	for _, t := range candidates {
		if d.attempt(t, func() model.Value { return d.element(e, t) }) != nil {
			return t
		}
	}
	return nil
}
