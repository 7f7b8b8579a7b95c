package rxer

import (
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
)

// externalForm gives an EXTERNAL in the form that is encoded: that of X.680 in
// ASN.X (RFC 4912 section 7.1), and that of X.690 in a document. Other values pass.
func (x *Encoder) externalForm(v *model.Composite) model.Value {
	var other *model.Composite
	switch special := model.SpecialOf(v.Type); {
	case special == model.ExternalValue && !x.inASNX():
		other = toTransfer(v)
	case special == model.ExternalTransfer && x.inASNX():
		other = fromTransfer(v)
	default:
		return v
	}
	if other == nil {
		x.Findings.Errorf(v.Loc, diagcode.BadValue,
			"this EXTERNAL needs a syntax, a presentation-context-id or a context-negotiation, and its data as octets")
		return v
	}
	return other
}

// compose builds a value of a structure from the values, nil where absent, of its members in order.
func compose(at model.Loc, t model.Type, values ...model.Value) *model.Composite {
	s := model.Base(t).(*model.Structure)
	v := &model.Composite{Loc: at, Type: s}
	for i, value := range values {
		if value != nil {
			v.Fields = append(v.Fields, model.NamedValue{Component: s.Members()[i].Component, Value: value})
		}
	}
	return v
}

func toTransfer(v *model.Composite) *model.Composite {
	identification, ok := model.Final(v.Get("identification")).(*model.Composite)
	if !ok {
		return nil
	}
	direct := identification.Get("syntax")
	indirect := identification.Get("presentation-context-id")
	if both, ok := model.Final(identification.Get("context-negotiation")).(*model.Composite); ok {
		direct = both.Get("transfer-syntax")
		indirect = both.Get("presentation-context-id")
	}
	if direct == nil && indirect == nil {
		return nil
	}
	t := v.Type.(*model.Structure).Counterpart
	encoding := compose(v.Loc, t.Component("encoding").Type, nil, v.Get("data-value"))
	return compose(v.Loc, t, direct, indirect, v.Get("data-value-descriptor"), encoding)
}

// fromTransfer gives nil for a value that the newer form cannot hold.
func fromTransfer(v *model.Composite) *model.Composite {
	direct := v.Get("direct-reference")
	indirect := v.Get("indirect-reference")
	encoding, ok := model.Final(v.Get("encoding")).(*model.Composite)
	if !ok || encoding.Get("octet-aligned") == nil || (direct == nil && indirect == nil) {
		return nil
	}
	t := v.Type.(*model.Structure).Counterpart
	choice := model.Base(t.Component("identification").Type).(*model.Structure)
	identification := compose(v.Loc, choice, nil, direct, indirect)
	if direct != nil && indirect != nil {
		identification = compose(v.Loc, choice, nil, nil, nil,
			compose(v.Loc, choice.Component("context-negotiation").Type, indirect, direct))
	}
	return compose(v.Loc, t, identification, v.Get("data-value-descriptor"), encoding.Get("octet-aligned"))
}
