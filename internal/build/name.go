package build

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// Name is what a user's "Module.name.step.step" refers to. The module and the steps are optional.
type Name struct {
	// Text is the name without its steps, as it was typed.
	Text  string
	Steps []string

	module *load.Module
	unit   ast.Node // an *ast.Assignment or a top-level *ast.Component
}

// offer is something that a user can name.
type offer struct {
	module *load.Module
	name   string
	unit   ast.Node
	at     model.Loc
}

func offersOf(modules []*load.Module) (offers []offer) {
	for _, m := range modules {
		assignments := m.Syntax.Assignments
		nameAt := func(i int) (string, bool) { return assignments[i].Name.Text, true }
		spelling := lex.Spellings(len(assignments), nameAt)
		for i, a := range assignments {
			offers = append(offers, offer{m, spelling(i), a, m.File.Source.At(a.Name)})
		}
		for _, c := range topLevels(m) {
			offers = append(offers, offer{m, lex.Respell(c.Name.Text), c, m.File.Source.At(c.Name)})
		}
	}
	return offers
}

func (o offer) moduleName() string { return lex.ModuleName(o.module.Syntax.Name.Text) }

// parseName gives nil after reporting that the text names none of the offers, which are of a sort, or several.
func (b *builder) parseName(text string, offers []offer, label string, findings *source.Findings) *Name {
	words := strings.Split(text, ".")
	offers, length := inNamedModule(offers, words)
	name := &Name{Text: strings.Join(words[:length], "."), Steps: words[length:]}
	local := words[length-1]
	var found []offer
	for _, o := range offers {
		// A module's first definition of a name stands for any others, which are an error.
		isRepeat := found != nil && found[len(found)-1].module == o.module
		if o.name == local && !isRepeat {
			found = append(found, o)
		}
	}
	isPassedOver := func(o offer) bool { return !b.set.IsPreferred(o.module) }
	if preferred := slices.DeleteFunc(slices.Clone(found), isPassedOver); len(preferred) > 0 {
		found = preferred
	}
	switch len(found) {
	case 0:
		names := make([]string, len(offers))
		for i, o := range offers {
			names[i] = o.name
		}
		findings.Errorf(model.Loc{}, diagcode.Undefined, "%s is not the name of %s in these modules", name.Text, label).
			SuggestAll(local, names)
	case 1:
		name.module = found[0].module
		name.unit = found[0].unit
		return name
	default:
		f := findings.Errorf(model.Loc{}, diagcode.Ambiguous, "%s is defined more than once", name.Text)
		for _, o := range found {
			f.Also(o.at, "this one is %s.%s", o.moduleName(), local)
		}
		f.Hint("put the module before the name, or choose among editions with --prefer PATTERN")
	}
	return nil
}

// inNamedModule tells whether the first word of a name is that of a module, and gives the offers that are left with
// the number of words before any steps. A type is often named like its module, and then the second word decides.
func inNamedModule(offers []offer, words []string) (left []offer, length int) {
	if len(words) == 1 {
		return offers, 1
	}
	hasOffer := func(offers []offer, name string) bool {
		return slices.ContainsFunc(offers, func(o offer) bool { return o.name == name })
	}
	inModule := slices.DeleteFunc(slices.Clone(offers), func(o offer) bool { return o.moduleName() != words[0] })
	if hasOffer(offers, words[0]) && !hasOffer(inModule, words[1]) {
		return offers, 1
	}
	if len(inModule) == 0 && !lex.IsUpper(words[1]) {
		return offers, 1
	}
	return inModule, 2
}

// node gives the *model.Definition or the *model.Component of a name, or nil if the model has none.
func (p *pass) node(name *Name) model.Node {
	m := p.models[name.module]
	if a, isAssignment := name.unit.(*ast.Assignment); isAssignment {
		if d := m.Assigned(a); d != nil {
			return d
		}
		if at := slices.IndexFunc(m.Templates, func(d *model.Definition) bool { return d.Syntax == a }); at >= 0 {
			return m.Templates[at]
		}
		return nil
	}
	byStart := func(c *model.Component, start int32) int { return cmp.Compare(c.Syntax.Start, start) }
	at, found := slices.BinarySearchFunc(m.Components, name.unit.Extent().Start, byStart)
	if !found {
		return nil
	}
	return m.Components[at]
}

// IsPreferred reports whether the user has picked a module among its editions.
func (s *Spec) IsPreferred(m *model.Module) bool {
	parsed := s.pass.Parsed[m]
	return parsed != nil && !m.Basic && s.pass.builder.set.IsPreferred(parsed)
}

// namedModules gives those that a user's names are looked up in.
func (s *Spec) namedModules() (modules []*load.Module) {
	if s.subset != nil { // its targets include what the named files import
		modules, _ = s.pass.builder.wanted()
		return modules
	}
	for _, m := range s.Targets {
		modules = append(modules, s.pass.Parsed[m])
	}
	return modules
}

// find is parseName for the named files. The node is nil after an error.
func (s *Spec) find(text string, wanted category, findings *source.Findings) (*Name, model.Node) {
	name := s.pass.builder.parseName(text, wanted.among(s.namedModules()), wanted.label, findings)
	if name == nil {
		return nil, nil
	}
	return name, s.pass.node(name)
}

