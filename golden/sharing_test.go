package golden

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/asnx/asnx/check"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/rules"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/translate"
)

// contracts makes modules that name the same parameterized objects again and again, by several ways and at times with
// a fault, as those of the intelligent network do.
func contracts(seed uint64) fstest.MapFS {
	random := rand.New(rand.NewPCG(seed, 0))
	one := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	seldom := func(usual string, faults ...string) string {
		if random.IntN(14) == 0 {
			return one(faults...)
		}
		return usual
	}
	module := func(name, imports string, lines ...string) *fstest.MapFile {
		tagging := one("", "IMPLICIT TAGS", "AUTOMATIC TAGS", "AUTOMATIC TAGS")
		section := seldom("", "ENCODING-CONTROL XER GLOBAL-DEFAULTS MODIFIED-ENCODINGS")
		return &fstest.MapFile{Data: fmt.Appendf(nil, "%s DEFINITIONS %s ::= BEGIN\n%s\n%s\n%s\nEND\n",
			name, tagging, imports, strings.Join(lines, "\n"), section)}
	}
	const base = "IMPORTS BOUND, OP, PACK, Digits, first, second, Held, most FROM Base"
	users := func(name string) *fstest.MapFile {
		lines := []string{
			"low BOUND ::= { &most " + seldom("3", "lost", "TRUE") + " }",
			"high BOUND ::= { &most " + one("9", "most") + " }",
		}
		for i := range 6 {
			use := func(template string) string {
				return template + "{" + seldom(one("low", "low", "high"), "lost", "most", "{ &most 1 }") + "}"
			}
			lines = append(lines, fmt.Sprintf(one(
				"Ops%d OP ::= { "+use("first")+" | "+use("second")+" | "+use("third")+" }",
				"Packs%d PACK ::= { "+use("pack")+" | "+use("pack")+" }",
				"pack%d PACK ::= "+use("pack"),
				"Arg%d ::= "+use("third")+".&Arg",
				"Sent%d ::= SEQUENCE { id OP.&id ({"+use("first")+"}), v OP.&Arg ({"+use("first")+"}{@id}) }",
			), i))
		}
		return module(name, base+" pack, third FROM Packs;", lines...)
	}
	return fstest.MapFS{
		"base.asn": module("Base", "",
			"BOUND ::= CLASS { &most INTEGER }",
			"OP ::= CLASS { &id INTEGER UNIQUE, &Arg }",
			"PACK ::= CLASS { &Ops OP }",
			"most INTEGER ::= "+seldom("7", "lost"),
			"Held ::= "+seldom("BOOLEAN", "Lost", "CHOICE { a Lost, b NULL }"),
			"Digits { BOUND : b } ::= OCTET STRING (SIZE ("+one("1", "1", "most")+"..b.&most))",
			"first { BOUND : b } OP ::= { &id 1, &Arg SEQUENCE { d Digits{b}, h "+
				one("Held", "[0] IMPLICIT Held")+" } }",
			"second { BOUND : b } OP ::= { &id "+seldom("2", "most")+", &Arg CHOICE { h Held, n "+
				seldom("[1] INTEGER (0..b.&most)", "ANY", "BOOLEAN", "Lost")+" } }"),
		"packs.asn": module("Packs", base+";",
			"third { BOUND : b } OP ::= { &id 3, &Arg SET OF Digits{b} }",
			"pack { BOUND : b } PACK ::= { &Ops { first{b} | second{b} | third{b} } }"),
		"a.asn": users("A"),
		"z.asn": users("Z"),
	}
}

