package translate

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/vocab"
)

func (w *writer) annotation(e *xmltree.Node) *xmltree.Node {
	if e.First != nil && e.First.Local == "annotation" {
		return e.First
	}
	annotation := e.Prepend(w.arena.New("annotation"))
	annotation.Verbatim = true
	return annotation
}

// printable keeps the stray bytes of a comment from forcing XML 1.1, or breaking XML.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if (r != '\n' && r != '\t' && unicode.IsControl(r)) || !xmltree.IsCharacter(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// say puts free text in the annotation of an element.
func (w *writer) say(e *xmltree.Node, text string) {
	if text != "" {
		w.annotation(e).Text = printable(text)
	}
}

// keep puts notation that has no ASN.X form in the annotation of an element.
func (w *writer) keep(e *xmltree.Node, kind vocab.KeptKind, text string) *xmltree.Node {
	note := w.Add(w.annotation(e), vocab.NotationElement)
	note.Prefix = vocab.NotationPrefix
	note.Text = printable(text)
	note.Declare(vocab.NotationPrefix, vocab.NotationNamespace)
	return note.Set("kind", string(kind))
}

// keepLiterals annotates a finished top-level element with the originals of its lossy literals, which can have no
// annotation themselves.
func (w *writer) keepLiterals(root *xmltree.Node) {
	if len(w.lossy) == 0 {
		return
	}
	n := 0
	for literal := range vocab.Literals(root) {
		n++
		if w.lossy[literal] != "" {
			w.keep(root, vocab.KeptValue, w.lossy[literal]).Set("literal", strconv.Itoa(n))
		}
	}
	clear(w.lossy)
}

// keepFault marks an element with a part that a partial translation leaves out.
func (w *writer) keepFault(e *xmltree.Node, o *model.Omission) *xmltree.Node {
	n := o.Syntax
	return w.keep(e, vocab.KeptFault, n.Text).Set(vocab.FaultPart, n.Part.String()).
		Set(vocab.FaultReason, printable(n.Reason)).SetIf(vocab.FaultUses, strings.Join(n.Uses, " "))
}

// withoutFaults marks a set with the members that are left out of its root or its additions, and gives the others.
func (w *writer) withoutFaults(set *xmltree.Node, n model.Node, areAdditions bool) model.Node {
	members := []model.Node{n}
	if union, ok := n.(*model.SetOperation); ok && union.Operator == ast.Union {
		members = union.Operands
	}
	if !slices.ContainsFunc(members, isOmission) {
		return n
	}
	var sound []model.Node
	for i, member := range members {
		if !isOmission(member) {
			sound = append(sound, member)
			continue
		}
		note := w.keepFault(set, member.(*model.Omission)).Set(vocab.FaultPosition, strconv.Itoa(i+1))
		if areAdditions {
			note.Set(vocab.FaultInAdditions, "true")
		}
	}
	switch len(sound) {
	case 0:
		return nil
	case 1:
		return sound[0]
	}
	return &model.SetOperation{Loc: n.Where(), Operator: ast.Union, Operands: sound}
}

func isOmission(n model.Node) bool {
	_, ok := n.(*model.Omission)
	return ok
}
