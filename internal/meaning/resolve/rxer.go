package resolve

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/builtin"
	"github.com/asnx/asnx/internal/syntax/kinds"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// exclusive reports whether one type cannot have both instructions (RFC 4911 sections 5, 6 and 23).
func exclusive(a, b ast.RXERKind) bool {
	naming := func(k ast.RXERKind) bool { return k == ast.NameAs || kinds.IsReferring(k) }
	both := func(is func(ast.RXERKind) bool) bool { return is(a) && is(b) }
	return a == b || both(kinds.DecidesForm) || both(naming) || both(kinds.IsReference) || both(kinds.IsInsertion)
}

// topLevel is a top-level component, resolved on first use.
type topLevel struct {
	syntax    *ast.Component
	component *model.Component
}

func (r *resolver) topLevel(m *module, t *topLevel) *model.Component {
	if t.component == nil {
		c := &model.Component{Name: model.ExpandedName{Space: m.Namespace}}
		t.component = c
		r.fillComponent(m.scope, c, t.syntax, lex.Respell(t.syntax.Name.Text))
		for i := range rxerInstructions(c.Syntax.Type) {
			if kinds.IsReferring(i.Kind) || i.Kind == ast.Group || i.Kind == ast.SimpleContent {
				r.errorf(m.scope, i, diagcode.Placement, "a top-level component cannot have %s", i.Kind)
			}
		}
	}
	return t.component
}

// rxerInstructions yields the RXER prefixes that are written around a type.
func rxerInstructions(t ast.Type) func(func(*ast.RXERInstruction) bool) {
	return func(yield func(*ast.RXERInstruction) bool) {
		for {
			switch n := t.(type) {
			case *ast.Constrained:
				t = n.Type
			case *ast.Prefixed:
				if i, ok := n.Prefix.(*ast.RXERInstruction); ok && !yield(i) {
					return
				}
				t = n.Type
			default:
				return
			}
		}
	}
}

// componentInstructions gives a component its form and name. That comes before its type, which may refer back to it.
func (r *resolver) componentInstructions(s *scope, c *model.Component) {
	var indicator *ast.RXERInstruction
	for i := range rxerInstructions(c.Syntax.Type) {
		switch i.Kind {
		case ast.Attribute:
			c.Form = model.Attribute
		case ast.Group:
			c.Form = model.Group
			r.discerning = append(r.discerning, c)
		case ast.SimpleContent:
			c.Form = model.SimpleContent
		case ast.TypeAsVersion:
			c.TypeAsVersion = true
		case ast.VersionIndicator:
			c.VersionIndicator = true
			indicator = i
		case ast.NameAs:
			if name, ok := r.operand(s, i.Name, model.NCName); ok {
				c.Name.Local = name
			}
		case ast.AttributeRef, ast.ComponentRef, ast.ElementRef, ast.RefAsElement:
			c.Reference = r.externalName(s, i)
			c.Name = cmp.Or(c.Reference.Name, c.Name)
			if i.Kind == ast.AttributeRef || c.Encoded().Form == model.Attribute {
				c.Form = model.Attribute
			}
		}
	}
	if indicator != nil && (c.Form != model.Attribute || c.Reference != nil) {
		r.errorf(s, indicator, diagcode.Placement, "VERSION-INDICATOR needs ATTRIBUTE on the same component")
	}
	if c.Form == model.Attribute && c.Name == (model.ExpandedName{Local: "xmlns"}) {
		r.errorf(s, c.Span, diagcode.InstructionValue, "an attribute cannot be named xmlns")
	}
}

