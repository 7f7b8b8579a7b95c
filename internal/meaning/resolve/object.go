package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/parser"
)

// named resolves a reference without fields.
func (r *resolver) named(s *scope, n *ast.Reference, want model.Kind) model.Node {
	if ref, ok := r.reference(s, n, want); ok {
		return ref
	}
	return r.invalid(s, n)
}

func (r *resolver) parseObject(s *scope, n *ast.Braces, class *model.Class) (*ast.Object, bool) {
	return parse(r, s, func(d *parser.Deferred) (*ast.Object, bool) { return d.Object(n, class.Syntax) })
}

func (r *resolver) object(s *scope, n ast.Node, class model.Node) model.Node {
	switch n := n.(type) {
	case *ast.Braces:
		if definition := r.definitionOf(s, n, class); definition != nil {
			if written, ok := r.parseObject(s, n, definition); ok {
				return r.objectDefinition(s, written, definition)
			}
		}
		return r.invalid(s, n)
	case *ast.Object:
		if definition := r.definitionOf(s, n, class); definition != nil {
			return r.objectDefinition(s, n, definition)
		}
		return r.invalid(s, n)
	case *ast.Expansion:
		return r.inLine(s, n, model.ObjectKind, class)
	}
	return r.referencedObjects(s, n, model.ObjectKind, class)
}

// referencedObjects resolves a reference, with or without fields, to an object or object set of a class.
func (r *resolver) referencedObjects(s *scope, n ast.Node, want model.Kind, class model.Node) (result model.Node) {
	var own model.Node
	ref, isReference := n.(*ast.Reference)
	switch _, isInformation := n.(*ast.FromObjects); {
	case isReference && ref.Fields == nil:
		result = r.named(s, ref, want)
		if !isInvalid(result) {
			own = r.head(r.entity(result.(*model.Ref).Def))
		}
	case isReference || isInformation:
		result = r.informationOfKind(s, n, want)
		if !isInvalid(result) {
			fields := result.(*model.FromObjects).Fields
			r.settle(&fields[len(fields)-1].Loc)
			own = fields[len(fields)-1].Governor
		}
	default:
		return r.wrongKind(s, n, want)
	}
	if r.Complete {
		a, _ := r.final(own).(*model.Class)
		b, _ := r.final(class).(*model.Class)
		if a != nil && b != nil && !r.isSameClass(a, b) {
			r.breachf(s, n, diagcode.WrongKind, "this is %s of another class than is needed here", want).
				Also(a.Loc, "its class is here").Also(b.Loc, "this class is needed")
		}
	}
	return result
}

// isSameClass takes the instances of one parameterized class, and the copies in two editions of a module, for one.
// ASN.X does not show where a class that it gives in line came from.
func (r *resolver) isSameClass(a, b *model.Class) bool {
	return a.Resembles(b) && (a.Loc == b.Loc || r.readsASNX() || a.Name == b.Name)
}

func isInvalid(n model.Node) bool {
	_, invalid := n.(*model.Invalid)
	return invalid
}

func (r *resolver) objectDefinition(s *scope, n *ast.Object, class *model.Class) *model.Object {
	o := &model.Object{Loc: s.at(n), Class: class, Settings: make([]model.Setting, 0, len(n.Settings))}
	used := 0
	for _, f := range class.Fields {
		given := false
		for _, written := range n.Settings {
			if written.Name.Text != f.Syntax.Name.Text && class.Field(written.Name.Text) != f {
				continue
			}
			used++
			if given {
				r.errorf(s, written.Name, diagcode.Duplicate, "&%s is set twice", f.Name)
				continue
			}
			given = true
			o.Settings = append(o.Settings, model.Setting{Loc: s.at(written.Setting), Field: f})
			r.deferSetting(s, &o.Settings[len(o.Settings)-1], written.Setting, o)
		}
		if !given && !f.Syntax.Optional && f.Default == nil {
			report := r.breachf
			if r.readsASNX() && class.Syntax != nil && n.Settings == nil {
				report = r.errorf // ASN.1 has no notation for this
			}
			report(s, n, diagcode.MissingField, "this object does not set the mandatory field &%s", f.Name).
				Also(f.Loc, "the field is here")
		}
	}
	if used < len(n.Settings) {
		for _, written := range n.Settings {
			r.fieldPath(s, class, []ast.Name{written.Name})
		}
	}
	return o
}

