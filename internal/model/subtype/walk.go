package subtype

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// Path leads from the outermost value to one within it.
type Path struct {
	Label  string
	index  int // from 1, in a collection
	holder *model.Composite
	outer  *Path
	step   *Path // the memory of Step
}

// Named extends the path by a name.
func (p *Path) Named(label string) *Path { return &Path{Label: label, outer: p} }

// Within extends the path to somewhere in a value.
func (p *Path) Within(holder *model.Composite) *Path { return &Path{holder: holder, outer: p} }

// Into extends the path to a field of a value.
func (p *Path) Into(holder *model.Composite, c *model.Component, index int) *Path {
	return new(Path).set(p, holder, c, index)
}

// Step is Into without the cost of a new path. It holds only until the next Step from here, unless Keep is called.
func (p *Path) Step(holder *model.Composite, c *model.Component, index int) *Path {
	if p == nil {
		return p.Into(holder, c, index)
	}
	if p.step == nil {
		p.step = new(Path)
	}
	return p.step.set(p, holder, c, index)
}

func (p *Path) set(outer *Path, holder *model.Composite, c *model.Component, index int) *Path {
	*p = Path{Label: c.Label(), holder: holder, outer: outer, step: p.step}
	if _, isCollection := holder.Type.(*model.Collection); isCollection {
		p.index = index + 1
	}
	return p
}

// Keep makes a path hold for good.
func (p *Path) Keep() *Path {
	for inner := p; inner.isReusable(); inner = inner.outer {
		inner.outer.step = nil
	}
	return p
}

// isReusable reports whether the next Step from the path around this one would overwrite it.
func (p *Path) isReusable() bool { return p != nil && p.outer != nil && p.outer.step == p }

func (p *Path) String() string {
	var steps []string
	for ; p != nil; p = p.outer {
		if p.index > 0 {
			steps = append(steps, fmt.Sprintf("[%d]", p.index))
		} else {
			steps = append(steps, "."+p.Label)
		}
	}
	slices.Reverse(steps)
	return strings.TrimPrefix(strings.Join(steps, ""), ".")
}

// Violation is a value that is not one of its type.
type Violation struct {
	Path       *Path // as Step gives it
	Value      model.Node
	Constraint *model.Constraint // nil when the base type cannot hold the value
	Reason     string
}

// Report adds the violation to findings.
func (v Violation) Report(findings *source.Findings, c diag.Code) {
	f := findings.Errorf(v.Value.Where(), c, "%s: %s", v.Path, v.Reason)
	if v.Constraint != nil {
		f.Also(v.Constraint.Loc, "the constraint is here")
	}
}

// Judge is Walk without the look within the value.
func (c *Checker) Judge(path *Path, t model.Type, v model.Value, mode Mode, report func(Violation)) {
	c.judgeConstraints(path, t, v, mode, report)
	var reason string
	switch final := model.Final(v).(type) {
	case *model.Scalar:
		reason = misfit(t, final)
	case *model.Composite:
		reason = associatedMisfit(model.KindOf(model.Base(t)), final)
	}
	if reason != "" {
		report(Violation{Path: path, Value: v, Reason: reason})
	}
}

func (c *Checker) judgeConstraints(path *Path, t model.Type, v model.Node, mode Mode, report func(Violation)) {
	final := model.Final(v)
	if constraint := c.Violated(t, final, mode); constraint != nil {
		report(Violation{Path: path, Value: v, Constraint: constraint, Reason: c.whyOutside(constraint, final)})
	} else if constraint, reason := c.violatedTable(path, t, final, mode); constraint != nil {
		report(Violation{Path: path, Value: v, Constraint: constraint, Reason: reason})
	}
}

