package parser

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/syntax/grammar"
	"github.com/asnx/asnx/internal/syntax/lex"
)

func (p *parser) xerSection(start int32, end int) *ast.XERSection {
	s := &ast.XERSection{}
	for p.at < end {
		s.Instructions = append(s.Instructions, p.xerAssignment(end))
	}
	s.Span = p.since(start)
	return s
}

// xerAssignment reads "NAME T AS x", or "[NAME AS x] T".
func (p *parser) xerAssignment(end int) *ast.XERInstruction {
	var i *ast.XERInstruction
	if start := p.peek().Start; p.accept("[") {
		i = p.xerInstruction(min(end, p.until("]")))
		p.closePrefix(start)
		if i.Kind != ast.XERGlobalDefaults {
			for _, t := range match[grammar.TargetList](p, p.nextXERInstruction(p.at, end),
				"an XER instruction needs its targets").Targets {
				i.Targets = append(i.Targets, p.target(t))
			}
		}
		i.Span = p.since(start)
	} else {
		i = p.xerInstruction(p.nextXERInstruction(p.at+2, end))
	}
	if p.is(",") {
		p.habit(p.next().Extent(), diagcode.TrailingComma)
	}
	if (i.Targets == nil) != (i.Kind == ast.XERGlobalDefaults) {
		p.refuse(i, "in a control section, every XER instruction but GLOBAL-DEFAULTS needs targets")
	}
	return i
}

// nextXERInstruction bounds an instruction by the next keyword that is not in the place of a target.
func (p *parser) nextXERInstruction(from, end int) int {
	for i := from; i < end; i++ {
		t := p.tokens[i].Text
		before := p.tokens[i-1].Text
		isKeyword := t == "NOT" || t == "[" || xerKind(t) != 0
		if isKeyword && before == "," && p.startsTarget(i+1) {
			return i - 1
		}
		isTarget := slices.Contains([]string{",", "IN", ".", "]", "FROM"}, before) ||
			(i == from && xerKind(before) != 0)
		if isKeyword && !isTarget {
			return i
		}
	}
	if p.tokens[end-1].Text == "," {
		return end - 1
	}
	return end
}

// startsTarget tells an instruction after a trailing comma from a type that has the name of one.
func (p *parser) startsTarget(i int) bool {
	t := p.tokens[i]
	endsTargets := slices.Contains([]string{
		"AS", "NOT", "END", "ENCODING-CONTROL", "FROM", "EXCEPT", "REPLACE", "COLLAPSE",
	}, t.Text)
	return (t.IsName() || t.Kind == lex.Keyword) && xerKind(t.Text) == 0 && !endsTargets
}

func xerKind(word string) ast.XERKind { return keyword(word, ast.XERAnyAttributes, ast.XERWhitespace) }

func (p *parser) xerInstruction(end int) *ast.XERInstruction {
	const complaint = `an XER instruction of X.693, such as ATTRIBUTE or NAME AS "x", must stand here`
	start := p.peek().Start
	if !p.is("NOT") && xerKind(p.peek().Text) == 0 {
		p.fail(complaint)
	}
	parsed := match[grammar.XERInstruction](p, end, complaint)
	i := &ast.XERInstruction{
		Span: p.since(start), Kind: xerKind(parsed.Keyword.Value), Negated: parsed.Negated,
		Option: keyword(parsed.Defaults+parsed.Restriction+parsed.Position+parsed.Whitespace, ast.FromNamespaces,
			ast.Collapse),
		Conversion: keyword(parsed.Conversion, ast.Capitalized, ast.Lowercased), Value: parsed.Value,
		Prefix: parsed.Prefix,
	}
	if parsed.Control != nil {
		i.Value = parsed.Control
	}
	for _, uri := range parsed.Namespaces {
		var v ast.Value
		if t := grammar.Captured(uri.Token); t.Kind == lex.String {
			v = stringLiteral(t)
		}
		i.Namespaces = append(i.Namespaces, v)
	}
	for _, t := range parsed.Targets {
		i.Targets = append(i.Targets, p.target(t))
	}
	if i.Kind == 0 || (i.Negated && (i.Kind == ast.XERElement || i.Kind == ast.XERGlobalDefaults)) {
		p.refuse(grammar.Captured(parsed.Keyword),
			"NOT needs an XER instruction other than ELEMENT and GLOBAL-DEFAULTS")
	}
	if form, fits := xerOperands(i); !fits {
		p.refuse(i, i.Kind.String()+" takes "+form)
	}
	return i
}

