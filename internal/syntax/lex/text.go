package lex

import (
	"crypto/sha256"
	"encoding/hex"
	"io"
	"iter"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/asnx/asnx/ast"
)

// Tokens yields the tokens of a text, those between braces included.
func Tokens(text string) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		s := Scanner{Text: text, Flat: true}
		for t := s.Next(); t.Kind != End && yield(t); {
			t = s.Next()
		}
	}
}

// IsBlank reports whether a text is only white space and comments.
func IsBlank(text string) bool { return (&Scanner{Text: text, Flat: true}).Next().Kind == End }

// PlainHyphens replaces the non-breaking hyphens of word processors (U+2011), except in strings.
func PlainHyphens(text string) string {
	const fancy = "\u2011"
	if !strings.Contains(text, fancy) {
		return text
	}
	plain := strings.ReplaceAll(text, fancy, "-")
	var out strings.Builder
	done := 0 // of plain; text is consumed in step
	advance := func(to int) string {
		n := 0
		for ; done < to; done++ {
			if strings.HasPrefix(text[n:], fancy) {
				n += len(fancy) - 1
			}
			n++
		}
		passed := text[:n]
		text = text[n:]
		return passed
	}
	for t := range Tokens(plain) {
		if t.Kind == String || t.Kind == XML {
			out.WriteString(plain[done:t.Start])
			advance(int(t.Start))
			out.WriteString(advance(int(t.Extent().End)))
		}
	}
	out.WriteString(plain[done:])
	return out.String()
}

// CommentText is what a comment says, without delimiters and rules.
func CommentText(comment string) string {
	if strings.HasPrefix(comment, "/*") {
		lines := strings.Split(comment[2:len(comment)-2], "\n")
		for i := range lines {
			lines[i] = strings.TrimSpace(lines[i])
		}
		return strings.TrimSpace(strings.Join(lines, "\n"))
	}
	text := strings.TrimSpace(strings.TrimSuffix(comment[2:], "--"))
	if strings.Trim(text, "-*=") == "" {
		return ""
	}
	return text
}

// AllComments joins what the comments of a text say, one to a line.
func AllComments(text string) string {
	var lines []string
	s := Scanner{Text: text, Flat: true, Comment: func(c ast.Span) {
		if said := CommentText(text[c.Start:c.End]); said != "" {
			lines = append(lines, said)
		}
	}}
	for s.Next().Kind != End {
		continue
	}
	return strings.Join(lines, "\n")
}

// Respell writes a name without underscores. One that they alone keep from being a word of ASN.1 gets a number.
func Respell(name string) string {
	if !strings.Contains(name, "_") {
		return name
	}
	spelling := strings.Join(strings.FieldsFunc(name, func(r rune) bool { return r == '_' || r == '-' }), "-")
	isBuiltIn := ast.BuiltinNamed(spelling) != 0 || spelling == "TYPE-IDENTIFIER" || spelling == "ABSTRACT-SYNTAX"
	if IsReserved(spelling) || (name[0] == '_' && isBuiltIn) {
		return spelling + "-2"
	}
	return spelling
}

// Fingerprint is the same for two texts that differ only in comments and layout.
func Fingerprint(text string) string {
	hash := sha256.New()
	for t := range Tokens(text) {
		_, _ = io.WriteString(hash, t.Text+"\n") // a hash cannot fail
	}
	return hex.EncodeToString(hash.Sum(nil))
}

// ModuleName gives a module a legal name, whatever was written for it.
func ModuleName(written string) string {
	if written == "" {
		return "Unnamed"
	}
	return Respell(Capitalize(written))
}

// Capitalize makes the first letter of a name a capital.
func Capitalize(name string) string {
	if name == "" || IsUpper(name) {
		return name
	}
	end := min(initial(name)+1, len(name))
	return strings.ToUpper(name[:end]) + name[end:]
}

// The usual distances between tab stops. 3GPP's documents have the narrow one.
const NarrowTab, WideTab = 4, 8

// Width counts the columns that the start of a line takes.
func Width(text string, tab int) (width int) {
	for _, r := range text {
		if r == '\t' {
			width += tab - width%tab
		} else {
			width++
		}
	}
	return width
}

// IsPresenceCode recognises "Need M" and "Cond Name", with which 3GPP says when the component before them is sent.
func IsPresenceCode(comment string) bool {
	const longestNeed = 2
	words := strings.Fields(comment)
	if len(words) < 2 {
		return false
	}
	code := strings.TrimRight(words[1], ",.;")
	return words[0] == "Cond" || (words[0] == "Need" && len(code) <= longestNeed && IsUpper(code) && IsAllCaps(code))
}

// Uncapitalize makes the first letter of a name a small one.
func Uncapitalize(name string) string {
	if !IsUpper(name) {
		return name
	}
	end := initial(name) + 1
	return strings.ToLower(name[:end]) + name[end:]
}

// Spellings gives each of n names a legal spelling. One that is respelled, or was
// not written but made up, gets a number if it would otherwise clash.
func Spellings(n int, name func(i int) (text string, written bool)) func(i int) string {
	asItIs := func(i int) bool {
		text, written := name(i)
		return written && !strings.Contains(text, "_")
	}
	var taken map[string]bool
	return func(i int) string {
		text, _ := name(i)
		if asItIs(i) {
			return text
		}
		if taken == nil {
			taken = map[string]bool{}
			for j := range n {
				if other, _ := name(j); asItIs(j) {
					taken[other] = true
				}
			}
		}
		spelling := Respell(text)
		for k := 2; taken[spelling]; k++ {
			spelling = Respell(text) + "-" + strconv.Itoa(k)
		}
		taken[spelling] = true
		return spelling
	}
}

// JoinedName makes a name of text that was meant as one, such as "Z39.50-search". It puts a hyphen for whatever cannot
// be in a name, and a word before a leading digit.
func JoinedName(written string) string {
	words := strings.FieldsFunc(written, func(r rune) bool { return r >= utf8.RuneSelf || class[r]&alphanumeric == 0 })
	name := strings.Join(words, "-")
	if name != "" && !startsWord(name) {
		return "Module-" + name
	}
	return name
}
