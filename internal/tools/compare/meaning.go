package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
)

// This file tells whether a value of one side means the same as one of the other.

// Misreading is the first part of a value that a reader has got wrong.
type Misreading struct {
	// Path leads there from the value, in the names of the sender. It is empty or starts with "." or "[".
	Path string
	// Sent or Read is nil for a component that is absent.
	Sent, Read model.Value
	// SentName and ReadName are those of the rows, where one key now stands for another.
	SentName, ReadName string
}

// reading compares the values of a sender with those of a reader.
type reading struct {
	*Comparison
	sender Side
	rule   Rules
	// expected is the type that the reader has for the value.
	expected model.Type
	seesLoss bool
}

func (r reading) of(expected model.Type) reading {
	r.expected = expected
	return r
}

// Misread gives nil if a reader has got all of a value that it can know of.
func (c *Comparison) Misread(sender Side, rule Rules, expected model.Type, sent, read model.Value) *Misreading {
	return reading{Comparison: c, sender: sender, rule: rule, expected: expected}.value(sent, read)
}

// Lost is Misread for PER that also finds a component of the root which the reader lacks, and has taken for padding.
func (c *Comparison) Lost(sender Side, expected model.Type, sent, read model.Value) *Misreading {
	return reading{Comparison: c, sender: sender, rule: PER, expected: expected, seesLoss: true}.value(sent, read)
}

// haveOneValue takes a value of the old side and one of the new.
func (c *Comparison) haveOneValue(before, after model.Node, rule Rules) bool {
	first, isKnown := model.Final(before).(model.Value)
	second, isOtherKnown := model.Final(after).(model.Value)
	if !isKnown || !isOtherKnown {
		return true
	}
	return c.Misread(Old, rule, nil, first, second) == nil && c.Misread(New, rule, nil, second, first) == nil
}

func (r reading) value(sent, read model.Value) *Misreading {
	wrong := &Misreading{Sent: sent, Read: read}
	if sent == nil || read == nil {
		return unless(sent == read, wrong)
	}
	switch own := model.Final(sent).(type) {
	case *model.Scalar:
		return r.scalar(own, read, wrong)
	case *model.Composite:
		return r.composite(own, read, wrong)
	case *model.OpenValue:
		return r.open(own, read, wrong)
	case *model.Containing:
		switch other := model.Final(read).(type) {
		case *model.Containing:
			return r.of(cmp.Or(other.Contents, new(model.Contents)).Type).value(own.Value, other.Value)
		case *model.Scalar:
			return unless(own.String == nil || own.String.Text == other.Text, wrong)
		}
		return wrong
	}
	return nil
}

func unless(isRight bool, wrong *Misreading) *Misreading {
	if isRight {
		return nil
	}
	return wrong
}

// unwrapped takes values of two families, of which one may be a structure around nothing but the other.
func (r reading) unwrapped(sent, read model.Value, wrong *Misreading) *Misreading {
	within := func(v model.Value) model.Value {
		holder, isComposite := model.Final(v).(*model.Composite)
		if !isComposite || len(holder.Fields) != 1 || familyOf(holder.Type).form == listForm {
			return nil
		}
		if !model.IsChoice(holder.Type) && len(model.StructureOf(holder.Type).Members()) > 1 {
			return nil
		}
		return holder.Fields[0].Value
	}
	isRight := (within(sent) != nil && r.value(within(sent), read) == nil) ||
		(within(read) != nil && r.value(sent, within(read)) == nil)
	return unless(isRight, wrong)
}

func (r reading) open(sent *model.OpenValue, read model.Value, wrong *Misreading) *Misreading {
	switch other := model.Final(read).(type) {
	case *model.Encoding:
		return nil
	case *model.OpenValue:
		if names, areCrossed := r.crossed[oriented(r.sender, sent.Type, other.Type)]; areCrossed {
			wrong.SentName = names[r.sender]
			wrong.ReadName = names[r.sender.Other()]
			return wrong
		}
		return r.of(other.Type).value(sent.Value, other.Value)
	}
	return wrong
}

// isReserved reports whether a value is an empty SEQUENCE of the old side. What has taken its place is no misreading.
func (r reading) isReserved(sent, read model.Value) bool {
	before, isComposite := model.Final(oriented(r.sender, sent, read)[Old]).(*model.Composite)
	return isComposite && isEmptySequence(before.Type) && before.Fields == nil
}

func (r reading) scalar(sent *model.Scalar, read model.Value, wrong *Misreading) *Misreading {
	other, isScalar := model.Final(read).(*model.Scalar)
	if contained, isContaining := model.Final(read).(*model.Containing); isContaining {
		other = cmp.Or(contained.String, sent)
		isScalar = true
	}
	if _, isUnknown := read.(*model.Unrecognized); isUnknown {
		return unless(!r.knows(sent), wrong)
	}
	switch {
	case !isScalar || familyOf(sent.Type) != familyOf(other.Type):
		if r.isReserved(sent, read) {
			return nil
		}
		return r.unwrapped(sent, read, wrong)
	case sent.Type.Kind == ast.Enumerated:
		m := r.match(oriented[model.Type](r.sender, sent.Type, other.Type), r.rule)
		return unless(r.isPartner(m, sent.Text, other.Text), wrong)
	case sent.Type.Kind == ast.BitString && (sent.Type.Items != nil || other.Type.Items != nil):
		if strings.TrimRight(sent.Text, "0") != strings.TrimRight(other.Text, "0") {
			return wrong
		}
	case sent.Text != other.Text:
		return wrong
	}
	return renumbered(sent, other, wrong)
}

