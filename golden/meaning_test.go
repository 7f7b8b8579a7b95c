package golden

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/tools/reverse"
	"github.com/asnx/asnx/translate"
)

// meaning lists what an encoder needs to know of each type. A round trip that gives the same ASN.X again may have
// lost some of that on the way there.
type meaning struct {
	account *subtype.Checker
	lines   []string
	levels  model.Levels
}

func meaningOf(notation []byte) []string {
	fsys, paths := oneFile("m", notation)
	set := load.Load(load.Config{FS: fsys, Paths: paths, Format: load.ASN1})
	spec := build.Build(set, build.Options{Complete: true})
	m := &meaning{account: subtype.NewChecker()}
	for _, module := range spec.Targets {
		for _, d := range module.Definitions {
			if body, isType := d.Body.(model.Type); isType && d.Kind.IsType() {
				m.add(module.Name+"."+d.Name, body, m.account.Tags(body))
			}
		}
	}
	return m.lines
}

func (m *meaning) add(path string, t model.Type, tags *subtype.Tags) {
	const deepest = 6
	base := model.Base(t)
	line := fmt.Sprint(path, ": ", tags, " extensible=", m.account.IsExtensible(t), m.keys(t))
	switch {
	case model.KindOf(base) == ast.Integer:
		line += fmt.Sprint(" ", m.account.Numbers(t, subtype.Exact), " root ", m.account.Numbers(t, subtype.RootOnly))
	case subtype.HasSize(base):
		line += " sizes " + m.account.Sizes(t, subtype.Exact).String()
	}
	m.lines = append(m.lines, line)
	if len(m.levels) == deepest || isAssigned(t) {
		return
	}
	m.levels = append(m.levels, base)
	switch base := base.(type) {
	case *model.Collection:
		m.add(path+".*", base.Item.Type, m.account.Tags(base.Item.Type))
	case *model.Structure:
		for i, tags := range m.account.MemberTags(base) {
			member := base.Members()[i]
			m.add(path+"."+member.Identifier, member.Type, tags)
		}
	}
	m.levels = m.levels[:len(m.levels)-1]
}

// isAssigned reports whether a type leads to an assignment, which has lines of its own.
func isAssigned(t model.Type) bool {
	for base := model.Base(t); t != nil && t != base; t = model.Inner(t) {
		if ref, isReference := t.(*model.Ref); isReference && ref.Def.Origin == model.Assigned {
			return true
		}
	}
	return false
}

// keys says how far out each component is that selects a row of the table on a type.
func (m *meaning) keys(t model.Type) (text string) {
	for c := model.Outermost(t); c != nil; c = model.Outermost(c.Type) {
		table, isTable := c.Constraint.Spec.(*model.Table)
		if !isTable {
			continue
		}
		for _, path := range table.Paths {
			if between, isAround := m.levels.Between(path.Anchor); isAround {
				text += fmt.Sprintf(" key %d out: %s", len(between), path.Steps[0].Identifier)
			}
		}
	}
	return text
}

func requireSameMeaning(t rapid.TB, original []byte, options translate.Options) {
	fsys, paths := oneFile("m", []byte(asnx(t, original, options)))
	files, findings := reverse.ToASN1(load.Config{FS: fsys, Paths: paths})
	requireNoError(t, findings, original)
	var back []byte
	for _, f := range files {
		back = append(back, f.Data...)
	}
	if diff := cmp.Diff(meaningOf(original), meaningOf(back)); diff != "" {
		t.Fatalf("with %+v (-original +after the way back):\n%s\nby way of:\n%s", options, diff, back)
	}
}

func TestGoldenModulesKeepTheirMeaning(t *testing.T) {
	for _, name := range inputs(t, "translate", ".asn1") {
		t.Run(name, func(t *testing.T) {
			requireSameMeaning(t, read(t, name), translate.Options{})
			requireSameMeaning(t, read(t, name), translate.Options{NamedExpansions: true})
		})
	}
}

func TestParametersKeepTheirMeaningUnderEveryTagDefault(t *testing.T) {
	defaults := []string{"AUTOMATIC", "IMPLICIT", "EXPLICIT"}
	parts := strings.Split(string(read(t, "meaning/parameters.asn1")), "AUTOMATIC")
	for _, user := range defaults {
		for _, forms := range defaults {
			t.Run(user+" "+forms, func(t *testing.T) {
				text := []byte(parts[0] + user + parts[1] + forms + parts[2])
				requireSameMeaning(t, text, translate.Options{})
				requireSameMeaning(t, text, translate.Options{NamedExpansions: true})
			})
		}
	}
}

func TestGeneratedModulesKeepTheirMeaning(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		options := translate.Options{NamedExpansions: rapid.Bool().Draw(t, "named")}
		requireSameMeaning(t, generatedModule(t)(""), options)
	})
}