func (r *resolver) deferSetting(s *scope, setting *model.Setting, n ast.Node, o *model.Object) {
	r.later(&setting.Loc, func() {
		f := setting.Field
		if !r.settle(&f.Loc) {
			return
		}
		if setting == f.Default {
			n = r.orOmission(s, n, ast.OmittedDefault)
		} else if f.Kind == model.TypeKind {
			n = r.orOmission(s, n, ast.OmittedType)
		}
		if omission, ok := n.(*ast.Omission); ok {
			setting.Node = r.omitted(s, omission)
			if omission.Part == ast.OmittedType {
				setting.Node = r.omittedType(s, omission)
			}
			return
		}
		governor := f.Governor
		if f.TypeField != nil {
			governor = r.settingAt(s, n, o, f.TypeField)
			if governor == nil {
				r.errorf(s, n, diagcode.MissingField,
					"the type of &%s is that of &%s, which is not set", f.Name, model.FieldPath(f.TypeField, ".&"))
			}
		}
		setting.Node = r.setting(s, n, f.Kind, governor, nil)
	})
}

// settingAt follows fields from an object. It gives nil if one is not set, and Invalid if that is unknown.
func (r *resolver) settingAt(s *scope, at ast.Node, n model.Node, fields []*model.Field) model.Node {
	for _, f := range fields {
		o, ok := r.final(n).(*model.Object)
		if !ok {
			r.blocked(s, at, n, "to take a field from it")
			return r.invalid(s, at)
		}
		setting := o.Setting(f)
		if setting == nil {
			return nil
		}
		if !r.settle(&setting.Loc) || setting.Node == nil || setting.Field.Kind != f.Kind {
			return r.invalid(s, at)
		}
		n = setting.Node
	}
	return n
}

func (r *resolver) objectSet(s *scope, n ast.Node, class model.Node) model.Node {
	switch n := n.(type) {
	case *ast.Expansion:
		return r.inLine(s, n, model.ObjectSetKind, class)
	case *ast.Braces, *ast.ElementSet:
		if b, ok := n.(*ast.Braces); ok && lex.IsBlank(b.Text[1:len(b.Text)-1]) {
			r.tolerate(s, n, diagcode.Unexpected, `an object set cannot be empty; this is read as "{ ... }"`)
			return &model.Set{Loc: s.at(n), Extensible: true}
		}
		set, ok := r.parseSet(s, n)
		if !ok {
			return r.invalid(s, n)
		}
		set = r.memberParts(s, set, true)
		objects := r.elements(s, set, func(element ast.Node) model.Node { return r.objectsElement(s, element, class) })
		r.discerning = model.AppendNarrowings(r.discerning, objects)
		return objects
	}
	// The braces around a reference are often left out, and ASN.X has none.
	element := r.objectsElement(s, n, class)
	if model.KindOfNode(element, model.Unknown) == model.ObjectKind {
		return &model.Set{Loc: s.at(n), Root: element}
	}
	return element
}

func (r *resolver) objectsElement(s *scope, n ast.Node, class model.Node) model.Node {
	r.spend(s.instance, nodesPerType)
	kind := model.ObjectKind
	switch n := n.(type) {
	case *ast.ElementSet:
		return r.objectSet(s, n, class)
	case *ast.Expansion:
		if n.IsSet {
			return r.objectSet(s, n, class)
		}
	case *ast.FromObjects:
		if isSetNotation(n) {
			kind = model.ObjectSetKind
		}
	case *ast.Reference:
		if n.Fields != nil {
			kind = r.informationKind(s, n)
		} else if lex.IsUpper(n.Name.Text) {
			kind = model.ObjectSetKind
		}
	}
	if kind == model.ObjectSetKind {
		return r.referencedObjects(s, n, kind, class)
	}
	return r.object(s, n, class)
}
