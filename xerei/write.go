package xerei

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/vocab"
	"github.com/asnx/asnx/targetlist"
)

// Document is the ASN.X document that instructions are written into.
type Document interface {
	targetlist.Document
	// Value adds the translation of a value to an element.
	Value(parent *xmltree.Node, v model.Value)
}

// WriteSection adds the content of an XER encoding control section (section 4).
func WriteSection(d Document, parent *xmltree.Node, section *model.XERSection) {
	for _, i := range section.Instructions {
		e := d.Add(parent, "targettedInstruction")
		WriteInstruction(d, e, i)
		targetlist.Write(d, e, i.Targets)
	}
}

// WriteInstruction adds one instruction, without its targets (section 5).
func WriteInstruction(d Document, parent *xmltree.Node, i *model.XERInstruction) {
	n := i.Syntax
	if n.Negated {
		d.Add(parent, "not-"+vocab.XERInstruction(n.Kind))
		return
	}
	e := d.Add(parent, vocab.XERInstruction(n.Kind))
	option := vocab.XEROption(n.Option)
	switch n.Kind {
	case ast.XERAnyAttributes, ast.XERAnyElement:
		if n.Option != ast.NoOption {
			namespaces(d, d.Add(e, option), i.Namespaces)
		}
	case ast.XERDefaultForEmpty:
		d.Value(e, i.Default)
	case ast.XERGlobalDefaults:
		namespace(d.Add(e, option), i)
	case ast.XERNamespace:
		namespace(e, i)
	case ast.XERName, ast.XERText:
		e.SetIf("conversion", strings.ToLower(n.Conversion.String()))
		if i.Text != nil {
			e.Set("newName", *i.Text)
		}
	case ast.XERPIOrComment:
		e.Set("text", *i.Text).Set("position", option)
	case ast.XERWhitespace:
		e.Set("action", option)
	}
}

func namespace(e *xmltree.Node, i *model.XERInstruction) {
	if i.Text != nil {
		e.Set("name", *i.Text).SetIf("prefix", i.Prefix)
	}
}

func namespaces(d Document, parent *xmltree.Node, uris []*string) {
	for _, uri := range uris {
		if uri == nil {
			d.Add(parent, "local")
		} else {
			d.Add(parent, "namespace").Text = *uri
		}
	}
}
