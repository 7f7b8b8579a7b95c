package lex

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
)

const (
	alphanumeric = 1 << iota
	digit
	blank
	significant // to the search for a closing brace
	alone       // punctuation that is always a token by itself
)

var class = func() (c [256]uint8) {
	for r := range 256 {
		switch {
		case r >= '0' && r <= '9':
			c[r] = alphanumeric | digit
		case r >= 'a' && r <= 'z', r >= 'A' && r <= 'Z', r == '_':
			c[r] = alphanumeric
		case r == ' ', r >= '\t' && r <= '\r', r == 0x1A:
			c[r] = blank
		case strings.ContainsRune(`{}"-/:`, rune(r)), r == 0xE2:
			c[r] = significant
		case strings.ContainsRune(",()[]>;@|!^*=+", rune(r)):
			c[r] = alone
		}
	}
	return c
}()

// Scanner reads tokens from a text.
type Scanner struct {
	Text string
	// Base is the offset of Text in its file.
	Base int32
	// Flat makes each brace a token of its own.
	Flat bool
	// Habit and Comment, where set, are told of nonstandard spellings and of comments.
	Habit   func(ast.Span, diag.Code)
	Comment func(ast.Span)

	at         int
	last, prev Token
}

// Append adds the remaining tokens, and the End token, to a list.
func (s *Scanner) Append(tokens []Token) []Token {
	for {
		t := s.Next()
		tokens = append(tokens, t)
		if t.Kind == End {
			return tokens
		}
	}
}

// Next reads one token.
func (s *Scanner) Next() Token {
	t := s.scan()
	s.prev = s.last
	s.last = t
	return t
}