// Walk checks a value and all within it against the constraints of their types.
func (c *Checker) Walk(path *Path, t model.Type, v model.Node, mode Mode, report func(Violation)) {
	final := model.Final(v)
	if final == nil || t == nil {
		return
	}

	c.judgeConstraints(path, t, v, mode, report)
	// What is wrong within a referenced value is reported where that is defined, unless it has another type there.
	ref, isReference := v.(*model.Ref)
	if isReference && ref.As != nil && !c.Deep {
		inner := report
		report = func(violation Violation) {
			violation.Value = v
			inner(violation)
		}
	}
	isReference = isReference && ref.As == nil && !c.Deep
	switch final := final.(type) {
	case *model.Scalar:
		if reason := misfit(t, final); reason != "" {
			report(Violation{Path: path, Value: v, Reason: reason})
		}
	case *model.OpenValue:
		if !isReference {
			c.Walk(path, final.Type, final.Value, mode, report)
		}
	case *model.Containing:
		own, _ := ContentsOf(t)
		if contents := cmp.Or(own, final.Contents); contents != nil && !isReference {
			c.Walk(path, contents.Type, final.Value, mode, report)
		}
	case *model.Composite:
		if isReference {
			return
		}
		if reason := associatedMisfit(model.KindOf(model.Base(t)), final); reason != "" {
			report(Violation{Path: path, Value: v, Reason: reason})
		}
		for i, f := range final.Fields {
			component := componentOf(model.Base(t), final, f.Component)
			if component == nil && c.Deep {
				report(Violation{Path: path, Value: v, Reason: "the type has no component " + f.Component.Label()})
			}
			component = cmp.Or(component, f.Component)
			c.Walk(path.Step(final, f.Component, i), component.Encoded().Type, f.Value, mode, report)
		}
	}
}

func (c *Checker) whyOutside(constraint *model.Constraint, v model.Node) string {
	written := source.Excerpt(constraint.Written())
	if HasMarker(constraint.Spec) && c.constraint(constraint, question{v, Exact}) == yes {
		return describe(v) + " is an addition to the constraint " + written + ", which a further one does not inherit"
	}
	return describe(v) + " is outside the constraint " + written
}

// componentOf finds the counterpart, in a base type, of a component of a value that may be of another. It gives nil
// for none.
func componentOf(base model.Type, v *model.Composite, own *model.Component) *model.Component {
	if base == v.Type || own.Syntax == nil {
		return own
	}
	switch base := base.(type) {
	case *model.Collection:
		return base.Item
	case *model.Structure:
		return base.Component(own.Identifier)
	}
	return own
}

// misfit says why a base type cannot hold a scalar that was written for another, or is empty.
func misfit(t model.Type, v *model.Scalar) string {
	b, ok := model.Base(t).(*model.Builtin)
	if !ok {
		return ""
	}
	if b.Kind == ast.Enumerated && b.Item(v.Text) == nil {
		return "the ENUMERATED has no item " + v.Text
	}
	err := scalar.CheckAlphabet(b.Kind, v.Text)
	if err == nil {
		err = scalar.CheckLexical(model.LexicalOf(t), v.Text)
	}
	if err != nil {
		return err.Error()
	}
	return ""
}

// notForExternal lists the identifications that an EXTERNAL cannot have.
var notForExternal = []string{"syntaxes", "transfer-syntax", "fixed"}

// IsBarred reports whether a built-in type rules out a part of its associated type.
func IsBarred(kind ast.BuiltinKind, identifier string) bool {
	if kind == ast.External {
		return slices.Contains(notForExternal, identifier)
	}
	return (kind == ast.EmbeddedPDV || kind == ast.CharacterString) && identifier == "data-value-descriptor"
}

// associatedMisfit has the constraints of the associated types (X.680 clauses 36.5, 37.5 and 44.5).
func associatedMisfit(kind ast.BuiltinKind, v *model.Composite) string {
	switch kind {
	case ast.EmbeddedPDV, ast.CharacterString:
		if v.Get("data-value-descriptor") != nil {
			return kind.String() + " has no data-value-descriptor"
		}
	case ast.External:
		identification, isKnown := model.Final(v.Get("identification")).(*model.Composite)
		for _, barred := range notForExternal {
			if isKnown && identification.Get(barred) != nil {
				return "an EXTERNAL cannot be identified by " + barred
			}
		}
	}
	return ""
}

func describe(v model.Node) string {
	switch v := v.(type) {
	case *model.Scalar:
		return describeScalar(v)
	case *model.Composite:
		if _, ok := v.Type.(*model.Collection); ok {
			return fmt.Sprintf("a list of %d", len(v.Fields))
		}
	}
	return "the value"
}

func describeScalar(v *model.Scalar) string {
	text := source.Excerpt(v.Text)
	switch kind := v.Type.Kind; {
	case v.Spelling != "" && kinds.IsOlderTime(kind):
		return fmt.Sprintf("%q (%s)", source.Excerpt(v.Spelling), text)
	case kinds.IsQuoted(kind):
		return fmt.Sprintf("%q", text)
	case hasNamedBits(v) && text == "":
		return "the value with no bit set"
	case kind == ast.BitString:
		return "'" + text + "'B"
	case kind == ast.OctetString:
		return "'" + text + "'H"
	case kind == ast.Null:
		return "NULL"
	case kind == ast.Boolean:
		return strings.ToUpper(text)
	}
	return text
}
