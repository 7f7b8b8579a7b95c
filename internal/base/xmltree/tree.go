// Package xmltree reads and writes XML 1.0 and 1.1 with namespaces.
//
// encoding/xml is no substitute: it refuses XML 1.1, does not read entity
// declarations, does not normalise attribute values, and forgets prefixes.
package xmltree

import (
	"iter"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
)

// The reserved namespaces.
const (
	XMLNamespace   = "http://www.w3.org/XML/1998/namespace"
	XMLNSNamespace = "http://www.w3.org/2000/xmlns/"
)

// Space is the white space of XML.
const Space = " \t\r\n"

// Kind tells the nodes apart.
type Kind uint8

// The kinds of node.
const (
	Element     Kind = iota
	Comment          // Text is its content
	Instruction      // Local is the target, Text the content
)

// Name is a name with its namespace and the prefix that it is written with.
type Name struct{ Space, Prefix, Local string }

func (n Name) String() string {
	if n.Prefix == "" {
		return n.Local
	}
	return n.Prefix + ":" + n.Local
}

// Attr is an attribute. A namespace declaration is one in XMLNSNamespace.
type Attr struct {
	Name
	Value string
	ast.Span
}

// Node is an element, a comment or a processing instruction.
type Node struct {
	Name
	Attrs []Attr
	Text  string // before the first child
	Tail  string // after the node, before its next sibling

	Parent, First, Last, Next *Node
	ast.Span                  // of the name in the start tag
	Kind                      Kind
	// Verbatim forbids the writer to add white space within the element.
	Verbatim bool

	rest *unbuilt // the siblings after it, in a lazy tree
}

// Append makes the child the last one.
func (n *Node) Append(child *Node) *Node {
	child.Parent = n
	child.Next = nil
	if n.Last == nil {
		n.First = child
	} else {
		n.Last.Next = child
	}
	n.Last = child
	return child
}

// Prepend makes the child the first one.
func (n *Node) Prepend(child *Node) *Node {
	child.Parent = n
	child.Next = n.First
	if n.Last == nil {
		n.Last = child
	}
	n.First = child
	return child
}

// Set adds an attribute that has no namespace.
func (n *Node) Set(local, value string) *Node {
	n.Attrs = append(n.Attrs, Attr{Name: Name{Local: local}, Value: value})
	return n
}

// SetIf adds the attribute unless its value is empty.
func (n *Node) SetIf(local, value string) *Node {
	if value != "" {
		n.Set(local, value)
	}
	return n
}

// Declare binds a prefix.
func (n *Node) Declare(prefix, namespace string) {
	n.Attrs = append(n.Attrs, Attr{Name: Name{XMLNSNamespace, "xmlns", prefix}, Value: namespace})
}

// Attr finds an attribute, or gives nil.
func (n *Node) Attr(space, local string) *Attr {
	for i := range n.Attrs {
		if a := &n.Attrs[i]; a.Local == local && a.Space == space {
			return a
		}
	}
	return nil
}

// Elements yields the children that are elements.
func (n *Node) Elements() iter.Seq[*Node] {
	return func(yield func(*Node) bool) {
		for c := n.FirstElement(); c != nil && yield(c); {
			c = c.NextElement()
		}
	}
}

// FirstElement is the first child that is an element, or nil.
func (n *Node) FirstElement() *Node { return elementFrom(n.First) }

// NextElement is the next sibling that is an element, or nil.
func (n *Node) NextElement() *Node { return elementFrom(n.following()) }

func elementFrom(n *Node) *Node {
	for n != nil && n.Kind != Element {
		n = n.following()
	}
	return n
}

// Content is the character data directly within the element.
func (n *Node) Content() string {
	if n.First == nil {
		return n.Text
	}
	var b strings.Builder
	b.WriteString(n.Text)
	for c := n.First; c != nil; c = c.following() {
		b.WriteString(c.Tail)
	}
	return b.String()
}

// HasText reports whether there is anything but white space directly within the element.
func (n *Node) HasText() bool {
	for c := n.First; c != nil; c = c.Next {
		if Trim(c.Tail) != "" || (c.rest != nil && c.rest.hasText) {
			return true
		}
	}
	return Trim(n.Text) != ""
}

func isSpace(r rune) bool { return r == ' ' || r == '\n' || r == '\t' || r == '\r' }

// Trim strips XML's white space from both ends.
func Trim(text string) string {
	for text != "" && isSpace(rune(text[0])) {
		text = text[1:]
	}
	for text != "" && isSpace(rune(text[len(text)-1])) {
		text = text[:len(text)-1]
	}
	return text
}

// Fields splits at XML's white space.
func Fields(text string) []string { return strings.FieldsFunc(text, isSpace) }

// Lookup finds the namespace of a prefix, or the default one for "". If within
// is not nil, declarations outside that ancestor do not count.
func (n *Node) Lookup(prefix string, within *Node) (namespace string, ok bool) {
	if prefix == "xml" {
		return XMLNamespace, true
	}
	local := prefix
	if prefix == "" {
		local = "xmlns"
	}
	for ; n != nil; n = n.Parent {
		if a := n.Attr(XMLNSNamespace, local); a != nil {
			return a.Value, a.Value != "" || prefix == ""
		}
		if n == within {
			break
		}
	}
	return "", prefix == ""
}

// Arena makes nodes in blocks, and can reuse them all.
type Arena struct {
	blocks [][]Node
	used   int
}

const arenaBlock = 64

// New makes an element that has no namespace.
func (a *Arena) New(local string) *Node {
	block := a.used / arenaBlock
	i := a.used % arenaBlock
	if block == len(a.blocks) {
		a.blocks = append(a.blocks, make([]Node, arenaBlock))
	}
	a.used++
	n := &a.blocks[block][i]
	attrs := n.Attrs[:0]
	*n = Node{}
	n.Local = local
	n.Attrs = attrs
	return n
}

// Add makes an element and appends it to the parent.
func (a *Arena) Add(parent *Node, local string) *Node { return parent.Append(a.New(local)) }

// Reset takes back every node.
func (a *Arena) Reset() { a.used = 0 }

// Used counts the nodes that are in use, and ResetTo takes back all that have been made since it was asked.
func (a *Arena) Used() int { return a.used }

// ResetTo goes with Used.
func (a *Arena) ResetTo(used int) { a.used = used }

// Clone copies a node with all that is within it, but without what is around it.
func (n *Node) Clone() *Node {
	clone := &Node{Name: n.Name, Attrs: slices.Clone(n.Attrs), Text: n.Text, Span: n.Span, Kind: n.Kind}
	for c := n.First; c != nil; c = c.following() {
		clone.Append(c.Clone()).Tail = c.Tail
	}
	return clone
}
