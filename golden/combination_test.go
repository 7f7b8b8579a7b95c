package golden

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/internal/tools/reverse"
	"github.com/asnx/asnx/parser"
	"github.com/asnx/asnx/translate"
)

// flags is one combination of --partial, --root and --named-expansions.
type flags struct {
	partial, named bool
	root           string
}

func (f flags) options() translate.Options {
	options := translate.Options{Partial: f.partial, NamedExpansions: f.named}
	if f.root != "" {
		options.Roots = []string{f.root}
	}
	return options
}

// translation is what a combination gives. It has no XML if anything is withheld.
type translation struct {
	xml      string
	marks    int
	findings []diag.Diagnostic
}

func translateWith(t rapid.TB, text []byte, f flags) (result translation) {
	fsys, paths := oneFile("m", text)
	var documents []translate.Document
	documents, result.findings = translate.Translate(fsys, paths, f.options())
	if len(documents) == 0 || diag.HasErrors(result.findings) {
		return result
	}
	result.xml = combined(t, documents)
	for _, d := range documents {
		result.marks += d.Omissions
	}
	return result
}

var (
	faultMark = regexp.MustCompile(`(?s)<asn1:notation [^>]*kind="fault"[^>]*?(/>|>.*?</asn1:notation>)`)
	// Which names need a context, and so which modules are imported with their prefixes, depends on what is written.
	identityMark = regexp.MustCompile(` (schemaIdentity|context)="[^"]*"`)
	prefixOfName = regexp.MustCompile(`\b[\w.-]+:\b`)
)

// breachesIn validates a document, and counts what is wrong with it by code, apart from its marks.
func breachesIn(t rapid.TB, xml string, from []byte) map[diag.Code]int {
	fsys, paths := oneFile("m.xml", []byte(xml))
	findings := reverse.Validate(load.Config{FS: fsys, Paths: paths})
	requireNoError(t, findings, slices.Concat(from, []byte(xml)))
	counts := map[diag.Code]int{}
	for _, d := range findings {
		counts[d.Code]++
	}
	return counts
}

// requireLegal holds what any document must: it is valid, and no less legal without its marks.
func requireLegal(t rapid.TB, text []byte, f flags, result translation) {
	marked := breachesIn(t, result.xml, text)
	if (result.marks > 0) != (marked[diagcode.Omission] > 0) {
		t.Fatalf("%+v: %d omissions are counted in:\n%s\nfrom:\n%s", f, result.marks, result.xml, text)
	}
	if result.marks == 0 {
		return
	}
	for code, count := range breachesIn(t, faultMark.ReplaceAllString(result.xml, ""), text) {
		// A stand-in keeps a UNIVERSAL tag, which is as doubtful as in the source.
		isOfSource := code == diagcode.BadTag && strings.Contains(result.xml, `tagClass="universal"`)
		if count > marked[code] && !isOfSource {
			t.Fatalf("%+v: without its marks, this gains %s:\n%s\nfrom:\n%s", f, code, result.xml, text)
		}
	}
}

// definitionsOf gives the XML of each definition by "Module.name", without what depends on the other definitions.
func definitionsOf(t rapid.TB, xml string) map[string]string {
	root, failure := xmltree.Parse(identityMark.ReplaceAllString(xml, ""), 1000)
	if failure != nil {
		t.Fatalf("%v in:\n%s", failure, xml)
	}
	modules := []*xmltree.Node{root}
	if root.Local == "modules" {
		modules = slices.Collect(root.Elements())
	}
	definitions := map[string]string{}
	for _, m := range modules {
		for e := range m.Elements() {
			if name := e.Attr("", "name"); name != nil && e.Local != "import" {
				key := m.Attr("", "name").Value + "." + e.Local + "." + name.Value
				definitions[key] += prefixOfName.ReplaceAllString(outlineOf(e), "")
			}
		}
	}
	return definitions
}

