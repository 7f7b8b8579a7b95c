package asn1write

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// The functions here write a part of a type on one line for a person, with names that lack their modules.

func briefly(write func(*printer) string) string {
	p := newPrinter(new(source.Findings), nil)
	p.worksOut = true
	text := replaceMarks(write(p), func(_ markKind, id int) string { return p.symbols[id].name })
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = strings.TrimSpace(line)
	}
	return strings.Join(lines, " ")
}

// WorkedOut writes a constraint with the values of its references, each beside its name: "(1..16=most)".
func WorkedOut(c *model.Constraint, parent model.Type) string {
	return briefly(func(p *printer) string { return p.constraint(c, parent) })
}

// WorkedOutValue writes a value likewise.
func WorkedOutValue(v model.Value) string {
	return briefly(func(p *printer) string { return p.defaultValue(v) })
}

// Items writes a built-in type with its items.
func Items(t *model.Builtin) string {
	return briefly(func(p *printer) string { return p.builtin(t) })
}

// Tag writes a tag.
func Tag(t *model.Tag) string { return briefly(func(p *printer) string { return p.prefix(t) }) }

// workedOut gives the value and the name of a reference to a simple value, or else nothing.
func (p *printer) workedOut(v model.Value) (text, name string) {
	if !p.worksOut {
		return "", ""
	}
	ref, isReference := p.substitute(v).(*model.Ref)
	s, isScalar := model.Final(v).(*model.Scalar)
	if !isReference || !isScalar {
		return "", ""
	}
	if s.Type.Kind == ast.OID {
		return s.Text, ref.Def.Name
	}
	return p.scalar(s), ref.Def.Name
}

// scalar writes a REAL for a person as 100, and not as 1.0E2.
func (p *printer) scalar(v *model.Scalar) string {
	isNumber := v.Type.Kind == ast.Real && strings.Contains(v.Text, "E")
	if p.worksOut && isNumber {
		return scalar.PlainReal(v.Text)
	}
	return Scalar(v)
}

// lowEnd puts the name first, so that the two numbers of a range stand together.
func (p *printer) lowEnd(v model.Value) string {
	if text, name := p.workedOut(v); name != "" {
		return name + "=" + text
	}
	return p.value(v)
}
