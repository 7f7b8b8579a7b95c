package resolve

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/meaning/classsyntax"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/parser"
)

// scope is what notation means where it stands.
type scope struct {
	module *module
	// context is the module whose tagging and extensibility apply. It is another only within an ASN.X expansion.
	context  *module
	instance *entity // whose dummy references are visible
	// enclosing is the innermost structure or collection around the notation.
	enclosing model.Type
	outer     *scope // the scope of enclosing

	// holders lists the values that the notation is within, with the components that have been read.
	holders []*model.Composite
	place   *subtype.Place
	// expansions counts the expanded elements of ASN.X around the notation.
	expansions int

	inInstruction bool
	inConstraint  bool
	trial         *trial // nil unless the notation is only being tried
}

// trial is an attempt to read notation in one way, whose failure is no error. Nothing in it is reported.
type trial struct {
	failed bool
	// errors, if not nil, takes those that the trial meets.
	errors *source.Findings
}

func (s *scope) isTrial() bool { return s.trial != nil }

func (s *scope) at(n ast.Node) model.Loc { return s.module.File.At(n) }

func (s *scope) within(t model.Type) *scope {
	inner := *s
	inner.enclosing = t
	inner.outer = s
	return &inner
}

// inside is the scope of a component of a value.
func (s *scope) inside(holder model.Type, c *model.Component) *scope {
	place := s.place.Into(holder, c)
	if place == s.place {
		return s
	}
	inner := *s
	inner.place = place
	return &inner
}

// onTrial is the same scope, for a new trial.
func (s *scope) onTrial() *scope {
	tried := *s
	tried.trial = new(trial)
	return &tried
}

func (r *resolver) errorf(s *scope, n ast.Node, c diag.Code, format string, args ...any) source.Finding {
	if s.isTrial() {
		s.trial.failed = true
		if s.trial.errors != nil {
			return s.trial.errors.Errorf(s.at(n), c, format, args...)
		}
		return source.Finding{}
	}
	r.giveUpFor(s, n, len(r.findings))
	return s.explain(r.findings.Errorf(s.at(n), c, format, args...))
}

// lackf is errorf for a name that does not exist.
func (r *resolver) lackf(s *scope, n ast.Node, lack Lack, format string, args ...any) source.Finding {
	f := r.errorf(s, n, diagcode.Undefined, format, args...)
	if !s.isTrial() {
		r.latestGap().Lack = lack
	}
	return f
}

// breachf reports an error that does not stand in the way of translation.
func (r *resolver) breachf(s *scope, n ast.Node, c diag.Code, format string, args ...any) source.Finding {
	if s.isTrial() {
		return source.Finding{}
	}
	return s.explain(r.breaches.Errorf(s.at(n), c, format, args...))
}

func (r *resolver) warnf(s *scope, n ast.Node, c diag.Code, format string, args ...any) source.Finding {
	if s.isTrial() {
		return source.Finding{}
	}
	return r.findings.Warnf(s.at(n), c, format, args...)
}

// advise is a warning that only check gives.
func (r *resolver) advise(s *scope, n ast.Node, c diag.Code, format string, args ...any) source.Finding {
	if s.isTrial() {
		return source.Finding{}
	}
	return r.breaches.Warnf(s.at(n), c, format, args...)
}

// tolerate reports a breach that translation also warns of.
func (r *resolver) tolerate(s *scope, n ast.Node, c diag.Code, format string, args ...any) source.Finding {
	return r.warnf(s, n, c, format, args...).And(r.breachf(s, n, c, format, args...))
}

func (s *scope) reports(report reporter) classsyntax.Report {
	return func(n ast.Node, c diag.Code, format string, args ...any) source.Finding {
		return report(s, n, c, format, args...)
	}
}

func (s *scope) explain(f source.Finding) source.Finding {
	if use := s.instantiation(); use != nil && !use.IsGeneric {
		f.Also(use.Site, "in the expansion of %s here", use.Template.Name)
	}
	return f
}

func (r *resolver) invalid(s *scope, n ast.Node) *model.Invalid {
	r.giveUp(s, n, Dependency{})
	return &model.Invalid{Loc: s.at(n)}
}

// fail is errorf for notation whose error is in what it needs, and has been reported there.
func (r *resolver) fail(s *scope, n ast.Node, needs Dependency) {
	if s.isTrial() {
		s.trial.failed = true
	}
	r.giveUp(s, n, needs)
}

func (r *resolver) wrongKind(s *scope, n ast.Node, want model.Kind) *model.Invalid {
	r.errorf(s, n, diagcode.WrongKind, "%s must stand here, and %s is not one", want, source.Excerpt(s.at(n).Written()))
	return r.invalid(s, n)
}

// parse reads braces with one of the parser's productions and passes on what that reports.
func parse[T any](r *resolver, s *scope, production func(*parser.Deferred) (T, bool)) (T, bool) {
	m := s.module
	if m.deferred == nil {
		m.deferred = parser.NewDeferred(m.parsed.File.Syntax, m.Syntax)
	}
	result, ok := production(m.deferred)
	found := m.deferred.Findings()
	if s.isTrial() {
		s.trial.failed = s.trial.failed || !ok
		if s.trial.errors != nil {
			*s.trial.errors = append(*s.trial.errors, found...)
		}
		return result, ok
	}
	for _, d := range found {
		if d.Severity == diag.Error {
			r.giveUpFor(s, m.File.Locate(d.Place), len(r.findings))
		}
		r.findings = append(r.findings, d)
	}
	return result, ok
}

func (r *resolver) parseSet(s *scope, n ast.Node) (*ast.ElementSet, bool) {
	if b, ok := n.(*ast.Braces); ok {
		return parse(r, s, func(d *parser.Deferred) (*ast.ElementSet, bool) { return d.Set(b) })
	}
	set, ok := n.(*ast.ElementSet)
	return set, ok
}

// nearMisses lists candidates for the first errors only, since each list costs a pass over all names.
func (r *resolver) nearMisses(candidates func() []string) []string {
	const most = 200
	r.suggestions++
	if r.suggestions > most {
		return nil
	}
	return candidates()
}
