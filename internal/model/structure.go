package model

import (
	"strings"
	"sync"

	"github.com/asnx/asnx/ast"
)

// Structure is a SEQUENCE, SET or CHOICE.
type Structure struct {
	Loc
	Kind       ast.StructureKind
	Special    Special
	Union      bool
	Insertions ast.RXERKind // 0 when there is no insertion instruction
	Components []*Component // as written
	Extension  *Extension
	Precedence []*Component
	Module     *Module
	// PathHeads lists the components that the @ paths without dots within it start with.
	PathHeads []*Component
	// RepeatsHead is set if a type between it and such a path has a component of the same name.
	RepeatsHead bool
	// Counterpart is the other form of an EXTERNAL.
	Counterpart *Structure

	flat *flattened
	once sync.Once
}

// Special marks the structures that some rules encode in a way of their own.
type Special uint8

// The special structures.
const (
	Ordinary Special = iota
	QName
	Markup
	ExternalValue    // EXTERNAL as X.680 writes its values
	ExternalTransfer // EXTERNAL as X.690 and RXER encode it
	InstanceParts    // the SEQUENCE of an INSTANCE OF
)

// SpecialOf tells whether a base type is a special structure.
func SpecialOf(base Type) Special {
	if s, ok := base.(*Structure); ok {
		return s.Special
	}
	return Ordinary
}

// Extensible reports whether the type is so, explicitly or by default.
func (s *Structure) Extensible() bool { return s.Extension != nil || s.Module.ExtensibilityImplied }

// Form is how a component appears in XML.
type Form uint8

// The forms.
const (
	Element Form = iota
	Attribute
	Group
	SimpleContent
	UnionMember
	ListItem
)

// String gives the name of the ASN.X element for a component of this form.
func (f Form) String() string {
	return [...]string{"element", "attribute", "group", "simpleContent", "member", "item"}[f]
}

// Component is a NamedType, or a COMPONENTS OF.
type Component struct {
	Loc        // of its name
	Syntax     *ast.Component
	Identifier string // empty in "SEQUENCE OF Type"
	Name       ExpandedName
	Type       Type
	Default    Value
	Reference  *ExternalName
	Included   *Structure // what COMPONENTS OF stands for; nil when that is unknown
	Module     *Module

	Form             Form
	TypeAsVersion    bool
	VersionIndicator bool
}

// MayBeAbsent reports whether the component is OPTIONAL or has a DEFAULT.
func (c *Component) MayBeAbsent() bool { return c.Syntax.Optional || c.Syntax.Default != nil }

// Encoded is the component whose type RXER encodes for this one (RFC 4910 section 6.2.1).
func (c *Component) Encoded() *Component {
	if c.Reference != nil && c.Reference.Component != nil {
		return c.Reference.Component
	}
	return c
}

// Label is the identifier, or the name of an item that has none.
func (c *Component) Label() string {
	if c.Identifier == "" {
		return c.Name.Local
	}
	return c.Identifier
}

// Member is a component of a structure after the COMPONENTS OF transformation.
type Member struct {
	*Component
	// Via is the entry of the structure itself: the component, or the COMPONENTS OF that brings it.
	Via *Component
	// Addition numbers the extension addition that holds the component, from 1. It is 0 in the root.
	Addition int
	// Final is set in the root components after the additions.
	Final bool
}

// Flatten lists the members anew. Members keeps the list, at the price of memory.
func (s *Structure) Flatten() []Member {
	members := make([]Member, 0, len(s.Components))
	addition := 0
	for i, c := range s.Components {
		isAddition := s.hasAdditionAt(i)
		first := i == 0 || s.Components[i-1].Syntax.Group != c.Syntax.Group
		c.expand(func(included *Component) {
			m := Member{Component: included, Via: c, Final: s.Extension != nil && i >= s.Extension.End}
			if isAddition {
				if first || c.Syntax.Group == nil {
					addition++
				}
				m.Addition = addition
				first = false
			}
			members = append(members, m)
		})
	}
	return members
}

