package resolved

import (
	"encoding/json"
	"math/big"
	"strconv"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/tools/outline"
)

// This file has the format, which is kept for good. docs/resolved.schema.json describes it. A later release may add
// fields within a version, and never removes one or changes its meaning.

const (
	formatName = "asnx-resolved"
	version    = 1
)

type document struct {
	Format     string             `json:"format"`
	Version    int                `json:"version"`
	Root       *root              `json:"root,omitzero"`
	Modules    map[string]*module `json:"modules"`
	Types      map[string]*node   `json:"types"`
	Values     map[string]*value  `json:"values"`
	Objects    map[string]*row    `json:"objects"`
	ObjectSets map[string]*table  `json:"objectSets"`
}

// root has one of its fields, of which all but the first are keys of the document's maps.
type root struct {
	Type      *node  `json:"type,omitzero"`
	Value     string `json:"value,omitzero"`
	Object    string `json:"object,omitzero"`
	ObjectSet string `json:"objectSet,omitzero"`
}

type module struct {
	Name       string       `json:"name"`
	Identifier string       `json:"identifier,omitzero"`
	IsMissing  bool         `json:"missing,omitzero"`
	Components []*component `json:"components,omitzero"`
	Source     *place       `json:"source,omitzero"`
}

type place struct {
	File   string `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
}

type node struct {
	Ref          string       `json:"ref,omitzero"`
	Template     string       `json:"template,omitzero"`
	Builtin      string       `json:"builtin"`
	Tag          string       `json:"tag,omitzero"`
	Tags         []string     `json:"tags,omitzero"`
	Min          number       `json:"min,omitzero"`
	Max          number       `json:"max,omitzero"`
	Ranges       []span       `json:"ranges,omitzero"`
	AddedRanges  []span       `json:"addedRanges,omitzero"`
	IsExtensible bool         `json:"extensible"`
	IsPartial    bool         `json:"partial,omitzero"`
	Constraints  []string     `json:"constraints,omitzero"`
	Items        []item       `json:"items,omitzero"`
	NamedNumbers []item       `json:"namedNumbers,omitzero"`
	NamedBits    []item       `json:"namedBits,omitzero"`
	DefinedBy    string       `json:"definedBy,omitzero"`
	EncodedBy    string       `json:"encodedBy,omitzero"`
	Components   []*component `json:"components,omitzero"`
	Item         *component   `json:"item,omitzero"`
	Containing   *node        `json:"containing,omitzero"`
	Table        *table       `json:"table,omitzero"`
	Comment      string       `json:"comment,omitzero"`
	Source       *place       `json:"source,omitzero"`
}

type span struct {
	Min number `json:"min,omitzero"`
	Max number `json:"max,omitzero"`
}

type item struct {
	Name     string `json:"name"`
	Number   number `json:"number,omitzero"`
	Addition int    `json:"addition,omitzero"`
	Source   *place `json:"source,omitzero"`
}

type component struct {
	Name         string           `json:"name"`
	Presence     outline.Presence `json:"presence,omitzero"`
	Default      string           `json:"default,omitzero"`
	DefaultValue *datum           `json:"defaultValue,omitzero"`
	Tag          string           `json:"tag,omitzero"`
	Tags         []string         `json:"tags,omitzero"`
	Addition     int              `json:"addition,omitzero"`
	IsInGroup    bool             `json:"inGroup,omitzero"`
	Version      number           `json:"version,omitzero"`
	Comment      string           `json:"comment,omitzero"`
	Source       *place           `json:"source,omitzero"`
	Type         *node            `json:"type"`
}

type table struct {
	Set          string   `json:"set,omitzero"`
	Field        string   `json:"field,omitzero"`
	Keys         []string `json:"keys,omitzero"`
	IsExtensible bool     `json:"extensible"`
	IsPartial    bool     `json:"partial,omitzero"`
	Rows         []*row   `json:"rows,omitzero"`
	Source       *place   `json:"source,omitzero"`
}

type row struct {
	Name     string           `json:"name,omitzero"`
	Key      string           `json:"key,omitzero"`
	Presence outline.Presence `json:"presence,omitzero"`
	Values   map[string]datum `json:"values,omitzero"`
	// Type is that of an open type. Types and Objects have all the fields, where a set or an object is defined.
	Type    *node               `json:"type,omitzero"`
	Types   map[string]*node    `json:"types,omitzero"`
	Objects map[string][]string `json:"objects,omitzero"`
	Source  *place              `json:"source,omitzero"`
}

type value struct {
	Value    datum  `json:"value"`
	Notation string `json:"notation"`
	Type     *node  `json:"type,omitzero"`
	Comment  string `json:"comment,omitzero"`
	Source   *place `json:"source,omitzero"`
}

// number is one in decimal. It is a string in JSON unless it is a whole one that every reader of JSON holds exactly.
type number string

func numberOf(n *big.Int) number {
	if n == nil {
		return ""
	}
	return number(n.String())
}

func (n number) MarshalJSON() ([]byte, error) {
	const mostExact = 1<<53 - 1
	if whole, err := strconv.ParseInt(string(n), 10, 64); err == nil && -mostExact <= whole && whole <= mostExact {
		return strconv.AppendInt(nil, whole, 10), nil
	}
	return json.Marshal(string(n))
}

// datum is a value of any type.
type datum struct{ model.Value }

type field struct {
	Name  string `json:"name"`
	Value datum  `json:"value"`
}

// MarshalJSON has fields as a list, so that no name from a specification is ever a key of the format.
func (d datum) MarshalJSON() ([]byte, error) {
	switch v := model.Final(d.Value).(type) {
	case *model.Scalar:
		return marshalScalar(v)
	case *model.OpenValue:
		return datum{v.Value}.MarshalJSON()
	case *model.Composite:
		fields := make([]field, len(v.Fields))
		for i, f := range v.Fields {
			fields[i] = field{f.Component.Label(), datum{f.Value}}
		}
		return json.Marshal(fields)
	}
	return json.Marshal(struct {
		Notation string `json:"notation"`
	}{outline.Notation(d.Value)})
}

func marshalScalar(v *model.Scalar) ([]byte, error) {
	switch v.Type.Kind {
	case ast.Null:
		return []byte("null"), nil
	case ast.Boolean:
		return []byte(v.Text), nil
	case ast.Integer:
		return number(v.Text).MarshalJSON()
	case ast.Real:
		return json.Marshal(scalar.PlainReal(v.Text))
	}
	return json.Marshal(v.Text)
}
