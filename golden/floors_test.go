package golden

import (
	"bytes"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// floors lists the folders from the bottom up. A package may import from its own floor and from those below.
var floors = []string{
	"ast", "diag", "internal/base", "internal/syntax", "parser", "internal/model", "targetlist", "xerei",
	"internal/codec", "internal/input", "internal/meaning", "internal/build", "translate", "check",
	"internal/command", "internal/tools", "cmd", "golden",
}

func floorOf(t *testing.T, folder string) int {
	t.Helper()
	floor := slices.IndexFunc(floors, func(f string) bool { return strings.HasPrefix(folder+"/", f+"/") })
	if floor < 0 {
		t.Fatalf("%s is on no floor", folder)
	}
	return floor
}

// eachSource visits the Go files of the product, without its tests.
func eachSource(t *testing.T, visit func(name string, text []byte)) {
	t.Helper()
	project := os.DirFS("..")
	err := fs.WalkDir(project, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
			return err
		}
		text, err := fs.ReadFile(project, name)
		visit(name, text)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestNoPackageIsTooLong(t *testing.T) {
	const mostLines = 6500
	lines := map[string]int{}
	eachSource(t, func(name string, text []byte) { lines[path.Dir(name)] += bytes.Count(text, []byte("\n")) })
	for folder, count := range lines {
		if count > mostLines {
			t.Errorf("%s has %d lines; split it by its jobs", folder, count)
		}
	}
}

func TestNoPackageImportsFromAHigherFloor(t *testing.T) {
	const module = "github.com/asnx/asnx/"
	eachSource(t, func(name string, text []byte) {
		file, err := parser.ParseFile(token.NewFileSet(), name, text, parser.ImportsOnly)
		if err != nil {
			t.Fatal(err)
		}
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			folder, isOurs := strings.CutPrefix(imported, module)
			if isOurs && floorOf(t, folder) > floorOf(t, path.Dir(name)) {
				t.Errorf("%s imports %s, which is above it", name, folder)
			}
		}
	})
}

// A later patch release in go.mod fails the build in an image that has an earlier one and may fetch no other.
func TestGoModAsksForNoPatchRelease(t *testing.T) {
	if !regexp.MustCompile(`(?m)^go 1\.\d+\.0$`).Match(read(t, "../go.mod")) {
		t.Error("the go line of go.mod does not end in .0")
	}
}
