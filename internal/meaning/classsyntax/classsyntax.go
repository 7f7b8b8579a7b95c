// Package classsyntax checks the WITH SYNTAX of a class (X.681 clause 10).
package classsyntax

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// Report makes a finding at some notation.
type Report func(n ast.Node, code diag.Code, format string, args ...any) source.Finding

// Checker says where findings go: a fault stops a translation, and only check gives a breach or advice.
type Checker struct {
	File                  *source.File
	Fault, Breach, Advice Report
}

// Check takes a class whose fields are known, with the syntax that is written for it.
func (k Checker) Check(c *model.Class, syntax []ast.SyntaxItem) {
	seen := map[*model.Field]bool{}
	var visit func(items []ast.SyntaxItem, isOptional bool)
	visit = func(items []ast.SyntaxItem, isOptional bool) {
		for _, item := range items {
			visit(item.Group, true)
			switch f := c.Field(item.Field); {
			case item.Literal != "":
				k.checkWord(item)
			case item.Field == "":
			case f == nil:
				k.Fault(item, diagcode.Undefined, "the class has no field &%s", item.Field)
			case seen[f]:
				k.Breach(item, diagcode.BadClass, "&%s is in the syntax twice", f.Name)
			case isOptional && isMandatory(f):
				k.Advice(item, diagcode.BadClass,
					"&%s is in an optional group, but is neither OPTIONAL nor has a DEFAULT", f.Name)
				fallthrough
			default:
				seen[f] = true
			}
		}
	}
	visit(syntax, false)
	k.checkGroups(syntax, nil)
	for _, f := range c.Fields {
		switch {
		case syntax == nil || seen[f]:
		case isMandatory(f):
			k.Breach(f.Span, diagcode.BadClass,
				"the syntax of the class has no place for the mandatory field &%s", f.Name)
		default:
			k.Advice(f.Span, diagcode.BadClass, "the syntax of the class has no place for the field &%s", f.Name)
		}
	}
}

func isMandatory(f *model.Field) bool { return !f.Syntax.Optional && f.Default == nil }

// startsSetting lists the words that every edition of X.681 clause 10.6 keeps out of a syntax.
var startsSetting = []string{
	"BIT", "BOOLEAN", "CHARACTER", "CHOICE", "EMBEDDED", "END", "ENUMERATED", "EXTERNAL", "FALSE", "INSTANCE",
	"INTEGER",
	"MINUS-INFINITY", "NULL", "OBJECT", "OCTET", "PLUS-INFINITY", "REAL", "RELATIVE-OID", "SEQUENCE", "SET", "TRUE",
}

func (k Checker) checkWord(item ast.SyntaxItem) {
	switch {
	case slices.Contains(startsSetting, item.Literal):
		k.Breach(item, diagcode.Unexpected,
			"%s could start a type or a value, so it cannot be a word of a syntax", item.Literal)
	case !lex.IsAllCaps(item.Literal):
		k.Advice(item, diagcode.BadClass, "a word of a syntax has no small letters")
	}
}

// checkGroups checks that the next word always tells whether an optional group is present (X.681 clause 10.12).
// following lists what can come first after the items.
func (k Checker) checkGroups(items []ast.SyntaxItem, following []*ast.SyntaxItem) {
	for i, item := range items {
		if item.Group == nil {
			continue
		}
		next := firstItems(items[i+1:], following)
		k.checkGroups(item.Group, next)
		if !slices.ContainsFunc(item.Group, func(inner ast.SyntaxItem) bool { return inner.Literal == "" }) {
			k.Breach(item, diagcode.BadClass, "an optional group needs a field in it")
		}
		for _, own := range firstItems(item.Group, nil) {
			rival := slices.IndexFunc(next, func(other *ast.SyntaxItem) bool { return other.Literal == own.Literal })
			if rival >= 0 {
				k.Breach(own, diagcode.BadClass, "an optional group cannot start like what may follow it").
					Also(k.File.At(next[rival]), "that is here")
			}
		}
	}
}

// firstItems lists the words and fields that a run of items can start with.
func firstItems(items []ast.SyntaxItem, following []*ast.SyntaxItem) (first []*ast.SyntaxItem) {
	const mostGroups = 200 // in a row, beyond which the comparison would be slow
	for i := range min(len(items), mostGroups) {
		item := &items[i]
		if item.Group == nil {
			return append(first, item)
		}
		first = append(first, firstItems(item.Group, nil)...)
	}
	return append(first, following[:min(len(following), mostGroups)]...)
}
