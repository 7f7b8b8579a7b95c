package asnxread

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/vocab"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// element is an element while its attributes and children are being taken.
type element struct {
	*reader
	node *xmltree.Node
	next *xmltree.Node
	// asked lists the names of the attributes and the children that were looked for.
	asked, wanted []string
	// gaveUp is set after an error that explains the rest of the children too.
	gaveUp  bool
	hasText bool
	faults  []*faultMark // of its annotation
}

// read has a function take the parts of an element, and then reports any that are left.
func read[T any](r *reader, node *xmltree.Node, take func(*element) T) T {
	e := &element{reader: r, node: node, next: node.FirstElement()}
	result := take(e)
	for _, a := range node.Attrs {
		isTaken := a.Space == "" && slices.Contains(e.asked, a.Local)
		if !isTaken && !rxer.IsNeutral(a.Name, true) && !e.gaveUp {
			r.errorf(a, "<%s> cannot have the attribute %s here", node.Name, a.Name).Suggest(a.Local, e.asked)
		}
	}
	if a := node.Attr(model.Namespace, "literal"); a != nil && !rxer.IsNotational(node) {
		r.errorf(r.valueSpan(a), "<%s> is not a literal value, so %s can only be false", node.Name, a.Name)
	}
	e.refuseOtherFaults()
	if e.next != nil && !e.gaveUp {
		e.unexpected()
	}
	if !e.hasText && node.HasText() {
		r.errorf(node, "<%s> cannot hold text", node.Name).Hint("free text belongs in an <annotation>")
	}
	return result
}

// visit is read for a function without a result.
func (r *reader) visit(node *xmltree.Node, take func(*element)) {
	read(r, node, func(e *element) bool { take(e); return true })
}

func (e *element) unexpected() {
	f := e.errorf(e.next, "<%s> cannot stand here in <%s>", e.next.Name, e.node.Name)
	switch {
	case e.next.Space != "":
		f.Hint("only the module element has a namespace")
	case e.next.Local == "annotation":
		f.Hint("an annotation is the first child of a module, an assignment, a component, a field, a type or a value")
	case e.wanted != nil:
		f.Hint("what can stand here is <%s>", strings.Join(e.wanted, ">, <"))
	}
	e.gaveUp = true
}

// lacks reports that something is missing, or that something else stands in its place.
func (e *element) lacks(what string) {
	switch {
	case e.gaveUp:
		e.errors++
	case e.next != nil:
		e.errorf(e.next, "<%s> needs %s, but has <%s> here", e.node.Name, what, e.next.Name).
			Suggest(e.next.Local, e.wanted)
		e.gaveUp = true
	default:
		e.errorf(e.node, "<%s> needs %s", e.node.Name, what)
	}
}

// child takes the next child if it has one of the names.
func (e *element) child(names ...string) *xmltree.Node {
	n := e.next
	if n == nil || n.Space != "" || !slices.Contains(names, n.Local) {
		if n != nil {
			e.wanted = append(e.wanted, names...)
		}
		return nil
	}
	e.next = n.NextElement()
	e.wanted = nil
	return n
}

// each takes children for as long as they have one of the names, and says how many it took.
func (e *element) each(take func(*element), names ...string) (count int) {
	for n := e.child(names...); n != nil; n = e.child(names...) {
		e.visit(n, take)
		count++
	}
	return count
}

// optional takes the next child if it has the name.
func (e *element) optional(name string, take func(*element)) bool {
	n := e.child(name)
	if n != nil {
		e.visit(n, take)
	}
	return n != nil
}

func empty(*element) {}

func (e *element) content() string {
	e.hasText = true
	return e.node.Content()
}

// rawAttr takes an attribute as it is, or gives nil.
func (e *element) rawAttr(name string) *xmltree.Attr {
	e.asked = append(e.asked, name)
	return e.node.Attr("", name)
}

// attr takes an attribute without the white space around its value. The text is empty if it is absent.
func (e *element) attr(name string) (ast.Name, bool) {
	if a := e.rawAttr(name); a != nil {
		return ast.Name{Span: e.valueSpan(a), Text: xmltree.Trim(a.Value)}, true
	}
	return ast.Name{Span: e.node.Span}, false
}

// valueSpan locates the value of an attribute, or else its name.
func (r *reader) valueSpan(a *xmltree.Attr) ast.Span {
	rest := r.file.Text[a.End:]
	if open := strings.IndexAny(rest[:min(len(rest), 16)], `"'`); open >= 0 {
		if length := strings.IndexByte(rest[open+1:], rest[open]); length > 0 {
			return ast.Span{Start: a.End + int32(open+1), End: a.End + int32(open+1+length)}
		}
	}
	return a.Span
}

func (e *element) required(name string) (ast.Name, bool) {
	value, ok := e.attr(name)
	if !ok {
		e.errorf(e.node, "<%s> needs the attribute %s", e.node.Name, name)
	}
	return value, ok
}

func isBoolean(text string) bool { return slices.Contains([]string{"true", "1", "false", "0"}, text) }

func (e *element) flag(name string) bool {
	value, ok := e.attr(name)
	if ok && !isBoolean(value.Text) {
		e.errorf(value, "%s is true or false", name)
	}
	return value.Text == "true" || value.Text == "1"
}

// keyword takes an attribute that names one of some constants. It gives 0 if it is absent.
func keyword[K ~uint8](e *element, name string, nameOf func(K) string, first, last K) K {
	value, present := e.attr(name)
	k, ok := vocab.Inverse(value.Text, nameOf, first, last)
	if present && !ok {
		var names []string
		for k := first; k <= last; k++ {
			names = append(names, nameOf(k))
		}
		e.errorf(value, "%s is one of: %s", name, strings.Join(names, ", "))
	}
	return k
}

