package asn1write

import (
	"fmt"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
)

func (p *printer) typ(t model.Type) string {
	if p.writesLoneValue() || (p.local != nil && p.local.root == t) {
		return p.plainType(t)
	}
	s, isStructure := t.(*model.Structure)
	switch {
	case isStructure && p.outermost != nil && p.anchors.isOutermost(s):
		return p.part(t, true)
	case p.takesParameters(t):
		return p.part(t, false)
	}
	return p.plainType(t)
}

// takesParameters reports whether a type is the one to become a definition for a dummy reference within it.
func (p *printer) takesParameters(t model.Type) bool {
	_, isPrefixed := t.(*model.Prefixed)
	_, isReference := t.(*model.Ref)
	switch {
	case isReference || (p.crossing != nil && p.crossing.takesAll):
		return false
	case (isCombining(t) || (isPrefixed && p.local == nil)) && p.holdsExplicit(t, true):
		return p.anchors.movable(t)
	}
	return p.local == nil && p.holdsLooseExplicit(t) && p.anchors.movable(t)
}

// part writes a type as a parameterized definition of its own.
func (p *printer) part(t model.Type, needed bool) string {
	return p.frame(&frame{kind: model.TypeKind, root: t, needed: needed, takesSets: needed}, false, func() string {
		return p.plainType(t)
	})
}

func (p *printer) plainType(t model.Type) string {
	switch t := t.(type) {
	case *model.Ref:
		return p.reference(t)
	case *model.Builtin:
		return p.builtin(t)
	case *model.Structure:
		return p.structure(t)
	case *model.Collection:
		return p.collection(t, "")
	case *model.Prefixed:
		p.boundaries.Note(t)
		p.tags++
		defer func() { p.tags-- }()
		return p.prefixOf(t) + " " + p.typ(t.Type)
	case *model.Constrained:
		return p.constrained(t)
	case *model.Selection:
		return t.Alternative.Identifier + " < " + p.typ(t.From)
	case *model.FieldType:
		return p.definedClass(t.Class) + fields(t.Fields)
	case *model.FromObjects:
		return p.fromObjects(t)
	case *model.InstanceOf:
		return "INSTANCE OF " + p.definedClass(t.Class)
	case *model.Any:
		return words("ANY", when(t.DefinedBy != "", "DEFINED BY"), t.DefinedBy)
	case *model.Omission:
		return p.omission(t)
	case *model.Embedded:
		return p.externalName(t.Reference) + " " + p.typ(t.Type)
	case *model.Invalid:
		if cyclic, isKept := t.Cyclic.(model.Type); isKept {
			return p.typ(cyclic)
		}
	}
	return "NULL"
}

func fields(path []*model.Field) string { return ".&" + model.FieldPath(path, ".&") }

func (p *printer) constrained(t *model.Constrained) string {
	_, _, simple := t.Constraint.SizeRange()
	collection, isCollection := t.Type.(*model.Collection)
	switch {
	case isCollection && (t.BeforeOf || !simple || !p.mayCountTypesIn(collection)):
		return p.collection(collection, p.constraint(&t.Constraint, t.Type))
	case !p.writesLoneValue() && isOpenEnded(t.Type):
		return p.part(t.Type, true) + " " + p.constraint(&t.Constraint, t.Type)
	}
	if ref, isReference := t.Type.(*model.Ref); isReference && isOpenEnded(expansionOf(ref)) {
		p.boundaries[ref.Def] = true
	}
	return p.typ(t.Type) + " " + p.constraint(&t.Constraint, t.Type)
}

// expansionOf gives the type that a reference would be in line. It is nil for one to an assignment.
func expansionOf(ref *model.Ref) (body model.Type) {
	for ref != nil && ref.Def.Origin != model.Assigned {
		body, _ = ref.Def.Body.(model.Type)
		ref, _ = body.(*model.Ref)
	}
	return body
}

// isOpenEnded reports whether a constraint after the type would be read as applying to a part of it.
func isOpenEnded(t model.Type) bool {
	switch t := t.(type) {
	case *model.Prefixed, *model.Collection, *model.Selection:
		return true
	case *model.Constrained:
		_, isCollection := t.Type.(*model.Collection)
		return isCollection
	}
	return false
}

func rxer(kind ast.RXERKind, operands ...string) string {
	return "[RXER:" + words(append([]string{kind.String()}, operands...)...) + "]"
}

func (p *printer) collection(t *model.Collection, constraint string) string {
	item := t.Item
	defer p.enter(t)()
	return words(when(t.List, rxer(ast.List)), t.Kind.String(), constraint, "OF", item.Identifier,
		p.componentType(item))
}

func (p *printer) builtin(t *model.Builtin) string {
	if t.Items == nil {
		return t.Kind.String()
	}
	var items []string
	for i := 0; i <= len(t.Items); i++ {
		if t.Extension != nil && i == t.Extension.First {
			items = append(items, words("...", p.exception(t.Extension.Exception)))
		}
		if i < len(t.Items) {
			item := t.Items[i]
			items = append(items, item.Identifier+when(item.Number != "", "("+item.Number+")"))
		}
	}
	return words(valuesInstruction(t.Items), t.Kind.String(), list(items, ","))
}

