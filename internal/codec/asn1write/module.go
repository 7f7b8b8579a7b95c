package asn1write

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/distinct"
)

// Modules writes the targets, which are among all the modules. It also lists the modules that gain parameterized
// definitions.
func Modules(targets, all []*model.Module, findings *source.Findings) (texts []string, homes []*model.Module) {
	names := distinct.Survey(all)
	write := func(l *library) (*printer, [][2]string) {
		p := newPrinter(findings, l)
		parts := make([][2]string, len(targets))
		for i, m := range targets {
			p.context = m
			parts[i] = [2]string{p.assignments(m), p.sections(m, names)}
		}
		return p, parts
	}
	p, parts := write(newLibrary(all, nil))
	if len(p.library.merged) > 0 {
		p, parts = write(newLibrary(all, p.library.merged))
	}
	for i, m := range targets {
		body := parts[i][0]
		if made := p.library.byModule[m]; made != nil {
			body += "-- These definitions were made for the expansions in the ASN.X.\n\n" + strings.Join(made, "\n\n") +
				"\n\n"
		}
		texts = append(texts, header(m)+p.link(m, body+parts[i][1])+"END\n")
	}
	return texts, p.library.homes
}

func header(m *model.Module) string {
	text := comment(m.Syntax.Annotation) + m.Name + "\n"
	if m.Identifier != "" {
		text += indent + arcs(m.Identifier) + "\n"
	}
	if m.Syntax.Provisional != nil {
		text += indent + m.Syntax.Provisional.Text + "\n"
	}
	if m.Syntax.IRI != nil {
		text += indent + quoted(m.Syntax.IRI.Text) + "\n"
	}
	return text + words("DEFINITIONS", tagging(m.Tagging), "TAGS",
		when(m.ExtensibilityImplied, "EXTENSIBILITY IMPLIED"), "::=") + "\nBEGIN\n\n"
}

func (p *printer) assignments(m *model.Module) string {
	var b strings.Builder
	for _, d := range m.Definitions {
		p.assignment = d.Name
		text := words(d.Name, p.declaredGovernor(d.Kind, d.Governor), "::=", p.setting(d.Kind, d.Body, d.Governor))
		if o, ok := d.Body.(*model.Omission); ok && o.Syntax.Part == ast.OmittedAssignment {
			text = p.omission(o)
		}
		b.WriteString(comment(d.Syntax.Annotation) + p.finish(text) + "\n\n")
	}
	return b.String() + p.omissions(m)
}

func (p *printer) sections(m *model.Module, names *distinct.Names) string {
	var lines []string
	// An identity that translation invents comes back by itself, and most compilers refuse the section.
	if m.SchemaIdentity != "" && m.SchemaIdentity != names.Invented(m) {
		lines = append(lines, "SCHEMA-IDENTITY "+quoted(m.SchemaIdentity))
	}
	if m.Namespace != "" {
		lines = append(lines,
			words("TARGET-NAMESPACE", quoted(m.Namespace), when(m.Prefix != "", "PREFIX "+quoted(m.Prefix))))
	}
	for _, c := range m.Components {
		p.assignment = c.Identifier
		lines = append(lines,
			comment(c.Syntax.Annotation)+p.finish(words("COMPONENT", c.Identifier, p.componentType(c))))
	}
	text := when(lines != nil, section("RXER", lines))
	for _, n := range m.Sections {
		switch n := n.(type) {
		case *model.GSERSection:
			text += section("GSER", nil)
		case *model.Foreign:
			text += "ENCODING-CONTROL " + n.Reference + "\n" + n.Text + "\n\n"
		case *model.XERSection:
			p.assignment = "Default"
			lines = nil
			for _, i := range n.Instructions {
				lines = append(lines, p.finish(p.xerInstruction(i)))
			}
			text += section("XER", lines)
		}
	}
	return text
}

func section(reference string, lines []string) string {
	return strings.ReplaceAll(strings.Join(append([]string{"ENCODING-CONTROL " + reference}, lines...), "\n"), "\n",
		"\n"+indent) + "\n\n"
}

// link spells out the names in the text of a module, and puts the IMPORTS that they need before it.
func (p *printer) link(m *model.Module, text string) string {
	imports := map[*model.Module]map[string]bool{}
	homes := map[string]map[*model.Module]bool{}
	replaceMarks(text, func(kind markKind, id int) string {
		if s := p.symbols[id]; s.module != m && !s.module.Prelude && kind != componentMark {
			if imports[s.module] == nil {
				imports[s.module] = map[string]bool{}
			}
			if homes[s.name] == nil {
				homes[s.name] = map[*model.Module]bool{}
			}
			homes[s.name][s.module] = true
			imports[s.module][s.name+when(s.parameterized, "{}")] = true
		}
		return ""
	})
	// Compilers differ on what a bare name means that is both defined and imported, so neither is written bare.
	isAmbiguous := func(name string) bool {
		return homes[name] != nil && (len(homes[name]) > 1 || p.defines(m, name) || ast.BuiltinNamed(name) != 0)
	}
	text = replaceMarks(text, func(kind markKind, id int) string {
		switch s := p.symbols[id]; {
		case kind == importMark:
			return ""
		case kind == componentMark && s.module != m:
			return words(s.name, "FROM", moduleReference(s.module))
		case kind == qualifiedMark || (kind == symbolMark && isAmbiguous(s.name) && !s.module.Prelude):
			return s.module.Name + "." + s.name
		default:
			return s.name
		}
	})
	var lists []string
	for _, from := range slices.SortedFunc(maps.Keys(imports), func(a, b *model.Module) int {
		return cmp.Compare(a.Name, b.Name)
	}) {
		if from.Name == "" {
			p.findings.Errorf(m.Loc, diagcode.MissingModule,
				"an import without a name was not found, and ASN.1 cannot import without one")
		}
		if len(imports[from]) > 0 {
			lists = append(lists,
				indent+strings.Join(slices.Sorted(maps.Keys(imports[from])), ",\n"+indent)+"\n"+indent+
					indent+"FROM "+moduleReference(from))
		}
	}
	return when(lists != nil, "IMPORTS\n"+strings.Join(lists, "\n")+";\n\n") + text
}

func (p *printer) defines(m *model.Module, name string) bool {
	return m.Names[name] != nil || p.library.exact[symbol{module: m, name: name}]
}

func moduleReference(m *model.Module) string {
	return m.Name + when(m.Identifier != "", " "+arcs(m.Identifier))
}
