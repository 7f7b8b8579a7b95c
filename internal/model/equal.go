package model

import (
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
)

// Key is the same for two values of one type just when they are the same abstract value.
// It reports false when a part is unknown.
func Key(v Node) (string, bool) {
	if text, ok := TextOf(v); ok {
		return text, true
	}
	return keyWithin(v)
}

// keyWithin is Key for a part of a value, where text needs quotes.
func keyWithin(v Node) (string, bool) {
	var b strings.Builder
	ok := writeKey(&b, v)
	return b.String(), ok
}

// Equal reports whether two values are known and the same.
func Equal(a, b Node) bool {
	x, isComposite := Final(a).(*Composite)
	if y, both := Final(b).(*Composite); isComposite && both && len(x.Fields) != len(y.Fields) {
		if _, isCollection := x.Type.(*Collection); isCollection {
			return false
		}
	}
	first, ok := Key(a)
	second, both := Key(b)
	return ok && both && first == second
}

// IsDefault reports whether the value is the DEFAULT of its component.
func (f NamedValue) IsDefault() bool {
	return f.Component.Default != nil && (f.Value == f.Component.Default || Equal(f.Value, f.Component.Default))
}

func writeKey(b *strings.Builder, n Node) bool {
	switch v := Final(n).(type) {
	case *Scalar:
		b.WriteString(strconv.Quote(v.Text))
		return true
	case *Encoding:
		return v.Guess != nil && writeKey(b, v.Guess)
	case *Containing:
		return v.String != nil && writeKey(b, v.String)
	case *OpenValue:
		b.WriteString(Describe(Base(v.Type)))
		return writeKey(b, v.Value)
	case *Composite:
		collection, isCollection := v.Type.(*Collection)
		var parts []string
		for _, f := range v.Fields {
			// To ask IsDefault here would double the work at each level of a recursive type.
			usual := f.Component.Default
			if usual != nil && f.Value == usual {
				continue
			}
			key, isKnown := keyWithin(f.Value)
			if !isKnown {
				return false
			}
			if usualKey, hasDefault := keyWithin(usual); hasDefault && key == usualKey {
				continue
			}
			if !isCollection {
				key = f.Component.Identifier + key
			}
			parts = append(parts, key)
		}
		if isCollection && collection.Kind == ast.Set {
			slices.Sort(parts)
		}
		b.WriteString("{" + strings.Join(parts, ",") + "}")
		return true
	}
	return false
}
