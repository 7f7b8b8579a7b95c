package contentmodel_test

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"pgregory.net/rapid"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/contentmodel"
	"github.com/asnx/asnx/internal/model/subtype"
)

func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "500", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// generator writes small combining types. A type that it has written can be grouped again.
type generator struct {
	*rapid.T
	names, budget int
	assignments   []string
}

func (g *generator) pick(options ...string) string { return rapid.SampledFrom(options).Draw(g.T, "") }

func (g *generator) component(forms ...string) string {
	g.names++
	name := fmt.Sprint("c", g.names)
	form := g.pick(forms...)
	g.budget--
	switch {
	case form == "again" && len(g.assignments) > 0:
		return fmt.Sprint(name, " [GROUP] T", rapid.IntRange(0, len(g.assignments)-1).Draw(g.T, ""))
	case form == "group" && g.budget > 0:
		return name + " [GROUP] " + g.combining()
	case form == "attribute":
		return name + " [ATTRIBUTE] INTEGER"
	}
	return name + " NULL"
}

func (g *generator) combining() string {
	kind := g.pick("SEQUENCE", "SEQUENCE", "CHOICE", "SEQUENCE OF", "SEQUENCE SIZE (1..MAX) OF")
	var text string
	if strings.HasSuffix(kind, "OF") {
		text = kind + " " + g.component("element", "group", "again")
	} else {
		text = g.structure(kind)
	}
	g.assignments = append(g.assignments, fmt.Sprintf("T%d ::= %s", len(g.assignments), text))
	return fmt.Sprint("T", len(g.assignments)-1)
}

func (g *generator) structure(kind string) string {
	presences := []string{"", " OPTIONAL"}
	instructions := []string{"", "[NO-INSERTIONS]", "[HOLLOW-INSERTIONS]"}
	if kind == "CHOICE" {
		presences = presences[:1]
		instructions = append(instructions, "[SINGULAR-INSERTIONS]", "[UNIFORM-INSERTIONS]", "[MULTIFORM-INSERTIONS]")
	}
	var parts []string
	add := func(least int) {
		for range rapid.IntRange(least, 2).Draw(g.T, "") {
			parts = append(parts, g.component("element", "attribute", "group", "group", "again")+g.pick(presences...))
		}
	}
	add(1)
	if g.pick("closed", "extensible") == "extensible" {
		kind = g.pick(instructions...) + kind
		parts = append(parts, "...")
		add(0)
	}
	return kind + " { " + strings.Join(parts, ", ") + " }"
}

func generatedType(t *rapid.T) model.Type {
	g := &generator{T: t, budget: 6}
	name := g.combining()
	text := "M DEFINITIONS RXER INSTRUCTIONS AUTOMATIC TAGS ::= BEGIN\n" + strings.Join(g.assignments, "\n") + "\nEND"
	t.Log(text)
	set := load.Load(load.Config{FS: fstest.MapFS{"m": {Data: []byte(text)}}, Paths: []string{"m"}, Format: load.ASN1})
	spec := build.Build(set, build.Options{Complete: true})
	if diag.HasErrors(spec.Findings) {
		t.Fatal(spec.Findings)
	}
	return &model.Ref{Def: spec.Targets[0].Names[name]}
}

// step is a terminal of a derivation, or the point at which a symbol is complete.
type step struct {
	terminal *contentmodel.Terminal
	complete *contentmodel.Symbol
}

// enumerator lists derivations one by one. Two rounds of a recursive production show all that more would.
type enumerator struct {
	*rapid.T
	// base leaves out the extension additions, as the base grammar of RFC 4911 section 25.1.3 does.
	base bool
}

func (e enumerator) production(p *contentmodel.Production, rounds int) [][]step {
	derivations := [][]step{nil}
	if p.Terminal != nil {
		derivations[0] = []step{{terminal: p.Terminal}}
	}
	for _, s := range p.Right {
		if e.base && s.Role == contentmodel.Addition {
			continue
		}
		left := 2
		if s == p.Left {
			left = rounds - 1
		}
		var longer [][]step
		tails := e.symbol(s, left)
		if len(derivations)*len(tails) > 2000 {
			e.Skip("too many derivations")
		}
		for _, head := range derivations {
			for _, tail := range tails {
				longer = append(longer, slices.Concat(head, tail))
			}
		}
		derivations = longer
	}
	return derivations
}

func (e enumerator) symbol(s *contentmodel.Symbol, rounds int) (derivations [][]step) {
	for _, p := range s.Productions {
		if rounds > 0 || !slices.Contains(p.Right, s) {
			for _, d := range e.production(p, rounds) {
				derivations = append(derivations, append(slices.Clip(d), step{complete: s}))
			}
		}
	}
	return derivations
}

