package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/parser"
)

// BasicName is that of the module which is built in unless it is supplied.
const BasicName = "AdditionalBasicDefinitions"

// basicText states the types of RFC 4910 section 4. The syntax of the three string types is checked in code.
const basicText = BasicName + ` { 1 3 6 1 4 1 21472 1 0 0 }
DEFINITIONS RXER INSTRUCTIONS AUTOMATIC TAGS EXTENSIBILITY IMPLIED ::= BEGIN
NCName ::= UTF8String
Name   ::= UTF8String
AnyURI ::= UTF8String
QName  ::= SEQUENCE { namespace-name AnyURI OPTIONAL, local-name NCName }
Markup ::= CHOICE { text SEQUENCE {
	prolog UTF8String (SIZE (1..MAX)) OPTIONAL, prefix NCName OPTIONAL,
	attributes UTF8String (SIZE (1..MAX)) OPTIONAL, content UTF8String (SIZE (1..MAX)) OPTIONAL } }
ENCODING-CONTROL RXER
	TARGET-NAMESPACE "` + model.Namespace + `" PREFIX "asnx"
	COMPONENT context [ATTRIBUTE] [LIST] SEQUENCE OF prefix NCName
END`

// preludeText states the useful classes of X.681 and the associated types of X.680 and X.690.
const preludeText = `BuiltIn DEFINITIONS AUTOMATIC TAGS ::= BEGIN
TYPE-IDENTIFIER ::= CLASS { &id OBJECT IDENTIFIER UNIQUE, &Type } WITH SYNTAX { &Type IDENTIFIED BY &id }
ABSTRACT-SYNTAX ::= CLASS {
	&id OBJECT IDENTIFIER UNIQUE, &Type, &property BIT STRING { handles-invalid-encodings(0) } DEFAULT {}
} WITH SYNTAX { &Type IDENTIFIED BY &id [HAS PROPERTY &property] }
Real-Parts ::= SEQUENCE { mantissa INTEGER, base INTEGER (2 | 10), exponent INTEGER }
Duration-Parts ::= SEQUENCE {
	years INTEGER OPTIONAL, months INTEGER OPTIONAL, weeks INTEGER OPTIONAL, days INTEGER OPTIONAL,
	hours INTEGER OPTIONAL, minutes INTEGER OPTIONAL, seconds INTEGER OPTIONAL,
	fractional-part SEQUENCE { number-of-digits INTEGER, fractional-value INTEGER } OPTIONAL }
Identification-Choice ::= CHOICE {
	syntaxes SEQUENCE { abstract OBJECT IDENTIFIER, transfer OBJECT IDENTIFIER },
	syntax OBJECT IDENTIFIER,
	presentation-context-id INTEGER,
	context-negotiation SEQUENCE { presentation-context-id INTEGER, transfer-syntax OBJECT IDENTIFIER },
	transfer-syntax OBJECT IDENTIFIER,
	fixed NULL }
Data-Parts ::= SEQUENCE {
	identification Identification-Choice, data-value-descriptor ObjectDescriptor OPTIONAL, data-value OCTET STRING }
External-Parts ::= SEQUENCE { COMPONENTS OF Data-Parts }
String-Parts ::= SEQUENCE {
	identification Identification-Choice, data-value-descriptor ObjectDescriptor OPTIONAL, string-value OCTET STRING }
External-Transfer ::= SEQUENCE {
	direct-reference OBJECT IDENTIFIER OPTIONAL, indirect-reference INTEGER OPTIONAL,
	data-value-descriptor ObjectDescriptor OPTIONAL,
	encoding CHOICE { single-ASN1-type ABSTRACT-SYNTAX.&Type, octet-aligned OCTET STRING, arbitrary BIT STRING } }
ENCODING-CONTROL RXER TARGET-NAMESPACE "` + model.Namespace + `"
END`

