package compare

import (
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// table is what constrains a field of a class, or an open type.
type table struct {
	rows  []*row
	byKey map[string]*row
	// isOpen says that a reader allows for other rows, and isFree that there is no constraint at all.
	isOpen, isFree bool
	// isKeyed says that a key tells one row from all others, and isRelated that another component has that key.
	isKeyed, isRelated bool
	// set is nil unless the table is just one that has a name.
	set *model.Definition
	// column is the name of the field.
	column string
}

// row is an object, or one of the types that a type constraint permits.
type row struct {
	object *model.Object
	key    string
	// keys has the settings that make the key, and name is that of a constant or else of the type. It may be empty.
	keys        []model.Node
	name        string
	hasConstant bool
	// types and values are what the row gives the field.
	types  []model.Type
	values []model.Node
}

func haveTables(types Pair[model.Type]) bool {
	return subtype.TableOf(types[Old]) != nil && subtype.TableOf(types[New]) != nil
}

// withoutTables leaves the tables of two types to the comparison of their rows, if both have one.
func withoutTables(types Pair[model.Type]) Pair[model.Type] {
	if !haveTables(types) {
		return types
	}
	var strip func(model.Type) model.Type
	strip = func(t model.Type) model.Type {
		outermost := model.Outermost(t)
		if outermost == nil {
			return t
		}
		if _, isTable := outermost.Constraint.Spec.(*model.Table); isTable {
			return strip(outermost.Type)
		}
		return &model.Constrained{Loc: outermost.Loc, Type: strip(outermost.Type), Constraint: outermost.Constraint}
	}
	return Pair[model.Type]{strip(types[Old]), strip(types[New])}
}

func (r *release) rowsOf(t model.Type) *table {
	constraint, field := subtype.TableOf(t), subtype.FieldTypeOf(t)
	if constraint == nil || field == nil || field.Field() == nil {
		return r.rowsOfTypes(t)
	}
	objects := r.checker.Sets.Of(constraint.Set)
	all := &table{byKey: map[string]*row{}, isOpen: objects.Open, set: model.NamedSet(constraint.Set)}
	all.column = field.Field().Name
	columns := subtype.KeyColumns(constraint)
	all.isRelated = columns != nil
	if columns == nil && field.Field().Kind != model.TypeKind {
		columns = append(columns, field.Fields)
	} else if columns == nil && objects.Objects != nil {
		columns = subtype.UniqueColumns(objects.Objects[0].Class)
	}
	all.isKeyed = all.isRelated || (columns != nil && columns[0][len(columns[0])-1].Syntax.Unique)
	for _, o := range objects.Objects {
		all.add(r.rowOf(o, columns, t, field.Fields))
	}
	return all
}

// rowOf gives nil for an object that lacks a key.
func (r *release) rowOf(o *model.Object, columns [][]*model.Field, t model.Type, fields []*model.Field) *row {
	own := &row{object: o}
	for _, cell := range r.checker.Sets.Settings(o, fields) {
		if set, isSet := cell.(*model.Constrained); isSet && fields[len(fields)-1].Kind == model.ValueSetKind {
			own.types = append(own.types, set)
		} else if fields[len(fields)-1].Kind == model.ValueKind {
			own.values = append(own.values, cell)
		}
	}
	if model.IsOpen(model.Base(t)) {
		own.types = subtype.TypesIn(r.checker.Sets, []*model.Object{o}, fields)
	}
	var texts []string
	for _, column := range columns {
		cells := r.checker.Sets.Settings(o, column)
		if cells == nil {
			return nil
		}
		own.keys = append(own.keys, cells...)
	}
	for _, key := range own.keys {
		texts = append(texts, keyText(key))
	}
	own.name = typeNameOf(o)
	if own.keys != nil && model.ConstantOf(own.keys[0]) != nil {
		own.name = model.ConstantOf(own.keys[0]).Name
		own.hasConstant = true
	}
	if columns == nil {
		texts = namesOf(own.types)
	}
	own.key = strings.Join(texts, ", ")
	return own
}

func namesOf(types []model.Type) (names []string) {
	for _, t := range types {
		names = append(names, NameOf(t))
	}
	return names
}

func keyText(key model.Node) string {
	if set, isSet := key.(*model.Constrained); isSet {
		return asn1write.WorkedOut(&set.Constraint, set.Type)
	}
	if text, isSimple := model.TextOf(key); isSimple {
		return text
	}
	if v, isKnown := model.Final(key).(model.Value); isKnown {
		return strings.Join(strings.Fields(asn1write.WorkedOutValue(model.Literal(v))), " ")
	}
	if d := model.ConstantOf(key); d != nil {
		return d.Name
	}
	return ""
}

// typeNameOf gives the name of the first type of an object, if that has one.
func typeNameOf(o *model.Object) string {
	for _, setting := range o.Settings {
		if t, isType := setting.Node.(model.Type); isType && setting.Field.Kind == model.TypeKind {
			if name := NameOf(t); model.Base(t) == nil || name != model.Describe(model.Base(t)) {
				return name
			}
			break
		}
	}
	return ""
}

// rowsOfTypes takes a type that has no table.
func (r *release) rowsOfTypes(t model.Type) *table {
	all := &table{byKey: map[string]*row{}, isOpen: true, isFree: true}
	if !model.IsOpen(model.Base(t)) {
		return all
	}
	types, isOpen := r.checker.SpecificTypes(nil, t)
	all.isOpen = isOpen
	all.isFree = types == nil
	for _, specific := range types {
		all.add(&row{key: NameOf(specific), types: []model.Type{specific}})
	}
	return all
}

// add numbers the rows that share a key, unless they have nothing else.
func (t *table) add(r *row) {
	if r == nil || (t.byKey[r.key] != nil && r.types == nil && !t.isRelated) {
		return
	}
	key := r.key
	for n := 2; t.byKey[r.key] != nil; n++ {
		r.key = key + " (number " + strconv.Itoa(n) + ")"
	}
	t.byKey[r.key] = r
	t.rows = append(t.rows, r)
}

// label gives the key of a row, with its name if it has one.
func (r *row) label() string {
	if r.name == "" || r.name == r.key {
		return Brief(r.key)
	}
	return r.name + "=" + Brief(r.key)
}

// setting gives the value of a field of a row as text, or nothing.
func (r *row) setting(name string) string {
	if r.object == nil || r.object.Class.Field(name) == nil {
		return ""
	}
	setting := r.object.Setting(r.object.Class.Field(name))
	if setting == nil || setting.Field.Kind != model.ValueKind {
		return ""
	}
	return keyText(setting.Node)
}
