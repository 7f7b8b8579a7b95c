package model

import "slices"

// Value is a resolved value.
type Value interface {
	Node
	isValue()
}

// Scalar is a value of a built-in type.
type Scalar struct {
	Loc
	Type *Builtin
	// Text is the canonical character data of RFC 4910 section 6.7, except that bits are
	// always binary, an enumeration item is its identifier, and a string keeps every character.
	Text string
	// Original is the ASN.1 notation of a value that Text does not give back: a REAL of base 2, or a time with an
	// offset or with a spelling that a constraint may depend on.
	Original string
	// Spelling is a GeneralizedTime or UTCTime as the string that constraints see. It is empty for one that was read
	// from XML, which has only the moment. For named bits that came in PER, it has all that were sent.
	Spelling string
	// Base is 2 or 10 for a REAL that is written with its base, and otherwise 0.
	Base int
}

// Composite is a value of a *Structure, with its fields in the order of the type, or of a *Collection.
type Composite struct {
	Loc
	Type   Type
	Fields []NamedValue
}

// NamedValue is the value of one component.
type NamedValue struct {
	Component *Component
	Value     Value
}

// Get is the value of the component with this identifier, or nil.
func (c *Composite) Get(identifier string) Value {
	for _, f := range c.Fields {
		if f.Component.Identifier == identifier {
			return f.Value
		}
	}
	return nil
}

// Has reports whether the value has a field for a component.
func (c *Composite) Has(component *Component) bool {
	return slices.ContainsFunc(c.Fields, func(f NamedValue) bool { return f.Component == component })
}

// Text is the text of the scalar component with this identifier, or empty.
func (c *Composite) Text(identifier string) string {
	text, _ := TextOf(c.Get(identifier))
	return text
}

// OpenValue is a value of an open type, with its specific type.
type OpenValue struct {
	Loc
	Type  Type
	Value Value
	// Earlier lists the types before Type in a table without a key, if the bytes of a message have told them apart.
	Earlier []Type
}

// Containing is "CONTAINING value", which has no ASN.X form.
type Containing struct {
	Loc
	Value Value
	// IsXML says that it is written in XML value notation.
	IsXML bool
	// String, if not nil, has the bits or octets that the value was read from, by the Rules.
	String *Scalar
	Rules  Rules
	// Contents, if not nil, is the constraint. The type of the string may lack it, where a type around it adds it.
	Contents *Contents
}

// Decoded holds a literal of an ASN.X document, which is decoded after all else is resolved.
type Decoded struct {
	Loc
	Value Value
}

func (*Ref) isValue()          {}
func (*Invalid) isValue()      {}
func (*Omission) isValue()     {}
func (*Scalar) isValue()       {}
func (*Composite) isValue()    {}
func (*OpenValue) isValue()    {}
func (*Containing) isValue()   {}
func (*Decoded) isValue()      {}
func (*Unrecognized) isValue() {}
func (*Encoding) isValue()     {}
func (*Postponed) isValue()    {}
func (*FromObjects) isValue()  {}

// Final follows references to the value, class or object itself. It gives nil when that is unknown.
func Final(n Node) Node {
	for {
		switch v := n.(type) {
		case *Ref:
			n = v.Def.Final
			if v.As != nil {
				n = v.As
			}
		case *FromObjects:
			n = v.Target
		case *Decoded:
			n = v.Value
		case *Postponed:
			n = v.Read()
		case *Invalid, *Omission:
			return nil
		default:
			return n
		}
	}
}

// TextOf is the text of a value that is, or refers to, a scalar.
func TextOf(v Node) (string, bool) {
	s, ok := Final(v).(*Scalar)
	if !ok {
		return "", false
	}
	return s.Text, true
}

// Literal gives a value without the names of the constants that it is, or has within it.
func Literal(v Value) Value {
	switch final := Final(v).(type) {
	case *Composite:
		plain := &Composite{Loc: final.Loc, Type: final.Type}
		for _, f := range final.Fields {
			plain.Fields = append(plain.Fields, NamedValue{f.Component, Literal(f.Value)})
		}
		return plain
	case Value:
		return final
	}
	return v
}

// ConstantOf gives the assignment that a value refers to, also as an actual parameter, or nil.
func ConstantOf(v Node) *Definition {
	for ref, isReference := v.(*Ref); isReference; ref, isReference = ref.Def.Body.(*Ref) {
		if ref.Def.Origin == Assigned {
			return ref.Def
		}
	}
	return nil
}
