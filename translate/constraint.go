package translate

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/vocab"
)

// constraint follows RFC 4912 section 6.13.1.
func (w *writer) constraint(parent *xmltree.Node, c *model.Constraint) {
	switch spec := c.Spec.(type) {
	case *model.Set:
		w.set(parent, spec, (*writer).subtypeElement)
	case *model.Table:
		e := w.Add(parent, "table")
		w.information(e, model.ObjectSetKind, spec.Set, false)
		for _, path := range spec.Paths {
			restrictBy := w.Add(e, "restrictBy")
			restrictBy.Text = strings.Repeat("../", w.dots(path)) + w.Path(restrictBy, path.Steps)
		}
	case *model.Contents:
		e := w.Add(parent, "contents")
		if spec.Type != nil {
			w.typ(w.Add(e, "containing"), spec.Type, decoration{})
		}
		if spec.EncodedBy != nil {
			w.Value(w.Add(e, "encodedBy"), spec.EncodedBy)
		}
	case *model.UserDefined:
		w.userDefined(w.Add(parent, "constrainedBy"), spec)
	}
	w.exception(parent, c.Exception)
}

func (w *writer) userDefined(e *xmltree.Node, u *model.UserDefined) {
	for _, p := range u.Parameters {
		parameter := w.Add(e, vocab.Kind(p.Kind)+"Parameter")
		w.governor(parameter, p.Kind, p.Governor)
		if p.Setting != nil {
			w.setting(parameter, p.Kind, p.Setting)
		}
	}
	w.say(e, u.Comment)
	w.claimWithin(u.Loc)
}

func (w *writer) exception(parent *xmltree.Node, x *model.Exception) {
	if x != nil {
		e := w.Add(parent, "exception")
		w.typ(e, x.Type, decoration{})
		w.Value(e, x.Value)
	}
}

type leafWriter func(w *writer, parent *xmltree.Node, n model.Node)

// set follows RFC 4912 sections 8.1 and 11.
func (w *writer) set(parent *xmltree.Node, s *model.Set, leaf leafWriter) {
	w.elements(parent, w.withoutFaults(parent, s.Root, false), leaf)
	if s.Extensible {
		w.elements(w.Add(parent, "extension"), w.withoutFaults(parent, s.Additions, true), leaf)
	}
}

// elements follows RFC 4912 section 8.2.
func (w *writer) elements(parent *xmltree.Node, n model.Node, leaf leafWriter) {
	switch operation, ok := n.(*model.SetOperation); {
	case n == nil:
	case !ok:
		leaf(w, parent, n)
	case operation.Operator == ast.Except:
		all := w.Add(parent, "all")
		w.elements(all, operation.Operands[0], leaf)
		w.elements(w.Add(all, "except"), operation.Operands[1], leaf)
	default:
		e := w.Add(parent, [...]string{"union", "intersection"}[operation.Operator])
		for _, operand := range operation.Operands {
			w.elements(e, operand, leaf)
		}
	}
}

// subtypeElement follows RFC 4912 section 8.3.
func (w *writer) subtypeElement(parent *xmltree.Node, n model.Node) {
	switch n := n.(type) {
	case *model.Range:
		e := w.Add(parent, "range")
		w.rangeEnd(e, "minInclusive", "minExclusive", n.Low, n.LowOpen)
		w.rangeEnd(e, "maxInclusive", "maxExclusive", n.High, n.HighOpen)
	case *model.Nested:
		w.constraint(w.Add(parent, vocab.Aspect(n.Aspect)), &n.Constraint)
	case *model.Includes:
		local := "includes"
		if n.Open {
			local = "typeConstraint"
		}
		w.typ(w.Add(parent, local), n.Type, decoration{})
	case *model.WithComponents:
		w.withComponents(w.Add(parent, "withComponents"), n)
	case *model.Pattern:
		w.Value(w.Add(parent, "pattern"), n.Value)
	case *model.Settings:
		// Including all of TIME is the nearest that ASN.X can say.
		e := w.Add(w.Add(parent, "includes"), "type")
		text := asn1write.Scalar(&model.Scalar{Type: &model.Builtin{Kind: ast.Time}, Text: n.Text})
		w.keep(e.Set("ref", w.builtinName(e, ast.Time)), vocab.KeptConstraint, "SETTINGS "+text)
	case model.Value:
		w.value(parent, n, true)
	}
}

func (w *writer) rangeEnd(parent *xmltree.Node, closedName, openName string, v model.Value, open bool) {
	switch {
	case open && v == nil:
		w.Add(parent, openName)
	case open:
		w.Value(w.Add(parent, openName), v)
	case v != nil:
		w.Value(w.Add(parent, closedName), v)
	}
}

func (w *writer) withComponents(parent *xmltree.Node, n *model.WithComponents) {
	if n.Partial {
		parent.Set("partial", "true")
	}
	for _, named := range n.Components {
		e := w.Add(parent, named.Component.Form.String())
		e.Set("name", w.QName(e, named.Component.Name)).SetIf("use", vocab.Lower(named.Presence))
		if named.Constraint != nil {
			w.within(n.Of, func() { w.constraint(e, named.Constraint) })
		}
	}
}
