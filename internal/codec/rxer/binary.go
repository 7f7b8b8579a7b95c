package rxer

import (
	"encoding/hex"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// This file has the XML for what binary messages hold and RXER has no form for. Stored documents depend on it.

const (
	messageNamespace = "https://github.com/asnx/asnx/message/1"
	// encodingAttribute names the rules of an open type that is written as its bytes.
	encodingAttribute = "encoding"
	// tagAttribute says SEQUENCE or SET, for an open type of which nothing else is known.
	tagAttribute = "tag"
)

// containing is the element that has the value within a string.
var containing = &model.Component{Identifier: "containing", Name: model.ExpandedName{Local: "containing"}}

func isListOfAny(t model.Type) bool {
	list, isList := t.(*model.Collection)
	return isList && list == model.ListOfAny(list.Kind)
}

// contained reads the value within a string, or gives nil if the element has the string itself.
func (c *content) contained(t model.Type) model.Value {
	if !c.ReadsContents || c.next == nil || nameOf(c.next.Name) != containing.Name {
		return nil
	}
	contents, _ := subtype.ContentsOf(t)
	if contents == nil || contents.Type == nil {
		return nil
	}
	v := &model.Containing{Loc: c.at(c.e), Value: c.element(c.next, contents.Type), Contents: contents}
	c.next = c.next.NextElement()
	return v
}

// untypedBinary reads an open type that has one of the two attributes, or gives nil.
func (d *decoder) untypedBinary(e *xmltree.Node) model.Value {
	if a := e.Attr(messageNamespace, tagAttribute); a != nil {
		kind, isKnown := map[string]ast.StructureKind{"SEQUENCE": ast.Sequence, "SET": ast.Set}[a.Value]
		if !isKnown {
			d.errorf(a, diagcode.Content, "the tag of an open type is SEQUENCE or SET")
		}
		list := model.ListOfAny(kind)
		return &model.OpenValue{Loc: d.at(e), Type: list, Value: d.element(e, list)}
	}
	a := e.Attr(messageNamespace, encodingAttribute)
	if a == nil {
		return nil
	}
	v := &model.Encoding{Loc: d.at(e), Rules: model.RulesNamed(a.Value)}
	var err error
	v.Octets, err = hex.DecodeString(xmltree.Trim(e.Content()))
	if err != nil || v.Rules == 0 || e.FirstElement() != nil {
		d.errorf(e, diagcode.Content, "the bytes of an open type are pairs of hexadecimal digits, in ber, per or uper")
	}
	return v
}
