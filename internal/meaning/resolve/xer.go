package resolve

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/meaning/model"
	"github.com/asnx/asnx/internal/meaning/scalar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

func isImportsTarget(t *ast.Target) bool { return t.Kind == ast.TargetImports }

// isVoid recognises a target whose type does not exist. It has no effect, and ASN.X could not refer to it.
func (m *module) isVoid(t *ast.Target) bool {
	return t.Type != nil && t.Type.Qualified == nil && t.Type.Module.Text == "" && !m.scope.knows(t.Type.Name.Text)
}

// survives reports whether an instruction keeps a target once void ones and ALL IMPORTS FROM are removed (RFC 4914 section 3).
func (m *module) survives(i *ast.XERInstruction) bool {
	return i.Targets == nil || slices.ContainsFunc(i.Targets, func(t *ast.Target) bool { return !isImportsTarget(t) && !m.isVoid(t) })
}

func (m *module) surveyXER() {
	for _, section := range m.Syntax.Sections {
		if xer, ok := section.(*ast.XERSection); ok {
			for _, i := range xer.Instructions {
				m.HasXER = m.HasXER || m.survives(i)
				if slices.ContainsFunc(i.Targets, isImportsTarget) {
					m.importPrefixes = append(m.importPrefixes, i)
				}
			}
		}
	}
}

// withImportPrefixes turns ALL IMPORTS FROM into a prefix on a use of an imported
// type. The first instruction is the innermost, so that a later one overrides it.
func (r *resolver) withImportPrefixes(s *scope, n ast.Node, t model.Type) model.Type {
	if s.module.importPrefixes == nil {
		return t
	}
	for c, ok := n.(*ast.Constrained); ok; c, ok = n.(*ast.Constrained) {
		n = c.Type
	}
	ref, ok := n.(*ast.Reference)
	if !ok || ref.Fields != nil {
		return t
	}
	from := ref.Module.Text
	if imports := s.module.imports[ref.Name.Text]; from == "" && imports != nil && s.module.defined[ref.Name.Text] == nil && s.dummy(ref.Name.Text) == nil {
		from = imports[0].Module.Text
	}
	for _, i := range s.module.importPrefixes {
		if slices.ContainsFunc(i.Targets, func(target *ast.Target) bool { return isImportsTarget(target) && target.Module.Text == from }) {
			t = &model.Prefixed{Loc: t.Where(), Prefix: r.xerPrefix(s.module.scope, i, t), Type: t}
		}
	}
	return t
}

func (r *resolver) sections(m *module) {
	var xer *model.XERSection
	for _, section := range m.Syntax.Sections {
		switch n := section.(type) {
		case *ast.GSERSection:
			m.Sections = append(m.Sections, &model.GSERSection{Loc: m.scope.at(n)})
		case *ast.Foreign:
			m.Sections = append(m.Sections, r.foreign(m.scope, n))
		case *ast.XERSection:
			if xer == nil && m.HasXER {
				xer = &model.XERSection{Loc: m.scope.at(n)}
				m.Sections = append(m.Sections, xer)
			}
			for _, written := range n.Instructions {
				if i := r.xerAssignment(m.scope, written); m.survives(written) {
					xer.Instructions = append(xer.Instructions, i)
				}
			}
		}
	}
}

func (r *resolver) xerPrefix(s *scope, n *ast.XERInstruction, t model.Type) *model.XERInstruction {
	i := &model.XERInstruction{Loc: s.at(n), Syntax: n}
	r.later(nil, func() { r.xerOperands(s, i, t) })
	return i
}

func (r *resolver) xerAssignment(s *scope, n *ast.XERInstruction) *model.XERInstruction {
	i := &model.XERInstruction{Loc: s.at(n), Syntax: n}
	var governor model.Type
	for _, written := range n.Targets {
		if isImportsTarget(written) {
			if !slices.ContainsFunc(s.module.Syntax.Imports, func(from *ast.Import) bool { return from.Module.Text == written.Module.Text }) {
				r.warnf(s, written.Module, diagcode.Target, "nothing is imported from %s", written.Module.Text)
			}
			continue
		}
		if s.module.isVoid(written) {
			if name := written.Type.Name; !s.module.Syntax.Incomplete {
				r.tolerate(s, name, diagcode.Target, "%s is neither defined nor imported, so this target identifies nothing and is left out", name.Text)
			}
			continue
		}
		target, t := r.xerTarget(s, written)
		i.Targets = append(i.Targets, target)
		if governor == nil {
			governor = t
		}
	}
	if s.module.survives(n) {
		r.xerOperands(s, i, governor)
	}
	return i
}

