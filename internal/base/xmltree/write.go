package xmltree

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Writer serialises nodes under the names and prefixes that they carry.
type Writer struct {
	Out []byte
	// Canonical follows RFC 4910 section 6.12.2; otherwise the output is indented.
	Canonical bool
	// NeedsXML11 is set once a character, or the undeclaring of a prefix, has been written that XML 1.0 lacks.
	NeedsXML11 bool
	// NeedsXML10 is set once a comment or a processing instruction has had a character that XML 1.1 cannot have there.
	NeedsXML10 bool
	// Blocks, if set, gives a new Out where one is nearly full, so that none is copied to grow. Pieces has those
	// before it.
	Blocks *Blocks
	Pieces [][]byte
	// Packs makes the text Packed.
	Packs bool
}

// Declaration is the XML declaration, with its line end, for what has been written.
func (w *Writer) Declaration() string {
	switch {
	case w.Canonical:
		return "<?xml version=\"1.1\"?>\n"
	case w.NeedsXML11:
		return "<?xml version=\"1.1\" encoding=\"UTF-8\"?>\n"
	}
	return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
}

// A margin grows by Indent for each level. It stops at DeepestMargin levels, so that the size of the output stays in
// line with the number of nodes.
const (
	Indent        = "  "
	DeepestMargin = 64
)

var margin = []byte("\n" + strings.Repeat(Indent, DeepestMargin))

// NewLine starts a line at a depth.
func (w *Writer) NewLine(depth int) {
	if w.Canonical {
		depth = 0
	}
	if w.Blocks != nil && cap(w.Out)-len(w.Out) < usualLine {
		w.endPiece()
		w.Out = w.Blocks.take()
	}
	width := len(Indent) * min(depth, DeepestMargin)
	if w.Packs && width >= narrowestPacked {
		w.Out = append(w.Out, lineMark, byte(width))
	} else {
		w.Out = append(w.Out, margin[:1+width]...)
	}
}

// Node writes a node that stands at a depth.
func (w *Writer) Node(n *Node, depth int) { w.node(n, depth, false) }

func (w *Writer) node(n *Node, depth int, verbatim bool) {
	if n.Kind != Element {
		isUnfit := func(r rune) bool { return r > '~' && needsReference(r, false) }
		w.NeedsXML10 = w.NeedsXML10 || strings.ContainsFunc(n.Text, isUnfit)
	}
	switch n.Kind {
	case Comment:
		w.raw("<!--", n.Text, "-->")
	case Instruction:
		w.raw("<?", n.Local)
		if n.Text != "" {
			w.raw(" ", n.Text)
		}
		w.raw("?>")
	default:
		w.element(n, depth, verbatim)
	}
}

func (w *Writer) element(n *Node, depth int, verbatim bool) {
	w.StartTag(n, "")
	if n.First == nil && n.Text == "" && !w.Canonical {
		w.Out = append(w.Out, '/', '>')
		return
	}
	w.Out = append(w.Out, '>')
	if verbatim || n.Verbatim || n.Text != "" {
		w.Content(n)
	} else if n.First != nil {
		for c := n.First; c != nil; c = c.Next {
			w.NewLine(depth + 1)
			w.node(c, depth+1, false)
		}
		if !w.Canonical {
			w.NewLine(depth)
		}
	}
	w.endTag(&n.Name)
}

func (w *Writer) endTag(name *Name) {
	w.Out = append(w.Out, '<', '/')
	w.name(name)
	w.Out = append(w.Out, '>')
}

// Open starts an element that has no attributes, as StartTag does. The three methods after it write what Node would
// for such a start, without the need for a tree.
func (w *Writer) Open(local string) { w.Out = append(append(w.Out, '<'), local...) }

// Child comes before each child element, which stands at a depth.
func (w *Writer) Child(depth int, isFirst bool) {
	if isFirst {
		w.Out = append(w.Out, '>')
	}
	w.NewLine(depth)
}

// Close ends an element that has had children.
func (w *Writer) Close(name *Name, depth int) {
	if !w.Canonical {
		w.NewLine(depth)
	}
	w.endTag(name)
}

