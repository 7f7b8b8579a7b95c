package resolve

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/parser"
)

// Estimates, in nodes of output, that let an expansion be stopped while it is still being built.
const (
	nodesPerInstance = 24
	nodesPerType     = 4
	nodesPerByte     = 40 // what a run may expand to, beyond limit.Nodes
)

// expansion is what an instance has beyond other definitions.
type expansion struct {
	template  *entity
	caller    *entity // the instance in whose body the reference stands
	arguments []*entity
	owner     *module // that holds the outermost reference
	depth     int
	spent     *int // by the outermost instance and all within it
}

type site struct {
	reference *ast.Reference
	instance  *entity
}

// newInstance takes the reference, which is nowhere for a generic instance.
func (r *resolver) newInstance(template *entity, actuals []ast.Node, caller *scope, site model.Loc) *entity {
	e := &entity{
		Definition: template.Definition, body: template.body, governor: template.governor, formals: template.formals,
	}
	e.Origin = model.Instance
	e.Kind = model.Unknown
	e.expansion = &expansion{template: template, caller: caller.instance, spent: new(int), owner: caller.owner()}
	use := &model.Instantiation{
		Template: &template.Definition, Site: cmp.Or(site, template.Loc), Caller: caller.instantiation(),
		IsGeneric: site.File == nil,
	}
	use.Root = use.Site
	e.Instantiation = use
	if e.caller != nil {
		e.depth = e.caller.depth + 1
		e.spent = e.caller.spent
		use.IsGeneric = use.Caller.IsGeneric
		use.Root = use.Caller.Root
	}
	home := template.scope.module
	e.scope = &scope{module: home, context: home, instance: e}
	e.governorScope = e.scope
	arguments := make([]entity, len(actuals))
	for i, p := range template.formals {
		a := &arguments[i]
		a.Definition = model.Definition{
			Loc: e.scope.at(p.Name), Name: p.Name.Text, Module: &caller.module.Module, Origin: model.Argument,
			Owner: &e.Definition,
		}
		a.body = actuals[i]
		a.scope = caller
		a.governor = p.Governor
		a.governorScope = e.scope
		e.arguments = append(e.arguments, r.register(a))
		e.Arguments = append(e.Arguments, &a.Definition)
	}
	return r.register(e)
}

// generic is an instance whose parameters are unknown, so that a definition is checked even if it is never used.
func (r *resolver) generic(template *entity) *entity {
	parameters := template.formals
	e := r.newInstance(template, make([]ast.Node, len(parameters)), template.scope, model.Loc{})
	for i, p := range parameters {
		r.reach(e.arguments[i])
		r.head(e.arguments[i])
		switch {
		case e.scope.dummy(p.Name.Text) != e.arguments[i]:
			r.breachf(e.scope, p.Name, diagcode.Duplicate, "two parameters are named %s", p.Name.Text)
		case p.Governor == nil && !lex.IsUpper(p.Name.Text):
			r.breachf(e.scope, p.Name, diagcode.Parameters,
				"the dummy reference %s needs a governor, as in INTEGER:%s", p.Name.Text, p.Name.Text)
		}
	}
	r.checkDummies(e)
	r.force(e)
	return e
}

// checkDummies follows X.683 clauses 8.6 and 8.10.
func (r *resolver) checkDummies(e *entity) {
	uses := map[string]int{}
	for t := range lex.Tokens(e.scope.at(e.Syntax).Written()) {
		uses[t.Text]++
	}
	for _, p := range e.formals {
		if uses[p.Name.Text] == 1 {
			r.advise(e.scope, p.Name, diagcode.Parameters, "the parameter %s is not used", p.Name.Text)
		}
	}
	if ref, ok := e.body.(*ast.Reference); ok && ref.Fields == nil && e.scope.dummy(ref.Name.Text) != nil {
		r.advise(e.scope, ref, diagcode.Parameters, "a definition should be more than one of its parameters")
	}
}

func (r *resolver) instantiate(s *scope, ref *ast.Reference, template *entity) *entity {
	e := r.instances[site{ref, s.instance}]
	if e == nil {
		// The instance is kept for the real reading, so its errors count even if a trial comes first.
		loud := *s
		loud.trial = nil
		loud.inConstraint = false
		loud.holders = nil
		e = r.expand(&loud, ref, template)
		r.instances[site{ref, s.instance}] = e
	}
	return e
}