func (r *resolver) xerOperands(s *scope, i *model.XERInstruction, governor model.Type) {
	n := i.Syntax
	text := func(v ast.Value, form model.Lexical) *string {
		if v == nil {
			return nil
		}
		operand, ok := r.text(s, v)
		if ok && r.checkLexical(s, v, operand, form) && scalar.ForXML(operand) != operand {
			r.errorf(s, v, diagcode.InstructionValue, "this string holds a character that XML cannot")
		}
		return &operand
	}
	switch {
	case n.Negated:
		return
	case n.Kind == ast.XERDefaultForEmpty:
		i.Default = r.value(s, n.Value, r.defaultGovernor(s, n.Value, governor))
		return
	}
	i.Text = text(n.Value, model.AnyText)
	if prefix := text(n.Prefix, model.NCName); prefix != nil {
		i.Prefix = *prefix
	}
	for _, uri := range n.Namespaces {
		i.Namespaces = append(i.Namespaces, text(uri, model.AnyText))
	}
}

// defaultGovernor is the type of a DEFAULT-FOR-EMPTY value. On a SEQUENCE, that
// is the type of the component that supplies the character data (X.693 clause 23).
func (r *resolver) defaultGovernor(s *scope, v ast.Value, t model.Type) model.Type {
	literal, _ := v.(*ast.Literal)
	encoded, _ := v.(*ast.Encoded)
	if t == nil {
		switch {
		case literal != nil && literal.Kind == ast.NumberLiteral:
			return r.builtin(ast.Integer)
		case literal != nil && (literal.Text == "TRUE" || literal.Text == "FALSE") && literal.Kind == ast.KeywordLiteral:
			return r.builtin(ast.Boolean)
		case encoded == nil && (literal == nil || literal.Kind != ast.StringLiteral):
			r.errorf(s, v, diagcode.Target, "the targets of DEFAULT-FOR-EMPTY give no type to read this value with")
			return nil
		}
		return r.builtin(ast.UTF8String)
	}
	_, inBraces := v.(*ast.Braces)
	_, notational := v.(*ast.Components)
	sequence, ok := r.base(t).(*model.Structure)
	if !ok || sequence.Kind != ast.Sequence || inBraces || notational || (encoded != nil && !encoded.Simple) {
		return t
	}
	for _, m := range slices.Backward(r.members(sequence).Members()) {
		switch base := r.base(m.Type).(type) {
		case *model.Builtin:
			if !hasXERPrefix(m.Type, ast.XERAttribute) {
				return m.Type
			}
		case *model.Collection:
			if m.Component == sequence.Components[0] && model.KindOf(r.base(base.Item.Type)) == ast.UTF8String {
				return base.Item.Type
			}
		}
	}
	return t
}

func hasXERPrefix(t model.Type, kind ast.XERKind) bool {
	for p, ok := t.(*model.Prefixed); ok; p, ok = p.Type.(*model.Prefixed) {
		if i, isXER := p.Prefix.(*model.XERInstruction); isXER && i.Syntax.Kind == kind {
			return !i.Syntax.Negated
		}
	}
	return false
}

// xerTarget resolves a target, and gives the type that it identifies if that is a single known one.
func (r *resolver) xerTarget(s *scope, n *ast.Target) (*model.Target, model.Type) {
	target := &model.Target{Loc: s.at(n), Syntax: n}
	var t model.Type
	switch {
	case n.Kind == ast.TargetBuiltin && n.Builtin != ast.Enumerated:
		t = r.builtin(n.Builtin)
	case n.Kind == ast.TargetType:
		target.Type, t = r.targetType(s, n.Type)
	}
	for _, name := range n.Path {
		c := r.targetComponent(s, t, name)
		target.Path = append(target.Path, c)
		t = c.Type
	}
	if name := n.Identifier; name.Text != "" {
		target.Identifier = &model.Item{Identifier: identifierOf(name), Name: name.Text}
		if b, ok := r.base(t).(*model.Builtin); ok && n.Kind == ast.TargetType && b.Kind != ast.Boolean {
			find := b.Item
			if name.Expanded != nil {
				find = b.ItemNamed
			}
			if item := find(name.Text); item != nil {
				target.Identifier = item
			} else {
				r.warnf(s, name, diagcode.Target, "the type has no item %s, so this target identifies nothing", name.Text)
			}
		}
	}
	var first model.Type
	for _, name := range n.Listed {
		c := r.targetComponent(s, t, name)
		target.Listed = append(target.Listed, c)
		if first == nil {
			first = c.Type
		}
	}
	if structure, ok := r.base(t).(*model.Structure); ok && n.Listed == nil && len(structure.Components) > 0 {
		first = structure.Components[0].Type
	}
	if n.Context != ast.NoContext || n.AllComponents {
		t = first
	}
	return target, t
}

