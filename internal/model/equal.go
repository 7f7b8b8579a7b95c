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

// Equal reports whether two values are known and the same. The first may be far larger than the second.
func Equal(a, b Node) bool {
	first, isScalar := TextOf(a)
	second, isOtherScalar := TextOf(b)
	if isScalar || isOtherScalar {
		return isScalar && isOtherScalar && first == second
	}
	return keying{}.areSame(a, b)
}

// IsDefault reports whether the value is the DEFAULT of its component.
func (f NamedValue) IsDefault() bool {
	return f.Component.Default != nil && (f.Value == f.Component.Default || Equal(f.Value, f.Component.Default))
}

// IsImplied reports whether binary rules leave the value out, because they would write it as they do its DEFAULT.
func (f NamedValue) IsImplied() bool {
	usual := f.Component.Default
	if usual == nil {
		return false
	}
	if f.Value == usual {
		return true
	}
	if _, isScalar := TextOf(f.Value); isScalar && !Equal(f.Value, usual) {
		return false
	}
	byOctets := keying{isBinary: true}
	byContents := keying{isBinary: true, looksInside: true}
	return byOctets.areSame(f.Value, usual) || byContents.areSame(f.Value, usual)
}

// keying says what tells values apart.
type keying struct {
	// isBinary adds what only binary rules show: that a REAL has the base 2, and the tags within an open type.
	isBinary bool
	// looksInside takes the value within a string for the string.
	looksInside bool
	// longest, unless it is 0, gives up on a key that grows longer.
	longest int
	// within lists the components whose DEFAULT is being keyed, since that may have a value for them again.
	within []*Component
}

func (k keying) areSame(a, b Node) bool {
	x, isComposite := Final(a).(*Composite)
	if y, both := Final(b).(*Composite); isComposite && both && len(x.Fields) != len(y.Fields) {
		if _, isCollection := x.Type.(*Collection); isCollection {
			return false
		}
	}
	wanted, isKnown := k.of(b)
	if !isKnown {
		return false
	}
	k.longest = len(wanted)
	key, isKnown := k.of(a)
	return isKnown && key == wanted
}

// of is Key for a part of a value, where text needs quotes.
func (k keying) of(v Node) (string, bool) {
	var b strings.Builder
	ok := k.write(&b, v)
	return b.String(), ok
}

func (k keying) exceeds(length int) bool { return k.longest > 0 && length > k.longest }

// ofField gives an empty key for a field that has its DEFAULT. To ask IsDefault here would double the work at each
// level of a recursive type.
func (k keying) ofField(f NamedValue) (key string, isKnown bool) {
	usual := f.Component.Default
	if usual == nil || slices.Contains(k.within, f.Component) {
		return k.of(f.Value)
	}
	if f.Value == usual {
		return "", true
	}
	unbounded := k
	unbounded.longest = 0
	unbounded.within = append(slices.Clip(k.within), f.Component)
	usualKey, hasKey := unbounded.of(usual)
	// A field that has its DEFAULT adds nothing to the key, however long that DEFAULT is.
	if k.exceeds(len(usualKey)) {
		k.longest = len(usualKey)
	}
	key, isKnown = k.of(f.Value)
	if isKnown && hasKey && key == usualKey {
		return "", true
	}
	return key, isKnown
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
		if k.exceeds(len(v.Text)) {
			return false
		}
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
		return k.writeFields(b, v)
	}
	return false
}

func (k keying) writeFields(b *strings.Builder, v *Composite) bool {
	collection, isCollection := v.Type.(*Collection)
	var parts []string
	length := 0
	for _, f := range v.Fields {
		key, isKnown := k.ofField(f)
		length += len(key)
		switch {
		case !isKnown || k.exceeds(length):
			return false
		case key == "":
		case isCollection:
			parts = append(parts, key)
		default:
			parts = append(parts, f.Component.Identifier+key)
		}
	}
	if isCollection && collection.Kind == ast.Set {
		slices.Sort(parts)
	}
	b.WriteString("{" + strings.Join(parts, ",") + "}")
	return true
}
