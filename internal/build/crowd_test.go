package build_test

import (
	"fmt"
	"io/fs"
	"strings"
	"sync/atomic"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
)

// importedFiles gives the file that the import of each target has got, by the name of the target.
func importedFiles(spec *build.Spec) map[string]string {
	got := map[string]string{}
	for _, m := range spec.Targets {
		if len(m.Uses) > 0 && !m.Uses[0].Missing {
			got[m.Name] = m.Uses[0].File.Name
		}
	}
	return got
}

// countingFS counts how often files are opened.
type countingFS struct {
	fstest.MapFS
	opened *atomic.Int64
}

func (c countingFS) Open(name string) (fs.File, error) {
	c.opened.Add(1)
	return c.MapFS.Open(name)
}

func TestManyImportsReadEachFileAFewTimes(t *testing.T) {
	const n = 100
	var pairs []string
	want := map[string]string{}
	for i := range n {
		library := fmt.Sprintf("lib/l%d.asn", i)
		pairs = append(pairs, library, fmt.Sprintf("--x--Lib-%d_a--y\n{ 2 999 %[1]d }: Held ::= NULL", i))
		source := [...]string{"Lib-%d_a", "Renamed { 2 999 %d }", "Lost%d { 2 998 %[1]d }"}[i%3]
		user := fmt.Sprint("User", i)
		pairs = append(pairs, "src/"+user+".asn", user+": IMPORTS Held FROM "+fmt.Sprintf(source, i)+"; T ::= Held")
		if i%3 < 2 {
			want[user] = library
		}
	}
	fsys := countingFS{files(pairs...), new(atomic.Int64)}
	set := load.Load(load.Config{FS: fsys, Paths: []string{"src"}, ImportDirs: []string{"lib"}, Format: load.ASN1})
	if diff := cmp.Diff(want, importedFiles(build.Build(set, build.Options{}))); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if opened := fsys.opened.Load(); opened > 15*n {
		t.Errorf("%d files are opened %d times", 2*n, opened)
	}
}

func TestEachImporterGetsItsOwnOfManyEditions(t *testing.T) {
	var pairs []string
	for i := range 14 {
		pairs = append(pairs, fmt.Sprintf("r%d/common/base.asn", i),
			fmt.Sprintf("Base { 2 999 %d }: Wrap ::= INTEGER (0..%[1]d) Only%[1]d ::= NULL", i))
	}
	const plain = "IMPORTS Wrap FROM Base; T ::= Wrap"
	pairs = append(pairs,
		"a/paired.asn", "Base: Wrap { A } ::= SET OF A",
		"r3/common/beside.asn", "Beside: "+plain,
		"r4/ran/near.asn", "Near: "+plain,
		"r4/ran/more/near.asn", "AlsoNear: "+plain,
		"u/first.asn", "First: "+plain,
		"v/second.asn", "Second: "+plain,
		"v/exact.asn", "Exact: IMPORTS Wrap FROM Base { 2 999 5 }; T ::= Wrap",
		"v/named.asn", "Named: IMPORTS Only6 FROM Base; T ::= Only6",
		"v/paired.asn", "Paired: IMPORTS Wrap FROM Base; T ::= Wrap { NULL }")
	spec := build.Build(loaded(files(pairs...)), build.Options{})
	want := map[string]string{"Paired": "a/paired.asn"}
	for user, edition := range map[string]int{
		"Beside": 3, "Near": 4, "AlsoNear": 4, "First": 13, "Second": 13, "Exact": 5, "Named": 6,
	} {
		want[user] = fmt.Sprintf("r%d/common/base.asn", edition)
	}
	if diff := cmp.Diff(want, importedFiles(spec)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if len(spec.Findings) != 2 {
		t.Fatalf("First and Second should each have a tie: %v", spec.Findings)
	}
	for _, tie := range spec.Findings {
		var notes []string
		for _, n := range tie.Notes[:len(tie.Notes)-1] {
			notes = append(notes, strings.TrimSuffix(n.Place.File, "/common/base.asn")+n.Message[:1])
		}
		if got := strings.Join(notes, " "); got != "r4a r5a r6a r7a r8a r9a r10a r11a r12a 4" {
			t.Errorf("%s has the notes %s", tie.Place.File, got)
		}
	}
}
