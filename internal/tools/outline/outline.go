// Package outline gives a specification with all its references followed: each part with its tags, its bounds and the
// parts within it. The tree, the table, the JSON and the search of the command show are views of it.
//
// An outline is a graph that is worked out as it is read. Types that have the same parts share one Inside, by which a
// view knows recursion and repetition.
package outline

import (
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/comments"
)

// Outline makes parts. It is not safe for concurrent use.
type Outline struct {
	account  *subtype.Checker
	comments map[*source.File]comments.Index
	insides  map[insideKey]*Inside
}

// New makes an Outline.
func New() *Outline {
	return &Outline{subtype.NewChecker(), map[*source.File]comments.Index{}, map[insideKey]*Inside{}}
}

// IsSpoiled reports whether the constraints on parts were too many, so that some parts have those of others.
func (o *Outline) IsSpoiled() bool { return o.account.HasGivenUpNarrowing() }

// Role is what a part is to the one around it.
type Role uint8

// The roles.
const (
	Whole Role = iota
	// Member is a component or an alternative.
	Member
	Item
	// Contents is what a string contains.
	Contents
	// Row is one of the types of an open type, or an object of a set.
	Row
	// Setting is a field of an object or of a class.
	Setting
)

// Presence says whether a part is in a message. A row has the word of its field "presence".
type Presence string

// The words for members. Absent is for one that a constraint rules out.
const (
	Mandatory   Presence = "mandatory"
	Optional    Presence = "optional"
	ByDefault   Presence = "default"
	Alternative Presence = "alternative"
	Absent      Presence = "absent"
)

// Part is a definition, or anything within one.
type Part struct {
	// Name is its step in a path. No other part of its Inside has it.
	Name string
	Role Role
	At   model.Loc
	// Type is nil for an object, an object set and a class, and for a field that holds one of them or any type.
	Type *Type
	// Tags has those that the part has in a message, automatic ones too.
	Tags     *subtype.Tags
	Presence Presence
	// Value is that of a constant or a setting, or the DEFAULT of a component.
	Value model.Value

	// Definition is nil but for the Whole of an assignment, Member but for a member, and Object but for an object and
	// the row of a table.
	Definition *model.Definition
	Member     *model.Member
	Object     *Object

	outline *Outline
	// inside is that of a part that has no Type.
	inside *Inside
	// extent is the notation that comments can stand beside.
	extent model.Loc
}

// Of gives the whole of a *model.Definition or of a top-level *model.Component.
func (o *Outline) Of(name string, n model.Node) *Part {
	p := &Part{Name: name, At: n.Where(), outline: o}
	switch n := n.(type) {
	case *model.Component:
		p.setType(n.Type)
		p.extent = extentOf(n)
	case *model.Definition:
		p.Definition = n
		if n.Syntax != nil && !n.Module.Basic && n.File != nil {
			p.extent = n.File.At(n.Syntax)
		}
		p.hold(n.Kind, &model.Ref{Loc: n.Loc, Def: n}, n.Governor)
		if written, isValue := n.Body.(model.Value); isValue && p.Value != nil {
			p.Value = written
		}
	}
	return p
}

func extentOf(c *model.Component) model.Loc {
	if c.Module == nil || c.Module.Basic || c.File == nil {
		return model.Loc{}
	}
	return c.File.At(c.Syntax)
}

func (p *Part) setType(t model.Type) {
	p.Type = &Type{Model: t, Base: model.Base(t), outline: p.outline}
	p.Tags = p.outline.account.Tags(t)
}

// hold makes a part stand for something of any kind.
func (p *Part) hold(kind model.Kind, n, governor model.Node) {
	switch kind {
	case model.ValueKind:
		p.Value, _ = n.(model.Value)
		if t, isTyped := governor.(model.Type); isTyped {
			p.setType(t)
		}
	case model.ObjectSetKind:
		p.inside = p.outline.insideOfSet(n)
	case model.ObjectKind:
		if object, isKnown := model.Final(n).(*model.Object); isKnown {
			p.Object = p.outline.objectOf(object, subtype.UniqueColumns(object.Class))
			p.inside = p.outline.insideOfObject(object)
		}
	case model.ClassKind:
		if class, isKnown := model.Final(n).(*model.Class); isKnown {
			p.inside = p.outline.insideOfClass(class)
		}
	default:
		if t, isType := n.(model.Type); isType {
			p.setType(t)
		}
	}
}

// Inside gives nil for a part that has no others within it, and for a value.
func (p *Part) Inside() *Inside {
	isValue := p.Value != nil && p.Role != Member
	if p.Type == nil || isValue {
		return p.inside
	}
	return p.Type.Inside()
}

// Comments gives, each on one line, what is written before a part and what is written beside it. That is not what
// stands among the parts within it.
func (p *Part) Comments() (before, beside string) {
	file := p.extent.File
	if file == nil {
		return "", ""
	}
	if _, isKnown := p.outline.comments[file]; !isKnown {
		p.outline.comments[file] = comments.Of(file.Text)
	}
	var early, late []string
	within := p.innerSpan()
	for _, comment := range p.outline.comments[file].Around(p.extent.Span) {
		if comment.End <= p.extent.Start {
			early = append(early, strings.Fields(comment.Text)...)
		} else if comment.Start < within.Start || comment.Start >= within.End {
			late = append(late, strings.Fields(comment.Text)...)
		}
	}
	return strings.Join(early, " "), strings.Join(late, " ")
}

// innerSpan goes from the end of the line of the first brace, if nothing else follows that, to the last brace.
func (p *Part) innerSpan() (within ast.Span) {
	text := p.extent.Written()
	first, last := strings.Index(text, "{"), strings.LastIndex(text, "}")
	if first < 0 {
		return within
	}
	line, _, _ := strings.Cut(text[first+1:], "\n")
	if strings.HasPrefix(strings.TrimSpace(line), "--") {
		first += len(line)
	}
	return ast.Span{Start: p.extent.Start + int32(first), End: p.extent.Start + int32(last)}
}
