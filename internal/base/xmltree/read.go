package xmltree

import (
	"fmt"
	"math"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
)

// Error is the first way in which a document is not well-formed, or exceeds a limit.
type Error struct {
	Offset  int
	Message string
	Limit   diag.Code // empty unless a limit was exceeded
}

func (e *Error) Error() string { return e.Message }

// Code is the code of the limit that was exceeded, or else the given one.
func (e *Error) Code(malformed diag.Code) diag.Code {
	if e.Limit != "" {
		return e.Limit
	}
	return malformed
}

// Parse reads a decoded document whose elements nest at most maxDepth deep. Nothing
// outside the text is ever read: a reference to an external entity is an error.
func Parse(text string, maxDepth int) (*Node, *Error) { return parse(text, maxDepth, false) }

// Parse is the function of that name, for a tree that takes over all the memory of the arena.
func (a *Arena) Parse(text string, maxDepth int) (root *Node, failure *Error) {
	r := newReader(text, maxDepth)
	r.arena = *a
	r.arena.Reset()
	failure = r.attempt(func() { root = r.document(false) })
	*a = r.arena
	return root, failure
}

func parse(text string, maxDepth int, isLazy bool) (root *Node, failure *Error) {
	r := newReader(text, maxDepth)
	failure = r.attempt(func() { root = r.document(isLazy) })
	return root, failure
}

func newReader(text string, maxDepth int) *reader {
	return &reader{
		text: text, maxDepth: maxDepth, outer: -1, declaration: declared(text),
		bindings: map[string][]string{"xml": {XMLNamespace}},
	}
}

// attempt gives the failure that ends some reading, or nil.
func (r *reader) attempt(read func()) (failure *Error) {
	defer func() {
		if recovered := recover(); recovered != nil {
			var ok bool
			failure, ok = recovered.(*Error)
			if !ok {
				panic(recovered)
			}
		}
	}()
	read()
	return nil
}

func (r *reader) document(isLazy bool) *Node {
	r.checkCharacters()
	r.at = r.length
	r.miscellany()
	if r.starts("<!DOCTYPE") {
		r.doctype()
		isLazy = false // an entity can hold several siblings, so a list has no sure place to be taken up at
		r.miscellany()
	}
	if !r.starts("<") {
		r.fail("an XML document needs a root element here")
	}
	r.isLazy = isLazy
	root := r.element(nil)
	r.miscellany()
	if r.at < len(r.text) {
		r.fail("nothing but comments can follow the root element")
	}
	return root
}

type reader struct {
	text  string // the document, or the entity being expanded
	at    int
	outer int // the offset in the document of the reference being expanded, or -1
	declaration
	depth    int
	maxDepth int
	arena    Arena
	bindings map[string][]string
	isLazy   bool
	dtd
}

func (r *reader) offset() int {
	if r.outer >= 0 {
		return r.outer
	}
	return r.at
}

func (r *reader) fail(format string, args ...any) {
	panic(&Error{Offset: r.offset(), Message: fmt.Sprintf(format, args...)})
}

func (r *reader) tooDeep(what string, most int) {
	panic(&Error{r.offset(), fmt.Sprintf("%s nest more than %d levels deep", what, most), diagcode.TooDeep})
}

func (r *reader) failAt(at ast.Span, format string, args ...any) {
	r.at = int(at.Start)
	r.fail(format, args...)
}

func (r *reader) starts(prefix string) bool { return strings.HasPrefix(r.text[r.at:], prefix) }

func (r *reader) accept(prefix string) bool {
	if !r.starts(prefix) {
		return false
	}
	r.at += len(prefix)
	return true
}

func (r *reader) expect(text string) {
	if !r.accept(text) {
		r.fail("%q must stand here", text)
	}
}

func (r *reader) space() bool {
	start := r.at
	for r.at < len(r.text) && isSpace(rune(r.text[r.at])) {
		r.at++
	}
	return r.at > start
}

func (r *reader) name() string {
	n := nameLength(r.text[r.at:])
	if n == 0 {
		r.fail("a name must stand here")
	}
	r.at += n
	return r.text[r.at-n : r.at]
}

func (r *reader) qualifiedName() (Name, ast.Span) {
	start := r.offset()
	written := r.name()
	span := ast.Span{Start: int32(start), End: int32(r.offset())}
	if strings.IndexByte(written, ':') < 0 {
		return Name{Local: written}, span
	}
	prefix, local, ok := SplitQName(written)
	if !ok {
		r.failAt(span, "%s is not a qualified name", written)
	}
	return Name{Prefix: prefix, Local: local}, span
}

