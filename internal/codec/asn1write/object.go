package asn1write

import (
	"fmt"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

func (p *printer) class(n model.Node) string {
	n = p.substitute(n)
	class, ok := n.(*model.Class)
	if !ok {
		return p.reference(n.(*model.Ref))
	}
	width := 0
	for _, f := range class.Fields {
		width = max(width, len(f.Name))
	}
	var lines []string
	for _, f := range class.Fields {
		governor := p.declaredGovernor(f.Kind, f.Governor)
		if f.TypeField != nil {
			governor = fields(f.TypeField)[1:]
		}
		rest := words(governor, when(f.Syntax.Unique, "UNIQUE"), when(f.Syntax.Optional, "OPTIONAL"))
		if f.Default != nil {
			rest = words(rest, "DEFAULT", p.defaultSetting(f))
		}
		lines = append(lines,
			strings.TrimRight(fmt.Sprintf("%s&%-*s  %s", comment(f.Syntax.Annotation), width, f.Name, rest), " "))
	}
	return "CLASS " + block([]string{strings.Join(lines, ",\n")})
}

func (p *printer) defaultSetting(f *model.Field) string {
	if v, ok := f.Default.Node.(model.Value); ok && f.Kind == model.ValueKind {
		return p.defaultValue(v)
	}
	return p.setting(f.Kind, f.Default.Node, f.Governor)
}

// definedClass writes a class where ASN.1 allows only a reference.
func (p *printer) definedClass(n model.Node) string {
	if class, inLine := p.substitute(n).(*model.Class); inLine && !p.writesLoneValue() {
		return p.frame(&frame{kind: model.ClassKind, needed: true}, false, func() string { return p.class(class) })
	}
	return p.class(n)
}

func (p *printer) object(n model.Node) string {
	switch n := p.substitute(n).(type) {
	case *model.Ref:
		return p.reference(n)
	case *model.Omission:
		return p.omission(n)
	case *model.FromObjects:
		return p.fromObjects(n)
	case *model.Object:
		settings := map[string]string{}
		var items []string
		for _, s := range n.Settings {
			settings[s.Field.Name] = p.setting(s.Field.Kind, s.Node, s.Field.Governor)
			items = append(items, "&"+s.Field.Name+" "+settings[s.Field.Name])
		}
		if text, ok := definedSyntax(n.Class.Syntax, settings); ok && text != "" {
			return list([]string{text}, "")
		}
		return list(items, ",")
	}
	return "{}"
}

// definedSyntax writes settings in the syntax of a class, and reports whether it has all that the syntax needs.
func definedSyntax(syntax []ast.SyntaxItem, settings map[string]string) (string, bool) {
	var parts []string
	for _, item := range syntax {
		text, ok := settings[item.Field]
		if item.Group != nil {
			text, _ = definedSyntax(item.Group, settings)
		} else if item.Field != "" && !ok {
			return "", false
		}
		parts = append(parts, item.Literal+text)
	}
	return words(parts...), true
}

// objectSet writes a set with its braces.
func (p *printer) objectSet(n, class model.Node) string {
	if set, ok := p.substitute(n).(*model.Set); ok {
		return list(elements(set, func(element model.Node) string { return p.objectsElement(element, class) }), ",")
	}
	return "{" + p.objectsElement(n, class) + "}"
}

// objectsElement writes an object, or a set where ASN.1 allows only a reference to one.
func (p *printer) objectsElement(n, class model.Node) string {
	if set, inLine := p.substitute(n).(*model.Set); inLine {
		if p.writesLoneValue() {
			return "(" + strings.Join(slices.DeleteFunc(elements(set, func(e model.Node) string {
				return p.objectsElement(e, class)
			}), func(s string) bool { return s == "..." }), " | ") + ")"
		}
		return p.identity("ObjectsOf", model.ObjectSetKind, p.governor(model.ObjectSetKind, class), func() string {
			return p.objectSet(set, class)
		})
	}
	return p.setting(model.ObjectKind, n, class)
}

func (p *printer) fromObjects(from *model.FromObjects) string {
	source := p.substitute(from.Source)
	_, isReference := source.(*model.Ref)
	kind := model.KindOfNode(source, model.ObjectKind)
	switch {
	case isReference || p.writesLoneValue():
		return p.objectsElement(source, from.Class) + fields(from.Fields)
	case kind == model.ObjectSetKind:
		return p.identity("ObjectsOf", kind, p.governor(kind, from.Class), func() string {
			return p.objectSet(source, from.Class)
		}) + fields(from.Fields)
	}
	holder := &frame{name: "objectOf", kind: kind, governor: p.governor(kind, from.Class), needed: true}
	return p.frame(holder, false, func() string { return p.object(source) }) + fields(from.Fields)
}
