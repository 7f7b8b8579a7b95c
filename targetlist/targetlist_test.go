package targetlist_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/targetlist"
)

const module = `M DEFINITIONS AUTOMATIC TAGS ::= BEGIN
Order ::= SEQUENCE { id INTEGER, lines SEQUENCE OF line SEQUENCE { count INTEGER, state State } }
State ::= ENUMERATED { open, shipped }
Flag  ::= BOOLEAN
ENCODING-CONTROL XER ATTRIBUTE %s
END`

// scope serves a target from the finished model of the module, and records the warnings.
type scope struct {
	module   *model.Module
	warnings []string
}

func (s *scope) Knows(name string) bool                  { return s.module.Names[name] != nil }
func (s *scope) At(n ast.Node) model.Loc                 { return s.module.File.At(n) }
func (s *scope) Builtin(kind ast.BuiltinKind) model.Type { return &model.Builtin{Kind: kind} }
func (s *scope) Base(t model.Type) model.Type            { return model.Base(t) }

func (s *scope) Type(name *ast.Reference) (*model.Definition, model.Type) {
	d := s.module.Names[name.Name.Text]
	return d, d.Body.(model.Type)
}

func (s *scope) Warnf(_ ast.Node, format string, args ...any) {
	s.warnings = append(s.warnings, fmt.Sprintf(format, args...))
}

func parsed(target string) (*scope, *ast.Target) {
	files := fstest.MapFS{"m": {Data: fmt.Appendf(nil, module, target)}}
	set := load.Load(load.Config{FS: files, Paths: []string{"m"}, Format: load.ASN1})
	m := build.Build(set, build.Options{Complete: true}).Targets[0]
	return &scope{module: m}, m.Syntax.Sections[0].(*ast.XERSection).Instructions[0].Targets[0]
}

func TestResolve(t *testing.T) {
	type result struct{ Path, Identifies, Warning string }
	for written, want := range map[string]result{
		"Order":                 {"", "SEQUENCE", ""},
		"Order.id":              {"id", "INTEGER", ""},
		"Order.lines.*.state":   {"lines line state", "ENUMERATED", ""},
		"Order.lines.line":      {"lines line", "SEQUENCE", ""},
		"Order.ALL":             {"", "INTEGER", ""},
		"COMPONENTS IN Order":   {"", "INTEGER", ""},
		"lines, id IN Order":    {"", "SEQUENCE OF", ""},
		"REAL":                  {"", "REAL", ""},
		"ENUMERATED":            {"", "", ""},
		"ALL":                   {"", "", ""},
		"State:shipped":         {"", "ENUMERATED", ""},
		"Flag:true":             {"", "BOOLEAN", ""},
		"State:lost":            {"", "ENUMERATED", "the type has no item lost"},
		"Order.lines.row":       {"lines row", "", "the SEQUENCE OF has no component row"},
		"Order.price.cents":     {"price cents", "", "the SEQUENCE has no component price"},
		"Order.*":               {"item", "", "the SEQUENCE has no component *"},
		"price, lines IN Order": {"", "SEQUENCE OF", "the SEQUENCE has no component price"},
	} {
		s, n := parsed(written)
		target, identified := targetlist.Resolve(s, n)
		var steps []string
		for _, c := range target.Path {
			steps = append(steps, c.Name.Local)
		}
		got := result{Path: strings.Join(steps, " ")}
		got.Warning = strings.TrimSuffix(strings.Join(s.warnings, "; "), ", so this target identifies nothing")
		if identified != nil {
			got.Identifies = model.Describe(model.Base(identified))
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", written, diff)
		}
	}
}

func TestOnlyABareUnknownNameIsVoid(t *testing.T) {
	for written, want := range map[string]bool{
		"Order": false, "Invoice": true, "Invoice.id": true, "Other.Invoice": false, "INTEGER": false,
		"ALL IMPORTS FROM Other": false,
	} {
		if s, n := parsed(written); targetlist.IsVoid(n, s.Knows) != want {
			t.Errorf("%s: IsVoid is not %v", written, want)
		}
	}
}
