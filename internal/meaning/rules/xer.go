package rules

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// xerSection checks the targets that name one type. The others take in whatever types suit the instruction.
func (c *checker) xerSection(section *model.XERSection) {
	for _, i := range section.Instructions {
		for _, target := range i.Targets {
			c.xerInstruction(i.Syntax, target.Loc, typeOfTarget(target))
		}
	}
}

// typeOfTarget gives the type that an XER target names, or nil unless that is just one.
func typeOfTarget(target *model.Target) model.Type {
	n := target.Syntax
	switch {
	case target.Type == nil || n.Context != ast.NoContext || n.AllComponents:
		return nil
	case len(target.Path) > 0:
		return target.Path[len(target.Path)-1].Type
	}
	t, _ := target.Type.Body.(model.Type)
	return t
}

// SuitsOpenType reports whether an XER instruction may be for an open type.
func SuitsOpenType(instruction ast.XERKind) bool {
	_, suits := new(checker).xerNeeds(instruction, &model.Any{}, &model.Any{})
	return suits
}

// xerInstruction follows the restrictions of X.693 clauses 18 to 39 on the type that an instruction is for.
func (c *checker) xerInstruction(i *ast.XERInstruction, at model.Loc, t model.Type) {
	base := model.Base(t)
	if base == nil || i.Negated || c.isForRXER {
		return
	}
	if needs, suits := c.xerNeeds(i.Kind, t, base); !suits {
		c.Errorf(at, diagcode.InstructionType, "%s needs %s, and this is %s", i.Kind, needs, model.Describe(base))
	}
}

func (c *checker) xerNeeds(instruction ast.XERKind, t, base model.Type) (needs string, suits bool) {
	kind := model.KindOf(base)
	list, isList := base.(*model.Collection)
	var members []model.Member
	structure, isStructure := base.(*model.Structure)
	if isStructure {
		members = structure.Members()
	}
	isSequence := isStructure && structure.Kind == ast.Sequence
	isText := func(m model.Member) bool { return c.isCharacterEncodable(m.Type) }
	switch instruction {
	case ast.XERAnyAttributes:
		return "a list of UTF8String", isListOfText(t)
	case ast.XERAnyElement:
		return "a UTF8String", kind == ast.UTF8String
	case ast.XERAttribute:
		return "a type whose values are character data", c.isCharacterEncodable(t)
	case ast.XERBase64:
		return "an OCTET STRING, a character string or an open type",
			kind == ast.OctetString || kinds.IsString(kind) || model.IsOpen(base)
	case ast.XERDecimal:
		return "a REAL", kind == ast.Real
	case ast.XEREmbedValues:
		return "a SEQUENCE that starts with a list of UTF8String",
			isSequence && len(members) > 0 && isListOfText(members[0].Type)
	case ast.XERList:
		return "a SEQUENCE OF or SET OF whose items are character data", isList &&
			c.isCharacterEncodable(list.Item.Type)
	case ast.XERText:
		isNamed := kind != 0 && base.(*model.Builtin).Items != nil
		return "a BOOLEAN, or a type with named items, numbers or bits", kind == ast.Boolean || isNamed
	case ast.XERUseNil:
		isOptional := func(m model.Member) bool { return m.Syntax.Optional }
		return "a SEQUENCE with an OPTIONAL component", isSequence && slices.ContainsFunc(members, isOptional)
	case ast.XERUseNumber:
		return "an ENUMERATED", kind == ast.Enumerated
	case ast.XERUseOrder:
		return "a SEQUENCE", isSequence
	case ast.XERUseQName:
		return "a SEQUENCE of an OPTIONAL namespace and a name",
			isSequence && len(members) == 2 && members[0].Syntax.Optional
	case ast.XERUseType:
		return "a CHOICE", model.IsChoice(base)
	case ast.XERUseUnion:
		hasOther := slices.ContainsFunc(members, func(m model.Member) bool { return !isText(m) })
		return "a CHOICE whose alternatives are character data", model.IsChoice(base) && !hasOther
	case ast.XERWhitespace:
		return "a character string", kinds.IsString(kind)
	}
	return "", true
}

func isListOfText(t model.Type) bool {
	list, isList := model.Base(t).(*model.Collection)
	if !isList {
		return model.Base(t) == nil
	}
	item := model.Base(list.Item.Type)
	return item == nil || model.KindOf(item) == ast.UTF8String
}

// isCharacterEncodable follows X.693 clause 3.2.2 ter. A combining type is so only by an instruction.
func (c *checker) isCharacterEncodable(t model.Type) bool {
	switch base := model.Base(t).(type) {
	case *model.Builtin:
		return base.Associated == nil
	case *model.Collection:
		return c.mayHave(t, ast.XERList)
	case *model.Structure:
		return c.mayHave(t, ast.XERUseUnion) || c.mayHave(t, ast.XERUseQName)
	case *model.InstanceOf:
		return false
	}
	return true
}

// mayHave reports whether an instruction prefixes a type, or is in the control section of a module on its way.
func (c *checker) mayHave(t model.Type, kind ast.XERKind) bool {
	isIt := func(i *ast.XERInstruction) bool { return i.Kind == kind && !i.Negated }
	hasIt := func(m *model.Module) bool {
		return slices.ContainsFunc(m.Syntax.Sections, func(n ast.Section) bool {
			section, isXER := n.(*ast.XERSection)
			return isXER && slices.ContainsFunc(section.Instructions, isIt)
		})
	}
	for ; t != nil && model.Inner(t) != t; t = model.Inner(t) {
		switch t := t.(type) {
		case *model.Prefixed:
			if i, isXER := t.Prefix.(*model.XERInstruction); isXER && isIt(i.Syntax) {
				return true
			}
		case *model.Ref:
			if hasIt(t.Def.Module) {
				return true
			}
		}
	}
	return hasIt(c.current)
}
