package xmltree

import "slices"

// siblingsAtOnce is how many of the children of an element a lazy tree builds together.
const siblingsAtOnce = 64

// ParseLazily is Parse for a document that may be far larger than any part that is needed at one time. It checks
// the whole, but keeps only the first children of a long list. NextElement builds the others as it comes to them, and
// forgets them again, so the field Next may end early until Complete has been called. It is not safe for
// concurrent use.
func ParseLazily(text string, maxDepth int) (*Node, *Error) { return parse(text, maxDepth, true) }

// unbuilt is the rest of the children of an element.
type unbuilt struct {
	parent *Node
	// reader is at the first of them. Its arena has the siblings just before, unless those are kept.
	reader  reader
	hasText bool // there is more than white space among them
}

// passOver checks the rest of the content of an element, and leaves it unbuilt.
func (r *reader) passOver(parent *Node) {
	rest := &unbuilt{parent: parent, reader: *r}
	rest.reader.isLazy = false // or lists within lists would be read once for each level
	rest.reader.arena = Arena{}
	rest.reader.bindings = map[string][]string{}
	for prefix, namespaces := range r.bindings {
		rest.reader.bindings[prefix] = slices.Clone(namespaces[max(0, len(namespaces)-1):])
	}
	parent.Last.rest = rest

	kept := r.arena.used
	r.isLazy = false
	for !r.atContentEnd() {
		var holder Node
		r.children(&holder, siblingsAtOnce)
		rest.hasText = rest.hasText || holder.HasText()
		r.arena.used = kept
	}
	r.isLazy = true
}

// build gives the first of the next few children, in the memory of an arena.
func (u *unbuilt) build(arena Arena) *Node {
	rest := *u
	rest.reader.arena = arena
	rest.reader.arena.Reset()
	var holder Node
	rest.reader.children(&holder, siblingsAtOnce)
	for c := holder.First; c != nil; c = c.Next {
		c.Parent = u.parent
	}
	if !rest.reader.atContentEnd() {
		holder.Last.rest = &rest
	}
	return holder.First
}

// following is Next in a tree that may be lazy.
func (n *Node) following() *Node {
	if n.rest != nil {
		return n.rest.build(Arena{})
	}
	return n.Next
}

// LeaveForNextElement is NextElement for a caller that has got the node by such steps from the first child, and keeps
// nothing of it or of the siblings before it. A lazy tree may reuse their memory.
func (n *Node) LeaveForNextElement() *Node {
	if n.rest != nil {
		return elementFrom(n.rest.build(n.rest.reader.arena))
	}
	return n.NextElement()
}

// Complete builds, and keeps, all that a lazy tree has left unbuilt within the element.
func (n *Node) Complete() {
	for c := n.First; c != nil; c = c.Next {
		c.Complete()
		c.Next = c.following()
		c.rest = nil
		n.Last = c
	}
}
