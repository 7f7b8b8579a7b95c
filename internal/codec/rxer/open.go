package rxer

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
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
			matching := namedAs(announced, candidates)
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

// namedAs gives the candidates that xsi:type names as it does a type.
func namedAs(announced model.Type, candidates []model.Type) []model.Type {
	name, _ := model.QualifiedName(announced)
	return slices.DeleteFunc(slices.Clone(candidates), func(c model.Type) bool {
		own, _ := model.QualifiedName(c)
		return own != name
	})
}

// Mistakes reports whether a reader would take the XML of a value of an open type for that of one of some other types.
func (s *Schema) Mistakes(open model.Type, v *model.OpenValue, others []model.Type) bool {
	e := elementOf(NewWriter(s, false), open, v, new(source.Findings))
	if e == nil {
		return false
	}
	if announced := s.announcedType(e); announced != nil {
		others = namedAs(announced, others)
	}
	d := newDecoder(s, nil, new(source.Findings))
	d.ReadsContents = true
	d.path = &subtype.Path{}
	return d.hasRival(e, v.Type, others)
}

// elementOf gives a value as a reader of its document gets it, or nil if that is not well-formed.
func elementOf(w *Writer, t model.Type, v model.Value, findings *source.Findings) *xmltree.Node {
	var text strings.Builder
	write := w.Document(Standalone(t), v, findings)
	write(func(piece []byte) { text.Write(piece) })
	e, failure := xmltree.Parse(text.String(), limit.Nesting)
	if failure != nil {
		return nil
	}
	return e
}

// firstFitting picks among the types that a constraint permits, by trying them where there is a choice.
func (d *decoder) firstFitting(e *xmltree.Node, candidates []model.Type, open bool) model.Type {
	if len(candidates) == 1 && !open {
		return candidates[0]
	}
	first := slices.IndexFunc(candidates, func(t model.Type) bool { return d.fits(e, t) })
	if first < 0 {
		return nil
	}
	if d.WarnsOfTies && d.hasRival(e, candidates[first], candidates[first+1:]) {
		d.findings.Warnf(d.at(e), diagcode.Ambiguous,
			"%s: several types that are permitted here fit this value, and the first is taken", d.path).
			Hint("value notation says which type is meant")
	}
	return candidates[first]
}

func (d *decoder) fits(e *xmltree.Node, t model.Type) bool {
	return d.attempt(t, func() model.Value { return d.element(e, t) }) != nil
}

// hasRival reports whether an element of one type is also one of another.
func (d *decoder) hasRival(e *xmltree.Node, own model.Type, others []model.Type) bool {
	return slices.ContainsFunc(others, func(t model.Type) bool { return !isRepeated(own, t) && d.fits(e, t) })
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
