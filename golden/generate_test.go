package golden

import (
	"fmt"
	"strings"

	"pgregory.net/rapid"
)

// generated is the notation of a type, with a way to write values of it.
type generated struct {
	notation string
	value    func() string
}

// generator writes a module whose RXER grammar is deterministic.
type generator struct {
	*rapid.T
	names       int
	assignments []string
}

func (g *generator) pick(options ...string) string { return rapid.SampledFrom(options).Draw(g.T, "") }

func (g *generator) upTo(most int) int { return rapid.IntRange(0, most).Draw(g.T, "") }

func (g *generator) matching(pattern string) func() string {
	return func() string { return rapid.StringMatching(pattern).Draw(g.T, "") }
}

func (g *generator) name(prefix string) string {
	g.names++
	return fmt.Sprint(prefix, g.names)
}

func (g *generator) several(most int, item func() string) string {
	items := make([]string, g.upTo(most))
	for i := range items {
		items[i] = item()
	}
	return "{ " + strings.Join(items, ", ") + " }"
}

// word gives a type whose values are never empty and hold no white space, as the items of a LIST must.
func (g *generator) word() generated {
	return rapid.SampledFrom([]generated{
		{"BOOLEAN", g.matching(`TRUE|FALSE`)},
		{"INTEGER", g.matching(`0|-?[1-9][0-9]{0,30}`)},
		{"INTEGER { low(-1), high(9) } (low..high, ...)", g.matching(`low|high|[0-9]`)},
		{
			"REAL", g.matching(`-?[1-9]\.[0-9]{1,20}e-?[1-9][0-9]?|0|-0|` +
				`PLUS-INFINITY|NOT-A-NUMBER|\{ mantissa [1-9], base 2, exponent -[1-9] \}`),
		},
		{`[RXER:VALUES ALL UPPERCASED, b AS "bee"] ENUMERATED { a, b(7), ..., c }`, g.matching(`[abc]`)},
		{"OBJECT IDENTIFIER", g.matching(`\{ 2( [1-9][0-9]{0,22}){1,4} \}`)},
		{
			"GeneralizedTime",
			g.matching(`"20[0-9]{2}0[1-9]1[0-9]1[0-9]([0-5][0-9]){0,2}(\.[0-9]{1,3})?(Z|[+-]0[1-9]30)?"`),
		},
	}).Draw(g.T, "")
}

// characterData gives a type that an attribute can have.
func (g *generator) characterData() generated {
	switch g.upTo(7) {
	case 0:
		return generated{
			"UTF8String",
			g.matching(`\{ "x"(, ("[ a<&>'é😀\]]{0,4}"|""""|` +
				`\{ 0, 0, 0, (1|9|10|13|133) \}|\{ 0, 0, 32, 40 \})){0,4} \}|""|" a "`),
		}
	case 1:
		return generated{"BIT STRING (SIZE (0..80))", g.matching(`'[01]{0,9}'B|'[0-9A-F]{16,20}'H`)}
	case 2:
		return generated{"BIT STRING { x(0), y(9) }", g.matching(`\{ (x|y|x, y)? \}`)}
	case 3:
		return generated{"OCTET STRING", g.matching(`'([0-9A-F]{2}){0,4}'H`)}
	case 4:
		return generated{"QName", g.matching(`\{ (namespace-name "urn:[ab]", )?local-name "[a-c]" \}`)}
	case 5:
		item := g.word()
		return generated{
			"[RXER:LIST] SEQUENCE OF w " + item.notation,
			func() string { return g.several(3, func() string { return "w " + item.value() }) },
		}
	}
	return g.word()
}

func (g *generator) typ(depth int) generated {
	var t generated
	switch kind := g.upTo(8); {
	case depth == 0 || kind == 0:
		t = g.characterData()
	case kind == 1:
		t = generated{"[RXER:UNION] CHOICE { n INTEGER, s IA5String }", g.matching(`n : [0-9]|s : "[0-9a]"`)}
	case kind == 2:
		content := g.characterData()
		t = generated{
			"SEQUENCE { u [RXER:ATTRIBUTE] NULL, v [RXER:SIMPLE-CONTENT] " + content.notation + " }",
			func() string { return "{ u NULL, v " + content.value() + " }" },
		}
	case kind == 3:
		item := g.typ(depth - 1)
		t = generated{
			g.pick("SEQUENCE", "SET", "SEQUENCE SIZE (0..3)") + " OF " + item.notation,
			func() string { return g.several(3, item.value) },
		}
	case kind == 4:
		t = g.choice(depth, ", ...")
	case kind == 5:
		t = g.instance(g.typ(depth - 1))
	case kind == 6:
		t = g.table(g.assigned(g.typ(depth - 1)))
	default:
		t = g.sequence(depth, g.pick("", ", ..."))
	}
	t.notation = g.pick("", "", "[APPLICATION 5] ", "[3] EXPLICIT ", "[XER:NAME AS UPPERCASED] ") + t.notation
	if g.upTo(3) == 0 {
		return g.assigned(t)
	}
	return t
}

