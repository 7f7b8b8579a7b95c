// Package asnxread reads ASN.X documents (RFC 4912, 4913 and 4914) into the tree of package ast.
package asnxread

import (
	"slices"
	"strings"
	"sync"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/model"
)

// deepest allows for the many elements that one level of ASN.1 nesting can take.
const deepest = 64 * limit.Nesting

// Documents reads documents, and keeps their literals until the resolver knows their types.
type Documents struct {
	// Findings holds what decoding the literals reports.
	Findings source.Findings

	mu       sync.Mutex
	literals map[*ast.Encoded]literal
	schema   *rxer.Schema
}

type literal struct {
	*reader
	element *xmltree.Node
}

// New makes an empty set of documents.
func New() *Documents {
	return &Documents{literals: map[*ast.Encoded]literal{}, schema: rxer.NewSchema(nil)}
}

// Parse reads the modules of a document. It is safe for concurrent use.
func (d *Documents) Parse(name, data string) (*ast.File, []diag.Diagnostic) {
	text, failure := xmltree.Decode(data)
	file := &ast.File{Name: name, Text: text}
	r := &reader{
		documents: d, file: &source.File{Name: name, Text: text}, findings: new(source.Findings),
		originals: map[*xmltree.Node]ast.Value{},
	}
	var root *xmltree.Node
	if failure == nil {
		root, failure = xmltree.Parse(text, deepest)
	}
	if failure != nil {
		f := r.findings.Errorf(r.file.Between(failure.Offset, failure.Offset), failure.Code(diagcode.Malformed), "%v",
			failure)
		if !strings.HasPrefix(xmltree.Trim(text), "<") && strings.Contains(text, "DEFINITIONS") {
			f.Hint(`this looks like ASN.1, which "asnx check" and "asnx translate" read`)
		}
		return file, *r.findings
	}
	modules := []*xmltree.Node{root}
	if root.Local == "modules" && root.Space == "" {
		modules = slices.Collect(root.Elements())
		// The elements are checked below, so only attributes and text are left to report.
		r.visit(root, func(e *element) { e.next = nil })
	}
	for i, element := range modules {
		if element.Local != "module" || element.Space != model.Namespace {
			r.errorf(element, "<%s> is not an ASN.X module", element.Name).
				Hint(`one starts <asnx:module xmlns:asnx="%s" name="...">`, model.Namespace)
			continue
		}
		m := r.module(element)
		m.End = int32(len(text))
		if i+1 < len(modules) {
			m.End = modules[i+1].Start
		}
		file.Modules = append(file.Modules, m)
	}
	if len(modules) == 0 {
		r.errorf(root, "<modules> holds no module")
	}
	findings := *r.findings
	r.findings = &d.Findings
	return file, findings
}

// Decode reads a literal of a document as a value of a type. It is a resolve.Decoder.
func (d *Documents) Decode(n *ast.Encoded, t model.Type, resolve func(ast.Value, model.Type) model.Value) model.Value {
	l := d.literals[n]
	nested := func(e *xmltree.Node, governor model.Type) model.Value {
		before := l.errors
		if v := l.valueElement(e); l.errors == before {
			return resolve(v, governor)
		}
		return nil
	}
	l.checkSwitches(l.element)
	return rxer.DecodeLiteral(d.schema, l.file, l.element, t, nested, &d.Findings)
}

// reader reads one document.
type reader struct {
	documents *Documents
	file      *source.File
	findings  *source.Findings
	errors    int

	comments  *[]string // of the nearest construct that can have a comment
	types     []*openType
	originals map[*xmltree.Node]ast.Value // what annotations keep for lossy literals
}

func (r *reader) errorf(at ast.Node, format string, args ...any) source.Finding {
	r.errors++
	return r.findings.Errorf(r.file.At(at), diagcode.Structure, format, args...)
}

// warnf is for a breach that leaves the meaning clear, or that the translation of a faulty module has too.
func (r *reader) warnf(at ast.Node, format string, args ...any) {
	r.findings.Warnf(r.file.At(at), diagcode.Structure, format, args...)
}
