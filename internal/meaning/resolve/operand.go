package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// operand evaluates a string in an RXER instruction. It reports false if there is none, or after an error.
func (r *resolver) operand(s *scope, n ast.Value, form model.Lexical) (string, bool) {
	if n == nil {
		return "", false
	}
	inner := *s
	inner.inInstruction = true
	text, ok := r.text(&inner, n)
	return text, ok && r.checkLexical(s, n, text, form)
}

func (r *resolver) checkLexical(s *scope, n ast.Node, text string, form model.Lexical) bool {
	if err := scalar.CheckLexical(form, text); err != nil {
		r.errorf(s, n, diagcode.InstructionValue, "%v", err)
		return false
	}
	return true
}

func (r *resolver) qnameOperand(s *scope, n ast.Value) (name model.ExpandedName) {
	inner := *s
	inner.inInstruction = true
	v := r.value(&inner, n, r.baseOf(r.basic().defined["QName"]))
	qname, ok := r.final(v).(*model.Composite)
	if !ok {
		r.blocked(s, n, v, "for an encoding instruction")
		return name
	}
	for _, f := range qname.Fields {
		if r.final(f.Value) == nil {
			r.blocked(s, n, f.Value, "for an encoding instruction")
			return name
		}
	}
	name = model.ExpandedName{Space: qname.Text("namespace-name"), Local: qname.Text("local-name")}
	isWellFormed := r.checkLexical(s, n, name.Space, model.AnyURI) && r.checkLexical(s, n, name.Local, model.NCName)
	if isWellFormed && name.Space == xmltree.XMLNSNamespace {
		r.errorf(s, n, diagcode.InstructionValue, "no name can be in the namespace %s", name.Space)
	}
	return name
}

func (r *resolver) externalName(s *scope, i *ast.RXERInstruction) *model.ExternalName {
	x := &model.ExternalName{Loc: s.at(i), Kind: i.Kind}
	x.Context, _ = r.operand(s, i.Context, model.AnyURI)
	switch i.Kind {
	case ast.ComponentRef:
		x.Component = r.referencedComponent(s, i)
		if x.Component != nil {
			x.Name = x.Component.Name
		}
	case ast.RefAsElement, ast.RefAsType:
		var ok bool
		x.ElementType, ok = r.operand(s, i.Name, model.XMLName)
		if !ok {
			break
		}
		var hasSpace bool
		x.Name.Space, hasSpace = r.operand(s, i.Namespace, model.AnyURI)
		prefix, local, qualified := xmltree.SplitQName(x.ElementType)
		x.Name.Local = local
		switch {
		case !qualified:
			r.errorf(s, i.Name, diagcode.InstructionValue, "%q is not a qualified name", x.ElementType)
		case i.Kind == ast.RefAsElement && (prefix != "") != (i.Namespace != nil):
			r.breachf(s, i, diagcode.InstructionValue,
				"REF-AS-ELEMENT takes a NAMESPACE if, and only if, its name has a prefix")
		case hasSpace && x.Name.Space == "":
			r.breachf(s, i.Namespace, diagcode.InstructionValue, "a prefix cannot stand for the empty namespace")
		}
	default:
		x.Name = r.qnameOperand(s, i.Name)
	}
	return x
}

func (r *resolver) referencedComponent(s *scope, i *ast.RXERInstruction) *model.Component {
	ref := i.Component
	modules := []*module{s.module}
	if ref.Qualified != nil {
		modules = r.inNamespace(s.module, ref.Qualified)
	} else if ref.Module.Text != "" {
		modules[0] = r.moduleNamed(s, ref.Module, i.Identifier)
	}
	for _, m := range modules {
		if m.Missing {
			r.need(s, ref, &entity{Definition: model.Definition{Name: ref.Name.Text,
				Module: &m.Module}}, "to refer to it")
			return nil
		}
		if c := r.topLevelNamed(m, ref); c != nil {
			return c
		}
		if c := m.leftOutComponent(ref.Name.Text); c != nil {
			needs := Faulty(ref.Name.Text, m.scope.at(c))
			needs.IsOmitted = true
			r.giveUp(s, ref, needs)
			return nil
		}
		if m.Syntax.Incomplete {
			r.giveUp(s, ref, m.asNeed(ref.Name.Text))
			return nil
		}
	}
	var names []string
	for _, m := range modules {
		for _, t := range m.topLevels {
			names = append(names, t.syntax.Name.Text)
		}
	}
	r.errorf(s, ref.Name, diagcode.InstructionName, "there is no top-level component %s", ref.Name.Text).
		Suggest(ref.Name.Text, names)
	return nil
}

// topLevelNamed goes by the identifier in ASN.1, and by the name in ASN.X. It gives nil for none.
func (r *resolver) topLevelNamed(m *module, ref *ast.Reference) *model.Component {
	if ref.Qualified == nil {
		if t := m.topLevelsByName[ref.Name.Text]; t != nil {
			return r.topLevel(m, t)
		}
		return nil
	}
	isAttribute := ref.Qualified.Category == ast.AttributeCategory
	for _, t := range m.topLevels {
		if c := r.topLevel(m, t); c.Name.Local == ref.Name.Text && (c.Form == model.Attribute) == isAttribute {
			return c
		}
	}
	return nil
}

// leftOutComponent gives the top-level component of a name if a partial translation lacks it, or else nil.
func (m *module) leftOutComponent(name string) *ast.Component {
	if m.Syntax.RXER == nil {
		return nil
	}
	for _, c := range m.Syntax.RXER.Components {
		if c.Name.Text == name && m.hasLeftOut(c) {
			return c
		}
	}
	return nil
}
