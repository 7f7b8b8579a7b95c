package translate

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/distinct"
	"github.com/asnx/asnx/internal/model/vocab"
)

func (w *writer) collection(parent *xmltree.Node, t *model.Collection) *xmltree.Node {
	local := "sequenceOf"
	if t.List {
		local = "list"
	} else if t.Kind == ast.Set {
		local = "setOf"
	}
	e := w.Add(parent, local)
	w.within(t, func() { w.namedType(e, t.Item) })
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
			e := w.namedType(optional, c)
			w.comment(e, c.File.At(c.Syntax))
			if o, isOmitted := c.Default.(*model.Omission); isOmitted {
				w.keepFault(e, o)
			} else if c.Default != nil {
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
