package rxer

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/contentmodel"
	"github.com/asnx/asnx/internal/model/subtype"
)

// content is one element while its attributes, children and text are being taken.
type content struct {
	*decoder
	e    *xmltree.Node
	next *xmltree.Node // the first child element not yet taken
	used []bool        // of the attributes

	// holder is the type whose components are being taken: that of the element, or of a group within it.
	holder  model.Type
	grammar *contentmodel.Grammar
	// forced holds the productions that the element's attributes require.
	forced     map[*contentmodel.Symbol]*contentmodel.Production
	textTaken  bool
	extensible bool // unknown attributes are accepted (RFC 4911 section 25.1.4)

	lastUnknown xmltree.Name
}

func nameOf(n xmltree.Name) model.ExpandedName {
	return model.ExpandedName{Space: n.Space, Local: n.Local}
}

// take marks an attribute as used and gives it, or nil.
func (c *content) take(name model.ExpandedName) *xmltree.Attr {
	for i := range c.e.Attrs {
		if nameOf(c.e.Attrs[i].Name) == name {
			c.used[i] = true
			return &c.e.Attrs[i]
		}
	}
	return nil
}

// combining reads a value of a type with components by its grammar (RFC 4911 section 25.1).
func (c *content) combining(base model.Type) model.Value {
	if s := model.StructureOf(base); s != nil {
		base = s
		if s.Special == model.ExternalValue && !c.inASNX() {
			base = s.Counterpart
		}
	}
	c.grammar = c.schema.grammar(base)
	for i := range c.e.Attrs {
		a := &c.e.Attrs[i]
		if symbol := c.grammar.Attribute(nameOf(a.Name)); symbol != nil {
			if c.isOtherVersion(a, symbol.Component.Encoded()) {
				return c.unrecognized(a, "the version "+a.Value+" of <"+c.e.String()+">", keepContent(c.e))
			}
			c.force(symbol)
		}
	}
	v := &model.Composite{Loc: c.at(c.e), Type: base}
	v.Fields = slices.Grow(v.Fields, c.likelyFields())
	if !c.derive(c.grammar.Start, c.choose(c.grammar.Start), v) {
		return nil
	}
	if model.SpecialOf(base) == model.ExternalTransfer {
		if newer := model.FromTransfer(v); newer != nil {
			return newer
		}
	}
	return v
}

// likelyFields counts the attributes and the children that are built, so that a value seldom has to grow.
func (c *content) likelyFields() int {
	n := len(c.e.Attrs)
	for child := c.e.First; child != nil; child = child.Next {
		n++
	}
	return n
}

// isOtherVersion follows RFC 4911 section 24.
func (c *content) isOtherVersion(a *xmltree.Attr, component *model.Component) bool {
	if !component.VersionIndicator || c.inASNX() {
		return false
	}
	if b, ok := model.Base(component.Type).(*model.Builtin); ok && b.Kind == ast.Enumerated && b.Extensible() {
		if name := xmltree.Trim(a.Value); xmltree.IsNCName(name) && b.ItemNamed(name) == nil {
			return true
		}
	}
	v := c.attempt(component.Type, func() model.Value { return c.text(c.e, a, a.Value, component.Type) })
	return v != nil && c.schema.checker.Violated(component.Type, v, subtype.Exact) != nil
}

// force requires the productions on the one way from the start to an attribute, wherever there is a choice.
func (c *content) force(attribute *contentmodel.Symbol) {
	var last *contentmodel.Symbol
	for p := attribute.Productions[0]; p != nil && c.forced[p.Left] == nil; p = p.Left.Parent {
		isEarlierAddition := last != nil && p.Left.NextAddition() == last
		last = p.Left
		if len(p.Left.Productions) == 1 || (c.AcceptsGaps && isEarlierAddition) {
			continue
		}
		if c.forced == nil {
			c.forced = map[*contentmodel.Symbol]*contentmodel.Production{}
		}
		c.forced[p.Left] = p
	}
}