func (g *generator) assigned(t generated) generated {
	name := g.name("T")
	g.assignments = append(g.assignments, name+" ::= "+t.notation)
	return generated{name, t.value}
}

func (g *generator) instance(item generated) generated {
	name := g.name("P")
	g.assignments = append(g.assignments, name+" { X } ::= SEQUENCE { head X, tail "+name+" { X } OPTIONAL }")
	return generated{name + " { " + item.notation + " }", func() string {
		return "{ head " + item.value() + g.pick("", ", tail { head "+item.value()+" }") + " }"
	}}
}

func (g *generator) table(held generated) generated {
	set := g.name("Set")
	g.assignments = append(g.assignments,
		set+" TYPE-IDENTIFIER ::= { { NULL IDENTIFIED BY { 2 1 } } | { "+held.notation+" IDENTIFIED BY { 2 2 } } }")
	return generated{
		fmt.Sprintf("SEQUENCE { id TYPE-IDENTIFIER.&id ({%s}), held TYPE-IDENTIFIER.&Type ({%[1]s}{@.id}) }", set),
		func() string { return "{ id { 2 2 }, held " + held.notation + " : " + held.value() + " }" },
	}
}

// component gives a name and a type. A group is never empty, and no two components share a name.
func (g *generator) component(depth int) (string, generated) {
	name := g.name("c")
	var t generated
	prefix := g.pick("", "", "[RXER:GROUP] ", "[RXER:ATTRIBUTE] ", `[RXER:NAME AS "N.`+name+`"] `)
	switch {
	case strings.Contains(prefix, "GROUP") && g.upTo(1) == 0:
		t = g.choice(max(0, depth-1), "")
	case strings.Contains(prefix, "GROUP"):
		t = g.sequence(max(0, depth-1), "")
	case strings.Contains(prefix, "ATTRIBUTE"):
		t = g.characterData()
	default:
		t = g.typ(max(0, depth-1))
	}
	return name, generated{prefix + t.notation, t.value}
}

func (g *generator) choice(depth int, extension string) generated {
	first := g.name("c")
	parts := []string{first + " NULL"}
	values := []func() string{func() string { return first + " : NULL" }}
	for range min(depth, 2) {
		name, t := g.component(depth)
		parts = append(parts, name+" "+t.notation)
		values = append(values, func() string { return name + " : " + t.value() })
	}
	return generated{
		"CHOICE { " + strings.Join(parts, ", ") + extension + " }",
		func() string { return values[g.upTo(len(values)-1)]() },
	}
}

func (g *generator) sequence(depth int, extension string) generated {
	first := g.name("c")
	parts := []string{first + " NULL"}
	values := []func() string{func() string { return first + " NULL" }}
	for range g.upTo(min(depth, 3)) {
		name, t := g.component(depth)
		presence := g.pick("", " OPTIONAL", " DEFAULT "+t.value())
		parts = append(parts, name+" "+t.notation+presence)
		values = append(values, func() string {
			if presence != "" && g.upTo(1) == 0 {
				return ""
			}
			return ", " + name + " " + t.value()
		})
	}
	return generated{"SEQUENCE { " + strings.Join(parts, ", ") + extension + " }", func() (text string) {
		for _, value := range values {
			text += value()
		}
		return "{ " + text + " }"
	}}
}

// generatedModule gives a function that writes a module with the type Root, its value v, and any further assignments.
func generatedModule(t *rapid.T) func(more string) []byte {
	g := &generator{T: t}
	root := g.typ(3)
	body := fmt.Sprintf("%s\nRoot ::= %s\nv Root ::= %s\n", strings.Join(g.assignments, "\n"), root.notation,
		root.value())
	header := "M DEFINITIONS " + g.pick("AUTOMATIC", "IMPLICIT", "EXPLICIT") +
		" TAGS ::= BEGIN\nIMPORTS QName FROM AdditionalBasicDefinitions;\n"
	section := g.pick("", `ENCODING-CONTROL RXER TARGET-NAMESPACE "urn:a"`)
	t.Log(header, body, section)
	return func(more string) []byte { return []byte(header + body + more + "\n" + section + "\nEND\n") }
}
