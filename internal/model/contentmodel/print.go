package contentmodel

import (
	"fmt"
	"strconv"
	"strings"
)

// printer lays a grammar out as the appendices of RFC 4911 do.
type printer struct {
	*Grammar
	strings.Builder
	order   []*Symbol
	labels  map[*Symbol]string
	numbers map[*Production]int
	taken   map[string]int
}

// String gives the productions, their sets and the verdict. It analyses the grammar in full.
func (g *Grammar) String() string {
	if g.Recursive != nil {
		return "There is no grammar: GROUP makes " + g.Recursive.Label() + " a component of its own type.\n"
	}
	g.Analyse(true)
	p := &printer{Grammar: g, labels: map[*Symbol]string{}, numbers: map[*Production]int{}, taken: map[string]int{}}
	p.label(g.Start, nil)
	for _, s := range p.order {
		for _, production := range s.Productions {
			p.numbers[production] = len(p.numbers) + 1
			p.production(production)
		}
	}
	for _, s := range p.order {
		p.sets(s)
	}
	p.verdict()
	return p.Builder.String()
}

func (p *printer) printf(format string, args ...any) { _, _ = fmt.Fprintf(&p.Builder, format, args...) }

func (p *printer) label(s, parent *Symbol) {
	if p.labels[s] != "" {
		return
	}
	var label string
	switch s.Role {
	case Start:
		label = "S"
	case Secondary:
		label = p.labels[parent] + "'"
	case Primary:
		label = s.Component.Label()
		p.taken[label]++
		if p.taken[label] > 1 {
			label += "#" + strconv.Itoa(p.taken[label])
		}
	default:
		label = map[Role]string{Addition: "E", Insertion: "I"}[s.Role]
		p.taken[label]++
		label += strconv.Itoa(p.taken[label])
	}
	p.labels[s] = label
	p.order = append(p.order, s)
	for _, production := range s.Productions {
		for _, r := range production.Right {
			p.label(r, s)
		}
	}
}

func (p *printer) terminal(t *Terminal) string {
	switch {
	case t == nil:
		return `"$"`
	case t.Unknown:
		return `"*` + strings.TrimPrefix(p.labels[t.Symbol], "I") + `"`
	case t.IsAttribute():
		return `"@` + t.Symbol.Component.Name.Local + `"`
	}
	return `"` + t.Symbol.Component.Name.Local + `"`
}

func (p *printer) production(production *Production) {
	p.printf("%-4s %s ::=", fmt.Sprintf("P%d:", p.numbers[production]), p.labels[production.Left])
	if production.Terminal != nil {
		p.printf(" %s", p.terminal(production.Terminal))
	}
	for _, r := range production.Right {
		p.printf(" %s", p.labels[r])
	}
	p.printf("\n")
}

func (p *printer) set(s Set) string {
	var names []string
	for _, t := range p.Terminals(s) {
		names = append(names, p.terminal(t))
	}
	if names == nil {
		return "{ }"
	}
	return "{ " + strings.Join(names, ", ") + " }"
}

// sets leaves out the symbols with one production, which cannot be the cause of a conflict, unless they are additions.
func (p *printer) sets(s *Symbol) {
	if len(s.Productions) < 2 && s.Role != Addition {
		return
	}
	p.printf("\n")
	for _, production := range s.Productions {
		n := p.numbers[production]
		p.printf("First(P%d) = %s\nPreselected(P%d) = %t\nEmpty(P%d) = %t\n", n, p.set(production.First), n,
			production.Preselected, n, production.Empty)
	}
	p.printf("Follow(%s) = %s\n", p.labels[s], p.set(s.Follow))
	for _, production := range s.Productions {
		p.printf("Select(P%d) = %s\n", p.numbers[production], p.set(production.Select()))
	}
	if s.Role == Addition {
		p.printf("Reach(%s) = %s\n", p.labels[s], p.set(s.Reach))
	}
}

func (p *printer) verdict() {
	p.printf("\n")
	conflicts := p.Conflicts()
	for _, c := range conflicts {
		if c.First == nil {
			p.printf("The intersection of Reach(%s) and Follow(%[1]s) is not empty.\n", p.labels[c.Symbol])
		} else {
			first := p.numbers[c.First]
			second := p.numbers[c.Second]
			p.printf("The intersection of Select(P%d) and Select(P%d) is not empty.\n", min(first, second),
				max(first, second))
		}
	}
	if conflicts == nil {
		p.printf("The grammar is deterministic.\n")
	} else {
		p.printf("The grammar is not deterministic.\n")
	}
}
