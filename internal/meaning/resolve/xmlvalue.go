package resolve

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// xmlReader reads the XML value notation of X.680.
type xmlReader struct {
	*resolver
	in   *scope
	base int32 // the offset of the XML in its file
}

func (r *resolver) xmlValue(s *scope, n *ast.XMLValue) (model.Type, model.Value) {
	root, failure := xmltree.Parse(n.Text, limit.Nesting)
	if failure != nil {
		at := n.Start + int32(failure.Offset)
		r.errorf(s, ast.Span{Start: at, End: at}, failure.Code(diagcode.Lexical), "%v", failure)
		return r.invalid(s, n), r.invalid(s, n)
	}
	return xmlReader{r, s, n.Start}.typed(root)
}

func (x xmlReader) name(e *xmltree.Node) ast.Name {
	return ast.Name{Span: ast.Span{Start: x.base + e.Start, End: x.base + e.End}, Text: e.Local}
}

func (x xmlReader) fail(e *xmltree.Node, format string, args ...any) model.Value {
	x.errorf(x.in, x.name(e), diagcode.BadValue, format, args...)
	return x.invalid(x.in, x.name(e))
}

// typed reads an element whose name is that of its type.
func (x xmlReader) typed(e *xmltree.Node) (model.Type, model.Value) {
	name := x.name(e)
	if slices.Contains(model.VagueXMLNames, e.Local) {
		x.fail(e, "<%s> does not say which %s this is, and no constraint does", e.Local, e.Local)
		return x.invalid(x.in, name), x.invalid(x.in, name)
	}
	t := x.typ(x.in, x.typeNamed(name))
	return t, x.content(e, t)
}

func (x xmlReader) content(e *xmltree.Node, t model.Type) model.Value {
	base := x.resolver.base(t)
	b, isBuiltin := base.(*model.Builtin)
	switch structure := model.StructureOf(base); {
	case base == nil:
		x.blocked(x.in, x.name(e), t, "to read this value")
		return x.invalid(x.in, x.name(e))
	case len(e.Attrs) > 0:
		return x.fail(e, "XML value notation has no attributes")
	case isBuiltin && x.isContaining(e, t, b):
		return &model.Containing{Loc: x.in.at(x.name(e)), Value: x.contained(e, t), IsXML: true}
	case isBuiltin && structure == nil:
		v := x.builtinContent(e, b)
		x.times.Note(t, v)
		return v
	case e.HasText():
		return x.fail(e, "a value of %s holds elements, not text", model.Describe(base))
	case structure != nil:
		return x.structure(e, structure, slices.Collect(e.Elements()))
	}
	if collection, ok := base.(*model.Collection); ok {
		return x.items(e, collection)
	}
	only := e.FirstElement()
	if only == nil || only.NextElement() != nil {
		return x.fail(e, "a value of an open type is one element, named after its type")
	}
	return x.openValue(only, t)
}

func (x xmlReader) structure(e *xmltree.Node, t *model.Structure, children []*xmltree.Node) model.Value {
	var values []indexedValue
	soFar := &model.Composite{Type: t}
	inner := *x.in
	inner.holders = append(slices.Clip(inner.holders), soFar)
	x.in = &inner
	for _, child := range children {
		name := ast.ComponentName{Name: x.name(child)}
		c := x.component(x.in, t, name, diagcode.Undefined)
		if c == nil {
			return x.invalid(x.in, name)
		}
		v := x.content(child, c.Encoded().Type)
		values = append(values, indexedValue{x.indexOf(t, name), name, v})
		soFar.Fields = append(soFar.Fields, model.NamedValue{Component: c, Value: v})
	}
	return x.assemble(x.in, x.name(e), t, values)
}

// items reads a list. A BOOLEAN, ENUMERATED or CHOICE item may stand without an element around it.
func (x xmlReader) items(e *xmltree.Node, t *model.Collection) model.Value {
	v := &model.Composite{Loc: x.in.at(x.name(e)), Type: t}
	base := x.resolver.base(t.Item.Type)
	for child := range e.Elements() {
		var item model.Value
		b, _ := base.(*model.Builtin)
		choice, _ := base.(*model.Structure)
		switch {
		case child.Local == t.Item.Identifier:
			item = x.content(child, t.Item.Encoded().Type)
		case choice != nil && choice.Kind == ast.Choice && choice.Index(child.Local) >= 0:
			item = x.structure(child, choice, []*xmltree.Node{child})
		case b != nil && (b.Kind == ast.Boolean || b.Kind == ast.Enumerated) && isEmpty(child):
			item = x.word(child, b, child.Local)
		case t.Item.Identifier != "":
			item = x.fail(child, "the items of this list are named %s", t.Item.Identifier)
		case base == nil || model.IsXMLName(child.Local, t.Item.Type):
			item = x.content(child, t.Item.Type)
		case model.IsOpen(base) && x.namesType(child):
			item = x.openValue(child, t.Item.Type)
		default:
			x.breachf(x.in, x.name(child), diagcode.BadValue, "the items of this list are named %s, after their type",
				model.XMLNames(t.Item.Type)[0])
			item = x.content(child, t.Item.Type)
		}
		v.Fields = append(v.Fields, model.NamedValue{Component: t.Item, Value: item})
	}
	return v
}