func (r *reader) until(closer, what string) string {
	body, _, closed := strings.Cut(r.text[r.at:], closer)
	if !closed {
		r.fail("this %s is never closed", what)
	}
	r.at += len(body) + len(closer)
	return body
}

// aside reads a comment or a processing instruction, if one is next.
func (r *reader) aside() *Node {
	switch {
	case r.accept("<!--"):
		n := &Node{Kind: Comment, Text: r.until("--", "comment")}
		if !r.accept(">") {
			r.fail(`a comment cannot hold "--"`)
		}
		return n
	case r.accept("<?"):
		n := &Node{Kind: Instruction, Name: Name{Local: r.name()}}
		if strings.EqualFold(n.Local, "xml") {
			r.fail(`an XML declaration must be the very start of the document, as in <?xml version="1.0"?>`)
		}
		if (!r.space() && !r.starts("?>")) || strings.Contains(n.Local, ":") {
			r.fail("a processing instruction needs a name without a colon, and then a space")
		}
		n.Text = r.until("?>", "processing instruction")
		return n
	}
	return nil
}

func (r *reader) miscellany() {
	for r.space() || r.aside() != nil {
		continue
	}
}

func (r *reader) element(parent *Node) *Node {
	r.depth++
	if r.depth > r.maxDepth {
		r.tooDeep("elements", r.maxDepth)
	}
	r.at++
	n := r.arena.New("")
	start := r.at
	n.Name, n.Span = r.qualifiedName()
	written := r.text[start:r.at]
	if parent != nil {
		parent.Append(n)
	}
	r.attributes(n, written)
	r.bind(n)
	if !r.accept("/>") {
		r.expect(">")
		r.allChildren(n)
		if r.at == len(r.text) {
			r.failAt(n.Span, "<%s> is never closed", written)
		}
		r.at += len("</")
		r.endTag(written)
	}
	for i := range n.Attrs {
		if prefix, ok := declares(&n.Attrs[i]); ok {
			r.bindings[prefix] = r.bindings[prefix][:len(r.bindings[prefix])-1]
		}
	}
	r.depth--
	return n
}

// endTag reads one after its "</".
func (r *reader) endTag(written string) {
	start := r.at
	if r.accept(written) && r.accept(">") {
		return
	}
	r.at = start
	if closing := r.name(); closing != written {
		r.at = start
		r.fail("</%s> cannot close <%s>", closing, written)
	}
	r.space()
	if !r.accept(">") {
		r.fail(`the end tag </%s before this lacks its ">"`, written)
	}
}

func (r *reader) attributes(n *Node, element string) {
	for spaced := r.space(); !r.starts(">") && !r.starts("/>"); spaced = r.space() {
		if !spaced {
			r.fail(`a space or ">" must stand here`)
		}
		var a Attr
		a.Name, a.Span = r.qualifiedName()
		r.space()
		r.expect("=")
		r.space()
		a.Value = r.attributeValue()
		n.Attrs = append(n.Attrs, a)
	}
	if r.declared != nil {
		r.applyDeclarations(n, element)
	}
}

func (r *reader) quoted() string {
	if !r.starts(`"`) && !r.starts("'") {
		r.fail("a value in quotes must stand here")
	}
	r.at++
	return r.until(r.text[r.at-1:r.at], "value")
}

func (r *reader) attributeValue() string {
	start := r.at + 1
	raw := r.quoted()
	if !strings.ContainsAny(raw, "<&\t\n\r") {
		return raw
	}
	var b strings.Builder
	r.within(raw, start, func() { r.normalize(&b) })
	return b.String()
}

// normalize reads the rest of the text as an attribute value (XML section 3.3.3).
func (r *reader) normalize(b *strings.Builder) {
	for r.at < len(r.text) {
		switch c := r.text[r.at]; {
		case c == '<':
			r.fail(`an attribute value cannot hold "<"; write "&lt;"`)
		case c == '&':
			b.WriteString(r.reference(func() { r.normalize(b) }))
			continue
		case isSpace(rune(c)):
			b.WriteByte(' ')
		default:
			b.WriteByte(c)
		}
		r.at++
	}
}

