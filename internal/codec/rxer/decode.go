package rxer

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// mostErrors keeps a large document with a systematic fault from drowning its reader.
const mostErrors = 1000

// NoCanonicalForm is why CRXER is refused for a value with an unknown extension.
const NoCanonicalForm = "a value with an unknown extension has no canonical encoding (RFC 4910 section 6.8.8)"

// Nested resolves an element of an ASN.X literal that is marked as notation.
type Nested func(*xmltree.Node, model.Type) model.Value

// Options says how a document is read.
type Options struct {
	// KeepsUnknown keeps each unknown extension with the value, and does not warn of it.
	KeepsUnknown bool
	// ReadsContents also takes the value within a string as an element, which RXER does not.
	ReadsContents bool
	// GuessesNoType keeps an open type as unknown where it may be, unless something says which type it has.
	GuessesNoType bool
	// AcceptsGaps also takes an addition that follows an absent mandatory one, which RXER does not.
	AcceptsGaps bool
	// WarnsOfTies is for a value that is to be encoded, where it matters which of several fitting types it has.
	WarnsOfTies bool
	// SkipsConstraints leaves those to the caller.
	SkipsConstraints bool
}

type decoder struct {
	Options
	schema   *Schema
	file     *source.File
	findings *source.Findings
	host     Nested // set within ASN.X
	// everywhere is the one place to report, for XML that is not in a file.
	everywhere model.Loc

	path      *subtype.Path
	open      []func()              // the open types, which wait for the components that select their types
	sealed    *xmltree.Node         // the nearest element that must be self-contained
	unchecked []*model.ExternalName // those that have been warned of
	failures  int
	unknowns  int
	hasTimes  bool
	trying    bool // failures are counted and not reported
}

func newDecoder(schema *Schema, file *source.File, findings *source.Findings) *decoder {
	return &decoder{schema: schema, file: file, findings: findings}
}

// inASNX reports whether the XML is a literal of an ASN.X document, and not a document of its own.
func (d *decoder) inASNX() bool { return d.host != nil }

// Decode reads an element as a value of a component and checks its constraints. It gives nil after an error.
func Decode(
	schema *Schema, file *source.File, e *xmltree.Node, c *model.Component, options Options, findings *source.Findings,
) model.Value {
	d := newDecoder(schema, file, findings)
	d.Options = options
	return d.root(e, c.Label(), c.Type)
}

// DecodeLiteral reads the content of an ASN.X literalValue element. Constraints are left to package check.
func DecodeLiteral(
	schema *Schema, file *source.File, e *xmltree.Node, t model.Type, nested Nested, findings *source.Findings,
) model.Value {
	d := newDecoder(schema, file, findings)
	d.host = nested
	return d.root(e, "literalValue", t)
}

func (d *decoder) root(e *xmltree.Node, label string, t model.Type) model.Value {
	d.path = &subtype.Path{Label: label}
	top := d.path
	v := d.element(e, t)
	d.readOpenValues()
	if v != nil && !d.inASNX() {
		d.path = top
		d.spellTimes(t, v)
		if !d.SkipsConstraints {
			d.requireValid(t, v)
		}
	}
	if d.failures > mostErrors {
		d.findings.Errorf(d.at(e), diagcode.Content,
			"%s has %d more faults, which are not listed", label, d.failures-mostErrors)
	}
	if d.failures > 0 {
		return nil
	}
	return v
}

func (d *decoder) spellTimes(t model.Type, v model.Value) {
	if !d.hasTimes {
		return
	}
	speller := subtype.NewSpeller(d.schema.checker)
	speller.Add(t, v)
	if _, unmet := speller.Spell(); len(unmet) > 0 && speller.HasGivenUp() {
		d.findings.Warnf(unmet[0].Value.Where(), diagcode.Constraint,
			"this value has too many times to spell them as its constraints ask; they have the usual spelling")
	}
}

func (d *decoder) readOpenValues() {
	for i := 0; i < len(d.open); i++ { //nolint:intrange // the list grows on the way
		d.open[i]()
	}
}

func (d *decoder) at(n ast.Node) model.Loc {
	if d.file == nil {
		return d.everywhere
	}
	return d.file.At(n)
}

// requireValid checks a value, and all within it, against the constraints of its type.
func (d *decoder) requireValid(t model.Type, v model.Value) {
	if v == nil {
		return
	}
	d.schema.checker.Walk(d.path, t, v, subtype.Tolerant, func(violation subtype.Violation) {
		d.failures++
		if !d.trying && d.failures <= mostErrors {
			violation.Report(d.findings, diagcode.Constraint)
		}
	})
}

