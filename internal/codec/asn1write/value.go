package asn1write

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

const unknownValue = "/* an unknown extension */"

func (p *printer) value(v model.Value) string { return string(p.appendValue(nil, v, 0)) }

// appendValue writes a value within some levels of braces. It appends, since a decoded value can be very large.
func (p *printer) appendValue(out []byte, v model.Value, depth int) []byte {
	if text, name := p.workedOut(v); name != "" {
		return appendIndented(out, text+"="+name, depth)
	}
	switch v := p.substitute(v).(type) {
	case *model.Ref:
		return appendIndented(out, p.reference(v), depth)
	case *model.FromObjects:
		return appendIndented(out, p.fromObjects(v), depth)
	case *model.Omission:
		return appendIndented(out, p.omission(v), depth)
	case *model.Decoded:
		return p.appendValue(out, v.Value, depth)
	case *model.Postponed:
		return p.appendValue(out, v.Read(), depth)
	case *model.Encoding:
		return fmt.Appendf(out, "'%X'H /* %s */", v.Octets, v.Rules.Family())
	case *model.Scalar:
		return appendIndented(out, p.scalar(v), depth)
	case *model.Containing:
		out = append(out, "CONTAINING "...)
		return p.appendValue(out, v.Value, depth)
	case *model.OpenValue:
		if v.Type != nil {
			out = appendIndented(out, p.typ(v.Type)+" : ", depth)
			return p.appendValue(out, v.Value, depth)
		}
	case *model.Composite:
		if model.IsChoice(v.Type) {
			return p.appendChoice(out, v, depth)
		}
		return p.appendFields(out, v, depth)
	}
	return append(out, unknownValue...)
}

func appendIndented(out []byte, text string, depth int) []byte {
	line, rest, hasMore := strings.Cut(text, "\n")
	for ; hasMore; line, rest, hasMore = strings.Cut(rest, "\n") {
		out = appendNewLine(append(out, line...), depth)
	}
	return append(out, line...)
}

func appendNewLine(out []byte, depth int) []byte {
	out = append(out, '\n')
	for range depth {
		out = append(out, indent...)
	}
	return out
}

func (p *printer) appendChoice(out []byte, v *model.Composite, depth int) []byte {
	start := len(out)
	for _, f := range v.Fields {
		out = append(out, f.Component.Identifier...)
		out = append(out, " : "...)
		out = p.appendValue(out, f.Value, depth)
		if !isLeftOut(v, f, out) {
			return out
		}
		out = out[:start]
	}
	return append(out, unknownValue...)
}

// appendFields has the layout of list. It writes a field to a line, and then joins the lines if they are short.
func (p *printer) appendFields(out []byte, v *model.Composite, depth int) []byte {
	start := len(out)
	out = append(out, '{')
	width := 0
	isShort := true
	for _, f := range v.Fields {
		before := len(out)
		if width > 0 {
			out = append(out, ',')
		}
		out = appendNewLine(out, depth+1)
		item := len(out)
		if f.Component.Identifier != "" {
			out = append(out, f.Component.Identifier...)
			out = append(out, ' ')
		}
		out = p.appendValue(out, f.Value, depth+1)
		if isLeftOut(v, f, out) {
			out = out[:before]
			continue
		}
		width += len(out) - item + len(", ")
		isShort = isShort && width <= widestLine && !slices.Contains(out[item:], '\n')
	}
	switch {
	case width == 0:
		return append(out, '}')
	case isShort:
		joined := bytes.ReplaceAll(out[start:], appendNewLine(nil, depth+1), []byte(" "))
		out = append(out[:start], joined...)
		return append(out, " }"...)
	}
	return append(appendNewLine(out, depth), '}')
}

// isLeftOut reports whether a field that has just been written is an unknown extension that the value can do without.
func isLeftOut(v *model.Composite, f model.NamedValue, written []byte) bool {
	if !bytes.HasSuffix(written, []byte(unknownValue)) {
		return false
	}
	_, isStructure := v.Type.(*model.Structure)
	return f.Component.Syntax == nil || !isStructure || f.Component.Syntax.Optional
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
