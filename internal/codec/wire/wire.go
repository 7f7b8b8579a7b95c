// Package wire has what all binary encoding rules share: the form of a codec, of its remarks, and of its limits.
package wire

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// Codec is a set of encoding rules. It keeps a plan for each type, and is not safe for concurrent use.
type Codec interface {
	// Decode reads one value from the start of the input. It leaves each open type as a model.Encoding, and does not
	// check constraints.
	Decode(m *Message, t model.Type, in Input) Decoded
	// Encode writes a value that has no CONTAINING in it, and nothing that came in other rules.
	Encode(t model.Type, v model.Value, from Position) Encoded
}

// Bits is a string of bits, with zeros after it up to a whole octet.
type Bits struct {
	Octets []byte
	Length int
}

// Whole gives all the bits of some octets.
func Whole(octets []byte) Bits { return Bits{octets, 8 * len(octets)} }

// Position is where a value stands in its message.
type Position struct {
	Path  *subtype.Path
	Depth int
}

// Input is a message, or a string or an open type within one.
type Input struct {
	Bits
	Position
	// Start counts the bits of the message before it.
	Start int
}

// Outcome is what a codec has to say.
type Outcome struct {
	// Fault is nil unless the codec has given up.
	Fault *Remark
	// Warnings has the first of each kind.
	Warnings []Remark
}

// Decoded is a value that has been read.
type Decoded struct {
	Outcome
	Value model.Value
	// Used counts the bits that it takes, with those that pad it.
	Used int
}

// Encoded is a value that has been written.
type Encoded struct {
	Outcome
	Bits
}

// Remark is a finding about a part of a message.
type Remark struct {
	Code       diag.Code
	At         model.Loc
	Path, Text string
	// Kind is the same for remarks that differ only in their details, and Count says how many of them there are.
	Kind  string
	Count int
}

// IsLimit reports whether the remark is about a limit of ours, and so says nothing of the bytes.
func (r *Remark) IsLimit() bool { return strings.HasPrefix(string(r.Code), "limit/") }

// At locates bits of a message.
func At(start, end int) model.Loc {
	return model.Loc{Span: ast.Span{Start: int32(start), End: int32(end)}}
}

// IsKnown reports whether a base type has all its parts, as one does not that lacks a module or has a fault.
func IsKnown(base model.Type) bool {
	if _, isInstance := base.(*model.InstanceOf); isInstance && model.StructureOf(base) == nil {
		return false
	}
	if s, isStructure := base.(*model.Structure); isStructure {
		return !slices.ContainsFunc(s.Components, func(c *model.Component) bool {
			return c.Syntax.ComponentsOf && !isKnownStructure(c.Included)
		})
	}
	return base != nil
}

func isKnownStructure(s *model.Structure) bool { return s != nil && IsKnown(s) }

// UnknownType is why a value of a type that is not known cannot be read or written.
const UnknownType = "its type is in a module that was not found, or was left out of the schema for a fault"

// StructureOf is the SEQUENCE, SET or CHOICE that the values of a base type are encoded as, or nil.
func StructureOf(base model.Type) *model.Structure {
	s := model.StructureOf(base)
	if s != nil && s.Special == model.ExternalValue {
		return s.Counterpart
	}
	return s
}

// LacksMember finds a member that the fields of a SEQUENCE or a SET need, or gives nil. An addition is needed only by
// the rest of its group, since the sender may have an earlier version.
func LacksMember(s *model.Structure, isPresent func(position int) bool) *model.Component {
	members := s.Members()
	for i, m := range members {
		if m.MayBeAbsent() || isPresent(i) {
			continue
		}
		if m.Addition == 0 {
			return m.Component
		}
		for _, step := range []int{-1, 1} {
			for j := i + step; j >= 0 && j < len(members) && members[j].Addition == m.Addition; j += step {
				if isPresent(j) {
					return m.Component
				}
			}
		}
	}
	return nil
}

// SortFields puts fields into the order of their type. Unknown ones come after the additions, in the order they had.
func SortFields(s *model.Structure, fields []model.NamedValue) {
	members := s.Members()
	insertion := slices.IndexFunc(members, func(m model.Member) bool { return m.Final })
	if insertion < 0 {
		insertion = len(members)
	}
	rank := func(f model.NamedValue) int {
		if position := s.PositionOf(f.Component, 0); position >= 0 {
			return 2*position + 1
		}
		return 2 * insertion
	}
	slices.SortStableFunc(fields, func(a, b model.NamedValue) int { return rank(a) - rank(b) })
}

// TypeOf is the type that a referenced value was assigned with, and otherwise its base type.
func TypeOf(v model.Value, base model.Type) model.Type {
	if ref, isReference := v.(*model.Ref); isReference {
		if governor, isType := ref.Def.Governor.(model.Type); isType && !model.IsOpen(model.Base(governor)) {
			return governor
		}
	}
	return base
}
