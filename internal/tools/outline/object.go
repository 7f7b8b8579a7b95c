package outline

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// Object is a row of a table.
type Object struct {
	Model *model.Object
	// Keys has what selects the row, and Others its remaining values.
	Keys, Others []*model.Setting
}

// Table is the constraint on a field of a class.
type Table struct {
	// Set is nil unless the table is just one that has a name.
	Set *model.Definition
	// Field is as in "&Value", and Keys has the path of each component that selects a row, as in "id".
	Field string
	Keys  []string
	// IsExtensible says that there may be other rows, and IsPartial that some are in a module that is missing.
	IsExtensible, IsPartial bool

	outline    *Outline
	constraint *model.Table
	fields     []*model.Field
}

// HasEmptyTable reports whether a type has a table without rows.
func (t *Type) HasEmptyTable() bool {
	table := subtype.TableOf(t.Model)
	if table == nil {
		return false
	}
	objects := t.outline.account.Sets.Of(table.Set)
	return objects.Objects == nil && !objects.IsPartial
}

// Table gives nil for a type that has none.
func (t *Type) Table() *Table {
	constraint, field := subtype.TableOf(t.Model), subtype.FieldTypeOf(t.Model)
	if constraint == nil || field == nil || field.Field() == nil {
		return nil
	}
	objects := t.outline.account.Sets.Of(constraint.Set)
	table := &Table{
		Set: model.NamedSet(constraint.Set), Field: "&" + model.FieldPath(field.Fields, ".&"),
		IsExtensible: objects.Open, IsPartial: objects.IsPartial,
		outline: t.outline, constraint: constraint, fields: field.Fields,
	}
	for _, path := range constraint.Paths {
		table.Keys = append(table.Keys, path.Dotted())
	}
	return table
}

// Objects lists its rows.
func (t *Table) Objects() (rows []*Object) {
	for _, o := range t.outline.account.Sets.Of(t.constraint.Set).Objects {
		rows = append(rows, t.outline.objectOf(o, columnsOf(t.constraint, o)))
	}
	return rows
}

// Values lists those that the rows give the field, each once.
func (t *Table) Values() (values []model.Value) {
	if t.fields[len(t.fields)-1].Kind != model.ValueKind {
		return nil
	}
	seen := map[string]bool{}
	for _, cell := range t.outline.account.Sets.Settings(t.constraint.Set, t.fields) {
		key, _ := model.Key(cell)
		if v, isValue := cell.(model.Value); isValue && !seen[key] {
			seen[key] = true
			values = append(values, v)
		}
	}
	return values
}

func columnsOf(table *model.Table, o *model.Object) [][]*model.Field {
	if columns := subtype.KeyColumns(table); columns != nil {
		return columns
	}
	return subtype.UniqueColumns(o.Class)
}

func (o *Outline) objectOf(object *model.Object, columns [][]*model.Field) *Object {
	row := &Object{Model: object}
	for _, column := range columns {
		for _, cell := range o.account.Sets.Settings(object, column) {
			row.Keys = append(row.Keys, &model.Setting{Loc: cell.Where(), Field: column[len(column)-1], Node: cell})
		}
	}
	for _, f := range object.Class.Fields {
		isKey := slices.ContainsFunc(columns, func(column []*model.Field) bool { return column[0].Name == f.Name })
		if setting := object.Setting(f); setting != nil && f.Kind == model.ValueKind && !isKey {
			row.Others = append(row.Others, &model.Setting{Loc: setting.Loc, Field: f, Node: setting.Node})
		}
	}
	return row
}

// Key gives the values that select a row, or nothing.
func (o *Object) Key() string { return o.key(Notation) }

// Label gives them with the names of their constants, as in "10=id-AMF".
func (o *Object) Label() string { return o.key(asn1write.WorkedOutValue) }

func (o *Object) key(write func(model.Value) string) string {
	var texts []string
	for _, key := range o.Keys {
		if set, isSet := key.Node.(*model.Constrained); isSet {
			texts = append(texts, asn1write.WorkedOut(&set.Constraint, set.Type))
		} else if v, isValue := key.Node.(model.Value); isValue {
			texts = append(texts, write(v))
		}
	}
	return strings.Join(texts, ", ")
}

// Remark gives the other simple values that the object sets itself, as in "criticality reject, presence mandatory".
func (o *Object) Remark() string {
	var texts []string
	for _, setting := range o.Others {
		_, isSimple := model.Final(setting.Node).(*model.Scalar)
		if isSimple && o.Model.Setting(setting.Field) != setting.Field.Default {
			texts = append(texts, setting.Field.Name+" "+asn1write.WorkedOutValue(setting.Node.(model.Value)))
		}
	}
	return strings.Join(texts, ", ")
}

