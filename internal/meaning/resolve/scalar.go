package resolve

import (
	"errors"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/meaning/convert"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
	"github.com/asnx/asnx/parser"
)

// evaluate gives the text of a value that must be known now.
func (r *resolver) evaluate(s *scope, n ast.Value, kind ast.BuiltinKind, purpose string) (string, bool) {
	v := r.value(s, n, r.builtin(kind))
	result, ok := r.final(v).(*model.Scalar)
	if !ok {
		r.blocked(s, n, v, purpose)
		return "", false
	}
	if !scalar.SameKind(result.Type, r.builtin(kind)) {
		r.mismatch(s, n, r.builtin(kind))
		return "", false
	}
	return result.Text, true
}

func (r *resolver) integer(s *scope, n ast.Value) (string, bool) {
	// Nearly all are tags and arcs, which need no value of their own.
	if literal, ok := n.(*ast.Literal); ok && literal.Kind == ast.NumberLiteral {
		if text, err := scalar.Integer(literal.Text); err == nil && text == literal.Text {
			r.spend(s.instance, 1)
			return text, true
		}
	}
	return r.evaluate(s, n, ast.Integer, "for its number")
}

func (r *resolver) text(s *scope, n ast.Value) (string, bool) {
	return r.evaluate(s, n, ast.UniversalString, "for its characters")
}

func (r *resolver) builtinValue(s *scope, n ast.Node, t model.Type, base *model.Builtin) model.Value {
	var text string
	ok := false
	switch n := n.(type) {
	case *ast.Literal:
		text, ok = scalar.OfLiteral(n, base.Kind)
		if !ok {
			return r.mismatch(s, n, base)
		}
		if text == "-0" && base.Kind == ast.Integer {
			r.breachf(s, n, diagcode.BadValue, "an INTEGER zero has no sign")
		}
	case *ast.ObjectIdentifier:
		text, ok = r.arcs(s, n, false)
	case *ast.Braces:
		if base.Kind == ast.Real {
			return r.realParts(s, n, base)
		}
		text, ok = r.bracesText(s, n, base)
	case *ast.Containing:
		return r.containing(s, n, t, base)
	default:
		return r.mismatch(s, n, base)
	}
	if !ok {
		return r.invalid(s, n)
	}
	return r.scalar(s, n, base, text)
}

// scalar makes text canonical, and checks that the type can hold it.
func (r *resolver) scalar(s *scope, n ast.Node, t *model.Builtin, text string) model.Value {
	var err error
	var original, spelling string
	switch kind := t.Kind; {
	case kind == ast.Integer:
		text, err = scalar.Integer(text)
	case kind == ast.Real:
		text, err = scalar.Real(text)
	case kind == ast.BitString && t.Items != nil:
		text = strings.TrimRight(text, "0")
	case kinds.IsOlderTime(kind):
		spelling = text
		original = scalar.TimeWithOffset(text)
		text, err = scalar.TimeFromNotation(kind, text)
	case kinds.IsNewerType(kind):
		if err := scalar.CheckNewerType(kind, text); err != nil {
			r.breachf(s, n, diagcode.BadValue, "%v", err)
		}
	case kinds.IsQuoted(kind):
		// A constraint that names a foreign character merely permits nothing more.
		err = scalar.CheckAlphabet(kind, text)
		if err != nil && s.inConstraint {
			r.breachf(s, n, diagcode.BadValue, "%v", err)
			err = nil
		}
		if doubt := scalar.CheckCharacters(kind, text); doubt != nil && !s.inConstraint {
			r.breachf(s, n, diagcode.BadValue, "%v", doubt)
		}
	}
	if err != nil {
		r.badScalar(s, n, err)
		return r.invalid(s, n)
	}
	return &model.Scalar{Loc: s.at(n), Type: t, Text: text, Original: original, Spelling: spelling}
}

func (r *resolver) badScalar(s *scope, n ast.Node, err error) {
	c := diagcode.BadValue
	if errors.Is(err, scalar.ErrTooLong) {
		c = diagcode.TooLong
	}
	r.errorf(s, n, c, "%v", err)
}

// afford bounds a value that is built from others, and all such values of a run together.
func (r *resolver) afford(s *scope, n ast.Node, size, more int) bool {
	r.valueBytes += more
	if size+more <= limit.Bytes && r.valueBytes <= limit.BuiltBytes {
		return true
	}
	r.valueBytes -= more
	r.errorf(s, n, diagcode.TooLarge, "this value is too large: one may take 64 MiB, and all together 256 MiB")
	return false
}

func (r *resolver) bracesText(s *scope, n *ast.Braces, t *model.Builtin) (string, bool) {
	switch kind := t.Kind; {
	case kind == ast.OID || kind == ast.RelativeOID:
		oid, ok := parse(r, s, func(d *parser.Deferred) (*ast.ObjectIdentifier, bool) { return d.ObjectIdentifier(n) })
		if !ok {
			return "", false
		}
		return r.arcs(s, oid, kind == ast.RelativeOID)
	case kind != ast.BitString && !kinds.IsQuoted(kind):
		r.mismatch(s, n, t)
		return "", false
	}
	items, ok := r.valueList(s, n, t, func(string) bool { return false })
	for _, item := range items {
		if item.Name.Text != "" {
			r.errorf(s, item, diagcode.Unexpected, "a comma must come between two values")
			ok = false
		}
	}
	if !ok {
		return "", false
	}
	if t.Kind == ast.BitString {
		return r.namedBits(s, n, items, t)
	}
	return r.characters(s, n, items, t.Kind)
}

