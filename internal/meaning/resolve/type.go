package resolve

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/kinds"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// typ builds the shape of a type that is not that of a component.
func (r *resolver) typ(s *scope, n ast.Node) model.Type { return r.layers(s, n, nil, nil) }

// layers builds a type with its prefixes and constraints. RXER instructions are
// carried inwards, to the type that they are about; holder is the component, if any.
func (r *resolver) layers(
	s *scope, n ast.Node, instructions []*ast.RXERInstruction, holder *model.Component,
) model.Type {
	r.spend(s.instance, nodesPerType)
	switch n := n.(type) {
	case *ast.Prefixed:
		if i, ok := n.Prefix.(*ast.RXERInstruction); ok {
			instructions = append(instructions, i)
			return r.layers(s, r.prefixedPart(s, n.Type, instructions), instructions, holder)
		}
		inner := r.layers(s, r.prefixedPart(s, n.Type, instructions), instructions, holder)
		return &model.Prefixed{Loc: s.at(n), Prefix: r.prefix(s, n, inner), Type: inner}
	case *ast.Constrained:
		t := r.constrained(s, n, instructions, holder)
		return r.withImportPrefixes(s, n, t)
	}
	return r.withImportPrefixes(s, n, r.instructed(s, n, instructions, holder))
}

// prefixedPart lets a partial translation keep the tags of a faulty type, on which those of its neighbours may depend.
func (r *resolver) prefixedPart(s *scope, n ast.Type, instructions []*ast.RXERInstruction) ast.Node {
	_, isPrefixed := n.(*ast.Prefixed)
	isAboutType := func(i *ast.RXERInstruction) bool {
		return !kinds.IsForComponent(i.Kind) || kinds.IsReferring(i.Kind)
	}
	if isPrefixed || slices.ContainsFunc(instructions, isAboutType) {
		return n
	}
	return r.orOmission(s, n, ast.OmittedType)
}

func (r *resolver) constrained(
	s *scope, n *ast.Constrained, instructions []*ast.RXERInstruction, holder *model.Component,
) model.Type {
	for _, i := range instructions {
		if kinds.IsReference(i.Kind) {
			r.errorf(s, n.Constraint, diagcode.Placement, "the type under %s cannot have a constraint", i.Kind)
		}
	}
	t := &model.Constrained{Loc: s.at(n)}
	switch inner := n.Type.(type) {
	case *ast.Constrained:
		t.Type = r.constrained(s, inner, instructions, holder)
	case *ast.Prefixed:
		t.Type = r.layers(s, inner, instructions, holder)
	default:
		t.Type = r.instructed(s, inner, instructions, holder)
	}
	r.deferConstraint(s, n.Constraint, t)
	return t
}

func (r *resolver) plainType(s *scope, n ast.Node) model.Type {
	switch n := n.(type) {
	case *ast.Builtin:
		return r.builtinType(s, n)
	case *ast.Reference:
		if n.Fields != nil {
			return r.typeFromFields(s, n)
		}
		if ref, ok := r.reference(s, n, model.TypeKind); ok {
			return ref
		}
		return r.invalid(s, n)
	case *ast.Structure:
		return r.structure(s, n)
	case *ast.Collection:
		return r.collection(s, n)
	case *ast.Selection:
		return r.selection(s, n)
	case *ast.InstanceOf:
		return r.instanceOf(s, n)
	case *ast.Any:
		return r.anyType(s, n)
	case *ast.FromObjects:
		return r.typeFromFields(s, n)
	case *ast.Expansion:
		return r.inLine(s, n, model.TypeKind, nil)
	case *ast.Omission:
		return r.omittedType(s, n)
	case *ast.Ancestor:
		return &model.Ref{Loc: s.at(n), Def: &r.expansions[n.Target].Definition}
	case *ast.Literal:
		if n.Kind == ast.KeywordLiteral && n.Text == "NULL" {
			return &model.Builtin{Loc: s.at(n), Kind: ast.Null}
		}
	}
	return r.wrongKind(s, n, model.TypeKind)
}

