package build

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// sectionFaults holds the modules whose control sections have errors.
type sectionFaults struct {
	// namespaces is for an RXER section, which bears on every name of its module.
	// Any section but that of GSER bears on the expansions from its module, and is in contexts.
	namespaces, contexts map[*model.Module]resolve.Dependency
}

// gapsOfImporters gives a gap to each definition of a target that a faulty control section of another module bears on.
func gapsOfImporters(result *resolve.Result) (gaps []*resolve.Gap) {
	faults := findSectionFaults(result.Gaps)
	if len(faults.contexts)+len(faults.namespaces) == 0 {
		return nil
	}
	faulty := slices.AppendSeq(slices.Collect(maps.Keys(faults.contexts)), maps.Keys(faults.namespaces))
	for _, m := range targetsUsing(result, faulty) {
		for _, root := range m.Roots() {
			var needs resolve.Dependency
			model.Expanded([]model.Node{root}, func(n model.Node) { needs = cmp.Or(needs, faults.bearingOn(n, m)) })
			if needs.What != "" {
				gaps = append(gaps, &resolve.Gap{Spot: resolve.Spot{At: root.Where(), Owner: m}, Needs: needs})
			}
		}
	}
	return gaps
}

func findSectionFaults(gaps []*resolve.Gap) sectionFaults {
	faults := sectionFaults{map[*model.Module]resolve.Dependency{}, map[*model.Module]resolve.Dependency{}}
	for _, g := range gaps {
		if g.Err == nil || g.Within != nil {
			continue
		}
		m := g.Owner
		_, isInRXER := unitAt(m.Syntax, g.At).(*ast.RXERSection)
		if isInRXER || (isSection(g.At) && mayGiveNamespace(g.At)) {
			faults.namespaces[m] = resolve.Faulty("the namespace of "+m.Name, g.At)
		}
		if isInRXER || (isSection(g.At) && !isOnlyForGSER(g.At)) {
			faults.contexts[m] = resolve.Faulty("a control section of "+m.Name, g.At)
		}
	}
	return faults
}

// isOnlyForGSER recognises a section that no type depends on (RFC 4912 section 13), unless it may hide another.
func isOnlyForGSER(section model.Loc) bool {
	tokens := slices.Collect(lex.Tokens(section.Written()))
	mayStartAnother := func(t lex.Token) bool { return t.Text == "XER" || strings.Contains(t.Text, "CONTROL") }
	return len(tokens) > 1 && tokens[1].Text == "GSER" && !slices.ContainsFunc(tokens[2:], mayStartAnother)
}

// mayGiveNamespace reports whether a section that could not be read may give a namespace or a schema identity.
func mayGiveNamespace(section model.Loc) bool {
	for t := range lex.Tokens(section.Written()) {
		if t.Text == "RXER" || t.Text == "TARGET-NAMESPACE" || t.Text == "SCHEMA-IDENTITY" {
			return true
		}
	}
	return false
}

// bearingOn gives the fault in another module that a node of a document depends on, if there is one.
func (f sectionFaults) bearingOn(n model.Node, user *model.Module) resolve.Dependency {
	of := func(faults map[*model.Module]resolve.Dependency, m *model.Module) resolve.Dependency {
		if m == user {
			return resolve.Dependency{}
		}
		return faults[m]
	}
	var found resolve.Dependency
	switch n := n.(type) {
	case *model.Ref:
		found = of(f.namespaces, n.Def.Module)
		if n.Def.Origin != model.Assigned {
			found = cmp.Or(found, of(f.contexts, n.Def.Module))
		}
	case *model.Component:
		found = of(f.namespaces, n.Encoded().Module)
	case *model.XERInstruction:
		for _, target := range n.Targets {
			if target.Type != nil {
				found = cmp.Or(found, of(f.namespaces, target.Type.Module))
			}
		}
	}
	return found
}

// targetsUsing gives the targets that are among some modules, or that use one of those directly or not.
func targetsUsing(result *resolve.Result, modules []*model.Module) []*model.Module {
	users := map[*model.Module][]*model.Module{}
	for _, m := range result.Modules {
		for _, used := range m.Uses {
			users[used] = append(users[used], m)
		}
	}
	touched := map[*model.Module]bool{}
	for queue := modules; len(queue) > 0; queue = queue[1:] {
		if !touched[queue[0]] {
			touched[queue[0]] = true
			queue = append(queue, users[queue[0]]...)
		}
	}
	return slices.DeleteFunc(slices.Clone(result.Targets), func(m *model.Module) bool { return !touched[m] })
}