// builtins are made on first use.
type builtins struct {
	basic, prelude *module
	broken         *entity
	types          [ast.RelativeOIDIRI + 1]*model.Builtin
}

func (r *resolver) builtinModule(slot **module, text string) *module {
	if *slot == nil {
		syntax, _ := parser.ParseString("<built-in>", text)
		file := &load.File{Syntax: syntax, Source: &source.File{Name: syntax.Name, Text: syntax.Text}}
		*slot = r.module(&load.Module{Syntax: syntax.Modules[0], File: file})
		(*slot).Basic = true
		(*slot).Prelude = text == preludeText
		r.use(*slot)
	}
	return *slot
}

func (r *resolver) prelude() *module { return r.builtinModule(&r.builtins.prelude, preludeText) }

func (r *resolver) builtinBasic() *module { return r.builtinModule(&r.builtins.basic, basicText) }

// basic is the supplied AdditionalBasicDefinitions, or else the built-in one.
func (r *resolver) basic() *module {
	for _, m := range r.used {
		if m.Name == BasicName && m.defined["QName"] != nil && m.defined["Markup"] != nil {
			return m
		}
	}
	return r.builtinBasic()
}

func markBasic(e *entity, t model.Type) {
	e.Lexical = map[string]model.Lexical{"NCName": model.NCName, "Name": model.XMLName, "AnyURI": model.AnyURI}[e.Name]
	if s, ok := t.(*model.Structure); ok {
		s.Special = map[string]model.Special{"QName": model.QName, "Markup": model.Markup}[e.Name]
	}
}

// builtin is a built-in type that was not written anywhere, such as the INTEGER that governs a size.
func (r *resolver) builtin(kind ast.BuiltinKind) *model.Builtin {
	if r.builtins.types[kind] == nil {
		r.builtins.types[kind] = &model.Builtin{Kind: kind}
		r.associate(r.builtins.types[kind])
	}
	return r.builtins.types[kind]
}

func (r *resolver) preludeStructure(name string) *model.Structure {
	return r.members(r.baseOf(r.prelude().defined[name]).(*model.Structure))
}

func (r *resolver) associate(b *model.Builtin) {
	switch b.Kind {
	case ast.External:
		value := r.preludeStructure("External-Parts")
		transfer := r.preludeStructure("External-Transfer")
		value.Special = model.ExternalValue
		value.Counterpart = transfer
		transfer.Special = model.ExternalTransfer
		transfer.Counterpart = value
		b.Associated = value
	case ast.EmbeddedPDV:
		b.Associated = r.preludeStructure("Data-Parts")
	case ast.CharacterString:
		b.Associated = r.preludeStructure("String-Parts")
	}
}

// instanceOfStructure is the associated type of X.681 annex C.
func (r *resolver) instanceOfStructure(s *scope, n *ast.InstanceOf, class model.Node) *model.Structure {
	structure := &model.Structure{Loc: s.at(n), Module: &r.prelude().Module}
	definition, _ := r.final(class).(*model.Class)
	if definition == nil {
		return nil
	}
	for _, part := range [...]struct{ identifier, field string }{{"type-id", "id"}, {"value", "Type"}} {
		field := definition.Field(part.field)
		if field == nil {
			return nil
		}
		structure.Components = append(structure.Components, &model.Component{
			Loc: structure.Loc, Syntax: &ast.Component{}, Identifier: part.identifier,
			Name:   model.ExpandedName{Local: part.identifier},
			Type:   &model.FieldType{Loc: structure.Loc, Class: class, Fields: []*model.Field{field}},
			Module: structure.Module,
		})
	}
	return structure
}

// Markup gives the Markup type of RFC 4910, for a specification that may not use it itself.
func Markup() model.Type {
	r := newResolver(Config{Complete: true})
	markup := r.builtinBasic().defined["Markup"]
	r.reach(markup)
	r.drain()
	return &model.Ref{Def: &markup.Definition}
}