// shadowed is the module's own type of a name that later editions of ASN.1 took, or earlier ones had.
func (r *resolver) shadowed(s *scope, n ast.Node, name string) model.Type {
	if !s.knows(name) || s.at(n).Written() != name {
		return nil
	}
	return r.plainType(s, &ast.Reference{Span: n.Extent(), Name: ast.Name{Span: n.Extent(), Text: name}})
}

func (r *resolver) anyType(s *scope, n *ast.Any) model.Type {
	if own := r.shadowed(s, n, "ANY"); own != nil {
		return own
	}
	if !r.readsASNX() {
		r.warnf(s, n, diagcode.Any, "ANY is no longer ASN.1; it is read as the open type TYPE-IDENTIFIER.&Type")
	}
	t := &model.Any{Loc: s.at(n), DefinedBy: lex.Respell(n.DefinedBy.Text)}
	if t.DefinedBy != "" {
		r.later(nil, func() { r.checkDefiner(s, n.DefinedBy) })
	}
	return t
}

// checkDefiner checks the component that ANY DEFINED BY names.
func (r *resolver) checkDefiner(s *scope, name ast.Name) {
	for at := s; at.enclosing != nil; at = at.outer {
		structure, ok := at.enclosing.(*model.Structure)
		if !ok {
			continue
		}
		if definer := r.members(structure).Component(name.Text); definer != nil {
			kind := model.KindOf(r.base(definer.Type))
			canDefine := kind == ast.Integer || kind == ast.Enumerated || kind == ast.OID
			if kind != 0 && !canDefine {
				r.breachf(s, name, diagcode.WrongKind,
					"an INTEGER or an OBJECT IDENTIFIER must define an ANY, and %s is %s", lex.Respell(name.Text),
					kind)
			}
			return
		}
	}
	r.breachf(s, name, diagcode.Undefined, "no enclosing SEQUENCE or SET has a component %s", lex.Respell(name.Text))
}

func (r *resolver) builtinType(s *scope, n *ast.Builtin) model.Type {
	if kinds.IsNewerType(n.Kind) {
		if own := r.shadowed(s, n, n.Kind.String()); own != nil {
			return own
		}
		r.warnf(s, n, diagcode.NewerType, "%s is newer than ASN.X; it is written as asnx:%s", n.Kind, n.Kind)
	}
	t := &model.Builtin{Loc: s.at(n), Kind: n.Kind, Module: &s.context.Module}
	r.associate(t)
	if n.Items == nil {
		return t
	}
	t.Extension = r.extension(s, n.Extension)
	items := make([]model.Item, len(n.Items))
	names := lex.Spellings(len(items), func(i int) (string, bool) {
		written := n.Items[i].Name.Text
		return lex.Uncapitalize(written), !lex.IsUpper(written)
	})
	for i, written := range n.Items {
		item := &items[i]
		item.Loc = s.at(written.Name)
		item.Identifier = names(i)
		item.Name = item.Identifier
		if written.Number != nil {
			r.number(s, written.Number, &item.Loc, &item.Number, n.Kind != ast.BitString)
		}
	}
	t.SetItems(items)
	return t
}

// number stores the digits of a number: at once if they are written out, otherwise in a task under the key.
func (r *resolver) number(s *scope, n ast.Value, key *model.Loc, digits *string, signed bool) {
	if _, isLiteral := n.(*ast.Literal); isLiteral {
		r.storeNumber(s, n, digits, signed)
	} else {
		r.later(key, func() { r.storeNumber(s, n, digits, signed) })
	}
}

func (r *resolver) storeNumber(s *scope, n ast.Value, digits *string, signed bool) {
	switch text, ok := r.integer(s, n); {
	case !ok:
	case !signed && strings.HasPrefix(text, "-"):
		r.errorf(s, n, diagcode.BadValue, "the number of a bit or a tag cannot be negative")
	default:
		*digits = text
	}
}