// partsOf has all of a model that its translation could show: each part in its order, and each change of module.
func partsOf(spec *build.Spec) (lines []string, objects map[*model.Object]bool) {
	objects = map[*model.Object]bool{}
	var visit func(n model.Node, context *model.Module)
	visit = func(n model.Node, context *model.Module) {
		ref, isReference := n.(*model.Ref)
		if !isReference || ref.Def.Origin == model.Assigned {
			lines = append(lines, fmt.Sprintf("%T %s", n, n.Where().Written()))
			if o, isObject := n.(*model.Object); isObject {
				objects[o] = true
			}
			model.Children(n, func(child model.Node) { visit(child, context) })
			return
		}
		if !model.Interchangeable(context, ref.Def.Module) {
			context = ref.Def.Module
			lines = append(lines, "expanded in "+context.Name)
		}
		if ref.Def.Body != nil {
			visit(ref.Def.Body, context)
		}
	}
	for _, m := range spec.Targets {
		lines = append(lines, fmt.Sprint(m.Name, " lacks ", spec.Omissions[m]))
		for _, root := range m.Roots() {
			visit(root, m)
		}
	}
	return lines, objects
}

// Each case has two instances that would share a body, at places that tell them apart.
func TestInstancesThatMustStayApart(t *testing.T) {
	const head = `M DEFINITIONS ::= BEGIN
		C ::= CLASS { &id INTEGER UNIQUE, &T OPTIONAL, &o C OPTIONAL }
		b C ::= { &id 9, &T NULL }
		`
	const twins = " u C ::= o{b} v C ::= o{b} "
	for _, test := range []struct {
		body  string
		codes []diag.Code
	}{
		{
			"o{C:x} C ::= { &id 1, &T SEQUENCE { a INTEGER }, &o x }" + twins +
				"G ::= SEQUENCE { g [RXER:GROUP] u.&T, h [RXER:GROUP] v.&T }",
			[]diag.Code{"attribution/element"},
		},
		{"o{C:x} C ::= { &id 1, &o x }" + twins + "S C ::= { u EXCEPT v } T ::= C.&id({S}) x T ::= 1", nil},
		{
			"T{C:x} ::= C.&id({S{x}}) S{C:x} C ::= { o{x} } o{C:x} C ::= { &id 1, &T T{x} }",
			[]diag.Code{diagcode.Cycle, diagcode.Cycle},
		},
	} {
		fsys, paths := oneFile("m.asn", []byte(head+test.body+" END"))
		var codes []diag.Code
		for _, d := range check.Check(fsys, paths, check.Options{}) {
			codes = append(codes, d.Code)
		}
		if !slices.Equal(codes, test.codes) {
			t.Errorf("%s gives %v", test.body, codes)
		}
	}
	fsys, paths := oneFile("m.asn", []byte(head+`
		o{C:x} C ::= { &id 1, &T SEQUENCE { i C.&id({b}), v C.&T({b}{@i}) }, &o x }
		u C ::= o{b}
		T ::= SEQUENCE { i C.&id({o{b}}) } END`))
	documents, _ := translate.Translate(fsys, paths, translate.Options{})
	if text := combined(t, documents); strings.Count(text, `<expanded object="b">`) != 1 {
		t.Errorf("the actual parameter of an instance that keeps its name is not marked:\n%s", text)
	}
}

func TestSharedExpansionsChangeNothing(t *testing.T) {
	saved := 0
	for seed := range uint64(100) {
		for _, options := range []build.Options{{}, {Partial: true}, {Complete: true}} {
			describe := func() ([]string, int) {
				set := load.Load(load.Config{FS: contracts(seed), Paths: []string{"."}, Format: load.ASN1})
				spec := build.Build(set, options)
				lines, objects := partsOf(spec)
				findings := spec.Findings
				if options.Complete {
					findings = append(findings, rules.Breaches(spec.Modules, spec.Breaches)...)
				}
				for _, w := range spec.Withheld {
					lines = append(lines, "withheld: "+w.Module.Name)
				}
				return append(lines, printed(t, source.Finish(findings))), len(objects)
			}
			want, ownObjects := describe()
			options.SharesExpansions = true
			got, sharedObjects := describe()
			saved += ownObjects - sharedObjects
			if diff := cmp.Diff(want, got); diff != "" {
				t.Fatalf("seed %d, %+v (-apart +shared):\n%s", seed, options, diff)
			}
		}
	}
	if saved < 1000 {
		t.Errorf("sharing has saved only %d objects", saved)
	}
}
