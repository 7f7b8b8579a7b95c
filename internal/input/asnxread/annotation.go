package asnxread

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model/isotime"
	"github.com/asnx/asnx/internal/model/vocab"
	"github.com/asnx/asnx/parser"
)

// note is notation that an annotation keeps.
type note struct {
	*xmltree.Node
	kind vocab.KeptKind
}

// annotation takes the annotation, if there is one. Its free text goes to the nearest construct that can have a
// comment.
func (e *element) annotation() (notes []note) {
	annotation := e.child("annotation")
	if annotation == nil {
		e.wanted = nil
		return nil
	}
	var text strings.Builder
	var gather func(*xmltree.Node)
	gather = func(n *xmltree.Node) {
		text.WriteString(n.Text)
		for child := n.First; child != nil; child = child.Next {
			isNotation := child.Space == vocab.NotationNamespace && child.Local == vocab.NotationElement
			switch kind := child.Attr("", "kind"); {
			case !isNotation || kind == nil:
				gather(child)
			case vocab.KeptKind(kind.Value) != vocab.KeptFault:
				notes = append(notes, note{child, vocab.KeptKind(kind.Value)})
			default:
				if mark := e.readFault(child); mark != nil {
					e.faults = append(e.faults, mark)
				}
			}
			text.WriteString(child.Tail)
		}
	}
	gather(annotation)
	for line := range strings.Lines(text.String()) {
		line = xmltree.Trim(line)
		if line != "" && e.comments != nil {
			*e.comments = append(*e.comments, line)
		}
	}
	return notes
}

// commented gives the text of the annotations that a function comes across.
func (r *reader) commented(take func()) string {
	outer := r.comments
	var lines []string
	r.comments = &lines
	take()
	r.comments = outer
	return strings.Join(lines, "\n")
}

// reparse reads kept notation within a module that is made up around it. It gives nil after an error.
func (r *reader) reparse(n note, header, body string) *ast.Module {
	text := "M " + header + " DEFINITIONS ::= BEGIN\n" + body + "\nEND"
	file, findings := parser.ParseString("", text)
	isSound := !diag.HasErrors(findings) && len(file.Modules) == 1
	if !isSound || len(file.Modules[0].Assignments)+len(file.Modules[0].Sections) > 1 {
		r.badNote(n)
		return nil
	}
	start := strings.LastIndex(strings.TrimSuffix(text, "END"), n.Content())
	moveSpans(reflect.ValueOf(file.Modules[0]), r.contentStart(n.Node)-int32(start), map[uintptr]bool{})
	return file.Modules[0]
}

// contentStart is the offset after the start tag of an element.
func (r *reader) contentStart(e *xmltree.Node) int32 {
	var quote byte
	for at := e.End; int(at) < len(r.file.Text); at++ {
		switch c := r.file.Text[at]; {
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '"' || c == '\'':
			quote = c
		case c == '>':
			return at + 1
		}
	}
	return e.End
}

// moveSpans gives a syntax tree the places that its text has in the document.
func moveSpans(v reflect.Value, by int32, seen map[uintptr]bool) {
	switch v.Kind() {
	case reflect.Pointer:
		if !v.IsNil() && !seen[v.Pointer()] {
			seen[v.Pointer()] = true
			moveSpans(v.Elem(), by, seen)
		}
	case reflect.Interface:
		moveSpans(v.Elem(), by, seen)
	case reflect.Slice:
		for i := range v.Len() {
			moveSpans(v.Index(i), by, seen)
		}
	case reflect.Struct:
		if span, isSpan := reflect.TypeAssert[ast.Span](v); isSpan && v.CanSet() {
			v.Set(reflect.ValueOf(ast.Span{Start: max(0, span.Start+by), End: max(0, span.End+by)}))
			return
		}
		for field, value := range v.Fields() {
			if field.IsExported() {
				moveSpans(value, by, seen)
			}
		}
	default:
	}
}

func (r *reader) badNote(n note) {
	r.errorf(n, "the notation that this annotation keeps is not of the kind %q, or that kind cannot stand here", n.kind)
}

// keptAs reads kept notation as the right side of an assignment, which must be a node of a type.
func keptAs[T ast.Node](r *reader, n note, before, after string) (node T, ok bool) {
	if m := r.reparse(n, "", before+n.Content()+after); m != nil {
		node, ok = m.Assignments[0].Body.(T)
		if !ok {
			r.badNote(n)
		}
	}
	return node, ok
}

// keptPrefix gives the prefix of a note, or nil after an error.
func (r *reader) keptPrefix(n note) ast.Prefix {
	if t, ok := keptAs[*ast.Prefixed](r, n, "T ::= ", "\nNULL"); ok {
		if foreign, ok := t.Prefix.(*ast.Foreign); ok {
			foreign.Span = n.Span
			return foreign
		}
		r.badNote(n)
	}
	return nil
}

func (r *reader) keptSettings(n note) ast.Node {
	if t, ok := keptAs[*ast.Constrained](r, n, "T ::= TIME (", ")"); ok {
		if set, ok := t.Constraint.Spec.(*ast.ElementSet); ok {
			if settings, ok := set.Root.(*ast.Settings); ok {
				settings.Span = n.Span
				// Earlier releases stored settings of several lines without a space where a line had ended.
				settings.Text = isotime.SeparateSettings(settings.Text)
				return settings
			}
		}
		r.badNote(n)
	}
	return nil
}

// keptLiterals notes the originals of the lossy literals within an element, and gives the other notes.
func (e *element) keptLiterals(notes []note) []note {
	var literals []*xmltree.Node
	return slices.DeleteFunc(notes, func(n note) bool {
		if n.kind != vocab.KeptValue {
			return false
		}
		if literals == nil {
			literals = slices.Collect(vocab.Literals(e.node))
		}
		number := 0
		if a := n.Attr("", "literal"); a != nil {
			number, _ = strconv.Atoi(a.Value)
		}
		if number < 1 || number > len(literals) {
			e.errorf(n, "this annotation keeps the original of a literal that is not there")
		} else if v, ok := keptAs[ast.Value](e.reader, n, "v T ::= ", ""); ok {
			e.originals[literals[number-1]] = v
		}
		return true
	})
}
