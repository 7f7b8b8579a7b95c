package rules

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/contentmodel"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// isCharacterData reports whether the values of a base type can be an attribute or a member of a UNION.
func isCharacterData(base model.Type) bool {
	switch t := base.(type) {
	case *model.Builtin:
		return t.Associated == nil
	case *model.Structure:
		return t.Special == model.QName
	case *model.Collection:
		return t.List
	}
	return false
}

func (c *checker) component(n *model.Component) {
	c.value(n.Type, n.Default)
	base := model.Base(n.Type)
	if base == nil {
		return
	}
	unsuitable := func(role string) {
		c.Errorf(n.Loc, diagcode.InstructionType,
			"%s cannot be %s: the values of %s are not character data", n.Label(), role, model.Describe(base)).
			Hint("QName and a SEQUENCE OF under LIST are the only combining types allowed there")
	}
	switch {
	case n.Reference != nil:
		c.reference(n)
	case n.Form == model.Attribute && !isCharacterData(base):
		unsuitable("an attribute")
	case n.Form == model.UnionMember && !isCharacterData(base):
		unsuitable("an alternative of a UNION")
	case n.Form == model.SimpleContent && !isCharacterData(base) && !model.IsUnion(base):
		unsuitable("simple content")
	case n.Form == model.SimpleContent && n.MayBeAbsent() && c.canBeEmpty(n.Type):
		c.Errorf(n.Loc, diagcode.SimpleContent,
			"%s cannot be OPTIONAL or have a DEFAULT: an empty value would look like none", n.Label()).
			Hint("a constraint such as SIZE (1..MAX) rules the empty value out")
	case n.Form == model.ListItem && !isListItem(n.Type, base):
		c.Errorf(n.Loc, diagcode.InstructionType,
			"%s cannot be the item of a LIST: a value of %s may be empty or hold white space", n.Label(),
			model.Describe(base)).
			Hint("allowed are BOOLEAN, INTEGER, ENUMERATED, REAL, object identifiers, the two time types, " +
				"NCName, AnyURI, Name and QName")
	case n.Form == model.Group:
		c.group(n, base)
	}
	// A syntax error may hide the namespace.
	if n.TypeAsVersion && !n.Module.Syntax.Incomplete {
		if _, qualified := model.QualifiedName(n.Type); !qualified {
			c.Errorf(n.Loc, diagcode.InstructionType,
				"TYPE-AS-VERSION needs a plain built-in type, "+
					"or the name of a type from a module with a TARGET-NAMESPACE")
		}
	}
	if n.VersionIndicator && !c.isForRXER && !c.values.HasExtensibleConstraint(n.Type) {
		c.Errorf(n.Loc, diagcode.InstructionType,
			`a version indicator needs a constraint with "...", as in INTEGER (1, ...)`)
	}
}

func isListItem(t, base model.Type) bool {
	allowed := []ast.BuiltinKind{
		ast.Boolean, ast.Integer, ast.Enumerated, ast.Real, ast.OID, ast.RelativeOID, ast.GeneralizedTime, ast.UTCTime,
	}
	isToken := model.LexicalOf(t) != model.AnyText || model.SpecialOf(base) == model.QName
	return isToken || slices.Contains(allowed, model.KindOf(base))
}

// canBeEmpty reports whether some value of the type has no character data.
func (c *checker) canBeEmpty(t model.Type) bool {
	switch base := model.Base(t).(type) {
	case *model.Collection:
		return c.values.MayBeEmpty(t)
	case *model.Structure:
		return base.Union && slices.ContainsFunc(base.Components, func(m *model.Component) bool {
			chosen := &model.Composite{Type: base, Fields: []model.NamedValue{{Component: m, Value: &model.Invalid{}}}}
			return !model.IsUnion(model.Base(m.Type)) && c.canBeEmpty(m.Type) &&
				c.values.Violated(t, chosen, subtype.Exact) == nil
		})
	case *model.Builtin:
		kind := base.Kind
		lexical := model.LexicalOf(t)
		hasLength := kind == ast.BitString || kind == ast.OctetString || kinds.IsString(kind)
		isName := lexical == model.NCName || lexical == model.XMLName
		hasEmptyValue := kind == ast.Null || (hasLength && !isName)
		return hasEmptyValue && c.values.Violated(t, &model.Scalar{Type: base}, subtype.Exact) == nil
	}
	return false
}

// group follows RFC 4911 section 25.
func (c *checker) group(n *model.Component, base model.Type) {
	s, _ := base.(*model.Structure)
	switch {
	case !contentmodel.Groupable(base):
		c.Errorf(n.Loc, diagcode.InstructionType,
			"GROUP needs a SEQUENCE, SET, CHOICE, SEQUENCE OF or SET OF that is not a UNION, a LIST, QName or Markup")
	case s != nil && s.Kind != ast.Choice && c.hasForm(s, model.SimpleContent):
		c.Errorf(n.Loc, diagcode.InstructionType, "GROUP cannot apply to a type that has SIMPLE-CONTENT")
	}
}

// hasForm reports whether a structure has a member of a form.
func (c *checker) hasForm(s *model.Structure, form model.Form) bool {
	key := formKey{s, form}
	if _, known := c.forms[key]; !known {
		c.forms[key] = slices.ContainsFunc(s.Components, func(m *model.Component) bool {
			return m.Form == form || (m.Included != nil && c.hasForm(m.Included, form))
		})
	}
	return c.forms[key]
}

