package translate

import (
	"cmp"
	"maps"
	"net/url"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/distinct"
	"github.com/asnx/asnx/internal/model/vocab"
	"github.com/asnx/asnx/xerei"
)

// draft is a document while its parts are being written.
type draft struct {
	*run
	module *model.Module
	parts  []*part
	// imports and the prefixes of their namespaces are certain only after every part has been written once. Until then
	// they are nil, or a guess.
	imports  map[*model.Module]bool
	prefixes map[string]string
}

// part is a run of assignments that is written on its own, so that one large module uses every core.
type part struct {
	*draft
	roots    []model.Node
	out      xmltree.Writer
	used     map[*model.Module]bool
	findings source.Findings
	// provisional is set if the part must be written again once the imports are known.
	provisional bool
}

func newDraft(r *run, m *model.Module) *draft {
	d := &draft{run: r, module: m}
	d.setImports(nil)
	if m.Expanses != nil {
		d.guessImports()
	}
	roots := m.Roots()
	for roots = roots[:len(roots)-len(m.Sections)]; len(roots) > 0; {
		n := d.lengthOfPart(roots)
		d.parts = append(d.parts, &part{draft: d, roots: roots[:n]})
		roots = roots[n:]
	}
	if slices.ContainsFunc(m.Sections, func(n model.Node) bool { return !isForeign(n) }) {
		d.parts = append(d.parts, &part{draft: d, roots: []model.Node{m}})
	}
	return d
}

// lengthOfPart ends a part early after a very large root.
func (d *draft) lengthOfPart(roots []model.Node) int {
	const mostRoots = 128
	roots = roots[:min(len(roots), mostRoots)]
	if i := slices.IndexFunc(roots, func(n model.Node) bool { return d.module.Expanses[n] > 0 }); i >= 0 {
		return i + 1
	}
	return len(roots)
}

func isForeign(n model.Node) bool {
	_, ok := n.(*model.Foreign)
	return ok
}

// bind gives a namespace the first of the prefixes that is free, or else a numbered one.
func (d *draft) bind(namespace string, wanted ...string) {
	taken := slices.Collect(maps.Values(d.prefixes))
	for n := 1; namespace != "" && d.prefixes[namespace] == ""; n++ {
		prefix := "ns" + strconv.Itoa(n-len(wanted))
		if n <= len(wanted) {
			prefix = wanted[n-1]
		}
		if prefix != "xmlns" && !slices.Contains(taken, prefix) {
			d.prefixes[namespace] = prefix
		}
	}
}

func (d *draft) sortedImports() []*model.Module {
	return slices.SortedFunc(maps.Keys(d.imports), func(a, b *model.Module) int {
		return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.Identifier, b.Identifier), cmp.Compare(a.Home, b.Home),
			cmp.Compare(a.FileName, b.FileName), cmp.Compare(a.Start, b.Start))
	})
}

func (d *draft) setImports(imports map[*model.Module]bool) {
	d.imports = imports
	d.prefixes = map[string]string{xmltree.XMLNamespace: "xml", model.Namespace: "asnx"}
	d.bind(d.module.Namespace, d.module.Prefix, "tns")
	for _, m := range d.sortedImports() {
		d.bind(m.Namespace, m.Prefix)
	}
}

// guessImports spares writing a large document twice. It takes a walk of the model, which a small one is not worth.
func (d *draft) guessImports() {
	imports := map[*model.Module]bool{}
	for _, m := range distinct.ReferredTo(d.module) {
		if d.needsImport(m) {
			imports[m] = true
		}
	}
	d.setImports(imports)
}

func (d *draft) needsImport(m *model.Module) bool { return m != d.module && !m.Basic }

// settleImports leaves just those parts provisional that must be written again.
func (d *draft) settleImports() {
	used := map[*model.Module]bool{}
	for _, p := range d.parts {
		maps.Copy(used, p.used)
	}
	if d.imports != nil {
		isWrong := !maps.Equal(used, d.imports)
		for _, p := range d.parts {
			p.provisional = isWrong
		}
	}
	d.setImports(used)
}

// arenas is memory that one part after another reuses.
var arenas = sync.Pool{New: func() any { return new(xmltree.Arena) }}

func (p *part) write(blocks *xmltree.Blocks) {
	arena := arenas.Get().(*xmltree.Arena)
	defer arenas.Put(arena)
	p.out = xmltree.Writer{Blocks: blocks, Packs: true}
	defer p.out.Finish()
	p.used = map[*model.Module]bool{}
	p.findings = nil
	w := &writer{part: p, arena: arena, surroundings: surroundings{context: p.module}, boundaries: model.Boundaries{}}
	for _, root := range p.roots {
		arena.Reset()
		clear(w.claimed)
		holder := arena.New("")
		switch root := root.(type) {
		case *model.Definition:
			w.assignment(holder, root)
		case *model.Component:
			e := w.namedType(holder, root)
			w.comment(e, root.File.At(root.Syntax))
			w.keepLiterals(e)
		case *model.Module:
			w.encodingControls(holder, root)
		}
		if p.provisional && p.imports == nil {
			continue // only the imports that it uses count
		}
		p.out.NewLine(0)
		p.out.NewLine(1)
		p.out.Node(holder.First, 1)
	}
}

