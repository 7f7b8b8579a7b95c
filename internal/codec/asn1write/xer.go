package asn1write

import (
	"cmp"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

func (p *printer) xerInstruction(i *model.XERInstruction) string {
	n := i.Syntax
	var targets, operands []string
	for _, t := range i.Targets {
		targets = append(targets, p.target(t))
	}
	switch {
	case n.Negated:
	case i.Default != nil:
		operands = []string{"AS", p.value(i.Default)}
	case n.Conversion != ast.NoConversion:
		operands = []string{"AS", n.Conversion.String()}
	case n.Kind == ast.XERGlobalDefaults && i.Text != nil:
		operands = []string{n.Option.String(), quoted(*i.Text)}
	case i.Text != nil:
		operands = []string{"AS", quoted(*i.Text), n.Option.String()}
	default:
		operands = []string{n.Option.String()}
	}
	for _, uri := range i.Namespaces {
		operands = append(operands, "ABSENT")
		if uri != nil {
			operands[len(operands)-1] = quoted(*uri)
		}
	}
	separator := ", "
	if len(targets) > 2 {
		separator = ",\n" + indent
	}
	return words(when(n.Negated, "NOT"), n.Kind.String(), strings.Join(targets, separator), words(operands...),
		when(i.Prefix != "", "PREFIX "+quoted(i.Prefix)))
}

func (p *printer) target(t *model.Target) string {
	n := t.Syntax
	text := cmp.Or(n.Kind.String(), n.Builtin.String())
	if t.Type != nil {
		text = p.named(t.Type)
	}
	for _, c := range t.Path {
		text += "." + cmp.Or(c.Identifier, "*")
	}
	text += when(n.AllComponents, ".ALL") + when(n.AllIdentifiers, ":ALL")
	if t.Identifier != nil {
		text += ":" + t.Identifier.Identifier
	}
	var listed []string
	for _, c := range t.Listed {
		listed = append(listed, c.Label())
	}
	context := [...]string{"", strings.Join(listed, ", "), "ALL", "COMPONENTS"}[n.Context]
	return words(context, when(context != "", "IN"), text)
}
