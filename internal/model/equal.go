package model

import (
	"fmt"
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
	return keying{}.of(v)
}

// keying says what tells values apart.
type keying struct {
	// isBinary adds what only binary rules show: that a REAL has the base 2, and the tags within an open type.
	isBinary bool
	// looksInside takes the value within a string for the string.
	looksInside bool
}

// of is Key for a part of a value, where text needs quotes.
func (k keying) of(v Node) (string, bool) {
	var b strings.Builder
	ok := k.write(&b, v)
	return b.String(), ok
}

// Equal reports whether two values are known and the same.
func Equal(a, b Node) bool {
	x, isComposite := Final(a).(*Composite)
	if y, both := Final(b).(*Composite); isComposite && both && differInLength(x, y) {
		return false
	}
	first, ok := Key(a)
	second, both := Key(b)
	return ok && both && first == second
}

func differInLength(a, b *Composite) bool {
	_, isCollection := a.Type.(*Collection)
	return isCollection && len(a.Fields) != len(b.Fields)
}

// IsDefault reports whether the value is the DEFAULT of its component.
func (f NamedValue) IsDefault() bool {
	return f.Component.Default != nil && (f.Value == f.Component.Default || Equal(f.Value, f.Component.Default))
}

// IsImplied reports whether binary rules leave the value out, because they would write it as they do its DEFAULT.
func (f NamedValue) IsImplied() bool {
	usual := f.Component.Default
	if usual == nil || f.Value == usual {
		return usual != nil
	}
	// The keys of a long list, or of a scalar in each of many messages, are seldom worth making.
	list, isComposite := Final(f.Value).(*Composite)
	if usualList, both := Final(usual).(*Composite); isComposite && both && differInLength(list, usualList) {
		return false
	}
	if text, isScalar := TextOf(f.Value); isScalar {
		if usualText, _ := TextOf(usual); text != usualText {
			return false
		}
	}
	for _, k := range []keying{{isBinary: true}, {isBinary: true, looksInside: true}} {
		key, isKnown := k.of(f.Value)
		if usualKey, areBoth := k.of(usual); isKnown && areBoth && key == usualKey {
			return true
		}
	}
	return false
}

func writeTags(b *strings.Builder, t Type) {
	for base := Base(t); base != nil && t != base; t = Inner(t) {
		if prefixed, isPrefixed := t.(*Prefixed); isPrefixed {
			if tag, isTag := prefixed.Prefix.(*Tag); isTag {
				fmt.Fprint(b, "[", tag.Class, tag.Number, tag.IsImplicit(), "]")
			}
		}
	}
}

func (k keying) write(b *strings.Builder, n Node) bool {
	switch v := Final(n).(type) {
	case *Scalar:
		b.WriteString(strconv.Quote(v.Text))
		if k.isBinary && v.Base == 2 && strings.ContainsAny(v.Text, "123456789") {
			b.WriteString("b")
		}
		return true
	case *Encoding:
		return v.Guess != nil && k.write(b, v.Guess)
	case *Containing:
		if k.looksInside {
			b.WriteString("in")
			return k.write(b, v.Value)
		}
		return v.String != nil && k.write(b, v.String)
	case *OpenValue:
		if k.isBinary {
			writeTags(b, v.Type)
		}
		b.WriteString(Describe(Base(v.Type)))
		return k.write(b, v.Value)
	case *Composite:
		collection, isCollection := v.Type.(*Collection)
		var parts []string
		for _, f := range v.Fields {
			// To ask IsDefault here would double the work at each level of a recursive type.
			usual := f.Component.Default
			if usual != nil && f.Value == usual {
				continue
			}
			key, isKnown := k.of(f.Value)
			if !isKnown {
				return false
			}
			if usualKey, hasDefault := k.of(usual); hasDefault && key == usualKey {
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
