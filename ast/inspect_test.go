package ast_test

import (
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/parser"
)

// namesIn finds the names in a tree by reflection, which cannot forget a field.
func namesIn(v reflect.Value, found map[ast.Name]bool) {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		if !v.IsNil() {
			namesIn(v.Elem(), found)
		}
	case reflect.Slice:
		for i := range v.Len() {
			namesIn(v.Index(i), found)
		}
	case reflect.Struct:
		if name, ok := v.Interface().(ast.Name); ok && name.Text != "" {
			found[name] = true
		}
		for i := range v.NumField() {
			namesIn(v.Field(i), found)
		}
	}
}

func TestInspectReachesEveryName(t *testing.T) {
	files, err := filepath.Glob("../golden/translate/*.asn1")
	if err != nil || len(files) == 0 {
		t.Fatal("no modules to inspect:", err)
	}
	for _, name := range files {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		file, _ := parser.Parse(name, data)
		want := map[ast.Name]bool{}
		namesIn(reflect.ValueOf(file.Modules), want)
		got := map[ast.Name]bool{}
		for _, m := range file.Modules {
			ast.Inspect(m, func(n ast.Node) bool {
				switch n := n.(type) {
				case ast.Name:
					got[n] = true
				case ast.ComponentName:
					got[n.Name] = true
				}
				return true
			})
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-in the tree +inspected):\n%s", name, diff)
		}
	}
}

func TestInspectStopsWhereVisitSaysSo(t *testing.T) {
	file, _ := parser.Parse("", []byte(shapes))
	var references []string
	ast.Inspect(file.Modules[0], func(n ast.Node) bool {
		if reference, ok := n.(*ast.Reference); ok {
			references = append(references, reference.Name.Text)
		}
		_, isConstraint := n.(*ast.Constraint)
		return !isConstraint
	})
	if diff := cmp.Diff([]string{"Radius", "Point"}, references); diff != "" {
		t.Error(diff)
	}
}

func TestPositionCountsCharactersAndStaysInTheText(t *testing.T) {
	file := &ast.File{Text: "a\néé b"}
	for offset, want := range map[int32][2]int{-1: {1, 1}, 1: {1, 2}, 2: {2, 1}, 7: {2, 4}, 99: {2, 5}} {
		if line, column := file.Position(offset); [2]int{line, column} != want {
			t.Errorf("offset %d is at %d:%d, want %v", offset, line, column, want)
		}
	}
}
