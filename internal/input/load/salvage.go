package load

import (
	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/parser"
)

// Salvage is an assignment whose syntax errors are each within one component.
type Salvage struct {
	// Assignment has an ast.Omission for each faulty type or default.
	Assignment *ast.Assignment
	// Flaws has the error of each omission, and Warnings what the parser had not come to.
	Flaws    []Flaw
	Warnings []diag.Diagnostic
}

// Salvage gives nil for an assignment that is sound, or that has worse errors.
func (m *Module) Salvage(a *ast.Assignment) *Salvage {
	if a.Body != nil {
		return nil
	}
	if m.salvaged == nil {
		m.salvaged = m.salvageAll()
	}
	return m.salvaged[a]
}

func (m *Module) salvageAll() map[*ast.Assignment]*Salvage {
	reported := map[ast.Span][]*diag.Diagnostic{}
	for _, f := range m.Flaws() {
		reported[f.At.Span] = append(reported[f.At.Span], f.Err)
	}
	salvaged := map[*ast.Assignment]*Salvage{}
	reader := parser.NewDeferred(m.File.Syntax, m.Syntax)
	for _, a := range m.Syntax.Assignments {
		if a.Body != nil || len(reported[a.Span]) != 1 {
			continue
		}
		again, ok := reader.Salvage(a)
		if findings := reader.Findings(); ok {
			salvaged[a] = m.newSalvage(again, findings, reported[a.Span][0])
		}
	}
	return salvaged
}

// newSalvage takes the error that has been reported, which names its cause better, for the first.
func (m *Module) newSalvage(a *ast.Assignment, findings []diag.Diagnostic, reported *diag.Diagnostic) *Salvage {
	s := &Salvage{Assignment: a}
	var errors []*diag.Diagnostic
	for _, d := range findings {
		if d.Severity == diag.Error {
			errors = append(errors, &d)
		} else {
			s.Warnings = append(s.Warnings, d)
		}
	}
	var omissions []*ast.Omission
	ast.Inspect(a, func(n ast.Node) bool {
		if o, isOmitted := n.(*ast.Omission); isOmitted {
			omissions = append(omissions, o)
		}
		return true
	})
	if len(omissions) == 0 || len(omissions) != len(errors) {
		return nil
	}
	errors[0] = reported
	for i, o := range omissions {
		o.Reason = errors[i].Message
		s.Flaws = append(s.Flaws, Flaw{At: m.File.Source.At(o), Err: errors[i], Part: o.Part})
	}
	return s
}
