package subtype

import (
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/model"
)

func (c *Checker) pattern(n *model.Pattern) *regexp.Regexp {
	compiled, known := c.patterns[n]
	if !known {
		if text, ok := model.TextOf(n.Value); ok {
			compiled, _ = Compile(text)
		}
		c.patterns[n] = compiled
	}
	return compiled
}

var (
	shorthands = map[byte]string{
		'd': `0-9`, 'w': `a-zA-Z0-9`, 's': `\t\n\v\f\r `, 't': `\t`, 'n': `\n\v\f\r`, 'r': `\r`,
	}
	errNamed = fmt.Errorf(`\N{...} is not supported`)
)

// Compile turns a regular expression of X.680 annex A into one of Go.
func Compile(pattern string) (*regexp.Regexp, error) {
	var out strings.Builder
	inSet := false
	for rest := pattern; rest != ""; {
		piece := regexp.QuoteMeta(rest[:1])
		n := 1
		switch c := rest[0]; {
		case strings.HasPrefix(rest, `\N`):
			return nil, errNamed
		case c == '\\' && len(rest) > 1:
			piece = escaped(rest[1], inSet)
			n = 2
		case c == '{':
			if character, length := quadruple(rest); length > 0 {
				piece = fmt.Sprintf(`\x{%X}`, character)
				n = length
			}
		case inSet:
			inSet = c != ']'
			if c == ']' || c == '-' {
				piece = rest[:1]
			}
		case c == '[':
			inSet = true
			piece = "["
			if strings.HasPrefix(rest, "[^") {
				piece = "[^"
				n = 2
			}
			if strings.HasPrefix(rest[n:], "]") {
				piece += `\]`
				n++
			}
		case c == '#':
			if repeat, length := repetition(rest); length > 0 {
				piece = repeat
				n = length
			}
		case c == '.':
			piece = `[^\n\v\f\r]`
		case c == '(':
			piece = "(?:"
		case strings.IndexByte(")|*+?", c) >= 0:
			piece = rest[:1]
		}
		out.WriteString(piece)
		rest = rest[n:]
	}
	compiled, err := regexp.Compile("^(?:" + out.String() + ")$")
	if failure, isSyntax := errors.AsType[*syntax.Error](err); isSyntax {
		// Its text is that of the translation, which the user has never seen.
		return nil, errors.New(failure.Code.String())
	}
	return compiled, err
}

func escaped(c byte, inSet bool) string {
	switch set, ok := shorthands[c]; {
	case ok && inSet:
		return set
	case ok:
		return "[" + set + "]"
	case c == 'b' && !inSet:
		return `\b`
	case c == '-':
		return `\-`
	}
	return regexp.QuoteMeta(string([]byte{c}))
}

// quadruple reads "{group,plane,row,cell}".
func quadruple(text string) (character, length int) {
	body, _, closed := strings.Cut(text[1:], "}")
	parts := strings.Split(body, ",")
	if !closed || len(parts) != 4 {
		return 0, 0
	}
	for _, part := range parts {
		n, err := strconv.ParseUint(strings.TrimSpace(part), 10, 8)
		if err != nil {
			return 0, 0
		}
		character = character<<8 | int(n)
	}
	return character, len(body) + 2
}

// repetition reads "#n", "#(n)", "#(n,)", "#(,m)" or "#(n,m)".
func repetition(text string) (repeat string, length int) {
	if len(text) > 1 && text[1] >= '0' && text[1] <= '9' {
		return "{" + text[1:2] + "}", 2
	}
	body, _, closed := strings.Cut(text, ")")
	bounds, opened := strings.CutPrefix(strings.ReplaceAll(body, " ", ""), "#(")
	if !closed || !opened || strings.Trim(bounds, "0123456789,") != "" {
		return "", 0
	}
	if strings.HasPrefix(bounds, ",") {
		bounds = "0" + bounds
	}
	return "{" + bounds + "}", len(body) + 1
}
