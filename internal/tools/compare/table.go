package compare

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// table is what constrains a field of a class, or an open type.
type table struct {
	rows  []*row
	byKey map[string]*row
	// columns has the fields that make a key. It is nil if all the types are in one row.
	columns [][]*model.Field
	// isOpen says that a reader allows for other rows, and isFree that there is no constraint at all.
	isOpen, isFree bool
	// isKeyed says that a key tells one row from all others, and isRelated that another component has that key.
	isKeyed, isRelated bool
	// set is nil unless the table is just one that has a name, and column is the name of the field.
	set    *model.Definition
	column string
	// listers has, for each object, the innermost set with a name that has it.
	listers map[*model.Object]*model.Definition
}

// row is what one key selects.
type row struct {
	// object is the first that has the key. It is nil for a type constraint.
	object *model.Object
	key    string
	keys   []model.Node
	// name is that of the constant which is its key, or else that of its object or its type. It may be empty.
	name          string
	isNamedByType bool
	// types and values are what it gives the field.
	types  []cell
	values []model.Node
}

type cell struct {
	model.Type
	object *model.Object
}

func haveTables(types Pair[model.Type]) bool {
	return subtype.TableOf(types[Old]) != nil && subtype.TableOf(types[New]) != nil
}

// withoutTables leaves the tables of two types to the comparison of their rows, if both have one.
func withoutTables(types Pair[model.Type]) Pair[model.Type] {
	if !haveTables(types) {
		return types
	}
	return Pair[model.Type]{subtype.WithoutTables(types[Old]), subtype.WithoutTables(types[New])}
}

// tableOf takes the columns that other components select the rows by. The rows have no keys yet.
func (r *release) tableOf(t model.Type, related [][]*model.Field) *table {
	constraint, field := subtype.TableOf(t), subtype.FieldTypeOf(t)
	if constraint == nil || field == nil || field.Field() == nil {
		return r.tableOfTypes(t)
	}
	objects := r.checker.Sets.Of(constraint.Set)
	all := &table{
		columns: related, isRelated: related != nil, isOpen: objects.Open, set: model.NamedSet(constraint.Set),
		column: field.Field().Name, listers: map[*model.Object]*model.Definition{},
	}
	if related == nil && field.Field().Kind != model.TypeKind {
		all.columns = [][]*model.Field{field.Fields}
	} else if related == nil && objects.Objects != nil {
		all.columns = subtype.UniqueColumns(objects.Objects[0].Class)
	}
	all.isKeyed = all.isRelated || (all.columns != nil && lastOf(all.columns[0]).Syntax.Unique)
	all.findListers(constraint.Set, nil, map[*model.Definition]bool{})
	own := [][]*model.Field{field.Fields}
	if variable := field.Field().TypeField; variable != nil {
		own = append(own, slices.Concat(field.Fields[:len(field.Fields)-1], variable))
	}
	for _, o := range objects.Objects {
		for _, cells := range r.linesOf(o, slices.Concat(all.columns, own)) {
			all.addRow(r, o, cells, own)
		}
	}
	return all
}

func lastOf(fields []*model.Field) *model.Field { return fields[len(fields)-1] }

// linesOf gives what an object has at some paths of fields, with nil where it has nothing. Where they lead through a
// set of objects, each of those has a line.
func (r *release) linesOf(o *model.Object, paths [][]*model.Field) [][]model.Node {
	lines := [][]model.Node{make([]model.Node, len(paths))}
	done := make([]bool, len(paths))
	for i, path := range paths {
		setting := o.Setting(path[0])
		switch {
		case done[i] || setting == nil:
		case len(path) == 1:
			for _, line := range lines {
				line[i] = setting.Node
			}
		default:
			var sharing []int
			var rests [][]*model.Field
			for k, other := range paths {
				if len(other) > 1 && other[0].Name == path[0].Name {
					done[k] = true
					sharing = append(sharing, k)
					rests = append(rests, other[1:])
				}
			}
			var inner [][]model.Node
			for _, nested := range r.checker.Sets.Of(setting.Node).Objects {
				inner = append(inner, r.linesOf(nested, rests)...)
			}
			lines = joined(lines, inner, sharing)
		}
	}
	return lines
}

