package targetlist

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/vocab"
)

// Document is the ASN.X document that targets are written into.
type Document interface {
	// Add appends a new element.
	Add(parent *xmltree.Node, name string) *xmltree.Node
	// QName writes a name for use in an element.
	QName(e *xmltree.Node, name model.ExpandedName) string
	// TypeName writes the name of a defined type, which the document then refers to.
	TypeName(e *xmltree.Node, d *model.Definition) string
	// Path writes components as a path, for use in a self-contained element.
	Path(e *xmltree.Node, steps []*model.Component) string
}

// Write adds a target element for each target.
func Write(d Document, parent *xmltree.Node, targets []*model.Target) {
	for _, t := range targets {
		e := d.Add(parent, "target")
		if t.Syntax.Context != ast.NoContext {
			e = inContext(d, d.Add(e, "components"), t)
		}
		identify(d, e, t)
	}
}

// inContext writes what stands before IN, and gives the element for what follows it (section 6.3).
func inContext(d Document, components *xmltree.Node, t *model.Target) *xmltree.Node {
	switch t.Syntax.Context {
	case ast.AllIn:
		d.Add(components, "allTextuallyPresent")
	case ast.ComponentsIn:
		d.Add(components, "allFirstLevel")
	}
	for _, c := range t.Listed {
		e := d.Add(components, c.Form.String())
		e.Set("name", d.QName(e, c.Name))
	}
	return d.Add(components, "in")
}

// identify writes a type identification (sections 6.1 and 6.2).
func identify(d Document, e *xmltree.Node, t *model.Target) {
	switch n := t.Syntax; {
	case n.Kind == ast.TargetType:
		e.Set("type", d.TypeName(e, t.Type))
		if t.Path != nil || n.AllComponents {
			component := d.Add(e, "component")
			component.Text = d.Path(component, t.Path)
		}
		if n.AllComponents {
			d.Add(e, "allTextuallyPresent")
		}
	case n.Builtin == ast.Enumerated:
		d.Add(e, "enumerated")
	case n.Kind == ast.TargetBuiltin:
		e.Set("type", d.QName(e, model.ExpandedName{Space: model.Namespace, Local: model.BuiltinName(n.Builtin)}))
	default:
		d.Add(e, vocab.Target(n.Kind))
	}
	if t.Syntax.AllIdentifiers {
		d.Add(e, "allIdentifiers")
	} else if t.Identifier != nil {
		d.Add(e, "identifier").Set("name", t.Identifier.Name)
	}
}