// Name is that of the constant that is its key, or else that key if it can be a step of a path. It may be empty.
func (o *Object) Name() string {
	if len(o.Keys) == 1 && model.ConstantOf(o.Keys[0].Node) != nil {
		return model.ConstantOf(o.Keys[0].Node).Name
	}
	key := strings.ReplaceAll(strings.ReplaceAll(o.Key(), " : ", ":"), ", ", ",")
	if !likeStep.MatchString(key) {
		return ""
	}
	return key
}

var likeStep = regexp.MustCompile(`^[\w:,-]+$`)

func (o *Outline) rowOf(object *Object) *Part {
	return &Part{
		Name: object.Name(), Role: Row, At: object.Model.Loc, Presence: Presence(object.Model.Presence()),
		Object: object, outline: o,
	}
}

// insideOfOpen gives a row for each type that a table or a type constraint permits, or nil if there is neither.
func (t *Type) insideOfOpen() *Inside {
	o := t.outline
	constraint, field := subtype.TableOf(t.Model), subtype.FieldTypeOf(t.Model)
	if constraint == nil || field == nil || field.Field() == nil || subtype.IsTableNarrowed(t.Model) {
		return t.insideOfConstrained()
	}
	key := insideKey{objects: o.account.Sets.Of(constraint.Set)}
	for _, column := range append(subtype.KeyColumns(constraint), field.Fields) {
		key.columns += model.FieldPath(column, ".") + " "
	}
	in := o.inside(key, Row, func() (rows []*Part) {
		for _, object := range t.Table().Objects() {
			for _, specific := range subtype.TypesIn(o.account.Sets, []*model.Object{object.Model}, field.Fields) {
				row := o.rowOf(object)
				row.setType(specific)
				row.Name = cmp.Or(row.Name, row.Type.Name(), "row")
				rows = append(rows, row)
			}
		}
		return rows
	})
	in.IsExtensible = key.objects.Open
	in.IsPartial = key.objects.IsPartial
	return in
}

func (t *Type) insideOfConstrained() *Inside {
	types, isOpen := t.outline.account.SpecificTypes(nil, t.Model)
	if types == nil {
		return nil
	}
	in := t.outline.insideOfTypes(types)
	in.IsExtensible = isOpen
	return in
}

// insideOfTypes has a row without a key for each.
func (o *Outline) insideOfTypes(types []model.Type) *Inside {
	var key insideKey
	for _, specific := range types {
		key.narrowing = o.account.IdentityOf(key.narrowing, specific)
	}
	return o.inside(key, Row, func() (rows []*Part) {
		for _, specific := range types {
			row := &Part{Role: Row, At: specific.Where(), outline: o}
			row.setType(specific)
			row.Name = cmp.Or(row.Type.Name(), "row")
			rows = append(rows, row)
		}
		return rows
	})
}

func (o *Outline) insideOfSet(set model.Node) *Inside {
	objects := o.account.Sets.Of(set)
	in := o.inside(insideKey{objects: objects}, Row, func() (rows []*Part) {
		for _, object := range objects.Objects {
			row := o.rowOf(o.objectOf(object, subtype.UniqueColumns(object.Class)))
			row.Name = cmp.Or(row.Name, "row")
			row.inside = o.insideOfObject(object)
			rows = append(rows, row)
		}
		return rows
	})
	in.IsExtensible = objects.Open
	in.IsPartial = objects.IsPartial
	return in
}

func (o *Outline) insideOfObject(object *model.Object) *Inside {
	return o.inside(insideKey{of: object}, Setting, func() (settings []*Part) {
		for _, f := range object.Class.Fields {
			if setting := object.Setting(f); setting != nil {
				p := &Part{Name: "&" + f.Name, Role: Setting, At: setting.Loc, outline: o}
				p.hold(f.Kind, setting.Node, f.Governor)
				settings = append(settings, p)
			}
		}
		return settings
	})
}

func (o *Outline) insideOfClass(class *model.Class) *Inside {
	return o.inside(insideKey{of: class}, Setting, func() (fields []*Part) {
		for _, f := range class.Fields {
			p := &Part{Name: "&" + f.Name, Role: Setting, At: f.Loc, Presence: Mandatory, outline: o}
			if f.Syntax.Optional || f.Default != nil {
				p.Presence = Optional
			}
			if t, isTyped := f.Governor.(model.Type); isTyped && !f.Kind.IsInformation() {
				p.setType(t)
			}
			fields = append(fields, p)
		}
		return fields
	})
}