// joined gives each line once for each of some others, which fill certain of its places.
func joined(lines, inner [][]model.Node, places []int) (all [][]model.Node) {
	if inner == nil {
		return lines
	}
	for _, line := range lines {
		for _, cells := range inner {
			whole := slices.Clone(line)
			for k, place := range places {
				whole[place] = cells[k]
			}
			all = append(all, whole)
		}
	}
	return all
}

// addRow takes the cells of the keys, and then those of the field's own paths.
func (t *table) addRow(r *release, o *model.Object, cells []model.Node, paths [][]*model.Field) {
	own := &row{object: o, keys: cells[:len(t.columns)], name: r.objects[o]}
	if slices.Contains(own.keys, nil) {
		return
	}
	for i, path := range paths {
		switch given := cells[len(t.columns)+i]; {
		case given == nil:
		case lastOf(path).Kind == model.ValueKind:
			own.values = append(own.values, given)
		case lastOf(path).Kind.IsType():
			own.types = append(own.types, cell{given.(model.Type), o})
		}
	}
	if len(own.keys) > 0 && model.ConstantOf(own.keys[0]) != nil {
		own.name = model.ConstantOf(own.keys[0]).Name
	}
	if own.name == "" {
		own.name = typeNameOf(o)
		own.isNamedByType = true
	}
	t.rows = append(t.rows, own)
}

func (t *table) findListers(n model.Node, lister *model.Definition, seen map[*model.Definition]bool) {
	if ref, isReference := n.(*model.Ref); isReference && ref.Def.Kind == model.ObjectSetKind && !seen[ref.Def] {
		seen[ref.Def] = true
		if ref.Def.Origin == model.Assigned {
			lister = ref.Def
		}
		t.findListers(ref.Def.Body, lister, seen)
		return
	}
	switch n.(type) {
	case *model.Set, *model.SetOperation:
		model.Children(n, func(child model.Node) { t.findListers(child, lister, seen) })
	default:
		if o, isObject := model.Final(n).(*model.Object); isObject && t.listers[o] == nil {
			t.listers[o] = lister
		}
	}
}

// index gives each row its key, and joins those that have one. spell takes the value of a column.
func (t *table) index(spell func(column int, key model.Node) string) {
	t.byKey = map[string]*row{}
	rows := t.rows
	t.rows = nil
	for _, r := range rows {
		var texts []string
		for column, key := range r.keys {
			texts = append(texts, spell(column, key))
		}
		r.key = strings.Join(texts, ", ")
		if first := t.byKey[r.key]; first != nil {
			first.types = append(first.types, r.types...)
			first.values = append(first.values, r.values...)
			first.name = ""
			continue
		}
		t.byKey[r.key] = r
		t.rows = append(t.rows, r)
	}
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

// tableOfTypes takes a type that has no table constraint.
func (r *release) tableOfTypes(t model.Type) *table {
	if !model.IsOpen(model.Base(t)) {
		return &table{isOpen: true, isFree: true}
	}
	types, isOpen := r.checker.SpecificTypes(nil, t)
	all := &table{isOpen: isOpen, isFree: types == nil}
	for _, specific := range types {
		all.rows = append(all.rows, &row{types: []cell{{Type: specific}}})
	}
	return all
}

// label gives the key of a row, with its name if it has one.
func (r *row) label() string {
	if r.name == "" || r.name == r.key {
		return Brief(r.key)
	}
	return r.name + "=" + Brief(r.key)
}

// setting gives the value that a row has for a field, or nil.
func (r *row) setting(name string) *model.Setting {
	if r.object == nil || r.object.Class.Field(name) == nil || r.object.Class.Field(name).Kind != model.ValueKind {
		return nil
	}
	return r.object.Setting(r.object.Class.Field(name))
}
