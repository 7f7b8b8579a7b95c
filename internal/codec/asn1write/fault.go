package asn1write

import (
	"slices"
	"strings"
	"unicode"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

// omission puts back the text that a partial translation left out, with marks for the imports that it needs.
func (p *printer) omission(o *model.Omission) string {
	if p.worksOut { // a person needs no imports
		return o.Syntax.Text
	}
	text := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, o.Syntax.Text)
	for _, use := range o.Syntax.Uses {
		module, name, _ := strings.Cut(use, ".")
		text += p.symbol(importMark, symbol{module: p.moduleNamed(module), name: name})
	}
	return text
}

// moduleNamed finds a module that the context uses, or makes up one that has nothing but the name.
func (p *printer) moduleNamed(name string) *model.Module {
	candidates := slices.Concat([]*model.Module{p.context}, p.context.Uses, p.madeUp)
	if i := slices.IndexFunc(candidates, func(m *model.Module) bool { return m.Name == name }); i >= 0 {
		return candidates[i]
	}
	m := &model.Module{Name: name, Missing: true}
	p.madeUp = append(p.madeUp, m)
	return m
}

// omissions writes what nothing stood in for. Text that was no assignment has no place to go back to, so it is a
// comment.
func (p *printer) omissions(m *model.Module) string {
	var b strings.Builder
	for _, o := range m.Omissions {
		b.WriteString(comment("This has a fault: " + o.Syntax.Reason))
		if o.Syntax.Part == ast.OmittedAssignment {
			b.WriteString(p.omission(o) + "\n\n")
		} else {
			b.WriteString(comment(o.Syntax.Text) + "\n")
		}
	}
	return b.String()
}