// instructed builds a type that has no prefix or constraint around it, and applies the RXER instructions on the
// way to it.
func (r *resolver) instructed(
	s *scope, n ast.Node, instructions []*ast.RXERInstruction, holder *model.Component,
) model.Type {
	var t model.Type
	if _, implied := n.(*ast.Implied); implied {
		t = r.impliedType(s, n, instructions, holder)
	} else {
		t = r.plainType(s, n)
	}
	core := t
	if c, ok := t.(*model.Constrained); ok {
		core = c.Type
	}
	for at, i := range instructions {
		clash := slices.IndexFunc(instructions[:at], func(earlier *ast.RXERInstruction) bool {
			return exclusive(earlier.Kind, i.Kind)
		})
		_, unknown := t.(*model.Invalid)
		switch {
		case clash >= 0 && instructions[clash].Kind == i.Kind:
			r.errorf(s, i, diagcode.Conflict, "%s is given twice", i.Kind).
				Also(s.at(instructions[clash]), "the first is here")
		case clash >= 0:
			r.errorf(s, i, diagcode.Conflict, "%s cannot be combined with %s", i.Kind, instructions[clash].Kind).
				Also(s.at(instructions[clash]), "that is here")
		case kinds.IsForComponent(i.Kind) && holder == nil:
			r.errorf(s, i, diagcode.Placement,
				"%s must stand in a component, between its identifier and its type", i.Kind)
		case unknown:
		case kinds.IsReferring(i.Kind):
			r.checkReferringType(s, i, t, holder)
		case i.Kind == ast.TypeRef || i.Kind == ast.RefAsType:
			r.requireMarkup(s, i, t)
			t = &model.Embedded{Loc: t.Where(), Reference: r.externalName(s, i), Type: t}
		case i.Kind == ast.List:
			r.list(s, i, core)
		case i.Kind == ast.AsUnion:
			r.union(s, i, core, slices.ContainsFunc(instructions, func(other *ast.RXERInstruction) bool {
				return kinds.IsInsertion(other.Kind)
			}))
		case i.Kind == ast.Values:
			r.values(s, i, core)
		case kinds.IsInsertion(i.Kind):
			r.insertions(s, i, core)
		}
	}
	return t
}

func (r *resolver) impliedType(
	s *scope, n ast.Node, instructions []*ast.RXERInstruction, holder *model.Component,
) model.Type {
	switch instructions[len(instructions)-1].Kind {
	case ast.AttributeRef:
		return &model.Builtin{Loc: s.at(n), Kind: ast.UTF8String}
	case ast.ComponentRef:
		target := holder.Encoded()
		if target == holder {
			return r.invalid(s, n)
		}
		written := target.Syntax.Type
		for p, ok := written.(*ast.Prefixed); ok; p, ok = written.(*ast.Prefixed) {
			written = p.Type
		}
		b, isBuiltin := written.(*ast.Builtin)
		switch _, isReference := written.(*ast.Reference); {
		case isReference || (isBuiltin && b.Items == nil):
			return r.plainType(r.stateOf(target.Module).scope, written)
		case written != nil && !isImplied(written):
			r.errorf(s, n, diagcode.InstructionType,
				"a top-level component can be referred to only if its type is a reference or a plain built-in type").
				Also(target.Loc, "%s is here", target.Identifier)
			return r.invalid(s, n)
		}
	}
	if ref, ok := r.refer(s, n, r.basic().defined["Markup"], model.TypeKind); ok {
		return ref
	}
	return r.invalid(s, n)
}

func isImplied(t ast.Type) bool {
	_, ok := t.(*ast.Implied)
	return ok
}

func (r *resolver) requireMarkup(s *scope, i *ast.RXERInstruction, t model.Type) {
	ref, ok := t.(*model.Ref)
	isMarkup := ok && ref.Def.Origin == model.Assigned && ref.Def.Module.Basic && ref.Def.Name == "Markup"
	if !isMarkup {
		r.errorf(s, i, diagcode.InstructionType, "%s must prefix the Markup type of %s", i.Kind, builtin.BasicName)
	}
}

// checkReferringType insists on the type that the instruction implies, since ASN.X does not write it.
func (r *resolver) checkReferringType(s *scope, i *ast.RXERInstruction, t model.Type, holder *model.Component) {
	switch target := holder.Encoded(); {
	case i.Kind == ast.AttributeRef && model.KindOf(t) != ast.UTF8String:
		r.errorf(s, i, diagcode.InstructionType, "ATTRIBUTE-REF must prefix UTF8String")
	case i.Kind == ast.ElementRef || i.Kind == ast.RefAsElement:
		r.requireMarkup(s, i, t)
	case target != holder:
		r.later(nil, func() {
			other := target.Type
			if embedded, ok := other.(*model.Embedded); ok {
				other = embedded.Type
			}
			if _, unknown := other.(*model.Invalid); !unknown && !sameNamedType(t, other) {
				r.errorf(s, i, diagcode.InstructionType,
					"under COMPONENT-REF the type must be the same reference or plain built-in type as that of %s",
					target.Identifier).
					Also(target.Loc, "the top-level component is here")
			}
		})
	}
}

func sameNamedType(a, b model.Type) bool {
	switch a := a.(type) {
	case *model.Ref:
		other, ok := b.(*model.Ref)
		return ok && a.Def == other.Def && a.Def.Origin == model.Assigned
	case *model.Builtin:
		other, ok := b.(*model.Builtin)
		return ok && a.Kind == other.Kind && a.Items == nil && other.Items == nil
	}
	return false
}

