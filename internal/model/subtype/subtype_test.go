package subtype_test

import (
	"math/big"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

const common = `
Gear ::= INTEGER (1..10, ..., 20..30)
ITEM ::= CLASS { &code INTEGER UNIQUE, &Codes INTEGER OPTIONAL, &Type OPTIONAL }
Stock ITEM ::= { { &code 11, &Codes { 1..3 } } | { &code 12, &Codes { 7 } } }
Growing ITEM ::= { Stock, ... }
Word ::= IA5String (SIZE (3..8)) (FROM ("a".."z"))
Code ::= IA5String (SIZE (4)) (FROM ("0".."9"))
Below { INTEGER : top } ::= INTEGER (0..<top)
Without { Excluded } ::= INTEGER (0..9 EXCEPT Excluded)
Boxed { Inner } ::= [5] Inner
Either ::= CHOICE { a BOOLEAN, b NULL }
`

// module gives the definitions of a module that has the common ones too.
func module(t *testing.T, defaults, body string) map[string]*model.Definition {
	t.Helper()
	text := "M DEFINITIONS " + defaults + " ::= BEGIN " + common + body + "\nEND"
	set := load.Load(load.Config{FS: fstest.MapFS{"m": {Data: []byte(text)}}, Paths: []string{"m"}, Format: load.ASN1})
	spec := build.Build(set, build.Options{Complete: true})
	if diag.HasErrors(spec.Findings) {
		t.Fatalf("%s: %v", body, spec.Findings)
	}
	return spec.Targets[0].Names
}

func typeOf(t *testing.T, defaults, notation string) model.Type {
	t.Helper()
	return module(t, defaults, "T ::= "+notation)["T"].Body.(model.Type)
}

func TestNumbers(t *testing.T) {
	tests := []struct{ notation, want string }{
		{"Gear", "1..10 | 20..30"},
		{"Gear (5..MAX)", "5..10"},
		{"Gear (MIN<..<MAX)", "2..9"},
		{"INTEGER (Gear | 15)", "1..10 | 15"},
		{"INTEGER (0..25 EXCEPT Gear)", "0 | 11..25"},
		{"INTEGER (Stock.&code)", "11..12"},
		{"Stock.&Codes", "1..3 | 7"},
		{"INTEGER (ALL EXCEPT Stock.&code)", "MIN..10 | 13..MAX"},
		{"ITEM.&code ({Stock})", "11..12"},
		{"ITEM.&code ({Growing})", "MIN..MAX"},
		{"Below { 4 }", "0..3"},
		{"Without { Below { 8 } }", "8..9"},
		{"INTEGER (1..5) (CONSTRAINED BY {})", "1..5"},
	}
	for _, test := range tests {
		typ := typeOf(t, "", test.notation)
		account := subtype.NewChecker()
		numbers := account.Numbers(typ, subtype.Exact)
		if got := numbers.String(); got != test.want {
			t.Errorf("%s permits %s, want %s", test.notation, got, test.want)
		}
		for n := range 35 {
			v := &model.Scalar{Type: &model.Builtin{Kind: ast.Integer}, Text: strconv.Itoa(n)}
			isPermitted := account.FirstViolation(typ, v, subtype.Exact) == nil
			if isPermitted != numbers.Contains(big.NewInt(int64(n))) {
				t.Errorf("%s: the verdict on %d is %v, against %s", test.notation, n, isPermitted, numbers)
			}
		}
	}
}

func TestSizesAndAlphabets(t *testing.T) {
	tests := []struct{ notation, sizes, alphabet string }{
		{"IA5String (Word | Code)", "3..8", "48..57 | 97..122"},
		{"IA5String (Word ^ SIZE (6..MAX))", "6..8", "97..122"},
		{"IA5String (Word EXCEPT SIZE (4))", "3 | 5..8", "97..122"},
		{"IA5String (SIZE (1..4) EXCEPT Code)", "1..4", "0..127"},
		{`NumericString ("12" | "3 4")`, "2..3", "32 | 49..52"},
		{"NumericString (SIZE (Stock.&code))", "11..12", "32 | 48..57"},
		{"Code (SIZE (1..9, ..., 12))", "4", "48..57"},
	}
	for _, test := range tests {
		typ := typeOf(t, "", test.notation)
		account := subtype.NewChecker()
		if got := account.Sizes(typ, subtype.Exact).String(); got != test.sizes {
			t.Errorf("%s has the sizes %s, want %s", test.notation, got, test.sizes)
		}
		if got := account.Alphabet(typ, subtype.Exact).String(); got != test.alphabet {
			t.Errorf("%s has the characters %s, want %s", test.notation, got, test.alphabet)
		}
	}
}

func TestVerdicts(t *testing.T) {
	const weight = "REAL (WITH COMPONENTS { mantissa (1..99), base (10), exponent (2..3) })"
	const keyed = `SEQUENCE { id ITEM.&Codes ({Rows}), body ITEM.&Type ({Rows}{@id}) }
		Rows ITEM ::= { { &code 1, &Codes { 1 | 2 }, &Type BOOLEAN } | { &code 2, &Codes { 3 }, &Type NULL } }`
	tests := []struct{ notation, inside, outside string }{
		{"IA5String (Word | Code)", `"1234"`, `"ab12"`},
		{"GeneralizedTime (SIZE (11))", `"2019030417Z"`, `"20190304170000Z"`},
		{`GeneralizedTime (FROM ("0".."9"))`, `"2019030417"`, `"2019030417Z"`},
		{`UTCTime (PATTERN "\d#(10)Z")`, `"1903041700Z"`, `"190304170000Z"`},
		{"REAL (MIN<..<MAX)", "1.5", "PLUS-INFINITY"},
		{weight, "700", "0"},
		{"SEQUENCE (ALL EXCEPT WITH COMPONENT (1..2)) OF INTEGER", "{ 1, 3 }", "{ 1, 2 }"},
		{"SEQUENCE (ALL EXCEPT WITH COMPONENT (1..2)) OF INTEGER", "{ 3 }", "{}"},
		{keyed, "{ id 2, body BOOLEAN : TRUE }", "{ id 3, body BOOLEAN : TRUE }"},
	}
	for _, test := range tests {
		names := module(t, "", "T ::= "+test.notation+" in T ::= "+test.inside+" out T ::= "+test.outside)
		for name, want := range map[string]bool{"in": true, "out": false} {
			typ := names["T"].Body.(model.Type)
			violation := subtype.NewChecker().FirstViolation(typ, names[name].Body, subtype.Exact)
			if (violation == nil) != want {
				t.Errorf("%s: the verdict on %s is %v", test.notation, names[name].Body.Where().Written(), violation)
			}
		}
	}
}

func TestIsExtensible(t *testing.T) {
	const implied = "EXTENSIBILITY IMPLIED"
	tests := []struct {
		defaults, notation string
		want               bool
	}{
		{"", "Gear", true},
		{"", "Gear (1..5)", false},
		{"", "Gear (CONSTRAINED BY {})", true},
		{"", "INTEGER (Gear)", false},
		{"", "IA5String (SIZE (1..4, ...))", true},
		{"", `IA5String (SIZE (1..4, ...) ^ FROM ("a"))`, true},
		{"", "IA5String (ALL EXCEPT SIZE (1..4, ...))", false},
		{"", "ITEM.&code ({Growing})", true},
		{"", "ITEM.&code ({Stock})", false},
		{"", "ENUMERATED { a }", false},
		{implied, "ENUMERATED { a }", true},
		{implied, "Either", true},
		{implied, "INTEGER (1..4)", false},
	}
	for _, test := range tests {
		if got := subtype.NewChecker().IsExtensible(typeOf(t, test.defaults, test.notation)); got != test.want {
			t.Errorf("%s %s: IsExtensible is %v", test.defaults, test.notation, got)
		}
	}
}

func TestTags(t *testing.T) {
	const implicit = "IMPLICIT TAGS"
	tests := []struct{ defaults, notation, want string }{
		{"", "[1] Gear", "[1] [UNIVERSAL 2]"},
		{implicit, "[1] Gear", "[1]"},
		{implicit, "[1] EXPLICIT [APPLICATION 2] Word", "[1] [APPLICATION 2]"},
		{implicit, "[1] Either", "[1]"},
		{implicit, "Either", ""},
		{implicit, "Boxed { BOOLEAN }", "[5] [UNIVERSAL 1]"},
		{implicit, "[1] Boxed { BOOLEAN }", "[1] [UNIVERSAL 1]"},
		{implicit, "ITEM.&code", "[UNIVERSAL 2]"},
		{"AUTOMATIC TAGS", "b < Either", "[1]"},
		{implicit, "b < Either", "[UNIVERSAL 5]"},
	}
	for _, test := range tests {
		if got := subtype.NewChecker().Tags(typeOf(t, test.defaults, test.notation)).String(); got != test.want {
			t.Errorf("%s %s has the tags %q, want %q", test.defaults, test.notation, got, test.want)
		}
	}
}

func TestMemberTags(t *testing.T) {
	tests := []struct{ notation, want string }{
		{"SEQUENCE { a NULL, ..., b NULL, ..., c NULL }", "[0], [2], [1]"},
		{"SEQUENCE { a NULL, b [7] NULL }", "[UNIVERSAL 5], [7]"},
		{"SEQUENCE { a Boxed { NULL }, b Either }", "[0] [UNIVERSAL 5], [1]"},
		{"Pair { BOOLEAN }  Pair { X } ::= SET { a X, b BOOLEAN }", "[0] [UNIVERSAL 1], [1]"},
		{"SEQUENCE { a NULL, COMPONENTS OF U }  U ::= SEQUENCE { b [9] EXPLICIT NULL }", "[0], [1] [UNIVERSAL 5]"},
	}
	for _, test := range tests {
		structure := model.StructureOf(model.Base(typeOf(t, "AUTOMATIC TAGS", test.notation)))
		var got []string
		for _, tags := range subtype.NewChecker().MemberTags(structure) {
			got = append(got, tags.String())
		}
		if strings.Join(got, ", ") != test.want {
			t.Errorf("%s has the tags %q, want %s", test.notation, got, test.want)
		}
	}
}
