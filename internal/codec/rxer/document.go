package rxer

import (
	"slices"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
)

// Writer writes documents. It builds no tree for the plain elements that nearly all of a large one are.
type Writer struct {
	x Encoder
	w xmltree.Writer
	// spill is nil in the first pass.
	spill      func([]byte)
	hasSkipped bool
}

// NewWriter makes a writer of RXER, or of CRXER.
func NewWriter(schema *Schema, canonical bool) *Writer {
	return &Writer{
		x: Encoder{Arena: new(xmltree.Arena), Schema: schema, Canonical: canonical},
		w: xmltree.Writer{Canonical: canonical, Blocks: &xmltree.Blocks{Spare: new(xmltree.Spare)}},
	}
}

// Document encodes a value as the root element of a component, and gives a function that writes it. That holds until
// the next document.
//
// The findings, and the version of XML, must be known before anything is written. Postponed items decide neither, so a
// first pass leaves them out, and only a value that has some needs a second.
func (w *Writer) Document(c *model.Component, v model.Value, findings *source.Findings) func(write func([]byte)) {
	w.x.Findings = findings
	w.w.NeedsXML11 = false
	w.w.NeedsXML10 = false
	w.hasSkipped = false
	w.x.hasEmbedded = false
	w.root(c, v, nil)
	if w.w.NeedsXML10 && (w.w.NeedsXML11 || w.x.Canonical) {
		findings.Errorf(v.Where(), diagcode.BadValue,
			"this value needs XML 1.1, but a comment or a processing instruction in it "+
				"has a character that this cannot hold")
	}
	return func(write func([]byte)) {
		write([]byte(w.w.Declaration()))
		if w.hasSkipped {
			w.x.Findings = new(source.Findings)
			w.root(c, v, write)
		}
		for _, piece := range w.w.Pieces {
			write(piece)
		}
		write(w.w.Out)
	}
}

// HasUncheckedText reports whether the latest document has text that only decoding holds against its type.
func (w *Writer) HasUncheckedText() bool { return w.x.hasEmbedded }

func (w *Writer) root(c *model.Component, v model.Value, spill func([]byte)) {
	w.spill = spill
	w.w.Restart()
	w.element(nil, c, v, 0)
	if !w.x.Canonical {
		w.w.NewLine(0)
	}
}

// passes reports whether a value is left to the second pass. In that, it lets out what has been written so far.
func (w *Writer) passes(v model.Value) bool {
	const enough = 32 << 10
	if _, isPostponed := v.(*model.Postponed); isPostponed && w.spill == nil {
		w.hasSkipped = true
		return true
	}
	if w.spill != nil && (len(w.w.Out) >= enough || w.w.Pieces != nil) {
		for _, piece := range w.w.Pieces {
			w.spill(piece)
		}
		w.spill(w.w.Out)
		w.w.Restart()
	}
	return false
}

// element writes one within a scope: the nearest element around it that is not plain, or nil.
func (w *Writer) element(scope *xmltree.Node, c *model.Component, v model.Value, depth int) {
	v = w.x.literal(v)
	name := xmltree.Name{Space: c.Name.Space, Local: c.Name.Local}
	if name.Space == "" && !c.Encoded().TypeAsVersion && !hasDefaultNamespace(scope) {
		if s, isScalar := v.(*model.Scalar); isScalar && !isWrittenInHex(s) {
			w.w.Open(name.Local)
			w.w.CloseWith(&name, w.x.characterData(s))
			return
		}
		if composite, isComposite := v.(*model.Composite); isComposite && w.hasOnlyElements(composite) {
			w.w.Open(name.Local)
			w.children(scope, &name, composite, depth)
			return
		}
	}
	defer w.x.Arena.ResetTo(w.x.Arena.Used())
	e := w.x.Arena.New(name.Local)
	e.Space = name.Space
	e.Parent = scope
	rest := w.x.head(e, c.Encoded(), v)
	if composite, isComposite := rest.(*model.Composite); isComposite && w.hasElementsLeft(composite) {
		w.w.StartTag(e, "")
		w.children(e, &e.Name, composite, depth)
		return
	}
	w.x.children(e, rest)
	w.w.Node(e, depth)
}

func (w *Writer) hasOnlyElements(v *model.Composite) bool {
	for i := range v.Fields {
		if v.Fields[i].Component.Form != model.Element {
			return false
		}
	}
	return w.hasFieldsInOrder(v)
}

// hasElementsLeft reports whether all that the start tag has not taken is elements.
func (w *Writer) hasElementsLeft(v *model.Composite) bool {
	isOther := func(f model.NamedValue) bool {
		return f.Component.Form != model.Element && f.Component.Form != model.Attribute
	}
	return w.hasFieldsInOrder(v) && !slices.ContainsFunc(v.Fields, isOther)
}

func (w *Writer) hasFieldsInOrder(v *model.Composite) bool {
	return !isText(v.Type) && model.SpecialOf(v.Type) != model.Markup && !w.x.sorts(v)
}

// children writes those of an element whose start tag has been begun, and ends it.
func (w *Writer) children(scope *xmltree.Node, name *xmltree.Name, v *model.Composite, depth int) {
	isFirst := true
	for _, f := range v.Fields {
		if f.Component.Form == model.Element && !w.passes(f.Value) && !w.x.omitted(f) {
			w.w.Child(depth+1, isFirst)
			w.element(scope, f.Component, f.Value, depth+1)
			isFirst = false
		}
	}
	if isFirst {
		w.w.CloseWith(name, "")
	} else {
		w.w.Close(name, depth)
	}
}
