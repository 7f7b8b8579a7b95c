package asnxread

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/vocab"
)

var moduleChildren = []string{
	"namedType", "namedValue", "namedValueSet", "namedClass", "namedObject", "namedObjectSet", "element", "component",
	"attribute",
}

func (r *reader) module(node *xmltree.Node) *ast.Module {
	m := &ast.Module{Span: node.Span}
	m.Annotation = r.commented(func() {
		r.visit(node, func(e *element) {
			e.header(m)
			e.moduleNotes(m, e.annotation())
			for _, mark := range e.takeFaults(ast.OmittedAssignment, ast.OmittedText) {
				m.Omissions = append(m.Omissions, mark.Omission)
			}
			e.each(func(e *element) { m.Imports = append(m.Imports, e.importedModule(false)) }, "import")
			for e.next != nil && e.next.Local != "encodingControls" {
				if n := e.child(moduleChildren...); n != nil {
					r.topLevel(m, n)
					continue
				}
				e.unexpected()
				e.next = e.next.NextElement()
				e.wanted = nil
				e.gaveUp = false
				m.Incomplete = true
			}
			before := r.errors
			e.optional("encodingControls", func(e *element) { e.sections(m) })
			if r.errors > before {
				m.Sections = nil
			}
		})
	})
	return m
}

func (e *element) header(m *ast.Module) {
	m.Name = e.name(true)
	e.refuseReserved(m.Name)
	m.Identifier = e.objectIdentifier()
	m.Tagging = cmp.Or(keyword(e, "tagDefault", vocab.Tagging, ast.Explicit, ast.Automatic), ast.Automatic)
	m.ExtensibilityImplied = e.flag("extensibilityImplied")
	if format, ok := e.attr("format"); ok && format.Text != "1.0" {
		e.errorf(format, `the one format of ASN.X is "1.0"`)
	}
	m.RXER = &ast.RXERSection{
		Span: e.node.Span, SchemaIdentity: e.uriOperand("schemaIdentity"),
		TargetNamespace: e.text("targetNamespace"), Prefix: e.text("targetPrefix"),
	}
	if m.RXER.Prefix != nil && m.RXER.TargetNamespace == nil {
		e.errorf(m.RXER.Prefix, "targetPrefix needs a targetNamespace")
	}
}

func (e *element) objectIdentifier() *ast.ObjectIdentifier {
	dotted, ok := e.attr("identifier")
	if !ok {
		return nil
	}
	if err := scalar.CheckArcs(dotted.Text, true); err != nil {
		e.errorf(dotted, "the identifier of a module is an object identifier such as 1.2.3")
		return nil
	}
	oid := &ast.ObjectIdentifier{Span: dotted.Span}
	for arc := range strings.SplitSeq(dotted.Text, ".") {
		oid.Arcs = append(oid.Arcs, ast.NamedNumber{Number: &ast.Literal{Span: dotted.Span, Text: arc}})
	}
	return oid
}

func (e *element) moduleNotes(m *ast.Module, notes []note) {
	for _, n := range notes {
		switch n.kind {
		case vocab.KeptIdentifier:
			e.keptIdentifier(m, n)
		case vocab.KeptIRI:
			if parsed := e.reparse(n, n.Content(), ""); parsed != nil && parsed.IRI != nil {
				m.IRI = parsed.IRI
				parsed.IRI.Span = n.Span
			}
		case vocab.KeptSection:
			if parsed := e.reparse(n, "", n.Content()); parsed != nil && len(parsed.Sections) == 1 {
				if foreign, ok := parsed.Sections[0].(*ast.Foreign); ok {
					foreign.Span = n.Span
					m.Sections = append(m.Sections, foreign)
				}
			}
		default:
			e.badNote(n)
		}
	}
}

// keptIdentifier gives way to an identifier attribute, which someone has added once the arc was assigned.
func (e *element) keptIdentifier(m *ast.Module, n note) {
	switch parsed := e.reparse(n, n.Content(), ""); {
	case parsed == nil:
	case parsed.Provisional == nil:
		e.badNote(n)
	case m.Identifier == nil:
		m.Provisional = parsed.Provisional
	}
}

// importedModule reads an import, or the module of an expansion.
func (e *element) importedModule(implied bool) *ast.Import {
	i := &ast.Import{Span: e.node.Span, Document: &ast.ImportedDocument{Implied: implied}}
	name, named := e.attr("name")
	i.Module = name
	if named {
		e.checkName(name, true)
		e.refuseReserved(name)
	}
	if oid := e.objectIdentifier(); oid != nil {
		i.Identifier = oid
	}
	i.Document.SchemaIdentity = e.uri("schemaIdentity")
	if !implied {
		i.Document.Namespace = e.uri("namespace")
		i.Document.Location = e.uri("schemaLocation")
	}
	return i
}

