package resolve

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// Omitter is offered each part that a translation could do without. The resolver reads an ast.Omission in place of
// those that it picks.
type Omitter interface {
	Omits(Part) (Verdict, bool)
	Note(Mention)
}

// Mention is a reference that would be a gap if its definition were left out.
type Mention struct {
	Spot
	Of *model.Definition
}

// Part is a type, a constraint, a default, a member of a set, an assignment or a piece of a control section.
type Part struct {
	model.Loc
	// Root is the outermost reference that expands it, since each use of a parameterized definition stands alone.
	// It is nowhere outside expansions.
	Root model.Loc
	Kind ast.OmittedPart
}

// Verdict says how a part is left out.
type Verdict struct {
	Reason string
	// IsType is set for an assignment that is certainly that of a type. It becomes an open type.
	IsType bool
}

// Omitted is a part that the translation of a module lacks.
type Omitted struct {
	Part
	Owner *model.Module
}

// omission offers notation as a part. It gives nil unless that part is to be left out.
func (r *resolver) omission(s *scope, n ast.Node, kind ast.OmittedPart) *ast.Omission {
	o, _ := r.offer(s, n, kind)
	return o
}

func (r *resolver) offer(s *scope, n ast.Node, kind ast.OmittedPart) (*ast.Omission, Verdict) {
	if r.Omitter == nil {
		return nil, Verdict{}
	}
	part := Part{Loc: s.at(n), Kind: kind}
	if within := s.instantiation(); within != nil {
		part.Root = within.Root
	}
	verdict, isOmitted := r.Omitter.Omits(part)
	if salvaged, isSalvaged := n.(*ast.Omission); isSalvaged && salvaged.Part == kind {
		verdict.Reason = salvaged.Reason
		isOmitted = true
	}
	if !isOmitted {
		return nil, verdict
	}
	if !s.isTrial() {
		r.omittedParts = append(r.omittedParts, Omitted{part, &s.owner().Module})
	}
	return &ast.Omission{Span: part.Span, Part: kind, Text: part.Written(), Reason: verdict.Reason}, verdict
}

// orOmission gives the notation or, if that part is left out, what stands for it.
func (r *resolver) orOmission(s *scope, n ast.Node, kind ast.OmittedPart) ast.Node {
	if o := r.omission(s, n, kind); o != nil {
		return o
	}
	return n
}

func (r *resolver) omitted(s *scope, n *ast.Omission) *model.Omission {
	if !r.readsASNX() {
		n = new(*n)
		n.Uses = s.foreignNames(n.Text)
	}
	return &model.Omission{Loc: s.at(n), Syntax: n}
}

// foreignNames lists the names in a text that its owner would have to import, each as "Module.name".
func (s *scope) foreignNames(text string) (names []string) {
	for t := range lex.Tokens(text) {
		switch imports := s.module.imports[t.Text]; {
		case !t.IsName() || s.dummy(t.Text) != nil:
		case s.module.defined[t.Text] != nil && s.module != s.owner():
			names = append(names, s.module.Name+"."+lex.Respell(t.Text))
		case imports != nil:
			names = append(names, lex.ModuleName(imports[0].Module.Text)+"."+lex.Respell(t.Text))
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// AnyMember is what a set needs when all its members are left out.
const AnyMember = "a member, and all of them have errors"

// memberParts offers the members of a set as parts, and gives the set with any that are left out replaced.
// The root must keep a member, unless the set may be just its extension marker.
func (r *resolver) memberParts(s *scope, set *ast.ElementSet, mayLackRoot bool) *ast.ElementSet {
	if r.Omitter == nil {
		return set
	}
	members := func(n ast.Node, needsOne bool) ast.Node {
		union, ok := n.(*ast.SetOperation)
		if !ok || union.Operator != ast.Union {
			if n == nil || needsOne {
				return n
			}
			return r.orOmission(s, n, ast.OmittedMember)
		}
		result := &ast.SetOperation{Span: union.Span, Operator: ast.Union}
		for _, operand := range union.Operands {
			member := r.orOmission(s, operand, ast.OmittedMember)
			needsOne = needsOne && member != operand
			result.Operands = append(result.Operands, member)
		}
		if needsOne {
			r.giveUp(s, set, Dependency{What: AnyMember, IsOmitted: true})
		}
		return result
	}
	result := *set
	result.Root = members(set.Root, !set.Extensible || !mayLackRoot)
	result.Additions = members(set.Additions, false)
	return &result
}

// omitsText offers a piece of a control section, and marks its module if that is left out.
func (r *resolver) omitsText(m *module, n ast.Node) bool {
	for _, section := range m.Syntax.Sections {
		if xer, isXER := section.(*ast.XERSection); isXER && len(xer.Instructions) == 1 && xer.Instructions[0] == n {
			n = xer // which is nothing without its one instruction
		}
	}
	o := r.omission(m.scope, n, ast.OmittedText)
	if o == nil {
		return false
	}
	if !m.hasLeftOut(n) {
		m.Omissions = append(m.Omissions, r.omitted(m.scope, o))
	}
	return true
}

func (m *module) hasLeftOut(n ast.Node) bool {
	return slices.ContainsFunc(m.Omissions, func(o *model.Omission) bool { return o.Span == n.Extent() })
}
