package compare

import (
	"fmt"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// isPlain reports whether the numbers, sizes and characters of a type tell all about its constraints. Tables may be
// left aside.
func isPlain(t model.Type, skipsTables bool) bool {
	base := model.Base(t)
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		switch spec := at.Constraint.Spec.(type) {
		case *model.Table:
			if !skipsTables {
				return false
			}
		case *model.Set:
			if model.KindOf(base) != ast.Integer && (axesOf(base) == nil || !isPlainElement(spec, true)) {
				return false
			}
		}
	}
	return model.LexicalOf(t) == model.AnyText
}

// isPlainElement allows FROM only where every value must meet it.
func isPlainElement(n model.Node, isCertain bool) bool {
	switch n := n.(type) {
	case *model.Set:
		isCertain = isCertain && n.Additions == nil
		return isPlainElement(n.Root, isCertain) && (n.Additions == nil || isPlainElement(n.Additions, false))
	case *model.SetOperation:
		isCertain = isCertain && n.Operator == ast.Intersection
		return !slices.ContainsFunc(n.Operands, func(operand model.Node) bool {
			return operand != nil && !isPlainElement(operand, isCertain)
		})
	case *model.Nested:
		return n.Aspect == ast.Size || (n.Aspect == ast.Alphabet && isCertain)
	}
	return false
}

// outline is the constraints on a type without their layout, and without the names of constants and types.
type outline struct {
	// shape has all but the values, and the components. Those are the same if their names or their positions are.
	shape     string
	values    []model.Node
	names     []string
	positions []int
	// isList says that the constraint only lists values, in an order that means nothing.
	isList bool
	// mentioned lists the types that the constraints give to open types within.
	mentioned []model.Type
	// subtypes lists those that they include, at any depth.
	subtypes []model.Type
}

func (o outline) equals(other outline) bool {
	hasSameComponents := slices.Equal(o.names, other.names) ||
		(slices.Equal(o.positions, other.positions) && !haveTraded(o.names, other.names))
	return o.shape == other.shape && hasSameComponents && slices.Equal(o.keys(), other.keys())
}

func (o outline) keys() (keys []string) {
	for _, v := range o.values {
		key, _ := model.Key(v)
		keys = append(keys, key)
	}
	if o.isList {
		slices.Sort(keys)
	}
	return keys
}

// haveTraded reports whether two lists of one length have a name in different places.
func haveTraded(names, others []string) bool {
	for i, name := range names {
		if name != others[i] && slices.Contains(others, name) {
			return true
		}
	}
	return false
}

type outliner struct {
	outline
	checker *subtype.Checker
	text    strings.Builder
	// included numbers the contained subtypes, each of which is written out once.
	included map[*model.Constrained]int
}

func (r *release) outlineOf(t model.Type, skipsTables bool) outline {
	o := &outliner{checker: r.checker, included: map[*model.Constrained]int{}}
	o.write("type", model.LexicalOf(t))
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		_, isSubtype := at.Constraint.Spec.(*model.Set)
		if _, isTable := at.Constraint.Spec.(*model.Table); isSubtype || (isTable && !skipsTables) {
			o.element(at.Constraint.Spec)
		}
	}
	o.shape = o.text.String()
	if only := model.Outermost(t); only != nil && model.Outermost(only.Type) == nil {
		o.isList = listsValues(only.Constraint.Spec) && !subtype.HasMarker(only.Constraint.Spec)
	}
	return o.outline
}

func (o *outliner) write(words ...any) { fmt.Fprint(&o.text, words, " ") }

func (o *outliner) element(n model.Node) {
	o.write("(")
	defer o.write(")")
	switch n := n.(type) {
	case *model.Set:
		o.write("set", n.Extensible)
		o.element(n.Root)
		o.element(n.Additions)
	case *model.SetOperation:
		o.write("operation", n.Operator)
		for _, operand := range n.Operands {
			o.element(operand)
		}
	case *model.Range:
		o.write("range", n.LowOpen, n.HighOpen)
		o.element(n.Low)
		o.element(n.High)
	case *model.Nested:
		o.write("nested", n.Aspect)
		o.element(n.Constraint.Spec)
	case *model.Includes:
		o.includes(n)
	case *model.WithComponents:
		o.components(n)
	case *model.Pattern:
		o.write("pattern")
		o.element(n.Value)
	case *model.Settings:
		o.write("settings", strings.Fields(n.Text))
	case *model.Column:
		o.element(o.checker.Values(n))
	case *model.Table:
		o.table(n)
	case model.Value:
		o.write("value")
		o.values = append(o.values, n)
	}
}

func (o *outliner) includes(n *model.Includes) {
	if n.Open {
		o.write("holds")
		o.mentioned = append(o.mentioned, n.Type)
		return
	}
	o.subtypes = append(o.subtypes, n.Type)
	o.write("includes", kindOf(model.Base(n.Type)))
	for at := model.Outermost(n.Type); at != nil; at = model.Outermost(at.Type) {
		if number, isWritten := o.included[at]; isWritten {
			o.write("again", number)
			return
		}
		o.included[at] = len(o.included)
		o.element(at.Constraint.Spec)
	}
}

func (o *outliner) components(n *model.WithComponents) {
	o.write("components", n.Partial)
	for _, named := range n.Components {
		o.names = append(o.names, named.Component.Identifier)
		o.positions = append(o.positions, n.Of.Index(named.Component.Identifier))
		o.write(named.Presence)
		if named.Constraint != nil {
			o.element(named.Constraint.Spec)
		}
	}
}

func (o *outliner) table(n *model.Table) {
	objects := o.checker.Sets.Of(n.Set)
	o.write("table", objects.Open)
	for _, object := range objects.Objects {
		for _, setting := range object.Settings {
			o.write(setting.Field.Name)
			switch setting.Field.Kind {
			case model.ValueKind:
				o.element(setting.Node)
			case model.TypeKind, model.ValueSetKind:
				o.mentioned = append(o.mentioned, setting.Node.(model.Type))
			}
		}
	}
}