func (r *resolver) extension(s *scope, n *ast.Extension) *model.Extension {
	if n == nil {
		return nil
	}
	e := &model.Extension{Loc: s.at(n), First: n.First, End: n.End}
	if n.Exception != nil {
		r.later(nil, func() { e.Exception = r.exception(s, n.Exception) })
	}
	return e
}

func (r *resolver) selection(s *scope, n *ast.Selection) model.Type {
	t := &model.Selection{Loc: s.at(n), From: r.typ(s, n.Type)}
	r.later(&t.Loc, func() {
		base := r.base(t.From)
		choice, ok := base.(*model.Structure)
		if base == nil {
			r.blocked(s, n, t.From, "to select from it")
		} else if !ok || choice.Kind != ast.Choice {
			r.errorf(s, n.Type, diagcode.WrongKind,
				"only a CHOICE has alternatives to select, and this is %s", model.Describe(base))
		} else if c := r.component(s, choice, n.Alternative, diagcode.Undefined); c != nil && r.acyclic(c.Type) {
			t.Alternative = c
			if c.Reference != nil {
				r.breachf(s, n.Alternative, diagcode.Placement,
					"an alternative under %s cannot be selected", c.Reference.Kind).Also(c.Loc, "it is here")
			}
		}
	})
	return t
}

func (r *resolver) instanceOf(s *scope, n *ast.InstanceOf) model.Type {
	t := &model.InstanceOf{Loc: s.at(n), Class: r.class(s, n.Class)}
	t.Associated = r.instanceOfStructure(s, n, t.Class)
	class, isKnown := r.final(t.Class).(*model.Class)
	switch {
	case !isKnown:
	case t.Associated == nil:
		r.breachf(s, n.Class, diagcode.WrongKind, "INSTANCE OF needs a class with the fields &id and &Type")
	case r.Complete:
		r.later(nil, func() {
			if id := r.base(t.Associated.Components[0].Type); id != nil && model.KindOf(id) != ast.OID {
				r.breachf(s, n.Class, diagcode.WrongKind,
					"INSTANCE OF needs a class whose &id is an OBJECT IDENTIFIER").
					Also(class.Field("id").Loc, "the field is here")
			}
		})
	}
	return t
}

func (r *resolver) prefix(s *scope, n *ast.Prefixed, inner model.Type) model.Node {
	switch p := n.Prefix.(type) {
	case *ast.Tag:
		tag := &model.Tag{Loc: s.at(p), Class: p.Class, Tagging: p.Tagging, Default: s.context.Tagging}
		if ref, ok := n.Type.(*ast.Reference); ok && p.Tagging == ast.Implicit && isDummy(s, ref) {
			r.breachf(s, p, diagcode.BadTag, "IMPLICIT cannot apply to a dummy reference, which could be a CHOICE").
				Hint("write EXPLICIT, or neither word")
		}
		r.number(s, p.Number, nil, &tag.Number, false)
		return tag
	case *ast.GSERInstruction:
		return r.gserInstruction(s, p, inner)
	case *ast.XERInstruction:
		return r.xerPrefix(s, p, inner)
	}
	return r.foreign(s, n.Prefix.(*ast.Foreign))
}

func isDummy(s *scope, ref *ast.Reference) bool {
	return ref.Fields == nil && ref.Module.Text == "" && s.dummy(ref.Name.Text) != nil
}

func (r *resolver) foreign(s *scope, n *ast.Foreign) *model.Foreign {
	r.warnf(s, n, diagcode.NoForm,
		"%s encoding instructions have no ASN.X form; they are kept in an annotation", n.Reference)
	return &model.Foreign{Loc: s.at(n), Reference: n.Reference, Text: n.Text}
}