func (s *Scanner) scan() Token {
	if !s.skipSpace() {
		return s.invalid(len(s.Text), OpenComment)
	}
	if s.at == len(s.Text) {
		return s.take(s.at, End)
	}
	rest := s.Text[s.at:]
	switch c := rest[0]; {
	case class[c]&alone != 0:
		return s.take(s.at+1, Punctuation)
	case class[c]&digit != 0:
		return s.number()
	case isLetter(c) || (c == '_' && s.followsNoUnderscore() && startsWord(rest)):
		return s.word(s.at)
	case c == '&' && startsWord(rest[1:]):
		return s.word(s.at + 1)
	case c == '{' && !s.Flat:
		return s.braces()
	case c == '<' && s.last.Text == "::=" && s.prev.Kind == Lower:
		return s.xml()
	case c == '"' || strings.HasPrefix(rest, "“") || strings.HasPrefix(rest, "”"):
		return s.quoted()
	case c == '\'' || strings.HasPrefix(rest, "‘") || strings.HasPrefix(rest, "’"):
		return s.digitString()
	case strings.HasPrefix(rest, "::=") || strings.HasPrefix(rest, "..."):
		return s.take(s.at+3, Punctuation)
	case strings.HasPrefix(rest, "…"):
		t := s.take(s.at+len("…"), Punctuation)
		t.Text = "..." // which has as many bytes
		s.habit(s.at-len("…"), s.at, diagcode.Ellipsis)
		return t
	case strings.HasPrefix(rest, ".."):
		return s.take(s.at+2, Punctuation)
	case strings.IndexByte("{}<.-:/", c) >= 0:
		return s.take(s.at+1, Punctuation)
	}
	_, n := utf8.DecodeRuneInString(rest)
	return s.invalid(s.at+n, StrayCharacter)
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

// startsWord reports whether a text starts with a letter, perhaps after underscores.
func startsWord(text string) bool {
	text = text[initial(text):]
	return text != "" && isLetter(text[0])
}

// followsNoUnderscore keeps a long rule of underscores from being searched once for each.
func (s *Scanner) followsNoUnderscore() bool { return s.at == 0 || s.Text[s.at-1] != '_' }

func (s *Scanner) take(end int, kind Kind) Token {
	t := Token{Text: s.Text[s.at:end], Start: s.Base + int32(s.at), Kind: kind}
	s.at = end
	return t
}

func (s *Scanner) invalid(end int, why Problem) Token {
	t := s.take(end, Invalid)
	t.Problem = why
	return t
}

func (s *Scanner) span(start, end int) ast.Span {
	return ast.Span{Start: s.Base + int32(start), End: s.Base + int32(end)}
}

func (s *Scanner) habit(start, end int, c diag.Code) {
	if s.Habit != nil {
		s.Habit(s.span(start, end), c)
	}
}

// is reports whether the byte at i is of the class.
func (s *Scanner) is(i int, c uint8) bool { return i < len(s.Text) && class[s.Text[i]]&c != 0 }

func (s *Scanner) skip(from int, c uint8) int {
	for i, b := range []byte(s.Text[from:]) {
		if class[b]&c == 0 {
			return from + i
		}
	}
	return len(s.Text)
}

// skipSpace passes white space and comments. It fails at a comment that never ends.
func (s *Scanner) skipSpace() bool {
	for {
		s.at = s.skip(s.at, blank)
		if s.at == len(s.Text) {
			return true
		}
		switch c := s.Text[s.at]; {
		case c == '-' || c == '/':
			end := commentEnd(s.Text, s.at)
			if end <= s.at {
				return end == s.at
			}
			if s.Comment != nil {
				s.Comment(s.span(s.at, end))
			}
			s.at = end
			if c == '-' && isStrayHyphen(s.Text[end:]) {
				s.habit(end, end+1, diagcode.StrayHyphen)
				s.at++
			}
		case c >= utf8.RuneSelf:
			r, n := utf8.DecodeRuneInString(s.Text[s.at:])
			if !unicode.IsSpace(r) && r != '\uFEFF' && r != '\u200B' {
				return true
			}
			s.at += n
		default:
			return true
		}
	}
}

// isStrayHyphen recognises the odd hyphen after a comment's closing pair, unless it is a sign.
func isStrayHyphen(rest string) bool {
	after, ok := strings.CutPrefix(rest, "-")
	return ok && (after == "" || class[after[0]]&blank != 0 || after[0] >= utf8.RuneSelf)
}

// commentEnd is the end of the comment at start: start if there is none, -1 if it never ends.
func commentEnd(text string, start int) int {
	switch rest := text[start:]; {
	case strings.HasPrefix(rest, "--"):
		for i := 2; i < len(rest); i++ {
			if rest[i] == '\n' {
				return start + i
			}
			if rest[i] == '-' && i+1 < len(rest) && rest[i+1] == '-' {
				return start + i + 2
			}
		}
		return len(text)
	case strings.HasPrefix(rest, "/*"):
		for i, depth := 0, 0; i+1 < len(rest); i++ {
			switch rest[i : i+2] {
			case "/*":
				depth++
				i++
			case "*/":
				i++
				depth--
				if depth == 0 {
					return start + i + 1
				}
			}
		}
		return -1
	}
	return start
}

func (s *Scanner) word(first int) Token {
	end := s.skip(first, alphanumeric)
	for end < len(s.Text) && s.Text[end] == '-' && s.is(end+1, alphanumeric) {
		end = s.skip(end+1, alphanumeric)
	}
	word := s.Text[first:end]
	if strings.IndexByte(word, '_') >= 0 {
		s.habit(s.at, end, diagcode.Underscore)
	}
	switch {
	case first > s.at:
		return s.take(end, Field)
	case !IsUpper(word):
		return s.take(end, Lower)
	case IsReserved(word):
		return s.take(end, Keyword)
	}
	return s.take(end, Upper)
}

func (s *Scanner) number() Token {
	end := s.skip(s.at, digit)
	kind := Number
	if rest := s.Text[end:]; strings.HasPrefix(rest, ".") && !strings.HasPrefix(rest, "..") {
		end = s.skip(end+1, digit)
		kind = Real
	}
	if end < len(s.Text) && s.Text[end]|0x20 == 'e' {
		exponent := end + 1
		if exponent < len(s.Text) && (s.Text[exponent] == '-' || s.Text[exponent] == '+') {
			exponent++
		}
		if s.is(exponent, digit) {
			end = s.skip(exponent, digit)
			kind = Real
		}
	}
	if end-s.at > limit.Digits {
		return s.invalid(end, LongNumber)
	}
	if kind == Number && end-s.at > 1 && s.Text[s.at] == '0' {
		s.habit(s.at, end, diagcode.LeadingZero)
	}
	return s.take(end, kind)
}

// stringEnd is the end of the string that opens at start, or -1. Only a string
// that opens with a curly quote can close with one.
func stringEnd(text string, start int) int {
	closers := `"`
	at := start + 1
	if text[start] != '"' {
		closers = `"”“`
		at = start + len("“")
	}
	for {
		n := strings.IndexAny(text[at:], closers)
		if n < 0 {
			return -1
		}
		at += n
		if !strings.HasPrefix(text[at:], `""`) {
			_, width := utf8.DecodeRuneInString(text[at:])
			return at + width
		}
		at += 2
	}
}

func (s *Scanner) lineEnd() int {
	if n := strings.IndexByte(s.Text[s.at:], '\n'); n >= 0 {
		return s.at + n
	}
	return len(s.Text)
}

func (s *Scanner) quoted() Token {
	end := stringEnd(s.Text, s.at)
	if end < 0 {
		return s.invalid(s.lineEnd(), OpenString)
	}
	if s.Text[s.at] != '"' {
		s.habit(s.at, end, diagcode.CurlyQuotes)
	}
	return s.take(end, String)
}

func (s *Scanner) digitString() Token {
	_, opener := utf8.DecodeRuneInString(s.Text[s.at:])
	body := s.Text[s.at+opener:]
	after := strings.TrimLeftFunc(body, func(r rune) bool {
		return unicode.IsSpace(r) || (r < utf8.RuneSelf && class[r]&alphanumeric != 0)
	})
	quote, closer := utf8.DecodeRuneInString(after)
	if !strings.ContainsRune("'’‘", quote) {
		return s.invalid(s.at+opener, BadDigits)
	}
	end := len(s.Text) - len(after) + closer
	if !s.is(end, alphanumeric) {
		return s.invalid(end, BadDigits)
	}
	kind := Hex
	allowed := "0123456789ABCDEF"
	if s.Text[end]|0x20 == 'b' {
		kind = Binary
		allowed = "01"
	}
	end++
	if (kind == Hex && s.Text[end-1]|0x20 != 'h') || strings.Trim(Digits(s.Text[s.at:end]), allowed) != "" {
		return s.invalid(end, BadDigits)
	}
	if !IsAllCaps(s.Text[s.at:end]) {
		s.habit(s.at, end, diagcode.SmallHex)
	}
	if opener > 1 || closer > 1 {
		s.habit(s.at, end, diagcode.CurlyQuotes)
	}
	return s.take(end, kind)
}

// braces finds the matching brace. No "::=" stands between braces, so a brace
// that is left open spoils one assignment and not the rest of the file.
func (s *Scanner) braces() Token {
	text := s.Text
	depth := 0
	for i := s.at; i < len(text); i++ {
		if class[text[i]]&significant == 0 {
			continue
		}
		end := i
		switch text[i] {
		case '{':
			depth++
			if depth > limit.Nesting {
				return s.invalid(i+1, DeepBraces)
			}
		case '}':
			depth--
			if depth == 0 {
				return s.take(i+1, Braces)
			}
		case '-', '/':
			end = commentEnd(text, i)
		case ':':
			if strings.HasPrefix(text[i:], "::=") {
				end = -1
			}
		default:
			if text[i] == '"' || strings.HasPrefix(text[i:], "“") || strings.HasPrefix(text[i:], "”") {
				end = stringEnd(text, i)
			}
		}
		if end < 0 {
			break
		}
		i = max(i, end-1)
	}
	return s.invalid(s.at+1, OpenBrace)
}

// xml reads one element with all that it contains.
func (s *Scanner) xml() Token {
	for at, depth := s.at, 0; ; {
		open := strings.IndexByte(s.Text[at:], '<')
		if open < 0 {
			break
		}
		tag, _, closed := strings.Cut(s.Text[at+open:], ">")
		if !closed {
			break
		}
		at += open + len(tag) + 1
		switch {
		case strings.HasPrefix(tag, "</"):
			depth--
		case !strings.HasSuffix(tag, "/") && !strings.HasPrefix(tag, "<!"):
			depth++
		}
		if depth <= 0 {
			return s.take(at, XML)
		}
	}
	return s.invalid(len(s.Text), OpenXML)
}
