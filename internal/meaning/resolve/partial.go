package resolve

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// partial is the state of a partial translation, which resolves in passes.
//
// Each pass notes the parts that could be left out: types, constraints, defaults, members of sets and assignments.
// Afterwards the smallest part around each gap is cut, and the next pass reads an ast.Omission in its place.
// What needs a part that is cut gets a gap in turn. The last pass has no gap within any part, so its model is
// sound by construction, and no writer has to expect a hole.
type partial struct {
	cuts map[part]*cut
	// errors holds those of earlier passes, whose causes have been cut.
	errors  []settledError
	settled map[sameFinding]bool

	parts map[region][]notation // of this pass
}

// region is the text of one file, either as it stands or as it is expanded by one outermost reference.
type region struct {
	file *source.File
	site model.Loc
}

type part struct {
	region
	notation
}

// notation is a part within its region.
type notation struct {
	ast.Span
	kind ast.OmittedPart
}

type settledError struct {
	diag.Diagnostic
	owner *load.Module
}

// mostPasses stops a long chain of definitions that fall one by one. The modules that still have gaps are withheld.
const mostPasses = 100

func (shared *run) resolvePartially(targets []*load.Module) *resolver {
	p := &partial{cuts: map[part]*cut{}, settled: map[sameFinding]bool{}}
	// Between passes over all the targets come quick ones over those that had gaps.
	wanted := targets
	for pass := 1; ; pass++ {
		r := shared.newResolver()
		r.partial = p
		p.parts = map[region][]notation{}
		isWhole := len(wanted) == len(targets)
		r.resolve(wanted)
		switch {
		case isWhole && pass >= mostPasses:
			return r
		case r.cutGaps() && pass < mostPasses:
			if r.cutting == nil {
				wanted = r.targetsWithGaps()
			}
		case isWhole:
			r.markStrayGaps()
			return r
		default:
			wanted = targets
		}
	}
}

func (r *resolver) targetsWithGaps() (targets []*load.Module) {
	hasGap := map[*module]bool{}
	for _, g := range r.gaps {
		hasGap[g.owner] = true
	}
	for _, m := range r.targets {
		if hasGap[m] {
			targets = append(targets, m.parsed)
		}
	}
	return targets
}

func regionOf(file *source.File, instance *entity) region {
	if instance == nil {
		return region{file: file}
	}
	return region{file, instance.rootSite}
}

// omission offers notation as a part. It gives nil unless that part has been cut.
func (r *resolver) omission(s *scope, n ast.Node, kind ast.OmittedPart) *ast.Omission {
	if r.partial == nil {
		return nil
	}
	key := part{regionOf(s.module.File, s.instance), notation{n.Extent(), kind}}
	c := r.partial.cuts[key]
	if c == nil {
		r.partial.parts[key.region] = append(r.partial.parts[key.region], key.notation)
		return nil
	}
	if owner := s.owner(); !s.isTrial() {
		owner.omitted++
		owner.cuts = append(owner.cuts, c)
	}
	text := s.at(n).Written()
	return &ast.Omission{Span: key.Span, Part: kind, Text: text, Reason: c.reason, Uses: s.foreignNames(text)}
}

// orOmission gives the notation or, if that part has been cut, what stands for it.
func (r *resolver) orOmission(s *scope, n ast.Node, kind ast.OmittedPart) ast.Node {
	if o := r.omission(s, n, kind); o != nil {
		return o
	}
	return n
}

func (r *resolver) omitted(s *scope, n *ast.Omission) *model.Omission {
	return &model.Omission{Loc: s.at(n), Syntax: n}
}

// foreignNames lists the names in a text that its owner would have to import, each as "Module.name".
func (s *scope) foreignNames(text string) (names []string) {
	for t := range lex.Tokens(text) {
		switch imports := s.module.imports[t.Text]; {
		case !t.IsName() || s.dummy(t.Text) != nil:
		case s.module.defined[t.Text] != nil && s.module != s.owner():
			names = append(names, s.module.Name+"."+lex.Respell(t.Text))
		case imports != nil:
			names = append(names, lex.ModuleName(imports[0].Module.Text)+"."+lex.Respell(t.Text))
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// settle adds the errors of earlier passes to the findings, and makes warnings of all that have been dealt with.
// It marks those as needed that have cut a part of a target.
func (p *partial) settle(findings []diag.Diagnostic, needed map[sameFinding]bool, targets []*module) []diag.Diagnostic {
	if p == nil {
		return findings
	}
	findings = slices.DeleteFunc(findings, func(d diag.Diagnostic) bool { return p.hasSettled(&d) })
	isTarget := map[*load.Module]bool{}
	for _, m := range targets {
		isTarget[m.parsed] = true
		for _, c := range m.cuts {
			if c.warning != nil {
				findings = append(findings, *c.warning)
			}
		}
	}
	for _, e := range p.errors {
		e.Severity = diag.Warning
		findings = append(findings, e.Diagnostic)
		if isTarget[e.owner] {
			needed[keyOf(&e.Diagnostic)] = true
		}
	}
	return findings
}

func (p *partial) hasSettled(d *diag.Diagnostic) bool { return p != nil && p.settled[keyOf(d)] }

// memberParts offers the members of a set as parts, and gives the set with any that have been cut replaced.
// The root must keep a member, unless the set may be just its extension marker.
func (r *resolver) memberParts(s *scope, set *ast.ElementSet, mayLackRoot bool) *ast.ElementSet {
	if r.partial == nil {
		return set
	}
	members := func(n ast.Node, needsOne bool) ast.Node {
		union, ok := n.(*ast.SetOperation)
		if !ok || union.Operator != ast.Union {
			if n == nil || needsOne {
				return n
			}
			return r.orOmission(s, n, ast.OmittedMember)
		}
		result := &ast.SetOperation{Span: union.Span, Operator: ast.Union}
		for _, operand := range union.Operands {
			member := r.orOmission(s, operand, ast.OmittedMember)
			needsOne = needsOne && member != operand
			result.Operands = append(result.Operands, member)
		}
		if needsOne {
			r.giveUp(s, set, dependency{what: "a member, and all of them have errors", isOmitted: true})
		}
		return result
	}
	result := *set
	result.Root = members(set.Root, !set.Extensible || !mayLackRoot)
	result.Additions = members(set.Additions, false)
	return &result
}