// xerOperands describes the operands of an instruction and reports whether it has just those.
func xerOperands(i *ast.XERInstruction) (form string, fits bool) {
	hasValue := i.Value != nil
	hasPrefix := i.Prefix != nil
	hasNone := !hasValue && !hasPrefix && i.Conversion == ast.NoConversion && i.Option == ast.NoOption
	// hasOnly leaves any value or conversion aside.
	hasOnly := func(options ...ast.XEROption) bool { return !hasPrefix && slices.Contains(options, i.Option) }
	if hasNone && i.Negated {
		return "", true
	}
	switch i.Kind {
	case ast.XERAnyAttributes, ast.XERAnyElement:
		return "FROM or EXCEPT with namespaces, or nothing", hasNone ||
			hasOnly(ast.FromNamespaces, ast.ExceptNamespaces)
	case ast.XERDefaultForEmpty:
		return "AS and a value", hasValue && hasOnly(ast.NoOption)
	case ast.XERGlobalDefaults:
		fits = i.Option == ast.ControlNamespace || (!hasValue && hasOnly(ast.ModifiedEncodings))
		return "MODIFIED-ENCODINGS, or CONTROL-NAMESPACE and a URI", fits
	case ast.XERName, ast.XERText:
		return "AS and a string or a word such as UPPERCASED", hasOnly(ast.NoOption) &&
			(!hasNone || i.Kind == ast.XERText)
	case ast.XERNamespace:
		return "AS, a URI and any PREFIX, or nothing", hasNone || (hasValue && i.Option == ast.NoOption)
	case ast.XERPIOrComment:
		fits = hasValue && hasOnly(ast.BeforeTag, ast.BeforeValue, ast.AfterValue, ast.AfterTag)
		return "AS, a string and a position such as BEFORE-TAG", fits
	case ast.XERWhitespace:
		return "REPLACE or COLLAPSE", !hasValue && i.Conversion == ast.NoConversion &&
			hasOnly(ast.Replace, ast.Collapse)
	}
	return "no operands", hasNone
}

func (p *parser) target(parsed grammar.Target) *ast.Target {
	t := &ast.Target{Listed: componentNames(parsed.Listed)}
	t.Span = ast.Span{
		Start: grammar.Captured(parsed.Tokens[0]).Start,
		End:   grammar.Captured(parsed.Tokens[len(parsed.Tokens)-1]).Extent().End,
	}
	var words string
	if w := parsed.Builtin; w != nil {
		words = strings.Join(slices.Concat(w.Pair, w.Rare, w.Lists, w.Simple, w.Other), " ")
	}
	switch {
	case isPresent(parsed.Imports):
		t.Kind = ast.TargetImports
		t.Module = nameOf(parsed.Imports)
	case ast.BuiltinNamed(words+parsed.Type.Value) != 0 && parsed.Module.Value == "":
		t.Kind = ast.TargetBuiltin
		t.Builtin = ast.BuiltinNamed(words + parsed.Type.Value)
	case words != "":
		t.Kind = keyword(words, ast.TargetAll, ast.TargetSetOf)
	default:
		name := nameOf(parsed.Type)
		t.Type = &ast.Reference{Span: name.Span, Module: nameOf(parsed.Module), Name: name}
	}
	for _, step := range parsed.Path {
		name := nameOf(step.Token)
		if t.AllComponents {
			p.refuse(name, "ALL can only be the last step of a target")
		}
		t.AllComponents = name.Text == "ALL"
		if !t.AllComponents {
			t.Path = append(t.Path, ast.ComponentName{Name: name})
		}
	}
	t.AllIdentifiers = parsed.After.Value == "ALL"
	if !t.AllIdentifiers {
		t.Identifier.Name = nameOf(parsed.After)
	}
	switch {
	case t.Listed != nil:
		t.Context = ast.ListedIn
	case parsed.Context == "ALL":
		t.Context = ast.AllIn
	case parsed.Context != "":
		t.Context = ast.ComponentsIn
	}
	switch qualified := isPresent(parsed.After); {
	case t.Context != ast.NoContext && t.Kind != ast.TargetType && t.Kind != ast.TargetAll:
		p.refuse(t, "IN needs ALL or the name of a type after it")
	case qualified && (t.Context != ast.NoContext || t.Kind == ast.TargetAll):
		p.refuse(t, `":" cannot follow ALL or a target with IN`)
	}
	return t
}
