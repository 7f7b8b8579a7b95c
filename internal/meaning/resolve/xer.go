package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/xerei"
)

// withImportPrefixes puts the instructions for ALL IMPORTS FROM before a use of an imported type.
func (r *resolver) withImportPrefixes(s *scope, n ast.Node, t model.Type) model.Type {
	if !s.module.xer.HasPrefixes() {
		return t
	}
	for _, i := range s.module.xer.Prefixes(s.importedFrom(n)) {
		if r.omitsText(s.module, i) {
			continue
		}
		t = &model.Prefixed{Loc: t.Where(), Prefix: r.xerPrefix(s.module.scope, i, t), Type: t}
	}
	return t
}

// importedFrom names the module that a type reference, with any constraints, is to. It is empty for other notation.
func (s *scope) importedFrom(n ast.Node) string {
	for c, ok := n.(*ast.Constrained); ok; c, ok = n.(*ast.Constrained) {
		n = c.Type
	}
	ref, ok := n.(*ast.Reference)
	if !ok || ref.Fields != nil {
		return ""
	}
	name := ref.Name.Text
	isLocal := s.module.defined[name] != nil || s.dummy(name) != nil
	if imports := s.module.imports[name]; ref.Module.Text == "" && imports != nil && !isLocal {
		return imports[0].Module.Text
	}
	return ref.Module.Text
}

// sections resolves the control sections. All those of XER become one, in the place of the first.
func (r *resolver) sections(m *module) {
	hasXER := false
	hasGSER := false
	for _, section := range m.Syntax.Sections {
		switch n := section.(type) {
		case *ast.GSERSection:
			if hasGSER {
				r.advise(m.scope, n, diagcode.Conflict, "a module has only one GSER encoding control section")
			}
			hasGSER = true
			m.Sections = append(m.Sections, &model.GSERSection{Loc: m.scope.at(n)})
		case *ast.Foreign:
			m.Sections = append(m.Sections, r.foreign(m.scope, n))
		case *ast.XERSection:
			if hasXER {
				continue
			}
			hasXER = true
			if instructions := m.xer.Instructions(xerScope{r, m.scope}); instructions != nil {
				m.Sections = append(m.Sections, &model.XERSection{Loc: m.scope.at(n), Instructions: instructions})
			}
		}
	}
}

func (r *resolver) xerPrefix(s *scope, n *ast.XERInstruction, t model.Type) *model.XERInstruction {
	i := &model.XERInstruction{Loc: s.at(n), Syntax: n}
	r.later(nil, func() { xerei.ResolveOperands(xerScope{r, s}, i, t) })
	return i
}

// xerScope is a scope as packages xerei and targetlist see it.
type xerScope struct {
	r *resolver
	s *scope
}

func (x xerScope) Knows(name string) bool { return x.s.knows(name) }

func (x xerScope) Omits(n ast.Node) bool { return x.r.omitsText(x.s.module, n) }

func (x xerScope) LacksTargets(i *ast.XERInstruction) {
	x.r.giveUp(x.s, i, Dependency{What: "a target, and all of them have errors", IsOmitted: true})
}

func (x xerScope) At(n ast.Node) model.Loc { return x.s.at(n) }

func (x xerScope) ControlOf(m *model.Module) *xerei.Control { return &x.r.stateOf(m).xer }

func (x xerScope) Quietly(m *model.Module) xerei.Scope {
	return xerScope{x.r, x.r.stateOf(m).scope.onTrial()}
}

func (x xerScope) Builtin(kind ast.BuiltinKind) model.Type { return x.r.builtin(kind) }

func (x xerScope) Value(n ast.Value, t model.Type) model.Value { return x.r.value(x.s, n, t) }

func (x xerScope) Type(name *ast.Reference) (*model.Definition, model.Type) {
	return x.r.targetType(x.s, name)
}

func (x xerScope) Base(t model.Type) model.Type {
	base := x.r.base(t)
	if structure, ok := base.(*model.Structure); ok {
		return x.r.members(structure)
	}
	return base
}

func (x xerScope) Text(n ast.Value, form model.Lexical) string {
	text, ok := x.r.text(x.s, n)
	if ok && x.r.checkLexical(x.s, n, text, form) && scalar.ForXML(text) != text {
		x.r.errorf(x.s, n, diagcode.InstructionValue, "this string holds a character that XML cannot")
	}
	return text
}

func (x xerScope) Errorf(at ast.Node, format string, args ...any) {
	x.r.errorf(x.s, at, diagcode.Target, format, args...)
}

func (x xerScope) Tolerate(at ast.Node, format string, args ...any) {
	x.r.tolerate(x.s, at, diagcode.Target, format, args...)
}

func (x xerScope) Warnf(at ast.Node, format string, args ...any) {
	x.r.warnf(x.s, at, diagcode.Target, format, args...)
}

// targetType allows a parameterized type, which a target names without parameters and ASN.X does not define.
func (r *resolver) targetType(s *scope, n *ast.Reference) (*model.Definition, model.Type) {
	if q := n.Qualified; q != nil && q.Namespace == s.module.Namespace {
		if own := s.module.defined[n.Name.Text]; own != nil {
			n = &ast.Reference{Span: n.Span, Name: n.Name}
		} else if lex.IsUpper(n.Name.Text) && r.lookup(s.onTrial(), n) == nil {
			if !r.expandedSomewhere(n.Name.Text) {
				r.warnf(s, n, diagcode.Target, "no type %s is defined or expanded here", n.Name.Text)
			}
			return &model.Definition{
				Loc: s.at(n), Name: n.Name.Text, Module: &s.module.Module, Kind: model.TypeKind,
			}, nil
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
