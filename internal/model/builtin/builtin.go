// Package builtin has the text of the two modules that every specification can use.
package builtin

import "github.com/asnx/asnx/internal/model"

// BasicName is that of the module which is built in unless it is supplied.
const BasicName = "AdditionalBasicDefinitions"

// Basic states the types of RFC 4910 section 4. The syntax of the three string types is checked in code.
const Basic = BasicName + ` { 1 3 6 1 4 1 21472 1 0 0 }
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

// Prelude states the useful classes of X.681 and the associated types of X.680 and X.690.
const Prelude = `BuiltIn DEFINITIONS AUTOMATIC TAGS ::= BEGIN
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
