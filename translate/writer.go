package translate

import (
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/distinct"
	"github.com/asnx/asnx/internal/model/vocab"
	"github.com/asnx/asnx/internal/syntax/comments"
)

// writer builds the elements of one assignment at a time.
type writer struct {
	*part
	arena *xmltree.Arena
	surroundings
	// open lists the parameterized types that are being expanded.
	open       []openInstance
	levels     model.Levels
	boundaries model.Boundaries
	// sealed is the outermost self-contained element that is being written.
	sealed  *xmltree.Node
	lossy   map[*xmltree.Node]string // literals whose original must be kept
	claimed map[*comments.Comment]model.Loc
}

// surroundings is what the innermost expanded element, or else the assignment, has opened.
type surroundings struct {
	// context is the referencing module of RFC 4912 section 13.
	context   *model.Module
	enclosing []*model.Structure
	// named lists the instances that are written with their names although their context does not call for that.
	named []*model.Definition
}

type openInstance struct {
	def    *model.Definition
	parent *xmltree.Node
}

// Add appends a new element.
func (w *writer) Add(parent *xmltree.Node, name string) *xmltree.Node {
	return w.arena.Add(parent, name)
}

// Prefix gives a prefix for a namespace, declaring it if the root's declarations do not serve.
func (w *writer) Prefix(e *xmltree.Node, namespace string) string {
	prefix, atRoot := w.prefixes[namespace]
	if (atRoot && w.sealed == nil) || prefix == "xml" {
		return prefix
	}
	if w.sealed != nil {
		e = w.sealed
	}
	w.provisional = w.provisional || !atRoot
	for i := range e.Attrs {
		if a := &e.Attrs[i]; a.Space == xmltree.XMLNSNamespace && a.Value == namespace {
			return a.Local
		}
	}
	for n := 1; prefix == ""; n++ {
		prefix = "ns" + strconv.Itoa(n)
		for _, bound := range w.prefixes {
			if bound == prefix {
				prefix = ""
			}
		}
		if e.Attr(xmltree.XMLNSNamespace, prefix) != nil {
			prefix = ""
		}
	}
	e.Declare(prefix, namespace)
	return prefix
}

// QName writes a name for use in an element.
func (w *writer) QName(e *xmltree.Node, name model.ExpandedName) string {
	if name.Space == "" {
		return name.Local
	}
	return w.Prefix(e, name.Space) + ":" + name.Local
}

// seal runs fill with e self-contained, unless it is within an element that is.
func (w *writer) seal(e *xmltree.Node, fill func()) {
	if w.sealed != nil {
		fill()
		return
	}
	w.sealed = e
	fill()
	w.sealed = nil
}

// Path writes components as a path, and makes the element that will hold it self-contained.
func (w *writer) Path(e *xmltree.Node, steps []*model.Component) string {
	outer := w.sealed
	w.sealed = e
	names := make([]string, len(steps))
	for i, c := range steps {
		names[i] = w.QName(e, c.Name)
		if c.Form == model.Attribute {
			names[i] = "@" + names[i]
		}
	}
	w.sealed = outer
	return strings.Join(names, "/")
}

// TypeName writes the name of a defined type.
func (w *writer) TypeName(e *xmltree.Node, d *model.Definition) string {
	w.use(d.Module)
	return w.QName(e, distinct.OfDefinition(d).ExpandedName)
}

func (w *writer) use(m *model.Module) {
	if w.needsImport(m) {
		w.used[m] = true
	}
}

// contextOf notes a reference into a module, and gives the context that the name needs, if it is not distinct.
func (w *writer) contextOf(key distinct.Name, home *model.Module) string {
	w.use(home)
	definers := w.names.Definers(key)
	if definers == nil {
		return ""
	}
	w.provisional = true
	context := ""
	for _, rival := range definers {
		if rival == home || (rival != w.module && !w.imports[rival]) {
			continue
		}
		context = w.names.Identity(home)
		if rival.Name == home.Name && context == w.names.Identity(rival) {
			w.findings.Errorf(w.module.Loc, diagcode.SharedIdentity,
				"%s refers to two editions of %s that have one schema identity, so ASN.X cannot tell their names apart",
				w.module.Name, home.Name).
				Also(home.Loc, "one is here").Also(rival.Loc, "the other is here")
		}
	}
	return context
}

// reference adds a reference to an assignment, as an attribute if it may be one. It gives the element, if there is one.
func (w *writer) reference(parent *xmltree.Node, d *model.Definition, asElement bool) *xmltree.Node {
	key := distinct.OfDefinition(d)
	local := vocab.Kind(key.Kind)
	context := w.contextOf(key, d.Module)
	if !asElement && context == "" {
		parent.Set(local, w.QName(parent, key.ExpandedName))
		return nil
	}
	e := w.Add(parent, local)
	return e.Set("ref", w.QName(e, key.ExpandedName)).SetIf("context", context)
}

func (w *writer) governor(parent *xmltree.Node, governed model.Kind, n model.Node) {
	switch {
	case n == nil:
	case governed == model.ObjectKind || governed == model.ObjectSetKind || governed == model.ClassKind:
		w.definedClass(parent, n)
	default:
		w.typ(parent, n.(model.Type), decoration{})
	}
}

// setting adds a type, value, value set, class, object or object set.
func (w *writer) setting(parent *xmltree.Node, kind model.Kind, n model.Node) {
	switch kind {
	case model.TypeKind:
		w.typ(parent, n.(model.Type), decoration{})
	case model.ValueKind:
		w.Value(parent, n.(model.Value))
	case model.ValueSetKind:
		w.constraint(w.Add(parent, "valueSet"), &n.(*model.Constrained).Constraint)
	default:
		w.information(parent, kind, n, false)
	}
}
