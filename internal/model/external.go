package model

// Compose builds a value of a structure from the values, nil where absent, of its members in order.
func Compose(at Loc, t Type, values ...Value) *Composite {
	s := Base(t).(*Structure)
	v := &Composite{Loc: at, Type: s}
	for i, value := range values {
		if value != nil {
			v.Fields = append(v.Fields, NamedValue{Component: s.Members()[i].Component, Value: value})
		}
	}
	return v
}

// ToTransfer gives an EXTERNAL in the form that is encoded, or nil if that cannot hold its identification.
func ToTransfer(v *Composite) *Composite {
	identification, ok := Final(v.Get("identification")).(*Composite)
	if !ok {
		return nil
	}
	direct := identification.Get("syntax")
	indirect := identification.Get("presentation-context-id")
	if both, ok := Final(identification.Get("context-negotiation")).(*Composite); ok {
		direct = both.Get("transfer-syntax")
		indirect = both.Get("presentation-context-id")
	}
	if direct == nil && indirect == nil {
		return nil
	}
	t := v.Type.(*Structure).Counterpart
	encoding := Compose(v.Loc, t.Component("encoding").Type, nil, v.Get("data-value"))
	return Compose(v.Loc, t, direct, indirect, v.Get("data-value-descriptor"), encoding)
}

// FromTransfer gives nil for a value that the newer form cannot hold.
func FromTransfer(v *Composite) *Composite {
	direct := v.Get("direct-reference")
	indirect := v.Get("indirect-reference")
	encoding, ok := Final(v.Get("encoding")).(*Composite)
	if !ok || encoding.Get("octet-aligned") == nil || (direct == nil && indirect == nil) {
		return nil
	}
	t := v.Type.(*Structure).Counterpart
	choice := Base(t.Component("identification").Type).(*Structure)
	identification := Compose(v.Loc, choice, nil, direct, indirect)
	if direct != nil && indirect != nil {
		identification = Compose(v.Loc, choice, nil, nil, nil,
			Compose(v.Loc, choice.Component("context-negotiation").Type, indirect, direct))
	}
	return Compose(v.Loc, t, identification, v.Get("data-value-descriptor"), encoding.Get("octet-aligned"))
}
