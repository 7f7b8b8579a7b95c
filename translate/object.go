package translate

import (
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/vocab"
)

// information adds a class, an object or an object set (RFC 4912 sections 9 to 13).
func (w *writer) information(parent *xmltree.Node, kind model.Kind, n model.Node, asElement bool) {
	switch n := n.(type) {
	case *model.Ref:
		switch d := n.Def; {
		case d.Origin == model.Assigned:
			w.reference(parent, d, asElement)
		case w.inLine(d):
			w.information(parent, kind, d.Body, asElement)
		default:
			w.expanded(w.Add(parent, vocab.Kind(kind)), d, d.Body)
		}
	case *model.FromObjects:
		w.fromObjects(w.Add(parent, vocab.Kind(kind)), n)
	case *model.Class:
		e := w.Add(parent, "class")
		for _, f := range n.Fields {
			w.field(e, f)
		}
	case *model.Object:
		e := w.Add(parent, "object")
		for i := range n.Settings {
			s := &n.Settings[i]
			w.setting(w.Add(e, "field").Set("name", s.Field.Name), s.Field.Kind, s.Node)
		}
	case *model.Set:
		only, ok := n.Root.(*model.Ref)
		isSetReference := ok && only.Def.Kind == model.ObjectSetKind && only.Def.Origin != model.Instance
		if isSetReference && !n.Extensible {
			w.information(parent, kind, only, asElement)
		} else {
			w.set(w.Add(parent, "objectSet"), n, (*writer).objectsElement)
		}
	}
}

func (w *writer) definedClass(parent *xmltree.Node, class model.Node) {
	w.boundaries.NoteClass(class)
	w.information(parent, model.ClassKind, class, false)
}

func (w *writer) objectsElement(parent *xmltree.Node, n model.Node) {
	w.information(parent, model.KindOfNode(n, model.ObjectKind), n, true)
}

func (w *writer) fromObjects(parent *xmltree.Node, from *model.FromObjects) {
	e := w.Add(parent, "fromObjects")
	w.information(e, model.KindOfNode(from.Source, model.ObjectKind), from.Source, false)
	e.Set("fieldName", model.FieldPath(from.Fields, "/"))
}

func (w *writer) field(parent *xmltree.Node, f *model.Field) {
	if f.Syntax.Optional || f.Default != nil {
		parent = w.Add(parent, "optional")
	}
	e := w.Add(parent, vocab.Kind(f.Kind)+"Field").Set("name", f.Name)
	if f.Syntax.Unique {
		e.Set("unique", "true")
	}
	w.governor(e, f.Kind, f.Governor)
	if f.TypeField != nil {
		w.Add(e, "typeFromField").Set("fieldName", model.FieldPath(f.TypeField, "/"))
	}
	switch {
	case f.Default == nil:
	case isOmission(f.Default.Node):
		w.keepFault(e, f.Default.Node.(*model.Omission))
	default:
		w.setting(w.Add(parent, "default"), f.Kind, f.Default.Node)
	}
	w.comment(e, f.File.At(f.Syntax))
}