// requirePlain insists that a member of a UNION or the item of a LIST has no instruction but NAME.
func (r *resolver) requirePlain(s *scope, c *model.Component, form model.Form, role string) {
	for i := range rxerInstructions(c.Syntax.Type) {
		if kinds.DecidesForm(i.Kind) {
			r.errorf(s, i, diagcode.Placement, "%s cannot have %s", role, i.Kind)
		}
	}
	c.Form = form
}

func (r *resolver) list(s *scope, i *ast.RXERInstruction, t model.Type) {
	c, ok := t.(*model.Collection)
	if !ok || c.Kind != ast.Sequence || c.Item.Identifier == "" {
		r.errorf(s, i, diagcode.Placement, `LIST must stand before "SEQUENCE OF name Type" itself`)
		return
	}
	c.List = true
	r.requirePlain(s, c.Item, model.ListItem, "the item of a LIST")
}

func (r *resolver) union(s *scope, i *ast.RXERInstruction, t model.Type, hasInsertions bool) {
	choice, ok := t.(*model.Structure)
	if !ok || choice.Kind != ast.Choice {
		r.errorf(s, i, diagcode.Placement, "UNION must stand before a CHOICE itself")
		return
	}
	if hasInsertions {
		r.errorf(s, i, diagcode.Conflict, "a UNION cannot have an insertion instruction")
	}
	for _, c := range choice.Components {
		r.requirePlain(s, c, model.UnionMember, "an alternative of a UNION")
	}
	choice.Union = true
	choice.Precedence = r.precedence(s, choice, i.Precedence)
}

func (r *resolver) precedence(s *scope, choice *model.Structure, names []ast.ComponentName) (list []*model.Component) {
	for _, name := range names {
		if e := name.Expanded; e != nil && r.indexOf(choice, name) < 0 {
			// A precedence list in ASN.X does not say which of its names are those of attributes.
			name.Expanded = &ast.ExpandedName{Namespace: e.Namespace, Attribute: true}
		}
		c := r.component(s, choice, name, diagcode.InstructionName)
		if slices.Contains(list, c) {
			r.breachf(s, name, diagcode.Conflict, "%s is in the PRECEDENCE list twice", name.Text)
		}
		if c != nil {
			list = append(list, c)
		}
	}
	return list
}

func (r *resolver) values(s *scope, i *ast.RXERInstruction, t model.Type) {
	b, ok := t.(*model.Builtin)
	if !ok || b.Items == nil {
		r.errorf(s, i, diagcode.Placement,
			"VALUES must stand before an ENUMERATED itself, or before an INTEGER or BIT STRING with names")
		return
	}
	items := map[string]*model.Item{}
	for k := range b.Items {
		item := &b.Items[k]
		items[item.Identifier] = item
		items[item.Written()] = item
		switch i.Conversion {
		case ast.Capitalized:
			item.Name = strings.ToUpper(item.Name[:1]) + item.Name[1:]
		case ast.Uppercased:
			item.Name = strings.ToUpper(item.Name)
		}
	}
	mapped := map[*model.Item]bool{}
	for _, m := range i.Mappings {
		switch item := items[m.Name.Text]; {
		case item == nil:
			r.errorf(s, m.Name, diagcode.InstructionName, "the type has no item %s", m.Name.Text)
		case mapped[item]:
			r.errorf(s, m.Name, diagcode.Conflict, "%s is given a name twice", m.Name.Text)
		default:
			if name, ok := r.operand(s, m.Value, model.NCName); ok {
				item.Name = name
				mapped[item] = true
			}
		}
	}
}

func (r *resolver) insertions(s *scope, i *ast.RXERInstruction, t model.Type) {
	structure, ok := t.(*model.Structure)
	switch {
	case !ok:
		r.errorf(s, i, diagcode.Placement, "%s must stand before a SEQUENCE, SET or CHOICE itself", i.Kind)
	case structure.Kind != ast.Choice && kinds.IsForChoiceOnly(i.Kind):
		r.errorf(s, i, diagcode.Placement, "%s is only for a CHOICE", i.Kind)
	default:
		structure.Insertions = i.Kind
		if !structure.Extensible() {
			r.breachf(s, i, diagcode.InstructionType, "%s needs an extensible type", i.Kind).
				Hint(`add "..." to the type, or remove the instruction`)
		}
	}
}