// knows reports whether the reader has an item, although it has signalled an unknown one.
func (r reading) knows(item *model.Scalar) bool {
	own, isBuiltin := model.Base(r.expected).(*model.Builtin)
	if !isBuiltin || own.Kind != ast.Enumerated || item.Type.Kind != ast.Enumerated {
		return true
	}
	_, partner := r.match(oriented[model.Type](r.sender, item.Type, own), r.rule).find(r.sender, item.Text)
	return partner != nil
}

func (r reading) isPartner(m *matching, sent, read string) bool {
	own, partner := m.find(r.sender, sent)
	return partner != nil && partner.name == read && m.reservationOf(oriented(r.sender, own, partner)) != undone
}

// renumbered finds a named number or bit in a value that the reader has under another number.
func renumbered(sent, read *model.Scalar, wrong *Misreading) *Misreading {
	for _, item := range sent.Type.Items {
		other := read.Type.Item(item.Identifier)
		if other == nil || other.Number == item.Number || isReservedName(item.Identifier) {
			continue
		}
		isMeant := sent.Text == item.Number
		if sent.Type.Kind == ast.BitString {
			bits, fits := scalar.SetBits([]string{item.Number}, len(sent.Text))
			isMeant = fits && len(bits) <= len(sent.Text) && sent.Text[len(bits)-1] == '1'
		}
		if isMeant {
			return wrong
		}
	}
	return nil
}

func (r reading) composite(sent *model.Composite, read model.Value, wrong *Misreading) *Misreading {
	other, isComposite := model.Final(read).(*model.Composite)
	switch {
	case r.isReserved(sent, read):
		return nil
	case !isComposite || familyOf(sent.Type) != familyOf(other.Type):
		return r.unwrapped(sent, read, wrong)
	case familyOf(sent.Type).form == listForm:
		return r.list(sent, other, wrong)
	}
	m := r.match(oriented(r.sender, sent.Type, other.Type), r.rule)
	if model.IsChoice(sent.Type) {
		return r.choice(m, sent.Fields[0], other.Fields[0], wrong)
	}
	given, got := fieldsOf(sent), fieldsOf(other)
	for _, own := range m.rosters[r.sender].entries {
		partner := m.partners[r.sender][own.index]
		switch {
		case partner == nil && r.seesLoss && given[own.name] != nil && own.addition == 0:
			if !r.takesNoBits(r.sender, own.component.Type) || own.mayBeAbsent() {
				return &Misreading{Path: "." + own.name, Sent: given[own.name]}
			}
		case partner == nil:
		case m.reservationOf(oriented(r.sender, own, partner)) == undone && given[own.name] != nil:
			return wrong
		default:
			meant := cmp.Or(given[own.name], own.component.Default)
			taken := cmp.Or(got[partner.name], partner.component.Default)
			if inner := r.of(partner.component.Type).value(meant, taken); inner != nil {
				inner.Path = "." + own.name + inner.Path
				return inner
			}
		}
	}
	for e := range m.lone(r.sender.Other()) {
		isFree := r.rule == PER && !e.mayBeAbsent() && r.takesNoBits(r.sender.Other(), e.component.Type)
		if got[e.name] != nil && !isFree {
			return &Misreading{Path: "." + e.name, Read: got[e.name]}
		}
	}
	return nil
}

func fieldsOf(v *model.Composite) map[string]model.Value {
	fields := make(map[string]model.Value, len(v.Fields))
	for _, f := range v.Fields {
		fields[f.Component.Identifier] = f.Value
	}
	return fields
}

func areEqual(a, b model.NamedValue) bool { return model.Equal(a.Value, b.Value) }

func (r reading) list(sent, read *model.Composite, wrong *Misreading) *Misreading {
	if len(sent.Fields) != len(read.Fields) {
		return wrong
	}
	if sent.Type.(*model.Collection).Kind == ast.Set && !slices.EqualFunc(sent.Fields, read.Fields, areEqual) &&
		model.Equal(sent, read) {
		return nil // they are the same items in another order
	}
	for i, f := range sent.Fields {
		if inner := r.of(read.Fields[i].Component.Type).value(f.Value, read.Fields[i].Value); inner != nil {
			inner.Path = fmt.Sprintf("[%d]%s", i+1, inner.Path)
			return inner
		}
	}
	return nil
}

func (r reading) choice(m *matching, sent, read model.NamedValue, wrong *Misreading) *Misreading {
	own, partner := m.find(r.sender, sent.Component.Identifier)
	switch {
	case partner == nil:
		return unless(read.Component == model.UnknownComponent, wrong)
	case !r.isPartner(m, own.name, read.Component.Identifier):
		return wrong
	case m.reservationOf(oriented(r.sender, own, partner)) == spareTaken:
		return nil
	}
	inner := r.of(read.Component.Type).value(sent.Value, read.Value)
	if inner != nil {
		inner.Path = "." + own.name + inner.Path
	}
	return inner
}