func (d *decoder) errorf(at ast.Node, c diag.Code, format string, args ...any) source.Finding {
	d.failures++
	if d.trying || d.failures > mostErrors {
		return source.Finding{}
	}
	return d.findings.Errorf(d.at(at), c, "%s: "+format, append([]any{d.path}, args...)...)
}

// element reads the content and attributes of an element. It gives nil after an error.
func (d *decoder) element(e *xmltree.Node, t model.Type) model.Value {
	if d.inASNX() && IsNotational(e) {
		return d.host(e, t)
	}
	if !d.hasContext(e) {
		return d.content(e, t)
	}
	outer := d.sealed
	d.sealed = e
	defer func() { d.sealed = outer }()
	d.requireSelfContained(e)
	return d.content(e, t)
}

func (d *decoder) hasContext(e *xmltree.Node) bool {
	return len(e.Attrs) > 0 && !d.inASNX() && e.Attr(model.Namespace, "context") != nil
}

// requireSelfContained checks the names within an element that has asnx:context (RFC 4910 section 6.8.8.1).
func (d *decoder) requireSelfContained(e *xmltree.Node) {
	d.selfContained(e, "an element with asnx:context", map[string]int{"xml": 1})
}

func (d *decoder) content(e *xmltree.Node, t model.Type) model.Value {
	base := model.Base(t)
	switch {
	case base == nil && !d.inASNX() && model.IsOmitted(t):
		d.errorf(e, diagcode.Content, "the type was left out of the schema for a fault")
		return nil
	case base == nil && !d.inASNX():
		d.errorf(e, diagcode.Content, "the type is defined in a module that was not found").
			Hint("give its file with --schema, or its folder with -I")
		return nil
	case base == nil:
		return untyped(d.at(e), e)
	case model.IsOpen(base):
		return d.openValue(e, t)
	case model.SpecialOf(base) == model.Markup:
		v := d.markup(e, base.(*model.Structure))
		if v != nil {
			d.restrictMarkup(e, &model.Component{Type: t})
		}
		return v
	}
	c := &content{decoder: d, e: e, next: e.FirstElement(), used: make([]bool, len(e.Attrs)), holder: t}
	if contained := c.contained(t); contained != nil {
		return c.finish(contained)
	}
	var v model.Value
	isScalar := model.KindOf(base) != 0 && model.StructureOf(base) == nil
	if isScalar || isText(base) || model.IsUnion(base) {
		v = c.characterData(t)
	} else {
		v = c.combining(base)
	}
	if unknown, isUnknown := v.(*model.Unrecognized); isUnknown {
		if c.grammar != nil { // all of the element is of another version
			return v
		}
		if model.IsUnion(base) {
			c.keepAttributes(unknown)
		}
	}
	if v == nil {
		return nil
	}
	return c.finish(v)
}

// untyped reads the literals that are the same under any type, for a type in a missing module.
func untyped(at model.Loc, e *xmltree.Node) model.Value {
	kind, ok := map[string]ast.BuiltinKind{"true": ast.Boolean, "false": ast.Boolean, "": ast.Null}[e.Text]
	if !ok && strings.Trim(strings.TrimPrefix(e.Text, "-"), "0123456789") == "" && e.Text != "-" {
		kind = ast.Integer
	}
	if kind == 0 || e.First != nil {
		return nil
	}
	return &model.Scalar{Loc: at, Type: &model.Builtin{Kind: kind}, Text: e.Text}
}

// attempt gives the value that is read if it is one of the type, and reports nothing.
func (d *decoder) attempt(t model.Type, read func() model.Value) model.Value {
	outer := *d
	reported := len(*d.findings)
	d.trying = true
	v := read()
	d.path = &subtype.Path{} // the values around this one are not complete yet
	d.requireValid(t, v)
	if d.failures > outer.failures {
		v = nil
	}
	*d.findings = (*d.findings)[:reported]
	*d = outer
	return v
}

// expand resolves a qualified name in character data.
func expand(e *xmltree.Node, text string) (model.ExpandedName, bool) {
	prefix, local, ok := xmltree.SplitQName(xmltree.Trim(text))
	space, bound := e.Lookup(prefix, nil)
	return model.ExpandedName{Space: space, Local: local}, ok && bound
}

// IsNotational reports whether an element within an ASN.X literal is marked as notation (RFC 4912 section 7.2).
func IsNotational(e *xmltree.Node) bool {
	a := e.Attr(model.Namespace, "literal")
	return a != nil && slices.Contains([]string{"false", "0"}, xmltree.Trim(a.Value))
}