// outlineOf writes an element so that a reference is the same as an attribute and as a child.
func outlineOf(e *xmltree.Node) string {
	var parts []string
	for _, a := range e.Attrs {
		if a.Space != xmltree.XMLNSNamespace {
			parts = append(parts, a.Local+"="+a.Value)
		}
	}
	for child := range e.Elements() {
		if ref := child.Attr("", "ref"); ref != nil && len(child.Attrs) == 1 && child.First == nil {
			parts = append(parts, child.Local+"="+ref.Value)
		} else {
			parts = append(parts, outlineOf(child))
		}
	}
	slices.Sort(parts)
	return e.Local + "(" + strings.Join(parts, " ") + " " + strings.TrimSpace(e.Text) + ")"
}

// rootsOf lists the names that --root takes.
func rootsOf(text []byte) (names []string) {
	file, _ := parser.Parse("m", text)
	for _, m := range file.Modules {
		for _, a := range m.Assignments {
			if _, isMacro := a.Body.(*ast.Macro); !isMacro && a.Parameters == nil && a.Body != nil {
				names = append(names, lex.ModuleName(m.Name.Text)+"."+lex.Respell(a.Name.Text))
			}
		}
	}
	return names
}

func requireRootsAgree(t rapid.TB, text []byte, f flags, whole translation) {
	part := translateWith(t, text, f)
	isNameAmbiguous := slices.ContainsFunc(part.findings, func(d diag.Diagnostic) bool { return d.Place.File == "" })
	if part.xml == "" && whole.xml != "" && !isNameAmbiguous {
		t.Fatalf("%+v: %v, though the whole translates:\n%s", f, part.findings, text)
	}
	if part.xml == "" {
		return
	}
	requireLegal(t, text, f, part)
	if whole.xml == "" {
		return
	}
	all := definitionsOf(t, whole.xml)
	for name, got := range definitionsOf(t, part.xml) {
		if !strings.Contains(all[name], got) {
			t.Fatalf("%+v: %s differs (-whole +root):\n%s\nin:\n%s", f, name, cmp.Diff(all[name], got), text)
		}
	}
	wholeMarks := faultMark.FindAllString(whole.xml, -1)
	for _, mark := range faultMark.FindAllString(part.xml, -1) {
		if !slices.Contains(wholeMarks, mark) {
			t.Fatalf("%+v: the whole lacks the mark %s, in:\n%s", f, mark, text)
		}
	}
	// What needs --partial has a mark, and what has a mark needs it.
	f.partial = false
	if isRefused := translateWith(t, text, f).xml == ""; isRefused != (part.marks > 0) {
		t.Fatalf("%+v: refused: %v, but with --partial it has %d marks:\n%s\nfrom:\n%s",
			f, isRefused, part.marks, part.xml, text)
	}
}

func TestEveryCombinationOfFlagsIsSound(t *testing.T) {
	t.Parallel()
	names := slices.Concat(inputs(t, "translate", ".asn1"), inputs(t, "partial", ".asn1"))
	rapid.Check(t, func(rt *rapid.T) {
		// rapid favours small numbers, and every module should be as likely.
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(rt, "choices"), 0))
		text := read(t, names[random.IntN(len(names))])
		for range random.IntN(3) {
			text = drawSlip(rt, string(text)).text
		}
		roots := rootsOf(text)
		if roots == nil {
			return
		}
		requireEveryCombination(rt, text, roots[random.IntN(len(roots))])
	})
}

func requireEveryCombination(t rapid.TB, text []byte, root string) {
	isFaulty := translateWith(t, text, flags{}).xml == ""
	for _, f := range []flags{{}, {named: true}, {partial: true}, {partial: true, named: true}} {
		whole := translateWith(t, text, f)
		if f.partial && (whole.xml == "" || isFaulty != (whole.marks > 0)) {
			t.Fatalf("%+v gives %d marks and %v for:\n%s", f, whole.marks, whole.findings, text)
		}
		if whole.xml != "" {
			requireLegal(t, text, f, whole)
		}
		f.root = root
		requireRootsAgree(t, text, f, whole)
	}
}
