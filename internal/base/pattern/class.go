package pattern

import (
	"cmp"
	"strings"
)

// namedClasses are those of POSIX, in ASCII as git has them.
var namedClasses = map[string]string{
	"alnum": "0-9A-Za-z", "alpha": "A-Za-z", "blank": " \t", "cntrl": "\x01-\x1F\x7F", "digit": "0-9",
	"graph": `\!-.0-~`, "lower": "a-z", "print": " -.0-~", "punct": "\\!-.:-@\\[-`\\{-~", "space": " \t-\r",
	"upper": "A-Z", "xdigit": "0-9A-Fa-f",
}

// withPlainClasses writes the bracket expressions of a glob in the forms that doublestar has: without names, and with
// no bare "]" at the start. It reports false for a name that is unknown.
func withPlainClasses(glob string) (string, bool) {
	var plain strings.Builder
	content := -1 // the offset at which that of the open brackets starts, or -1
	for at := 0; at < len(glob); {
		rest := glob[at:]
		taken := rest[:1]
		written := ""
		switch name, isNamed := classNameAt(rest); {
		case rest[0] == '\\':
			taken = rest[:min(len(rest), 2)]
		case content < 0 && rest[0] == '[':
			if strings.HasPrefix(rest, "[!") || strings.HasPrefix(rest, "[^") {
				taken = rest[:2]
			}
			content = at + len(taken)
		case content >= 0 && isNamed:
			taken = "[:" + name + ":]"
			written = namedClasses[name]
			if written == "" {
				return "", false
			}
		case rest[0] == ']' && at == content:
			written = `\]`
		case rest[0] == ']':
			content = -1
		}
		plain.WriteString(cmp.Or(written, taken))
		at += len(taken)
	}
	return plain.String(), true
}

func classNameAt(text string) (name string, ok bool) {
	name, ok = strings.CutPrefix(text, "[:")
	name, _, isClosed := strings.Cut(name, "]")
	name, hasColon := strings.CutSuffix(name, ":")
	return name, ok && isClosed && hasColon
}

// withoutTrailingSpaces keeps one that a backslash quotes.
func withoutTrailingSpaces(pattern string) string {
	trimmed := strings.TrimRight(pattern, " ")
	backslashes := len(trimmed) - len(strings.TrimRight(trimmed, `\`))
	if backslashes%2 == 1 && len(trimmed) < len(pattern) {
		return trimmed + " "
	}
	return trimmed
}
