// Package message turns the messages of a specification from one format into another.
package message

import (
	"errors"
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/model"
)

// Format is a way to write a value. It is 0 where none has been named.
type Format uint8

// The formats.
const (
	ASN1 Format = iota + 1
	RXER
	// XML is RXER with the value within each CONTAINING string as elements.
	XML
	BER
	DER
	PER
	UPER
)

// Formats has their names.
var Formats = []string{"asn1", "rxer", "xml", "ber", "der", "per", "uper"}

func (f Format) String() string {
	if f == 0 {
		return ""
	}
	return Formats[f-1]
}

// Set implements pflag.Value.
func (f *Format) Set(name string) error {
	name = strings.ToLower(name)
	if name == "aper" {
		name = "per"
	}
	if !slices.Contains(Formats, name) {
		return errors.New("the formats are asn1, rxer, xml, ber, der, per (or aper) and uper")
	}
	*f = Format(1 + slices.Index(Formats, name))
	return nil
}

// Type implements pflag.Value.
func (*Format) Type() string { return "FORMAT" }

// Rules is 0 for text.
func (f Format) Rules() model.Rules { return model.RulesNamed(f.String()) }

// IsBinary reports whether the format is not text.
func (f Format) IsBinary() bool { return f >= BER }

// IsXML reports whether the format is XML of either kind.
func (f Format) IsXML() bool { return f == RXER || f == XML }