// isWord reports whether the text is spelled like a name of ASN.1.
func isWord(text string) bool {
	s := lex.Scanner{Text: text}
	t := s.Next()
	return (t.IsName() || t.Kind == lex.Keyword) && t.Text == text && !strings.Contains(text, "_")
}

func (r *reader) checkName(name ast.Name, upper bool) ast.Name {
	initial := map[bool]string{true: "capital", false: "small letter"}[upper]
	if !isWord(name.Text) || lex.IsUpper(name.Text) != upper {
		r.errorf(name,
			"%q is not an ASN.1 name for this: one starts with a %s and has letters, digits and single hyphens",
			source.Excerpt(name.Text), initial)
	}
	return name
}

func (r *reader) refuseReserved(name ast.Name) {
	if lex.IsReserved(name.Text) {
		r.errorf(name, "%s is a reserved word of ASN.1", name.Text)
	}
}

// name takes the name attribute, which must be an ASN.1 name of a case.
func (e *element) name(upper bool) ast.Name {
	name, ok := e.required("name")
	if ok {
		e.checkName(name, upper)
	}
	return name
}

// number takes an attribute that is a number, or gives nil.
func (e *element) number(name string, signed bool) ast.Value {
	value, ok := e.attr(name)
	if !ok {
		return nil
	}
	digits, err := scalar.Integer(value.Text)
	if err != nil || (!signed && digits[0] == '-') {
		e.errorf(value, "%s must be a whole number%s", name, map[bool]string{false: " that is not negative"}[signed])
		digits = "0"
	}
	return &ast.Literal{Span: value.Span, Kind: ast.NumberLiteral, Text: digits}
}

func stringLiteral(value ast.Name) *ast.Literal {
	return &ast.Literal{Span: value.Span, Kind: ast.StringLiteral, Text: value.Text}
}

// text takes an attribute as a string value, or gives nil.
func (e *element) text(name string) ast.Value {
	if value, ok := e.attr(name); ok {
		return stringLiteral(value)
	}
	return nil
}

// uri takes an attribute that is an AnyURI. The text is empty if it is absent or has an error.
func (e *element) uri(name string) string {
	value, ok := e.attr(name)
	if err := scalar.CheckLexical(model.AnyURI, value.Text); err != nil {
		e.errorf(value, "%v", err)
		return ""
	}
	if ok && value.Text == "" {
		e.warnEmpty(value, name)
	}
	return value.Text
}

// uriOperand takes an AnyURI for an RXER instruction, or gives nil. The resolver checks its form.
func (e *element) uriOperand(name string) ast.Value {
	value, ok := e.attr(name)
	if !ok {
		return nil
	}
	if value.Text == "" {
		e.warnEmpty(value, name)
	}
	return stringLiteral(value)
}

func (r *reader) warnEmpty(at ast.Node, name string) {
	r.warnf(at, "%s is empty, which is not a URI; it is taken to be absent", name)
}

// qname splits a qualified name that stands in the element into its local part and its namespace.
func (e *element) qname(written ast.Name) (ast.Name, string) {
	prefix, local, ok := xmltree.SplitQName(written.Text)
	space, bound := e.node.Lookup(prefix, nil)
	switch {
	case !ok:
		e.errorf(written, "%q is not a qualified name", source.Excerpt(written.Text))
	case !bound:
		e.errorf(written, "the prefix %s is not declared", prefix)
	case prefix != "":
		if sealed := selfContained(e.node); sealed != nil {
			if _, inside := e.node.Lookup(prefix, sealed); !inside {
				e.warnf(written,
					"<%s> must be self-contained, so it must declare the prefix %s itself", sealed.Name, prefix)
			}
		}
	}
	return ast.Name{Span: written.Span, Text: local}, space
}

// selfContained is the outermost element around n that must declare its own prefixes, or nil.
func selfContained(n *xmltree.Node) (sealed *xmltree.Node) {
	for ; n != nil; n = n.Parent {
		inTarget := n.Parent != nil && (n.Parent.Local == "target" || n.Parent.Local == "in")
		if n.Local == "literalValue" || n.Local == "restrictBy" || (n.Local == "component" && inTarget) {
			sealed = n
		}
	}
	return sealed
}

func (e *element) componentName(written ast.Name, attribute bool) ast.ComponentName {
	local, space := e.qname(written)
	return ast.ComponentName{Name: local, Expanded: &ast.ExpandedName{Namespace: space, Attribute: attribute}}
}

// componentKinds are the elements that stand for a component.
var componentKinds = []string{"element", "component", "attribute", "group", "member", "item", "simpleContent"}

// namedComponent takes the name of an element of componentKinds that refers to a component.
func (e *element) namedComponent() ast.ComponentName {
	name, ok := e.required("name")
	if !ok {
		return ast.ComponentName{Name: name}
	}
	return e.componentName(name, e.node.Local == "attribute")
}

// path takes the content of the element as steps that slashes separate.
func (e *element) path() (steps []ast.ComponentName, level int) {
	text := xmltree.Trim(e.content())
	if text == "" {
		return nil, 0
	}
	for step := range strings.SplitSeq(text, "/") {
		step, attribute := strings.CutPrefix(xmltree.Trim(step), "@")
		if step == ".." && steps == nil && !attribute {
			level++
		} else {
			steps = append(steps, e.componentName(ast.Name{Span: e.node.Span, Text: step}, attribute))
		}
	}
	return steps, level
}
