package resolve

import (
	"encoding/hex"
	"maps"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// ValueReader reads notation as a value of a type.
type ValueReader func(ast.Value, model.Type) (model.Value, []diag.Diagnostic)

// Values gives a reader for the values of a file that is no module. They can name anything in the modules of a
// complete model, of which the home and then the earlier ones win where names clash.
func (result *Result) Values(file *ast.File, home *model.Module) ValueReader {
	r := result.resolver
	r.decodeLiterals() // or the first value would get the findings of what classifyImported has left to do
	parsed := &load.File{Syntax: file, Source: &source.File{Name: file.Name, Text: file.Text}}
	m := r.module(&load.Module{Syntax: &ast.Module{Span: ast.Span{End: int32(len(file.Text))}}, File: parsed})
	m.tables = subtype.NewChecker()
	offer := func(other *module) {
		m.external[other.Name] = other
		maps.Copy(m.defined, other.defined)
	}
	for _, other := range slices.Backward(r.used) {
		offer(other)
	}
	if own := r.modules[result.Parsed[home]]; own != nil {
		offer(own)
	}
	return func(n ast.Value, t model.Type) (model.Value, []diag.Diagnostic) {
		r.findings = nil
		r.breaches = nil
		r.gaps = nil
		r.valueBytes = 0
		r.times = subtype.Spellings{}
		v := r.value(m.scope, n, t)
		r.decodeLiterals()
		r.times.Keep()
		if r.gaps != nil && !diag.HasErrors(r.findings) {
			r.errorf(m.scope, n, diagcode.BadValue, "this value needs a part of the schema that has a fault")
		}
		return v, r.findings
	}
}

// loneOpenValue reads what only a value outside any module can have under an open type, or gives nil. That is bare
// bytes, with their rules in a comment, or a value of the type in the table. The type that is written before such a
// value cannot be trusted with its tags, since those depend on its module.
func (r *resolver) loneOpenValue(s *scope, n ast.Node, t model.Type) model.Value {
	if literal, isLiteral := n.(*ast.Literal); isLiteral && literal.Kind == ast.HexLiteral {
		v := &model.Encoding{Loc: s.at(n)}
		v.Octets, _ = hex.DecodeString(literal.Text + "0"[:len(literal.Text)%2])
		if comment, hasOne := strings.CutPrefix(strings.TrimLeft(v.File.Text[v.End:], " \t\n"), "/*"); hasOne {
			name, _, _ := strings.Cut(comment, "*/")
			v.Rules = model.RulesNamed(strings.ToLower(strings.TrimSpace(name)))
		}
		return v
	}
	open, isOpen := n.(*ast.OpenValue)
	if !isOpen {
		return nil
	}
	var path *subtype.Path
	for _, holder := range s.holders {
		path = path.Within(holder)
	}
	types, hasOthers := s.module.tables.SpecificTypes(path, t)
	if len(types) != 1 || hasOthers {
		return nil
	}
	// A plain name says which type is meant, and so is held against the table.
	if ref, isNamed := open.Type.(*ast.Reference); isNamed && ref.Arguments == nil && ref.Fields == nil {
		if e := r.lookup(s.onTrial(), ref); e == nil || !subtype.SameType(types[0], r.baseOf(e)) {
			return nil
		}
	}
	return &model.OpenValue{Loc: s.at(n), Type: types[0], Value: r.value(s, open.Value, types[0])}
}
