package build

import (
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model"
)

// foldLacks leaves one finding for each name that a module lacks, with the other uses as its notes.
func (p *pass) foldLacks(findings []diag.Diagnostic) []diag.Diagnostic {
	type lackIn struct {
		resolve.Lack
		user *load.Module
	}
	lacks := map[findingKey]resolve.Lack{}
	for _, g := range p.Gaps {
		if g.Lack.Name != "" {
			lacks[keyOf(g.Err)] = g.Lack
		}
	}
	maps.Copy(lacks, p.settled.lacks)
	uses := map[lackIn][]diag.Diagnostic{}
	var others []diag.Diagnostic
	for _, d := range findings {
		lack, isLack := lacks[keyOf(&d)]
		if !isLack {
			others = append(others, d)
			continue
		}
		user, _ := p.locate(d.Place)
		uses[lackIn{lack, user}] = append(uses[lackIn{lack, user}], d)
	}
	definers := sync.OnceValue(func() map[string][]*load.Module { return p.definers(lacks) })
	for lack, all := range uses {
		all = source.Finish(all)
		others = append(others, p.noteDefiner(fold(all), lack.Lack, definers))
		p.settled.share(all)
	}
	return others
}

func fold(uses []diag.Diagnostic) diag.Diagnostic {
	const mostShown = 3
	first := uses[0]
	first.Notes = slices.Clip(first.Notes)
	for _, d := range uses[1:min(len(uses), 1+mostShown)] {
		first.Notes = append(first.Notes, diag.Note{Place: d.Place, Message: "it is used here too"})
	}
	if rest := len(uses) - 1 - mostShown; rest > 0 {
		first.Notes = append(first.Notes, diag.Note{Message: "it is used in " + source.Count(rest, "more place")})
	}
	return first
}

// definers lists, for each of some names, the modules of the run that define it.
func (p *pass) definers(lacks map[findingKey]resolve.Lack) map[string][]*load.Module {
	definers := map[string][]*load.Module{}
	for _, lack := range lacks {
		definers[lack.Name] = nil
	}
	for _, name := range slices.Sorted(maps.Keys(p.files)) {
		for _, m := range p.files[name].Modules {
			for _, a := range m.Syntax.Assignments {
				known, isLacked := definers[a.Name.Text]
				if isLacked && (known == nil || known[len(known)-1] != m) {
					definers[a.Name.Text] = append(known, m)
				}
			}
		}
	}
	return definers
}

// noteDefiner shows the nearest other module that has a name which one lacks.
func (p *pass) noteDefiner(
	d diag.Diagnostic, lack resolve.Lack, definers func() map[string][]*load.Module,
) diag.Diagnostic {
	lacking, _ := p.locate(lack.In.Place())
	user, _ := p.locate(d.Place)
	if lacking == nil || user == nil || nameOf(lacking) != lack.In {
		return d
	}
	candidates := shortlist(load.Filter(definers()[lack.Name], func(m *load.Module) bool { return m != lacking }))
	if candidates == nil {
		return d
	}
	candidates.narrow(func(m *load.Module) bool { return m.File == user.File })
	nearest := load.Closest(user, candidates)[0]
	advice := "%s defines %s; import it from there if that is meant"
	if nearest == user || nearest.Syntax.Name.Text == lacking.Syntax.Name.Text {
		advice = "this %s defines %s"
	}
	definition := p.builder.importer.names.of(nearest).assignments[lack.Name][0]
	source.Finding{&d}.Also(nearest.File.Source.At(definition.Name), advice, nearest.Syntax.Name.Text, lack.Name)
	return d
}

// foldImports leaves one finding for a module that lacks many of the names which another imports from it, since that
// has one cause.
func (p *pass) foldImports(spec *Spec) {
	const leastNames = 3
	lists := p.importedNames(slices.Concat(spec.Findings, spec.Breaches))
	folded := func(findings []diag.Diagnostic) (kept []diag.Diagnostic) {
		standIns := map[*lackedNames]int{}
		for _, d := range findings {
			list := lists[keyOf(&d)]
			if list == nil || len(list.names) < leastNames {
				kept = append(kept, d)
				continue
			}
			if _, isStarted := standIns[list]; !isStarted {
				standIns[list] = len(kept)
				kept = append(kept, list.finding())
			}
			if d.Severity == diag.Error {
				kept[standIns[list]].Severity = diag.Error
			}
		}
		return kept
	}
	spec.Findings = folded(spec.Findings)
	spec.Breaches = folded(spec.Breaches)
}

// lackedNames is the names that one module imports from another in vain.
type lackedNames struct {
	from, to *model.Module
	names    []ast.Name
}

// importedNames gives each finding about an imported name that is not there the list which that name is in.
func (p *pass) importedNames(findings []diag.Diagnostic) map[findingKey]*lackedNames {
	reported := map[findingKey]bool{}
	files := map[string]bool{}
	for _, d := range findings {
		if d.Code == diagcode.Undefined {
			reported[keyOf(&d)] = true
			files[d.Place.File] = true
		}
	}
	byPair := map[[2]*model.Module]*lackedNames{}
	lists := map[findingKey]*lackedNames{}
	for _, i := range p.Imports {
		if !files[i.From.File.Name] {
			continue
		}
		pair := [2]*model.Module{i.From, i.To}
		if byPair[pair] == nil {
			byPair[pair] = &lackedNames{from: i.From, to: i.To}
		}
		for _, name := range i.Syntax.Symbols {
			message := resolve.NotDefinedIn(i.To, name.Text)
			if key := keyOf(&diag.Diagnostic{Place: i.From.File.At(name).Place(), Message: message}); reported[key] {
				byPair[pair].names = append(byPair[pair].names, name)
				lists[key] = byPair[pair]
			}
		}
	}
	return lists
}

func (l *lackedNames) finding() diag.Diagnostic {
	names := make([]string, len(l.names))
	for i, name := range l.names {
		names[i] = name.Text
	}
	var found source.Findings
	found.Warnf(l.from.File.At(l.names[0]), diagcode.Undefined,
		"%s does not define %d of the names that are imported from it", l.to.Name, len(names)).
		Also(l.to.Loc, "this is the module that is used; it may be a stub, or another edition").
		Hint("it lacks %s", strings.Join(names, ", "))
	return found[0]
}
