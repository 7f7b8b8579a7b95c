package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/builtin"
	"github.com/asnx/asnx/parser"
)

// builtins are made on first use.
type builtins struct {
	basic, prelude *module
	broken         *entity
	types          [ast.RelativeOIDIRI + 1]*model.Builtin
}

func (r *resolver) builtinModule(slot **module, text string) *module {
	if *slot == nil {
		syntax, _ := parser.ParseString(source.BuiltIn, text)
		file := &load.File{Syntax: syntax, Source: &source.File{Name: syntax.Name, Text: syntax.Text}}
		*slot = r.module(&load.Module{Syntax: syntax.Modules[0], File: file})
		(*slot).Basic = true
		(*slot).Prelude = text == builtin.Prelude
		r.use(*slot)
	}
	return *slot
}

func (r *resolver) prelude() *module { return r.builtinModule(&r.builtins.prelude, builtin.Prelude) }

func (r *resolver) builtinBasic() *module { return r.builtinModule(&r.builtins.basic, builtin.Basic) }

// basic is the supplied AdditionalBasicDefinitions, or else the built-in one.
func (r *resolver) basic() *module {
	for _, m := range r.used {
		if m.Name == builtin.BasicName && m.defined["QName"] != nil && m.defined["Markup"] != nil {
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
	structure := &model.Structure{Loc: s.at(n), Special: model.InstanceParts, Module: &r.prelude().Module}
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