func (x xmlReader) builtinContent(e *xmltree.Node, t *model.Builtin) model.Value {
	if kinds.IsQuoted(t.Kind) {
		return x.characters(e, t)
	}
	words := xmltree.Fields(e.Content())
	for child := range e.Elements() {
		if !isEmpty(child) {
			return x.fail(child, "only empty elements can stand in a value of %s", t.Kind)
		}
		words = append(words, child.Local)
	}
	at := x.name(e)
	digits := strings.Join(words, "")
	switch {
	case t.Kind == ast.OctetString && scalar.IsHex(strings.ToUpper(digits)):
		return x.value(x.in, &ast.Literal{Span: at.Span, Kind: ast.HexLiteral, Text: strings.ToUpper(digits)}, t)
	case t.Kind == ast.BitString && scalar.IsBinary(digits), t.Kind == ast.Null && digits == "":
		return x.scalar(x.in, at, t, digits)
	case t.Kind == ast.BitString:
		var names []*ast.NamedValue
		for _, word := range words {
			names = append(names, &ast.NamedValue{Value: &ast.Reference{
				Span: at.Span, Name: ast.Name{Span: at.Span, Text: word},
			}})
		}
		if bits, ok := x.namedBits(x.in, at, names, t); ok {
			return x.scalar(x.in, at, t, bits)
		}
		return x.invalid(x.in, at)
	case len(words) != 1:
		return x.fail(e, "this is not a value of %s", t.Kind)
	}
	return x.word(e, t, words[0])
}

func (x xmlReader) word(e *xmltree.Node, t *model.Builtin, word string) model.Value {
	at := x.name(e)
	if item := t.Item(word); item != nil {
		return x.itemValue(x.in, at, t, item)
	}
	switch t.Kind {
	case ast.Boolean:
		if truth, ok := map[string]string{"true": "true", "1": "true", "false": "false", "0": "false"}[word]; ok {
			return x.scalar(x.in, at, t, truth)
		}
	case ast.Real:
		if special, ok := map[string]string{
			"PLUS-INFINITY": "INF", "MINUS-INFINITY": "-INF", "NOT-A-NUMBER": "NaN",
		}[word]; ok {
			word = special
		}
		return x.scalar(x.in, at, t, word)
	case ast.Integer:
		return x.scalar(x.in, at, t, word)
	case ast.OID, ast.RelativeOID:
		return x.dotted(e, t, word)
	}
	return x.fail(e, "%s is not a value of this %s", word, t.Kind)
}

// dotted reads arcs of the forms 2, name(2) and, for the first few, name.
func (x xmlReader) dotted(e *xmltree.Node, t *model.Builtin, word string) model.Value {
	arcs := strings.Split(word, ".")
	for i, arc := range arcs {
		if _, number, named := strings.Cut(arc, "("); named && strings.HasSuffix(number, ")") {
			arcs[i] = strings.TrimSuffix(number, ")")
		} else if number, ok := scalar.NamedArc(strings.Join(arcs[:min(i, 3)], "."), arc); ok && t.Kind == ast.OID {
			arcs[i] = number
		}
	}
	text := strings.Join(arcs, ".")
	if err := scalar.CheckArcs(text, t.Kind == ast.RelativeOID); err != nil {
		return x.fail(e, "%v", err)
	}
	return x.scalar(x.in, x.name(e), t, text)
}

// controlNames are the empty elements that stand for control characters (X.680 table 3).
var controlNames = []string{
	"nul", "soh", "stx", "etx", "eot", "enq", "ack", "bel", "bs", "ht", "lf", "vt", "ff", "cr", "so", "si",
	"dle", "dc1", "dc2", "dc3", "dc4", "nak", "syn", "etb", "can", "em", "sub", "esc", "is4", "is3", "is2", "is1",
}

func (x xmlReader) characters(e *xmltree.Node, t *model.Builtin) model.Value {
	var text strings.Builder
	text.WriteString(e.Text)
	for child := e.First; child != nil; child = child.Next {
		if control := slices.Index(controlNames, child.Local); child.Kind == xmltree.Element && control < 0 {
			return x.fail(child, "%s is not the name of a control character", child.Local)
		} else if child.Kind == xmltree.Element {
			text.WriteByte(byte(control))
		}
		text.WriteString(child.Tail)
	}
	return x.scalar(x.in, x.name(e), t, text.String())
}

func isEmpty(e *xmltree.Node) bool { return e.First == nil && e.Text == "" }
