package translate

import (
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/vocab"
	"github.com/asnx/asnx/xerei"
)

// decoration is what the next type element must carry.
type decoration struct {
	explicit bool
	foreign  []*model.Foreign
	omitted  []*model.Omission // constraints, the outermost first
}

func (d decoration) isPlain() bool { return !d.explicit && d.foreign == nil && d.omitted == nil }

func (w *writer) decorate(e *xmltree.Node, d decoration) *xmltree.Node {
	if d.explicit {
		e.Set("explicit", "true")
	}
	for _, prefix := range d.foreign {
		w.keepPrefix(e, prefix)
	}
	for _, constraint := range d.omitted {
		w.keepFault(e, constraint)
	}
	return e
}

func (w *writer) keepPrefix(e *xmltree.Node, prefix *model.Foreign) {
	w.keep(e, vocab.KeptPrefix, "["+prefix.Reference+": "+prefix.Text+"]")
}

func (w *writer) typeElement(parent *xmltree.Node, d decoration) *xmltree.Node {
	return w.decorate(w.Add(parent, "type"), d)
}

var builtinNames = func() (names [ast.RelativeOIDIRI + 1]string) {
	for k := range names {
		names[k] = "asnx:" + model.BuiltinName(ast.BuiltinKind(k))
	}
	return names
}()

func (w *writer) builtinName(e *xmltree.Node, kind ast.BuiltinKind) string {
	if w.sealed != nil {
		w.Prefix(e, model.Namespace)
	}
	return builtinNames[kind]
}

// typ adds the translation of a type (RFC 4912 section 6).
func (w *writer) typ(parent *xmltree.Node, t model.Type, d decoration) {
	switch t := t.(type) {
	case *model.Ref:
		w.typeReference(parent, t.Def, d)
	case *model.Builtin:
		switch {
		case t.Items != nil:
			w.items(w.typeElement(parent, d), t)
		case d.isPlain():
			parent.Set("type", w.builtinName(parent, t.Kind))
		default:
			w.decorate(w.Add(parent, "type").Set("ref", w.builtinName(parent, t.Kind)), d)
		}
	case *model.Prefixed:
		w.prefixed(parent, t, d)
	case *model.Constrained:
		if o, isOmitted := t.Constraint.Spec.(*model.Omission); isOmitted {
			d.omitted = append(slices.Clip(d.omitted), o)
			w.typ(parent, t.Type, d)
		} else {
			w.constrained(w.typeElement(parent, d), t)
		}
	case *model.Omission:
		e := w.typeElement(parent, d)
		w.keepFault(e, t)
		if t.Tag != nil && t.Tag.Number != "" {
			e = w.Add(tag(w.Add(e, "tagged"), t.Tag), "type")
		}
		w.openType(e)
	case *model.Structure:
		w.enclosing = append(w.enclosing, t)
		w.boundaries.Note(t)
		w.within(t, func() { w.structure(w.typeElement(parent, d), t) })
		w.enclosing = w.enclosing[:len(w.enclosing)-1]
	case *model.Collection:
		w.collection(w.typeElement(parent, d), t)
	case *model.Selection:
		e := w.Add(w.typeElement(parent, d), "selection")
		w.typ(e.Set(t.Alternative.Form.String(), w.QName(e, t.Alternative.Name)), t.From, decoration{})
	case *model.InstanceOf:
		w.definedClass(w.Add(w.typeElement(parent, d), "instanceOf"), t.Class)
	case *model.FieldType:
		e := w.Add(w.typeElement(parent, d), "fromClass")
		w.definedClass(e, t.Class)
		e.Set("fieldName", model.FieldPath(t.Fields, "/"))
	case *model.FromObjects:
		w.fromObjects(w.typeElement(parent, d), t)
	case *model.Embedded:
		w.decorate(w.externalName(w.Add(parent, "type"), t.Reference), d)
	case *model.Any:
		e := w.typeElement(parent, d)
		written := "ANY"
		if t.DefinedBy != "" {
			written += " DEFINED BY " + t.DefinedBy
		}
		w.keep(e, vocab.KeptType, written)
		w.openType(e)
	}
}

func (w *writer) openType(e *xmltree.Node) {
	w.Add(e, "fromClass").Set("class", w.Prefix(e, model.Namespace)+":TYPE-IDENTIFIER").Set("fieldName", "Type")
}

