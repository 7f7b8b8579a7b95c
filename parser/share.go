package parser

import (
	"runtime"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/parallel"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/syntax/lex"
)

const (
	// smallestShare is enough text to be worth a core.
	smallestShare = 32 << 10
	sharesPerCore = 4
)

// share is a run of assignments that is read on its own, so that one large module uses every core. Where it starts
// is a guess, so it counts only if the assignment before it ends just there. It stops before any syntax error.
type share struct {
	first, end  int // among the tokens
	assignments []*ast.Assignment
	findings    source.Findings
}

// readShares gives the shares of the module body that starts here, by their first tokens. A small body has none.
func (p *parser) readShares() map[int]*share {
	shares := p.divideBody()
	if len(shares) < 2 || runtime.GOMAXPROCS(0) < 2 {
		return nil
	}
	parallel.Each(len(shares), func(i int) { p.readShare(shares[i]) })
	byFirst := map[int]*share{}
	for _, s := range shares {
		if s.assignments != nil {
			byFirst[s.first] = s
		}
	}
	return byFirst
}

func (p *parser) divideBody() []*share {
	end := p.until("END", "DEFINITIONS")
	size := max(smallestShare, (p.tokens[end].Start-p.peek().Start)/int32(sharesPerCore*runtime.GOMAXPROCS(0)))
	last := &share{first: p.at, end: end}
	shares := []*share{last}
	for i := p.at; i < end; i++ {
		isFull := p.tokens[i].Start-p.tokens[last.first].Start >= size
		if isFull && p.looksLikeTypeAssignment(i) {
			last.end = i
			last = &share{first: i, end: end}
			shares = append(shares, last)
		}
	}
	return shares
}

// looksLikeTypeAssignment can be wrong: the name may be the governor of a value on the line before.
func (p *parser) looksLikeTypeAssignment(i int) bool {
	return p.tokens[i].Kind == lex.Upper && p.tokens[i+1].Text == "::=" && p.startsLine(i)
}

func (p *parser) readShare(s *share) {
	own := &parser{file: p.file, instructions: p.instructions, cursor: cursor{tokens: p.tokens, at: s.first}}
	defer own.releaseMatcher()
	for own.at < s.end && !own.endOfBody() && !own.startsMacro() {
		var a *ast.Assignment
		if !own.attempt(func() { a = own.assignment() }) {
			break
		}
		s.assignments = append(s.assignments, a)
		s.findings = own.findings
	}
	s.end = own.at
}

// adopt passes over a share that starts here, as if the parser had read it.
func (p *parser) adopt(m *ast.Module, s *share) {
	m.Assignments = append(m.Assignments, s.assignments...)
	p.findings = append(p.findings, s.findings...)
	p.at = s.end
}
