package translate

import (
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/asnx/distinct"
	"github.com/asnx/asnx/internal/asnx/vocab"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/meaning/model"
	"github.com/asnx/asnx/xerei"
)

// decoration is what the next type element must carry.
type decoration struct {
	explicit bool
	foreign  []*model.Foreign
}

func (d decoration) isPlain() bool { return !d.explicit && d.foreign == nil }

func (w *writer) decorate(e *xmltree.Node, d decoration) *xmltree.Node {
	if d.explicit {
		e.Set("explicit", "true")
	}
	for _, prefix := range d.foreign {
		w.keepPrefix(e, prefix)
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
		w.constrained(w.typeElement(parent, d), t)
	case *model.Structure:
		w.structure(w.typeElement(parent, d), t)
	case *model.Collection:
		w.collection(w.typeElement(parent, d), t)
	case *model.Selection:
		e := w.Add(w.typeElement(parent, d), "selection")
		w.typ(e.Set(t.Alternative.Form.String(), w.QName(e, t.Alternative.Name)), t.From, decoration{})
	case *model.InstanceOf:
		w.information(w.Add(w.typeElement(parent, d), "instanceOf"), model.ClassKind, t.Class, false)
	case *model.FieldType:
		e := w.Add(w.typeElement(parent, d), "fromClass")
		w.information(e, model.ClassKind, t.Class, false)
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
		w.Add(e, "fromClass").Set("class", w.Prefix(e, model.Namespace)+":TYPE-IDENTIFIER").Set("fieldName", "Type")
	}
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
		w.expanded(w.typeElement(parent, d), def)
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

func (w *writer) collection(parent *xmltree.Node, t *model.Collection) *xmltree.Node {
	local := "sequenceOf"
	if t.List {
		local = "list"
	} else if t.Kind == ast.Set {
		local = "setOf"
	}
	e := w.Add(parent, local)
	w.namedType(e, t.Item)
	return e
}

func (w *writer) structure(parent *xmltree.Node, t *model.Structure) {
	local := vocab.Structure(t.Kind)
	if t.Union {
		local = "union"
	}
	e := w.Add(parent, local).SetIf("insertions", vocab.Insertions(t.Insertions))
	w.precedence(e, t.Precedence)
	x := t.Extension
	if x == nil {
		w.components(e, t.Components)
		return
	}
	w.components(e, t.Components[:x.First])
	w.components(w.extension(e, x), t.Components[x.First:x.End])
	w.components(e, t.Components[x.End:])
}

func (w *writer) components(parent *xmltree.Node, list []*model.Component) {
	var group *ast.VersionGroup
	holder := parent
	for _, c := range list {
		if c.Syntax.Group != group {
			group = c.Syntax.Group
			holder = parent
			if group != nil {
				holder = w.Add(parent, "extensionGroup").SetIf("version", strings.TrimLeft(group.Version, "0"))
			}
		}
		switch {
		case c.Syntax.ComponentsOf:
			w.typ(w.Add(holder, "componentsOf"), c.Type, decoration{})
		case c.MayBeAbsent():
			optional := w.Add(holder, "optional")
			w.comment(w.namedType(optional, c), c.File.At(c.Syntax))
			if c.Default != nil {
				w.Value(w.Add(optional, "default"), c.Default)
			}
		default:
			w.comment(w.namedType(holder, c), c.File.At(c.Syntax))
		}
	}
}

// namedType follows RFC 4912 section 6.12.1.
func (w *writer) namedType(parent *xmltree.Node, c *model.Component) *xmltree.Node {
	e := w.Add(parent, c.Form.String())
	if c.Reference != nil {
		identify(w.externalName(e, c.Reference), c.Name.Local, c.Identifier)
		for p, ok := c.Type.(*model.Prefixed); ok; p, ok = p.Type.(*model.Prefixed) {
			w.prefix(e, p.Prefix)
		}
		return e
	}
	identify(e.Set("name", c.Name.Local), c.Name.Local, c.Identifier)
	if c.TypeAsVersion {
		e.Set("typeAsVersion", "true")
	}
	if c.VersionIndicator {
		e.Set("versionIndicator", "true")
	}
	w.typ(e, c.Type, decoration{})
	return e
}

func (w *writer) externalName(e *xmltree.Node, x *model.ExternalName) *xmltree.Node {
	switch x.Kind {
	case ast.ComponentRef:
		return e.Set("ref", w.QName(e, x.Name)).
			SetIf("context", w.contextOf(distinct.OfComponent(x.Component), x.Component.Module))
	case ast.RefAsElement, ast.RefAsType:
		return e.Set("elementType", x.ElementType).SetIf("namespace", x.Name.Space).SetIf("context", x.Context)
	}
	return e.Set("ref", w.QName(e, x.Name)).SetIf("context", x.Context).Set("embedded", "true")
}