// topLevel reads an assignment or a top-level component. One with an error stays defined, so that its uses cause
// no more.
func (r *reader) topLevel(m *ast.Module, n *xmltree.Node) {
	before := r.errors
	kind, isAssignment := vocab.Inverse(n.Local, vocab.Assignment, model.TypeKind, model.ObjectSetKind)
	if !isAssignment {
		if c := read(r, n, (*element).namedType); r.errors == before {
			m.RXER.Components = append(m.RXER.Components, c)
		} else {
			m.Incomplete = true
		}
		return
	}
	a := &ast.Assignment{Span: n.Span}
	a.Annotation = r.commented(func() { r.visit(n, func(e *element) { e.assignment(a, kind) }) })
	if r.errors > before {
		a.Governor = nil
		a.Body = nil
	}
	if a.Name.Text != "" {
		m.Assignments = append(m.Assignments, a)
	}
}

func (e *element) assignment(a *ast.Assignment, kind model.Kind) {
	a.Name = e.name(kind != model.ValueKind && kind != model.ObjectKind)
	e.refuseReserved(a.Name)
	e.keptLiterals(e.annotation())
	if kind != model.TypeKind && kind != model.ClassKind {
		a.Governor = e.governor(kind)
	}
	a.Body = e.setting(kind)
}

// setting takes something of a kind.
func (e *element) setting(kind model.Kind) ast.Node {
	switch kind {
	case model.TypeKind:
		return e.typ()
	case model.ValueKind:
		return e.value()
	case model.ValueSetKind:
		return e.valueSet()
	case model.ClassKind:
		return e.class()
	case model.ObjectKind:
		return e.object()
	}
	return e.objectSet()
}

// has reports whether the element holds something of a kind, as an attribute or as its next child.
func (e *element) has(kind model.Kind) bool {
	holds := func(name string) bool { return e.node.Attr("", name) != nil || (e.next != nil && e.next.Local == name) }
	return holds(vocab.Kind(kind)) || (kind == model.ValueKind && holds("literalValue"))
}

var settingKinds = []model.Kind{
	model.TypeKind, model.ValueKind, model.ValueSetKind, model.ObjectKind, model.ObjectSetKind,
}

// settingOf takes the setting or the default of a field, which can be of some kinds.
func (e *element) settingOf(field ast.Name, allowed []model.Kind) ast.Node {
	for _, kind := range settingKinds {
		if !e.has(kind) {
			continue
		}
		if !slices.Contains(allowed, kind) {
			e.errorf(e.node, "the field %s takes no %s", source.Excerpt(field.Text), vocab.Kind(kind))
		}
		return e.setting(kind)
	}
	e.lacks("a type, a value, a value set, an object or an object set")
	return nil
}

func (e *element) sections(m *ast.Module) {
	count := e.each(func(e *element) {
		if e.node.Local == "GSER" {
			m.Sections = append(m.Sections, &ast.GSERSection{Span: e.node.Span})
		} else {
			m.Sections = append(m.Sections, e.xerSection())
		}
	}, "GSER", "XER")
	if count == 0 {
		e.lacks("<GSER> or <XER>")
	}
}

// reference takes a reference in attribute form, or the ref and context attributes of its element form.
func (e *element) reference(attribute string, category ast.Category) *ast.Reference {
	written, ok := e.attr(attribute)
	if !ok {
		return nil
	}
	local, space := e.qname(written)
	ref := &ast.Reference{
		Span: written.Span, Name: local, Qualified: &ast.QualifiedName{Namespace: space, Category: category},
	}
	if attribute == "ref" {
		ref.Qualified.Context = e.uri("context")
	}
	return ref
}

// expansion takes an expanded element (RFC 4912 section 13), or gives nil.
func (e *element) expansion(kind model.Kind) (x *ast.Expansion) {
	e.optional("expanded", func(e *element) {
		x = &ast.Expansion{Span: e.node.Span, IsSet: kind == model.ObjectSetKind}
		name, named := e.attr("name")
		x.Name = name.Text
		x.Dummy = !named && kind != model.TypeKind
		if named {
			e.checkExpandedName(name, kind)
		}
		e.optional("module", func(e *element) { x.Module = e.referencedModule() })
		x.Body = e.setting(kind)
	})
	return x
}

func (r *reader) checkExpandedName(name ast.Name, kind model.Kind) {
	r.checkName(name, kind != model.ValueKind && kind != model.ObjectKind)
	r.refuseReserved(name)
	if kind == model.ClassKind && name.Text != strings.ToUpper(name.Text) {
		r.findings.Warnf(r.file.At(name), diagcode.BadClass, "the name of a class has no small letters")
	}
}

// referencedModule reads the module of an expansion, which must be identified somehow. It gives nil if it is not.
func (e *element) referencedModule() *ast.Import {
	i := e.importedModule(true)
	isGiven := func(name string) bool { return e.node.Attr("", name) != nil }
	if !slices.ContainsFunc([]string{"name", "identifier", "schemaIdentity"}, isGiven) {
		e.errorf(e.node, "<module> needs the attribute name, identifier or schemaIdentity")
		return nil
	}
	return i
}
