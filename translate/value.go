package translate

import (
	"cmp"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/distinct"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// Value adds the translation of a value (RFC 4912 section 7).
func (w *writer) Value(parent *xmltree.Node, v model.Value) { w.value(parent, v, false) }

func (w *writer) value(parent *xmltree.Node, v model.Value, asElement bool) {
	v = w.substitute(v)
	if ref, ok := v.(*model.Ref); ok && ref.Def.Origin == model.Assigned {
		w.reference(parent, ref.Def, asElement)
		return
	}
	if w.Literal(v) == nil {
		w.Notation(w.Add(parent, "value"), v)
		return
	}
	holder := parent
	if s, ok := v.(*model.Scalar); ok && !asElement {
		parent.Set("literalValue", rxer.CharacterData(s))
	} else {
		holder = w.literalElement(parent, v, asElement)
	}
	if isLossy(v) || w.isInexact(v) {
		w.keepOriginal(holder, v)
	}
}

// literalElement writes a literal, as an attribute after all if it may be one and is mere character data.
func (w *writer) literalElement(parent *xmltree.Node, v model.Value, asElement bool) *xmltree.Node {
	e := w.arena.New("literalValue")
	e.Parent = parent
	encoder := rxer.Encoder{Arena: w.arena, Findings: &w.findings, Host: w}
	w.seal(e, func() { encoder.Fill(e, v) })
	if !asElement && len(e.Attrs) == 0 && isCharacterData(v) {
		return parent.Set("literalValue", e.Text)
	}
	return parent.Append(e)
}

// isCharacterData tells a LIST without qualified names (RFC 4912 section 7.1) from other values of combining types.
func isCharacterData(v model.Value) bool {
	composite, ok := v.(*model.Composite)
	if !ok {
		return true
	}
	list, ok := composite.Type.(*model.Collection)
	return ok && list.List && !slices.ContainsFunc(composite.Fields, func(f model.NamedValue) bool {
		_, isScalar := model.Final(f.Value).(*model.Scalar)
		return !isScalar
	})
}

// substitute replaces the references that leave no trace.
func (w *writer) substitute(v model.Value) model.Value {
	for {
		ref, ok := v.(*model.Ref)
		if !ok || !w.inLine(ref.Def) {
			return v
		}
		v = cmp.Or(ref.As, ref.Def.Body.(model.Value))
	}
}

// Literal gives the literal that a value is, or nil if it is notational.
func (w *writer) Literal(v model.Value) model.Value {
	switch v := w.substitute(v).(type) {
	case *model.Scalar, *model.Containing:
		return v
	case *model.Composite:
		if skipsAddition(v) {
			return nil
		}
		// QName and Markup have no elements of their own to mark as notation.
		special := model.SpecialOf(v.Type) == model.QName || model.SpecialOf(v.Type) == model.Markup
		// The original of an inexact literal is kept whole, so it must not depend on any name.
		isSelfContained := special || w.isInexact(v)
		for _, f := range v.Fields {
			if w.needsNotation(f.Value, isSelfContained) ||
				(f.Component.Form != model.Element && w.Literal(f.Value) == nil) {
				return nil
			}
		}
		return v
	}
	return nil
}

// needsNotation finds what a literal cannot hold at any depth: a value whose original must be kept and, if asked,
// a reference.
func (w *writer) needsNotation(v model.Value, references bool) bool {
	switch v := w.substitute(v).(type) {
	case *model.Composite:
		return slices.ContainsFunc(v.Fields, func(f model.NamedValue) bool {
			return w.needsNotation(f.Value, references)
		})
	case *model.Scalar, *model.Containing:
		return isLossy(v)
	}
	return references
}

// isLossy reports whether the literal that is written for a value is not all of it.
func isLossy(v model.Value) bool {
	s, isScalar := v.(*model.Scalar)
	_, isContaining := v.(*model.Containing)
	return isContaining || (isScalar && kinds.IsQuoted(s.Type.Kind) && scalar.ForXML(s.Text) != s.Text)
}

func (w *writer) keepOriginal(holder *xmltree.Node, v model.Value) {
	if w.lossy == nil {
		w.lossy = map[*xmltree.Node]string{}
	}
	containing, isContaining := v.(*model.Containing)
	if isContaining && !containing.IsXML {
		w.lossy[holder] = v.Where().Written()
		return
	}
	if !isContaining && isLossy(v) {
		w.findings.Warnf(v.Where(), diagcode.Character,
			"XML cannot hold a character of this value; it is left out, and the original is kept in an annotation")
	}
	w.lossy[holder] = asn1write.Value(v)
}

// Notation writes a notational value as the content of an element (RFC 4912 section 7.2).
func (w *writer) Notation(e *xmltree.Node, v model.Value) {
	switch v := w.substitute(v).(type) {
	case *model.Ref:
		if v.Def.Origin != model.Assigned {
			w.expanded(e, v.Def, cmp.Or[model.Node](v.As, v.Def.Body))
			return
		}
		key := distinct.OfDefinition(v.Def)
		e.Set("ref", w.QName(e, key.ExpandedName)).SetIf("context", w.contextOf(key, v.Def.Module))
	case *model.FromObjects:
		w.fromObjects(e, v)
	case *model.OpenValue:
		open := w.Add(e, "openTypeValue")
		w.typ(open, v.Type, decoration{})
		w.Value(open, v.Value)
	case *model.Composite:
		for _, f := range v.Fields {
			named := w.Add(e, f.Component.Form.String())
			w.Value(named.Set("name", w.QName(named, f.Component.Name)), f.Value)
		}
	}
}

// isInexact reports whether a literal has, at any depth, a canonical form that ASN.1 takes for another value.
func (w *writer) isInexact(v model.Value) bool {
	switch v := w.substitute(v).(type) {
	case *model.Scalar:
		return v.Original != ""
	case *model.Composite:
		return slices.ContainsFunc(v.Fields, func(f model.NamedValue) bool { return w.isInexact(f.Value) })
	}
	return false
}

// skipsAddition reports whether a value lacks a mandatory extension addition although it has a later one. That is a
// breach, and RXER has no encoding for it.
func skipsAddition(v *model.Composite) bool {
	s, isStructure := v.Type.(*model.Structure)
	if !isStructure || s.Kind == ast.Choice {
		return false
	}
	skipped := 0
	for _, m := range s.Members() {
		switch {
		case m.Addition == 0:
		case v.Get(m.Identifier) != nil:
			if skipped != 0 {
				return true
			}
		case !m.MayBeAbsent():
			skipped = m.Addition
		}
	}
	return false
}