// CloseWith ends one that has had none, after its text.
func (w *Writer) CloseWith(name *Name, text string) {
	if text == "" && !w.Canonical {
		w.Out = append(w.Out, '/', '>')
		return
	}
	w.Out = append(w.Out, '>')
	w.escape(text, false)
	w.endTag(name)
}

// Content writes what is within an element, adding no white space.
func (w *Writer) Content(n *Node) {
	w.escape(n.Text, false)
	for c := n.First; c != nil; c = c.Next {
		w.node(c, 0, true)
		w.escape(c.Tail, false)
	}
}

// StartTag writes a start tag but for its ">". A separator goes before every attribute after the first.
func (w *Writer) StartTag(n *Node, separator string) {
	w.Out = append(w.Out, '<')
	w.name(&n.Name)
	w.Attributes(n, separator)
}

// Attributes writes the attributes, each after a space.
func (w *Writer) Attributes(n *Node, separator string) {
	if w.Canonical && len(n.Attrs) > 1 {
		slices.SortFunc(n.Attrs, canonicalOrder)
	}
	for i := range n.Attrs {
		if i > 0 && separator != "" {
			w.raw(separator)
		}
		w.NeedsXML11 = w.NeedsXML11 || n.Attrs[i].undeclaresPrefix()
		w.Out = append(w.Out, ' ')
		w.name(&n.Attrs[i].Name)
		w.Out = append(w.Out, '=', '"')
		w.escape(n.Attrs[i].Value, true)
		w.Out = append(w.Out, '"')
	}
}

func (a *Attr) undeclaresPrefix() bool {
	return a.Value == "" && a.Prefix != "" && a.Space == XMLNSNamespace
}

func canonicalOrder(a, b Attr) int {
	rank := func(x Attr) int {
		if x.Space != XMLNSNamespace {
			return 2
		}
		return min(1, len(x.Prefix))
	}
	return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(a.Space, b.Space), cmp.Compare(a.Local, b.Local))
}

func (w *Writer) raw(parts ...string) {
	for _, part := range parts {
		w.Out = append(w.Out, part...)
	}
}

func (w *Writer) name(n *Name) {
	if n.Prefix != "" {
		w.Out = append(append(w.Out, n.Prefix...), ':')
	}
	w.Out = append(w.Out, n.Local...)
}

var plain = func() (p [256]bool) {
	for c := ' '; c <= '~'; c++ {
		p[c] = !strings.ContainsRune(`&<>"`, c)
	}
	return p
}()

// escape writes character data. U+2028 is always a reference, even in CRXER,
// since XML 1.1 would read it back as a line feed.
func (w *Writer) escape(text string, inAttribute bool) {
	for {
		i := 0
		for i < len(text) && plain[text[i]] {
			i++
		}
		w.Out = append(w.Out, text[:i]...)
		if i == len(text) {
			return
		}
		r, n := utf8.DecodeRuneInString(text[i:])
		switch {
		case r == '&':
			w.raw("&amp;")
		case r == '<':
			w.raw("&lt;")
		case r == '>' && !inAttribute:
			w.raw("&gt;")
		case r == '"' && inAttribute:
			w.raw("&quot;")
		case !IsCharacter(r):
			w.raw("\uFFFD")
		case needsReference(r, inAttribute):
			w.NeedsXML11 = w.NeedsXML11 || (r < ' ' && !isSpace(r))
			w.raw("&#x", strings.ToUpper(strconv.FormatInt(int64(r), 16)), ";")
		default:
			w.Out = utf8.AppendRune(w.Out, r)
		}
		text = text[i+n:]
	}
}

// IsPlainText reports whether XML 1.0 can hold every character of a text.
func IsPlainText(text string) bool {
	for _, r := range text {
		if (r < ' ' && !isSpace(r)) || r == utf8.RuneError || !IsCharacter(r) {
			return false
		}
	}
	return true
}

// needsReference reports whether a reader would refuse the bare character, or take it for another.
func needsReference(r rune, inAttribute bool) bool {
	if r == '\t' || r == '\n' {
		return inAttribute
	}
	return unicode.IsControl(r) || r == 0x2028
}
