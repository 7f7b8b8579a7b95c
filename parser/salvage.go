package parser

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// Salvage reads again an assignment that has no Body. It succeeds if each syntax error is certainly within the type or
// the default of one component, which is then an [ast.Omission]. Findings gives those errors, in the same order.
func (d *Deferred) Salvage(faulty *ast.Assignment) (a *ast.Assignment, ok bool) {
	p := &d.p
	defer p.releaseMatcher()
	outer := p.cursor
	p.cursor = cursor{tokens: p.scanner(p.file.At(faulty).Written(), faulty.Start).Append(nil)}
	p.salvages = true
	ok = p.attempt(func() { a = p.assignment() }) && p.atEnd()
	p.salvages = false
	p.cursor = outer
	return a, ok
}

// salvageComponent reads a named component. It unwinds where the faulty text could be more or less than one component,
// since automatic tags and PER count them.
func (p *parser) salvageComponent(in ast.StructureKind) *ast.Component {
	c := &ast.Component{Name: p.next().Name()}
	end := p.componentEnd()
	typeEnd := end
	if in != ast.Choice {
		typeEnd = p.presenceAt(end)
	}
	first := p.at
	c.Type = p.salvageType(typeEnd, end)
	switch {
	case p.at < end && p.accept("OPTIONAL"):
		c.Optional = true
	case p.at < end && p.accept("DEFAULT"):
		if o := p.readOrOmit(end, end, ast.OmittedDefault, func() { c.Default = p.valueOrOldChoice() }); o != nil {
			c.Default = o
		}
	case in != ast.Choice && isOmission(c.Type):
		// The slip may be in the word that lets it be absent.
		c.Optional = slices.ContainsFunc(p.tokens[first:end], resemblesPresence)
	}
	c.Span = p.since(c.Name.Start)
	return c
}

func isOmission(t ast.Type) bool {
	for prefixed, ok := t.(*ast.Prefixed); ok; prefixed, ok = t.(*ast.Prefixed) {
		t = prefixed.Type
	}
	_, ok := t.(*ast.Omission)
	return ok
}

func resemblesPresence(t lex.Token) bool {
	isPresence := func(word string) bool { return word == "OPTIONAL" || word == "DEFAULT" }
	return isPresence(t.Text) || slices.ContainsFunc(keywordsLike(t), isPresence)
}

// salvageType keeps the sound prefixes of a faulty type.
func (p *parser) salvageType(typeEnd, end int) (t ast.Type) {
	var prefixes []ast.Prefix
	for p.is("[") && p.at < typeEnd && len(prefixes) < limit.Nesting {
		reported := len(p.findings)
		if !p.attempt(func() { prefixes = append(prefixes, p.prefix()) }) {
			p.findings = p.findings[:reported]
			break
		}
	}
	read := func() { t = p.requireType("a component needs a type after its name") }
	if o := p.readOrOmit(typeEnd, end, ast.OmittedType, read); o != nil {
		t = o
	}
	for _, prefix := range slices.Backward(prefixes) {
		t = &ast.Prefixed{Span: ast.Span{Start: prefix.Extent().Start, End: t.Extent().End}, Prefix: prefix, Type: t}
	}
	return t
}

// readOrOmit runs a production on the tokens up to an index, within a component that goes up to another.
// It gives nil if those are just what the production reads.
func (p *parser) readOrOmit(to, end int, part ast.OmittedPart, production func()) *ast.Omission {
	first := p.at
	reported := len(p.findings)
	isSound := p.attempt(func() {
		production()
		if p.at != to {
			p.fail("a comma must come between two components")
		}
	})
	if isSound {
		return nil
	}
	if first > to || p.mayHoldComponent(first, to) || !p.isFollowedByEntry(end) {
		panic(bailout{})
	}
	// Any errors that were salvaged within it go with it.
	cause := p.findings[reported+slices.IndexFunc(p.findings[reported:], isError)]
	p.findings = append(p.findings[:reported], cause)
	span := ast.Span{Start: p.tokens[first-1].Extent().End, End: p.tokens[to-1].Extent().End}
	if first < to {
		span.Start = p.tokens[first].Start
	}
	p.at = to
	return &ast.Omission{Span: span, Part: part, Text: p.file.At(span).Written(), Reason: cause.Message}
}

func isError(d diag.Diagnostic) bool { return d.Severity == diag.Error }

// componentEnd is the index of the comma, the "]]" or the end that follows the component at the cursor.
func (p *parser) componentEnd() int {
	depth := 0
	for i := p.at; ; i++ {
		switch t := p.tokens[i]; {
		case t.Kind == lex.End && depth > 0:
			return p.unclosedEnd()
		case t.Kind == lex.End:
			return i
		case depth == 0 && (t.Text == "," || (t.Text == "]" && p.tokens[i+1].Text == "]")):
			return i
		default:
			depth = max(0, depth+nesting(t))
		}
	}
}

// unclosedEnd is componentEnd where a bracket is never closed.
func (p *parser) unclosedEnd() int {
	i := p.at
	for p.tokens[i].Kind != lex.End && (p.tokens[i].Text != "," || !p.startsComponent(i+1)) {
		i++
	}
	return i
}

func nesting(t lex.Token) int {
	switch t.Text {
	case "(", "[":
		return 1
	case ")", "]":
		return -1
	}
	return 0
}

// presenceAt is the index of a component's DEFAULT or its last word OPTIONAL, or else of its end.
func (p *parser) presenceAt(end int) int {
	if at := slices.IndexFunc(p.tokens[p.at:end], func(t lex.Token) bool { return t.Text == "DEFAULT" }); at >= 0 {
		return p.at + at
	}
	if end > p.at && p.tokens[end-1].Text == "OPTIONAL" {
		return end - 1
	}
	return end
}

func (p *parser) startsComponent(i int) bool {
	if p.tokens[i].Kind != lex.Lower {
		return p.tokens[i].Text == "COMPONENTS" && p.tokens[i+1].Text == "OF"
	}
	defer func(at int) { p.at = at }(p.at)
	p.at = i + 1
	return p.startsType()
}

// mayHoldComponent reports whether faulty tokens may hide another component, or an extension marker.
func (p *parser) mayHoldComponent(from, to int) bool {
	tokens := p.tokens[from:to]
	depth := 0
	for _, t := range tokens {
		depth = max(0, depth+nesting(t))
	}
	isUnclosed := depth > 0
	depth = 0
	for i := from; i < to; i++ {
		t := p.tokens[i]
		before := p.tokens[i-1].Text
		switch isOutside := depth == 0 || isUnclosed; {
		case t.Kind == lex.Invalid && strings.Contains(t.Text, ","):
			return true
		case t.Text == "[" && p.tokens[i+1].Text == "[" && i+2 < to && p.startsComponent(i+2):
			return true
		case t.Text == "..." && (depth == 0 || (isUnclosed && before == ",")):
			return true
		case isOutside && before != "OF" && before != "[" && p.startsComponent(i):
			return true
		}
		depth = max(0, depth+nesting(t))
	}
	return false
}

// isFollowedByEntry reports whether the comma at an index is no stray one within a component.
func (p *parser) isFollowedByEntry(end int) bool {
	if p.tokens[end].Text != "," {
		return true
	}
	next := p.tokens[end+1]
	opensGroup := next.Text == "[" && p.tokens[end+2].Text == "["
	startsEntry := next.Kind == lex.Lower || next.Text == "..." || opensGroup
	return next.Kind == lex.End || startsEntry || p.startsComponent(end+1)
}