// terminals is a set in which nil stands for the end terminal.
type terminals map[*contentmodel.Terminal]bool

func (a terminals) meets(b terminals) bool {
	return slices.ContainsFunc(slices.Collect(maps.Keys(a)), func(t *contentmodel.Terminal) bool { return b[t] })
}

func isTerminal(s step) bool  { return s.terminal != nil }
func isAttribute(s step) bool { return isTerminal(s) && s.terminal.IsAttribute() }
func isElement(s step) bool   { return isTerminal(s) && !isAttribute(s) }

func firstElement(derivation []step) *contentmodel.Terminal {
	if i := slices.IndexFunc(derivation, isElement); i >= 0 {
		return derivation[i].terminal
	}
	return nil
}

func followSets(t *rapid.T, g *contentmodel.Grammar) map[*contentmodel.Symbol]terminals {
	follow := map[*contentmodel.Symbol]terminals{}
	for _, s := range g.Symbols {
		follow[s] = terminals{}
	}
	for _, derivation := range (enumerator{T: t}).symbol(g.Start, 2) {
		for i, s := range derivation {
			if s.complete != nil {
				follow[s.complete][firstElement(derivation[i:])] = true
			}
		}
	}
	return follow
}

func requireSet(t *rapid.T, g *contentmodel.Grammar, name string, got contentmodel.Set, want terminals) {
	list := g.Terminals(got)
	if len(list) != len(want) || slices.ContainsFunc(list, func(x *contentmodel.Terminal) bool { return !want[x] }) {
		t.Fatalf("a %s Set has %d terminals and differs from the %d that enumeration gives:\n%s", name, len(list),
			len(want), g)
	}
}

// selectSet checks the sets and predicates of a production, and adds its elements to reach.
func selectSet(t *rapid.T, g *contentmodel.Grammar, p *contentmodel.Production, follow, reach terminals) terminals {
	selected := terminals{}
	empty := false
	for _, derivation := range (enumerator{T: t}).production(p, 2) {
		if first := firstElement(derivation); first != nil {
			selected[first] = true
		}
		empty = empty || !slices.ContainsFunc(derivation, isTerminal)
		for _, s := range derivation {
			if isElement(s) {
				reach[s.terminal] = true
			}
		}
	}
	requireSet(t, g, "First", p.First, selected)
	preselected := !slices.ContainsFunc(enumerator{t, true}.production(p, 2), func(d []step) bool {
		return !slices.ContainsFunc(d, isAttribute)
	})
	if p.Empty != empty || p.Preselected != preselected {
		t.Fatalf("Empty is %v and Preselected is %v, but enumeration gives %v and %v:\n%s", p.Empty, p.Preselected,
			empty, preselected, g)
	}
	if preselected {
		clear(selected)
	} else if empty {
		maps.Copy(selected, follow)
	}
	requireSet(t, g, "Select", p.Select(), selected)
	return selected
}

func TestSetsAndVerdictAgreeWithEnumeration(t *testing.T) {
	verdicts := map[bool]int{}
	rapid.Check(t, func(t *rapid.T) {
		typ := generatedType(t)
		g := contentmodel.New(typ, contentmodel.Options{Checker: subtype.NewChecker()})
		g.Analyse(true)
		follow := followSets(t, g)
		deterministic := true
		for _, s := range g.Symbols {
			reach := terminals{}
			taken := terminals{}
			for _, p := range s.Productions {
				selected := selectSet(t, g, p, follow[s], reach)
				deterministic = deterministic && !selected.meets(taken)
				maps.Copy(taken, selected)
			}
			requireSet(t, g, "Follow", s.Follow, follow[s])
			requireSet(t, g, "Reach", s.Reach, reach)
			deterministic = deterministic && (s.Role != contentmodel.Addition || !reach.meets(follow[s]))
		}
		// check leaves out the terminals that cannot clash, which must not change the verdict.
		pruned := contentmodel.New(typ, contentmodel.Options{Checker: subtype.NewChecker()})
		pruned.Analyse(false)
		conflicts := pruned.Conflicts()
		verdicts[deterministic]++
		if (conflicts == nil) != deterministic {
			t.Fatalf("%d conflicts, but by enumeration deterministic is %v:\n%s", len(conflicts), deterministic, g)
		}
		for _, c := range conflicts {
			if x := pruned.Explain(c); x.First.What == x.Second.What {
				t.Fatalf("both readings are called %q", x.First.What)
			}
		}
	})
	if verdicts[true] == 0 || verdicts[false] == 0 {
		t.Errorf("the generator gives only one verdict: %v", verdicts)
	}
}
