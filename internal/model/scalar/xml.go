package scalar

import (
	"errors"
	"fmt"

	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
)

// CheckLexical checks the syntax of an NCName, a Name or an AnyURI.
func CheckLexical(form model.Lexical, text string) error {
	switch {
	case form == model.NCName && !xmltree.IsNCName(text):
		return fmt.Errorf("%q is not an NCName: an XML name without a colon", source.Excerpt(text))
	case form == model.XMLName && !xmltree.IsName(text):
		return fmt.Errorf("%q is not an XML name", source.Excerpt(text))
	case form == model.AnyURI && !xmltree.IsURI(text):
		return fmt.Errorf("%q is not a URI: it has white space or control characters", source.Excerpt(text))
	}
	return nil
}

// CheckSpecial checks that a value of QName or Markup can be written as XML. Parts that are unknown pass.
func CheckSpecial(v *model.Composite) error {
	if model.SpecialOf(v.Type) == model.Markup {
		_, err := Markup(v)
		return err
	}
	if local, known := model.TextOf(v.Get("local-name")); known && !xmltree.IsNCName(local) {
		return CheckLexical(model.NCName, local)
	}
	space, known := model.TextOf(v.Get("namespace-name"))
	if known && (space == "" || space == xmltree.XMLNSNamespace) {
		return fmt.Errorf("%q cannot be the namespace of a QName", space)
	}
	return CheckLexical(model.AnyURI, v.Text("namespace-name"))
}

// Markup gives the element that a value of the Markup type describes (RFC 4910 section 4.1).
func Markup(v *model.Composite) (*xmltree.Node, error) {
	parts, ok := model.Final(v.Get("text")).(*model.Composite)
	if !ok {
		return &xmltree.Node{}, nil
	}
	name := xmltree.Name{Prefix: parts.Text("prefix"), Local: "markup"}.String()
	// The text is UTF-8 already, whatever its prolog declares.
	start := parts.Text("prolog") + "<" + name + " " + parts.Text("attributes")
	whole := start + ">" + parts.Text("content") + "</" + name + ">"
	root, failure := xmltree.Parse(xmltree.NormalizeLineEnds(whole), limit.Nesting)
	if failure != nil {
		return nil, errors.New("this Markup value is not self-contained, well-formed XML: " + failure.Message)
	}
	if _, failure := xmltree.Parse(xmltree.NormalizeLineEnds(start+"/>"), limit.Nesting); failure != nil {
		return nil, errors.New("the attributes of this Markup value hold more than attributes")
	}
	return root, nil
}
