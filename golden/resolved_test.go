package golden

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"pgregory.net/rapid"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/tools/inside"
	"github.com/asnx/asnx/internal/tools/message"
	"github.com/asnx/asnx/internal/tools/tree"
)

// jsonObject is one of a document whose fields a test does not know beforehand.
type jsonObject = map[string]any

// eachObject visits all that a JSON value has, at any depth.
func eachObject(v any, visit func(jsonObject)) {
	switch v := v.(type) {
	case jsonObject:
		visit(v)
		for _, inner := range v {
			eachObject(inner, visit)
		}
	case []any:
		for _, inner := range v {
			eachObject(inner, visit)
		}
	}
}

// strictSchema is the published one, but without room for fields that it does not describe.
func strictSchema(t *testing.T) *jsonschema.Schema {
	t.Helper()
	published, err := jsonschema.UnmarshalJSON(bytes.NewReader(read(t, "../docs/resolved.schema.json")))
	if err != nil {
		t.Fatal(err)
	}
	eachObject(published, func(o jsonObject) {
		if o["type"] == "object" && o["properties"] != nil {
			o["additionalProperties"] = false
		}
	})
	compiler := jsonschema.NewCompiler()
	if err := compiler.AddResource("resolved.json", published); err != nil {
		t.Fatal(err)
	}
	return compiler.MustCompile("resolved.json")
}

func requireSoundJSON(t rapid.TB, schema *jsonschema.Schema, name string, text []byte) jsonObject {
	t.Helper()
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(text))
	if err == nil {
		err = schema.Validate(document)
	}
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	whole := document.(jsonObject)
	eachObject(document, func(o jsonObject) {
		for field, entries := range map[string]string{"ref": "types", "set": "objectSets"} {
			if key, isKey := o[field].(string); isKey && whole[entries].(jsonObject)[key] == nil {
				t.Fatalf("%s: the %s %s leads nowhere", name, field, key)
			}
		}
		if fields, hasObjects := o["objects"].(jsonObject); hasObjects && o["format"] == nil {
			for _, keys := range fields {
				for _, key := range keys.([]any) {
					if whole["objects"].(jsonObject)[key.(string)] == nil {
						t.Fatalf("%s: the object %s leads nowhere", name, key)
					}
				}
			}
		}
	})
	return whole
}

func TestTheJSONOfEachGoldenModuleFitsItsSchema(t *testing.T) {
	schema := strictSchema(t)
	for _, name := range inputs(t, "translate", ".asn1") {
		config := configOf("m.asn1", read(t, name))
		text, findings := inside.AllJSON(config)
		if diag.HasErrors(findings) {
			continue
		}
		document := requireSoundJSON(t, schema, name, text)
		for _, entries := range []string{"types", "values", "objects", "objectSets"} {
			for key := range document[entries].(jsonObject) {
				requireEveryView(t, schema, config, key)
			}
		}
	}
}

// requireEveryView passes over the names that a user cannot give, as those of built-in modules.
func requireEveryView(t *testing.T, schema *jsonschema.Schema, config load.Config, name string) {
	t.Helper()
	text, _ := inside.JSON(config, name)
	if text == nil {
		return
	}
	requireSoundJSON(t, schema, name, text)
	shown, _ := inside.Show(config, name, tree.Options{Depth: -1})
	if rows := rowsOf(t, config, name); shown == nil || rows[0]["path"] != name {
		t.Errorf("%s has the tree %q and the rows %v", name, shown, rows)
	}
}

func rowsOf(t rapid.TB, config load.Config, name string) (rows []map[string]string) {
	t.Helper()
	text, findings := inside.CSV(config, name, -1)
	requireNoError(t, findings, []byte(name))
	records, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, column := range records[0] {
			row[column] = record[i]
		}
		rows = append(rows, row)
	}
	return rows
}