func (r *resolver) realParts(s *scope, n *ast.Braces, base *model.Builtin) model.Value {
	t := r.preludeStructure("Real-Parts")
	items, ok := r.valueList(s, n, t, func(string) bool { return true })
	if !ok {
		return r.invalid(s, n)
	}
	var parts [3]string
	for i, c := range t.Components {
		if len(items) != len(parts) || (items[i].Name.Text != "" && items[i].Name.Text != c.Identifier) {
			r.errorf(s, n, diagcode.BadValue, "a REAL in braces is written { mantissa 5, base 10, exponent -1 }")
			return r.invalid(s, n)
		}
		parts[i], ok = r.integer(s, items[i].Value)
		if !ok {
			return r.invalid(s, n)
		}
	}
	v, err := scalar.RealOfParts(base, parts[0], parts[1], parts[2])
	if err != nil {
		r.badScalar(s, n, err)
		return r.invalid(s, n)
	}
	v.Loc = s.at(n)
	return v
}

func (r *resolver) namedBits(s *scope, n ast.Node, items []*ast.NamedValue, t *model.Builtin) (string, bool) {
	var positions []string
	for _, written := range items {
		ref, ok := written.Value.(*ast.Reference)
		if !ok {
			r.errorf(s, written, diagcode.BadValue, "a BIT STRING value in braces lists the names of bits")
			return "", false
		}
		item := t.Item(ref.Name.Text)
		if item == nil {
			r.noItem(s, ref.Name, t)
		}
		if item == nil || !r.settle(&item.Loc) || item.Number == "" {
			return "", false
		}
		positions = append(positions, item.Number)
	}
	bits, ok := scalar.SetBits(positions, min(limit.Bytes, limit.BuiltBytes-r.valueBytes))
	if !ok {
		return "", r.afford(s, n, limit.Bytes, 1)
	}
	return bits, r.afford(s, n, 0, len(bits))
}

// characters reads a tuple, a quadruple, or a list of those and of strings.
func (r *resolver) characters(s *scope, n ast.Node, items []*ast.NamedValue, kind ast.BuiltinKind) (string, bool) {
	if len(items) == 0 {
		r.errorf(s, n, diagcode.BadValue, `an empty string is written ""`)
		return "", false
	}
	if first, ok := items[0].Value.(*ast.Literal); ok && first.Kind == ast.NumberLiteral {
		return r.cell(s, n, items)
	}
	parts := make([]string, len(items))
	size := 0
	// As in a constraint, a string of the general types can stand among those of any type.
	anyString := *s
	anyString.inConstraint = true
	partKind := ast.UniversalString
	if kinds.IsString(kind) {
		partKind = convert.StringFamily(kind)
	}
	for i, item := range items {
		var ok bool
		parts[i], ok = r.evaluate(&anyString, item.Value, partKind, "for its characters")
		if !ok {
			return "", false
		}
		size += len(parts[i])
	}
	if !r.afford(s, n, 0, size) {
		return "", false
	}
	return strings.Join(parts, ""), true
}

func (r *resolver) cell(s *scope, n ast.Node, items []*ast.NamedValue) (string, bool) {
	bounds := map[int][]int{2: {8, 16}, 4: {128, 256, 256, 256}}[len(items)]
	character := 0
	for i, item := range items {
		number := -1
		if literal, ok := item.Value.(*ast.Literal); ok && literal.Kind == ast.NumberLiteral {
			number, _ = strconv.Atoi(literal.Text)
		}
		if bounds == nil || number < 0 || number >= bounds[i] {
			r.errorf(s, n, diagcode.BadValue,
				"a character is {column, row} up to {7, 15}, or {group, plane, row, cell} up to {127, 255, 255, 255}")
			return "", false
		}
		character = character*bounds[i] + number
	}
	return scalar.Character(rune(character)), true
}

func (r *resolver) containing(s *scope, n *ast.Containing, t model.Type, base *model.Builtin) model.Value {
	contents := r.contentsOf(s, t)
	if contents == nil {
		r.errorf(s, n, diagcode.BadValue,
			"a CONTAINING value needs a type with a CONTAINING constraint, and this %s has none", base.Kind)
		return r.invalid(s, n)
	}
	r.warnOfContaining(s, n)
	return &model.Containing{Loc: s.at(n), Value: r.value(s, n.Value, contents.Type), Contents: contents}
}

func (r *resolver) warnOfContaining(s *scope, n ast.Node) {
	r.warnf(s, n, diagcode.NoForm, "a CONTAINING value has no ASN.X form; it is kept in an annotation")
}

func (r *resolver) settleConstraints(t model.Type) {
	r.base(t)
	for c := model.Outermost(t); c != nil; c = model.Outermost(c.Type) {
		r.settleIfIdle(&c.Constraint.Loc)
	}
}

// contentsOf gives nil unless a string has a constraint that names a type.
func (r *resolver) contentsOf(s *scope, t model.Type) *model.Contents {
	if contents := s.place.ContentsOf(t, r.settleConstraints); contents != nil && contents.Type != nil {
		return contents
	}
	return nil
}