// targetType allows a parameterized type, which a target names without parameters and ASN.X does not define.
func (r *resolver) targetType(s *scope, n *ast.Reference) (*model.Definition, model.Type) {
	if q := n.Qualified; q != nil && q.Namespace == s.module.Namespace {
		if own := s.module.defined[n.Name.Text]; own != nil {
			n = &ast.Reference{Span: n.Span, Name: n.Name}
		} else if lex.IsUpper(n.Name.Text) && r.lookup(s.quiet(), n) == nil {
			if !r.expandedSomewhere(n.Name.Text) {
				r.warnf(s, n, diagcode.Target, "no type %s is defined or expanded here", n.Name.Text)
			}
			return &model.Definition{Loc: s.at(n), Name: n.Name.Text, Module: &s.module.Module, Kind: model.TypeKind}, nil
		}
	}
	e := r.lookup(s, n)
	if e == nil {
		return &r.broken().Definition, nil
	}
	named := e
	if e.parameters() != nil {
		e = r.generic(e)
	}
	if ref, ok := r.refer(s, n, e, model.TypeKind); ok {
		return &named.Definition, ref
	}
	return &named.Definition, nil
}

func (r *resolver) expandedSomewhere(name string) bool {
	for n := range r.expansions {
		if n.Name == name {
			return true
		}
	}
	return false
}

// targetComponent gives a component without a type where the name identifies nothing (RFC 4914 section 6.1).
func (r *resolver) targetComponent(s *scope, t model.Type, name ast.ComponentName) *model.Component {
	base := r.base(t)
	if structure := model.StructureOf(base); structure != nil {
		if i := r.indexOf(structure, name); i >= 0 {
			return r.members(structure).Members()[i].Component
		}
	} else if c, ok := base.(*model.Collection); ok {
		if name.Text == "*" || (name.Expanded == nil && respell(name.Text) == c.Item.Identifier) || (name.Expanded != nil && name.Text == c.Item.Name.Local) {
			return c.Item
		}
	}
	if base != nil {
		r.warnf(s, name, diagcode.Target, "the %s has no component %s, so this target identifies nothing", model.Describe(base), name.Text)
	}
	if name.Text == "*" {
		return &model.Component{Name: model.ExpandedName{Local: "item"}}
	}
	return &model.Component{Identifier: identifierOf(name), Name: model.ExpandedName{Local: respell(name.Text)}}
}

// identifierOf gives an identifier for a name that has no component or item to take one from.
func identifierOf(name ast.ComponentName) string {
	if name.Expanded != nil {
		return model.Reduce(name.Text)
	}
	return respell(name.Text)
}

func (r *resolver) gserInstruction(s *scope, n *ast.GSERInstruction, t model.Type) *model.GSERInstruction {
	i := &model.GSERInstruction{Loc: s.at(n)}
	r.later(nil, func() {
		if _, textual := model.Bare(t).(*model.Structure); !textual {
			r.faultf(s, n, diagcode.Placement, "CHOICE-OF-STRINGS must stand before a CHOICE itself")
		}
		base := r.base(t)
		switch choice, ok := base.(*model.Structure); {
		case ok && choice.Kind == ast.Choice:
			i.Precedence = r.precedence(s, choice, n.Precedence)
		case base != nil:
			r.errorf(s, n, diagcode.Placement, "CHOICE-OF-STRINGS must stand before a CHOICE itself")
		case n.Precedence != nil:
			r.blocked(s, n, t, "to know its alternatives")
		}
	})
	return i
}
