package asnxread

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/vocab"
)

func (e *element) xerSection() *ast.XERSection {
	s := &ast.XERSection{Span: e.node.Span}
	e.keptLiterals(e.annotation())
	count := e.each(func(e *element) {
		i := e.xerInstruction()
		e.each(func(e *element) { i.Targets = append(i.Targets, e.target()) }, "target")
		s.Instructions = append(s.Instructions, i)
		if (i.Targets == nil) != (i.Kind == ast.XERGlobalDefaults) && !e.gaveUp {
			e.errorf(i, "every instruction but <globalDefaults> has targets")
		}
	}, "targettedInstruction")
	if count == 0 {
		e.lacks("a <targettedInstruction>")
	}
	return s
}

// xerInstruction takes the next child as an instruction (RFC 4914 section 5).
func (e *element) xerInstruction() *ast.XERInstruction {
	i := &ast.XERInstruction{Span: e.node.Span}
	if e.next != nil {
		var name string
		name, i.Negated = strings.CutPrefix(e.next.Local, "not-")
		i.Kind, _ = vocab.Inverse(name, vocab.XERInstruction, ast.XERAnyAttributes, ast.XERWhitespace)
	}
	hasNoNegation := i.Kind == ast.XERElement || i.Kind == ast.XERGlobalDefaults
	if i.Kind == 0 || (i.Negated && hasNoNegation) || e.next.Space != "" {
		i.Kind = 0
		e.lacks("an XER instruction such as <attribute> or <name>")
		return i
	}
	e.optional(e.next.Local, func(e *element) {
		i.Span = e.node.Span
		if !i.Negated {
			e.xerOperands(i)
		}
	})
	return i
}

// exact takes an attribute whose white space counts, or gives nil.
func (e *element) exact(name string) ast.Value {
	if a := e.rawAttr(name); a != nil {
		return stringLiteral(ast.Name{Span: e.valueSpan(a), Text: a.Value})
	}
	return nil
}

// option takes the next child if it is that of one of the options.
func (e *element) option(i *ast.XERInstruction, take func(*element), options ...ast.XEROption) {
	for _, option := range options {
		if i.Option == ast.NoOption && e.optional(vocab.XEROption(option), take) {
			i.Option = option
		}
	}
}

func (e *element) xerOperands(i *ast.XERInstruction) {
	complete := true
	switch i.Kind {
	case ast.XERAnyAttributes, ast.XERAnyElement:
		e.option(i, func(e *element) { i.Namespaces = e.namespaces() }, ast.FromNamespaces, ast.ExceptNamespaces)
	case ast.XERDefaultForEmpty:
		i.Value = e.value()
	case ast.XERGlobalDefaults:
		e.option(i, empty, ast.ModifiedEncodings)
		e.option(i, func(e *element) { e.namespaceOperands(i) }, ast.ControlNamespace)
		complete = i.Option == ast.ModifiedEncodings || i.Value != nil
	case ast.XERNamespace:
		e.namespaceOperands(i)
		complete = i.Value != nil || i.Prefix == nil
	case ast.XERName, ast.XERText:
		i.Value = e.exact("newName")
		if i.Value == nil {
			i.Conversion = keyword(e, "conversion", vocab.Lower, ast.Capitalized, ast.Lowercased)
			complete = i.Kind == ast.XERText || e.node.Attr("", "conversion") != nil
		}
	case ast.XERPIOrComment:
		i.Value = e.exact("text")
		i.Option = keyword(e, "position", vocab.XEROption, ast.BeforeTag, ast.AfterTag)
		complete = i.Value != nil && e.node.Attr("", "position") != nil
	case ast.XERWhitespace:
		i.Option = keyword(e, "action", vocab.XEROption, ast.Replace, ast.Collapse)
		complete = e.node.Attr("", "action") != nil
	}
	if !complete {
		e.lacks("its operands (" + strings.Join(append(e.asked, e.wanted...), ", ") + ")")
	}
}

func (e *element) namespaceOperands(i *ast.XERInstruction) {
	if name, ok := e.attr("name"); ok {
		i.Value = e.xerNamespace(name)
	}
	i.Prefix = e.text("prefix")
}

// xerNamespace only warns of what is not a URI, since the instruction takes any string in ASN.1.
func (r *reader) xerNamespace(uri ast.Name) ast.Value {
	if err := scalar.CheckLexical(model.AnyURI, uri.Text); err != nil {
		r.warnf(uri, "%v", err)
	}
	return stringLiteral(uri)
}

func (e *element) namespaces() (uris []ast.Value) {
	count := e.each(func(e *element) {
		uris = append(uris, nil)
		if e.node.Local == "namespace" {
			uris[len(uris)-1] = e.xerNamespace(ast.Name{Span: e.node.Span, Text: xmltree.Trim(e.content())})
		}
	}, "namespace", "local")
	if count == 0 {
		e.lacks("a <namespace> or <local>")
	}
	return uris
}

// target follows RFC 4914 section 6.
func (e *element) target() *ast.Target {
	t := &ast.Target{Span: e.node.Span}
	if e.optional("components", func(e *element) { e.inContext(t) }) {
		return t
	}
	e.identification(t)
	if t.Kind == ast.TargetAll {
		return t
	}
	t.AllIdentifiers = e.optional("allIdentifiers", empty)
	if !t.AllIdentifiers {
		e.optional("identifier", func(e *element) {
			t.Identifier = ast.ComponentName{Name: e.localName(), Expanded: &ast.ExpandedName{}}
		})
	}
	return t
}

func (e *element) inContext(t *ast.Target) {
	switch {
	case e.optional("allTextuallyPresent", empty):
		t.Context = ast.AllIn
	case e.optional("allFirstLevel", empty):
		t.Context = ast.ComponentsIn
	case e.each(func(e *element) { t.Listed = append(t.Listed, e.namedComponent()) }, componentKinds...) > 0:
		t.Context = ast.ListedIn
	default:
		e.lacks("components, <allTextuallyPresent> or <allFirstLevel>")
	}
	hasIn := e.optional("in", func(e *element) { e.identification(t) })
	if !hasIn || (t.Kind != ast.TargetType && t.Kind != ast.TargetAll) {
		e.lacks("an <in> with a defined type or <allTypes>")
	}
}

func (e *element) identification(t *ast.Target) {
	if ref := e.reference("type", ast.TypeCategory); ref != nil {
		if b, isBuiltin := typeNamed(ref).(*ast.Builtin); isBuiltin {
			t.Kind = ast.TargetBuiltin
			t.Builtin = b.Kind
			return
		}
		t.Type = ref
		e.optional("component", func(e *element) { t.Path = e.targetPath() })
		t.AllComponents = e.optional("allTextuallyPresent", empty)
		return
	}
	if e.optional("enumerated", empty) {
		t.Kind = ast.TargetBuiltin
		t.Builtin = ast.Enumerated
		return
	}
	for kind := ast.TargetAll; kind <= ast.TargetSetOf; kind++ {
		if e.optional(vocab.Target(kind), empty) {
			t.Kind = kind
			return
		}
	}
	e.lacks("a type attribute, <allTypes> or a built-in type such as <sequence>")
}

// targetPath follows RFC 4914 section 6.1, which unlike an at-notation has no step outwards.
func (e *element) targetPath() []ast.ComponentName {
	steps, level := e.path()
	if level > 0 {
		e.errorf(e.node, `the path of a target starts at its type, so it cannot have ".."`)
	}
	return steps
}