// choose picks the production for what comes next, or gives nil.
func (c *content) choose(s *contentmodel.Symbol) *contentmodel.Production {
	if p := c.forced[s]; p != nil {
		return p
	}
	if len(s.Productions) == 1 {
		return s.Productions[0]
	}
	if s.Component != nil && s.Component.Form == model.SimpleContent {
		if c.e.HasText() || (c.e.Content() != "" && mayBeSpace(s.Component.Type)) {
			return s.Productions[0]
		}
	} else if c.next != nil {
		if p := c.grammar.Starting(s, nameOf(c.next.Name), c.next.Name == c.lastUnknown); p != nil {
			return p
		}
	}
	return s.EmptyProduction()
}

// derive takes what a production stands for, adding components to a value.
// It follows the last symbol in a loop, since lists and extensions recurse there.
func (c *content) derive(s *contentmodel.Symbol, p *contentmodel.Production, v *model.Composite) bool {
	for ; p != nil; p = c.choose(s) {
		c.extensible = c.extensible || (p.InsertionPoint && !s.Multiple)
		if p.Terminal != nil && !c.skipUnknown(v) {
			return false
		}
		var tail *contentmodel.Symbol
		for i, symbol := range p.Right {
			switch {
			case symbol.IsComponent() && symbol != s:
				if !c.component(symbol, v) {
					return false
				}
			case i == len(p.Right)-1:
				tail = symbol
			case !c.derive(symbol, c.choose(symbol), v):
				return false
			}
		}
		if c.AcceptsGaps && p.Right == nil {
			tail = c.additionAfter(s)
		}
		s = tail
		if s == nil {
			return true
		}
	}
	return c.missing(s)
}

// additionAfter finds the first addition that is present after one that is not, or gives nil.
func (c *content) additionAfter(absent *contentmodel.Symbol) *contentmodel.Symbol {
	isKnown := c.next != nil && c.grammar.Knows(nameOf(c.next.Name))
	for s := absent.NextAddition(); s != nil; s = s.NextAddition() {
		startsNext := isKnown && c.grammar.Starting(s, nameOf(c.next.Name), false) != nil
		if startsNext || c.hasAttributeOf(s) {
			return s
		}
	}
	return nil
}

// hasAttributeOf reports whether an attribute of the element belongs to an addition. The grammar has each later
// addition within the one before it, so the way up from an attribute ends at the next.
func (c *content) hasAttributeOf(addition *contentmodel.Symbol) bool {
	next := addition.NextAddition()
	for _, a := range c.e.Attrs {
		s := c.grammar.Attribute(nameOf(a.Name))
		for s != nil && s.Parent != nil && s != addition && s != next {
			s = s.Parent.Left
		}
		if s == addition {
			return true
		}
	}
	return false
}

func (c *content) skipUnknown(v *model.Composite) bool {
	if c.next == nil {
		return c.missing(nil)
	}
	c.lastUnknown = c.next.Name
	if c.hasContext(c.next) {
		c.requireSelfContained(c.next)
	}
	addUnknown(v, c.unrecognized(c.next, "the element <"+c.next.String()+">", keepElement(c.next)))
	c.next = c.next.NextElement()
	return true
}

func addUnknown(v *model.Composite, u *model.Unrecognized) {
	v.Fields = append(v.Fields, model.NamedValue{Component: model.UnknownComponent, Value: u})
}

func (c *content) missing(s *contentmodel.Symbol) bool {
	wanted := "an element"
	if s != nil {
		const shown = 8
		names := c.grammar.Expected(s)
		if len(names) > shown {
			names = append(names[:shown], "...")
		}
		wanted = strings.Join(names, " or ")
	}
	if c.next == nil || (s != nil && s.Component != nil && s.Component.Form == model.Attribute) {
		c.errorf(c.e, diagcode.Content, "<%s> lacks %s", c.e.Name, wanted)
	} else {
		c.errorf(c.next, diagcode.Content, "<%s> stands where %s must", nameOf(c.next.Name), wanted)
	}
	return false
}