// within reads another text, which stands for the place at an offset of this one.
func (r *reader) within(text string, offset int, read func()) {
	saved := r.text
	at := r.at
	outer := r.outer
	r.text = text
	r.at = 0
	if outer < 0 {
		r.outer = offset
	}
	read()
	r.text = saved
	r.at = at
	r.outer = outer
}

func declares(a *Attr) (prefix string, ok bool) {
	if a.Prefix == "xmlns" {
		return a.Local, true
	}
	return "", a.Prefix == "" && a.Local == "xmlns"
}

// bind gives the names of an element their namespaces.
func (r *reader) bind(n *Node) {
	for i := range n.Attrs {
		a := &n.Attrs[i]
		prefix, ok := declares(a)
		if !ok {
			continue
		}
		if prefix == "xmlns" || a.Value == XMLNSNamespace || (prefix == "xml") != (a.Value == XMLNamespace) ||
			(prefix != "" && a.Value == "" && !r.version11) {
			r.failAt(a.Span, "%s cannot be bound to %q", a.Name, a.Value)
		}
		a.Space = XMLNSNamespace
		r.bindings[prefix] = append(r.bindings[prefix], a.Value)
	}
	n.Space = r.namespace(n.Prefix, n.Span)
	var seen map[Name]bool
	if len(n.Attrs) > 1 {
		seen = make(map[Name]bool, len(n.Attrs))
	}
	for i := range n.Attrs {
		a := &n.Attrs[i]
		if a.Prefix != "" && a.Space == "" {
			a.Space = r.namespace(a.Prefix, a.Span)
		}
		if key := (Name{Space: a.Space, Local: a.Local}); seen[key] {
			r.failAt(a.Span, "the attribute %s is given twice", a.Name)
		} else if seen != nil {
			seen[key] = true
		}
	}
}

func (r *reader) namespace(prefix string, at ast.Span) (namespace string) {
	if prefix == "" && len(r.bindings) == 1 {
		return "" // only "xml" has ever been bound
	}
	if stack := r.bindings[prefix]; len(stack) > 0 {
		namespace = stack[len(stack)-1]
	}
	if namespace == "" && prefix != "" {
		r.failAt(at, "the prefix %s is not declared", prefix)
	}
	return namespace
}

// textRun gathers the pieces of character data between two nodes, without copying a lone one.
type textRun struct {
	first string
	more  []byte
}

func (t *textRun) add(piece string) {
	if t.first == "" {
		t.first = piece
	} else {
		t.more = append(t.more, piece...)
	}
}

func (t *textRun) flush(parent *Node) {
	text := t.first
	if t.more != nil {
		text += string(t.more)
	}
	if parent.Last == nil {
		parent.Text = text
	} else {
		parent.Last.Tail = text
	}
	*t = textRun{}
}

func (r *reader) atContentEnd() bool { return r.at == len(r.text) || r.starts("</") }

func (r *reader) allChildren(n *Node) {
	if !r.isLazy {
		r.children(n, math.MaxInt)
		return
	}
	r.children(n, siblingsAtOnce)
	if !r.atContentEnd() {
		r.passOver(n)
	}
}

func (r *reader) children(n *Node, most int) {
	var text textRun
	r.content(n, &text, most)
	text.flush(n)
}

// content reads up to an end tag, to the end of the text, or to the child after the most that it may read.
func (r *reader) content(n *Node, text *textRun, most int) {
	for !r.atContentEnd() {
		switch c := r.text[r.at]; {
		case c == '&':
			text.add(r.reference(func() {
				r.content(n, text, math.MaxInt)
				if r.at < len(r.text) {
					r.fail("an entity closes an element that it did not open")
				}
			}))
		case c != '<':
			text.add(r.characterData())
		case r.accept("<![CDATA["):
			text.add(r.until("]]>", "CDATA section"))
		case most == 0:
			return
		default:
			most--
			text.flush(n)
			if aside := r.aside(); aside != nil {
				n.Append(aside)
			} else {
				r.element(n)
			}
		}
	}
}

var mayEndText = [256]bool{'<': true, '&': true, ']': true}

// characterData reads up to markup or a reference.
func (r *reader) characterData() string {
	rest := r.text[r.at:]
	for i := range len(rest) {
		switch {
		case !mayEndText[rest[i]]:
		case rest[i] != ']':
			r.at += i
			return rest[:i]
		case strings.HasPrefix(rest[i:], "]]>"):
			r.at += i
			r.fail(`character data cannot hold "]]>"`)
		}
	}
	r.at = len(r.text)
	return rest
}