func (r *resolver) expand(s *scope, ref *ast.Reference, template *entity) *entity {
	actuals, ok := parse(r, s, func(d *parser.Deferred) ([]ast.Node, bool) { return d.Arguments(ref.Arguments) })
	if !ok || template.exploded {
		return r.broken()
	}
	if want := len(template.parameters()); len(actuals) != want {
		r.errorf(s, ref.Arguments, diagcode.Parameters,
			"%s takes %s, not %d", template.Name, source.Count(want, "actual parameter"), len(actuals)).
			Also(template.Loc, "it is defined here")
		return r.broken()
	}
	e := r.newInstance(template, actuals, s, s.at(ref))
	if home := template.scope.module; home != s.owner() && home.parsed.HasFaultyDefaults() {
		header, _ := home.parsed.Header()
		r.giveUp(s, ref, Faulty("the tagging of "+home.Name, header))
	}
	for outer := s.instance; outer != nil; outer = outer.caller {
		if outer.template == template && r.equivalent(outer, e) {
			if r.recursionAllowed(outer) {
				r.oddities++
				return outer
			}
			r.errorf(s, ref, diagcode.Cycle, "%s is expanded within itself, which only a type may be", template.Name)
			return r.broken()
		}
	}
	r.spend(e, nodesPerInstance)
	if e.depth >= limit.Nesting || *e.spent > limit.Nodes || r.allowance < 0 {
		r.explode(e)
		return r.broken()
	}
	if r.Complete {
		for _, a := range e.arguments {
			r.reach(a)
		}
	}
	return e
}

func (r *resolver) recursionAllowed(outer *entity) bool {
	return outer.kindState != done || outer.Kind.IsType() || outer.Kind == model.Unknown
}

func (r *resolver) spend(instance *entity, nodes int) {
	if instance != nil {
		*instance.spent += nodes
		r.allowance -= nodes
	}
}

// explode reports the outermost reference, and stops all further expansion of what it leads through.
func (r *resolver) explode(e *entity) {
	root := e
	reported := false
	for outer := e; outer != nil; outer = outer.caller {
		root = outer
		reported = reported || outer.template.exploded
	}
	for outer := e; outer != nil; outer = outer.caller {
		outer.template.exploded = true
	}
	if reported {
		return
	}
	at := root.Instantiation.Site
	r.explosions = append(r.explosions, at)
	if e.depth >= limit.Nesting {
		r.findings.Errorf(at, diagcode.TooDeep,
			"expanding %s nests more than %d levels deep", root.Name, limit.Nesting).
			Also(e.Instantiation.Site, "a recursive reference such as this must pass its parameters on unchanged")
	} else {
		r.findings.Errorf(at, diagcode.TooManyNodes, "expanding %s gives more than 5 million nodes", root.Name)
	}
}

func (r *resolver) equivalent(a, b *entity) bool {
	for i := range a.arguments {
		if r.key(a.arguments[i]) != r.key(b.arguments[i]) {
			return false
		}
	}
	return true
}

// key numbers an actual parameter by its tokens, with each reference replaced by what it names.
func (r *resolver) key(argument *entity) int {
	if argument.key != 0 {
		return argument.key
	}
	s := argument.scope
	words := []string{"unbound", strconv.Itoa(int(argument.Serial))}
	if argument.body != nil {
		words = nil
		var dummy *entity
		for t := range lex.Tokens(s.at(argument.body).Written()) {
			if d := s.dummy(t.Text); d != nil {
				dummy = d
				t.Text = "$" + strconv.Itoa(r.key(d))
			} else if s.knows(t.Text) {
				if e, _ := r.offered(s.module, t.Text); e != nil {
					t.Text = "#" + strconv.Itoa(int(e.Serial))
				}
			}
			words = append(words, t.Text)
		}
		// A dummy is passed on as itself, and a set also as {itself}.
		isSet := dummy != nil && lex.IsUpper(dummy.Name) && dummy.governor != nil
		isBraced := len(words) == 3 && words[0] == "{"
		if (dummy != nil && len(words) == 1) || (isSet && isBraced) {
			argument.key = r.key(dummy)
			return argument.key
		}
	}
	text := strings.Join(words, " ")
	if r.keys[text] == 0 {
		r.keys[text] = len(r.keys) + 1
	}
	argument.key = r.keys[text]
	return argument.key
}

// inLine gives an ASN.X expansion a definition of its own, as the reference that it came from had.
func (r *resolver) inLine(s *scope, n *ast.Expansion, kind model.Kind, governor model.Node) *model.Ref {
	inner := *s
	if n.Module != nil && n.Module.Module.Text == s.module.Syntax.Name.Text {
		inner.context = s.module
	} else if n.Module != nil {
		inner.context = r.link(s.module, n.Module)
	}
	if n.Name != "" || n.Module != nil {
		inner.expansions++
	}
	e := &entity{body: n.Body, scope: &inner, kindState: done, headState: done}
	e.Definition = model.Definition{
		Loc: s.at(n), Name: n.Name, Module: &inner.context.Module, Kind: kind, Origin: model.Instance,
		Governor: governor,
	}
	if n.Dummy {
		e.Origin = model.Argument
	}
	r.expansions[n] = r.register(e)
	r.reach(e)
	if !kind.IsType() {
		r.force(e)
	}
	return &model.Ref{Loc: e.Loc, Def: &e.Definition}
}
