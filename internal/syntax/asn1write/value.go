package asn1write

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/meaning/model"
)

const unknownValue = "/* an unknown extension */"

func (p *printer) value(v model.Value) string {
	if text, name := p.workedOut(v); name != "" {
		return text + "=" + name
	}
	switch v := p.substitute(v).(type) {
	case *model.Ref:
		return p.reference(v)
	case *model.FromObjects:
		return p.fromObjects(v)
	case *model.Omission:
		return p.omission(v)
	case *model.Decoded:
		return p.value(v.Value)
	case *model.Scalar:
		return Scalar(v)
	case *model.Containing:
		return "CONTAINING " + p.value(v.Value)
	case *model.OpenValue:
		if v.Type != nil {
			return p.typ(v.Type) + " : " + p.value(v.Value)
		}
	case *model.Composite:
		return p.composite(v)
	}
	return unknownValue
}

// defaultValue gives a number the name that its type has for it.
func (p *printer) defaultValue(v model.Value) string {
	if decoded, ok := p.substitute(v).(*model.Decoded); ok {
		v = decoded.Value
	}
	if number, ok := v.(*model.Scalar); ok && number.Type.Kind == ast.Integer {
		for _, item := range number.Type.Items {
			if item.Number == number.Text && number.Type.Item(item.Identifier).Number == item.Number {
				return item.Identifier
			}
		}
	}
	return p.value(v)
}

func (p *printer) composite(v *model.Composite) string {
	s, isStructure := v.Type.(*model.Structure)
	isChoice := isStructure && s.Kind == ast.Choice
	items := make([]string, 0, len(v.Fields))
	for _, f := range v.Fields {
		text := p.value(f.Value)
		switch {
		case strings.HasSuffix(text, unknownValue) &&
			(f.Component.Syntax == nil || !isStructure || f.Component.Syntax.Optional):
		case isChoice:
			return f.Component.Identifier + " : " + text
		case f.Component.Identifier == "":
			items = append(items, text)
		default:
			items = append(items, f.Component.Identifier+" "+text)
		}
	}
	if isChoice {
		return unknownValue
	}
	return list(items, ",")
}

// setting writes a type, value, value set, class, object or object set.
func (p *printer) setting(kind model.Kind, n, governor model.Node) string {
	if o, ok := n.(*model.Omission); ok {
		return p.omission(o)
	}
	_, isReference := p.substitute(n).(*model.Ref)
	isFrameable := kind == model.ValueKind || kind == model.ObjectKind || kind == model.ClassKind
	if isFrameable && !isReference && p.needsFrame(n) {
		f := &frame{kind: kind, governor: p.governor(kind, governor)}
		return p.frame(f, false, func() string { return p.setting(kind, n, governor) })
	}
	switch kind {
	case model.TypeKind:
		return p.typ(n.(model.Type))
	case model.ValueKind:
		return p.value(n.(model.Value))
	case model.ValueSetKind:
		set := n.(*model.Constrained)
		if p.writesLoneValue() {
			return p.typ(set)
		}
		return list(p.valueElements(set.Constraint.Spec.(*model.Set), set.Type), ",")
	case model.ClassKind:
		return p.class(n)
	case model.ObjectKind:
		return p.object(n)
	}
	return p.objectSet(n, governor)
}

// declaredGovernor writes a governor that ASN.X gives, exactly as it does.
func (p *printer) declaredGovernor(governed model.Kind, n model.Node) string {
	switch {
	case n == nil:
		return ""
	case governed.IsInformation():
		return p.definedClass(n)
	}
	return p.typ(n.(model.Type))
}