func isConcrete(name *Name, findings *source.Findings) bool {
	a, isAssignment := name.unit.(*ast.Assignment)
	if !isAssignment {
		return true
	}
	at := name.module.File.Source.At(a.Name)
	if salvage := name.module.Salvage(a); salvage != nil {
		a = salvage.Assignment
	}
	if _, isMacro := a.Body.(*ast.Macro); isMacro {
		findings.Errorf(at, diagcode.Parameters, "%s is a macro, and macros have no ASN.X form", a.Name.Text)
		return false
	}
	if a.Parameters != nil {
		findings.Errorf(at, diagcode.Parameters, "%s has parameters; name an assignment that gives them", a.Name.Text)
	}
	return a.Parameters == nil
}

func (n *Name) isWhole(findings *source.Findings) bool {
	if len(n.Steps) > 0 {
		findings.Errorf(model.Loc{}, diagcode.Undefined,
			"only a whole definition can be named here, such as %s", n.Text)
	}
	return len(n.Steps) == 0
}

func isComponent(o offer) bool {
	_, ok := o.unit.(*ast.Component)
	return ok
}

// mayBeType goes by the first letter, so that a class or a set is told what it is.
func mayBeType(o offer) bool { return isComponent(o) || lex.IsUpper(o.name) }

// category is what a flag asks for.
type category struct {
	label string
	has   func(offer) bool
}

var (
	typeCategory      = category{"a type", mayBeType}
	valueCategory     = category{"a value", func(o offer) bool { return !mayBeType(o) }}
	componentCategory = category{"a top-level component", isComponent}
)

func (c category) among(modules []*load.Module) []offer {
	return slices.DeleteFunc(offersOf(modules), func(o offer) bool { return !c.has(o) })
}

// Value finds a value assignment in the targets. It gives nil after an error.
func (s *Spec) Value(text string, findings *source.Findings) *model.Definition {
	name, node := s.find(text, valueCategory, findings)
	d, isFound := node.(*model.Definition)
	if name == nil || !name.isWhole(findings) || !isConcrete(name, findings) {
		return nil
	}
	if !isFound || !isOfKind(d, model.ValueKind, findings) {
		return nil
	}
	return d
}

// Component finds a top-level component, likewise.
func (s *Spec) Component(text string, findings *source.Findings) *model.Component {
	name, node := s.find(text, componentCategory, findings)
	c, isFound := node.(*model.Component)
	if !isFound || !name.isWhole(findings) {
		return nil
	}
	return c
}

// Type finds a type, or that of a top-level component, and follows the steps after it through components.
// A component has the tag that it has in a message, even an automatic one. It gives nil after an error.
func (s *Spec) Type(text string, findings *source.Findings) model.Type {
	name, node := s.find(text, typeCategory, findings)
	if name == nil || !isConcrete(name, findings) {
		return nil
	}
	t := name.Follow(typeOf(node, findings), findings)
	if t == nil || len(name.Steps) == 0 {
		return t
	}
	last := len(name.Steps) - 1
	outer := &Name{Text: name.Text, Steps: name.Steps[:last]}
	holder, isStructure := model.Base(outer.Follow(typeOf(node, findings), findings)).(*model.Structure)
	if !isStructure || !holder.IsAutomatic() {
		return t
	}
	automatic := subtype.NewChecker().MemberTags(holder)[holder.Index(name.Steps[last])]
	tag := &model.Tag{Number: automatic.Number, Default: ast.Automatic}
	return &model.Prefixed{Loc: t.Where(), Prefix: tag, Type: t}
}

// TypeOrTemplate gives a type as it is written. It also finds a parameterized one, whose parameters are then unknown.
func (s *Spec) TypeOrTemplate(text string, findings *source.Findings) model.Type {
	name, node := s.find(text, typeCategory, findings)
	if name == nil || (node == nil && !isConcrete(name, findings)) {
		return nil
	}
	return name.Follow(typeOf(node, findings), findings)
}

func typeOf(node model.Node, findings *source.Findings) model.Type {
	if c, isComponent := node.(*model.Component); isComponent {
		return c.Type
	}
	d, isFound := node.(*model.Definition)
	if !isFound || (d.Kind != model.ValueSetKind && !isOfKind(d, model.TypeKind, findings)) {
		return nil
	}
	return &model.Ref{Loc: d.Loc, Def: d}
}

// isOfKind reports nothing of a definition whose kind an error has made unknown.
func isOfKind(d *model.Definition, kind model.Kind, findings *source.Findings) bool {
	if d.Kind != kind && d.Kind != model.Unknown {
		findings.Errorf(d.Loc, diagcode.WrongKind, "%s is %s, not %s", d.Name, d.Kind, kind)
	}
	return d.Kind == kind
}

// Follow takes the steps of a name from its type, each to a component or to the item of a list.
// It gives nil after an error.
func (n *Name) Follow(t model.Type, findings *source.Findings) model.Type {
	path := n.Text
	for _, step := range n.Steps {
		var c *model.Component
		var names []string
		switch base := model.Base(t).(type) {
		case nil:
			return nil
		case *model.Structure:
			c = base.Component(step)
			for _, m := range base.Members() {
				names = append(names, m.Identifier)
			}
		case *model.Collection:
			if step == base.Item.Label() {
				c = base.Item
			}
			names = []string{base.Item.Label()}
		}
		if c == nil {
			findings.Errorf(model.Loc{}, diagcode.Undefined, "there is no component %s in %s", step, path).
				Offer(step, names)
			return nil
		}
		t = c.Type
		path += "." + step
	}
	return t
}