type formKey struct {
	structure *model.Structure
	form      model.Form
}

// simpleContent follows RFC 4911 section 17.
func (c *checker) simpleContent(members []model.Member) {
	at := slices.IndexFunc(members, func(m model.Member) bool { return m.Form == model.SimpleContent })
	if at < 0 {
		return
	}
	content := members[at]
	if content.Addition > 0 {
		c.Errorf(content.Via.Loc, diagcode.SimpleContent, "an extension addition cannot be SIMPLE-CONTENT")
	}
	for i, m := range members {
		if i != at && m.Form != model.Attribute {
			c.Errorf(placeOf(content, m), diagcode.SimpleContent,
				"%s must be an attribute, since %s is the SIMPLE-CONTENT", m.Identifier, content.Identifier).
				Also(content.Loc, "%s is here", content.Identifier)
		}
	}
}

// reference checks ATTRIBUTE-REF and ELEMENT-REF against the top-level components at hand (RFC 4911 sections 9 and 11).
func (c *checker) reference(n *model.Component) {
	x := n.Reference
	if (x.Kind == ast.AttributeRef || x.Kind == ast.ElementRef) && c.topLevel[x.Name] == nil {
		c.referenceToNothing(x, "top-level component")
	}
	candidates := slices.DeleteFunc(slices.Clone(c.topLevel[x.Name]), func(top *model.Component) bool {
		isInOtherContext := x.Context != "" && x.Context != top.Module.SchemaIdentity
		return isInOtherContext || (x.Name.Space == "" && top.Module != n.Module)
	})
	if (x.Kind != ast.AttributeRef && x.Kind != ast.ElementRef) || len(candidates) == 0 {
		return
	}
	switch at := slices.IndexFunc(candidates, func(top *model.Component) bool { return top.Form == n.Form }); {
	case at < 0:
		c.Errorf(x.Loc, diagcode.InstructionName, "%s needs an %s, but %s is an %s", x.Kind, n.Form, x.Name,
			candidates[0].Form).Also(candidates[0].Loc, "it is here")
	case n.Form == model.Attribute && model.SpecialOf(model.Base(candidates[at].Type)) == model.QName:
		c.Errorf(x.Loc, diagcode.InstructionType, "ATTRIBUTE-REF cannot refer to an attribute of type QName").
			Also(candidates[at].Loc, "it is here")
	}
}

// referenceToNothing warns of a name in the module's own namespace, for which no other schema is at hand (RFC 4911
// section 20).
func (c *checker) referenceToNothing(x *model.ExternalName, what string) {
	own := c.current
	isOwn := x.Name.Space != "" && x.Name.Space == own.Namespace && (x.Context == "" || x.Context == own.SchemaIdentity)
	if isOwn && !c.isForRXER {
		c.Warnf(x.Loc, diagcode.InstructionName,
			"no %s in the namespace of this module is named %s", what, x.Name.Local)
	}
}

func (c *checker) embedded(t *model.Embedded) {
	defines := func(m *model.Module) bool {
		d := m.Names[t.Reference.Name.Local]
		return m.Namespace == t.Reference.Name.Space && d != nil && !d.Kind.IsInformation() && d.Kind != model.ValueKind
	}
	isBuiltin := t.Reference.Name.Space == model.Namespace && model.BuiltinWithName(t.Reference.Name.Local) != 0
	if t.Reference.Kind == ast.TypeRef && !isBuiltin && !slices.ContainsFunc(c.modules, defines) {
		c.referenceToNothing(t.Reference, "type")
	}
	if x := t.Reference; x.Name == (model.ExpandedName{Space: "http://www.w3.org/2001/XMLSchema", Local: "NOTATION"}) {
		c.Errorf(x.Loc, diagcode.InstructionValue,
			"TYPE-REF cannot refer to the NOTATION type itself, only to a type derived from it")
	}
}

// choiceOfStrings follows RFC 4792 section 4.
func (c *checker) choiceOfStrings(choice *model.Structure) {
	constraints := func(t model.Type) (all []string) {
		for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
			all = append(all, strings.Join(strings.Fields(at.Constraint.Written()), ""))
		}
		return all
	}
	seen := map[subtype.Tag]*model.Component{}
	for _, m := range choice.Components {
		base := model.Base(m.Type)
		switch kind := model.KindOf(base); {
		case base == nil:
		case !kinds.IsString(kind) || kind == ast.ObjectDescriptor:
			c.Errorf(m.Loc, diagcode.InstructionType,
				"under CHOICE-OF-STRINGS every alternative is a restricted character string type")
		case seen[subtype.UniversalTag(kind)] != nil:
			c.Errorf(m.Loc, diagcode.InstructionType,
				"under CHOICE-OF-STRINGS no two alternatives have the same string type").
				Also(seen[subtype.UniversalTag(kind)].Loc, "the other is here")
		case !slices.Equal(constraints(m.Type), constraints(choice.Components[0].Type)):
			c.Errorf(m.Loc, diagcode.InstructionType,
				"under CHOICE-OF-STRINGS all alternatives have the same constraint").
				Also(choice.Components[0].Loc, "the first is here")
		default:
			seen[subtype.UniversalTag(kind)] = m
		}
	}
}