// typeReference follows RFC 4912 sections 6.2 and 13.
func (w *writer) typeReference(parent *xmltree.Node, def *model.Definition, d decoration) {
	if def.Origin == model.Assigned {
		if e := w.reference(parent, def, !d.isPlain()); e != nil {
			w.decorate(e, d)
		}
		return
	}
	if at := slices.IndexFunc(w.open, func(open openInstance) bool { return open.def == def }); at >= 0 &&
		def.Origin == model.Instance {
		steps := 0
		for e := parent; e != w.open[at].parent; e = e.Parent {
			if e.Local == "type" {
				steps++
			}
		}
		w.decorate(w.Add(parent, "type").Set("ancestor", strconv.Itoa(steps)), d)
		return
	}
	d.explicit = d.explicit || def.Origin == model.Argument
	w.open = append(w.open, openInstance{def, parent})
	if w.inLine(def) {
		w.typ(parent, def.Body.(model.Type), d)
	} else {
		w.expanded(w.typeElement(parent, d), def, def.Body)
	}
	w.open = w.open[:len(w.open)-1]
}

func (w *writer) items(parent *xmltree.Node, t *model.Builtin) {
	list, element, number := vocab.Items(t.Kind)
	parent = w.Add(parent, list)
	for i := 0; i <= len(t.Items); i++ {
		if t.Extension != nil && i == t.Extension.First {
			parent = w.extension(parent, t.Extension)
		}
		if i < len(t.Items) {
			item := &t.Items[i]
			identify(w.Add(parent, element).Set("name", item.Name), item.Name, item.Identifier).
				SetIf(number, item.Number)
		}
	}
}

// identify gives the identifier where the name does not suggest it (RFC 4912 section 6.1).
func identify(e *xmltree.Node, name, identifier string) *xmltree.Node {
	if name != identifier && model.Reduce(name) != identifier {
		e.Set("identifier", identifier)
	}
	return e
}

func (w *writer) extension(parent *xmltree.Node, x *model.Extension) *xmltree.Node {
	e := w.Add(parent, "extension")
	w.exception(e, x.Exception)
	return e
}

func (w *writer) prefixed(parent *xmltree.Node, t *model.Prefixed, d decoration) {
	var e *xmltree.Node
	switch prefix := t.Prefix.(type) {
	case *model.Foreign:
		d.foreign = append(slices.Clip(d.foreign), prefix)
		w.typ(parent, t.Type, d)
		return
	case *model.Tag:
		w.boundaries.Note(t)
		e = tag(w.Add(w.typeElement(parent, d), "tagged"), prefix)
	default:
		e = w.Add(w.typeElement(parent, d), "prefixed")
		w.prefix(e, prefix)
	}
	w.typ(e, t.Type, decoration{})
}

func tag(e *xmltree.Node, t *model.Tag) *xmltree.Node {
	if t.Class != ast.ContextSpecific {
		e.Set("tagClass", vocab.Lower(t.Class))
	}
	return e.Set("number", t.Number).SetIf("tagging", vocab.Tagging(t.Tagging))
}

func (w *writer) prefix(parent *xmltree.Node, prefix model.Node) {
	switch prefix := prefix.(type) {
	case *model.Tag:
		tag(w.Add(parent, "TAG"), prefix)
	case *model.XERInstruction:
		xerei.WriteInstruction(w, w.Add(parent, "XER"), prefix)
	case *model.GSERInstruction:
		w.precedence(w.Add(w.Add(parent, "GSER"), "choiceOfStrings"), prefix.Precedence)
	case *model.Foreign:
		w.keepPrefix(parent, prefix)
	}
}

func (w *writer) precedence(e *xmltree.Node, list []*model.Component) {
	var names []string
	for _, c := range list {
		names = append(names, w.QName(e, c.Name))
	}
	e.SetIf("precedence", strings.Join(names, " "))
}

func (w *writer) constrained(parent *xmltree.Node, t *model.Constrained) {
	if low, high, simple := t.Constraint.SizeRange(); t.BeforeOf && simple {
		e := w.collection(parent, t.Type.(*model.Collection))
		if low != "0" {
			e.SetIf("minSize", low)
		}
		e.SetIf("maxSize", high)
		return
	}
	e := w.Add(parent, "constrained")
	w.typ(e, t.Type, decoration{})
	w.constraint(e, &t.Constraint)
}