// component takes one component. A fault within a child element does not stop its siblings from being read.
func (c *content) component(s *contentmodel.Symbol, parent *model.Composite) bool {
	p := c.choose(s)
	component := s.Component
	if p == nil {
		return c.missing(s)
	}
	if p.Absent {
		return true
	}
	t := component.Encoded().Type
	if c.ReadsContents {
		t = subtype.Inherit(c.holder, component, t)
	}
	outer := c.path
	var attribute *xmltree.Attr
	if component.Form == model.Attribute {
		attribute = c.take(component.Name)
	}
	lacksAttribute := component.Form == model.Attribute && attribute == nil
	lacksElement := component.Form == model.Element && (c.next == nil || nameOf(c.next.Name) != component.Name)
	if lacksAttribute || lacksElement {
		return c.missing(s)
	}
	c.path = outer.Step(parent, component, len(parent.Fields))
	defer func() { c.path = outer }()
	var v model.Value
	switch component.Form {
	case model.Attribute:
		v = c.text(c.e, attribute, attribute.Value, t)
		if restriction := c.schema.EmbeddedType(component); restriction != nil && v != nil {
			c.requireValid(restriction, c.text(c.e, attribute, attribute.Value, restriction))
		}
	case model.SimpleContent:
		v = c.characterData(t)
	case model.Group:
		group := &model.Composite{Loc: c.at(c.e), Type: model.Base(t)}
		if c.next != nil {
			group.Loc = c.at(c.next)
		}
		v = group
		holder := c.holder
		c.holder = t
		isDerived := c.derive(s, p, group)
		c.holder = holder
		if !isDerived {
			return false
		}
		c.requireChosen(group)
	default:
		v = c.element(c.next, t)
		if v != nil && component.Reference != nil {
			c.restrictMarkup(c.next, component)
		}
		c.advance()
	}
	if v == nil {
		v = &model.Invalid{Loc: c.at(c.e)}
	}
	parent.Fields = append(parent.Fields, model.NamedValue{Component: component, Value: v})
	return true
}

// advance passes the next child. Only an open type that is still waiting can need an element again.
func (c *content) advance() {
	if len(c.open) > 0 {
		c.next = c.next.NextElement()
	} else {
		c.next = c.next.LeaveForNextElement()
	}
}

// requireChosen marks a CHOICE that took nothing: its alternative is an unknown extension without elements.
func (c *content) requireChosen(v *model.Composite) {
	if s, ok := v.Type.(*model.Structure); ok && s.Kind == ast.Choice && len(v.Fields) == 0 {
		addUnknown(v, c.unrecognized(c.e, "the alternative in <"+c.e.String()+">", keepParts(c.e, "")))
	}
}

// finish accounts for all that the type did not take.
func (c *content) finish(v model.Value) model.Value {
	composite, _ := v.(*model.Composite)
	for i := range c.e.Attrs {
		switch a := &c.e.Attrs[i]; {
		case c.used[i] || IsNeutral(a.Name, c.inASNX()):
		case a.Space == messageNamespace && a.Local == tagAttribute && composite != nil && isListOfAny(composite.Type):
		case c.extensible && c.grammar.Attribute(nameOf(a.Name)) == nil:
			addUnknown(composite, c.unrecognized(a, "the attribute "+a.String(), keepParts(c.e, "", a)))
		default:
			c.errorf(a, diagcode.Content, "<%s> cannot have the attribute %s here", c.e.Name, nameOf(a.Name))
		}
	}
	switch {
	case c.next != nil:
		f := c.errorf(c.next, diagcode.Content, "<%s> cannot stand here", nameOf(c.next.Name))
		if c.grammar != nil && c.grammar.Knows(nameOf(c.next.Name)) {
			f.Hint("it is repeated or out of order, or another component rules it out")
		} else if c.grammar != nil {
			f.Suggest(nameOf(c.next.Name).String(), c.grammar.ElementNames())
		}
	case !c.textTaken && c.e.HasText():
		c.errorf(c.e, diagcode.Content, "<%s> cannot hold text", c.e.Name)
	case composite != nil:
		c.requireChosen(composite)
	}
	return v
}

// IsNeutral tells the attributes that any element may have (RFC 4910 sections 6.2.2 and 6.8.8.1).
func IsNeutral(a xmltree.Name, inASNX bool) bool {
	switch a.Space {
	case xsiNamespace:
		return slices.Contains([]string{"type", "schemaLocation", "noNamespaceSchemaLocation"}, a.Local)
	case model.Namespace:
		return a.Local == "context" || (a.Local == "literal" && inASNX)
	}
	return a.Space == xmltree.XMLNSNamespace
}
