package compare

import (
	"iter"
	"math/bits"
	"slices"
	"strings"
)

// Side is one of the two releases.
type Side int

// The sides.
const (
	Old Side = iota
	New
)

// Sides lists both.
var Sides = Pair[Side]{Old, New}

// Other is the side that is not this one.
func (s Side) Other() Side { return Old + New - s }

func (s Side) String() string { return [...]string{"old", "new"}[s] }

// Pair has something for each Side.
type Pair[T any] [2]T

// each gives what a function makes of either side.
func each[T any](of func(Side) T) Pair[T] { return Pair[T]{of(Old), of(New)} }

// oriented puts the thing of one side, and that of the other, in their places.
func oriented[T any](side Side, own, other T) (pair Pair[T]) {
	pair[side] = own
	pair[side.Other()] = other
	return pair
}

// Rules is a set of encoding rules.
type Rules uint8

// The rules. PER stands for both of its variants.
const (
	BER Rules = 1 << iota
	PER
	RXER

	allRules = BER | PER | RXER
)

// RulesNames has the name of each, in their order.
var RulesNames = []string{"ber", "per", "rxer"}

// RulesNamed gives 0 for a word that is not among the RulesNames.
func RulesNamed(name string) Rules {
	if index := slices.Index(RulesNames, name); index >= 0 {
		return 1 << index
	}
	return 0
}

// Each yields the members of the set.
func (r Rules) Each() iter.Seq[Rules] {
	return func(yield func(Rules) bool) {
		for rule := BER; rule <= RXER; rule <<= 1 {
			if r&rule != 0 && !yield(rule) {
				return
			}
		}
	}
}

// index is that of the first member of the set.
func (r Rules) index() int { return bits.TrailingZeros8(uint8(r)) }

func (r Rules) first() Rules { return 1 << r.index() }

func (r Rules) String() string {
	var names []string
	for rule := range r.Each() {
		names = append(names, RulesNames[rule.index()])
	}
	return listed(names)
}

// listed joins words as a sentence does, and counts those after the first few.
func listed(words []string) string {
	const most = 6
	if len(words) > most {
		words = append(slices.Clone(words[:most-1]), "others")
	}
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " and " + words[last]
}

// Breaks has, for the readers of each side, the rules under which they refuse or misread a message of the other.
type Breaks Pair[Rules]

func forBoth(rules Rules) Breaks { return Breaks{rules, rules} }

func forReaders(side Side, rules Rules) Breaks { return Breaks(oriented(side, rules, 0)) }

func (b Breaks) or(other Breaks) Breaks { return Breaks{b[Old] | other[Old], b[New] | other[New]} }

// Rules gives those that break for anyone.
func (b Breaks) Rules() Rules { return b[Old] | b[New] }

// String gives them as in "ber for old readers, and per for old and new readers".
func (b Breaks) String() string {
	var parts []string
	add := func(rules Rules, readers string) {
		if rules != 0 {
			parts = append(parts, rules.String()+" for "+readers+" readers")
		}
	}
	add(b[Old]&b[New], "old and new")
	add(b[Old]&^b[New], "old")
	add(b[New]&^b[Old], "new")
	return strings.Join(parts, ", and ")
}

// view has, for each of the rules that a part may be encoded in, those of the messages in which it is. They differ
// within a string that has rules of its own.
type view [3]Rules

func viewOf(rules Rules) view { return view{rules & BER, rules & PER, rules & RXER} }

// inner gives the rules that the part is encoded in.
func (v view) inner() (rules Rules) {
	for rule := range allRules.Each() {
		if v[rule.index()] != 0 {
			rules |= rule
		}
	}
	return rules
}

// outer gives the rules of the messages in which the part has some rules.
func (v view) outer(inner Rules) (rules Rules) {
	for rule := range inner.Each() {
		rules |= v[rule.index()]
	}
	return rules
}

func (v view) only(inner Rules) (rest view) {
	for rule := range inner.Each() {
		rest[rule.index()] = v[rule.index()]
	}
	return rest
}
