package distinct

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/asnx/asnx/internal/base/parallel"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// surveyEditions tells apart the modules of one name that meet in a document.
func (n *Names) surveyEditions(group []*model.Module, identities map[*model.Module]string) {
	if len(editionsAmong(group)) == 0 {
		return
	}
	meetings := make([][][]*model.Module, len(group))
	parallel.Each(len(group), func(i int) {
		if group[i].Target {
			meetings[i] = editionsAmong(ReferredTo(group[i]))
		}
	})
	var alike []*model.Module
	for _, editions := range slices.Concat(meetings...) {
		shared := sharedNames(editions)
		for name, modules := range shared {
			n.markShared(name, modules, identities)
		}
		for _, m := range editions {
			isTwin := func(other *model.Module) bool { return other != m && identities[other] == identities[m] }
			if len(shared) > 0 && slices.ContainsFunc(editions, isTwin) && !slices.Contains(alike, m) {
				alike = append(alike, m)
			}
		}
	}
	n.identifyByText(alike)
}

// identifyByText is for editions that neither name nor object identifier tells apart. Mere copies are numbered.
func (n *Names) identifyByText(modules []*model.Module) {
	const digits = 12
	slices.SortStableFunc(modules, func(a, b *model.Module) int {
		return cmp.Or(cmp.Compare(a.Home, b.Home), cmp.Compare(a.FileName, b.FileName))
	})
	copies := map[string]int{}
	for _, m := range modules {
		identity := byName + m.Name
		if !m.Missing {
			identity += ":" + lex.Fingerprint(m.File.At(m.Syntax).Written())[:digits]
		}
		copies[identity]++
		if copies[identity] > 1 {
			identity += ":" + strconv.Itoa(copies[identity])
		}
		n.invented[m] = identity
	}
}

// editionsAmong gives the sets of two or more modules that share a name.
func editionsAmong(modules []*model.Module) (sets [][]*model.Module) {
	sameName := map[string][]*model.Module{}
	for _, m := range modules {
		sameName[m.Name] = append(sameName[m.Name], m)
	}
	for _, m := range modules {
		if set := sameName[m.Name]; len(set) > 1 && set[0] == m {
			sets = append(sets, set)
		}
	}
	return sets
}

// ReferredTo lists a module and those whose definitions its document names.
func ReferredTo(m *model.Module) []*model.Module {
	modules := []*model.Module{m}
	add := func(other *model.Module) {
		if !slices.Contains(modules, other) {
			modules = append(modules, other)
		}
	}
	model.Expanded(m.Roots(), func(n model.Node) {
		switch n := n.(type) {
		case *model.Ref:
			if n.Def.Origin == model.Assigned {
				add(n.Def.Module)
			}
		case *model.Component:
			if target := n.Encoded(); target != n {
				add(target.Module)
			}
		case *model.XERInstruction:
			for _, target := range n.Targets {
				if target.Type != nil {
					add(target.Type.Module)
				}
			}
		}
	})
	return modules
}