// Each path of the table leads, in the JSON and with --type, to a part that has the facts of its row.
func TestTheViewsAgree(t *testing.T) {
	schema := strictSchema(t)
	rapid.Check(t, func(t *rapid.T) {
		config := configOf("m", generatedModule(t)(""))
		text, _ := inside.JSON(config, "Root")
		document := requireSoundJSON(t, schema, "Root", text)
		rows := rowsOf(t, config, "Root")
		for _, row := range rows {
			part := document["root"].(jsonObject)
			for _, step := range strings.Split(row["path"], ".")[1:] {
				part = stepInJSON(document["types"].(jsonObject), part["type"].(jsonObject), step)
			}
			for _, column := range []string{"builtin", "min", "max", "extensible"} {
				got := cmp.Or(part["type"].(jsonObject)[column], "")
				if fmt.Sprint(got) != row[column] {
					t.Fatalf("%s has the %s %v in the JSON, and %q in the table", row["path"], column, got, row[column])
				}
			}
		}
		chosen := rapid.SampledFrom(rows).Draw(t, "row")
		if own := rowsOf(t, config, chosen["path"])[0]; own["tag"] != chosen["tag"] || own["max"] != chosen["max"] {
			t.Fatalf("%v is %v by itself", chosen, own)
		}
	})
}

func stepInJSON(types, node jsonObject, step string) jsonObject {
	for ; ; node = types[node["ref"].(string)].(jsonObject) {
		parts, _ := node["components"].([]any)
		if table, hasTable := node["table"].(jsonObject); hasTable {
			parts = table["rows"].([]any)
		}
		if item := node["item"]; item != nil {
			parts = []any{item}
		}
		if at := slices.IndexFunc(parts, func(part any) bool { return part.(jsonObject)["name"] == step }); at >= 0 {
			return parts[at].(jsonObject)
		}
	}
}

// Parameters can double a type at each level, and the ways to a part with it.
func TestViewsOfATypeThatDoublesEnd(t *testing.T) {
	module := "M DEFINITIONS AUTOMATIC TAGS ::= BEGIN Two { X } ::= SEQUENCE { a X, b X }\n"
	module += "Nested ::= " + strings.Repeat("Two { ", 16) + "NULL" + strings.Repeat(" }", 16) + "\nT0 ::= NULL\n"
	for i := range 60 {
		module += fmt.Sprintf("T%d ::= SEQUENCE { a T%d, b T%d }\n", i+1, i, i)
	}
	config := configOf("m", []byte(module+"END"))
	text, _ := inside.AllJSON(config)
	if len(text) > 5<<20 || !json.Valid(text) {
		t.Errorf("the JSON has %d bytes", len(text))
	}
	if table, findings := inside.CSV(config, "T60", -1); table != nil || findings[0].Code != "limit/size" {
		t.Errorf("the table has %d bytes, with %v", len(table), findings)
	}
	if paths, findings := inside.Find(config, "t0"); bytes.Count(paths, []byte("\n")) != 2 || len(findings) != 1 {
		t.Errorf("the search gives %s, with %v", paths, findings)
	}
	sample, findings := sampleOf(config, "T60", false, message.ASN1)
	if sample != nil || findings[0].Code != "limit/values" {
		t.Errorf("the sample has %d bytes, with %v", len(sample), findings)
	}
}

func TestConstraintsWhoseCombinationsDoubleAreRefused(t *testing.T) {
	t.Parallel()
	const levels = 16
	module := "M DEFINITIONS AUTOMATIC TAGS ::= BEGIN T ::= SEQUENCE { a T OPTIONAL, b T OPTIONAL, x INTEGER }\n"
	module += "Q0 ::= T (WITH COMPONENTS { ..., a (Q0 ^ Q1), b (Q0) })\n"
	for i := 1; i < levels; i++ {
		module += fmt.Sprintf("Q%d ::= T (WITH COMPONENTS { ..., a (Q%d), b (Q%[2]d) })\n", i, i+1)
	}
	module += fmt.Sprintf("Q%d ::= T (WITH COMPONENTS { ..., x (1) }) END", levels)
	paths, findings := inside.FindIn(configOf("m", []byte(module)), "Q0", "nothing")
	if paths != nil || len(findings) != 1 || findings[0].Code != "limit/size" {
		t.Errorf("the search gives %s, with %v", paths, findings)
	}
}

func TestAPathNamesTheFileOfItsEdition(t *testing.T) {
	edition := func(component string) *fstest.MapFile {
		return &fstest.MapFile{Data: []byte("M DEFINITIONS ::= BEGIN T ::= SEQUENCE { " + component + " NULL } END")}
	}
	files := fstest.MapFS{"v1/m.asn1": edition("timer"), "v2/m.asn1": edition("timer2")}
	paths, _ := inside.Find(load.Config{FS: files, Paths: []string{"v1", "v2"}}, "timer")
	if want := "M.T.timer  NULL  in v1/m.asn1\nM.T.timer2  NULL  in v2/m.asn1\n"; string(paths) != want {
		t.Errorf("the search gives\n%s", paths)
	}
}
