package extract

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/syntax/lex"
)

// header is that of a module, perhaps with a slip.
type header struct {
	name       string // empty if it has none
	start, end int
	// keyword is the offset of DEFINITIONS or, if that is missing, of "::=".
	keyword int
}

// readHeader reads "Name { identifier } DEFINITIONS ... ::= BEGIN". The first word may be in either case.
func readHeader(text string, at int) (header, bool) {
	const longest = 1 << 16
	s := lex.Scanner{Text: text[at:min(len(text), at+longest)], Base: int32(at)}
	name := s.Next()
	if !name.IsName() {
		return header{}, false
	}
	t := s.Next()
	for _, optional := range []lex.Kind{lex.Braces, lex.String} {
		if t.Kind == optional {
			t = s.Next()
		}
	}
	h := header{name: name.Text, start: int(name.Start)}
	h.keyword, h.end = readDefaults(&s, t)
	return h, h.end > 0
}

// readDefaults reads from DEFINITIONS to BEGIN. Any one of those and "::=" may be missing, and the defaults
// may stand on either side of "::=". The end is 0 for anything else.
func readDefaults(s *lex.Scanner, t lex.Token) (keyword, end int) {
	const mostWords = 12
	keyword = -1
	hasDefinitions := t.Text == "DEFINITIONS"
	// A misspelt DEFINITIONS counts as a missing one.
	if !hasDefinitions && strings.HasPrefix(strings.ToUpper(t.Text), "DEF") {
		t = s.Next()
	}
	for range mostWords {
		switch {
		case t.Text == "BEGIN" && keyword >= 0:
			return keyword, int(t.Extent().End)
		case t.Text == "DEFINITIONS" || t.Text == "::=":
			if keyword < 0 {
				keyword = int(t.Start)
			}
			if t.Text == "::=" && hasDefinitions {
				end = int(t.Extent().End)
			}
		case t.Text == "MACRO" || !lex.IsUpper(t.Text) || !lex.IsAllCaps(t.Text):
			return keyword, end
		case !hasDefinitions && t.Kind != lex.Keyword:
			return keyword, 0
		}
		t = s.Next()
	}
	return keyword, end
}

var headerKeyword = lazily(`\bDEFINITIONS\b|::=\s*BEGIN\b`)

// skipToKeyword counts bytes that headerKeyword cannot match in. That expression is far slower.
func skipToKeyword(text string) int {
	for at := 0; ; at++ {
		// Both words have these letters after their third.
		next := strings.Index(text[at:], "IN")
		if next < 0 {
			return len(text)
		}
		at += next
		word := max(0, at-len("DEF"))
		if strings.HasPrefix(text[word:], "DEFINITIONS") || strings.HasPrefix(text[word:], "BEGIN") {
			return max(0, len(strings.TrimRight(text[:word], " \t\n\f\r"))-len("::="))
		}
	}
}

// nextHeader looks for the keywords of a header, and then back from those for its start.
func nextHeader(text string, from int) (header, bool) {
	for at := from; ; {
		at += skipToKeyword(text[at:])
		found := headerKeyword().FindStringIndex(text[at:])
		if found == nil {
			return header{}, false
		}
		keyword := at + found[0]
		if h, ok := headerAround(text, max(from, keyword-longestName), keyword); ok {
			return h, true
		}
		at += found[1]
	}
}

// longestName bounds the text before DEFINITIONS: the name, the identifier, and comments and a page break among them.
const longestName = 4096

func headerAround(text string, from, keyword int) (header, bool) {
	lines := slices.Collect(linesOf(text[from:keyword]))
	slices.Reverse(lines)
	if isInComment(lines[0].text) {
		return header{}, false
	}
	s := lex.Scanner{Text: text[keyword:min(len(text), keyword+longestName)], Base: int32(keyword)}
	first := s.Next()
	_, end := readDefaults(&s, first)
	if end == 0 {
		return header{}, false
	}
	for _, l := range lines {
		if h, ok := readHeader(text, from+l.start); ok && h.keyword == keyword {
			return h, true
		}
		if strings.Contains(l.text, "::=") {
			break
		}
	}
	if first.Text != "DEFINITIONS" {
		return header{}, false
	}
	h := faultyName(lines)
	h.start += from
	h.keyword = keyword
	h.end = end
	return h, true
}

func isInComment(before string) bool { return strings.Count(before, "--")%2 == 1 }

// meantAsName also takes "Z39.50" and "3GPP", so that the parser finds the fault and no name is cut short.
const meantAsName = `(\d*\pL(?:[\pL\d_./–-]*[\pL\d_-])?)`

var (
	openIdentifier = lazily(`^\s*` + meantAsName + `?\s*\{`)
	lastWord       = lazily(meantAsName + `\s*(\{[^{}]*\}\s*)?$`)
	loneWord       = lazily(`^\s*` + meantAsName + `\s*(--.*)?$`)
)

// faultyName finds the start of a header whose name is missing, follows prose, or has an identifier with a slip.
// The lines lead back from DEFINITIONS.
func faultyName(lines []line) header {
	const mostLines = 12
	named := func(l line, parts []int) header {
		return header{name: lex.JoinedName(l.text[parts[2]:parts[3]]), start: l.start + parts[2]}
	}
	for i, l := range lines[:min(len(lines), mostLines)] {
		parts := openIdentifier().FindStringSubmatchIndex(l.text)
		switch {
		case strings.Contains(l.text, "::="):
		case parts == nil:
			continue
		case parts[2] >= 0:
			return named(l, parts)
		case i+1 < len(lines) && loneWord().MatchString(lines[i+1].text):
			return named(lines[i+1], loneWord().FindStringSubmatchIndex(lines[i+1].text))
		default:
			return header{start: l.start + parts[1] - 1}
		}
		break
	}
	if parts := lastWord().FindStringSubmatchIndex(lines[0].text); parts != nil {
		return named(lines[0], parts)
	}
	return header{start: lines[0].start + len(lines[0].text)}
}