func (w *writer) assignment(parent *xmltree.Node, d *model.Definition) {
	e := w.Add(parent, vocab.Assignment(d.Kind)).Set("name", d.Name)
	w.governor(e, d.Kind, d.Governor)
	w.setting(e, d.Kind, d.Body)
	w.comment(e, d.File.At(d.Syntax))
	w.keepLiterals(e)
}

// encodingControls follows RFC 4912 section 14.
func (w *writer) encodingControls(parent *xmltree.Node, m *model.Module) {
	e := w.Add(parent, "encodingControls")
	gser := false
	for _, section := range m.Sections {
		switch section := section.(type) {
		case *model.GSERSection:
			if !gser {
				w.Add(e, "GSER")
			}
			gser = true
		case *model.XERSection:
			xer := w.Add(e, "XER")
			xerei.WriteSection(w, xer, section)
			w.keepLiterals(xer)
		}
	}
}

// assemble puts the parts within the module element (RFC 4912 sections 4 and 5.2).
func (d *draft) assemble() (xmltree.Packed, source.Findings) {
	head := &part{draft: d}
	w := &writer{part: head, arena: new(xmltree.Arena), boundaries: model.Boundaries{}}
	root := w.moduleElement()
	out := &head.out
	out.StartTag(root, "\n"+strings.Repeat(" ", len("<asnx:module")))
	if root.First == nil && d.parts == nil {
		return xmltree.Packed{[]byte(out.Declaration()), out.Out, []byte("/>\n")}, nil
	}
	out.Out = append(out.Out, '>')
	if root.First != nil {
		out.NewLine(0)
	}
	for child := root.First; child != nil; child = child.Next {
		out.NewLine(1)
		out.Node(child, 1)
	}
	pieces := xmltree.Packed{nil, out.Out}
	for _, p := range d.parts {
		pieces = append(pieces, p.out.Pieces...)
		head.findings = append(head.findings, p.findings...)
		out.NeedsXML11 = out.NeedsXML11 || p.out.NeedsXML11
	}
	pieces[0] = []byte(out.Declaration())
	return append(pieces, []byte("\n\n</asnx:module>\n")), head.findings
}

func (w *writer) moduleElement() *xmltree.Node {
	m := w.module
	root := w.arena.New("module")
	root.Prefix = "asnx"
	root.Declare("asnx", model.Namespace)
	for _, namespace := range slices.Sorted(maps.Keys(w.prefixes)) {
		if namespace != model.Namespace && namespace != xmltree.XMLNamespace {
			root.Declare(w.prefixes[namespace], namespace)
		}
	}
	w.identify(root, m).SetIf("targetNamespace", m.Namespace).SetIf("targetPrefix", m.Prefix)
	if m.Tagging != ast.Automatic {
		root.Set("tagDefault", vocab.Tagging(m.Tagging))
	}
	if m.ExtensibilityImplied {
		root.Set("extensibilityImplied", "true")
	}
	for _, imported := range w.sortedImports() {
		if e := w.identify(w.Add(root, "import"), imported).SetIf("namespace", imported.Namespace); w.SchemaLocations {
			e.Set("schemaLocation", location(m, imported))
		}
	}
	w.moduleComment(root, m)
	if m.Syntax.Provisional != nil {
		w.keep(root, vocab.KeptIdentifier, m.Syntax.Provisional.Text)
	}
	if m.Syntax.IRI != nil {
		w.keep(root, vocab.KeptIRI, asn1write.Scalar(&model.Scalar{
			Type: &model.Builtin{Kind: ast.OIDIRI}, Text: m.Syntax.IRI.Text,
		}))
	}
	for _, section := range m.Sections {
		if foreign, ok := section.(*model.Foreign); ok {
			w.keep(root, vocab.KeptSection, "ENCODING-CONTROL "+foreign.Reference+"\n"+foreign.Text)
		}
	}
	for _, o := range m.Omissions {
		w.keepFault(root, o)
	}
	return root
}

func (w *writer) identify(e *xmltree.Node, m *model.Module) *xmltree.Node {
	return e.Set("name", m.Name).SetIf("identifier", m.Identifier).SetIf("schemaIdentity", w.names.Identity(m))
}

// location takes a module that is not being written to be beside the one that imports it.
func location(from, to *model.Module) string {
	relative := to.Name + ".xml"
	hasPlace := to.Target || to.Folder != "" || (to.FileName != "" && to.FileName != to.Name)
	path, err := filepath.Rel(filepath.FromSlash("./"+from.Folder), filepath.FromSlash(documentPath(to)))
	if hasPlace && err == nil {
		relative = filepath.ToSlash(path)
	}
	return (&url.URL{Path: relative}).String()
}