// hasAdditionAt takes an index of its Components.
func (s *Structure) hasAdditionAt(i int) bool {
	return s.Extension != nil && i >= s.Extension.First && i < s.Extension.End
}

func (c *Component) expand(visit func(*Component)) {
	if !c.Syntax.ComponentsOf {
		visit(c)
	} else if s := c.Included; s != nil {
		for i, inner := range s.Components {
			if !s.hasAdditionAt(i) {
				inner.expand(visit)
			}
		}
	}
}

// LacksMembers reports whether a COMPONENTS OF takes from a type that is not at hand.
func (s *Structure) LacksMembers() bool { return s.lacksMembers(false) }

// lacksMembers looks only at the root of a type that is included.
func (s *Structure) lacksMembers(isIncluded bool) bool {
	for i, c := range s.Components {
		isLeftOut := isIncluded && s.hasAdditionAt(i)
		if c.Syntax.ComponentsOf && !isLeftOut && (c.Included == nil || c.Included.lacksMembers(true)) {
			return true
		}
	}
	return false
}

type flattened struct {
	members      []Member
	byIdentifier map[string]int
	byName       map[memberName]int
}

type memberName struct {
	ExpandedName
	attribute bool
}

func (s *Structure) flattened() *flattened {
	s.once.Do(func() {
		f := &flattened{members: s.Flatten()}
		if len(f.members) > shortList {
			f.byIdentifier = map[string]int{}
			f.byName = map[memberName]int{}
			for i := len(f.members) - 1; i >= 0; i-- {
				m := f.members[i]
				f.byIdentifier[m.Identifier] = i
				f.byName[memberName{m.Name, m.Form == Attribute}] = i
			}
		}
		s.flat = f
	})
	return s.flat
}

// Members lists the components after the COMPONENTS OF transformation.
func (s *Structure) Members() []Member { return s.flattened().members }

// Index finds a member by its identifier. It gives -1 for none.
func (s *Structure) Index(identifier string) int {
	f := s.flattened()
	respelled := strings.Contains(identifier, "_")
	if i, ok := f.byIdentifier[identifier]; ok {
		return i
	}
	if f.byIdentifier == nil || respelled {
		for i, m := range f.members {
			if m.Identifier == identifier || (respelled && m.Written() == identifier) {
				return i
			}
		}
	}
	return -1
}

// IndexNamed finds a member by its expanded name. It gives -1 for none.
func (s *Structure) IndexNamed(name ExpandedName, attribute bool) int {
	f := s.flattened()
	if i, ok := f.byName[memberName{name, attribute}]; ok {
		return i
	}
	if f.byName == nil {
		for i, m := range f.members {
			if m.Name == name && (m.Form == Attribute) == attribute {
				return i
			}
		}
	}
	return -1
}

// PositionOf is the index of the member that a component is or, if it is of a like type, stands for. It is -1 for none.
// The search starts at a likely index.
func (s *Structure) PositionOf(c *Component, likely int) int {
	members := s.Members()
	for i := likely; i < min(likely+shortList, len(members)); i++ {
		if members[i].Component == c {
			return i
		}
	}
	if c == UnknownComponent {
		return -1
	}
	return s.Index(c.Identifier)
}

// Component finds a member by its identifier, or gives nil.
func (s *Structure) Component(identifier string) *Component {
	if i := s.Index(identifier); i >= 0 {
		return s.Members()[i].Component
	}
	return nil
}

// Find finds a member by the name that ASN.1 or ASN.X refers to it with. It gives -1 for none.
func (s *Structure) Find(name ast.ComponentName) int {
	if e := name.Expanded; e != nil {
		return s.IndexNamed(ExpandedName{Space: e.Namespace, Local: name.Text}, e.Attribute)
	}
	return s.Index(name.Text)
}