// valuesInstruction gives the shortest VALUES instruction for the names of the items, or nothing if they need none.
func valuesInstruction(items []model.Item) (shortest string) {
	for i, convert := range []func(string) string{
		func(s string) string { return s },
		func(s string) string { return strings.ToUpper(s[:1]) + s[1:] },
		strings.ToUpper,
	} {
		text := "[RXER:VALUES" + [...]string{"", " ALL CAPITALIZED", " ALL UPPERCASED"}[i]
		var mappings strings.Builder
		for _, item := range items {
			if convert(item.Identifier) != item.Name {
				mappings.WriteString(", " + item.Identifier + " AS " + quoted(item.Name))
			}
		}
		if i == 0 && mappings.Len() == 0 {
			return ""
		}
		text += mappings.String() + "]"
		if shortest == "" || len(text) < len(shortest) {
			shortest = text
		}
	}
	return shortest
}

func identifiers(components []*model.Component) (names []string) {
	for _, c := range components {
		names = append(names, c.Identifier)
	}
	return names
}

func precedence(components []*model.Component) string {
	return when(components != nil, "PRECEDENCE "+strings.Join(identifiers(components), " "))
}

func (p *printer) structure(t *model.Structure) string {
	outer := p.destination
	p.structures = append(slices.Clip(p.structures), t)
	p.levels = append(slices.Clip(p.levels), t)
	p.boundaries.Note(t)
	if p.outermost == nil {
		p.outermost = t
		if p.local != nil && p.anchors.isOutermost(t) {
			p.local.needed = true
			p.local.takesSets = true
		} else if p.crossing != nil && p.anchors.isOutermost(t) {
			p.crossing.needed = true
		}
	}
	defer func() { p.destination = outer }()
	p.memberTags = p.spelledOutTags(t)
	width := 0
	for _, c := range t.Components {
		width = max(width, len(c.Identifier))
	}
	var entries []string
	if x := t.Extension; x == nil {
		entries = p.components(t.Components, width)
	} else {
		entries = append(p.components(t.Components[:x.First], width), words("...", p.exception(x.Exception)))
		entries = append(entries, p.components(t.Components[x.First:x.End], width)...)
		if x.End < len(t.Components) {
			entries = append(append(entries, "..."), p.components(t.Components[x.End:], width)...)
		}
	}
	body := "{}"
	if entries != nil {
		body = block([]string{joinCommented(entries)})
	}
	return words(when(t.Union, rxer(ast.AsUnion, precedence(t.Precedence))),
		when(t.Insertions != 0, rxer(t.Insertions)), t.Kind.String(), body)
}

func (p *printer) components(components []*model.Component, width int) (entries []string) {
	for i := 0; i < len(components); {
		group := components[i].Syntax.Group
		if group == nil {
			entries = append(entries, p.component(components[i], width))
			i++
			continue
		}
		var members []string
		for ; i < len(components) && components[i].Syntax.Group == group; i++ {
			members = append(members, p.component(components[i], width))
		}
		entries = append(entries,
			"[["+when(group.Version != "", " "+group.Version+":")+"\n"+joinCommented(members)+"\n]]")
	}
	return entries
}

func (p *printer) component(c *model.Component, width int) string {
	if c.Syntax.ComponentsOf {
		return "COMPONENTS OF " + p.typ(c.Type)
	}
	text := fmt.Sprintf("%-*s  %s", width, c.Identifier, words(p.memberTags[c], p.componentType(c)))
	if c.Default != nil {
		text += " DEFAULT " + p.defaultValue(c.Default)
	}
	return commented(text+when(c.Syntax.Optional, " OPTIONAL"), c.Syntax.Annotation)
}

func (p *printer) componentType(c *model.Component) string {
	if c.Reference != nil {
		return p.externalName(c.Reference) + " " + p.typ(c.Type)
	}
	form := map[model.Form]ast.RXERKind{
		model.Attribute: ast.Attribute, model.Group: ast.Group, model.SimpleContent: ast.SimpleContent,
	}[c.Form]
	return words(when(form != 0, rxer(form)), when(c.VersionIndicator, rxer(ast.VersionIndicator)),
		when(c.TypeAsVersion, rxer(ast.TypeAsVersion)),
		when(c.Name.Local != c.Label(), rxer(ast.NameAs, "AS", quoted(c.Name.Local))), p.typ(c.Type))
}

func (p *printer) externalName(x *model.ExternalName) string {
	context := when(x.Context != "", "CONTEXT "+quoted(x.Context))
	space := quoted(x.Name.Space)
	switch x.Kind {
	case ast.ComponentRef:
		return rxer(x.Kind, p.symbol(componentMark, symbol{module: x.Component.Module, name: x.Component.Identifier}))
	case ast.RefAsElement, ast.RefAsType:
		return rxer(x.Kind, quoted(x.ElementType), when(x.Name.Space != "", "NAMESPACE "+space), context)
	}
	return rxer(x.Kind, "{", when(x.Name.Space != "", "namespace-name "+space+","), "local-name", quoted(x.Name.Local),
		"}", context)
}

func tagging(t ast.Tagging) string { return [...]string{"", "EXPLICIT", "IMPLICIT", "AUTOMATIC"}[t] }

func (p *printer) prefix(n model.Node) string {
	switch n := n.(type) {
	case *model.Tag:
		return words("["+words(n.Class.String(), n.Number)+"]", tagging(n.Tagging))
	case *model.GSERInstruction:
		return "[GSER:" + words("CHOICE-OF-STRINGS", precedence(n.Precedence)) + "]"
	case *model.XERInstruction:
		return "[XER:" + p.xerInstruction(n) + "]"
	}
	foreign := n.(*model.Foreign)
	return "[" + foreign.Reference + ": " + foreign.Text + "]"
}

// mayCountTypesIn reports whether an ancestor attribute may count the type elements of a collection,
// which the compact form of a size would change.
func (p *printer) mayCountTypesIn(t *model.Collection) bool {
	return !p.writesLoneValue() && p.anchors.closed(t) && len(p.open) > 0
}
